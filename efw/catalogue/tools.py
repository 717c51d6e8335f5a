"""The record that makes a command-line program a preservation service."""

import re
from dataclasses import field
from typing import Annotated, Literal

from efw.catalogue import values as v
from efw.catalogue.folders import FOLDERS
from efw.catalogue.identity import Named, ids_of
from efw.catalogue.parts import Install
from efw.errors import did_you_mean
from efw.parsing.fields import Checked, FieldError, OneOrMore, Strict
from efw.parsing.keyed import keyed

BLANK = re.compile(r"\{([a-z][a-z0-9_]*)\}")


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except re.error as error:
        raise FieldError("bad-value", f"this is not a regular expression ({error})", "mend it") from None
    return text


def _encoding(name: str) -> str:
    try:
        b"a".decode(name, "ignore")
    except LookupError:
        raise FieldError("bad-value", f'"{name}" is not an encoding', "write utf-8, latin-1 or cp437") from None
    return name


Pattern = Annotated[str, Checked(_pattern)]
Statuses = Annotated[tuple[v.Count, ...], OneOrMore()]


@keyed
class ToolParameter(Strict):
    """A value that a caller may set, which stands in the arguments as {name}."""

    default: v.Line
    description: v.Text
    pattern: Pattern = r"\w[\w.+-]*"
    """What a value must match."""


@keyed
class Reading(Strict):
    """How to read what the program gives. Patterns are regular expressions, tried on each line."""

    result: Literal["file", "stdout"] = "file"
    """For migrate and modify: it writes {output}, or prints the result."""
    success: Statuses = (0,)
    """Exit statuses with which it has done its work. For validate: those of a valid file."""
    invalid: Statuses = ()
    """For validate: the statuses of a file that is well-formed but not valid."""
    malformed: Statuses = ()
    errors: Pattern | None = None
    """For validate: the lines that are errors. A group, if there is one, is the message."""
    warnings: Pattern | None = None
    failure: Pattern | None = None
    """A line which shows that the program could not do its work, whatever its status."""
    format: Pattern = r"(\S+)"
    """For identify: its group is a PUID or a MIME type."""
    method: Literal["extension", "metadata", "magic", "partial-parse", "full-parse"] = "magic"
    properties: dict[v.Word, v.Lines] = field(default_factory=dict)
    """For characterise: efw's name for a property, and the keys that may hold it in JSON or in "key: value" lines."""
    ignored: Pattern | None = None
    """For characterise: keys that describe the run and not the object. All others are reported as TOOL.KEY."""
    encoding: Annotated[str, Checked(_encoding)] = "utf-8"
    """For unpack: that of the names which it writes."""
    file_system: v.Text | None = None
    """For unpack: the one that it reads, as systems list it."""


@keyed
class ToolProbe(Strict):
    """A small object on which `efw verify` runs the tool."""

    object: v.Line
    """A file, relative to the record."""
    text: v.Line | None = None
    """What its answer must hold: the file that it writes, the names that it unpacks, or else its result as JSON."""


@keyed
class Tool(Named):
    """A program that gives one service."""

    kind = "tool"
    folder = FOLDERS[kind]

    service: Literal["identify", "characterise", "validate", "migrate", "modify", "unpack"]
    """unpack: it writes a container's files into the folder {output}."""
    argv: v.Lines
    """The program and its arguments, with the parameters, and {input} and {output} under their formats' extensions."""
    inputs: v.Texts = ids_of("format")
    """Absent: any, except for migrate."""
    outputs: v.Texts = ids_of("format")
    parameters: dict[v.Word, ToolParameter] = field(default_factory=dict)
    read: Reading = field(default_factory=Reading)
    loss: v.Count = 10
    """A rough measure of how much a migration loses. The route with the least is taken."""
    version_argv: v.Lines = ()
    """A command that prints its version."""
    install: Install | None = None
    timeout: v.Amount = 120
    """Seconds."""
    probes: Annotated[tuple[ToolProbe, ...], OneOrMore()] = ()

    def __post_init__(self) -> None:
        known = ["input", "output", *self.parameters]
        for name in (name for word in self.argv for name in BLANK.findall(word) if name not in known):
            remedy = did_you_mean(name, known) or "declare it under parameters"
            raise FieldError("unknown-reference", f"argv has {{{name}}}, which is no parameter", remedy)
        if not any("{input}" in word for word in self.argv[1:]):
            raise FieldError("bad-value", "argv has no {input}", 'write a list, such as [program, "{input}"]')
        if self.service == "migrate" and not (self.inputs and self.outputs):
            raise FieldError("missing-key", "a migration needs inputs and outputs", "list their formats")

    @property
    def program(self) -> str:
        """A name on the PATH, or a path from the record."""
        return str(self.beside(self.argv[0])) if "/" in self.argv[0] else self.argv[0]
