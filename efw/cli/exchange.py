"""efw import and efw export"""

from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option
from efw.emulation.local_host import mending_host
from efw.errors import InputError
from efw.host import places
from efw.host.files import replacing, require_apart


class Kind(StrEnum):
    pathway = "pathway"
    emulator = "emulator"
    image = "image"


def export(
    kind: Kind,
    name: Annotated[
        str,
        Argument(
            metavar="ID",
            help="For a pathway: its id in a plan, or a pinned record's.",
            autocompletion=ids("emulator", "image", "pinned"),
        ),
    ],
    format: Annotated[
        str | None,
        Option(
            "--format-id",
            "--format",
            metavar="ID",
            help="The pathway's format, if it has several.",
            autocompletion=ids("format"),
        ),
    ] = None,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="Write it here. For an emulator, a .zip is its package.")
    ] = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Write a pathway, an emulator or an image as KEEP XML."""
    from efw.exchange.exports import export_document, write_package

    host = mending_host(catalogues or (), output.observe)
    zipped = out is not None and out.suffix.lower() == ".zip"
    if (format and kind != Kind.pathway) or (zipped and kind != Kind.emulator):
        raise InputError(
            "usage", "Only a pathway has a --format-id, and only an emulator a zip.", "See: efw export --help"
        )
    document = export_document(kind.value, name, host, format)
    if out:
        require_apart(out, (Path(record.file) for record in host.catalogue.records()))
        with replacing(out) as draft:
            if zipped:
                write_package(host.catalogue.emulators[name], host.catalogue, draft)
            else:
                draft.write_bytes(document)
    if as_json:
        output.say_json({"kind": kind, "id": name, "file": out and str(out), "xml": document.decode()})
    elif not out:
        # As character references, other letters are right whatever the terminal's encoding is.
        output.say_text(document.decode().encode("ascii", "xmlcharrefreplace").decode())


def import_(
    files: Annotated[
        list[Path] | None, Argument(metavar="[FILE]...", help="KEEP XML, or an emulator's zip.", readable=False)
    ] = None,
    content: Annotated[
        Path | None, Option(metavar="FILE", help="The disk or zip that FILE describes.", readable=False)
    ] = None,
    registry: Annotated[str | None, Option(metavar="NAME", help="Download from this registry or URL.")] = None,
    images: Annotated[list[str] | None, Option("--image", metavar="ID", help="Its id there.")] = None,
    emulators: Annotated[list[str] | None, Option("--emulator", metavar="N", help="Its number there.")] = None,
    token: Annotated[
        str | None, Option(metavar="SECRET", envvar="EFW_REGISTRY_TOKEN", help="The registry's token.")
    ] = None,
    command: Annotated[str | None, Option(help="What starts an image's application, with {file}.")] = None,
    replace: Annotated[bool, Option("--replace", help="Replace a record that differs.")] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Read KEEP's pathways and packages into the last --catalogue, or else into your personal one."""
    from efw.exchange.client import Archive
    from efw.exchange.imports import Destination, Imported, import_file
    from efw.exchange.registries import fetch, registry_named

    wanted = [("image", name) for name in images or ()] + [("emulator", name) for name in emulators or ()]
    if bool(registry) != bool(wanted) or not (files or wanted):
        raise InputError("usage", "Nothing is named in full.", "Give files, or --registry with --image or --emulator.")
    if content and len(files or ()) != 1:
        raise InputError("usage", "--content belongs to one document.", "Import them one at a time.")
    folder = catalogues[-1] if catalogues else places.own_catalogue()

    def destination() -> Destination:
        """Made anew for each, which may name what the one before it brought."""
        return Destination(mending_host(catalogues or (), output.observe), folder, replace, command, output.observe)

    def imports() -> Iterator[Imported]:
        yield from (import_file(path, destination(), content) for path in files or ())
        for kind, name in wanted:
            into = destination()
            yield fetch(Archive(registry_named(registry or "", into.host.settings), token), kind, name, into)

    if as_json:
        output.say_json({"imported": [result.to_json() for result in imports()]})
        return
    for result in imports():
        paired = f", with the templates of {result.paired_with}" if result.paired_with else ""
        said = f"{result.kind} {result.id}{paired}{':' if result.files else ' is in the catalogue already.'}"
        output.say(said, *(f"  {path}" for path in result.files))
