import glob
import hashlib
import json
import os

import jsonschema
import pytest

from efw.errors import InputError, RefusalError
from efw.web.holdings import Collections, Uploads
from tests import acme
from tests.conftest import ROOT
from tests.rest import in_state, post_form, post_json, refusal, until
from tests.serving import serving

LETTER = (ROOT / "examples/objects/letter.pdf").read_bytes()
DISK = (ROOT / "examples/objects/hello.d64").read_bytes()
TIFF = (ROOT / "pathways/probes/documents/picture.tif").read_bytes()
METADATA = b"""<pw:pathway xmlns:pw="http://softwarearchive.keep.eu/Pathway">
  <objectFormat id="F"><name>PDF</name><version>1.3</version></objectFormat>
  <hardwarePlatform id="H"><name>Acme 100</name></hardwarePlatform>
</pw:pathway>"""


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    root = tmp_path_factory.mktemp("served")
    acme.lay(root, {"papers/1999/letter.pdf": LETTER, "papers/scan.tif": TIFF, "private/diary.txt": "Dear diary"})
    (root / "papers/out.txt").symlink_to(root / "private/diary.txt")
    (root / "papers/out").symlink_to(root / "private")
    (root / "papers/alias.pdf").symlink_to("1999/letter.pdf")
    (root / os.fsdecode(b"papers/caf\xe9 100%.pdf")).write_bytes(LETTER)
    return root


@pytest.fixture(scope="module")
def server(place):
    with serving("--collection", place / "papers", "--max-upload", 1, home=place / "home") as started:
        yield started


def uploads(place):
    """Unlike pathlib's, this glob passes over a folder that the server has just removed."""
    return [*map(os.path.basename, glob.glob(f"{place}/home/cache/work/*/files/*/0/*", include_hidden=True))]


def test_a_plan_of_an_upload_which_is_then_gone(server, place):
    plan = post_form(server, "/api/plan", ("file", "a %22b%22.pdf", LETTER), ("date", "1997")).json
    assert (plan["object"]["name"], plan["object"]["formats"][0]["puid"]) == ('a "b".pdf', "fmt/17")
    assert plan["object"]["date"]["value"] == "1997"
    until(lambda: 'a "b".pdf' not in uploads(place))


def test_the_time_of_the_upload_is_not_the_objects_date(server):
    assert post_form(server, "/api/plan", ("file", "a.d64", DISK)).json["object"]["date"] is None
    dated = post_form(server, "/api/plan", ("modified", "520000000"), ("file", "a.d64", DISK))
    assert dated.json["object"]["date"]["value"].startswith("1986-06")


def test_a_set_is_acknowledged_used_and_forgotten(server):
    answer = post_form(server, "/api/objects", *(("file", f"game/Disk {n}.d64", DISK) for n in (10, 2)))
    assert (answer.status, answer.json["bytes"]) == (201, 2 * len(DISK))
    found = post_json(server, "/api/plan", object=answer.json["id"]).json["object"]
    assert (found["name"], found["members"]) == ("game", ["Disk 2.d64", "Disk 10.d64"])
    assert server.request(f"/api/objects/{answer.json['id']}", method="DELETE").status == 204
    until(lambda: post_json(server, "/api/plan", object=answer.json["id"]).status == 404)


def test_keep_metadata_comes_with_an_object(server):
    kept = post_form(server, "/api/objects", ("file", "a.pdf", LETTER), ("metadata", "m.xml", METADATA)).json
    best = post_json(server, "/api/plan", object=kept["id"]).json["pathways"][0]
    assert (best["pinned"], best["platform"]["name"]) == (True, "Acme 100")
    error = post_form(server, "/api/objects", ("file", "a.pdf", LETTER), ("metadata", "m.xml", b"<a")).json["error"]
    assert error["problems"][0]["file"] == "m.xml"


@pytest.mark.parametrize("path", ["papers/1999/letter.pdf", "papers/1999", "papers/alias.pdf"])
def test_a_collections_object_is_named_by_its_path(server, path):
    assert post_json(server, "/api/plan", path=path).json["object"]["formats"][0]["puid"] == "fmt/17"


def test_nothing_else_is_read_or_fetched(server, place):
    outside = ["papers/../private/diary.txt", "papers/out.txt", "papers/out/diary.txt", f"{place}/private/diary.txt"]
    for path in [*outside, f"{server.url}/api/health", "papers/a\0", "papers/" + "a" * 5000]:
        for address in ("/api/plan", "/api/survey", "/api/services/checksums"):
            assert refusal(post_json(server, address, path=path)) == (404, "not-found")
    assert server.request("/objects/papers/%2e%2e/private/diary.txt").status == 404
    assert b"out" not in server.request("/collections/papers").body.partition(b"<table")[2]
    assert "diary" not in json.dumps(post_json(server, "/api/plan", path="papers").json["object"])
    assert refusal(post_json(server, "/api/plan", path="papers/scan.tif", metadata="private/diary.txt"))[1] == "usage"


def test_a_name_that_is_not_utf_8_has_a_link(server):
    assert b'href="/collections/papers/caf%E9%20100%25.pdf"' in server.request("/collections/papers").body
    assert server.request("/collections/papers/caf%E9%20100%25.pdf").headers["location"].endswith("caf%E9%20100%25.pdf")
    assert b"fmt/17" in server.request("/objects/papers/caf%E9%20100%25.pdf").body


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([("file", "../a.pdf", LETTER)], (400, "bad-name")),
        ([("file", "/a.pdf", LETTER)], (400, "bad-name")),
        ([("file", "a" * 300, LETTER)], (400, "bad-name")),
        ([("file", "a.pdf", b"")], (400, "empty-file")),
        ([("other", "a.pdf", LETTER)], (400, "usage")),
        ([("modified", "nan"), ("file", "a.pdf", LETTER)], (400, "usage")),
        ([("file", "a.pdf", LETTER), ("seed", "x")], (400, "usage")),
        ([("file", "a.pdf", LETTER), ("pathway", "x")], (400, "unknown-pathway")),
        ([("date", "1999")], (400, "usage")),
        ([("file", "a.pdf", bytes(1 << 20))], (413, "too-large")),
    ],
)
def test_a_bad_form_is_refused(server, parts, expected):
    assert refusal(post_form(server, "/api/plan", *parts)) == expected


def test_a_body_that_is_cut_short_or_endless_leaves_nothing(server, place):
    head = b'--b\r\nContent-Disposition: form-data; name="file"; filename="part.bin"\r\n\r\n'
    kind = {"Content-Type": "multipart/form-data; boundary=b"}
    assert refusal(server.request("/api/objects", head + b"some", kind)) == (400, "bad-form")
    assert refusal(server.request("/api/objects", iter([head, *[bytes(65536)] * 17]), kind)) == (413, "too-large")
    assert refusal(server.request("/api/plan", LETTER, {"Content-Type": "application/pdf"})) == (400, "bad-form")
    until(lambda: "part.bin" not in uploads(place))


def test_services(server):
    kinds = {each["kind"]: each["id"] for each in reversed(server.request("/api/services").json["services"])}
    assert server.request("/api/services/view").json["kind"] == "create-view"
    one = ("file", "a.pdf", LETTER)

    def call(kind, *parts):
        return post_form(server, f"/api/services/{kinds[kind]}", *parts).json

    assert call("identify", one)["formats"][0] == "pdf-1.3"
    assert call("characterise", one)["properties"]["size"] == len(LETTER)
    assert call("fixity", one, ("parameter", "algorithms=md5"))["checksums"] == {"md5": hashlib.md5(LETTER).hexdigest()}
    assert {each["equivalence"] for each in call("compare", one, one)["comparisons"]} == {"equal"}
    compared = call("compare-properties", ("file", "a", b'{"pages": 1}'), ("file", "b", b'{"pages": 2}'))
    assert compared["comparisons"][0]["equivalence"] == "different"
    assert call("compare", one)["error"]["code"] == "usage"
    assert refusal(server.request("/api/services/nothing")) == (404, "unknown-service")


@pytest.mark.needs("convert", "qpdf", "bwrap")
def test_a_migrations_result_can_be_fetched(server):
    services = server.request("/api/services").json["services"]
    tool = next(each["id"] for each in services if "tiff" in each["inputs"] and "png" in each["outputs"])
    made = post_json(server, f"/api/services/{tool}", path="papers/scan.tif", to="png").json["object"]
    assert server.request(made["content"]).body.startswith(b"\x89PNG")
    tool = next(each["id"] for each in services if "pdf-1.3" in each["inputs"] and each["kind"] == "validate")
    assert post_json(server, f"/api/services/{tool}", path="papers/1999/letter.pdf").json["valid"]


def test_the_catalogue(server):
    assert server.request("/api/catalogue").json["counts"]["format"] > 100
    assert "d64" in [each["id"] for each in server.request("/api/catalogue/formats?q=commodore+disk").json["records"]]
    found = server.request("/api/catalogue/format/fmt/40").json
    assert (found["id"], bool(found["pathways"])) == ("word-97", True)
    assert refusal(server.request("/api/catalogue/format/nothing")) == (404, "unknown-format")


def test_a_survey_has_a_ticket_and_then_a_history(server, place):
    def surveyed():
        answer = post_json(server, "/api/survey", path="papers/1999")
        assert answer.status == 202
        return in_state(server, answer.headers["Location"], "done", "failed")

    ticket = surveyed()
    assert [row["name"] for row in ticket["result"]["files"]] == ["papers/1999/letter.pdf"]
    assert str(place) not in json.dumps(ticket)
    assert server.request(f"/api/history/{ticket['run']}").json == ticket["result"]
    assert b"papers/1999/letter.pdf" in server.request(f"/api/history/{ticket['run']}/report.csv").body
    run = surveyed()["run"]
    assert server.request("/api/history?limit=1").json["runs"][0]["id"] == run
    assert server.request(f"/api/history/{run}/changes").json["since"]["id"] == ticket["run"]
    assert refusal(server.request("/api/history/999")) == (404, "unknown-run")


def test_a_batch_is_refused_at_once_or_cancelled(server):
    assert refusal(post_json(server, "/api/check", path="papers", rule="ImageWidht > 1")) == (400, "invalid-policy")
    first, second = (post_json(server, "/api/check", path="papers").headers["Location"] for _ in range(2))
    server.request(second, method="DELETE")
    assert in_state(server, second, "done", "cancelled")["state"] == "cancelled"
    assert in_state(server, first, "done", "failed")["result"]["summary"]["profiles"] == ["tiff-baseline"]


def test_openapi_describes_the_forms(server):
    paths = server.request("/api/openapi.json").json["paths"]
    assert all(path.startswith("/api/") for path in paths)
    form = paths["/api/views"]["post"]["requestBody"]["content"]["multipart/form-data"]["schema"]
    assert {"file", "metadata", "path", "pathway"} <= form["properties"].keys()


def test_openapi_describes_the_failures_that_are_given(server):
    document = server.request("/api/openapi.json").json
    answer = server.request("/api/history/x")
    assert str(answer.status) in document["paths"]["/api/history/{run}"]["get"]["responses"]
    jsonschema.validate(answer.json, document["components"]["schemas"]["Failure"])
    assert "HTTPValidationError" not in json.dumps(document)
    assert server.request("/api/views/x", method="PUT").headers["Allow"] == "GET, DELETE"


def test_uploads_have_room_and_time_limits(tmp_path):
    store = Uploads(tmp_path, max_bytes=10)
    with store.using() as upload:
        upload.kept = True
        upload.place("a").touch()
        store.count(upload, 100)
        with pytest.raises(RefusalError, match="uploads-full"):
            store.count(upload, 1)
        store.sweep(0)
    assert os.listdir(tmp_path)
    store.sweep(0)
    assert not os.listdir(tmp_path)


def test_collections_need_names_of_their_own(tmp_path):
    assert list(Collections.of([str(tmp_path), f"b={tmp_path}"]).roots) == [tmp_path.name, "b"]
    with pytest.raises(InputError, match="bad-collection"):
        Collections.of([f"a={tmp_path}"] * 2)
