"""Past runs, whole, in SQLite, and what differs between two."""

import json
import os
import sqlite3
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from datetime import UTC, datetime
from itertools import islice
from pathlib import Path
from typing import Any

from efw.batch.spools import Pile, from_json_document, json_document
from efw.batch.units import Row
from efw.errors import HostError, InputError
from efw.host import places
from efw.host.files import disk_full, is_disk_full
from efw.parsing.keyed import frozen
from efw.parsing.text import encodable
from efw.reports.formats import Reports, changed

SCHEMA_VERSION = 1
_SCHEMA = """
CREATE TABLE IF NOT EXISTS runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    command TEXT NOT NULL,
    time TEXT NOT NULL,     -- ISO 8601, in UTC
    folder TEXT NOT NULL,   -- where relative names start
    subject TEXT NOT NULL,  -- equal for runs over the same sources
    brief TEXT NOT NULL,    -- JSON: sources, files, statuses
    result BLOB NOT NULL    -- the command's JSON, compressed with zlib
)
"""
_COLUMNS = "id, command, time, folder, brief"
_WAIT_SECONDS = 60

Result = dict[str, Any]


@frozen
class Run:
    id: int
    command: str
    time: str
    folder: str
    sources: list[str]
    files: int
    statuses: dict[str, int]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def history_file() -> Path:
    return places.data_folder() / "history.sqlite"


def whole_name(name: str, folder: str) -> str:
    """The same for a file from whichever folder it was named."""
    return name if "://" in name else os.path.normpath(os.path.join(folder, name))


def add_run(command: str, result: Result) -> int:
    summary, folder = result["summary"], os.getcwd()
    subject = json.dumps([command, sorted(whole_name(source, folder) for source in summary["sources"])])
    brief = json.dumps({key: summary[key] for key in ("sources", "files", "statuses")})
    pile, packer, lines, spans = Pile(), zlib.compressobj(1), json_document(result), []
    while text := "".join([f"{line}\n" for line in islice(lines, 1000)]):
        spans.append(pile.put(packer.compress(text.encode())))
    spans.append(pile.put(packer.flush()))
    now, size = datetime.now(UTC).isoformat(timespec="seconds"), sum(spans[-1])
    with _database(writing=True) as database:
        query = "INSERT INTO runs VALUES (NULL, ?, ?, ?, ?, ?, zeroblob(?))"
        number = database.execute(query, [command, now, encodable(folder), subject, brief, size]).lastrowid or 0
        with database.blobopen("runs", "result", number) as blob:
            for span in spans:
                blob.write(pile.get(span))
        return number


def list_runs(limit: int | None = None) -> list[Run]:
    """Newest first."""
    with _database() as database:
        rows = database.execute(
            f"SELECT {_COLUMNS} FROM runs ORDER BY id DESC LIMIT ?", [min(limit or -1, sys.maxsize)]
        )
        return [_run(row) for row in rows]


def get_run(number: int | None = None) -> tuple[Run, Result]:
    run, result = spooled_run(number)
    return run, result | {"files": list(result["files"])}


def spooled_run(number: int | None = None) -> tuple[Run, Result]:
    """By default, the latest. Its files are not held in memory."""
    with _database() as database:
        query = f"SELECT {_COLUMNS} FROM runs WHERE id = coalesce(?, (SELECT max(id) FROM runs))"
        row = database.execute(query, [number if number is None else str(number)]).fetchone()
        if row is None:
            message = "The history is empty." if number is None else f"The history has no run {number}."
            raise InputError("unknown-run", message, "See: efw history")
        with database.blobopen("runs", "result", row[0], readonly=True) as blob:
            return _run(row), from_json_document(_lines(blob))


def _lines(blob: sqlite3.Blob) -> Iterator[str]:
    unpacker, begun = zlib.decompressobj(), list[bytes]()
    while block := blob.read(65536):
        *ends, rest = unpacker.decompress(block).split(b"\n")
        for end in ends:
            yield b"".join([*begun, end]).decode()
            begun = []
        begun.append(rest)
    if not unpacker.eof:
        raise zlib.error("a run is cut short")
    yield b"".join(begun).decode()


def previous_run(run: Run) -> int | None:
    """The last one before it, of the same command over the same sources."""
    with _database() as database:
        query = "SELECT max(id) FROM runs WHERE id < :id AND subject = (SELECT subject FROM runs WHERE id = :id)"
        number: int | None = database.execute(query, {"id": run.id}).fetchone()[0]
        return number


def remove_run(number: int) -> None:
    spooled_run(number)
    with _database(writing=True) as database:
        database.execute("DELETE FROM runs WHERE id = ?", [number])


def _run(row: tuple[Any, ...]) -> Run:
    brief = json.loads(row[4])
    return Run(row[0], row[1], row[2], row[3], brief["sources"], brief["files"], brief["statuses"])


@contextmanager
def _database(*, writing: bool = False) -> Iterator[sqlite3.Connection]:
    """One transaction. Reading creates nothing."""
    path = history_file()
    try:
        if writing:
            path.parent.mkdir(parents=True, exist_ok=True)
        place = path if writing or path.exists() else ":memory:"
        with closing(sqlite3.connect(place, timeout=_WAIT_SECONDS)) as database:
            version = database.execute("PRAGMA user_version").fetchone()[0]
            if version > SCHEMA_VERSION:
                message = f"A newer efw wrote {path} (schema {version}; this efw reads up to {SCHEMA_VERSION})."
                raise InputError("newer-format", message, "Upgrade efw.")
            if not version:
                database.executescript(f"{_SCHEMA}; PRAGMA user_version = {SCHEMA_VERSION}")
            with database:
                yield database
    except (sqlite3.Error, zlib.error, UnicodeDecodeError, OSError) as error:
        if is_disk_full(error) or getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL:
            raise disk_full(path) from error
        remedy = "Check free space and permissions. If the file is damaged, move it away."
        raise HostError("history-failed", f"The history in {path} cannot be used: {error}.", remedy) from error


def changes(number: int | None, since: int | None, reports_of: Callable[[str], Reports]) -> dict[str, Any]:
    """Of a run, by default the latest; since another, by default the last over the same sources."""
    run, result = spooled_run(number)
    if (since := since or previous_run(run)) is None:
        return {"run": run.to_json(), "since": None, "changes": []}
    earlier, old_result = spooled_run(since)
    if earlier.command != run.command:
        message = f"Run {earlier.id} is a {earlier.command}, and run {run.id} a {run.command}."
        raise InputError("usage", message, "Compare two runs of one command.")
    old, new = _by_name(earlier, old_result), _by_name(run, result)
    found = []

    def differences(was: Row, now: Row) -> list[str]:
        return [
            *changed(was, now, "status"),
            *changed(was, now, "size"),
            *reports_of(run.command).differences(was, now),
        ]

    for name, row in (old | new).items():
        kind = "added" if name not in old else "removed" if name not in new else "changed"
        details = differences(old[name], row) if kind == "changed" else [row["status"]]
        if details:
            found.append({"name": row["name"], "change": kind, "details": details})
    return {"run": run.to_json(), "since": earlier.to_json(), "changes": found}


def _by_name(run: Run, result: Result) -> dict[str, Row]:
    return {whole_name(row["name"], run.folder): row for row in result["files"]}
