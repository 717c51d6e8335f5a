"""Whether files conform to their standards, and to an institution's policy."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from efw.batch.engine import Workforce, run_batch
from efw.batch.units import Row
from efw.catalogue.index import Catalogue, catalogue_roots, load_catalogue
from efw.catalogue.profiles import Rule
from efw.conformance.facts import first_image, properties_of
from efw.conformance.profiles import Standards
from efw.conformance.rules import LEVELS, Finding, passes
from efw.conformance.structure import LAYOUTS, Layout, Tiff
from efw.conformance.verdicts import Examiner
from efw.conformance.waivers import waiving
from efw.errors import InputError
from efw.events import Event, Observer
from efw.host import settings as user
from efw.host.settings import Settings
from efw.objects.members import Member

if TYPE_CHECKING:
    from efw.conformance.policy.checker import Police
    from efw.conformance.policy.model import Policy
    from efw.services.registry import Registry

STATUSES = ("passed", "failed", "unchecked", "error")

_FAULTS = 20

Place = str | os.PathLike[str]
Format = dict[str, Any] | None


@dataclass(frozen=True)
class Check:
    files: list[Row]
    summary: dict[str, Any]

    @property
    def passed(self) -> bool:
        return all(row["status"] == "passed" for row in self.files)

    def to_json(self) -> dict[str, Any]:
        return {"files": self.files, "summary": self.summary}


class Inspection:
    """Whatever a TIFF does not need is imported late, since starting up is most of the time of a thousand files."""

    def __init__(
        self,
        catalogue: Catalogue,
        settings: Settings,
        profiles: Sequence[str],
        rules: Sequence[Rule] = (),
        decode: bool = False,
        waivers: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        self.catalogue, self.settings, self.profiles, self.rules = catalogue, settings, profiles, rules
        self.decode, self.waivers = decode, waivers or {}
        self.key = repr([type(self).__name__, catalogue.fingerprint, profiles, rules, decode, waivers])

    @cached_property
    def standards(self) -> Standards:
        return Standards(self.catalogue)

    @cached_property
    def examiner(self) -> Examiner:
        chosen = self.standards.chosen(self.profiles)
        return Examiner(
            [
                waiving(self.standards, each, names) if (names := self.waivers.get(each.record.id)) else each
                for each in chosen
            ]
        )

    @cached_property
    def registry(self) -> "Registry":
        from efw.conformance.services import registry_of
        from efw.emulation.local_host import LocalHost

        return registry_of(LocalHost(self.catalogue, self.settings))

    @cached_property
    def police(self) -> "Police":
        from efw.conformance.policy.checker import Police

        return Police(self.rules, self.standards, self.registry)

    @cached_property
    def _by_extension(self) -> dict[str, Format]:
        return {
            extension: {"id": format.id, "puid": next(iter(format.puids), None), "name": format.title}
            | {"basis": "the TIFF header and the extension", "guess": False}
            for format in (self.catalogue.formats[name] for name in self.standards.formats)
            for extension in format.extensions
        }

    def prepare(self, members: Sequence[Member]) -> Callable[[Member], Row]:
        layouts = {id(member): _layout(member) for member in members}
        # PRONOM's signatures take ten times as long as the check, and add nothing where name and header agree.
        formats = {
            id(member): self._by_extension[member.extension]
            for member in members
            if (layout := layouts[id(member)]) and not layout.big and member.extension in self._by_extension
        }
        if others := [member for member in members if id(member) not in formats and member.size]:
            from efw.objects.identify import identify_all

            for member, matches in zip(others, identify_all(others, self.catalogue), strict=True):
                formats[id(member)] = next((m.to_json() for m in matches), None)

        def row(member: Member) -> Row:
            if not member.size:
                raise InputError("empty-file", "The file is empty.", "Look for another copy.")
            format = formats[id(member)]
            # A named profile is also for formats that are TIFF inside, as TIFF/EP is for a camera's raw files.
            is_tiff = bool(
                (format and format["id"] in self.standards.formats) or (self.profiles and layouts[id(member)])
            )
            named = {"name": member.name, "size": member.size, "error": None, "format": format}
            return named | self.row(member, format["id"] if format else None, is_tiff)

        return row

    def row(self, member: Member, format: str | None, is_tiff: bool) -> Row:
        with ExitStack() as stack:
            tiff = Tiff(stack.enter_context(member.path.open("rb")), self.standards.vocabulary) if is_tiff else None
            first = first_image(tiff) if tiff else None
            verdicts = self.examiner.verdicts(tiff, first) if tiff else []
            if verdicts:
                profiles, findings = [v.to_json() for v in verdicts], [f for v in verdicts for f in v.findings]
            else:
                profiles, findings = self.validated(member, format) if not tiff else ([], [])
            properties = properties_of(tiff, first) if tiff else {}
            broken = self.police.findings(member, format, tiff, properties) if self.rules else []
            decoding, damage = self.decoded(tiff, member)
        valid = all(profile["passed"] for profile in profiles) if profiles else None
        results = {valid, passes(broken), decoding["passed"] if decoding else True}
        return {
            "status": "failed" if False in results else "unchecked" if None in results else "passed",
            "valid": valid,
            "profiles": profiles,
            "findings": [finding._asdict() for finding in findings + damage + broken],
            "policy": {"passed": passes(broken)} if self.rules else None,
            "properties": properties,
        } | ({"decoding": decoding} if self.decode else {})

    def decoded(self, tiff: Tiff | None, member: Member) -> tuple[Row | None, list[Finding]]:
        if not (tiff and self.decode):
            return None, []
        from efw.conformance.decoding import decode

        return decode(tiff, member.path)

    def validated(self, member: Member, format: str | None) -> tuple[list[Row], list[Finding]]:
        """The verdict of each Validate service that takes the format, and their findings."""
        from efw.services.objects import DigitalObject

        verdicts, findings = [], []
        for service in self.registry.of("validate", format) if format else ():
            described, result = service.describe(), service.validate(DigitalObject.of_member(member), format)
            if result.report.status == "installation-error":
                message = f"{result.report.message} {result.report.remedy}"
                findings.append(Finding("checker-missing", described.id, "warning", message))
                continue
            result.report.require()
            verdicts.append({"id": described.id, "name": described.name, "passed": bool(result.valid), "class": None})
            rule, errors = "invalid" if result.well_formed else "malformed", result.errors or ("It is not valid.",)
            findings += [Finding(rule, described.id, "critical", said) for said in errors[:20] if not result.valid]
            findings += [Finding("warning", described.id, "warning", said) for said in result.warnings[:20]]
        return verdicts, findings


def _layout(member: Member) -> Layout | None:
    with member.path.open("rb", buffering=0) as stream:
        return LAYOUTS.get(stream.read(4))


def check(
    *sources: Place,
    profiles: Sequence[str] = (),
    policy: Place | None = None,
    catalogues: Iterable[Place] = (),
    workers: int | None = None,
    scheduler: str | None = None,
    decode: bool = False,
) -> Check:
    """Sources are files, folders, ZIP and tar archives, bags and fsspec URLs. `policy` is a YAML, XML or .dpf file.

    `decode` also decodes the image data of each TIFF, to find damage inside it.
    """
    return run_check(sources, profiles, policy, catalogues, Workforce(workers, scheduler), decode)


def settled(
    profiles: Sequence[str], policy: Place | None, catalogues: Iterable[Place], observer: Observer
) -> "tuple[Inspection, Policy | None]":
    """What to check against, with every name in it checked. Named profiles take the place of a policy's."""
    settings, read = user.load_settings(), None
    probe = Inspection(load_catalogue(catalogue_roots(catalogues, settings)), settings, ())
    if policy is not None:
        from efw.conformance.policy.checker import load_policy

        read = load_policy(Path(policy), probe.standards, probe.registry, observer)
    probe.profiles = ([profiles] if isinstance(profiles, str) else list(profiles)) or (read.profiles if read else [])
    probe.waivers = read.waivers if read else {}
    for name in sorted(probe.waivers.keys() - {standard.record.id for standard in probe.examiner.standards}):
        observer(Event("policy", f"modified-isos is not applied for {name}, which is not checked.", level="warning"))
    return probe, read


def run_check(
    sources: Sequence[Place],
    profiles: Sequence[str],
    policy: Place | None,
    catalogues: Iterable[Place],
    workforce: Workforce,
    decode: bool = False,
) -> Check:
    probe, read = settled(profiles, policy, catalogues, workforce.observer)
    task = Inspection(
        probe.catalogue, probe.settings, probe.profiles, read.rules if read else (), decode, probe.waivers
    )
    blank: Row = {"format": None, "status": "error", "valid": None, "profiles": [], "findings": [], "policy": None}
    blank |= {"decoding": None} if decode else {}
    rows = run_batch(task, sources, workforce, catalogue=task.catalogue)
    files = [row | blank | {"properties": {}} if row["error"] else row for row in rows]
    if not files:
        raise InputError("no-files", "There is no file to check.", "Name files, or a folder that holds some.")
    statuses = Counter(row["status"] for row in files)
    summary = {
        "files": len(files),
        "statuses": {status: statuses[status] for status in STATUSES},
        "profiles": [standard.record.id for standard in probe.examiner.standards],
        "policy": read.file if read else None,
        "sources": [os.fspath(source) for source in sources],
        "faults": _commonest(files),
    }
    return Check(files, summary)


def _commonest(files: list[Row]) -> list[Row]:
    """Each with the message of the first file that has it. At an equal count, the gravest comes first."""
    faults: dict[tuple[str, str], Row] = {}
    for row in files:
        for key, finding in {(each["rule"], each["profile"]): each for each in reversed(row["findings"])}.items():
            first = {name: finding[name] for name in ("rule", "profile", "level", "message")}
            faults.setdefault(key, first | {"files": 0})["files"] += 1
    graded = (fault for fault in faults.values() if fault["level"] != "info")
    return sorted(graded, key=lambda fault: (-fault["files"], LEVELS.index(fault["level"]), fault["rule"]))[:_FAULTS]


def capabilities(catalogues: Iterable[Place] = ()) -> dict[str, Any]:
    from efw.conformance.policy.checker import policy_terms
    from efw.conformance.report import REPORTS
    from efw.conformance.syntax import COMPARISONS

    probe, _ = settled((), None, catalogues, lambda event: None)
    standards, tags = probe.standards, probe.standards.vocabulary.tags
    compiled = [standards.compiled(name) for name in standards.records]
    standards.require_sound()
    free = {name: tag for name, tag in tags.items() if not tag.fixed}
    return {
        "standards": [
            {"id": each.record.id, "name": each.record.title, "description": each.record.description}
            | {"formats": list(each.formats), "default": each in probe.examiner.standards, "rules": list(each.tests)}
            for each in compiled
            if each.tests
        ],
        "validators": [service.describe().to_json() for service in probe.registry.of("validate")],
        "fields": [
            {"name": name, "type": term.type, "description": term.description, "values": list(term.values)}
            | {"tag": tags[term.name].number if term.name in tags else None}
            for name, term in policy_terms(standards, probe.registry).items()
        ],
        "operators": list(COMPARISONS),
        "fixes": {
            "set": [name for name, tag in free.items() if not tag.points_to and tag.holds in (None, "date")],
            "remove": list(free),
            "private": [name for name, tag in tags.items() if tag.private],
            "repairs": ["tag order", "exact repeats of a tag", "date spelling", "ASCII termination", "odd offsets"],
        },
        "reports": ["terminal", "json", *REPORTS.writers],
    }
