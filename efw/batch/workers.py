"""Worker processes on this computer. Run as a module, this is one of them.

They are no multiprocessing pool: siegfried's runtime does not survive a fork, spawning would run a caller's script
again, and a pool cannot say which file made a worker crash or hang.
"""

import gc
import os
import pickle
import queue
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import IO

from efw.batch.children import Child, can_fork, forked, spawned
from efw.batch.units import Row, Task, Unit, failed, work
from efw.errors import HostError
from efw.events import Event, ignore
from efw.host import shortfalls

# A unit is given up after this long, plus a second for each file and each megabyte.
PATIENCE_SECONDS = 900


class _Worker:
    def __init__(self, task: Callable[[], bytes], process: Child | None) -> None:
        """Without a process that has the task already, one is started when there is work."""
        self._task = task
        self._process = process
        self._stopped = False

    def rows(self, unit: Unit) -> list[Row]:
        """A unit that kills its worker is halved until the file to blame stands alone."""
        try:
            return self._ask(unit)
        except (EOFError, OSError, pickle.UnpicklingError):
            self._kill()
        if len(unit.entries) > 1 and not self._stopped:
            return [row for half in unit.halves() for row in self.rows(half)]
        return lost(unit)

    def _ask(self, unit: Unit) -> list[Row]:
        first = b""
        if self._stopped:
            raise EOFError
        if not self._process:
            self._process, first = spawned(__name__), self._task()
        process = self._process
        timer = threading.Timer(PATIENCE_SECONDS + sum(1 + entry.size / 1e6 for entry in unit.entries), process.kill)
        timer.daemon = True
        timer.start()
        try:
            process.requests.write(first + pickle.dumps(unit))
            process.requests.flush()
            answer: tuple[list[Row], list[Event]] = pickle.load(process.answers)
        finally:
            timer.cancel()
        rows, lacking = answer
        for event in lacking:
            shortfalls.warn(event)
        return rows

    def interrupt(self) -> None:
        self._stopped = True
        if process := self._process:
            process.kill()

    def stop(self) -> None:
        self._kill()

    def _kill(self) -> None:
        process, self._process = self._process, None
        if process:
            process.end()


def lost(unit: Unit) -> list[Row]:
    error = HostError("worker-died", "Reading this file crashed or hung the worker.", "Try it alone, with efw plan.")
    return [failed(entry, error) for entry in unit.entries]


def run_locally(task: Task, units: Sequence[Unit], count: int) -> Generator[tuple[int, list[Row]], None, None]:
    """Each unit's place and rows, as they are finished."""
    packed, waiting = cache(partial(pickle.dumps, task)), iter(list(enumerate(units)))
    finished: queue.SimpleQueue[tuple[int, list[Row]] | Exception] = queue.SimpleQueue()
    workers: list[_Worker] = []

    def drive(worker: _Worker) -> None:
        try:
            for place, unit in waiting:
                finished.put((place, worker.rows(unit)))
        except Exception as error:
            finished.put(error)

    try:
        for number in range(min(count, len(units))):
            workers.append(_Worker(packed, forked(partial(_serve, task), number + 1) if can_fork() else None))
        for worker in workers:
            threading.Thread(target=drive, args=[worker], daemon=True).start()
        for _ in units:
            if isinstance(result := finished.get(), Exception):
                raise result
            yield result
    finally:
        for worker in workers:
            worker.interrupt()
        for worker in workers:
            worker.stop()


def _end_with(parent: int) -> None:
    """A parent that is killed cannot stop a worker, which may be deep in a large file."""
    while os.getppid() == parent:
        time.sleep(0.1)
    os._exit(1)


def _serve(task: Task | None, requests: IO[bytes], answers: IO[bytes]) -> None:
    # Ctrl-C is the parent's to handle. Whatever a library prints must not mix with the answers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(2, 1)
    threading.Thread(target=_end_with, args=[os.getppid()], daemon=True).start()
    gc.set_threshold(100_000)
    # Each worker has one core, on which further threads of siegfried's would only spin.
    os.environ.setdefault("GOMAXPROCS", "1")
    with shortfalls.told_to(ignore), suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        task = task or pickle.load(requests)
        while True:
            rows = work(task, pickle.load(requests))
            answers.write(pickle.dumps((rows, shortfalls.given())))
            answers.flush()


if __name__ == "__main__":
    _serve(None, sys.stdin.buffer, os.fdopen(os.dup(1), "wb"))
