"""Checksums of many files, their manifests, and a run of them as CSV and as a page."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from efw.batch.engine import Workforce, run_batch
from efw.batch.remote import is_url
from efw.batch.sources import is_archive
from efw.batch.units import Row
from efw.errors import EfwError, InputError, RefusalError
from efw.host.files import require_apart
from efw.objects.members import Member
from efw.parsing.inputs import readable
from efw.reports.formats import Reports
from efw.reports.tables import csv_parts
from efw.services.checksums import ALGORITHMS, Checksums, algorithm_of, checksums, read_manifest, write_manifest

if TYPE_CHECKING:
    from efw.services.bag_files import Packed

# By file: each algorithm with its checksum.
Expected = dict[str, list[tuple[str, str]]]


class Summing:
    def __init__(self, algorithms: Sequence[str]) -> None:
        self.algorithms = algorithms
        # A file can rot without its size or date changing, so an interrupted run is resumed only on the same day.
        self.key = f"fixity {algorithms} {date.today()}"

    def prepare(self, members: Sequence[Member]) -> Callable[[Member], Row]:
        return self._row

    def _row(self, member: Member) -> Row:
        return {
            "name": member.name,
            "size": member.size,
            "error": None,
            "checksums": checksums(member.path, self.algorithms),
        }


def compute_fixity(
    sources: Sequence[str], algorithms: Sequence[str], manifest: Path | None, workforce: Workforce
) -> Row:
    """The manifest's algorithm is the one in its name, else the first that is asked for, else SHA-256."""
    asked = [name.lower().replace("-", "") for name in algorithms]
    listed = (algorithm_of(manifest) or next(iter(asked), "sha256")) if manifest else None
    wanted = list(dict.fromkeys([*(asked or ALGORITHMS), *filter(None, [listed])]))
    Checksums().describe().settled({"algorithms": ",".join(wanted)})
    if manifest:
        _require_manifest_place(manifest, sources)
    rows = run_batch(Summing(wanted), sources, workforce, archives=False, every_file=True)
    if manifest:
        rows = [row for row in rows if not _is_same(row["name"], manifest)]
        # A manifest that silently lacks a file would later vouch for an incomplete collection.
        if not any(row["error"] for row in rows):
            write_manifest(manifest, [(row["name"], row["checksums"][listed]) for row in rows])
    return _result([row | {"status": "error" if row["error"] else "computed"} for row in rows], sources)


def _is_same(name: str, manifest: Path) -> bool:
    return os.path.basename(name) == manifest.name and os.path.realpath(name) == os.path.realpath(manifest)


def _require_manifest_place(manifest: Path, sources: Sequence[str]) -> None:
    require_apart(manifest, map(Path, sources))
    if any(is_url(source) for source in sources):
        raise InputError("usage", "A manifest lists files on this computer.", "Leave out --manifest, or the URL.")
    if manifest.exists():
        raise InputError(
            "file-exists",
            f"{manifest} exists, and may be all that vouches for the files.",
            "Use --verify, or another name.",
        )


def verify_fixity(sources: Sequence[Path], workforce: Workforce) -> Row:
    """Each is a manifest, or a bag: a folder, ZIP or tar."""
    bags = [path for path in dict.fromkeys(sources) if path.is_dir() or is_archive(path.name)]
    expected: Expected = {}
    for name, algorithm, value in (line for path in sources if path not in bags for line in read_manifest(path)):
        expected.setdefault(name, []).append((algorithm, value))
    rows = _verified(expected, {}, workforce) if expected else []
    return _result(rows + [row for bag in bags for row in _bag_rows(bag, workforce)], list(map(str, sources)))


def _verified(expected: Expected, errors: Mapping[str, EfwError], workforce: Workforce) -> list[Row]:
    """The files that have `errors` are not touched."""
    absent = {name: error for name in expected if (error := errors.get(name) or _why_absent(name))}
    present = [os.path.join(os.curdir, name) if is_url(name) else name for name in expected if name not in absent]
    found = iter(run_batch(Summing(_algorithms(expected)), present, workforce, archives=False))
    return [
        _judged(_failed(name, absent[name]) if name in absent else next(found), expected[name]) for name in expected
    ]


def _algorithms(expected: Expected) -> list[str]:
    return sorted({algorithm for sums in expected.values() for algorithm, _ in sums})


def _failed(name: str, error: EfwError) -> Row:
    return {"name": name, "size": None, "error": error.to_json()}


def _judged(row: Row, sums: list[tuple[str, str]]) -> Row:
    if row["error"]:
        status = "missing" if row["error"]["code"] == "not-found" else "error"
    else:
        status = "intact" if all(row["checksums"][algorithm] == value for algorithm, value in sums) else "changed"
    return row | {"expected": dict(sums), "status": status}


def _bag_rows(path: Path, workforce: Workforce) -> list[Row]:
    """A row for each file that it lists or holds. A tag file that breaks the standard is `invalid`."""
    from efw.services.bag_files import Folder, Packed
    from efw.services.bags import DECLARATION, MANIFEST, Bag

    if path.is_dir() and not any(name == DECLARATION or MANIFEST.fullmatch(name) for name in os.listdir(path)):
        raise InputError("bad-manifest", f"{path} is a folder, and not a bag.", "Name a manifest.")
    with ExitStack() as stack:
        files = Folder(path) if path.is_dir() else Packed(path, stack)
        bag = Bag(files.prefix, files.sizes, files.read)

        def shown(name: str) -> str:
            return os.path.normpath(files.prefix + name) if isinstance(files, Folder) else files.prefix + name

        errors: dict[str, EfwError] = {
            shown(name): InputError("not-found", f"{shown(name)} is not in the bag.", "Look for another copy.")
            for name in bag.expected.keys() - files.sizes.keys()
        }
        if isinstance(files, Folder):
            errors |= {shown(name): error for name, error in files.errors.items()}
            rows = _verified({shown(name): sums for name, sums in bag.expected.items()}, errors, workforce)
        else:
            rows = list(_packed_rows(files, bag.expected, workforce))
            rows += [
                _judged(_failed(shown(n), errors[shown(n)]), s) for n, s in bag.expected.items() if shown(n) in errors
            ]
    by_name = {row["name"]: row for row in rows}
    for name in bag.unlisted:
        by_name[shown(name)] = {"name": shown(name), "size": None, "error": None, "status": "unlisted"}
    for name, faults in bag.faults.items():
        message = f"{shown(name)}:{faults[0].line}: {faults[0].cause}."
        error = RefusalError("invalid-bag", message, f"{faults[0].remedy.capitalize()}.", faults)
        by_name[shown(name)] = by_name.get(shown(name), {}) | _failed(shown(name), error) | {"status": "invalid"}
    return list(by_name.values())


def _packed_rows(files: "Packed", expected: Expected, workforce: Workforce) -> Iterator[Row]:
    names, algorithms = [name for name in files.sizes if name in expected], _algorithms(expected)
    for done, name in enumerate(names, 1):
        row: Row = {"name": files.prefix + name, "size": files.sizes[name], "error": None}
        try:
            row["checksums"] = files.checksums(name, algorithms)
        except EfwError as error:
            row["error"] = error.to_json()
        workforce.progress(done, len(names))
        yield _judged(row, expected[name])


def _why_absent(name: str) -> EfwError | None:
    try:
        readable(Path(name))
    except EfwError as error:
        return error
    return InputError("not-a-file", f"{name} is a folder.", "Mend the manifest.") if os.path.isdir(name) else None


def _result(rows: list[Row], sources: Sequence[str]) -> Row:
    statuses = [row["status"] for row in rows]
    counts = {status: statuses.count(status) for status in dict.fromkeys(statuses)}
    files = [row | {"checksums": row.get("checksums", {})} for row in rows]
    return {"files": files, "summary": {"files": len(rows), "statuses": counts, "sources": list(sources)}}


_FILES_ON_PAGE = 2000


def fixity_csv(result: dict[str, Any], mode: str) -> Iterator[bytes]:
    algorithms = sorted({name for row in result["files"] for name in row["checksums"]})
    rows = (
        [
            row["name"],
            row["size"],
            row["status"],
            *map(row["checksums"].get, algorithms),
            (row["error"] or {}).get("message"),
        ]
        for row in result["files"]
    )
    return csv_parts(["name", "size", "status", *algorithms, "error"], rows)


def fixity_page(result: dict[str, Any], mode: str) -> str:
    from efw.reports.pages import page

    files = sorted(result["files"], key=lambda row: row["status"] in ("intact", "computed"))
    return page(__file__, summary=result["summary"], files=files[:_FILES_ON_PAGE])


def _differences(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    before, after = old["checksums"], new["checksums"]
    return ["the checksum differs"] * any(before[name] != after[name] for name in before.keys() & after.keys())


REPORTS = Reports("fixity", {"csv": fixity_csv, "html": fixity_page}, _differences)
