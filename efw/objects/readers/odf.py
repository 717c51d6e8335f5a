"""meta.xml of an OpenDocument package."""

from typing import BinaryIO
from zipfile import ZipFile

from efw.objects.readers import Clues, opened
from efw.objects.readers.markup import HEAD_BYTES, decoded, value_of
from efw.objects.readers.zip import part


def read(stream: BinaryIO, clues: Clues) -> None:
    head = stream.read(2)
    if head != b"PK":
        meta = decoded(head + stream.read(HEAD_BYTES))
    else:
        package = opened(stream, ZipFile)
        if "encryption-data" in part(package, "META-INF/manifest.xml"):
            clues.warnings.append("The file is encrypted, and needs a password.")
        meta = part(package, "meta.xml")
    clues.creator(value_of(meta, "generator"))
    clues.date("last saved, in meta.xml", value_of(meta, "dc:date"))
    clues.date("created, in meta.xml", value_of(meta, "creation-date"))
