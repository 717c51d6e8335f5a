"""What each release stored must open whole. The folders in stored/ were written by efw and are never edited."""

import json
import shutil
from pathlib import Path

import pytest

from tests.acme import call, error_of
from tests.screens import assert_shows, needs_dosbox

STORED = Path(__file__).with_name("stored")


@pytest.fixture(params=sorted(path.name for path in STORED.iterdir()))
def stored(request, home, monkeypatch):
    shutil.copytree(STORED / request.param, home, dirs_exist_ok=True)
    monkeypatch.chdir(home)
    return home


def test_the_catalogue_and_settings(stored):
    assert [each for each in call("validate", "--json").json["problems"] if each["level"] == "error"] == []
    settings = call("settings", "--json").json["settings"]
    assert (settings["languages"], settings["whitelist"]) == (["en", "no"], ["dosbox", "qemu"])
    assert (
        call("plan", "institution/examples/hello.note", "--json").json["object"]["formats"][0]["id"] == "example-note"
    )


@needs_dosbox
def test_the_image_store(stored):
    assert call("image", "check", "--json").json == {"damaged": []}
    call("open", "institution/examples/hello.note", "--pathway", "text-viewer/dosbox-dos", "--screenshot", "shot.png")
    assert_shows(stored / "shot.png", "your own catalogue")


@needs_dosbox
@pytest.mark.parametrize("stored", ["0.2"], indirect=True)
def test_an_image_that_was_installed_on_another(stored):
    call("open", "institution/examples/hello.note", "--pathway", "text-tools/dosbox-dos", "--screenshot", "shot.png")
    assert_shows(stored / "shot.png", "text tools")


@pytest.mark.parametrize(("run", "command"), [(1, "survey"), (2, "check"), (3, "fixity")])
def test_the_history(stored, run, command):
    listed = {each["id"]: each for each in call("history", "--json").json["runs"]}
    assert listed[run]["command"] == command
    shown = call("history", "show", run, "--json", "--html", "page.html", "--csv", "table.csv").json
    assert len(shown["files"]) == listed[run]["files"] == len((stored / "table.csv").read_text().splitlines()) - 1
    assert call("history", "show", run).out


def test_the_schedule(stored):
    assert [job["cron"] for job in call("schedule", "--json").json["jobs"]] == ["30 2 * * sun"]


@pytest.mark.parametrize(
    ("file", "content", "command"),
    [
        ("settings.yaml", "format_version: 2\nnew_key: x\n", "list"),
        ("institution/catalogue.yaml", "format_version: 2\n", "list"),
        ("schedule.yaml", "format_version: 2\n", "schedule"),
        ("images/format-version", "2\n", "list"),
        ("proofs.json", json.dumps({"format_version": 2}), "list"),
    ],
)
@pytest.mark.parametrize("stored", ["0.1"], indirect=True)
def test_what_a_newer_release_wrote_is_refused_plainly(stored, file, content, command):
    (stored / file).write_text(content)
    error = error_of(command, status=None)
    assert "newer-format" in [error["code"], *(problem["code"] for problem in error["problems"])]
    assert "upgrade efw" in json.dumps(error).lower()
    assert (stored / file).read_text() == content


@pytest.mark.parametrize("disguised", [False, True], ids=["as it is", "under today's heading"])
@pytest.mark.parametrize("stored", ["0.1"], indirect=True)
def test_its_cached_index_is_rebuilt(stored, disguised):
    """A cached file is named after the path of a folder, so each old one is tried in the place of every new one."""
    (index := stored / "cache" / "index").unlink()
    command = "plan", "institution/examples/hello.note", "--json"
    wanted, old = call(*command).json, [path.read_bytes() for path in sorted(STORED.glob("*/cache/index/*"))]
    small = [path for path in index.iterdir() if path.stat().st_size < 100_000]
    assert old and small
    for content in old:
        for path in small:
            heading = path.read_bytes().partition(b"\n")[0]
            path.write_bytes(heading + b"\n" + content.partition(b"\n")[2] if disguised else content)
        assert call(*command).json == wanted
