"""FAT, NTFS, ext, HFS+ and partition tables, by The Sleuth Kit. It is helped where old disks are not as it expects."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any

import pytsk3 as tsk

from efw.objects.boot_sectors import PARAMETERS, dos_1_boot_sector
from efw.objects.containers.disks.sectors import File, Findings, Fork, Sectors, Span, trimmed

_NAMES = {
    getattr(tsk, f"TSK_FS_TYPE_{kind}"): {"HFS": "HFS+", "ISO9660": "ISO 9660"}.get(kind, kind)
    for kind in ("FAT12", "FAT16", "FAT32", "EXFAT", "NTFS", "EXT2", "EXT3", "EXT4", "HFS", "ISO9660")
}
_NAMES[tsk.TSK_FS_TYPE_HFS_DETECT] = "HFS+"
_LABEL = "(Volume Label Entry)"
_HOUSEKEEPING = ("^^^^HFS+ Private Data", ".HFS+ Private Directory Data^", ".journal", ".journal_info_block")
_FIRST_USER_FILE = 16
_MOST_VISITS = 2000
# The second is for a fault that The Sleuth Kit has no words for.
_FAULTS = (OSError, RuntimeError)


class _Image(tsk.Img_Info):  # type: ignore[misc]
    def __init__(self, sectors: Sectors, boot: bytes = b"") -> None:
        self._sectors, self._boot = sectors, boot
        self.visits: Counter[int] | None = Counter()
        """While it is being opened. A CD's lost table of folders is read as millions that all lie at the start."""
        super().__init__(url="", type=tsk.TSK_IMG_TYPE_EXTERNAL)

    def read(self, offset: int, size: int) -> bytes:
        if self.visits is not None:
            self.visits[offset] += 1
            if self.visits[offset] > _MOST_VISITS:
                raise OSError("it leads in a circle")
        data = self._sectors.read(offset, size)
        return (self._boot[offset:] + data[len(self._boot) - offset :])[:size] if offset < len(self._boot) else data

    def get_size(self) -> int:
        # Told of a cut, it would give up whole folders. Each file's own place is checked instead.
        return 1 << 50 if self._boot else self._sectors.size

    def close(self) -> None:
        pass


def partitions(disk: Sectors) -> list[tuple[str, Sectors]]:
    kind = tsk.TSK_VS_TYPE_GPT if disk.read(512, 8) == b"EFI PART" else tsk.TSK_VS_TYPE_DOS
    try:
        table = tsk.Volume_Info(_Image(disk, disk.read(0, 512)), kind)
    except _FAULTS:
        return []
    block, used = table.info.block_size, [each for each in table if each.flags & tsk.TSK_VS_PART_FLAG_ALLOC]
    return [(each.desc.decode(errors="replace"), disk.part(each.start * block, each.len * block)) for each in used]


def file_system(volume: Sectors) -> tuple[str, Callable[[Findings], Iterator[File]]] | None:
    start = volume.read(0, 2048)
    if boot := _fat_boot_sector(start, volume.size):
        kind = tsk.TSK_FS_TYPE_FAT_DETECT
    elif start[3:11] in (b"NTFS    ", b"EXFAT   "):
        kind = tsk.TSK_FS_TYPE_NTFS_DETECT if start[3:4] == b"N" else tsk.TSK_FS_TYPE_EXFAT
    elif start[1024:1026] in (b"H+", b"HX", b"BD"):
        kind = tsk.TSK_FS_TYPE_HFS_DETECT
    elif start[1080:1082] == b"\x53\xef":
        kind = tsk.TSK_FS_TYPE_EXT_DETECT
    else:
        return None
    return "HFS" if kind == tsk.TSK_FS_TYPE_HFS_DETECT else "volume", partial(files, volume, kind, boot)


def _fat_boot_sector(start: bytes, size: int) -> bytes:
    """With the mark that the Atari ST and early DOS leave out, and with the parameters that DOS 1 does."""
    boot = start[:510] + b"\x55\xaa"
    sector, cluster, reserved, tables, *_ = PARAMETERS.unpack_from(start, 11)
    if sector in (512, 1024, 2048, 4096) and cluster.bit_count() == 1 and reserved and tables in (1, 2):
        return boot
    return dos_1_boot_sector(start, size) or b""


def files(volume: Sectors, kind: int, boot: bytes, findings: Findings) -> Iterator[File]:
    try:
        system = tsk.FS_Info(image := _Image(volume, boot or volume.read(0, 1)), 0, kind)
    except _FAULTS:
        raise ValueError("its file system is damaged") from None
    # With no folder found, the top one is that of orphans, in which The Sleuth Kit waits for itself.
    if system.info.root_inum == system.info.last_inum:
        raise ValueError("its file system is damaged")
    image.visits = None
    return _Walk(volume, system, boot, findings).files()


class _Walk:
    def __init__(self, volume: Sectors, system: Any, boot: bytes, findings: Findings) -> None:
        self.volume, self.system, self.boot, self.findings = volume, system, boot, findings
        self.name = _NAMES.get(system.info.ftype, "")
        self.opened = lru_cache(maxsize=2)(system.open_meta)
        self.block = system.info.block_size
        self.is_cut = system.info.block_count * self.block > volume.size + 64 * 1024
        self.codes: dict[int, bytes] = {}
        self.owned: list[tuple[int, int, str]] = []

    def files(self) -> Iterator[File]:
        if self.is_cut:
            self.findings.warn("The image is shorter than its file system")
        if self.name == "HFS+":
            from efw.objects.containers.disks.hfs import finder_info_by_number

            catalogue = self.opened(4)
            self.codes = finder_info_by_number(Fork(catalogue.info.meta.size, catalogue.read_random))
        waiting, seen = [("", self.system.info.root_inum)], {0, self.system.info.root_inum}
        while waiting:
            folder, number = waiting.pop()
            inner = []
            for name, entry in self._entries(folder, number):
                meta = entry.info.meta
                if meta.type == tsk.TSK_FS_META_TYPE_REG:
                    yield self._file(folder + name, entry)
                elif meta.type == tsk.TSK_FS_META_TYPE_DIR:
                    # On FAT a folder's number is that of its entry, and only its place shows that it was met before.
                    identity = -self._first_cluster(meta.addr) if self.boot else meta.addr
                    if identity in seen:
                        self.findings.warn(f"The folder {folder}{name} leads back to another, and is passed over")
                    else:
                        seen.add(identity)
                        inner.append((f"{folder}{name}/", meta.addr))
            waiting += reversed(inner)
        for (_, end, first), (start, _, second) in pairwise(sorted(self.owned)):
            if start < end:
                self.findings.warn(f"{first} and {second} are cross-linked, so one of them has the other's data")

    def _entries(self, folder: str, number: int) -> Iterator[tuple[str, Any]]:
        shown = f"The folder {folder.rstrip('/')}" if folder else "The top folder"
        try:
            if (self.volume.bad or self.is_cut) and (fault := self.volume.fault(self._spans(self.opened(number)))):
                self.findings.warn(f"{shown} may lack files: {fault}")
            entries = self.system.open_dir(inode=number)
        except _FAULTS:
            self.findings.warn(f"{shown} cannot be read")
            return
        for entry in entries:
            meta, name = entry.info.meta, entry.info.name.name.decode(errors="surrogateescape")
            if name in (".", "..") or not entry.info.name.flags & tsk.TSK_FS_NAME_FLAG_ALLOC:
                continue
            if not meta:
                self.findings.warn(f"The entry of {folder}{name} is damaged")
            elif name.endswith(_LABEL):
                self.findings.label = name.removesuffix(_LABEL).strip()
            elif folder or not self._is_housekeeping(name, meta.addr):
                yield self._decoded(name, meta.addr), entry

    def _is_housekeeping(self, name: str, number: int) -> bool:
        own = name.startswith("$") and (number < _FIRST_USER_FILE or self.name == "EXFAT") and not self.boot
        return own or (self.name == "HFS+" and name in _HOUSEKEEPING)

    def _fat_entry(self, number: int) -> bytes:
        sector, _, reserved, tables, *_, table = PARAMETERS.unpack_from(self.boot, 11)
        table = table or int.from_bytes(self.boot[36:40], "little")
        return self.volume.read((reserved + tables * table) * sector + 32 * (number - 3), 32)

    def _first_cluster(self, number: int) -> int:
        entry = self._fat_entry(number)
        cluster = int.from_bytes(entry[26:28] + (entry[20:22] if self.name == "FAT32" else b""), "little")
        return 0 if self.name == "FAT32" and cluster == int.from_bytes(self.boot[44:48], "little") else cluster

    def _decoded(self, name: str, number: int) -> str:
        """It gives ^ for each letter of a short name that is not ASCII, and Latin-1 on ext as it is."""
        if self.boot and "^" in name and len(name) <= 12:
            entry = self._fat_entry(number)
            parts = (entry[:1].replace(b"\5", b"\xe5") + entry[1:8], entry[8:11])
            short = ".".join(filter(None, (part.decode("cp437").rstrip() for part in parts)))
            return short if len(short) == len(name) and not short.isascii() else name
        if any("\udc80" <= letter <= "\udcff" for letter in name):
            return name.encode(errors="surrogateescape").decode("latin-1")
        return name

    def _spans(self, entry: Any) -> list[Span]:
        kinds = (tsk.TSK_FS_ATTR_TYPE_DEFAULT, tsk.TSK_FS_ATTR_TYPE_NTFS_DATA, tsk.TSK_FS_ATTR_TYPE_HFS_DATA)
        data = next((each for each in entry if each.info.type in kinds), ())
        return trimmed([(run.addr * self.block, run.len * self.block) for run in data], entry.info.meta.size)

    def _file(self, name: str, entry: Any) -> File:
        meta, fault, resource = entry.info.meta, None, None
        if meta.size and (self.boot or self.volume.bad or self.is_cut):
            fault = self.volume.fault(spans := self._spans(entry))
            if self.boot:
                self.owned += [(start, start + length, name) for start, length in spans]
                if sum(length for _, length in spans) < meta.size:
                    fault = "its chain of clusters is broken"
        for each in (each.info for each in entry) if self.name == "HFS+" else ():
            if each.type == tsk.TSK_FS_ATTR_TYPE_HFS_RSRC and each.size and not resource:
                resource = Fork(each.size, partial(self._read, meta.addr, (each.type, each.id)))
        return File(
            *(name, Fork(meta.size, partial(self._read, meta.addr, ())), meta.mtime),
            zoned=self.name in ("NTFS", "HFS+") or self.name.startswith("EXT"),
            resource=resource,
            finder=self.codes.get(meta.addr, b""),
            file_system=self.name,
            fault=fault,
        )

    def _read(self, number: int, attribute: tuple[int, ...], offset: int, size: int) -> bytes:
        try:
            return bytes(self.opened(number).read_random(offset, size, *attribute))
        except _FAULTS:
            raise ValueError("its data is damaged") from None
