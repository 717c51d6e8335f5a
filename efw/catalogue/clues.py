"""A reader that a format's record declares: where to look in a file, and how to word what is found."""

import math
import re
import warnings
from dataclasses import field
from typing import Annotated, Literal

from efw.catalogue import values as v
from efw.errors import did_you_mean
from efw.parsing.fields import FieldError, OneOrMore, Strict
from efw.parsing.keyed import keyed

MAX_LENGTH = 1024 * 1024
MAX_REPEATS = 10_000
PLACE = r"\{(\w+)\}"
# What readers and clues tell one another. docs/readers.md says which reader has which.
FIELDS = (
    *("application", "version", "build", "origin", "text", "layout", "saved_by", "minor", "packed_by", "members"),
    *("maker", "product", "header_version", "exact"),
)


@keyed
class Clue(Strict):
    """One place in a file that may tell its creator, date or system."""

    like: v.Word | None = None
    """The id of a format, all of whose clues stand in place of this one."""
    fields: dict[str, str] = field(default_factory=dict)
    """Regular expressions that the whole of each of these fields must match, when a reader hands them over."""
    member: v.Line | None = None
    """A pattern of the name of a member, where the file is a ZIP."""
    stream: str | None = None
    """A pattern of the name of a stream, where the file is an OLE2 compound file."""
    offset: int = 0
    """Counted from the start; from the end when negative."""
    length: v.Count = 4096
    """How many bytes are looked at."""
    encoding: Literal["latin-1", "utf-8", "utf-16le", "utf-16be", "mac-roman"] = "latin-1"
    pattern: str | None = None
    """A regular expression that is searched for. Its groups, after those of `fields`, are {1}, {2} and so on."""
    last: bool = False
    """The last match counts, and not the first."""
    numbers: Annotated[tuple[Literal["u8", "u16le", "u16be", "u32le", "u32be"], ...], OneOrMore()] = ()
    """Read after the match, or else at the offset. They are numbered on from the groups."""
    words: dict[str, v.Text] = field(default_factory=dict)
    """What stands for each value of {1}. Any other value says nothing."""
    creator: v.Line | None = None
    date: v.Line | None = None
    origin: v.Line | None = None
    """The system that it was made on."""
    sets: dict[str, v.Line] = field(default_factory=dict)
    """Values for fields that have none yet, which the reader and later clues see."""
    inferred: bool = False
    """The creator is deduced, as from the format's version, and is no signature of the last writer's."""
    first: bool = False
    """It is more telling than what the format's `readers` find."""

    @property
    def reads_bytes(self) -> bool:
        return bool(self.pattern or self.numbers or self.member or self.stream)

    def __post_init__(self) -> None:
        says = " ".join(filter(None, [self.creator, self.date, self.origin, *self.sets.values()]))
        looks = self.reads_bytes or self.fields
        if self.like and (says or looks or self.first or self.inferred):
            raise FieldError("bad-clue", "like has other keys beside it", "make them a clue of their own")
        if not (self.like or (says and looks)):
            raise FieldError(
                "bad-clue", "it finds or says nothing", "give pattern or numbers, and creator, date or origin"
            )
        if self.member and self.stream:
            raise FieldError("bad-clue", "it names both a member and a stream", "give one of the two")
        if self.length > MAX_LENGTH:
            raise FieldError("bad-clue", "its length is too great", f"write at most {MAX_LENGTH}")
        for name in (*self.fields, *self.sets):
            if name not in FIELDS:
                remedy = did_you_mean(name, FIELDS) or f"the fields are {', '.join(FIELDS)}"
                raise FieldError("bad-clue", f'there is no field "{name}"', remedy)
        count = sum(map(_groups, filter(None, [*self.fields.values(), self.pattern]))) + len(self.numbers)
        for place in (*re.findall(PLACE, says), *["1"] * bool(self.words)):
            if place not in (*FIELDS, *map(str, range(1, count + 1))):
                remedy = did_you_mean(place, FIELDS) or "add a group to the pattern, or a number"
                raise FieldError("bad-clue", f"there is no value {{{place[:40]}}}", remedy)


def _groups(pattern: str) -> int:
    try:
        with warnings.catch_warnings(action="error"):
            groups = re.compile(pattern).groups
        counts = [(bracket, int(count) or 1) for bracket, count in re.findall(r"(\)?)\s*\{(\d+)", pattern)]
    except (re.error, ValueError, Warning, RecursionError, OverflowError) as error:
        raise FieldError("bad-clue", f"the pattern is no regular expression: {error}", "mend it") from None
    # The library that runs slow patterns would take it for leave to match roughly.
    if re.search(r"(?<!\\)\{[\d<=]*[deis]", pattern):
        raise FieldError("bad-clue", "a brace in the pattern starts no count", "write \\{")
    # A repeat is unrolled in memory, and those of groups may lie inside one another.
    inner = max((count for bracket, count in counts if not bracket), default=1)
    if inner * math.prod(count for bracket, count in counts if bracket) > MAX_REPEATS:
        raise FieldError("bad-clue", f"the pattern's counts come to more than {MAX_REPEATS:,}", "give an offset")
    return groups
