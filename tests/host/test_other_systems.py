"""Simulated: nothing here runs on Windows or macOS."""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from PIL import Image

from efw import cli
from efw.curation.doctor import diagnose
from efw.emulation.local_host import local_host
from efw.errors import HostError
from efw.host import shortfalls
from efw.objects import siegfried
from efw.objects.members import file_member
from efw.objects.pronom import pronom_matches

ROOT = Path(__file__).parents[2]
LETTER = ROOT / "examples/objects/letter.pdf"
COMMANDS = """
import contextlib, io, json, sys
import efw.cli
from efw.cli.commands import build
build()
for command in sys.argv[1:]:
    with contextlib.redirect_stdout(io.StringIO()) as out:
        efw.cli.run([*command.split(), "--json"])
    print(json.dumps(json.loads(out.getvalue())))
"""


@pytest.fixture
def bare(write):
    folder = write("bare/sitecustomize.py", Path(__file__).with_name("bare_host.py").read_bytes()).parent
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), str(ROOT)]), "PATH": str(folder)}


def test_planning_surveying_and_checking_need_nothing_of_linux(bare, write, tmp_path):
    write("c/a.d64", (ROOT / "examples/objects/hello.d64").read_bytes())
    Image.new("L", (8, 8)).save(tmp_path / "c/scan.tif", dpi=(300, 300))
    with zipfile.ZipFile(tmp_path / "c/a.zip", "w") as archive:
        archive.write(LETTER, "letter.pdf")
    commands = "plan c/a.zip", "survey c --inside", "check c/scan.tif", "ls c/a.d64", "doctor"
    done = subprocess.run(
        [sys.executable, "-c", COMMANDS, *commands], cwd=tmp_path, env=bare, capture_output=True, text=True
    )
    assert "Traceback" not in done.stderr, done.stderr
    plan, survey, check, listing, doctor = map(json.loads, done.stdout.splitlines())
    assert plan["object"]["formats"][0]["name"].startswith("PDF")
    assert plan["object"]["formats"][0]["guess"]
    assert plan["pathways"][0]["confidence"] == "guess"
    assert "c/a.zip#letter.pdf" in [row["name"] for row in survey["files"] if not row["error"]]
    assert [row["status"] for row in check["files"]] == ["passed"]
    assert listing["error"]["code"] == "unsupported-host"
    assert doctor["versions"]["siegfried"] is None
    assert "sf" in [each["id"] for each in doctor["programs"] if each["needs"]]
    assert "warning: no-pronom" in done.stderr
    assert "HostWarning" not in done.stderr


@pytest.mark.needs("qemu-system-i386", "mformat")
def test_qemu_is_controlled_without_unix_sockets(efw, bare, write, tmp_path):
    for name in ("qemu-system-i386", "mformat", "mcopy"):
        (tmp_path / "bare" / name).symlink_to(shutil.which(name))
    green = bytes.fromhex("b81300cd10 b800a08ec0 31ff b90080 b80a0a f3ab f4ebfd")
    write("boot.img", (green.ljust(510, b"\0") + b"\x55\xaa").ljust(1440 * 1024, b"\0"))
    efw("open", "boot.img", "--emulator", "qemu", "--as", "pc-boot-disk", "--screenshot", "shot.png", env=bare)
    assert Image.open(tmp_path / "shot.png").convert("RGB").getpixel((100, 100))[1] > 240


@pytest.fixture
def sf(write, monkeypatch):
    """sf(script) is a program of that name, in place of pygfried."""

    def install(script):
        program = write("bin/sf", f"#!{sys.executable}\nimport sys\n{script}\n")
        program.chmod(0o755)
        monkeypatch.setenv("PATH", str(program.parent))

    monkeypatch.setitem(sys.modules, "pygfried", None)
    siegfried.installed_siegfried.cache_clear()
    yield install
    siegfried.installed_siegfried.cache_clear()


VERSION = "if sys.argv[1] == '-version': print('siegfried 1.11.2'); sys.exit()\n"


def test_sf_stands_in_for_pygfried(sf, write, tmp_path):
    sf(
        f"{VERSION}import json, os, pygfried\n"
        "paths = sys.stdin.read().splitlines()\n"
        "assert sys.argv[1:] == ['-json', '-f', '-'] and not any(map(os.path.islink, paths))\n"
        "print(json.dumps(pygfried.identify_many(paths)))"
    )
    (tmp_path / "link.pdf").symlink_to(LETTER)
    members = [file_member(tmp_path / "link.pdf"), file_member(write("-x\n.bin", b"\0\1\2\3"))]
    pdf, other = pronom_matches(members)
    assert pdf[0].by_content
    assert "PDF" in pdf[0].name
    assert not any(match.by_content for match in other)


def test_an_sf_that_fails_is_quoted(sf):
    sf(f"{VERSION}sys.exit('error opening signature file')")
    with pytest.raises(HostError, match=r"(?s)program-failed.*error opening signature file"):
        pronom_matches([file_member(LETTER)])


def test_another_program_named_sf_is_not_used(sf):
    sf("print('@other/cli/2.0')")
    with shortfalls.told_to((events := []).append):
        assert pronom_matches([file_member(LETTER)]) == pronom_matches([file_member(LETTER)]) == [[]]
    assert [event.code for event in events] == ["no-pronom"]


@pytest.mark.parametrize(
    ("system", "machine", "wanted"), [("darwin", "x86_64", False), ("darwin", "arm64", True), ("linux", "x86_64", True)]
)
def test_pygfried_is_installed_only_where_it_has_a_wheel(system, machine, wanted):
    lines = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    (needed,) = (each for each in map(Requirement, lines) if each.name == "pygfried")
    assert needed.marker.evaluate({"sys_platform": system, "platform_machine": machine}) is wanted


def test_the_doctor_knows_7_zip_by_the_name_that_debian_13_gives_it(write, monkeypatch):
    (program := write("bin/7z", "")).chmod(0o755)
    monkeypatch.setenv("PATH", str(program.parent))
    assert [each["status"] for each in diagnose(local_host())["programs"] if each["id"] == "7zz"] == ["ready"]


def test_the_history_opens_as_python_3_15_requires(monkeypatch):
    real, opened = sqlite3.connect, []

    def connect(database, /, **options):
        opened.append(options)
        return real(database, **options)

    monkeypatch.setattr(sqlite3, "connect", connect)
    assert cli.run(["history"]) == 0
    assert opened[0]["timeout"] > 0
