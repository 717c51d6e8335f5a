"""efw check"""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated, Any

from efw.cli import batches as b
from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option
from efw.conformance import check as checker
from efw.errors import InputError
from efw.parsing.text import counted

Profiles = Annotated[
    list[str] | None,
    Option(
        "--profile", metavar="ID", help="A standard. Repeatable. Default: tiff-baseline.", autocompletion=ids("profile")
    ),
]
PolicyFile = Annotated[
    Path | None, Option("--policy", metavar="FILE", help="A policy: YAML, XML or .dpf.", readable=False)
]
_FILES_SHOWN, _FINDINGS_SHOWN, _FAULTS_SHOWN = 30, 8, 10
_DECODED = {True: "yes", False: "no", None: "unchecked"}


def check(
    sources: Annotated[
        list[str] | None,
        Argument(help="Files, folders, ZIP and tar archives, bags, fsspec URLs, or CONTAINER#MEMBER."),
    ] = None,
    profiles: Profiles = None,
    policy: PolicyFile = None,
    decode: Annotated[bool, Option("--decode", help="Decode each TIFF's image data, to find damage.")] = False,
    everything: Annotated[bool, Option("--all", help="List every file and finding, with its clause.")] = False,
    capabilities: Annotated[
        bool, Option("--capabilities", help="List the standards, fields, fixes and report formats.")
    ] = False,
    csv: b.Csv = None,
    html: b.Html = None,
    pdf: b.Pdf = None,
    xml: b.Xml = None,
    junit: b.Junit = None,
    mode: b.Mode = b.ModeName.expert,
    no_history: b.NoHistory = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
    server: o.Server = None,
) -> int:
    """Check files against their standard and your policy. Exits 1 unless every file passes."""
    client = o.client(server, catalogue=catalogues, workers=workers, scheduler=scheduler) if server else None
    if capabilities:
        able = client.capabilities() if client else checker.capabilities(catalogues or ())
        output.say_json(able) if as_json else output.say(*_capability_lines(able))
        return 0
    if not sources:
        raise InputError("usage", "Nothing is named to check.", "Write efw check FILE-OR-FOLDER.")
    originals = [*sources, *([str(policy)] if policy else [])]
    reports = b.Delivery("check", mode, originals, csv=csv, html=html, pdf=pdf, xml=xml, junit=junit)
    with b.workforce(workers, scheduler, restart) as workforce:
        if client:
            checked = checker.Check(**client.check(sources, profiles or (), policy, workforce, not no_history, decode))
        else:
            checked = checker.run_check(sources, profiles or (), policy, catalogues or (), workforce, decode)
    reports.deliver(checked.to_json(), everything, as_json, history=not (no_history or client))
    return int(not checked.passed)


def check_lines(result: dict[str, Any], everything: bool) -> Iterator[str]:
    files, summary = result["files"], result["summary"]
    listed = files if everything or len(files) <= _FILES_SHOWN else [row for row in files if row["status"] != "passed"]
    for row in listed if everything else listed[:_FILES_SHOWN]:
        yield f"{row['status']:<10} {row['name']}   {_verdicts(row)}"
        yield from finding_lines(row["findings"], everything)
    if not everything and listed[_FILES_SHOWN:]:
        yield f"and {len(listed) - _FILES_SHOWN:,} more that did not pass: --all"
    counts = ", ".join(f"{count:,} {status}" for status, count in summary["statuses"].items() if count)
    yield from [""] * bool(listed)
    yield f"{counted(len(files), 'file')}: {counts}"
    if len(files) > 1 and summary["faults"]:
        faults = summary["faults"][: None if everything else _FAULTS_SHOWN]
        yield from ("", "Commonest faults, by files")
        yield from output.table(
            [f"{each['files']:>8,}", each["level"], each["profile"], each["rule"]] for each in faults
        )


def _verdicts(row: dict[str, Any]) -> str:
    if row["error"]:
        return f"{row['error']['code']}: {row['error']['message']} {row['error']['remedy']}"
    parts = [
        f"{each['name']}: {'yes' if each['passed'] else 'no'}" + f", class {each['class']}" * bool(each["class"])
        for each in row["profiles"]
    ] or [f"no checker for {row['format']['name'] if row['format'] else 'an unidentified file'}"]
    if decoding := row.get("decoding"):
        parts.append(f"image data: {_DECODED[decoding['passed']]}")
    return "; ".join(parts + ([f"policy: {'yes' if row['policy']['passed'] else 'no'}"] if row["policy"] else []))


def finding_lines(findings: list[dict[str, Any]], everything: bool) -> Iterator[str]:
    """What several profiles all find is said once."""
    distinct = list(
        {(each["rule"], each["location"], each["message"], each["level"]): each for each in findings}.values()
    )
    shown = distinct if everything else [each for each in distinct if each["level"] != "info"][:_FINDINGS_SHOWN]
    for each in shown:
        place, clause = f"{each['location']}: " * bool(each["location"]), f" ({each['clause']})" * bool(each["clause"])
        text = f"{each['rule']}: {place}{each['message']}{clause * everything}"
        yield from output.wrapped(text, f"  {each['level']:<9}")
    if len(shown) == _FINDINGS_SHOWN < len(distinct):
        yield f"{'':11}and {len(distinct) - len(shown):,} more: --all"


def _capability_lines(able: dict[str, Any]) -> Iterator[str]:
    def words(heading: str, names: Iterable[str]) -> Iterator[str]:
        yield from ("", heading, *output.wrapped(", ".join(names), "  "))

    yield "Standards"
    rows = [
        [s["id"], s["name"] + " (default)" * s["default"], counted(len(s["rules"]), "rule")] for s in able["standards"]
    ]
    yield from output.table(rows, "  ")
    yield from ("", "Validators", *output.table(([v["id"], ", ".join(v["inputs"])] for v in able["validators"]), "  "))
    fields = [[each["name"], each["type"], each["description"]] for each in able["fields"] if each["tag"] is None]
    yield from ("", "Fields", *output.table(fields, "  "))
    yield from words("Tags, which are fields too", (each["name"] for each in able["fields"] if each["tag"] is not None))
    yield from words("Operators", able["operators"])
    yield from words("Fixes: tags that can be set or removed", able["fixes"]["set"])
    yield from words("Fixes: private tags", able["fixes"]["private"])
    yield from words("Fixes: repairs", able["fixes"]["repairs"])
    yield from words("Report formats", able["reports"])
