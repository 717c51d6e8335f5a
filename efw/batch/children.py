"""A process that reads requests from one pipe and writes answers to another: a copy of this one, or a new Python."""

import gc
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import IO, NamedTuple

from efw.host import places
from efw.host.cores import move

_forks_allowed = False


class Child(NamedTuple):
    requests: IO[bytes]
    answers: IO[bytes]
    kill: Callable[[], object]
    wait: Callable[[], object]

    def end(self) -> None:
        self.kill()
        self.wait()
        for stream in (self.requests, self.answers):
            with suppress(OSError):
                stream.close()


def allow_forks() -> None:
    """For the command line. Another's program may hold what no copy should."""
    global _forks_allowed
    _forks_allowed = True


def can_fork() -> bool:
    """A copy starts at once, but has only the thread that made it. Linux alone tells of a library's threads."""
    with suppress(OSError):
        return _forks_allowed and hasattr(os, "fork") and len(os.listdir("/proc/self/task")) == 1
    return False


def forked(serve: Callable[[IO[bytes], IO[bytes]], None], core: int) -> Child:
    (its_requests, requests), (answers, its_answers) = os.pipe(), os.pipe()
    if not (child := os.fork()):
        try:
            # What the parent has thrown away is the parent's to clean up.
            gc.freeze()
            for number in (signal.SIGTERM, signal.SIGHUP):
                if callable(signal.getsignal(number)):
                    signal.signal(number, signal.SIG_DFL)
            os.close(requests)
            os.close(answers)
            serve(os.fdopen(its_requests, "rb"), os.fdopen(its_answers, "wb"))
        finally:
            os._exit(0)
    move(child, core)
    os.close(its_requests)
    os.close(its_answers)
    # Once it has been waited for, its number may be another's.
    living = [child]

    def kill() -> None:
        for each in living:
            with suppress(ProcessLookupError):
                os.kill(each, signal.SIGKILL)

    def wait() -> None:
        with suppress(IndexError, ChildProcessError):
            os.waitpid(living.pop(), 0)

    return Child(os.fdopen(requests, "wb"), os.fdopen(answers, "rb"), kill, wait)


def spawned(module: str) -> Child:
    from subprocess import PIPE, Popen

    path = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), str(places.PACKAGE.parent)]))
    # -P keeps the current folder, which may be a collection, off the path of imports.
    process = Popen(
        [sys.executable, "-P", "-m", module], stdin=PIPE, stdout=PIPE, env=os.environ | {"PYTHONPATH": path}
    )
    assert process.stdin
    assert process.stdout
    return Child(process.stdin, process.stdout, process.kill, process.wait)
