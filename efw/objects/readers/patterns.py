"""Running a record's regular expression, so that no file can make it run for ever.

Unlike re, regex can be told to give up, but importing it would add a tenth to a plan's time. So it is used only where
the pattern and the length of the text allow very many steps.
"""

import math
import re
from collections import deque
from functools import cache
from itertools import takewhile

SECONDS = 1
_MOST_STEPS = 50_000_000
_SPECIAL = frozenset(r"\.^$*+?{}[]()|")
_LITERAL = r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]"
# What has no bound (a repeated group, a back reference, a comment); a choice or a repeat; what is passed over.
_TOKEN = r"(\)[*+{]|\\[1-9]|\(\?[a-z]*[x#P])|(\||[*+?]|\{\d*,?\d*\})[?+]?|\(\?|" + _LITERAL


def whole(pattern: str, text: str) -> tuple[str, ...] | None:
    """The groups, if all of the text matches."""
    if _SPECIAL.isdisjoint(pattern):
        return () if pattern == text else None
    found = _run(pattern, text, 1, "fullmatch")
    return found.groups("") if found else None


def search(pattern: str, text: str, *, last: bool = False) -> re.Match[str] | None:
    lead = _lead(pattern)
    if lead not in text:
        return None
    # `count` leaves out the places that overlap.
    starts = 1 if pattern[0] == "^" and "|" not in pattern else text.count(lead) * max(lead.count(lead[:1]), 1)
    return _run(pattern, text, starts, "finditer" if last else "search")


def _run(pattern: str, text: str, starts: int, method: str) -> re.Match[str] | None:
    if _is_quick(pattern, len(text) + 2, starts):
        compiled, limit = re.compile(pattern, re.DOTALL), {}
    else:
        import regex

        compiled, limit = regex.compile(pattern, regex.DOTALL), {"timeout": SECONDS}  # type: ignore[assignment]
    try:
        found = getattr(compiled, method)(text, **limit)
        return next(iter(deque(found, 1)), None) if method == "finditer" else found
    except TimeoutError:
        raise TimeoutError(f"the pattern {pattern} took more than {SECONDS} s") from None


def _is_quick(pattern: str, length: int, starts: int) -> bool:
    # Most texts are so short that a rough count will do, which spares compiling _TOKEN.
    has_flags = any(rest[:1] not in ":=!<" for rest in pattern.split("(?")[1:])
    is_flat = not has_flags and not any(mark in pattern for mark in (")*", ")+", "{"))
    if is_flat and starts * length ** sum(map(pattern.count, "*+?|")) < _MOST_STEPS // 100:
        return True
    steps = (min(ways, length) if ways else math.inf for ways in _choices(pattern))
    return math.prod(steps, start=float(starts)) < _MOST_STEPS


@cache
def _lead(pattern: str) -> str:
    """Plain text with which every match starts. Its last letter is left out where a repeat may follow."""
    plain = "".join(takewhile(lambda letter: letter not in _SPECIAL, pattern))
    if "|" in pattern and "|" in re.sub(r"\([^()]*\)", "", re.sub(_LITERAL, "", pattern)):
        return ""
    return plain if plain == pattern else plain[:-1]


@cache
def _choices(pattern: str) -> list[float]:
    """In how many ways, at most, each part can match a long text. 0 where the text's length sets no bound."""
    return [
        0 if endless else _ways(sign) for endless, sign in re.findall(_TOKEN, pattern, re.DOTALL) if endless or sign
    ]


def _ways(sign: str) -> float:
    most = sign.strip("{}").rpartition(",")[2]
    return 2 if sign in "|?" else int(most) + 1 if most.isdigit() else math.inf
