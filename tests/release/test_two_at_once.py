"""Two commands on one EFW_HOME lose nothing. The first is held just before it writes, while the second has its go."""

import os
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest

from efw.batch.history import list_runs
from efw.batch.schedule import load_jobs
from efw.emulation.images.store import Store
from efw.emulation.local_host import local_host
from efw.emulation.proofs.ledger import own_proofs, read_proofs
from efw.host.settings import load_settings
from tests.acme import call, error_of
from tests.conftest import ROOT
from tests.disks import saying
from tests.exchange.test_imports import image as keep_package

# Notes that the command waits for a lock. Before a step that matches HOLD_AT, it stops until the test lets it go on.
HOOK = """
import os, re, sys, time

STEPS = "os.rename", "os.remove", "sqlite3.connect", "subprocess.Popen"

def hook(event, arguments, note=os.environ["NOTE"], at=os.environ["HOLD_AT"]):
    if event == "fcntl.flock" and arguments[1] == 2:  # LOCK_EX, without LOCK_NB
        open(note + ".waits", "w").close()
    elif at and event in STEPS and re.search(at, " ".join(map(str, arguments[:2]))):
        open(note + ".held", "w").close()
        while not os.path.exists(note + ".go"):
            time.sleep(0.02)

sys.addaudithook(hook)
"""
EFW = ("-m", "efw")
PRUNE = ("image", "prune", "--yes")


class Command:
    def __init__(self, process, note):
        self.process, self.note = process, note

    def reaches(self, state):
        """False if it ends first."""
        deadline = time.monotonic() + 200
        while not self.note.with_suffix(f".{state}").exists():
            if self.process.poll() is not None:
                return False
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return True

    def finish(self, status=0):
        self.note.with_suffix(".go").touch()
        said = self.process.communicate(timeout=200)[0]
        assert self.process.returncode == status and "Traceback" not in said, said
        return said


@pytest.fixture(autouse=True)
def start(write, tmp_path, monkeypatch):
    """With `at`, it returns once the command is held there."""
    monkeypatch.chdir(tmp_path)
    path = [str(write("hook/sitecustomize.py", HOOK).parent), *filter(None, [os.environ.get("PYTHONPATH")])]
    notes = (tmp_path / f"hook/{number}" for number in range(9))

    def starting(*arguments, at="", python=EFW):
        environment = os.environ | {
            "NOTE": str(note := next(notes)),
            "HOLD_AT": at,
            "PYTHONPATH": os.pathsep.join(path),
        }
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        process = stack.enter_context(
            subprocess.Popen([sys.executable, *python, *arguments], env=environment, **streams)
        )
        stack.callback(process.kill)
        command = Command(process, note)
        assert not at or command.reaches("held"), command.finish()
        return command

    with ExitStack() as stack:
        yield starting


@pytest.fixture
def both(start):
    """The first goes on when the second has ended, or waits for it. Returns what the second said."""

    def run(first, second, *, at, status=0, python=EFW):
        held, other = start(*first, at=at, python=python), start(*second, python=python)
        other.reaches("waits")
        held.finish()
        return other.finish(status)

    return run


@pytest.fixture
def adding(write):
    def command(name, words):
        write(f"{words}/A.COM", saying(words))
        return "image", "add", words, "--system", "dosbox-dos", "--id", name

    return command


def is_ready(name, *catalogues):
    host = local_host(catalogues)
    return host.image(host.catalogue.images[name]).status == "ready" and not Store().damaged()


def test_two_settings(both):
    both(("settings", "set", "languages", "nl"), ("settings", "set", "require_sandbox", "true"), at="settings.yaml")
    assert (load_settings().languages, load_settings().require_sandbox) == (("nl",), True)


def test_two_jobs(both):
    both(*(("schedule", "add", "@daily", "--", "fixity", name) for name in "ab"), at="schedule.yaml")
    assert [(job.id, job.command[1]) for job in load_jobs()] == [("fixity-1", "a"), ("fixity-2", "b")]


def test_two_proofs(both):
    code = "import sys, efw.emulation.proofs.ledger as l; l.write_proofs(l.own_proofs(), {sys.argv[1]: 'hash'})"
    both(["one"], ["two"], at="proofs.json", python=("-c", code))
    assert read_proofs(own_proofs()) == {"one": "hash", "two": "hash"}


@pytest.mark.long
def test_the_first_runs_in_the_history(start, write):
    runs = [start("fixity", write(name, name).name, at="history.sqlite") for name in "abc"]
    for run in runs:
        run.note.with_suffix(".go").touch()
    assert not any("history" in run.finish() for run in runs)
    assert sorted(run.sources for run in list_runs()) == [["a"], ["b"], ["c"]]


@pytest.mark.long
def test_two_first_plans_over_a_catalogue(start, write):
    write("own/pathways/formats/acme-note.yaml", "name: Acme Note\nextensions: [acmenote]\n")
    command = "plan", write("a.acmenote", bytes(range(99))).name, "--catalogue", "own", "--json"
    first, second = start(*command, at="cache/index/"), start(*command)
    plans = second.finish(1), first.finish(1), call(*command, status=1).out
    assert all('"id": "acme-note"' in plan for plan in plans)


@pytest.mark.long
def test_two_images_of_one_id(both, adding):
    assert "image-exists" in both(adding("ours", "one"), adding("ours", "two"), at="ours.yaml", status=2)
    assert call(*adding("same", "one")) and is_ready("ours")
    images = local_host().catalogue.images
    assert images["ours"].sha256 == images["same"].sha256


@pytest.mark.long
def test_an_image_that_is_being_added_is_not_pruned(start, adding):
    held = start(*adding("ours", "one"), at="ours.yaml")
    assert error_of(*PRUNE, status=3)["code"] == "store-busy"
    held.finish()
    assert is_ready("ours")


@pytest.mark.long
def test_two_imports_that_extend_one_record(both, write):
    packages = [write(f"{number}.xml", keep_package(f"disk{number}", number, "writer")).name for number in "123"]
    call("import", packages[0])
    both(*(("import", name) for name in packages[1:]), at="writer-1.yaml")
    assert len(local_host().catalogue.applications["writer-1"].runs_on) == 3


@pytest.fixture
def building(write, tmp_path, monkeypatch):
    """As a real one does, the stand-in for the installer makes other bytes each time."""
    for name, package in (("small", "less"), ("other", "nano")):
        recipe = f"{{suite: bookworm, architecture: i386, packages: {package}}}"
        write(f"own/software/images/{name}.yaml", f"system: debian-12\nrecipe: {recipe}\n")
    write("bin/mmdebstrap", f'#!/bin/sh\n[ "$2" = true ] || echo $$ | tee -a {tmp_path}/builds\n').chmod(0o755)
    write("bin/tar2sqfs", "#!/bin/sh\nexec cat >disk\n").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}/bin:{os.environ['PATH']}")
    monkeypatch.setenv("EFW_CATALOGUE", str(tmp_path / "own"))
    return lambda name, *options: ("image", "build", name, *options)


@pytest.mark.long
def test_an_image_is_built_once_and_another_meanwhile(start, building, tmp_path):
    first, second = start(*building("small"), at="built/"), start(*building("small"))
    second.reaches("waits")
    call(*building("other"))
    assert error_of(*PRUNE, status=3)["code"] == "store-busy"
    first.finish()
    assert "Waiting for another" in second.finish()
    assert len((tmp_path / "builds").read_text().split()) == 2
    assert is_ready("small") and is_ready("other")
    assert call(*PRUNE, "--json").json["files"] == []


@pytest.mark.long
def test_a_command_that_began_before_a_new_build_finds_it(building):
    call(*building("small"))
    host = local_host()
    call(*building("small", "--again"))
    call(*PRUNE)
    assert host.image_files(host.catalogue.images["small"])["disk"].is_file()


@pytest.mark.long
@pytest.mark.needs("dosbox", "Xvfb")
def test_the_image_of_an_open_object_is_not_pruned(start, write):
    call("init", "trial")
    viewer = "--application", "example-viewer", "--command", "VIEW {file}", "--replace", "--catalogue", "trial"
    call("image", "add", ROOT / "examples/dos-viewer", *viewer)
    command = "open", "trial/examples/hello.note", "--catalogue", "trial", "--screenshot", "shot.png"
    held = start(*command, at="dosbox.*-conf")
    call("image", "remove", "example-viewer", "--catalogue", "trial")
    assert error_of(*PRUNE, status=3)["code"] == "store-busy"
    assert "Saved shot.png" in held.finish()
    assert call(*PRUNE, "--json").json["files"]


# The end of an install on the image "parent", which leaves the folder "machine". It is held at "ran" first.
INSTALL = """
import dataclasses, pathlib, sys
from efw.emulation.images.deriving import Derivation
from efw.emulation.local_host import local_host
from efw.errors import EfwError
from efw.host.places import own_catalogue

parent = (host := local_host()).catalogue.images["parent"]
derivation = Derivation(dataclasses.replace(parent, id="child"), parent, host, own_catalogue())
pathlib.Path("ran").unlink(missing_ok=True)
try:
    derivation.keep(pathlib.Path("machine"), None, print)
except EfwError as error:
    sys.exit(error.code)
"""


@pytest.fixture
def installing(start, adding, write):
    call(*adding("parent", "one"))
    write("machine/WORK.TXT", "An hour's work")
    return lambda at: start(at=at, python=("-c", INSTALL))


@pytest.mark.long
def test_a_parent_is_not_removed_as_its_child_is_stored(start, installing):
    install, removal = installing("child.yaml"), start("image", "remove", "parent")
    removal.reaches("waits")
    install.finish()
    assert "image-in-use" in removal.finish(1)
    assert is_ready("child")


@pytest.mark.long
def test_an_install_whose_parent_was_replaced_is_set_aside(installing, adding, home):
    install = installing("^ran ")
    call(*adding("parent", "two"), "--replace")
    assert "parent-changed" in install.finish(1)
    assert [path.read_text() for path in home.glob("cache/kept/**/WORK.TXT")] == ["An hour's work"]
    assert "child" not in local_host().catalogue.images
