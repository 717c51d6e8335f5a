"""The README's first five minutes, as far as they go without an image."""

import re
import shlex
import shutil

import pytest

from efw.catalogue.index import layered, load_catalogue
from scripts import example_disk
from tests.acme import call, error_of
from tests.conftest import ROOT

README = (ROOT / "README.md").read_text().partition("## What it does")[0]
# Each command, and the lines that it is shown to print. An ellipsis stands for anything.
STEPS = re.findall(r"^    (?:\$ )?scripts/efw (.*)\n((?:    (?!\$ |scripts/|sudo ).*\n)*)", README, re.MULTILINE)


@pytest.fixture(autouse=True)
def in_a_clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("EFW_COMMAND", "scripts/efw")


def step(name):
    return shlex.split(next(line for line, _ in reversed(STEPS) if line.startswith(name)), comments=True)


def test_the_commands_print_what_is_shown(tmp_path):
    assert [line.split()[0] for line, _ in STEPS] == ["plan", "ls", "plan", "image", "open", "survey"]
    for line, shown in STEPS:
        if not line.startswith(("image", "open")):
            printed = " ".join(call(*shlex.split(line, comments=True)).out.split())
            parts = [re.escape(" ".join(part.split())) for part in shown.split("…")]
            assert re.fullmatch(".*".join(parts) if shown else ".+", printed), printed
    assert " efw image" not in printed
    assert "LETTER.WP5" in (tmp_path / "survey.html").read_text()


def test_the_apt_line_has_what_the_letter_needs():
    assert step("image")[-1] == step("open")[-1] == step("plan")[-1]
    plan = call(*step("plan"), "--emulator", "native", "--json").json
    chosen = next(way for way in plan["pathways"] if way["id"] == plan["chosen"])
    catalogue = load_catalogue(layered([]))
    needed = {*catalogue.images[chosen["image"]["id"]].recipe.needs.apt, *catalogue.emulators["native"].install.apt}
    # Every Debian has its own keyring.
    assert set(re.findall("sudo apt-get install (.*)", README)[0].split()) == needed - {"debian-archive-keyring"}


def test_whoever_skips_the_apt_line_is_told_what_the_plan_says(monkeypatch):
    for module in ("toolkit", "emulation.local_host", "emulation.images.build"):
        monkeypatch.setattr(f"efw.{module}.find_program", lambda name: None)
    plan = call(*step("plan"), "--json").json
    needs = next(way for way in plan["pathways"] if way["id"] == plan["chosen"])["needs"]
    remedy = error_of(*step("open"), status=3)["remedy"]
    assert [line.strip().removeprefix("scripts/") for line in remedy.splitlines()[1:]] == needs
    assert needs[-2] in error_of(*needs[-1].split()[1:], status=3)["remedy"]


def test_the_floppy_is_what_its_script_makes():
    assert example_disk.PATH.read_bytes() == example_disk.disk()
