"""efw plan"""

import os
import sys
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any, NamedTuple

from efw.catalogue.stamps import presuming_no_change
from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Option
from efw.emulation.plan import plan_document
from efw.errors import InputError, error_from
from efw.parsing.text import counted
from efw.planning.pathway import STATUSES
from efw.toolkit import planned

_SCREEN_LINES = 24
_OPENS = {"ready": "opens now", "obtainable": "can open with free software", "missing": "needs that software"}

# As in the JSON, which is all that a server sends.
Plan = dict[str, Any]
Pathway = dict[str, Any]


class _Room(NamedTuple):
    """How much of each part is shown. None is all of it."""

    pathways: int | None = None
    reasons: int | None = None
    command_lines: int | None = None
    remarks: int | None = None
    """Dates that were set aside, and names in the guest."""


_ALL = _Room()
_SHRINKING = (
    _Room(4, 9, 3, 4),
    _Room(3, 9, 2, 4),
    _Room(2, 9, 1, 2),
    _Room(2, 4, 1, 2),
    _Room(1, 2, 1, 1),
    _Room(1, 1, 0, 1),
)


def plan(
    objects: o.Objects,
    everything: Annotated[bool, Option("--all", help="Show every pathway, and the whole invocation.")] = False,
    as_json: o.Json = False,
    premis: Annotated[bool, Option("--premis", help="Print the chosen environment as PREMIS 3.")] = False,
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
    server: o.Server = None,
) -> int:
    """Say what an object was made for, and what can open it now."""
    if premis and as_json:
        raise InputError("usage", "--premis and --json each print a whole document.", "Give one of the two.")
    choices = o.choices(locals())

    def make() -> Plan:
        with planned(objects, choices) as made:
            return plan_document(made, premis=premis)

    if server:
        found = o.client(server, catalogue=catalogues).plan(objects, choices, premis=premis)
    else:
        found = make() if strategy == "ask" else presuming_no_change(make)
    if "premis" in found:
        output.say_text(found["premis"])
    for warning in found["object"]["warnings"]:
        output.aside(f"warning: {warning}")
    if as_json:
        output.say_json(found)
    elif (found["pathways"] or found.get("contents")) and not premis:
        output.say(*_screen(found, (_ALL,) if everything else _SHRINKING, str(objects[0])))
    if found["error"]:
        output.fail(error_from(found["error"]), as_json=False)
    return 1 if found["error"] else 0


def _chosen(plan: Plan) -> Pathway | None:
    return next((each for each in plan["pathways"] if each["id"] == plan["chosen"]), None)


def _screen(plan: Plan, rooms: tuple[_Room, ...], named: str) -> list[str]:
    """The fullest account that fits one screen."""
    for room in rooms:
        lines = [*_heading(plan), "", *_contents(plan, room, named)]
        if plan["pathways"]:
            lines += [*_answer(plan), "", *_ranking(plan, room), *_launch(plan, room)]
        if len(lines) + len(plan["object"]["warnings"]) <= _SCREEN_LINES:
            break
    return lines


def _heading(plan: Plan) -> Iterator[str]:
    found = plan["object"]
    guesses = (
        [match for match in found["formats"] if match["guess"]]
        if found["formats"][:1] and found["formats"][0]["guess"]
        else []
    )
    names = [
        f"{match['name']} ({match['puid']})" if match["puid"] else match["name"]
        for match in guesses or found["formats"][:1]
    ]
    text = ("a guess: " if guesses else "") + " or ".join(names)
    if found["date"]:
        text += f", {'saved' if found['date']['source'] == 'embedded' else 'dated'} {found['date']['value']}"
    if found["creator"]:
        text += f"{'' if found['date'] else ', made'} by {found['creator']}"
    if found["name"] != found["main"] or len(found["members"]) > 1:
        several = f"{counted(len(found['members']), 'file')}; opens " * (len(found["members"]) > 1)
        text = f"{several or '1 file; opens ' * (not found.get('packing'))}{found['main']}: {text}"
    if packing := found.get("packing"):
        text += f"; from {' in '.join(each['name'] for each in reversed(packing))}"
    yield from output.wrapped(f"{found['name']}   {text}", further="    ")


def _contents(plan: Plan, room: _Room, named: str) -> Iterator[str]:
    if not (contents := plan.get("contents")):
        return
    needs, efw = contents["needs"], os.environ.get("EFW_COMMAND", "efw")
    shown = needs[: room.pathways and room.pathways + 1 + (room.reasons != 1)]
    rows = [[f"{each['files']:,}", each["made_for"], each["example"][1:], _OPENS[each["status"]]] for each in shown]
    rows += [
        [f"{sum(each['files'] for each in rest):,}", "other software", "", ""] for rest in [needs[len(shown) :]] if rest
    ]
    rows += [[f"{contents['unknown']:,}", "not known", "", ""]] * bool(contents["unknown"])
    count = "more than " * (not contents["complete"]) + counted(contents["files"], "file")
    if contents["files"]:
        yield f"Holds      {count}, made for this software. All of them: {efw} ls {output.shell_word(named)}"
        yield from output.table(rows, " " * 11)
    if needs:
        first = min(needs, key=lambda each: STATUSES.index(each["status"]))
        yield f"Open one   {efw} open {output.shell_word(named + first['example'])}"
    for warning in (each for each in contents["warnings"] if each not in plan["object"]["warnings"]):
        yield from output.wrapped(warning, "Warning    ")
    whole = f"Its main file, {plan['object']['main']}" if plan["object"]["members"][1:] else "As a whole"
    yield from ("", whole) if plan["pathways"] and contents["files"] else ()


def _answer(plan: Plan) -> list[str]:
    best, chosen = plan["pathways"][0], _chosen(plan)
    rows = [["Made for", _described(best, "platform"), *([""] if best is chosen else _needs(best)[:1])]]
    rows += [["", "", need] for need in _needs(best)[1:] if best is not chosen and not best["conversion"]]
    if best.get("stand_in"):
        rows = [["Made for", best["made_for"], ""]]
    elif best.get("alternatives"):
        rows[0][1] = best["made_for"]
    # A server of release 0.1 does not say.
    sure = (
        [f"{best['confidence']}: {best['confidence_basis']}"] if "confidence" in best and not best["stand_in"] else []
    )
    if chosen:
        label = {"ready": "Opens now", "obtainable": "Can open in", "missing": "You chose"}[chosen["status"]]
        first, *rest = [_open_command()] if chosen["status"] == "ready" else _needs(chosen)
        rows += [[label, _described(chosen, "emulator"), first], *(["", "", need] for need in rest)]
    else:
        rows.append(["Opens now", "nothing that is here or free", ""])
    offered = next((each for each in plan["pathways"] if each["conversion"]), None)
    if offered and not (chosen and chosen["conversion"]):
        first, *rest = [f"{_open_command()} --convert"] if offered["status"] == "ready" else _needs(offered)
        rows += [["Converted", offered["title"], first], *(["", "", need] for need in rest)]
    rows = rows[bool(best["conversion"]) :]
    lines = output.table(rows)
    if any(len(output.wrapped(line)) > 1 for line in lines):
        # Too wide for three columns. A command is never wrapped, so that it can be copied.
        lines = output.table(line for label, name, need in rows for line in ([label, name], ["", need]) if line[1])
    if sure and not best["conversion"]:
        after = next(place for place, line in enumerate(lines) if place and not line.startswith(" "))
        lines[after:after] = output.wrapped(sure[0], "How sure".ljust(max(len(row[0]) for row in rows) + 2))
    return lines


def _described(pathway: Pathway, kind: str) -> str:
    last = pathway[kind]
    repeated = kind == "platform" and not (pathway["application"] and pathway["system"])
    return f"{pathway['title']}, {last['name']}" if last and not repeated else pathway["title"]


def _needs(pathway: Pathway) -> list[str]:
    return [
        f"{'' if place else 'needs:':6} {output.as_typed(need)}" for place, need in enumerate(pathway["needs"])
    ] or ["ready"]


def _open_command() -> str:
    arguments = [word for word in sys.argv[2:] if word != "--all"] if sys.argv[1:2] == ["plan"] else ["…"]
    arguments = [word for before, word in pairwise(["", *arguments]) if "--server" not in (before, word.split("=")[0])]
    return " ".join([os.environ.get("EFW_COMMAND", "efw"), "open", *map(output.shell_word, arguments)])


def _one_for_each_application(plan: Plan) -> list[Pathway]:
    """Its best pathway, or the chosen one if that is its. Those with no application each have a row."""
    rows: dict[str, Pathway] = {}
    for each in plan["pathways"]:
        key = each["application"]["id"] if each["application"] and not each["conversion"] else each["id"]
        if key not in rows or each["id"] == plan["chosen"]:
            rows[key] = each
    return list(rows.values())


def _ranking(plan: Plan, room: _Room) -> Iterator[str]:
    chosen = _chosen(plan)
    ranked = list(enumerate(plan["pathways"] if room is _ALL else _one_for_each_application(plan), 1))
    shown = [(rank, each) for rank, each in ranked if rank <= (room.pathways or rank) or each is chosen]
    rows = [["", "Score", "Pathway", "Emulator", "Status"]]
    for rank, each in shown:
        status = each["status"] + ", proven" * each["proven"]
        marker = f"{'>' if each is chosen else ' '}{rank:>3}"
        rows.append(
            [marker, f"{each['score']:.2f}", each["id"], each["emulator"]["id"] if each["emulator"] else "none", status]
        )
    yield from output.table(rows)
    if len(shown) < len(plan["pathways"]):
        rest = f"{len(ranked) - len(shown)} more" if len(shown) < len(ranked) else "other systems"
        yield f"      and {rest}: --all"
    yield ""
    best = plan["pathways"][0]
    telling = [reason for reason in best["reasons"] if room is _ALL or not reason.startswith("+0.00")]
    # Where there is no room for all, the largest parts of the score stay, and so does whatever qualifies it.
    parts = sorted((reason for reason in telling if reason.startswith("+")), reverse=True)
    minor = parts[room.reasons or len(parts) :]
    for place, reason in enumerate([reason for reason in telling if reason not in minor] or best["reasons"]):
        yield from output.wrapped(reason, "         " if place else "Why      ")
    for reason in (
        plan["object"]["dates_set_aside"][: room.remarks] if room is _ALL or not plan["object"]["date"] else ()
    ):
        yield from output.wrapped(reason, "Date     ")


def _launch(plan: Plan, room: _Room) -> Iterator[str]:
    if program := plan["object"].get("program"):
        others, most = program["others"], room.remarks and 4 * room.remarks
        rest = ", ".join([*others[:most], *["…"] * bool(most and others[most:])])
        yield from output.wrapped(
            f"{program['name']}: {program['reason']}." + f" Others, for --main: {rest}" * bool(rest), "Starts   "
        )
    if plan["invocation"] and room.command_lines != 0:
        lines = output.wrapped(" ".join(map(output.shell_word, plan["invocation"]["argv"])), "Runs     ")
        cut = room.command_lines and len(lines) > room.command_lines + 1
        yield from [*lines[: room.command_lines], "         … the rest: --all"] if cut else lines
        for name, text in plan["invocation"]["files"].items() if room is _ALL else ():
            yield from (f"{name}:", *(f"    {line}" for line in text.splitlines()))
    if renamed := [f"{name} is {guest_name}" for name, guest_name in plan["renamed"].items()]:
        cut = room.remarks and len(renamed) > room.remarks
        yield from output.wrapped(
            ", ".join([*renamed[: room.remarks], "… the rest: --all"] if cut else renamed), "Names    "
        )
    for note in plan["notes"]:
        yield from output.wrapped(note, "Note     ")
