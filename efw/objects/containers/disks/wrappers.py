"""What lies around a disk's sectors: forensic and virtual-machine images, floppy captures, and a CD's raw frames."""

import os
import re
import struct
import zlib
from collections.abc import Callable, Iterator
from functools import lru_cache
from string import ascii_uppercase
from typing import Any, BinaryIO

from efw.objects.containers.disks.sectors import Findings, Sectors, Span, in_memory

Beside = Callable[[str], BinaryIO | None]
MAX_FLOPPY_BYTES = 16 * 1024**2
_SYNC = b"\0" + b"\xff" * 10 + b"\0"
_PARTIAL = "it holds only the changes to another image"


def _whole(stream: BinaryIO) -> Sectors:
    return Sectors(os.fstat(stream.fileno()).st_size, lambda at, size: os.pread(stream.fileno(), size, at))


def plain(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    whole = _whole(stream)
    return _framed(whole, 2352, 24 if whole.read(15, 1) == b"\2" else 16) if whole.read(0, 12) == _SYNC else whole


def _framed(track: Sectors, frame: int, header: int) -> Sectors:
    def read(offset: int, size: int) -> bytes:
        first, last = offset // 2048, (offset + size + 2047) // 2048
        raw = track.read(first * frame, (last - first) * frame)
        return b"".join(raw[at + header : at + header + 2048] for at in range(0, len(raw), frame))[offset % 2048 :][
            :size
        ]

    return Sectors(track.size // frame * 2048, read)


def _cue(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    """The first track of data."""
    from efw.objects.listings import CUE_FILE
    from efw.parsing.document import decode_names

    text = decode_names(stream.read(1024**2)).replace("\r", "\n")
    track = re.search(r"TRACK\s+\d+\s+MODE([12])/(2[0-4]\d\d)\b", text, re.I)
    start = track and re.search(r"INDEX\s+0?1\s+(\d{1,4}):(\d{1,4}):(\d{1,4})", text[track.end() :], re.I)
    if not track or not start or not (files := CUE_FILE.findall(text[: track.start()])):
        raise ValueError("it has no track of data")
    wanted = re.split(r"[\\/]", files[-1][1] or files[-1][2])[-1]
    if not (data := beside(wanted)):
        raise ValueError(f'its track "{wanted}" is not beside it')
    mode, frame, minutes, seconds, rest = map(int, track.groups() + start.groups())
    whole = _whole(data)
    header = {2048: 0, 2336: 8}.get(frame, 16 if mode == 1 else 24)
    return _framed(whole.part(((minutes * 60 + seconds) * 75 + rest) * frame, whole.size), frame, header)


def _of_libyal(handle: Any, bad: list[Span] | None = None) -> Sectors:
    return Sectors(handle.get_media_size(), lambda at, size: handle.read_buffer_at_offset(size, at), bad or [])


def _ewf(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    import pyewf

    segments, sections = [stream], list(_sections(_whole(stream)))
    while sections and sections[-1][0] == "next":
        if not (following := beside(f"{os.path.splitext(name)[0]}.{_segment_extension(len(segments) + 1)}")):
            break
        segments.append(following)
        sections += _sections(_whole(following))
    if not sections:
        raise ValueError("its header is damaged")
    handle = pyewf.handle()
    handle.open_file_objects(segments)
    # libewf gives zeros for what is lost or was never read, and does not say so.
    sector, bad = handle.bytes_per_sector, []
    for body in (body for kind, body in sections if kind == "error2"):
        count = min(int.from_bytes(body.read(0, 4), "little"), body.size // 8)
        bad += [(first * sector, n * sector) for first, n in struct.iter_unpack("<II", body.read(520, 8 * count))]
    if sections[-1][0] != "done":
        lost = f"its segment .{_segment_extension(len(segments) + 1)} is not beside it"
        findings.warn(f"The image is incomplete: {lost if sections[-1][0] == 'next' else 'it is cut short'}")
        chunks = sum(int.from_bytes(body.read(0, 4), "little") for kind, body in sections if kind == "table")
        bad.append((chunks * handle.chunk_size, handle.media_size))
    return _of_libyal(handle, bad)


def _segment_extension(number: int) -> str:
    """E01 to E99, and then EAA, EAB and so on."""
    rest = number - 100
    letters = (4 + rest // 676, rest // 26 % 26, rest % 26)
    return f"E{number:02}" if rest < 0 else "".join(ascii_uppercase[place % 26] for place in letters)


def _sections(segment: Sectors) -> Iterator[tuple[str, Sectors]]:
    at = 13
    while at + 76 <= segment.size:
        kind, following = struct.unpack("<16sQ", segment.read(at, 24))
        if following > segment.size:
            return
        yield kind.rstrip(b"\0").decode("latin-1"), segment.part(at + 76, following - at - 76)
        if following <= at:
            return
        at = following


def _vhd(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    import pyvhdi

    (disk := pyvhdi.file()).open_file_object(stream)
    if disk.parent_identifier:
        raise ValueError(_PARTIAL)
    return _of_libyal(disk)


def _qcow(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    """Two levels of tables lead to each cluster. libqcow gives wrong bytes for compressed ones, without a word."""
    whole = _whole(stream)
    version, backing, bits, size, locked, first, features = struct.unpack(">4xIQ4xIQI4xQ24xQ", whole.read(0, 80))
    if backing or locked:
        raise ValueError(_PARTIAL if backing else "it needs a password")
    if version not in (2, 3) or not 9 <= bits <= 21 or (version == 3 and features > 3):
        raise ValueError("it is of a kind that efw does not know: convert it with qemu-img convert -O raw")
    place, split = (1 << 56) - 512, 62 - (bits - 8)

    def stored(offset: int, length: int) -> bytes:
        if offset >= whole.size:
            raise ValueError("the image is cut short")
        return whole.read(offset, length)

    @lru_cache(maxsize=4)
    def cluster(number: int) -> bytes:
        table = int.from_bytes(stored(first + 8 * (number >> bits - 3), 8)) & place
        entry = table and int.from_bytes(stored(table + 8 * (number % (1 << bits - 3)), 8))
        if entry >> 62 & 1:
            return zlib.decompressobj(-15).decompress(stored(entry % (1 << split), 2 << bits), 1 << bits)
        return stored(entry & place, 1 << bits) if entry & place and not entry & 1 else bytes(1 << bits)

    def read(offset: int, length: int) -> bytes:
        numbers = range(offset >> bits, (offset + length - 1 >> bits) + 1)
        return b"".join(map(cluster, numbers))[offset % (1 << bits) :][:length]

    return Sectors(size, read)


def _vmdk(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    import pyvmdk

    (disk := pyvmdk.handle()).open_file_object(stream)
    if disk.parent_filename:
        raise ValueError(_PARTIAL)
    names = [re.split(r"[\\/]", extent.filename or "")[-1] for extent in disk.extent_descriptors]
    # A sparse file describes itself, under the name that it was first given.
    alone = len(names) == 1 and _whole(stream).read(0, 4) == b"KDMV"
    extents: list[BinaryIO | None] = [stream] if alone else [beside(each) for each in names]
    if None in extents:
        raise ValueError(f'its extent "{names[extents.index(None)]}" is not beside it')
    disk.open_extent_data_files_as_file_objects(extents)
    return _of_libyal(disk)


def _disk_copy(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    whole = _whole(stream)
    return whole.part(84, int.from_bytes(whole.read(64, 4)))


def _imagedisk(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    """Each track has its own header, and each sector says whether it was read well."""
    _require_floppy(len(data := stream.read(MAX_FLOPPY_BYTES + 1)))
    at, tracks, total = data.find(b"\x1a") + 1, {}, 0
    if not at:
        raise ValueError("it has no tracks")
    try:
        while at < len(data) and total <= MAX_FLOPPY_BYTES:
            _, cylinder, flags, count, code = data[at : at + 5]
            numbers, size = data[at + 5 : at + 5 + count], 128 << min(code, 6)
            at += 5 + count * (1 + bool(flags & 0x80) + bool(flags & 0x40))
            total += count * size
            track: dict[int, tuple[bytes, bool]] = {}
            for number in numbers:
                length = 0 if not (kind := data[at]) else size if kind % 2 else 1
                content = data[at + 1 : at + 1 + length]
                whole = content * size if length == 1 else content.ljust(size, b"\0")
                track[number] = whole, 0 < kind < 5 and len(content) == length
                tracks[cylinder, flags & 1] = track
                at += 1 + length
    except (ValueError, IndexError):
        findings.warn("The image is cut short")
    _require_floppy(total)
    # A sector that was not found at all is absent from its track, so the commonest track is the pattern.
    shapes = [tuple(sorted((number, len(each[0])) for number, each in track.items())) for track in tracks.values()]
    usual = max(set(shapes), key=shapes.count, default=())
    disk, bad = bytearray(), []
    for cylinder in range(max((place[0] for place in tracks), default=-1) + 1):
        for head in sorted({place[1] for place in tracks}):
            for number, size in usual:
                content, sound = tracks.get((cylinder, head), {}).get(number, (b"", False))
                bad += [] if sound else [(len(disk), size)]
                disk += content[:size].ljust(size, b"\0")
            _require_floppy(len(disk))
    return in_memory(disk, bad)


def _msa(stream: BinaryIO, name: str, beside: Beside, findings: Findings) -> Sectors:
    size, disk = 512 * int.from_bytes(stream.read(10)[2:4]), bytearray()
    if not 0 < size < 2**16:
        raise ValueError("its header is damaged")
    while track := stream.read(int.from_bytes(stream.read(2))):
        disk += track if len(track) == size else _with_runs(track, size)
        _require_floppy(len(disk))
    return in_memory(disk)


def _with_runs(packed: bytes, size: int) -> bytes:
    """A track that is stored shorter than it is has runs in it: E5, the byte, and a count."""
    track, at = bytearray(), 0
    while len(track) < size and 0 <= (mark := packed.find(b"\xe5", at)) <= len(packed) - 4:
        track += packed[at:mark] + packed[mark + 1 : mark + 2] * int.from_bytes(packed[mark + 2 : mark + 4])
        at = mark + 4
    return bytes(track + packed[at:])[:size]


def _require_floppy(size: int) -> None:
    if size > MAX_FLOPPY_BYTES:
        raise ValueError(f"it holds more than {MAX_FLOPPY_BYTES // 1024**2} MiB, the limit for a floppy")


WRAPPERS: dict[str, Callable[[BinaryIO, str, Beside, Findings], Sectors]] = {
    "cue": _cue,
    "ewf": _ewf,
    "vhd": _vhd,
    "qcow": _qcow,
    "vmdk": _vmdk,
    "disk-copy": _disk_copy,
    "imagedisk": _imagedisk,
    "msa": _msa,
}
