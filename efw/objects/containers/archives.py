"""ZIP, tar and compressed files, by Python's own library."""

import io
import os
import stat
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from importlib import import_module
from typing import IO

from efw.errors import EfwError
from efw.objects.containers.archivers import Archiver, first_installed
from efw.objects.containers.reader import NEEDS_PASSWORD, DamageError, Item, Reader, wall_clock
from efw.objects.containers.reduce import unreduce
from efw.parsing.packed import as_stored, entries_in_zip, open_in_zip, open_tar

_KNOWN_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA)
_REDUCED = range(2, 6)
_LAST_SECOND = 2**37
_BLOCK_BYTES = 1024**2
_ZEROS = bytes(_BLOCK_BYTES)


class Zip(Reader):
    """Another program unpacks the methods that Python lacks, such as Shrink and Implode, and salvages a cut ZIP."""

    _salvaging = False

    def items(self) -> Iterator[Item]:
        self.budget.require_members(entries_in_zip(self.member.path, self.budget.members), self.member.name)
        try:
            self._archive = self.stack.enter_context(zipfile.ZipFile(self.member.path))
        except zipfile.BadZipFile as error:
            self._salvaging = True
            with suppress(EfwError):
                yield from self._other[1].values()
            raise DamageError("its directory is damaged, or it is cut short") from error
        for info in self._archive.infolist():
            name = name_in_zip(info)
            if name.endswith("/") or stat.S_ISLNK(info.external_attr >> 16):
                continue
            fault = NEEDS_PASSWORD if info.flag_bits & 1 else None
            yield Item(name, info.file_size, wall_clock(*info.date_time), info, fault=fault)

    @cached_property
    def _other(self) -> tuple[Archiver, dict[int, Item]]:
        """With its items by their place in the ZIP."""
        other = first_installed(self, "7zip", "unar")
        return other, other.by_place()

    @cached_property
    def _places(self) -> dict[int, int]:
        return {id(info): place for place, info in enumerate(self._archive.infolist())}

    def _foreign(self, item: Item) -> Item | None:
        if self._salvaging:
            return item
        if item.key.compress_type in (*_KNOWN_METHODS, *_REDUCED):
            return None
        twin = self._other[1].get(self._places[id(item.key)])
        if not twin or twin.size != item.size:
            raise DamageError(f"its method of compression ({item.key.compress_type}) is not known")
        return twin

    def stage(self, items: Sequence[Item]) -> None:
        with suppress(EfwError, DamageError):
            if foreign := [twin for item in items if (twin := self._foreign(item))]:
                self._other[0].stage(foreign)

    def open(self, item: Item) -> IO[bytes]:
        if twin := self._foreign(item):
            return self._other[0].open(twin)
        if item.key.compress_type not in _REDUCED:
            return open_in_zip(self._archive, item.key)
        with as_stored(self._archive, info := item.key) as packed:
            data = unreduce(packed.read(), info.compress_type - 1, info.file_size)
        if zlib.crc32(data) != info.CRC:
            raise DamageError("its checksum is wrong")
        return io.BytesIO(data)


def name_in_zip(info: zipfile.ZipInfo) -> str:
    name = info.filename.replace("\\", "/")
    # The standard says CP437, but Mac OS X and Linux write UTF-8 without saying so.
    with suppress(UnicodeError):
        name = name if info.flag_bits & 0x800 else name.encode("cp437").decode()
    return name


class Tar(Reader):
    def items(self) -> Iterator[Item]:
        self._archive = self.stack.enter_context(open_tar(self.member.path))
        others = 0
        for info in self._archive:
            if info.isfile():
                yield Item(info.name, info.size, info.mtime if abs(info.mtime) < _LAST_SECOND else 0, info)
            else:
                self.budget.require_total(others := others + 1, self.member.name)

    def open(self, item: Item) -> IO[bytes]:
        stream = self._archive.extractfile(item.key)
        assert stream
        return stream


class Compressed(Reader):
    """One file. The reader's name is that of Python's module for it."""

    def items(self) -> Iterator[Item]:
        name, modified = self._recorded() if self.name == "gzip" else ("", 0)
        stem = os.path.splitext(self.member.base_name)[0]
        module = import_module({"bzip2": "bz2", "xz": "lzma"}.get(self.name, self.name))
        size, fault = 0, None
        with module.open(self.member.path) as packed, (self.work / "file").open("wb") as plain:
            try:
                while block := packed.read1(_BLOCK_BYTES):
                    self.budget.require_bytes(size := size + len(block), self.member.name)
                    plain.seek(len(block), os.SEEK_CUR) if _ZEROS.startswith(block) else plain.write(block)
            except EOFError:
                fault = DamageError("it is cut short, so the file in it is too")
            plain.truncate()
        # The outer name is the one that people keep right, unless it hides the inner extension, as .adz does.
        name = stem if "." in stem or not name else name
        if size or not fault:
            yield Item(name, size, modified or self.member.modified * self.member.archived, self.work / "file")
        if fault:
            raise fault

    def _recorded(self) -> tuple[str, int]:
        with self.member.path.open("rb") as stream:
            head = stream.read(70_000).ljust(12, b"\0")
        start = 12 + int.from_bytes(head[10:12], "little") if head[3] & 4 else 10
        name = head[start:].partition(b"\0")[0] if head[3] & 8 else b""
        try:
            text = name.decode()
        except UnicodeError:
            text = name.decode("latin-1")
        return text.replace("\\", "/").rpartition("/")[2], int.from_bytes(head[4:8], "little")
