"""Writing to the terminal. All text passes through here, so that none of it can act as a control sequence."""

import json
import os
import re
import shlex
import shutil
import sys
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, TextIO

from efw.errors import EfwError, HostError, Problem
from efw.events import Event
from efw.parsing.text import json_text, visible, visible_lines


def _write(stream: TextIO, text: str) -> None:
    encoding = stream.encoding or "utf-8"
    stream.write(text.encode(encoding, "backslashreplace").decode(encoding) + "\n")
    stream.flush()


def say(*lines: str) -> None:
    _write(sys.stdout, "\n".join(visible(line).rstrip() for line in lines or [""]))


def say_text(text: str) -> None:
    _write(sys.stdout, visible_lines(text.rstrip("\n")))


def say_json(data: object) -> None:
    _write(sys.stdout, json_text(data))


def say_batch_json(result: dict[str, Any]) -> None:
    """With a file on each line. Indenting them all would take longer than examining them."""
    from efw.batch.spools import json_lines

    last = len(result["files"]) - 1
    lines = (json_text(json.loads(line), None) if "\\ud" in line else line for line in json_lines(result["files"]))
    sys.stdout.write('{"files": [\n')
    sys.stdout.writelines(f"{line}{',' * (place < last)}\n" for place, line in enumerate(lines))
    _write(sys.stdout, f'], "summary": {json_text(result["summary"])}}}')


def aside(text: str) -> None:
    _write(sys.stderr, visible_lines(text))


def observe(event: Event) -> None:
    _write(
        sys.stderr, visible(f"warning: {event.code}: {event.message}" if event.level == "warning" else event.message)
    )


def fail(error: EfwError, *, as_json: bool) -> None:
    if as_json:
        say_json({"error": error.to_json()})
    problems = (visible(str(nearby(problem))) for problem in error.problems)
    # Only a program's own words run over several lines. Elsewhere a line break is part of a name.
    message = error.message if isinstance(error, HostError) else visible(error.message)
    aside("\n".join([f"efw: {error.code}: {message}", *problems, as_typed(error.remedy)]))


def as_typed(text: str) -> str:
    """With each command that starts a line, or follows a colon, as this user calls efw."""
    return re.sub(
        r"(^ *|: )efw(?= )", lambda found: found[1] + os.environ.get("EFW_COMMAND", "efw"), text, flags=re.MULTILINE
    )


def nearby(problem: Problem) -> Problem:
    """With its path relative to the current folder, if it lies inside."""
    return replace(problem, file=problem.file.removeprefix(os.path.join(os.getcwd(), "")))


def table(rows: Iterable[Sequence[str]], indent: str = "") -> list[str]:
    cells = [[visible(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]


def wrapped(text: str, indent: str = "", further: str | None = None) -> list[str]:
    width = max(shutil.get_terminal_size((110, 24)).columns, 60)
    indents = {"initial_indent": indent, "subsequent_indent": " " * len(indent) if further is None else further}
    return textwrap.wrap(visible(text), width, break_long_words=False, break_on_hyphens=False, **indents)  # type: ignore[arg-type]


def shell_word(text: str) -> str:
    """As it would be typed, even when it holds control characters or bytes that are not UTF-8."""
    if visible(text) == text:
        return shlex.quote(text)
    return "$'" + visible(text.replace("\\", "\\\\").replace("'", "\\'")) + "'"
