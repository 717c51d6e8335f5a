import re

import pytest

from scripts.surface import commands
from tests.conftest import ROOT

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.DOTALL)
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', text):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_commands_and_flags_in_the_manual_exist():
    known = set(commands())
    names = {line for line in known if " -" not in line}
    for page in PAGES:
        for line in re.findall(r"(?:`|^ {4,})(?:scripts/)?(efw [a-z][^`#\n]*)", page.read_text(), re.MULTILINE):
            words = line.partition(" -- ")[0].split()
            command = max(names & {"command " + " ".join(words[:size]) for size in (2, 3)}, default=None)
            assert command, f"{page.name}: {line}"
            flags = re.findall(r"(?<![\w-])--[a-z0-9-]+", " ".join(words))
            assert {f"{command} {flag}" for flag in flags if flag != "--help"} <= known, f"{page.name}: {line}"
