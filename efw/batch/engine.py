"""Running a task over sources, and going on where it was interrupted: the one way of working on many files."""

import json
import os
import pickle
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, nullcontext, suppress
from typing import IO, ParamSpec

from efw.batch.folders import LocalFiles
from efw.batch.sources import Listing, units_of
from efw.batch.spools import Pile, Span
from efw.batch.units import GROUP_FILES, Row, Task, Unit
from efw.batch.workers import run_locally
from efw.catalogue.index import Catalogue, catalogue_roots, load_catalogue
from efw.errors import error_from
from efw.events import Event, Observer, ignore
from efw.host import cache, places
from efw.host.cores import cores
from efw.host.settings import load_settings
from efw.parsing.keyed import frozen

P = ParamSpec("P")


@frozen
class Workforce:
    """Who does the work, and who hears of it."""

    workers: int | None = None
    """Processes on this computer. By default, one for each core."""
    scheduler: str | None = None
    """The address of a Dask scheduler, to use its workers instead."""
    restart: bool = False
    """Forget what an interrupted run had done."""
    progress: Callable[[int, int], None] = lambda done, total: None
    """Told how many files are done, and of how many."""
    observer: Observer = ignore
    resumable: bool = True
    """Keep what an interrupted run has done."""


def _require_room(rows: list[Row]) -> None:
    """A full disk is no file's fault, so it ends the run, which goes on from there when there is room."""
    for error in (row["error"] for row in rows):
        if error and error["code"] == "disk-full":
            raise error_from(error)


def stream_batch(
    task: Task,
    sources: Sequence[str | os.PathLike[str]],
    workforce: Workforce,
    *,
    catalogue: Catalogue | None = None,
    listing: Listing | None = None,
    share: Callable[[list[Unit]], list[Unit]] = list,
    archives: bool = True,
    every_file: bool = False,
    files_per_unit: int = GROUP_FILES,
) -> Generator[Row, None, None]:
    """A row for each file, in the order of the sources, however the work was shared out.

    `catalogue` names the readers of containers, and is by default the user's. `share` may divide the work anew.
    """

    def records() -> Catalogue:
        return catalogue or load_catalogue(catalogue_roots((), load_settings()))

    names = [os.fspath(source) for source in sources]
    with (
        units_of(
            names, records, listing=listing, archives=archives, every_file=every_file, most=files_per_unit
        ) as plain,
        journal(repr([task.key, os.getcwd(), names]), restart=workforce.restart)
        if workforce.resumable
        else nullcontext(Journal()) as log,
    ):
        units = _with_small_end(share(plain))
        keys = [unit.key for unit in units]
        # Rows that came before their turn.
        early = {place: log.done[key] for place, key in enumerate(keys) if key in log.done}
        total, done = sum(len(unit.entries) for unit in units), sum(len(units[place].entries) for place in early)
        if done:
            workforce.observer(Event("resuming", f"Going on from an interrupted run: {done:,} of {total:,} are done."))
        places = [place for place in range(len(units)) if place not in early]
        pending = [units[place] for place in places]
        if workforce.scheduler:
            from efw.batch.cluster import run_on_cluster

            finished = run_on_cluster(task, pending, workforce.scheduler)
        else:
            finished = run_locally(task, pending, workforce.workers or cores())
        workforce.progress(done, total)
        with closing(finished):
            for turn in range(len(units)):
                while turn not in early:
                    at, rows = next(finished)
                    _require_room(rows)
                    log.add(keys[places[at]], rows)
                    workforce.progress(done := done + len(rows), total)
                    if places[at] == turn:
                        break
                    early[places[at]] = log.pile.put(pickle.dumps(rows))
                yield from pickle.loads(log.pile.get(early.pop(turn))) if turn in early else rows
            # Lets it end by itself.
            next(finished, None)


def _listed(stream: Callable[P, Iterable[Row]]) -> Callable[P, list[Row]]:
    return lambda *arguments, **options: list(stream(*arguments, **options))


run_batch = _listed(stream_batch)


def _with_small_end(units: list[Unit]) -> list[Unit]:
    """So that no worker has much left to do when the others have nothing."""
    for count in (2, 2):
        end = (unit.halves() if _divides(unit) else [unit] for unit in units[-count:])
        units = units[:-count] + [part for parts in end for part in parts]
    return units


def _divides(unit: Unit) -> bool:
    return len(unit.entries) >= GROUP_FILES // 2 and isinstance(unit.source, LocalFiles)


class Journal:
    def __init__(self, earlier: Iterable[bytes] = (), stream: IO[bytes] | None = None) -> None:
        self._stream = stream
        self.pile = Pile()
        self.done: dict[str, Span] = {}
        """By each unit's key: its rows, pickled in the pile."""
        for line in earlier:
            # The last line of a killed run may be cut short.
            with suppress(ValueError, TypeError):
                key, rows = json.loads(line)
                self.done[key] = self.pile.put(pickle.dumps(rows))

    def add(self, key: str, rows: list[Row]) -> None:
        if self._stream:
            with suppress(OSError):
                self._stream.write(b"\n" + json.dumps([key, rows], check_circular=False).encode())


@contextmanager
def journal(job: str, *, restart: bool) -> Iterator[Journal]:
    """A cache that cannot be written only costs the resuming."""
    path = places.cache_folder() / "batches" / cache.digest(os.fsencode(job + cache.code_stamp()))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        stream = path.open("a+b", buffering=0)
    except OSError:
        yield Journal()
        return
    with stream, path.open("rb") as earlier:
        if restart:
            stream.truncate(0)
        yield Journal(earlier, stream)
    path.unlink(missing_ok=True)
