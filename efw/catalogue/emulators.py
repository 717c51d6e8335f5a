"""The record of an emulator."""

from dataclasses import field
from typing import Annotated, Literal

from efw.catalogue import parts
from efw.catalogue import values as v
from efw.catalogue.datamodel import DataModel
from efw.catalogue.folders import FOLDERS
from efw.catalogue.identity import Named, ids_of
from efw.parsing.fields import OneOrMore
from efw.parsing.keyed import keyed


@keyed
class Emulator(Named):
    """An emulator, and how it is started."""

    kind = "emulator"
    folder = FOLDERS[kind]

    platforms: v.Texts = ids_of("platform")
    provides: v.Text | None = ids_of("system", None)
    """A system that is built into it."""
    systems: v.Texts = ids_of("system")
    """The systems that it can start. Absent: all of its platforms'."""
    image_formats: v.ImageFormats = ()
    """The system images and media that it reads."""
    drives: dict[v.Medium | Literal["folder"], v.Count] = field(default_factory=dict)
    """How many of each it has."""
    floppy_sizes: Annotated[tuple[v.Count, ...], OneOrMore()] = ()
    """The lengths, in bytes, of the floppy images that it reads. Absent: any."""
    usual_format: v.Text | None = ids_of("format", None)
    """What a file is taken for when the user gives it to this emulator. Absent: the first of `image_formats`."""
    firmware: v.Words = ()
    """The roles of ROM that it uses."""
    firmware_built_in: bool = False
    """It runs without them too."""
    executable: v.Line
    version_arguments: v.Lines = ()
    """With these, the program prints its version and ends."""
    architectures: dict[v.Word, v.Word] = field(default_factory=dict)
    """Of images with a recipe: the architectures that it runs, each with its program. Absent: all."""
    native: dict[v.Word, v.Words] = field(default_factory=dict)
    """By the host's architecture: those of the images that it runs with no machine, as the root of the sandbox."""
    executable_type: v.Text | None = None
    """KEEP's jar, exe or ELF."""
    location: v.Text | None = None
    """The program's folder, relative to the record."""
    search_path: bool = True
    """False where a program of that name on the PATH would be another version."""
    requires: v.Words = ()
    """Other programs that it needs."""
    hosts: Annotated[tuple[Literal["linux", "darwin", "windows"], ...], OneOrMore()] = ()
    """Absent: all."""
    install: parts.Install | None = None
    language: v.Language | None = None
    priority: v.Count = 50
    """Of emulators that are equally ready, the highest is taken."""
    template: v.Line = "launch.mako"
    config: parts.ConfigFile | None = None
    options: v.JsonSchema = field(default_factory=dict)
    """A JSON Schema of what --set may change."""
    example: DataModel | None = None
    """The data model on which `efw validate` tries the templates."""
    environment: dict[v.Word, v.Line] = field(default_factory=dict)
    starts_in: v.Amount = 2
    """Seconds that it takes to start an object, which a screenshot waits."""
    fails_on: v.Texts = ()
    """Patterns of what its screen says when the object has not started."""
    control: Literal["x11", "qmp"] = "x11"
    """How efw sees its screen and types to it."""
    conversions: Annotated[tuple[parts.Conversion, ...], OneOrMore()] = ()
    keys: dict[v.ImageFormat, parts.Keystrokes] = field(default_factory=dict)
    """By image format: what must be typed to start such a medium."""
    printer: parts.Printer | None = None
    """Its template can send what the guest prints to a file."""
    rescan: parts.Keystrokes = ()
    """Keys that make it read its folders again. With them, a folder stands in for each floppy of an install."""
    swap: dict[v.Medium, parts.Swap] = field(default_factory=dict)
    """By medium: how efw changes it for a user in the browser."""
    swap_instructions: v.Text | None = None
    """How its user changes disks."""
    user_instructions: v.Text | None = None
    package: parts.Package | None = None
