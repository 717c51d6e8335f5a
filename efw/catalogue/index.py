"""The catalogue as the rest of efw sees it."""

import os
import pickle
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from shlex import quote
from typing import Any, TypeVar, cast

from efw.catalogue import records as r
from efw.catalogue.scan import scan
from efw.catalogue.stamps import fingerprint_of
from efw.errors import InputError, Problem, RefusalError, did_you_mean
from efw.events import Event, Observer, ignore
from efw.host import cache, places, settings
from efw.parsing.text import counted

R = TypeVar("R", bound=r.Record)
T = TypeVar("T")
# By kind and id. Each record is pickled alone, so that a plan unpacks only those that it touches.
Packed = Mapping[str, Mapping[str, bytes]]


class Table(Mapping[str, R]):
    """The records of one kind by id, each unpacked when it is first asked for."""

    def __init__(self, kind: str, packed: Mapping[str, bytes]) -> None:
        self.kind = kind
        self._packed = packed
        self._unpacked: dict[str, R] = {}

    def __getitem__(self, name: str) -> R:
        try:
            return self._unpacked[name]
        except KeyError:
            return self._unpacked.setdefault(name, pickle.loads(self._packed[name]))

    def __contains__(self, name: object) -> bool:
        return name in self._packed

    def __iter__(self) -> Iterator[str]:
        return iter(self._packed)

    def __len__(self) -> int:
        return len(self._packed)

    def require(self, name: str) -> R:
        """The record that a user named."""
        if name not in self:
            remedy = did_you_mean(name, self) or f"See: efw list {self.kind}s"
            raise InputError(f"unknown-{self.kind}", f'There is no {self.kind} "{name}".', remedy)
        return self[name]


class Catalogue:
    """Catalogue folders laid over one another, lowest first."""

    def __init__(self, roots: Sequence[Path], packed: Packed, fingerprint: str | None) -> None:
        self.roots = tuple(roots)
        self.fingerprint = fingerprint
        self.errors: tuple[Problem, ...] = ()
        """What `sound_catalogue` passed over."""
        self.left_out: Mapping[tuple[str, str], str] = {}
        """The files that it did without, by kind and id."""
        self._packed = packed
        self._derived: dict[object, Any] = {}
        self.tables: dict[str, Table[Any]] = {kind: Table(kind, packed[kind]) for kind in r.KINDS}
        self.formats: Table[r.Format] = self.tables["format"]
        self.platforms: Table[r.Platform] = self.tables["platform"]
        self.systems: Table[r.System] = self.tables["system"]
        self.applications: Table[r.Application] = self.tables["application"]
        self.images: Table[r.Image] = self.tables["image"]
        self.emulators: Table[r.Emulator] = self.tables["emulator"]
        self.tools: Table[r.Tool] = self.tables["tool"]
        self.profiles: Table[r.Profile] = self.tables["profile"]
        self.pinned: Table[r.Pinned] = self.tables["pinned"]
        self.assessments: Table[r.Assessment] = self.tables["assessment"]

    @property
    def ranking(self) -> r.Ranking:
        return next(iter(self.tables["ranking"].values()), r.Ranking())

    @property
    def stamp(self) -> str:
        """Changes with its records, even those that have no place in its folders."""
        return self.fingerprint or cache.digest(pickle.dumps(self._packed))

    def records(self) -> Iterator[r.Record]:
        for table in self.tables.values():
            yield from table.values()

    def derived(self, compute: Callable[["Catalogue"], T], more: Sequence[r.Record] = ()) -> T:
        """The result of a pure function of the records and `more`, kept in the index until one of them changes."""
        which = compute.__module__, compute.__qualname__, cache.digest(repr(more).encode()) if more else ""
        if which not in self._derived:

            def computed() -> T:
                return compute(self.extended(more) if more else self)

            key = self.fingerprint
            self._derived[which] = cache.remember(f"{which} {self.roots}", key, computed) if key else computed()
        return cast("T", self._derived[which])

    def extended(self, records: Iterable[r.Record]) -> "Catalogue":
        """This catalogue with further records that have no place in its folders."""
        packed = {kind: dict(table) for kind, table in self._packed.items()}
        for record in records:
            packed[record.kind][record.id] = pickle.dumps(record)
        return Catalogue(self.roots, packed, None)


def catalogue_roots(named: Iterable[str | os.PathLike[str]], user: settings.Settings) -> list[Path]:
    """The built-in catalogue, then the settings', the user's own, those of EFW_CATALOGUE and the `named` ones."""
    own = [places.own_catalogue()] if os.path.isdir(places.own_catalogue()) else []
    from_settings = [
        _present(settings.resolve(folder), "Your settings name", f"efw settings remove catalogues {quote(folder)}")
        for folder in user.catalogues
    ]
    from_environment = [
        _present(Path(os.path.expanduser(folder)), "EFW_CATALOGUE names", "unset EFW_CATALOGUE")
        for folder in os.environ.get("EFW_CATALOGUE", "").split(os.pathsep)
        if folder
    ]
    return layered([*from_settings, *own, *from_environment, *map(Path, named)])


def _present(folder: Path, origin: str, undoing: str) -> Path:
    """The user did not type this folder just now, so the error says where it comes from."""
    if not os.path.isdir(folder):
        message = f"{origin} the catalogue {folder}, which is not a folder that you can reach."
        raise InputError("not-found", message, f"Put it back, or do without it: {undoing}")
    return folder


def layered(folders: Iterable[Path]) -> list[Path]:
    """The folders over the built-in catalogue. One that is named twice keeps its higher place."""
    builtin = places.builtin_catalogue()
    resolved = [Path(os.path.realpath(os.path.expanduser(folder))) for folder in folders]
    return [builtin, *reversed([root for root in dict.fromkeys(reversed(resolved)) if root != builtin])]


def read_catalogue(roots: Sequence[Path]) -> tuple[Catalogue, list[Problem]]:
    """What is sound of the catalogues, and every problem with their records."""
    name = f"catalogue {list(map(str, roots))}"
    fingerprint = fingerprint_of(roots, name)

    def build() -> tuple[Packed, list[Problem]]:
        from efw.catalogue.assemble import assemble

        return assemble({str(root): scan(root) for root in roots})

    packed, problems = cache.remember(name, fingerprint, build)
    return Catalogue(roots, packed, fingerprint), problems


def load_catalogue(roots: Sequence[Path]) -> Catalogue:
    """Refuses a catalogue with errors: passing over a broken record would silently change the answers."""
    catalogue, problems = read_catalogue(roots)
    if errors := [problem for problem in problems if problem.level == "error"]:
        message = f"The catalogue has {len(errors)} error{'s' * (len(errors) > 1)}."
        remedy = f"Mend or delete those files. To list every problem: {_validation_of(roots)}"
        raise RefusalError("invalid-catalogue", message, remedy, errors[:10])
    return catalogue


def sound_catalogue(roots: Sequence[Path], observer: Observer = ignore) -> Catalogue:
    """For showing and mending: a valid catalogue, as if the broken records' files were not there."""
    whole, problems = read_catalogue(roots)
    if not (errors := [problem for problem in problems if problem.level == "error"]):
        return whole
    # What a newer release wrote is not broken, and must not be mended or passed over.
    if any(problem.code == "newer-format" for problem in errors):
        return load_catalogue(roots)
    from efw.catalogue.assemble import assemble_sound

    fingerprint = f"{whole.fingerprint} sound"
    packed, left_out = cache.remember(
        f"sound catalogue {list(map(str, roots))}",
        fingerprint,
        lambda: assemble_sound({str(root): scan(root) for root in roots}),
    )
    catalogue = Catalogue(roots, packed, fingerprint)
    catalogue.errors, catalogue.left_out = tuple(errors), left_out
    for problem in errors[:10]:
        observer(Event("broken-record", str(problem), "warning"))
    message = f"Going on without {counted(len(left_out), 'record')}. Plans are refused until this finds no error"
    observer(Event("invalid-catalogue", f"{message}: {_validation_of(roots)}", "warning"))
    return catalogue


def _validation_of(roots: Sequence[Path]) -> str:
    """The command that checks just these folders together."""
    usual = all(root in layered([places.own_catalogue()]) for root in roots)
    return " ".join(["efw validate", *(f"--catalogue {quote(str(root))}" for root in roots[1:] if not usual)])
