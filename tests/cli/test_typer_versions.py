"""The command line works with the oldest Typer that is allowed and with a later one than the lock file has."""

import os
import subprocess
import sys

import pytest

from tests.conftest import ROOT

HELP_OF_ALL = """
import typer
from efw import cli
from efw.cli.names import COMMANDS
assert not any(cli.run([name, "--help"]) for group in COMMANDS.values() for name in group)
print(typer.__version__)
"""


@pytest.mark.long
@pytest.mark.parametrize("version", ["0.16.0", "0.29.5"])
def test_with_another_typer(version, tmp_path, efw, monkeypatch):
    # That old a Typer comes with the Click of its time.
    wanted = [f"typer=={version}", *["click==8.2.1"] * (version == "0.16.0")]
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", tmp_path / "lib", *wanted]
    subprocess.run(pip, check=True, capture_output=True)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(tmp_path / "lib"), os.environ.get("PYTHONPATH", "")]))
    helps = subprocess.run([sys.executable, "-c", HELP_OF_ALL], capture_output=True, text=True, check=True).stdout
    assert helps.split()[-1] == version
    letter = tmp_path / os.fsdecode(b"caf\xe9.pdf")
    letter.write_bytes((ROOT / "examples/objects/letter.pdf").read_bytes())
    options = ["--json", "--strategy", "popular", "--seed", "3"]
    # Only Typer reads a line with two dashes alone.
    assert efw("plan", *options, "--", letter).json == efw("plan", *options, letter).json
    assert efw("survey", "--json", "--", letter).json == efw("history", "show", "--json").json
    assert efw("plan", letter, "--json", "--seed", "x", status=2).json["error"]["code"] == "usage"
    assert efw("plan", "", "--json", status=2).json["error"]["code"] == "not-found"
    assert "usage" in efw("schedule", "add", "@daily", "--", "check", "--nothing", status=2).err
    asked = {"_EFW_COMPLETE": "complete_bash", "COMP_WORDS": "efw plan --emulator dosb", "COMP_CWORD": "3"}
    assert "dosbox" in efw(env=os.environ | asked).out.split()
