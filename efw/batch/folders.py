"""Files and folders as a source."""

import os
import stat
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from efw.batch.units import Entry, Fetch
from efw.errors import InputError
from efw.host.files import is_locked_folder
from efw.objects.members import Member
from efw.parsing.inputs import readable, unreadable

MAX_DEPTH = 100


class LocalFiles:
    @contextmanager
    def opened(self, entries: Sequence[Entry]) -> Iterator[Fetch]:
        yield _fetch


def _fetch(entry: Entry, new_path: Callable[[], Path]) -> Member:
    path = Path(entry.locator)
    readable(path)
    return Member(entry.name, path, entry.size, entry.modified, Path(entry.fork) if entry.fork else None)


def file_entry(name: str) -> Entry:
    status, path = readable(Path(name)), os.path.abspath(name)
    fork = os.path.join(os.path.dirname(path), "._" + os.path.basename(path))
    return Entry(name, status.st_size, status.st_mtime, path, _plain(fork))


def folder_entries(name: str, *, every_file: bool = False, whole: bool = False) -> list[Entry]:
    return list(walk_folder(name, every_file=every_file, whole=whole))


def walk_folder(name: str, *, every_file: bool = False, whole: bool = False) -> Iterator[Entry]:
    """An AppleDouble file counts as part of the file beside it, and of a bag only the payload is the collection.

    `every_file` leaves out nothing but the tag files of the folder that is named, and with `whole` not even those.
    """
    root = os.path.realpath(name)
    is_payload = os.path.basename(root) == "data" and os.path.exists(os.path.join(os.path.dirname(root), "bagit.txt"))
    bags_to = MAX_DEPTH if not every_file else -1 if whole or is_payload else 0
    forks = []
    for entry in _walk(name.rstrip("/" + os.sep) + os.sep, root, root, 0, bags_to):
        yield entry
        if every_file and entry.fork:
            forks.append(os.path.join(os.path.dirname(entry.name), os.path.basename(entry.fork)))
    yield from map(file_entry, forks)


def _walk(shown: str, folder: str, root: str, depth: int, bags_to: int) -> Iterator[Entry]:
    """`bags_to` is the depth down to which a bag stands for its payload."""
    try:
        # The names alone, since one folder may hold the whole collection.
        found = sorted(os.listdir(folder))
    except OSError as error:
        yield Entry(shown, locator=unreadable(Path(shown), error))
        return
    if depth > MAX_DEPTH:
        yield Entry(shown, locator=InputError("too-deep", f"It is over {MAX_DEPTH} folders deep.", "Name it itself."))
        return
    forked = {name[2:] for name in found if name.startswith("._") and _is_among(name[2:], found)}
    is_bag = depth <= bags_to and _is_among("bagit.txt", found) and _is_among("data", found)
    prefix = os.path.join(folder, "")
    for name in ["data"] if is_bag else found:
        if (name.startswith("._") and name[2:] in forked) or is_locked_folder(name):
            continue
        try:
            status = os.lstat(path := prefix + name)
            if stat.S_ISDIR(status.st_mode):
                yield from _walk(shown + name + os.sep, path, root, depth + 1, bags_to)
                continue
            if stat.S_ISLNK(status.st_mode):
                status = os.stat(path)
                if not Path(path).resolve().is_relative_to(root):
                    message = f"{shown}{name} is a link out of the folder, which is not followed."
                    yield Entry(shown + name, locator=InputError("link-out", message, "Name its target as a source."))
                    continue
            if not stat.S_ISDIR(status.st_mode):
                fork = _plain(f"{prefix}._{name}") if name in forked else None
                yield Entry(shown + name, status.st_size, status.st_mtime, path, fork)
        except OSError as error:
            yield Entry(shown + name, locator=unreadable(Path(shown + name), error))


def _is_among(name: str, ordered: list[str]) -> bool:
    place = bisect_left(ordered, name)
    return ordered[place : place + 1] == [name]


def _plain(path: str) -> str | None:
    return path if os.path.isfile(path) and not os.path.islink(path) else None
