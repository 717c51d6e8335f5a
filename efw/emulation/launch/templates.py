"""An emulator's Mako templates, rendered on a data model."""

import importlib
import re
import sys
from collections.abc import Callable
from dataclasses import field, fields, is_dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from efw.catalogue.datamodel import DataModel
from efw.catalogue.records import Emulator
from efw.errors import InputError, Problem, RefusalError, did_you_mean
from efw.host import ahead
from efw.parsing.document import decode, read_bytes
from efw.parsing.keyed import frozen

SECTIONS = ("preamble", "body", "postscript")
# Mako takes a line that starts with ## for a comment. KEEP's markers become lines that start with NUL, which no value
# may hold, so that only the template can open a section.
_MARKER = re.compile(r"^[ \t]*## *Section: *(\w+) *##[ \t]*$", re.MULTILINE | re.IGNORECASE)
_CONTROL = r"[\x00-\x1f\x7f\x85\u2028\u2029]"


@frozen
class Invocation:
    argv: tuple[str, ...]
    files: dict[str, str] = field(default_factory=dict)
    """Configuration files by name, to be written where the command starts."""
    environment: dict[str, str] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        return {"argv": list(self.argv), "files": self.files, "environment": self.environment}


def render(emulator: Emulator, model: DataModel, executable: str | None = None) -> Invocation:
    """The model's options must be settled already."""
    _refuse_control_characters(model, "model")
    argv, files = ahead.call("templates", _rendered, emulator, model, executable)
    return Invocation(argv, files, emulator.environment)


def warmed_up() -> Callable[..., Any]:
    """What renders, once Mako is imported and has compiled its patterns."""
    _template_class()("% if True:\n${''}<% %>\n% endif").render()
    return _rendered


def _rendered(emulator: Emulator, model: DataModel, executable: str | None) -> tuple[tuple[str, ...], dict[str, str]]:
    files = {}
    if emulator.config:
        if not re.fullmatch(r"\w[\w.+-]*\.\w+", model.configFile):
            model = replace(model, configFile=emulator.config.file)
        files[model.configFile] = _render(emulator.beside(emulator.config.template), model)
    path = emulator.beside(emulator.template)
    preamble, body, postscript = _sections(_render(path, model), path)
    return (*preamble, executable or emulator.executable, *body, *postscript), files


def _refuse_control_characters(value: Any, name: str) -> None:
    if isinstance(value, str) and not value.isprintable() and re.search(_CONTROL, value):
        message = f"{name} holds a line break or another control character, which could add an argument."
        raise InputError("bad-model", message, "Take it out. In YAML, a path with backslashes needs single quotes.")
    if is_dataclass(value):
        value = vars(value)
    if isinstance(value, dict):
        for key, item in value.items():
            _refuse_control_characters(key, name)
            _refuse_control_characters(item, key)
    elif isinstance(value, list | tuple):
        for item in value:
            _refuse_control_characters(item, name)


class _MetadataOnDemand:
    def __getattr__(self, name: str) -> Any:
        return getattr(importlib.import_module("importlib.metadata"), name)


@cache
def _template_class() -> Any:
    """Mako loads Pygments for error pages, and importlib.metadata for plug-ins. They would be a fifth of a plan."""
    plugin = "mako.ext.pygmentplugin"
    hidden = sys.modules.setdefault(plugin, None) is None  # type: ignore[arg-type]
    vars(importlib).setdefault("metadata", later := _MetadataOnDemand())
    try:
        from mako.template import Template
    finally:
        if hidden:
            sys.modules.pop(plugin, None)
        if vars(importlib)["metadata"] is later:
            del vars(importlib)["metadata"]
    return Template


def _render(path: Path, model: DataModel) -> str:
    if not path.is_file():
        raise _failure(path, 1, "the template does not exist", "add it, or correct its name in the record")
    text = _MARKER.sub("\0\\1", decode(read_bytes(path), str(path)))
    try:
        return str(_template_class()(text, strict_undefined=True).render(**vars(model)))
    except Exception as error:  # A template is a curator's Python, and may raise anything.
        raise _explained(error, path) from error


def _explained(error: Exception, path: Path) -> RefusalError:
    from mako.exceptions import RichTraceback

    lines = [record[5] for record in RichTraceback().records if record[5]]
    line = getattr(error, "lineno", None) or (lines[-1] if lines else 1)
    if isinstance(error, NameError) and (found := re.search(r"'(\w+)'", str(error))):
        # Mako looks all names up before the first line, so its traceback does not say where this one stands.
        line = _line_of(path, rf"^(?!\s*##).*\b{found[1]}\b")
        names = [each.name for each in fields(DataModel)]
        remedy = did_you_mean(found[1], names) or f"the names are {', '.join(names)}"
        return _failure(path, line, f'the data model has no "{found[1]}"', remedy)
    cause = re.sub(r" at line: \d+ char: \d+", "", str(error))
    return _failure(path, line, f"the template fails ({type(error).__name__}: {cause})", "mend this line")


def _sections(output: str, path: Path) -> list[list[str]]:
    sections: dict[str, list[str]] = {name: [] for name in SECTIONS}
    current = None
    for line in filter(None, (line.strip(" \t") for line in output.split("\n"))):
        if line[0] == "\0" and line[1:] in sections:
            current = sections[line[1:]]
        elif line[0] == "\0":
            cause, remedy = f'there is no section "{line[1:]}"', f"write one of {', '.join(SECTIONS)}"
            raise _failure(path, _line_of(path, rf"(?i)Section: *{re.escape(line[1:])}"), cause, remedy)
        elif current is None:
            cause, remedy = f'"{line}" stands before any section', 'put "##Section: body##" above it'
            raise _failure(path, _line_of(path, rf"^\s*{re.escape(line)}"), cause, remedy)
        else:
            current.append(line)
    return list(sections.values())


def _line_of(path: Path, pattern: str) -> int:
    lines = decode(read_bytes(path), str(path)).split("\n")
    return next((number for number, line in enumerate(lines, 1) if re.search(pattern, line)), 1)


def _failure(path: Path, line: int, cause: str, remedy: str) -> RefusalError:
    problem = Problem(str(path), line, "template-failed", cause, remedy)
    return RefusalError("template-failed", "An emulator's template fails.", "Mend the line named above.", [problem])
