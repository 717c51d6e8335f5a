"""Work folders and writing by rename, so that no fault leaves half a file, and why a file cannot be written."""

import errno
import hashlib
import os
import shutil
import stat
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from efw.errors import HostError, InputError
from efw.host import places

_PREFIX = ".efw-work-"
# A folder exists for a moment before it is locked.
_UNLOCKED_SECONDS = 60
# File systems refuse a write somewhat before their last block is taken.
_FULL_BYTES = 1024**2
_FICLONE = 0x40049409
_ZEROS = bytes(256 * 1024)


class UnwritableError(OSError):
    """The fault is that of the folder in `filename`, and not of whatever was being read."""


@contextmanager
def locked_folder(parent: Path) -> Iterator[Path]:
    """Yield an empty folder inside `parent`. It is locked while this process lives, so that `sweep` spares it."""
    import tempfile

    try:
        parent.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent))
    except OSError as error:
        cause = "part of that path is a file" if isinstance(error, FileExistsError) else error.strerror
        raise UnwritableError(error.errno, cause, str(parent)) from error
    try:
        with (folder / "lock.new").open("w") as lock:
            if has_locks():
                _try_lock(lock.fileno())
                (folder / "lock.new").rename(folder / "lock")
            (folder / "files").mkdir()
            yield folder / "files"
    except OSError as error:
        if is_disk_full(error) and not isinstance(error, UnwritableError):
            raise UnwritableError(error.errno, error.strerror, str(parent)) from error
        raise
    finally:
        remove_tree(folder)


def is_locked_folder(name: str) -> bool:
    return name.startswith(_PREFIX)


def sweep(parent: Path) -> None:
    """Remove the locked folders whose process has died."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if folder.is_symlink() or not has_locks() or folder.stat().st_uid != os.geteuid():
                continue
            if (folder / "lock").exists():
                with (folder / "lock").open("r+") as lock:
                    if _try_lock(lock.fileno()):
                        remove_tree(folder)
            elif time.time() - folder.stat().st_mtime > _UNLOCKED_SECONDS:
                remove_tree(folder)


@cache
def has_locks() -> bool:
    """Windows has no fcntl."""
    return find_spec("fcntl") is not None


def _try_lock(descriptor: int) -> bool:
    import fcntl

    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def remove_tree(folder: Path) -> None:
    """Remove a folder, whatever permissions a guest left inside it."""
    shutil.rmtree(folder, ignore_errors=True)
    for parent, names, _ in os.walk(folder):
        for path in (os.path.join(parent, name) for name in names):
            with suppress(OSError):
                if not os.path.islink(path):
                    os.chmod(path, stat.S_IRWXU)
    shutil.rmtree(folder, ignore_errors=True)


@lru_cache
def _sweep_once(folder: Path, minute: float) -> None:
    """Listing a folder for each file that is written to it would take quadratic time."""
    sweep(folder)


@contextmanager
def draft_in(folder: Path) -> Iterator[Path]:
    """Yield a free path on the disk of `folder`. Whatever is still there when the block ends is removed."""
    _sweep_once(folder, time.monotonic() // 60)
    with locked_folder(folder) as drafts:
        yield drafts / "draft"


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a free path beside `target`. What the block puts there becomes `target` if it ends well."""
    with draft_in(target.parent) as draft:
        yield draft
        os.replace(draft, target)


def write_file(target: Path, content: bytes | str | Iterable[bytes]) -> None:
    with replacing(target) as draft, draft.open("wb") as stream:
        content = content.encode() if isinstance(content, str) else content
        stream.writelines([content] if isinstance(content, bytes | bytearray) else content)
        stream.flush()
        os.fsync(stream.fileno())


def require_apart(output: Path, originals: Iterable[Path]) -> None:
    if output.is_dir():
        raise InputError("not-a-file", f"{output} is a folder.", "Name a file to write.")
    if output.exists() and any(os.path.exists(path) and output.samefile(path) for path in originals):
        raise InputError("would-overwrite", f"{output} is an original, which efw never changes.", "Name another file.")


def require_new_folder(folder: Path) -> None:
    """Refuse a destination whose content would be lost."""
    sweep(folder)
    if os.path.lexists(folder) and not (folder.is_dir() and not any(folder.iterdir())):
        raise InputError("folder-not-empty", f"{folder} already holds something.", "Name a new or empty folder.")


@contextmanager
def new_folder(target: Path) -> Iterator[Path]:
    """Yield a draft folder whose content becomes that of `target`, which must be absent or empty."""
    require_new_folder(target)
    if not target.is_dir():
        with replacing(target) as draft:
            draft.mkdir()
            yield draft
        return
    # An existing folder may be a mount point or a shell's working folder, so it is filled and not replaced.
    with draft_in(target) as draft:
        draft.mkdir()
        yield draft
        for entry in list(draft.iterdir()):
            entry.rename(target / entry.name)


def is_disk_full(error: BaseException) -> bool:
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)


def disk_full(place: object = None) -> HostError:
    message = f"The disk that holds {place} is full." if place else "The disk is full."
    return HostError("disk-full", message, "Make room there, and give the same command again.")


def require_room(folder: Path, last_words: str = "") -> None:
    """For after another program has written in `folder`: not all of them say why they stopped, or that they did."""
    usage = shutil.disk_usage(folder)
    # Root may also use the blocks that are reserved for it.
    free = usage.total - usage.used if hasattr(os, "geteuid") and os.geteuid() == 0 else usage.free
    if (usage.total and free < _FULL_BYTES) or os.strerror(errno.ENOSPC) in last_words:
        raise disk_full(str(folder).partition(os.sep + _PREFIX)[0])


def system_error(error: OSError, written_in: Path | None = None) -> HostError:
    """An error in writing to an open file names no place, so the caller may."""
    place = error.filename2 or error.filename
    if is_disk_full(error):
        return disk_full(place or written_in)
    if isinstance(error, UnwritableError):
        message = f"Nothing can be written in {place}: {error.strerror}."
        return HostError("system-error", message, "Check its permissions, or name another place.")
    message = f"{error.strerror or error}{f' ({place})' if place else ''}."
    return HostError("system-error", message, "Check free space and permissions.")


def copy_file(source: Path, target: Path) -> None:
    """A private, writable copy. It shares blocks where the file system can, and otherwise leaves holes for zeros."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with source.open("rb") as reading, target.open("wb") as writing:
        if sys.platform == "linux" and has_locks():
            import fcntl

            with suppress(OSError):
                fcntl.ioctl(writing, _FICLONE, reading.fileno())
                return
        while block := reading.read(len(_ZEROS)):
            if block == _ZEROS:
                writing.seek(len(block), os.SEEK_CUR)
            else:
                writing.write(block)
        writing.truncate()


def link_or_copy(source: Path, target: Path) -> None:
    """For reading only. Windows lets few users make links."""
    try:
        target.symlink_to(source)
    except OSError:
        copy_file(source, target)


def checksum(path: Path, algorithm: str = "sha256") -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, algorithm).hexdigest()


def work_folder(parent: Path | None = None) -> AbstractContextManager[Path]:
    parent = parent or work_parent()
    sweep(parent)
    return locked_folder(parent)


def temporary_folder() -> Path:
    """The system's. Its module is imported late, since a plan seldom needs it."""
    import tempfile

    return Path(tempfile.gettempdir())


def work_parent() -> Path:
    """Beside the image store where possible: disks are large, and /tmp is often memory."""
    folder = places.cache_folder() / "work"
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder.resolve() if os.access(folder, os.W_OK | os.X_OK) else temporary_folder()
