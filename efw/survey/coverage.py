"""How much of a collection can be opened, and what to acquire next."""

import os
import time
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from efw.batch.engine import Workforce, stream_batch
from efw.batch.spools import Spool
from efw.batch.units import Row
from efw.catalogue.assessments import risk_source
from efw.emulation.local_host import LocalHost, local_host
from efw.events import Observer, ignore
from efw.host import places
from efw.host.files import require_apart
from efw.survey.acquisitions import acquisitions
from efw.survey.appraisal import Appraisal
from efw.survey.inventories import inventory
from efw.survey.judge import Judge
from efw.survey.sharing import share_out
from efw.survey.tally import Tally


@dataclass(frozen=True)
class Survey:
    files: list[Row]
    summary: dict[str, Any]

    def to_json(self) -> dict[str, Any]:
        return {"files": self.files, "summary": self.summary}


def survey(
    *sources: str | os.PathLike[str],
    catalogues: Iterable[str | os.PathLike[str]] = (),
    workers: int | None = None,
    scheduler: str | None = None,
    inside: bool = False,
    try_files: int = 0,
    seed: int = 0,
    sheet: str | os.PathLike[str] | None = None,
    convert: bool = False,
) -> Survey:
    """Sources are files, folders, ZIP and tar archives, bags, fsspec URLs, and siegfried, DROID or fido reports.

    With `inside`, the members of containers are counted too, at any depth.
    With `try_files`, that many ready files are opened, and `sheet` is where their contact sheet goes.
    With `convert`, a conversion may be chosen, as in a plan.
    """
    host = local_host(catalogues)
    found = run_survey(list(sources), host, Workforce(workers, scheduler), inside=inside, convert=convert)
    tried = trial(found.files, host, try_files, seed, Path(sheet) if sheet else None, ignore)
    return Survey(found.files, found.summary | tried)


def trial(files: Sequence[Row], host: LocalHost, count: int, seed: int, sheet: Path | None, observer: Observer) -> Row:
    """What opening `count` of the files adds to their summary."""
    if not count:
        return {}
    from efw.survey.trying import try_sample

    sheet = sheet or places.data_folder() / "contact-sheets" / time.strftime("%Y%m%d-%H%M%S.png")
    require_apart(sheet, (Path(row["name"]) for row in files))
    return {"tried": try_sample(files, count, seed, sheet, host, observer)}


def run_survey(
    sources: list[str | os.PathLike[str]],
    host: LocalHost,
    workforce: Workforce,
    *,
    inside: bool = False,
    convert: bool = False,
) -> Survey:
    files: list[Row] = []
    return Survey(files, survey_into(files, sources, host, workforce, inside=inside, convert=convert))


def survey_into(
    files: list[Row] | Spool,
    sources: list[str | os.PathLike[str]],
    host: LocalHost,
    workforce: Workforce,
    *,
    inside: bool = False,
    convert: bool = False,
) -> dict[str, Any]:
    """Adds each file's row to `files` while the others are still being read, and returns the summary."""
    registries, wider = [each for each in host.settings.registries if each.enabled], None
    if registries:
        from efw.exchange.registries import with_folders

        host = wider = with_folders(host)
    task = Appraisal(host.catalogue, inside=inside, keeps_evidence=any(each.is_remote for each in registries))
    share = partial(share_out, task=task) if inside else list
    with closing(
        stream_batch(task, sources, workforce, catalogue=host.catalogue, listing=inventory, share=share)
    ) as outer:
        rows: Iterable[Row] = (each for row in outer for each in (row, *row.pop("members", ())))
        if wider and task.keeps_evidence:
            from efw.survey.archives import consulted

            wider, rows = consulted(rows, wider)
        warnings = wider.warnings if wider else []
        for warning in warnings:
            workforce.observer(warning)
        summary = _judged_into(files, rows, wider or host, sources, convert)
    return summary | {"warnings": [f"{each.code}: {each.message}" for each in warnings]}


def summed_up(rows: Iterable[Row], host: LocalHost, sources: Iterable[str | os.PathLike[str]]) -> Survey:
    files: list[Row] = []
    return Survey(files, _judged_into(files, rows, host, sources, False))


def _judged_into(
    files: list[Row] | Spool,
    rows: Iterable[Row],
    host: LocalHost,
    sources: Iterable[str | os.PathLike[str]],
    convert: bool,
) -> dict[str, Any]:
    judge, tally = Judge(host, convert), Tally()
    for row in map(judge.file, rows):
        tally.add(row)
        files.append(row)
    more = {"acquire": acquisitions([*judge.groups.values()]), "risk_source": risk_source(host.catalogue)}
    return tally.summary() | more | {"sources": [os.fspath(source) for source in sources]}
