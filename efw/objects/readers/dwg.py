"""What a DWG drawing says of its last writer, which is often later than the version that it was saved as."""

import re
import struct
from datetime import date
from typing import BinaryIO

from efw.objects.readers import Clues
from efw.objects.readers.declared import offer

_HEADER_BYTES, _SECTION_BYTES, _SEARCHED_BYTES = 512, 1024, 1024 * 1024
_FIRST_WITH_SECTIONS = b"AC1018"
_APP_INFO = b"AppInfoDataList"
_AUXILIARY, _SAVED_AT = b"\xff\x77\x01", 71
_JULIAN_DAY_BEFORE_YEAR_1 = 1721425


def read(stream: BinaryIO, clues: Clues) -> None:
    header = stream.read(_HEADER_BYTES)
    if len(header) < _HEADER_BYTES or not re.match(rb"AC10\d\d", header):
        return
    if header[:6] < _FIRST_WITH_SECTIONS:
        if (at := header.find(_AUXILIARY)) >= 0:
            _saved(header[at + _SAVED_AT : at + _SAVED_AT + 4], clues)
        return
    summary, app_info = struct.unpack_from("<I8xI", header, 0x20)
    stream.seek(app_info)
    # Early writers leave the address out. Later ones write wide text.
    data = stream.read(_SECTION_BYTES if app_info else _SEARCHED_BYTES).replace(b"\0", b"")
    if (at := data.find(_APP_INFO)) >= 0:
        offer(stream, clues, _writer(data[at + len(_APP_INFO) : at + _SECTION_BYTES].decode("latin-1")))
    if summary:
        stream.seek(summary)
        _summary(stream.read(8 * _SECTION_BYTES), 1 if header[:6] == _FIRST_WITH_SECTIONS else 2, clues)


def _writer(text: str) -> dict[str, str | None]:
    found = {
        "application": re.search(r'ProductInformation name ?= ?\\?"([ !#-\[\]-~]+)', text),
        "version": re.search(r'registry_version ?= ?\\?"(\d+\.\d+)', text),
        "build": re.search(r"(\d\d\.\d)\.\d+\.\w+\.\d+", text),
    }
    return {name: each[1] if each else None for name, each in found.items()} | {"text": text}


def _summary(data: bytes, width: int, clues: Clues) -> None:
    """Eight texts, then the time spent on the drawing, and when it was created and saved."""
    at = 0
    for _ in range(8):
        at += 2 + width * int.from_bytes(data[at : at + 2], "little")
    _saved(data[at + 16 : at + 20], clues)


def _saved(julian_day: bytes, clues: Clues) -> None:
    day = int.from_bytes(julian_day, "little") - _JULIAN_DAY_BEFORE_YEAR_1
    if 0 < day <= date.max.toordinal():
        clues.date("last saved, in the drawing's header", date.fromordinal(day).isoformat())
