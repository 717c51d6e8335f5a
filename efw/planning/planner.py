"""The pathways of an object, ordered by authenticity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from efw.catalogue.index import Catalogue
from efw.catalogue.records import Application, Format, Pinned
from efw.objects.evidence import Evidence
from efw.objects.identify import FormatMatch
from efw.planning.confidence import LEAD, Contest, Field, attributed
from efw.planning.naming import deciding_creator
from efw.planning.pathway import Host, Pathway
from efw.planning.ranking import Scorer
from efw.planning.routes import Route, compute_routes
from efw.planning.satisfy import Satisfier

_REMEMBERED = 5000


class Ranked(NamedTuple):
    """A pathway with its score. A survey needs no more, and is spared the wording of the reasons."""

    pathway: Pathway
    score: float
    match: FormatMatch
    scorer: Scorer
    ceiling: float

    def explained(self) -> Pathway:
        reasons = self.scorer.reasons(self.pathway)
        if pinned := self.pathway.pinned:
            reasons = (f"pinned by {pinned.id}: {pinned.reason or 'no reason given'}",)
        if self.ceiling < 1:
            reasons += (f"x{self.ceiling:.2f} {self.match.name} is not the likeliest format",)
        if self.match.guess:
            reasons += (f"that the object is {self.match.name} is a guess",)
        return self.pathway.but(score=self.score, reasons=reasons)


class Planner:
    """Keeps each format's pathways, so the host is looked at once.

    `emulator` is used wherever it can be. With `emulated`, an image runs natively only where that is asked for.
    Without `proofs`, no pathway is marked as proven, which spares reading the files that proofs depend on.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        host: Host,
        emulator: str | None = None,
        *,
        emulated: bool = False,
        proofs: bool = True,
    ) -> None:
        self.emulated = emulated
        self._proofs = proofs
        self.catalogue = catalogue
        self.host = host
        self.emulator = emulator
        self._routes = catalogue.derived(compute_routes)
        self._satisfier = Satisfier(catalogue, self._routes, host)
        self._candidates: dict[str, list[Pathway]] = {}
        self._applications: dict[str, list[Application]] = {}
        self._fields: dict[str, Field] = {}
        self._deciders: dict[object, str | None] = {}
        self.weights = catalogue.ranking

    def rank(self, formats: Sequence[FormatMatch], evidence: Evidence) -> list[Pathway]:
        entries = self.order(formats, evidence)
        return attributed([entry.explained() for entry in entries], self.contest(entries)) if entries else []

    def contest(self, entries: Sequence[Ranked]) -> Contest:
        """`entries` are in order, and hold at least all that come near the first."""
        first = entries[0]
        near = [
            (each.score, each.pathway)
            for each in entries
            if each.score >= first.score - LEAD and each.match is first.match
        ]
        return Contest(near, self._field(first.pathway.format), first.match, first.scorer.evidence, self.catalogue)

    def order(self, formats: Sequence[FormatMatch], evidence: Evidence) -> list[Ranked]:
        ranked: dict[str, Ranked] = {}
        ceiling = 1.0
        for tier in tiers(formats):
            scored = [entry for match in tier for entry in self._scored(match, evidence, ceiling)]
            for entry in sorted(scored, key=precedence):
                ranked.setdefault(entry.pathway.id, entry)
                ceiling = ceiling if entry.pathway.stand_in else entry.score
        return list(ranked.values())

    def _scored(self, match: FormatMatch, evidence: Evidence, ceiling: float) -> Iterator[Ranked]:
        if not match.format:
            return
        scorer = self.scorer(match.format, evidence)
        for pathway in self.candidates(match.format):
            value = 1 if pathway.pinned else scorer.score(pathway)
            yield Ranked(pathway, round(value * ceiling, 4), match, scorer, ceiling)

    def scorer(self, format: Format, evidence: Evidence) -> Scorer:
        key = format.id, evidence.creators, evidence.inferred, evidence.creator_given
        if evidence.creators and key not in self._deciders:
            if len(self._deciders) > _REMEMBERED:
                self._deciders.clear()
            self._deciders[key] = deciding_creator(format, self.applications(format), evidence)
        signed = self._deciders.get(key)
        return Scorer(evidence if signed == evidence.signed else replace(evidence, signed=signed), self.weights)

    def _field(self, format: Format) -> Field:
        if format.id not in self._fields:
            self._fields[format.id] = Field.of(self.candidates(format))
        return self._fields[format.id]

    def applications(self, format: Format) -> list[Application]:
        """Those that an object of this format may have been made for."""
        if format.id not in self._applications:
            found = {way.application.id: way.application for way in self.candidates(format) if way.application}
            self._applications[format.id] = [each for each in found.values() if not each.stand_in]
        return self._applications[format.id]

    def candidates(self, format: Format) -> list[Pathway]:
        """A format's pathways, unranked, each with the best means that this host has."""
        if format.id not in self._candidates:
            found = []
            for ways in self.alternatives(format):
                best = self._preferred(ways) if ways[1:] else ways[0]
                found.append(best.but(proven=True) if self._proofs and self.host.is_proven(best) else best)
            self._candidates[format.id] = found
        return self._candidates[format.id]

    def _preferred(self, ways: Sequence[Pathway]) -> Pathway:
        wanted = (way for way in ways if way.emulator and way.emulator.id == self.emulator)
        machines = (way for way in ways if not (self.emulated and way.emulator and way.emulator.native))
        return next(wanted, None) or next(machines, ways[0])

    def alternatives(self, format: Format) -> Iterator[list[Pathway]]:
        """For each pathway of a format, all the means of running it, best first."""
        routes = {route[:3]: route for route in self._routes.of(format.id)}
        pins: dict[tuple[str | None, ...], Pinned] = {}
        for name in sorted(self._routes.pinned.get(format.id, ())):
            pinned = self.catalogue.pinned[name]
            for route in self._pinned_routes(pinned, list(routes.values())):
                routes[route[:3]] = route
                pins.setdefault(route[:3], pinned)
        for key, route in routes.items():
            if ways := self._ways(format, route, pins.get(key)):
                yield ways

    def _pinned_routes(self, pinned: Pinned, known: list[Route]) -> list[Route]:
        """The known routes that a pin describes. If there is none, the pin itself is the route."""
        application, system, platform = pinned.application, pinned.system, pinned.platform
        if found := [
            route
            for route in known
            if route[0] == application
            and (route[1] == system or (system is None and application))
            and platform in (None, route[2])
            and (not pinned.image or pinned.image in route[4])
        ]:
            return found
        catalogue = self.catalogue
        if application and not system:
            system = catalogue.images[pinned.image].system if pinned.image else None
            system = system or next(iter(catalogue.applications[application].runs_on), None)
        if system and not platform:
            platform = next(iter(catalogue.systems[system].platforms), None)
        images = [
            image.id
            for image in catalogue.images.values()
            if system and system in (image.system, *image.other_systems) and application in (None, *image.applications)
        ]
        return [(application, system, platform, True, images)]

    def _bare(self, format: Format, route: Route, pinned: Pinned | None) -> Pathway:
        catalogue = self.catalogue
        application = catalogue.applications[route[0]] if route[0] else None
        system = catalogue.systems[route[1]] if route[1] else None
        platform = catalogue.platforms[route[2]] if route[2] else None
        return Pathway(
            format=format, application=application, system=system, platform=platform, native=route[3], pinned=pinned
        )

    def _ways(self, format: Format, route: Route, pinned: Pinned | None) -> list[Pathway]:
        bare = self._bare(format, route, pinned)
        images = [self.catalogue.images[name] for name in ([pinned.image] if pinned and pinned.image else route[4])]
        options = self._satisfier.options(format, bare.application, bare.system, bare.platform, images)
        if pinned and pinned.emulator:
            options = [way for way in options if way.emulator and way.emulator.id == pinned.emulator] or options
        return [
            bare.but(emulator=emulator, image=image, firmware=firmware, status=status, needs=needs)
            for emulator, image, firmware, (status, needs) in options
        ]


def tiers(formats: Sequence[FormatMatch]) -> list[list[FormatMatch]]:
    """Guesses compete with one another. Otherwise a format's pathways all come before the next format's."""
    found: list[list[FormatMatch]] = []
    for match in formats:
        if found and match.guess and found[-1][0].guess:
            found[-1].append(match)
        else:
            found.append([match])
    return found


def precedence(entry: Ranked) -> tuple[bool, float, bool, str, str]:
    pathway = entry.pathway
    released = pathway.application.released if pathway.application else None
    return pathway.pinned is None, -entry.score, not pathway.native, released or "9999", pathway.id
