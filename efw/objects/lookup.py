"""The formats by what a file shows, so that few have to be tried on it."""

import re
from collections.abc import Sequence
from dataclasses import field

from efw.catalogue.index import Catalogue
from efw.catalogue.parts import Signature
from efw.catalogue.records import Format
from efw.objects.signatures import HEAD_BYTES, Content, goes_by_name, is_matched, magic_length
from efw.parsing.keyed import frozen

# An extension, a size, an offset and the two bytes or the one that are there, or text in the head. Any file has None.
Sign = str | int | tuple[int, bytes] | bytes | None
# Formats, each with a signature of its own that a file matches.
Signed = list[tuple[Format, Signature]]


@frozen
class FormatLookup:
    by_puid: dict[str, list[str]] = field(default_factory=dict)
    by_extension: dict[str, list[str]] = field(default_factory=dict)
    by_rare_extension: dict[str, list[str]] = field(default_factory=dict)
    """Imported formats. They are many, so they are guessed only for an extension that no other format has."""
    opened: set[str] = field(default_factory=set)
    """The imported formats that lead somewhere."""
    by_mac_type: dict[str, list[str]] = field(default_factory=dict)
    with_signatures: dict[Sign, list[tuple[str, int]]] = field(default_factory=dict)
    """By one thing that a signature calls for: its format, and which of that one's it is."""
    places: set[tuple[int, int]] = field(default_factory=set)
    """The offsets and lengths of the signs."""
    texts: dict[bytes, int] = field(default_factory=dict)
    """With the offset before which each ends."""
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
        for place, signature in enumerate(format.signatures):
            for sign in _first_signs(signature, format):
                lookup.with_signatures.setdefault(sign, []).append((format.id, place))
                if isinstance(sign, tuple):
                    lookup.places.add((sign[0], len(sign[1])))
                elif isinstance(sign, bytes):
                    ends = (mark.offset + mark.within + magic_length(signature) for mark in signature.magic)
                    lookup.texts[sign] = max(lookup.texts.get(sign, 0), *ends)
        lookup.litter.extend(format.litter_names)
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
    anywhere: list[bytes] = []
    for mark in signature.magic:
        spelt = "".join((mark.text.encode().hex() if mark.text else mark.hex or "").split())
        if not mark.within:
            runs = re.finditer(r"(?:\?\?)*((?:[^?]{2}){1,2})", spelt)
            signs += [(mark.offset + run.start(1) // 2, bytes.fromhex(run[1])) for run in runs]
        elif mark.offset >= 0 and mark.offset + mark.within + len(spelt) // 2 <= HEAD_BYTES:
            anywhere += map(bytes.fromhex, spelt.split("??"))
    if signs:
        # Most files have zeros at most places, and what lies past the head has to be read.
        return [min(signs, key=lambda sign: (not 0 <= sign[0] < HEAD_BYTES, not any(sign[1]), -len(sign[1])))]
    return [max(anywhere, key=len, default=None) or None]


def own_signatures(content: Content, lookup: FormatLookup, catalogue: Catalogue) -> Signed:
    """Each format once, those with the longest marks first."""
    head, read = content.head, content.read
    signs: list[Sign] = [None, content.extension, content.size]
    signs += [
        (at, head[at : at + size] if 0 <= at < HEAD_BYTES - size else read(at, size)) for at, size in lookup.places
    ]
    signs += [text for text, end in lookup.texts.items() if head.find(text, 0, end) >= 0]
    tried = sorted({each for sign in signs if sign in lookup.with_signatures for each in lookup.with_signatures[sign]})
    pairs = ((format := catalogue.formats[name], format.signatures[place]) for name, place in tried)
    found: dict[str, tuple[Format, Signature]] = {}
    for format, signature in sorted((pair for pair in pairs if is_matched(*pair, content)), key=_longest_first):
        if signature.magic or format.textual or not content.is_text:
            found.setdefault(format.id, (format, signature))
    return [*found.values()]


def _longest_first(pair: tuple[Format, Signature]) -> int:
    return -magic_length(pair[1])
