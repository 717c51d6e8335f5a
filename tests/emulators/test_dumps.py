"""Dumps under names that say nothing of their platform, or the wrong thing."""

import random

import pytest
from PIL import Image

from efw.emulation.machine.screen_reading import COLOUR_SHARE, colour_share
from scripts.probes import agi, atari, nintendo_64, probe_files, stories
from scripts.probes.machine_code import placed
from tests.conftest import ROOT

PROBES = {name.rpartition("/")[2]: content for name, content in probe_files().items()}
CARTRIDGES = {
    "atari.a26": "atari-2600",
    "atari-4k.a52": "atari-5200",
    "atari-8k.a52": "atari-5200",
    "atari-16k.a52": "atari-5200",
    "atari-32k.a52": "atari-5200",
    "atari-5200.car": "atari-5200",
    "atari.j64": "jaguar",
    "bandai.ws": "wonderswan",
    "bandai.wsc": "wonderswan",
    "c64.crt": "c64",
    "msx.rom": "msx",
    "nec.pce": "pc-engine",
    "nintendo.gb": "game-boy",
    "nintendo.gba": "game-boy-advance",
    "nintendo.nds": "nintendo-ds",
    "nintendo.nes": "nes",
    "nintendo.sfc": "snes",
    "nintendo.vb": "virtual-boy",
    "nintendo.z64": "nintendo-64",
    "sega.gen": "mega-drive",
    "sega.gg": "game-gear",
    "sega.sms": "master-system",
    "snk.ngc": "neo-geo-pocket",
}
DISKS = {
    "amiga.adf": "amiga",
    "atari.atr": "atari-8bit",
    "bbc.ssd": "bbc-micro",
    "cpc.dsk": "amstrad-cpc",
    "c64.d64": "c64",
}
MSX_BOOT = bytes.fromhex("ebfe90") + b"EFW     " + bytes.fromhex("0002020100027000a005f90300090002000000d0ed53")
# One wait for a scan line at a time, so that nothing but its size speaks for the 2600.
UNMARKED_2600 = atari.a26().replace(b"\x85\x02" * 3, b"\x85\x02\x86\x02\x84\x02")


def identified(efw, path):
    """The platform of the first pathway, and whether the format is a guess."""
    plan = efw("plan", path, "--json").json
    return plan["pathways"][0]["platform"]["id"], plan["object"]["formats"][0]["guess"]


def shown(efw, tmp_path, colour, *arguments):
    efw("open", *arguments, "--screenshot", "screen.png")
    return colour_share(Image.open(tmp_path / "screen.png"), colour) > COLOUR_SHARE


@pytest.mark.parametrize("probe", CARTRIDGES)
def test_a_cartridge_is_told_by_its_content(efw, write, probe):
    for name in ("dump.bin", "DUMP.ROM"):
        assert identified(efw, write(name, PROBES[probe])) == (CARTRIDGES[probe], False), name


@pytest.mark.parametrize(
    ("content", "platform"),
    [*((PROBES[probe], platform) for probe, platform in DISKS.items()), (placed(737280, {0: MSX_BOOT}), "msx")],
    ids=[*DISKS, "msx.dsk"],
)
def test_a_disk_is_told_by_its_content(efw, write, content, platform):
    for name in ("disk.img", "DISK.DSK"):
        assert identified(efw, write(name, content)) == (platform, False), name


@pytest.mark.parametrize(
    ("name", "content", "platform"),
    [
        ("sonic.md", PROBES["sega.gen"], "mega-drive"),
        ("main.exe", PROBES["sony.psx"], "playstation"),
        ("disk.g64", placed(333744, {0: b"GCR-1541\0\x54\xf8\x1e"}), "c64"),
        ("game.mx2", PROBES["msx.mx2"], "msx2"),
        ("game.sg", PROBES["sega.sg"], "sg-1000"),
        ("ZORK.DAT", stories.z_code(3, b"840726"), "z-machine"),
        ("story.blb", PROBES["story.gblorb"], "glulx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_name_does_not_mislead(efw, write, name, content, platform):
    assert identified(efw, write(name, content)) == (platform, False)


@pytest.mark.parametrize("name", ["dump.bin", "dump.rom"])
@pytest.mark.parametrize(
    ("size", "candidates", "others"),
    [
        (2048, {"atari-2600"}, {"atari-5200", "sg-1000", "master-system"}),
        (32768, {"atari-2600", "atari-5200", "sg-1000", "master-system", "game-gear"}, {"snes"}),
        (262144, {"master-system", "game-gear", "snes"}, {"atari-2600", "atari-5200", "sg-1000"}),
    ],
)
def test_a_dump_with_no_mark_gives_the_platforms_of_its_size_as_guesses(efw, write, name, size, candidates, others):
    plan = efw("plan", write(name, random.Random(size).randbytes(size)), "--json").json
    platforms = {way["platform"]["id"] for way in plan["pathways"]}
    assert candidates <= platforms
    assert not others & platforms
    assert {match["guess"] for match in plan["object"]["formats"]} == {True}


def test_a_survey_places_every_probe(efw):
    rows = efw("survey", ROOT / "pathways/probes", "--json").json["files"]
    assert [row["name"] for row in rows if row["status"] in ("error", "unknown", "no-pathway")] == []


@pytest.mark.parametrize("name", ["data.bin", "data.rom", "data.img", "data.dsk"])
def test_data_of_no_mediums_size_is_not_ready(efw, write, name):
    [row] = efw("survey", write(name, random.Random(1).randbytes(5001)), "--json").json["files"]
    assert row["status"] != "ready"
    assert all(match["guess"] for match in row["formats"])


def test_a_games_own_dos_program_goes_before_its_data(efw, write):
    for name, content in agi.game().items():
        write(f"game/{name}", content)
    assert identified(efw, "game") == ("scummvm-runtime", False)
    write("game/SIERRA.COM", bytes.fromhex("b8004c cd21"))
    assert identified(efw, "game")[0] == "x86"
    assert efw("plan", "game", "--emulator", "scummvm", "--json").json["invocation"]["argv"][-1] == "--auto-detect"


@pytest.mark.needs("Xvfb", "xdotool", "stella")
@pytest.mark.parametrize("name", ["dump.bin", "dump.rom", "dump.img"])
def test_stella_runs_a_dump_that_it_is_given(efw, write, tmp_path, name):
    assert shown(efw, tmp_path, "#51b350", write(name, UNMARKED_2600), "--emulator", "stella")


@pytest.mark.needs("Xvfb", "xdotool", "mupen64plus")
@pytest.mark.parametrize("width", [2, 4])
def test_a_nintendo_64_dump_runs_in_another_byte_order(efw, write, tmp_path, width):
    dump = nintendo_64.cartridge()
    swapped = b"".join(dump[at : at + width][::-1] for at in range(0, len(dump), width))
    assert shown(efw, tmp_path, "#00ff00", write("dump.bin", swapped))


@pytest.mark.needs("Xvfb", "xdotool", "pcbasic")
@pytest.mark.long
def test_pc_basic_runs_a_listing_that_loads_its_neighbour(efw, write, tmp_path):
    write("game/GAME.BAS", b'10 RUN "PART2.OVL"\r\n')
    write("game/PART2.OVL", b"10 COLOR 0,2: CLS\r\n")
    assert shown(efw, tmp_path, "#00aa00", "game", "--main", "GAME.BAS", "--emulator", "pcbasic")


@pytest.mark.needs("Xvfb", "xdotool", "gargoyle-free", "tesseract")
def test_a_damaged_story_is_a_failure(efw, write):
    story = write("story.z5", stories.z_code()[:512])
    assert "Fatal error" in efw("open", story, "--screenshot", "screen.png", status=3).err
