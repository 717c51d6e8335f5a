"""The Macintosh's HFS. machfs would hold every file in memory, and follows a damaged B-tree round in circles."""

import struct
from collections.abc import Callable, Iterator
from itertools import pairwise

from efw.objects.containers.disks.sectors import File, Findings, Fork, Sectors, Span, fork_of, trimmed

_SINCE_1904 = 2_082_844_800
_ROOT, _EXTENTS, _CATALOGUE = 2, 3, 4
_FOLDER, _FILE = 1, 2
_FILE_RECORD = struct.Struct(">4x16sI2xI6xI8xI22x12s12s")
_FINDERS_OWN = ("Desktop", "Desktop DB", "Desktop DF")


def hfs_files(volume: Sectors, findings: Findings) -> Iterator[File]:
    header = volume.read(1024, 162)
    block, first, label = struct.unpack_from(">I4xH6x28p", header, 20)
    findings.label = findings.label or label.decode("mac-roman")
    further: dict[tuple[int, int], list[bytes]] = {}

    def spans(number: int, fork: int, extents: bytes, size: int) -> list[Span]:
        runs = (run for each in (extents, *further.get((number, fork), ())) for run in struct.iter_unpack(">HH", each))
        return trimmed([(512 * first + start * block, count * block) for start, count in runs if count], size)

    def records(number: int, at: int) -> Iterator[bytes]:
        size, extents = struct.unpack_from(">I12s", header, at)
        places = spans(number, 0, extents, size)

        def lost(cause: str = "it is damaged") -> None:
            findings.warn(f"The HFS catalogue may lack files: {cause}")

        if fault := volume.fault(places):
            lost(fault)
        tree = fork_of(volume, places, sum(length for _, length in places))
        return (record for record in _leaf_records(tree, lost) if len(record) > 7 and record[0])

    for record in records(_EXTENTS, 130) if any(header[130:134]) else ():
        fork, number, extents = struct.unpack_from(">xBI2x12s", record.ljust(20, b"\0"))
        further.setdefault((number, fork), []).append(extents)
    folders, files = {}, {}
    for record in records(_CATALOGUE, 146):
        parent, name = int.from_bytes(record[2:6]), record[7 : 7 + record[6]].decode("mac-roman").replace("/", ":")
        body = record[(record[0] + 2) & ~1 :]
        if body[:1] == bytes([_FOLDER]):
            folders[int.from_bytes(body[6:10])] = parent, name
        elif body[:1] == bytes([_FILE]) and not (parent == _ROOT and name in _FINDERS_OWN):
            files[parent, name] = body
    for (parent, name), body in files.items():
        if len(body) < _FILE_RECORD.size:
            findings.warn(f"The entry of {_path(parent, name, folders)} is damaged")
            continue
        finder, number, size, rest, modified, *extents = _FILE_RECORD.unpack_from(body)
        data, resource = spans(number, 0, extents[0], size), spans(number, 0xFF, extents[1], rest)
        yield File(
            *(_path(parent, name, folders), fork_of(volume, data, size), modified and modified - _SINCE_1904),
            resource=fork_of(volume, resource, rest),
            finder=finder,
            file_system="HFS",
            fault=volume.fault(data + resource),
        )


def _path(parent: int, name: str, folders: dict[int, tuple[int, str]]) -> str:
    parts, seen = [name], {_ROOT}
    while parent not in seen:
        seen.add(parent)
        parent, name = folders.get(parent, (_ROOT, f"lost folder {parent}"))
        parts.append(name)
    return "/".join(reversed(parts))


def finder_info_by_number(catalogue: Fork) -> dict[int, bytes]:
    """From the catalogue of HFS+, since The Sleuth Kit prints type and creator codes but does not hand them over."""
    bodies = (record[2 + int.from_bytes(record[:2]) :] for record in _leaf_records(catalogue))
    return {int.from_bytes(body[8:12]): body[48:64] for body in bodies if body[:2] == bytes([0, _FILE])}


def _leaf_records(tree: Fork, lost: Callable[[], None] = lambda: None) -> Iterator[bytes]:
    """Of a B-tree of HFS or HFS+. `lost` is called if its leaves lead in a circle, or out of it."""
    number, last, size = struct.unpack_from(">IIH", tree.read(0, 512).ljust(512, b"\0"), 24)
    seen = set()
    while number not in seen and number and size >= 512 and (number + 1) * size <= tree.size:
        seen.add(number)
        node = tree.read(number * size, size).ljust(size, b"\0")
        number, count = struct.unpack_from(">I6xH", node)
        count = min(count, size // 8)
        ends = struct.unpack_from(f">{count + 1}H", node, size - 2 * count - 2)
        yield from (node[start:end] for start, end in pairwise(reversed(ends)) if start < end)
    if last not in seen and (last or size < 512):
        lost()
