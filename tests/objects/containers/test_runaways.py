"""Containers that ask for much memory or time, or that lead a parser astray. Each is made here, byte by byte."""

import bz2
import io
import os
import struct
import tarfile
import tracemalloc
import zipfile
from contextlib import closing
from itertools import count
from pathlib import Path

import machfs
import pytest
import pytsk3

from efw.errors import EfwError
from efw.objects.containers import mail
from efw.objects.containers.container import Container, unpacking
from efw.objects.containers.disks import cd, helper, sleuth_kit, wrappers
from efw.objects.containers.disks.hfs import hfs_files
from efw.objects.containers.disks.sectors import File, Findings, Fork, Sectors, in_memory
from efw.objects.containers.limits import Budget
from efw.objects.containers.reader import DamageError
from efw.objects.containers.reduce import unreduce
from efw.objects.members import file_member
from efw.parsing.packed import MAX_HEADER_BYTES, entries_in_zip
from efw.survey import extraction
from tests import containers as c
from tests.acme import loaded

MIB = 1024**2


def read(reader, data=None, most=None):
    """The start of each member or its error, the container's error, and the most memory that this took."""
    if data is not None:
        Path("a").write_bytes(data)
    member, catalogue = file_member(Path("a")), loaded()
    tracemalloc.start()
    try:
        with unpacking(catalogue) as session, closing(Container(member, [reader], session, Budget(MIB, most))) as found:
            copies = found.fetch(found.items, found.work)
            peak = tracemalloc.get_traced_memory()[1]
            said = [each.message if isinstance(each, EfwError) else each.path.read_bytes()[:999] for each in copies]
            return dict(zip((item.name for item in found.items), said, strict=True)), str(found.error), peak
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("method", [zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_a_zips_member_is_unpacked_no_further_than_it_says(method):
    with zipfile.ZipFile("a", "w", method) as archive:
        archive.writestr("sound", c.NOTE)
        archive.writestr("lying", bytes(20 * MIB))
        archive.filelist[1].file_size = 100
    members, _, peak = read("zip")
    assert members["sound"] == c.NOTE[:999] and "Bad CRC" in members["lying"]
    assert peak < 16 * MIB


def test_a_zips_entries_are_counted_whatever_it_states():
    with zipfile.ZipFile("a", "w") as archive:
        for number in range(300):
            archive.writestr(str(number), "")
    whole = Path("a").read_bytes()
    Path("a").write_bytes(whole[:-14] + b"\1\0\1\0" + whole[-10:])
    assert entries_in_zip(Path("a"), 1000) == 300


def header(name, kind=tarfile.REGTYPE, size=0, **extended):
    info = tarfile.TarInfo(name)
    info.type, info.size, info.pax_headers = kind, size, extended
    return info.tobuf(tarfile.PAX_FORMAT if extended else tarfile.GNU_FORMAT)


@pytest.mark.parametrize(
    ("rest", "cause"),
    [
        (header("b", b"L", MAX_HEADER_BYTES + 1), "which is the limit"),
        (header("b", b"Z", -512), "negative size"),
        (header("b", size=-512), "negative size"),
        (header("b", tarfile.DIRTYPE) * 21, "too-many-files"),
    ],
    ids=["long-name", "circle", "negative", "folders"],
)
def test_a_tar_that_would_never_end(rest, cause):
    members, error, _ = read("tar", bz2.compress(header("first") + rest + bytes(1024)), most=20)
    assert list(members) == ["first"] and cause in error


def test_what_is_no_tar_is_said_in_one_line():
    assert "cannot be read: its first header is damaged, or it is no tar." in read("tar", c.NOTE)[1]


@pytest.mark.parametrize("time", ["nan", "inf", "-1e30"])
def test_a_time_in_a_tar_that_is_none(time):
    Path("a").write_bytes(header("first", mtime=time) + bytes(1024))
    with unpacking(loaded()) as session, closing(Container(file_member(Path("a")), ["tar"], session, Budget(0))) as tar:
        assert tar.items[0].modified == 0


@pytest.mark.parametrize("reader", ["macbinary", "applesingle"])
def test_a_macintosh_wrapper_is_not_held_in_memory(reader):
    members, _, peak = read(reader, getattr(c, reader)(b"large", c.NOTE + bytes(16 * MIB), b"fork"))
    assert members == {"large": c.NOTE[:999]} and peak < 8 * MIB


def test_a_stray_character_in_binhex_is_passed_over():
    whole = b'(This file must be converted with BinHex 4.0)\n:"(4PFh3!9%9B9(4dH(3!N!F%!*!%[Ed!!!!:'
    assert read("binhex", whole.replace(b"9%9", b"9~%9"))[:2] == read("binhex", whole)[:2]


def test_reduce_with_a_follower_that_is_not_there():
    with pytest.raises(DamageError):
        unreduce(c.bits([(0, 6)] * 255 + [(1, 6), (65, 8), (0, 1), (1, 1), (0, 8)]), 1, 5)


def mixed(*parts):
    return b"Content-Type: multipart/mixed; boundary=a\n\n--a\n" + b"\n--a\n".join(parts) + b"\n--a--\n"


@pytest.mark.parametrize(
    "parameter",
    [b"charset=\0", b"charset=idna", b"charset*=a'b'c", b"name*=\0''a", b"name*=a; name*0=b", b";" * 10**6],
    ids=lambda value: value[:20],
)
def test_an_odd_header_costs_no_attachment(parameter):
    parts = b"Content-Type: image/gif; %s\n\n\xe9" % parameter, b"Content-Type: text/plain; name=last\n\nwords"
    assert list(read("mime", mixed(*parts))[0].values()) == [b"\xe9", b"words"]


def test_an_attached_message_keeps_its_bytes():
    inner = b"Subject:  caf\xe9\r\nContent-Type: multipart/mixed; boundary=absent\r\n\r\ncaf\xe9"
    assert read("mime", mixed(b"Content-Type: message/rfc822\n\n" + inner))[0] == {"attachment-1.eml": inner}


def test_a_message_of_too_many_parts_lines_or_levels(monkeypatch):
    assert "too-many-files" in read("mime", mixed(*[b"\nwords"] * 21), most=20)[1]
    levels = b"".join(
        b"Content-Type: multipart/mixed; boundary=%d\n\n--%d\n" % (n, n) for n in range(mail.MAX_DEPTH + 1)
    )
    assert "32 deep" in read("mime", levels)[1]
    monkeypatch.setattr(mail, "MAX_LINES", 100)
    assert "100 lines" in read("mime", b"\r" * 101)[1]


def track(cylinder, head=0):
    """255 sectors of 8 KiB, each of which is one byte over and over."""
    return bytes([0, cylinder, head, 255, 6, *range(255)]) + b"\2x" * 255


@pytest.mark.parametrize(
    ("reader", "data", "cause"),
    [
        ("imagedisk", b"IMD \x1a" + track(255) + track(255, 1), "limit for a floppy"),
        ("imagedisk", b"IMD \x1a" + b"".join(map(track, range(99))), "limit for a floppy"),
        ("imagedisk", b"IMD 1.18", "no tracks"),
        ("msa", b"\x0e\x0f\xff\xff" + bytes(6) + b"\0\4\xe5x\xff\xff", "header is damaged"),
        ("msa", b"\x0e\x0f\0\x7f" + bytes(6) + (b"\x10\0" + b"\xe5x\xff\xff" * 1024) * 300, "limit for a floppy"),
        ("cue", b'FILE "a" BINARY\n' + b"TRACK 1 MODE1/2352 " * 50_000, "no track of data"),
        ("cue", b'FILE "a" BINARY\nTRACK 1 MODE1/0\nINDEX 01 00:00:00', "no track of data"),
    ],
    ids=lambda value: value if isinstance(value, str) else len(value),
)
def test_a_wrapper_that_is_no_disk(reader, data, cause):
    with pytest.raises(ValueError, match=cause):
        wrappers.WRAPPERS[reader](io.BytesIO(data), "a", None, Findings())


@pytest.mark.parametrize("empty", [False, True])
def test_an_hfs_catalogue_that_leads_in_a_circle(empty):
    volume = machfs.Volume()
    for number in range(20):
        volume[f"file {number:02}"] = machfs.File()
    disk = bytearray(volume.write(800 * 1024, desktopdb=False))
    assert len(list(hfs_files(in_memory(disk), findings := Findings()))) == 20 and not findings.news()
    node = next(at for at in range(0, len(disk), 512) if disk[at + 8] == 0xFF and b"file 10" in disk[at : at + 512])
    disk[node : node + 4] = (int.from_bytes(disk[node : node + 4]) - 1).to_bytes(4)
    disk[node + 11] *= not empty
    assert 5 < len(list(hfs_files(in_memory(disk), findings))) < 20
    assert findings.news() == ["The HFS catalogue may lack files: it is damaged."]


@pytest.mark.parametrize("size", [0, 2**20])
def test_a_cd_whose_table_of_folders_is_empty_or_past_its_end(size, tmp_path):
    disc, reads = bytearray(c.make("plain.iso", tmp_path).read_bytes()), count()
    disc[32900:32920] = size.to_bytes(4, "little") + size.to_bytes(4) + b"\0\1\0\0" + bytes(4) + b"\0\0\1\0"

    def source(offset, length):
        next(reads)
        return bytes(disc[offset : offset + length])

    with pytest.raises(ValueError, match="damaged"):
        sleuth_kit.files(Sectors(len(disc), source), pytsk3.TSK_FS_TYPE_ISO9660, b"", Findings())
    assert next(reads) < 10_000


def test_a_cd_whose_folder_claims_gigabytes(tmp_path):
    disc, large = bytearray(c.make("plain.iso", tmp_path).read_bytes()), 2**30
    disc[32848:32856] = disc[32934:32942] = large.to_bytes(4, "little") + large.to_bytes(4)
    cd.cd_files(in_memory(disc), findings := Findings())
    assert "a folder is larger than the disc" in findings.news()[0]


def test_many_names_alike_are_told_apart_in_one_pass(monkeypatch):
    tries, taken, numbers = count(), {}, {}
    monkeypatch.setattr(extraction, "folded", lambda name: (next(tries), name.lower())[1])
    names = [extraction._free(parts, taken, numbers) for parts in [["a"], *[["A", "b.txt"]] * 300]]
    assert names[:3] + names[-1:] == ["a", "A (2)/b.txt", "A (2)/b (2).txt", "A (2)/b (300).txt"]
    assert next(tries) < 3000


def test_the_files_before_a_fault_on_a_disk_are_kept():
    def files():
        yield File("first", Fork(0, bytes))
        struct.unpack("I", b"")

    disk = helper._Disk(None, "disk", "a", os.open(os.devnull, os.O_RDONLY))
    with disk.stack:
        disk.unlisted = files()
        assert [row[0] for row in disk.listing()["files"]] == ["first"]
        with pytest.raises(struct.error) as raised:
            disk.listing()
    assert helper.cause_of(raised.value) == "it is damaged, or cut short"
