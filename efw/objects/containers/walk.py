"""Going through a nest of containers, a few members at a time, and saying what each is."""

import os
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from efw.catalogue.records import Format
from efw.errors import EfwError
from efw.host.files import work_folder
from efw.objects.containers.container import END_BYTES, Container
from efw.objects.containers.limits import Budget, LimitError
from efw.objects.containers.reader import Item, Session
from efw.objects.identify import FormatMatch, identify_all
from efw.objects.members import Member
from efw.objects.stand_ins import is_read_whole
from efw.parsing.keyed import frozen

_GROUP_FILES, _GROUP_BYTES = 200, 32 * 1024**2


@frozen
class Seen:
    """Its member can be read only until the walk goes on."""

    member: Member
    formats: Sequence[FormatMatch] = ()
    container: str | None = None
    """The name of the container that holds it."""
    error: EfwError | None = None
    """Why it cannot be read."""
    holds: int | None = None
    """For a container that is opened: how many members it has itself."""
    warnings: Sequence[str] = ()
    refusal: EfwError | None = None
    """For a container: the damage, limit or missing reader that keeps some or all of its members from being seen."""

    @property
    def format(self) -> Format | None:
        return self.formats[0].format if self.formats else None


def readers_of(formats: Sequence[FormatMatch]) -> list[str]:
    """Those of its format, or of all its guesses."""
    likely = [match for match in formats if match.guess] if formats and formats[0].guess else formats[:1]
    return list(dict.fromkeys(name for match in likely if match.format for name in match.format.readers_inside))


def is_collection(formats: Sequence[FormatMatch]) -> bool:
    """The parts of a document are listed only for those who ask for them."""
    return bool(readers_of(formats)) and not (formats[0].format and formats[0].format.one_object)


def is_known_container(formats: Sequence[FormatMatch]) -> bool:
    return is_collection(formats) and not formats[0].guess


def is_spoken_for(member: Member, format: Format | None) -> bool:
    """As a track is by the cue sheet beside it, which gives the same files."""
    stem = os.path.splitext(member.base_name)[0]
    return any(member.beside(f"{stem}.{extension}") for extension in (format.part_of if format else ()))


def is_to_be_opened(member: Member, formats: Sequence[FormatMatch]) -> bool:
    return is_collection(formats) and not is_spoken_for(member, formats[0].format)


def walk(seen: Seen, session: Session, budget: Budget, depth: int = 0, *, below: bool = True) -> Iterator[Seen]:
    """The file itself, and then all that it holds. Without `below` its members are only counted."""
    if seen.error or not is_to_be_opened(seen.member, seen.formats):
        yield seen
        return
    try:
        budget.require_depth(depth, seen.member.name)
    except LimitError as error:
        yield replace(seen, refusal=error, warnings=[error.message])
        return
    with closing(Container(seen.member, readers_of(seen.formats), session, budget)) as container:
        fault = container.error
        if not container.items and seen.formats[0].guess and not (fault and fault.exit_status == 3):
            yield seen
            return
        yield replace(seen, holds=len(container.items), warnings=container.warnings, refusal=fault)
        if below:
            yield from walk_items(container, container.items, depth + 1)


def walk_items(container: Container, items: Sequence[Item], depth: int | None) -> Iterator[Seen]:
    """With no `depth`, the containers among them stay closed."""
    for group in groups(container, items):
        with work_folder() as work:
            fetched = fetch_enough(container, group, work, ends=True)
            catalogue = container.session.catalogue
            found = iter(identify_all([each for each in fetched if isinstance(each, Member)], catalogue))
            for item, member in zip(group, fetched, strict=True):
                if isinstance(member, EfwError):
                    yield Seen(container.promised(item, work), (), container.member.name, member)
                    continue
                seen = Seen(member, formats := next(found), container.member.name)
                if depth is None:
                    yield seen
                elif container.budget.is_spent and readers_of(formats):
                    message = f"{member.name} is not opened, since its container has passed the limits."
                    error = LimitError("archive-too-large", message, "Take it out with efw extract.")
                    yield replace(seen, refusal=error, warnings=[message])
                else:
                    yield from walk(seen, container.session, container.budget, depth)


def fetch_enough(container: Container, items: Sequence[Item], folder: Path, *, ends: bool) -> list[Member | EfwError]:
    """With `ends`, the middle of a large member is copied only if it has more to tell."""
    fetched = container.fetch(items, folder, ends=ends)
    for place, (item, member) in enumerate(zip(items, fetched, strict=True)):
        is_abridged = ends and container.is_abridged(item)
        if is_abridged and isinstance(member, Member):
            formats = identify_all([member], container.session.catalogue)[0]
            fetched[place] = container.fetch([item], folder)[0] if needs_middle(member, formats) else member
    return fetched


def needs_middle(member: Member, formats: Sequence[FormatMatch]) -> bool:
    format = formats[0].format if formats else None
    return bool(readers_of(formats) or (format and (format.readers or format.clues)) or is_read_whole(member.path))


def groups(container: Container, items: Sequence[Item]) -> Iterator[list[Item]]:
    """Few enough to lie in the work folder together. An archive may have to be read from its start for each."""
    scale = 8 if container.reader.packed else 1
    group: list[Item] = []
    room = 0
    for item in items:
        size = 2 * END_BYTES if container.is_abridged(item) else item.size
        if group and (len(group) == scale * _GROUP_FILES or size > room):
            yield group
            group = []
        room = (room if group else scale * _GROUP_BYTES) - size
        group.append(item)
    if group:
        yield group
