"""The command line. It parses, calls and presents; it decides nothing."""

import atexit
import gc
import os
import signal
import sys
from contextlib import suppress
from types import FrameType
from typing import NoReturn

from efw.cli import head_start


def main() -> NoReturn:
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and (name != "SIGHUP" or signal.getsignal(signal.SIGHUP) != signal.SIG_IGN):
            signal.signal(getattr(signal, name), _end)
    # Imports and the index make many objects that live to the end. Searching them for cycles only costs time.
    gc.set_threshold(300_000)
    statuses: list[int] = []
    if sys.argv[1:2] in (["plan"], ["check"]) and not sys.gettrace():
        atexit.register(_leave, statuses)
    head_start.begin(sys.argv[1:])
    statuses.append(run(sys.argv[1:]))
    gc.freeze()
    sys.exit(statuses[0])


def _leave(statuses: list[int]) -> None:
    """Runs last at exit. Taking Python apart object by object would be a twentieth of a quick command's time."""
    with suppress(OSError, ValueError, AttributeError):
        sys.stdout.flush()
        sys.stderr.flush()
        for status in statuses:
            os._exit(status)


def run(arguments: list[str]) -> int:
    # Imported late, so that the head start is as long as it can be.
    from efw.cli import calling

    return calling.run(arguments)


def _end(number: int, frame: FrameType | None) -> NoReturn:
    """Unwinds the stack, so that every block cleans up. A second signal must not cut that short."""
    for each in (signal.SIGINT, signal.SIGTERM):
        signal.signal(each, signal.SIG_IGN)
    sys.exit(128 + number)
