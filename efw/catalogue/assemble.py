"""Laying catalogues over one another, reading only the files that changed since last time."""

import pickle

from efw.catalogue.checks import Records, check
from efw.catalogue.index import Packed
from efw.catalogue.mentions import Matcher
from efw.catalogue.reader import Entry, read_entry
from efw.catalogue.records import KINDS
from efw.catalogue.scan import Found, record_id
from efw.errors import Problem
from efw.host import cache
from efw.host.shelf import Shelf

# The catalogue's folder, the kind, the path, and what was read there.
_File = tuple[str, str, str, Entry]


def assemble(layers: dict[str, list[Found]]) -> tuple[Packed, list[Problem]]:
    """`layers` maps each catalogue's folder to its files, lowest first."""
    records, problems = _overlay(_read(layers))
    return _packed(records), problems


def assemble_sound(layers: dict[str, list[Found]]) -> tuple[Packed, dict[tuple[str, str], str]]:
    """Without the files that have errors, and those that cannot do without them. Their paths, by kind and id."""
    files, left_out = _read(layers), set[str]()
    while True:
        records, problems = _overlay([each for each in files if each[2] not in left_out])
        faulty = {problem.file for problem in problems if problem.level == "error"} - left_out
        if not faulty:
            paths = {(kind, record_id(kind, path)): path for _, kind, path, _ in files if path in left_out}
            return _packed(records), paths
        left_out |= faulty


def _read(layers: dict[str, list[Found]]) -> list[_File]:
    return [
        (root, kind, path, entry)
        for root, files in layers.items()
        for (kind, path, _), entry in zip(files, _entries(root, files), strict=True)
    ]


def _overlay(files: list[_File]) -> tuple[Records, list[Problem]]:
    problems: list[Problem] = []
    winners: dict[tuple[str, str], Entry] = {}
    seen: dict[tuple[str, str, str], str] = {}
    for root, kind, path, entry in files:
        problems += entry.problems
        name = record_id(kind, path)
        # Ids that differ only in case would be one file on Windows and macOS.
        first = seen.setdefault((root, kind, name.casefold()), path)
        if first != path:
            cause = f'the {kind} "{name}" is also in {first.removeprefix(root).lstrip("/")}'
            problems.append(Problem(path, 1, "duplicate-id", cause, "rename or remove one of the two files"))
        winners.pop((kind, name), None)
        winners[kind, name] = entry
    records = _settle(list(winners.values()))
    problems += check(records, {key for key, entry in winners.items() if not entry.record})
    return records, problems


def _packed(records: Records) -> Packed:
    return {
        kind: Shelf.of({name: pickle.dumps(record, pickle.HIGHEST_PROTOCOL) for name, record in of_kind.items()})
        for kind, of_kind in records.items()
    }


def _entries(root: str, files: list[Found]) -> list[Entry]:
    known: dict[Found, Entry] = cache.load(f"files {root}", "") or {}
    entries = {found: known.get(found) or read_entry(found[0], found[1]) for found in files}
    if entries.keys() != known.keys():
        cache.save(f"files {root}", "", entries)
    return list(entries.values())


def _settle(entries: list[Entry]) -> Records:
    records: Records = {kind: {} for kind in KINDS}
    sound = [(entry.record, entry.mentions) for entry in entries if entry.record]
    matcher = Matcher(record for record, _ in sound) if any(mentions for _, mentions in sound) else None
    for record, mentions in sound:
        settled, new = matcher.settle(record, mentions) if matcher and mentions else (record, [])
        for each in (settled, *new):
            records[each.kind][each.id] = each
    return records
