"""Profile records with what they inherit, compiled, and everything that can be wrong with them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from efw.catalogue.index import Catalogue
from efw.catalogue.profiles import Profile, Rule
from efw.conformance.expressions import Expression, Term, compile_condition
from efw.conformance.faults import KINDS
from efw.conformance.rules import Test, compile_rule
from efw.conformance.syntax import parse
from efw.conformance.vocabulary import Flaw, Vocabulary, noting
from efw.errors import InputError, Problem, RefusalError, did_you_mean
from efw.parsing.fields import FieldError
from efw.parsing.keyed import frozen

MAX_ANCESTORS = 32

# What a rule about a fault may use.
FAULT_TERMS = {
    "found": Term("found", "text"),
    "tag": Term("tag", "number"),
    "page": Term("page", "number"),
    "directory": Term("directory", "text"),
}


@frozen
class Standard:
    """A profile as it is applied."""

    record: Profile
    ancestors: frozenset[str]
    formats: tuple[str, ...]
    tests: Mapping[str, Test]
    classes: Mapping[str, Expression]
    depth: int = 0
    """The longest line of profiles that it extends."""


class Standards:
    """The profiles of a catalogue. Each is compiled when it is first needed."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.records = catalogue.profiles
        self.vocabulary = Vocabulary(catalogue)
        self.flaws = list(self.vocabulary.flaws)
        self._compiled: dict[str, Standard] = {}

    @cached_property
    def formats(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(format for record in self.records.values() for format in record.formats))

    def require_sound(self) -> None:
        if self.flaws:
            problems = list(_problems(self.flaws[:10]))
            raise RefusalError(
                "invalid-catalogue", "A profile has errors.", "Mend it; efw validate lists all.", problems
            )

    def id_of(self, name: str) -> str:
        """From an id or an alias, in any case."""
        if name in self.records:
            return name
        names = {word.casefold(): each.id for each in self.records.values() for word in (*each.aliases, each.id)}
        return names.get(name.strip().casefold()) or self.records.require(name).id

    def chosen(self, names: Iterable[str]) -> list[Standard]:
        """Those that are named, or else the defaults."""
        standards = [self.compiled(name) for name in dict.fromkeys(map(self.id_of, names))]
        if not standards:
            defaults = [self.compiled(record.id) for record in self.records.values() if record.default]
            standards = [each for each in defaults if not any(each.record.id in other.ancestors for other in defaults)]
        self.require_sound()
        if empty := [standard.record.id for standard in standards if not standard.tests]:
            raise InputError("no-rules", f"The profile {empty[0]} has no rules.", "See: efw check --capabilities")
        return standards

    def compiled(self, name: str, heirs: tuple[str, ...] = ()) -> Standard:
        if name not in self._compiled:
            self._compiled[name] = self._compile(self.records[name], (*heirs, name))
        return self._compiled[name]

    def counterparts(self, name: str) -> dict[str, list[tuple[str, Expression]]]:
        """For a profile's rules, DPF Manager's. An inherited rule keeps those that it had, unless the profile
        gives it others. To those of a rule about a fault, a profile only adds."""
        standard = self.compiled(name)
        found: dict[str, list[tuple[str, Expression]]] = defaultdict(list)
        tables = [(record, *pair) for record in self.records.values() for pair in record.counterparts.items()]
        tables = [each for each in tables if each[1] in (name, *standard.ancestors)]
        for record, profile, table in sorted(tables, key=lambda each: len(self.compiled(each[1]).ancestors)):
            for rule, causes in table.items():
                with noting(self.flaws if profile == name else [], record, "counterparts", profile, rule):
                    given = _inherited(rule, self.compiled(profile).tests)
                    if rule in standard.tests and standard.tests[rule].rule.require == given.rule.require:
                        terms = FAULT_TERMS if given.rule.fault else self.vocabulary.terms
                        found[rule] = found[rule] if given.rule.fault else []
                        found[rule] += [(id, compile_condition(parse(text), terms)) for id, text in causes.items()]
        return found

    def _parents(self, record: Profile, line: tuple[str, ...]) -> Iterator[Standard]:
        for place, name in enumerate(record.extends):
            with noting(self.flaws, record, "extends", place):
                if name in line:
                    circle = " → ".join([*line[line.index(name) :], name])
                    raise FieldError("extends-cycle", f"these profiles extend each other: {circle}", "remove one link")
                parent = self.compiled(name, line) if name in self.records and len(line) <= MAX_ANCESTORS else None
                if len(line) > MAX_ANCESTORS or (parent and parent.depth >= MAX_ANCESTORS):
                    raise FieldError("too-deep", f"profiles extend more than {MAX_ANCESTORS} deep", "merge some")
                if parent:
                    yield parent

    def _compile(self, record: Profile, line: tuple[str, ...]) -> Standard:
        parents, terms = list(self._parents(record, line)), self.vocabulary.terms
        tests = {name: test for parent in parents for name, test in parent.tests.items()}
        for name, level in record.levels.items():
            with noting(self.flaws, record, "levels", name):
                tests[name] = replace(test := _inherited(name, tests), rule=replace(test.rule, level=level))
        for place, name in enumerate(record.disable):
            with noting(self.flaws, record, "disable", place):
                del tests[_inherited(name, tests).rule.id]
        own: set[str] = set()
        for place, rule in enumerate(record.rules):
            with noting(self.flaws, record, "rules", place):
                _check_rule(rule, own, self.vocabulary)
                tests[rule.id] = compile_rule(rule, FAULT_TERMS if rule.fault else terms)
        classes = {}
        for name, text in record.classes.items():
            with noting(self.flaws, record, "classes", name):
                classes[name] = compile_condition(parse(text), terms)
        classes |= {name: test for parent in parents for name, test in parent.classes.items() if name not in classes}
        formats = record.formats or tuple(dict.fromkeys(format for parent in parents for format in parent.formats))
        ancestors = frozenset(name for parent in parents for name in (parent.record.id, *parent.ancestors))
        depth = max((parent.depth + 1 for parent in parents), default=0)
        return Standard(record, ancestors, formats, tests, classes, depth)


def _inherited(name: str, tests: Mapping[str, Test]) -> Test:
    if name not in tests:
        remedy = did_you_mean(name, tests) or "name a rule of a profile that it extends"
        raise FieldError("unknown-reference", f'it inherits no rule "{name}"', remedy)
    return tests[name]


def _check_rule(rule: Rule, seen: set[str], vocabulary: Vocabulary) -> None:
    if rule.id in seen:
        raise FieldError("duplicate-id", f'two rules have the id "{rule.id}"', "rename one")
    seen.add(rule.id)
    if rule.fault and rule.fault not in KINDS:
        remedy = did_you_mean(rule.fault, KINDS) or f"the faults are {', '.join(KINDS)}"
        raise FieldError("unknown-reference", f'the reader knows no fault "{rule.fault}"', remedy)
    for name in (*rule.needs, *rule.forbids):
        if name not in vocabulary.terms or vocabulary.terms[name].name not in vocabulary.tags:
            remedy = did_you_mean(name, vocabulary.tags) or "add it under tags"
            raise FieldError("unknown-reference", f'there is no tag "{name}"', remedy)


def _problems(flaws: Iterable[Flaw]) -> Iterator[Problem]:
    from efw.catalogue.reader import problem_at

    return (problem_at(record, at, error.code, error.cause, error.remedy) for record, at, error in flaws)


def profile_problems(catalogue: Catalogue) -> Iterator[Problem]:
    standards = Standards(catalogue)
    for name in catalogue.profiles:
        standards.compiled(name)
    for record in catalogue.profiles.values():
        for name in record.counterparts:
            with noting(standards.flaws, record, "counterparts", name):
                if name not in catalogue.profiles:
                    raise FieldError("unknown-reference", f'there is no profile "{name}"', "give a profile's id")
                standards.counterparts(name)
    return _problems(standards.flaws)
