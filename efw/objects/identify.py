"""Which formats a file may be in, best first. Content always outranks the name."""

from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import Any

from efw.catalogue.index import Catalogue
from efw.catalogue.records import Format
from efw.objects.appledouble import finder_info
from efw.objects.boot_sectors import traits_of
from efw.objects.lookup import FormatLookup, Signed, format_lookup, own_signatures
from efw.objects.members import Member
from efw.objects.pronom import PronomMatch, pronom_matches
from efw.objects.siegfried import installed_siegfried
from efw.objects.signatures import (
    Content,
    describe,
    is_strong,
    read_content,
)
from efw.parsing.keyed import frozen

# The start of each is held meanwhile.
_AT_ONCE = 500
# More formats than this under one extension make no guess.
_MOST_GUESSES = 3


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


def identify_all(members: Sequence[Member], catalogue: Catalogue) -> list[list[FormatMatch]]:
    lookup = catalogue.derived(format_lookup)
    identified: list[list[FormatMatch]] = []
    for start in range(0, len(members), _AT_ONCE):
        some = members[start : start + _AT_ONCE]
        contents = [read_content(each.path, each.size, each.extension) if each.size else None for each in some]
        signed = [own_signatures(content, lookup, catalogue) if content else [] for content in contents]
        asked = [member for member, own in zip(some, signed, strict=True) if not _is_settled(own)]
        pronom = dict(zip(map(id, asked), pronom_matches(asked), strict=True))
        for member, content, own in zip(some, contents, signed, strict=True):
            if content:
                identified.append(_identified(member, content, own, pronom.get(id(member), ()), catalogue))
            else:
                # A Macintosh file may be all resource fork.
                identified.append(_by_mac_type(member, lookup, catalogue))
    return identified


def _is_settled(own: Signed) -> bool:
    """siegfried has nothing to add where a signature of the catalogue's outranks it, and there is no PUID to choose."""
    strong = [format for format, signature in own if is_strong(signature)]
    return bool(strong) and not any(format.puids[1:] for format in strong)


def _identified(
    member: Member, content: Content, own: Signed, pronom: Sequence[PronomMatch], catalogue: Catalogue
) -> list[FormatMatch]:
    lookup, strong, weak = catalogue.derived(format_lookup), list[FormatMatch](), list[FormatMatch]()
    for format, signature in own:
        match = _match(format, describe(signature, content), pronom, guess=not (signature.magic or signature.sizes))
        (strong if is_strong(signature) else weak).append(match)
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
