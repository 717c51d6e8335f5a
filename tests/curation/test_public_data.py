"""efw harvest and efw audit, on small sources in the layouts that their owners publish."""

import csv
import gzip
import json
from unittest.mock import patch

import pytest

from efw.catalogue.assessments import risk_of
from efw.curation.public_data import changes
from efw.curation.public_data.sources import audit, harvest
from efw.errors import EfwError
from efw.host import places
from efw.objects.identify import identify_all
from efw.objects.members import Member
from efw.objects.pronom import PronomMatch
from tests import acme
from tests.acme import call, error_of, lay, loaded

XML, TEXT = "pathways/formats/xml.yaml", "pathways/formats/text.yaml"
CURATED = acme.LEAST | {
    acme.FORMAT: acme.LEAST[acme.FORMAT] + "puids: [fmt/1, fmt/2]\nmac_types: NOTE\n",
    acme.APPLICATION: acme.LEAST[acme.APPLICATION] + "opens: [xml, text]\nmac_creators: ACME\ncreator: Acme\n",
    XML: "name: XML\npuids: fmt/101\nmime: application/xml\nextensions: xml\n",
    TEXT: "name: Text\npuids: x-fmt/111\nextensions: txt\nsignatures: {plain_text: true}\n",
}
PLAN = "Digital_Preservation_Plan_Spreadsheet/NARA_PreservationActionPlan_FileFormats_20260320.csv"
CODES = "TC Identification/MacintoshEarlyFormats.csv"


def described(puid, name, *extensions, related=(), **more):
    data = {
        "fileFormatID": int(puid.partition("/")[2]) + 1000 * puid.startswith("x"),
        "formatName": name,
        "identifiers": [{"identifierText": puid, "identifierType": "PUID"}],
        "externalSignatures": [{"externalSignature": each, "signatureType": "File extension"} for each in extensions],
        "relationships": [{"relationshipType": kind, "relatedFormatID": number} for kind, number in related],
    }
    return {f"signatures/{puid}.json": json.dumps(data | more)}


PRONOM = {
    **described("fmt/1", "Acme Note", "not"),
    **described("fmt/2", "Acme Note", "not", "nt2"),
    **described("fmt/101", "Extensible Markup Language", "xml"),
    **described("x-fmt/111", "Plain Text File", "txt"),
    **described("fmt/3", "Café: Sketch #1", "SKT", "no", version="1.10", releaseDate="01 Sep 1992"),
    **described("fmt/4", "Acme Chart", "cht", "not", related=[("Has priority over", 101)]),
    **described("fmt/5", "Acme Chart", "cht", related=[("Has priority over", 1)]),
    **described("fmt/6", "Acme Memo", "mem", related=[("Is subtype of", 2)]),
}


def plans(*rows):
    lines = [f"A format,https://www.nationalarchives.gov.uk/PRONOM/{puid},{level} Risk" for puid, level in rows]
    return {PLAN: "\r\n".join(["\ufeffFormat Name,PRONOM URL,NARA Risk Level", *lines])}


def page(title, *releases, category="app"):
    listed = "".join(f'  - releaseCycle: "{cycle}"\n    releaseDate: {date}\n' for cycle, date in releases)
    return f"---\ntitle: {title}\ncategory: {category}\nreleases:\n{listed}---\n\nWords.\n"


@pytest.fixture(autouse=True)
def built_in(tmp_path, monkeypatch):
    """In place of the real one, which has every PUID."""
    root = lay(tmp_path / "built-in", CURATED)
    monkeypatch.setattr(places, "builtin_catalogue", lambda: root)
    return root


@pytest.fixture
def take(tmp_path, built_in):
    return lambda name, files, into=built_in, **more: harvest(name, lay(tmp_path / name, files), into, **more)


def texts(root):
    return {path.relative_to(root).as_posix(): path.read_text() for path in root.rglob("*") if path.is_file()}


def said(findings):
    return {(each.code, each.record and each.record.id) for each in findings}


def test_each_unclaimed_puid_gets_a_record_once(take, built_in):
    done = take("pronom", PRONOM)
    formats = loaded().formats
    assert [each.id for each in done.changes] == ["cafe-sketch-1-1.10", "acme-chart", "acme-chart-fmt-5", "acme-memo"]
    sketch = formats["cafe-sketch-1-1.10"]
    assert (sketch.title, sketch.extensions, sketch.released) == ("Café: Sketch #1 1.10", ("skt", "no"), "1992-09")
    assert (sketch.puids, sketch.sources) == (("fmt/3",), ("PRONOM",))
    assert [formats[each.id].based_on for each in done.changes] == [None, "xml", None, "acme-note-2"]
    assert said(done.suggestions) == {("more-extensions", "acme-note-2")}
    assert CURATED.items() <= texts(built_in).items()
    assert take("pronom", PRONOM).changes == []
    assert call("validate").out == "0 errors, 0 warnings\n"


def test_a_record_follows_its_source_under_its_id_until_it_is_edited(take, built_in):
    take("pronom", PRONOM)
    edited = built_in / "pathways/formats/pronom/acme-chart.yaml"
    edited.write_text(mine := edited.read_text() + "# Checked.\n")
    done = take("pronom", described("fmt/4", "Acme Graph", "grf") | described("fmt/6", "Acme Letter", "mem"))
    assert [(each.id, each.before is None) for each in done.changes] == [("acme-memo", False)]
    assert "\n-name: Acme Memo\n+name: Acme Letter\n" in done.changes[0].diff(done.root)
    assert edited.read_text() == mine
    assert ("extensions-differ", "acme-chart") in said(done.suggestions)


def test_a_layer_above_gets_only_what_is_new(take, built_in, tmp_path):
    take("pronom", PRONOM)
    before = texts(built_in)
    take("pronom", described("fmt/6", "Acme Letter", "mem") | described("fmt/7", "Text"), into=tmp_path / "ours")
    assert texts(built_in) == before
    assert sorted(path.stem for path in (tmp_path / "ours").rglob("*.yaml")) == ["acme-memo", "text-fmt-7"]


def test_the_command_prints_a_diff_and_a_dry_run_writes_nothing(tmp_path):
    lines = tmp_path / "records.jsonl.gz"
    lines.write_bytes(gzip.compress("\n".join(PRONOM.values()).encode()))
    shown = call("harvest", "pronom", lines, "--into", tmp_path / "ours", "--dry-run").out
    assert "+++ b/pathways/formats/pronom/acme-memo.yaml\n@@ -0,0 +1,6 @@\n+name: Acme Memo\n" in shown
    assert not (tmp_path / "ours").exists()
    report = call("harvest", "pronom", lines, "--into", tmp_path / "ours", "--json").json
    assert (report["written"], len(report["changes"]), len(texts(tmp_path / "ours"))) == (True, 4, 4)
    assert error_of("harvest", "pronon", lines, "--into", tmp_path)["remedy"].count("pronom") == 1


def test_nothing_is_written_unless_all_is(take, built_in, monkeypatch):
    with pytest.raises(EfwError, match="invalid"):
        take("pronom", PRONOM | described("fmt/7", " "))
    written = []

    def write_two(path, text):
        if len(written) == 2:
            raise OSError("The disk is full.")
        written.append(path.write_text(text))

    monkeypatch.setattr(changes, "write_file", write_two)
    with pytest.raises(OSError, match="full"):
        take("pronom", described("fmt/7", "Sound"))
    assert (len(written), texts(built_in)) == (2, CURATED)


@pytest.mark.parametrize(
    ("name", "file", "content"),
    [
        ("pronom", "signatures/fmt/1.json", '{"formatName": "No PUID"}'),
        ("pronom", "signatures/fmt/1.json", "[" * 100_000),
        ("pronom", "records.jsonl.gz", b"\x1f\x8b\x08cut"),
        ("pronom", "README.md", "Another repository."),
        ("nara", PLAN, "Format Name,Risk Level\nA,Low Risk"),
        ("nara", PLAN, plans(("fmt/1", "Dire"))[PLAN]),
        ("nara", PLAN, b"PK\3\4\0\0\0"),
        ("mac-codes", CODES, 'File Format,Version,Type,Creator\n"Never closed'),
        ("mac-codes", CODES, "File Format,Version,Type,Creator\nA,1,TOOLONG,ACME"),
        ("dexvert", "src/format/image/a.js", "throw new Error()"),
        ("endoflife", "products/a.md", "# No front matter"),
        ("endoflife", "products/a.md", page("A", ("1", "last May"))),
        ("osinfo", "os/acme.com/a.xml", "<libosinfo><os>"),
        ("holdings", "a.csv", "extension,count\n"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_source_is_refused(name, file, content, tmp_path, built_in):
    error = error_of("harvest", name, lay(tmp_path / "source", {file: content}), "--into", built_in)
    assert error["code"] in ("bad-source", "not-this-source", "syntax")
    assert str(tmp_path / "source") in error["message"]
    assert texts(built_in) == CURATED


def formats_of(tmp_path, name, content, puid=None):
    (path := tmp_path / name).write_bytes(content)
    told = [PronomMatch(puid, "", "PRONOM: byte match", by_content=True)] if puid else []
    with patch("efw.objects.identify.pronom_matches", lambda members: [told] * len(members)):
        return identify_all([Member(name, path, len(content), 0)], loaded())[0]


@pytest.mark.parametrize(
    ("name", "content", "puid", "expected"),
    [
        ("a.cht", b"<chart/>", "fmt/4", ["acme-chart", "xml", "text"]),
        ("a.mem", b"\0\1\2", "fmt/6", ["acme-memo", "acme-note-2"]),
        ("a.not", b"\0\1\2", None, ["acme-note-2"]),
        ("a.cht", b"\0\1\2", None, ["acme-chart"]),
        ("a.cht", b"Only words.\n", None, ["text"]),
        ("a.skt", b"\0\1\2", None, []),
        ("a.dat", b"\0\1\2", None, []),
    ],
)
def test_imported_formats_fall_back_and_do_not_flood_a_guess(name, content, puid, expected, take, built_in, tmp_path):
    take("pronom", PRONOM | {k: v for n in range(10, 20) for k, v in described(f"fmt/{n}", f"D{n}", "dat").items()})
    lay(built_in, {"software/applications/charter.yaml": "name: Charter\nopens: [acme-chart, d10]\n"})
    assert [match.format.id for match in formats_of(tmp_path, name, content, puid)] == expected


def test_a_risk_level_is_the_files_own(take, tmp_path):
    take("nara", plans(("fmt/1", "Low"), ("fmt/2", "High"), ("fmt/101", "Low"), ("fmt/101", "Moderate")))

    def risk(*file):
        return risk_of(formats_of(tmp_path, *file)[0].possible_puids, loaded())

    assert [risk("a.not", b"\0\1", puid) for puid in ("fmt/1", "fmt/2", None)] == ["low", "high", "low to high"]
    assert (risk("a.xml", b"<a/>", "fmt/101"), risk("a.txt", b"Words.")) == ("low to moderate", None)
    assert "# NARA: high risk (fmt/2)\n" in call("show", "acme-note-2").out
    take("nara", plans(("fmt/1", "Low")))
    assert [risk("a.not", b"\0\1", puid) for puid in ("fmt/1", "fmt/2", None)] == ["low", None, None]


def test_a_survey_shows_the_risk(take, tmp_path):
    take("nara", plans(("fmt/1", "High"), ("fmt/2", "High"), ("x-fmt/111", "Low")))
    files = lay(tmp_path / "files", {"a.txt": "Words.\n", "b.txt": "More.\n", "c.not": acme.NOTE, "d": b"\0\1"})
    survey = ("survey", files, "--workers", "1", "--no-history")
    found = call(*survey, "--json", "--csv", tmp_path / "r.csv", "--html", tmp_path / "r.html").json
    assert [row["risk"] for row in found["files"]] == ["low", "low", "high", None]
    assert [tuple(each.values()) for each in found["summary"]["risks"]] == [
        ("high", "Acme Note 2", 1),
        ("low", "Text", 2),
    ]
    assert [each["risk"] for each in found["summary"]["formats"]] == ["low", "high"]
    with (tmp_path / "r.csv").open(encoding="utf-8-sig") as table:
        assert [row["risk"] for row in csv.DictReader(table)] == ["low", "low", "high", ""]
    assert "<strong>high</strong></td><td>Acme Note 2" in (tmp_path / "r.html").read_text()
    assert "Risk, as NARA rates it\n       1  high  Acme Note 2\n" in call(*survey).out


def test_a_curators_own_levels_are_kept(take, built_in):
    lay(built_in, {"pathways/assessments/nara.yaml": "name: NARA\nrisks: {fmt/1: high}\n"})
    done = take("nara", plans(("fmt/1", "Low")))
    assert (done.changes, said(done.suggestions)) == ([], {("curated", "nara"), ("risk-differs", "nara")})


def test_dexvert_is_read_as_text(take):
    format = """export class note extends Format
{
\tname       = "Acme Note";
\tmagic      = ["Acme", /^fmt\\/(1|2)( |$)/];\t// /^fmt\\/9( |$)/
\tidMeta     = ({macFileType}) => ["NOTE", "NOT2"].includes(macFileType);
\tconverters = [
\t\t"deark[module:note]", "inDos"];
}
"""
    programs = {"src/program/image/deark.js": '\tpackage = "app-arch/deark";', "src/program/image/inDos.js": ""}
    done = take("dexvert", programs | {"src/format/document/note.js": format})
    assert loaded().assessments["dexvert"].converters == {"fmt/1": ("deark",), "fmt/2": ("deark",)}
    assert [each.message for each in done.suggestions] == ['dexvert has the type codes "NOT2" for Acme Note']


def test_new_macintosh_codes_give_a_format_and_its_application(take):
    rows = [
        "Doodle,2,DD  ,D•DL",
        "Doodle Font,,DDFT,DDFE",
        "Acme Writer,2,NOT2,ACMX",
        "One,,DATA,ONE1",
        "Two,,DATA,TWO2",
        "Old,,NOTE,OLD1",
    ]
    files = {CODES: "\n".join(["File Format,Version,Type,Creator", *rows])}
    done = take("mac-codes", files)
    assert [each.id for each in done.changes] == ["doodle-2-file", "doodle-2", "doodle-font"]
    doodle = loaded().applications["doodle-2"]
    assert (doodle.title, doodle.mac_creators) == ("Doodle 2", ("D•DL",))
    assert loaded().formats[doodle.saves_by_default[0]].mac_types == ("DD  ",)
    assert ("mac-creator-differs", "acme-writer-2") in said(done.suggestions)
    assert take("mac-codes", files).changes == []


def test_a_products_page_gives_the_releases_that_are_lacking(tmp_path, built_in):
    releases = ("3.0", "1993-02-03"), ("2.0", "1989-11-20"), ("1.0", "1987-05-06")
    source = lay(tmp_path / "dates", {"products/writer.md": page("Acme Writer", *releases)})
    done = harvest("endoflife", source / "products/writer.md", built_in)
    assert [each.id for each in done.changes] == ["writer-3.0", "writer-1.0"]
    first = loaded().applications["writer-1.0"]
    assert (first.released, first.superseded) == ("1987-05-06", "1989-11-20")
    assert first.released_source == "endoflife.date, writer 1.0"
    assert [each.message for each in done.suggestions] == ['add released_source: "endoflife.date, writer 2.0"']
    assert harvest("endoflife", source, built_in).changes == []


def test_holdings_name_what_nothing_opens(take):
    profiles = {"a/1.csv": "extension,count\n.NOT,9\nabc,1\nxyz,70", "b/1.csv": "count,extension\n2, abc"}
    assert [each.message for each in take("holdings", profiles).suggestions] == [
        "nothing opens .abc: 3 files in 2 institutions",
        "nothing opens .xyz: 70 files in 1 institution",
    ]


def test_the_audit_finds_each_kind_of_discrepancy(take, built_in, tmp_path):
    take("pronom", PRONOM)
    system = "<libosinfo><os><name>AcmeOS 1.0</name><release-date>1985-01-02</release-date></os></libosinfo>"
    sources = {
        **{f"archives/pronom/{name}": text for name, text in PRONOM.items()},
        "dates/products/writer.md": page("Acme Writer", ("2", "1990-02-01")),
        "osinfo/os/acme.com/acme-1.xml": system,
        f"scripts/{CODES}": "File Format,Version,Type,Creator\nWriter,2,NOTE,ACME",
    }
    folder = lay(tmp_path / "sources", sources)
    report = call("audit", folder, "--json").json
    assert report["pronom"] == {"puids": 8, "with_record": 8, "with_application": 6, "with_original": 4}
    faults = {
        acme.APPLICATION: CURATED[acme.APPLICATION].replace("1989-11", "1988").replace("ACME", "Acme"),
        acme.SYSTEM: CURATED[acme.SYSTEM] + "released: 1986-01\n",
        "pathways/formats/pronom/acme-memo.yaml": None,
        "pathways/formats/twin.yaml": "name: Twin\npuids: [fmt/3, fmt/9999]\nextensions: twn\n",
    }
    lay(built_in, faults)
    assert said(each for each in audit([folder], loaded()).findings if each.is_discrepancy) == {
        ("date-differs", "acme-writer-2"),
        ("date-differs", "acme-os-1"),
        ("mac-creator-differs", "acme-writer-2"),
        ("unclaimed-puid", None),
        ("puid-claimed-twice", "twin"),
        ("unknown-puid", "twin"),
        ("extensions-differ", "twin"),
    }
    assert "no record has fmt/6 (Acme Memo)" in call("audit", folder, status=1).out
    assert error_of("audit", built_in)["code"] == "not-this-source"


def test_records_may_divide_a_puid_by_its_extensions(built_in, tmp_path):
    folder = lay(tmp_path / "pronom", described("fmt/7", "Sealed", "doc", "xls"))
    for extension, is_error in (("xls", False), ("doc", True)):
        halves = {
            f"pathways/formats/{n}.yaml": f"name: A\npuids: fmt/7\nextensions: {e}"
            for n, e in enumerate(("doc", extension))
        }
        findings = audit([folder], loaded(lay(built_in, halves))).findings
        assert [each.is_discrepancy for each in findings if each.code == "puid-claimed-twice"] == [is_error]
