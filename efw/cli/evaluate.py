"""efw evaluate"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.curation import evaluation
from efw.emulation.local_host import local_host
from efw.parsing.text import counted

_ROWS = 20


def evaluate(
    tables: Annotated[list[Path], Argument(metavar="LABELS.tsv...", help="Columns: file, application, kind.")],
    files: Annotated[Path | None, Option(metavar="DIR", help="Where the files are, if not beside it.")] = None,
    everything: Annotated[bool, Option("--all", help="List every wrong answer.")] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Score the first pathway of labelled files, by kind and by confidence."""
    result = evaluation.evaluate(tables, local_host(catalogues or ()).catalogue, files)
    if as_json:
        output.say_json(result)
    else:
        output.say(*_lines(result, None if everything else _ROWS))


def _lines(result: dict[str, Any], most: int | None) -> Iterator[str]:
    summary = result["summary"]
    yield f"{summary['right']:,} of {counted(summary['files'], 'file')} right ({summary['share']:.1%})"
    for heading, key in (("Kind", "kinds"), ("Confidence", "confidence")):
        rows = [
            [each["name"], f"{each['files']:>5}", f"{each['right']:>5}", f"{each['share']:>6.1%}"]
            for each in result[key]
            if each["files"]
        ]
        yield from ("", *output.table([[heading, "Files", "Right", ""], *rows]))
    wrong = [
        [row["file"].rpartition("/")[2], row["expected"], row["answer"] or "", row["confidence"]]
        for row in result["files"]
        if not (row["right"] or row["error"])
    ]
    unread = [[row["error"]["code"], row["file"]] for row in result["files"] if row["error"]]
    for head, rows in ((["Wrong", "Label", "Answer", ""], wrong), (["Not scored", ""], unread)):
        if rows:
            yield from ("", *output.table([head, *rows[:most]]))
        if most and rows[most:]:
            yield f"and {len(rows) - most:,} more: --all"
