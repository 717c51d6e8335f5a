"""The two jobs that the public sources serve: bringing their facts in, and checking the records against them."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from efw.catalogue.index import Catalogue, layered, load_catalogue
from efw.curation.public_data import dexvert, endoflife, holdings, mac_codes, nara, osinfo, pronom, releases
from efw.curation.public_data.changes import (
    Change,
    Draft,
    Finding,
    changes_for,
    is_curated,
    note,
    require_valid,
    write_changes,
)
from efw.errors import InputError, did_you_mean
from efw.host.locks import turn
from efw.parsing.inputs import readable


def _none(facts: object, catalogue: Catalogue) -> Iterator[Draft]:
    yield from ()


@dataclass(frozen=True)
class Source:
    files: tuple[str, ...]
    """Patterns by which its folder is known."""
    read: Callable[[Path], Any]
    findings: Callable[[Any, Catalogue], Iterable[Finding]]
    drafts: Callable[[Any, Catalogue], Iterable[Draft]] = _none


SOURCES = {
    pronom.NAME: Source(pronom.FILES, pronom.read, pronom.findings, pronom.drafts),
    nara.NAME: Source(nara.FILES, nara.read, nara.findings, nara.drafts),
    dexvert.NAME: Source(dexvert.FILES, dexvert.read, dexvert.findings, dexvert.drafts),
    mac_codes.NAME: Source(mac_codes.FILES, mac_codes.read, mac_codes.findings, mac_codes.drafts),
    endoflife.NAME: Source(endoflife.FILES, endoflife.read, releases.findings, endoflife.drafts),
    osinfo.NAME: Source(osinfo.FILES, osinfo.read, releases.findings),
    holdings.NAME: Source(holdings.FILES, holdings.read, holdings.findings),
}


@dataclass(frozen=True)
class Harvest:
    root: Path
    changes: list[Change]
    suggestions: list[Finding]
    """What the source says of curated records, which is left to the curator."""
    written: bool

    def to_json(self) -> dict[str, Any]:
        changes = [
            {"kind": each.kind, "id": each.id, "file": str(each.path), "diff": each.diff(self.root)}
            | {"change": "added" if each.before is None else "updated"}
            for each in self.changes
        ]
        suggestions = [each.to_json() for each in self.suggestions]
        return {"catalogue": str(self.root), "written": self.written, "changes": changes, "suggestions": suggestions}


def harvest(name: str, path: Path, into: Path, below: Sequence[Path] = (), *, write: bool = True) -> Harvest:
    """`into` is laid over the built-in catalogue and `below`. It is made if need be."""
    if name not in SOURCES:
        remedy = did_you_mean(name, SOURCES) or f"The sources are: {', '.join(SOURCES)}."
        raise InputError("unknown-source", f'There is no source "{name}".', remedy)
    source, root = SOURCES[name], Path(os.path.realpath(os.path.expanduser(into)))
    facts = source.read(path)
    with turn("catalogues") if write else nullcontext():
        catalogue = load_catalogue(layered([*below, *[root] * os.path.lexists(root)]))
        drafts = list(source.drafts(facts, catalogue))
        changes = changes_for(drafts, name, catalogue, root)
        after = require_valid(changes, catalogue, root)
        kept = [catalogue.tables[each.kind][each.id] for each in drafts if is_curated(each, name, catalogue)]
        suggestions = [
            note("curated", "it is curated, so the source's record of this id is not written", r) for r in kept
        ]
        suggestions += source.findings(facts, after)
        if write:
            write_changes(changes)
    return Harvest(root, changes, _once(suggestions), write and bool(changes))


@dataclass(frozen=True)
class Audit:
    sources: dict[str, Path]
    findings: list[Finding]
    reach: dict[str, int] | None
    """How far PRONOM's formats lead."""

    def to_json(self) -> dict[str, Any]:
        sources = [{"name": name, "path": str(path)} for name, path in self.sources.items()]
        return {"sources": sources, "findings": [each.to_json() for each in self.findings], "pronom": self.reach}


def audit(folders: Sequence[Path], catalogue: Catalogue) -> Audit:
    found = _sources_in(folders)
    facts = {name: SOURCES[name].read(path) for name, path in found.items()}
    findings = [each for name in facts for each in SOURCES[name].findings(facts[name], catalogue)]
    entries = facts.get(pronom.NAME)
    findings += pronom.gaps(entries, catalogue) if entries else ()
    findings = sorted(_once(findings), key=lambda each: (not each.is_discrepancy, each.code))
    return Audit(found, findings, pronom.reach(entries, catalogue) if entries else None)


def _once(findings: Iterable[Finding]) -> list[Finding]:
    return list({(each.message, each.record and each.record.file): each for each in findings}.values())


def _sources_in(folders: Sequence[Path]) -> dict[str, Path]:
    """Each is one of the folders, or lies up to two folders down. The first of a kind is taken."""
    found: dict[str, Path] = {}
    for folder in folders:
        readable(folder)
        inner = [each for depth in ("*/", "*/*/") for each in sorted(folder.glob(depth))] if folder.is_dir() else []
        own = [
            (name, place)
            for name, source in SOURCES.items()
            for pattern in source.files
            for place in (folder, *inner)
            if next(place.glob(pattern), None)
        ]
        if not own:
            remedy = f"Name a folder that is, or holds, a copy of one of these: {', '.join(SOURCES)}."
            raise InputError("not-this-source", f"{folder} holds no source that efw knows.", remedy)
        found = dict(reversed(own)) | found
    return {name: found[name] for name in SOURCES if name in found}
