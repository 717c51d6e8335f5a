"""The commands by name. Only the one that runs is imported."""

from importlib import import_module
from typing import Any

# Each command's module and function, by the heading that it stands under in --help.
COMMANDS = {
    "Objects": {
        "plan": "plan.plan",
        "open": "launch.open_",
        "compile": "launch.compile_",
        "ls": "containers.ls",
        "extract": "containers.extract",
    },
    "Collections": {
        "survey": "survey.survey",
        "check": "check.check",
        "fix": "fix.fix",
        "history": "history.app",
        "schedule": "schedule.app",
    },
    "Preservation": {
        "identify": "services.identify",
        "characterise": "services.characterise",
        "fixity": "fixity.fixity",
        "migrate": "services.migrate",
        "compare": "services.compare",
    },
    "Catalogue": {
        "list": "records.list_",
        "show": "records.show",
        "graph": "records.graph",
        "init": "catalogues.init",
        "validate": "catalogues.validate",
        "evaluate": "evaluate.evaluate",
        "generate": "catalogues.generate",
        "harvest": "public_data.harvest",
        "audit": "public_data.audit",
        "import": "exchange.import_",
        "export": "exchange.export",
    },
    "This computer": {
        "doctor": "doctor.doctor",
        "image": "images.app",
        "verify": "verify.verify",
        "settings": "settings.app",
        "serve": "serve.serve",
    },
}


def command_called(name: str) -> Any:
    """Its function, or the Typer of its own commands. None if there is no such command."""
    for commands in COMMANDS.values():
        if name in commands:
            module, _, attribute = commands[name].partition(".")
            return getattr(import_module(f"efw.cli.{module}"), attribute)
    return None
