"""The document properties of an Office Open XML package."""

from typing import BinaryIO
from zipfile import ZipFile

from efw.objects.readers import Clues, as_text, opened
from efw.objects.readers.declared import offer
from efw.objects.readers.markup import value_of
from efw.objects.readers.zip import part


def read(stream: BinaryIO, clues: Clues) -> None:
    package = opened(stream, ZipFile)
    core = part(package, "docProps/core.xml")
    clues.date("last saved, in the document properties", value_of(core, "modified"))
    clues.date("created, in the document properties", value_of(core, "created"))
    extended = part(package, "docProps/app.xml")
    name, version = value_of(extended, "Application") or "", value_of(extended, "AppVersion")
    # A program that puts its version in its name gives another's number as AppVersion.
    if name and version and not any(letter.isdigit() for letter in name):
        name = f"{name} {version.partition('.')[0]}.0"
    offer(stream, clues, {"application": as_text(name), "packed_by": as_text(_packing(package))}, otherwise=name)


def _packing(package: ZipFile) -> str:
    """The versions of ZIP and the years with which the styles and the theme were packed."""
    styles = [entry for entry in package.infolist() if "/theme/" in entry.filename or "/styles." in entry.filename]
    return " ".join(sorted({f"{entry.create_version}/{entry.date_time[0]}" for entry in styles}))
