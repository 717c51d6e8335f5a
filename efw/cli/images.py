"""efw image"""

from pathlib import Path
from typing import Annotated

import typer

from efw.cli import image_upkeep as upkeep
from efw.cli import installs, output
from efw.cli import options as o
from efw.cli.completion import ids
from efw.cli.image_reports import Applications, Command, Language, Prove, documents, report_added
from efw.cli.parameters import Argument, Option
from efw.emulation.local_host import LocalHost, local_host
from efw.errors import InputError
from efw.host import places
from efw.parsing.text import counted

app = typer.Typer(help="Build the free images, add or install the software that you own, and keep the store.")


@app.command()
def build(
    image: Annotated[
        str | None, Argument(metavar="[ID]", help="An image that has a recipe.", autocompletion=ids("image"))
    ] = None,
    sources: Annotated[
        list[str] | None,
        Option("--for", metavar="SOURCE", help="Build what this file or collection needs. Repeatable."),
    ] = None,
    again: Annotated[bool, Option("--again", help="Build it even if it is here already.")] = False,
    settings: o.Assignments = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Make a free image from its recipe, or the images that some files need."""
    from efw.emulation.images.build import build_image
    from efw.emulation.images.intake import Added

    if bool(image) == bool(sources):
        remedy = "Give ID, or --for SOURCE. efw list images names them."
        raise InputError("usage", "efw image build takes an image or the files that need one.", remedy)
    host = local_host(catalogues or ())
    if sources:
        _build_for(sources, host, catalogues or [], as_json)
    elif image:
        build_image(host.catalogue.images.require(image), host, o.assignments(settings), output.observe, again=again)
        report_added([Added(image, None)], catalogues or [], as_json, False)


def _build_for(sources: list[str], host: LocalHost, catalogues: list[Path], as_json: bool) -> None:
    from efw.cli.batches import workforce
    from efw.emulation.images.build import build_images, cost_of
    from efw.survey.coverage import run_survey
    from efw.survey.wanted_images import wanted_images

    with workforce(None, None, False) as workers:
        images = wanted_images(run_survey([*sources], host, workers, inside=True).files, host)
    if images:
        output.aside(f"To build: {', '.join(image.id for image in images)}. That is {cost_of(images)}.")
    build_images(images, host, output.observe)
    with workforce(None, None, False) as workers:
        summary = run_survey([*sources], local_host(catalogues), workers, inside=True).summary
    needs = sorted({need for each in summary["acquire"] if each["status"] == "obtainable" for need in each["needs"]})
    ready, files = summary["statuses"]["ready"], summary["counted"]
    if as_json:
        output.say_json(
            {
                "images": documents([image.id for image in images], local_host(catalogues)),
                "ready": ready,
                "files": files,
                "needs": needs,
            }
        )
        return
    output.say(*["Nothing needs to be built."] * (not images), f"Ready to open: {ready:,} of {counted(files, 'file')}.")
    if needs:
        output.say("Others need:", *(f"  {output.as_typed(need)}" for need in needs))


@app.command()
def add(
    sources: Annotated[
        list[str] | None, Argument(metavar="[SOURCE]...", help="A disk image, a folder or ZIP, ROMs, or a URL.")
    ] = None,
    system: Annotated[str | None, Option(metavar="ID", help="The system on it.", autocompletion=ids("system"))] = None,
    applications: Applications = None,
    command: Command = None,
    image: Annotated[
        str | None,
        Option("--id", metavar="ID", help="A new id, or the record that it fills.", autocompletion=ids("image")),
    ] = None,
    image_format: Annotated[
        str | None, Option("--file-system", "--format", help="Its file system, if efw cannot tell.")
    ] = None,
    language: Language = None,
    sha256: Annotated[str | None, Option(metavar="CHECKSUM", help="Check the source. A URL needs it.")] = None,
    replace: Annotated[bool, Option("--replace", help="Replace an image of the same id.")] = False,
    prove: Prove = None,
    settings: o.Assignments = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Copy what you own into the store, and write its record into the last --catalogue, or else your personal one."""
    from efw.emulation.images.intake import Description, add_image

    if not (sources or image):
        raise InputError("usage", "Nothing is named.", "Give a file, a folder or a URL, or --id for a known download.")
    options = o.assignments(settings)
    said = Description(image, system, applications or (), command, image_format, language, options, sha256, replace)
    into = catalogues[-1] if catalogues else places.own_catalogue()
    added = add_image(sources or [], said, local_host(catalogues or ()), into, output.observe)
    report_added(added, catalogues or [], as_json, prove)


for _command in (installs.new, installs.install, upkeep.check, upkeep.remove, upkeep.prune, upkeep.export):
    app.command()(_command)
