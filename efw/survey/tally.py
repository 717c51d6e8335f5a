"""A survey's summary, counted as its rows pass by."""

import os
from collections import Counter
from typing import Any

from efw.batch.units import Row
from efw.catalogue.assessments import LEVELS, span
from efw.planning.pathway import CONFIDENCES, STATUSES

FILE_STATUSES = (*STATUSES, "no-pathway", "unknown", "error")
_EXAMPLES = 3


class Tally:
    def __init__(self) -> None:
        self.totals, self.statuses, self.offered = Counter[str](), Counter[str](), Counter[str]()
        self.originals, self.sure, self.years = Counter[str](), Counter[str](), Counter[str]()
        self.formats = Counter[tuple[str, str | None, str]]()
        self.levels: dict[object, set[str | None]] = {}
        self.rated = Counter[tuple[str, str]]()
        self.unknown: dict[tuple[str, str | None], dict[str, Any]] = {}

    def add(self, row: Row) -> None:
        status, format, pathway, totals = row["status"], row["format"], row["pathway"], self.totals
        self.statuses[status] += 1
        totals["bytes"] += row["size"] or 0
        for key in ("closed", "refusal"):
            if row.get(key):
                totals[key] += 1
        if row["holds"] is not None:
            totals["opened"] += 1
        if row["date"]:
            self.years[row["date"]["value"][:4]] += 1
        if format:
            self.formats[kind := (format["name"], format["id"], status)] += 1
            self.levels.setdefault(kind, set()).add(row["risk"])
            totals["guessed"] += status == "ready" and format["guess"]
            if row["risk"] and status != "litter":
                self.rated[row["risk"], format["name"]] += 1
        if pathway and not pathway["stand_in"]:
            self.sure[pathway["confidence"]] += 1
            totals["authentic"] += pathway["status"] == "ready"
            if software := pathway["application"] or pathway["system"] or pathway["platform"]:
                self.originals[" ".join(filter(None, [software["name"], software["version"]]))] += 1
        if conversion := row["conversion"]:
            self.offered[conversion["status"]] += 1
            totals["converted"] += row["chosen"] == conversion["id"]
        if status in ("unknown", "no-pathway"):
            self._add_unknown(row["name"], format)

    def _add_unknown(self, name: str, format: Row | None) -> None:
        extension = os.path.splitext(name.rpartition("#")[2])[1].lower() or "no extension"
        what = (format["name"], format["puid"]) if format else (f"unidentified, {extension}", None)
        entry = self.unknown.setdefault(what, {"name": what[0], "puid": what[1], "files": 0, "examples": []})
        entry["files"] += 1
        entry["examples"] += [name] * (entry["files"] <= _EXAMPLES)

    def summary(self) -> dict[str, Any]:
        statuses, totals = self.statuses, self.totals
        counted = statuses.total() - statuses["container"] - statuses["litter"]
        risks = [{"risk": risk, "name": name, "files": count} for (risk, name), count in self.rated.most_common()]
        return {
            "files": statuses.total(),
            "bytes": totals["bytes"],
            "statuses": {status: statuses[status] for status in FILE_STATUSES} | dict(statuses),
            "containers": {"opened": totals["opened"], "closed": totals["closed"], "incomplete": totals["refusal"]},
            "counted": counted,
            "coverage": round(statuses["ready"] / counted, 4) if counted else None,
            "guessed": totals["guessed"],
            "conversions": {
                "chosen": totals["converted"],
                **{status: self.offered[status] for status in ("ready", "obtainable")},
            },
            "authentic": totals["authentic"],
            "formats": [
                {
                    "id": id,
                    "name": name,
                    "status": status,
                    "files": count,
                    "risk": _shared(self.levels[name, id, status]),
                }
                for (name, id, status), count in self.formats.most_common()
            ],
            "risks": sorted(risks, key=_highest_first),
            "years": dict(sorted(self.years.items())),
            "made_for": [{"name": name, "files": count} for name, count in self.originals.most_common()],
            "confidence": {level: self.sure[level] for level in CONFIDENCES},
            "unknown": sorted(self.unknown.values(), key=lambda entry: -entry["files"]),
        }


def _shared(levels: set[str | None]) -> str | None:
    return None if None in levels else span(filter(None, levels))


def _highest_first(entry: Row) -> list[int]:
    return [-LEVELS.index(entry["risk"].split()[end]) for end in (-1, 0)]
