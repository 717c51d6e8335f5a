"""The command line as Typer sees it."""

import inspect
import sys
from typing import Annotated

import typer

from efw.cli import output
from efw.cli.names import COMMANDS, command_called
from efw.cli.parameters import hand_to_typer
from efw.version import __version__


def build(only: str | None = None) -> typer.Typer:
    """With `only`, the other commands are left out, and their modules are never imported."""
    known = any(only in commands for commands in COMMANDS.values())
    app = typer.Typer(add_completion=not known, pretty_exceptions_enable=False, rich_markup_mode="markdown")
    app.callback(invoke_without_command=True)(_root)
    for heading, commands in COMMANDS.items():
        for name in (name for name in commands if name == only or not known):
            if isinstance(command := command_called(name), typer.Typer):
                app.add_typer(command, name=name, rich_help_panel=heading)
            else:
                app.command(name, rich_help_panel=heading)(command)
    for module in [module for name, module in sys.modules.items() if name.startswith("efw.cli.")]:
        for function in filter(inspect.isfunction, vars(module).values()):
            hand_to_typer(function)
    return app


def run_by_typer(arguments: list[str]) -> int:
    command = typer.main.get_command(build(arguments[0] if arguments else None))
    return int(command.main(arguments, "efw", standalone_mode=False) or 0)


def _root(
    context: typer.Context, version: Annotated[bool, typer.Option("--version", help="Print it.")] = False
) -> None:
    """Say what an old file was made for and what can run it now, and open it in an emulator."""
    if version:
        output.say(f"efw {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        output.say(context.get_help())
