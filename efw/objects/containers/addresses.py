"""Names such as outer.zip#DISK1.IMG#DOCS/LETTER.WP5, and the members that they stand for."""

from contextlib import closing
from pathlib import Path

from efw.errors import InputError, RefusalError, did_you_mean
from efw.objects.containers.container import Container
from efw.objects.containers.limits import Budget
from efw.objects.containers.reader import Item, Session
from efw.objects.containers.walk import readers_of
from efw.objects.identify import identify_all
from efw.objects.members import Member, file_member, folded
from efw.parsing.keyed import frozen


@frozen
class Place:
    """A member, or a folder in a container."""

    container: Container
    item: Item | None = None
    folder: str = ""
    depth: int = 1
    """How many containers lie around it."""

    @property
    def items(self) -> list[Item]:
        return [self.item] if self.item else self.container.under(self.folder)


def opened(member: Member, session: Session, budget: Budget | None = None) -> Container:
    """For a file that was named as a container, so it is an error if it is none."""
    formats = identify_all([member], session.catalogue)[0]
    if not (readers := readers_of(formats)):
        what = formats[0].name if formats else "of no known format" if member.size else "empty"
        remedy = 'If it does hold files, name a reader under "container" in its format\'s record.'
        raise RefusalError("not-a-container", f"{member.name} is {what}, which efw cannot look into.", remedy)
    container = session.stack.enter_context(closing(Container(member, readers, session, budget or Budget(member.size))))
    if container.error and not container.items:
        raise container.error
    return container


def locate(outer: str, inner: str, session: Session, shown: str | None = None) -> Place:
    """Its containers stay open as long as the session. `shown` is what their names start with, by default `outer`."""
    container, depth = opened(file_member(Path(outer), shown or outer), session), 1
    while True:
        if found := _place(container, inner, depth):
            return found
        marks = (at for at in reversed(range(len(inner))) if inner[at] == "#")
        item, rest = next(
            ((each, inner[at + 1 :]) for at in marks if (each := _item(container, inner[:at]))), (None, "")
        )
        # A container of one file may be left out of a name: disk.img.gz#LETTER.WP5.
        if not item and len(container.items) == 1 and not container.items[0].fault:
            only = container.fetch_one(container.items[0], ends=True)
            if readers_of(identify_all([only], session.catalogue)[0]):
                item, rest = container.items[0], inner
        if not item:
            names = [each.name for each in container.items[:5000]]
            remedy = did_you_mean(inner.partition("#")[0], names) or "efw ls lists its members."
            raise InputError("missing-member", f'{container.member.name} has no member "{inner}".', remedy)
        container.budget.require_depth(depth, f"{container.member.name}#{item.name}")
        container, inner, depth = opened(container.fetch_one(item), session, container.budget), rest, depth + 1


def _place(container: Container, name: str, depth: int) -> Place | None:
    if item := container.find(name):
        return Place(container, item, depth=depth)
    if not name.strip("/"):
        return Place(container, depth=depth)
    if items := container.under(name):
        folder = "/".join(items[0].name.split("/")[: name.strip("/").count("/") + 1])
        return Place(container, folder=folder, depth=depth)
    return Place(container, item, depth=depth) if (item := _item(container, name)) else None


def _item(container: Container, name: str) -> Item | None:
    """The volume may be left out where there are several. The first that has the file is taken."""
    if found := container.find(name):
        return found
    on_volumes = (item for item in container.items if item.file_system)
    return next((item for item in on_volumes if folded(item.name.partition("/")[2]) == folded(name)), None)
