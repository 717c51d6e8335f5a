"""efw init, efw validate and efw generate"""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.errors import InputError, Problem
from efw.parsing.text import counted


class Style(StrEnum):
    text = "text"
    json = "json"
    github = "github"


def init(folder: Annotated[Path, Argument(metavar="DIR")], as_json: o.Json = False) -> None:
    """Start a catalogue for your institution, with a working example."""
    from efw.curation.new_catalogue import start_catalogue

    files = start_catalogue(folder)
    if as_json:
        output.say_json({"folder": str(folder), "files": files})
        return
    place, example = output.shell_word(str(folder)), output.shell_word(str(folder / "examples" / "hello.note"))
    efw = os.environ.get("EFW_COMMAND", "efw")
    steps = [
        [f"{efw} plan {example} --catalogue {place}", "# try its example"],
        [f"{efw} validate {place}", "# after each change"],
        [f"{efw} settings add catalogues {place}", "# use it from now on"],
    ]
    output.say(f"Started a catalogue in {folder}. Its README.md says what goes where.", *output.table(steps, "  "))


def validate(
    folders: Annotated[list[Path] | None, Argument(metavar="[DIR]...", help="Default: those in use.")] = None,
    against: Annotated[
        str | None, Option(metavar="DIR-OR-REF", help="Also say which formats' best pathways differ from there.")
    ] = None,
    style: Annotated[
        Style, Option("--style", "--format", help="github gives annotations for a workflow.")
    ] = Style.text,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> int:
    """Report every problem in a catalogue, with its file, line and remedy."""
    from efw.catalogue.index import catalogue_roots
    from efw.curation.comparison import changes
    from efw.curation.validation import validate
    from efw.host.settings import load_settings

    folders, below = folders or [], catalogues or []
    if against and len(folders) > 1:
        raise InputError("usage", "--against compares one catalogue.", "Name one folder.")
    problems = [output.nearby(problem) for problem in validate(*folders, catalogues=below)]
    errors = sum(problem.level == "error" for problem in problems)
    *lower, top = [*below, *folders] if folders else catalogue_roots(below, load_settings())
    if not folders and Path.cwd() not in (*lower, top) and any(map(os.path.isdir, ("pathways", "software"))):
        output.aside("This folder is not among the catalogues in use. To check it: efw validate .")
    if against and errors:
        output.aside(f"Nothing is compared with {against} until the errors are mended.")
    changed = changes(top, against, lower) if against and not errors else None
    if as_json or style == Style.json:
        document: dict[str, Any] = {"problems": [problem.to_json() for problem in problems]}
        output.say_json(document | {"changes": None if changed is None else [change.to_json() for change in changed]})
        return int(errors > 0)
    lines = [_annotation(problem) if style == Style.github else str(problem) for problem in problems]
    output.say(*lines, f"{counted(errors, 'error')}, {counted(len(problems) - errors, 'warning')}")
    if changed is not None:
        rows = [[each.change, each.format, " → ".join(filter(None, [each.before, each.after]))] for each in changed]
        output.say(
            f"{counted(len(changed), 'format')} with another best pathway than in {against}", *output.table(rows, "  ")
        )
    return int(errors > 0)


def _annotation(problem: Problem) -> str:
    def escaped(text: str, signs: str) -> str:
        return "".join(f"%{ord(letter):02X}" if letter in signs else letter for letter in text)

    file, message = escaped(problem.file, "%\r\n:,"), escaped(problem.message, "%\r\n")
    return f"::{problem.level} file={file},line={problem.line},title={problem.code}::{message}"


def generate(
    check: Annotated[bool, Option("--check", help="Write nothing, and fail if a file is stale.")] = False,
    out: Annotated[Path, Option(metavar="DIR", help="Where the files go.")] = Path("generated"),
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> int:
    """Write the JSON Schemas, the tables of pathways and emulators, and an example launch for each emulator."""
    from efw.catalogue.index import layered, load_catalogue
    from efw.curation.generation import bring_up_to_date, generated_files

    stale = bring_up_to_date(out, generated_files(load_catalogue(layered(catalogues or []))), write=not check)
    if as_json:
        output.say_json({"stale": stale})
    elif check and stale:
        output.say(*(f"stale: {out / name}" for name in stale), "Run efw generate, and commit the result.")
    else:
        output.say(*(f"updated {out / name}" for name in stale), f"{out} is up to date")
    return int(check and bool(stale))
