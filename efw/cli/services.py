"""efw identify, characterise, compare and migrate"""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Annotated, Any

from efw.batch.engine import run_batch
from efw.batch.units import Row
from efw.cli import batches as b
from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option
from efw.conformance.services import registry_of
from efw.emulation.local_host import local_host
from efw.parsing.text import visible
from efw.services import batch_tasks

Parameters = Annotated[list[str] | None, Option("--set", metavar="KEY=VALUE", help="Set a parameter. Repeatable.")]


def identify(
    sources: b.Sources,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> int:
    """Ask every identifier, and order the formats by how many agree."""
    task = batch_tasks.Identification(registry_of, local_host(catalogues or ()))
    with b.workforce(workers, scheduler, restart) as workforce:
        rows = run_batch(
            task, sources, workforce, catalogue=task.host.catalogue, files_per_unit=batch_tasks.FILES_PER_UNIT
        )
    _warn(report for row in rows for report in row.get("reports", {}).values())

    def lines(row: Row) -> list[str]:
        cells = (
            [each["name"], each["puid"] or "", ", ".join(each["services"]), each["method"] or ""]
            for each in row["formats"]
        )
        return output.table(cells, "  ") or ["  not identified"]

    return _present(rows, lines, as_json)


def characterise(
    sources: b.Sources,
    everything: Annotated[bool, Option("--all", help="Also show the tools' own properties.")] = False,
    settings: Parameters = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> int:
    """Measure the properties of files, and of the files inside archives."""
    task = batch_tasks.Characterisation(registry_of, local_host(catalogues or ()), o.assignments(settings))
    with b.workforce(workers, scheduler, restart) as workforce:
        rows = run_batch(
            task,
            sources,
            workforce,
            catalogue=task.host.catalogue,
            archives=False,
            files_per_unit=batch_tasks.FILES_PER_UNIT,
        )
    _warn(row["report"] for row in rows if not row["error"])

    def lines(result: Row, indent: str = "  ") -> Iterator[str]:
        shown = (
            [name, str(value)[:200]] for name, value in result["properties"].items() if everything or "." not in name
        )
        yield from output.table(shown, indent) or [indent + result["report"]["message"]]
        for inner in result["results"]:
            yield from (f"{indent}{inner['fragment']}", *lines(inner, indent + "  "))

    return _present(rows, lines, as_json)


def compare(
    first: Annotated[str, Argument(help="A file or a folder.")],
    second: Annotated[str, Argument(help="Another of the same kind.")],
    settings: Parameters = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> int:
    """Compare the properties of two files, or of the files in two folders. Exit 1 if any differ."""
    with b.workforce(workers, scheduler, restart) as workforce:
        rows = batch_tasks.compare_sources(
            first, second, o.assignments(settings), registry_of, local_host(catalogues or ()), workforce
        )
    _warn(row["report"] for row in rows if not row["error"])
    status = _present(rows, lambda row: [f"  against {row['other']}", *_comparisons(row)], as_json)
    return status or int(not all(row["equal"] for row in rows))


def migrate(
    sources: b.Sources,
    to: Annotated[
        str, Option(metavar="FORMAT", help="A format's id, PUID or extension.", autocompletion=ids("format"))
    ],
    out: Annotated[Path | None, Option(metavar="PATH", help="A file, or a folder. Default: here.")] = None,
    settings: Parameters = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> int:
    """Convert copies to another format, check them, and write what was done as PREMIS."""
    from efw.services.migrate import migrate_sources

    with b.workforce(workers, scheduler, restart) as workforce:
        rows = migrate_sources(
            sources, to, out, o.assignments(settings), registry_of, local_host(catalogues or ()), workforce
        )

    def lines(row: Row) -> list[str]:
        tools = ", then ".join(f"{event['agent']} {event['agent_version'] or ''}".strip() for event in row["events"])
        return [
            f"  → {row['output']} ({'by ' + tools if tools else 'made earlier'})",
            *_comparisons(row),
            f"  PREMIS: {row['premis']}",
        ]

    return _present(rows, lines, as_json)


def _comparisons(row: Row) -> list[str]:
    def shown(value: Any) -> str:
        return "" if value is None else str(value)[:39] + "…" if str(value)[40:] else str(value)

    return output.table(
        ([c["equivalence"], c["name"], shown(c["first"]), shown(c["second"])] for c in row["comparisons"]), "  "
    )


def _warn(reports: Iterable[Row]) -> None:
    for message in dict.fromkeys(f"{report['message']} {report['remedy']}".strip() for report in reports):
        if message:
            output.aside(f"warning: {message}")


def _present(rows: list[Row], lines: Callable[[Row], Iterable[str]], as_json: bool) -> int:
    """The exit status is that of the gravest error."""
    errors = [row for row in rows if row["error"]]
    if as_json:
        output.say_batch_json({"files": rows, "summary": {"files": len(rows), "errors": len(errors)}})
    for row in () if as_json else (row for row in rows if not row["error"]):
        output.say(row["name"], *lines(row))
    for row in errors:
        output.aside(
            f"{visible(row['name'])}: {row['error']['code']}: {row['error']['message']}\n{row['error']['remedy']}"
        )
    return max((row["error"]["exit_status"] for row in errors), default=0)
