"""A disk in a zip, which is how KEEP's archives keep and send it."""

import io
import lzma
import os
import zipfile
import zlib
from collections.abc import Generator
from pathlib import Path
from typing import BinaryIO

from efw.errors import InputError
from efw.parsing.packed import open_in_zip

# An empty disk packs a thousandfold, so the limit is on its size and not on that ratio.
MAX_DISK_BYTES = 64 * 1024**3
_ZEROS = bytes(1024**2)


def unzipped(content: Path, work: Path) -> Path:
    """The disk in a zip, where it is the largest file. Anything else is returned as it is."""
    if content.is_dir():
        return content
    with content.open("rb") as stream:
        if stream.read(4) != b"PK\x03\x04":
            return content
    try:
        with zipfile.ZipFile(content) as archive:
            disk = max(archive.infolist(), key=lambda entry: entry.file_size)
            if disk.file_size > MAX_DISK_BYTES:
                raise ValueError(f"it is larger than {MAX_DISK_BYTES // 1024**3} GiB")
            with open_in_zip(archive, disk) as reading, (work / "disk.img").open("wb") as writing:
                while block := reading.read(len(_ZEROS)):
                    writing.seek(len(block), os.SEEK_CUR) if block == _ZEROS else writing.write(block)
                writing.truncate()
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError) as error:
        message = f"The disk in {content} cannot be unpacked: {error}."
        raise InputError("bad-archive", message, "Unpack it yourself, and name the disk.") from error
    return work / "disk.img"


class _Pipe(io.RawIOBase):
    def __init__(self) -> None:
        self._held = bytearray()

    def write(self, data: object) -> int:
        assert isinstance(data, bytes)
        self._held += data
        return len(data)

    def drain(self) -> bytes:
        data, self._held = bytes(self._held), bytearray()
        return data


def zipping(disk: BinaryIO) -> Generator[bytes, None, None]:
    """A block at a time, since KEEP's Core waits only 10 seconds for the next."""
    pipe, large = _Pipe(), os.fstat(disk.fileno()).st_size * 1.05 > zipfile.ZIP64_LIMIT
    with (
        zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("disk.img", "w", force_zip64=large) as writing,
    ):
        while block := disk.read(len(_ZEROS)):
            writing.write(block)
            yield pipe.drain()
    yield pipe.drain()
