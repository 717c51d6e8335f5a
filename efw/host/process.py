"""A confined process that never outlives its block, and of whose output only the end is kept."""

import os
import signal
import threading
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from pathlib import Path
from types import TracebackType
from typing import IO, Self

from efw.errors import HostError
from efw.host.files import require_room
from efw.host.programs import find_program
from efw.host.sandbox import Confinement, confine
from efw.parsing.keyed import frozen

MAX_OUTPUT_BYTES = 16 * 1024 * 1024
_LAST_LINES = 12
_running: set["Process"] = set()


class _Tail(threading.Thread):
    def __init__(self, stream: IO[bytes] | None) -> None:
        super().__init__(daemon=True)
        self.stream = stream
        self.data = bytearray()
        self.start()

    def run(self) -> None:
        if not self.stream:
            return
        with self.stream:
            while block := os.read(self.stream.fileno(), 65536):
                self.data += block
                del self.data[:-MAX_OUTPUT_BYTES]

    @property
    def text(self) -> str:
        return bytes(self.data).decode(errors="replace")


class Process:
    """Start it from a thread that lives as long as it should: the sandbox dies with that thread."""

    def __init__(
        self, argv: Sequence[str], confinement: Confinement, pass_fds: Sequence[int] = (), into: IO[bytes] | None = None
    ) -> None:
        # Imported late, since a plan imports this module and starts no process.
        import subprocess

        self.name = os.path.basename(argv[0])
        if not (confinement.root or find_program(argv[0])):
            raise HostError("program-missing", f"The program {argv[0]} is not installed.", "See: efw doctor")
        command, environment = confine(argv, confinement)
        self._child = subprocess.Popen(
            command,
            cwd=confinement.folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=into or subprocess.PIPE,
            stderr=subprocess.PIPE,
            pass_fds=pass_fds,
            start_new_session=True,
        )
        self._output, self._errors = _Tail(self._child.stdout), _Tail(self._child.stderr)
        _running.add(self)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> None:
        self.stop()

    def wait(self, seconds: float | None) -> int | None:
        """Its exit status, or None if it still runs after that time."""
        from subprocess import TimeoutExpired

        try:
            status = self._child.wait(seconds)
        except TimeoutExpired:
            return None
        self._output.join(2)
        self._errors.join(2)
        return status

    def stop(self) -> None:
        if self._child.poll() is None:
            with suppress(ProcessLookupError):
                if hasattr(os, "killpg"):
                    os.killpg(self._child.pid, signal.SIGKILL)
                else:
                    self._child.kill()
        self.wait(None)
        _running.discard(self)

    @property
    def output(self) -> str:
        return self._output.text

    @property
    def errors(self) -> str:
        return self._errors.text

    @property
    def last_words(self) -> str:
        streams = [text.strip().splitlines()[-_LAST_LINES:] for text in (self.output, self.errors)]
        return "\n".join(line[:500] for lines in streams for line in lines) or "(it said nothing)"


def stop_all() -> None:
    """For a program that ends while other threads of its own still wait for theirs."""
    for process in list(_running):
        process.stop()


@frozen
class Finished:
    status: int
    output: str
    errors: str
    last_words: str


def run(
    argv: Sequence[str], confinement: Confinement, seconds: float, *, check: bool = True, into: Path | None = None
) -> Finished:
    """With `into`, its standard output goes to that file."""
    with into.open("wb") if into else nullcontext() as stream, Process(argv, confinement, into=stream) as process:
        status = process.wait(seconds)
    require_room(confinement.folder, process.errors if status else "")
    if status is None:
        message = f"{process.name} did not finish within {seconds:g} seconds."
        raise HostError("program-timeout", message, "The file may be damaged, or the computer too busy.")
    if status and check:
        message = f"{process.name} failed with status {status}:\n{process.last_words}"
        raise HostError("program-failed", message, "Its own words above give the cause.")
    return Finished(status, process.output, process.errors, process.last_words)
