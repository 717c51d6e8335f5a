import pytest
from hypothesis import given
from hypothesis import strategies as st

import efw
from efw.catalogue.checks import check
from efw.catalogue.clues import Clue
from efw.catalogue.records import KINDS, Format
from efw.objects.evidence import clues_of
from efw.objects.readers import read_clues
from efw.parsing.typed import to_dataclass
from efw.parsing.yaml import parse_yaml
from tests import acme
from tests import documents as d

WIDE = b"\1" + "by Acme 7".encode("utf-16-le") + b"\2\1"
PACKAGE = d.zipped({"meta/build.txt": "v1.0 v2.5 end"})
COMPOUND = d.compound_file({"Contents": b"\0\0\3\1"})
FOUND = [
    (b"AN\x02\x00\x07", Clue(offset=2, numbers=("u16le", "u8"), creator="Acme {1}.{2}"), ["Acme 2.7"]),
    (b"AN\x02", Clue(offset=2, numbers=("u16le",), creator="Acme {1}"), []),
    (b"1 2 3", Clue(offset=-3, pattern=r"(\d)", creator="Acme {1}"), ["Acme 2"]),
    (b"1 2 3", Clue(offset=-99, pattern=r"(\d)", creator="Acme {1}"), ["Acme 1"]),
    (b"....3", Clue(length=4, pattern=r"(\d)", creator="Acme {1}"), []),
    (b"\x19", Clue(numbers=("u8",), words={"25": "Gold"}, creator="Acme {1}"), ["Acme Gold"]),
    (b"\x18", Clue(numbers=("u8",), words={"25": "Gold"}, creator="Acme {1}"), []),
    (b"{2}\xff", Clue(encoding="utf-8", pattern="(.+)", creator="Acme {1}"), ["Acme {2}?"]),
    (WIDE, Clue(encoding="utf-16le", pattern=r"by (\w+ \d)", numbers=("u16be",), creator="{1}.{2}"), ["Acme 7.513"]),
    (PACKAGE, Clue(member="Meta/*.txt", pattern=r"v([\d.]+)", last=True, creator="Acme {1}"), ["Acme 2.5"]),
    (PACKAGE, Clue(member="other", creator="Acme"), []),
    (PACKAGE, Clue(stream="Contents", creator="Acme"), []),
    (COMPOUND, Clue(stream="Contents", offset=2, numbers=("u8", "u8"), creator="Acme {1}.{2}"), ["Acme 3.1"]),
    (COMPOUND, Clue(member="Contents", creator="Acme"), []),
]


@pytest.mark.parametrize(("content", "clue", "creators"), FOUND, ids=range(len(FOUND)))
def test_a_clue_words_what_it_finds(write, content, clue, creators):
    clues = read_clues(write("a", content), (), [clue])
    assert (clues.creators, clues.warnings) == (creators, [])


def test_a_curator_teaches_efw_a_header_without_python(tmp_path, write):
    clues = "clues: {pattern: 'W(\\d) (\\d{4})', creator: 'Acme Writer {1}', date: '{2}'}\n"
    newer = "name: Acme Writer\nversion: 3\nsaves_by_default: acme-note-2\ncreator_strings: Acme Writer 3\n"
    parts = {acme.FORMAT: acme.LEAST[acme.FORMAT] + clues, "software/applications/acme-writer-3.yaml": newer}
    plan = efw.plan(write("a.not", acme.NOTE + b"W3 1993"), catalogues=[acme.lay(tmp_path / "c", acme.LEAST, parts)])
    assert (plan.pathways[0].id, plan.evidence.date.value) == ("acme-writer-3", "1993")


@pytest.mark.parametrize(
    "clue",
    [
        "{pattern: a}",
        "{creator: a}",
        "{pattern: '(', creator: a}",
        "{pattern: '(a)', creator: '{2}'}",
        "{pattern: a, words: {a: b}, creator: a}",
        "{member: a, stream: a, creator: a}",
        "{pattern: a, creator: a, length: 99999999}",
        "{pattern: '[[a]', creator: a}",
        "{pattern: '(?a)(?u)a', creator: a}",
        "{pattern: '((a{99}){99}){99}', creator: a}",
        pytest.param("{pattern: a, creator: '{" + "9" * 5000 + "}'}", id="long-place"),
        "{pattern: 'a{e}', creator: a}",
        "{like: a, creator: a}",
        "{fields: {verison: a}, creator: a}",
        "{fields: {version: '('}, creator: a}",
        "{fields: {version: a}, creator: '{verison}'}",
        "{fields: {version: a}, sets: {colour: a}}",
    ],
)
def test_a_clue_that_cannot_work_is_refused_with_its_line(clue):
    to_dataclass(document := parse_yaml(f"name: A\nclues: [{clue}]\n", "a.yaml"), Format)
    assert [(problem.code, problem.line) for problem in document.problems] == [("bad-clue", 2)]


def test_of_the_clues_on_a_readers_fields_the_first_creator_counts(write):
    clues = [
        Clue(pattern="gold", sets={"product": "Gold"}, first=True),
        Clue(fields={"application": ".+"}, sets={"product": "Plain"}),
        Clue(fields={"application": r"aw(\d)"}, words={"2": "II"}, creator="Acme {product} {1}", inferred=True),
        Clue(fields={"application": "aw.*"}, creator="Acme {product}"),
    ]
    found = [
        read_clues(write("a", rf"{{\rtf1{{\*\generator {text}}}}}"), ("rtf",), clues)
        for text in ("aw2;gold", "aw3", "paw2")
    ]
    assert [(each.creators, len(each.inferred)) for each in found] == [
        (["Acme Gold II"], 1),
        (["Acme Plain"], 0),
        (["paw2"], 0),
    ]


def test_formats_share_their_clues_even_in_a_circle():
    one, two, three = (Clue(pattern="a", creator=name) for name in "123")
    formats = {
        "a": Format(id="a", name="A", clues=(one, Clue(like="b"), three)),
        "b": Format(id="b", name="B", clues=(Clue(like="a"), two)),
    }
    assert clues_of(formats["a"], formats) == [one, two, three]


def test_a_format_is_only_like_one_that_exists():
    format = Format(id="a", name="A", clues=(Clue(like="b"),))
    problems = check({kind: {} for kind in KINDS} | {"format": {"a": format}}, ())
    assert [problem.code for problem in problems] == ["unknown-reference"]


def test_no_damage_stops_a_declared_reader(tmp_path):
    path, clues = tmp_path / "a", [clue for _, clue, _ in FOUND]

    @given(st.sampled_from([WIDE, PACKAGE, COMPOUND]), st.integers(0, 1500), st.binary(max_size=8), st.booleans())
    def damaged(content, at, noise, is_cut):
        path.write_bytes(content[:at] + noise + content[at + len(noise) :] * (not is_cut))
        assert all(len(text.encode()) <= 800 for text in read_clues(path, (), clues).creators)

    damaged()
