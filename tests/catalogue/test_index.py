import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from efw.catalogue import assemble, scan, stamps
from efw.catalogue.index import load_catalogue
from efw.host import cache
from efw.planning.routes import compute_routes
from tests import acme
from tests.acme import lay
from tests.conftest import ROOT

NOBODY = 65534


@pytest.fixture
def index(home):
    """An index that no other test shares."""
    (home / "cache/index").unlink()
    return home / "cache/index"


@pytest.fixture
def root(tmp_path):
    return lay(tmp_path / "c", acme.READY)


def answers(root):
    catalogue = load_catalogue([root])
    routes = catalogue.derived(compute_routes).of("acme-note-2")
    return catalogue.platforms["acme-100"].name, [route[0] for route in routes]


@pytest.mark.parametrize("unsettled", [scan.UNSETTLED_SECONDS, -1000], ids=["fresh", "settled"])
def test_every_change_is_seen_at_once(root, monkeypatch, unsettled):
    monkeypatch.setattr(scan, "UNSETTLED_SECONDS", unsettled)
    assert answers(root) == ("Acme 100", ["acme-writer-2"])
    before = (root / acme.PLATFORM).stat()
    lay(root, {acme.PLATFORM: "name: Acme 200\n"})
    os.utime(root / acme.PLATFORM, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert answers(root)[0] == "Acme 200"
    added = root / "software/applications/vendor/zed.yaml"
    lay(added.parent, {added.name: acme.LEAST[acme.APPLICATION]})
    assert answers(root)[1] == ["acme-writer-2", "zed"]
    added = added.rename(added.with_stem("zee"))
    assert answers(root)[1] == ["acme-writer-2", "zee"]
    added.unlink()
    assert answers(root)[1] == ["acme-writer-2"]


def test_only_changed_files_are_read_again(root, monkeypatch):
    monkeypatch.setattr(scan, "UNSETTLED_SECONDS", 1000)
    answers(root)
    read, original = [], assemble.read_entry
    monkeypatch.setattr(assemble, "read_entry", lambda kind, path: read.append(kind) or original(kind, path))
    lay(root, {acme.PLATFORM: "name: Other"})
    answers(root)
    assert read == ["platform"]


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:-20]),
        lambda path: path.write_bytes(path.read_bytes().replace(b"Acme 100", b"Acme 666")),
        lambda path: path.write_bytes(bytes(range(256)) * 9),
        lambda path: (path.unlink(), path.mkdir()),
    ],
    ids=["emptied", "cut", "altered", "replaced", "folder"],
)
def test_a_damaged_index_only_costs_time(root, index, damage):
    expected = answers(root)
    for path in list(index.iterdir()):
        damage(path)
    assert answers(root) == answers(root) == expected


def test_another_version_of_efw_does_not_use_it(index, monkeypatch):
    cache.save("name", "key", "value")
    assert (cache.load("name", "key"), cache.load("name", "other")) == ("value", None)
    monkeypatch.setattr(cache, "code_stamp", lambda: "newer")
    assert cache.load("name", "key") is None


def test_it_stays_small_and_keeps_what_is_in_use(index, monkeypatch):
    monkeypatch.setattr(cache, "MAX_FILES", 3)
    cache.save("in use", "", "value")
    for number in range(6):
        for path in index.iterdir():
            os.utime(path, (1, path.stat().st_mtime - 100))
        assert cache.load("in use", "") == "value"
        cache.save(str(number), "", number)
    assert len(list(index.iterdir())) == 3


def test_a_home_that_cannot_exist(root, write, monkeypatch):
    monkeypatch.setenv("EFW_HOME", str(write("file", "") / "home"))
    assert acme.call("plan", write("a.not", acme.NOTE), "--catalogue", root, "--json").json["chosen"] == acme.PATHWAY


# Root may write anywhere, so it becomes an ordinary user, after a first run has imported all from where only it reads.
AS_ORDINARY_USER = f"""
import os, sys
from efw import cli
from efw.host import places
from pathlib import Path
places.builtin_catalogue = lambda: Path("c").resolve()
cli.run(["plan", "a.zip"])
if os.geteuid() == 0:
    os.setuid({NOBODY})
del os.environ["EFW_HOME"]
print("---")
sys.exit(cli.run(["plan", "a.zip"]) or cli.run(["plan", "forbidden.not"]))
"""


@pytest.mark.parametrize("mode", [0o555, 0], ids=["read-only", "closed"])
def test_an_ordinary_user_with_a_home_that_takes_no_writing(mode):
    with tempfile.TemporaryDirectory() as name:
        work = lay(Path(name), {"object/a.not": acme.NOTE, "forbidden.not": acme.NOTE})
        lay(work / "c", acme.READY, {"pathways/formats/zip.yaml": "name: ZIP\npuids: x-fmt/263\nmembers: zip"})
        shutil.make_archive(str(work / "a"), "zip", work / "object")
        (work / "home").mkdir(mode)
        (work / "forbidden.not").chmod(0)
        work.chmod(0o755)
        environment = {key: value for key, value in os.environ.items() if not key.startswith("XDG_")}
        environment["HOME"] = str(work / "home")
        done = subprocess.run(
            [sys.executable, "-c", AS_ORDINARY_USER], cwd=work, env=environment, capture_output=True, text=True
        )
    assert acme.PATHWAY in done.stdout.partition("---")[2], done.stderr
    assert (done.returncode, done.stderr.split(":")[:2]) == (2, ["efw", " permission-denied"])


def test_processes_that_start_together_agree(root, index, write):
    argv = [sys.executable, "-m", "efw", "plan", write("a.not", acme.NOTE), "--catalogue", root, "--json"]
    processes = [subprocess.Popen(argv, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) for _ in range(2)]
    outputs = {process.communicate()[0] for process in processes}
    assert [process.returncode for process in processes] == [0, 0]
    assert outputs == {acme.call(*argv[3:]).out}
    assert not list(index.glob(".*"))


def test_a_warm_plan_imports_nothing_that_the_index_stands_in_for(write, efw):
    argv = ["plan", write("a.txt", "Plain words\n")]
    efw(*argv)
    imported = efw(*argv, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).err
    packages = {line.rpartition("|")[2].strip().split(".")[0] for line in imported.splitlines()}
    assert "pickle" in packages
    assert not packages & {"networkx", "ruamel", "xmlschema", "jsonschema", "pygments", "rich", "typer", "pydantic"}


def test_a_plan_that_began_on_the_last_index_sees_what_has_changed(root, write, efw):
    def planned(name):
        lay(root, {acme.PLATFORM: name})
        return efw("plan", write("a.not", acme.NOTE), "--catalogue", root, "--json", status=None).json

    assert planned("name: One")["pathways"][0]["platform"]["name"] == "One"
    assert planned("name: Two")["pathways"][0]["platform"]["name"] == "Two"
    assert planned("nome: Two")["error"]["code"] == "invalid-catalogue"
    assert planned("name: Three")["pathways"][0]["platform"]["name"] == "Three"


def test_threads_share_a_look_only_if_it_began_after_they_asked():
    began, may_end, looks = threading.Event(), threading.Event(), []

    def look():
        looks.append(1)
        began.set()
        may_end.wait(60)
        return str(len(looks))

    with ThreadPoolExecutor(6) as pool:
        first = pool.submit(stamps._look, "a name", look)
        began.wait(60)
        later = [pool.submit(stamps._look, "a name", look) for _ in range(5)]
        time.sleep(0.5)
        may_end.set()
    assert first.result() == "1"
    assert "1" not in {each.result() for each in later}
    assert len(looks) < 6


def test_the_halves_of_a_scan_make_the_whole():
    halves = [found for half in scan.HALVES for found in scan.scan(ROOT, half)]
    assert sorted(found[:2] for found in halves) == sorted(found[:2] for found in scan.scan(ROOT))
