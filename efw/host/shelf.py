"""A large table in the cache, of which a command reads only the pages that it needs."""

import marshal
import zlib
from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping
from typing import Any

_PAGE_ENTRIES = 8

# The number of entries; each page's first name; where each page starts, and the last ends; and their checksums.
Contents = tuple[int, list[str], list[int], list[int]]
# Gives so many bytes from an offset.
Read = Callable[[int, int], bytes]


class Shelf(Mapping[str, bytes]):
    """In the order of its names."""

    def __init__(self, contents: Contents, read: Read, remake: Callable[[], "Shelf"] | None = None) -> None:
        """`remake` is called if a page turns out to be damaged."""
        self._contents, self._read, self._remake = contents, read, remake
        self._pages: dict[int, dict[str, bytes]] = {}

    @classmethod
    def of(cls, table: Mapping[str, bytes]) -> "Shelf":
        items = sorted(table.items())
        pages = [dict(items[start : start + _PAGE_ENTRIES]) for start in range(0, len(items), _PAGE_ENTRIES)]
        written, starts = [marshal.dumps(page, 2) for page in pages], [0]
        for page in written:
            starts.append(starts[-1] + len(page))
        contents = len(items), [next(iter(page)) for page in pages], starts, [*map(zlib.crc32, written)]
        return in_memory(contents, b"".join(written))

    def whole(self) -> tuple[Contents, bytes]:
        pages = [*map(self._written, range(len(self._contents[1])))]
        return self._contents, b"".join(pages)

    def __reduce__(self) -> tuple[Any, ...]:
        return in_memory, self.whole()

    def __getitem__(self, name: str) -> bytes:
        return self._page_for(name)[name]

    def __contains__(self, name: Any) -> bool:
        return name in self._page_for(name)

    def __iter__(self) -> Iterator[str]:
        for first in self._contents[1]:
            yield from self._page_for(first)

    def __len__(self) -> int:
        return self._contents[0]

    def _page_for(self, name: str) -> dict[str, bytes]:
        number = bisect_right(self._contents[1], name) - 1 if isinstance(name, str) else -1
        if number not in self._pages:
            self._pages[number] = marshal.loads(self._written(number)) if number >= 0 else {}
        return self._pages[number]

    def _written(self, number: int) -> bytes:
        _, _, starts, checksums = self._contents
        page = self._read(starts[number], starts[number + 1] - starts[number])
        if zlib.crc32(page) == checksums[number] or not self._remake:
            return page
        sound = self._remake()
        self._contents, self._read, self._remake = sound._contents, sound._read, None
        return self._written(number)


def in_memory(contents: Contents, pages: bytes) -> Shelf:
    return Shelf(contents, lambda start, size: pages[start : start + size])
