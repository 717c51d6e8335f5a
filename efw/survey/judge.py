"""What this host can do with each file of a survey."""

import re
from bisect import bisect_left
from fnmatch import translate
from pathlib import Path

from efw.batch.units import Row
from efw.emulation.local_host import LocalHost
from efw.emulation.reach import size_limits, within_reach
from efw.objects.evidence import Evidence
from efw.objects.identified import IdentifiedObject
from efw.objects.identify import FormatMatch
from efw.objects.lookup import format_lookup
from efw.objects.members import Member
from efw.planning.choice import choose
from efw.planning.conversions import conversion_pathways
from efw.planning.partial import Hopeful
from efw.planning.pathway import Pathway
from efw.planning.planner import Planner
from efw.survey.acquisitions import Group


class Judge:
    """Adds what depends on this host. Files of the same formats share the answer."""

    def __init__(self, host: LocalHost, convert: bool) -> None:
        self.host = host
        self.convert = convert
        self.planner = Planner(host.catalogue, host, proofs=False)
        self._hopeful = Hopeful.beside(self.planner)
        patterns = host.catalogue.derived(format_lookup).litter
        self._litter = re.compile("|".join(map(translate, patterns)) or "(?!)", re.IGNORECASE)
        self._limits = size_limits(host.catalogue)
        self.groups: dict[object, Group] = {}
        self._chosen: dict[object, Pathway | None] = {}
        self._conversions: dict[object, Row | None] = {}
        self._statuses: dict[object, dict[str, str]] = {}

    def file(self, row: Row) -> Row:
        formats = row.get("formats", [])
        blank: Row = {"date": None, "creator": None, "risk": None, "warnings": [], "container": None, "holds": None}
        result = (
            blank | row | {"format": next(iter(formats), None), "formats": formats, "pathway": None, "chosen": None}
        )
        result["conversion"] = None
        is_part, size = result.pop("part", False), result.pop("object_size", None) or row["size"] or 1
        if self._litter.match(row["name"].removeprefix(f"{row.get('container')}#").rpartition("/")[2]):
            return result | {"status": "litter", "error": None}
        if is_part or (row.get("holds") and self._is_only_a_container(row)):
            return result | {"status": "container"}
        if not (named := tuple((match["id"], match["guess"]) for match in formats if match["id"])):
            return result | {"status": "error" if row["error"] else "no-pathway" if formats else "unknown"}
        # Whether an object fits a drive changes only where its size passes a limit.
        is_floppy = self.planner.catalogue.formats[named[0][0]].medium == "floppy"
        size = size if is_floppy else self._limits[bisect_left(self._limits[:-1], size)]
        if (key := (named, size)) not in self.groups:
            self._add_group(named, size, row["name"])
        group, chosen, result["conversion"] = self.groups[key], self._chosen[key], self._conversions[key]
        group.files += 1
        status = chosen.status if chosen else "missing" if row["pathway"] or result["conversion"] else "no-pathway"
        if not row["pathway"]:
            return result | {"chosen": chosen and chosen.id, "status": status}
        group.made_for[best := row["pathway"]["id"]] += 1
        pathway = row["pathway"] | {"status": self._statuses[key].get(best, "missing")}
        usable = best if pathway["status"] == status != "missing" else chosen and chosen.id
        return result | {"pathway": pathway, "chosen": usable, "status": status}

    def _add_group(self, named: tuple[tuple[str, bool], ...], size: int, example: str) -> None:
        known, key = self.planner.catalogue.formats, (named, size)
        matches = tuple(FormatMatch(known[name], None, "", "", guess) for name, guess in named)
        member = Member("object", Path(), size, 0)
        found = IdentifiedObject(example, (member,), member, matches)
        # The others matter only where nothing can be had, since one of them must then be acquired.
        for planner in (self._hopeful, self.planner):
            ranked = planner.order(matches, Evidence())
            pathways = [within_reach(each.pathway, found, planner, self.host) for each in ranked]
            if choose(pathways):
                break
        conversions = conversion_pathways(self._hopeful, matches, pathways, Evidence())
        self._statuses[key] = {pathway.id: pathway.status for pathway in pathways}
        self.groups[key] = Group(pathways + conversions * self.convert)
        self._chosen[key] = choose(self.groups[key].pathways)
        self._conversions[key] = _conversion(conversions[0]) if conversions else None

    def _is_only_a_container(self, row: Row) -> bool:
        """Its members count in its place. A disk or a message that can be opened as a whole counts as well."""
        format = self.planner.catalogue.formats.get(row["formats"][0]["id"])
        return not row["pathway"] or not format or format.is_packing


def _conversion(pathway: Pathway) -> Row:
    whole = pathway.to_json()
    return {key: whole[key] for key in ("id", "title", "status", "needs")} | {"steps": whole["conversion"]}
