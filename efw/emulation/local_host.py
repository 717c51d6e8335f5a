"""This computer: its catalogue and settings, and the emulators and images that it has."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from efw.catalogue.index import Catalogue, catalogue_roots, load_catalogue, sound_catalogue
from efw.catalogue.parts import ImageFile, install_command
from efw.catalogue.records import Emulator, Image, Tool
from efw.emulation.fingerprints import install_key, recipe_key
from efw.emulation.images.store import Store
from efw.emulation.plugin_tools import PluginTool, plugin_tools
from efw.emulation.proofs.ledger import Proofs, catalogue_proofs, own_proofs
from efw.events import Observer, ignore
from efw.host import settings as user
from efw.host.programs import find_program
from efw.host.sandbox import why_unconfined
from efw.planning.pathway import READY, Availability, Pathway

BUILD_PROGRAMS = ("mmdebstrap", "tar2sqfs")
_DEBIAN_NAMES = {"x86_64": "amd64", "aarch64": "arm64", "i686": "i386"}


def local_host(catalogues: Iterable[str | os.PathLike[str]] = ()) -> "LocalHost":
    settings = user.load_settings()
    return LocalHost(load_catalogue(catalogue_roots(catalogues, settings)), settings)


def mending_host(catalogues: Iterable[str | os.PathLike[str]] = (), observer: Observer = ignore) -> "LocalHost":
    """For the commands that show and mend records: it warns of those that are broken, and does without them."""
    settings = user.load_settings()
    return LocalHost(sound_catalogue(catalogue_roots(catalogues, settings), observer), settings)


def _system_and_machine() -> tuple[str, str]:
    if sys.platform == "linux" and hasattr(os, "uname"):
        return "linux", os.uname().machine
    import platform

    return platform.system(), platform.machine()


class LocalHost:
    """Looks at each emulator and image once. Make a new one to see what has been installed since."""

    def __init__(self, catalogue: Catalogue, settings: user.Settings) -> None:
        self.catalogue = catalogue
        self.settings = settings
        self.system, machine = (each.lower() for each in _system_and_machine())
        self.architecture = _DEBIAN_NAMES.get(machine, machine)
        self.serves_others = False
        """Its user may be anybody who can reach a server."""
        self.store = Store()
        self._proofs = Proofs([*map(catalogue_proofs, catalogue.roots), own_proofs()])
        self._emulators: dict[str, Availability] = {}
        self._images: dict[str, Availability] = {}
        self._keys: dict[str, str] = {}
        self._plugins: tuple[Tool, ...] | None = None

    def is_proven(self, pathway: Pathway) -> bool:
        return self._proofs.holds(pathway)

    def executable(self, emulator: Emulator) -> Path | None:
        if named := self.settings.executables.get(emulator.id):
            path, usual = user.resolve(named), self.catalogue.emulators.get(emulator.id) or emulator
            path = path if usual.executable == emulator.executable else path.with_name(emulator.executable)
            return path if path.is_file() else None
        if emulator.location and (path := emulator.beside(emulator.location) / emulator.executable).is_file():
            return Path(os.path.abspath(path))
        found = find_program(emulator.executable) if emulator.search_path else None
        return Path(found) if found else None

    def emulator(self, emulator: Emulator) -> Availability:
        if emulator.id not in self._emulators:
            self._emulators[emulator.id] = self._emulator(emulator)
        return self._emulators[emulator.id]

    def _emulator(self, emulator: Emulator) -> Availability:
        if not emulator.beside(emulator.template).is_file():
            return Availability("missing", (f"a template for {emulator.title}: {emulator.beside(emulator.template)}",))
        absent = [name for name in emulator.requires if not find_program(name)]
        program = self.executable(emulator)
        if program and not absent:
            return self._natively() if emulator.native else self._confined(self.settings.require_sandbox)
        install = install_command(emulator.install)
        needs = [install] if install else [f"the program {name}" for name in absent]
        if not program and (not install or not emulator.search_path or emulator.id in self.settings.executables):
            needs.append(f"efw settings set executables.{emulator.id} PATH-OF-{emulator.executable}")
        return Availability("obtainable" if install else "missing", tuple(needs))

    def _natively(self) -> Availability:
        if self.serves_others and not self.settings.native_for_others:
            return Availability("missing", ("efw settings set native_for_others true",))
        return self._confined(True)

    def _confined(self, is_needed: bool) -> Availability:
        reason = why_unconfined() if is_needed else None
        return Availability("missing", (f"a working sandbox: {reason}",)) if reason else READY

    def plugin_tools(self) -> tuple[Tool, ...]:
        if self._plugins is None:
            self._plugins = plugin_tools(self.catalogue)
        return self._plugins

    def tool(self, tool: Tool) -> Availability:
        if isinstance(tool, PluginTool):
            return Availability("obtainable", tool.needs) if tool.needs else READY
        if find_program(tool.program):
            return self._confined(self.settings.require_sandbox)
        install = install_command(tool.install)
        return Availability("obtainable" if install else "missing", (install or f"the program {tool.program}",))

    def image_files(self, image: Image) -> dict[str, Path | None]:
        """Where each of its files is, by role."""
        if image.parent or image.provenance:
            return {"disk": self._installed(image)}
        if built := next(filter(None, map(self.store.built, self.build_keys(image))), None):
            return dict(built)
        if image.recipe and not image.all_files:
            return dict.fromkeys(["disk", *image.recipe.extract])
        return {role: self._image_file(image, file) for role, file in image.all_files.items()} or {"disk": None}

    def build_keys(self, image: Image) -> tuple[str, ...]:
        """Under which the store would have what its recipe or its keys made."""
        if image.provenance:
            return (install_key(image, self.layers(self.catalogue.images[image.parent]) if image.parent else []),)
        return (self._recipe_key(image), *image.recipe.earlier_builds) if image.recipe else ()

    def _installed(self, image: Image) -> Path | None:
        """The file that the record names, if it fits the parent that is here; or else what its keys made here."""
        below = self.layers(self.catalogue.images[image.parent]) if image.parent else []
        if image.parent and not below:
            return None
        made_on = image.provenance.parent_sha256 if image.provenance and below else None
        named = self._image_file(image, image.all_files.get("disk", ImageFile()))
        if named and (not made_on or made_on == below[-1].name):
            return named
        return (self.store.built(install_key(image, below)) or {}).get("disk")

    def layers(self, image: Image) -> list[Path]:
        """The files that make up its disk or folder, the oldest first. None, if one of them is not here."""
        if not (own := self.image_files(image).get("disk")):
            return []
        return [*(self.layers(self.catalogue.images[image.parent]) if image.parent else ()), own]

    def _recipe_key(self, image: Image) -> str:
        """Reading an overlay takes time, which a store with no builds can spare."""
        if image.id not in self._keys and (self.store.folder / "built").is_dir():
            self._keys[image.id] = recipe_key(image)
        return self._keys.get(image.id, "")

    def is_outdated(self, image: Image) -> bool:
        """It is here only as an earlier version of its recipe built it."""
        earlier = image.recipe.earlier_builds if image.recipe else ()
        return any(map(self.store.built, earlier)) and not self.store.built(self._recipe_key(image))

    def _image_file(self, image: Image, file: ImageFile) -> Path | None:
        paths = (image.beside(os.path.expanduser(path)) for path in file.path)
        return self.store.find(file) or next((path.resolve() for path in paths if os.path.exists(path)), None)

    def image(self, image: Image) -> Availability:
        if image.id not in self._images:
            self._images[image.id] = self._image(image)
        return self._images[image.id]

    def _image(self, image: Image) -> Availability:
        absent = [role for role, path in self.image_files(image).items() if path is None]
        if not absent:
            return READY
        if image.recipe:
            tools = None if all(map(find_program, BUILD_PROGRAMS)) else install_command(image.recipe.needs)
            return Availability("obtainable", (*filter(None, [tools]), f"efw image build {image.id}"))
        if install := install_command(image.install):
            return Availability("obtainable", (install,))
        if image.parent and (parent := self.image(self.catalogue.images[image.parent])).needs:
            return Availability("missing", parent.needs)
        if image.provenance and image.provenance.keys:
            return Availability("missing", (f"efw image {'install' if image.parent else 'new'} --id {image.id} MEDIA",))
        if all(role in image.all_files and image.all_files[role].url for role in absent):
            return Availability("obtainable", (f"efw image add --id {image.id}",))
        source = "ROM-FILES" if image.firmware_for else "FOLDER" if image.attached_as == "folder" else "DISK-IMAGE"
        return Availability("missing", (f"efw image add {source} --id {image.id}",))
