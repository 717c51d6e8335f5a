"""efw: what opens this old file the way it was meant to be seen, and can I run that now?"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from efw.version import __version__ as __version__

if TYPE_CHECKING:
    from efw.conformance.check import check
    from efw.curation.validation import validate
    from efw.emulation.plan import Plan
    from efw.errors import EfwError, HostError, InputError, Problem, RefusalError
    from efw.events import Event
    from efw.survey.coverage import survey
    from efw.toolkit import compile_launch, find_services, open_object, plan

__all__ = [
    "EfwError",
    "Event",
    "HostError",
    "InputError",
    "Plan",
    "Problem",
    "RefusalError",
    "check",
    "compile_launch",
    "find_services",
    "open_object",
    "plan",
    "survey",
    "validate",
]

# Imported on first use, so that a command pays only for what it needs.
_HOMES = dict.fromkeys(["compile_launch", "find_services", "open_object", "plan"], "toolkit") | {
    **dict.fromkeys(["EfwError", "HostError", "InputError", "Problem", "RefusalError"], "errors"),
    "Event": "events",
    "Plan": "emulation.plan",
    "check": "conformance.check",
    "survey": "survey.coverage",
    "validate": "curation.validation",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'efw' has no attribute '{name}'")
    return getattr(import_module(f"efw.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})


class _Front(ModuleType):
    def __setattr__(self, name: str, value: object) -> None:
        """Importing the package efw.survey would otherwise put it in the place of the function."""
        if not (name in _HOMES and isinstance(value, ModuleType)):
            super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Front
