"""The processor's cores that this process may use."""

import os
from contextlib import suppress


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def move(child: int, steps: int) -> None:
    """Moves a process to the core so many after ours, from where it may move on.

    Linux often leaves a new one beside its parent for some tenths of a second, above all in a virtual machine.
    """
    with suppress(OSError, AttributeError, ValueError), open("/proc/self/stat", "rb") as status:
        allowed, ours = sorted(os.sched_getaffinity(0)), int(status.read().rpartition(b")")[2].split()[36])
        os.sched_setaffinity(child, [allowed[(allowed.index(ours) + steps) % len(allowed)]])
        os.sched_setaffinity(child, allowed)
