"""On a full disk the server says so, and goes on."""

import pytest

from tests.conftest import ROOT
from tests.rest import in_state, post_form, post_json, refusal, until
from tests.serving import serving

pytestmark = [pytest.mark.long, pytest.mark.needs("unshare", "nsenter", "dosbox", "Xvfb", "x11vnc")]


def test_it_refuses_what_needs_room_until_there_is_some(disk, shared_cache):
    (disk.seen / "cache").mkdir()
    (disk.seen / "cache" / "index").symlink_to(shared_cache)
    upload = "file", "large.bin", b"x" * 2 * 1024**2
    with serving("--collection", f"ex={ROOT / 'examples/objects'}", home=disk.path, prefix=disk.prefix) as server:
        disk.leave(1024**2)
        for route in ("/uploads", "/api/plan", "/api/survey"):
            assert refusal(post_form(server, route, upload)) == (503, "disk-full")
        until(lambda: not list(disk.seen.rglob("large.bin")))
        disk.leave(0)
        assert refusal(post_json(server, "/api/members", path="ex/hello.d64")) == (503, "disk-full")
        view = post_json(server, "/api/views", path="ex/HELLO.COM").headers["Location"]
        assert in_state(server, view, "active", "ended")["report"]["code"] == "disk-full"
        disk.empty()
        assert post_form(server, "/uploads", upload).status == 303
    assert not list(disk.seen.glob("cache/work/*"))
