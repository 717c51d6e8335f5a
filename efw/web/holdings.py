"""All that a server may read: its collections, and what has been uploaded to it."""

import os
import secrets
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from efw.errors import InputError, RefusalError
from efw.host.files import remove_tree
from efw.objects.members import MAX_DEPTH, MAX_MEMBERS, natural_order, split_address
from efw.parsing.inputs import readable

MAX_UPLOADS = 1000
# All uploads together may be this many times the largest.
ROOM_FACTOR = 10
_NAME_BYTES = 255
_PATH_BYTES = 2048
_MOST_MARKS = 100


@dataclass(frozen=True)
class Collections:
    roots: Mapping[str, Path] = field(default_factory=dict)

    @classmethod
    def of(cls, given: Sequence[str]) -> "Collections":
        """Each is NAME=FOLDER, or a folder that goes by its own name."""
        roots: dict[str, Path] = {}
        for text in given:
            name, _, folder = ("", "", text) if os.path.isdir(text) or "=" not in text else text.partition("=")
            root = Path(os.path.realpath(folder))
            readable(root)
            name = name or Path(os.path.abspath(folder)).name
            if not root.is_dir() or name in (*roots, "", ".", "..") or "/" in name:
                message = f'"{text}" is not a folder with a name of its own.'
                raise InputError("bad-collection", message, "Write --collection NAME=FOLDER.")
            roots[name] = root
        return cls(roots)

    def find(self, address: str) -> Path:
        """`address` is a collection's name and a path inside it, which may go on with # into a container.

        What is outside and what is absent look alike.
        """
        for at in [len(address), *(at for at in reversed(range(len(address))) if address[at] == "#")][:_MOST_MARKS]:
            if (path := self._real(address[:at])) and (at == len(address) or path.is_file()) and "\0" not in address:
                return in_container(path, address[at + 1 :]) if address[at:] else path
        raise InputError("not-found", f'No collection holds "{address}".', "Check the link.")

    def _real(self, address: str) -> Path | None:
        name, *parts = [part for part in address.split("/") if part] or [""]
        if name in self.roots and ".." not in parts and "\0" not in address:
            path = self.roots[name].joinpath(*parts)
            if os.path.exists(path) and all(self._holds(name, each) for each in (path, path.parent)[: len(parts)]):
                return path
        return None

    def _holds(self, name: str, path: Path) -> bool:
        return path.resolve().is_relative_to(self.roots[name])

    def listing(self, address: str) -> list[tuple[str, int | None]]:
        """The names in a folder with their sizes: folders first, which have none."""
        folder, name = self.find(address), address.strip("/").partition("/")[0]
        readable(folder)
        paths = [path for path in folder.iterdir() if os.path.exists(path) and self._holds(name, path)]
        found = [(path.name, None if path.is_dir() else path.stat().st_size) for path in paths if path.name[0] != "."]
        return sorted(found, key=lambda entry: (entry[1] is not None, natural_order(entry[0])))


def in_container(path: Path, inner: str) -> Path:
    """The name must mean that member, and never some real file, which may be a link to anywhere."""
    whole = Path(f"{path}#{inner}")
    if "\0" in inner or ".." in inner.split("/") or (split_address(whole) or [None])[0] != str(path):
        raise InputError("not-found", f'{path.name} has no member "{inner}".', "Check the link.")
    return whole


class Upload:
    """Files under the names that their sender gave them."""

    def __init__(self, folder: Path) -> None:
        self.id = secrets.token_urlsafe(24)
        self.folder = folder / self.id
        self.paths: list[Path] = []
        """The files and folders at the top."""
        self.documents: dict[str, Path] = {}
        """What came with the object, such as its metadata."""
        self.names: list[str] = []
        self.size = 0
        self.used = time.monotonic()
        self.users = 0
        self.kept = False
        self._shelf = self._files = 0
        self._tops: set[Path] = set()

    def place(self, name: str, role: str = "file") -> Path:
        """Where to write a file. One whose role is "beside" lies next to the object without being named."""
        parts = name.split("/")
        if len(parts) > MAX_DEPTH or not all(map(_is_plain, parts)) or len(os.fsencode(name)) > _PATH_BYTES:
            remedy = (
                f"Send a relative path without dots for a name, within {MAX_DEPTH} parts and {_PATH_BYTES:,} bytes."
            )
            raise InputError("bad-name", f'"{name[:300]}" cannot be the name of an uploaded file.', remedy)
        # The first document of each kind comes on top.
        self._files += role in ("file", "beside", *self.documents)
        if self._files > MAX_MEMBERS:
            raise InputError("too-many-files", f"An upload holds at most {MAX_MEMBERS:,} files.", "Send a ZIP.")
        if role not in ("file", "beside"):
            path = self.documents[role] = self.folder / role / parts[-1]
        else:
            path = self.folder.joinpath(str(self._shelf), *parts)
            # Files of one name from different folders can be one object.
            if os.path.exists(path) or any(map(os.path.isfile, path.parents)):
                self._shelf += 1
                path = self.folder.joinpath(str(self._shelf), *parts)
            if role == "file" and (top := self.folder / str(self._shelf) / parts[0]) not in self._tops:
                self._tops.add(top)
                self.paths.append(top)
            self.names.append(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    @property
    def places(self) -> dict[str, str]:
        shelves = [*map(str, range(self._shelf + 1)), *self.documents]
        return {f"{self.folder / shelf}/": "" for shelf in shelves}


def _is_plain(part: str) -> bool:
    return part not in ("", ".", "..") and "\0" not in part and len(os.fsencode(part)) <= _NAME_BYTES


class Uploads:
    """An upload is removed when its last user is done, unless it is kept; then when it has been idle for too long."""

    def __init__(self, folder: Path, max_bytes: int) -> None:
        self._folder = folder
        self._room = max_bytes * ROOM_FACTOR
        self._all: dict[str, Upload] = {}
        self._lock = threading.Lock()

    @contextmanager
    def using(self, id: str | None = None) -> Iterator[Upload]:
        """Without an id, a new one."""
        with self._lock:
            upload = self._new() if id is None else self._all.get(id)
            if not upload:
                raise InputError("unknown-object", "The server does not have that upload any more.", "Send it again.")
            upload.users += 1
        try:
            yield upload
        finally:
            with self._lock:
                upload.users -= 1
                upload.used = time.monotonic()
            self.sweep()

    def _new(self) -> Upload:
        if len(self._all) >= MAX_UPLOADS:
            raise self._full()
        upload = Upload(self._folder)
        self._all[upload.id] = upload
        return upload

    def count(self, upload: Upload, size: int) -> None:
        """Before that many more bytes are written."""
        with self._lock:
            if sum(each.size for each in self._all.values()) + size > self._room:
                raise self._full()
            upload.size += size

    def _full(self) -> RefusalError:
        message = f"The server holds as much as it may: {MAX_UPLOADS:,} uploads, or {self._room:,} bytes."
        return RefusalError("uploads-full", message, "Try again later.")

    def sweep(self, idle_seconds: float = float("inf")) -> None:
        with self._lock:
            unused = [each for each in self._all.values() if not each.users]
            gone = [each for each in unused if not each.kept or time.monotonic() - each.used > idle_seconds]
            for upload in gone:
                del self._all[upload.id]
        for upload in gone:
            remove_tree(upload.folder)


def without_places(data: Any, places: Mapping[str, str]) -> Any:
    """A result in which the server's own folders go by the names that its clients know."""
    if not places:
        return data
    # There may be as many places as files, so they are looked up, and not tried one by one.
    lengths = sorted({len(place) for place in places}, reverse=True)
    start = os.path.commonprefix(list(places))  # noqa: RUF071

    def renamed(text: str) -> str:
        pieces, done, at = [], 0, 0
        while (at := text.find(start, at)) >= 0:
            if place := next((text[at : at + size] for size in lengths if text[at : at + size] in places), None):
                pieces += [text[done:at], places[place]]
                done = at + len(place)
            at = max(done, at + 1)
        return "".join([*pieces, text[done:]])

    def shown(data: Any) -> Any:
        if isinstance(data, dict):
            return {key: shown(value) for key, value in data.items()}
        if isinstance(data, list | tuple):
            return [shown(item) for item in data]
        return renamed(data) if isinstance(data, str) and "/" in data else data

    return shown(data)
