"""Checks that need more than one key, or more than one record. Each is a function over the whole catalogue."""

from collections.abc import Collection, Iterator
from typing import Any

import networkx as nx

from efw.catalogue.compatibility import compatibility_graph, hosts_by_system
from efw.catalogue.reader import problem_at
from efw.catalogue.records import CONTAINER_READERS, KINDS, Application, Image, Pinned, System, references
from efw.catalogue.values import is_before
from efw.errors import Problem, did_you_mean
from efw.parsing.typed import STAND_IN

# By kind, then id.
Records = dict[str, dict[str, Any]]
# A suggestion compares a name with every id, which would take minutes for a large import that went wrong.
_COMPARISONS = 200_000
MOST_LAYERS = 16


def check(records: Records, unreadable: Collection[tuple[str, str]]) -> Iterator[Problem]:
    """`unreadable` records have their own problem already, and naming one is no further fault."""
    hosts = hosts_by_system(records["system"].values())
    yield from _references(records, unreadable)
    yield from _likes(records, unreadable)
    yield from _dates(records)
    yield from _container_readers(records)
    yield from _cycles(records["system"])
    yield from _lineage(records["image"])
    for image in records["image"].values():
        yield from _image(image, records, hosts)
    for pinned in records["pinned"].values():
        yield from _pinned(pinned, records)


def _references(records: Records, unreadable: Collection[tuple[str, str]]) -> Iterator[Problem]:
    remedies: dict[tuple[str, str], str] = {}
    compared = 0
    for of_kind in records.values():
        for record in of_kind.values():
            for key, place, kind, name in references(record):
                if name in records[kind] or (kind, name) in unreadable or (key, name) == ("format", STAND_IN):
                    continue
                if (kind, name) not in remedies:
                    remedies[kind, name] = _remedy(kind, name, records[kind] if compared < _COMPARISONS else ())
                    compared += len(records[kind])
                yield problem_at(
                    record, (key, place), "unknown-reference", f'{key} names "{name}"', remedies[kind, name]
                )


def _remedy(kind: str, name: str, known: Collection[str]) -> str:
    if "," in name:
        return f"a list needs brackets: [{name}]"
    file = f"{name}/emulator.yaml" if kind == "emulator" else f"{name}.yaml"
    return did_you_mean(name, known) or f"there is no such {kind}, so add {KINDS[kind].folder}/{file}"


def _likes(records: Records, unreadable: Collection[tuple[str, str]]) -> Iterator[Problem]:
    for format in records["format"].values():
        for place, name in enumerate(clue.like for clue in format.clues):
            if name and name not in records["format"] and ("format", name) not in unreadable:
                remedy = _remedy("format", name, records["format"])
                yield problem_at(format, ("clues", place), "unknown-reference", f'like names "{name}"', remedy)


def _container_readers(records: Records) -> Iterator[Problem]:
    known = [*CONTAINER_READERS, *(tool.id for tool in records["tool"].values() if tool.service == "unpack")]
    for format in records["format"].values():
        for place, name in ((place, name) for place, name in enumerate(format.container) if name not in known):
            remedy = did_you_mean(name, known) or f"the readers are {', '.join(known)}"
            yield problem_at(format, ("container", place), "unknown-reference", f'container names "{name}"', remedy)
        if format.opened_as == "content" and not format.readers_inside:
            yield problem_at(format, ("opened_as",), "missing-key", "nothing reads its content", 'add "container: …"')


def _dates(records: Records) -> Iterator[Problem]:
    for kind in ("format", "platform", "system", "application"):
        for record in records[kind].values():
            if record.released and record.superseded and is_before(record.superseded, record.released):
                cause = f"superseded ({record.superseded}) is before released ({record.released})"
                yield problem_at(record, ("superseded",), "superseded-before-released", cause, "correct one of the two")


def _lineage(images: dict[str, Image]) -> Iterator[Problem]:
    for image in (each for each in images.values() if each.parent in images):
        line = [image]
        while (parent := images.get(line[-1].parent or "")) and len(line) <= MOST_LAYERS:
            line.append(parent)
        if len(line) > MOST_LAYERS:
            cause = f"its parents go round in a circle, or are more than {MOST_LAYERS - 1}"
            yield problem_at(image, ("parent",), "parent-cycle", cause, "begin anew from: efw image export")
        elif line[1].attached_as != image.attached_as:
            cause = f"it is a {image.attached_as}, and its parent is a {line[1].attached_as}"
            yield problem_at(image, ("parent",), "cannot-run", cause, "give both the same format and medium")


def _cycles(systems: dict[str, System]) -> Iterator[Problem]:
    graph = compatibility_graph(systems.values())
    for group in nx.strongly_connected_components(graph):
        if len(group) == 1 and not graph.has_edge(*[*group] * 2):
            continue
        # The last one read is in the topmost catalogue, where the circle was most likely closed.
        start = next(name for name in reversed(systems) if name in group)
        circle = [edge[0] for edge in nx.find_cycle(graph.subgraph(group).reverse(), start)]
        cause = "these systems each run the next one's applications, in a circle: " + " → ".join([*circle, circle[0]])
        remedy = "keep runs_applications_of only on the newer system"
        yield problem_at(systems[circle[0]], ("runs_applications_of",), "compatibility-cycle", cause, remedy)


def _image(image: Image, records: Records, hosts: dict[str, dict[str, int]]) -> Iterator[Problem]:
    if not image.system and not image.firmware_for:
        remedy = 'add "system: …" for a disk or folder, or "firmware_for: …" for ROMs'
        yield problem_at(image, (), "missing-key", "the image does not say what it holds", remedy)
    for name in sorted(image.commands.keys() - set(image.applications)):
        cause = f'commands names "{name}", which is not among the image\'s applications'
        remedy = did_you_mean(name, image.applications) or "add it to them"
        yield problem_at(image, ("commands", name), "unknown-reference", cause, remedy)
    if image.system not in records["system"]:
        return
    systems = (image.system, *image.other_systems)
    for place, name in enumerate(image.applications):
        application: Application | None = records["application"].get(name)
        if not application or not application.runs_on or set(application.runs_on) - records["system"].keys():
            continue
        if not any(system in hosts[native] for native in application.runs_on for system in systems):
            cause = f'"{name}" runs on {", ".join(application.runs_on)}, and the image\'s system is {image.system}'
            remedy = f"add {image.system} to the application's runs_on, or give that system a runs_applications_of"
            yield problem_at(image, ("applications", place), "cannot-run", cause, remedy)


def _pinned(pinned: Pinned, records: Records) -> Iterator[Problem]:
    if not (pinned.application or pinned.system or pinned.platform):
        yield problem_at(pinned, (), "missing-key", "nothing is pinned", "name an application, a system or a platform")
    system: System | None = records["system"].get(pinned.system or "")
    if system and system.platforms and pinned.platform in records["platform"].keys() - set(system.platforms):
        cause = f"{system.id} runs on {', '.join(system.platforms)}, not on {pinned.platform}"
        yield problem_at(pinned, ("platform",), "cannot-run", cause, "name one of those, or add it to the system")
