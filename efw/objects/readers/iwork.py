"""The kind of document in an iWork package of 2013 or later, and the last build that saved it."""

import io
import plistlib
import re
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from efw.objects.readers import Clues, as_text, opened
from efw.objects.readers.declared import offer
from efw.objects.readers.markup import HEAD_BYTES

_INDEX_BYTES = 8 * 1024 * 1024
# The first object's number, then its type. They come too early in the file to have been compressed.
_FIRST_TYPE = rb"\x08\x01\x12[\x80-\xff]?[\x00-\x7f]\x08([\x80-\xff]*[\x00-\x7f])"


def read(stream: BinaryIO, clues: Clues) -> None:
    package = opened(stream, ZipFile)
    history = _start_of(package, "Metadata/BuildVersionHistory.plist", HEAD_BYTES)
    if index := _start_of(package, "Index.zip", _INDEX_BYTES):
        package = ZipFile(io.BytesIO(index))
    if not (document := _start_of(package, "Index/Document.iwa", 32)):
        return
    found = re.search(_FIRST_TYPE, document)
    kind = sum((byte & 0x7F) << 7 * place for place, byte in enumerate(found[1])) if found else 0
    builds = plistlib.loads(history) if history else None
    # Lists may hold one another many times over, so nothing but a text is written out.
    build = builds[-1] if isinstance(builds, list) and builds and isinstance(builds[-1], str) else None
    offer(stream, clues, {"layout": kind, "members": " ".join(package.namelist()), "build": as_text(build)})


def _start_of(package: ZipFile, name: str, length: int) -> bytes:
    """Of a member that may lie in a folder."""
    entry = next((each for each in package.infolist() if f"/{each.filename}".endswith(f"/{name}")), None)
    if not entry or entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        return b""
    with package.open(entry) as member:
        return member.read(length)
