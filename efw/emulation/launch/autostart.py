"""How the object comes to be open: the lines of a start-up script, or keys to type."""

import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

from efw.catalogue.parts import Autostart, Keystroke
from efw.emulation.launch.fat import Volume, find_volume
from efw.errors import HostError
from efw.host.files import work_folder
from efw.parsing.keyed import frozen
from efw.planning.pathway import Pathway

MAC_VOLUME = "Object"
_BLANK = re.compile(r"\{(command|file|name|folder|drive|clock|program|title|format)\}")


@frozen
class Start:
    how: Autostart | None = None
    lines: tuple[str, ...] = ()
    keys: tuple[Keystroke, ...] = ()
    line_end: str = "\r\n"
    alias: str | None = None
    """The path on the object's disk to which an alias among the start-up items leads."""

    @property
    def script(self) -> bytes:
        return "".join(line + self.line_end for line in self.lines).encode("cp437", "replace")

    @property
    def signals(self) -> bool:
        return bool(self.how and self.lines[:1] == (self.how.signal,))

    @property
    def is_on_system_disk(self) -> bool:
        return bool((self.lines or self.alias) and self.how and self.how.path and not self.how.on_medium)


def autostart_of(pathway: Pathway) -> Autostart | None:
    """An application's keys are typed after the system has started it, so they do not replace the system's way."""
    own = pathway.application.autostart if pathway.application else None
    ways = (
        pathway.image.autostart if pathway.image else None,
        own if own and own.method != "keys" else None,
        pathway.system.autostart if pathway.system else None,
    )
    return next(filter(None, ways), None)


def command_of(pathway: Pathway) -> str | None:
    if not pathway.application:
        browse = pathway.system.browse_command if pathway.system and pathway.format.medium else None
        return pathway.format.command or browse
    on_image = pathway.image.commands.get(pathway.application.id) if pathway.image else None
    return on_image or pathway.application.command or (pathway.system.open_command if pathway.system else None)


def start_for(pathway: Pathway, drive: str, path: str, clock: str | None, command: str | None = None) -> Start:
    """`path` is the object's place on `drive`, with slashes. `command` is for a program on the object's own disk."""
    unix = bool(pathway.system and pathway.system.style == "unix")
    folder, _, name = path.rpartition("/")
    if unix:
        places = {"file": f"{drive}/{path}", "folder": f"{drive}/{folder}"}
    else:
        places = {"file": f"{drive}/{path}".replace("/", "\\"), "folder": f"/{folder}".replace("/", "\\")}
    typed = places | {"name": name, "drive": drive, "clock": clock or "", "format": pathway.format.id}
    typed["title"] = title_words(name) if pathway.application and pathway.application.title_has_name else ""
    scripted = {key: shlex.quote(value) if unix else value.replace("%", "%%") for key, value in typed.items()}
    command, how = command or command_of(pathway), autostart_of(pathway)
    for values in (typed, scripted):
        values["command"] = filled(command or "", values)
    own = pathway.application.autostart if pathway.application else None
    keys = (how.keys if how else ()) + (own.keys if own and own is not how else ())
    if how and how.method == "startup-alias":
        return Start(how, (), filled_keys(keys, typed), alias=path if drive == f"{MAC_VOLUME}:" and path else None)
    lines = tuple(filled(line, scripted) for line in how.script) if how and command and how.method != "keys" else ()
    return Start(how, lines, filled_keys(keys, typed), "\n" if unix else "\r\n")


def title_words(path: str) -> str:
    """What the title of a window that shows this file holds, even if it drops the extension or cuts a long name."""
    return PurePosixPath(path).stem[:20]


def without_command(start: Start) -> Start:
    """It goes to the object's folder, and starts nothing."""
    script = start.how.script if start.how else ()
    lines = tuple(line for line, blank in zip(start.lines, script, strict=False) if "{command}" not in blank)
    return replace(start, lines=lines, keys=(), alias=None)


def unsignalled(start: Start) -> Start:
    return replace(start, lines=start.lines[1:]) if start.signals else start


def signalling(start: Start) -> Start:
    """It first writes to the serial port, which only a run that efw supervises has."""
    if not (start.lines and start.how and start.how.signal):
        return start
    return replace(start, lines=(start.how.signal, *start.lines))


def filled(text: str, values: Mapping[str, str]) -> str:
    return _BLANK.sub(lambda found: values.get(found[1], found[0]), text)


def filled_keys(keys: Sequence[Keystroke], values: Mapping[str, str]) -> tuple[Keystroke, ...]:
    return tuple(replace(key, type=filled(key.type, values)) if key.type else key for key in keys)


def write_entry(start: Start, system: Path, name: str, *, undo: bool = False) -> None:
    """Put the start-up entry on a private copy of the image `name`, or with `undo` take it off again."""
    from efw.emulation.launch import hfs, ntfs

    assert start.how
    if start.alias:
        if undo:
            hfs.remove(system, f"{start.how.path}/{start.how.entry}")
    elif found := (system, "") if system.is_dir() else find_volume(system):
        with work_folder() as work:
            _write_script(start, found[0], work, undo=undo)
    elif start.how.method == "startup-folder" and ntfs.find_ntfs(system):
        # ntfs-3g's tools cannot remove a file.
        ntfs.put(system, f"{start.how.path}/{start.how.entry}", b"" if undo else start.script)
    else:
        message = f"The image {name} has no FAT or NTFS volume on which efw could put a start-up entry."
        raise HostError("not-fat", message, 'Give the image\'s record an autostart with "method: keys".')


def _write_script(start: Start, disk: Volume | Path, work: Path, *, undo: bool) -> None:
    assert start.how
    assert start.how.path
    in_folder = start.how.method == "startup-folder"
    wanted = f"{start.how.path}/{start.how.entry}" if in_folder else start.how.path
    wanted = script_of(start.how, disk) if isinstance(disk, Volume) and not in_folder else wanted
    root = disk if isinstance(disk, Path) else work
    known = [p.relative_to(root).as_posix() for p in root.rglob("*")] if isinstance(disk, Path) else disk.paths()
    path = _as_spelt(wanted, known)
    target = root / path
    target.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(disk, Volume) and path in known:
        disk.get(path, target.parent)
        disk.unprotect(path)
    old = target.read_bytes() if target.is_file() and not in_folder else b""
    target.unlink(missing_ok=True)
    if new := old.replace(start.script, b"") if undo else _inserted(old, start, start.how.before):
        target.write_bytes(new)
    if isinstance(disk, Volume) and new:
        disk.put(work)
    elif isinstance(disk, Volume) and path in known:
        disk.remove(path)


def configuration_of(how: Autostart, disk: Volume) -> str:
    """The lines of the file that the system reads before its script, without remarks."""
    text = next((found for name in how.configured_in if (found := disk.text(name)) is not None), "")
    return without_remarks(text)


def has_cd_driver(how: Autostart, disk: Volume, patterns: Sequence[str]) -> bool:
    script = without_remarks(disk.text(script_of(how, disk)) or "")
    lines = f"{configuration_of(how, disk)}\n{script}".casefold().splitlines()
    return any(fnmatchcase(line, pattern.casefold()) for line in lines for pattern in patterns)


def without_remarks(text: str) -> str:
    return re.sub(r"(?im)^[ \t@]*(rem\b|;|::).*", "", text)


def script_of(how: Autostart, disk: Volume) -> str:
    assert how.path
    pattern = rf"(?i){re.escape(how.configured_by)}(?:[a-z]:)?\\?([\w.\\~-]+)" if how.configured_by else None
    named = re.search(pattern, configuration_of(how, disk), re.ASCII) if pattern else None
    parts = named[1].split("\\") if named else []
    return "/".join(parts) if parts and not {"", ".", ".."} & set(parts) else how.path


def _as_spelt(path: str, known: Sequence[str]) -> str:
    """`path` in the letter case that the disk already has for it."""
    spellings = {name.rstrip("/").casefold(): name.rstrip("/") for name in known}
    spelt = PurePosixPath()
    for part in path.split("/"):
        spelt = PurePosixPath(spellings.get(str(spelt / part).casefold(), spelt / part))
    return str(spelt)


def _inserted(old: bytes, start: Start, before: Sequence[str]) -> bytes:
    # DOS stops reading at Ctrl-Z, so lines added after one would never run.
    lines = [line + start.line_end.encode() for line in old.partition(b"\x1a")[0].splitlines()]
    words = [line.decode("cp437").strip().lstrip("@").casefold() for line in lines]
    blocking = (at for at, line in enumerate(words) if _runs(line, before))
    place = next(blocking, len(lines))
    return b"".join([*lines[:place], start.script, *lines[place:]])


def _runs(line: str, patterns: Sequence[str]) -> bool:
    """A line such as "PATH C:\\WIN" or "REM menu" names a program without starting it, so the command word decides."""
    words = re.sub(r"^(call|lh|loadhigh) +", "", line).split()
    return bool(words) and any(fnmatchcase(words[0], pattern.casefold()) for pattern in patterns)
