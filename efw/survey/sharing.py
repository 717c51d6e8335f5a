"""Dividing the work of a survey that goes inside containers, where one file may stand for thousands."""

from contextlib import suppress

from efw.batch.containers import Inside
from efw.batch.folders import LocalFiles
from efw.batch.units import Entry, Unit
from efw.errors import EfwError
from efw.survey.appraisal import Appraisal

_FEWEST_UNITS = 16
# The members of a few large containers are shared out. Of many, each is enough for one worker.
_LARGE_BYTES, _MOST_LARGE = 32 * 1024**2, 16


def share_out(units: list[Unit], task: Appraisal) -> list[Unit]:
    def is_large(unit: Unit, entry: Entry) -> bool:
        return isinstance(unit.source, LocalFiles) and entry.size >= _LARGE_BYTES and isinstance(entry.locator, str)

    shared: list[Unit] = []
    few = sum(is_large(unit, entry) for unit in units for entry in unit.entries) <= _MOST_LARGE
    for unit in units:
        start = 0
        for end, entry in enumerate(unit.entries, 1):
            if few and is_large(unit, entry) and (inner := _members(entry, task)):
                task.shared.add(entry.name)
                shared += [Unit(unit.source, unit.entries[start:end]), *inner]
                start = end
        if start < len(unit.entries):
            shared.append(Unit(unit.source, unit.entries[start:]) if start else unit)
    while len(shared) < _FEWEST_UNITS and (loose := [unit for unit in shared if _divides(unit)]):
        largest = max(loose, key=lambda unit: sum(entry.size for entry in unit.entries))
        place = next(place for place, unit in enumerate(shared) if unit is largest)
        shared[place : place + 1] = largest.halves()
    return shared


def _divides(unit: Unit) -> bool:
    return len(unit.entries) > 1 and isinstance(unit.source, LocalFiles)


def _members(entry: Entry, task: Appraisal) -> list[Unit]:
    """Only a disk's: each unit would have to unpack an archive again. Its faults are for its own row to tell."""
    with suppress(EfwError):
        return Inside(task.catalogue, entry.name, entry.locator).disk_units()
    return []
