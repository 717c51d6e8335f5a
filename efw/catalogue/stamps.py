"""Whether a catalogue has changed since its index was made. Other cores look, where a command lets them."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import count
from pathlib import Path
from threading import Lock
from typing import TypeVar

from efw.catalogue.scan import HALVES, stamp
from efw.host import ahead, cache

T = TypeVar("T")

# While `presuming_no_change` runs: the catalogues whose last index was taken on trust, with its fingerprint.
_presumed: list[tuple[Sequence[Path], str]] | None = None
# By its name: the moment at which the last look began, and what it saw.
_looks: dict[object, tuple[int, str]] = {}
_moments, _turn = count(), Lock()


def stamping(roots: Sequence[Path], halves: Sequence[int] = HALVES) -> dict[object, Callable[[], str]]:
    """The work, by the names under which it is looked for among what was done ahead."""
    return {("stamp", root, half): partial(stamp, root, half) for root in roots for half in halves}


def fingerprint_of(roots: Sequence[Path], index: str) -> str:
    """Changes with any of their records' files. `index` is their index's name in the cache."""
    if _presumed is None or not (last := cache.last_key(index)):
        return _fingerprint(roots)
    for half in HALVES:
        ahead.start(stamping(roots, [half]), urgent=False)
    _presumed.append((roots, last))
    return last


def presuming_no_change(work: Callable[[], T]) -> T:
    """Does `work` on the last index while the files are looked at, and again if one of them turns out to have changed.

    Only for work that changes nothing. In a process that took no head start, the files are looked at first, as ever.
    """
    global _presumed
    if not ahead.is_busy():
        return work()
    presumed: list[tuple[Sequence[Path], str]] = []
    _presumed = presumed
    try:
        result = work()
    except Exception:
        if _holds(presumed):
            raise
    else:
        if _holds(presumed):
            return result
    finally:
        _presumed = None
    return work()


def _holds(presumed: Sequence[tuple[Sequence[Path], str]]) -> bool:
    return all(_fingerprint(roots) == fingerprint for roots, fingerprint in presumed)


def _fingerprint(roots: Sequence[Path]) -> str:
    return cache.digest(" ".join(_look(name, work) for name, work in stamping(roots).items()).encode())


def _look(name: object, work: Callable[[], str]) -> str:
    """A server's threads share any look that began after they asked, since each takes as long as a plan."""
    asked = next(_moments)
    with _turn:
        if name not in _looks or _looks[name][0] < asked:
            _looks[name] = next(_moments), ahead.result(name, work)
        return _looks[name][1]
