"""Keeping a machine's disk or folder as a new image: its file in the store, and then its record."""

import os
import shutil
import time
from dataclasses import replace
from pathlib import Path

from efw.catalogue.images import Provenance
from efw.catalogue.records import Application, Image
from efw.emulation.fingerprints import install_key
from efw.emulation.images import layers
from efw.emulation.images.contents import Content, disk_content, installed_command
from efw.emulation.images.intake import Added
from efw.emulation.images.record_writer import Draft, editing, stated
from efw.emulation.launch.autostart import write_entry
from efw.emulation.launch.folder import make_empty_disk
from efw.emulation.launch.layout import Layout
from efw.emulation.local_host import LocalHost
from efw.emulation.machine.guest_files import rescue_folder
from efw.emulation.machine.qmp import QmpConsole
from efw.emulation.machine.run import Machine
from efw.errors import EfwError, HostError, InputError, RefusalError
from efw.events import Event, Observer
from efw.host.files import checksum, copy_file, system_error, work_folder
from efw.objects.members import folder_members

# What holds for a child as for its parent. The rest describes the parent's own file.
_KEPT = (
    *("system", "other_systems", "applications", "format", "medium", "commands", "autostart", "drives", "options"),
    *("language", "boots_in", "says_when_open", "scratch_disk", "max_users", "provenance"),
)


class Derivation:
    """An image that is to be made. With `again`, its record is there already, and its file is not."""

    def __init__(
        self,
        wanted: Image,
        parent: Image | None,
        host: LocalHost,
        into: Path,
        command: str | None = None,
        *,
        again: bool = False,
    ) -> None:
        self.wanted, self.parent, self.host = wanted, parent, host
        self._into, self._command, self._again = into, command, again
        self._below = layers_of_parent(parent, host) if parent else []
        known = parent.applications if parent else ()
        self._new = [host.catalogue.applications.require(each) for each in wanted.applications if each not in known]
        if command and len(self._new) != 1:
            raise InputError("usage", "--command is for one new application.", "Install them one at a time.")
        self._is_recorded = again and bool(host.catalogue.images[wanted.id].sha256)
        if not self._is_recorded:
            self._draft(wanted, None, host)

    def _draft(self, image: Image, sha256: str | None, host: LocalHost) -> Draft:
        provenance = replace(
            image.provenance or Provenance(), parent_sha256=self._below[-1].name if self._below else None
        )
        keys = stated(replace(image, provenance=provenance))
        draft = Draft(self._into, image.id, host, base=host.catalogue.images[image.id] if self._again else None)
        draft.update({"parent": self.parent and self.parent.id} | {key: keys.get(key) for key in _KEPT})
        draft.update({"sha256": sha256})
        draft.check(may_replace=self._again, remedy="Give another --id.")
        return draft

    def keep(self, system: Path, layout: Layout, observer: Observer) -> Added:
        """`system` is the disk or folder of a machine that has stopped. If it cannot be stored, it is set aside."""
        try:
            with self.host.store.in_use(), work_folder() as work:
                return self._keep(system, layout, work, observer)
        except (EfwError, OSError) as cause:
            error = system_error(cause) if isinstance(cause, OSError) else cause
            if error.code == "nothing-installed":
                raise
            spared = shutil.move(system, rescue_folder())
            remedy = f"The machine's {'folder' if os.path.isdir(spared) else 'disk'} is in {spared}."
            raise HostError(error.code, error.message, f"{remedy} Mend that, and give it to efw image add.") from cause

    def _keep(self, system: Path, layout: Layout, work: Path, observer: Observer) -> Added:
        observer(Event("image-storing", f"Storing {self.wanted.id} in {self.host.store.folder}"))
        (old := work / "old" / "system").parent.mkdir()
        if system.is_dir():
            layers.whole_folder(self._below, old)
            file = layers.folder_difference(old, system, work)
        elif layout.empty_disk:
            make_empty_disk(old, *layout.empty_disk)
            file = system if layers.differs(old, system) else None
        else:
            layers.whole_disk(self._below, old)
            file = layers.disk_difference(old, system, work)
        if not file:
            raise RefusalError("nothing-installed", "Nothing on the machine has changed.", "No image is made.")
        if self._is_recorded:
            image = self.host.catalogue.images[self.wanted.id]
            self.host.store.record_build(install_key(image, self._below), {"disk": self.host.store.add(file)})
            return Added(image.id, None)
        image = self._described(_content(system), _content(old), observer)
        # The catalogue may have changed in the hour that an install takes.
        with editing(self.host, observer) as host:
            self._require_parent(host)
            draft = self._draft(image, checksum(file), host)
            host.store.add(file)
            return Added(draft.id, draft.write())

    def _require_parent(self, host: LocalHost) -> None:
        """What differs from a parent is of no use without just that parent."""
        if self.parent:
            now = host.catalogue.images.get(self.parent.id)
            if not now or host.layers(now) != self._below:
                message = f"{self.parent.id} was removed or replaced while this machine ran."
                raise RefusalError("parent-changed", message, "Add it again.")

    def _described(self, after: Content, before: Content, observer: Observer) -> Image:
        image = replace(self.wanted, format=after.format or self.wanted.format or "RAW")
        for application in self._new:
            try:
                command = self._command or image.commands.get(application.id) or self._found(application, after, before)
            except InputError as error:
                how = f"Name it in the applications and commands of {image.id}'s record."
                observer(Event(error.code, f"{error.message} The image is kept without it. {how}", "warning"))
                image = replace(
                    image, applications=tuple(each for each in image.applications if each != application.id)
                )
                continue
            if command:
                image = replace(image, commands={**image.commands, application.id: command})
                observer(Event("command", f"{application.title} is started with: {command}"))
        return image

    def _found(self, application: Application, after: Content, before: Content) -> str | None:
        system = self.host.catalogue.systems[self.wanted.system or ""]
        return installed_command(application, system, after, before.paths or (), self.host.catalogue)


def save_machine(machine: Machine, name: str, host: LocalHost, into: Path, observer: Observer) -> Added:
    """The system of a running machine as it is now, without efw's start-up entry. The machine goes on."""
    layout, parent = machine.layout, machine.layout.pathway.image
    if not (parent and layout.system):
        remedy = "Only a machine that starts from a disk or folder of your own can be saved."
        raise InputError("no-image", "This machine has no image.", remedy)
    wanted = replace(parent, id=name, provenance=Provenance(date=time.strftime("%Y-%m-%d")))
    derivation = Derivation(wanted, parent, host, into)
    with work_folder() as work:
        live, copy = machine.folder / layout.system, work / "system"
        if live.is_dir():
            shutil.copytree(live, copy, symlinks=True)
        elif isinstance(console := machine.console, QmpConsole):
            console.execute("stop")
            try:
                copy_file(live, copy)
            finally:
                console.execute("cont")
        else:
            copy_file(live, copy)
        if layout.start.is_on_system_disk:
            write_entry(layout.start, copy, parent.id, undo=True)
        return derivation.keep(copy, layout, observer)


def can_be_parent(image: Image) -> bool:
    return bool(image.system) and not (image.recipe or image.read_only)


def layers_of_parent(parent: Image, host: LocalHost) -> list[Path]:
    if not can_be_parent(parent):
        remedy = "Choose a disk or folder of your own. A free image is changed through its recipe."
        raise InputError("unsuited-parent", f"Nothing can be installed on {parent.title}.", remedy)
    if not (below := host.layers(parent)):
        needs = "\n".join(host.image(parent).needs)
        raise HostError("image-missing", f"The image {parent.title} is not here.", f"Get it:\n{needs}")
    if below[-1] != host.store.path(below[-1].name):
        message = f"{parent.title} lies outside the store, where it could change under its children."
        raise InputError("unsuited-parent", message, f"First: efw image add {below[-1]} --id {parent.id} --replace")
    return below


def _content(system: Path) -> Content:
    if system.is_dir():
        return Content(system, "FOLDER", "folder", tuple(member.name for member in folder_members(system)))
    return disk_content(system)
