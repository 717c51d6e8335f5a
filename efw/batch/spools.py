"""What grows with the number of files is kept on disk, so that a run's memory does not."""

import json
import pickle
import tempfile
import threading
import weakref
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import IO, Any

from efw.batch.units import Entry, Row
from efw.host.files import system_error, work_parent

IN_MEMORY_BYTES = 8 * 1024**2
_CHUNK_ROWS = 200

# Where some bytes start in a pile, and how many they are.
Span = tuple[int, int]


class Pile:
    """Its file has no name, so that not even a kill leaves it behind."""

    def __init__(self) -> None:
        self._folder, self._turn, self._size = work_parent(), threading.Lock(), 0
        self._file = tempfile.SpooledTemporaryFile(IN_MEMORY_BYTES, dir=str(self._folder))  # noqa: SIM115
        weakref.finalize(self, _close, self._file)

    def put(self, data: bytes) -> Span:
        with self._turn:
            start = self._file.seek(self._size)
            try:
                self._file.write(data)
                self._file.flush()
            except OSError as error:
                raise system_error(error, self._folder) from error
            self._size += len(data)
        return start, len(data)

    def get(self, span: Span) -> bytes:
        with self._turn:
            self._file.seek(span[0])
            return self._file.read(span[1])


def _close(file: IO[bytes]) -> None:
    """On a full disk it fails again, with what it could not write."""
    with suppress(OSError):
        file.close()


class PiledEntries(Sequence[Entry]):
    def __init__(self, entries: list[Entry], pile: Pile) -> None:
        self._pile, self._span, self._count = pile, pile.put(pickle.dumps(entries)), len(entries)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Entry]:
        yield from pickle.loads(self._pile.get(self._span))

    def __getitem__(self, place: Any) -> Any:
        return [*self][place]

    def __reduce__(self) -> tuple[Any, ...]:
        return pickle.loads, (self._pile.get(self._span),)


class Spool(Sequence[Row]):
    """Rows as lines of JSON. Each reading gives new copies."""

    def __init__(self, lines: Iterable[str] = ()) -> None:
        self._pile, self._chunks, self._last = Pile(), list[Span](), list[str]()
        for line in lines:
            self._add(line)

    def append(self, row: Row) -> None:
        self._add(_encode(row))

    def _add(self, line: str) -> None:
        self._last.append(line)
        if len(self._last) == _CHUNK_ROWS:
            self._chunks.append(self._pile.put("\n".join(self._last).encode()))
            self._last = []

    def lines(self) -> Iterator[str]:
        for span in self._chunks:
            yield from self._pile.get(span).decode().split("\n")
        yield from self._last

    def __len__(self) -> int:
        return len(self._chunks) * _CHUNK_ROWS + len(self._last)

    def __iter__(self) -> Iterator[Row]:
        return map(json.loads, self.lines())

    def __getitem__(self, place: Any) -> Any:
        if isinstance(place, slice):
            return [*map(json.loads, islice(self.lines(), *place.indices(len(self))))]
        return self[(start := range(len(self))[place]) : start + 1][0]


_encode = json.JSONEncoder(check_circular=False).encode


def json_lines(rows: Iterable[Row]) -> Iterator[str]:
    return rows.lines() if isinstance(rows, Spool) else map(_encode, rows)


def json_document(result: dict[str, Any]) -> Iterator[str]:
    """The lines of a result's JSON: one that opens it, one for each file, and one with the rest."""
    last = len(result["files"]) - 1
    yield '{"files": ['
    yield from (line + "," * (place < last) for place, line in enumerate(json_lines(result["files"])))
    yield "], " + json.dumps({key: value for key, value in result.items() if key != "files"})[1:]


def from_json_document(lines: Iterator[str]) -> dict[str, Any]:
    """Also from JSON that is all on one line."""
    if (first := next(lines)) != '{"files": [':
        return dict(json.loads(first))
    rest: list[str] = []

    def rows() -> Iterator[str]:
        for line in lines:
            if line.startswith("{"):
                yield line.removesuffix(",")
            else:
                rest.append(line)

    files = Spool(rows())
    return dict(json.loads(first + "".join(rest))) | {"files": files}
