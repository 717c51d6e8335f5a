"""The version in the name of a SolidWorks file's history folder. Each release has a number of its own."""

import os
import re
from typing import BinaryIO

from efw.objects.readers import Clues
from efw.objects.readers.compound import compound_of
from efw.objects.readers.declared import offer

_TAIL_BYTES = 1024 * 1024
_SWAPPED = bytes(byte >> 4 | (byte & 15) << 4 for byte in range(256))


def read(stream: BinaryIO, clues: Clues) -> None:
    if compound := compound_of(stream):
        names = " ".join(entry.path[0] for entry in compound.entries.values() if entry.is_stream).encode()
    else:
        # Later files end with a directory like a ZIP's, in which each byte of a name has its halves swapped.
        stream.seek(max(stream.seek(0, os.SEEK_END) - _TAIL_BYTES, 0))
        names = stream.read(_TAIL_BYTES).translate(_SWAPPED)
    if versions := re.findall(rb"_MO_VERSION_(\d{1,6})", names):
        offer(stream, clues, {"version": max(map(int, versions))})
