"""Who wrote a drawing, a picture or a publication."""

import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL.PngImagePlugin import PngInfo

import efw
from efw.objects.readers import read_clues
from tests import documents as d

TRUSTED = "Autodesk DWG.  This file is a Trusted DWG last saved by an Autodesk application."
PRODUCT = '<ProductInformation name =\\"AutoCAD\\" build_version=\\"D.55.0.0\\" registry_version=\\"18.1\\"/>'
LIBRARY = '<ProductInformation name ="Teigha" CompanyName = "Open Design Alliance" registry_version="4.3"/>'
JULIAN_2011_02_03 = struct.pack("<I", 2455596)


def dwg(version: str, writer: int, app_info: str = "", *, has_address: bool = True) -> bytes:
    header = bytearray(version.encode().ljust(512, b"\0"))
    header[12], header[17] = 1, writer
    if not app_info:
        header[97:100], header[168:172] = b"\xff\x77\x01", JULIAN_2011_02_03
        return bytes(header)
    struct.pack_into("<I8xI", header, 0x20, 512, 640 * has_address)
    empty = b"\1\0\0" if version == "AC1018" else b"\1\0\0\0"
    summary = (empty * 8 + bytes(16) + JULIAN_2011_02_03).ljust(128, b"\0")
    return bytes(header) + summary + f"AppInfoDataList\0{app_info}".encode("utf-16-le")


def with_resource(picture: bytes, reader: str) -> bytes:
    names = b"".join(struct.pack(">I", len(name)) + name.encode("utf-16-be") for name in ("Adobe Photoshop", reader))
    segment = b"Photoshop 3.0\x008BIM\x04\x21\0\0" + struct.pack(">IIB", len(names) + 5, 1, 1) + names
    return picture[:20] + b"\xff\xed" + struct.pack(">H", len(segment) + 2) + segment + picture[20:]


def corel(product: str, version: int, *others: str) -> bytes:
    metadata = f"<ProductName>{product}</ProductName><AppVersion>{version}</AppVersion>"
    padding = {f"metadata/thumbnails/page{number}.bmp": "" for number in range(20)}
    return d.zipped(
        padding | dict.fromkeys(["content/riffData.cdr", *others], "") | {"metadata/metadata.xml": metadata}
    )


COMMENT = PngInfo()
COMMENT.add_text("Comment", "Created with The GIMP")
SWAPPED = bytes(byte >> 4 | (byte & 15) << 4 for byte in b"_MO_VERSION_9000/Biography")
INDESIGN = bytes.fromhex("0606edf5d81d46e5bd31efe7fe74b71d") + b"DOCUMENT"
EPS = b"%!PS-Adobe-3.0 EPSF-3.0\n%%Creator: Adobe Illustrator(R) 8.0\n%%AI8_CreatorVersion: 13.0.2\n"
ELEMENTS = "photoshop-elements-2"
WRITERS = {
    "product.dwg": (dwg("AC1018", 29, PRODUCT), "autocad-2011"),
    "unaddressed.dwg": (dwg("AC1018", 29, PRODUCT, has_address=False), "autocad-2011"),
    "build.dwg": (dwg("AC1021", 31, f"20.1.49.0.0\0{TRUSTED}"), "autocad-2016"),
    "byte.dwg": (dwg("AC1015", 29), "autocad-2011"),
    "early.dwg": (dwg("AC1003", 0), "autocad-2.6"),
    "a.sldprt": (d.compound_file({"_MO_VERSION_2800": b"\0"}), "solidworks-2005"),
    "x4.cdr": (corel("CorelDRAW X6", 1400), "coreldraw-x6"),
    "x5.cdr": (corel("CorelDRAW 2022", 2440, "color/color.xml"), "coreldraw-2023"),
    "a.eps": (EPS, "illustrator-cs3"),
    "intel.indd": (INDESIGN + b"\1\x70\x0f\0\0" + struct.pack("<II", 7, 5) + bytes(64), "indesign-cs5.5"),
    "motorola.indd": (INDESIGN + b"\2\0\0\x0f\x70" + struct.pack(">II", 4, 0) + bytes(64), "indesign-cs2"),
    "a.jpg": (with_resource(d.picture("JPEG"), "Adobe Photoshop CS2"), "photoshop-cs2"),
    "late.tif": (d.picture("TIFF", tiffinfo={305: "Adobe Photoshop Elements 2.0", 306: "2021:02:03"}), ELEMENTS),
    "a.xcf": (b"gimp xcf v011\0" + bytes(64), "gimp-2.10"),
    "a.cnv": (b"\2\0\0\x80" + bytes(21) + b"CANVAS6\0\1" + bytes(5) + b"\x08" + bytes(999) + b"%SI-0200", "canvas-8"),
}


@pytest.mark.parametrize("name", WRITERS)
def test_the_writer_comes_first(write, name):
    content, application = WRITERS[name]
    plan = efw.plan(write(name, content))
    assert (plan.pathways[0].application.id, plan.warnings) == (application, [])


@pytest.mark.parametrize("version", ["AC1018", "AC1032"])
def test_a_drawing_of_another_makers_library_does_not_name_autocad(write, version):
    plan = efw.plan(path := write("a.dwg", dwg(version, 33, LIBRARY)))
    assert plan.evidence.creators == plan.evidence.inferred == ("Teigha 4.3", "AutoCAD 2018 or later")
    assert read_clues(path, ("dwg",)).dates[0][1] == "2011-02-03"
    first = plan.pathways[0]
    assert (first.application.name, first.confidence != "certain") == ("AutoCAD", True)


def test_a_later_solidworks_file_has_its_names_swapped(write):
    assert read_clues(write("a", bytes(9) + SWAPPED), ("solidworks",)).fields == {"version": "9000"}


@pytest.mark.parametrize(
    ("software", "is_program"),
    [("Ver.1.00", False), ("10.0.2", False), ("Snap A2 1.12", False), ("GIMP 2.6.3", True), ("paint.net 4.0", True)],
)
def test_a_cameras_firmware_is_no_creator(write, software, is_program):
    path = write("a.tif", d.picture("TIFF", tiffinfo={271: "Acme", 272: "Snap A2", 305: software}))
    assert read_clues(path, ("exif",)).creators == [software] * is_program


def test_a_comment_may_sign_a_png(write):
    assert read_clues(write("a.png", d.picture("PNG", pnginfo=COMMENT)), ("png",)).creators == ["GIMP"]


@pytest.mark.parametrize("name", ["product.dwg", "byte.dwg", "a.sldprt", "a.jpg"])
def test_no_damage_stops_a_reader(tmp_path, name):
    content, path = WRITERS[name][0], tmp_path / name
    places = st.integers(0, len(content) - 1)

    @given(st.lists(st.tuples(places, st.binary(max_size=4) | st.just(b"\xff" * 4))), places, st.binary())
    def damaged(changes, cut, noise):
        data = bytearray(content)
        for at, replacement in changes:
            data[at : at + len(replacement)] = replacement
        path.write_bytes(data if cut % 4 else data[:cut] + noise)
        for reader in "dwg", "solidworks", "exif":
            clues = read_clues(path, (reader,))
            assert len(clues.warnings) <= 1
            assert all(len(text) <= 200 for text in clues.creators)

    damaged()
