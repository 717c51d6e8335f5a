import pytest

import efw
from tests import acme
from tests import documents as d
from tests.conftest import ROOT

CLUES = """
clues:
  - {pattern: 'by ([^;]+);', creator: '{1}'}
  - {pattern: 'also ([^;]+);', creator: '{1}'}
  - {pattern: 'like ([^;]+);', creator: '{1}', inferred: true}
  - {pattern: 'in (\\d{4})', date: '{1}-06'}
"""


def writer(version, years, signs, saves="acme-note-2", name="Acme Writer"):
    text = f"name: {name}\nversion: {version}\nreleased: {years[0]}-01\nsuperseded: {years[1]}-01\nruns_on: acme-os-1\n"
    return {
        f"software/applications/{name.split()[1].lower()}-{version}.yaml": (
            f"{text}saves_by_default: [{saves}]\ncreator_strings: {signs}\n"
        )
    }


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    records = {name: text for name, text in acme.LEAST.items() if name not in (acme.APPLICATION, acme.IMAGE)}
    records[acme.FORMAT] += CLUES + "signatures: {magic: {text: ACME NOTE}}\n"
    records |= writer(2, (1985, 1990), "AW 2") | writer(3, (1990, 1991), "AW 3") | writer(4, (1991, 2000), "AW 3")
    records |= writer(1, (1985, 1990), "AP 1", saves="", name="Acme Painter")
    return acme.lay(tmp_path_factory.mktemp("catalogue"), records)


ON = " on AcmeOS 1.0"


@pytest.mark.parametrize(
    ("says", "confidence", "made_for"),
    [
        ("by AW 2; in 1999", "certain", f"Acme Writer 2{ON}"),
        ("by AW 3; in 1990", "certain", f"Acme Writer 3{ON}"),
        ("by AW 3; in 1995", "likely", "Acme Writer 3 or 4"),
        ("by AW 3;", "likely", "Acme Writer 3 or 4"),
        ("like AW 2;", "likely", f"Acme Writer 2{ON}"),
        ("by AW 2; like AW 3; in 1995", "certain", f"Acme Writer 2{ON}"),
        ("by Tidy 5; also AW 2;", "likely", f"Acme Writer 2{ON}"),
        ("by Acme Writer; in 1987", "likely", f"Acme Writer 2{ON}"),
        ("in 1998", "likely", f"Acme Writer 4{ON}"),
        ("in 1991", "likely", "Acme Writer 3 or 4"),
        ("", "likely", "Acme Writer 2, 3 or 4"),
        ("by Tidy 5; like AW 2; in 1987", "likely", "Tidy 5"),
        ("by Acme Writer 9; in 1998", "likely", "Acme Writer 9"),
        ("by AP 1;", "likely", "Acme Painter 1"),
    ],
)
def test_how_sure_an_answer_is(catalogue, write, says, confidence, made_for):
    path = write("a.not", acme.NOTE + says.encode())
    first, *others = efw.plan(path, catalogues=[catalogue]).pathways
    assert (first.confidence, first.made_for) == (confidence, made_for)
    assert {way.confidence for way in others if way.software not in first.attribution.alike} <= {"guess"}
    row = efw.survey(path, catalogues=[catalogue], workers=1).files[0]["pathway"]
    assert (row["id"], row["confidence"], row["made_for"]) == (first.id, confidence, made_for)


def test_a_format_that_is_guessed_makes_a_guess(catalogue, write):
    assert efw.plan(write("a.not", b"\0\1\2 in 1998"), catalogues=[catalogue]).pathways[0].confidence == "guess"


@pytest.mark.parametrize(("date", "confidence"), [(None, "guess"), ("1993", "likely")])
def test_a_disk_that_many_systems_read_needs_a_date(write, date, confidence):
    disk = write("disk.img", (ROOT / "examples/office.img").read_bytes())
    assert efw.plan(disk, date=date).pathways[0].confidence == confidence


def test_a_picture_that_names_nothing_is_a_guess(write):
    assert efw.plan(write("a.png", d.picture("PNG")), date="2005").pathways[0].confidence == "guess"


def test_a_program_that_the_catalogue_lacks_is_named_and_the_file_still_opens(write):
    path = write("a.docx", d.docx("Quillwright 3.2"))
    plan = acme.call("plan", path, "--json").json
    assert plan["pathways"][0]["application"] == {"id": None, "name": "Quillwright 3.2", "version": None}
    assert plan["chosen"].startswith("libreoffice")
    shown = " ".join(acme.call("plan", path).out.split())
    assert "Made for Quillwright 3.2 needs" in shown
    assert "How sure likely: the file names it, but the catalogue lacks it" in shown


def test_the_survey_says_how_sure_it_is(catalogue, write, tmp_path):
    paths = write("a.not", acme.NOTE + b"by AW 2;"), write("b.not", acme.NOTE + b"by AW 3;")
    reports = "--html", tmp_path / "s.html", "--csv", tmp_path / "s.csv"
    shown = acme.call("survey", *paths, *reports, "--catalogue", catalogue, "--workers", "1").out
    for text in shown, (tmp_path / "s.html").read_text():
        assert "Acme Writer 3 or 4 (likely)" in text
        assert "The original software is certain for 1, likely for 1." in text
    assert "Acme Writer 3 or 4,likely" in (tmp_path / "s.csv").read_text()


def test_evaluate_scores_by_kind_and_confidence(catalogue, write):
    write("files/a.not", acme.NOTE + b"by AW 2;"), write("b.not", acme.NOTE + b"in 1998"), write("c.qqq", b"\1\2\0")
    rows = "file\tkind\tapplication\na.not\tnote\twriter 2$\nb.not\tnote\tWriter 3\nc.qqq\todd\tX\ngone\todd\tX\n"
    table = write("labels.tsv", rows.replace("\n", "\r\n").encode("utf-16"))
    result = acme.call("evaluate", table, "--catalogue", catalogue, "--json").json
    assert result["summary"] == {"files": 3, "right": 1, "share": 0.3333, "unread": 1}
    counts = {each["name"]: (each["right"], each["files"]) for each in result["kinds"] + result["confidence"]}
    assert counts == {
        "note": (1, 2),
        "odd": (0, 1),
        "certain": (1, 1),
        "likely": (0, 1),
        "guess": (0, 0),
        "none": (0, 1),
    }
    assert "Acme Writer 4" in acme.call("evaluate", table, "--catalogue", catalogue).out


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("", "bad-labels"),
        ("file,application\n", "bad-labels"),
        ("file\tapplication\na\t(\n", "bad-labels"),
        ("file\tapplication\na\n", "bad-labels"),
        ("file\tapplication\nabsent\tWord\n", "no-files"),
    ],
)
def test_evaluate_refuses_what_it_cannot_score(write, text, code):
    assert acme.error_of("evaluate", write("labels.tsv", text))["code"] == code


def test_show_tells_a_sourced_date_from_an_estimate(tmp_path):
    sourced = {acme.SYSTEM: acme.LEAST[acme.SYSTEM] + "released: 1988\nreleased_source: its manual\n"}
    own = acme.lay(tmp_path / "c", acme.LEAST, sourced)
    assert "Released 1988: checked in its manual" in acme.call("show", "acme-os-1", "--catalogue", own).out
    assert "Released 1989-11: an estimate" in acme.call("show", "acme-writer-2", "--catalogue", own).out


def test_the_labelled_samples(shared):
    result = acme.call("evaluate", shared / "samples/ranking/expected.tsv", "--json").json
    certain = result["confidence"][0]
    assert result["summary"]["share"] >= 0.95
    assert certain["files"] >= result["summary"]["files"] / 2
    assert certain["right"] == certain["files"]
