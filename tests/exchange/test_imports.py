"""Whatever is imported, the catalogue is valid afterwards or has not changed."""

import re
import zipfile
from contextlib import nullcontext
from dataclasses import replace

import pytest

from efw.catalogue.index import layered, load_catalogue
from efw.catalogue.reader import read_entry
from efw.emulation.fingerprints import files_of
from efw.emulation.local_host import LocalHost, local_host
from efw.errors import InputError
from efw.exchange import imports
from efw.exchange.documents import document_bytes
from efw.exchange.exports import ranked_pathways, write_package
from efw.exchange.from_keep import Adoption
from efw.exchange.imports import Destination, import_data, import_file
from efw.exchange.to_keep import described
from efw.keep.holdings import formats_called
from tests.exchange.test_round_trips import zipped

KEEP_FORMATS = """Amiga Disk Image; Amstrad Tape Image; Amstrad Disk Image; BBC Micro Image; Commodore C64 Tape Image;
Commodore C64 Disk Image; Portable Document Format; Extensible Markup Language; Plain text; Windows Bitmap;
JPEG File Interchange Format; Graphics Interchange Format; Tagged Image File Format; Portable Network Graphics;
Hypertext Markup Language; WordPerfect for MS-DOS/Windows Document; Microsoft Word; Motorola Quark Express Document;
ARJ archive data; LHarc 1.x/ARX archive data [lh0]; DOS/Windows executable; ISO 9660 CD-ROM; XLS; MPEG; ZIP Format;
Scalable Vector Graphics; Audio/Video Interleaved Format; Thomson Tape Image; Thomson Cartridge Image;
Thomson Floppy Image; PDF/A"""


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def into(folder, **options):
    folder.mkdir(exist_ok=True)
    return Destination(local_host([folder]), folder, **options)


def image(name, system, *applications):
    parts = [{"id": each, "name": each, "version": "1"} for each in applications]
    data = {"id": name, "format": "FAT16", "os": [{"id": system, "name": "Acme OS", "version": system}], "app": parts}
    return document_bytes("image", data)


def test_every_built_in_record_comes_back_as_itself(tmp_path):
    host = local_host()
    catalogue, target = host.catalogue, Destination(host, tmp_path / "c", replace=True)
    for record in (*catalogue.emulators.values(), *catalogue.images.values(), *catalogue.pinned.values()):
        if record.kind == "emulator":
            write_package(record, catalogue, file := tmp_path / "package.zip")
        else:
            (file := tmp_path / "record.xml").write_bytes(document_bytes(record.kind, described(record, catalogue)))
        result = import_file(file, target)
        assert (result.id, result.files) == (record.id, ())
    assert not target.folder.exists()


def test_every_built_in_record_can_be_replaced_by_an_edited_export(tmp_path, monkeypatch):
    host = local_host()
    catalogue, target = host.catalogue, Destination(host, tmp_path / "c", replace=True)
    # They are checked together at the end.
    monkeypatch.setattr(imports, "check", lambda *_: ())
    for record in (*catalogue.emulators.values(), *catalogue.images.values()):
        data = described(record, catalogue)
        data.get("emulator", data)["description"] = "Edited"
        arguments = record.kind, data, Adoption(catalogue), target, "edited.xml"
        if record.kind == "image" and (record.firmware_for or record.recipe):
            with pytest.raises(InputError, match="KEEP cannot say"):
                import_data(*arguments)
            continue
        (path,) = import_data(*arguments).files
        copy = read_entry(record.kind, str(path)).record
        assert (copy.description, files_of(copy)) == ("Edited", files_of(record))
        moved = {"description", "file", "keep_id", "package", "location", "probes", "path"} & set(dir(record))
        assert replace(copy, **{key: getattr(record, key) for key in moved}) == record
    assert load_catalogue(layered([target.folder])).emulators["dosbox"].description == "Edited"


def test_a_zipped_disk_two_systems_and_a_failure(tmp_path, write):
    folder, disk = tmp_path / "c", b"a disk" + bytes(4 * 1024**2)
    package = zipped(tmp_path / "disk.zip", {"README": "words", "disk.img": disk})
    import_file(write("a.xml", image("A", "1", "Jotter")), into(folder), package)
    before, second = contents(folder), write("b.xml", image("B", "2", "Jotter"))
    with pytest.raises(InputError, match="is empty"):
        import_file(second, into(folder), write("empty.img", b""))
    assert contents(folder) == before
    import_file(second, into(folder))
    host = local_host([folder])
    assert host.catalogue.applications["jotter-1"].runs_on == ("acme-os-1", "acme-os-2")
    assert host.image_files(host.catalogue.images["a"])["disk"].read_bytes() == disk


@pytest.mark.long
def test_all_that_keeps_archives_send_is_taken(tmp_path, shared, monkeypatch):
    host, folder = local_host(), tmp_path / "c"
    documents = sorted((shared / "keep" / "emitted").glob("*.xml"))
    monkeypatch.setattr(imports, "check", lambda *_: ())
    # Reading the catalogue anew for each would take long.
    monkeypatch.setattr(imports, "editing", lambda host, _: nullcontext(host))
    kinds = {"platforms": "platform", "systems": "system", "applications": "application", "formats": "format"}
    for document in documents:
        result = import_file(document, Destination(host, folder))
        entries = (read_entry(kinds.get(path.parent.name, result.kind), str(path)) for path in result.files)
        host = LocalHost(host.catalogue.extended(entry.record for entry in entries), host.settings)
    as_they_came = tmp_path / "d"
    for document in documents:
        place = {"p": "pathways/pinned", "e": "emulators", "I": "software/images"}[document.name[0]]
        (as_they_came / place).mkdir(parents=True, exist_ok=True)
        (as_they_came / place / document.name).write_bytes(document.read_bytes())
    for catalogue in (load_catalogue(layered([each])) for each in (folder, as_they_came)):
        assert len(catalogue.pinned) - len(local_host().catalogue.pinned) == 40
        assert {"IMG-1000", "IMG-1001", "IMG-1003"} <= {each.keep_id for each in catalogue.images.values()}
        assert {"4", "8"} <= {each.keep_id for each in catalogue.emulators.values()}
        assert "N/A" not in {each.name for each in (*catalogue.systems.values(), *catalogue.applications.values())}


def test_every_format_name_of_keeps_archive_has_a_pathway():
    host, names = local_host(), re.split(r";\s", KEEP_FORMATS)
    assert [name for name in names if not any(ranked_pathways(formats_called(name, host.catalogue), host))] == []


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("qemu", ["-drive", "if=floppy,index=0,format=raw,file.driver=file,file.filename=${floppyDisks[0].digobj}"]),
        ("dosbox", ["##Section: body##", "-conf", "${configDir}/${configFile}", "##Section: postscript##"]),
        ("vice-3.7", ["-cartcrt", "${digobj}"]),
    ],
)
def test_a_package_has_a_template_and_a_program_for_keeps_core(tmp_path, name, lines):
    catalogue = local_host().catalogue
    emulator = catalogue.emulators[name]
    write_package(emulator, catalogue, tmp_path / "core.zip")
    write_package(emulator, catalogue, tmp_path / "own.zip", for_core=False)
    package = zipfile.ZipFile(tmp_path / "core.zip")
    template = package.read("templateCLI.ftl").decode()
    assert "\n".join(lines) in template
    assert "KEEP" not in template
    assert ("templateProps.ftl" in package.namelist()) == bool(emulator.config)
    assert f'exec {emulator.executable} "$@"' in package.read(emulator.executable).decode()
    assert emulator.executable not in zipfile.ZipFile(tmp_path / "own.zip").namelist()
