"""Python's readers of ZIP and tar, kept from taking as much memory or time as an archive asks for."""

import copy
import os
import struct
import tarfile
import zipfile
from pathlib import Path
from typing import IO, Any

MAX_HEADER_BYTES = 1024**2
_BLOCK_BYTES = 1024**2
_ENTRY = b"PK\1\2"
# Few entries of a ZIP's directory are longer than this.
_ENTRY_BYTES = 400
_LONG_HEADERS = (b"L", b"K", b"x", b"X", b"g")


def entries_in_zip(path: Path, most: int) -> int:
    """Counted until there are more than `most`. zipfile reads a directory whole, whatever number it states."""
    with path.open("rb") as stream:
        start = stream.seek(max(stream.seek(0, os.SEEK_END) - 66_000, 0))
        tail = stream.read()
        if (end := tail.rfind(b"PK\5\6", 0, max(len(tail) - 18, 0))) < 0:
            return 0
        stated, size = struct.unpack_from("<HI", tail, end + 10)
        if end >= 76 and tail.startswith(b"PK\6\6", end - 76):
            stated, size = struct.unpack_from("<QQ", tail, (end := end - 76) + 32)
        found, least = 0, int(max(stated, size // _ENTRY_BYTES))
        for at in range(max(start + end - size, 0), start + end, _BLOCK_BYTES):
            if max(found, least) > most:
                break
            stream.seek(at)
            found += stream.read(min(_BLOCK_BYTES + len(_ENTRY) - 1, start + end - at)).count(_ENTRY)
    return max(found, least)


def as_stored(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> IO[bytes]:
    """A member's bytes, still packed."""
    stored = copy.copy(info)
    stored.compress_type, stored.file_size = zipfile.ZIP_STORED, info.compress_size
    del stored.CRC
    return archive.open(stored)


def open_in_zip(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> IO[bytes]:
    """zipfile unpacks all that it has read of bzip2 or LZMA at once, and a few kilobytes can hold gigabytes."""
    if info.compress_type not in (zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        return archive.open(info)
    import bz2

    packed, plain = as_stored(archive, info), copy.copy(info)
    stream: Any = bz2.BZ2File(packed) if info.compress_type == zipfile.ZIP_BZIP2 else _from_lzma(packed)
    plain.compress_type, plain.compress_size = zipfile.ZIP_STORED, info.file_size
    checked: Any = zipfile.ZipExtFile(stream, "r", plain, None, True)
    return checked  # type: ignore[no-any-return]


def _from_lzma(packed: IO[bytes]) -> object:
    import lzma

    if len(head := packed.read(9)) < 9:
        raise EOFError("it is cut short")
    shape, size = struct.unpack("<4xBI", head)
    settings = {"id": lzma.FILTER_LZMA1, "lc": shape % 9, "lp": shape // 9 % 5, "pb": shape // 45, "dict_size": size}
    return lzma.LZMAFile(packed, format=lzma.FORMAT_RAW, filters=[settings])


class _Header(tarfile.TarInfo):
    __slots__ = ()

    def _proc_member(self, archive: tarfile.TarFile) -> Any:
        """tarfile reads a long name whole, and follows a negative size back to where it has been."""
        if self.type in _LONG_HEADERS and self.size > MAX_HEADER_BYTES:
            raise ValueError(f"it has a header of more than {MAX_HEADER_BYTES // 1024**2} MiB, which is the limit")
        if self.size >= 0:
            member = super()._proc_member(archive)  # type: ignore[misc]
            if member.size >= 0 and archive.offset > self.offset:
                return member
        raise ValueError("it gives a member a negative size")


def open_tar(path: Path) -> tarfile.TarFile:
    try:
        return tarfile.open(path, tarinfo=_Header)
    except tarfile.ReadError as error:
        # Its own words are a line for each method of compression that it tried.
        raise tarfile.ReadError("its first header is damaged, or it is no tar") from error
