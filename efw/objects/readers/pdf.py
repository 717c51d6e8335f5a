"""A PDF's Info dictionary and XMP."""

import os
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO

from efw.objects.readers import Clues
from efw.objects.readers.markup import HEAD_BYTES, read_xmp

# A PDF is made for the readers of the day on which it was first written; later tools only stamp it.
_DATES = ("CreationDate", "ModDate")
_XMP_DATES = ("CreateDate", "ModifyDate")
_TAIL_BYTES = 2048
_UNPACKED_BYTES = 64 * 1024 * 1024
_STRING = rb"\s*(?:\(((?:[^\\()]|\\.|\([^\\()]*\)){0,600})\)|<([0-9A-Fa-f\s]{0,1200})>)"
_ESCAPE = re.compile(rb"\\(?:([0-7]{1,3})|\r\n?|\n|(.))", re.DOTALL)


def read(stream: BinaryIO, clues: Clues) -> None:
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    head = stream.read(HEAD_BYTES)
    stream.seek(max(size - HEAD_BYTES, len(head)))
    ends = head + stream.read(HEAD_BYTES)
    # Most files have a plain Info dictionary near one end, and loading a PDF library takes longer than a whole plan.
    if b"/Encrypt" not in ends and _read_plain_info(ends, clues, whole=size == len(ends)):
        return
    try:
        with _limited():
            _read_with_qpdf(stream, clues)
    except Exception:
        if b"/Encrypt" not in ends and (at := ends.rfind(b"<?xpacket begin")) >= 0:
            read_xmp(ends[at:], clues, _XMP_DATES)
        raise


def _read_plain_info(ends: bytes, clues: Clues, *, whole: bool) -> bool:
    """True if it gave a date and a creator. An update in an object stream could hide a newer one, so those are left."""
    at = ends.rfind(b"/Info", 0 if whole else -_TAIL_BYTES)
    reference = re.match(rb"/Info\s+(\d+)\s+(\d+)\s+R", ends[at : at + 40]) if at >= 0 else None
    if not reference or b"/ObjStm" in ends:
        return False
    opening = b"%s %s obj" % reference.groups()
    at = max(ends.rfind(b"\n" + opening), ends.rfind(b"\r" + opening))
    info = ends[at : ends.find(b"endobj", at)] if at >= 0 else b""
    keys = [key for key in ("Creator", "Producer", *_DATES) if re.search(rb"/%s\b" % key.encode(), info)]
    values = {key: _string(info, key) for key in keys}
    if None in values.values() or not values.get(_DATES[0]) or not values.get("Producer"):
        return False
    _report(values, clues)
    return True


def _string(dictionary: bytes, key: str) -> str | None:
    if not (found := re.search(b"/" + key.encode() + _STRING, dictionary, re.DOTALL)):
        return None
    if found[1] is None:
        digits = b"".join(found[2].split()).decode()
        data = bytes.fromhex(digits + "0" * (len(digits) % 2))
    else:
        data = _ESCAPE.sub(_unescaped, found[1])
    return data.decode("utf-16" if data[:2] in (b"\xfe\xff", b"\xff\xfe") else "latin-1", "replace")


def _unescaped(found: re.Match[bytes]) -> bytes:
    if found[1]:
        return bytes([int(found[1], 8) & 0xFF])
    return b" " if found[2] in (b"n", b"r", b"t") else found[2] or b""


def _report(info: dict[str, str | None], clues: Clues) -> None:
    clues.creator(info.get("Creator"))
    clues.creator(info.get("Producer"))
    for key in _DATES:
        clues.date(f"PDF {key}", info.get(key))


@contextmanager
def _limited() -> Iterator[None]:
    """qpdf unpacks a stream of objects whole. Its limits hold for the whole process, and an early pikepdf has none."""
    from pikepdf import settings

    limit: Callable[..., Any] = getattr(settings, "set_qpdf_limits", dict)
    before = limit(**{f"{kind}_max_memory": _UNPACKED_BYTES for kind in ("flate", "png", "run_length", "tiff")})
    try:
        yield
    finally:
        limit(**before)


def _read_with_qpdf(stream: BinaryIO, clues: Clues) -> None:
    import logging

    import pikepdf

    logging.getLogger("pikepdf").setLevel(logging.CRITICAL)
    stream.seek(0)
    try:
        pdf = pikepdf.open(stream, access_mode=pikepdf.AccessMode.stream, inherit_page_attributes=False)
    except pikepdf.PasswordError:
        clues.warnings.append("The file is encrypted, and needs a password. Its metadata cannot be read.")
        return
    except pikepdf.PdfError as error:
        raise ValueError(str(error).rpartition(": ")[2]) from error
    with pdf:
        if isinstance(info := pdf.trailer.get("/Info"), pikepdf.Dictionary):
            _report({key[1:]: str(value) for key, value in info.items() if isinstance(value, pikepdf.String)}, clues)
        if isinstance(xmp := pdf.Root.get("/Metadata"), pikepdf.Stream):
            data = xmp.read_raw_bytes()
            with suppress(zlib.error):
                data = zlib.decompressobj().decompress(data, HEAD_BYTES)
            read_xmp(data, clues, _XMP_DATES)
