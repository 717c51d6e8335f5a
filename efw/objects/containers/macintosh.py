"""The wrappers that carry a Macintosh file's two forks through other systems: MacBinary, BinHex and AppleSingle."""

import binascii
import re
import struct
from collections.abc import Iterator
from typing import IO

from efw.objects import appledouble
from efw.objects.containers.reader import DamageError, Item, Reader, wall_seconds

MAX_BINHEX_BYTES = 256 * 1024**2
_SHORT_PART = 1024
_SINCE_1904 = 2_082_844_800
_FILE_INFO = 7
_BINHEX_LETTERS = b"!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr"
_NO_LETTERS = bytes(range(256)).translate(None, _BINHEX_LETTERS)
_AS_BASE64 = bytes.maketrans(_BINHEX_LETTERS, b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")


def mac_name(name: bytes) -> str:
    """A slash is a letter there, and is shown as Mac OS X shows it."""
    return name.decode("mac-roman").replace("/", ":")


class _Wrapper(Reader):
    """A fork's key is its bytes, or else its offset in the wrapper."""

    def part(self, start: int, length: int) -> Item:
        if length and start + length > self.member.size:
            raise DamageError("it is cut short")
        return Item("", length, key=start)

    def read(self, start: int, length: int) -> bytes:
        with self.open(self.part(start, length)) as stream:
            return stream.read(length)

    def open(self, item: Item) -> IO[bytes]:
        if not isinstance(item.key, int):
            return super().open(item)
        (stream := self.member.path.open("rb")).seek(item.key)
        return stream

    def item(self, name: bytes, data: Item, resource: Item, finder: bytes, modified: float = 0) -> Item:
        shown = mac_name(name) or self.member.base_name.rpartition(".")[0] or self.member.base_name
        return Item(shown, data.size, modified, data.key, resource if resource.size else None, finder)


def _part(data: bytes, start: int, length: int) -> bytes:
    if length and start + length > len(data):
        raise DamageError("it is cut short")
    return data[start : start + length]


class MacBinary(_Wrapper):
    def items(self) -> Iterator[Item]:
        header = self.read(0, 128)
        if header[0] or header[74] or not 0 < header[1] < 64:
            raise DamageError("its header is not MacBinary's")
        size, resource_size, _, modified = struct.unpack_from(">4I", header, 83)
        start = 128 + _padded(int.from_bytes(header[120:122]) if header[122] else 0)
        forks = self.part(start, size), self.part(start + _padded(size), resource_size)
        when = wall_seconds(modified - _SINCE_1904) if modified else 0
        yield self.item(header[2 : 2 + header[1]], *forks, header[65:74] + header[101:102], when)


def _padded(size: int) -> int:
    return -(-size // 128) * 128


class AppleSingle(_Wrapper):
    def items(self) -> Iterator[Item]:
        start = self.read(0, min(self.member.size, _SHORT_PART))
        if not start.startswith(appledouble.SINGLE):
            raise DamageError("its header is not AppleSingle's")
        places = appledouble.entries(start)
        data, resource = (self.part(*places.get(kind, (0, 0))) for kind in (appledouble.DATA, appledouble.RESOURCE))
        parts = {kind: self.read(at, min(length, _SHORT_PART)) for kind, (at, length) in places.items()}
        name, finder = parts.get(appledouble.NAME, b""), parts.get(appledouble.FINDER_INFO, b"")
        modified = appledouble.modified(parts.get(appledouble.DATES, b""))
        # Version 1 has the dates as the file's own system kept them.
        if start[8:17] == b"Macintosh" and (seconds := int.from_bytes(parts.get(_FILE_INFO, b"")[4:8])):
            modified = wall_seconds(seconds - _SINCE_1904)
        yield self.item(name, data, resource, finder[:32], modified)


class BinHex(_Wrapper):
    def items(self) -> Iterator[Item]:
        _require_small(self.member.size)
        text = self.member.path.read_bytes()
        start = re.compile(rb"(?:^|[\r\n])[ \t]*:").search(text, max(text.find(b"(This file must be converted"), 0))
        if not start:
            raise DamageError("it holds no BinHex text")
        letters = text[start.end() :].partition(b":")[0].translate(_AS_BASE64, _NO_LETTERS)
        whole = self._expanded(binascii.a2b_base64(letters + b"A" * (-len(letters) % 4)))
        at = 2 + _part(whole, 0, 1)[0]
        header = _checked(whole, 0, at + 18)
        size, resource_size = struct.unpack_from(">II", header, at + 10)
        forks = _checked(whole, at + 20, size), _checked(whole, at + 22 + size, resource_size)
        data, resource = (Item("", len(fork), key=fork) for fork in forks)
        yield self.item(header[1 : at - 1], data, resource, header[at : at + 10])

    def _expanded(self, packed: bytes) -> bytes:
        """The byte 90 and a count repeat the byte before. With a count of 0 it stands for itself."""
        plain, at = bytearray(), 0
        while 0 <= (mark := packed.find(b"\x90", at)) < len(packed) - 1:
            plain += packed[at:mark]
            plain += plain[-1:] * (packed[mark + 1] - 1) if packed[mark + 1] else b"\x90"
            self.budget.require_bytes(len(plain), self.member.name)
            _require_small(len(plain))
            at = mark + 2
        return bytes(plain + packed[at:])


def _require_small(size: int) -> None:
    if size > MAX_BINHEX_BYTES:
        raise DamageError(f"it is larger than {MAX_BINHEX_BYTES // 1024**2} MiB, the limit for BinHex")


def _checked(whole: bytes, start: int, length: int) -> bytes:
    data = _part(whole, start, length)
    if binascii.crc_hqx(data, 0) != int.from_bytes(_part(whole, start + length, 2)):
        raise DamageError("its checksum is wrong")
    return data
