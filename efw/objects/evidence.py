"""What an object says about when and where it was made, from the most telling source to the least."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from efw.catalogue.clues import Clue
from efw.catalogue.index import Catalogue
from efw.catalogue.records import Format
from efw.errors import InputError
from efw.objects.appledouble import finder_info, maker
from efw.objects.dates import DateSource, day_of, doubt, life_of, read_date
from efw.objects.members import Member
from efw.objects.readers import Clues, read_clues
from efw.parsing.keyed import frozen


@frozen
class Dated:
    value: str
    """YYYY, YYYY-MM or YYYY-MM-DD."""
    source: DateSource
    basis: str

    def to_json(self) -> dict[str, Any]:
        return {"value": self.value, "source": self.source, "basis": self.basis}


@frozen
class Evidence:
    date: Dated | None = None
    creators: tuple[str, ...] = ()
    """What it names as the program that wrote it, most telling first."""
    creator_given: bool = False
    """An archivist named the creator."""
    origin: str | None = None
    """What it says of the system, such as "Win32 5.1" or "Macintosh"."""
    mac_creator: str | None = None
    file_system: str | None = None
    """That of the disk on which it was found, if it is some system's own."""
    set_aside: tuple[str, ...] = ()
    """The dates that were not believed, each with the reason."""
    warnings: tuple[str, ...] = ()
    inferred: tuple[str, ...] = ()
    """The creators that are deduced from its marks, and that it does not state."""
    signed: str | None = None
    """The creator that decides among the applications of one format. Ranking sets it."""

    @property
    def creator(self) -> str | None:
        """A bare name such as "Writer" says little, so the next one goes with it."""
        if len(self.creators) > 1 and not any(letter.isdigit() for letter in self.creators[0]):
            return f"{self.creators[0]} ({self.creators[1]})"
        return self.creators[0] if self.creators else None

    @property
    def timeless(self) -> object:
        """All that ranking goes by, but for the date."""
        named = self.creators, self.inferred, self.creator_given, self.signed
        return named, self.origin, self.mac_creator, self.file_system

    def to_json(self) -> dict[str, Any]:
        return {
            "date": self.date.to_json() if self.date else None,
            "creator": self.creator,
            "origin": self.origin,
            "file_system": self.file_system,
            "dates_set_aside": list(self.set_aside),
        }


def gather(
    member: Member,
    format: Format | None,
    catalogue: Catalogue,
    given_date: str | None = None,
    creator: str | None = None,
) -> Evidence:
    clues = read_clues(member.path, format.readers, clues_of(format, catalogue.formats)) if format else Clues()
    return weigh(clues, member, format, catalogue, given_date, creator)


def clues_of(format: Format, formats: Mapping[str, Format]) -> list[Clue]:
    """Its own, with those of the formats that it is `like`. Each format is taken once."""
    found, seen, waiting = [], {format.id}, list(reversed(format.clues))
    while waiting:
        if not (clue := waiting.pop()).like:
            found.append(clue)
        elif clue.like not in seen and clue.like in formats:
            seen.add(clue.like)
            waiting += reversed(formats[clue.like].clues)
    return found


def weigh(
    clues: Clues,
    member: Member,
    format: Format | None,
    catalogue: Catalogue,
    given_date: str | None = None,
    creator: str | None = None,
) -> Evidence:
    finder, life, today = finder_info(member.fork), life_of(format, catalogue), date.today()
    if member.fork and not clues.creators:
        clues = _with_maker(clues, member.fork, finder.creator in catalogue.derived(mac_creators))
    dated, set_aside = _given(given_date), []
    for source, label, written in () if dated else _dates(clues, member, format, finder.modified):
        value = read_date(written)
        reason = doubt(value, source, life, today) if value else "it cannot be read as a date"
        if value and not reason:
            dated = Dated(value, source, label)
            break
        set_aside.append(f"{value or written} ({label}) is set aside: {reason}")
    return Evidence(
        date=dated,
        creators=(creator,) if creator else tuple(clues.creators),
        creator_given=bool(creator),
        inferred=() if creator else tuple(clues.inferred),
        origin=clues.origin or ("Macintosh" if finder.type or finder.creator else member.origin),
        file_system=member.file_system if member.file_system and _is_telling(member.file_system, catalogue) else None,
        mac_creator=None if creator else finder.creator,
        set_aside=tuple(set_aside),
        warnings=tuple(clues.warnings),
    )


def mac_creators(catalogue: Catalogue) -> set[str]:
    return {code for application in catalogue.applications.values() for code in application.mac_creators}


def _with_maker(clues: Clues, fork: Path, is_code_known: bool) -> Clues:
    """A bare name adds nothing to a known creator code. The version is inferred, since it may be the document's own."""
    name, version = maker(fork)
    clues = replace(clues, creators=[], inferred=[])
    if name and version:
        clues.creator(f"{name} {version}", inferred=True)
    if not is_code_known:
        clues.creator(name)
    return clues


def native_file_systems(catalogue: Catalogue) -> set[str]:
    return {name for system in catalogue.systems.values() for name in system.file_systems}


def _is_telling(file_system: str, catalogue: Catalogue) -> bool:
    return file_system in catalogue.derived(native_file_systems)


def _given(text: str | None) -> Dated | None:
    if text is None:
        return None
    if not (value := read_date(text)):
        raise InputError("bad-date", f'"{text}" is not a date.', "Write 1996, 1996-11 or 1996-11-19.")
    return Dated(value, "given", "given")


def _dates(
    clues: Clues, member: Member, format: Format | None, in_fork: str | None
) -> Iterator[tuple[DateSource, str, str]]:
    inside: DateSource = "archive" if format and (format.members or format.is_packing) else "embedded"
    yield from ((inside, label, written) for label, written in clues.dates)
    if in_fork:
        yield "archive", "modified, in the AppleDouble file", in_fork
    if clues.reported:
        yield "filesystem", "in the report", clues.reported
    if not (day := day_of(member.modified)):
        return
    inside_label = "on the disk" if member.file_system else "of the message" if member.origin else "in the archive"
    yield ("archive", inside_label, day) if member.archived else ("filesystem", "of the file system", day)
