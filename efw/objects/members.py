"""The files that make up one object, whether it was named as a file, several files, a folder or an archive."""

import os
import re
import stat
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import field, replace
from pathlib import Path, PurePosixPath

from efw.errors import InputError
from efw.host.files import is_locked_folder
from efw.parsing.inputs import readable, unreadable
from efw.parsing.keyed import frozen

MAX_MEMBERS = 10_000
MAX_DEPTH = 32
MAX_UNPACKED_BYTES = 4 * 1024**3
CLUTTER = (".DS_Store", "Thumbs.db")


@frozen
class Member:
    name: str
    """Its path inside the object, with / between folders."""
    path: Path
    """Where its bytes can be read."""
    size: int
    modified: float
    fork: Path | None = None
    """Its AppleDouble file: the resource fork, and the type and creator codes."""
    archived: bool = False
    """Its date was recorded in an archive, so copying has not changed it."""
    inner: str | None = None
    """Its path in the container that holds it."""
    kind: str = ""
    """What stands for its extension, on a system that keeps that apart from the name."""
    file_system: str | None = None
    """That of the disk image which holds it."""
    origin: str | None = None
    """What its container says of where it comes from, such as a message's mail program."""
    neighbour: "Callable[[str], Member | None] | None" = field(default=None, compare=False, repr=False)
    """Gives another file of its container, by the path from its own folder."""

    @property
    def base_name(self) -> str:
        return (self.inner or self.name).rpartition("/")[2]

    @property
    def extension(self) -> str:
        return self.kind or os.path.splitext(self.base_name)[1][1:].lower()

    @property
    def plain_extension(self) -> str:
        """Its extension, if that is safe in the name of a copy."""
        return self.extension if re.fullmatch(r"[\w!#$%&()+=@^~-]{1,20}", self.extension, re.ASCII) else ""

    def beside(self, name: str) -> "Member | None":
        """The file at that path from its folder, in any letter case. None lies outside that folder."""
        if self.archived or ".." in name.split("/"):
            return self.neighbour(name) if self.neighbour else None
        path = folder = self.path.parent
        for part in name.split("/"):
            names = [part] if os.path.lexists(path / part) else sorted(os.listdir(path)) if path.is_dir() else []
            if not (found := next((each for each in names if folded(each) == folded(part)), None)):
                return None
            path /= found
        if not path.is_file() or not path.resolve().is_relative_to(folder.resolve()):
            return None
        return file_member(path, path.relative_to(folder).as_posix())


def natural_order(name: str) -> list[str | int]:
    """Sorts "Disk 2" before "Disk 11"."""
    return [int(part) if place % 2 else part for place, part in enumerate(re.split(r"([0-9]{1,18})", name.casefold()))]


def folded(name: str) -> str:
    """A name as systems that ignore case and Unicode composition compare it."""
    return unicodedata.normalize("NFC", name).casefold()


def file_member(path: Path, name: str | None = None) -> Member:
    status = readable(path)
    fork = os.path.join(path.parent, f"._{path.name}")
    # Nobody named the fork, so a link in its place is not followed.
    plain = os.path.isfile(fork) and not os.path.islink(fork)
    return Member(name or path.name, path, status.st_size, status.st_mtime, Path(fork) if plain else None)


def folder_members(folder: Path) -> list[Member]:
    return _with_forks(list(_walk(folder, folder.resolve(), "", [0])))


def _walk(folder: Path, root: Path, prefix: str, seen: list[int]) -> Iterator[Member]:
    if prefix.count("/") > MAX_DEPTH:
        raise InputError("too-deep", f"{folder} is more than {MAX_DEPTH} folders deep.", "Name a folder inside it.")
    try:
        names = os.listdir(folder)
    except OSError as error:
        raise unreadable(folder, error) from error
    seen[0] += len(names)
    limit_count(seen[0], root.name)
    for name in names:
        if is_locked_folder(name):
            continue
        path = folder / name
        mode = path.lstat().st_mode
        if stat.S_ISDIR(mode):
            yield from _walk(path, root, f"{prefix}{name}/", seen)
        # A link out of the folder would hand the guest one of the user's other files.
        elif os.path.isfile(path) and (stat.S_ISREG(mode) or path.resolve().is_relative_to(root)):
            status = readable(path)
            yield Member(prefix + name, path, status.st_size, status.st_mtime)


def limit_count(count: int, name: str) -> None:
    if count > MAX_MEMBERS:
        message = f"{name} holds more than {MAX_MEMBERS:,} files, the limit for one object."
        raise InputError("too-many-files", message, "Name the part that you want to open.")


def _with_forks(members: list[Member]) -> list[Member]:
    forks, plain = {}, []
    for member in members:
        name = PurePosixPath(*(part for part in member.name.split("/") if part != "__MACOSX"))
        if name.name.startswith("._") and len(name.name) > 2:
            forks[folded(str(name.parent / name.name[2:]))] = member.path
        elif name.name not in CLUTTER:
            plain.append(member)
    plain.sort(key=lambda member: (natural_order(member.name), member.name))
    return [replace(member, fork=forks.get(folded(member.name))) for member in plain]


def named_members(paths: Sequence[Path], *, several: bool = False) -> list[Member]:
    """Of files and folders. Where `several` are named, a folder's files keep its name before theirs."""
    members: list[Member] = []
    for path in dict.fromkeys(paths):
        if not stat.S_ISDIR(readable(path).st_mode):
            members.append(file_member(path))
            continue
        prefix = f"{Path(os.path.abspath(path)).name}/" if several or len(paths) > 1 else ""
        members += (replace(member, name=prefix + member.name) for member in folder_members(path))
    forks = {member.fork for member in members}
    return sorted((member for member in members if member.path not in forks), key=lambda m: natural_order(m.name))


def split_address(name: str | os.PathLike[str]) -> tuple[str, str] | None:
    """The real file and the rest of the name. None unless it is a member's, for a real name with # wins."""
    name = os.fspath(name)
    at = -1 if "#" not in name or os.path.lexists(name) else name.rfind("#")
    while at > 0 and not os.path.isfile(name[:at]):
        at = name.rfind("#", 0, at)
    return (name[:at], name[at + 1 :]) if at > 0 else None
