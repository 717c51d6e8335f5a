"""A parsed file: plain data, and the line of each part of it."""

import codecs
import re
from dataclasses import field
from pathlib import Path
from typing import Any, NoReturn

from efw.errors import InputError, Problem
from efw.parsing.inputs import readable
from efw.parsing.keyed import changeable

MAX_BYTES = 1024 * 1024
MAX_DEPTH = 32
MAX_VALUES = 50_000

Location = tuple[str | int, ...]

DECLARED_LEGACY = re.compile(rb"\A<\?xml[^>]*encoding\s*=\s*[\"'](?!utf)", re.IGNORECASE)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@changeable
class Document:
    file: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def line(self, location: Location) -> int:
        """The line of `location`, or of the nearest thing that holds it."""
        while location and location not in self.lines:
            location = location[:-1]
        return self.lines.get(location, 1)

    def report(self, location: Location, code: str, cause: str, remedy: str) -> None:
        self.problems.append(Problem(self.file, self.line(location), code, cause, remedy))

    def require_sound(self, code: str, what: str) -> None:
        if self.problems:
            raise InputError(code, f"{self.file} is not {what}.", "Mend the lines named above.", self.problems)


class UnparsableError(InputError):
    """A fault past which nothing more of the file can be read."""


def give_up(file: str, line: int, code: str, cause: str, remedy: str) -> NoReturn:
    problem = Problem(file, line, code, cause, remedy)
    raise UnparsableError(code, f"{file} cannot be read.", "Mend the line named above.", [problem])


def read_bytes(path: Path) -> bytes:
    if readable(path).st_size > MAX_BYTES and path.is_file():
        give_up(str(path), 1, "too-large", f"the file is larger than {MAX_BYTES // 1024} KiB", "is it the right file?")
    if path.is_dir():
        raise InputError("not-a-file", f"{path} is a folder.", "Name a file.")
    return path.read_bytes()


def encoding_of(start: bytes) -> str:
    """The Unicode encoding that a file's first bytes mark or imply."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    if len(start) >= 2 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def as_windows(text: str) -> str:
    """With the bytes that were not UTF-8, which "surrogateescape" has kept, read as Windows-1252."""
    return re.sub(r"[\udc80-\udcff]", lambda found: bytes([ord(found[0]) & 255]).decode("cp1252", "replace"), text)


def decode_names(data: bytes) -> str:
    """For lists of files, where a wrong guess at a code page can spoil nothing but a name."""
    encoding = encoding_of(data)
    return as_windows(data.decode(encoding, "surrogateescape" if encoding == "utf-8-sig" else "replace"))


def from_windows(data: bytes) -> bytes:
    """A record that was saved as Windows-1252, in UTF-8. Any other comes back as it is, for `decode` to judge."""
    if data.isascii() or encoding_of(data) != "utf-8-sig" or DECLARED_LEGACY.match(data):
        return data
    text = as_windows(data.decode(errors="surrogateescape"))
    return data if "\ufffd" in text else text.encode()


def windows_warnings(path: Path) -> list[Problem]:
    """Shows the first word that `from_windows` changes, since another code page would give other letters."""
    data = read_bytes(path)
    if from_windows(data) == data:
        return []
    lines = enumerate(data.splitlines(), 1)
    words = ((number, word) for number, line in lines for word in line.decode(errors="surrogateescape").split())
    number, word = next((number, as_windows(word)) for number, word in words if as_windows(word) != word)
    cause = f'the file is not Unicode, so it is read as Windows-1252, which gives "{word[:40]}"'
    return [Problem(str(path), number, "encoding", cause, "check that, and save it as UTF-8", "warning")]


def decode(data: bytes, file: str) -> str:
    """Text with plain line ends. A legacy code page is refused, since guessing one would corrupt names silently."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"byte 0x{error.object[error.start]:02X} is not Unicode text, so the file may be in Windows-1252"
        give_up(file, line, "encoding", cause, "save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
