"""efw verify"""

from pathlib import Path
from typing import Annotated

from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option


def verify(
    only: Annotated[
        list[str] | None,
        Argument(metavar="[ID]...", help="Only pathways that take in all these records.", autocompletion=ids()),
    ] = None,
    out: Annotated[Path, Option(metavar="DIR", help="For screenshots, contact sheet and JUnit XML.")] = Path(
        "efw-verify"
    ),
    record: Annotated[
        Path | None, Option(metavar="DIR", help="Also write the proofs into this catalogue, to be committed.")
    ] = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> int:
    """Open the probe of every ready pathway without a display and check the screen, and try every tool."""
    from efw.curation.verify import prove
    from efw.emulation.local_host import local_host

    report = prove(local_host(catalogues or ()), only or (), out, record, output.observe)
    counts = report["summary"]
    if as_json:
        output.say_json(report)
    else:
        for each in (each for each in report["trials"] + report["tools"] if each["cause"]):
            output.say_text(f"failed: {each['name']}: {each['cause']}")
        output.say(f"{counts['passed']} passed, {counts['failed']} failed, {counts['no-probe']} ready with no probe")
        output.say(f"The screenshots and reports are in {out}")
    return int(counts["failed"] > 0)
