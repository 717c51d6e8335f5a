"""A rule of a profile or policy, ready to be applied, and what it finds."""

import re
from collections import ChainMap, defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from efw.catalogue.profiles import Level, Rule
from efw.conformance.expressions import Expression, Facts, Term, Terms, compile_condition, compile_tree, shown
from efw.conformance.syntax import fields_of, parse
from efw.parsing.fields import FieldError
from efw.parsing.keyed import frozen

LEVELS: tuple[Level, ...] = ("critical", "warning", "notice", "info")
MAX_FINDINGS_OF_A_RULE = 10

_BLANK = r"\{([^{}]+)\}"


class Finding(NamedTuple):
    rule: str
    profile: str
    level: Level
    message: str
    clause: str | None = None
    location: str | None = None


class KeyedError(FieldError):
    """With the key of the rule that is at fault."""

    key = ""


@frozen
class Test:
    rule: Rule
    applies: Expression | None
    holds: Expression | None
    message: Callable[[Facts], str]

    def is_broken(self, facts: Facts) -> bool:
        return (not self.applies or self.applies(facts)) and not (self.holds and self.holds(facts))


@contextmanager
def _under(key: str) -> Iterator[None]:
    try:
        yield
    except FieldError as error:
        keyed = KeyedError(error.code, error.cause, error.remedy)
        keyed.key = key
        raise keyed from None


def compile_rule(rule: Rule, terms: Terms) -> Test:
    with _under("when"):
        applies = compile_condition(parse(rule.when), terms) if rule.when else None
    with _under("require"):
        tree = parse(rule.require) if rule.require else None
        holds = compile_condition(tree, terms) if tree else None
    if rule.needs or rule.forbids:
        return _about_tags(rule, applies, terms)
    message = rule.message or (f"It does not hold that {rule.require}" if tree else "{found}")
    pieces = re.split(_BLANK, message) if rule.message or not tree else [message]
    if tree and len(pieces) == 1:
        # A message always has the values that were found.
        for place, name in enumerate(dict.fromkeys(fields_of(tree))):
            pieces[-1] = f"{pieces[-1].rstrip('.')}{', ' if place else ': '}{name} is "
            pieces += [name, "."]
    return Test(rule, applies, holds, _saying(pieces, terms))


def _about_tags(rule: Rule, applies: Expression | None, terms: Terms) -> Test:
    names, needed = [terms[name].name for name in rule.needs or rule.forbids], bool(rule.needs)
    compare = frozenset(names).issubset if needed else frozenset(names).isdisjoint
    message = rule.message or f"The image {'lacks' if needed else 'has'} {{found}}."
    say = _saying(re.split(_BLANK, message), {**terms, "found": Term("found", "text")})

    def with_tags(facts: Any) -> str:
        found = ", ".join(name for name in names if (name in facts["tag_names"]) != needed)
        return say(ChainMap({"found": found, "?found": True, "#found": 1}, facts))

    return Test(rule, applies, lambda facts: compare(facts["tag_names"]), with_tags)


def _saying(pieces: list[str], terms: Terms) -> Callable[[Facts], str]:
    """From texts and the expressions between them."""
    with _under("message"):
        blanks = [_blank(text, terms) for text in pieces[1::2]]

    def say(facts: Facts) -> str:
        return pieces[0] + "".join(blank(facts) + text for blank, text in zip(blanks, pieces[2::2], strict=True))

    return say


def _blank(text: str, terms: Terms) -> Callable[[Facts], str]:
    value, term = compile_tree(parse(text), terms), terms.get(text.strip())
    return value if text == "found" else lambda facts: shown(value(facts), term)


class Findings:
    """Those of one profile or policy. A rule that breaks on every page of a book does not fill the report."""

    def __init__(self, profile: str) -> None:
        self.profile = profile
        self._found: list[Finding] = []
        self._counts: defaultdict[str, int] = defaultdict(int)

    def apply(self, tests: Iterable[Test], facts: Facts, location: str | None) -> None:
        for test in tests:
            if test.is_broken(facts):
                rule = test.rule
                self._counts[rule.id] += 1
                if self._counts[rule.id] <= MAX_FINDINGS_OF_A_RULE:
                    message = test.message(facts)
                    self._found.append(Finding(rule.id, self.profile, rule.level, message, rule.clause, location))

    def add(self, finding: Finding) -> None:
        self._counts[finding.rule] += 1
        if self._counts[finding.rule] <= MAX_FINDINGS_OF_A_RULE:
            self._found.append(finding)

    def listed(self) -> list[Finding]:
        """The gravest first."""
        if not (found := self._found[:]):
            return found
        for rule, place in {finding.rule: place for place, finding in enumerate(found)}.items():
            if (more := self._counts[rule] - MAX_FINDINGS_OF_A_RULE) > 0:
                found[place] = found[place]._replace(message=f"{found[place].message} And in {more:,} more places.")
        return sorted(found, key=lambda finding: LEVELS.index(finding.level))


def passes(findings: Iterable[Finding]) -> bool:
    return all(finding.level != "critical" for finding in findings)
