"""efw fix"""

from collections.abc import Iterator
from typing import Annotated, Any

from efw.cli import batches as b
from efw.cli import options as o
from efw.cli import output
from efw.cli.check import PolicyFile, Profiles, finding_lines
from efw.cli.parameters import Option
from efw.conformance.fix import run_fix
from efw.conformance.policy.model import Fixes
from efw.parsing.text import counted

_FILES_SHOWN, _CHANGES_SHOWN = 30, 12


def fix(
    sources: b.Sources,
    out: Annotated[
        str | None, Option(metavar="PATH", help="A new file, or a folder. Default: NAME-fixed beside each.")
    ] = None,
    in_place: Annotated[bool, Option("--in-place", help="Replace the originals.")] = False,
    settings: Annotated[
        list[str] | None, Option("--set", metavar="TAG=VALUE", help="Add or replace a tag. Repeatable.")
    ] = None,
    remove: Annotated[list[str] | None, Option(metavar="TAG", help="Remove a tag. Repeatable.")] = None,
    strip_private: Annotated[
        bool, Option("--strip-private", help="Remove GPS, serial numbers and makers' notes.")
    ] = False,
    no_repair: Annotated[bool, Option("--no-repair", help="Make only the changes that are named.")] = False,
    profiles: Profiles = None,
    policy: PolicyFile = None,
    everything: Annotated[bool, Option("--all", help="List every file and change.")] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> int:
    """Set, remove and repair a TIFF's tags without touching its image. Exits 1 if a file could not be done."""
    fixes = Fixes(tuple(o.assignments(settings).items()), (), tuple(remove or ()), strip_private, not no_repair)
    with b.workforce(workers, scheduler, restart) as workforce:
        result = run_fix(
            sources,
            fixes,
            workforce,
            out=out,
            in_place=in_place,
            profiles=profiles or (),
            policy=policy,
            catalogues=catalogues or (),
        )
    if as_json:
        output.say_json(result)
    else:
        output.say(*fix_lines(result, everything))
    return int(any(row["error"] for row in result["files"]))


def fix_lines(result: dict[str, Any], everything: bool) -> Iterator[str]:
    files = result["files"]
    for row in files:
        if not (everything or len(files) <= _FILES_SHOWN or row["error"] or row["notes"]):
            continue
        yield f"{row['status']:<10} {row['name']}" + f" → {row['output']}" * bool(row["output"])
        if error := row["error"]:
            yield from output.wrapped(f"{error['code']}: {error['message']} {error['remedy']}", " " * 11)
            continue
        changes = row["changes"][: None if everything else _CHANGES_SHOWN]
        for change in changes:
            parts = filter(None, [change["location"], change["tag"], change["detail"]])
            yield from output.wrapped(": ".join(parts), f"  {change['action']:<9}")
        if more := len(row["changes"]) - len(changes):
            yield f"{'':11}and {more:,} more: --all"
        for note in row["notes"]:
            yield from output.wrapped(note, f"  {'note':<9}")
        yield f"  {'check':<9}{row['check']['status']}"
        yield from finding_lines(row["check"]["findings"], everything)
    counts = ", ".join(f"{count:,} {status}" for status, count in result["summary"]["statuses"].items() if count)
    yield from ("", f"{counted(len(files), 'file')}: {counts}")
