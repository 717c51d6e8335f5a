"""The sandboxed process that reads disk images, one at a time."""

import os
import re
import resource
import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from itertools import islice
from typing import Any, BinaryIO

from efw.objects.containers.causes import cause_of
from efw.objects.containers.disks import frames
from efw.objects.containers.disks.sectors import File, Findings, Sectors
from efw.objects.containers.disks.volumes import files_of
from efw.objects.containers.disks.wrappers import WRAPPERS, plain

MAX_MEMORY_BYTES = 2 * 1024**3
_FILES_AN_ANSWER = 1000
_PACKAGES = {f"py{name}": f"lib{name}-python" for name in ("ewf", "vhdi", "vmdk")}


class _Disk:
    def __init__(self, channel: socket.socket, reader: str, name: str, descriptor: int) -> None:
        self.channel, self.stack, self.findings = channel, ExitStack(), Findings()
        self.files: list[File] = []
        self.fault: Exception | None = None
        self.reader, self.name, self.stream = reader, name, self._opened(descriptor)

    def _opened(self, descriptor: int) -> BinaryIO:
        return self.stack.enter_context(os.fdopen(descriptor, "rb"))

    def beside(self, name: str) -> BinaryIO | None:
        frames.send(self.channel, {"need": name})
        descriptor = frames.receive(self.channel, files=True)[1]
        return None if descriptor is None else self._opened(descriptor)

    def open(self) -> dict[str, Any]:
        unwrap = WRAPPERS.get(self.reader, plain)
        self.sectors: Sectors = unwrap(self.stream, self.name, self.beside, self.findings)
        self.unlisted: Iterator[File] = files_of(self.reader, self.sectors, self.findings)
        wrapped = self.reader in WRAPPERS and self.reader != "cue"
        return {"raw": self.sectors.size if wrapped else None, "warnings": self.findings.news()}

    def listing(self) -> dict[str, Any]:
        """The files before a fault are one answer, and the fault is the next."""
        files: list[File] = []
        if self.fault:
            raise self.fault
        try:
            files.extend(islice(self.unlisted, _FILES_AN_ANSWER))
        except Exception as error:
            if not files:
                raise
            self.fault = error
        self.files += files
        rows = [
            [f.name, f.data.size, f.modified, f.zoned, f.resource and f.resource.size, f.finder.hex(), *f[-3:]]
            for f in files
        ]
        findings = self.findings
        return {"files": rows, "warnings": findings.news(), "label": findings.label, "volumes": findings.volumes}

    def read(self, number: int, is_resource: int, offset: int, size: int) -> bytes:
        if number < 0:
            return self.sectors.read(offset, size)
        fork = self.files[number].resource if is_resource else self.files[number].data
        assert fork
        return fork.read(offset, size)


def serve() -> None:
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    channel, disk = socket.socket(fileno=int(sys.argv[1])), None
    with suppress(EOFError, ConnectionError):
        while True:
            request, descriptor = frames.receive(channel, files=True)
            answer: object
            try:
                if descriptor is not None:
                    if disk:
                        disk.stack.close()
                    answer = (disk := _Disk(channel, request["open"], request["name"], descriptor)).open()
                else:
                    assert disk
                    answer = (
                        b"".join(disk.read(*each) for each in request["read"]) if "read" in request else disk.listing()
                    )
            except ModuleNotFoundError as error:
                answer = {"absent": _PACKAGES.get(error.name or "", error.name)}
            except Exception as error:  # Parsers raise all sorts on damaged disks.
                # The C libraries give the whole chain of their functions, of which the first cause is the clearest.
                answer = {"error": re.split(r"\blib\w+_\w+: ", cause_of(error))[:2][-1][:200]}
            frames.send(channel, answer)
