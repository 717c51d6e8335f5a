"""efw history"""

from datetime import datetime
from typing import Annotated

import typer

from efw.batch import history
from efw.batch.history import changes as find_changes
from efw.cli import batches as b
from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.jobs import reports_of
from efw.parsing.text import counted

app = typer.Typer()
Number = Annotated[int | None, Argument(metavar="[RUN]", help="Its number. Default: the latest.")]


@app.callback(invoke_without_command=True)
def runs(
    context: typer.Context,
    limit: Annotated[int, Option(min=0, help="How many to list; 0 for all.")] = 20,
    as_json: o.Json = False,
) -> None:
    """List past checks, surveys and fixity runs, show one again, or see what has changed."""
    if context.invoked_subcommand is not None:
        return
    found = history.list_runs(limit)
    if as_json:
        output.say_json({"runs": [run.to_json() for run in found]})
        return
    rows = [
        [
            *(str(run.id), _local(run.time), run.command, " ".join(run.sources)[:50]),
            ", ".join(f"{count:,} {status}" for status, count in run.statuses.items() if count),
        ]
        for run in found
    ]
    output.say(*output.table([["Run", "Time", "Command", "Sources", "Files"], *rows]) if rows else ["No runs yet."])


@app.command()
def show(
    number: Number = None,
    everything: b.Everything = False,
    csv: b.Csv = None,
    html: b.Html = None,
    pdf: b.Pdf = None,
    xml: b.Xml = None,
    junit: b.Junit = None,
    mode: b.Mode = b.ModeName.expert,
    as_json: o.Json = False,
) -> None:
    """Show a run again, in any of its command's formats. The files are not read."""
    run, result = history.spooled_run(number)
    b.Delivery(run.command, mode, csv=csv, html=html, pdf=pdf, xml=xml, junit=junit).show(result, everything, as_json)


@app.command()
def changes(
    number: Number = None,
    since: Annotated[int | None, Option(metavar="RUN", help="Default: the last over the same sources.")] = None,
    as_json: o.Json = False,
) -> None:
    """Say which files were added, removed or changed since an earlier run."""
    found = find_changes(number, since, reports_of)
    if as_json:
        output.say_json(found)
    elif not found["since"]:
        output.say(f"Run {found['run']['id']} is the first {found['run']['command']} of its sources.")
    else:
        rows = ([each["change"], each["name"], "; ".join(each["details"])] for each in found["changes"])
        earlier = f"run {found['since']['id']} ({_local(found['since']['time'])})"
        output.say(
            f"Run {found['run']['id']}: {counted(len(found['changes']), 'change')} since {earlier}",
            *output.table(rows, "  "),
        )


@app.command()
def remove(number: Annotated[int, Argument(metavar="RUN")], as_json: o.Json = False) -> None:
    """Forget a run."""
    history.remove_run(number)
    if as_json:
        output.say_json({"removed": number})
    else:
        output.say(f"Removed run {number}")


def _local(time: str) -> str:
    return f"{datetime.fromisoformat(time).astimezone():%Y-%m-%d %H:%M}"
