"""Keeping the store: removing an image, freeing what no image needs, and copying one out whole."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from efw.catalogue.index import Catalogue, layered, load_catalogue, read_catalogue
from efw.catalogue.records import Image
from efw.emulation.images.layers import standalone
from efw.emulation.images.record_writer import editing
from efw.emulation.local_host import LocalHost
from efw.errors import EfwError, HostError, InputError, RefusalError
from efw.events import Observer, ignore
from efw.host import places
from efw.host.files import copy_file, remove_tree, replacing, work_folder


@dataclass(frozen=True)
class Spare:
    path: Path
    size: int


def disk_usage(path: Path) -> int:
    """In bytes, without the holes in its files."""
    inside = (Path(parent, name) for parent, _, names in os.walk(path) for name in names)
    statuses = (each.lstat() for each in (inside if path.is_dir() and not path.is_symlink() else [path]))
    return sum(min(status.st_size, 512 * getattr(status, "st_blocks", status.st_size)) for status in statuses)


def require_childless(image: Image, host: LocalHost) -> None:
    _require_childless(image.id, host.catalogue)


def _require_childless(name: str, catalogue: Catalogue) -> None:
    if children := sorted(each.id for each in catalogue.images.values() if each.parent == name):
        message = f"{name} is the parent of {', '.join(children)}, so it must stay as it is."
        raise RefusalError("image-in-use", message, "Remove those first, or give another --id.")


def remove_image(name: str, host: LocalHost, observer: Observer = ignore) -> Path | None:
    """Removes the user's record, and returns its path. Of an image with a recipe, only the build is forgotten."""
    with editing(host, observer) as now:
        return _remove(name, now)


def _remove(name: str, host: LocalHost) -> Path | None:
    broken = host.catalogue.left_out.get(("image", name))
    if broken and not Path(broken).is_relative_to(places.builtin_catalogue()):
        os.unlink(broken)
        return Path(broken)
    image = host.catalogue.images.require(name)
    # A child or a pin that is broken today needs the image again once it is mended.
    whole = read_catalogue(host.catalogue.roots)[0] if host.catalogue.errors else host.catalogue
    _require_childless(name, whole)
    builds = [path for path in map(host.store.build_record, host.build_keys(image)) if path.is_file()]
    record = None if image.recipe or Path(image.file).is_relative_to(places.builtin_catalogue()) else Path(image.file)
    if not (record or builds):
        message = f"{image.id} has a built-in record or a recipe, and nothing of it was built here."
        raise InputError("not-removable", message, "There is nothing to remove.")
    if record and (pins := [each.id for each in whole.pinned.values() if each.image == image.id]):
        raise RefusalError("image-in-use", f"The pinned pathway {pins[0]} names {image.id}.", "Change that first.")
    for path in filter(None, [record, *builds]):
        path.unlink()
    return record


def prune(host: LocalHost, *, really: bool) -> list[Spare]:
    """What no image needs, of the catalogues in use or of any into which efw has written an image."""
    with host.store.in_use(alone=really):
        spares = [Spare(path, disk_usage(path)) for path in _unneeded(host)]
        for spare in spares if really else ():
            remove_tree(spare.path) if spare.path.is_dir() and not spare.path.is_symlink() else spare.path.unlink()
    return spares


def _hosts(host: LocalHost) -> Iterator[LocalHost]:
    """A record that another catalogue overrules still holds its files, so each is also read without those above."""
    roots = list(host.catalogue.roots)
    others = [root for root in host.store.catalogues() if root not in roots and root.is_dir()]
    stacks = [roots[:end] for end in range(1, len(roots) + 1)] + [[*roots, root] for root in others]
    for stack in stacks:
        try:
            yield LocalHost(load_catalogue(layered(stack)), host.settings)
        except EfwError as error:
            message = f"The catalogue {stack[-1]} may need files in the store, and cannot be read: {error.message}"
            raise HostError("cannot-prune", message, "Mend it, or add the --catalogue that it rests on.") from error


def _unneeded(host: LocalHost) -> list[Path]:
    needed, builds, store = set[str](), set[Path](), host.store
    for each in _hosts(host):
        for image in each.catalogue.images.values():
            needed |= {path.name for path in each.image_files(image).values() if path}
            needed |= {file.sha256 for file in image.all_files.values() if file.sha256}
            needed |= {image.provenance.parent_sha256 or ""} if image.provenance else set()
            builds |= set(map(store.build_record, each.build_keys(image)))
    spare = {path for folder in ("sha256", "trees") for path in _listed(store.folder / folder)}
    spare = {path for path in spare if path.name not in needed}
    spare |= {path for path in _listed(store.folder / "sha1") if path.read_text().strip() not in needed}
    spare |= set(_listed(store.folder / "built")) - builds
    for state in _listed(store.folder / "states"):
        disk = store.disk_of_state(state.with_suffix(""))
        spare |= {state} if disk and disk not in needed and store.path(disk).exists() else set()
    return sorted(spare)


def _listed(folder: Path) -> list[Path]:
    return [path for path in folder.glob("*") if not path.name.startswith(".")]


def export_image(image: Image, target: Path, host: LocalHost) -> None:
    """As a raw disk, or a folder's ZIP, that needs no parent."""
    if not (layers := host.layers(image)):
        needs = "\n".join(host.image(image).needs) or "It is a set of ROMs, and has no disk."
        raise HostError("image-missing", f"No disk of {image.title} is here.", needs)
    if os.path.lexists(target):
        raise InputError("would-overwrite", f"{target} exists already.", "Name a new file.")
    with host.store.in_use(), work_folder() as work, replacing(target) as draft:
        copy_file(standalone(layers, image.attached_as == "folder", work), draft)
