"""The files of a bag, in a folder or packed. A packed bag is read where it is, and nothing of it is written out."""

import lzma
import os
import posixpath
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import IO

from efw.batch.containers import MAX_MEMBERS
from efw.batch.folders import folder_entries
from efw.errors import EfwError, InputError
from efw.objects.containers.archives import name_in_zip
from efw.parsing.inputs import readable, unreadable
from efw.parsing.packed import entries_in_zip, open_in_zip, open_tar
from efw.services.bags import DECLARATION, MANIFEST
from efw.services.checksums import checksums_of

# zipfile answers a password, or a method that it lacks, with a RuntimeError.
_DAMAGE = (
    zipfile.BadZipFile,
    tarfile.TarError,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
)


class Folder:
    def __init__(self, path: Path) -> None:
        self.prefix = os.path.join(path, "")
        entries = folder_entries(str(path), every_file=True, whole=True)
        named = {entry.name.removeprefix(self.prefix).replace(os.sep, "/"): entry for entry in entries}
        self.sizes = {name: entry.size for name, entry in named.items()}
        self.errors = {name: each.locator for name, each in named.items() if isinstance(each.locator, EfwError)}
        """Why a file cannot be read, such as a link that leads out of the bag."""

    def read(self, name: str) -> bytes:
        if name in self.errors:
            raise self.errors[name]
        readable(path := Path(self.prefix + name))
        try:
            return path.read_bytes()
        except OSError as error:
            raise unreadable(path, error) from error


class Packed:
    """The bag is at the top of a ZIP or tar, or in a folder there."""

    def __init__(self, path: Path, stack: ExitStack) -> None:
        readable(path)
        found: dict[str, tuple[int, Callable[[], IO[bytes] | None]]] = {}
        with _reading(str(path)):
            for name, size, opener in (_in_zip if path.suffix.lower() == ".zip" else _in_tar)(path, stack):
                found[posixpath.normpath(name)] = size, opener
        marks = (posixpath.split(name) for name in found if name.count("/") < 2)
        tops = {folder for folder, name in marks if name == DECLARATION or MANIFEST.fullmatch(name)}
        if len(tops) != 1 and "" not in tops:
            message = f"{path} holds {'several bags' if tops else 'no bag'}."
            raise InputError("bad-manifest", message, "Unpack it, and name a bag or a manifest.")
        top = posixpath.join(min(tops), "")
        self.prefix = f"{path}#{top}"
        self._files = {name.removeprefix(top): each for name, each in found.items() if name.startswith(top)}
        self.sizes = {name: size for name, (size, _) in self._files.items()}
        """In the archive's order, in which a compressed tar must be read."""

    @contextmanager
    def _opened(self, name: str) -> Iterator[IO[bytes]]:
        with _reading(self.prefix + name):
            stream = self._files[name][1]()
            assert stream
            with stream:
                yield stream

    def read(self, name: str) -> bytes:
        with self._opened(name) as stream:
            return stream.read(self.sizes[name])

    def checksums(self, name: str, algorithms: Sequence[str]) -> dict[str, str]:
        with self._opened(name) as stream:
            return checksums_of(stream, algorithms)


_Packed = Iterator[tuple[str, int, Callable[[], IO[bytes] | None]]]


def _require_few(count: int, path: Path) -> None:
    if count > MAX_MEMBERS:
        raise InputError("archive-too-large", f"{path} has over {MAX_MEMBERS:,} files and folders.", "Unpack it.")


def _in_zip(path: Path, stack: ExitStack) -> _Packed:
    _require_few(entries_in_zip(path, MAX_MEMBERS), path)
    archive = stack.enter_context(zipfile.ZipFile(path))
    for info in archive.infolist():
        if not (name := name_in_zip(info)).endswith("/"):
            yield name, info.file_size, partial(open_in_zip, archive, info)


def _in_tar(path: Path, stack: ExitStack) -> _Packed:
    archive = stack.enter_context(open_tar(path))
    files: dict[str, tarfile.TarInfo] = {}
    for count, info in enumerate(archive, 1):
        _require_few(count, path)
        if content := (info if info.isfile() else files.get(info.linkname) if info.islnk() else None):
            files[info.name] = content
            yield info.name, content.size, partial(archive.extractfile, content)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        cause = str(error).partition("\n")[0].rstrip(":.")
        raise InputError("unreadable", f"{name} cannot be read: {cause}.", "Look for another copy.") from error
