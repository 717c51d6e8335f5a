"""Reports that siegfried, DROID or fido made earlier, as a source. The files that they list need not be at hand."""

import csv
import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path
from typing import Any

from efw.batch.units import Entry, Fetch
from efw.catalogue.values import parse_puid
from efw.errors import InputError
from efw.objects.members import Member
from efw.objects.pronom import PronomMatch
from efw.parsing.document import UnparsableError, decode_names, encoding_of, give_up
from efw.parsing.fields import FieldError
from efw.parsing.keyed import frozen
from efw.survey.tables import table_reader

MAX_BYTES = 512 * 1024**2
_SIEGFRIED = re.compile(r'\s*(?:(\{)\s*"(?:siegfried|files)"\s*:|(?:#.*\n|\s)*---\s+siegfried\s*:)', re.IGNORECASE)


@frozen
class Reported(Member):
    """A file that cannot be read. `path` is that of its report."""

    matches: tuple[PronomMatch, ...] = ()
    written: str = ""
    """Its date, as the report has it."""


@frozen
class Inventory:
    path: Path

    @contextmanager
    def opened(self, entries: Sequence[Entry]) -> Iterator[Fetch]:
        def fetch(entry: Entry, new_path: Callable[[], Path]) -> Member:
            return Reported(entry.name, self.path, entry.size, 0, matches=entry.locator[0], written=entry.locator[1])

        yield fetch


def inventory(path: Path) -> tuple[Inventory, list[Entry]] | None:
    """None for a file that is no such report."""
    with path.open("rb") as stream:
        start = stream.read(4096)
    head = start.decode(encoding_of(start), "ignore").replace("\r\n", "\n").replace("\r", "\n")
    siegfried, table = _SIEGFRIED.match(head), table_reader(head)
    if not (table or (siegfried and "siegfried" in head.lower())):
        return None
    if path.stat().st_size > MAX_BYTES:
        raise InputError("too-large", f"{path} is larger than {MAX_BYTES // 1024**2} MiB.", "Split the report.")
    text = decode_names(path.read_bytes())
    try:
        if table and not siegfried:
            rows = table(text)
        else:
            rows = _from_files(json.loads(text)["files"] if siegfried and siegfried[1] else _documents(text, path))
        files = groupby(rows, lambda row: row["name"])
        return Inventory(path), [_entry(name, list(group)) for name, group in files if name]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, csv.Error) as error:
        message = f"{path} starts as a siegfried, DROID or fido report, but cannot be read as one: {error}."
        raise InputError("bad-report", message, "It may be cut short. Make the report again.") from error


def _documents(text: str, path: Path) -> Iterator[Mapping[str, Any]]:
    from efw.parsing.yaml import parse_yaml

    above = 0
    for part in re.split(r"^---[ \t]*$", text.replace("\r\n", "\n").replace("\r", "\n"), flags=re.MULTILINE):
        try:
            data = parse_yaml(part, str(path)).data or {}
        except UnparsableError as error:
            problem = error.problems[0]
            give_up(problem.file, above + problem.line, problem.code, problem.cause, problem.remedy)
        above += part.count("\n")
        if "filename" in data:
            yield data


def _from_files(files: Any) -> Iterator[dict[str, str]]:
    for file in files:
        common = {"name": file["filename"], "size": str(file.get("filesize")), "modified": file.get("modified") or ""}
        for match in file.get("matches") or [{}]:
            name = f"{match.get('format') or ''} {match.get('version') or ''}"
            yield common | {"puid": match.get("id") or "", "format": name, "basis": match.get("basis") or ""}


def _entry(name: str, rows: list[dict[str, str]]) -> Entry:
    matches = []
    for row in rows:
        try:
            puid = parse_puid(row["puid"])
        except FieldError:
            continue
        by_content = re.search(r"signature|container|(byte|xml|riff) match", row["basis"], re.IGNORECASE) is not None
        matches.append(PronomMatch(puid, row["format"].strip(), f"the report: {row['basis']}", by_content))
    # A spreadsheet may have grouped the digits, or added decimals.
    size = re.sub(r"[,.\s](?=\d{3})", "", re.sub(r"[,.]00?$", "", rows[0]["size"]))
    return Entry(name, int(size) if size.isdecimal() else -1, 0, (tuple(matches), rows[0]["modified"]))
