"""FAT floppies and disks, through mtools. It runs in the sandbox, since it parses what guests have written."""

import re
import shutil
import struct
from pathlib import Path

from efw.host.files import work_folder
from efw.host.process import Finished, run
from efw.host.programs import require_program
from efw.host.sandbox import Confinement
from efw.objects.boot_sectors import PARTITION, dos_1_boot_sector, fat_of, partitions_of
from efw.objects.boot_sectors import SECTOR as SECTOR
from efw.parsing.keyed import frozen

HEADS = 16
SECTORS_PER_TRACK = 63
FLOPPY_BYTES = 2847 * SECTOR
FLOPPY_ROOT_ENTRIES = 224
FAT16_ROOT_ENTRIES = 512
MAX_FILE_BYTES = 2**32 - 1
CYLINDER = HEADS * SECTORS_PER_TRACK * SECTOR
# The BIOS of a DOS machine counts no further, which makes 504 MB.
_FAT16_CYLINDERS = 1024
_SECONDS = 1800
# Moves itself from 7C00 to 0600, reads the first sector of the active partition to 7C00, and jumps there.
_MASTER_BOOT_CODE = bytes.fromhex(
    "fa 31c0 8ed0 bc007c 8ed8 8ec0 fb fc be007c bf0006 b90001 f3a5 ea1e060000"
    "bebe07 b104 803c80 7407 83c610 e2f6 cd18"
    "8a7401 8b4c02 bb007c b80102 cd13 72ee ea007c0000"
)


def cylinders_for(size: int) -> int:
    return -(-size // CYLINDER)


@frozen
class Volume:
    image: Path
    offset: int = 0

    def _run(self, tool: str, *arguments: str, folder: Path | None = None, check: bool = True) -> Finished:
        # mtools reads @@ in a path as an offset, so the image goes by its name alone.
        mounts = {str(folder): folder} if folder else {}
        confinement = Confinement(self.image.parent, mounts=mounts, environment={"MTOOLS_SKIP_CHECK": "1"})
        argv = [require_program(tool, "mtools"), "-i", f"{self.image.name}@@{self.offset}", *arguments]
        return run(argv, confinement, _SECONDS, check=check)

    def paths(self) -> list[str]:
        """Everything on it. The path of a folder ends in a slash."""
        listing = self._run("mdir", "-/", "-a", "-b", "::", check=False).output
        return [line.removeprefix("::/") for line in listing.splitlines() if line.startswith("::/")]

    def text(self, path: str) -> str | None:
        """Of a file on an image that may lie anywhere, such as in the store."""
        with work_folder() as work:
            (work / "image").symlink_to(image := self.image.resolve())
            argv = [require_program("mtype", "mtools"), "-i", f"image@@{self.offset}", f"::/{path}"]
            done = run(argv, Confinement(work, [image], environment={"MTOOLS_SKIP_CHECK": "1"}), _SECONDS, check=False)
        return None if done.status else done.output

    def put(self, folder: Path) -> None:
        """Copy the content of `folder` over the volume's."""
        names = sorted(str(entry) for entry in folder.iterdir())
        for start in range(0, len(names), 200):
            self._run("mcopy", "-s", "-m", "-Q", "-D", "o", *names[start : start + 200], "::", folder=folder)

    def get(self, path: str, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._run("mcopy", "-n", "-m", "::/" + re.sub(r"[][*?\\]", "?", path), str(folder), folder=folder)

    def get_all(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        if self.paths():
            self._run("mcopy", "-s", "-n", "-m", "::/*", str(folder), folder=folder)

    def remove(self, path: str) -> None:
        self._run("mdel", f"::/{path}")

    def unprotect(self, path: str) -> None:
        self._run("mattrib", "-r", "-s", "-h", f"::/{path}")


def new_floppy(image: Path) -> Volume:
    volume = Volume(image)
    volume._run("mformat", "-C", "-f", "1440", "::")
    return volume


def new_disk(image: Path, cylinders: int, *, startable: bool = False) -> Volume:
    """A partitioned disk: FAT16 as far as DOS can reach, FAT32 beyond. One that is `startable` lacks only a system."""
    sectors = cylinders * HEADS * SECTORS_PER_TRACK - SECTORS_PER_TRACK
    fat32 = cylinders > _FAT16_CYLINDERS
    kind = 0x0C if fat32 else 0x06 if sectors > 0xFFFF else 0x04
    with image.open("wb") as stream:
        stream.write(_partition_table(kind, sectors))
        if startable:
            stream.seek(0)
            stream.write(_MASTER_BOOT_CODE.ljust(446, b"\0") + b"\x80")
        stream.truncate(cylinders * CYLINDER)
    # DOS takes a volume of fewer than 4085 clusters for FAT12, so the cluster size is not left to mtools.
    shape = ["-F"] if fat32 else ["-c", str(next(size for size in (4, 8, 16) if sectors // size < 65525)), "-r", "32"]
    geometry = ["-T", str(sectors), "-h", str(HEADS), "-s", str(SECTORS_PER_TRACK), "-H", str(SECTORS_PER_TRACK)]
    volume = Volume(image, SECTORS_PER_TRACK * SECTOR)
    volume._run("mformat", *geometry, *shape, "::")
    return volume


def find_volume(image: Path) -> tuple[Volume, str] | None:
    """The FAT volume that a floppy is or that a disk starts from, and FAT12, FAT16 or FAT32."""
    with image.open("rb") as stream:
        for offset in (0, *(start for _, start in partitions_of(stream.read(SECTOR).ljust(SECTOR, b"\0")))):
            stream.seek(offset)
            if found := fat_of(stream.read(SECTOR).ljust(SECTOR, b"\0")):
                return Volume(image, offset), found.kind
    return None


def make_mountable(image: Path, medium: str) -> None:
    """Give the launch's copy what later systems look for: a floppy its parameters, a bare volume a partition table."""
    size = image.stat().st_size
    with image.open("r+b") as stream:
        start = stream.read(2 * SECTOR).ljust(2 * SECTOR, b"\0")
        found = fat_of(start)
        if medium == "floppy" and not found and (boot := dos_1_boot_sector(start, size)):
            stream.seek(0)
            stream.write(boot)
        elif medium == "disk" and (found or start[3:7] == b"NTFS"):
            kind = {"FAT12": 0x01, "FAT16": 0x06, "FAT32": 0x0C}[found.kind] if found else 0x07
            with image.with_name("partitioned").open("wb") as disk:
                disk.write(_partition_table(kind, size // SECTOR).ljust(SECTORS_PER_TRACK * SECTOR, b"\0"))
                disk.write(start[:24] + struct.pack("<HHI", SECTORS_PER_TRACK, HEADS, SECTORS_PER_TRACK) + start[32:])
                shutil.copyfileobj(stream, disk)
                disk.truncate(cylinders_for(disk.tell()) * CYLINDER)
            image.with_name("partitioned").replace(image)


def _partition_table(kind: int, sectors: int) -> bytes:
    last = min(cylinders_for((sectors + SECTORS_PER_TRACK) * SECTOR), _FAT16_CYLINDERS) - 1
    end = bytes([HEADS - 1, SECTORS_PER_TRACK | (last >> 8) << 6, last & 0xFF])
    entry = PARTITION.pack(0, bytes([1, 1, 0]), kind, end, SECTORS_PER_TRACK, sectors)
    return bytes(446) + entry.ljust(64, b"\0") + b"\x55\xaa"
