"""AppleDouble files, which hold the resource fork and the codes of the file beside them."""

import struct
from datetime import UTC, datetime
from pathlib import Path
from typing import BinaryIO

from efw.parsing.keyed import frozen

SINGLE, DOUBLE = b"\x00\x05\x16\x00", b"\x00\x05\x16\x07"
DATA, RESOURCE, NAME, DATES, FINDER_INFO = 1, 2, 3, 8, 9
_MOST_ENTRIES = 16
_UNKNOWN_DATE = -(2**31)
_SINCE_2000 = 946_684_800
_APPLICATION_NAME = -16396
_MAP_BYTES = 128 * 1024
_MOST_TYPES = 256


@frozen
class FinderInfo:
    type: str | None = None
    creator: str | None = None
    modified: str | None = None


_NO_INFO = FinderInfo()


def entries(start: bytes) -> dict[int, tuple[int, int]]:
    """The offset and length of each kind of part."""
    table = start[26 : 26 + 12 * min(int.from_bytes(start[24:26]), _MOST_ENTRIES)]
    return {kind: (at, length) for kind, at, length in struct.iter_unpack(">III", table[: len(table) // 12 * 12])}


def modified(dates: bytes) -> float:
    seconds = int.from_bytes(dates[4:8], signed=True)
    return _SINCE_2000 + seconds if len(dates) >= 8 and seconds not in (0, _UNKNOWN_DATE) else 0


def header(finder: bytes, resource_size: int) -> bytes:
    """All of an AppleDouble file but the resource fork, which follows it."""
    table = struct.pack(">H6I", 2, FINDER_INFO, 50, 32, RESOURCE, 82, resource_size)
    return DOUBLE + b"\0\2\0\0" + bytes(16) + table + finder[:32].ljust(32, b"\0")


def finder_info(path: Path | None) -> FinderInfo:
    """Empty for a file that is absent or damaged."""
    if not path:
        return _NO_INFO
    parts = {}
    try:
        with path.open("rb") as stream:
            start = stream.read(26 + 12 * _MOST_ENTRIES)
            for kind, (offset, length) in entries(start).items() if start.startswith(DOUBLE) else ():
                stream.seek(offset)
                parts[kind] = stream.read(min(length, 8))
    except OSError:
        pass
    codes, seconds = parts.get(FINDER_INFO, b""), modified(parts.get(DATES, b""))
    type, creator = (code.decode("mac-roman") if code.strip(b"\0? ") else None for code in (codes[:4], codes[4:]))
    return FinderInfo(type, creator, str(datetime.fromtimestamp(seconds, UTC).date()) if seconds else None)


def maker(path: Path) -> tuple[str, str]:
    """The name and the version of the application that a resource fork gives. Empty where absent or damaged."""
    try:
        with path.open("rb") as stream:
            start = stream.read(26 + 12 * _MOST_ENTRIES)
            offset, length = entries(start).get(RESOURCE, (0, 0))
            if not (length and start.startswith(DOUBLE)):
                return "", ""
            name = _resource(stream, offset, b"STR ", _APPLICATION_NAME)
            version = _resource(stream, offset, b"vers", 1)
    except (OSError, struct.error):
        return "", ""
    text = name[1 : 1 + name[0]].decode("mac-roman") if name else ""
    return text, f"{version[0]:x}.{version[1] >> 4}" if version[1:] and any(version[:2]) else ""


def _resource(stream: BinaryIO, fork: int, kind: bytes, number: int) -> bytes:
    """Its first 256 bytes. Only the map is read besides, however large the fork is."""
    stream.seek(fork)
    data_at, map_at = struct.unpack(">II", stream.read(8))
    stream.seek(fork + map_at)
    table = stream.read(_MAP_BYTES)
    table = table[int.from_bytes(table[24:26]) :]
    kinds = (struct.unpack_from(">4sHH", table, 2 + 8 * at) for at in range(_count(table[:2], _MOST_TYPES)))
    _, last, start = next((each for each in kinds if each[0] == kind), (b"", -1, 0))
    for at in range(last + 1):
        found, place = struct.unpack_from(">h3x3s", table, start + 12 * at)
        if found == number:
            stream.seek(fork + data_at + int.from_bytes(place))
            return stream.read(min(int.from_bytes(stream.read(4)), 256))
    return b""


def _count(less_one: bytes, most: int) -> int:
    return min((int.from_bytes(less_one) + 1) % 2**16, most)
