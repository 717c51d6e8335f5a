"""Opening a sample of the files that a survey calls ready, to see how many show."""

import os
import random
from collections.abc import Iterable
from contextlib import ExitStack
from itertools import zip_longest
from pathlib import Path
from typing import Any

from efw.batch.units import Row
from efw.emulation.attempts import open_planned
from efw.emulation.local_host import LocalHost
from efw.emulation.machine.screenshots import save_picture
from efw.emulation.plan import plan_for
from efw.emulation.proofs.contact_sheet import Tile, contact_sheet
from efw.errors import EfwError
from efw.events import Event, Observer, ignore
from efw.exchange.registries import examine_with_registries
from efw.host.files import work_folder
from efw.objects.members import split_address
from efw.services.tool_chains import converted


def sample(files: Iterable[Row], count: int, seed: int) -> list[Row]:
    """One of each format in turn, the commonest first. Files that are not on this computer cannot be opened."""
    formats: dict[str, list[Row]] = {}
    for row in sorted((row for row in files if row["status"] == "ready"), key=lambda row: row["name"]):
        formats.setdefault(row["format"]["name"], []).append(row)
    chance, groups = random.Random(seed), sorted(formats.values(), key=lambda rows: -len(rows))
    for rows in groups:
        chance.shuffle(rows)
    picked: list[Row] = []
    for row in (row for turn in zip_longest(*groups) for row in turn if row):
        if len(picked) == count:
            break
        picked += [row] * (os.path.isfile(row["name"]) or split_address(Path(row["name"])) is not None)
    return picked


def try_sample(files: Iterable[Row], count: int, seed: int, sheet: Path, host: LocalHost, observer: Observer) -> Row:
    tried, tiles = [], []
    with work_folder() as work:
        for place, row in enumerate(rows := sample(files, count, seed), 1):
            tried.append(result := _tried(row, picture := work / f"{place}.png", host))
            observer(Event("tried", f"{place} of {len(rows)}: {result['outcome']}  {row['name']}"))
            heading, name = f"{result['outcome']}: {result['format']}", os.path.basename(row["name"])
            tiles.append(Tile(picture if picture.exists() else None, _showed(result), heading, name))
        if tiles:
            save_picture(contact_sheet(sorted(tiles, key=lambda tile: tile.is_good)), sheet)
    shown = sum(map(_showed, tried))
    return {
        "seed": seed,
        "opened": len(tried),
        "shown": shown,
        "files": tried,
        "contact_sheet": str(sheet) if tiles else None,
    }


def _showed(result: Row) -> bool:
    return result["outcome"] in ("shown", "changed")


def _tried(row: Row, picture: Path, host: LocalHost) -> dict[str, Any]:
    result = {"name": row["name"], "format": row["format"]["name"], "pathway": row["chosen"]}
    try:
        with ExitStack() as stack:
            wider, found = stack.enter_context(examine_with_registries([Path(row["name"])], host, None))
            convert = bool(row["conversion"]) and row["chosen"] == row["conversion"]["id"]
            planned = plan_for(found, {"convert": convert}, wider).completed()
            if planned.plan.chosen and planned.plan.chosen.conversion:
                planned = stack.enter_context(converted(planned, ignore))
            launch = open_planned(planned, picture, None, None, None, ignore)
    except EfwError as error:
        return result | {"outcome": "failed", "words": error.message.partition("\nThe screen is saved")[0]}
    return result | {
        "pathway": launch.layout.pathway.id,
        "outcome": launch.outcome,
        "words": "\n".join(launch.warnings),
    }
