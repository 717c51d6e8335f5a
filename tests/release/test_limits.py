"""Just past each stated limit the real command refuses, within a cap on memory and time."""

import bz2
import gzip
import os
import struct
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

from efw.batch import containers, folders
from efw.catalogue import scan
from efw.conformance import embedded, operations, profiles, spans, structure, syntax, vocabulary
from efw.conformance.policy.model import MAX_RULES
from efw.objects import members
from efw.objects.containers import limits, macintosh, mail, reduce
from efw.parsing import document, packed
from efw.services import checksums
from efw.survey import inventories
from tests.containers import pkzip_1
from tests.tiffs import BYTE, LONG, Raw, image, tiff

CAP_SECONDS, CAP_MIB = 60, 500


def written(name, content, size=None):
    """With `size`, padded to it with a hole."""
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    if size:
        os.truncate(name, size)
    return name


def zipped(names, content=b""):
    with zipfile.ZipFile("a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            archive.writestr(name, content)
    return "a.zip"


def claiming(size):
    """A ZIP that says it holds so much, and is large enough for its ratio to pass."""
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.writestr("a", bytes(size // 400))
        archive.filelist[0].file_size = size
    return "a.zip"


def record(text, name="pathways/formats/a.yaml"):
    return "validate", written(f"own/{name}", text).partition("/")[0]


def policed(text):
    return "check", written("a.tif", pages(1)), "--policy", written("policy.yaml", text)


def pages(count, entry=(256, 3, 1, 1)):
    each = (struct.pack("<HHHIII", 1, *entry, (8 + 18 * n) * (n < count)) for n in range(1, count + 1))
    return b"II*\0\x08\0\0\0" + b"".join(each)


def nested(depth):
    return b"II*\0\x08\0\0\0" + b"".join(struct.pack("<HHHIII", 1, 330, 4, 1, 26 + 18 * n, 0) for n in range(depth + 1))


def aliases():
    lists = (f"a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else 'x'] * 9)}]\n" for n in range(12))
    return "".join(lists)


def deep(depth):
    return written("top/" + "d/" * (depth + 1) + "a.txt", "words").partition("/")[0]


def understating(count):
    """A ZIP whose directory has so many entries, and whose end says that it has one."""
    whole = Path(zipped("a")).read_bytes()
    start = whole.index(b"PK\1\2")
    entries = whole[start:-22] * count
    return written("a.zip", whole[:start] + entries + struct.pack("<4s4x2H2I2x", b"PK\5\6", 1, 1, len(entries), start))


def hiding(mebibytes):
    """A ZIP whose member says that it has a few kilobytes, and has so many zeros in one stream of bzip2."""
    packer = bz2.BZ2Compressor()
    data = b"".join(packer.compress(bytes(1024**2)) for _ in range(mebibytes)) + packer.flush()
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.writestr("a", data)
        archive.filelist[0].compress_type, archive.filelist[0].file_size = zipfile.ZIP_BZIP2, 9000
    return "a.zip"


def tarred(name, kind=tarfile.REGTYPE, size=0, count=1):
    info = tarfile.TarInfo(name)
    info.type, info.size = kind, size
    return written("a.tar.gz", gzip.compress(tarfile.TarInfo("first").tobuf() + info.tobuf() * count + bytes(1024), 6))


def reduced(size):
    whole = pkzip_1(2, b"a", b"words")
    at = whole.index(b"PK\1\2") + 24
    return written("a.zip", whole[:at] + size.to_bytes(4, "little") + whole[at + 4 :])


def tagged(size, *more, **changes):
    return "check", written("a.tif", tiff(image(**changes) + list(more)), size)


def crowded(count):
    """Pages that have so many entries together."""
    table = b"".join(struct.pack("<HHII", number, 3, 1, 1) for number in range(40_000, 60_000))
    size, last = len(table) + 6, count // 20_000 + 1
    each = (
        struct.pack("<H", 20_000) + table + struct.pack("<I", (8 + size * n) * (n < last)) for n in range(1, last + 1)
    )
    return "check", written("a.tif", b"II*\0\x08\0\0\0" + b"".join(each))


def scattered(count):
    return tagged(10 * count, t273=Raw(LONG, range(7 * count, 9 * count, 2)), t279=[1] * count)


def settings(text):
    written(Path(os.environ["EFW_HOME"], "settings.yaml"), text)
    return "plan", written("a.txt", "words")


def ancestors(count):
    for number in range(count + 1):
        record(
            f"name: P\nextends: [{f'p{number - 1}' if number else 'tiff-baseline'}]", f"specs/profiles/p{number}.yaml"
        )
    return "validate", "own"


def dependent(count):
    fields = (f"  f{n}: {{value: {f'f{n - 1}' if n else 'size'}, type: number}}\n" for n in range(count))
    return record("name: P\nfields:\n" + "".join(fields), "specs/profiles/p.yaml")


LETTER = "From: a@example.org\nDate: Mon, 05 Apr 1993 23:30:00 -0800\nMIME-Version: 1.0\nSubject: A\n"
CUE = 'FILE "a.bin" BINARY\n  TRACK 01 MODE1/2352\n    INDEX 01 00:00:00\n'
BINHEX = "(This file must be converted with BinHex 4.0)\n:"
LEVELS = "".join(f"Content-Type: multipart/mixed; boundary={n}\n\n--{n}\n" for n in range(mail.MAX_DEPTH + 1))
LONG_VALUE = structure.MAX_VALUE_BYTES + 1
LIMIT = '"limit"'
# What is tried: the arguments, the exit status, and the code.
CASES = {
    "record-size": (lambda: record("#" * (document.MAX_BYTES + 1)), 1, "too-large"),
    "record-nesting": (lambda: record("name: " + "[" * 33 + "]" * 33), 1, "too-deep"),
    "record-nesting-to-the-brim": (lambda: record("name: " + "[" * 500_000), 1, "too-deep"),
    "record-aliases": (lambda: record(aliases()), 1, "too-large"),
    "record-values": (lambda: record("extensions: [" + "a," * document.MAX_VALUES + "]"), 1, "too-large"),
    "catalogue-depth": (
        lambda: record("name: A", "pathways/formats/" + "d/" * (scan.MAX_FOLDER_DEPTH + 1) + "a.yaml"),
        2,
        "too-deep",
    ),
    "keep-size": (lambda: ("import", written("a.xml", "<a>", document.MAX_BYTES + 1)), 2, "too-large"),
    "playlist-size": (lambda: ("plan", written("a.m3u", "a.d64\n" * (document.MAX_BYTES // 6 + 1))), 2, "too-large"),
    "object-files": (lambda: ("plan", zipped(map(str, range(members.MAX_MEMBERS + 1)))), 2, "too-many-files"),
    "object-depth": (lambda: ("plan", deep(members.MAX_DEPTH)), 2, "too-deep"),
    "object-expansion": (lambda: ("plan", zipped("a", bytes(64 * 1024**2 + 1))), 2, "archive-too-large"),
    "object-size": (lambda: ("plan", claiming(members.MAX_UNPACKED_BYTES + 1)), 2, "archive-too-large"),
    "source-depth": (lambda: ("survey", deep(folders.MAX_DEPTH)), 0, "too-deep"),
    "source-expansion": (lambda: ("survey", zipped("a", bytes(64 * 1024**2 + 1))), 0, "archive-too-large"),
    "source-member": (lambda: ("survey", claiming(members.MAX_UNPACKED_BYTES + 1)), 0, "archive-too-large"),
    "report-size": (lambda: ("survey", written("a.csv", "URI,PUID\n", inventories.MAX_BYTES + 1)), 2, "too-large"),
    "manifest-size": (lambda: ("fixity", "--verify", written("SUMS", "", checksums.MAX_BYTES + 1)), 2, "too-large"),
    "tiff-directories": (lambda: ("check", written("a.tif", pages(structure.MAX_DIRECTORIES + 1))), 1, LIMIT),
    "tiff-nesting": (lambda: ("check", written("a.tif", nested(structure.MAX_NESTING + 1))), 1, LIMIT),
    "tiff-value": (lambda: ("check", written("a.tif", pages(1, (270, 2, LONG_VALUE, 26)), 26 + LONG_VALUE)), 1, LIMIT),
    "policy-rules": (lambda: policed("rules:\n" + "- ImageWidth > 1\n" * (MAX_RULES + 1)), 2, "too-large"),
    "expression-length": (lambda: policed("rules: ImageWidth > " + "1" * syntax.MAX_LENGTH), 2, "too-large"),
    "expression-nesting": (lambda: policed("rules: " + "(" * 33 + "ImageWidth > 1" + ")" * 33), 2, "too-deep"),
    "pattern-length": (lambda: policed(f"rules: name matches '{'a' * (operations.MAX_PATTERN + 1)}'"), 2, "too-large"),
    "zip-members": (lambda: ("ls", understating(10**6)), 2, "too-many-files"),
    "tar-header": (lambda: ("ls", tarred("a", b"L", packed.MAX_HEADER_BYTES + 1)), 0, "which is the limit"),
    "message-size": (lambda: ("ls", written("a.eml", LETTER, mail.MAX_MESSAGE_BYTES + 1)), 2, "limit for a message"),
}
SLOWER = {
    "zip-members-of-an-object": (lambda: ("plan", understating(10**6)), 2, "too-many-files"),
    "zip-hiding": (lambda: ("ls", hiding(CAP_MIB)), 0, "Bad CRC"),
    "zip-reduce": (lambda: ("ls", reduced(reduce.MAX_BYTES + 1)), 0, "limit for the method Reduce"),
    "tar-members": (lambda: ("plan", tarred("a", count=members.MAX_MEMBERS)), 2, "too-many-files"),
    "tar-folders": (lambda: ("ls", tarred("a", tarfile.DIRTYPE, count=2 * limits.GRACE_MEMBERS)), 2, "too-many-files"),
    "member-folders": (lambda: ("ls", zipped(["d/" * (limits.MAX_FOLDERS + 1) + "a"])), 0, "folders deep"),
    "mailbox-members": (lambda: ("ls", written("a.mbox", "From a\nTo: b\n\n" * 10**6)), 2, "too-many-files"),
    "message-lines": (lambda: ("ls", written("a.eml", LETTER + "\n" * mail.MAX_LINES)), 2, "limit for a message"),
    "message-depth": (lambda: ("ls", written("a.eml", LETTER + LEVELS)), 2, "which is the limit"),
    "binhex-size": (lambda: ("ls", written("a.hqx", BINHEX, macintosh.MAX_BINHEX_BYTES + 1)), 2, "limit for BinHex"),
    "source-members": (lambda: ("survey", understating(containers.MAX_MEMBERS + 1)), 0, "archive-too-large"),
    "bag-files": (lambda: ("fixity", "--verify", understating(containers.MAX_MEMBERS + 1)), 2, "archive-too-large"),
    "cue-size": (lambda: ("plan", written("a.cue", CUE, document.MAX_BYTES + 1)), 2, "too-large"),
    "settings-size": (lambda: settings("#" * (document.MAX_BYTES + 1)), 2, "too-large"),
    "policy-size": (lambda: policed("#" * (document.MAX_BYTES + 1)), 2, "too-large"),
    "profile-ancestors": (lambda: ancestors(profiles.MAX_ANCESTORS), 1, "too-deep"),
    "field-chain": (lambda: dependent(vocabulary.MAX_FIELD_DEPTH + 1), 1, "too-deep"),
    "tiff-entries": (lambda: crowded(structure.MAX_ENTRIES), 1, LIMIT),
    "tiff-numbers": (lambda: tagged(17 * 10**6, t258=Raw(BYTE, b"", structure.MAX_NUMBERS + 1, 999)), 1, LIMIT),
    "tiff-reading": (lambda: tagged(2**25, *[(40_000 + n, Raw(2, b"", 2**24, 999)) for n in range(21)]), 1, LIMIT),
    "tiff-pieces": (lambda: scattered(spans.MAX_SPANS + 9), 1, LIMIT),
    "tiff-xmp": (lambda: tagged(2**25, t700=Raw(BYTE, b"", embedded.MAX_XMP_BYTES + 1, 1000)), 0, "MiB that efw reads"),
}


# Peak memory is measured, its workers' included: siegfried's runtime reserves more than a cap would allow.
# A process starts with its parent's peak, so a small one stands between the command and pytest.
WATCH = f"""
import resource, subprocess, sys
print(subprocess.call(sys.argv[1:], timeout={CAP_SECONDS}), resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@pytest.mark.parametrize("case", [*CASES, *(pytest.param(name, marks=pytest.mark.long) for name in SLOWER)])
def test_past_the_limit(case, tmp_path, monkeypatch):
    make, status, code = (CASES | SLOWER)[case]
    monkeypatch.chdir(tmp_path)
    argv = [sys.executable, "-m", "efw", *make(), "--json"]
    done = subprocess.run(
        [sys.executable, "-c", WATCH, *argv], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    assert code in done.stdout, done.stdout[-2000:]
    ended, peak = map(int, done.stdout.split()[-2:])
    assert ended == status
    assert peak < CAP_MIB * 1024
