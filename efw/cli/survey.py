"""efw survey"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from efw.batch.spools import Spool
from efw.cli import batches as b
from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Option
from efw.emulation.local_host import local_host
from efw.parsing.text import counted
from efw.survey.coverage import survey_into, trial
from efw.survey.report import MEANINGS, faults_of, how_sure, made_for, on_conversions

_FILES_SHOWN, _ROWS = 30, 10


def survey(
    sources: b.Sources,
    inside: Annotated[
        bool, Option("--inside", help="Count the files in disk images, archives, wrappers and mail too.")
    ] = False,
    try_files: Annotated[
        int, Option("--try", metavar="N", min=0, max=500, help="Really open so many ready files, of all formats.")
    ] = 0,
    seed: Annotated[int, Option(metavar="N", help="Another sample for --try.")] = 0,
    sheet: Annotated[Path | None, Option(metavar="PNG", help="Where the contact sheet of --try goes.")] = None,
    convert: Annotated[bool, Option("--convert", help="Where nothing runs a file itself, count a conversion.")] = False,
    everything: b.Everything = False,
    csv: b.Csv = None,
    html: b.Html = None,
    no_history: b.NoHistory = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> None:
    """Say how much of a collection can be opened, and what to acquire next. Reads siegfried, DROID and fido reports."""
    reports = b.Delivery("survey", sources=sources, csv=csv, html=html)
    with b.workforce(workers, scheduler, restart) as workforce:
        files, host = Spool(), local_host(catalogues or ())
        summary = survey_into(files, [*sources], host, workforce, inside=inside, convert=convert)
    summary |= trial(files, host, try_files, seed, sheet, output.observe)
    reports.deliver({"files": files, "summary": summary}, everything, as_json, history=not no_history)


def survey_lines(result: dict[str, Any], everything: bool) -> Iterator[str]:
    files, summary = result["files"], result["summary"]
    most = None if everything else _ROWS
    if files and (everything or len(files) <= _FILES_SHOWN):
        yield from (*output.table([["File", "Format", "Date", "Made for", "Status", "Risk"], *map(_cells, files)]), "")
    yield counted(len(files), "file")
    counts = [(status, count) for status, count in summary["statuses"].items() if count]
    yield from output.table(
        [
            f"{count:>8,}",
            "" if status in ("container", "litter") else f"{count / summary.get('counted', len(files)):>4.0%}",
            MEANINGS[status],
        ]
        for status, count in counts
    )
    if closed := summary.get("containers", {}).get("closed"):
        yield f"{counted(closed, 'container')} left closed: --inside counts the files in them."
    if guessed := summary.get("guessed"):
        yield f"The format of {counted(guessed, 'ready file')} is only a guess, marked ?."
    yield from filter(None, [how_sure(summary), on_conversions(summary)])
    if tried := summary.get("tried"):
        yield from ("", f"Tried {counted(tried['opened'], 'ready file')}: {tried['shown']} showed.")
        bad = [each for each in tried["files"] if each["outcome"] not in ("shown", "changed")]
        yield from output.table(["", each["outcome"], each["name"], " ".join(each["words"].split())] for each in bad)
        yield from [f"Contact sheet: {tried['contact_sheet']}"] * bool(tried["contact_sheet"])
    acquire = [
        [f"{each['files']:>8,}", each["name"], "; ".join(map(output.as_typed, each["needs"]))]
        for each in summary["acquire"]
    ]
    unknown = [[f"{each['files']:>8,}", each["name"], each["puid"] or ""] for each in summary["unknown"]]
    errors, damage = faults_of(files, most)
    risks = [[f"{each['files']:>8,}", each["risk"], each["name"]] for each in summary.get("risks", ())]
    parts = [
        ("Acquire next, by files unlocked", acquire, len(acquire)),
        (f"Risk, as {summary.get('risk_source')} rates it", risks, len(risks)),
        ("Unknown", unknown, len(unknown)),
        ("Unreadable", [["", row["error"]["code"], row["name"]] for row in errors.first], errors.count),
        ("Containers that could not be read in full", [["", warning] for warning in damage.first], damage.count),
    ]
    for heading, rows, count in parts:
        if rows:
            yield from ("", heading, *output.table(rows[:most]))
        if most and count > most:
            yield f"          and {count - most:,} more: --all"


def _cells(row: dict[str, Any]) -> list[str]:
    format = row["format"]["name"] + "?" * row["format"]["guess"] if row["format"] else ""
    return [
        row["name"],
        format,
        (row["date"] or {}).get("value", ""),
        made_for(row),
        row["status"],
        row.get("risk") or "",
    ]
