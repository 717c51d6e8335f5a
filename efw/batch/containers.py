"""Containers as a source. Members are copied out a few at a time."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

from efw.batch.folders import LocalFiles
from efw.batch.units import GROUP_FILES, Entry, Fetch, Unit, groups
from efw.catalogue.index import Catalogue
from efw.catalogue.records import CONTAINER_READERS
from efw.errors import EfwError, InputError
from efw.host import places
from efw.host.files import disk_full, is_disk_full
from efw.objects.containers.addresses import Place, locate
from efw.objects.containers.container import Container, unpacking
from efw.objects.containers.limits import Budget
from efw.objects.containers.reader import Item
from efw.objects.containers.walk import fetch_enough, is_to_be_opened, readers_of
from efw.objects.identify import identify_all
from efw.objects.members import Member, file_member
from efw.parsing.keyed import frozen

# An archive that is itself the collection may hold more than a nest may.
MAX_MEMBERS = 1_000_000
# Each unit has to read the directory again, and that of a compressed tar all that comes before it.
_FEW_UNITS, _MANY_UNITS = 4, 16


@frozen
class Inside:
    """The members of the file at `path`, or those at the address `inner` in it."""

    catalogue: Catalogue
    name: str
    """How the user knows the file."""
    path: str
    inner: str = ""
    reader: str | None = None
    """For an archive that is taken by its name, and not identified."""
    ends: bool = False

    @contextmanager
    def place(self) -> Iterator[Place]:
        with unpacking(self.catalogue) as session:
            if not self.reader:
                yield locate(self.path, self.inner, session, self.name)
                return
            member = file_member(Path(self.path), self.name)
            with closing(
                Container(member, [self.reader], session, Budget(member.size, MAX_MEMBERS, "archive-too-large"))
            ) as container:
                yield Place(container)

    @contextmanager
    def opened(self, entries: Sequence[Entry]) -> Iterator[Fetch]:
        together = {entry.locator: group for group in groups(entries) for entry in group}
        fetched: dict[str, Member | EfwError] = {}

        def fetch(entry: Entry, new_path: Callable[[], Path]) -> Member:
            if entry.locator not in fetched:
                items = [item for each in together[entry.locator] if (item := container.find(each.locator))]
                try:
                    members = fetch_enough(container, items, new_path().parent, ends=self.ends)
                except OSError as error:
                    raise disk_full(places.cache_folder()) if is_disk_full(error) else error from None
                fetched.update(zip((item.name for item in items), members, strict=True))
            gone = InputError("not-found", f"{entry.name} is no longer there.", "Give the same command again.")
            if isinstance(member := fetched.pop(entry.locator, gone), EfwError):
                raise member
            return member

        with self.place() as place:
            container = place.container
            yield fetch

    def disk_units(self) -> list[Unit]:
        """None unless it is a disk. Of a large member only the ends are copied, unless more is needed to know it."""
        member = file_member(Path(self.path), self.name)
        formats = identify_all([member], self.catalogue)[0]
        kinds = {CONTAINER_READERS.get(name) for name in readers_of(formats)}
        if kinds != {CONTAINER_READERS["disk"]} or not is_to_be_opened(member, formats):
            return []
        return [unit for unit in replace(self, ends=True).units() if not isinstance(unit.source, LocalFiles)]

    def units(self, most: int = GROUP_FILES) -> list[Unit]:
        """What can be listed of a damaged one is still worked on, and the damage is a row."""
        with self.place() as place:
            container, name = place.container, place.container.member.name
            items = _payload(place.items) if self.reader else place.items
            entries = [Entry(f"{name}#{item.name}", item.size, item.modified, item.name) for item in items]
            error = container.error if not place.item else None
        is_stream = container.reader.name not in ("zip", "tar") or not self.name.lower().endswith((".zip", ".tar"))
        step = max(most, len(entries) // (_FEW_UNITS if is_stream and container.reader.packed else _MANY_UNITS) + 1)
        units = [Unit(self, entries[start : start + step]) for start in range(0, len(entries), step)]
        return units + [Unit(LocalFiles(), [Entry(name, locator=error)])] * bool(error)


def named_archive(name: str, path: str, catalogue: Catalogue) -> Inside:
    return Inside(catalogue, name, os.path.abspath(path), reader="zip" if name.lower().endswith(".zip") else "tar")


def _payload(items: list[Item]) -> list[Item]:
    """Without the tag files of bags."""
    marks = (item.name for item in items if item.name.count("/") < 2 and f"/{item.name}".endswith("/bagit.txt"))
    bags = [name.removesuffix("bagit.txt") for name in marks]
    return [
        i for i in items if not any(i.name.startswith(bag) and not i.name.startswith(f"{bag}data/") for bag in bags)
    ]
