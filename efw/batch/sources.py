"""What a user names, as units of work."""

import os
import stat
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache
from itertools import chain
from pathlib import Path

from efw.batch.folders import LocalFiles, file_entry, walk_folder
from efw.batch.remote import Remote, is_url
from efw.batch.spools import Pile, PiledEntries
from efw.batch.units import GROUP_FILES, Entry, Source, Unit, groups
from efw.catalogue.index import Catalogue
from efw.host.files import work_folder
from efw.objects.members import split_address
from efw.parsing.inputs import named_path, readable

# For a file that only tells of other files: what fetches those, and their entries.
Listing = Callable[[Path], tuple[Source, Sequence[Entry]] | None]

_UNITS_IN_MEMORY = 50
_ARCHIVES = (".zip", ".tar", ".tgz", ".tar.gz", ".tbz2", ".tar.bz2", ".txz", ".tar.xz")


def is_archive(name: str) -> bool:
    """Such a source stands for the files in it."""
    return name.lower().endswith(_ARCHIVES)


@contextmanager
def units_of(
    sources: Sequence[str],
    catalogue: Callable[[], Catalogue],
    *,
    listing: Listing | None = None,
    archives: bool = True,
    every_file: bool = False,
    most: int = GROUP_FILES,
) -> Iterator[list[Unit]]:
    """An archive or listing that is named is looked into. One that is met inside a folder is a file like any other."""
    units: list[Unit] = []
    loose: list[Entry] = []
    pile = cache(Pile)

    def keep(source: Source, group: list[Entry]) -> None:
        units.append(Unit(source, group if len(units) < _UNITS_IN_MEMORY else PiledEntries(group, pile())))

    def add_loose(entries: Iterable[Entry]) -> None:
        """The last group stays open for the next source's files."""
        for group in groups(chain(loose.copy(), entries), most):
            if loose and group[0] is not loose[0]:
                keep(LocalFiles(), loose.copy())
            loose[:] = group

    def add(source: Source, entries: Sequence[Entry]) -> None:
        if loose:
            keep(LocalFiles(), loose.copy())
            loose.clear()
        for group in groups(entries, most):
            keep(source, group)

    with ExitStack() as stack:
        for name in dict.fromkeys(sources):
            named_path(name)
            path = name
            if address := split_address(name):
                from efw.batch.containers import Inside

                add(LocalFiles(), [])
                units += Inside(catalogue(), address[0], os.path.abspath(address[0]), address[1]).units(most)
                continue
            if is_url(name) and not os.path.lexists(name):
                remote = Remote(name)
                entries = remote.entries()
                if not (archives and is_archive(name) and len(entries) == 1 and "::" not in name):
                    add(remote, entries)
                    continue
                with remote.opened(entries) as fetch:
                    path = str(fetch(entries[0], lambda: stack.enter_context(work_folder()) / "archive").path)
            if stat.S_ISDIR(readable(Path(path)).st_mode):
                add_loose(walk_folder(name, every_file=every_file))
            elif archives and is_archive(name):
                from efw.batch.containers import named_archive

                add(LocalFiles(), [])
                units += named_archive(name, path, catalogue()).units()
            elif listing and (listed := listing(Path(name))):
                add(*listed)
            else:
                add_loose([file_entry(name)])
        add(LocalFiles(), [])
        yield units
