"""The views of one server: how many there may be, of which images, and for how long."""

import secrets
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from efw.emulation.attempts import Attempts
from efw.emulation.images.deriving import can_be_parent
from efw.emulation.images.installing import Installation
from efw.emulation.launch.layout import Layout
from efw.emulation.local_host import LocalHost
from efw.emulation.machine.guest_files import PRINTOUT
from efw.emulation.machine.run import Machine, running
from efw.emulation.opening import announce
from efw.emulation.plan import Choices
from efw.errors import HostError, InputError, RefusalError
from efw.events import Event
from efw.host.files import remove_tree
from efw.host.sandbox import why_unconfined
from efw.parsing.text import counted
from efw.services.live import Live
from efw.services.views import View
from efw.toolkit import prepared
from efw.web.installer import Installer

# A closed tab frees its place after this long, which is enough to load the page again.
DESERTED_SECONDS = 60
KEPT_SECONDS = 3600
_REMEMBERED = 200
_ENDING_SECONDS = 10


@dataclass(eq=False)
class Seat:
    """A view, and what its user is told of it."""

    images: set[str] = field(default_factory=set)
    about: dict[str, Any] = field(default_factory=dict)
    reworded: Callable[[dict[str, Any]], dict[str, Any]] = dict
    """Makes `about` fit to be shown. That is written anew for each pathway that is tried."""
    view: Live | None = None
    kept: Path | None = None
    """Where what the guest saved and printed is put when the view ends."""
    ended_by: str | None = None
    watchers: int = 0
    left: float | None = None
    """When the last watcher went."""

    @property
    def is_taken(self) -> bool:
        return not self.view or self.view.state != "ended"

    def warn(self, event: Event) -> None:
        if self.view and event.code == "unreadable-printout":
            self.view.warnings.append(event.message)

    def discard(self) -> None:
        if self.kept:
            remove_tree(self.kept)
            self.kept = None

    def to_json(self) -> dict[str, Any]:
        assert self.view
        changer, machine = self.view.changer, self.view.machine
        image, kept = machine.layout.pathway.image if machine else None, None if self.is_taken else self.kept
        installer = self.view if isinstance(self.view, Installer) else None
        return (
            self.view.result().to_json()
            | self.reworded(self.about)
            | {
                "has_screen": machine is not None,
                "has_sound": bool(machine and machine.sound),
                "has_files": bool(kept and any(kept.glob("*"))),
                "has_printout": bool(kept and (kept / PRINTOUT).is_file()),
                "can_be_saved": bool(image and can_be_parent(image)),
                "can_eject": bool(changer and changer.can_eject),
                "installs": installer.image if installer else None,
                "is_stored": bool(installer and installer.is_stored),
                "disks": changer.names if changer else [],
                "disk": changer.current + 1 if changer and changer.names else None,
                "ended_by": self.ended_by,
                "outcome": self.view.outcome,
                "warnings": self.view.warnings,
            }
        )


class ReadingRoom:
    def __init__(self, max_views: int, idle_seconds: float, work: Path, *, sandbox_needed: bool) -> None:
        self._work = work
        self.max_views = max_views
        self.idle_seconds = idle_seconds
        self._sandbox_needed = sandbox_needed
        self._taken: list[Seat] = []
        self._by_session: dict[str, Seat] = {}
        self._lock = threading.Lock()

    def open(
        self, paths: Sequence[Path], choices: Choices, host: LocalHost, clock: str | None, held: ExitStack
    ) -> Seat:
        """Refuses at once, or returns a view that is starting. It takes over `held`, which keeps the paths readable."""
        events = list[Event]()
        with self._seated() as seat:
            kept = seat.kept = self._work / secrets.token_hex(8)
            found = held.enter_context(prepared(paths, choices, host, events.append, emulated=bool(clock)))
            attempts = Attempts(found, clock)
            self._admit(seat, attempts.layout)
            announce(found.plan, attempts.layout, events.append)
            seat.about = _about(found.plan.object.name, attempts.layout, events)

            def start(layout: Layout, stop: threading.Event) -> AbstractContextManager[Machine]:
                self._admit(seat, layout)
                seat.about = _about(found.plan.object.name, layout, events)
                remove_tree(kept)
                return running(
                    layout, found.host, headless=True, vnc=True, typing=False, stop=stop, keep=kept, observer=seat.warn
                )

            seat.view = View(start, attempts, held.pop_all())
        return seat

    def install(self, job: Installation, held: ExitStack) -> Seat:
        """It goes on whether or not anybody watches, until it is finished or cancelled."""
        with self._seated() as seat:
            self._admit(seat, job.layout)
            seat.about = _about(job.derivation.wanted.id, job.layout, [Event("note", n) for n in job.layout.notes])
            seat.view = Installer(job, held.pop_all())
        return seat

    def installers(self) -> list[Installer]:
        """Those that still run."""
        return [seat.view for seat in self._taken if seat.is_taken and isinstance(seat.view, Installer)]

    @contextmanager
    def _seated(self) -> Iterator[Seat]:
        """The block gives the seat its view."""
        if self._sandbox_needed and (reason := why_unconfined()):
            message = f"An emulator's own menus would show this computer's files to others: {reason}."
            raise HostError("no-sandbox", message, "Install bubblewrap, or serve on loopback.")
        seat = self._reserve()
        try:
            yield seat
        except BaseException:
            with self._lock:
                self._taken = [each for each in self._taken if each is not seat]
            raise
        assert seat.view
        with self._lock:
            self._by_session[seat.view.session] = seat

    def _reserve(self) -> Seat:
        with self._lock:
            self._taken = [seat for seat in self._taken if seat.is_taken]
            if len(self._taken) >= self.max_views:
                message = f"This server shows at most {counted(self.max_views, 'view')} at once."
                raise RefusalError("too-many-views", message, "Stop one, or try again in a few minutes.")
            self._taken.append(Seat())
            return self._taken[-1]

    def _admit(self, seat: Seat, layout: Layout) -> None:
        images = [image for image in (layout.pathway.image, layout.pathway.firmware) if image]
        with self._lock:
            for image in images:
                users = sum(image.id in other.images for other in self._taken if other.is_taken and other is not seat)
                if image.max_users is not None and users >= image.max_users:
                    message = f"{image.title} may have {counted(image.max_users, 'user')} at once."
                    raise RefusalError("image-in-use", message, "Try again later, or choose another pathway.")
            seat.images = {image.id for image in images}

    def find(self, session: str) -> tuple[Seat, Live]:
        if not ((seat := self._by_session.get(session)) and seat.view):
            raise InputError("unknown-view", "There is no such view.", "Open the object again.")
        return seat, seat.view

    def end(self, session: str) -> None:
        seat, view = self.find(session)
        if view.state != "ended":
            seat.ended_by = seat.ended_by or "user"
        view.end(_ENDING_SECONDS)

    def sweep(self) -> None:
        """End the views that nobody uses, and forget the oldest of those that have ended."""
        now = time.monotonic()
        with self._lock:
            for session in [name for name, seat in self._by_session.items() if not seat.is_taken][:-_REMEMBERED]:
                self._by_session.pop(session).discard()
            seats = list(self._by_session.values())
        for seat in seats:
            if (view := seat.view) and view.state == "ended" and now - view.used > KEPT_SECONDS:
                seat.discard()
            elif view and view.state != "ended" and not isinstance(view, Installer):
                deserted = not seat.watchers and seat.left and now - max(seat.left, view.used) > DESERTED_SECONDS
                if deserted or (view.state == "active" and now - view.used > self.idle_seconds):
                    seat.ended_by = seat.ended_by or ("deserted" if deserted else "idle")
                    view.end(0)

    def close(self) -> None:
        views = [seat.view for seat in self._taken if seat.view]
        for seconds in (0, _ENDING_SECONDS):
            for view in views:
                view.end(seconds)
        # An install may be an hour's work, so one that is being stored is waited for.
        for installer in self.installers():
            installer.end(None if installer.is_finishing else 0)


def _about(name: str, layout: Layout, events: list[Event]) -> dict[str, Any]:
    emulator, application = layout.emulator, layout.pathway.application
    notes = [event.message for event in events]
    # What the layout says of changing disks is for the emulator's own window.
    if layout.model.medium in emulator.swap and emulator.swap_instructions:
        notes = [note for note in notes if emulator.swap_instructions not in note]
    notes += filter(None, [application.user_instructions if application else None, emulator.user_instructions])
    return {
        "object": name,
        "pathway": layout.pathway.id,
        "title": layout.pathway.title,
        "emulator": emulator.title,
        "notes": notes,
    }
