"""`efw image add`: what an institution owns goes into the store, and its record into their catalogue."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from efw.catalogue.parts import Autostart, ImageFile
from efw.catalogue.records import Application, Image, System
from efw.emulation.images.contents import Content, find_command, inspect
from efw.emulation.images.record_writer import Draft, editing
from efw.emulation.images.roms import add_roms
from efw.emulation.images.store import require_checksum
from efw.emulation.images.upkeep import require_childless
from efw.emulation.launch.autostart import has_cd_driver, script_of
from efw.emulation.launch.fat import find_volume
from efw.emulation.local_host import LocalHost
from efw.errors import InputError
from efw.events import Event, Observer
from efw.host.downloads import download, is_url
from efw.host.files import checksum, work_folder
from efw.parsing.inputs import readable

_WRITTEN_TO = {"startup-script": ("FAT",), "startup-folder": ("FAT", "NTFS"), "startup-alias": ("HFS",), "keys": ("",)}


@dataclass(frozen=True)
class Description:
    """What the user says of an image."""

    id: str | None = None
    system: str | None = None
    applications: Sequence[str] = ()
    command: str | None = None
    format: str | None = None
    language: str | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    sha256: str | None = None
    replace: bool = False
    lenient: bool = False
    """An application whose program cannot be told is a warning."""


@dataclass(frozen=True)
class Added:
    id: str
    record: Path | None
    """None when the catalogue knew the checksums already."""


def add_image(
    sources: Sequence[str], said: Description, host: LocalHost, into: Path, observer: Observer
) -> list[Added]:
    with host.store.in_use(), work_folder() as work:
        if not sources:
            return [_fetch(host.catalogue.images.require(said.id or ""), host, observer)]
        paths = [_obtained(source, said, work, observer) for source in sources]
        with editing(host, observer) as now:
            return _add(paths, sources[0], said, now, into, work, observer)


def _add(
    paths: Sequence[Path], source: str, said: Description, host: LocalHost, into: Path, work: Path, observer: Observer
) -> list[Added]:
    known = host.catalogue.images.get(said.id or "")
    if (known and known.firmware_for) or not (known or said.system or said.applications):
        return [Added(*each) for each in add_roms(paths, known, host, into, work, observer)]
    if len(paths) > 1:
        raise InputError("usage", "An image is one disk or one folder.", "Add them one at a time.")
    changed = said.system or said.applications or said.command or said.format or said.language or said.options
    expected = known.all_files.get("disk") if known and not (changed or said.replace) else None
    draft = Draft(into, _name(said, source), host, base=known)
    if known and changed and not said.replace and host.image(known).status == "ready":
        raise InputError("image-exists", f'There is an image "{known.id}" already.', "Use --replace, or another --id.")
    if known and known.parent and expected:
        host.store.add(paths[0], expected, source)
        return [Added(known.id, None)]
    content = inspect(paths[0], work)
    if known and expected and (expected.sha256 or expected.sha1):
        host.store.add(content.file, expected, source)
        return [Added(known.id, None)]
    draft.update(_keys(said, known, content, host, observer) | {"sha256": checksum(content.file)})
    for key in ("parent", "provenance"):
        draft.data.pop(key, None)
    draft.check(may_replace=bool(known) or said.replace)
    if (old := host.catalogue.images.get(draft.id)) and old.sha256 and old.sha256 != draft.data["sha256"]:
        require_childless(old, host)
    observer(Event("image-storing", f"Copying {source} into {host.store.folder}"))
    host.store.add(content.file)
    return [Added(draft.id, draft.write())]


def _obtained(source: str, said: Description, work: Path, observer: Observer) -> Path:
    path = Path(source)
    if is_url(source):
        if not said.sha256:
            raise InputError("no-checksum", "A download cannot be trusted without its checksum.", "Add --sha256.")
        observer(Event("downloading", f"Downloading {source}"))
        path = (
            work
            / "download"
            / (re.sub(r"[^\w.-]|^\.", "_", source.partition("?")[0].rpartition("/")[2])[:99] or "file")
        )
        path.parent.mkdir(exist_ok=True)
        download(source, path)
    readable(path)
    if said.sha256:
        if path.is_dir():
            raise InputError("usage", f"{source} is a folder, which has no checksum.", "Leave out --sha256.")
        require_checksum(source, "sha256", checksum(path), said.sha256.strip().lower())
    return path


def _fetch(image: Image, host: LocalHost, observer: Observer) -> Added:
    for role in (role for role, path in host.image_files(image).items() if path is None):
        file = image.all_files.get(role, ImageFile())
        if not file.url:
            raise InputError(
                "usage", f"The record {image.id} has no address to download from.", host.image(image).needs[-1]
            )
        observer(Event("downloading", f"Downloading {file.url}"))
        with work_folder() as work:
            download(file.url, work / "download")
            host.store.add(work / "download", file, file.url)
    return Added(image.id, None)


def _name(said: Description, source: str) -> str:
    if said.id:
        return said.id
    if said.applications:
        return "-on-".join(filter(None, [said.applications[0], said.system]))
    return said.system or os.path.basename(source)


def _keys(
    said: Description, known: Image | None, content: Content, host: LocalHost, observer: Observer
) -> dict[str, Any]:
    catalogue = host.catalogue
    applications = [
        catalogue.applications.require(n) for n in said.applications or (known.applications if known else ())
    ]
    system = catalogue.systems.require(said.system or (known and known.system) or _only_system(content, host))
    format = said.format or content.format or (known and known.format)
    if not format:
        remedy = "Name it with --file-system, such as HPFS or RAW."
        raise InputError("unknown-file-system", "The image has no FAT, NTFS or HFS file system.", remedy)
    _require_emulator_for(system.id, content, host)
    if said.command and len(applications) != 1:
        raise InputError("usage", "--command is for one application.", "Give the others' under commands in the record.")
    commands = dict(known.commands) if known else {}
    for application in applications:
        command = said.command or commands.get(application.id)
        if not command and content.paths:
            command = _found_command(application, system, content, said, host, observer)
        if command:
            commands[application.id] = command
            observer(Event("command", f"{application.title} is started with: {command}"))
    _tell_start((known and known.autostart) or system.autostart, system, content, observer)
    return {
        "system": system.id,
        "applications": [application.id for application in applications],
        "format": format.upper(),
        "medium": content.medium if content.medium == "floppy" else None,
        "language": said.language,
        "commands": commands,
        "options": {**(known.options if known else {}), **said.options},
    }


def _found_command(
    application: Application, system: System, content: Content, said: Description, host: LocalHost, observer: Observer
) -> str | None:
    if not said.lenient:
        return find_command(application, system, content, host.catalogue)
    named = replace(application, command=application.command or f"{application.name.split()[-1]} {{file}}")
    try:
        return find_command(named, system, content, host.catalogue)
    except InputError as error:
        observer(Event(error.code, f"{error.message} Say it under commands in the record.", "warning"))
        return None


def _tell_start(how: Autostart | None, system: System, content: Content, observer: Observer) -> None:
    if not (how and how.path) or how.on_medium or content.medium == "folder":
        return
    if how.method == "startup-script" and (found := find_volume(content.file)):
        drive = system.drives.get("floppy") if content.medium == "floppy" else system.system_drive
        driver = "a" if has_cd_driver(how, found[0], system.cd_drivers) else "no"
        words = f"It starts from {drive} with {script_of(how, found[0])}"
        observer(Event("start-up", words + f", and loads {driver} CD driver" * bool(system.cd_drivers)))
    elif not (content.format or "").startswith(_WRITTEN_TO[how.method]):
        cause = 'efw cannot write a start-up entry on this disk. Give the record an autostart with "method: keys".'
        observer(Event("not-fat", cause, "warning"))


def _built_in_systems(host: LocalHost) -> list[str]:
    emulators = host.catalogue.emulators.values()
    return sorted({emulator.provides for emulator in emulators if emulator.provides and emulator.drives.get("folder")})


def _only_system(content: Content, host: LocalHost) -> str:
    systems = _built_in_systems(host)
    if content.medium != "folder" or len(systems) != 1:
        raise InputError(
            "usage", "Say which system is on the image.", "Add --system ID; efw list systems gives the ids."
        )
    return systems[0]


def _require_emulator_for(system: str, content: Content, host: LocalHost) -> None:
    systems = _built_in_systems(host)
    if content.medium == "folder" and system not in systems:
        message = f"A folder cannot start {system}; it needs a system that is built into an emulator."
        raise InputError("cannot-run", message, f"Use --system {' or '.join(systems)}, or add a disk image.")
    if content.medium != "folder" and system in systems:
        message = f"{system} is built into its emulator, and takes an application as a folder."
        raise InputError("cannot-run", message, "Name a folder, or the system that is on the disk.")
