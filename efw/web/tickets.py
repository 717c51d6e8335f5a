"""Long batches, run one at a time, each with a ticket that its sender polls."""

import secrets
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, Literal

from efw.batch.engine import Workforce
from efw.batch.history import add_run
from efw.errors import EfwError, HostError, InputError, RefusalError
from efw.events import Event
from efw.host.files import disk_full, is_disk_full

Job = Callable[[Workforce], dict[str, Any]]

MAX_WAITING = 20
KEPT = 20
_ENDING_SECONDS = 10


class _CancelledError(Exception):
    pass


@dataclass
class Ticket:
    command: str
    id: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    state: Literal["waiting", "running", "done", "failed", "cancelled"] = "waiting"
    done: int = 0
    total: int | None = None
    result: dict[str, Any] | None = None
    error: dict[str, Any] | None = None
    warnings: list[dict[str, str]] = field(default_factory=list)
    run: int | None = None
    """Its number in the history."""
    unwanted: bool = False

    @property
    def is_open(self) -> bool:
        return self.state in ("waiting", "running")

    def to_json(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "unwanted"}

    def observe(self, event: Event) -> None:
        if event.level == "warning":
            self.warnings.append({"code": event.code, "message": event.message})

    def advance(self, done: int, total: int | None) -> None:
        if self.unwanted:
            raise _CancelledError
        self.state, self.done, self.total = "running", done, total


class Tickets:
    def __init__(self) -> None:
        self._all: dict[str, Ticket] = {}
        self._lock = threading.Lock()
        self._turn = threading.Lock()

    def submit(self, command: str, job: Job, held: ExitStack, *, history: bool) -> Ticket:
        """It takes over `held`, which keeps the job's files readable."""
        ticket = Ticket(command)
        with self._lock:
            if sum(each.is_open for each in self._all.values()) >= MAX_WAITING:
                raise RefusalError("too-many-batches", f"{MAX_WAITING} batches wait already.", "Try again later.")
            for old in [each for each in self._all.values() if not each.is_open][:-KEPT]:
                del self._all[old.id]
            self._all[ticket.id] = ticket
        # A daemon, so that a batch never keeps the server from ending. Its workers end when their pipes close.
        threading.Thread(target=self._run, args=[ticket, job, held.pop_all(), history], daemon=True).start()
        return ticket

    def _run(self, ticket: Ticket, job: Job, held: ExitStack, history: bool) -> None:
        try:
            with held, self._turn:
                ticket.advance(0, None)
                result = job(Workforce(progress=ticket.advance, observer=ticket.observe))
            try:
                ticket.run = add_run(ticket.command, result) if history else None
            except EfwError as error:
                ticket.observe(Event(error.code, error.message, "warning"))
            ticket.result = result
        except _CancelledError:
            pass
        except EfwError as error:
            ticket.error = error.to_json()
        except OSError as error:
            other = HostError("system-error", f"{error.strerror}.", "Check the server's permissions.")
            ticket.error = (disk_full() if is_disk_full(error) else other).to_json()
        finally:
            ticket.state = "done" if ticket.result is not None else "cancelled" if ticket.unwanted else "failed"

    def close(self) -> None:
        """Cancels all, and gives the one that runs time to stop its workers and remove its folders."""
        tickets, deadline = list(self._all.values()), time.monotonic() + _ENDING_SECONDS
        for ticket in tickets:
            ticket.unwanted = True
        while any(ticket.is_open for ticket in tickets) and time.monotonic() < deadline:
            time.sleep(0.05)

    def find(self, id: str) -> Ticket:
        if not (ticket := self._all.get(id)):
            raise InputError("unknown-ticket", "There is no such ticket.", f"Only the last {KEPT} are kept.")
        return ticket
