"""The emulator, image and firmware that come nearest to running a route on this host."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from efw.catalogue.index import Catalogue
from efw.catalogue.parts import architecture_of
from efw.catalogue.records import Application, Emulator, Format, Image, Platform, System
from efw.planning.pathway import READY, STATUSES, Availability, Host
from efw.planning.routes import Routes


class Means(NamedTuple):
    emulator: Emulator | None
    image: Image | None
    firmware: Image | None
    availability: Availability


def _lacking(need: str) -> Availability:
    return Availability("missing", (need,))


class Satisfier:
    def __init__(self, catalogue: Catalogue, routes: Routes, host: Host) -> None:
        self.catalogue = catalogue
        self.routes = routes
        self.host = host
        self._machines: dict[tuple[str, str, str], list[Means]] = {}

    def options(
        self,
        format: Format,
        application: Application | None,
        system: System | None,
        platform: Platform | None,
        images: Sequence[Image],
    ) -> list[Means]:
        """Every way to run it, best first. There is always one, if only to say what is lacking."""
        software = self._accepted(application) & self._accepted(system)
        if application and system and not images:
            return self._without_image(application, system, platform, software)
        # An application is given a disk image as a file, which the emulator need not read.
        image_format = None if application else format.image_format
        options = [
            Means(
                self._built_for(machine.emulator, image),
                image,
                machine.firmware,
                machine.availability & present & software,
            )
            for machine in self._machines_for(image_format, system, platform)
            for image, present in self._images(machine.emulator, application, system, images)
        ]
        # No disk that a user could add would run natively.
        options = [way for way in options if way.image or not _is_native(way)] or options
        return (
            sorted(options, key=lambda way: (*_preference(way), self._standing(way.image)))
            if len(options) > 1
            else options
        )

    def _without_image(
        self, application: Application, system: System, platform: Platform | None, software: Availability
    ) -> list[Means]:
        """As `options`, for what most routes are."""
        machines = self._machines_for(None, system, platform)
        options = [
            Means(emulator, None, firmware, present & _no_image(emulator, application, system) & software)
            for emulator, _, firmware, present in [each for each in machines if not _is_native(each)] or machines
        ]
        return sorted(options, key=_preference) if options[1:] else options

    def machines(self, image_format: str | None, system: System, platform: Platform) -> list[Means]:
        """The emulators, each with its firmware, that could start a system from such a disk. The best is first."""
        return sorted(self._machines_for(image_format, system, platform), key=_preference)

    def _standing(self, image: Image | None) -> int:
        """A child that only sets up its parent's software comes before it, and one that adds other software after."""
        if not (image and image.parent):
            return 0
        parent = self.catalogue.images[image.parent]
        return self._standing(parent) + (100 if set(image.applications) - set(parent.applications) else -1)

    def _machines_for(self, image_format: str | None, system: System | None, platform: Platform | None) -> list[Means]:
        key = image_format or "", system.id if system else "", platform.id if platform else ""
        if key not in self._machines:
            emulators = (self.catalogue.emulators[name] for name in self.routes.emulators.get(key[2], ()))
            machines = [
                Means(emulator, None, firmware, self._emulator(emulator) & present)
                for emulator in emulators
                if self._suits(emulator, image_format, system)
                for firmware, present in self._firmware(emulator, key[2])
            ]
            need = f"an emulator record for {platform.title}" if platform else "a record that names its platform"
            self._machines[key] = machines or [Means(None, None, None, _lacking(need))]
        return self._machines[key]

    def _suits(self, emulator: Emulator, image_format: str | None, system: System | None) -> bool:
        built_in = system.id if system and system.id in self.routes.built_in else None
        if emulator.provides != built_in or (system and emulator.systems and system.id not in emulator.systems):
            return False
        if emulator.native and (not system or system.id not in emulator.systems):
            return False
        converted = any(conversion.source == image_format for conversion in emulator.conversions)
        return converted or _reads(emulator, image_format)

    def _emulator(self, emulator: Emulator) -> Availability:
        whitelist = self.host.settings.whitelist
        if emulator.hosts and self.host.system not in emulator.hosts:
            return _lacking(f"a {' or '.join(emulator.hosts)} host for {emulator.title}")
        allowed = READY
        if whitelist is not None and emulator.id not in whitelist:
            allowed = _lacking(f"efw settings add whitelist {emulator.id}")
        return self.host.emulator(emulator) & allowed & self._accepted(emulator)

    def _accepted(self, record: Application | System | Emulator | Image | None) -> Availability:
        if record is None or self.host.settings.accepts(record.language):
            return READY
        return _lacking(f"efw settings add languages {record.language}")

    def _firmware(self, emulator: Emulator, platform: str) -> Iterator[tuple[Image | None, Availability]]:
        known = (self.catalogue.images[name] for name in self.routes.firmware.get(platform, ()))
        sets = [image for image in known if emulator.firmware and image.all_files.keys() >= set(emulator.firmware)]
        for image in sets:
            yield image, self.host.image(image)
        if emulator.firmware_built_in or not emulator.firmware:
            yield None, READY
        elif not sets:
            yield None, _lacking(f"an image record with firmware_for {platform} and {', '.join(emulator.firmware)}")

    def _images(
        self, emulator: Emulator | None, application: Application | None, system: System | None, images: Sequence[Image]
    ) -> Iterator[tuple[Image | None, Availability]]:
        if system is None and application:
            yield None, _lacking(f"a system in the runs_on of {application.id}")
            return
        if system is None or (application is None and emulator and emulator.provides):
            yield None, READY
            return
        readable = [image for image in images if emulator is None or self._runs(emulator, image)]
        for image in readable:
            present = self.host.image(image)
            if emulator and emulator.native and self.host.is_outdated(image):
                present = Availability("obtainable", (f"efw image build {image.id}",))
            yield image, present & self._accepted(image)
        if not readable:
            yield None, _no_image(emulator, application, system)

    def _runs(self, emulator: Emulator, image: Image) -> bool:
        architecture = architecture_of(image.recipe, self.host.architecture) if image.recipe else None
        if emulator.native:
            fits = bool(image.session) and architecture in emulator.native.get(self.host.architecture, ())
        else:
            fits = architecture is None or not emulator.architectures or architecture in emulator.architectures
        return fits and _reads(emulator, image.format)

    def _built_for(self, emulator: Emulator | None, image: Image | None) -> Emulator | None:
        """With the program for the image's architecture."""
        if not (emulator and emulator.architectures and image and image.recipe):
            return emulator
        program = emulator.architectures[architecture_of(image.recipe, self.host.architecture)]
        return emulator if program == emulator.executable else replace(emulator, executable=program)


def _is_native(means: Means) -> bool:
    return bool(means.emulator and means.emulator.native)


def _no_image(emulator: Emulator | None, application: Application | None, system: System) -> Availability:
    source = "FOLDER" if emulator and emulator.provides else "DISK-IMAGE"
    holding = f" --application {application.id}" if application else ""
    return _lacking(f"efw image add {source} --system {system.id}{holding}")


def _reads(emulator: Emulator, image_format: str | None) -> bool:
    return not image_format or not emulator.image_formats or image_format in emulator.image_formats


def _preference(means: Means) -> tuple[int, ...]:
    firmware = means.firmware
    return (
        STATUSES.index(means.availability.status),
        means.image is None,
        -means.emulator.priority if means.emulator else 0,
        1 if firmware is None else 2 if firmware.substitute else 0,
        len(means.availability.needs),
        means.image.recipe.megabytes if means.image and means.image.recipe else 0,
    )
