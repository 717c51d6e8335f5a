"""Compiling a plan into a launch folder, and what any launch needs first."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from efw.catalogue.values import parse_date
from efw.emulation.launch.folder import fill, write_configuration, write_script
from efw.emulation.launch.invocation import invocation_of
from efw.emulation.launch.layout import Layout, lay_out
from efw.emulation.launch.templates import Invocation
from efw.emulation.plan import Plan, Planned
from efw.emulation.reach import NO_DRIVE
from efw.errors import HostError, InputError, RefusalError
from efw.events import Event, Observer
from efw.host.files import new_folder
from efw.parsing.fields import FieldError


@dataclass(frozen=True)
class Launch:
    plan: Plan
    layout: Layout
    folder: Path | None = None
    invocation: Invocation | None = None
    screenshot: Path | None = None
    outcome: str | None = None
    """shown, changed or unconfirmed. None where efw could not watch the screen."""
    warnings: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "pathway": self.layout.pathway.to_json(),
            "folder": str(self.folder) if self.folder else None,
            "invocation": self.invocation.to_json() if self.invocation else None,
            "keys": [vars(key) for key in self.layout.start.keys],
            "renamed": self.layout.renamed,
            "notes": self.layout.notes,
            "screenshot": str(self.screenshot) if self.screenshot else None,
            "outcome": self.outcome,
            "warnings": list(self.warnings),
        }


def compile_planned(found: Planned, folder: Path, clock: str | None) -> Launch:
    layout = launchable(found, clock, emulator_needed=False)
    if layout.emulator.native:
        message = f"{layout.emulator.title} needs efw to give it a display, so no launch folder can hold it."
        raise RefusalError("emulator-unsuited", message, "Leave out --emulator.")
    layout = replace(layout, model=replace(layout.model, configDir=str(folder)))
    launch = Launch(found.detached, layout, folder, invocation := invocation_of(layout, found.host))
    with new_folder(folder) as draft:
        fill(draft, layout, found.host)
        write_configuration(draft, invocation)
        write_script(draft, invocation, launch.to_json())
    return launch


def launchable(found: Planned, clock: str | None, *, emulator_needed: bool = True) -> Layout:
    plan, host = found.plan, found.host
    if plan.refusal:
        raise plan.refusal
    pathway = plan.chosen or plan.pathways[0]
    only_emulator = (
        pathway.emulator and not pathway.conversion and set(pathway.needs) <= set(host.emulator(pathway.emulator).needs)
    )
    if len(pathway.needs) == 1 and pathway.needs[0].startswith(NO_DRIVE):
        # It refuses, and says what else can be done.
        lay_out(pathway, plan.object, found.options)
    if not plan.chosen or (pathway.status != "ready" and (emulator_needed or not only_emulator)):
        needs = "".join(f"\n  {need}" for need in pathway.needs)
        other = "\nOr add --convert, to open a conversion." if not plan.chosen and plan.pathways[-1].conversion else ""
        raise HostError("not-ready", f"{pathway.title} cannot run here yet.", f"It needs:{needs}{other}")
    layout = found.layout(_moment(clock, plan))
    if clock and not _reaches_guest(layout, found):
        layout.notes.append(f"{layout.emulator.title} has no clock that efw can set.")
    return layout


def announce(plan: Plan, layout: Layout, observer: Observer) -> None:
    for warning in plan.warnings:
        observer(Event("object-warning", warning, "warning"))
    if (
        match := next((each for each in plan.object.formats if each.format == layout.pathway.format), None)
    ) and match.guess:
        observer(Event("guess", f"That {plan.object.main.name} is {match.name} is a guess. --as FORMAT overrules it."))
    if program := plan.object.program:
        observer(
            Event("program", f"{program.name} is the program to start: {program.reason}. --main NAME starts another.")
        )
    for name, guest_name in list(layout.renamed.items())[:20]:
        observer(Event("renamed", f"{name} is {guest_name} in the guest"))
    for note in layout.notes:
        observer(Event("note", note))


def _moment(clock: str | None, plan: Plan) -> str | None:
    """`clock` is a date, or "object" for the object's own."""
    if clock == "object":
        if not plan.evidence.date:
            raise InputError(
                "no-date", f"{plan.object.name} has no date to set the clock to.", "Give one: --clock 1996"
            )
        clock = plan.evidence.date.value
    if not clock:
        return None
    try:
        year, month, day = (*parse_date(clock).split("-"), "01", "01")[:3]
    except FieldError as error:
        raise InputError(error.code, f"--clock: {error.cause}.", f'Write "object", or {error.remedy}.') from None
    return f"{year}-{month}-{day}T12:00:00"


def _reaches_guest(layout: Layout, found: Planned) -> bool:
    plain = found.layout()
    return plain.start != layout.start or invocation_of(plain, found.host) != invocation_of(layout, found.host)
