"""The TIFF tags of a TIFF file, a JPEG or a Photoshop document."""

import io
import re
import struct
from typing import BinaryIO

from efw.objects.readers import Clues, as_text
from efw.objects.readers.markup import HEAD_BYTES, read_xmp

_MAKE, _MODEL, _SOFTWARE, _XMP, _EXIF = 271, 272, 305, 700, 34665
_TEXTS = (_MAKE, _MODEL, _SOFTWARE)
_DATES = {306: "TIFF DateTime", 36867: "EXIF DateTimeOriginal", 36868: "EXIF DateTimeDigitized"}
_WANTED = {*_TEXTS, *_DATES, _XMP, _EXIF}
_MAX_ENTRIES = 4096
_FURTHEST = 2**40
# Before EXIF, a program signed a JPEG in its comment segment.
_COMMENT = re.compile(rb"\xff\xfe(\0.)(?:File written by|Created with|Created by) (?:The )?", re.DOTALL)
# Photoshop's version resource: a number, a flag, and then the names of the writer and of the reader in wide text.
_VERSION_RESOURCE, _VERSION_BYTES = b"8BIM\x04\x21", 512
# A program's name starts with a word. A camera's firmware is a code or a bare version.
_BARE_VERSION = re.compile(r"(?:v|ver|version)?[\d. ]+", re.IGNORECASE)
_PROGRAM = re.compile(
    r"(?!(?:ver|version|firmware|camera|digital camera)\b)[a-z]-?[a-z]{2,}(?:[ .®(]|$)", re.IGNORECASE
)


def read(stream: BinaryIO, clues: Clues) -> None:
    start = stream.read(10)
    # Canon's first raw format also starts with a byte order, but has no tags.
    if start[:2] in (b"II", b"MM") and not start.endswith(b"HEAP"):
        read_tags(stream, clues)
        return
    stream.seek(0)
    head = stream.read(HEAD_BYTES)
    try:
        # JPEG marks the block with a name, and Photoshop with the number of a resource.
        for mark, skip in ((b"Exif\0\0", 6), (b"8BIM\x04\x22", 12)):
            if (at := head.find(mark)) >= 0:
                read_tags(io.BytesIO(head[at + skip :]), clues)
                break
    finally:
        if (at := head.find(b"<?xpacket begin")) >= 0:
            read_xmp(head[at : head.find(b"<?xpacket end", at)], clues)
        if comment := _COMMENT.search(head):
            signed = head[comment.end() : comment.start(1) + int.from_bytes(comment[1])]
            clues.creator(signed.decode("ascii", "ignore"))
        if (at := head.find(_VERSION_RESOURCE)) >= 0:
            # Other programs carry the resource over, so it says less where one has signed.
            clues.creator(_reader_name(head[at + 6 : at + _VERSION_BYTES]), inferred=bool(clues.creators))


def _reader_name(resource: bytes) -> str:
    at = (int.from_bytes(resource[:1]) + 2) // 2 * 2 + 9
    at += 4 + 2 * int.from_bytes(resource[at : at + 4])
    return resource[at + 4 : at + 4 + 2 * int.from_bytes(resource[at : at + 4])].decode("utf-16-be", "ignore")


def _is_firmware(tags: dict[int, bytes]) -> bool:
    make, model, software = (as_text(tags.get(tag)) for tag in _TEXTS)
    if not make:
        return _BARE_VERSION.fullmatch(software) is not None
    return not _PROGRAM.match(software) or (len(model) > 2 and model in software)


def read_tags(stream: BinaryIO, clues: Clues) -> None:
    stream.seek(0)
    header = stream.read(16)
    order = "<" if header.startswith(b"II") else ">"
    big = struct.unpack_from(f"{order}H", header, 2)[0] == 43
    word = "Q" if big else "I"
    tags = _directory(stream, order, word, struct.unpack_from(order + word, header, 8 if big else 4)[0])
    if not _is_firmware(tags):
        clues.creator(tags.get(_SOFTWARE))
    clues.date(_DATES[306], tags.get(306))
    if _XMP in tags:
        read_xmp(tags[_XMP], clues)
    if _EXIF in tags:
        inner = _directory(stream, order, word, struct.unpack_from(order + word, tags[_EXIF].ljust(8, b"\0"))[0])
        for tag in sorted(_DATES.keys() & inner.keys()):
            clues.date(_DATES[tag], inner[tag])


def _directory(stream: BinaryIO, order: str, word: str, offset: int) -> dict[int, bytes]:
    """The wanted tags, all of which are bytes or text but for the pointer to the EXIF directory."""
    width = struct.calcsize(order + word)
    entry, counter = struct.Struct(f"{order}HH{word}{width}s"), struct.Struct(order + ("Q" if word == "Q" else "H"))
    stream.seek(min(offset, _FURTHEST))
    table = stream.read(entry.size * min(counter.unpack(stream.read(counter.size))[0], _MAX_ENTRIES))
    entries = entry.iter_unpack(table[: len(table) // entry.size * entry.size])
    found = {}
    # A tag that is listed again and again is read once.
    for tag, (count, value) in {tag: rest for tag, _, *rest in entries if tag in _WANTED}.items():
        if tag == _EXIF or (count <= width and tag in _TEXTS):
            found[tag] = value
        elif count > width:
            stream.seek(min(struct.unpack(order + word, value)[0], _FURTHEST))
            found[tag] = stream.read(min(count, HEAD_BYTES))
    return found
