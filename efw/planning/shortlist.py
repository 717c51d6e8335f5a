"""An object's best pathway without scoring them all. A survey asks for it many thousand times."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import itemgetter

from efw.catalogue.records import Format
from efw.objects.evidence import Evidence
from efw.objects.identify import FormatMatch
from efw.planning.confidence import LEAD, attributed
from efw.planning.pathway import Pathway
from efw.planning.periods import fit
from efw.planning.planner import Planner, Ranked, precedence, tiers
from efw.planning.ranking import ANY_TIME, Scorer

_REMEMBERED = 2000
_ROUNDING = 0.0001

# An application's score if every date fitted, the part of that which its own date gives at least, and its years.
_Prospect = tuple[float, float, str | None, str | None, list[Pathway]]


class Shortlist:
    """Gives the first of `Planner.rank`. Applications whose years keep them far from it are passed over."""

    def __init__(self, planner: Planner) -> None:
        self.planner = planner
        self.weights = planner.catalogue.ranking
        self._prospects: dict[object, list[_Prospect]] = {}

    def best(self, formats: Sequence[FormatMatch], evidence: Evidence) -> Pathway | None:
        """Without its reasons."""
        if not (entries := self._leaders(formats, evidence)):
            return None
        return attributed([entries[0].pathway.but(score=entries[0].score)], self.planner.contest(entries))[0]

    def _leaders(self, formats: Sequence[FormatMatch], evidence: Evidence) -> list[Ranked]:
        if not evidence.date:
            return self.planner.order(formats, evidence)
        for tier in tiers(formats):
            found = [entry for match in tier for entry in self._contenders(match, evidence, evidence.date.value[:7])]
            if found:
                return sorted(found, key=precedence)
        return []

    def _contenders(self, match: FormatMatch, evidence: Evidence, month: str) -> Iterator[Ranked]:
        if not match.format:
            return
        scorer, highest = self.planner.scorer(match.format, evidence), 0.0
        # What came out after the object gets nothing for its date, which spares working it out.
        limits = [
            (most - share * (1 if released and released[:4] > month else 1 - fit(month, released, superseded)), ways)
            for most, share, released, superseded, ways in self._prospects_of(match.format, scorer.evidence)
        ]
        for limit, pathways in sorted(limits, key=itemgetter(0), reverse=True):
            if limit < highest - LEAD - _ROUNDING:
                return
            for pathway in pathways:
                if (score := 1 if pathway.pinned else round(scorer.score(pathway), 4)) >= highest - LEAD:
                    highest = max(highest, score)
                    yield Ranked(pathway, score, match, scorer, 1)

    def _prospects_of(self, format: Format, evidence: Evidence) -> list[_Prospect]:
        if (key := (format.id, evidence.timeless)) not in self._prospects:
            if len(self._prospects) > _REMEMBERED:
                self._prospects.clear()
            scorer = Scorer(replace(evidence, date=ANY_TIME), self.weights)
            self._prospects[key] = list(self._at_their_best(format, scorer))
        return self._prospects[key]

    def _at_their_best(self, format: Format, scorer: Scorer) -> Iterator[_Prospect]:
        by_application: dict[str, list[Pathway]] = {}
        for pathway in self.planner.candidates(format):
            if pathway.pinned or pathway.stand_in or not pathway.application:
                yield 1, 0, None, None, [pathway]
            else:
                by_application.setdefault(pathway.application.id, []).append(pathway)
        for name, pathways in by_application.items():
            application = self.planner.catalogue.applications[name]
            most, weight = map(max, zip(*map(scorer.weighed, pathways), strict=True))
            yield most, self.weights.date / weight, application.released, application.superseded, pathways
