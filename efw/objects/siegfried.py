"""siegfried: the library pygfried, or where that is not installed, the program sf."""

import json
import re
from collections.abc import Sequence
from functools import cache
from typing import Protocol

from efw.errors import HostError
from efw.events import Event
from efw.host import shortfalls
from efw.host.programs import find_program
from efw.objects.siegfried_library import Library, Matches

REMEDY = "Install siegfried, so that its program sf is on the PATH, and run: sf -update"
_SECONDS = 900


class Siegfried(Protocol):
    version: str
    follows_links: bool

    def matches(self, paths: Sequence[str]) -> Matches:
        """As in its JSON, by path."""


class _Program:
    """It runs outside the sandbox, as the library does: its signatures are in the user's home."""

    follows_links = False

    def __init__(self, path: str, version: str) -> None:
        self._path, self.version = path, version

    def matches(self, paths: Sequence[str]) -> Matches:
        # As a list on its input, since it takes an argument for a pattern or a flag.
        output, errors = _call([self._path, "-json", "-f", "-"], "".join(f"{path}\n" for path in paths))
        try:
            said = {each["filename"]: each["matches"] or [] for each in json.loads(output)["files"]}
            return {path: [match for match in said[path] if match["ns"] == "pronom"] for path in paths}
        except (ValueError, KeyError, TypeError):
            message = f"sf gave no answer that efw can read:\n{errors.strip()[-500:] or '(it said nothing)'}"
            raise HostError("program-failed", message, "If it lacks its signatures, run: sf -update") from None


def _call(argv: Sequence[str], given: str = "") -> tuple[str, str]:
    import subprocess

    try:
        done = subprocess.run(argv, input=given.encode(), capture_output=True, timeout=_SECONDS)
    except (OSError, subprocess.TimeoutExpired) as error:
        return "", getattr(error, "strerror", None) or f"It did not finish within {_SECONDS} seconds."
    return done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")


@cache
def installed_siegfried() -> Siegfried | None:
    try:
        return Library()
    except ImportError:
        path = find_program("sf")
    # Other programs have this name too.
    found = re.match(r"siegfried (\S+)", _call([path, "-version"])[0]) if path else None
    return _Program(path, found[1]) if path and found else None


def find_siegfried() -> Siegfried | None:
    """With a warning where there is none."""
    if not (siegfried := installed_siegfried()):
        lack = "PRONOM's signatures are not at hand, so many formats are only guessed from their extensions."
        shortfalls.warn(Event("no-pronom", f"{lack} {REMEDY}", "warning"))
    return siegfried
