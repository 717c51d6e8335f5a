"""What the operators and functions of the expression language do. None of them fails on a value of the wrong kind."""

import math
import operator
import re
import warnings
from array import array
from collections.abc import Callable, Sequence
from typing import Any

from efw.errors import InputError
from efw.parsing.fields import FieldError

MAX_PATTERN = 200
MAX_REPEATS = 10_000
PATTERN_SECONDS = 1
LISTS = frozenset({tuple, list, array})
NUMBERS = frozenset({int, float})

_LARGEST = 1e40
_FEW = 8
_NUMBER = re.compile(r"[-+]?[0-9]{1,20}(\.[0-9]{1,20})?")

Binary = Callable[[Any, Any], Any]


def as_number(text: str) -> int | float | None:
    found = _NUMBER.fullmatch(text.strip())
    return None if not found else float(text) if found[1] else int(text)


def items(value: Any) -> Sequence[Any]:
    return value if type(value) in LISTS else () if value is None else (value,)


def _comparison(test: Binary) -> Binary:
    def compare(left: Any, right: Any) -> bool:
        first, second = type(left), type(right)
        if (first in NUMBERS and second in NUMBERS) or (first is second and first in (str, bool)):
            return bool(test(left, right))
        if second in LISTS:
            return len(items(left)) == len(right) and all(map(compare, items(left), right))
        if first in LISTS:
            return len(left) > 0 and all(compare(item, right) for item in left)
        if first is str and second in NUMBERS:
            # A tool may give a number as text, and a year may stand for a date.
            if (number := as_number(left)) is not None:
                return bool(test(number, right))
            return bool(re.match(r"[0-9]{4}[-:]", left) and test(int(left[:4]), right))
        return first in NUMBERS and second is str and compare(left, as_number(right))

    return compare


equal = _comparison(operator.eq)


def among(left: Any, right: Any) -> bool:
    options = items(right)
    if type(left) is int and left in options:
        return True
    values = items(left)
    if len(values) > _FEW and ((kinds := {*map(type, values), *map(type, options)}) <= NUMBERS or kinds == {str}):
        return set(options).issuperset(values)
    return bool(values) and all(any(equal(item, option) for option in options) for item in values)


def contains(left: Any, right: Any) -> bool:
    return (right is not None and str(right) in left) if type(left) is str else among(right, left)


def _arithmetic(work: Binary) -> Binary:
    def calculate(left: Any, right: Any) -> Any:
        if type(left) not in NUMBERS or type(right) not in NUMBERS:
            return None
        try:
            result = work(left, right)
        except (ArithmeticError, ValueError):
            return None
        return result if -_LARGEST < result < _LARGEST else None

    return calculate


OPERATORS: dict[str, Binary] = {
    "==": equal,
    "!=": lambda left, right: not equal(left, right),
    "<": _comparison(operator.lt),
    "<=": _comparison(operator.le),
    ">": _comparison(operator.gt),
    ">=": _comparison(operator.ge),
    "in": among,
    "not in": lambda left, right: not among(left, right),
    "contains": contains,
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "%": _arithmetic(operator.mod),
}


def _over_numbers(work: Callable[[Sequence[Any]], Any]) -> Callable[..., Any]:
    def apply(*values: Any) -> Any:
        numbers = items(values[0]) if len(values) == 1 else values
        return work(numbers) if numbers and NUMBERS.issuperset(map(type, numbers)) else None

    return apply


def _rounded(value: Any, places: Any = 0) -> Any:
    if type(value) not in NUMBERS or not math.isfinite(value) or places not in range(16):
        return None
    result = round(value, int(places))
    return int(result) if result == int(result) else result


_ceiling = _arithmetic(lambda value, _: math.ceil(value))
_floor = _arithmetic(lambda value, _: math.floor(value))

# Each with the least and the most arguments that it takes.
FUNCTIONS: dict[str, tuple[Callable[..., Any], int, int]] = {
    "count": (lambda value: len(items(value)), 1, 1),
    "min": (_over_numbers(min), 1, 9),
    "max": (_over_numbers(max), 1, 9),
    "sum": (_over_numbers(sum), 1, 9),
    "first": (lambda value: next(iter(items(value)), None), 1, 1),
    "last": (lambda value: next(reversed(items(value)), None), 1, 1),
    "take": (lambda value, many: items(value)[:many] if type(many) is int else None, 2, 2),
    "ceil": (lambda value: _ceiling(value, 0), 1, 1),
    "floor": (lambda value: _floor(value, 0), 1, 1),
    "round": (_rounded, 1, 2),
    "power": (_arithmetic(math.pow), 2, 2),
    "either": (lambda *values: next((value for value in values if value not in (None, "")), None), 2, 9),
}


def _repeats(pattern: str) -> int:
    """The product of its counts. After (?x), spaces and comments may stand between the digits of one."""
    counts = (re.sub(r"#.*|\s", "", text) for text in re.findall(r"\{(?=((?:[\d\s]|#.*)*))", pattern))
    return math.prod(max(int(count), 1) for count in counts if count)


def matcher(pattern: str) -> Callable[[Any], bool]:
    """Whether a pattern is found in a value. Unlike re, regex can be told to give up."""
    import regex

    if len(pattern) > MAX_PATTERN or _repeats(pattern) > MAX_REPEATS:
        cause = f"a pattern may have {MAX_PATTERN} characters, and counts that multiply to {MAX_REPEATS:,}"
        raise FieldError("too-large", cause, "shorten it")
    try:
        # re knows no recursion, with which a short pattern can fill the memory. Its warnings are about re alone.
        with warnings.catch_warnings(action="ignore"):
            re.compile(pattern)
        search = regex.compile(pattern).search
    except (re.error, regex.error, ValueError, OverflowError, RecursionError) as error:
        raise FieldError("bad-expression", f"this is not a regular expression ({error})", "mend it") from None

    def matches(value: Any) -> bool:
        try:
            return bool(items(value)) and all(search(str(item), timeout=PATTERN_SECONDS) for item in items(value))
        except TimeoutError:
            message = f"The pattern {pattern} took more than {PATTERN_SECONDS} s."
            raise InputError("slow-pattern", message, "Write it without a repeat inside a repeat.") from None

    return matches
