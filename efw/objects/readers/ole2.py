"""The summary streams of an OLE2 compound file."""

import struct
from datetime import datetime, timedelta
from typing import BinaryIO

from efw.objects.readers import Clues, as_text
from efw.objects.readers.compound import Compound, compound_of

_APPLICATION, _CREATED, _SAVED = 18, 12, 13
_VERSION = 23
_NUMBER, _TEXT, _WIDE_TEXT, _TIME = 3, 30, 31, 64
_SYSTEMS = ("Win16", "Macintosh", "Win32")
ENCRYPTED = "The file is encrypted, and needs a password."


def read(stream: BinaryIO, clues: Clues) -> None:
    if compound := compound_of(stream):
        clues.creator(with_version(*read_summary(compound, clues)))


def with_version(name: str, version: int | None) -> str:
    return f"{name} {version}.0" if name and version and not any(map(str.isdecimal, name)) else name


def read_summary(compound: Compound, clues: Clues) -> tuple[str, int | None]:
    """Notes the system and the dates, and gives the application's name and major version."""
    if "EncryptedPackage" in compound or "encryption" in compound:
        clues.warnings.append(ENCRYPTED)
    if not (summary := compound.read("\x05SummaryInformation")):
        return "", None
    major, minor, system = struct.unpack_from("<BBH", summary, 4)
    if system < len(_SYSTEMS):
        clues.origin = _SYSTEMS[system] if system == 1 else f"{_SYSTEMS[system]} {major}.{minor}"
    values = _properties(summary)
    for label, key in (("last saved", _SAVED), ("created", _CREATED)):
        if isinstance(moment := values.get(key), datetime):
            clues.date(f"{label}, in the summary stream", moment.isoformat())
    version = _properties(compound.read("\x05DocumentSummaryInformation")).get(_VERSION)
    return as_text(values.get(_APPLICATION)), version >> 16 or None if isinstance(version, int) else None


def _properties(data: bytes) -> dict[int, object]:
    """The numbers, texts and times of the first section."""
    found: dict[int, object] = {}
    start = int.from_bytes(data[44:48], "little")
    count = int.from_bytes(data[start + 4 : start + 8], "little") if len(data) > 48 else 0
    table = data[start + 8 : start + 8 + 8 * min(count, 256)]
    for key, offset in struct.iter_unpack("<II", table[: len(table) // 8 * 8]):
        if key not in (_APPLICATION, _CREATED, _SAVED, _VERSION) or len(data) < (at := start + offset) + 8:
            continue
        kind, number = struct.unpack_from("<II", data, at)
        if kind == _NUMBER:
            found[key] = number
        elif kind == _TEXT:
            text = data[at + 8 : at + 8 + number]
            found[key] = text.decode("utf-16-le", "replace") if len(text) > 3 and text[1] == 0 else text
        elif kind == _WIDE_TEXT:
            found[key] = data[at + 8 : at + 8 + 2 * number].decode("utf-16-le", "replace")
        elif kind == _TIME and 0 < (ticks := int.from_bytes(data[at + 4 : at + 12], "little")) < 1 << 61:
            found[key] = datetime(1601, 1, 1) + timedelta(microseconds=ticks // 10)
    return found
