"""The classic Macintosh: an HFS disk for the object, and an alias to it that the Finder opens at start-up."""

import binascii
import os
import struct
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from efw.emulation.launch.autostart import MAC_VOLUME
from efw.host.files import work_folder
from efw.host.process import run
from efw.host.programs import find_program
from efw.host.sandbox import Confinement
from efw.objects import appledouble
from efw.objects.members import Member

_SINCE_1904 = 2_082_844_800
_CREATED = 2_900_000_000
_FREE_BYTES = 16 * 1024**2
_IS_ALIAS = 0x80
_UNKNOWN = 0xFFFFFFFF
_SECONDS = 120


def new_disk(image: Path, files: Mapping[str, Member], main: str, codes: bytes) -> bytes:
    """`codes` are the type and creator for a `main` file that has none. Returns those that it gets."""
    import machfs

    volume = machfs.Volume()
    volume.name, volume.crdate, volume.mddate = MAC_VOLUME, _CREATED, _CREATED
    size = _FREE_BYTES
    for name, member in files.items():
        *folders, last = name.split("/")
        parent: Any = volume
        for folder in folders:
            if folder not in parent:
                parent[folder] = machfs.Folder()
            parent = parent[folder]
        parent[last] = file = machfs.File()
        finder, file.rsrc = _forked(member.fork)
        own = [code if code.strip(b"\0? ") else None for code in (finder[:4], finder[4:8])]
        usual = codes if name == main else b"????????"
        file.type, file.creator = own[0] or usual[:4], own[1] or usual[4:]
        file.data = member.path.read_bytes()
        file.crdate = file.mddate = min(max(int(member.modified) + _SINCE_1904, 0), _UNKNOWN)
        size += (len(file.data) + len(file.rsrc)) * 51 // 50 + 32 * 1024
        codes = file.type + file.creator if name == main else codes
    image.write_bytes(volume.write(size - size % 512, bootable=False))
    return codes


def _forked(fork: Path | None) -> tuple[bytes, bytes]:
    """The Finder's information, and the resource fork."""
    content = fork.read_bytes() if fork else b""
    parts = appledouble.entries(content) if content.startswith(appledouble.DOUBLE) else {}
    (finder, length), (resource, size) = (parts.get(n, (0, 0)) for n in (appledouble.FINDER_INFO, appledouble.RESOURCE))
    return content[finder : finder + length], content[resource : resource + size]


def put_alias(system: Path, entry: str, target: str, codes: bytes) -> bool:
    """`target` is a path on the object's disk. False if the system's disk has no such folder, or is not HFS."""
    with work_folder() as work:
        (work / "alias").write_bytes(_alias_file(target, codes))
        return _on_volume(system, work, "hcopy", "-m", str(work / "alias"), _mac_path(entry))


def remove(system: Path, entry: str) -> bool:
    with work_folder() as work:
        return _on_volume(system, work, "hdel", _mac_path(entry))


def _mac_path(path: str) -> str:
    return os.fsdecode(f"/{path}".replace("/", ":").encode("mac-roman", "replace"))


def _on_volume(image: Path, work: Path, tool: str, *arguments: str) -> bool:
    if not find_program("hmount"):
        return False
    # The tools remember the volume in a file in HOME.
    confinement = Confinement(image.parent, mounts={str(work): work}, environment={"HOME": str(work)})
    steps = ["hmount", str(image)], [tool, *arguments]
    return not any(run(argv, confinement, _SECONDS, check=False).status for argv in steps)


def _alias_file(target: str, codes: bytes) -> bytes:
    """As MacBinary. The record names its file by the whole path, and by no number."""
    from macresources import Resource, make_file

    name, path = (text.encode("mac-roman") for text in (target.rpartition("/")[2], f"{MAC_VOLUME}/{target}"))
    path = path.replace(b"/", b":")
    extras = struct.pack(">hH", 2, len(path)) + path + bytes(len(path) % 2) + struct.pack(">hH", -1, 0)
    volume = struct.pack(">28pI2sH", MAC_VOLUME.encode(), _CREATED, b"BD", 0)
    file = struct.pack(">I64pII8shh16x", _UNKNOWN, name, _UNKNOWN, 0, codes, -1, -1)
    record = struct.pack(">4xHHH", 150 + len(extras), 2, 0) + volume + file + extras
    fork: bytes = make_file([Resource(b"alis", 0, data=record)])
    header = struct.pack(">x64p8sB9xII31xBB", b"alias", codes, _IS_ALIAS, 0, len(fork), 129, 129)
    return header + struct.pack(">H2x", binascii.crc_hqx(header, 0)) + fork + bytes(-len(fork) % 128)
