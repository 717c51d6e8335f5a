"""What a launch folder will hold and the data model that describes it. Working this out writes nothing."""

import os
from collections.abc import Mapping
from dataclasses import field, replace
from typing import Any

from efw.catalogue.datamodel import DataModel, FixedDisk, Removable, SharedFolder
from efw.catalogue.parts import Conversion
from efw.catalogue.records import Emulator, Image
from efw.emulation.launch import fat
from efw.emulation.launch.autostart import Start, autostart_of, command_of, filled_keys, start_for
from efw.emulation.launch.cpm import first_program
from efw.emulation.launch.firmware import shortfalls_of
from efw.emulation.launch.guest_names import Style, guest_names
from efw.emulation.launch.options import settled_options
from efw.errors import RefusalError
from efw.objects.identified import IdentifiedObject
from efw.objects.members import Member
from efw.objects.programs import Program
from efw.parsing.keyed import changeable
from efw.planning.pathway import Pathway

OBJECT_FOLDER = "object"
SCRATCH_DISK = "media/scratch.img"
SCRATCH_FOLDER = "scratch"
DISC_FOLDER = "cd"
FLOPPY_FOLDER = "floppy"
SYSTEM_DISK = "media/system.img"
_CARRIER_FILES = {"floppy": "media/object.img", "disk": "media/object.img", "cd": "media/object.iso"}
_MODEL_KEYS = {"floppy": "floppyDisks", "cd": "cdDisks", "tape": "tapes", "cartridge": "cartridges"}
_FREE_BYTES = 16 * 1024**2
_LARGEST_CLUSTER = 8192


@changeable
class Layout:
    """Paths are relative to the launch folder."""

    pathway: Pathway
    emulator: Emulator
    model: DataModel
    staged: dict[Member, str] = field(default_factory=dict)
    """Where each member is copied, inside the object's folder."""
    discs: dict[Member, str] = field(default_factory=dict)
    """The same for the CDs that go with a program and their tracks, inside a folder of their own."""
    sheets: tuple[Member, ...] = ()
    tracks: tuple[Member, ...] = ()
    """The members that cue sheets list, once for each time that they do."""
    image_files: list[tuple[Image, str, str]] = field(default_factory=list)
    """The image, the role and the place of each file that comes from the store."""
    system: str | None = None
    carrier: str | None = None
    """The kind of medium that is made of the object's folder."""
    carrier_file: str | None = None
    cylinders: dict[str, int] = field(default_factory=dict)
    """The size of each disk that is made."""
    conversions: list[tuple[Conversion, str, str]] = field(default_factory=list)
    empty_disk: tuple[int, bool] | None = None
    """In place of an image: the cylinders of the disk that a system is installed on, and whether it is formatted."""
    floppies_as_folder: tuple[Removable, ...] = ()
    """Those whose files are put in one folder in turn, for an emulator that cannot change a floppy."""
    start: Start = field(default_factory=Start)
    notes: list[str] = field(default_factory=list)

    @property
    def renamed(self) -> dict[str, str]:
        return {member.name: name for member, name in self.staged.items() if name.upper() != member.name.upper()}

    def attach(self, medium: str, path: str, drive_type: str = "", *, read_only: bool = False) -> None:
        model = self.model
        added: dict[str, Any] = {}
        if medium == "disk":
            place, cylinders = len(model.fixedDisks), self.cylinders.get(path, 0)
            disk = FixedDisk(swImg=path, index=place // 2, master=place % 2 == 0, readOnly=read_only)
            if cylinders:
                disk = replace(disk, cylinders=cylinders, heads=fat.HEADS, sectorsPerTrack=fat.SECTORS_PER_TRACK)
            added["fixedDisks"] = (*model.fixedDisks, disk)
        elif key := _MODEL_KEYS.get(medium):
            place = len(getattr(model, key))
            inserted = place < max(self.drives(medium), 1)
            added[key] = (*getattr(model, key), Removable(digobj=path, num=place, type=drive_type, inserted=inserted))
        self.model = replace(model, **added)

    def share(self, path: str, drive: str) -> None:
        self.model = replace(self.model, folders=(*self.model.folders, SharedFolder(path=path, drive=drive)))

    def drives(self, medium: str) -> int:
        return next((count for kind, count in self.emulator.drives.items() if kind == medium), 0)


def bare_layout(pathway: Pathway, options: Mapping[str, Any], clock: str | None) -> Layout:
    """The machine and its system, with no object."""
    emulator, image = pathway.emulator, pathway.image
    assert emulator
    model = DataModel(
        platform=pathway.platform.id if pathway.platform else None,
        clock=None if emulator.native else clock,
        session=image.session if image and emulator.native else None,
        options=settled_options(emulator, image.options if image else {}, options),
    )
    layout = Layout(pathway, emulator, model)
    _add_images(layout)
    return layout


def lay_out(pathway: Pathway, found: IdentifiedObject, options: Mapping[str, Any], clock: str | None = None) -> Layout:
    layout = bare_layout(pathway, options, clock)
    emulator, image = layout.emulator, pathway.image
    # An application that opens a disk image, such as an archiver, wants the file and not the disk.
    drive, path = _attach(layout, found) if pathway.format.medium and not pathway.application else _carry(layout, found)
    if emulator.native and pathway.system and pathway.system.scratch_drive:
        layout.share(SCRATCH_FOLDER, pathway.system.scratch_drive)
    elif image and image.scratch_disk:
        layout.cylinders[SCRATCH_DISK] = fat.cylinders_for(max(image.scratch_disk * 1024**2, _FREE_BYTES))
        layout.attach("disk", SCRATCH_DISK)
    if found.discs and layout.carrier:
        _add_discs(layout, found)
    program = found.program if not layout.carrier and _runs(pathway, found.program) else None
    _add_start(layout, drive, program.name if program else path, program.format.command if program else None)
    layout.notes += shortfalls_of(pathway, found.main)
    return layout


def _add_images(layout: Layout) -> None:
    image, firmware, system = layout.pathway.image, layout.pathway.firmware, layout.pathway.system
    if layout.emulator.native:
        return
    places = {}
    for each in filter(None, (firmware, image)):
        roles = [*each.all_files, *(each.recipe.extract if each.recipe else ())]
        for role in (role for role in roles if role != "disk" or each is firmware):
            name = each.all_files[role].name if role in each.all_files else None
            places[role] = f"firmware/{name or role}"
            layout.image_files.append((each, role, places[role]))
    layout.model = replace(layout.model, firmware=places)
    if image and system:
        layout.system = "system" if image.attached_as == "folder" else SYSTEM_DISK
        layout.image_files.append((image, "disk", layout.system))
        if image.attached_as == "folder":
            layout.share(layout.system, system.system_drive)
        else:
            layout.attach(image.attached_as, layout.system, read_only=image.read_only)


def _attach(layout: Layout, found: IdentifiedObject) -> tuple[str, str]:
    format = layout.pathway.format
    assert format.medium
    disks = list(found.disks if found.main in found.disks and format.medium != "program" else [found.main])
    # Emulators go by the extension, so each medium gets one that its format has.
    names = [_with_extension(disk.base_name, format.extensions, always=True) for disk in disks]
    names = guest_names(names + [track.base_name for track in found.tracks], "plain")
    layout.staged = dict(zip([*disks, *found.tracks], map(str.lower, names), strict=True))
    layout.sheets, layout.tracks = tuple(disks) if format.members == "cue" else (), found.tracks
    conversion = next((each for each in layout.emulator.conversions if each.source == format.image_format), None)
    medium = conversion.medium if conversion else format.medium
    sizes = layout.emulator.floppy_sizes
    if odd := next((disk for disk in disks if medium == "floppy" and sizes and disk.size not in sizes), None):
        message = f"{layout.emulator.title} has no drive for a floppy of {odd.size:,} bytes, such as {odd.name}."
        raise RefusalError("no-medium", message, "Open a file on it as DISK#FILE, or choose another pathway.")
    drive = drive_for(layout, medium)
    paths = [f"{OBJECT_FOLDER}/{layout.staged[disk]}" for disk in disks]
    if conversion:
        layout.conversions = [(conversion, path, f"{path}.{conversion.target.lower()}") for path in paths]
        paths = [target for _, _, target in layout.conversions]
    for path in paths:
        layout.attach(medium, path, "" if conversion else format.drive_type or "")
    if len(paths) > max(layout.drives(medium), 1):
        how = layout.emulator.swap_instructions or "Its record does not say how to change them."
        layout.notes.append(f"The set has {len(paths)} media, more than {layout.emulator.title} has drives. {how}")
    layout.model = replace(
        layout.model,
        digobj=paths[0],
        medium=medium,
        imageFormat=conversion.target if conversion else format.image_format,
        # A survey asks only whether an object of this size would fit, and has no file at hand.
        program=first_program(disks[0].path) if format.directory and disks[0].path.is_file() else None,
    )
    return drive, ""


def _carry(layout: Layout, found: IdentifiedObject) -> tuple[str, str]:
    discs = {*found.discs, *found.tracks} if found.discs and layout.pathway.system else set()
    found = replace(found, members=tuple(member for member in found.members if member not in discs))
    pathway, members = layout.pathway, found.members
    how, system = autostart_of(pathway), pathway.system
    by_extension = not pathway.application or (system is not None and command_of(pathway) == system.open_command)
    names = [member.name for member in members]
    main = members.index(found.main)
    if by_extension or len(members) == 1 or found.main.file_system:
        names[main] = _with_extension(names[main], pathway.format.extensions, always=by_extension)
    style: Style = "plain" if not system else "mac" if system.disk_format == "HFS" else system.file_names
    names = guest_names(names, style, main, [how.path] if how and how.path and how.on_medium else [])
    layout.staged = dict(zip(members, names, strict=True))
    place = f"{OBJECT_FOLDER}/{names[main]}"
    if not system:
        layout.model = replace(layout.model, digobj=place)
        return "", names[main]
    layout.carrier = carrier = _carrier(layout, found)
    drive = drive_for(layout, carrier)
    if carrier == "folder":
        layout.share(OBJECT_FOLDER, drive)
    else:
        layout.carrier_file = _CARRIER_FILES[carrier]
        if carrier == "disk" and system.disk_format == "FAT":
            layout.cylinders[layout.carrier_file] = fat.cylinders_for(_size(found, _LARGEST_CLUSTER) + _FREE_BYTES)
        layout.attach(carrier, layout.carrier_file, "3.5_144" if carrier == "floppy" else "")
    layout.model = replace(layout.model, digobj=layout.carrier_file or OBJECT_FOLDER)
    return drive, names[main]


def _add_discs(layout: Layout, found: IdentifiedObject) -> None:
    format, emulator = found.disc_format, layout.emulator
    assert format
    has_drive = "cd" in _drives(layout.pathway) and layout.drives("cd") > len(layout.model.cdDisks)
    if not has_drive or (emulator.image_formats and format.image_format not in emulator.image_formats):
        message = (
            f"{layout.pathway.title} in {emulator.title} has no drive for the program's CD, {found.discs[0].name}."
        )
        raise RefusalError("no-medium", message, "Open the program without it, or choose another pathway.")
    names = [_with_extension(disc.base_name, format.extensions, always=True) for disc in found.discs]
    names = guest_names(names + [track.base_name for track in found.tracks], "plain")
    layout.discs = dict(zip([*found.discs, *found.tracks], map(str.lower, names), strict=True))
    layout.sheets, layout.tracks = found.discs if format.members == "cue" else (), found.tracks
    for disc in found.discs:
        layout.attach("cd", f"{DISC_FOLDER}/{layout.discs[disc]}")
    layout.notes.append(f"{found.discs[0].name} is in the CD drive, {drive_for(layout, 'cd')}")


def _runs(pathway: Pathway, program: Program | None) -> bool:
    system = pathway.system
    return bool(program and system and {system.id, *system.runs_applications_of} & set(program.format.systems))


def _with_extension(name: str, extensions: tuple[str, ...], *, always: bool) -> str:
    stem, extension = os.path.splitext(name)
    if not extensions or extension[1:].lower() in extensions or (extension and not always):
        return name
    return f"{stem}.{extensions[0]}"


def _drives(pathway: Pathway) -> dict[Any, str]:
    return (pathway.image.drives if pathway.image else {}) or (pathway.system.drives if pathway.system else {})


def drive_for(layout: Layout, medium: str) -> str:
    """Where the next medium of this kind appears in the guest."""
    system, image = layout.pathway.system, layout.pathway.image
    drive = _drives(layout.pathway).get(medium, "")
    if not system or (image and image.drives):
        return drive
    from_floppy = image is not None and image.attached_as == "floppy"
    if from_floppy and medium == "floppy" and system.style == "dos" and drive:
        return chr(ord(drive[0]) + 1) + drive[1:]
    return system.system_drive if medium in ("folder", "disk") and (from_floppy or not image) else drive


def _size(found: IdentifiedObject, cluster: int) -> int:
    """With room for each file's last cluster, its directory entry and its share of the tables."""
    return sum(member.size + member.size // 500 + 2 * cluster for member in found.members)


def largest_file(disk: int | None) -> int:
    """That fits a disk of so many bytes, or else a floppy."""
    room = disk - _FREE_BYTES - 2 * _LARGEST_CLUSTER if disk else fat.FLOPPY_BYTES - 2 * fat.SECTOR
    return room * 500 // 501


def _carrier(layout: Layout, found: IdentifiedObject) -> str:
    model, pathway = layout.model, layout.pathway
    used = {"folder": len(model.folders), "floppy": len(model.floppyDisks), "disk": len(model.fixedDisks), "cd": 0}
    tops = {name.partition("/")[0] for name in layout.staged.values()}
    short = pathway.system is not None and pathway.system.file_names == "8.3"
    entries = sum(1 if short else 2 + len(name) // 13 for name in tops)
    small = all(member.size <= fat.MAX_FILE_BYTES for member in found.members)
    largest = pathway.system.largest_disk * 1024**2 if pathway.system else 0
    fits = {
        "folder": True,
        "floppy": _size(found, fat.SECTOR) <= fat.FLOPPY_BYTES and entries < fat.FLOPPY_ROOT_ENTRIES,
        "disk": small
        and (not largest or _size(found, _LARGEST_CLUSTER) + _FREE_BYTES <= largest)
        and entries < fat.FAT16_ROOT_ENTRIES,
        "cd": True,
    }
    offered = [kind for kind in _drives(pathway) if layout.drives(kind) > used[kind]]
    if carrier := next((kind for kind in offered if fits[kind]), None):
        return str(carrier)
    if offered:
        message = f"{found.name} is too large, or has too many files at its top, for a {' or a '.join(offered)}."
        raise RefusalError("no-medium", message, "Open a part of it, or choose another pathway.")
    message = f"{pathway.title} and {layout.emulator.title} have no kind of drive in common that could bring a file."
    raise RefusalError("no-medium", message, 'Add "drives" to the record of the system or of the emulator.')


def _add_start(layout: Layout, drive: str, path: str, command: str | None) -> None:
    pathway, model = layout.pathway, layout.model
    start = start_for(pathway, drive, path, model.clock, command)
    by_format = layout.emulator.keys | (pathway.firmware.keys if pathway.firmware else {})
    keys = filled_keys(by_format.get(model.imageFormat or "", ()), {"program": model.program or ""})
    layout.start = start = replace(start, keys=keys + start.keys)
    if start.alias:
        layout.notes.append(f"If it does not open by itself, it is on the disk {drive.rstrip(':')}.")
    if start.how and not start.how.path:
        layout.model = replace(model, commands=start.lines)
    if pathway.system and drive and not (start.lines or start.keys or start.alias):
        layout.notes.append(
            f"No record says how to start it here. In the guest, it is on {drive} {path}".rstrip() + "."
        )
