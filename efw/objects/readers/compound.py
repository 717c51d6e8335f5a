"""The streams of an OLE2 compound file, read only as far as they are asked for.

olefile loads every stream whole, and follows a table that goes round in a circle for as long as the file claims.
"""

import os
import struct
from typing import BinaryIO, NamedTuple

from efw.objects.readers import MAX_READ_BYTES, opened

MAGIC = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
STREAM_BYTES = 64 * 1024
MOST_DEPTH = 32
_HEADER = struct.Struct("<30xH16xI8xI4xI4x109I")
_ENTRY = struct.Struct("<64sHBx3I36xII4x")
_STORAGE, _STREAM = 1, 2
_END = 0xFFFFFFFE
# Streams below a size lie in small sectors of their own, within the root's stream.
_SMALL_BELOW, _SMALL_SECTOR = 4096, 64
_DAMAGED = "it is damaged or cut off"


class Entry(NamedTuple):
    path: tuple[str, ...]
    is_stream: bool
    first: int
    size: int


def compound_of(stream: BinaryIO) -> "Compound | None":
    """None for a file of another kind."""
    stream.seek(0)
    return opened(stream, Compound) if stream.read(8) == MAGIC else None


class Compound:
    def __init__(self, file: BinaryIO, most: int = MAX_READ_BYTES) -> None:
        """No stream is followed beyond `most` bytes."""
        self._most = most
        self._file, size = file, file.seek(0, os.SEEK_END)
        file.seek(0)
        header = file.read(_HEADER.size).ljust(_HEADER.size, b"\0")
        shift, directory, self._small_table, self._more_pages, *pages = _HEADER.unpack(header)
        self._sector = 1 << shift
        self._pages: list[int] = pages
        self._count = (size - 1) // self._sector
        self._table: dict[int, bytes] = {}
        self._chains: dict[int, list[int]] = {}
        if not header.startswith(MAGIC) or not 7 <= shift <= 16 or pages[0] >= self._count:
            raise OSError(_DAMAGED)
        listed = self._bytes(directory, 0, MAX_READ_BYTES)
        if len(listed) < _ENTRY.size:
            raise OSError(_DAMAGED)
        *_, top, self._small_stream, _ = _ENTRY.unpack_from(listed)
        self.entries = _entries(listed, top)
        """By their paths, in small letters and with "/" between the names."""

    def __contains__(self, name: str) -> bool:
        return name.lower() in self.entries

    def read(self, name: str, offset: int = 0, length: int = STREAM_BYTES) -> bytes:
        """What there is of that part of a stream."""
        entry = self.entries.get(name.lower())
        if not entry or not entry.is_stream:
            return b""
        end = min(offset + length, entry.size)
        if entry.size >= _SMALL_BELOW:
            return self._bytes(entry.first, offset, end)
        data, sector = b"", entry.first
        while len(data) < end and sector < _END:
            if not (more := self._bytes(self._small_stream, sector * _SMALL_SECTOR, (sector + 1) * _SMALL_SECTOR)):
                break
            data += more
            sector = _number(self._bytes(self._small_table, 4 * sector, 4 * sector + 4), 0)
        return data[offset:end]

    def _bytes(self, first: int, start: int, end: int) -> bytes:
        """Of the chain of sectors that begins with `first`."""
        size, chain = self._sector, self._chains.setdefault(first, [first])
        wanted = min(-(-end // size), self._count, self._most // size)
        while len(chain) < wanted and chain[-1] < self._count:
            chain.append(self._after(chain[-1]))
        data = b"".join([self._at(sector) for sector in chain[start // size : wanted]])
        return data[start % size :][: max(end - start, 0)]

    def _after(self, sector: int) -> int:
        page, place = divmod(sector, self._sector // 4)
        while page >= len(self._pages):
            # The list of the table's pages goes on in sectors, each of which ends with the number of the next.
            more = self._at(self._more_pages).ljust(self._sector, b"\xff")
            *pages, self._more_pages = struct.unpack(f"<{self._sector // 4}I", more)
            self._pages += pages
            if pages[0] >= _END:
                return _END
        if page not in self._table:
            self._table[page] = self._at(self._pages[page])
        return _number(self._table[page], 4 * place)

    def _at(self, sector: int) -> bytes:
        if sector >= self._count:
            return b""
        self._file.seek((sector + 1) * self._sector)
        return self._file.read(self._sector)


def _number(table: bytes, at: int) -> int:
    return int.from_bytes(table[at : at + 4], "little") if len(table) >= at + 4 else _END


def _entries(directory: bytes, top: int) -> dict[str, Entry]:
    found, seen = [], {0}
    waiting: list[tuple[tuple[str, ...], int]] = [((), top)]
    while waiting:
        parent, number = waiting.pop()
        if number in seen or number >= len(directory) // _ENTRY.size:
            continue
        seen.add(number)
        name, length, kind, left, right, child, first, size = _ENTRY.unpack_from(directory, number * _ENTRY.size)
        path = (*parent, name[: min(length, len(name)) - 2].decode("utf-16-le", "replace"))
        found.append(Entry(path, kind == _STREAM, first, size))
        waiting += [(parent, left), (parent, right)]
        if kind == _STORAGE and len(path) < MOST_DEPTH:
            waiting.append((path, child))
    return {"/".join(entry.path).lower(): entry for entry in sorted(found)}
