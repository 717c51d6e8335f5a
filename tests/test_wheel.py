"""The wheel, installed away from the checkout. It borrows this environment's libraries, so it needs no network."""

import json
import os
import subprocess
import sys
import sysconfig
import tarfile
import venv
from pathlib import Path

import pytest

from tests.conftest import ROOT


@pytest.mark.long
def test_the_installed_wheel_plans_and_starts_a_catalogue(tmp_path, write):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}

    def run(*argv):
        done = subprocess.run(argv, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", ROOT)
    venv.create(tmp_path / "venv", symlinks=True)
    python, efw = tmp_path / "venv/bin/python", tmp_path / "venv/bin/efw"
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-index",
        "--no-deps",
        *tmp_path.glob("dist/*.whl"),
    )
    site = Path(run(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip())
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"))

    assert json.loads(run(efw, "doctor", "--json"))["catalogues"] == [str(site.resolve() / "efw/builtin")]
    pdf = write("a.pdf", b"%PDF-1.4\n1 0 obj<</Type/Catalog>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n")
    assert json.loads(run(efw, "plan", pdf, "--json"))["pathways"][0]["application"]
    with tarfile.open(*tmp_path.glob("dist/*.tar.gz")) as source:
        (floppy,) = (name for name in source.getnames() if name.endswith("/examples/office.img"))
        write("office.img", source.extractfile(floppy).read())
    assert "WordPerfect 5.1" in run(efw, "plan", "office.img#LETTER.WP5")
    assert "0 errors" in run(efw, "validate")
    assert ".githooks/pre-commit" in json.loads(run(efw, "init", "ours", "--json"))["files"]
    assert "dosbox -conf" in run(efw, "plan", "ours/examples/hello.note", "--catalogue", "ours")
    assert "up to date" in run(efw, "generate")
