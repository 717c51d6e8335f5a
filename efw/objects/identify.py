"""Which formats a file may be in, best first. Content always outranks the name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any

from efw.catalogue.index import Catalogue
from efw.catalogue.parts import Signature
from efw.catalogue.records import Format
from efw.objects.appledouble import finder_info
from efw.objects.boot_sectors import traits_of
from efw.objects.members import Member
from efw.objects.pronom import PronomMatch, pronom_matches
from efw.objects.siegfried import installed_siegfried
from efw.objects.signatures import (
    HEAD_BYTES,
    Content,
    describe,
    goes_by_name,
    magic_length,
    matching_signatures,
    read_content,
)
from efw.parsing.keyed import frozen

_LARGE_BYTES = 128 * 1024
# More formats than this under one extension make no guess.
_MOST_GUESSES = 3
# An extension, a size, an offset and the byte that is there, or text somewhere in the head. Any file has None.
Sign = str | int | tuple[int, bytes] | bytes | None


@frozen
class FormatMatch:
    format: Format | None
    """None when PRONOM knows the format and the catalogue does not."""
    puid: str | None
    name: str
    basis: str
    guess: bool = False
    by_pronom: bool = False
    """PRONOM gave this very PUID. Otherwise it is only the first that the record has."""

    @property
    def possible_puids(self) -> tuple[str, ...]:
        if self.puid and (self.by_pronom or not self.format):
            return (self.puid,)
        return self.format.puids if self.format else ()

    def to_json(self) -> dict[str, Any]:
        format_id = self.format.id if self.format else None
        return {"id": format_id, "puid": self.puid, "name": self.name, "basis": self.basis, "guess": self.guess}


@dataclass
class FormatLookup:
    by_puid: dict[str, list[str]] = field(default_factory=dict)
    by_extension: dict[str, list[str]] = field(default_factory=dict)
    by_rare_extension: dict[str, list[str]] = field(default_factory=dict)
    """Imported formats. They are many, so they are guessed only for an extension that no other format has."""
    opened: set[str] = field(default_factory=set)
    """The imported formats that lead somewhere."""
    by_mac_type: dict[str, list[str]] = field(default_factory=dict)
    with_signatures: dict[Sign, list[str]] = field(default_factory=dict)
    """By one thing that a signature calls for, so that few have to be tried."""
    offsets: set[int] = field(default_factory=set)
    texts: set[bytes] = field(default_factory=set)
    plain_text: list[str] = field(default_factory=list)
    refinements: dict[str, list[str]] = field(default_factory=dict)
    packed: dict[str, list[str]] = field(default_factory=dict)
    litter: list[str] = field(default_factory=list)


def format_lookup(catalogue: Catalogue) -> FormatLookup:
    lookup = FormatLookup()
    opened = {name for application in catalogue.applications.values() for name in application.formats}
    for format in catalogue.formats.values():
        if format.imported and (format.id in opened or format.systems or format.platforms):
            lookup.opened.add(format.id)
        for table, keys in (
            (lookup.by_puid, format.puids),
            (lookup.by_rare_extension if format.imported else lookup.by_extension, format.extensions),
            (lookup.by_mac_type, format.mac_types),
            (lookup.refinements, format.refines),
            (lookup.packed, [format.packed_as] if format.packed_as else []),
        ):
            for key in dict.fromkeys(keys):
                table.setdefault(key, []).append(format.id)
        for sign in {sign for signature in format.signatures for sign in _first_signs(signature, format)}:
            lookup.with_signatures.setdefault(sign, []).append(format.id)
            if isinstance(sign, tuple):
                lookup.offsets.add(sign[0])
            elif isinstance(sign, bytes):
                lookup.texts.add(sign)
        lookup.litter += format.litter_names
        if any(signature.plain_text for signature in format.signatures):
            lookup.plain_text.append(format.id)
    return lookup


def _first_signs(signature: Signature, format: Format) -> Sequence[Sign]:
    if signature.plain_text:
        return ()
    if goes_by_name(signature):
        return signature.extensions or format.extensions
    if signature.sizes:
        return signature.sizes
    signs: list[tuple[int, bytes]] = []
    for mark in signature.magic:
        pairs = re.findall(r"\S\S", mark.text.encode().hex() if mark.text else mark.hex or "")
        places = enumerate(pairs, mark.offset) if mark.offset >= 0 and not mark.within else ()
        signs += [(at, bytes.fromhex(pair)) for at, pair in places if at < HEAD_BYTES and pair != "??"]
    if signs:
        # Most files have a zero at most places.
        return [min(signs, key=lambda sign: sign[1] == b"\0")]
    texts = [
        (mark.text.encode(), mark.offset + mark.within) for mark in signature.magic if mark.text and mark.offset >= 0
    ]
    return [max((text for text, last in texts if last + len(text) <= HEAD_BYTES), key=len, default=None)]


def identify_all(members: Sequence[Member], catalogue: Catalogue) -> list[list[FormatMatch]]:
    asked = [member for member in members if not _is_settled(member, catalogue)]
    pronom = dict(zip(map(id, asked), pronom_matches(asked), strict=True))
    return [identify(member, pronom.get(id(member), ()), catalogue) for member in members]


def _is_settled(member: Member, catalogue: Catalogue) -> bool:
    """siegfried scans all of a large file, and has nothing to add where a signature of the catalogue's outranks it."""
    if member.size < _LARGE_BYTES:
        return False
    content = read_content(member.path, member.size, member.extension)
    strong, _ = _own_signatures(content, (), catalogue.derived(format_lookup), catalogue)
    return bool(strong) and not any(match.format and match.format.puids[1:] for match in strong)


def identify(member: Member, pronom: Sequence[PronomMatch], catalogue: Catalogue) -> list[FormatMatch]:
    lookup = catalogue.derived(format_lookup)
    # A Macintosh file may be all resource fork.
    if not member.size:
        return _by_mac_type(member, lookup, catalogue)
    content = read_content(member.path, member.size, member.extension)
    strong, weak = _own_signatures(content, pronom, lookup, catalogue)
    matches = (
        strong
        or from_pronom([match for match in pronom if match.by_content], catalogue, content.extension)
        or _by_mac_type(member, lookup, catalogue)
        or (weak and [*_as_listing(content, weak, lookup, catalogue), *weak])
        or ([] if pronom or installed_siegfried() else _in_pronoms_place(content, lookup, catalogue))
        or (_as_text(content, pronom, lookup, catalogue) if content.is_text else [])
        or _by_extension(content, lookup, catalogue)
        or from_pronom([match for match in pronom if "text match" not in match.basis], catalogue)
        or _by_rare_extension(content.extension, lookup, catalogue)
    )
    matches += _underneath(matches, content.is_text, lookup, catalogue)
    if not (best := matches[0].format if matches and not matches[0].guess else None):
        return matches
    if names := lookup.refinements.get(best.id):
        return [*_refined(content, matches[0], [catalogue.formats[name] for name in names]), *matches]
    packed = [catalogue.formats[name] for name in lookup.packed.get(best.id, ())]
    return (_as_document(content.extension, best, packed, lookup) if packed else []) or matches


def _underneath(
    matches: Sequence[FormatMatch], is_text: bool, lookup: FormatLookup, catalogue: Catalogue
) -> list[FormatMatch]:
    """The more general formats that the file also is in, whose applications come after those of its own."""
    formats = [(match.format, match.guess) for match in matches if match.format]
    known = {format.id for format, _ in formats}
    found = {format.based_on: (f"{format.title} is based on it", guess) for format, guess in formats if format.based_on}
    if is_text and formats and all(format.imported for format, _ in formats):
        found |= dict.fromkeys(lookup.plain_text, ("the content is text", False))
    general = [(catalogue.formats[name], *why) for name, why in found.items() if name not in known]
    return [FormatMatch(format, None, format.title, basis, guess) for format, basis, guess in general if not guess]


def _refined(content: Content, match: FormatMatch, finer: Sequence[Format]) -> list[FormatMatch]:
    traits = traits_of(content.path, content.size, [name for format in finer for name in format.system_files])
    return [
        replace(match, format=format, name=format.title, basis=f"{match.basis}; its first sectors: {min(shown)}")
        for format in sorted(finer, key=lambda format: "boots" not in format.when)
        if (shown := traits & set(format.when))
    ]


def _as_document(extension: str, archive: Format, packed: Sequence[Format], lookup: FormatLookup) -> list[FormatMatch]:
    """An archive under a name of its own is some program's document. One under another format's name is misnamed."""
    named = [format for format in packed if extension in format.extensions]
    is_plain = extension in lookup.by_extension or any(
        fnmatchcase(extension, each) for each in archive.other_extensions
    )
    if not named and extension and not is_plain:
        named = [format for format in packed if format.one_object]
    basis = f"a guess: the content is {archive.title} and the extension is {extension}"
    return [_match(format, basis, guess=True) for format in named]


def identify_unseen(extension: str, pronom: Sequence[PronomMatch], catalogue: Catalogue) -> list[FormatMatch]:
    """For a file that only another tool's report tells of."""
    named = [catalogue.formats[name] for name in catalogue.derived(format_lookup).by_extension.get(extension, ())]
    basis = f"a guess from the extension {extension} alone"
    matches = from_pronom(pronom, catalogue, extension) or [_match(format, basis, guess=True) for format in named]
    return matches + _underneath(matches, False, catalogue.derived(format_lookup), catalogue)


def from_pronom(pronom: Sequence[PronomMatch], catalogue: Catalogue, extension: str = "") -> list[FormatMatch]:
    """Where formats share a PUID, because their content is alike, the extension tells them apart."""
    by_puid = catalogue.derived(format_lookup).by_puid
    matches = []
    for match in pronom:
        formats: list[Format | None] = [catalogue.formats[name] for name in by_puid.get(match.puid, ())]
        named = [format for format in formats if format and extension in format.extensions]
        for format in named or formats or [None]:
            guess = not match.by_content and "text match" not in match.basis
            name = format.title if format else match.name
            matches.append(FormatMatch(format, match.puid, name, match.basis, guess, by_pronom=True))
    return sorted(matches, key=lambda match: (match.format is None, bool(match.format and match.format.imported)))


def _match(format: Format, basis: str, pronom: Sequence[PronomMatch] = (), *, guess: bool = False) -> FormatMatch:
    agreed = [match.puid for match in pronom if match.puid in format.puids]
    return FormatMatch(format, next(iter([*agreed, *format.puids]), None), format.title, basis, guess, bool(agreed))


def _own_signatures(
    content: Content, pronom: Sequence[PronomMatch], lookup: FormatLookup, catalogue: Catalogue
) -> tuple[list[FormatMatch], list[FormatMatch]]:
    """The matches that outrank PRONOM's signatures, and those that do not."""
    strong, weak = [], []
    signs: tuple[Sign, ...]
    signs = None, content.extension, content.size, *[(at, content.head[at : at + 1]) for at in lookup.offsets]
    signs += tuple([text for text in lookup.texts if text in content.head])
    names = sorted({name for sign in signs for name in lookup.with_signatures.get(sign, ())})
    formats = (catalogue.formats[name] for name in names)
    found = [(format, signature) for format in formats for signature in matching_signatures(format, content)]
    seen = set()
    for format, signature in sorted(found, key=lambda pair: -magic_length(pair[1])):
        if format.id in seen or (not signature.magic and content.is_text and not format.textual):
            continue
        seen.add(format.id)
        match = _match(format, describe(signature, content), pronom, guess=not (signature.magic or signature.sizes))
        # A mark as short as a byte-order mark also starts files of more particular formats.
        if magic_length(signature) > 3 or (signature.magic and goes_by_name(signature)):
            strong.append(match)
        else:
            weak.append(match)
    return strong, weak


def _as_text(
    content: Content, pronom: Sequence[PronomMatch], lookup: FormatLookup, catalogue: Catalogue
) -> list[FormatMatch]:
    """Text, after any format with this extension that the content cannot rule out."""
    named = [catalogue.formats[name] for name in lookup.by_extension.get(content.extension, ())]
    plain = [catalogue.formats[name] for name in lookup.plain_text]
    possible = [
        format
        for format in named
        if format not in plain and (format.textual or not (format.puids or format.signatures))
    ]
    if not named:
        told = {match.puid for match in pronom}
        rare = (catalogue.formats[name] for name in lookup.by_rare_extension.get(content.extension, ()))
        possible = [each for each in rare if each.id in lookup.opened and (each.textual or told & set(each.puids))]
    basis = f"a guess: the content is text and the extension is {content.extension}"
    return [
        *(_match(format, basis, pronom, guess=True) for format in possible),
        *(_match(format, "the content is text", pronom) for format in plain),
    ]


def _in_pronoms_place(content: Content, lookup: FormatLookup, catalogue: Catalogue) -> list[FormatMatch]:
    """Without siegfried, nothing has ruled out the formats that only PRONOM's signatures know."""
    names = lookup.by_extension.get(content.extension, ())
    if content.is_text and any(name in lookup.plain_text for name in names):
        return []
    named = (catalogue.formats[name] for name in names)
    basis = f"a guess from the extension {content.extension}, without PRONOM's signatures"
    unproven = [each for each in named if each.puids and not (each.signatures or each.textual)]
    guesses = [_match(format, basis, guess=True) for format in unproven]
    return [*guesses, *_as_text(content, (), lookup, catalogue)] if guesses and content.is_text else guesses


def _as_listing(
    content: Content, marked: Sequence[FormatMatch], lookup: FormatLookup, catalogue: Catalogue
) -> list[FormatMatch]:
    """A list of files is one in any encoding, though its byte-order mark says only that it is text."""
    if not all(match.format and match.format.encoding for match in marked):
        return []
    named = (catalogue.formats[name] for name in lookup.by_extension.get(content.extension, ()))
    basis = f"a guess: the content is text and the extension is {content.extension}"
    return [_match(format, basis, guess=True) for format in named if format.textual and format.members]


def _by_mac_type(member: Member, lookup: FormatLookup, catalogue: Catalogue) -> list[FormatMatch]:
    """Plain text is left to the content, since a Macintosh gives that type to HTML and much else."""
    code = finder_info(member.fork).type or ""
    names = lookup.by_mac_type.get(code, [])
    names = [] if any(name in lookup.plain_text for name in names) else names
    return [
        _match(catalogue.formats[name], f'the Macintosh type code "{code}"', guess=len(names) > 1) for name in names
    ]


def _by_extension(content: Content, lookup: FormatLookup, catalogue: Catalogue) -> list[FormatMatch]:
    basis = f"a guess from the extension {content.extension} alone"
    named = [catalogue.formats[name] for name in lookup.by_extension.get(content.extension, ())]
    binary = [format for format in named if not format.textual and format.id not in lookup.plain_text]
    sized = [format for format in binary if any(content.size in each.sizes for each in format.signatures)]
    # Where several machines share the extension, a medium or container without its size or mark is no candidate.
    is_shared = len({(each.platforms, each.systems) for each in binary}) > 1
    free = [each for each in binary if not (each.signatures and (each.medium or (is_shared and each.container)))]
    likely = [*sized, *(format for format in free if format not in sized)]
    return [_match(format, basis, guess=True) for format in likely or ([] if is_shared else binary)]


def _by_rare_extension(extension: str, lookup: FormatLookup, catalogue: Catalogue) -> list[FormatMatch]:
    """Only those that lead somewhere are worth a guess. Versions of one format count as one."""
    names = [] if extension in lookup.by_extension else lookup.by_rare_extension.get(extension, [])
    named = [catalogue.formats[name] for name in names]
    if len({format.name for format in named}) > _MOST_GUESSES:
        return []
    likely = [format for format in named if format.id in lookup.opened and not format.textual]
    basis = f"a guess from the extension {extension} alone"
    return [_match(format, basis, guess=True) for format in likely[:_MOST_GUESSES]]
