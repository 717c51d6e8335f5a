"""What the commands that take many files share: who does the work, and where its result goes."""

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from importlib import import_module
from itertools import chain
from pathlib import Path
from typing import Annotated, Any

from efw.batch.children import allow_forks
from efw.batch.engine import Workforce
from efw.batch.history import Result, add_run
from efw.batch.spools import Spool, json_lines
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.errors import EfwError, InputError
from efw.events import Event
from efw.host.files import require_apart, write_file
from efw.jobs import reports_of
from efw.reports.formats import is_earlier_report

_PANEL = "Many files"
Sources = Annotated[
    list[str], Argument(help="Files, folders, ZIP and tar archives, bags, fsspec URLs, or CONTAINER#MEMBER.")
]
Workers = Annotated[int | None, Option(min=1, help="Processes. Default: one for each core.", rich_help_panel=_PANEL)]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Use a Dask cluster.", rich_help_panel=_PANEL)]
Restart = Annotated[bool, Option("--restart", help="Do not go on from an interrupted run.", rich_help_panel=_PANEL)]


@contextmanager
def workforce(workers: int | None, scheduler: str | None, restart: bool) -> Iterator[Workforce]:
    """With a progress bar, where there is a terminal to show it."""
    allow_forks()
    if not sys.stderr.isatty():
        yield Workforce(workers, scheduler, restart, observer=output.observe)
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task, drawn = bar.add_task("", total=None), 0.0

        def show(done: int, total: int) -> None:
            """Drawn from here, since a thread of its own would keep the workers from being forked."""
            nonlocal drawn
            is_due = time.monotonic() - drawn > 0.1 and (drawn := time.monotonic())
            bar.update(task, completed=done, total=total, refresh=bool(is_due))

        yield Workforce(workers, scheduler, restart, show, output.observe)


class ModeName(StrEnum):
    novice = "novice"
    expert = "expert"


def _report(text: str) -> Any:
    return Option(metavar="FILE", help=text, rich_help_panel="Reports", readable=False)


Everything = Annotated[bool, Option("--all", help="List everything, however much there is.")]
Csv = Annotated[Path | None, _report("Also write a row for each file.")]
Html = Annotated[Path | None, _report("Also write one self-contained page.")]
Pdf = Annotated[Path | None, _report("Also write a PDF.")]
Xml = Annotated[Path | None, _report("Also write XML, in DPF Manager's design.")]
Junit = Annotated[Path | None, _report("Also write JUnit XML, for CI.")]
Mode = Annotated[ModeName, Option(help="For whom HTML and PDF are worded.", rich_help_panel="Reports")]
NoHistory = Annotated[bool, Option("--no-history", help="Keep no record of this run.", rich_help_panel="Reports")]


class Delivery:
    """Made before the work, so that a report that cannot be written is refused at once."""

    def __init__(self, command: str, mode: str = "expert", sources: Sequence[str] = (), **files: Path | None) -> None:
        self.command, self.mode = command, mode
        self.files = {format: path for format, path in files.items() if path}
        for format, path in self.files.items():
            reports_of(command).require(format)
            require_apart(path, map(Path, sources))
        if len({path.resolve() for path in self.files.values()}) < len(self.files):
            raise InputError("usage", "Two reports would go to the same file.", "Give each its own.")

    def deliver(self, result: Result, everything: bool, as_json: bool, *, history: bool) -> None:
        """The history comes first: from it, a report that fails can be made again."""
        if as_json and not (self.files or isinstance(result["files"], Spool)):
            # The history and the output then share the same lines of JSON.
            result = result | {"files": Spool(json_lines(result["files"]))}
        try:
            if history:
                add_run(self.command, result)
        except EfwError as error:
            output.observe(Event(error.code, f"This run is not kept. {error.message}", "warning"))
        self.show(result, everything, as_json)

    def show(self, result: Result, everything: bool, as_json: bool) -> None:
        for format, path in self.files.items():
            parts = reports_of(self.command).parts(result, format, self.mode)
            start = next(parts)
            if path.is_file() and not is_earlier_report(path, start, format):
                require_apart(path, (Path(row["name"]) for row in result["files"]))
            write_file(path, chain([start], parts))
        if as_json:
            output.say_batch_json(result)
        else:
            # Each command's module has the function that words its result.
            lines = getattr(import_module(f"efw.cli.{self.command}"), f"{self.command}_lines")
            output.say(*lines(result, everything))
