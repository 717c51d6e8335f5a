"""Finding the record files of a catalogue, with a stamp that changes whenever one does."""

import marshal
import os
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from operator import attrgetter
from pathlib import Path

from efw.catalogue.folders import FOLDERS
from efw.errors import InputError
from efw.host.cache import digest
from efw.parsing.inputs import readable, unreadable

SUFFIXES = (".yaml", ".yml", ".xml", ".json")
MANIFEST = "catalogue"
MAX_FOLDER_DEPTH = 12
# File times tick coarsely, so a second edit within this time could leave them unchanged.
UNSETTLED_SECONDS = 2
HALVES = (0, 1)
_PASSED_OVER = ".~#"
_NOT_RECORDS = ("probes", "overlay")

# The kind, the path, and the stamp. A plain tuple, since a large catalogue makes tens of thousands on every run.
Found = tuple[str, str, tuple[int, ...]]


def scan(root: Path, half: int | None = None) -> list[Found]:
    """Each of the `HALVES` has every other file and sub-folder of each kind's folder."""
    readable(root)
    if not root.is_dir():
        raise InputError("not-a-catalogue", f"{root} is a file, not a catalogue.", "Name the catalogue's folder.")
    found: list[Found] = []
    settled = time.time_ns() - UNSETTLED_SECONDS * 10**9
    share = slice(None) if half is None else slice(half, None, len(HALVES))
    _walk(str(root), MANIFEST, found, settled, MANIFEST, 0, share)
    for kind, folder in FOLDERS.items():
        _walk(str(root / folder), kind, found, settled, "ranking" if kind == "ranking" else None, 0, share)
    return found


def stamp(root: Path, half: int) -> str:
    # Version 2 of marshal writes equal values as equal bytes.
    return digest(marshal.dumps(scan(root, half), 2))


def record_id(kind: str, path: str) -> str:
    folder, name = os.path.split(path)
    stem = os.path.splitext(name)[0]
    return os.path.basename(folder) if kind == "emulator" and stem.lower() == "emulator" else stem


def is_passed_over(name: str) -> bool:
    """Hidden files, and editors' locks and auto-saves."""
    return name[0] in _PASSED_OVER or name.endswith("~") or name in _NOT_RECORDS


def _walk(folder: str, kind: str, found: list[Found], settled: int, only: str | None, depth: int, share: slice) -> None:
    with _listed(folder) as entries:
        if depth > MAX_FOLDER_DEPTH:
            message = f"{folder} is more than {MAX_FOLDER_DEPTH} folders deep."
            raise InputError("too-deep", message, "Flatten the folders, or remove a link that leads in a circle.")
        # The rest of an emulator's own folder is its templates and its program, which may have XML files of its own.
        if kind == "emulator" and depth and any(entry.name.lower().startswith("emulator.") for entry in entries):
            only = "emulator"
        if only:
            entries = [entry for entry in entries if entry.name.lower().rpartition(".")[0] == only]
        prefix = os.path.join(folder, "")
        for entry in entries[share]:
            name = entry.name
            if entry.is_dir():
                if not is_passed_over(name):
                    _walk(prefix + name, kind, found, settled, only, depth + 1, slice(None))
            elif name[0] not in _PASSED_OVER and name.lower().endswith(SUFFIXES):
                try:
                    status = entry.stat()
                    marks: tuple[int, ...] = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
                    if marks[1] >= settled and entry.is_file():
                        with open(prefix + name, "rb") as stream:
                            marks += (zlib.crc32(stream.read(1 << 20)),)
                except OSError:
                    marks = ()
                found.append((kind, prefix + name, marks))


@contextmanager
def _listed(folder: str) -> Iterator[list[os.DirEntry[str]]]:
    """By name. The folder stays open where it can, which spares the system looking up each file's whole path."""
    place: str | int = folder
    try:
        try:
            if os.scandir in os.supports_fd and hasattr(os, "O_DIRECTORY"):
                place = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
            with os.scandir(place) as listing:
                entries = sorted(listing, key=attrgetter("name"))
        except (FileNotFoundError, NotADirectoryError):
            entries = []
        except OSError as error:
            raise unreadable(Path(folder), error) from error
        yield entries
    finally:
        if isinstance(place, int):
            os.close(place)
