"""Finding the file systems on a disk: at its start, in its partitions, and on each side of a hybrid CD."""

import struct
from collections.abc import Callable, Iterator
from functools import partial

from efw.objects.containers.causes import cause_of
from efw.objects.containers.disks import home_computers, sleuth_kit
from efw.objects.containers.disks.sectors import File, Findings, Sectors

Lister = Callable[[Findings], Iterator[File]]
_MOST_PARTITIONS = 256


def files_of(reader: str, disk: Sectors, findings: Findings) -> Iterator[File]:
    """Where there are several volumes, each is a folder."""
    own = home_computers.LISTERS.get(reader)
    volumes = [("", partial(own, disk))] if own else list(_volumes(disk, findings))
    findings.volumes = len(volumes)
    for name, lister in volumes:
        try:
            for file in lister(findings):
                yield file._replace(name=f"{name}/{file.name}") if volumes[1:] else file
        except ModuleNotFoundError:
            raise
        except Exception as error:  # Parsers raise all sorts, and the other volumes may be whole.
            if not volumes[1:]:
                raise
            findings.warn(f"The rest of the volume {name} cannot be read: {cause_of(error)[:200]}")


def _volumes(disk: Sectors, findings: Findings) -> Iterator[tuple[str, Lister]]:
    if is_cd := disk.read(32769, 5) == b"CD001":
        from efw.objects.containers.disks.cd import cd_files

        yield "ISO", partial(cd_files, disk)
    if found := _file_system(disk):
        yield found
        return
    apple = disk.read(0, 2) == b"ER" or disk.read(512, 4) == b"PM\0\0"
    for number, (what, part) in enumerate(_apple_partitions(disk) if apple else sleuth_kit.partitions(disk), 1):
        if found := _file_system(part):
            yield found[0] if is_cd else f"partition{number}", found[1]
        elif not is_cd:
            cause = "lies past the end of the image" if not part.size else "holds no file system that efw knows"
            findings.warn(f"Partition {number} ({what}) {cause}")


def _file_system(volume: Sectors) -> tuple[str, Lister] | None:
    header = volume.read(1024, 128)
    if header[:2] == b"BD" and header[124:126] != b"H+":
        from efw.objects.containers.disks.hfs import hfs_files

        return "HFS", partial(hfs_files, volume)
    return sleuth_kit.file_system(volume)


def _apple_partitions(disk: Sectors) -> Iterator[tuple[str, Sectors]]:
    """The Sleuth Kit does not read a map in the blocks of 2048 bytes that CDs have."""
    block = next((size for size in (512, 1024, 2048, 4096) if disk.read(size, 2) == b"PM"), 512)
    for number in range(1, _MOST_PARTITIONS):
        mark, count, start, length, kind = struct.unpack(">2s2xIII32x32s", disk.read(number * block, 80))
        if mark != b"PM" or number > count:
            return
        if kind.startswith((b"Apple_HFS", b"Apple_MFS", b"Apple_UNIX", b"DOS_")):
            yield kind.partition(b"\0")[0].decode("latin-1"), disk.part(start * block, length * block)
