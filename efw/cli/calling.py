"""From a command line to its command, and from whatever that raises to a message and an exit status."""

import contextlib
import os
import sys
from types import FunctionType

from efw.cli import output
from efw.cli.names import command_called
from efw.cli.parameters import plain_call
from efw.errors import EfwError, HostError, InputError
from efw.host import shortfalls
from efw.host.files import system_error


def run(arguments: list[str]) -> int:
    try:
        with shortfalls.told_to(output.observe):
            return _call(arguments)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as cause:
        if (typer := sys.modules.get("typer")) and isinstance(cause, typer.Abort):
            return 130
        error = _identified(cause)
        if error.code == "internal-error" and os.environ.get("EFW_DEBUG"):
            raise
        with contextlib.suppress(OSError):
            output.fail(error, as_json="--json" in arguments)
        return error.exit_status


def _call(arguments: list[str]) -> int:
    command = command_called(arguments[0]) if arguments else None
    if isinstance(command, FunctionType) and (values := plain_call(command, arguments[1:])) is not None:
        return int(command(**values) or 0)
    from efw.cli.commands import run_by_typer

    return run_by_typer(arguments)


def _identified(cause: Exception) -> EfwError:
    if isinstance(cause, EfwError):
        return cause
    if isinstance(cause, OSError):
        return system_error(cause)
    # Typer has its usage errors from Click or from a copy of it, depending on its version.
    if hasattr(cause, "format_message"):
        context = getattr(cause, "ctx", None)
        return InputError("usage", cause.format_message(), f"See: {context.command_path if context else 'efw'} --help")
    return HostError("internal-error", f"efw has a fault: {cause!r}.", "Please report it; EFW_DEBUG=1 shows where.")
