"""efw image new and efw image install"""

import os
import select
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.image_reports import Applications, Command, Language, Prove, report_added
from efw.cli.parameters import Argument, Option
from efw.emulation.local_host import local_host
from efw.errors import InputError
from efw.host import places

if TYPE_CHECKING:
    from efw.emulation.images.installing import Order
    from efw.emulation.machine.disk_changer import Changer
    from efw.emulation.machine.run import Machine

NewId = Annotated[
    str | None,
    Option("--id", metavar="ID", help="A new id, or a record to make again.", autocompletion=ids("image")),
]
Keys = Annotated[Path | None, Option(metavar="FILE", help="Install unattended, by the steps in this YAML file.")]


def new(
    media: Annotated[list[Path], Argument(help="Floppy and CD images, the one that starts first.", readable=False)],
    system: Annotated[
        str | None, Option(metavar="ID", help="The system that they install.", autocompletion=ids("system"))
    ] = None,
    applications: Applications = None,
    image: NewId = None,
    size: Annotated[int | None, Option(metavar="MB", help="Of the disk. Default: the system's usual.")] = None,
    blank: Annotated[bool, Option("--blank", help="Leave partitioning the disk to the installer.")] = False,
    keys: Keys = None,
    command: Command = None,
    language: Language = None,
    prove: Prove = None,
    settings: o.Assignments = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Install a system on an empty disk, and keep that as an image."""
    from efw.emulation.images.install_runs import read_keys
    from efw.emulation.images.installing import Order

    steps, options = read_keys(keys) if keys else (), o.assignments(settings)
    order = Order(image, system, None, applications or (), command, language, options, steps, size, blank)
    _install(order, media, catalogues or [], as_json, prove)


def install(
    named: Annotated[
        list[Path],
        Argument(
            metavar="PARENT MEDIA...",
            help="An image, and the floppy or CD images, folder or ZIP. With the --id of a record, the media alone.",
            readable=False,
        ),
    ],
    applications: Applications = None,
    image: NewId = None,
    keys: Keys = None,
    command: Command = None,
    language: Language = None,
    prove: Prove = None,
    settings: o.Assignments = None,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Install an application on an image, and keep the difference as a new image."""
    from efw.emulation.images.install_runs import read_keys
    from efw.emulation.images.installing import Order

    known = local_host(catalogues or ()).catalogue.images.get(image or "")
    parent, media = str(named[0]), named[1:]
    is_recorded = bool(known and known.provenance)
    if known and is_recorded and parent != known.parent:
        media = named
    if not (is_recorded or applications or image):
        raise InputError("usage", "Say what is installed.", "Add --application ID, or --id for a change of settings.")
    steps, options = read_keys(keys) if keys else (), o.assignments(settings)
    order = Order(image, None, None if is_recorded else parent, applications or (), command, language, options, steps)
    _install(order, media, catalogues or [], as_json, prove)


def _install(order: "Order", media: list[Path], catalogues: list[Path], as_json: bool, prove: bool | None) -> None:
    from efw.emulation.images.install_runs import install
    from efw.emulation.images.installing import installation

    into = catalogues[-1] if catalogues else places.own_catalogue()
    with installation(order, media, local_host(catalogues), into) as job:
        added = install(job, _attend, output.observe)
    report_added([added], catalogues, as_json, prove)


def _attend(machine: "Machine", changer: "Changer") -> None:
    """The user works in the emulator's window, and changes disks here."""
    from efw.emulation.images.install_runs import OUT_OF_ROOM, is_out_of_room

    lines = [*machine.layout.notes, "When it is installed, shut the system down and close the window. Ctrl-C cancels."]
    # Windows cannot say whether a line has been typed without waiting for it.
    listening, has_warned = bool(changer.names) and os.name == "posix", False
    if listening:
        lines += ["To change disks, type a number here and press Enter:", *["  0  no disk"] * changer.can_eject]
        lines += [f"  {number}  {name}" for number, name in enumerate(changer.names, 1)]
    for line in lines:
        output.aside(line)
    while not machine.wait(0.2):
        if is_out_of_room(machine) and not has_warned:
            output.aside(OUT_OF_ROOM)
            has_warned = True
        if listening and select.select([sys.stdin], [], [], 0)[0]:
            listening = bool(answer := sys.stdin.readline())
            if answer.strip().isdecimal() and 1 - changer.can_eject <= int(answer) <= len(changer.names):
                if keys := [key.press or key.type or "" for key in changer.insert(int(answer) - 1)]:
                    output.aside(f"Now press {', then '.join(keys)} in the emulator's window.")
                output.aside(f"In the drive: {changer.names[changer.current] if int(answer) else 'no disk'}")
            elif answer:
                output.aside(f"Type a number from {1 - changer.can_eject} to {len(changer.names)}.")
