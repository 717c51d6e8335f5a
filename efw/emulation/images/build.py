"""Making a free image from its recipe, and saving its started machine."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from efw.catalogue.parts import Recipe, architecture_of, install_command
from efw.catalogue.records import Application, Format, Image
from efw.emulation.fingerprints import recipe_key
from efw.emulation.images.bootstrap import bootstrap
from efw.emulation.launch.layout import lay_out
from efw.emulation.launch.options import checked_options
from efw.emulation.local_host import BUILD_PROGRAMS, LocalHost
from efw.emulation.machine.native import unpacked
from efw.emulation.machine.qmp import QmpConsole, sealed
from efw.emulation.machine.run import running, state_of
from efw.errors import HostError, InputError
from efw.events import Event, Observer
from efw.host.files import require_room, work_folder, write_file
from efw.host.locks import turn
from efw.host.programs import find_program
from efw.host.sandbox import why_unconfined
from efw.objects.examine import examine
from efw.parsing.document import decode, read_bytes
from efw.parsing.text import counted
from efw.planning.pathway import Pathway


def build_image(
    image: Image,
    host: LocalHost,
    options: Mapping[str, Any],
    observer: Observer,
    *,
    again: bool = False,
    state: bool = True,
) -> None:
    """Does what is not done yet, or with `again` all of it. A state fits only runs with the same `options`."""
    if not (image.recipe or image.warm_start):
        remedy = f"If you have its files: efw image add SOURCE --id {image.id}"
        raise InputError("no-recipe", f"{image.title} has no recipe and no warm start, so nothing is built.", remedy)
    warm_up = warm_up_pathway(image, host) if state else None
    if warm_up and warm_up.emulator:
        # A mistyped option is refused now, and not after the minutes that a build takes.
        checked_options(warm_up.emulator, options)
    with turn(f"build of {image.id}", observer), host.store.in_use():
        _make_files(image, host, observer, again)
        if warm_up:
            save_state(warm_up, host, options, observer, again)
    if image.warm_start and state and not warm_up:
        observer(Event("no-state", f"No emulator of {image.title} can save a machine.", "warning"))


def _make_files(image: Image, host: LocalHost, observer: Observer, again: bool) -> None:
    present = all(host.image_files(image).values())
    if image.recipe and (again or not present or host.is_outdated(image)):
        _require_builders(image.recipe)
        observer(Event("build-started", f"Building {image.title}: {cost_of([image])}."))
        key = recipe_key(image)
        with work_folder() as work:
            made = bootstrap(*_spelt_out(image, host), work, observer)
            host.store.record_build(key, {role: host.store.add(path) for role, path in made.items()})
    elif not present:
        needs = "\n".join(host.image(image).needs)
        raise HostError("image-missing", f"The image {image.title} is not here.", f"Get it:\n{needs}")
    if image.session and (disk := host.image_files(image)["disk"]) and not why_unconfined():
        unpacked(disk, host.store, observer)


def _require_builders(recipe: Recipe) -> None:
    """One command installs all that a build takes, so that the user does not learn of it a package at a time."""
    absent = [name for name in BUILD_PROGRAMS if not find_program(name)]
    if absent and (install := install_command(recipe.needs)):
        raise HostError("program-missing", f"A build needs {' and '.join(absent)}.", f"On Debian: {install}")


def build_images(images: Sequence[Image], host: LocalHost, observer: Observer) -> None:
    """Only as far as opening needs: no machine is saved where an image runs natively."""
    natively = any(each.native and not host.emulator(each).needs for each in host.catalogue.emulators.values())
    for image in images:
        build_image(image, host, {}, observer, state=not (natively and image.session))


def cost_of(images: Sequence[Image]) -> str:
    recipes = [image.recipe for image in images if image.recipe]
    if not all(recipe.megabytes and recipe.minutes for recipe in recipes):
        return "this takes some minutes"
    minutes = counted(math.ceil(sum(recipe.minutes for recipe in recipes)), "minute")
    return f"about {sum(recipe.megabytes for recipe in recipes):,} MB of disk and {minutes}"


def _spelt_out(image: Image, host: LocalHost) -> tuple[Recipe, list[Path]]:
    """Its recipe with this host's architecture and the base's packages, and its overlays."""
    recipe = image.recipe
    assert recipe
    architecture, shared = architecture_of(recipe, host.architecture), list[str]()
    overlays = [image.beside(recipe.overlay)] if recipe.overlay else []
    if recipe.base:
        listing = image.beside(recipe.base) / "packages.txt"
        shared = re.sub("#.*", "", decode(read_bytes(listing), str(listing))).split()
        overlays.insert(0, listing.with_name("overlay"))
    packages = tuple(name.replace("{architecture}", architecture) for name in (*shared, *recipe.packages))
    return replace(recipe, architecture=architecture, packages=packages), overlays


def warm_up_pathway(image: Image, host: LocalHost) -> Pathway | None:
    """The image with its warm-up for an application, in the best emulator whose state can be saved."""
    if not (image.warm_start and image.system):
        return None
    catalogue = host.catalogue
    system = catalogue.systems[image.system]
    format = Format(id="warm-up", name="Warm-up")
    application = Application(id="warm-up", name="the warm-up", command=image.warm_start.command)
    ways = [
        Pathway(format, application, system, catalogue.platforms[platform], emulator, image, None)
        for emulator in sorted(catalogue.emulators.values(), key=lambda emulator: -emulator.priority)
        for platform in system.platforms
        if emulator.control == "qmp" and platform in emulator.platforms
        if not (image.format and emulator.image_formats) or image.format in emulator.image_formats
    ]
    return next((way for way in ways if way.emulator and not host.emulator(way.emulator).needs), next(iter(ways), None))


def save_state(pathway: Pathway, host: LocalHost, options: Mapping[str, Any], observer: Observer, again: bool) -> None:
    assert pathway.image and pathway.image.warm_start and pathway.emulator
    image, warm_start = pathway.image, pathway.image.warm_start
    if needs := host.emulator(pathway.emulator).needs:
        steps = "; ".join([*needs, f"efw image build {image.id}"])
        observer(Event("no-state", f"No machine is saved without {pathway.emulator.title}. Run: {steps}", "warning"))
        return
    with work_folder() as work:
        write_file(work / "warm-up.txt", "This stands in for an object while the machine warms up.\n")
        with examine([work / "warm-up.txt"], host.catalogue) as found:
            layout = lay_out(pathway, found, options)
            state = state_of(layout, host)
            if not state:
                cause = "with KVM" if host.settings.kvm else "on a system that has no unix sockets"
                observer(Event("no-state", f"No machine is saved {cause}: it boots each time.", "warning"))
                return
            if state.is_file() and not again:
                return
            observer(Event("build-step", "Starting the machine once, to save it"))
            with running(layout, host, headless=True, cold=True) as machine:
                console = machine.console
                assert isinstance(console, QmpConsole)
                try:
                    machine.wait_for_words(warm_start.ready, warm_start.wait)
                except HostError as error:
                    if error.code == "guest-timeout":
                        raise
                    message = f"{error.message}\nThe guest last said:\n{machine.report.last_words}"
                    raise HostError("warm-up-failed", message, "Check the image's warm_start and recipe.") from error
                with sealed(state) as draft:
                    try:
                        console.save(draft)
                    except HostError as error:
                        require_room(draft.parent, error.message)
                        raise
    if disk := host.image_files(image).get("disk"):
        write_file(state.with_suffix(".disk"), f"{disk.name}\n")
