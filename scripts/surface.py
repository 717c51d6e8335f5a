"""What programs may rely on, as one line each. `python -m scripts.surface` adds what is new to generated/surface.txt.

It never takes a line away, so that a test fails when something that was released disappears.
"""

import contextlib
import dataclasses
import inspect
import io
import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import typer
from PIL import Image

from efw import cli
from efw.catalogue.datamodel import DataModel
from efw.catalogue.records import KINDS
from efw.cli.commands import build
from efw.emulation.plan import Choices
from efw.host.settings import Settings
from efw.parsing.typed import keys_of
from efw.web.server import Configuration, create_app

ROOT = Path(__file__).parent.parent
SNAPSHOT = ROOT / "generated" / "surface.txt"

# Run in a folder with a starter catalogue `c` and the example objects.
_COMMANDS = (
    "init c",
    "plan c/examples/hello.note --catalogue c --date 1992",
    "plan sheet.wq1",
    "plan sheet.wq1 --catalogue no-sheets",
    "plan absent",
    "compile HELLO.COM --out launch",
    "compile --emulator vice-2.2 --model model.yaml",
    "open HELLO.COM --screenshot shot.png --wait 0",
    "verify example-note --catalogue c",
    "verify file",
    "image add viewer --application example-viewer --id viewer --catalogue c",
    "image check",
    "image export viewer --out viewer.zip --catalogue c",
    "image remove viewer --catalogue c",
    "image prune --catalogue c",
    "validate c --against empty",
    "validate broken",
    "list",
    "list emulators",
    "show format d64",
    "graph d64",
    "generate --out made",
    "evaluate labels.tsv",
    "harvest mac-codes codes/MacintoshEarlyFormats.csv --into harvested",
    "audit codes",
    "show word-97",
    "doctor",
    "settings",
    "survey letter.pdf sheet.wq1 unknown.qqq empty.txt",
    "survey box.zip --inside",
    "ls box.zip",
    "plan box.zip",
    "extract box.zip",
    "identify letter.pdf",
    "characterise letter.pdf",
    "compare letter.pdf letter.pdf",
    "migrate sheet.wq1 --to csv",
    "fixity letter.pdf --manifest sums",
    "fixity --verify sums",
    "fixity viewer",
    "check scan.tif --decode",
    "check scan.tif --policy policy.yaml",
    "check --capabilities",
    "fix scan.tif --set Artist=A --out fixed.tif",
    "check scan.tif",
    "history",
    "history changes",
    "history remove 1",
    "schedule add --json @daily -- survey .",
    "schedule crontab survey-1",
    "schedule systemd survey-1",
)
# The keys of these objects are data, such as names of files.
_MAPS = ("years", "renamed", "environment", "properties", "record", "reports", "executables", "invocation.files")


def commands() -> Iterator[str]:
    def walk(command: Any, path: str) -> Iterator[str]:
        yield f"command {path}"
        flags = (flag for each in command.params for flag in each.opts + each.secondary_opts if flag.startswith("-"))
        yield from (f"command {path} {flag}" for flag in flags)
        for name, inner in getattr(command, "commands", {}).items():
            yield from walk(inner, f"{path} {name}")

    return walk(typer.main.get_command(build()), "efw")


def routes() -> Iterator[str]:
    for path, methods in create_app(Configuration()).openapi()["paths"].items():
        for method, operation in methods.items():
            yield (route := f"route {method.upper()} {path}")
            yield from (f"{route} ?{each['name']}" for each in operation.get("parameters", ()) if each["in"] == "query")


def python() -> Iterator[str]:
    def signature(name: str, value: Any) -> Iterator[str]:
        yield f"python {name}"
        if inspect.isfunction(value):
            yield from (f"python {name}({each})" for each in inspect.signature(value).parameters if each != "self")

    for module in map(import_module, ("efw", "efw.keep", "efw.services")):
        for name in module.__all__:
            yield from signature(whole := f"{module.__name__}.{name}", value := getattr(module, name))
            if dataclasses.is_dataclass(value):
                yield from (f"python {whole}.{field.name}" for field in dataclasses.fields(value))
            for owner in (each for each in getattr(value, "__mro__", ()) if each.__module__.startswith("efw")):
                members = ((key, each) for key, each in vars(owner).items() if not key.startswith("_"))
                yield from (line for key, each in members for line in signature(f"{whole}.{key}", each))
    yield from (f"python choice {name}" for name in Choices.__annotations__)


def stored_keys() -> Iterator[str]:
    models: dict[str, type] = {**KINDS, "settings": Settings, "data-model": DataModel}
    return (f"key {kind} {key}" for kind, model in models.items() for key in keys_of(model))


def json_keys() -> Iterator[str]:
    def walk(value: Any, path: str) -> Iterator[str]:
        if isinstance(value, list):
            yield from (line for item in value for line in walk(item, f"{path}[]"))
        elif isinstance(value, dict) and not path.endswith(_MAPS):
            for key, item in value.items():
                yield from (f"{path}.{key}", *walk(item, f"{path}.{key}"))

    for line in _COMMANDS:
        words = line.split()
        with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
            cli.run(words if "--json" in words else [*words, "--json"])
        name = " ".join(words[:2] if words[0] in ("image", "history", "schedule") else words[:1])
        document = json.loads(out.getvalue())
        if ("error" in document and len(document) == 1) != (line == "plan absent"):
            raise RuntimeError(f"efw {line}: {document}")
        yield from walk(document, f"json {name}: ")


def _furnish(folder: Path) -> None:
    shutil.copytree(ROOT / "examples" / "objects", folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "examples" / "dos-viewer", folder / "viewer")
    shutil.copy(ROOT / "pathways" / "probes" / "tools" / "sheet.wq1", folder)
    Image.new("L", (8, 8)).save(folder / "scan.tif")
    shutil.make_archive(str(folder / "box"), "zip", ROOT / "examples" / "objects")
    texts = {
        "model.yaml": "digobj: a.d64",
        "labels.tsv": "file\tapplication\nletter.pdf\tReader",
        "policy.yaml": "rules: [{id: wide, require: width > 9}]",
        "broken/pathways/formats/a.yaml": "nmae: A",
        "empty/pathways/.keep": "",
        "no-sheets/software/applications/libreoffice-7.4.yaml": "{name: A, runs_on: [debian-12], opens: [odt]}",
        "codes/MacintoshEarlyFormats.csv": "File Format,Version,Type,Creator\nDoodle,1,DOO1,DOO2\nOld,1,TEXT,OLD1",
        "codes/records.jsonl": '{"fileFormatID": 1, "formatName": "A", "identifiers": '
        '[{"identifierType": "PUID", "identifierText": "fmt/1"}]}',
        "empty.txt": "",
        "unknown.qqq": "\0\1\2\3",
    }
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def surface() -> set[str]:
    """It runs every command, so EFW_HOME should be an empty folder."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        _furnish(Path(folder))
        return {*commands(), *routes(), *python(), *stored_keys(), *json_keys()}


def released() -> set[str]:
    return set(SNAPSHOT.read_text().splitlines()) if SNAPSHOT.exists() else set()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["EFW_HOME"] = home
        SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(released() | surface())))
