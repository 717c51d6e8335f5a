"""Reading a TIFF's directories as they are, forgiving nothing. The image data is never read."""

import math
import os
import struct
import sys
from array import array
from dataclasses import dataclass, field
from typing import Any, BinaryIO, NamedTuple

from efw.conformance.operations import items
from efw.conformance.vocabulary import Vocabulary

MAX_DIRECTORIES = 20_000
MAX_ENTRIES = 500_000
MAX_NESTING = 8
MAX_VALUE_BYTES = 32 * 1024**2
MAX_READ_BYTES = 256 * 1024**2
MAX_NUMBERS = 16_000_000
_SHORT_LIST = 4096


class Type(NamedTuple):
    name: str
    code: str
    """As struct has it."""
    size: int


TYPES = {
    1: Type("BYTE", "B", 1), 2: Type("ASCII", "B", 1), 3: Type("SHORT", "H", 2), 4: Type("LONG", "I", 4),
    5: Type("RATIONAL", "I", 8), 6: Type("SBYTE", "b", 1), 7: Type("UNDEFINED", "B", 1), 8: Type("SSHORT", "h", 2),
    9: Type("SLONG", "i", 4), 10: Type("SRATIONAL", "i", 8), 11: Type("FLOAT", "f", 4), 12: Type("DOUBLE", "d", 8),
    13: Type("IFD", "I", 4), 16: Type("LONG8", "Q", 8), 17: Type("SLONG8", "q", 8), 18: Type("IFD8", "Q", 8),
}  # fmt: skip
ASCII, FRACTIONS, POINTERS, UNSIGNED = 2, (5, 10), (13, 18), (1, 3, 4, 13, 16, 18)


class Layout:
    """How one kind of TIFF writes its numbers."""

    def __init__(self, order: str, big: bool) -> None:
        self.order, self.big = order, big
        self.word = struct.Struct(order + ("Q" if big else "I"))
        self.counter = struct.Struct(order + ("Q" if big else "H"))
        self.entry = struct.Struct(order + ("HHQ8s" if big else "HHI4s"))
        self.header_size = 2 * self.word.size

    def directory_size(self, entries: int) -> int:
        return self.counter.size + entries * self.entry.size + self.word.size


LAYOUTS = {
    b"II*\0": Layout("<", False),
    b"MM\0*": Layout(">", False),
    b"II+\0": Layout("<", True),
    b"MM\0+": Layout(">", True),
}


class Entry(NamedTuple):
    number: int
    type: int
    length: int
    """How many values it has."""
    field: bytes
    """The value where it fits, and else its offset."""
    size: int
    offset: int | None


@dataclass(eq=False)
class Directory:
    kind: str
    name: str
    offset: int
    entries: list[Entry]
    link: int
    """The offset of the next."""
    page: int | None = None
    next: "Directory | None" = None
    children: dict[Entry, list["Directory"]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # Of a repeated tag, readers take the first.
        self.by_number = {entry.number: entry for entry in reversed(self.entries)}


class Fault(NamedTuple):
    kind: str
    found: str
    directory: Directory | None = None
    tag: int | None = None


class Tiff:
    """The stream must stay open while values are asked for."""

    def __init__(self, stream: BinaryIO, vocabulary: Vocabulary) -> None:
        self.stream, self.vocabulary = stream, vocabulary
        self.size = stream.seek(0, os.SEEK_END)
        self.allowance = MAX_READ_BYTES + 2 * self.size
        """The bytes of values that may be read. Only a file whose tags point at the same bytes comes near it."""
        self.directories: list[Directory] = []
        self.faults: list[Fault] = []
        self.pages = 0
        self._seen: set[int] = set()
        self._exceeded: set[str] = set()
        self._entries = self._bytes = self._numbers = 0
        head = self.read(0, 16)
        self.layout = layout = LAYOUTS.get(head[:4], LAYOUTS[b"II*\0"])
        wide = not layout.big or head[4:8] == struct.pack(layout.order + "HH", 8, 0)
        if head[:4] not in LAYOUTS or len(head) < layout.header_size or not wide:
            self.faults.append(Fault("header", head[:8].hex(" ") or "nothing"))
        else:
            self._chain(layout.word.unpack_from(head, layout.word.size)[0], "image", "", None, None, 0, set())

    def read(self, offset: int, size: int) -> bytes:
        self.stream.seek(offset)
        return self.stream.read(size)

    def exceed(self, what: str) -> None:
        if what not in self._exceeded:
            self._exceeded.add(what)
            self.faults.append(Fault("limit", what))

    def data(self, entry: Entry) -> bytes | None:
        """A value's bytes, unless they lie outside the file or pass a limit."""
        if entry.offset is None:
            return entry.field[: entry.size]
        if entry.offset + entry.size > self.size:
            return None
        self._bytes += min(entry.size, MAX_VALUE_BYTES)
        if entry.size > MAX_VALUE_BYTES or self._bytes > self.allowance:
            self.exceed(f"{MAX_VALUE_BYTES >> 20} MiB in one value, or {self.allowance >> 20} MiB in all")
            return None
        return self.read(entry.offset, entry.size)

    def value(self, entry: Entry) -> Any:
        """Text, a number, a list of numbers, or None."""
        if entry.length == 1 and entry.offset is None and entry.type in UNSIGNED:
            return int.from_bytes(entry.field[: entry.size], "little" if self.layout.order == "<" else "big")
        if not entry.size or (data := self.data(entry)) is None:
            return None
        if entry.type == ASCII:
            return as_text(data)
        self._numbers += entry.length * (4 if entry.type in FRACTIONS else 1)
        if self._numbers > MAX_NUMBERS:
            self.exceed(f"{MAX_NUMBERS:,} numbers")
            return None
        code, order = TYPES[entry.type].code, self.layout.order
        if entry.type in FRACTIONS:
            pairs = struct.iter_unpack(order + code * 2, data[: 8 * _SHORT_LIST])
            values = tuple(
                None if not under else over / under if over % under else over // under for over, under in pairs
            )
        elif entry.length > _SHORT_LIST:
            table = array(code, data)
            if (order == "<") != (sys.byteorder == "little"):
                table.byteswap()
            if code not in "fd" or all(map(math.isfinite, table)):
                return table
            values = tuple(value if math.isfinite(value) else None for value in table[:_SHORT_LIST])
        else:
            values = struct.unpack(f"{order}{entry.length}{code}", data)
            if code in "fd":
                values = tuple(value if math.isfinite(value) else None for value in values)
        return values if entry.length > 1 else values[0]

    def _chain(
        self, offset: int, kind: str, name: str, owner: Directory | None, tag: int | None, depth: int, later: set[int]
    ) -> Directory | None:
        """Read the directory at `offset`, and those that follow it. `owner` and `tag` are what points there.

        Writers list sub-IFDs and chain them too, so a link to one that is listed `later` is no loop.
        """
        chain: list[Directory] = []
        while directory := self._directory(offset, kind, *((chain[-1], None) if chain else (owner, tag))):
            directory.name = f"{name}+{len(chain)}".removesuffix("+0") if depth else f"IFD {len(chain)}"
            if not depth:
                directory.page = self.pages = len(chain) + 1
            if chain:
                chain[-1].next = directory
            chain.append(directory)
            self._descend(directory, depth)
            if kind != "image" or not (offset := directory.link) or offset in later:
                break
        return chain[0] if chain else None

    def _descend(self, directory: Directory, depth: int) -> None:
        known = self.vocabulary.known_in(directory.kind)
        for entry in directory.entries:
            name, tag = known.get(entry.number) or (f"tag {entry.number}", None)
            kind = (tag and tag.points_to) or (entry.type in POINTERS and "other")
            if not kind or entry.type not in UNSIGNED[1:] or entry in directory.children:
                continue
            if depth >= MAX_NESTING or entry.length > MAX_DIRECTORIES:
                self.exceed(f"directories nested {MAX_NESTING} deep, or {MAX_DIRECTORIES:,} of them")
                continue
            children = directory.children[entry] = []
            later = set(offsets := items(self.value(entry)))
            for place, offset in enumerate(offsets):
                later.discard(offset)
                path = f"{directory.name}/{name}" + f" {place}" * (entry.length > 1)
                if not (child := self._chain(offset, kind, path, directory, entry.number, depth + 1, later)):
                    break
                children.append(child)

    def _directory(self, offset: int, kind: str, owner: Directory | None, tag: int | None) -> Directory | None:
        layout = self.layout
        if offset in self._seen:
            self.faults.append(Fault("directory-loop", f"offset {offset}", owner, tag))
            return None
        inside = layout.header_size <= offset <= self.size - layout.counter.size
        count = layout.counter.unpack(self.read(offset, layout.counter.size))[0] if inside else 0
        if not inside or offset + layout.directory_size(count) > self.size:
            found = f"offset {offset}" + f" with {count} entries" * inside + f", in a file of {self.size} bytes"
            self.faults.append(Fault("directory-outside", found, owner, tag))
            return None
        self._entries += count
        if self._entries > MAX_ENTRIES or len(self.directories) >= MAX_DIRECTORIES:
            self.exceed(f"{MAX_DIRECTORIES:,} directories, or {MAX_ENTRIES:,} entries")
            return None
        self._seen.add(offset)
        word, table = layout.word, self.stream.read(layout.directory_size(count) - layout.counter.size)
        entries = []
        for number, code, length, raw in layout.entry.iter_unpack(table[: -word.size]):
            size = TYPES[code].size * length if code in TYPES else 0
            entries.append(Entry(number, code, length, raw, size, word.unpack(raw)[0] if size > word.size else None))
        self.directories.append(Directory(kind, "", offset, entries, word.unpack(table[-word.size :])[0]))
        return self.directories[-1]


def as_text(data: bytes) -> str:
    """The first of a value's strings. Writers put UTF-8 and Latin-1 where TIFF asks for ASCII."""
    data = data.partition(b"\0")[0]
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("latin-1")
