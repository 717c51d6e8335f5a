"""The record models. One record is one file: the folder gives its kind and the file's stem its id."""

from collections.abc import Iterator
from dataclasses import field, fields
from functools import cache
from typing import Annotated, Literal

from efw.catalogue import parts
from efw.catalogue import values as v
from efw.catalogue.clues import Clue
from efw.catalogue.emulators import Emulator as Emulator
from efw.catalogue.folders import FOLDERS
from efw.catalogue.identity import Named as Named
from efw.catalogue.identity import Record as Record
from efw.catalogue.identity import ids_of
from efw.catalogue.images import Image as Image
from efw.catalogue.parts import Probes
from efw.catalogue.profiles import Profile as Profile
from efw.catalogue.tools import Tool as Tool
from efw.parsing.fields import OneOrMore
from efw.parsing.keyed import keyed

Reader = Literal[
    "ole2",
    "office",
    "iwork",
    "ooxml",
    "odf",
    "pdf",
    "rtf",
    "exif",
    "png",
    "html",
    "postscript",
    "zip",
    "mail",
    "dwg",
    "solidworks",
    "jet",
    "msg",
    "quicktime",
    "riff",
    "id3",
    "asf",
    "matroska",
    "program",
]
# Each container reader, and its class in efw.objects.containers.
CONTAINER_READERS = {
    name: reader
    for reader, names in {
        "archives.Zip": "zip",
        "archives.Tar": "tar",
        "archives.Compressed": "gzip bzip2 xz",
        "archivers.SevenZip": "7zip",
        "archivers.Unar": "unar",
        "macintosh.MacBinary": "macbinary",
        "macintosh.BinHex": "binhex",
        "macintosh.AppleSingle": "applesingle",
        "mail.Mime": "mime",
        "mail.Mbox": "mbox",
        "mail.Outlook": "msg",
        "programs.Cpm": "cpm",
        "disks.client.Disk": "disk cue ewf vhd vmdk qcow disk-copy imagedisk msa cbm-dos dfs dfs-double",
    }.items()
    for name in names.split()
}


@keyed
class Format(Named):
    """A file format."""

    kind = "format"
    folder = FOLDERS[kind]

    puids: v.Puids = ()
    extensions: v.Extensions = ()
    mime: v.Text | None = None
    signatures: Annotated[tuple[parts.Signature, ...], OneOrMore()] = ()
    """For what PRONOM lacks or cannot tell apart. One of them must match."""
    refines: v.Texts = ids_of("format")
    """A disk of one of these formats is first of all of this one, if it has a trait that is listed in `when`."""
    when: v.Words = ()
    """boots; starts, for a CD; or the file system that it starts with: FAT12, FAT16, FAT32 or NTFS."""
    system_files: v.Texts = ()
    """Files in the top folder of a disk that show that it boots or starts."""
    packed_as: v.Text | None = ids_of("format", None)
    """Its files are such archives. One that nothing tells apart is guessed to be of this format by its extension."""
    based_on: v.Text | None = ids_of("format", None)
    """It is a kind or a version of that format, so what opens that is offered after its own applications."""
    one_object: bool = False
    """It is no collection. It stands for every `packed_as` archive with an extension that no record has."""
    other_extensions: v.Texts = ()
    """Patterns of extensions that say nothing against its being a plain archive."""
    litter_names: v.Texts = ()
    """Patterns of the names of files that a system leaves behind. A survey lists them, and does not count them."""
    mac_types: Annotated[tuple[str, ...], OneOrMore()] = ()
    """Four-character Macintosh type codes."""
    textual: bool = False
    """Its files are text, so text with its extension may be this format."""
    released: v.Date | None = None
    superseded: v.Date | None = None
    """When new files of it stopped being usual."""
    heyday: v.Date | None = None
    """A coarse estimate of when its files are typically from. An undated one is ranked by it, else by `released`."""
    made_for: Literal["creator", "reader", "player"] = "creator"
    """reader: its files were meant for a viewer, whatever wrote them. player: unless what wrote one also opens it."""
    readers: Annotated[tuple[Reader, ...], OneOrMore()] = ()
    """Where its files keep their creator and dates."""
    clues: Annotated[tuple[Clue, ...], OneOrMore()] = ()
    """Further places where they do, and what the fields that its readers find stand for."""
    encoding: v.Word | None = None
    """The character encoding that all its files have."""
    platforms: v.Texts = ids_of("platform")
    """Platforms that run it with no system or application."""
    systems: v.Texts = ids_of("system")
    """Systems that run or mount it with no application."""
    command: v.Line | None = None
    """What those systems are told, with {file}."""
    medium: v.Medium | None = None
    """Its files are such a medium, and are attached as they are."""
    image_format: v.ImageFormat | None = None
    """The name under which emulators list that medium, such as D64."""
    drive_type: v.Word | None = None
    """KEEP's name for the drive that takes it."""
    directory: Literal["cpm"] | None = None
    """The kind of directory from which the program to start is read."""
    members: Literal["zip", "cue", "m3u"] | None = None
    """How it lists the files that make up the object. zip is short for the container zip, opened as its content."""
    container: v.Words = ()
    """What reads the files that it holds: efw's readers, or tools that unpack. The first to find any is used."""
    opened_as: Literal["itself", "content"] = "itself"
    """content: it is only packing, so a plan is that of the file, files or disk in it."""
    part_of: v.Extensions = ()
    """Extensions of a file of the same name that gives the same members, so that a survey opens only that one."""
    lead: v.Count = 50
    """Of several files, the one whose format has the highest lead is opened."""
    lead_names: v.Texts = ()
    """Patterns of names that come first among files of this format."""
    last_names: v.Texts = ()
    """Patterns of names that come last among them."""
    calls_programs: bool = False
    """Its lines name the programs that it starts."""
    startup_names: v.Texts = ()
    """The names under which a system runs it unasked."""
    probes: Probes = ()

    @property
    def readers_inside(self) -> tuple[str, ...]:
        return self.container or ("zip",) * (self.members == "zip")

    @property
    def is_packing(self) -> bool:
        return self.opened_as == "content" or self.members == "zip"


@keyed
class Platform(Named):
    """A kind of hardware."""

    kind = "platform"
    folder = FOLDERS[kind]

    creator: v.Text | None = None
    released: v.Date | None = None
    superseded: v.Date | None = None
    production_start: v.Text | None = None
    """As a KEEP archive words it, such as "1980s"."""
    production_end: v.Text | None = None


@keyed
class Software(Named):
    creator: v.Text | None = None
    """Who published it."""
    released: v.Date | None = None
    released_source: v.Text | None = None
    """Where that date was checked. Without it, the date is an estimate."""
    superseded: v.Date | None = None
    """When its successor came out, or it left the market."""
    release_note: v.Text | None = None
    """A release date that is only known in words."""
    license: v.Text | None = None
    language: v.Language | None = None
    popularity: Literal["dominant", "common", "niche"] | None = None
    """A coarse estimate of its share among its rivals, in its own years."""
    autostart: parts.Autostart | None = None
    fails_on: v.Texts = ()
    """Patterns of a line that it prints or shows, or of a window's title, when it has not opened the object."""


@keyed
class System(Software):
    """An operating system."""

    kind = "system"
    folder = FOLDERS[kind]

    platforms: v.Texts = ids_of("platform")
    runs_applications_of: v.Texts = ids_of("system")
    family_signs: v.Texts = ()
    """Patterns of what files say of their origin that point to this family of systems, such as "*Macintosh*"."""
    version_signs: v.Texts = ()
    """Those that point to this very version, such as "Win32 5.1"."""
    file_systems: v.Texts = ()
    """Its own, such as FAT12 or HFS. A file that is found on one was probably made on such a system."""
    file_names: Literal["8.3", "long"] = "8.3"
    style: Literal["dos", "unix"] = "dos"
    """Its path separator and line ends."""
    drives: dict[v.Carrier, v.Line] = field(default_factory=dict)
    """The media that can bring it an object, best first, and where each appears, such as "A:"."""
    largest_disk: v.Count = 0
    """Megabytes of the largest disk, as efw formats them, that it can read. 0: any."""
    disk_format: Literal["FAT", "HFS"] = "FAT"
    """Of the disk that brings it an object."""
    new_disk: v.Count = 0
    """Megabytes of the empty disk that it is installed on."""
    options: dict[str, v.Text] = field(default_factory=dict)
    """The machine that it is installed on, as options of the emulator."""
    cd_drivers: v.Texts = ()
    """Patterns of lines in its start-up files, one of which it needs in order to read a CD."""
    system_drive: v.Line = "C:"
    """Where its own disk or folder appears."""
    scratch_drive: v.Line | None = None
    """Where a folder for what the user saves appears, when it runs natively."""
    open_command: v.Line | None = None
    """Opens {file} in the associated application, for an application with no command of its own."""
    browse_command: v.Line | None = None
    """Shows what is on {drive}, for an object that is itself a medium."""


@keyed
class Application(Software):
    """One version of a program."""

    kind = "application"
    folder = FOLDERS[kind]

    runs_on: v.Texts = ids_of("system")
    saves_by_default: v.Texts = ids_of("format")
    opens_by_default: v.Texts = ids_of("format")
    saves: v.Texts = ids_of("format")
    opens: v.Texts = ids_of("format")
    creator_strings: v.Texts = ()
    """Patterns of what it writes into files as their creator, such as "Microsoft Word 8*"."""
    mac_creators: Annotated[tuple[str, ...], OneOrMore()] = ()
    """Four-character Macintosh creator codes."""
    stand_in: v.Count = 0
    """Above 0, it is a viewer of today, which no object was made for. It comes last, and the highest such first."""
    command: v.Line | None = None
    """What opens {file} in it. {format} is the id of the file's format."""
    opens_in: v.Amount = 0
    """Seconds that it takes to show an object, which a screenshot waits."""
    asks_on: v.Texts = ()
    """Patterns of a line that it prints, or of a window's title, when it waits for an answer such as a password."""
    title_has_name: bool = False
    """Once it shows a file, the title of its window holds the file's name."""
    shows_dialogs: bool = False
    """A dialog may be the object's own, and is no sign of failure."""
    user_instructions: v.Text | None = None
    probes: Probes = ()
    tried: v.Texts = ids_of("format")
    """The formats, among those that have no probe, of which it was seen to show a real file."""

    @property
    def formats(self) -> tuple[str, ...]:
        """What it can open. A format that it merely exports is not among them."""
        return tuple(dict.fromkeys(self.saves_by_default + self.opens_by_default + self.opens))


@keyed
class Pinned(Record):
    """A pathway that a curator puts first, whatever the ranking says."""

    kind = "pinned"
    folder = FOLDERS[kind]

    format: v.Texts = field(metadata={"names": "format"})
    application: v.Text | None = ids_of("application", None)
    system: v.Text | None = ids_of("system", None)
    platform: v.Text | None = ids_of("platform", None)
    emulator: v.Text | None = ids_of("emulator", None)
    image: v.Text | None = ids_of("image", None)
    reason: v.Text | None = None


@keyed
class Ranking(Record):
    """The weight of each reason to think that an object was made for a pathway."""

    kind = "ranking"
    folder = FOLDERS[kind]

    creator: v.Amount = 0
    """The object names this application as its creator."""
    default_save: v.Amount = 0
    """The application saves this format by default."""
    default_open: v.Amount = 0
    """It is the usual program for this format."""
    date: v.Amount = 0
    """The object's date lies in the application's years."""
    popularity: v.Amount = 0
    """The application was widely used at that date."""
    system_date: v.Amount = 0
    """The system was current at that date."""
    system_origin: v.Amount = 0
    """The object says that it was made on this system, or its family."""


@keyed
class Assessment(Named):
    """What another body says of formats. It goes by PUID, so it holds for whichever record has that PUID."""

    kind = "assessment"
    folder = FOLDERS[kind]

    risks: dict[v.Puid, Annotated[tuple[v.Risk, ...], OneOrMore()]] = field(default_factory=dict)
    """The risk that its files can no longer be used. Several levels, where a PUID spans several of its formats."""
    converters: dict[v.Puid, v.Texts] = field(default_factory=dict)
    """Programs that convert it. efw has not tried them."""


KINDS: dict[str, type[Record]] = {
    model.kind: model
    for model in (Format, Platform, System, Application, Image, Emulator, Tool, Profile, Pinned, Ranking, Assessment)
}


def references(record: Record) -> Iterator[tuple[str, int, str, str]]:
    """Each record that this one names: under which key, at which place in it, and its kind and id."""
    for key, kind in _reference_keys(record.kind):
        value = getattr(record, key)
        for place, name in enumerate((value,) if isinstance(value, str) else value or ()):
            yield key, place, kind, name


@cache
def _reference_keys(kind: str) -> list[tuple[str, str]]:
    return [(field.name, field.metadata["names"]) for field in fields(KINDS[kind]) if "names" in field.metadata]
