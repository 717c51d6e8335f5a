"""Work that a second process does while the first still imports its modules. Without its answer, the first does it."""

import atexit
import marshal
import os
import signal
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, TypeVar, cast

from efw.host.cores import cores, move

T = TypeVar("T")

# By the work's name: the process, and the pipe on which it answers.
_started: dict[object, tuple[int, int]] = {}
# By name: the pipe on which a process waits for its arguments.
_standing_by: dict[object, int] = {}


def start(works: Mapping[Any, Callable[[], Any]], *, urgent: bool = True) -> None:
    """One process does these in turn. Unless they are `urgent`, it gives way to the others.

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
                os.nice(0 if urgent else 8)
                for name, work in works.items():
                    with suppress(Exception), open(pipes[name][1], "wb") as pipe:
                        pipe.write(marshal.dumps([work()]))
            finally:
                os._exit(0)
        move(child, 1 + len({other for other, _ in _started.values()}) % max(cores() - 1, 1))
        for name, (answer, writer) in pipes.items():
            os.close(writer)
            _started[name] = child, answer
        atexit.register(_end, child)


def stand_by(name: object, prepare: Callable[[], Callable[..., Any]]) -> None:
    """A process gets ready for one call of the function that `prepare` gives, whose arguments are not known yet."""
    import pickle

    def work() -> Any:
        os.close(writer)
        function = prepare()
        return function(*pickle.load(os.fdopen(reader, "rb")))

    with suppress(OSError):
        reader, writer = os.pipe()
        start({name: work})
        os.close(reader)
        _standing_by[name] = writer


def call(name: object, function: Callable[..., T], *arguments: object) -> T:
    """In the process that stands by for it. Here if there is none, or it fails."""
    import pickle

    if name in _standing_by:
        with suppress(OSError), open(_standing_by.pop(name), "wb") as pipe:
            pickle.dump(arguments, pipe)
    return result(name, lambda: function(*arguments))


def is_busy() -> bool:
    return bool(_started)


def result(name: object, otherwise: Callable[[], T]) -> T:
    """Given once. From `otherwise` if no such work was started, or it failed."""
    if started := _started.pop(name, None):
        child, descriptor = started
        if all(child != other for other, _ in _started.values()):
            # It has nothing else to do, and this core would be idle meanwhile.
            move(child, 0)
        with open(descriptor, "rb") as pipe, suppress(EOFError, ValueError):
            answer = marshal.loads(pipe.read())
            # It takes a while to free its memory.
            move(child, 1)
            return cast("T", answer[0])
    return otherwise()


def _end(child: int) -> None:
    with suppress(OSError):
        if not os.waitpid(child, os.WNOHANG)[0]:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
