"""Showing that a fixed TIFF lost nothing, by reading it afresh beside the original."""

import hashlib
from collections.abc import Collection, Iterable
from typing import NoReturn

from efw.conformance.fixer.edits import Edits, Written, below
from efw.conformance.fixer.writer import BLOCK
from efw.conformance.spans import Range, Span, without
from efw.conformance.structure import Directory, Entry, Tiff
from efw.errors import RefusalError


def _refuse(what: str) -> NoReturn:
    raise RefusalError("not-proven", f"The fixed file is discarded, since {what}.", "The original is unchanged.")


def _digest(tiff: Tiff, ranges: Iterable[Range]) -> str:
    digest = hashlib.sha256()
    for start, end in ranges:
        for at in range(start, end, BLOCK):
            digest.update(tiff.read(at, min(BLOCK, end - at)))
    return digest.hexdigest()


def prove(edits: Edits, spans: list[Span], fixed: Tiff) -> str:
    """The SHA-256 of the image data, which both files have at the same offsets."""
    original = edits.tiff
    if fixed.faults:
        _refuse(f"it cannot be read back ({fixed.faults[0].kind})")
    pages = ([directory for directory in tiff.directories if directory.page] for tiff in (original, fixed))
    _compare(edits, fixed, *pages)
    data = list(without((span[:2] for span in spans if span.kind in ("data", "envelope")), ()))
    if (digest := _digest(original, data)) != _digest(fixed, data):
        _refuse("its image data differs")
    return digest


def _content(tiff: Tiff, directory: Directory, entry: Entry) -> tuple[int, int, int, object]:
    if entry in directory.children:
        return *entry[:3], None
    if entry.offset is None:
        return *entry[:3], entry.field[: entry.size] if entry.size else entry.field
    return *entry[:3], _digest(tiff, [(entry.offset, entry.offset + entry.size)])


def _compare(edits: Edits, fixed: Tiff, before: Collection[Directory], after: Collection[Directory]) -> None:
    if len(before) != len(after):
        _refuse("it has lost a directory")
    for old, new in zip(before, after, strict=True):
        present = {_content(fixed, new, entry) for entry in new.entries}
        for entry in old.entries:
            if (old, entry.number) not in edits.touched and _content(edits.tiff, old, entry) not in present:
                _refuse(f"tag {entry.number} of {old.name} is lost or changed")
        written = [each for each in edits.entries[old] if isinstance(each, Written) and each.former not in old.children]
        kinds = {each[:2] for each in written}
        found = {(*entry[:2], fixed.data(entry)) for entry in new.entries if entry[:2] in kinds}
        for wanted in written:
            if wanted[:3] not in found:
                _refuse(f"tag {wanted.number} of {old.name} was not written")
        if new.by_number.keys() != {entry.number for entry in edits.entries[old]}:
            _refuse(f"{old.name} has other tags than it should")
        were, are = _children(old), _children(new)
        for number in were.keys() & new.by_number.keys():
            _compare(edits, fixed, were[number], are.get(number, ()))


def _children(directory: Directory) -> dict[int, list[Directory]]:
    """By the number of the tag that points to them."""
    found: dict[int, list[Directory]] = {}
    for entry in directory.children:
        found.setdefault(entry.number, []).extend(below(directory, entry))
    return found
