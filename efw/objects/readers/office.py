"""Which version of an office program last saved a binary document.

The summary streams alone mislead. The name in them is often blank, or that of the program that first made the file, and
a library that rewrites a file leaves them as they were. So the format's clues tell the product, and which version the
main stream's header stands for. That is weighed against the summary, and the clues word the outcome.
"""

import struct
from typing import BinaryIO, NamedTuple

from efw.objects.readers import Clues
from efw.objects.readers.compound import compound_of
from efw.objects.readers.declared import offer
from efw.objects.readers.ole2 import ENCRYPTED, read_summary, with_version

_HEADER_BYTES = 512


class Header(NamedTuple):
    """What a main stream says of its last writer."""

    layout: str | None = None
    saved_by: int | None = None
    on_mac: bool = False
    encrypted: bool = False


def read(stream: BinaryIO, clues: Clues) -> None:
    if not (compound := compound_of(stream)):
        return
    name, version = read_summary(compound, clues)
    header = Header()
    if main := next((each for each in _HEADERS if each in compound), None):
        header = _HEADERS[main](compound.read(main, 0, _HEADER_BYTES).ljust(_HEADER_BYTES, b"\0"))
    if (header.encrypted or "EncryptedSummary" in compound) and ENCRYPTED not in clues.warnings:
        clues.warnings.append(ENCRYPTED)
    if header.on_mac:
        clues.origin = "Macintosh"
    offer(stream, clues, {"layout": header.layout, "saved_by": header.saved_by})
    if "product" not in clues.fields:
        clues.creator(with_version(name, version))
    # A fingerprint that the format's record put first shows that all this is only an imitation.
    elif not clues.creators:
        _weigh(name, str(version or ""), stream, clues)


def _weigh(name: str, version: str, stream: BinaryIO, clues: Clues) -> None:
    """The summary's name and version against the header's."""
    maker, product, stamp, is_exact = (
        clues.fields.get(key, "") for key in ("maker", "product", "header_version", "exact")
    )

    def report(version: str, application: str = "", *, inferred: bool = False) -> None:
        fields = {"application": application, "version": version}
        offer(stream, clues, fields, otherwise=f"{maker} {product} {version}.0", inferred=inferred)

    is_own = not name or (name.startswith(maker) and product in name)
    agrees = version and stamp in ("", version)
    if not is_own and not (agrees and stamp):
        clues.creator(name)
    if agrees:
        report(version, name, inferred=not (is_own or stamp))
    elif version and clues.origin == "Macintosh" and not is_exact:
        # An edition for another system may number its headers in a series of its own.
        report(version)
    elif stamp:
        # Before the summary had a version, the name held it.
        report(stamp, inferred=not (is_exact and not version and is_own and any(map(str.isdecimal, name))))
    else:
        clues.creator(name, inferred=is_own)


def _fib(head: bytes) -> Header:
    """The writer is in the top three bits of the product number."""
    layout, product, flags, system = struct.unpack_from("<2xHH4xH6xB", head)
    encrypted = bool(flags & 0x100)
    if layout < 192:
        return Header("fib-short", product >> 13, system == 1, encrypted)
    if not product:
        return Header(encrypted=encrypted)
    # Encryption hides how far the header has grown, and leaves only flags that the first writers did not set.
    is_grown = flags & 0xF0 == 0xF0 if encrypted else int.from_bytes(head[152:154], "little") > 0xA4
    return Header("fib-grown" if is_grown else "fib", product >> 13, system == 1, encrypted)


def _biff(head: bytes) -> Header:
    """The first record. Its older layout has only the year of the writer's build."""
    length, layout, year, last = struct.unpack_from("<2xHH4xH5xB", head)
    encrypted = b"\x2f\0" in (head[4 + length : 6 + length], head[8 + length : 10 + length])
    if layout == 0x600:
        return Header("biff8", last & 15 if year else None, encrypted=encrypted)
    return Header("biff5", year, encrypted=encrypted)


_HEADERS = {"WordDocument": _fib, "Workbook": _biff, "Book": _biff}
