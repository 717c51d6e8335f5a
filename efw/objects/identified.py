"""An object: its members, the one that is opened, and that one's formats."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING, Any

from efw.catalogue.index import Catalogue
from efw.catalogue.records import Format
from efw.errors import InputError, did_you_mean
from efw.host.files import require_apart
from efw.objects.identify import FormatMatch, identify_all
from efw.objects.listings import listed_members
from efw.objects.members import Member, folded
from efw.objects.programs import SCRIPT_BYTES, Program, best_program, is_named
from efw.parsing.keyed import frozen

if TYPE_CHECKING:
    from efw.objects.containers.walk import Seen

_NAMES_LISTED = 30


@frozen
class IdentifiedObject:
    name: str
    members: tuple[Member, ...]
    main: Member
    formats: tuple[FormatMatch, ...]
    """Those of the main member, best first."""
    disks: tuple[Member, ...] = ()
    """When the main member is a medium: all of its set, in order."""
    tracks: tuple[Member, ...] = ()
    """When the main member is a cue sheet: the files that it lists."""
    warnings: tuple[str, ...] = ()
    sources: tuple[Path, ...] = ()
    """What the user named."""
    packing: tuple[FormatMatch, ...] = ()
    """The archives and wrappers that it came out of, outermost first."""
    program: Program | None = None
    """The one that is started, where there are several or it is on the object's disk."""
    discs: tuple[Member, ...] = ()
    """The CDs that go with a program."""
    disc_format: Format | None = None
    promised: Mapping[Member, Callable[[], object]] = field(default_factory=dict, compare=False, repr=False)
    """The members that a plan has no need to read, each with what copies it out of its container."""
    inside: "Callable[[], Iterator[Seen]] | None" = field(default=None, compare=False, repr=False)
    """For a container: a walk through it."""

    @property
    def format(self) -> Format | None:
        return best_of(self.formats)

    def protect(self, output: Path) -> None:
        """Refuse to write a result over the object."""
        require_apart(output, [*self.sources, *(member.path for member in self.members)])

    def completed(self) -> "IdentifiedObject":
        """With every member's bytes at its path. A neighbour that cannot be read is left out, with a warning."""
        lost = {}
        for member, copy in self.promised.items():
            try:
                copy()
            except InputError as error:
                if member == self.main or member in self.disks + self.discs:
                    raise
                lost[member] = error.message
        members = tuple(member for member in self.members if member not in lost)
        return replace(self, members=members, promised={}, warnings=(*self.warnings, *lost.values()))

    def detached(self) -> "IdentifiedObject":
        """As a plain value, for when its containers have been closed."""

        def plain(members: Sequence[Member]) -> tuple[Member, ...]:
            return tuple(replace(member, neighbour=None) for member in members)

        lists: dict[str, Any] = {key: plain(getattr(self, key)) for key in ("members", "disks", "tracks", "discs")}
        return replace(self, main=plain([self.main])[0], promised={}, inside=None, **lists)

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "formats": [match.to_json() for match in self.formats],
            "main": self.main.name,
            "members": [member.name for member in self.members],
            "program": self.program.to_json() if self.program else None,
            "packing": [match.to_json() for match in self.packing],
            "warnings": list(self.warnings),
        }


Formats = Mapping[Member, Sequence[FormatMatch]]


def best_of(matches: Sequence[FormatMatch]) -> Format | None:
    return matches[0].format if matches else None


def formats_of_all(members: Sequence[Member], catalogue: Catalogue) -> dict[Member, Sequence[FormatMatch]]:
    return dict(zip(members, identify_all(members, catalogue), strict=True))


def assemble(name: str, formats: Formats, catalogue: Catalogue, main: str | None, *, alone: bool) -> IdentifiedObject:
    """`formats` has the members in their order. One that is `alone` finds what it lists beside it."""
    members = list(formats)
    if not any(member.size or member.fork for member in members):
        message = f"The file is empty: {name}." if alone else f"{name} is empty, or holds only empty files."
        raise InputError("empty-file", message, "There is nothing to open. Look for another copy.")
    lead = named_among(members, main) if main else min(members, key=lambda m: _lead_order(m, formats[m], name))
    format = best_of(formats[lead])
    siblings = None if alone else members
    if not alone and format and (started := _as_program(name, formats, lead, format, is_given=bool(main))):
        return started
    if format and format.members == "m3u":
        disks = listed_members(lead, "m3u", siblings)
        first = identify_all(disks[:1], catalogue)[0]
        return _with_tracks(IdentifiedObject(name, tuple(disks), disks[0], tuple(first), tuple(disks)), siblings)
    disks = [member for member in members if format and format.medium and _is_alike(formats[member], formats[lead])]
    # A set starts with the disk that is named, or that boots.
    first_place = main or (format and "boots" in format.when)
    disks.sort(key=lambda member: bool(first_place) and member != lead)
    main_member = disks[0] if disks and format and format.medium != "program" else lead
    found = IdentifiedObject(name, tuple(members), main_member, tuple(formats[main_member]), tuple(disks))
    return _with_tracks(found, siblings)


def _is_alike(first: Sequence[FormatMatch], second: Sequence[FormatMatch]) -> bool:
    """Media that go into the same drive, though one boots and the other does not."""
    kinds = [
        {
            (each.format.medium, each.format.image_format or each.format.id)
            for each in matches
            if each.format and not each.guess
        }
        for matches in (first, second)
    ]
    return best_of(first) == best_of(second) or any(medium for medium, _ in kinds[0] & kinds[1])


def _as_program(
    name: str, formats: Formats, lead: Member, format: Format, *, is_given: bool
) -> IdentifiedObject | None:
    """The right one of its programs, with the CDs that lie beside them."""
    is_cd = format.medium == "cd" and bool(format.systems)
    programs = {m: each for m in formats if (each := best_of(formats[m])) and each.command and m.size}
    if not programs or not (format.command or (is_cd and not is_given)):
        return None
    by_name = {member.name: member for member in programs}
    top = max(each.lead for each in programs.values())

    def read(script: str) -> bytes:
        with by_name[script].path.open("rb") as stream:
            return stream.read(SCRIPT_BYTES)

    rivals = {member.name: each for member, each in programs.items() if each.lead == top or each.calls_programs}
    program = best_program(rivals, read, [os.path.splitext(name.rpartition("#")[2])[0]])
    if is_given:
        program = Program(lead.name, format, "you chose it", tuple(each for each in by_name if each != lead.name))
    elif is_cd and is_named(program.name, program.format.last_names):
        return None
    main = by_name[program.name]
    found = IdentifiedObject(
        name, tuple(formats), main, tuple(formats[main]), program=program if program.others else None
    )
    cds = {m: each for m in formats if (each := best_of(formats[m])) and each.medium == "cd" and each.systems}
    if not (cds := {m: each for m, each in cds.items() if not formats[m][0].guess or each.members}):
        return found
    kind = max(cds.values(), key=lambda each: each.lead)
    discs = tuple(member for member, each in cds.items() if each == kind)
    tracks = [track for sheet in discs if kind.members for track in listed_members(sheet, "cue", list(formats))]
    return replace(found, discs=discs, disc_format=kind, tracks=tuple(tracks))


def taken_as(found: IdentifiedObject, format: Format, basis: str) -> IdentifiedObject:
    """The user's word in place of identification. Files with the main one's extension are the rest of its set."""
    match = FormatMatch(format, next(iter(format.puids), None), format.title, basis)
    others = [each for each in found.members if each.extension == found.main.extension and each != found.main]
    disks = (found.main, *others) if format.medium else ()
    taken = replace(found, formats=(match,), disks=disks, tracks=(), program=None, discs=(), disc_format=None)
    return _with_tracks(taken, found.members if found.members[1:] else None)


def _with_tracks(found: IdentifiedObject, siblings: Sequence[Member] | None) -> IdentifiedObject:
    format = best_of(found.formats)
    if not format or format.members != "cue":
        return found
    tracks = tuple(track for sheet in found.disks or [found.main] for track in listed_members(sheet, "cue", siblings))
    return replace(found, members=tuple(dict.fromkeys(found.members + tracks)), tracks=tracks)


def named_among(members: Sequence[Member], name: str) -> Member:
    names = [member.name for member in members]
    return members[names.index(spelt_among(names, name))]


def spelt_among(names: Sequence[str], name: str) -> str:
    """By its path or its last part, in any letter case."""
    wanted = folded(name.replace("\\", "/"))
    for each in sorted(names, key=lambda each: (each != name, folded(each) != wanted)):
        if each == name or wanted in (folded(each), folded(each.rpartition("/")[2])):
            return each
    listed = ", ".join(names[:_NAMES_LISTED]) + f" and {len(names) - _NAMES_LISTED:,} more" * (
        len(names) > _NAMES_LISTED
    )
    remedy = " ".join(filter(None, [did_you_mean(name, names[:5000]), f"It has: {listed}"]))
    raise InputError("missing-member", f'The object has no file "{name}".', remedy)


def _lead_order(member: Member, matches: Sequence[FormatMatch], object_name: str) -> tuple[int, ...]:
    """The least is opened. Members come in natural order, which settles a tie."""
    format = best_of(matches)
    if not format:
        return (1, not matches, not member.size)
    name = folded(member.base_name)
    # An extension is all that some formats have. Where PRONOM has a signature and it did not match, it says little.
    unsure = matches[0].guess and bool(format.puids) and not (format.signatures or format.textual)
    # Nor does one that several kinds of medium share, such as bin, which a program's data files have too.
    unsure |= matches[0].guess and len(matches) > 1 and any(each.format and each.format.medium for each in matches)
    return (
        0,
        unsure,
        -format.lead,
        "boots" not in format.when,
        any(fnmatchcase(name, folded(pattern)) for pattern in format.last_names),
        member.name.count("/"),
        not any(fnmatchcase(name, folded(pattern)) for pattern in format.lead_names),
        os.path.splitext(name)[0] != os.path.splitext(folded(object_name))[0],
    )
