"""Anything that fsspec can reach as a source. Files are downloaded a few at a time."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from efw.batch.units import Entry, Fetch
from efw.errors import HostError, InputError
from efw.objects.members import Member
from efw.parsing.keyed import frozen

_URL = re.compile(r"[a-z][a-z0-9+.-]+(://|::)", re.IGNORECASE)


def is_url(source: str) -> bool:
    return _URL.match(source) is not None


def _file_system(url: str) -> tuple[Any, str]:
    import fsspec

    try:
        system, path = fsspec.core.url_to_fs(url)
    except ImportError as error:
        remedy = "Install efw with the extra http." if url.startswith("http") else "Install the package that it names."
        raise HostError("extra-missing", f"{url} cannot be read: {error}", remedy) from error
    except ValueError as error:
        raise InputError("bad-url", f"{url} cannot be read: {error}.", "Check the part before the colon.") from error
    return system, path


@frozen
class Remote:
    url: str

    @contextmanager
    def opened(self, entries: Sequence[Entry]) -> Iterator[Fetch]:
        system, _ = _file_system(self.url)

        def fetch(entry: Entry, new_path: Callable[[], Path]) -> Member:
            system.get_file(entry.locator, str(path := new_path()))
            return Member(entry.name, path, path.stat().st_size, entry.modified)

        yield fetch

    def entries(self) -> list[Entry]:
        system, path = _file_system(self.url)
        try:
            # Only an address that ends in a slash is a web folder. Any other page is a file, whatever it links to.
            page = self.url.startswith("http") and not path.endswith("/")
            found = {path: system.info(path)} if page else system.find(path, detail=True) or {path: system.info(path)}
        except Exception as error:  # Each file system has errors of its own.
            cause = error.__cause__ or ("it does not exist" if isinstance(error, FileNotFoundError) else error)
            raise InputError("unreadable", f"{self.url} cannot be read: {cause}.", "Check the address.") from error
        files = {name: info for name, info in sorted(found.items()) if info.get("type") == "file"}
        bag = path.rstrip("/") + "/"
        if f"{bag}bagit.txt" in files:
            files = {name: info for name, info in files.items() if name.startswith(f"{bag}data/")}
        return [
            Entry(system.unstrip_protocol(n), info.get("size") or 0, _modified(info), n) for n, info in files.items()
        ]


def _modified(info: dict[str, Any]) -> float:
    value = info.get("mtime") or info.get("LastModified")
    return value.timestamp() if isinstance(value, datetime) else value if isinstance(value, int | float) else 0
