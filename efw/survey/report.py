"""A survey as JSON, as CSV and as a page."""

import base64
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from efw.parsing.text import counted
from efw.reports.formats import Reports, changed
from efw.reports.tables import csv_parts

MEANINGS = {
    "ready": "ready to open",
    "obtainable": "can open with free software",
    "missing": "in need of software that you must acquire",
    "no-pathway": "identified, but with no software in the catalogue",
    "unknown": "not identified",
    "error": "empty or unreadable",
    "container": "containers, whose members are counted instead",
    "litter": "left behind by systems and programs, and not counted",
}
_FILES_ON_PAGE, _FAULTS_ON_PAGE = 2000, 200
_COLUMNS = "name size format puid guess date date_source creator pathway pathway_status chosen status error"
_COLUMNS += " made_for confidence risk conversion conversion_status"


class Some:
    """The first few of what may be very many."""

    def __init__(self, most: int | None) -> None:
        self.most, self.count = most, 0
        self.first: list[Any] = []

    def add(self, item: object) -> None:
        self.count += 1
        if self.most is None or self.count <= self.most:
            self.first.append(item)


def faults_of(files: Iterable[dict[str, Any]], most: int | None) -> tuple[Some, Some]:
    """The rows of the unreadable files, and the warnings of the containers."""
    errors, damage = Some(most), Some(most)
    for row in files:
        if row["error"]:
            errors.add(row)
        for warning in row["warnings"] if row.get("holds") is not None or row.get("refusal") else ():
            damage.add(warning)
    return errors, damage


def survey_csv(survey: dict[str, Any], mode: str) -> Iterator[bytes]:
    def cells(row: dict[str, Any]) -> list[object]:
        format, date, pathway, error = (row[key] or {} for key in ("format", "date", "pathway", "error"))
        return [
            *(row["name"], row["size"], *map(format.get, ("name", "puid", "guess"))),
            *(date.get("value"), date.get("source"), row["creator"], pathway.get("id"), pathway.get("status")),
            *(row["chosen"], row["status"], error.get("message")),
            *(pathway.get("made_for"), pathway.get("confidence"), row.get("risk")),
            *map((row.get("conversion") or {}).get, ("id", "status")),
        ]

    return csv_parts(_COLUMNS.split(), map(cells, survey["files"]))


def survey_page(survey: dict[str, Any], mode: str) -> str:
    from efw.reports.pages import page

    years = {int(year): count for year, count in survey["summary"]["years"].items()}
    timeline = [(year, years.get(year, 0)) for year in range(min(years), max(years) + 1)] if years else []
    files, summary = survey["files"][:_FILES_ON_PAGE], survey["summary"]
    holders: dict[str | None, list[dict[str, Any]]] = {}
    for row in files:
        holders.setdefault(row.get("container"), []).append(row)
    # Runs that release 0.1 kept have neither key.
    summary = {"counted": summary["files"], "containers": {}} | summary
    errors, damage = faults_of(survey["files"], _FAULTS_ON_PAGE)
    return page(
        __file__,
        summary=summary,
        files=files,
        holders=holders,
        errors=errors,
        damage=damage,
        timeline=timeline,
        meanings=MEANINGS,
        made_for=made_for,
        how_sure=how_sure(summary),
        conversions=on_conversions(summary),
        sheet=_embedded((summary.get("tried") or {}).get("contact_sheet")),
    )


def _embedded(picture: str | None) -> str | None:
    with suppress(OSError):
        return picture and base64.b64encode(Path(picture).read_bytes()).decode()
    return None


def _differences(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    return changed(old, new, "format", "name") + changed(old, new, "pathway", "id")


REPORTS = Reports("survey", {"csv": survey_csv, "html": survey_page}, _differences)


def made_for(row: dict[str, Any]) -> str:
    """A survey of release 0.1, in the history, has only the title."""
    pathway = row["pathway"] or {}
    name = str(pathway.get("made_for") or pathway.get("title", ""))
    return f"{name} ({pathway['confidence']})" if "confidence" in pathway and not pathway["stand_in"] else name


def how_sure(summary: dict[str, Any]) -> str | None:
    words = {"certain": "certain", "likely": "likely", "guess": "a guess"}
    counts = [f"{words[level]} for {count:,}" for level, count in summary.get("confidence", {}).items() if count]
    return f"The original software is {', '.join(counts)}." if counts else None


def on_conversions(summary: dict[str, Any]) -> str | None:
    counts = summary.get("conversions", {})
    if counts.get("chosen"):
        return f"For {counted(counts['chosen'], 'file')}, a conversion is counted, which is never authentic."
    words = {"ready": "now", "obtainable": "with free software"}
    offers = [f"{counted(counts[status], 'file')} {when}" for status, when in words.items() if counts.get(status)]
    return f"A conversion would open {' and '.join(offers)}: --convert counts them so." if offers else None
