"""The image store. Files are named by their SHA-256, are checked on the way in, and never change.

format-version
sha256/<checksum>    the files
sha1/<checksum>      holds the SHA-256 of the file with this SHA-1, by which ROMs are known
built/<key>.json     role to SHA-256, for what a recipe made
states/<key>         saved machine states, which can be made again
states/<key>.disk    holds the SHA-256 of the disk that the state belongs to
trees/<checksum>     a disk unpacked for native runs, which can be made again
catalogues/<key>     holds the path of a catalogue into which a record was written, whose files pruning spares
lock                 shared by whatever adds or runs an image, and taken alone for pruning
"""

import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from efw.catalogue.parts import ImageFile
from efw.errors import HostError, InputError, RefusalError
from efw.host import places
from efw.host.files import checksum, copy_file, work_folder, write_file
from efw.host.locks import locked

FORMAT_VERSION = 1


def require_checksum(name: str, algorithm: str, found: str, wanted: str | None) -> None:
    if wanted and wanted != found:
        message = f"The {algorithm} of {name} is {found}, not {wanted}."
        raise RefusalError("checksum-mismatch", message, "It is damaged, or another file. Get it again.")


class Store:
    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or places.data_folder() / "images"
        try:
            version = (self.folder / "format-version").read_text().strip()
            self._held = set(os.listdir(self.folder / "sha256"))
        except OSError:
            version, self._held = "", set()
        if version.isdecimal() and int(version) > FORMAT_VERSION:
            message = f"A newer efw wrote {self.folder} (format {version}; this efw reads up to {FORMAT_VERSION})."
            raise InputError("newer-format", message, "Upgrade efw.")

    def path(self, sha256: str) -> Path:
        return self.folder / "sha256" / sha256

    def find(self, file: ImageFile) -> Path | None:
        sha256 = file.sha256
        if not sha256 and file.sha1 and self._held and (alias := self.folder / "sha1" / file.sha1).is_file():
            sha256 = alias.read_text().strip()
        return self.path(sha256) if sha256 and sha256 in self._held else None

    def add(self, source: Path, expected: ImageFile | None = None, name: str | None = None) -> str:
        """Copy a file in, and return its SHA-256. It is the copy that is checked."""
        write_file(self.folder / "format-version", f"{FORMAT_VERSION}\n")
        (self.folder / "sha256").mkdir(exist_ok=True)
        # A work folder is swept after a crash, but only one on the store's own disk can be renamed into it.
        with work_folder(self.folder / "incoming") as work:
            draft = work / "file"
            copy_file(source, draft)
            found = {"sha256": checksum(draft), "sha1": checksum(draft, "sha1")}
            for algorithm, value in found.items():
                require_checksum(name or str(source), algorithm, value, getattr(expected, algorithm, None))
            with draft.open("rb") as stream:
                os.fsync(stream.fileno())
            draft.chmod(0o444)
            draft.replace(self.path(found["sha256"]))
        write_file(self.folder / "sha1" / found["sha1"], found["sha256"] + "\n")
        self._held.add(found["sha256"])
        return found["sha256"]

    @contextmanager
    def in_use(self, *, alone: bool = False) -> Iterator[None]:
        """A file must not be pruned before its record is written, nor from under a machine whose record has gone."""
        with locked(self.folder / "lock", shared=not alone, wait=not alone) as is_free:
            if not is_free:
                message = "An image is running, or is being added, built, installed, exported or pruned."
                raise HostError("store-busy", message, "Try again when that is done.")
            yield

    def catalogues(self) -> list[Path]:
        return [Path(os.fsdecode(path.read_bytes())) for path in sorted(self.folder.glob("catalogues/[0-9a-f]*"))]

    def note_catalogue(self, root: Path) -> None:
        name = os.fsencode(root)
        write_file(self.folder / "catalogues" / hashlib.sha256(name).hexdigest()[:16], name)

    def build_record(self, key: str) -> Path:
        return self.folder / "built" / f"{key}.json"

    def built(self, key: str) -> dict[str, Path] | None:
        try:
            roles: dict[str, str] = json.loads(self.build_record(key).read_bytes())
        except (OSError, ValueError):
            return None
        # Another command may have built it since the store was listed.
        files = {role: self.path(name) for role, name in roles.items()}
        return files if all(map(os.path.exists, files.values())) else None

    def record_build(self, key: str, roles: dict[str, str]) -> None:
        write_file(self.build_record(key), json.dumps(roles, indent=2) + "\n")

    def state(self, key: str) -> Path:
        return self.folder / "states" / key

    def disk_of_state(self, state: Path) -> str | None:
        note = state.with_suffix(".disk")
        return note.read_text().strip() if note.is_file() else None

    def tree(self, disk: Path) -> Path:
        return self.folder / "trees" / (disk.name if self.path(disk.name).exists() else checksum(disk))

    def damaged(self) -> list[str]:
        """The files whose content no longer has the checksum that names them."""
        return [name for name in sorted(self._held) if checksum(self.path(name)) != name]
