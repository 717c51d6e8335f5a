"""Files and patterns that would cost a reader endless time or memory."""

import io
import plistlib
import re
import struct
import zlib

import olefile
import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from efw.catalogue.clues import Clue
from efw.objects.readers import MAX_READ_BYTES, patterns, read_clues
from efw.objects.readers.compound import MAGIC, MOST_DEPTH, Compound
from tests import documents as d

DAMAGED = ["Some metadata cannot be read: it is damaged or cut off."]
END, FREE = 0xFFFFFFFE, 0xFFFFFFFF
TABLE, DIRECTORY = 512, 1024


def patched(content, *changes):
    data = bytearray(content)
    for at, number in changes:
        struct.pack_into("<I", data, at, number)
    return bytes(data)


def entry(name, kind, right=FREE, child=FREE, first=END, size=0):
    fields = name.encode("utf-16-le"), 2 * len(name) + 2, kind, FREE, right, child, first, size
    return struct.pack("<64sHBx3I36xIQ", *fields)


def long_compound(entries, content=b""):
    """The content in sectors from 0 on, then the directory, the table, and the rest of the list of its pages."""
    directory = b"".join(entries)
    parts = [part + bytes(-len(part) % 512) for part in (content, directory)]
    start, end = len(parts[0]) // 512, len(b"".join(parts)) // 512
    pages = list(range(end, end + end // 128 + 1))
    table = [END if number in (start, end) else number for number in range(1, end + 1)]
    more = [*pages[109:], *[FREE] * 127][:127]
    header = struct.pack("<8s18x4H10x8I", MAGIC, 3, 0xFFFE, 9, 6, len(pages), start, 0, 4096, END, 0, pages[-1] + 1, 0)
    return b"".join(
        [
            (header + struct.pack(f"<{len(pages[:109])}I", *pages[:109])).ljust(512, b"\xff"),
            *parts,
            struct.pack(f"<{end}I", *table).ljust(512 * len(pages), b"\xff"),
            struct.pack("<128I", *more, END),
        ]
    )


def test_a_stream_that_goes_round_in_a_circle_is_read_only_as_far_as_needed(write):
    content = patched(d.workbook(), (TABLE + 4 * 9, 2), (DIRECTORY + 128 + 120, 0xFFFFFFF0))
    clues = read_clues(
        write("a", content), ("office",), [Clue(stream="Workbook", offset=-4, numbers=("u8",), date="{1}")]
    )
    assert (clues.creators, clues.warnings) == (["Microsoft Excel 8.0"], [])


def test_a_whole_stream_is_no_longer_than_its_file():
    name = "__substg1.0_007D001E"
    content = patched(d.compound_file({name: b"a"}), (TABLE + 4 * 9, 2), (DIRECTORY + 128 + 120, 0xFFFFFFF0))
    assert len(Compound(io.BytesIO(content), 2**40).read(name, 0, 2**40)) < len(content)


def test_a_list_of_pages_that_goes_round_in_a_circle_is_not_followed(write):
    content = patched(d.workbook() + bytes(508) + struct.pack("<I", 26), (44, 109 + 127 * 10**6), (68, 26), (72, 10**6))
    assert read_clues(write("a", content), ("ole2",)).creators == ["Microsoft Excel 8.0"]


@pytest.mark.parametrize("shift", [0, 1, 40, 0xFFFF])
def test_sectors_of_an_impossible_size(write, shift):
    assert read_clues(write("a", patched(d.workbook(), (30, shift))), ("ole2",)).warnings == DAMAGED


def test_a_directory_may_be_long_deep_or_a_circle():
    root = entry("Root Entry", 5, child=1)
    row = [entry(f"s{number}", 2, right=number % 3000 + 1) for number in range(1, 3001)]
    assert len(Compound(io.BytesIO(long_compound([root, *row]))).entries) == 3000
    nest = [entry("a", 1, child=number + 1) for number in range(1, 3001)]
    assert len(Compound(io.BytesIO(long_compound([root, *nest]))).entries) == MOST_DEPTH


def test_the_start_of_a_stream_of_any_size_is_read(write):
    content = b"Acme 7".ljust(MAX_READ_BYTES // 2, b".") + b"Acme 8".ljust(MAX_READ_BYTES // 4, b".")
    entries = [entry("Root Entry", 5, child=1), entry("Text", 2, first=0, size=2 * MAX_READ_BYTES)]
    clues = [Clue(stream="text", offset=at, pattern=r"(Acme \d)", creator="{1}") for at in (0, MAX_READ_BYTES // 2)]
    assert read_clues(write("a", long_compound(entries, content)), (), clues).creators == ["Acme 7", "Acme 8"]


def test_a_clue_finds_a_stream_within_storages(write):
    nest = [entry("Root Entry", 5, child=1), entry("Quill", 1, child=2), entry("Sub", 1, child=3), entry("TEXT", 2)]
    clues = [Clue(stream=name, creator=name) for name in ("Quill/*", "Quill", "Text", "quill/sub/text")]
    assert read_clues(write("a", long_compound(nest)), (), clues).creators == ["Quill/*", "quill/sub/text"]


def test_small_streams_lie_in_the_roots():
    table = struct.pack("<3I", END, END, 0).ljust(512, b"\xff")
    entries = [entry("Root Entry", 5, child=1, first=1, size=192), entry("Text", 2, first=2, size=70)]
    content = patched(long_compound(entries, table + b"b" * 64 + b"-" * 64 + b"a" * 64), (60, 0), (64, 1))
    assert Compound(io.BytesIO(content)).read("Text", 60) == b"aaaabbbbbb"


def test_streams_of_real_files_are_those_that_olefile_reads(shared):
    files = [path for path in (shared / "samples").rglob("*") if path.is_file() and olefile.isOleFile(path)]
    assert files
    for path in files:
        with path.open("rb") as stream, olefile.OleFileIO(path) as other:
            compound = Compound(stream)
            found = {each.path: compound.read(name) for name, each in compound.entries.items() if each.is_stream}
            assert found == {tuple(name): other.openstream(name).read(64 * 1024) for name in other.listdir()}


@pytest.mark.parametrize("pattern", [r"(a|aa)+$", r"(.*){9999}\x00", r"(?x) (a|aa) + $", r"(\w+).*.*\w\d"])
def test_a_pattern_that_runs_on_is_given_up(write, monkeypatch, pattern):
    monkeypatch.setattr(patterns, "SECONDS", 0.05)
    clues = [Clue(length=99_999, pattern=pattern, creator="{1}"), Clue(pattern="(a)", creator="{1}")]
    found = read_clues(write("a", b"\0" + b"a" * 90_000 + b"!"), (), clues)
    assert found.creators[-1] == "a"
    assert ["took more than" in warning for warning in found.warnings] == [True]


@seed(3)
@given(
    st.lists(
        st.sampled_from(
            ["a", "b", "ab", "a?", "b*", "(a+)", "|", "^", "$", "[ab]{2}", "(?:ab)+", "(a|b)", "[(]", "[)]", r"\."]
        ),
        min_size=1,
    ),
    st.text("ab.", max_size=12),
)
def test_the_short_cuts_find_what_re_finds(parts, text):
    pattern = "".join(parts)
    found = [each.span() for each in re.finditer(pattern, text)]
    ends = (patterns.search(pattern, text, last=last) for last in (False, True))
    assert [each.span() for each in ends if each] == found[:1] + found[-1:]
    assert (patterns.whole(pattern, text) is None) == (re.fullmatch(pattern, text) is None)


def test_a_member_of_a_zip_may_have_no_name(write):
    clues = read_clues(write("a", d.zipped({"x": ""}).replace(b"x", b"\0")), ("zip",))
    assert ([day for _, day in clues.dates], clues.warnings) == (["2001-02-03"], [])


def test_a_history_of_lists_that_hold_one_another_is_not_written_out(write):
    lists = ["M5.0"]
    for _ in range(40):
        lists = [lists, lists]
    history = plistlib.dumps(lists, fmt=plistlib.FMT_BINARY)
    content = d.zipped({"Index/Document.iwa": "a", "Metadata/BuildVersionHistory.plist": history})
    clues = read_clues(write("a", content), ("iwork",))
    assert (clues.fields["build"], clues.warnings) == ("", [])


def test_only_so_many_chunks_of_a_png_are_unpacked(write):
    texts = (b"Software\0\0" + zlib.compress(b"Acme %d" % number) for number in range(900))
    content = bytes(8) + b"".join(struct.pack(">I4s", len(text), b"zTXt") + text + bytes(4) for text in texts)
    assert len(read_clues(write("a", content), ("png",)).creators) == 16


def test_a_tag_that_is_listed_many_times_is_read_once(write):
    tags = struct.pack("<HHII", 305, 2, 200_000, 60_000) * 4000
    content = (struct.pack("<2sHIH", b"II", 42, 8, 4000) + tags).ljust(60_000, b"\0") + b"Acme 1".ljust(200_000, b"\0")
    clues = read_clues(write("a", content), ("exif",))
    assert (clues.creators, clues.warnings) == (["Acme 1"], [])


def test_a_pdfs_stream_of_objects_is_not_unpacked_without_end(write, monkeypatch):
    settings = pytest.importorskip("pikepdf.settings")
    if not hasattr(settings, "set_qpdf_limits"):
        pytest.skip("this pikepdf has no limits")
    objects = zlib.compress(b"4 0 <</Creator (Acme)>>" + b" " * 2_000_000)
    bodies = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[]/Count 0>>",
        b"<</Type/ObjStm/N 1/First 4/Filter/FlateDecode/Length %d>>stream\n%s\nendstream" % (len(objects), objects),
    ]
    content, table = b"%PDF-1.5\n", bytes(4)
    for number, body in enumerate(bodies, 1):
        table += struct.pack(">BHx", 1, len(content))
        content += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    table += struct.pack(">BHx", 2, 3) + struct.pack(">BHx", 1, len(content))
    index = b"<</Type/XRef/W[1 2 1]/Size 6/Root 1 0 R/Info 4 0 R/Length 24>>stream\n%s\nendstream" % table
    path = write("a", content + b"5 0 obj\n%s\nendobj\nstartxref\n%d\n%%%%EOF\n" % (index, len(content)))
    before = settings.get_qpdf_limits()
    assert read_clues(path, ("pdf",)).creators == ["Acme"]
    monkeypatch.setattr("efw.objects.readers.pdf._UNPACKED_BYTES", 100_000)
    assert (read_clues(path, ("pdf",)).creators, settings.get_qpdf_limits()) == ([], before)


@pytest.mark.parametrize(
    ("mailer", "creator"), [(b"=?utf-7?q?+2AA-?= 1", "? 1"), (b"=?a\0?q?Acme?= 1", "Acme 1")], ids=["half", "nul"]
)
def test_an_odd_encoding_gives_text_that_can_be_written(write, mailer, creator):
    assert read_clues(write("a", b"X-Mailer: %s\n\n" % mailer), ("mail",)).creators == [creator]


@pytest.mark.parametrize(
    ("reader", "content"),
    [("exif", b"II*\0\xff\0\0\0"), ("exif", b"II+\0" + b"\xff" * 12), ("png", bytes(12) + b"tIME")],
)
def test_a_warning_speaks_of_the_file_and_not_of_python(write, reader, content):
    assert read_clues(write("a", content), (reader,)).warnings == DAMAGED
