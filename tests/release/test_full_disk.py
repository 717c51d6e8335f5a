"""On a full disk a command says so, leaves nothing half-written, and succeeds once there is room."""

import json
import random
import subprocess
import sys
import zipfile

import pytest
from PIL import Image

from tests.disks import assemble

pytestmark = pytest.mark.needs("unshare", "nsenter")
MIB = 1024**2


def noise(size):
    return random.Random(size).randbytes(size)


def files_on(disk):
    """All but the disposable ones. A draft counts wherever it is."""
    paths = (path.relative_to(disk.seen) for path in disk.seen.rglob("*") if path.is_file())
    kept = (path for path in paths if ".efw-" in str(path) or not {"cache", "locks", "ballast"} & set(path.parts))
    return {str(path): (disk.seen / path).read_bytes() for path in kept if path.name not in ("format-version", "lock")}


@pytest.fixture
def run(disk, tmp_path):
    def start(*arguments, status=0):
        argv = [*disk.prefix, "env", "-C", tmp_path, sys.executable, "-m", "efw", *arguments]
        done = subprocess.run(argv, capture_output=True, text=True, timeout=200)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    return start


@pytest.fixture
def home_on_disk(disk, shared_cache, monkeypatch):
    (disk.seen / "cache").mkdir()
    (disk.seen / "cache" / "index").symlink_to(shared_cache)
    monkeypatch.setenv("EFW_HOME", str(disk.path))


@pytest.fixture
def fails_then_succeeds(disk, run):
    def attempt(*arguments, free):
        before = files_on(disk)
        disk.leave(free)
        error = json.loads(run(*arguments, "--json", status=3).stdout)["error"]
        assert error["code"] == "disk-full"
        assert str(disk.path) in error["message"]
        assert ".efw-" not in error["message"]
        assert files_on(disk) == before
        disk.empty()
        return json.loads(run(*arguments, "--json").stdout)

    return attempt


@pytest.fixture
def picture(tmp_path):
    Image.frombytes("RGB", (1024, 1024), noise(3 * MIB)).save(tmp_path / "scan.tif", dpi=(72, 72))
    return "scan.tif"


@pytest.mark.parametrize("free", [MIB, 4 * MIB], ids=["while-packing", "while-storing"])
def test_image_add(fails_then_succeeds, home_on_disk, write, run, disk, free):
    write("app/EDIT.COM", noise(3 * MIB))
    fails_then_succeeds("image", "add", "app", "--application", "ms-dos-editor-1.0", free=free)
    assert (disk.seen / "catalogue/software/images/ms-dos-editor-1.0.yaml").is_file()
    run("image", "check")


@pytest.mark.needs("convert")
def test_migrate_to_a_full_disk(fails_then_succeeds, picture, disk):
    fails_then_succeeds("migrate", picture, "--to", "png", "--out", disk.path, free=2 * MIB)
    assert sorted(files_on(disk)) == ["scan.png", "scan.png.premis.xml"]


@pytest.mark.needs("convert")
def test_a_tool_that_fills_the_work_folder(fails_then_succeeds, home_on_disk, picture, tmp_path):
    fails_then_succeeds("migrate", picture, "--to", "png", free=4 * MIB)
    with Image.open(tmp_path / "scan.png") as result:
        assert result.tobytes() == noise(3 * MIB)


@pytest.mark.parametrize("source", ["in/a.zip", "in"])
def test_a_survey_does_not_blame_the_archive(fails_then_succeeds, home_on_disk, write, source):
    with zipfile.ZipFile(write("in/a.zip", b""), "w") as archive:
        archive.writestr("a.bin", noise(3 * MIB))
    assert [row["error"] for row in fails_then_succeeds("survey", source, free=2 * MIB)["files"]] == [None]


def test_an_earlier_report_outlasts_one_that_does_not_fit(fails_then_succeeds, picture, disk):
    (disk.seen / "report.html").write_text("last week's")
    fails_then_succeeds("survey", picture, "--html", disk.path / "report.html", free=0)
    assert "scan.tif" in (disk.seen / "report.html").read_text()


def test_the_history_keeps_its_runs(run, home_on_disk, picture, disk):
    run("survey", picture)
    disk.leave(0)
    assert "warning: disk-full: This run is not kept" in run("survey", picture).stderr
    disk.empty()
    assert run("history", "show", "1", "--json").stdout == run("survey", picture, "--json").stdout


@pytest.mark.parametrize("where", [[], ["--in-place"]], ids=["beside", "in-place"])
def test_fix(fails_then_succeeds, picture, disk, tmp_path, where):
    (disk.seen / picture).write_bytes((tmp_path / picture).read_bytes())
    (row,) = fails_then_succeeds("fix", disk.path / picture, "--set", "Artist=A", *where, free=2 * MIB)["files"]
    assert row["status"] == "fixed"
    assert len(files_on(disk)) == 2 - len(where)


@pytest.mark.needs("qemu-system-i386", "nasm", "tesseract")
def test_an_install_that_fills_the_disk(home_on_disk, run, write, disk, tmp_path):
    writer = """
        org 7C00h
    next:
        mov ax, 4300h
        mov dl, 80h
        mov si, packet
        int 13h
        add dword [packet + 8], 64
        jmp next
    packet: dw 16, 64, 7C00h, 0, 1, 0, 0, 0
        times 510 - ($ - $$) db 0
        dw 0AA55h
    """
    boot, keys = write("boot.img", assemble(writer, tmp_path).ljust(1474560, b"\0")), write("k.yaml", "- until: Done")
    disk.leave(6 * MIB)
    assert "disk-full" in run("image", "new", "--system", "freedos", boot, "--blank", "--keys", keys, status=3).stderr
    assert not files_on(disk)


@pytest.mark.needs("dosbox", "Xvfb")
def test_what_a_guest_wrote_is_rescued(run, write, disk, home):
    write("game/GO.BAT", b"echo score> SAVE.TXT\r\n")
    disk.leave(0)
    error = run("open", "game", "--screenshot", "shot.png", "--keep", disk.path / "kept", status=3).stderr
    (saved,) = home.rglob("SAVE.TXT")
    assert saved.read_bytes() == b"score\r\n"
    assert "disk-full" in error
    assert str(saved.parent.parent) in error
