"""The evidence in databases, statistical data, family trees, mind maps and mail."""

import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import efw
from efw.objects.readers import read_clues
from tests import acme
from tests import documents as d

# The bytes of the date in the header of a database that was created on 2004-06-05.
CREATED = bytes.fromhex("AE3D55E99DA18266")
SAS = bytes(12) + bytes.fromhex("C2EA8160B31411CFBD92080009C7318C181F1011")


def access(version):
    return (b"\0\1\0\0Standard ACE DB\0" + bytes([version])).ljust(0x72, b"\0") + CREATED + bytes(4000)


def message(version):
    saved = struct.pack("<IIQ", 0x30080040, 0, 128_600_000_000_000_000)
    return {
        "__properties_version1.0": bytes(32) + saved,
        "__nameid_version1.0/__substg1.0_00030102": struct.pack("<IHHIHH", 0x8503, 6, 0, 0x8554, 6, 11),
        "__substg1.0_800B001F": version.encode("utf-16-le"),
    }


def mail(mailer):
    return f"From: a@example.org\nDate: 4 Mar 2003 10:00 +0000\nX-Mailer: {mailer}\n\nHello\n".encode()


# By file name: its content, and the date and first application that it must give.
SOURCES = {
    "ace-14.accdb": (access(3), None, "access-2010"),
    "a.sav": (
        b"$FL2" + b"@(#) SPSS DATA FILE MS Windows Release 11.0 spssio32.dll".ljust(60) + bytes(28) + b"05 Dec 02",
        *("2002-12-05", "spss-11"),
    ),
    "a.sd2": (b"SAS     6.12.00 WIN".ljust(32) + bytes(200), None, "sas-6"),
    "a.sas7bdat": (SAS.ljust(216, b"\0") + b"9.0202M2XP_PRO" + bytes(800), None, "sas-9.2"),
    "a.dta": (
        b"<stata_dta><header><release>117</release><byteorder>LSF</byteorder><timestamp>\x1117 Dec 2018 14:53",
        *("2018-12-17", "stata-13"),
    ),
    "a.sta": (b"CSS s\xd9\xff\xff" + bytes(99), None, "statistica-4"),
    "a.ged": (
        b"0 HEAD\r\n1 SOUR PAF\r\n2 NAME Personal Ancestral File\r\n2 VERS 5.2.18.0\r\n1 DATE 3 AUG 1999\r\n"
        b"1 GEDC\r\n2 VERS 5.5\r\n0 TRLR\r\n",
        *("1999-08-03", "personal-ancestral-file-5"),
    ),
    "free.mm": (b'<map version="0.8.1">\n<node TEXT="A"/></map>', None, "freemind-0.8"),
    "plane.mm": (b'<map version="freeplane 1.3.0">\n<node TEXT="A"/></map>', None, "freeplane"),
    "pegasus.eml": (mail("Pegasus Mail for Win32 (v3.12a)"), "2003-03-04", "pegasus-mail-for-windows"),
    "apple.eml": (mail("Apple Mail (2.552)"), "2003-03-04", "apple-mail-1"),
    "notes.eml": (mail("Lotus Notes Release 5.0.8  June 18, 2001"), "2003-03-04", "lotus-notes-5"),
}


@pytest.mark.parametrize("name", SOURCES)
def test_the_header_names_the_program(write, name):
    content, *expected = SOURCES[name]
    plan = efw.plan(write(name, content))
    assert [plan.evidence.date and plan.evidence.date.value, plan.pathways[0].application.id] == expected
    assert not plan.warnings


def test_a_database_has_a_date_from_jet_4_on(write):
    assert [day for _, day in read_clues(write("a.mdb", access(1)), ("jet",)).dates] == ["2004-06-05"]
    assert not read_clues(write("b.mdb", access(0)), ("jet",)).dates


def test_an_outlook_message_tells_its_version_and_day(write, monkeypatch):
    # The compound files that the tests build have no storages, so the streams are handed in.
    monkeypatch.setattr("efw.objects.readers.compound.Compound.read", lambda _, name: message("12.0").get(name, b""))
    clues = read_clues(write("a.msg", d.workbook()), ("msg",), acme.loaded().formats["outlook-msg"].clues)
    assert (clues.inferred, clues.dates[0][1]) == (["Microsoft Outlook 12.0"], "2008-07-08")


def test_the_length_before_an_apple_message_is_passed_over(write):
    assert read_clues(write("1.emlx", b"701    \n" + mail("Mutt 1.4")), ("mail",)).creators == ["Mutt 1.4"]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(["jet", "msg"]), st.integers(0, 1600), st.binary(max_size=64), st.booleans())
def test_damage_gives_at_most_a_warning(tmp_path_factory, reader, place, noise, cut):
    whole = access(1) if reader == "jet" else d.compound_file({"__properties_version1.0": bytes(48)})
    place %= 128 if reader == "jet" else len(whole)
    path = tmp_path_factory.getbasetemp() / "damaged-data"
    path.write_bytes(whole[:place] + noise + (b"" if cut else whole[place + len(noise) :]))
    clues = read_clues(path, (reader,))
    assert len(clues.warnings) <= (reader == "msg")
    assert len(clues.dates) <= 3
