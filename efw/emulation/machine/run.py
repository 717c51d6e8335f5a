"""One run of an emulator, from staging to clean-up."""

import socket
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Protocol

from efw.catalogue.parts import Keystroke
from efw.emulation.fingerprints import files_of, fingerprint
from efw.emulation.launch.autostart import signalling
from efw.emulation.launch.folder import PRINTER_FOLDER, fill, write_configuration
from efw.emulation.launch.invocation import invocation_of
from efw.emulation.launch.layout import Layout
from efw.emulation.local_host import LocalHost
from efw.emulation.machine.guest_files import GuestFiles, keeping
from efw.emulation.machine.native import confinement_of, unpacked
from efw.emulation.machine.qmp import (
    CONTROL_FOLDER,
    DamagedStateError,
    QmpConsole,
    connect,
    control_port,
    has_unix_sockets,
)
from efw.emulation.machine.reports import Report
from efw.emulation.machine.sound import Sound, private_sound
from efw.emulation.machine.vnc import SOCKET, WindowServer, window_server
from efw.emulation.machine.x11 import Display, WindowConsole, own_display, private_display, users_display
from efw.errors import HostError, InputError
from efw.events import Event, Observer, ignore
from efw.host.files import work_folder
from efw.host.process import Process
from efw.host.sandbox import Confinement, allow_unconfined, installation, why_unconfined

if TYPE_CHECKING:
    from PIL.Image import Image

_WINDOW_SECONDS = 60
_STEP_SECONDS = 0.25
_Screen = Literal["window", "none", "vnc"]


class StoppedError(InputError):
    """Not a HostError, so that nothing takes it for a fault of the emulator or of a saved state."""

    def __init__(self) -> None:
        super().__init__("stopped", "The emulator was stopped.", "Open the object again.")


class Console(Protocol):
    def is_up(self) -> bool: ...

    def picture(self) -> "Image": ...

    def type(self, text: str) -> None: ...

    def press(self, key: str) -> None: ...


class Machine:
    console: Console
    files: GuestFiles
    sound: Sound | None = None

    def __init__(
        self, layout: Layout, process: Process, folder: Path, display: Display | None, stop: threading.Event | None
    ) -> None:
        self.layout = layout
        self.process = process
        self.folder = folder
        self.display = display
        self.window_server: WindowServer | None = None
        self.stop = stop

    def pause(self, seconds: float) -> None:
        """Let it run. It is a failure if it ends meanwhile."""
        deadline = time.monotonic() + seconds
        while True:
            if self.stop and self.stop.is_set():
                raise StoppedError
            left = max(deadline - time.monotonic(), 0)
            if (status := self.process.wait(min(left, _STEP_SECONDS))) is not None:
                raise self._failure(status)
            if left <= _STEP_SECONDS:
                return

    @property
    def report(self) -> Report:
        return Report.of(self.folder)

    def wait_for_words(self, words: str, seconds: float) -> None:
        """Until the guest has reported them."""
        deadline = time.monotonic() + seconds
        while words not in (report := self.report).text:
            if time.monotonic() > deadline:
                message = f'The guest did not say "{words}" in {seconds:g} seconds. It last said:\n{report.last_words}'
                raise HostError("guest-timeout", message, "Check the image's recipe, or try on a less busy computer.")
            self.pause(0.02)

    def follow(self) -> bool:
        """Keep the screen that VNC shows on the emulator's windows. False while it has none."""
        return not self.window_server or self.window_server.follow()

    def connect_screen(self) -> socket.socket:
        folder = self.display.access.folder if self.display else self.folder / CONTROL_FOLDER
        return connect(folder, SOCKET, self.pause)

    def wait(self, seconds: float | None = None) -> bool:
        """Until its user closes it, which gives True, or the time is up."""
        if status := self.process.wait(seconds):
            raise self._failure(status)
        return status is not None

    def _failure(self, status: int) -> HostError:
        message = f"{self.layout.emulator.title} ended with status {status}. Its last words:\n{self.process.last_words}"
        return HostError("emulator-failed", message, "To try it by hand, make a launch folder with efw compile.")

    def send(self, keys: Sequence[Keystroke]) -> None:
        deadline = time.monotonic() + _WINDOW_SECONDS
        while keys and not self.console.is_up() and time.monotonic() < deadline:
            self.pause(0.2)
        for key in keys:
            self.pause(key.wait)
            if key.type:
                self.console.type(key.type)
            if key.press:
                self.console.press(key.press)


def state_of(layout: Layout, host: LocalHost) -> Path | None:
    """Where the saved state for this launch would be. One fits only the same emulator, image and options."""
    image, emulator = layout.pathway.image, layout.emulator
    program = host.executable(emulator)
    if not (image and image.warm_start and emulator.control == "qmp" and program) or host.settings.kvm:
        return None
    if not has_unix_sockets():
        return None
    files = [(path.name, path.stat().st_size) for path in host.image_files(image).values() if path]
    disks = [(disk.swImg, disk.cylinders) for disk in layout.model.fixedDisks]
    build = program.stat().st_size, int(program.stat().st_mtime)
    return host.store.state(
        fingerprint(files, disks, image.warm_start, build, files_of(emulator), layout.model.options)
    )


@contextmanager
def running(
    layout: Layout,
    host: LocalHost,
    *,
    headless: bool,
    cold: bool = False,
    keep: Path | None = None,
    observer: Observer = ignore,
    vnc: bool = False,
    typing: bool = True,
    stop: threading.Event | None = None,
) -> Iterator[Machine]:
    """The emulator runs, with its object started, until the block ends.

    With `vnc`, a headless machine serves its screen. Without `typing`, the caller sends the keys that start the object.
    Once `stop` is set, whatever waits for the machine raises StoppedError.
    """
    state = None if cold else _saved_state(layout, host, observer)
    if (image := layout.pathway.image) and host.is_outdated(image):
        remedy = f"It is slower, and cannot tell every failure: efw image build {image.id}"
        observer(Event("old-image", f"An earlier release built {image.title}. {remedy}"))
    if vnc and not has_unix_sockets():
        message = "An emulator's screen reaches a browser through a unix socket, which this system lacks."
        raise HostError("unsupported-host", message, "Use efw open, or serve from Linux.")
    allow_unconfined("The emulator", observer)
    screen: _Screen = "window" if not headless else "vnc" if vnc else "none"
    start = partial(_running, layout, host, screen=screen, keep=keep, observer=observer, stop=stop)
    with ExitStack() as stack:
        if layout.image_files and host.store.folder.is_dir():
            stack.enter_context(host.store.in_use())
        try:
            machine = stack.enter_context(start(state))
        except DamagedStateError as error:
            assert state and layout.pathway.image
            with suppress(OSError):
                state.unlink()
            remedy = f"It boots instead; efw image build {layout.pathway.image.id} saves a new one."
            observer(Event(error.code, f"{error.message} {remedy}", "warning"))
            machine = stack.enter_context(start(None))
        if typing:
            machine.send(layout.start.keys)
        yield machine


@contextmanager
def _running(
    layout: Layout,
    host: LocalHost,
    state: Path | None,
    *,
    screen: _Screen,
    keep: Path | None,
    observer: Observer,
    stop: threading.Event | None,
) -> Iterator[Machine]:
    emulator = layout.emulator
    by_qmp, headless = emulator.control == "qmp", screen != "window"
    with ExitStack() as stack:
        work = stack.enter_context(work_folder())
        display = None
        if emulator.native:
            display = stack.enter_context(own_display(work / "x", in_window=not headless))
        elif not (headless and by_qmp):
            display = stack.enter_context(private_display(work / "x")) if headless else users_display(work / "x")
        folder = work / "launch"
        (folder / CONTROL_FOLDER).mkdir(parents=True)
        model = replace(
            layout.model, configDir=str(folder), display="window" if display and screen == "none" else screen
        )
        sound = stack.enter_context(private_sound(work / "sound")) if screen == "vnc" else None
        model = replace(model, sound=bool(sound or (display and display.has_sound)))
        model = replace(model, printer=PRINTER_FOLDER if emulator.printer else None)
        layout = replace(layout, start=signalling(layout.start)) if by_qmp else layout
        layout = replace(layout, model=replace(model, control=CONTROL_FOLDER if by_qmp else None, resume=bool(state)))
        port = stack.enter_context(control_port()) if by_qmp and not has_unix_sockets() else None
        if port:
            layout = replace(layout, model=replace(layout.model, controlPort=port.getsockname()[1]))
        invocation = invocation_of(layout, host)
        # Without the sandbox nothing would stop an emulator from writing through a link.
        shared = fill(folder, layout, host, share=not why_unconfined())
        write_configuration(folder, invocation)
        window = WindowConsole(display, typing=bool(layout.start.keys)) if display and not by_qmp else None
        access = display.access if display else Confinement(folder)
        access = sound.reached_by(access) if sound else access
        access = replace(access, environment={**access.environment, **invocation.environment})
        if emulator.native:
            disk = host.image_files(layout.pathway.image)["disk"] if layout.pathway.image else None
            assert disk
            confinement = confinement_of(layout, folder, unpacked(disk, host.store, observer), access)
        else:
            program = host.executable(emulator)
            readable = [*shared, *(installation(program) if program else [])]
            devices = ["/dev/kvm"] * (host.settings.kvm and by_qmp)
            confinement = replace(access, folder=folder, readable=readable, devices=devices)
        files = GuestFiles(folder, layout, host)
        if keep:
            stack.enter_context(keeping(files, keep, observer))
        observer(Event("emulator-starting", f"Starting {layout.pathway.title} in {emulator.title}"))
        machine = Machine(layout, stack.enter_context(Process(invocation.argv, confinement)), folder, display, stop)
        machine.files, machine.sound = files, sound
        machine.console = window or _controlled(machine, state, port, stack)
        if window and screen == "vnc":
            machine.window_server = stack.enter_context(window_server(window, machine.pause))
            deadline = time.monotonic() + _WINDOW_SECONDS
            while not machine.follow() and time.monotonic() < deadline:
                machine.pause(0.1)
        yield machine


def _saved_state(layout: Layout, host: LocalHost, observer: Observer) -> Path | None:
    state = state_of(layout, host)
    if state and not state.is_file() and layout.pathway.image:
        command = f"efw image build {layout.pathway.image.id}"
        observer(Event("cold-boot", f"No saved state fits this emulator and these options ({command} saves one)."))
        return None
    return state


def _controlled(machine: Machine, state: Path | None, port: socket.socket | None, stack: ExitStack) -> QmpConsole:
    console = stack.enter_context(closing(QmpConsole(machine.folder, machine.pause, port)))
    if state:
        cds = machine.layout.model.cdDisks
        stack.enter_context(console.resume(state, cds[0].digobj if cds else None))
    return console
