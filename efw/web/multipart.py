"""A form with files, written to disk as it arrives."""

import logging
import math
import os
import re
from collections.abc import Callable, Sized
from pathlib import Path
from typing import BinaryIO
from urllib.parse import unquote

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from efw.errors import InputError
from efw.objects.members import MAX_MEMBERS

MAX_TEXT_BYTES = 1024 * 1024
# Each file may have a label.
MAX_FIELDS = 2 * MAX_MEMBERS
_LATEST = 2**33
_PARAMETER = re.compile(r';\s*([\w*]+)=(?:"([^"]*)"|([^;\s]*))')
# All that browsers and curl escape in a file's name. The library's reader would also drop a name's folders.
_ESCAPED = re.compile(r"%(22|0A|0D)")
# The library would print each fault of a form, of which its sender is told.
logging.getLogger("python_multipart").addHandler(logging.NullHandler())


class FormReader:
    """`place` gives the path for a file's name and field. `count` hears of bytes before they are written."""

    def __init__(self, content_type: str, place: Callable[[str, str], Path], count: Callable[[int], None]) -> None:
        self.fields: list[tuple[str, str]] = []
        self._place, self._count = place, count
        self._header, self._value, self._text_bytes = bytearray(), bytearray(), 0
        self._about: dict[str, str] = {}
        self._file: BinaryIO | None = None
        self._modified, self._complete = 0.0, False
        boundary = parse_options_header(content_type)[1].get(b"boundary", b"")[:200]
        if not boundary or b"\r" in boundary or b"\n" in boundary:
            raise _malformed("it has no boundary")
        self._parser = MultipartParser(
            boundary,
            {
                "on_header_field": lambda data, start, end: self._keep(self._header, data[start:end]),
                "on_header_value": lambda data, start, end: self._keep(self._value, data[start:end]),
                "on_header_end": self._end_header,
                "on_headers_finished": self._begin,
                "on_part_data": lambda data, start, end: self._take(data[start:end]),
                "on_part_end": self._end_part,
                "on_end": lambda: setattr(self, "_complete", True),
            },
        )

    def write(self, chunk: bytes) -> None:
        try:
            self._parser.write(chunk)
        except FormParserError as error:
            raise _malformed(str(error)) from error

    def require_complete(self) -> None:
        if not self._complete:
            raise _malformed("it ends too soon")

    def close(self) -> None:
        if self._file:
            self._file.close()

    def _keep(self, buffer: bytearray, data: bytes) -> None:
        self._text_bytes += len(data)
        # Each of 10,000 files may bring a long name, but no single value is large.
        if len(buffer) + len(data) > MAX_TEXT_BYTES or self._text_bytes > 8 * MAX_TEXT_BYTES:
            raise _malformed(f"a field holds more than {MAX_TEXT_BYTES:,} bytes, or all more than 8 times that")
        buffer += data

    def _end_header(self) -> None:
        if self._header.lower() == b"content-disposition":
            found = _PARAMETER.findall(self._value.decode(errors="surrogateescape"))
            self._about = {key.lower(): quoted or bare for key, quoted, bare in found}
        self._header.clear()
        self._value.clear()

    def _begin(self) -> None:
        exact = unquote(self._about.get("filename*", "").rpartition("'")[2], errors="surrogateescape")
        if name := exact or _ESCAPED.sub(lambda found: unquote(found[0]), self._about.get("filename", "")):
            self._file = self._place(name, self._about.get("name", "")).open("wb")

    def _take(self, data: bytes) -> None:
        if self._file:
            self._count(len(data))
            self._file.write(data)
        else:
            self._keep(self._value, data)

    def _end_part(self) -> None:
        name, text = self._about.get("name", ""), self._value.decode(errors="surrogateescape")
        if self._file:
            self._file.close()
            # With no date given it has none: the time of the upload says nothing of the object.
            os.utime(self._file.name, (self._modified, self._modified))
            self._file, self._modified = None, 0
        elif name == "modified":
            self._modified = _seconds(text)
        else:
            self.fields.append((name, text))
            require_few(self.fields)
        self._about = {}
        self._value.clear()


def require_few(fields: Sized) -> None:
    if len(fields) > MAX_FIELDS:
        raise _malformed(f"it has more than {MAX_FIELDS:,} fields")


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not -_LATEST < seconds < _LATEST:
        raise InputError("usage", f'modified cannot be "{text[:40]}".', "Give seconds since 1970.")
    return seconds


def _malformed(cause: str) -> InputError:
    return InputError("bad-form", f"The form cannot be read: {cause}.", "Send multipart/form-data, as curl -F does.")
