"""Making the launch folder that a layout describes."""

import os
import shlex
from contextlib import suppress
from pathlib import Path
from typing import Any

from efw.emulation.images.layers import whole_disk, whole_folder
from efw.emulation.launch import fat, hfs
from efw.emulation.launch.autostart import write_entry
from efw.emulation.launch.iso import new_cd
from efw.emulation.launch.layout import DISC_FOLDER, FLOPPY_FOLDER, OBJECT_FOLDER, SCRATCH_DISK, SYSTEM_DISK, Layout
from efw.emulation.launch.templates import Invocation
from efw.emulation.local_host import LocalHost
from efw.errors import HostError, RefusalError
from efw.host.files import copy_file, remove_tree
from efw.host.process import run
from efw.host.sandbox import Confinement
from efw.objects.listings import CUE_FILE, listing_text
from efw.objects.members import Member, folder_members
from efw.parsing.text import json_text

PRINTER_FOLDER = "printer"
SPOOL = f"{PRINTER_FOLDER}/PRINTER.PRN"
_CONVERSION_SECONDS = 120


def fill(folder: Path, layout: Layout, host: LocalHost, *, share: bool = False) -> list[Path]:
    """With `share`, files that the guest cannot change are links, and the paths they lead to are returned."""
    (folder / OBJECT_FOLDER).mkdir()
    if layout.carrier_file or layout.cylinders or layout.empty_disk:
        (folder / "media").mkdir()
    shared = _copy_images(folder, layout, host, share=share)
    _copy_members(folder, layout)
    for conversion, source, target in layout.conversions:
        argv = [part.replace("{input}", source).replace("{output}", target) for part in conversion.argv]
        run(argv, Confinement(folder), _CONVERSION_SECONDS)
    _write_start(folder, layout)
    _build_media(folder, layout)
    if layout.model.printer and layout.emulator.printer:
        (folder / PRINTER_FOLDER).mkdir()
        (folder / SPOOL).touch()
        if driver := layout.emulator.printer.driver:
            copy_file(layout.emulator.beside(driver), folder / PRINTER_FOLDER / Path(driver).name)
    return shared


def unpack_floppy(folder: Path, image: str) -> None:
    """Its files take the place of those in the folder that stands for the drive."""
    if not (found := fat.find_volume(folder / image)):
        message = f"{Path(image).name} has no FAT file system, and this emulator cannot change a floppy."
        raise RefusalError("no-medium", message, "Install it on a system that starts from a disk image.")
    drive = folder / FLOPPY_FOLDER
    for entry in drive.iterdir() if drive.is_dir() else ():
        remove_tree(entry) if entry.is_dir() and not entry.is_symlink() else entry.unlink()
    found[0].get_all(drive)


def make_empty_disk(image: Path, cylinders: int, formatted: bool) -> None:
    if formatted:
        fat.new_disk(image, cylinders, startable=True)
        return
    with image.open("wb") as stream:
        stream.truncate(cylinders * fat.CYLINDER)


def write_configuration(folder: Path, invocation: Invocation) -> None:
    for name, text in invocation.files.items():
        (folder / name).write_text(text, "utf-8")


def write_script(folder: Path, invocation: Invocation, description: dict[str, Any]) -> None:
    """run.sh for people, and launch.json for programs and for systems with no shell."""
    exports = [f"export {shlex.quote(f'{name}={value}')}" for name, value in invocation.environment.items()]
    command = " \\\n  ".join(map(shlex.quote, invocation.argv))
    lines = ["#!/bin/sh", "# The emulator runs unconfined from here.", 'cd "$(dirname "$0")" || exit', *exports]
    (folder / "run.sh").write_text("\n".join([*lines, f'exec {command} "$@"\n']), "utf-8")
    (folder / "run.sh").chmod(0o755)
    (folder / "launch.json").write_text(json_text(description) + "\n")


def _copy_images(folder: Path, layout: Layout, host: LocalHost, *, share: bool) -> list[Path]:
    shared = []
    for image, role, place in layout.image_files:
        source, target = host.image_files(image).get(role), folder / place
        if source is None:
            needs = "\n".join(host.image(image).needs)
            raise HostError("image-missing", f"The image {image.title} is not here.", f"Get it:\n{needs}")
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            target.mkdir()
            for member in folder_members(source):
                _copy(member, target / member.name)
        elif place == layout.system and image.attached_as == "folder":
            whole_folder(host.layers(image), target)
        elif place == layout.system and image.parent:
            whole_disk(host.layers(image), target)
        elif share and (place != layout.system or (image.read_only and not layout.start.is_on_system_disk)):
            target.symlink_to(source)
            shared.append(source)
        else:
            copy_file(source, target)
    return shared


def _copy(member: Member, target: Path) -> None:
    copy_file(member.path, target)
    with suppress(OverflowError):
        os.utime(target, (member.modified, member.modified))


def _copy_members(folder: Path, layout: Layout) -> None:
    places = {member: folder / OBJECT_FOLDER / name for member, name in layout.staged.items()}
    places |= {member: folder / DISC_FOLDER / name for member, name in layout.discs.items()}
    for member, place in places.items():
        _copy(member, place)
        if layout.pathway.system and layout.model.medium in ("floppy", "disk"):
            fat.make_mountable(place, layout.model.medium)
    # The tracks come in the order in which the sheets name them.
    tracks = iter(places[track].name for track in layout.tracks)
    for sheet in layout.sheets:
        text = CUE_FILE.sub(lambda found: f'{found[1]}"{next(tracks)}"', listing_text(sheet.path))
        places[sheet].write_text(text, "utf-8")


def _write_start(folder: Path, layout: Layout) -> None:
    start, image = layout.start, layout.pathway.image
    if start.lines and start.how and start.how.path and start.how.on_medium:
        script = folder / OBJECT_FOLDER / start.how.path
        script.parent.mkdir(parents=True, exist_ok=True)
        script.write_bytes(start.script)
    elif start.is_on_system_disk and layout.system and image:
        write_entry(start, folder / layout.system, image.id)


def _build_media(folder: Path, layout: Layout) -> None:
    if SCRATCH_DISK in layout.cylinders:
        fat.new_disk(folder / SCRATCH_DISK, layout.cylinders[SCRATCH_DISK])
    if layout.empty_disk:
        make_empty_disk(folder / SYSTEM_DISK, *layout.empty_disk)
    elif layout.system and not os.path.lexists(folder / layout.system):
        (folder / layout.system).mkdir()
    if layout.floppies_as_folder:
        unpack_floppy(folder, layout.floppies_as_folder[0].digobj)
    if not layout.carrier_file:
        return
    image, content = folder / layout.carrier_file, folder / OBJECT_FOLDER
    if layout.carrier == "cd":
        new_cd(image, content)
    elif layout.carrier == "floppy":
        fat.new_floppy(image).put(content)
    elif layout.carrier_file in layout.cylinders:
        fat.new_disk(image, layout.cylinders[layout.carrier_file]).put(content)
    else:
        _build_hfs(folder, image, layout)
    remove_tree(content)


def _build_hfs(folder: Path, image: Path, layout: Layout) -> None:
    """The Finder goes by a file's codes, so one that has lost them gets those of its format and application."""
    pathway, start = layout.pathway, layout.start
    known = pathway.format.mac_types, pathway.application.mac_creators if pathway.application else ()
    codes = b"".join(next(iter(each), "????").encode("mac-roman", "replace")[:4].ljust(4) for each in known)
    codes = hfs.new_disk(image, {name: member for member, name in layout.staged.items()}, start.alias or "", codes)
    if start.alias and start.how and layout.system:
        hfs.put_alias(folder / layout.system, f"{start.how.path}/{start.how.entry}", start.alias, codes)
