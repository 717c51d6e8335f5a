"""Removing, pruning and exporting, and records of derived images that cannot be."""

import pytest

from efw.emulation.images.layers import folder_difference, whole_folder
from efw.emulation.images.layers import pack_folder as pack
from efw.emulation.local_host import local_host
from efw.objects.members import folder_members
from tests.acme import call, lay
from tests.disks import floppy_with, saying


@pytest.fixture(autouse=True)
def in_tmp_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def add(write):
    def adding(name, *options):
        call(
            "image",
            "add",
            write(f"{name}/A.COM", saying(name)).parent,
            "--system",
            "dosbox-dos",
            "--id",
            name,
            *options,
        )
        return local_host(options[1:]).image_files(local_host(options[1:]).catalogue.images[name])["disk"]

    return adding


@pytest.mark.long
def test_prune_says_what_it_would_free_and_spares_other_catalogues(add, tmp_path):
    gone, kept, elsewhere = add("gone"), add("kept"), add("elsewhere", "--catalogue", lay(tmp_path / "other"))
    assert "is needed" in call("image", "prune").out
    call("image", "remove", "gone")
    listed = call("image", "prune", "--json").json
    assert str(gone) in [each["path"] for each in listed["files"]]
    assert gone.exists()
    assert call("image", "prune", "--yes", "--json").json["bytes"] == listed["bytes"] > 0
    assert [path.exists() for path in (gone, kept, elsewhere)] == [False, True, True]
    (tmp_path / "other/software/images/elsewhere.yaml").write_text("nonsense: [")
    assert "cannot-prune" in call("image", "prune", "--yes", status=3).err


def test_a_parent_stays_as_it_is(add, write, home):
    parent = add("parent")
    record = f"{{parent: parent, system: dosbox-dos, format: FOLDER, sha256: '{add('child').name}'"
    (home / "catalogue/software/images/child.yaml").write_text(
        f"{record}, provenance: {{parent_sha256: {parent.name}}}}}"
    )
    assert "image-in-use" in call("image", "remove", "parent", status=1).err
    other = write("other/B.COM", saying("B")).parent
    assert "image-in-use" in call("image", "add", other, "--id", "parent", "--replace", status=1).err
    (home / "catalogue/software/images/parent.yaml").write_text(f"system: dosbox-dos\nformat: FOLDER\npath: {other}")
    assert (host := local_host()).image(host.catalogue.images["child"]).status == "missing"
    call("image", "prune", "--yes")
    assert parent.exists()


def test_what_cannot_be_removed_or_exported(add, write):
    add("mine")
    assert "not-removable" in call("image", "remove", "open-roms", status=2).err
    assert "would-overwrite" in call("image", "export", "mine", "--out", write("there", "x"), status=2).err
    assert "image-missing" in call("image", "export", "debian-12-web", "--out", "web.img", status=3).err


def test_parents_in_a_circle(tmp_path):
    records = {f"software/images/{a}.yaml": f"system: freedos\nparent: {b}\n" for a, b in ("ab", "ba")}
    assert "parent-cycle" in call("validate", lay(tmp_path / "own", records), status=1).out


def test_a_folders_difference_gives_the_folder_back(tmp_path):
    old = lay(tmp_path / "old", {"SAME": "a", "CHANGED": "a", "GONE/A/B": "a", "WAS_FILE": "a", "WAS_DIR/A": "a"})
    new = lay(tmp_path / "new", {"SAME": "a", "CHANGED": "b", "WAS_FILE/A": "a", "WAS_DIR": "a"})
    (new / "EMPTY").mkdir()
    (new / "LINK").symlink_to(old / "SAME")
    layers = [pack(folder_members(old), old, tmp_path / "base"), folder_difference(old, new, lay(tmp_path / "work"))]
    whole_folder(layers, tmp_path / "whole")
    assert folder_difference(new, tmp_path / "whole", lay(tmp_path / "again")) is None
    assert not (tmp_path / "whole/LINK").exists()


@pytest.mark.needs("mformat", "qemu-system-i386")
@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("new boot.img", "No system is named"),
        ("new --system ms-dos-3 --size 100 boot.img", "3 to 32 MB"),
        ("new --system freedos notes.txt", "unsuited-medium"),
        ("new --system freedos boot.img notes.txt", "unsuited-medium"),
        ("new --system freedos boot.img --keys notes.txt", "bad-keys"),
        ("new --system freedos boot.img --set memry=3", "unknown-option"),
        ("new --system freedos boot.img --id open-roms", "image-exists"),
        ("new --system freedos boot.img --application word-97", "cannot-run"),
        ("install freedos boot.img --application freedos-edit", "efw image new --system freedos"),
        ("install debian-12-web boot.img --id mine", "unsuited-parent"),
        ("install dosbox-dos boot.img", "Say what is installed"),
    ],
)
def test_an_install_is_refused_before_it_begins(write, tmp_path, arguments, code):
    floppy_with({}, tmp_path / "boot.img")
    write("notes.txt", "- {untill: words}\n")
    assert code in call("image", *arguments.split(), status=None).err


@pytest.mark.needs("mformat")
def test_adding_a_disk_tells_how_it_starts_and_needs_the_program(tmp_path):
    files = {"FDCONFIG.SYS": b"SHELL=A:\\COMMAND.COM /P=A:\\FDAUTO.BAT\r\n", "FDAUTO.BAT": b"SHSUCDX /D:CD\r\n"}
    adding = "--system", "freedos", "--application", "freedos-edit"
    assert "no-command" in call("image", "add", floppy_with(files, tmp_path / "a.img"), *adding, status=2).err
    said = call("image", "add", floppy_with(files | {"EDIT.EXE": b"MZ"}, tmp_path / "b.img"), *adding)
    assert "started with: A:\\EDIT.EXE {file}\nIt starts from A: with FDAUTO.BAT, and loads a CD driver" in said.err
