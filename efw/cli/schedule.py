"""efw schedule"""

import shlex
from typing import Annotated, Any

import typer

from efw.batch import schedule, timers
from efw.cli import options as o
from efw.cli import output
from efw.cli.commands import build
from efw.cli.parameters import Argument, Option

app = typer.Typer()
JobId = Annotated[str, Argument(metavar="ID")]


@app.callback(invoke_without_command=True)
def jobs(context: typer.Context, as_json: o.Json = False) -> None:
    """Run checks, surveys and fixity at set times, under efw serve, cron or systemd."""
    if context.invoked_subcommand is None:
        _show(as_json)


@app.command()
def add(
    cron: Annotated[str, Argument(help='Such as "30 2 * * sun", or @daily.')],
    command: Annotated[list[str], Argument(help="After --: check, survey or fixity, and its arguments.")],
    name: Annotated[str | None, Option("--id", metavar="ID", help="What to call it.")] = None,
    as_json: o.Json = False,
) -> None:
    """Add a job, which starts in the current folder: efw schedule add @daily -- check scans"""
    if command[0] in schedule.COMMANDS:
        # A slip in its options should show now, and not in the night.
        group: Any = typer.main.get_command(build(command[0]))
        group.commands[command[0]].make_context(f"efw {command[0]}", command[1:])
    schedule.add_job(cron, command, name)
    _show(as_json)


@app.command()
def remove(name: JobId, as_json: o.Json = False) -> None:
    """Remove a job."""
    schedule.remove_job(name)
    _show(as_json)


@app.command()
def crontab(name: JobId, as_json: o.Json = False) -> None:
    """Print a job as a line for crontab -e."""
    line = timers.crontab_line(schedule.find_job(name))
    if as_json:
        output.say_json({"line": line})
    else:
        output.say(line)


@app.command()
def systemd(name: JobId, as_json: o.Json = False) -> None:
    """Print a job as a systemd service and timer."""
    units = timers.systemd_units(schedule.find_job(name))
    if as_json:
        output.say_json({"files": units})
    else:
        output.say_text("\n".join(f"# ~/.config/systemd/user/{file}\n{text}" for file, text in units.items()))
        output.say("", f"# Then: systemctl --user enable --now efw-{name}.timer")


def _show(as_json: bool) -> None:
    found = [job.to_json() for job in schedule.load_jobs()]
    if as_json:
        output.say_json({"jobs": found})
    elif found:
        rows = [
            [job["id"], job["cron"], job["next"][:16].replace("T", " "), shlex.join(job["command"])] for job in found
        ]
        output.say(*output.table([["Job", "When", "Next", "Command"], *rows]))
        output.say("They run while efw serve does. Without it: efw schedule crontab ID, or efw schedule systemd ID")
    else:
        output.say("Nothing is scheduled. For example: efw schedule add @daily -- check scans")
