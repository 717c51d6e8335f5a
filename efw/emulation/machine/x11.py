"""An X display for an emulator: a private one with no screen, or the user's own."""

import os
import re
import select
import struct
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from efw.errors import HostError
from efw.host.files import require_room
from efw.host.process import Process, run
from efw.host.programs import require_program
from efw.host.sandbox import Confinement, why_unconfined

if TYPE_CHECKING:
    from PIL.Image import Image

SOCKETS = "/tmp/.X11-unix"
_WIDTH, _HEIGHT = 1280, 1024
_SCREEN = f"{_WIDTH}x{_HEIGHT}x24"
_WINDOW = "1200x860"
SOUND_SOCKET = "/tmp/pulse"
SILENT = {"SDL_AUDIODRIVER": "dummy", "ALSOFT_DRIVERS": "null"}
_GEOMETRY = re.compile(r"WINDOW=(\d+)\nX=(-?\d+)\nY=(-?\d+)\nWIDTH=(\d+)\nHEIGHT=(\d+)")
# Emulators read the keyboard once a frame, and miss a key that is let go sooner.
_HOLD_SECONDS = 0.08


@dataclass(frozen=True)
class Display:
    access: Confinement
    """What a confined program needs in order to use it."""
    framebuffer: Path | None = None
    managed: bool = False
    """The guest runs a window manager on it, so all of it is the guest's screen."""

    @property
    def has_sound(self) -> bool:
        return not SILENT.items() <= self.access.environment.items()


@contextmanager
def private_display(folder: Path, *options: str) -> Iterator[Display]:
    argv = [require_program("Xvfb", "xvfb"), "-screen", "0", _SCREEN, "-nocursor", "-fbdir", ".", *options]
    with _server(argv, folder, Confinement(folder)) as access:
        yield Display(access, folder / "Xvfb_screen0")


@contextmanager
def own_display(folder: Path, *, in_window: bool) -> Iterator[Display]:
    """For a guest that must never reach the user's display. In a window, only the X server between them does."""
    if not in_window:
        with private_display(folder, "-extension", "GLX") as display:
            yield replace(display, managed=True)
        return
    outer = users_display(folder)
    # Xephyr would take the number of the user's display for its own, and remove the socket.
    number = int(re.findall(r":(\d+)", outer.access.environment["DISPLAY"])[0]) + 1
    argv = [
        require_program("Xephyr", "xserver-xephyr"),
        f":{number}",
        "-screen",
        _WINDOW,
        "-resizeable",
        "-title",
        "efw",
    ]
    with _server([*argv, "-no-host-grab", "-extension", "GLX"], folder, outer.access) as access:
        if outer.has_sound:
            environment = {"DISPLAY": access.environment["DISPLAY"], "PULSE_SERVER": f"unix:{SOUND_SOCKET}"}
            access = replace(
                access,
                mounts={**access.mounts, SOUND_SOCKET: outer.access.mounts[SOUND_SOCKET]},
                environment=environment,
            )
        yield Display(access, managed=True)


@contextmanager
def _server(argv: Sequence[str], folder: Path, confinement: Confinement) -> Iterator[Confinement]:
    """Yields what its clients need."""
    (folder / "sockets").mkdir(parents=True)
    (folder / "sockets").chmod(0o1777)
    sockets = {SOCKETS: folder / "sockets"}
    reading, writing = os.pipe()
    # Its clients are in other sandboxes, where the number of a shared segment means another segment, or none.
    argv = [*argv, "-displayfd", str(writing), "-noreset", "-nolisten", "tcp", "-extension", "MIT-SHM"]
    with open(reading) as answer:
        try:
            server = Process(argv, replace(confinement, mounts={**sockets, **confinement.mounts}), [writing])
        finally:
            os.close(writing)
        with server:
            number = answer.readline().strip() if select.select([answer], [], [], 60)[0] else ""
            if not number:
                server.stop()
                require_room(folder, server.errors)
                raise HostError("no-display", f"{server.name} did not start:\n{server.last_words}", "See: efw doctor")
            yield Confinement(
                folder, mounts=sockets, environment={"DISPLAY": f":{number}", "NO_AT_BRIDGE": "1", **SILENT}
            )


def users_display(folder: Path) -> Display:
    folder.mkdir()
    if why_unconfined() and os.name == "posix" and os.uname().sysname != "Linux":
        return Display(Confinement(folder))
    local = re.fullmatch(r"(?:unix)?:(\d+)(\.\d+)?", name := os.environ.get("DISPLAY", ""))
    if not local and not (name and why_unconfined()) and os.name == "posix":
        cause = f"The display {name} is on the network, which the sandbox shuts out" if name else "There is no display"
        raise HostError("no-display", f"{cause}.", "Use --screenshot FILE.png, or run this on a desktop.")
    if why_unconfined() or not local:
        return Display(Confinement(folder))
    environment = {
        "DISPLAY": name,
        "NO_AT_BRIDGE": "1",
        "XAUTHORITY": "/tmp/xauthority",
        "PULSE_SERVER": f"unix:{SOUND_SOCKET}",
    }
    wanted = {
        f"{SOCKETS}/X{local[1]}": Path(f"{SOCKETS}/X{local[1]}"),
        "/tmp/xauthority": Path(os.environ.get("XAUTHORITY", Path.home() / ".Xauthority")),
        SOUND_SOCKET: Path(os.environ.get("XDG_RUNTIME_DIR", "/run")) / "pulse" / "native",
    }
    mounts = {inside: outside for inside, outside in wanted.items() if os.path.exists(outside)}
    environment |= {} if SOUND_SOCKET in mounts else SILENT
    return Display(Confinement(folder, (), mounts, environment, shares_memory=True))


class WindowConsole:
    """The screen and keyboard of the largest window that appears on a display from now on."""

    def __init__(self, display: Display, *, typing: bool) -> None:
        self.display = display
        self._others = set(self._windows()) if typing and not display.framebuffer else set()

    def _xdotool(self, *arguments: str) -> str:
        argv = [require_program("xdotool", "xdotool"), *arguments]
        return run(argv, self.display.access, 300, check=False).output

    def _windows(self) -> dict[str, tuple[int, ...]]:
        # By class as well as by name, since xdotool cannot read the names that some SDL programs set.
        search = ["search", "--onlyvisible", "--name", "--class", "."]
        found = _GEOMETRY.findall(self._xdotool(*search, "getwindowgeometry", "--shell", "%@"))
        return {window: tuple(map(int, geometry)) for window, *geometry in found}

    def _window(self) -> tuple[str, tuple[int, ...]] | None:
        new = [(window, geometry) for window, geometry in self._windows().items() if window not in self._others]
        return max(new, key=lambda entry: entry[1][2] * entry[1][3], default=None)

    def is_up(self) -> bool:
        return self._window() is not None

    def extent(self) -> tuple[str, str] | None:
        """The largest window, and the part of a private display that holds all windows, as WxH+X+Y."""
        windows = {name: box for name, box in self._windows().items() if min(box[2:]) > 1}
        if not windows:
            return None
        boxes = [(x, y, x + width, y + height) for x, y, width, height in windows.values()]
        left, top = (max(min(box[side] for box in boxes), 0) for side in (0, 1))
        right, bottom = min(max(box[2] for box in boxes), _WIDTH), min(max(box[3] for box in boxes), _HEIGHT)
        largest = max(windows, key=lambda name: windows[name][2] * windows[name][3])
        return largest, f"{right - left}x{bottom - top}+{left}+{top}"

    def focus(self, window: str) -> None:
        self._xdotool("windowfocus", window)

    def picture(self) -> "Image":
        from PIL import Image

        assert self.display.framebuffer
        data = self.display.framebuffer.read_bytes()
        header = struct.unpack_from(">25I", data)
        size, stride, start = header[4:6], header[12], header[0] + 12 * header[19]
        screen = Image.frombuffer("RGB", size, data[start:], "raw", "BGRX", stride, 1)
        if self.display.managed or not (window := self._window()):
            return screen
        x, y, width, height = window[1]
        return screen.crop((max(x, 0), max(y, 0), min(x + width, size[0]), min(y + height, size[1])))

    def type(self, text: str) -> None:
        self._send("type", "--delay", str(round(_HOLD_SECONDS * 2000)), "--", text)

    def press(self, key: str) -> None:
        self._send("keydown", key, "sleep", str(_HOLD_SECONDS), "keyup", key)

    def _send(self, *arguments: str) -> None:
        # With no window of the emulator's to take them, keys would go to whatever the user is working in.
        if self.display.managed:
            self._xdotool(*arguments)
        elif window := self._window():
            self._xdotool("windowfocus", "--sync", window[0], "sleep", str(_HOLD_SECONDS), *arguments)
