"""Metadata readers. A format's record names those that suit it; each module has `read(stream, clues)`."""

import io
import struct
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import field
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, TypeVar, cast

from efw.catalogue.clues import Clue
from efw.parsing.keyed import changeable

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

# No reader gets more of a file than this, which bounds the memory and time of every parser, whatever the file claims.
MAX_READ_BYTES = 16 * 1024 * 1024
MAX_TEXT = 200
T = TypeVar("T")
# Their messages speak of Python, and not of the file.
_OBSCURE = (struct.error, LookupError, UnicodeError, OverflowError, EOFError, RecursionError)


@changeable
class Clues:
    creators: list[str] = field(default_factory=list)
    """Most telling first."""
    inferred: list[str] = field(default_factory=list)
    """Those of them that are deduced, and that the file does not state."""
    dates: list[tuple[str, str]] = field(default_factory=list)
    """What each is, and the date as it is written. Most telling first."""
    origin: str | None = None
    reported: str | None = None
    """The file system's date as another tool wrote it down, for a file that is not at hand."""
    warnings: list[str] = field(default_factory=list)
    declared: Sequence[Clue] = ()
    """The format's clues, to which a reader offers its fields."""
    fields: dict[str, str] = field(default_factory=dict)

    def creator(self, value: object, *, inferred: bool = False) -> None:
        if (text := as_text(value)) and text not in self.creators:
            self.creators.append(text)
            self.inferred += [text] * inferred
        elif text in self.inferred and not inferred:
            self.inferred.remove(text)

    def date(self, label: str, value: object) -> None:
        if text := as_text(value):
            self.dates.append((label, text))


def as_text(value: object) -> str:
    if isinstance(value, bytes):
        data = value
        try:
            value = data.decode()
        except UnicodeDecodeError:
            value = data.decode("cp1252", "replace")
    if value is None:
        return ""
    # Some encodings give halves of characters, which no report could write.
    text = str(value)[: 4 * MAX_TEXT].partition("\0")[0].encode(errors="replace").decode()
    return " ".join(text.split())[:MAX_TEXT]


class _Rationed(io.FileIO):
    left = MAX_READ_BYTES

    def readinto(self, buffer: "WriteableBuffer", /) -> int:
        count = super().readinto(buffer) or 0
        self.left -= count
        if self.left < 0:
            raise OSError(f"it is spread over more than {MAX_READ_BYTES // 1024**2} MiB")
        return count


class _Stream(io.BufferedReader):
    def __init__(self, path: Path) -> None:
        self.ration = _Rationed(path)
        self.kept: dict[object, Any] = {}
        super().__init__(self.ration)

    def read(self, size: int | None = -1, /) -> bytes:
        return super().read(MAX_READ_BYTES + 1 if size is None or not 0 <= size <= MAX_READ_BYTES else size)


def rationed(path: Path) -> io.BufferedReader:
    """The file, of which no more than MAX_READ_BYTES can be read."""
    return _Stream(path)


def opened(stream: BinaryIO, opener: Callable[[BinaryIO], T]) -> T:
    """What `opener` makes of the file, such as a ZIP's directory. It is made once for all readers and clues."""
    kept = stream.kept if isinstance(stream, _Stream) else {}
    if opener not in kept:
        kept[opener] = opener(stream)
    return cast("T", kept[opener])


def read_clues(path: Path, readers: tuple[str, ...], declared: Sequence[Clue] = ()) -> Clues:
    """What a reader found before it failed is kept, and the failure becomes a warning."""
    clues = Clues(declared=declared)
    alone = [each for each in declared if not each.fields]
    steps = (*(each for each in alone if each.first), *readers, *(each for each in alone if not each.first))
    if not steps:
        return clues
    names = {step if isinstance(step, str) else "declared" for step in steps}
    read = {name: import_module(f"{__name__}.{name}").read for name in names}
    with _noting_failure(clues), _Stream(path) as stream, warnings.catch_warnings(action="ignore"):
        for step in steps:
            with _noting_failure(clues):
                stream.ration.left = MAX_READ_BYTES
                stream.seek(0)
                read[step](stream, clues) if isinstance(step, str) else read["declared"](step, stream, clues)
        stream.kept.clear()
    return clues


@contextmanager
def _noting_failure(clues: Clues) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Parsers raise all sorts on damaged files, and none of it may stop a plan.
        cause = "it is damaged or cut off" if isinstance(error, _OBSCURE) else as_text(error) or type(error).__name__
        warning = f"Some metadata cannot be read: {cause}."
        clues.warnings += [warning] * (warning not in clues.warnings)
