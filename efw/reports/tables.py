"""CSV that a spreadsheet opens as text."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from efw.parsing.text import visible


def csv_parts(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[bytes]:
    """With a byte-order mark, without which Excel takes UTF-8 for a legacy code page."""
    yield _written([heading]).encode("utf-8-sig")
    cells = ([_cell(value) for value in row] for row in rows)
    while part := _written(islice(cells, 1000)):
        yield part.encode()


def _written(rows: Iterable[Sequence[object]]) -> str:
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue()


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = visible(value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
