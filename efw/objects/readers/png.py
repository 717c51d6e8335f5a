"""The text, time and EXIF chunks of a PNG."""

import io
import os
import re
import struct
import zlib
from typing import BinaryIO

from efw.objects.readers import Clues
from efw.objects.readers.exif import read_tags
from efw.objects.readers.markup import HEAD_BYTES, read_xmp

_MAX_CHUNKS = 1000
_KEYS = (b"Software\0", b"Comment\0", b"Creation Time\0", b"XML:com.adobe.xmp\0")
# Of those that are wanted. A small one may unpack to a great deal.
_MAX_PARSED = 16


def read(stream: BinaryIO, clues: Clues) -> None:
    stream.seek(8)
    left = _MAX_PARSED
    for _ in range(_MAX_CHUNKS):
        if not left or len(header := stream.read(8)) < 8:
            return
        length, kind = struct.unpack(">I4s", header)
        wanted = kind in (b"tEXt", b"zTXt", b"iTXt", b"tIME", b"eXIf")
        data = stream.read(min(length, HEAD_BYTES)) if wanted else b""
        stream.seek(length - len(data) + 4, os.SEEK_CUR)
        if kind == b"tIME":
            clues.date("PNG tIME", "{:04}-{:02}-{:02}".format(*struct.unpack_from(">HBB", data)))
        elif kind == b"eXIf":
            read_tags(io.BytesIO(data), clues)
            left -= 1
        elif data.startswith(_KEYS):
            _text(kind, data, clues)
            left -= 1


def _text(kind: bytes, data: bytes, clues: Clues) -> None:
    key, _, value = data.partition(b"\0")
    packed = kind == b"zTXt" or (kind == b"iTXt" and value[:1] == b"\1")
    value = value[2:].split(b"\0", 2)[-1] if kind == b"iTXt" else value[packed:]
    value = zlib.decompressobj().decompress(value, HEAD_BYTES) if packed else value
    if key == b"Software":
        clues.creator(value)
    elif key == b"Comment":
        clues.creator((signed := re.match(rb"Created with (?:The )?(.+)", value)) and signed[1])
    elif key == b"Creation Time":
        clues.date("PNG Creation Time", value)
    else:
        read_xmp(value, clues)
