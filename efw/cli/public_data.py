"""efw harvest and efw audit"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.parsing.text import counted

if TYPE_CHECKING:
    from efw.curation.public_data.changes import Finding

_SOURCES = "pronom, nara, dexvert, mac-codes, endoflife, osinfo or holdings."


def harvest(
    source: Annotated[str, Argument(metavar="SOURCE", help=_SOURCES)],
    path: Annotated[Path, Argument(metavar="PATH", help="Your copy of it: a folder or a file.", readable=False)],
    into: Annotated[Path, Option(metavar="DIR", help="The catalogue that gets the records.", readable=False)],
    dry_run: Annotated[bool, Option("--dry-run", help="Show the changes, and write nothing.")] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Write records from a public source such as PRONOM, and print the diff. Curated records are never changed."""
    from efw.curation.public_data.sources import harvest

    found = harvest(source, path, into, catalogues or (), write=not dry_run)
    if as_json:
        output.say_json(found.to_json())
        return
    if found.changes:
        output.say_text("".join(change.diff(found.root) for change in found.changes))
    if found.suggestions:
        output.say("Suggestions, which are not written:", *(f"  {_line(each)}" for each in found.suggestions))
    added = sum(change.before is None for change in found.changes)
    done = f"{counted(added, 'record')} added and {len(found.changes) - added:,} updated"
    done = "Nothing to change" if not found.changes else f"Dry run: there would be {done}" if dry_run else done
    output.say(f"{done} in {into}; {counted(len(found.suggestions), 'suggestion')}")


def audit(
    folders: Annotated[
        list[Path], Argument(metavar="DIR...", help="A copy of a source, or a folder of such.", readable=False)
    ],
    everything: Annotated[bool, Option("--all", help="List the notes too: what a source could add.")] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> int:
    """Compare the catalogue with public sources: its PUIDs, extensions, release dates and Macintosh codes."""
    from efw.catalogue.index import catalogue_roots, load_catalogue
    from efw.curation.public_data.sources import audit
    from efw.host.settings import load_settings

    found = audit(folders, load_catalogue(catalogue_roots(catalogues or (), load_settings())))
    errors = [each for each in found.findings if each.is_discrepancy]
    if as_json:
        output.say_json(found.to_json())
        return int(bool(errors))
    output.say(*output.table([name, str(path)] for name, path in found.sources.items()))
    if reach := found.reach:
        output.say(
            f"Of PRONOM's {reach['puids']:,} formats, {reach['with_record']:,} have a record,"
            f" {reach['with_application']:,} lead to an application,"
            f" and {reach['with_original']:,} to one of their own."
        )
    notes = len(found.findings) - len(errors)
    total = f"{counted(len(errors), 'error')}, {counted(notes, 'note')}{': --all' * bool(notes and not everything)}"
    output.say(*map(_line, found.findings if everything else errors), total)
    return int(bool(errors))


def _line(finding: "Finding") -> str:
    file = Path(finding.record.file) if finding.record else None
    place = f"{file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file}: " if file else ""
    return f"{place}{'error' if finding.is_discrepancy else 'note'}: {finding.code}: {finding.message}"
