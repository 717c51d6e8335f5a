"""How sure an answer is: from the kind of evidence, and from the lead over the next application."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from efw.catalogue.index import Catalogue
from efw.catalogue.records import Application, Named
from efw.catalogue.values import is_before
from efw.objects.evidence import Evidence
from efw.objects.identify import FormatMatch
from efw.planning.naming import is_lacking, is_of_line, is_signed_by, signers
from efw.planning.pathway import UNCATALOGUED, Attribution, Pathway
from efw.planning.ranking import system_origin

# The first needs this lead over another version of itself, since people kept a version after the next came out.
LEAD = 0.15
# And this over another maker's reader or another system.
_CLEAR = 0.05
# With more rivals than this, the version is a guess.
MOST_ALIKE = 4
_OF_THE_FAMILY = 0.75


class Field(NamedTuple):
    """The pathways of a format that an object may have been made for, and their applications."""

    originals: list[Pathway]
    applications: list[Application]

    @classmethod
    def of(cls, candidates: Iterable[Pathway]) -> "Field":
        originals = [way for way in candidates if way.native and not way.stand_in]
        return cls(originals, _applications(originals))


class Contest:
    """One object's first pathway against its rivals.

    `near` are the pathways within LEAD of the first, best first, with their scores. `field` is its format's.
    """

    def __init__(
        self,
        near: Sequence[tuple[float, Pathway]],
        field: Field,
        match: FormatMatch,
        evidence: Evidence,
        catalogue: Catalogue,
    ) -> None:
        self.catalogue = catalogue
        self.first, self.match, self.evidence = near[0][1], match, evidence
        self.format = self.first.format
        self.near = [way for _, way in near if way.native and not way.stand_in]
        self.close = [way for score, way in near if score >= near[0][0] - _CLEAR and way.native and not way.stand_in]
        self.originals, self.applications = field

    def outsider(self) -> Pathway | None:
        """The program that the object names, where no pathway leads through it. No other is put in its place."""
        evidence, format = self.evidence, self.format
        if evidence.signed or format.made_for != "creator" or self.first.pinned or not self.first.application:
            return None
        if not (creator := next((each for each in evidence.creators if each not in evidence.inferred), None)):
            return None
        known = signers(creator, self.catalogue)
        if not (known or is_lacking(creator, self.applications, evidence)):
            return None
        if known:
            timely = [each for each in known if evidence.date and not _is_later(each, evidence.date.value)]
            program = timely[-1] if timely else known[0]
            basis, need = "its record does not list this format", f'"opens: [{format.id}]" in the record {program.id}'
        else:
            program = Application(id=UNCATALOGUED, name=creator)
            basis, need = "the catalogue lacks it", f"a record of it in software/applications that opens {format.id}"
        sure = Attribution("likely", f"{_source(evidence)} names it, but {basis}", (program,))
        reasons = (f'+1.00 the creator is "{creator}"',)
        return Pathway(format, program, None, None, needs=(need,), score=1, reasons=reasons, attribution=sure)

    def attribution(self) -> Attribution:
        first, evidence = self.first, self.evidence
        if first.stand_in or not first.native:
            return Attribution("guess", "the catalogue lacks the software that it was made for")
        if first.application and evidence.signed and is_signed_by(evidence.signed, first.application, evidence):
            return self._of_named(first.application, evidence.signed)
        if first.pinned:
            return Attribution("guess", "a curator pinned it, and the file does not name it", (first.software,))
        if self.match.guess:
            return Attribution("guess", "even the format is a guess", (first.software,))
        return self._of_usual(first.application) if first.application else self._of_system()

    def _of_named(self, application: Application, creator: str) -> Attribution:
        evidence = self.evidence
        alike = self._possible(each for each in self.applications if is_signed_by(creator, each, evidence))
        if len(alike) > MOST_ALIKE:
            near = {each.id for each in _applications(self.near)}
            alike = [each for each in alike if each.id in near]
            return self._among(alike, "the file shows the program, and the date suggests the version")
        if creator in evidence.inferred:
            return self._among(alike, "the file has its marks, but does not name it")
        if alike[1:]:
            return self._among(alike, f"{_source(evidence)} names the program, but cannot tell these apart")
        earlier = [
            each for each in evidence.creators[: evidence.creators.index(creator)] if each not in evidence.inferred
        ]
        if other := next((each for each in earlier if not is_of_line(each, application, evidence)), None):
            return self._among(alike, f'the file names it, but also "{other}"')
        return Attribution("certain", f"{_source(evidence)} names this program and version", (application,))

    def _of_usual(self, application: Application) -> Attribution:
        evidence, alone = self.evidence, (application,)
        near, close = _applications(self.near), _applications(self.close)
        if self.format.made_for != "creator":
            if evidence.date and all(_is_kin(application, each) for each in close):
                alike = self._possible(each for each in close if each.name == application.name)
                return self._among(alike, "it was the usual reader of this format at the file's date")
            return Attribution("guess", "it is one of several that opened such files", alone)
        is_named = any(is_of_line(each, application, evidence) for each in evidence.creators)
        if is_named or evidence.mac_creator in application.mac_creators:
            line = [each for each in self.applications if each.name == application.name]
            basis = f"{_source(evidence)} names the program, but not its version"
        else:
            line = [each for each in self.applications if self.format.id in each.saves_by_default]
            basis = "the format is its own, but the file names no program"
            if evidence.signed or evidence.mac_creator:
                return Attribution("guess", "the file has the marks of another program", alone)
            if application not in line or not all(_is_kin(application, each) for each in line):
                return Attribution("guess", "the file names no program, and several wrote or opened such files", alone)
        line = [each for each in line if self.format.id in each.saves_by_default] or line
        return self._among(self._possible(each for each in line if each in near or not evidence.date), basis)

    def _of_system(self) -> Attribution:
        """For a program or medium, which needs no application."""
        rivals = {way.software.id: way.software for way in self.originals}
        if len(rivals) == 1 and all(signature.magic for signature in self.format.signatures):
            return Attribution(
                "certain", "its content shows a format that runs on nothing else", (self.first.software,)
            )
        if len(rivals) > MOST_ALIKE and not (self.evidence.date or self._is_at_home(self.first)):
            return Attribution("guess", "it is undated, and its format runs on many systems", (self.first.software,))
        near = {way.software.id: way.software for way in (self.first, *self.close) if not way.application}
        return self._among([*near.values()], "its format runs there")

    def _among(self, alike: Sequence[Named], basis: str) -> Attribution:
        if len(alike) > MOST_ALIKE:
            return Attribution("guess", f"{basis}; {len(alike)} versions fit", (self.first.software,))
        by_age = sorted(alike, key=lambda each: getattr(each, "released", None) or "")
        return Attribution("likely", basis, tuple(by_age))

    def _possible(self, applications: Iterable[Application]) -> list[Application]:
        """The first, and those of these that neither the date nor the system rules out."""
        first, date = self.first.application, self.evidence.date
        assert first
        rivals = [each for each in applications if each.id != first.id]
        if rivals and date and date.source != "filesystem" and not _is_later(first, date.value):
            rivals = [each for each in rivals if not _is_later(each, date.value)]
        if rivals and self._is_at_home(self.first):
            ids = {each.id for each in rivals}
            home = {way.software.id for way in self.originals if way.software.id in ids and self._is_at_home(way)}
            rivals = [each for each in rivals if each.id in home]
        return [first, *rivals]

    def _is_at_home(self, pathway: Pathway) -> bool:
        verdict = system_origin(pathway, self.evidence)
        return verdict is not None and verdict[0] >= _OF_THE_FAMILY


def attributed(pathways: list[Pathway], contest: Contest) -> list[Pathway]:
    """With the first's confidence on each pathway of the same software, or of one that cannot be told from it."""
    if named := contest.outsider():
        return [named, *pathways]
    sure = contest.attribution()
    alike = {each.id for each in sure.alike}
    return [
        way.but(attribution=sure) if not place or (way.native and way.software.id in alike) else way
        for place, way in enumerate(pathways)
    ]


def _applications(pathways: Iterable[Pathway]) -> list[Application]:
    return [*{way.application.id: way.application for way in pathways if way.application}.values()]


def _is_later(application: Application, date: str) -> bool:
    return bool(application.released and is_before(date[:7], application.released))


def _is_kin(one: Application, other: Application) -> bool:
    return one.name == other.name or (one.creator is not None and one.creator == other.creator)


def _source(evidence: Evidence) -> str:
    return "--creator" if evidence.creator_given else "the file"
