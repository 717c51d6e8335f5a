"""efw list, efw show and efw graph"""

import os
from pathlib import Path
from typing import Annotated, Any

from efw.catalogue.assessments import assessed
from efw.catalogue.records import Format, Software
from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option
from efw.curation import lookup
from efw.curation.picture import draw
from efw.emulation.local_host import local_host, mending_host
from efw.errors import InputError, RefusalError
from efw.host.files import require_apart
from efw.parsing.text import counted
from efw.toolkit import planned

_PATHWAYS_SHOWN = 10


def list_(
    kind: Annotated[str | None, Argument(help="formats, applications, systems, images, emulators…")] = None,
    words: Annotated[list[str] | None, Argument(help="Only the records that have these words.")] = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """List the records of one kind, or count those of each."""
    host = mending_host(catalogues or (), output.observe)
    if kind is None:
        counts = {name: len(table) for name, table in host.catalogue.tables.items()}
        if as_json:
            output.say_json({"counts": counts})
        else:
            output.say(*output.table([name, f"{count:>5}", f"efw list {name}"] for name, count in counts.items()))
        return
    records = lookup.search(host.catalogue, lookup.kind_named(kind), words or [])
    summaries = [lookup.summary(record, host) for record in records]
    if as_json:
        output.say_json({"records": summaries})
        return
    rows = (
        [record.id, record.title, each["status"] or getattr(record, "released", None) or ""]
        for record, each in zip(records, summaries, strict=True)
    )
    output.say(*output.table(rows) or ["No record matches."])


def show(
    names: Annotated[list[str], Argument(metavar="[KIND] ID", help="An id, or a PUID.", autocompletion=ids())],
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Show a record, where it comes from, and a format's pathways."""
    if len(names) > 2:
        raise InputError("usage", "efw show takes one record.", "Write efw show ID, or efw show KIND ID.")
    host = mending_host(catalogues or (), output.observe)
    kind = lookup.kind_named(names[0]) if len(names) == 2 else None
    broken = lookup.broken_records(host.catalogue, names[-1], kind)
    for each in broken if not as_json else ():
        output.say(f"# {each['kind']} {each['id']}, from {each['file']}, is left out")
        output.say_text(each["text"])
        output.say(*(f"# line {problem['line']}: {problem['message']}" for problem in each["problems"]), "")
    documents = []
    for record in lookup.find_records(host.catalogue, names[-1], kind, required=not broken):
        pathways = lookup.pathways_of(record, host) if isinstance(record, Format) else []
        summary = lookup.summary(record, host)
        said = assessed(record.puids, host.catalogue) if isinstance(record, Format) else []
        summary["assessments"] = said
        documents.append(summary | {"record": lookup.stated(record), "pathways": [p.to_json() for p in pathways]})
        if as_json:
            continue
        output.say(f"# {record.kind} {record.id}, from {record.file}")
        output.say_text(lookup.source_text(record.file))
        rows = [[f"{each.score:.2f}", each.id, each.status] for each in pathways[:_PATHWAYS_SHOWN]]
        lines = [f"{counted(len(pathways), 'pathway')}; the best for an undated object:", *output.table(rows, "  ")]
        state = [f"Here: {summary['status']}", *(f"  {need}" for need in summary["needs"])]
        if isinstance(record, Software) and record.released:
            checked = (
                f"checked in {record.released_source}" if record.released_source else "an estimate, with no source"
            )
            output.say(f"# Released {record.released}: {checked}")
        for line in _assessed_lines(said):
            output.say(f"# {line}")
        output.say(*(f"# {line}" for line in (lines if pathways else state if summary["status"] else ())), "")
    if as_json:
        output.say_json({"records": documents, "left_out": broken})


def _assessed_lines(said: list[dict[str, Any]]) -> list[str]:
    puids: dict[str, list[str]] = {}
    for each in said:
        facts = [f"{each['risk']} risk"] if each["risk"] else []
        facts += [f"converts with {', '.join(each['converters'])}"] if each["converters"] else []
        puids.setdefault(f"{each['source']}: {'; '.join(facts)}", []).append(each["puid"])
    return [f"{words} ({', '.join(named)})" for words, named in puids.items()]


def graph(
    subject: Annotated[
        str,
        Argument(metavar="FORMAT-OR-OBJECT", help="A format's id or PUID, or a file.", autocompletion=ids("format")),
    ],
    out: Annotated[Path | None, Option(metavar="FILE", help=".svg, .png, .pdf or .dot. Default: ID.svg")] = None,
    limit: Annotated[int, Option(min=1, help="How many of the pathways that cannot run to draw.")] = 20,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Draw the pathways of a format or an object."""
    host = local_host(catalogues or ())
    if os.path.lexists(subject) and subject not in host.catalogue.formats:
        with planned([subject], {}, host) as found:
            pathways = list(found.plan.pathways)
    else:
        formats = lookup.find_records(host.catalogue, subject, "format")
        pathways = [each for f in formats if isinstance(f, Format) for each in lookup.pathways_of(f, host)]
    if not pathways:
        raise RefusalError("no-pathway", f"{subject} has no pathway to draw.", "efw plan says what is lacking.")
    drawn = [each for rank, each in enumerate(pathways) if rank < limit or each.status != "missing"]
    out = out or Path(f"{pathways[0].format.id}.svg")
    require_apart(out, [Path(subject)])
    draw(drawn, out)
    if as_json:
        output.say_json({"file": str(out), "pathways": [each.to_json() for each in drawn]})
    else:
        output.say(f"Drew {len(drawn)} of {counted(len(pathways), 'pathway')} in {out}")
