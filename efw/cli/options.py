"""The options that several commands share, so that one idea has one flag."""

import os
from collections.abc import Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option
from efw.errors import InputError
from efw.parsing.inputs import named_path

if TYPE_CHECKING:
    from efw.emulation.plan import Choices
    from efw.planning.pathway import Pathway
    from efw.web.client import Client


class StrategyName(StrEnum):
    highest = "highest"
    popular = "popular"
    ask = "ask"
    random = "random"


def path(name: str) -> Path:
    """Unlike Typer's own, it leaves it to efw to say why a path cannot be read. The help shows its name."""
    return named_path(name)


def _choice(flag: str, metavar: str, text: str, kind: str | None = None) -> Any:
    return Option(
        flag,
        metavar=metavar,
        help=text,
        rich_help_panel="Overruling efw",
        show_default=False,
        autocompletion=ids(kind) if kind else None,
    )


Objects = Annotated[
    list[Path],
    Argument(help="A file, files that belong together, a folder, an archive, or CONTAINER#MEMBER.", parser=path),
]
Json = Annotated[bool, Option("--json", help="Print one JSON document.")]
Catalogues = Annotated[
    list[Path] | None,
    Option("--catalogue", metavar="DIR", help="Lay a catalogue over the others. Repeatable.", readable=False),
]
Server = Annotated[
    str | None, Option(metavar="URL", help="Send the files to that efw serve. EFW_TOKEN holds its token.")
]
PathwayId = Annotated[str | None, _choice("--pathway", "ID", "Use this pathway, or the best that starts so.")]
EmulatorId = Annotated[
    str | None, _choice("--emulator", "ID", "Use this emulator, even on a file that is not for it.", "emulator")
]
Assignments = Annotated[list[str] | None, _choice("--set", "KEY=VALUE", "Set an option of the emulator. Repeatable.")]
Metadata = Annotated[Path | None, _choice("--metadata", "FILE", "Use the pathway in this KEEP document.")]
Main = Annotated[str | None, _choice("--main", "NAME", "Open this file of a folder, archive or set.")]
AsFormat = Annotated[str | None, _choice("--as", "FORMAT", "Take it for this format, by id or PUID.", "format")]
Date = Annotated[str | None, _choice("--date", "DATE", "When the object was made: 1996, 1996-11 or 1996-11-19.")]
Creator = Annotated[str | None, _choice("--creator", "TEXT", "The program that made it.")]
Strategy = Annotated[StrategyName, _choice("--strategy", "NAME", "Choose by: highest, popular, ask or random.")]
Convert = Annotated[bool, _choice("--convert", "", "Where nothing runs the object itself, open a conversion.")]
Seed = Annotated[int, _choice("--seed", "N", "For the strategy random.")]
Clock = Annotated[str | None, Option(metavar="DATE", help='Set the guest\'s clock: a date, or "object".')]


def assignments(pairs: Sequence[str] | None) -> dict[str, str]:
    for pair in pairs or ():
        if "=" not in pair:
            raise InputError("usage", f'--set "{pair}" has no value.', "Write --set KEY=VALUE.")
    return dict(pair.split("=", 1) for pair in pairs or ())


def choices(given: Mapping[str, Any]) -> "Choices":
    """From the parameters of a command that plans, which all have the names used here."""
    return {
        "catalogues": given["catalogues"] or (),
        "pathway": given["pathway"],
        "emulator": given["emulator"],
        "options": assignments(given["settings"]),
        "metadata": given["metadata"],
        "main": given["main"],
        "as_format": given["as_format"],
        "date": given["date"],
        "creator": given["creator"],
        "strategy": given["strategy"],
        "seed": given["seed"],
        "ask": _ask,
        "convert": given["convert"],
    }


def client(url: str, **local: object) -> "Client":
    """`local` are the options that mean nothing to a server."""
    from efw.web.client import Client

    if given := [name for name, value in local.items() if value]:
        raise InputError("usage", f"--{given[0]} is for this computer, and a server has its own.", "Leave it out.")
    return Client(url, os.environ.get("EFW_TOKEN"))


def _ask(pathways: Sequence["Pathway"]) -> "Pathway":
    rows = [[str(number), pathway.title, pathway.status] for number, pathway in enumerate(pathways, 1)]
    while True:
        output.aside("\n".join([*output.table(rows, "  "), f"Which one? (1 to {len(pathways)})"]))
        try:
            answer = input().strip() or "1"
        except EOFError:
            raise InputError("no-answer", "Nobody answered.", "Use --pathway, or another strategy.") from None
        if answer in (row[0] for row in rows):
            return pathways[int(answer) - 1]
