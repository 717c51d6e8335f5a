"""An open container: its items under clean names, and copies of them as members."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import cached_property, partial
from importlib import import_module
from pathlib import Path

from efw.catalogue.index import Catalogue
from efw.catalogue.records import CONTAINER_READERS
from efw.errors import EfwError, InputError
from efw.host.files import UnwritableError, is_disk_full, work_folder
from efw.objects import appledouble
from efw.objects.containers.causes import cause_of
from efw.objects.containers.limits import MAX_FOLDERS, Budget, LimitError
from efw.objects.containers.reader import DamageError, Item, Reader, Session
from efw.objects.members import Member, folded

# Of a larger item on a disk, the two ends are enough to tell what it is.
WHOLE_BYTES = 4 * 1024**2
END_BYTES = 512 * 1024
_BLOCK_BYTES = 1024**2
_ZEROS = bytes(_BLOCK_BYTES)


@contextmanager
def unpacking(catalogue: Catalogue) -> Iterator[Session]:
    with ExitStack() as stack:
        yield Session(catalogue, stack)


def damaged(name: str, error: Exception) -> InputError:
    message = f"{name} cannot be read: {cause_of(error)}."
    return InputError("bad-archive", message, "Look for another copy, or for its password.")


def _is_the_hosts(error: Exception) -> bool:
    return is_disk_full(error) or isinstance(error, UnwritableError)


class Container:
    """The first of `readers` that finds anything reads it. It holds on to the file until it is closed."""

    def __init__(
        self, member: Member, readers: Sequence[str], session: Session, budget: Budget, most: int | None = None
    ) -> None:
        """`most` limits its own members, where they are to be one object. A wrapped disk is not listed then."""
        self.member, self.session, self.budget = member, session, budget
        self.items: list[Item] = []
        self._only_raw = most is not None
        self.error: EfwError | None = None
        """Why there are no items, or not all."""
        self._stack = ExitStack()
        self._places: dict[str, int] = {}
        self._at_hand: dict[str, Member] = {}
        absent, others = None, max(budget.members - most, 0) if most else 0
        budget.members -= others
        budget.most_members -= others
        try:
            for name in readers:
                self._stack.close()
                module, _, kind = CONTAINER_READERS.get(name, "programs.WholeFolder").rpartition(".")
                model = getattr(import_module(f"{__package__}.{module}"), kind)
                self.reader: Reader = model(name, member, session, budget, self._stack)
                self._list()
                if self.items or self.reader.raw or isinstance(self.error, LimitError):
                    return
                absent = absent or (self.error if self.error and self.error.exit_status == 3 else None)
            self.error = absent or self.error
        except BaseException:
            self.close()
            raise
        finally:
            budget.members += others
            budget.most_members += others

    def close(self) -> None:
        self._stack.close()

    @property
    def warnings(self) -> list[str]:
        said = [f"{self.member.name}: {warning}" for warning in self.reader.warnings]
        if self.error:
            said.append(self.error.message + f" {self.error.remedy}" * (self.error.exit_status == 3))
        return said

    def _list(self) -> None:
        listed, self.error, name = [], None, self.member.name
        try:
            for item in self.reader.items():
                if self._only_raw and self.reader.raw:
                    break
                self.budget.require_members(1, name)
                self.budget.members -= 1
                if self.reader.packed:
                    self.budget.spend(item.size + (item.resource.size if item.resource else 0), name)
                listed.append(item)
        except EfwError as error:
            self.error = error
        except Exception as error:  # Libraries raise all sorts on damaged files.
            if _is_the_hosts(error):
                raise
            self.error = damaged(f"The rest of {name}" if listed else name, error)
        self.items = _with_doubles(_with_clean_names(listed))

    @cached_property
    def _by_name(self) -> dict[str, Item]:
        loosely = {folded(item.name): item for item in reversed(self.items)}
        return loosely | {item.name: item for item in self.items}

    def find(self, name: str) -> Item | None:
        """In any letter case, though its own comes first."""
        return self._by_name.get(name) or self._by_name.get(folded(name))

    def under(self, folder: str) -> list[Item]:
        start = folded(folder).strip("/") + "/"
        return [item for item in self.items if start == "/" or folded(item.name).startswith(start)]

    def promised(self, item: Item, folder: Path) -> Member:
        """The member that `fetch` will give. It is written under a number: no name has a say in where bytes go."""
        member = Member(
            *(f"{self.member.name}#{item.name}", folder, item.size, item.modified),
            archived=True,
            inner=item.name,
            kind=item.extension,
            file_system=item.file_system,
            origin=item.origin,
            neighbour=partial(self._neighbour, item.name.rpartition("/")[0]),
        )
        number = self._places.setdefault(item.name if item is not self.reader.raw else "", len(self._places))
        return replace(member, path=folder / f"{number}.{member.plain_extension}".rstrip("."))

    def is_abridged(self, item: Item) -> bool:
        return self.reader.seekable and item.size > WHOLE_BYTES

    def fetch(self, items: Sequence[Item], folder: Path, *, ends: bool = False) -> list[Member | EfwError]:
        """With `ends`, an item that `is_abridged` has a hole for its middle."""
        wanted = [part for item in items if not item.fault for part in (item, item.resource, item.double) if part]
        with_fault: EfwError | None = None
        try:
            self.reader.stage(wanted)
        except (EfwError, DamageError) as error:
            with_fault = error if isinstance(error, EfwError) else damaged(self.member.name, error)
        return [with_fault or self._fetched(item, folder, ends) for item in items]

    def _fetched(self, item: Item, folder: Path, ends: bool) -> Member | EfwError:
        member = self.promised(item, folder)
        try:
            if item.fault:
                raise DamageError(item.fault)
            size = self._copy(item, member.path, member.name, ends=ends and self.is_abridged(item))
            fork = member.path.with_name(f"._{member.path.name}")
            if item.double:
                self._copy(item.double, fork, member.name)
            elif item.resource:
                self._copy(item.resource, fork, member.name, appledouble.header(item.finder, item.resource.size))
            elif item.finder[:8].strip(b"\0?"):
                fork.write_bytes(appledouble.header(item.finder, 0))
            else:
                return member if size == item.size else replace(member, size=size)
        except EfwError as error:
            return error
        except Exception as error:
            if _is_the_hosts(error):
                raise
            return damaged(member.name, error)
        return replace(member, size=size, fork=fork)

    def _copy(self, item: Item, target: Path, name: str, start: bytes = b"", *, ends: bool = False) -> int:
        parts = [(0, END_BYTES), (item.size - END_BYTES, END_BYTES)] if ends else [(0, item.size)]
        if not self.reader.packed and item is not self.reader.raw:
            self.budget.spend(sum(length for _, length in parts), name)
        with self.reader.open(item) as source, target.open("wb") as copy:
            copy.write(start)
            for offset, left in parts:
                if offset:
                    source.seek(offset)
                    copy.seek(offset)
                while left and (block := source.read(min(left, _BLOCK_BYTES))):
                    left -= len(block)
                    copy.seek(len(block), os.SEEK_CUR) if block == _ZEROS else copy.write(block)
            return copy.truncate()

    def fetch_one(self, item: Item, *, ends: bool = False) -> Member:
        """It lasts as long as the container is open."""
        if isinstance(member := self.fetch([item], self.work, ends=ends)[0], EfwError):
            raise member
        return member

    @cached_property
    def work(self) -> Path:
        return self._stack.enter_context(work_folder())

    def _neighbour(self, folder: str, name: str) -> Member | None:
        if not (item := self.find(f"{folder}/{name}".lstrip("/"))):
            return None
        if item.name not in self._at_hand:
            self._at_hand[item.name] = self.fetch_one(item)
        return self._at_hand[item.name]


def _with_clean_names(items: Iterable[Item]) -> Iterator[Item]:
    """None leads out of a folder, and no two are the same."""
    counts: dict[str, int] = {}
    for item in items:
        parts = re.sub(r"^[A-Za-z]:/", "", item.name.replace("\0", "_")).split("/")
        name = "/".join(part for part in parts if part not in ("", ".", "..")) or "unnamed"
        first, (stem, extension) = name, os.path.splitext(name)
        while name in counts:
            counts[first] += 1
            name = f"{stem} ({counts[first]}){extension}"
        counts[name] = 1
        if len(parts) > MAX_FOLDERS:
            item = item._replace(fault=f"it is more than {MAX_FOLDERS} folders deep")
        yield item if name == item.name else item._replace(name=name)


def _with_doubles(items: Iterable[Item]) -> list[Item]:
    """Each AppleDouble file joins the file that it belongs to."""
    listed = list(items)
    names, doubles, plain = {item.name for item in listed}, {}, []
    for item in listed:
        folder, slash, base = item.name.replace("__MACOSX/", "").rpartition("/")
        if base.startswith("._") and ((owner := folder + slash + base[2:]) in names or "__MACOSX/" in item.name):
            doubles[owner] = item
        else:
            plain.append(item)
    return [item._replace(double=doubles[item.name]) if item.name in doubles else item for item in plain]
