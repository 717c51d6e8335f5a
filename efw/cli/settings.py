"""efw settings"""

from dataclasses import asdict
from typing import Annotated

import typer

from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument
from efw.curation.setting_changes import SWITCHES, change_setting
from efw.host import places
from efw.host.settings import Settings, load_settings

app = typer.Typer()
Key = Annotated[str, Argument(help="A name that efw settings shows, or executables.ID")]


@app.callback(invoke_without_command=True)
def settings(context: typer.Context, as_json: o.Json = False) -> None:
    """Show or change your catalogues, registries, allowed emulators and accepted languages."""
    if context.invoked_subcommand is None:
        _show(load_settings(), as_json)


@app.command("set")
def set_(key: Key, values: list[str], as_json: o.Json = False, catalogues: o.Catalogues = None) -> None:
    """Replace a setting."""
    _show(change_setting("set", key, values, catalogues or ()), as_json)


@app.command()
def add(key: Key, values: list[str], as_json: o.Json = False, catalogues: o.Catalogues = None) -> None:
    """Add to a list. Once the whitelist or the languages hold anything, only that is allowed."""
    _show(change_setting("add", key, values, catalogues or ()), as_json)


@app.command()
def remove(key: Key, values: list[str], as_json: o.Json = False, catalogues: o.Catalogues = None) -> None:
    """Take from a list."""
    _show(change_setting("remove", key, values, catalogues or ()), as_json)


@app.command()
def unset(key: Key, as_json: o.Json = False) -> None:
    """Return a setting to its default."""
    _show(change_setting("unset", key), as_json)


def _show(settings: Settings, as_json: bool) -> None:
    values = asdict(settings)
    if as_json:
        output.say_json({"file": str(places.settings_file()), "settings": values})
        return
    executables = {f"executables.{name}": [path] for name, path in values.pop("executables").items()}
    del values["format_version"]
    values |= {key: [str(values[key]).lower()] for key in SWITCHES}
    values["registries"] = [
        "=".join(filter(None, [each.name, each.url])) + " (disabled)" * (not each.enabled)
        for each in settings.registries
    ]
    rows = [[key, "(all)" if v is None else ", ".join(v) or "(none)"] for key, v in (values | executables).items()]
    output.say(f"# {places.settings_file()}", *output.table(rows))
