"""The record of an image."""

from dataclasses import field
from typing import Annotated, Literal

from efw.catalogue import parts
from efw.catalogue import values as v
from efw.catalogue.folders import FOLDERS
from efw.catalogue.identity import Record, ids_of
from efw.catalogue.parts import Probes
from efw.parsing.fields import OneOrMore, Strict
from efw.parsing.keyed import keyed


@keyed
class InstallStep(Strict):
    """One step of an unattended install, done in the order of these keys."""

    until: v.Line | None = None
    """Words to wait for on the screen."""
    within: v.Amount = 600
    """Seconds after which that wait has failed."""
    wait: v.Amount = 0
    """Seconds."""
    disk: v.Count | None = None
    """The medium to put in, counted from 1. 0 empties the drives."""
    type: v.Line | None = None
    press: v.Line | None = None
    """A key by its X11 name, such as Return, F10 or ctrl+o."""


InstallSteps = Annotated[tuple[InstallStep, ...], OneOrMore()]


@keyed
class InstallMedium(Strict):
    name: v.Text
    sha256: v.Sha256


@keyed
class Provenance(Strict):
    """How an image was made."""

    date: v.Date | None = None
    parent_sha256: v.Sha256 | None = None
    """The parent's file, to which alone the image's own file applies."""
    megabytes: v.Count = 0
    """The size of the empty disk that it began as."""
    blank: bool = False
    """That disk had no partition."""
    media: Annotated[tuple[InstallMedium, ...], OneOrMore()] = ()
    keys: InstallSteps = ()
    """With these and the same media, it is made again unattended."""


@keyed
class Image(Record):
    """A disk or folder with a system and applications, or the firmware of a platform."""

    kind = "image"
    folder = FOLDERS[kind]

    name: v.Text | None = None
    keep_id: v.Text | None = None
    system: v.Text | None = ids_of("system", None)
    other_systems: v.Texts = ids_of("system")
    """Further systems on the same disk, such as the DOS under Windows 3.1."""
    applications: v.Texts = ids_of("application")
    parent: v.Text | None = ids_of("image", None)
    """Its file then holds only what differs from that image."""
    provenance: Provenance | None = None
    firmware_for: v.Texts = ids_of("platform")
    format: v.ImageFormat | None = None
    """FAT12, FAT16, FAT32, HFS, SQUASHFS, FOLDER, ROM, or whatever else an emulator lists."""
    medium: Literal["disk", "floppy", "folder"] | None = None
    """How it is attached. By default a FOLDER is a folder and anything else a disk."""
    read_only: bool = False
    """The guest cannot write to it, so runs share it and need no copy."""
    sha256: v.Sha256 | None = None
    url: v.Url | None = None
    path: v.Lines = ()
    files: dict[v.Word, parts.ImageFile] = field(default_factory=dict)
    """Its files by role, when there are several. The three keys above describe the role "disk"."""
    recipe: parts.Recipe | None = None
    warm_start: parts.WarmStart | None = None
    boots_in: v.Amount = 30
    """Seconds that a disk takes to start, which a screenshot waits."""
    says_when_open: v.Line | None = None
    """What the guest writes to its first serial port once it shows the object. A screenshot then waits for that."""
    session: v.Line | None = None
    """A program in it that opens the object on the X display that it is given. With one, it can run natively."""
    scratch_disk: v.Count = 0
    """Megabytes of an empty FAT disk for what the user saves."""
    install: parts.Install | None = None
    substitute: bool = False
    """A free stand-in, used only while the original is absent."""
    shortfalls: Annotated[tuple[parts.Shortfall, ...], OneOrMore()] = ()
    """What is known not to run on this firmware. The plan says so."""
    commands: dict[str, v.Line] = field(default_factory=dict)
    """By application id: the command that opens {file} on this image."""
    autostart: parts.Autostart | None = None
    drives: dict[v.Carrier, v.Line] = field(default_factory=dict)
    """In place of the system's drives."""
    keys: dict[v.ImageFormat, parts.Keystrokes] = field(default_factory=dict)
    """For firmware, by image format: what must be typed to it to start such a medium."""
    options: dict[str, v.Text] = field(default_factory=dict)
    """Emulator options that it needs, such as memory."""
    language: v.Language | None = None
    redistributable: bool = False
    max_users: v.Count | None = None
    """How many views of one server may run it at once, as its licence allows. Absent: any number."""
    probes: Probes = ()

    def __post_init__(self) -> None:
        _ = self.all_files

    @property
    def title(self) -> str:
        return self.name or self.id

    @property
    def all_files(self) -> dict[str, parts.ImageFile]:
        if not (self.sha256 or self.url or self.path):
            return self.files
        return {"disk": parts.ImageFile(sha256=self.sha256, url=self.url, path=self.path)} | self.files

    @property
    def attached_as(self) -> str:
        return self.medium or ("folder" if self.format == "FOLDER" else "disk")
