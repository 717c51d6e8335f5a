"""The `clues` of a format's record."""

import os
import re
import struct
import zlib
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase
from io import BytesIO
from typing import IO, BinaryIO

from efw.catalogue.clues import MAX_LENGTH, PLACE, Clue
from efw.objects.readers import MAX_TEXT, Clues, as_text, opened, patterns

_MEMBER = struct.Struct("<4s4xH8xI4xHH")
_MOST_MEMBERS = 1000


def offer(
    stream: BinaryIO,
    clues: Clues,
    fields: Mapping[str, object],
    *,
    otherwise: str | None = None,
    inferred: bool = False,
) -> None:
    """Hands a reader's raw fields to the format's clues. The first creator that they word counts, or `otherwise`."""
    clues.fields |= {name: "" if value is None else str(value) for name, value in fields.items()}
    is_named = False
    for clue in clues.declared:
        is_settled = (is_named and clue.creator) or (clue.sets and all(map(clues.fields.get, clue.sets)))
        if clue.fields and not is_settled and read(clue, stream, clues, inferred=inferred) and clue.creator:
            is_named = True
    if not is_named:
        clues.creator(otherwise, inferred=inferred)


def read(clue: Clue, stream: BinaryIO, clues: Clues, *, inferred: bool = False) -> bool:
    """Whether it found anything."""
    fields = clues.fields | {"origin": clues.origin} if clues.origin else clues.fields
    if (values := _values(clue, stream, fields)) is None:
        return False
    named = fields | {str(number): value for number, value in enumerate(values, 1)}

    def worded(template: str | None) -> str:
        return re.sub(PLACE, lambda place: named.get(place[1], "")[: 4 * MAX_TEXT], template) if template else ""

    clues.creator(worded(clue.creator), inferred=inferred or clue.inferred)
    clues.date(f"in {clue.member or as_text(clue.stream) or 'the file'}", worded(clue.date))
    clues.origin = clues.origin or as_text(worded(clue.origin)) or None
    clues.fields |= {name: as_text(worded(value)) for name, value in clue.sets.items() if not fields.get(name)}
    return True


def _looked_at(clue: Clue, stream: BinaryIO) -> bytes | None:
    """None where the file has no such part."""
    if not (clue.member or clue.stream):
        return _slice(clue, stream, stream.seek(0, os.SEEK_END))
    if clue.member:
        from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

        stream.seek(0)
        if stream.read(2) != b"PK":
            return None
        try:
            package = opened(stream, ZipFile)
        except BadZipFile:
            if (found := _without_directory(stream, clue.member)) is None:
                raise
            return _slice(clue, BytesIO(found), len(found))
        entry = package.NameToInfo.get(_named(package.NameToInfo, clue.member))
        # Only deflate can be told to stop early, and the way to an offset has to be unpacked too.
        if not entry or entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            return None
        if _start(clue, entry.file_size) > 16 * MAX_LENGTH:
            return None
        with package.open(entry) as member:
            return _slice(clue, member, entry.file_size)
    from efw.objects.readers.compound import compound_of

    if not (compound := compound_of(stream)):
        return None
    if not (name := _named((name for name, each in compound.entries.items() if each.is_stream), clue.stream or "")):
        return None
    length = clue.length if clue.pattern or clue.numbers else 0
    return compound.read(name, _start(clue, compound.entries[name].size), length)


def _without_directory(stream: BinaryIO, pattern: str) -> bytes | None:
    """The start of a member, found by its own header. Flash writes ZIP files whose directory is wrong."""
    at = 0
    for _ in range(_MOST_MEMBERS):
        stream.seek(at)
        mark, method, size, named, extra = _MEMBER.unpack(stream.read(_MEMBER.size).ljust(_MEMBER.size, b"\0"))
        if mark != b"PK\3\4" or method not in (0, 8):
            break
        name = stream.read(named + extra)[:named].decode(errors="replace")
        if _named([name], pattern):
            data = stream.read(min(size, MAX_LENGTH))
            return zlib.decompressobj(-15).decompress(data, MAX_LENGTH) if method else data
        at += _MEMBER.size + named + extra + size
    return None


def _named(names: Iterable[str], pattern: str) -> str:
    fits = str.__eq__ if set("*?[").isdisjoint(pattern) else fnmatchcase
    return next((name for name in names if fits(name.lower(), pattern.lower())), "")


def _start(clue: Clue, size: int) -> int:
    return min(clue.offset, size) if clue.offset >= 0 else max(size + clue.offset, 0)


def _slice(clue: Clue, part: IO[bytes], size: int) -> bytes:
    part.seek(_start(clue, size))
    return part.read(clue.length)


def _values(clue: Clue, stream: BinaryIO, fields: dict[str, str]) -> list[str] | None:
    values: list[str] = []
    for name, pattern in clue.fields.items():
        if (groups := patterns.whole(pattern, fields.get(name, ""))) is None:
            return None
        values += groups
    if (data := _looked_at(clue, stream) if clue.reads_bytes else b"") is None:
        return None
    if clue.pattern:
        if not (matched := _match(clue, data)):
            return None
        values, data = values + matched[0], matched[1]
    for kind in clue.numbers:
        width = int(kind[1:3]) // 8
        if len(data) < width:
            return None
        values.append(str(int.from_bytes(data[:width], "little" if kind.endswith("le") else "big")))
        data = data[width:]
    if clue.words and values[0] not in clue.words:
        return None
    return [clue.words[values[0]], *values[1:]] if clue.words else values


def _match(clue: Clue, data: bytes) -> tuple[list[str], bytes] | None:
    """The groups, and the bytes that follow."""
    is_wide = clue.encoding.startswith("utf-16")
    errors = "surrogatepass" if is_wide else "surrogateescape"
    # Wide text may start at an odd offset.
    for start in range(1 + is_wide):
        text = data[start : len(data) - (len(data) - start) % (1 + is_wide)].decode(clue.encoding, errors)
        if found := patterns.search(clue.pattern or "", text, last=clue.last):
            groups = [group[: 4 * MAX_TEXT].encode(errors="replace").decode() for group in found.groups("")]
            return groups, data[start + len(text[: found.end()].encode(clue.encoding, errors)) :]
    return None
