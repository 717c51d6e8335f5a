"""Which program and version wrote an office document."""

import plistlib
import struct
import sys
import zipfile

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

import efw
from efw.objects.evidence import clues_of
from efw.objects.readers import read_clues
from tests import acme
from tests import documents as d

WINDOWS, MAC, OPEN_OFFICE = (5, 1, 2), (3, 10, 1), (1, 0, 2)
PAGES_09 = (
    '<?xml version="1.0"?>\n<sl:document xmlns:sl="http://developer.apple.com/namespaces/sl" sl:version="92008102400">'
)
WORD_XML = '<?xml version="1.0"?><w:wordDocument><o:Version>11.5606</o:Version></w:wordDocument>'
FLAT_TEXT = """<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.text">
<meta:generator>LibreOffice/6.4</meta:generator></office:document>"""
BINDER = d.property_set({18: ""}, WINDOWS)


def binary(main, head, name="", version=0, system=WINDOWS):
    return d.compound_file(
        {
            main: head,
            "\x05SummaryInformation": d.property_set({18: name}, system),
            "\x05DocumentSummaryInformation": d.property_set({23: version << 16}, system),
        }
    )


def word(product, *summary, pairs=0x5D, flags=0x1200, layout=193):
    head = struct.pack("<HHH4xH", 0xA5EC, layout, product, flags).ljust(152, b"\0") + struct.pack("<H", pairs)
    return binary("WordDocument", head, *summary)


def excel(last_saved, *summary, then=b""):
    return binary("Workbook", struct.pack("<6HIBB2x", 0x809, 16, 0x600, 5, 1, 1997, 0, 6, last_saved) + then, *summary)


def rtf(number, words=r"\ansi\ansicpg1252", counts=r"{\nofwords1}"):
    return rf"{{\rtf1{words}{{\info{counts}{{\vern{number}}}}}Hello}}".encode()


def iwork(kind, build, *others):
    history = plistlib.dumps(["Template: White", "M1.0-1", build])
    members = {"Index/Document.iwa": b"\0\x20\0\0\x40\x10\x30\x08\x01\x12\x2c\x08" + kind, "Index/Metadata.iwa": b""}
    return d.zipped(members | dict.fromkeys(others, b"") | {"Metadata/BuildVersionHistory.plist": history})


# By file name: its content, its first application, and whether that is only inferred.
FILES = {
    "blank.ppt": (binary("PowerPoint Document", b"", "", 8), "powerpoint-97", False),
    "converted.ppt": (binary("PowerPoint Document", b"", "Microsoft PowerPoint 4.0", 10), "powerpoint-2002", False),
    "mac.ppt": (binary("PowerPoint Document", b"", "Microsoft PowerPoint", 14, MAC), "powerpoint-mac-2011", False),
    "2003.doc": (word(0x6027, "Microsoft Office Word", 11, pairs=0xA4), "word-2003", False),
    "stale.doc": (word(0xC011, "Microsoft Word 9.0", 9, pairs=0xB7), "word-2010", True),
    "bare.doc": (word(0x47), "word-97", True),
    "bare-16.doc": (word(0x47, pairs=0xB7), "word-2016", True),
    "mac.doc": (word(0x4089, "Microsoft Word 10.1", 10, MAC), "word-mac-x", False),
    "from-mac.xls": (excel(6, "Microsoft Macintosh Excel", 14), "excel-2010", False),
    "from-library.xls": (excel(3, "Apache POI", 11), "excel-2003", False),
    "rewritten.xls": (excel(0, "Microsoft Excel", 11), "excel-97", True),
    "2010.rtf": (rtf(49275, r"\ansi\mmathPr"), "word-2010", False),
    "2011.rtf": (rtf(49409, r"\ansi\mmathPr"), "word-mac-2011", False),
    "6.rtf": (rtf(49203, r"\ansi"), "word-6.0", False),
    "97.rtf": (rtf(89), "word-97", False),
    "cocoa.rtf": (rb"{\rtf1\ansi\cocoartf1347\cocoasubrtf570 Hello}", "textedit-1.10", True),
    "a.pages": (iwork(b"\x90\x4e", "M5.5.3-2152-2"), "pages-5", False),
    "a.numbers": (iwork(b"\x01", "M10.1-6913-2"), "numbers-10", False),
    "a.key": (iwork(b"\x01", "T2.6.1 (2180)", "Index/Slide-2.iwa"), "keynote-6", True),
    "09.pages": (d.zipped({"index.xml": PAGES_09, "buildVersionHistory.plist": ""}), "pages-09", True),
    "a.wpd": (b"\xffWPC\x10\0\0\0\x01\x0a\x02\x01".ljust(64, b"\0"), "wordperfect-windows-6.1", True),
    "2003.xml": (WORD_XML, "word-2003", True),
    "a.fodt": (FLAT_TEXT, "libreoffice-6", False),
    "a.obd": (d.compound_file({"Binder": b"", "\x05SummaryInformation": BINDER}), "binder-95", True),
    "a.mod": (bytes.fromhex("0CEC000008AB0800").ljust(64, b"\0"), "multiplan-2", True),
}


@pytest.mark.parametrize("name", FILES)
def test_the_last_writer(write, name):
    content, application, inferred = FILES[name]
    plan = efw.plan(write(name, content))
    assert plan.pathways[0].application.id == application
    assert (plan.evidence.creators[0] in plan.evidence.inferred) == inferred
    assert not plan.warnings


@pytest.mark.parametrize("name", ["2003.doc", "from-mac.xls", "2011.rtf", "a.docx"])
def test_office_files_need_no_slow_import(write, monkeypatch, name):
    monkeypatch.setitem(sys.modules, "regex", None)
    monkeypatch.setitem(sys.modules, "olefile", None)
    plan = efw.plan(write(name, FILES[name][0] if name in FILES else d.docx()))
    assert (len(plan.evidence.creators), plan.warnings) == (1, [])


def test_open_office_is_told_by_its_marks(write):
    plan = efw.plan(write("a.doc", word(0x204D, "", 0, OPEN_OFFICE)), date="2012-06")
    assert (plan.evidence.creator, plan.pathways[0].application.id) == (
        "OpenOffice.org or LibreOffice",
        "libreoffice-3",
    )


def test_the_named_program_comes_before_the_usual_one_of_the_day(write):
    content = d.docx("LibreOffice/6.3.0.4$MacOSX_X86_64", saved="2017-01-01T10:00:00Z")
    assert efw.plan(write("a.docx", content)).pathways[0].application.id == "libreoffice-6"


def test_a_library_that_signs_a_workbook_is_named(write):
    content = excel(0, "Microsoft Excel", 8, then=b"\x5c\0\x70\0Java Excel API v2.6.12  ")
    assert efw.plan(write("a.xls", content)).evidence.creators == ("Java Excel API 2.6.12",)


@pytest.mark.parametrize(("packer", "year", "inferred"), [(45, 1980, False), (20, 1980, True), (45, 2015, True)])
def test_the_name_of_office_is_doubted_in_a_package_that_another_program_packed(write, packer, year, inferred):
    with zipfile.ZipFile(path := write("a.docx", d.docx()), "a") as package:
        entry = zipfile.ZipInfo("word/styles.xml", (year, 1, 1, 0, 0, 0))
        entry.create_version = packer
        package.writestr(entry, "<w:styles/>")
    assert efw.plan(path).evidence.inferred == ("Microsoft Office Word 14.0",) * inferred


def test_rtf_that_is_not_from_word(write):
    plan = efw.plan(write("a.rtf", rtf(3200, words=" ", counts="")))
    assert (plan.pathways[0].format.id, plan.evidence.creators) == ("rtf", ())


@pytest.mark.parametrize(("name", "expected"), [("docx", "word"), ("xlsx", "excel"), ("pptx", "powerpoint")])
def test_an_encrypted_package_goes_by_its_extension_and_cipher(write, name, expected):
    cipher = (
        b'\4\0\4\0@\0\0\0<encryption xmlns="http://schemas.microsoft.com/office/2006/encryption" hashAlgorithm="SHA1"'
    )
    plan = efw.plan(write(f"a.{name}", d.compound_file({"EncryptionInfo": cipher, "EncryptedPackage": b""})))
    assert plan.pathways[0].application.id == f"{expected}-2010"


@pytest.mark.parametrize("content", [word(0x47, flags=0x1300), excel(3, then=b"\x2f\0\6\0")], ids=["word", "excel"])
def test_an_encrypted_binary_file_gives_a_warning(write, content):
    assert read_clues(write("a", content), ("office",)).warnings == ["The file is encrypted, and needs a password."]


@pytest.fixture(scope="module")
def formats():
    return acme.loaded().formats


def read_as(formats, format, path):
    return read_clues(path, formats[format].readers, clues_of(formats[format], formats))


WORDINGS = [
    ("word-97", word(0x6027, "Microsoft Office Word", 11), "Microsoft Office Word 11.0", False),
    ("word-97", word(0xC011, "Microsoft Office Word", 14, MAC), "Microsoft Macintosh Word 14.0", False),
    ("word-97", word(0x6027, "Microsoft Office Word", 12), "Microsoft Word 11.0", True),
    ("word-6", word(0xE000, "Microsoft Word for Windows 95", layout=104), "Microsoft Word 7.0", False),
    ("excel-5", binary("Book", struct.pack("<6H", 0x809, 8, 0x500, 5, 1, 1993)), "Microsoft Excel 5.0", True),
    ("excel-97", excel(2, "Microsoft Excel", 11, MAC), "Microsoft Excel 11.0", False),
    ("visio-2000", binary("VisioDocument", b"", "", 10), "Microsoft Visio 10.0", False),
    ("visio-2000", binary("Contents", b"", "Acme Draw", 3), "Acme Draw 3.0", False),
    ("rtf", rb"{\rtf1{\*\generator Riched20 10.0;}}", "Riched20 10.0", True),
    ("rtf", rb"{\rtf1{\*\generator Acme 2;}\ansicpg1252{\nofwords1}{\vern89}}", "Acme 2", False),
    ("rtf", rtf(16431, r"\ansi"), "Microsoft Word 2.0", True),
    ("iwork-2013", iwork(b"\x01", "other"), "Numbers", True),
]


@pytest.mark.parametrize(("format", "content", "creator", "inferred"), WORDINGS, ids=range(len(WORDINGS)))
def test_the_record_words_what_the_reader_finds(write, formats, format, content, creator, inferred):
    clues = read_as(formats, format, write("a", content))
    assert (clues.creators, clues.inferred, clues.warnings) == ([creator], [creator] * inferred, [])


@pytest.mark.parametrize(
    ("reader", "content", "creator"),
    [
        ("office", word(0xC011, "Acme Writer", 9), "Acme Writer 9.0"),
        ("ooxml", d.docx("Acme Writer"), "Acme Writer 14.0"),
        ("rtf", rb"{\rtf1{\*\generator Acme 2;}}", "Acme 2"),
    ],
    ids=["office", "ooxml", "rtf"],
)
def test_without_clues_a_reader_gives_what_the_file_states(write, reader, content, creator):
    assert read_clues(write("a", content), (reader,)).creators == [creator]


@pytest.mark.parametrize(
    ("name", "format"),
    [("2003.doc", "word-97"), ("from-mac.xls", "excel-97"), ("a.key", "iwork-2013"), ("2011.rtf", "rtf")],
)
def test_no_damage_stops_a_reader(tmp_path, formats, name, format):
    content, path = FILES[name][0], tmp_path / name
    places = st.integers(0, min(len(content), 1700) - 1)

    @seed(17)
    @given(st.lists(st.tuples(places, st.binary(min_size=1, max_size=8))), st.none() | places)
    def damaged(changes, cut):
        data = bytearray(content)
        for at, replacement in changes:
            data[at : at + len(replacement)] = replacement
        path.write_bytes(data[:cut])
        clues = read_as(formats, format, path)
        assert len(clues.creators) <= 2 and len(clues.warnings) <= 2
        assert set(clues.inferred) <= set(clues.creators)

    damaged()
