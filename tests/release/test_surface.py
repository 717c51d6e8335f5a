import re
from pathlib import Path

import pytest

from scripts import surface
from tests.acme import loaded
from tests.screens import needs_dosbox

RELEASED = Path(__file__).with_name("released")


@needs_dosbox
@pytest.mark.needs("file", "exiftool", "wks2csv")
@pytest.mark.long
def test_nothing_released_is_gone_and_nothing_new_is_unrecorded():
    now, released = surface.surface(), surface.released()
    assert sorted(released - now) == [], "programs may rely on these"
    assert sorted(now - released) == [], "run: python -m scripts.surface"


def test_every_command_that_reports_takes_json():
    lines = set(surface.commands())
    names = {line for line in lines if " -" not in line} - {"command efw", "command efw image"}
    assert [name for name in names if f"{name} --json" not in lines] == []


def test_one_idea_has_one_flag():
    flags = {flag for line in surface.commands() for flag in re.findall(r" (--\S+)", line)}
    assert not flags & {"--output", "--catalog", "--jobs", "--force", "--verbose", "--dir"}


@pytest.mark.parametrize("release", sorted(RELEASED.iterdir()), ids=lambda path: path.name)
def test_no_line_or_record_id_of_a_release_is_gone(release):
    """The test above holds generated/surface.txt to the product, and this one holds it to the releases."""
    lines, ids = (set((release / name).read_text().splitlines()) for name in ("surface.txt", "ids.txt"))
    assert sorted(lines - surface.released()) == []
    assert sorted(ids - {f"{record.kind} {record.id}" for record in loaded().records()}) == []
