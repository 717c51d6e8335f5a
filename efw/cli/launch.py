"""efw open and efw compile"""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated

from efw import toolkit
from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Argument, Option
from efw.emulation.launch.templates import render
from efw.emulation.local_host import local_host
from efw.emulation.opening import announce
from efw.emulation.plan import Choices
from efw.errors import HostError, InputError


def open_(
    objects: o.Objects,
    screenshot: Annotated[Path | None, Option(metavar="PNG", help="Need no display: wait, capture, end.")] = None,
    wait: Annotated[float | None, Option(metavar="SECONDS", min=0, max=1e6, help="Capture or end after this.")] = None,
    keep: Annotated[Path | None, Option(metavar="DIR", help="Save what the guest writes in a new folder.")] = None,
    clock: o.Clock = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    pathway: o.PathwayId = None,
    emulator: o.EmulatorId = None,
    settings: o.Assignments = None,
    metadata: o.Metadata = None,
    main: o.Main = None,
    as_format: o.AsFormat = None,
    date: o.Date = None,
    creator: o.Creator = None,
    strategy: o.Strategy = o.StrategyName.highest,
    seed: o.Seed = 0,
    convert: o.Convert = False,
) -> None:
    """Open a copy of an object in an emulator."""
    choices = o.choices(locals())
    run = partial(toolkit.open_object, *objects, screenshot=screenshot, wait=wait, keep=keep, clock=clock)
    try:
        launch = run(observer=output.observe, **choices)
    except HostError as error:
        at_terminal = sys.stdin.isatty() and sys.stderr.isatty() and not as_json
        if not (error.code == "not-ready" and at_terminal and _built_on_request(objects, choices)):
            raise
        launch = run(observer=output.observe, **choices)
    if as_json:
        output.say_json(launch.to_json())
    elif screenshot:
        output.say(
            f"Saved {screenshot}" + ", but it is not sure that it shows the object" * (launch.outcome == "unconfirmed")
        )


def _built_on_request(objects: list[Path], choices: Choices) -> bool:

    import typer

    from efw.emulation.images.build import build_images, cost_of

    with toolkit.planned(objects, choices) as found:
        chosen, host = found.plan.chosen, found.host
    if not (chosen and chosen.image and chosen.needs == (f"efw image build {chosen.image.id}",)):
        return False
    output.aside(f"{chosen.title} can open it, once its free image is built: {cost_of([chosen.image])}.")
    if not typer.confirm("Build it now?", default=True, err=True):
        return False
    build_images([chosen.image], host, output.observe)
    return True


def compile_(
    objects: Annotated[list[Path] | None, Argument(help="As for efw plan.", readable=False)] = None,
    out: Annotated[Path | None, Option(metavar="DIR", help="The launch folder to make.")] = None,
    model: Annotated[Path | None, Option(metavar="FILE", help="Render --emulator on this data model.")] = None,
    clock: o.Clock = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
    pathway: o.PathwayId = None,
    emulator: o.EmulatorId = None,
    settings: o.Assignments = None,
    metadata: o.Metadata = None,
    main: o.Main = None,
    as_format: o.AsFormat = None,
    date: o.Date = None,
    creator: o.Creator = None,
    strategy: o.Strategy = o.StrategyName.highest,
    seed: o.Seed = 0,
    convert: o.Convert = False,
) -> None:
    """Make a launch folder that runs without efw, or try a template on a data model."""
    if model and emulator and not (objects or out):
        from efw.emulation.launch.models import read_model, settled

        record = local_host(catalogues or ()).catalogue.emulators.require(emulator)
        invocation = render(record, settled(record, read_model(model), o.assignments(settings)))
        if as_json:
            output.say_json(invocation.to_json())
        else:
            output.say_text(
                "\n".join([*invocation.argv, *(f"\n# {n}\n{text}" for n, text in invocation.files.items())])
            )
        return
    if model or not (objects and out):
        raise InputError("usage", "efw compile has two forms.", "Give OBJECT --out DIR, or --emulator ID --model FILE.")
    launch = toolkit.compile_launch(*objects, out=out, clock=clock, **o.choices(locals()))
    announce(launch.plan, launch.layout, output.observe)
    if as_json:
        output.say_json(launch.to_json())
        return
    chosen = launch.layout.pathway
    output.say(f"{chosen.title} in {launch.layout.emulator.title}", *(f"First: {need}" for need in chosen.needs))
    output.say(f"Start it with: sh {output.shell_word(str(out / 'run.sh'))}")
    for key in launch.layout.start.keys:
        steps = [
            key.wait and f"wait {key.wait:g} s",
            key.type and f"type {key.type}",
            key.press and f"press {key.press}",
        ]
        output.say("Then " + ", ".join(step for step in steps if step))
