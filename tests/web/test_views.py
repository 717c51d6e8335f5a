"""The life of a view, with real emulators."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from pathlib import Path

import psutil
import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from efw.emulation.local_host import local_host
from efw.web import reading_room
from scripts import pc_probes
from tests import acme
from tests.conftest import ROOT
from tests.disks import disk_with
from tests.rest import in_state, post_json, refusal, until
from tests.serving import serving

pytestmark = pytest.mark.needs("dosbox", "bwrap", "Xvfb", "xdotool", "x11vnc")
EXAMPLES = ("--collection", f"ex={ROOT / 'examples/objects'}")


def opened(server, path="ex/HELLO.COM", state="active"):
    address = post_json(server, "/api/views", path=path).headers["Location"]
    view = in_state(server, address, state, "ended")
    assert view["state"] == state, view
    return address


def screen(server, address, **options):
    return connect(f"{server.url.replace('http', 'ws')}{address}/screen", proxy=None, **options)


def alive(processes):
    def runs(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    return list(filter(runs, processes))


def test_a_view_from_start_to_end(home):
    with serving(*EXAMPLES) as server:
        address = opened(server)
        with screen(server, address, origin=server.url) as socket:
            assert socket.recv().startswith(b"RFB ")
        for wrong, origin in ((address, "http://elsewhere.invalid"), ("/api/views/guess", server.url)):
            with pytest.raises(InvalidStatus, match="403"), screen(server, wrong, origin=origin):
                pass
        children = psutil.Process(server.process.pid).children(recursive=True)
        vnc = next(child for child in children if child.name() == "x11vnc")
        assert [Path(f"/proc/{vnc.pid}/net/{kind}").read_text().count("\n") for kind in ("tcp", "udp")] == [1, 1]
        with ThreadPoolExecutor(4) as pool:
            pictures = list(pool.map(server.request, [f"{address}/screenshot"] * 4))
        assert {each.body[:4] for each in pictures} == {b"\x89PNG"}
        assert refusal(post_json(server, f"{address}/disk", "PUT", disk=2)) == (400, "unknown-disk")
        assert server.request(address, method="DELETE").json["state"] == "ended"
        assert refusal(server.request(f"{address}/screenshot")) == (409, "view-not-active")
        until(lambda: not alive(children))
    assert not list((home / "cache/work").iterdir())


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGHUP, signal.SIGKILL])
def test_no_emulator_outlives_the_server(number):
    with serving(*EXAMPLES) as server, screen(server, opened(server)):
        children = psutil.Process(server.process.pid).children(recursive=True)
        assert {"dosbox", "Xvfb", "x11vnc"} <= {child.name() for child in alive(children)}
        server.process.send_signal(number)
        until(lambda: not alive(children), 20)


def test_the_limit_holds_for_requests_that_come_together():
    with serving(*EXAMPLES, "--max-views", 2) as server, ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda _: post_json(server, "/api/views", path="ex/HELLO.COM"), range(6)))
        assert sorted(answer.status for answer in answers) == [201] * 2 + [429] * 4


def test_input_keeps_a_view_and_idleness_ends_it():
    with serving(*EXAMPLES, "--idle", 0.04) as server, screen(server, address := opened(server)) as socket:
        for answer in (b"RFB 003.008\n", b"\1", b"\1"):
            socket.recv()
            socket.send(answer)
        for step in range(8):
            socket.send(bytes([5, 0, 0, step, 0, step]))
            with pytest.raises(TimeoutError):
                while socket.recv(0.5):
                    pass
        assert server.request(address).json["state"] == "active"
        assert in_state(server, address, "ended")["ended_by"] == "idle"


def test_an_image_caps_its_users_and_a_starting_view_can_be_stopped(tmp_path):
    slow = "autostart: {method: keys, keys: {wait: 600, press: Return}}\n"
    records = {
        acme.FORMAT: acme.READY[acme.FORMAT],
        acme.APPLICATION: "name: Writer\nruns_on: [dosbox-dos]\nopens: [acme-note-2]\ncommand: W {file}\n",
        acme.IMAGE: f"system: dosbox-dos\napplications: [acme-writer-2]\nformat: FOLDER\npath: c\nmax_users: 1\n{slow}",
        "software/images/c/W.BAT": "type %1",
    }
    notes = acme.lay(tmp_path / "notes", {"a.not": acme.NOTE})
    with serving("--catalogue", acme.lay(tmp_path / "own", records), "--collection", notes, *EXAMPLES) as server:
        address = opened(server, "notes/a.not", "starting")
        assert refusal(post_json(server, "/api/views", path="notes/a.not")) == (429, "image-in-use")
        assert until(lambda: (view := server.request(address).json)["has_screen"] and view)["state"] == "starting"
        ended = server.request(address, method="DELETE").json
        assert (ended["state"], ended["report"]["status"]) == ("ended", "success")
        opened(server, "notes/a.not", "starting")


def test_stopping_a_machine_that_resumes_keeps_its_saved_state(debian_home):
    states = list((debian_home / "images/states").iterdir())
    with serving(*EXAMPLES) as server:
        assert server.request(opened(server, "ex/letter.pdf", "starting"), method="DELETE").json["state"] == "ended"
    assert states == list((debian_home / "images/states").iterdir()) != []


def test_what_cannot_be_shown_is_said(tmp_path):
    with serving(*EXAMPLES, "--novnc", tmp_path) as server:
        assert refusal(server.request("/objects/ex/HELLO.COM", b"")) == (503, "novnc-missing")
        assert refusal(post_json(server, "/api/views", path="ex/letter.pdf")) == (503, "not-ready")


def test_a_view_whose_page_was_closed_frees_its_place(tmp_path):
    with closing(reading_room.ReadingRoom(1, 900, tmp_path, sandbox_needed=True)) as room:
        seat = room.open([ROOT / "examples/objects/HELLO.COM"], {}, local_host(), None, ExitStack())
        seat.view.settled.wait()
        seat.left = seat.view.used = time.monotonic() - reading_room.DESERTED_SECONDS - 1
        seat.watchers = 1
        room.sweep()
        assert not seat.ended_by
        seat.watchers = 0
        room.sweep()
        until(lambda: not seat.is_taken)
        assert seat.ended_by == "deserted"


def test_other_computers_get_no_view_without_the_sandbox(monkeypatch, tmp_path):
    monkeypatch.setattr(reading_room, "why_unconfined", lambda: "it is absent")
    with pytest.raises(reading_room.HostError, match="no-sandbox"):
        reading_room.ReadingRoom(1, 900, tmp_path, sandbox_needed=True).open([], {}, local_host(), None, ExitStack())


@pytest.mark.needs("qemu-system-i386", "mformat")
def test_qemu_changes_cds(tmp_path, write):
    system = disk_with({"AUTOEXEC.BAT": b"MSCDEX /D:CD\r\n"}, tmp_path)
    own = acme.lay(tmp_path / "own", {acme.IMAGE: f"system: ms-dos-5\nformat: FAT16\npath: {system}\n"})
    discs = [write(f"{name}.iso", pc_probes.cd()) for name in "ab"]
    with closing(reading_room.ReadingRoom(1, 900, tmp_path, sandbox_needed=True)) as room:
        view = room.open(discs, {"emulator": "qemu"}, local_host([own]), None, ExitStack()).view
        view.settled.wait()
        view.insert(1)
        drives = {each["device"]: each for each in view.machine.console.execute("query-block")}
        assert drives["cd0"]["inserted"]["file"].endswith("object/b.iso")
