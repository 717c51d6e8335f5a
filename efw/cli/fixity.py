"""efw fixity"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from efw.cli import batches as b
from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.errors import InputError
from efw.services.fixity import compute_fixity, verify_fixity


def fixity(
    sources: Annotated[list[str], Argument(help="Files, folders, bags or URLs; with --verify, manifests or bags.")],
    algorithms: Annotated[
        list[str] | None,
        Option("--algorithm", help="Repeatable. Default: md5, sha1, sha256 and sha512. Also: sha224, sha384."),
    ] = None,
    manifest: Annotated[Path | None, Option(metavar="FILE", help="Write a new manifest.")] = None,
    verify: Annotated[bool, Option("--verify", help="Check the files that the manifests list.")] = False,
    everything: b.Everything = False,
    csv: b.Csv = None,
    html: b.Html = None,
    no_history: b.NoHistory = False,
    as_json: o.Json = False,
    workers: b.Workers = None,
    scheduler: b.Scheduler = None,
    restart: b.Restart = False,
) -> int:
    """Compute checksums in one pass, and write or verify manifests that sha256sum and BagIt read."""
    if verify and (manifest or algorithms):
        raise InputError(
            "usage", "--verify takes the algorithms from the manifest.", "Write: efw fixity --verify MANIFEST"
        )
    if manifest and manifest.resolve() in (path.resolve() for path in (csv, html) if path):
        raise InputError("usage", "A report would replace the manifest.", "Give each its own file.")
    reports = b.Delivery("fixity", sources=sources, csv=csv, html=html)
    with b.workforce(workers, scheduler, restart) as workforce:
        if verify:
            result = verify_fixity([*map(Path, sources)], workforce)
        else:
            result = compute_fixity(sources, algorithms or (), manifest, workforce)
    faulty = result["summary"]["statuses"].keys() - {"computed", "intact"}
    reports.deliver(result, everything or not (verify or manifest), as_json, history=not no_history)
    if manifest:
        output.aside(f"{manifest} is not written, since it would be incomplete." if faulty else f"Wrote {manifest}")
    return (1 if verify else 2) if faulty else 0


def fixity_lines(result: dict[str, Any], everything: bool) -> Iterator[str]:
    for row in result["files"]:
        if row["status"] not in ("computed", "intact"):
            has_cause = row["status"] in ("error", "invalid")
            yield f"{row['status']}: {row['error']['message'] if has_cause else row['name']}"
        elif everything:
            yield from (row["name"], *output.table(row["checksums"].items(), "  "))
    yield ", ".join(f"{count:,} {status}" for status, count in result["summary"]["statuses"].items()) or "No files."
