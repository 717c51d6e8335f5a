import shutil
from xml.etree import ElementTree

import pytest
from PIL import Image

from efw.emulation.machine.screen_reading import colour_share, holds_words
from tests.conftest import ROOT
from tests.screens import needs_dosbox


@needs_dosbox
@pytest.mark.long
def test_every_dosbox_probe_passes(efw, tmp_path):
    report = efw("verify", "dosbox", "--json").json
    unproven = {
        trial["name"].split(":")[0]: trial["result"] for trial in report["trials"] if trial["result"] != "passed"
    }
    assert unproven == {"dos-1-floppy": "no-probe", "pc-fat16-disk": "no-probe"}
    suite = ElementTree.parse(tmp_path / "efw-verify/junit.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == (str(len(report["trials"])), "0")
    assert Image.open(tmp_path / "efw-verify/contact-sheet.png").width > 1000


@needs_dosbox
@pytest.mark.long
def test_a_proof_holds_only_while_its_records_and_templates_do(efw, tmp_path):
    def proven():
        return efw(
            "plan", "c/examples/hello.note", "--catalogue", "c", "--pathway", "example-viewer/dosbox-dos", "--json"
        )

    def is_proven():
        plan = proven().json
        return next(each["proven"] for each in plan["pathways"] if each["id"] == plan["chosen"])

    efw("init", "c")
    assert not is_proven()
    efw("verify", "example-note", "--catalogue", "c")
    assert is_proven()
    shutil.copytree(ROOT / "emulators/dosbox", tmp_path / "c/emulators/dosbox")
    assert is_proven()
    for name, more in [
        ("emulators/dosbox/config.mako", "cls\n"),
        ("software/applications/example-viewer.yaml", "opens_in: 1\n"),
    ]:
        path = tmp_path / "c" / name
        original = path.read_text()
        path.write_text(original + more)
        assert not is_proven()
        path.write_text(original)


@pytest.mark.parametrize(
    ("text", "holds"),
    [("so YOUR ow\ncatalogue.", True), ("your own catalogue", True), ("our catalogue", False), ("", False)],
)
def test_one_misread_letter_in_ten_is_forgiven(text, holds):
    assert holds_words(text, "your own catalogue") is holds


def test_colour_share():
    picture = Image.new("RGB", (10, 10), "black")
    picture.paste((10, 240, 10), (0, 0, 10, 3))
    assert (colour_share(picture, "#00ff00"), colour_share(picture, "#00c000")) == (0.3, 0)
