"""Every report file is made here, from the JSON of a result, by the writers that its job hands over."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from efw.errors import HostError, InputError
from efw.parsing.keyed import frozen

Json = dict[str, Any]
# How many lines at the start of a report are the same whatever it reports.
_FIXED_LINES = {"csv": 1, "html": 6, "junit": 2, "pdf": 3, "xml": 2}


@frozen
class Reports:
    command: str
    writers: Mapping[str, Callable[[Json, str], bytes | str | Iterator[bytes]]]
    """By format. Each takes the result and the mode, which is novice or expert."""
    differences: Callable[[Json, Json], Iterable[str]]
    """What changed between two rows for one file, besides its status and size."""

    def require(self, format: str) -> None:
        if format not in self.writers:
            remedy = f"It has: {', '.join(self.writers)}."
            raise InputError("unknown-report", f"A {self.command} has no {format} report.", remedy)
        if format == "pdf" and not find_spec("reportlab"):
            raise HostError("extra-missing", "A PDF report needs ReportLab.", "Install efw with the extra pdf.")

    def render(self, result: Json, format: str, mode: str = "expert") -> bytes:
        return b"".join(self.parts(result, format, mode))

    def parts(self, result: Json, format: str, mode: str = "expert") -> Iterator[bytes]:
        """For a report too large to hold. The first has all the lines by which an earlier one is known."""
        self.require(format)
        report = self.writers[format](result, mode)
        report = report.encode() if isinstance(report, str) else report
        return iter([report]) if isinstance(report, bytes) else report


def changed(old: Json, new: Json, key: str, inner: str | None = None) -> list[str]:
    """How the value under `key`, or one inside that, differs between two rows."""
    before, after = ((row.get(key) or {}).get(inner) if inner else row[key] for row in (old, new))
    return [f"{key}: {before} → {after}"] if before != after else []


def is_earlier_report(path: Path, report: bytes, format: str) -> bool:
    """Whether a file starts as `report` does, and so is no original even where it lies among them."""
    start = b"".join(report.splitlines(keepends=True)[: _FIXED_LINES[format]])
    with path.open("rb") as stream:
        return stream.read(len(start)) == start
