"""An object's plan on this computer: its ranked pathways, the chosen one, and the invocation."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict

from efw.catalogue.records import Emulator
from efw.emulation.launch.invocation import invocation_of
from efw.emulation.launch.layout import Layout, lay_out
from efw.emulation.launch.options import checked_options, declared
from efw.emulation.launch.templates import Invocation
from efw.emulation.local_host import LocalHost
from efw.emulation.metadata_pin import apply_metadata
from efw.emulation.reach import within_reach
from efw.errors import RefusalError
from efw.objects.evidence import Evidence, gather
from efw.objects.identified import IdentifiedObject, taken_as
from efw.parsing.keyed import frozen
from efw.planning.choice import Ask, Strategy, choose, narrowed
from efw.planning.conversions import conversion_pathways
from efw.planning.overruling import usual_format
from efw.planning.partial import Hopeful
from efw.planning.pathway import Pathway
from efw.planning.planner import Planner

if TYPE_CHECKING:
    from efw.planning.contents import Contents

StrPath = str | os.PathLike[str]


class Choices(TypedDict, total=False):
    """What a caller may decide in place of efw. Each is the command-line option of the same name."""

    catalogues: Iterable[StrPath]
    pathway: str | None
    emulator: str | None
    options: Mapping[str, Any]
    """--set"""
    metadata: StrPath | None
    main: str | None
    as_format: str | None
    """--as"""
    date: str | None
    creator: str | None
    strategy: Strategy
    seed: int
    ask: Ask | None
    """Picks one of several pathways, for the strategy "ask"."""
    convert: bool
    """Let a conversion be chosen."""


@dataclass(frozen=True)
class Plan:
    object: IdentifiedObject
    evidence: Evidence
    pathways: tuple[Pathway, ...]
    """By authenticity, whatever is installed."""
    chosen: Pathway | None
    invocation: Invocation | None = None
    renamed: Mapping[str, str] | None = None
    """The members that the guest sees under another name."""
    notes: tuple[str, ...] = ()
    contents: "Contents | None" = None
    """For a container: the software that the files in it need."""

    @property
    def refusal(self) -> RefusalError | None:
        """Why there is no pathway, and which record would give one."""
        if self.pathways or (self.contents and self.contents.needs):
            return None
        name, match = self.object.main.name, next(iter(self.object.formats), None)
        if match is None:
            remedy = (
                "If you know its format, say it with --as FORMAT, or add a record with a signature in pathways/formats."
            )
            return RefusalError("unknown-format", f"Neither PRONOM nor the catalogue recognises {name}.", remedy)
        if match.format and match.format.readers_inside:
            message = f"{name} is {match.name}, and the catalogue knows nothing that opens it as a whole."
            return RefusalError("no-pathway", message, "Name a file in it as CONTAINER#FILE. efw ls lists them.")
        if match.format:
            remedy = f'Add "opens: [{match.format.id}]" to a record in software/applications.'
            return RefusalError("no-pathway", f"The catalogue knows nothing that opens {match.name}.", remedy)
        message = f"PRONOM says that {name} is {match.name} ({match.puid}), which the catalogue lacks."
        record = f'a record in pathways/formats with "name: {match.name}" and "puids: [{match.puid}]"'
        return RefusalError("no-pathway", message, f"Add {record}, and an application that opens it.")

    def to_json(self) -> dict[str, Any]:
        described = self.object.to_json()
        return {
            "object": described | self.evidence.to_json() | {"warnings": self.warnings},
            "pathways": [pathway.to_json() for pathway in self.pathways],
            "chosen": self.chosen.id if self.chosen else None,
            "invocation": self.invocation.to_json() if self.invocation else None,
            "renamed": dict(self.renamed or {}),
            "notes": list(self.notes),
            "contents": self.contents.to_json() if self.contents else None,
            "error": self.refusal.to_json() if self.refusal else None,
        }

    @property
    def warnings(self) -> list[str]:
        return [*self.object.warnings, *self.evidence.warnings]


@frozen
class Planned:
    """A plan whose object can still be read, with what it takes to launch it."""

    plan: Plan
    host: LocalHost
    options: Mapping[str, Any]
    ready: tuple[Pathway, ...] = ()
    """Those that could be tried if the chosen one fails."""
    named: bool = False
    """The user named the pathway, so no other is tried."""

    @property
    def detached(self) -> Plan:
        return replace(self.plan, object=self.plan.object.detached())

    def completed(self) -> "Planned":
        """With all of the object at hand, as a launch needs it."""
        return replace(self, plan=replace(self.plan, object=self.plan.object.completed()))

    def layout(self, clock: str | None = None) -> Layout:
        assert self.plan.chosen
        return lay_out(self.plan.chosen, self.plan.object, self.options, clock)


def plan_document(found: Planned, *, premis: bool = False) -> dict[str, Any]:
    """The plan's JSON. With `premis`, its key of that name has the chosen environment as PREMIS 3."""
    made = full_plan(found)
    if not (premis and made.pathways):
        return made.to_json()
    from efw.emulation.plan_premis import environment_document

    pathway = made.chosen or made.pathways[0]
    environment = environment_document(found.plan.object.completed(), made.evidence, pathway, found.host)
    return made.to_json() | {"premis": environment}


def full_plan(found: Planned) -> Plan:
    """With its invocation and a container's contents, as a value that outlasts the object's copies."""
    made, subject = _with_invocation(found), found.plan.object
    contents = None
    if subject.inside:
        from efw.planning.contents import contents_of

        contents = contents_of(subject.inside(), subject.name, Planner(found.host.catalogue, found.host))
    # A wrapper of one file is planned as that file, which says it all.
    if contents and contents.files == 1 and subject.packing and not (subject.format and subject.format.readers_inside):
        contents = None
    return replace(made, object=subject.detached(), contents=contents)


def _with_invocation(found: Planned) -> Plan:
    if found.plan.chosen and found.plan.chosen.conversion:
        return found.plan
    if not (found.plan.chosen and found.plan.chosen.emulator):
        if emulator := next((pathway.emulator for pathway in found.plan.pathways if pathway.emulator), None):
            checked_options(emulator, found.options)
        return found.plan
    try:
        layout = found.layout()
        invocation = invocation_of(layout, found.host)
    except RefusalError as error:
        # What the object was made for is an answer even when no launch can be made of it.
        return replace(found.plan, notes=(*found.plan.notes, error.message, *map(str, error.problems)))
    return replace(found.plan, invocation=invocation, renamed=layout.renamed, notes=(*found.plan.notes, *layout.notes))


def _given_to(
    emulator: Emulator, found: IdentifiedObject, pathways: list[Pathway], planner: Planner, evidence: Evidence
) -> tuple[IdentifiedObject, list[Pathway]]:
    suits = any(way.emulator and way.emulator.id == emulator.id for way in pathways)
    if suits or not (format := usual_format(emulator, found.main, planner)):
        return found, pathways
    was = f"is {found.formats[0].name}" if found.formats and not found.formats[0].guess else "is not identified"
    warning = f"{found.main.name} {was}. At your word, {emulator.title} is given it as {format.title}."
    taken = taken_as(found, format, f"the usual medium of {emulator.title}, given by --emulator")
    return replace(taken, warnings=(*found.warnings, warning)), planner.rank(taken.formats, evidence)


def plan_for(found: IdentifiedObject, choices: Choices, host: LocalHost, *, emulated: bool = False) -> Planned:
    """With `emulated`, or an option that only a machine has, an image does not run natively."""
    catalogue, pinned, emulator = host.catalogue, None, choices.get("emulator")
    if metadata := choices.get("metadata"):
        catalogue, found, pinned = apply_metadata(Path(metadata), catalogue, found)
    format = found.formats[0].format if found.formats else None
    evidence = gather(found.main, format, catalogue, choices.get("date"), choices.get("creator"))
    if options := choices.get("options", {}):
        emulated |= not any(
            options.keys() <= declared(each).keys() for each in catalogue.emulators.values() if each.native
        )
    planner = Planner(catalogue, host, emulator, emulated=emulated)
    pathways = planner.rank(found.formats, evidence)
    if emulator and not (choices.get("pathway") or choices.get("as_format") or pinned):
        found, pathways = _given_to(catalogue.emulators[emulator], found, pathways, planner, evidence)
    pathways = [within_reach(pathway, found, planner, host) for pathway in pathways]
    pathways += conversion_pathways(Hopeful.beside(planner), found.formats, pathways, evidence)
    converting = choices.get("convert") or choices.get("pathway")
    allowed = [way for way in pathways if (not pinned or way.pinned == pinned) and (converting or not way.conversion)]
    allowed = list(narrowed(allowed, choices.get("pathway"), emulator)) if allowed else []
    chosen = choose(allowed, choices.get("strategy", "highest"), choices.get("seed", 0), choices.get("ask"))
    if not chosen and allowed and (pinned or emulator or choices.get("pathway")):
        chosen = allowed[0]
    named = bool(choices.get("pathway") or pinned or choices.get("strategy") == "ask")
    ready = tuple(way for way in (pathways if named else allowed) if way.status == "ready" and not way.conversion)
    return Planned(Plan(found, evidence, tuple(pathways), chosen), host, options, ready, named)
