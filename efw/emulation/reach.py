"""A pathway is ready only if this very object can be brought to its guest."""

from dataclasses import replace

from efw.catalogue.index import Catalogue
from efw.emulation.launch.autostart import autostart_of, has_cd_driver
from efw.emulation.launch.fat import MAX_FILE_BYTES, find_volume
from efw.emulation.launch.layout import largest_file, lay_out
from efw.emulation.local_host import LocalHost
from efw.errors import EfwError, RefusalError
from efw.host import cache
from efw.host.files import work_folder
from efw.objects.identified import IdentifiedObject
from efw.planning.pathway import Pathway
from efw.planning.planner import Planner

NO_DRIVE = "another drive"


def within_reach(pathway: Pathway, found: IdentifiedObject, planner: Planner, host: LocalHost) -> Pathway:
    """The same pathway by other means if need be; or else it says what stands in the way."""
    if pathway.status == "missing" or not (obstacle := _obstacle(pathway, found, host)):
        return pathway
    others = (way for ways in planner.alternatives(pathway.format) for way in ways if way.id == pathway.id)
    for way in others:
        allowed = way.emulator and planner.emulator in (None, way.emulator.id) and way.status != "missing"
        if allowed and not _obstacle(way, found, host):
            ranked = replace(way, score=pathway.score, reasons=pathway.reasons, attribution=pathway.attribution)
            return replace(ranked, proven=host.is_proven(way))
    return replace(pathway, status="missing", needs=(*pathway.needs, obstacle), proven=False)


def size_limits(catalogue: Catalogue) -> list[int]:
    """In order: the size of the largest file that each kind of drive takes, and last a size that none but a CD does."""
    disks = {system.largest_disk * 1024**2 for system in catalogue.systems.values() if system.largest_disk}
    return [*sorted({*map(largest_file, disks), largest_file(None), MAX_FILE_BYTES}), MAX_FILE_BYTES + 1]


def _obstacle(pathway: Pathway, found: IdentifiedObject, host: LocalHost) -> str | None:
    try:
        layout = lay_out(pathway, found, {})
    except RefusalError as error:
        return f"{NO_DRIVE}: {error.message}" if error.code == "no-medium" else None
    if layout.model.cdDisks and pathway.image and not reads_cds(pathway, host):
        return f"a CD driver in the start-up files of the image {pathway.image.id}"
    return None


def reads_cds(pathway: Pathway, host: LocalHost) -> bool:
    """A record that gives the image a CD drive is believed, and so is an image that cannot be looked into."""
    image, system, how = pathway.image, pathway.system, autostart_of(pathway)
    assert image
    if "cd" in image.drives or not (system and system.cd_drivers and how and how.path):
        return True
    if not ((layers := host.layers(image)) and layers[0].is_file() and find_volume(layers[0])):
        return True
    disk = layers[-1]

    def has_driver() -> bool:
        from efw.emulation.images.layers import standalone

        with work_folder() as work:
            volume = find_volume(standalone(layers, False, work))
            return not volume or has_cd_driver(how, volume[0], system.cd_drivers)

    try:
        return cache.remember(f"CD driver {disk}", f"{disk.stat().st_mtime_ns} {how} {system.cd_drivers}", has_driver)
    except EfwError:
        return True
