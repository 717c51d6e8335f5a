"""The services that other packages add through an entry point."""

import os
import sys
from contextlib import suppress
from typing import Any, NamedTuple

from efw.host import ahead

ENTRY_POINTS = "efw.services"


class Plugin(NamedTuple):
    service: Any
    description: Any
    version: str | None
    """Of its package."""


def load_plugins() -> tuple[list[Plugin], list[str]]:
    """Those that load, and why each of the others does not."""
    plugins: list[Plugin] = []
    failures: list[str] = []
    if not ahead.result("plug-ins", may_have_any):
        return plugins, failures
    from importlib.metadata import entry_points

    for entry in sorted(entry_points(group=ENTRY_POINTS), key=lambda entry: entry.name):
        try:
            service = entry.load()()
            _ = (description := service.describe()).kind
        except Exception as error:  # Another package's fault must not take efw's own services with it.
            failures.append(f"The service {entry.name} ({entry.value}) cannot be loaded: {error!r}")
        else:
            plugins.append(Plugin(service, description, entry.dist.version if entry.dist else None))
    return plugins, failures


def may_have_any() -> bool:
    return any(map(_may_have_one, sys.path))


def _may_have_one(place: str) -> bool:
    """importlib.metadata would cost every plan many times as long as this look does."""
    try:
        names = os.listdir(place or os.curdir)
    except OSError:
        return os.path.isfile(place)
    for name in (name for name in names if name.lower().endswith((".dist-info", "egg-info"))):
        with suppress(OSError), open(os.path.join(place, name, "entry_points.txt"), "rb") as stream:
            if ENTRY_POINTS.encode() in stream.read():
                return True
    return False
