"""`efw import`: KEEP's documents become records in a user's catalogue."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from efw.catalogue.checks import check
from efw.catalogue.index import layered, sound_catalogue
from efw.catalogue.keep_documents import read_xml
from efw.catalogue.records import KINDS, Application, Emulator, Image, Pinned, Record
from efw.emulation.images.contents import members_of
from efw.emulation.images.intake import Description, add_image
from efw.emulation.images.record_writer import editing
from efw.emulation.local_host import LocalHost
from efw.errors import InputError
from efw.events import Event, Observer, ignore
from efw.exchange.documents import Data, document_bytes, kind_of, shape_of, to_data
from efw.exchange.emulator_packages import Files, descriptor_in, paired, programs_in
from efw.exchange.from_keep import Adoption, slug
from efw.exchange.to_keep import ORIGINAL_SUFFIX, described, emulator_number, from_records
from efw.exchange.writing import Change, changing, place_of, portable, read_back, text_of
from efw.exchange.zipped_disks import unzipped
from efw.host import places
from efw.host.files import work_folder
from efw.objects.members import Member
from efw.parsing.document import read_bytes
from efw.parsing.inputs import readable
from efw.parsing.xml import parse_xml


@dataclass(frozen=True)
class Destination:
    host: LocalHost
    folder: Path
    """The catalogue that is written to."""
    replace: bool = False
    command: str | None = None
    """What starts the application of an image, where efw cannot tell."""
    observer: Observer = ignore

    @contextmanager
    def reserved(self) -> Iterator["Destination"]:
        """As it is now, and stays for all other commands until the block ends."""
        with editing(self.host, self.observer) as host:
            yield replace(self, host=host)


@dataclass(frozen=True)
class Imported:
    kind: str
    id: str
    files: tuple[Path, ...] = ()
    """The records that were written. Empty when the catalogue had it already."""
    paired_with: str | None = None

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"files": [str(path) for path in self.files]}


def import_file(path: Path, into: Destination, content: Path | None = None) -> Imported:
    """`path` is a document, or an emulator's zip that holds one. `content` is the disk or zip that it describes."""
    readable(path)
    with work_folder() as work:
        members = members_of(path, work)
        if members is not None and content:
            raise InputError("usage", f"{path} is content itself.", "Name the document, and the zip with --content.")
        text = read_bytes(path if members is None else descriptor_in(members, path))
        root = parse_xml(text, str(path))
        if not (kind := kind_of(root)):
            message = f"{path} is not a KEEP pathway, emulator package or software package."
            raise InputError("not-keep", message, "Their schemas are in specs/.")
        read_xml(text, str(path), kind).require_sound("invalid-document", "a valid KEEP document")
        data = to_data(root, shape_of(kind))
        with into.reserved() as now:
            return import_data(kind, data, Adoption(now.host.catalogue), now, str(path), content, members)


def import_data(
    kind: str,
    data: Data,
    adoption: Adoption,
    into: Destination,
    origin: str,
    content: Path | None = None,
    members: list[Member] | None = None,
) -> Imported:
    if into.folder.resolve() == places.builtin_catalogue():
        raise InputError("usage", "Imports do not belong in the built-in catalogue.", "Start your own: efw init")
    if content and kind == "pinned":
        raise InputError("usage", "A pathway has no content.", "Leave out --content.")
    if content:
        readable(content)
    catalogue = into.host.catalogue
    record = adoption.read(kind, data, origin)
    known = _counterpart(record, adoption)
    if isinstance(known, Image) and content and not into.replace:
        if adoption.same_image(record):
            _store(known, content, into)
            return Imported(kind, known.id)
        # Another archive's image under the same number.
        known = None
    same = bool(known) and document_bytes(kind, described(known, catalogue)) == document_bytes(kind, data)
    with work_folder() as work, changing() as change:
        if isinstance(record, Emulator) and content and (members := members_of(content, work)) is None:
            raise InputError("bad-archive", f"{content} is not a zip.", "Name the emulator's package.")
        brings = programs_in(members or [], record) if isinstance(record, Emulator) else content
        mends = into.replace and known and _left_out(known, into)
        if same and not (brings or mends) and (kind != "emulator" or _is_paired(known, record, adoption)):
            return Imported(kind, known.id)
        if known and not (into.replace or (same and not into.host.executable(known))):
            raise InputError("record-exists", f'There is a different {kind} "{known.id}" already.', "Use --replace.")
        record = replace(record, id=known.id if known else adoption.free_id(kind, _name(record)))
        partner, files = None, Files()
        if isinstance(record, Emulator):
            partner = adoption.partner(record)
            record, files = paired(record, partner, members or [], into.observer)
        elif isinstance(known, Image):
            record = _restated(known, record, into, new_disk=bool(content))
        adoption.support(record)
        written = _write(record, data, files, adoption, into, origin, change)
        if content and kind == "image":
            _store(record, content, into)
    return Imported(kind, record.id, written, partner.id if partner else None)


def _left_out(record: Record, into: Destination) -> str | None:
    """The file of the same id in the destination, if the catalogue does without it because of an error."""
    file = into.host.catalogue.left_out.get((record.kind, record.id))
    return file if file and Path(file).is_relative_to(into.folder.resolve()) else None


def _is_paired(known: Emulator, package: Emulator, adoption: Adoption) -> bool:
    """False for one that was imported before there was a local record with its template."""
    return known.beside(known.template).is_file() or not adoption.partner(package)


def _restated(known: Image, said: Image, into: Destination, *, new_disk: bool) -> Image:
    """What KEEP has no words for, such as the checksum and the commands, stays."""
    is_own = Path(known.file).is_relative_to(into.folder.resolve())
    if known.firmware_for or (known.recipe and not is_own):
        message = f"{known.id} is {'firmware' if known.firmware_for else 'built from a recipe'}, which KEEP cannot say."
        raise InputError("record-exists", message, "Give the document another id.")
    kept = known if is_own else portable(replace(known, path=(), url=None) if new_disk else known)
    keys = ("keep_id", "description", "format", "system", "other_systems", "applications")
    commands = {name: command for name, command in known.commands.items() if name in said.applications}
    return replace(kept, commands=commands, **{key: getattr(said, key) for key in keys})


def _counterpart(record: Record, adoption: Adoption) -> Any:
    """The record that this one would replace."""
    catalogue = adoption.catalogue
    if isinstance(record, Emulator):
        number = emulator_number(record)
        return next((each for each in catalogue.emulators.values() if emulator_number(each) == number), None)
    if isinstance(record, Image):
        return adoption.same_image(record) or catalogue.images.get(_name(record))
    return catalogue.pinned.get(_name(record))


def _name(record: Record) -> str:
    if isinstance(record, Emulator):
        return slug(record.name, record.version, record.keep_id)
    if isinstance(record, Image):
        return slug(record.keep_id) or slug(*record.applications[:1], record.system)
    assert isinstance(record, Pinned)
    return slug(*record.format[:1], record.application, record.system, record.platform)


def _write(
    record: Record, data: Data, files: Files, adoption: Adoption, into: Destination, origin: str, change: Change
) -> tuple[Path, ...]:
    """Nothing is written unless the catalogue stays sound. The document's own record comes last."""
    catalogue, folder = adoption.catalogue, into.folder.resolve()
    if isinstance(record, Pinned) and not record.format:
        raise InputError("invalid-document", f"{origin} names no format.", "Fill in its objectFormat.")
    texts, records, problems = {}, [], list(adoption.problems)
    for each in (*_needed(record, adoption, folder), record):
        known = catalogue.tables[each.kind].get(each.id)
        path = place_of(each, known, folder)
        if broken := _left_out(each, into):
            if each is not record or not into.replace:
                remedy = "Use --replace, or mend it." if each is record else "Mend it first; efw validate says how."
                raise InputError("record-exists", f"{broken} is there already, though it cannot be used.", remedy)
            path = place_of(each, replace(each, file=broken), folder)
        texts[path] = text_of(each, known, path)
        records.append(read_back(each, texts[path], origin, problems))
    after = catalogue.extended(records)
    problems = problems or list(check({kind: dict(after.tables[kind]) for kind in KINDS}, ()))
    if errors := [problem for problem in problems if problem.level == "error"]:
        message = f"{origin} does not fit the catalogue."
        raise InputError("invalid-document", message, "Mend it, or the records named above.", errors[:10])
    for name, source in files.sources.items():
        change.copy(source, path.parent / name, executable=name == files.executable)
    for path, text in texts.items():
        change.write(path, text)
    original = {"imported": data, "recorded": from_records(records[-1], after)}
    change.write(path.with_suffix(ORIGINAL_SUFFIX), json.dumps(original, indent=2, ensure_ascii=False) + "\n")
    return tuple(texts)


def _needed(record: Record, adoption: Adoption, folder: Path) -> Iterator[Record]:
    """New records, and the user's own that gain a link. Another catalogue's is copied only where it has to be."""
    for each in adoption.records.values():
        known = adoption.catalogue.tables[each.kind].get(each.id)
        if not known or (Path(known.file).is_relative_to(folder) and known.file.lower().endswith((".yaml", ".yml"))):
            yield each
        elif isinstance(record, Image) and isinstance(known, Application) and adoption.lacks_system(known, record):
            yield portable(each)


def _store(image: Image, content: Path, into: Destination) -> None:
    roots = [*into.host.catalogue.roots, *filter(os.path.isdir, [into.folder])]
    host = LocalHost(sound_catalogue(layered(roots)), into.host.settings)
    said = Description(image.id, command=into.command, format=image.format, replace=into.replace)
    # --command is for one application, and KEEP's disks have several.
    said = replace(said, lenient=len(image.applications) > 1)
    if host.image(host.catalogue.images[image.id]).status == "ready" and not into.replace:
        into.observer(Event("image-present", f"{image.id} is here already; --replace takes this disk in its place."))
        return
    if image.sha256 and not (into.replace or into.command):
        # The record knows its disk, which is then checked against it.
        said = Description(image.id)
    with work_folder() as work:
        disk = content if image.attached_as == "folder" else unzipped(content, work)
        add_image([os.path.abspath(disk)], said, host, into.folder, into.observer)
