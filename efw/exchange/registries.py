"""What the registries add to a host. They give facts and images, and never a template."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from shlex import quote

from efw.catalogue.index import Catalogue, layered, load_catalogue
from efw.catalogue.records import Emulator, Format, Image, Record
from efw.emulation.local_host import LocalHost
from efw.errors import EfwError, InputError, did_you_mean
from efw.events import Event
from efw.exchange.client import Archive, FaultError
from efw.exchange.documents import Data
from efw.exchange.emulator_packages import unpaired
from efw.exchange.from_keep import NOWHERE, Adoption, slug
from efw.exchange.imports import Destination, Imported, import_data
from efw.host import places
from efw.host.files import work_folder
from efw.host.settings import Registry, Settings, resolve
from efw.objects.examine import examine
from efw.objects.identified import IdentifiedObject
from efw.objects.identify import FormatMatch
from efw.planning.pathway import Availability, Pathway


@dataclass(frozen=True)
class Offer:
    """An image that a registry can send."""

    registry: Registry
    name: str

    @property
    def command(self) -> str:
        return f"efw import --registry {quote(self.registry.title)} --image {quote(self.name)}"


class RegistryHost(LocalHost):
    """This computer, with what its registries said."""

    def __init__(self, catalogue: Catalogue, before: LocalHost) -> None:
        super().__init__(catalogue, before.settings)
        self.serves_others = before.serves_others
        self.offers: dict[str, Offer] = dict(getattr(before, "offers", {}))
        self.warnings: list[Event] = list(getattr(before, "warnings", []))

    def image(self, image: Image) -> Availability:
        state, offer = super().image(image), self.offers.get(image.id)
        return Availability("obtainable", (offer.command,)) if offer and state.status == "missing" else state

    def offer_for(self, pathway: Pathway) -> Offer | None:
        """The download, if that is all that the pathway lacks."""
        offer = self.offers.get(pathway.image.id) if pathway.image else None
        return offer if offer and pathway.needs == (offer.command,) else None

    def emulator(self, emulator: Emulator) -> Availability:
        if emulator.file == NOWHERE:
            return Availability("missing", (f"a local record with a template for {emulator.title}",))
        return super().emulator(emulator)

    def passed_over(self, error: EfwError) -> None:
        self.warnings.append(Event("registry-down", f"{error.message} efw goes on without it.", "warning"))


def _enabled(settings: Settings, *, remote: bool) -> list[Registry]:
    return [each for each in settings.registries if each.enabled and each.url and each.is_remote == remote]


@contextmanager
def examine_with_registries(
    paths: list[Path], host: LocalHost, main: str | None
) -> Iterator[tuple[LocalHost, IdentifiedObject]]:
    """The object, and the host with what its registries know of it."""
    wider = with_folders(host)
    with examine(paths, wider.catalogue, main) as found:
        wider, formats = with_archives(wider, found.formats)
        warnings = (f"{event.code}: {event.message}" for event in wider.warnings)
        yield wider, replace(found, formats=formats, warnings=(*found.warnings, *warnings))


def with_folders(host: LocalHost) -> RegistryHost:
    """The records of the registries that are folders, under those of the user's own catalogues."""
    result = RegistryHost(host.catalogue, host)
    for registry in _enabled(host.settings, remote=False):
        roots = layered([resolve(registry.url)])
        try:
            theirs = load_catalogue(roots)
        except EfwError as error:
            message = f"The registry {registry.title} cannot be read: {error.message}"
            result.passed_over(InputError(error.code, message, error.remedy))
            continue
        adoption = Adoption(result.catalogue)
        for record in (each for each in theirs.records() if Path(each.file).is_relative_to(roots[-1])):
            mine = adoption.get(record.kind, record.id)
            if mine and not _is_built_in(mine):
                continue
            if isinstance(record, Emulator):
                _adopt_emulator(replace(record, file=NOWHERE), adoption)
            elif record.kind not in ("tool", "ranking"):
                adoption.put(replace(record, recipe=None) if isinstance(record, Image) else record)
        result = RegistryHost(adoption.extended(), result)
    return result


def _is_built_in(record: Record) -> bool:
    return Path(record.file).is_relative_to(places.builtin_catalogue() / record.folder)


def _adopt_emulator(package: Emulator, adoption: Adoption) -> None:
    """One that has a local partner adds nothing. Any other shows in a plan as lacking a template."""
    if not adoption.partner(package):
        name = package.id or slug(package.name, package.version, package.keep_id)
        adoption.put(replace(unpaired(package), id=adoption.free_id("emulator", name)))


def with_archives(host: RegistryHost, matches: Sequence[FormatMatch]) -> tuple[RegistryHost, tuple[FormatMatch, ...]]:
    """What the remote archives have for these formats. A PUID that the catalogue lacks may get a format so."""
    wider, (formats,) = with_archives_for_all(host, [matches])
    return wider, formats


def with_archives_for_all(
    host: RegistryHost, objects: Sequence[Sequence[FormatMatch]]
) -> tuple[RegistryHost, list[tuple[FormatMatch, ...]]]:
    """As `with_archives`, for the formats of several objects."""
    archives = [Archive(registry) for registry in _enabled(host.settings, remote=True)]
    if not archives:
        return host, [tuple(matches) for matches in objects]
    adoption, result = Adoption(host.catalogue), RegistryHost(host.catalogue, host)
    for archive in archives:
        try:
            emulators, images = archive.emulators(), archive.images()
            objects = [[each for m in matches for each in _translated(m, archive, adoption)] for matches in objects]
            _adopt_pathways(archive, [m.format for matches in objects for m in matches if m.format], adoption)
        except EfwError as error:
            result.passed_over(error)
            continue
        for data in emulators:
            _adopt_emulator(adoption.read("emulator", data), adoption)
        for data in (data for data in images if data["id"]):
            if name := _adopt_image(data, adoption):
                result.offers.setdefault(name, Offer(archive.registry, data["id"]))
    formats = [
        tuple(replace(m, format=adoption.get("format", m.format.id)) if m.format else m for m in matches)
        for matches in objects
    ]
    return RegistryHost(adoption.extended(), result), formats


def _translated(match: FormatMatch, archive: Archive, adoption: Adoption) -> list[FormatMatch]:
    """An imported record has only PRONOM's name for the format, and an archive may know it by another."""
    if not match.puid or (match.format and not match.format.imported):
        return [match]
    with suppress(FaultError):
        for known in archive.formats(match.puid):
            for name in adoption.read("pinned", {"objectFormat": known}).format:
                theirs = replace(match, format=adoption.get("format", name))
                return [match, theirs] if match.format and match.format.id != name else [theirs]
    return [match]


def _adopt_pathways(archive: Archive, formats: Iterable[Format], adoption: Adoption) -> None:
    asked: dict[str, list[str]] = {}
    for format in {format.id: format for format in formats}.values():
        for name in (format.name, *format.aliases):
            asked.setdefault(name, []).append(format.id)
    for name in asked:
        # An archive may answer with a fault for a format that it does not know.
        with suppress(FaultError):
            for data in archive.pathways(name):
                _adopt_pathway(data, adoption, asked[name])


def _adopt_pathway(data: Data, adoption: Adoption, wanted: list[str]) -> None:
    pathway = adoption.read("pinned", data)
    # A format that an archive has in a version unknown here is taken for the one that it was asked about.
    formats = [name for name in pathway.format if name in wanted]
    formats = formats or ([] if set(pathway.format) <= adoption.catalogue.formats.keys() else wanted)
    if formats:
        adoption.link(replace(pathway, format=tuple(formats)))


def _adopt_image(data: Data, adoption: Adoption) -> str | None:
    image = adoption.read("image", data)
    if known := adoption.same_image(image):
        return known.id
    if not image.system:
        return None
    adoption.put(image := replace(image, id=adoption.free_id("image", slug(data["id"]))))
    return str(image.id)


def registry_named(name: str, settings: Settings) -> Registry:
    """By its name or address. An address need not be in the settings."""
    found = next((each for each in settings.registries if name in (each.name, each.url)), Registry(url=name))
    if not found.is_remote:
        remedy = did_you_mean(name, (each.title for each in settings.registries if each.is_remote))
        raise InputError("unknown-registry", f'"{name}" is not a remote archive.', remedy or "See: efw settings")
    return found


def fetch(archive: Archive, kind: str, name: str, into: Destination) -> Imported:
    """Download an image or an emulator, and write its records, so that it works without the archive."""
    listed = archive.images() if kind == "image" else archive.emulators()
    offered = {data["id"] if kind == "image" else data["package"]["id"]: data for data in listed}
    if name not in offered:
        remedy = did_you_mean(name, offered) or f"It has: {', '.join(list(offered)[:20]) or 'none'}."
        raise InputError(f"unknown-{kind}", f'The registry {archive.registry.title} has no {kind} "{name}".', remedy)
    into.observer(Event("downloading", f"Downloading the {kind} {name} from {archive.registry.title}"))
    with work_folder() as work:
        archive.download(kind, name, work / "download")
        with into.reserved() as now:
            data, adoption = offered[name], Adoption(now.host.catalogue)
            if kind == "image" and _brings_software(data, now.host.catalogue):
                _adopt_uses(data, archive, adoption)
            return import_data(kind, data, adoption, now, archive.registry.url, work / "download")


def _brings_software(image: Data, catalogue: Catalogue) -> bool:
    adoption = Adoption(catalogue)
    adoption.read("image", image)
    return bool(adoption.records)


def _adopt_uses(image: Data, archive: Archive, adoption: Adoption) -> None:
    """The pathways through an image say what its new applications open, and what its new system runs on."""
    systems, applications = ({part["id"] for part in image.get(key, [])} for key in ("os", "app"))
    with suppress(FaultError):
        for data in archive.all_pathways():
            system, application = (data.get(key, {}).get("id") for key in ("operatingSystem", "application"))
            if system in systems and application in {None, *applications}:
                adoption.link(adoption.read("pinned", data))
