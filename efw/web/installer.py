"""An install whose screen a browser shows."""

import threading
from contextlib import ExitStack

from efw.emulation.images.install_runs import OUT_OF_ROOM, finish, follow, is_out_of_room
from efw.emulation.images.installing import Installation
from efw.emulation.machine.disk_changer import Changer
from efw.emulation.machine.run import running
from efw.events import Event
from efw.services.live import POLL_SECONDS, Live


class Installer(Live):
    """Ending it stores nothing. The image is kept when the guest switches off, or on `finish`."""

    def __init__(self, job: Installation, held: ExitStack) -> None:
        self.image = job.derivation.wanted.id
        self.is_stored = False
        self._job, self._finishing = job, threading.Event()
        super().__init__(held)

    def finish(self) -> None:
        with self.controlled():
            self._finishing.set()

    @property
    def is_finishing(self) -> bool:
        return self._finishing.is_set()

    def _run(self) -> None:
        job = self._job
        del self._job
        host = job.derivation.host
        with running(job.layout, host, headless=True, vnc=True, cold=True, stop=self._ending) as machine:
            try:
                self.machine, self.changer = machine, Changer(machine)
                if job.keys:
                    follow(job.keys, machine, self._note)
                    self._finishing.set()
                self.state = "active"
                while not (self._finishing.is_set() or machine.wait(0)):
                    if self._ending.wait(POLL_SECONDS) and not self._finishing.is_set():
                        return
                    if not machine.wait(0):
                        machine.follow()
                    with self._console_lock:
                        if is_out_of_room(machine) and OUT_OF_ROOM not in self.warnings:
                            self.warnings.append(OUT_OF_ROOM)
            finally:
                self._withdraw()
            self._finishing.set()
            finish(job, machine, self._note)
            self.is_stored = True

    def _note(self, event: Event) -> None:
        if event.level == "warning" or event.code == "command":
            self.warnings.append(event.message)
