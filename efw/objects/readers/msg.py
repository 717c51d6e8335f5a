"""The properties of an Outlook message: when it was saved, and by which version it was written."""

import struct
from datetime import datetime, timedelta
from typing import BinaryIO

from efw.objects.readers import Clues, as_text
from efw.objects.readers.compound import Compound, compound_of
from efw.objects.readers.declared import offer

_TIMES = {0x30080040: "last saved", 0x00390040: "sent", 0x30070040: "created"}
# PidLidCurrentVersionName. Each message gives such a property a number of its own, from 0x8000 on.
_VERSION_NAME = 0x8554
_FIRST_NAMED = 0x8000


def read(stream: BinaryIO, clues: Clues) -> None:
    if not (compound := compound_of(stream)):
        return
    table = compound.read("__properties_version1.0")[32:]
    values = {tag: value for tag, _, value in struct.iter_unpack("<IIQ", table[: len(table) // 16 * 16])}
    for tag, label in _TIMES.items():
        if 0 < (ticks := values.get(tag, 0)) < 1 << 61:
            moment = datetime(1601, 1, 1) + timedelta(microseconds=ticks // 10)
            clues.date(f"{label}, in the message's properties", moment.date())
    offer(stream, clues, {"version": as_text(_version(compound))})


def _version(compound: Compound) -> str:
    names = compound.read("__nameid_version1.0/__substg1.0_00030102")
    for name, kind, place in struct.iter_unpack("<IHH", names[: len(names) // 8 * 8]):
        if name == _VERSION_NAME and not kind & 1:
            start = f"__substg1.0_{_FIRST_NAMED + place:04X}"
            wide, narrow = compound.read(f"{start}001F"), compound.read(f"{start}001E")
            return wide.decode("utf-16-le", "replace") or narrow.decode("latin-1")
    return ""
