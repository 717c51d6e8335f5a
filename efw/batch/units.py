"""A unit of work: some files of one source, and the task that makes a row of each."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from efw.errors import EfwError, InputError
from efw.host.cache import digest
from efw.host.files import UnwritableError, is_disk_full, system_error, work_folder, work_parent
from efw.objects.members import Member
from efw.parsing.inputs import unreadable
from efw.parsing.keyed import frozen

GROUP_FILES = 200
GROUP_BYTES = 256 * 1024**2

# Plain JSON, with at least "name" and "error".
Row = dict[str, Any]


class Entry(NamedTuple):
    name: str
    """As the user is shown it."""
    size: int = 0
    modified: float = 0
    locator: Any = None
    """What its source needs in order to fetch it; or the error that was met on the way to it."""
    fork: Any = None
    """The locator of its AppleDouble file."""


# The second argument gives a new path, for a file that has to be copied out of its source.
Fetch = Callable[[Entry, Callable[[], Path]], Member]


class Source(Protocol):
    def opened(self, entries: Sequence[Entry]) -> AbstractContextManager[Fetch]: ...


class Task(Protocol):
    """It is pickled and sent to the workers."""

    @property
    def key(self) -> str:
        """Changes whenever the rows could."""

    def prepare(self, members: Sequence[Member]) -> Callable[[Member], Row]:
        """Do what is cheaper for many files at once, and return the function that does the rest for one."""


@frozen
class Unit:
    source: Source
    entries: Sequence[Entry]

    @property
    def key(self) -> str:
        """Changes with the files. Of a file in another tool's report, the locator is all that is known."""
        stamps = [
            (name, size, modified, bool(fork), locator if isinstance(locator, tuple) else isinstance(locator, EfwError))
            for name, size, modified, locator, fork in self.entries
        ]
        return digest(repr(stamps).encode())

    def halves(self) -> list["Unit"]:
        middle = len(self.entries) // 2
        return [Unit(self.source, self.entries[:middle]), Unit(self.source, self.entries[middle:])]


def groups(entries: Iterable[Entry], most: int = GROUP_FILES) -> Iterator[list[Entry]]:
    group: list[Entry] = []
    size = 0
    for entry in entries:
        if group and (len(group) == most or size + entry.size > GROUP_BYTES):
            yield group
            group, size = [], 0
        group.append(entry)
        size += entry.size
    if group:
        yield group


def failed(entry: Entry, error: Exception) -> Row:
    # A second file name is that of a result, which could not be given its name.
    if isinstance(error, OSError) and (is_disk_full(error) or isinstance(error, UnwritableError) or error.filename2):
        error = system_error(error, work_parent())
    elif isinstance(error, OSError) and error.errno:
        error = unreadable(Path(entry.name), error)
    elif not isinstance(error, EfwError):
        error = InputError("unreadable", f"{entry.name} cannot be read: {error!r}.", "Try it alone, with efw plan.")
    return {"name": entry.name, "size": entry.size, "error": error.to_json()}


def work(task: Task, unit: Unit) -> list[Row]:
    """One row for each entry. A file's fault is that file's row, whatever it is."""
    with ExitStack() as stack:
        try:
            fetch = stack.enter_context(unit.source.opened(unit.entries))
        except Exception as error:
            return [failed(entry, error) for entry in unit.entries]
        return [row for group in groups(unit.entries) for row in _work_on(group, fetch, task)]


def _work_on(entries: list[Entry], fetch: Fetch, task: Task) -> list[Row]:
    with ExitStack() as stack:
        folder, numbers = cache(lambda: stack.enter_context(work_folder())), iter(range(2 * len(entries)))

        def fetched(entry: Entry) -> Member:
            if isinstance(entry.locator, EfwError):
                raise entry.locator
            return fetch(entry, lambda: folder() / str(next(numbers)))

        members = [_attempt(entry, fetched, entry) for entry in entries]
        try:
            row_of = task.prepare([member for member in members if isinstance(member, Member)])
        except Exception:

            def row_of(member: Member, /) -> Row:
                return task.prepare([member])(member)

        pairs = zip(entries, members, strict=True)
        return [_attempt(entry, row_of, member) if isinstance(member, Member) else member for entry, member in pairs]


def _attempt(entry: Entry, step: Callable[[Any], Any], argument: object) -> Any:
    try:
        return step(argument)
    except Exception as error:
        return failed(entry, error)
