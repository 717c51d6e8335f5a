"""The dates of a ZIP's members."""

from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from efw.objects.readers import Clues, opened
from efw.objects.readers.markup import HEAD_BYTES, decoded


def read(stream: BinaryIO, clues: Clues) -> None:
    entries = opened(stream, ZipFile).infolist()
    days = {entry.date_time[:3] for entry in entries if not entry.filename.endswith("/")}
    for day in sorted(days, reverse=True)[:5]:
        clues.date("of a member of the archive", "{:04}-{:02}-{:02}".format(*day))


def part(package: ZipFile, name: str) -> str:
    """The start of a member, as text. Only deflate can be told to stop early, and packages use nothing else."""
    entry = package.NameToInfo.get(name)
    if not entry or entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        return ""
    with package.open(entry) as stream:
        return decoded(stream.read(HEAD_BYTES))
