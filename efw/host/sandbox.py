"""The one sandbox: no network, the system's programs read-only, and nothing of the user's but what is named."""

import os
import stat
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import field
from functools import cache
from pathlib import Path

from efw.errors import HostError
from efw.events import Event, Observer
from efw.host import ahead, shortfalls
from efw.host.programs import find_program, search_path
from efw.parsing.keyed import frozen

_SYSTEM = ("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc", "/var/cache/fontconfig", "/var/lib/ghostscript")
_NAMESPACES = ("--unshare-user-try", "--unshare-pid", "--unshare-net", "--unshare-uts", "--unshare-cgroup-try")
_ISOLATION = (*_NAMESPACES, "--die-with-parent", "--new-session", "--cap-drop", "ALL")
_HOME = "/tmp/home"
_GUEST_PATH = "/usr/local/bin:/usr/bin:/usr/sbin:/usr/games"
_MEMORY_DISKS = {"/tmp": 1024**3, "/dev/shm": 256 * 1024**2, "/run": 16 * 1024**2, "/var/tmp": 256 * 1024**2}
_KERNEL = Path("/proc/sys")
_APPARMOR = (
    "AppArmor forbids it. Give bubblewrap its profile: sudo apt-get install apparmor-profiles"
    " && sudo cp /usr/share/apparmor/extra-profiles/bwrap-userns-restrict /etc/apparmor.d/"
    " && sudo apparmor_parser -r /etc/apparmor.d/bwrap-userns-restrict"
)
_SWITCHED_OFF = "User namespaces are off. Turn them on: sudo sysctl"
# The kernel's switches, each with the value that forbids bubblewrap, and the remedy.
_FORBIDDING = (
    ("user/max_user_namespaces", "0", f"{_SWITCHED_OFF} user.max_user_namespaces=15000"),
    ("kernel/unprivileged_userns_clone", "0", f"{_SWITCHED_OFF} kernel.unprivileged_userns_clone=1"),
    ("kernel/apparmor_restrict_unprivileged_userns", "1", _APPARMOR),
)


@frozen
class Confinement:
    folder: Path
    """Where the program starts, and the only place in which its writing lasts."""
    readable: Sequence[Path] = ()
    mounts: Mapping[str, Path] = field(default_factory=dict)
    """Places inside the sandbox, and the socket or folder of the host that appears at each."""
    environment: Mapping[str, str] = field(default_factory=dict)
    shares_memory: bool = False
    """It is in the user's IPC namespace, as a client must be of an X server that offers shared memory."""
    root: Path | None = None
    """An unpacked system to run in, in place of the host's. It then sees only `mounts`, and not even `folder`."""
    devices: Sequence[str] = ()


@cache
def why_unconfined() -> str | None:
    """None where the sandbox works."""
    return ahead.result("sandbox", _fault)


def _fault() -> str | None:
    if sys.platform != "linux":
        return "bubblewrap exists only on Linux"
    if not (bwrap := find_program("bwrap")):
        return "bubblewrap is not installed (sudo apt-get install bubblewrap)"
    status, words = _trial([bwrap, "--unshare-ipc", *_host_root(), "/bin/true"])
    return f"bubblewrap does not work here ({words.strip()})" if status else None


def _trial(argv: Sequence[str]) -> tuple[int, str]:
    import subprocess

    try:
        done = subprocess.run(argv, capture_output=True, text=True, errors="replace")
    except OSError as error:
        return 126, error.strerror or str(error)
    return done.returncode, done.stderr


def sandbox_remedy() -> str:
    """For where it does not work."""
    if sys.platform != "linux":
        return "Use Linux for files that you do not trust."
    if not find_program("bwrap"):
        return "Install it: sudo apt-get install bubblewrap"
    for switch, forbidding, remedy in _FORBIDDING:
        with suppress(OSError):
            if (_KERNEL / switch).read_text("ascii").strip() == forbidding:
                return remedy
    return "Allow user namespaces. A container's own settings may forbid them."


def allow_unconfined(what: str, observer: Observer | None = None) -> None:
    """Where there is no sandbox: warn that `what` runs without one, or refuse if the settings say so."""
    if not (reason := why_unconfined()):
        return
    from efw.host.settings import load_settings

    if load_settings().require_sandbox:
        message = f"{what} may not run without the sandbox, as require_sandbox is set: {reason}."
        raise HostError("no-sandbox", message, sandbox_remedy())
    message = f"{what} can reach your files and the network: {reason}. See: efw doctor"
    shortfalls.warn(Event("no-sandbox", message, "warning"), observer)


def confine(argv: Sequence[str], confinement: Confinement) -> tuple[list[str], dict[str, str]]:
    """The command and environment that run `argv` in the sandbox, or plainly where there is none."""
    environment = {"PATH": search_path(), "LANG": "C.UTF-8", "TZ": "UTC", **confinement.environment}
    if confinement.root:
        return _in_root(argv, confinement), {"HOME": _HOME, **environment, "PATH": _GUEST_PATH}
    if why_unconfined():
        allow_unconfined("A program that efw calls")
        return list(argv), {**os.environ, **environment}
    command = [str(find_program("bwrap")), *_system(), "--dir", _HOME]
    command += [] if confinement.shares_memory else ["--unshare-ipc"]
    for path in (*confinement.readable, *_installation(argv[0])):
        command += ["--ro-bind", str(path), str(path)]
    for inside, outside in confinement.mounts.items():
        command += ["--bind", str(outside), inside]
    for device in confinement.devices:
        command += ["--dev-bind-try", device, device]
    folder = str(confinement.folder)
    return [*command, "--bind", folder, folder, "--chdir", folder, "--", *argv], {"HOME": _HOME, **environment}


def _in_root(argv: Sequence[str], confinement: Confinement) -> list[str]:
    if reason := why_unconfined():
        raise HostError("no-sandbox", f"An image runs natively only in the sandbox: {reason}.", "Use --emulator qemu.")
    isolation, demotion = _as_nobody() or (_ISOLATION, ())
    command = [str(find_program("bwrap")), *isolation, "--unshare-ipc", "--hostname", "efw"]
    command += ["--ro-bind", str(confinement.root), "/", "--proc", "/proc", "--dev", "/dev"]
    for place, size in _MEMORY_DISKS.items():
        command += ["--perms", "1777", "--size", str(size), "--tmpfs", place]
    for inside, outside in confinement.mounts.items():
        command += ["--bind", str(outside), inside]
    return [*command, "--remount-ro", "/dev", "--chdir", "/", "--", *demotion, *argv]


@cache
def _as_nobody() -> tuple[Sequence[str], Sequence[str]] | None:
    """The kernel sets root no limit on processes, so root's sandbox belongs to nobody, with a count of its own."""
    if os.geteuid():
        return None
    isolation = [word for word in _ISOLATION if word != "--unshare-user-try"]
    isolation += ["--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"]
    demotion = ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "--inh-caps=-all"]
    root = _host_root()[len(_ISOLATION) :]
    for words in ([*demotion, "unshare", "--map-current-user"], demotion):
        if not _trial([str(find_program("bwrap")), *isolation, *root, *words, "true"])[0]:
            return isolation, words
    return None


def installation(program: Path) -> list[Path]:
    """What must be readable of a program that was installed by hand: its folder, unless that is a home or above."""
    paths = []
    for path in dict.fromkeys([program, program.resolve()]):
        if not any(path.is_relative_to(system) for system in _SYSTEM):
            too_wide = len(path.parent.parts) < 3 or Path.home().is_relative_to(path.parent)
            paths.append(path.resolve() if too_wide else path.parent)
    return paths


def _installation(name: str) -> list[Path]:
    found = find_program(name)
    return installation(Path(found)) if found and os.path.isabs(found) else []


def _host_root() -> list[str]:
    arguments = [*_ISOLATION, "--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp"]
    for path in _SYSTEM:
        arguments += ["--symlink", os.readlink(path), path] if os.path.islink(path) else ["--ro-bind-try", path, path]
    return arguments


@cache
def _system() -> list[str]:
    arguments = _host_root()
    for secret in _secrets("/etc"):
        arguments += ["--tmpfs", secret] if os.path.isdir(secret) else ["--ro-bind", os.devnull, secret]
    return arguments


def _secrets(folder: str) -> Iterator[str]:
    """What this user may read there and others may not, such as root's passwords and keys."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in (entry for entry in entries if not entry.is_symlink()):
            if not entry.stat().st_mode & stat.S_IROTH:
                yield from [entry.path] if os.access(entry.path, os.R_OK) else []
            elif entry.is_dir():
                yield from _secrets(entry.path)
