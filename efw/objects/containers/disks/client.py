"""A disk image as a reader. The helper that parses it sees no file but those that it is handed, open for reading."""

import errno
import io
import os
import socket
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, nullcontext, suppress
from pathlib import Path
from typing import IO, Any

from efw.errors import HostError
from efw.host import places
from efw.host.files import disk_full, work_folder, work_parent
from efw.host.process import Process
from efw.host.sandbox import Confinement
from efw.objects.containers.disks import frames
from efw.objects.containers.reader import DamageError, Item, Reader, wall_seconds

# For one answer. A parser that a damaged disk has sent round in circles gives none.
PATIENCE_SECONDS = 120
_SMALL_FILES, _SMALL_BYTES = 100, 64 * 1024
_START = "import sys; sys.path[:] = sys.argv[2:]; from efw.objects.containers.disks.helper import serve; serve()"


class _Helper:
    def __init__(self, stack: ExitStack) -> None:
        if not hasattr(socket, "send_fds"):
            raise HostError("unsupported-host", "Disk images cannot be read on this system.", "Use Linux or macOS.")
        self.channel, theirs = socket.socketpair()
        stack.enter_context(self.channel).settimeout(PATIENCE_SECONDS)
        prefixes = {sys.prefix, sys.base_prefix, sysconfig.get_path("purelib")}
        # Of the folders on the path, the current one and a script's own may be the user's.
        libraries = [each for each in sys.path if each.endswith("-packages") or each.startswith(tuple(prefixes))]
        readable = [Path(each) for each in sorted({*prefixes, *libraries}) if os.path.exists(each) and each != "/"]
        argv = [sys.executable, "-I", "-S", "-c", _START, str(theirs.fileno()), *libraries, str(places.PACKAGE.parent)]
        confinement = Confinement(stack.enter_context(work_folder()), [*readable, places.PACKAGE])
        with theirs:
            self.process = stack.enter_context(Process(argv, confinement, [theirs.fileno()]))
        self.is_sound = True

    def ask(self, request: object, file: Path | None = None) -> Any:
        with file.open("rb") if file else nullcontext() as stream:
            self.is_sound = False
            try:
                frames.send(self.channel, request, stream.fileno() if stream else None)
                answer = frames.receive(self.channel)[0]
            except (OSError, EOFError, ValueError) as error:
                self.process.stop()
                cause = "its reader hung" if isinstance(error, TimeoutError) else "its reader crashed"
                raise DamageError(": ".join([cause, *self.process.errors.strip().splitlines()[-1:]])) from error
        self.is_sound = True
        if isinstance(answer, dict) and "absent" in answer:
            message = f"This needs the Python package {answer['absent']}, which is not installed."
            raise HostError("extra-missing", message, "Install efw with the extra disks.")
        if isinstance(answer, dict) and "error" in answer:
            if answer["error"].startswith(f"[Errno {errno.ENOSPC}]"):
                raise disk_full(work_parent())
            raise DamageError(answer["error"])
        return answer


class Disk(Reader):
    packed = False
    seekable = True
    _at_hand: dict[tuple[int, ...], bytes]

    def items(self) -> Iterator[Item]:
        idle = self.session.idle_helpers
        self._helper: _Helper = idle.pop() if idle else _Helper(self.session.stack)
        self.stack.callback(lambda: idle.append(self._helper) if self._helper.is_sound else None)
        answer = self._helper.ask({"open": self.name, "name": self.member.base_name}, self.member.path)
        while "need" in answer:
            other = self.member.beside(str(answer["need"]))
            answer = self._helper.ask({}, other.path if other else None)
        self.warnings += answer["warnings"]
        if answer["raw"]:
            stem = os.path.splitext(self.member.base_name)[0]
            self.raw = Item(f"{stem}.img", int(answer["raw"]), self.member.modified * self.member.archived, [-1, 0])
        count = 0
        while True:
            answer = self._helper.ask({"list": count})
            self.warnings += answer["warnings"]
            self.label = self.label or str(answer["label"])
            if not answer["files"]:
                break
            for name, size, modified, zoned, resource, finder, file_system, extension, fault in answer["files"]:
                yield Item(
                    *(str(name), int(size), modified if zoned else wall_seconds(modified), [count, 0]),
                    resource=Item("", int(resource), key=[count, 1]) if resource else None,
                    finder=bytes.fromhex(finder),
                    file_system=file_system,
                    extension=extension,
                    fault=fault,
                )
                count += 1
        self.volumes = int(answer["volumes"])
        if not count and not answer["volumes"]:
            if not self.raw:
                raise DamageError("it holds no file system that efw knows")
            # Another reader may know it.
            yield self.raw

    def stage(self, items: Sequence[Item]) -> None:
        """Small files come many to an answer. Where one of them fails, each is asked for alone."""
        self._at_hand = {}
        small = [item for item in items if 0 < item.size <= _SMALL_BYTES][: 4 * _SMALL_FILES]
        for group in (small[start : start + _SMALL_FILES] for start in range(0, len(small), _SMALL_FILES)):
            with suppress(DamageError):
                whole = io.BytesIO(self._helper.ask({"read": [[*item.key, 0, item.size] for item in group]}))
                if len(whole.getbuffer()) == sum(item.size for item in group):
                    self._at_hand |= {tuple(item.key): whole.read(item.size) for item in group}

    def open(self, item: Item) -> IO[bytes]:
        if (content := self._at_hand.pop(tuple(item.key), None)) is not None:
            return io.BytesIO(content)
        return _Remote(self._helper, item.key)


class _Remote(io.BytesIO):
    def __init__(self, helper: _Helper, key: list[int]) -> None:
        self._helper, self._key, self._at = helper, key, 0

    def seek(self, offset: int, whence: int = 0, /) -> int:
        self._at = offset
        return offset

    def read(self, size: int | None = -1, /) -> bytes:
        block = bytes(self._helper.ask({"read": [[*self._key, self._at, size]]}))
        if len(block) != size:
            raise DamageError("a part of it is missing")
        self._at += len(block)
        return block
