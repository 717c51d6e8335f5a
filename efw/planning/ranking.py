"""How likely it is that an object was made for a pathway. What is installed has no say here.

Each factor gives a value from 0 to 1 with its reason, or None when the object offers nothing to judge it by. The score
is the mean of the values, weighted by pathways/ranking.yaml. Dates count to the month, as the records' do.
"""

from collections.abc import Callable
from typing import NamedTuple

from efw.catalogue.records import Application, Format, Platform, Ranking, Software
from efw.catalogue.values import is_before
from efw.objects.evidence import Dated, Evidence
from efw.planning.naming import has_version, is_of_line, is_signed_by, matches
from efw.planning.pathway import Pathway
from efw.planning.periods import fit, fit_to_debut

Verdict = tuple[float, str] | None

POPULARITY = {"dominant": 1.0, "common": 0.6, "niche": 0.2, None: 0.3}
# What is left of the score of a program that came out after the object was made. It may still open it.
ANACHRONISM = 0.5
# The same, for a program other than the one that the object names. Its years and fame must not outweigh that.
NOT_NAMED = 0.4
# What a creator counts for that names the program but not its version.
SAME_LINE = 0.8
# The same, where it names another version that the catalogue has.
OTHER_VERSION = 0.1
# Stand-ins score so much for each point of their record's, which puts them below the software of the object's time.
STAND_IN = 0.0001
# A date that fits everything, which gives the most that a pathway could score.
ANY_TIME = Dated("9999", "given", "any time")
_LATE = f"x{ANACHRONISM:.2f} it came out after the object was made"
_OTHER = f"x{NOT_NAMED:.2f} the object points to another program"


class _Judged(NamedTuple):
    """What the factors say of some software, or of a system."""

    verdicts: list[tuple[float, float, str]]
    """Each with its weight first."""
    weight: float
    earned: float
    is_late: bool = False
    is_other: bool = False


class Scorer:
    """Scores the pathways of one format for one object. Each application and each system is judged once."""

    def __init__(self, evidence: Evidence, weights: Ranking) -> None:
        self.evidence = evidence
        self.weights = weights
        self._judged: dict[object, _Judged] = {}

    def score(self, pathway: Pathway) -> float:
        if pathway.application and pathway.application.stand_in:
            return min(pathway.stand_in, 99) * STAND_IN
        return self.weighed(pathway)[0]

    def weighed(self, pathway: Pathway) -> tuple[float, float]:
        """Its score, unless it is a stand-in, and the sum of the weights that had a say in it."""
        software, system = self._verdicts(pathway)
        share = (ANACHRONISM if software.is_late else 1) * (NOT_NAMED if software.is_other else 1)
        total = software.weight + system.weight or 1
        return (software.earned + system.earned) / total * share, total

    def reasons(self, pathway: Pathway) -> tuple[str, ...]:
        """Each starts with its part in the score."""
        if pathway.stand_in:
            return ("it is a free stand-in, and not what the object was made for",)
        software, system = self._verdicts(pathway)
        verdicts, total = software.verdicts + system.verdicts, software.weight + system.weight or 1
        reasons = [f"+{weight * value / total:.2f} {reason}" for weight, value, reason in verdicts]
        return (*reasons, *[_LATE] * software.is_late, *[_OTHER] * software.is_other)

    def _verdicts(self, pathway: Pathway) -> tuple[_Judged, _Judged]:
        application, system, platform, judged = pathway.application, pathway.system, pathway.platform, self._judged
        where = system and system.id, platform and platform.id, pathway.native
        software = application.id if application else (where[0],)
        if software not in judged:
            judged[software] = self._judge(_OF_SOFTWARE, pathway, self._is_late(pathway), self._is_other(pathway))
        if where not in judged:
            judged[where] = self._judge(_OF_SYSTEM, pathway)
        return judged[software], judged[where]

    def _judge(self, factors: dict[str, "Factor"], pathway: Pathway, *marks: bool) -> _Judged:
        verdicts, total, earned = [], 0.0, 0.0
        for name, factor in factors.items():
            if (weight := getattr(self.weights, name)) and (verdict := factor(pathway, self.evidence)):
                verdicts.append((weight, *verdict))
                total += weight
                earned += weight * verdict[0]
        return _Judged(verdicts, total, earned, *marks)

    def _is_other(self, pathway: Pathway) -> bool:
        application, signed = pathway.application, self.evidence.signed
        return bool(self.weights.creator and signed and application) and not _is_named(pathway, self.evidence)

    def _is_late(self, pathway: Pathway) -> bool:
        """A program that the object names is never too late: the object is better evidence than the record's date."""
        application, dated = pathway.application, self.evidence.date
        if not (application and application.released and dated and is_before(dated.value[:7], application.released)):
            return False
        return bool(self.weights.date) and not _is_named(pathway, self.evidence)


def _is_named(pathway: Pathway, evidence: Evidence) -> bool:
    signed, application = evidence.signed, pathway.application
    return bool(signed and application and is_signed_by(signed, application, evidence))


def _creator(pathway: Pathway, evidence: Evidence) -> Verdict:
    application = pathway.application
    if not application or not (evidence.creators or evidence.mac_creator):
        return None
    if pathway.format.made_for != "creator" and not evidence.signed:
        return None
    if _is_named(pathway, evidence):
        signed = evidence.signed
        how = "is given as" if evidence.creator_given else "seems to be" if signed in evidence.inferred else "is"
        return 1, f'the creator {how} "{signed}"'
    for creator in evidence.creators:
        if is_of_line(creator, application, evidence):
            how = "is given as" if evidence.creator_given else "is"
            doubt = "is another version" if evidence.signed or has_version(creator) else "does not tell the version"
            return OTHER_VERSION if evidence.signed else SAME_LINE, f'the creator {how} "{creator}", which {doubt}'
    if evidence.mac_creator in application.mac_creators:
        reason = f'the Macintosh creator code is "{evidence.mac_creator}", which does not tell the version'
        return OTHER_VERSION if evidence.signed else SAME_LINE, reason
    return 0, "the object names another creator"


def _default_save(pathway: Pathway, evidence: Evidence) -> Verdict:
    if pathway.format.made_for != "creator" or not pathway.application:
        return None
    if pathway.format.id in pathway.application.saves_by_default:
        return 1, "it saves this format by default"
    return 0, "it does not save this format by default"


def _default_open(pathway: Pathway, evidence: Evidence) -> Verdict:
    application, format = pathway.application, pathway.format
    if not application:
        return 1, "the format is made to run here, with no application"
    if format.id in application.opens_by_default:
        return 1, "it opens this format by default"
    if format.id in application.saves_by_default and format.made_for == "creator":
        return 1, "this is its own format"
    if _is_named(pathway, evidence):
        return 1, "it wrote this object, and opens its format"
    return 0, "it can open this format, but is not the usual program for it"


def _years(record: Software | Platform, format: Format, evidence: Evidence) -> Verdict:
    if evidence.date is ANY_TIME:
        return 1, ""
    years = f"{record.released or 'unknown'} to {record.superseded or 'now'}" if record.released else "unknown"
    if evidence.date:
        month = evidence.date.value[:7]
        return fit(month, record.released, record.superseded), f"its years are {years}; the object is of {month}"
    if format.heyday:
        value = fit(format.heyday, record.released, record.superseded)
        return value, f"its years are {years}; the object is undated, its format typical of about {format.heyday}"
    if format.released:
        value = fit_to_debut(format.released, record.released, record.superseded)
        # A new format comes with a new program, but on the system and machine that people already have.
        if not isinstance(record, Application):
            value = max(value, fit(format.released, record.released, record.superseded))
        return value, f"its years are {years}; the object is undated, its format of {format.released}"
    return None


def _date(pathway: Pathway, evidence: Evidence) -> Verdict:
    verdict = _years(pathway.application, pathway.format, evidence) if pathway.application else None
    if verdict and not evidence.date and _is_named(pathway, evidence):
        return 1, "the object is undated, so it is taken to be of its creator's years"
    return verdict


def _popularity(pathway: Pathway, evidence: Evidence) -> Verdict:
    software = pathway.application or pathway.system
    if not software:
        return None
    # A program that the object names was still in use, whatever its years.
    timely = None if _is_named(pathway, evidence) else _years(software, pathway.format, evidence)
    reason = f"it was {software.popularity} in its years" if software.popularity else "its popularity is not recorded"
    return POPULARITY[software.popularity] * (timely[0] if timely else 1), reason


def _system_date(pathway: Pathway, evidence: Evidence) -> Verdict:
    system, platform = pathway.system, pathway.platform
    if not system:
        return None
    if not pathway.native:
        return 0, f"it was not made for {system.title}, which is only compatible"
    timely, reason = _years(system, pathway.format, evidence) or (1, "it was made for this system")
    hardware = (_years(platform, pathway.format, evidence) if platform else None) or (1, "")
    return timely * (0.7 + 0.15 * hardware[0] + 0.15 * POPULARITY[system.popularity]), f"{system.title}: {reason}"


def system_origin(pathway: Pathway, evidence: Evidence) -> Verdict:
    system = pathway.system
    signs = [sign for sign in (evidence.origin, *evidence.creators) if sign]
    if not system or not (signs or evidence.file_system):
        return None
    for value, patterns, what in ((1, system.version_signs, "system"), (0.75, system.family_signs, "kind of system")):
        for sign in signs:
            if pathway.native and matches(sign, patterns):
                return value, f'"{sign}" points to this {what}'
    if pathway.native and evidence.file_system in system.file_systems:
        return 0.5, f"it was found on {evidence.file_system}, a file system of this system's"
    return 0, "nothing in the object points to this system"


Factor = Callable[[Pathway, Evidence], Verdict]
_OF_SOFTWARE: dict[str, Factor] = {
    "creator": _creator,
    "default_save": _default_save,
    "default_open": _default_open,
    "date": _date,
    "popularity": _popularity,
}
_OF_SYSTEM: dict[str, Factor] = {"system_date": _system_date, "system_origin": system_origin}
