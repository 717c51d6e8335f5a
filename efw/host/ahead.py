"""Work that a second process does while the first still imports its modules. Without its answer, the first does it."""

import atexit
import marshal
import os
import signal
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, TypeVar, cast

from efw.host.cores import cores, start_elsewhere

T = TypeVar("T")

# By the work's name: the process, and the pipe on which it answers.
_started: dict[object, tuple[int, int]] = {}


def start(works: Mapping[Any, Callable[[], Any]]) -> None:
    """One process does these in turn.

    Only for a process that has no threads yet, and that takes each result before it changes what that work reads.
    """
    if not (works := {name: work for name, work in works.items() if name not in _started}) or not hasattr(os, "fork"):
        return
    with suppress(OSError):
        pipes = {name: os.pipe() for name in works}
        if not (child := os.fork()):
            try:
                for stream in range(3):
                    os.dup2(os.open(os.devnull, os.O_RDWR), stream)
                for answer, _ in (*pipes.values(), *(each[::-1] for each in _started.values())):
                    os.close(answer)
                _started.clear()
                for name, work in works.items():
                    with suppress(Exception), open(pipes[name][1], "wb") as pipe:
                        pipe.write(marshal.dumps([work()]))
            finally:
                os._exit(0)
        start_elsewhere(child, 1 + len({other for other, _ in _started.values()}) % max(cores() - 1, 1))
        for name, (answer, writer) in pipes.items():
            os.close(writer)
            _started[name] = child, answer
            atexit.register(_abandon, name)


def is_busy() -> bool:
    return bool(_started)


def result(name: object, otherwise: Callable[[], T]) -> T:
    """Given once. From `otherwise` if no such work was started, or it failed."""
    if name in _started:
        with open(_started[name][1], "rb", closefd=False) as pipe:
            answer = pipe.read()
        _abandon(name)
        with suppress(EOFError, ValueError):
            return cast("T", marshal.loads(answer)[0])
    return otherwise()


def _abandon(name: object) -> None:
    if not (started := _started.pop(name, None)):
        return
    child, answer = started
    os.close(answer)
    if all(child != other for other, _ in _started.values()):
        with suppress(OSError):
            if not os.waitpid(child, os.WNOHANG)[0]:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
