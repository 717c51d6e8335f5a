"""Copying members out of containers, with their dates and forks, and a manifest of their checksums."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from efw.catalogue.index import Catalogue
from efw.errors import EfwError, InputError
from efw.host.files import checksum, draft_in
from efw.objects.containers.addresses import Place, locate
from efw.objects.containers.container import unpacking
from efw.objects.containers.reader import Item
from efw.objects.containers.walk import groups
from efw.objects.members import Member, folded, split_address
from efw.services.checksums import write_manifest
from efw.survey.listing import container_at

_NAME_BYTES = 240
_UNWRITABLE = re.compile(r"[\x00-\x1f\x7f\\]" if os.name == "posix" else r'[\x00-\x1f\x7f\\<>:"|?*]')


def extract(names: Sequence[str], out: Path, catalogue: Catalogue) -> dict[str, Any]:
    """A container gives all its members, and a member or folder itself. If anything is in the way, none is copied."""
    with unpacking(catalogue) as session:
        places = [
            locate(*at, session) if (at := split_address(name)) else container_at(name, session) for name in names
        ]
        taken: dict[str, str | None] = {}
        numbers: dict[tuple[str, bool], int] = {}
        work = [
            (place, {item.name: out / _free(_path(place, item), taken, numbers) for item in place.items})
            for place in places
        ]
        _require_free([path for _, targets in work for path in targets.values()], out)
        rows = [row for place, targets in work for row in _copied(place, targets, out)]
    sums = [pair for row in rows for pair in row.pop("sums")]
    manifests = (out / f"manifest{f'-{number}' * (number > 1)}-sha256.txt" for number in range(1, 10**6))
    manifest = next(path for path in manifests if not os.path.lexists(path)) if sums else None
    if manifest:
        write_manifest(manifest, sums)
    warnings = [warning for place in places for warning in place.container.warnings]
    whole = not any(row["error"] for row in rows) and not any(p.container.error for p in places if not p.item)
    return {"files": rows, "manifest": manifest and str(manifest), "warnings": warnings, "complete": whole}


def _path(place: Place, item: Item) -> list[str]:
    """From what was named on."""
    above = (item.name if place.item else place.folder).count("/")
    return [_writable(part) for part in item.name.split("/")[above:]]


def _writable(name: str) -> str:
    stem, extension = os.path.splitext(_UNWRITABLE.sub("_", name))
    while len(os.fsencode(stem + extension)) > _NAME_BYTES:
        stem, extension = stem[: min(len(stem) - 1, _NAME_BYTES)], extension[:16]
    return stem + extension


def _free(parts: list[str], taken: dict[str, str | None], numbers: dict[tuple[str, bool], int]) -> str:
    """Distinct even where letter case is ignored. `taken` has the spelling of each folder, and None for a file.

    `numbers` has how far each name has been counted, so that many alike do not each start again.
    """
    path = ""
    for depth, part in enumerate(parts, 1):
        (stem, extension), is_file = os.path.splitext(part), depth == len(parts)
        first = folded(path + part), is_file
        number = numbers.get(first, 1)
        while (key := folded(path + part)) in taken and (is_file or taken[key] is None):
            part = f"{stem} ({(number := number + 1)}){extension}"
            numbers[first] = number - 1
        path = (taken.setdefault(key, None if is_file else path + part) or path + part) + "/"
    return path[:-1]


def _require_free(targets: Sequence[Path], out: Path) -> None:
    folders = {parent for target in targets for parent in target.parents if parent.is_relative_to(out)}
    in_the_way = [path for path in folders - {out} if path.is_symlink() or (path.exists() and not path.is_dir())]
    in_the_way += [path for each in targets for path in (each, _fork_of(each)) if os.path.lexists(path)]
    if in_the_way or (out.exists() and not out.is_dir()):
        message = f"{min(in_the_way, default=out)} exists, and efw overwrites nothing."
        raise InputError("would-overwrite", message, "Name another folder with --out.")


def _fork_of(path: Path) -> Path:
    return path.with_name(f"._{path.name}")


def _copied(place: Place, targets: dict[str, Path], out: Path) -> Iterator[dict[str, Any]]:
    for group in groups(place.container, place.items):
        with draft_in(out) as draft:
            draft.mkdir()
            for item, member in zip(group, place.container.fetch(group, draft), strict=True):
                row = {"name": f"{place.container.member.name}#{item.name}", "size": item.size}
                blank: dict[str, Any] = {"output": None, "fork": None, "sha256": None, "error": None, "sums": []}
                yield (
                    row
                    | blank
                    | (
                        {"error": member.to_json()}
                        if isinstance(member, EfwError)
                        else _placed(member, targets[item.name])
                    )
                )


def _placed(member: Member, target: Path) -> dict[str, Any]:
    target.parent.mkdir(parents=True, exist_ok=True)
    sums = []
    for source, path in [(member.path, target), *([(member.fork, _fork_of(target))] if member.fork else [])]:
        sums.append((str(path), checksum(source)))
        with suppress(OverflowError):
            os.utime(source, (member.modified, member.modified) if member.modified else None)
        if os.path.lexists(path):
            raise InputError("would-overwrite", f"{path} has just appeared.", "Name another folder with --out.")
        source.rename(path)
    return {"output": str(target), "fork": sums[1][0] if sums[1:] else None, "sha256": sums[0][1], "sums": sums}
