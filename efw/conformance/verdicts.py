"""Holding a TIFF against profiles."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from efw.conformance.facts import ImageFacts, facts_for
from efw.conformance.faults import directory_faults, location_of, placement_faults
from efw.conformance.profiles import Standard
from efw.conformance.rules import Finding, Findings, Test, passes
from efw.conformance.structure import Fault, Tiff


class Verdict(NamedTuple):
    id: str
    name: str
    image_class: str | None
    findings: list[Finding]

    def to_json(self) -> dict[str, Any]:
        return {"id": self.id, "name": self.name, "passed": passes(self.findings), "class": self.image_class}


class Examiner:
    def __init__(self, standards: Sequence[Standard]) -> None:
        self.standards = standards
        # By the fault that they are about; under None, those about images.
        self._tests: list[dict[str | None, list[Test]]] = [{} for _ in standards]
        for standard, tests in zip(standards, self._tests, strict=True):
            for test in standard.tests.values():
                tests.setdefault(test.rule.fault, []).append(test)

    def verdicts(self, tiff: Tiff, first_image: ImageFacts | None = None) -> list[Verdict]:
        found = [Findings(standard.record.id) for standard in self.standards]
        classes: list[dict[str, None]] = [{} for _ in self.standards]
        for directory in tiff.directories:
            facts = facts_for(tiff, directory, first_image)
            self._weigh(tiff, directory_faults(tiff, directory, facts), found)
            for place, standard in enumerate(self.standards if directory.kind == "image" else ()):
                found[place].apply(self._tests[place].get(None, ()), facts, directory.name)
                if name := next((name for name, holds in standard.classes.items() if holds(facts)), None):
                    classes[place][name] = None
        self._weigh(tiff, placement_faults(tiff), found)
        # The reader's own come last, since reading values adds to them, but they explain the others.
        first = [Findings(standard.record.id) for standard in self.standards]
        self._weigh(tiff, tiff.faults, first)
        return [
            Verdict(each.record.id, each.record.title, ", ".join(names) or None, causes.listed() + others.listed())
            for each, names, causes, others in zip(self.standards, classes, first, found, strict=True)
        ]

    def _weigh(self, tiff: Tiff, faults: Iterable[Fault], found: list[Findings]) -> None:
        for fault in faults:
            facts = {"found": fault.found, "tag": fault.tag, "directory": fault.directory and fault.directory.kind}
            facts["page"] = fault.directory and fault.directory.page
            facts |= {f"{sign}{name}": value is not None for name, value in facts.items() for sign in "?#"}
            for tests, findings in zip(self._tests, found, strict=True):
                findings.apply(tests.get(fault.kind, ()), facts, location_of(tiff, fault))
