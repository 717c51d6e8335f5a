"""Clients that stall, never stop or send too much, and what the server holds afterwards."""

import asyncio
import http.client
import io
import json
import random
import select
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress

import psutil
import pytest
from PIL import Image

from efw.errors import InputError
from efw.exchange.envelopes import enveloped
from efw.exchange.multipart import parts
from efw.web import holdings, multipart
from efw.web.context import Terms, occupied
from tests.conftest import ROOT
from tests.rest import in_state, post_form, post_json, refusal, until
from tests.serving import serving

IMPATIENT = "from efw.web import connections as c; c.PATIENCE_SECONDS = c.UNREAD_SECONDS = 1"
READING = [
    *(f"POST /api/{name}" for name in ("objects", "members", "plan", "views", "services/x", "survey", "check")),
    *(f"POST /api/{name}" for name in ("images", "images/new", "images/install", "views/x/image")),
    *(f"POST /{name}" for name in ("uploads", "uploads/x", "objects/x", "survey", "check", "images/add")),
    *("POST /emulatorarchive/", "POST /softwarearchive/", "PUT /api/views/x/disk"),
]
PART = b'--b\r\nContent-Disposition: form-data; name="file"; filename="part.bin"\r\n\r\nsome'
LETTER = (ROOT / "examples/objects/letter.pdf").read_bytes()


@pytest.fixture(scope="module")
def place(tmp_path_factory, shared_cache):
    (folder := tmp_path_factory.mktemp("home") / "cache").mkdir()
    (folder / "index").symlink_to(shared_cache)
    return folder.parent


@pytest.fixture(scope="module")
def server(place):
    with serving("--manage-images", "--max-upload", 40, home=place, first=IMPATIENT) as started:
        yield started


def begun(route, length="Content-Length: 60000"):
    kind = "Content-Type: multipart/form-data; boundary=b"
    return f"{route} HTTP/1.1\r\nHost: localhost\r\n{kind}\r\n{length}\r\n\r\n".encode()


def answer_on(connection):
    with closing(http.client.HTTPResponse(connection)) as answer:
        answer.begin()
        return answer.status, answer.read()


def is_closed(connection, more=b""):
    """After that is sent."""
    try:
        connection.sendall(more)
        return bool(select.select([connection], [], [], 0)[0]) and not connection.recv(65536)
    except ConnectionError:
        return True


@pytest.mark.parametrize("more", [b"", b"x"], ids=["stalled", "trickling"])
def test_a_slow_body_is_refused_and_leaves_nothing(server, place, more):
    with ExitStack() as held:
        connections = [held.enter_context(server.connect(begun(route) + PART)) for route in READING]
        answers = {}

        def all_answered():
            for connection in set(connections) - answers.keys():
                if select.select([connection], [], [], 0)[0]:
                    answers[connection] = answer_on(connection)
                else:
                    connection.sendall(more)
            return len(answers) == len(connections)

        until(all_answered)
    assert {(status, b"too-slow" in body) for status, body in answers.values()} == {(408, True)}
    until(lambda: not list(place.rglob("part.bin")))


def test_a_steady_body_may_take_longer_than_that(server):
    with server.connect(begun("POST /uploads", f"Content-Length: {len(PART) + 8 * 20_000 + 9}") + PART) as connection:
        for _ in range(8):
            assert not select.select([connection], [], [], 0.15)[0]
            connection.sendall(bytes(20_000))
        connection.sendall(b"\r\n--b--\r\n")
        status, _ = answer_on(connection)
    assert status == 303


def test_what_never_ends_is_hung_up_on(server):
    endless = [
        (b"", b""),
        (b"GET / HTTP/1.1\r\nX: ", b"x"),
        (b"GET /api/health HTTP/1.1\r\nHost: localhost\r\n\r\n", b"G"),
        (begun("PUT /api/views/x/disk", "Transfer-Encoding: chunked"), b"8000\r\n%s\r\n" % bytes(0x8000)),
    ]
    with ExitStack() as held:
        left = {held.enter_context(server.connect(first)): more for first, more in endless}
        until(lambda: all([is_closed(connection, more) for connection, more in left.items()]))  # noqa: C419


@pytest.mark.skipif(not hasattr(socket, "TCP_USER_TIMEOUT"), reason="needs Linux")
def test_an_answer_that_nobody_reads_is_given_up(server):
    kept = post_form(server, "/api/objects", ("file", "large.pdf", LETTER + bytes(12 << 20))).json["id"]
    with server.connect(f"GET /api/objects/{kept}/content HTTP/1.1\r\nHost: localhost\r\n\r\n".encode()) as connection:
        assert connection.recv(12) == b"HTTP/1.1 200"
        process, address = psutil.Process(server.process.pid), connection.getsockname()
        until(lambda: address not in [each.raddr for each in process.net_connections()])


def test_a_route_that_takes_no_files_takes_a_small_body(server):
    assert refusal(post_json(server, "/api/views/x/image", id="x" * 65536)) == (413, "too-large")


@pytest.mark.parametrize(("route", "fields"), [("plan", {"path": "a/\ud800"}), ("views/x/image", {"id": "x" * 300})])
def test_what_cannot_name_a_file_is_refused(server, route, fields):
    assert refusal(post_json(server, f"/api/{route}", **fields)) == (400, "usage")


@pytest.mark.long
def test_twenty_clients_at_once(server, place):
    ping = b"".join(enveloped([b"<dummy/>"]))

    def check():
        ticket = post_form(server, "/api/check", ("file", "a.pdf", LETTER)).headers["Location"]
        return in_state(server, ticket, "done", "failed")["state"] == "done"

    def plan():
        return (
            post_form(server, "/api/plan", ("file", "a.pdf", LETTER)).json["object"]["formats"][0]["puid"] == "fmt/17"
        )

    def soap():
        return server.request("/softwarearchive/", ping, {"SOAPAction": "Ping"}).status == 200

    with ThreadPoolExecutor(20) as pool:
        assert all(pool.map(lambda ask: ask(), [plan, soap] * 9 + [check] * 2))
    until(lambda: not list(place.rglob("a.pdf")))


@pytest.mark.long
def test_a_signal_during_uploads_and_batches_leaves_nothing(home):
    with serving() as server, server.connect(begun("POST /api/objects") + PART) as connection:
        files = [("file", f"{number}.pdf", LETTER) for number in range(600)]
        tickets = [post_form(server, "/api/survey", *files).headers["Location"] for _ in range(6)]
        until(lambda: server.request(tickets[0]).json["total"])
        server.process.send_signal(signal.SIGTERM)
        status, body = answer_on(connection)
        assert (status, json.loads(body)["error"]["code"]) == (503, "server-stopping")
        server.process.wait(60)
    assert not [*home.glob("cache/work/*"), *home.glob("cache/batches/*")]


@pytest.mark.long
@pytest.mark.needs("convert")
def test_a_tool_that_hangs_does_not_keep_the_server(home):
    Image.frombytes("RGB", (2000, 2000), random.Random(0).randbytes(12_000_000)).save(scan := io.BytesIO(), "TIFF")
    with ThreadPoolExecutor(1) as pool, serving() as server:
        form = ("file", "a.tif", scan.getvalue()), ("to", "png")
        answer = pool.submit(post_form, server, "/api/services/imagemagick", *form)

        def halted():
            for child in psutil.Process(server.process.pid).children(recursive=True):
                with suppress(psutil.NoSuchProcess):
                    if child.name() == "convert" and "png" in " ".join(child.cmdline()).lower():
                        child.suspend()
                        return child
            return None

        tool = until(halted)
        server.process.terminate()
        assert refusal(answer.result()) == (503, "server-stopping")
        server.process.wait(30)
    until(lambda: not tool.is_running() or tool.status() == psutil.STATUS_ZOMBIE)
    assert not list(home.glob("cache/work/*"))


def test_a_form_has_only_so_many_fields_and_files(server, tmp_path, monkeypatch):
    reader = multipart.FormReader("multipart/form-data; boundary=b", None, None)
    with pytest.raises(InputError, match="more than 20,000 fields"):
        reader.write(b"--b\r\n\r\n\r\n" * 20_002)
    assert refusal(post_json(server, "/api/plan", set=["a=b"] * 20_001)) == (400, "bad-form")
    monkeypatch.setattr(holdings, "MAX_MEMBERS", 2)
    upload = holdings.Upload(tmp_path)
    for role in ("file", "beside", "policy"):
        upload.place("a", role)
    for role in ("file", "policy"):
        with pytest.raises(InputError, match="too-many-files"):
            upload.place("b", role)
    with pytest.raises(InputError, match="bad-name"):
        upload.place("/".join(["n" * 250] * 16))


def test_the_longest_place_gives_the_name():
    places = {"/srv/a": "one", "/srv/a/b": "two", "/up/0/": "", "/up/10/": "", "/up/0/x": "/srv/a"}
    said = {"files": ["/srv/a/b/c and /srv/a/c", "/up/10/y", "/up/0/x", "/srv/other", 5]}
    assert holdings.without_places(said, places) == {"files": ["two/c and one/c", "y", "/srv/a", "/srv/other", 5]}


@pytest.mark.parametrize("boundary", ["*0=b; boundary*=b", "*=utf\0'en'b", "*=undefined''b", "*=punycode''%8e"])
def test_a_malformed_boundary_is_refused(boundary):
    with pytest.raises(InputError, match="bad-message"):
        next(parts(f"multipart/related; boundary{boundary}", [b"--b--"]))


def test_a_boundary_is_one_line():
    with pytest.raises(InputError, match="bad-form"):
        multipart.FormReader("multipart/form-data; boundary=a\rb", None, None)


def test_a_start_clears_up_after_a_killed_server(home):
    left = [home / place / ".efw-work-killed" for place in ("cache/work", "images/incoming", "images/states")]
    for folder in left:
        folder.mkdir(parents=True)
        (folder / "lock").touch()

    async def start():
        async with occupied(Terms(), loopback=True):
            assert not any(folder.exists() for folder in left)

    asyncio.run(start())
