"""efw ls and efw extract"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.emulation.local_host import local_host
from efw.errors import error_from
from efw.parsing.text import counted, visible
from efw.survey.report import made_for


def ls(
    container: Annotated[str, Argument(help="A disk image, archive, wrapper or mailbox, or CONTAINER#FOLDER.")],
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> int:
    """List what a container holds, at any depth, with each member's format, date and what it was made for."""
    from efw.survey.listing import list_container

    found = list_container(container, local_host(catalogues or ()))
    if as_json:
        output.say_json(found)
    else:
        heading = [found["container"], "Size", "Format", "Date", "Made for"]
        output.say(*output.table([heading, *_tree(found)]), "", counted(len(found["files"]), "member"))
    for warning in found["warnings"]:
        output.aside(f"warning: {visible(warning)}")
    if found["error"]:
        output.fail(error_from(found["error"]), as_json=False)
    return 2 if found["error"] else 0


def _tree(found: dict[str, Any]) -> Iterator[list[str]]:
    """A line for each folder and member. A container's members hang under it as a folder's do."""
    root: dict[str, Any] = {}
    nodes, rows = {found["container"]: root}, {}
    for row in found["files"]:
        node, (*folders, name) = nodes[row["container"]], row["name"][len(row["container"]) + 1 :].split("/")
        for folder in folders:
            node = node.setdefault(f"{folder}/", {})
        nodes[row["name"]] = node[name] = {}
        rows[id(node[name])] = row

    def lines(node: dict[str, Any], indent: str) -> Iterator[list[str]]:
        for place, (name, inner) in enumerate(node.items(), 1):
            last = place == len(node)
            yield [f"{indent}{'└─' if last else '├─'} {name}", *_cells(rows.get(id(inner)))]
            yield from lines(inner, indent + ("   " if last else "│  "))

    return lines(root, "")


def _cells(row: dict[str, Any] | None) -> list[str]:
    if not row:
        return [""] * 4
    format = row["format"]["name"] + "?" * row["format"]["guess"] if row["format"] else "unknown"
    if row["error"]:
        format = "empty" if row["error"]["code"] == "empty-file" else "cannot be read"
    date = (row["date"] or {}).get("value") or row["modified"] or ""
    return [f"{row['size'] or 0:>11,}", format, date, made_for(row)]


def extract(
    sources: Annotated[list[str], Argument(help="Containers, or their members and folders: disk.E01#DOCS.")],
    out: Annotated[
        Path | None, Option(metavar="DIR", help="Default: a folder here, named after the container.")
    ] = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> int:
    """Copy members out, with their dates, forks and a checksum manifest. Exits 1 if any could not be read."""
    from efw.objects.members import split_address
    from efw.survey import extraction

    out = out or Path(f"{Path((split_address(sources[0]) or sources)[0]).name}-files")
    done = extraction.extract(sources, out, local_host(catalogues or ()).catalogue)
    for warning in [*done["warnings"], *(row["error"]["message"] for row in done["files"] if row["error"])]:
        output.aside(f"warning: {visible(warning)}")
    if as_json:
        output.say_json(done)
    else:
        output.say(f"Copied {counted(sum(not row['error'] for row in done['files']), 'file')} to {out}")
        output.say(*[f"Their checksums are in {done['manifest']}"] * bool(done["manifest"]))
    return int(not done["complete"])
