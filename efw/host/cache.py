"""Disposable results on disk. A damaged, foreign or unwritable cache only ever costs time."""

import io
import marshal
import os
import pickle
import weakref
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import IO, Any, TypeVar, cast

from efw.host import ahead, places
from efw.host.files import replacing
from efw.host.shelf import Read, Shelf

T = TypeVar("T")

MAX_FILES = 200

# By path. A server loads the index for each request, and all of them share one open file.
_held: "weakref.WeakValueDictionary[str, _Held]" = weakref.WeakValueDictionary()


def digest(data: bytes) -> str:
    return blake2b(data, digest_size=16).hexdigest()


def remember(name: str, key: str, compute: Callable[[], T]) -> T:
    """What `compute` gave when it was last called under `name` with this `key`. It may hold shelves."""
    found = load(name, key, compute)
    if found is None:
        found = compute()
        save(name, key, found)
    return cast("T", found)


def last_key(name: str) -> str | None:
    """The key that was last saved under `name`, if it is a digest."""
    with suppress(OSError, ValueError), _path(name).open("rb") as stream:
        stamp, key = stream.readline(200).decode().split()
        return key if stamp == code_stamp() else None
    return None


def load(name: str, key: str, compute: Callable[[], object] | None = None) -> Any:
    """Without `compute`, it cannot give a value that holds a shelf, whose damage shows only later."""
    try:
        with _path(name).open("rb") as stream:
            # Unpickling runs code, so only the user's own files are trusted.
            if hasattr(os, "geteuid") and os.fstat(stream.fileno()).st_uid != os.geteuid():
                return None
            if stream.readline(200) != _heading(key):
                return None
            checksum, size = stream.read(4), int.from_bytes(stream.read(8))
            body = stream.read(min(size, os.fstat(stream.fileno()).st_size))
            if checksum != zlib.crc32(body).to_bytes(4):
                return None
            unpickler = _Unpickler(io.BytesIO(body))
            if compute:
                unpickler.rest = cache(lambda: _rest_of(stream))
                unpickler.remade = cache(lambda: save(name, key, compute()))
            found = unpickler.load()
    except Exception:  # It may also be made of classes that efw, or a library, no longer has.
        return None
    # The oldest files are dropped first, and this one is in use.
    with suppress(OSError):
        os.utime(_path(name))
    return found


def save(name: str, key: str, value: object) -> list[Shelf]:
    """Returns the shelves in it. Their pages follow the rest, and are not read with it."""
    pickler = _Pickler(written := io.BytesIO())
    pickler.dump(value)
    body, path = written.getvalue(), _path(name)
    with suppress(OSError):
        with replacing(path) as draft, draft.open("wb") as stream:
            stream.writelines(
                [_heading(key), zlib.crc32(body).to_bytes(4), len(body).to_bytes(8), body, *pickler.pages]
            )
        for old in sorted(path.parent.iterdir(), key=os.path.getmtime)[:-MAX_FILES]:
            old.unlink()
    return pickler.shelves


class _Pickler(pickle.Pickler):
    def __init__(self, stream: IO[bytes]) -> None:
        super().__init__(stream, pickle.HIGHEST_PROTOCOL)
        self.shelves: list[Shelf] = []
        self.pages: list[bytes] = []

    def reducer_override(self, value: object) -> Any:
        if not isinstance(value, Shelf):
            return NotImplemented
        (contents, pages), start = value.whole(), sum(map(len, self.pages))
        self.shelves.append(value)
        self.pages.append(pages)
        return Shelf, (len(self.shelves) - 1, contents, start)


class _Unpickler(pickle.Unpickler):
    rest: Callable[[], Read]
    remade: Callable[[], list[Shelf]]

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) != (Shelf.__module__, Shelf.__name__):
            return super().find_class(module, name)
        read, remade = self.rest(), self.remade
        return lambda number, contents, start: Shelf(
            contents, lambda offset, size: read(start + offset, size), lambda: remade()[number]
        )


def _rest_of(stream: IO[bytes]) -> Read:
    """It outlasts the stream and the file's name. Windows could not replace a file that stayed open."""
    if not hasattr(os, "pread"):
        rest = stream.read()
        return lambda start, size: rest[start : start + size]
    first, file, held = stream.tell(), os.fstat(stream.fileno()), _held.get(stream.name)
    if not (held and os.path.samestat(file, os.fstat(held.descriptor))):
        held = _held[stream.name] = _Held(os.dup(stream.fileno()))
    return lambda start, size: held.read(first + start, size)


class _Held:
    def __init__(self, descriptor: int) -> None:
        self.descriptor = descriptor
        weakref.finalize(self, os.close, descriptor).atexit = False

    def read(self, start: int, size: int) -> bytes:
        try:
            return os.pread(self.descriptor, size, start)
        except OSError:
            return b""


def _path(name: str) -> Path:
    return places.cache_folder() / "index" / digest(os.fsencode(name))


def _heading(key: str) -> bytes:
    return f"{code_stamp()} {key if len(key) == 32 and key.isalnum() else digest(key.encode())}\n".encode()


@cache
def code_stamp() -> str:
    """Changes with efw's own source, whose classes the cached values are made of."""
    return ahead.result("code", _source_stamp)


def _source_stamp() -> str:
    stamps, folders = [], [str(places.PACKAGE)]
    for folder in folders:
        with os.scandir(folder) as entries:
            for entry in entries:
                if not entry.is_dir():
                    stamps.append((entry.path, (status := entry.stat()).st_mtime_ns, status.st_size))
                elif entry.name not in ("builtin", "__pycache__"):
                    folders.append(entry.path)
    return digest(marshal.dumps(sorted(stamps), 2))
