"""Mailboxes, whose members are messages, and messages, whose members are attachments."""

import binascii
import mimetypes
import mmap
import re
import struct
from collections.abc import Iterator
from contextlib import suppress
from email import message_from_bytes
from email.message import Message
from email.utils import collapse_rfc2231_value
from itertools import count
from typing import IO, Any

from efw.objects.containers.reader import DamageError, Item, Reader
from efw.objects.readers.compound import Compound
from efw.objects.readers.mail import HEADER_BYTES, header_text, headers_of, mailer_of, sent_at

MAX_MESSAGE_BYTES = 256 * 1024**2
MAX_LINES = 5_000_000
MAX_DEPTH = 32
_VALUE_LENGTH = 4096
# A line of a text may start with "From " too, but no header follows it.
_SEPARATOR = re.compile(rb"(?:\A|(?<=[\r\n]))From [^\r\n]*(?:\r\n|\r|\n)(?=>?[!-9;-~]+:)")
_UUENCODED = re.compile(rb"^begin [0-7]{3,4} ([^\r\n]+)\r?\n((?:[ -`]*\r?\n)+?)end\r?$", re.MULTILINE)


def _require_small(size: int) -> None:
    if size > MAX_MESSAGE_BYTES:
        raise DamageError(f"it is larger than {MAX_MESSAGE_BYTES // 1024**2} MiB, the limit for a message")


class Mbox(Reader):
    """Messages have no names, so each goes by its number."""

    def items(self) -> Iterator[Item]:
        self._file = self.stack.enter_context(self.member.path.open("rb"))
        with mmap.mmap(self._file.fileno(), 0, access=mmap.ACCESS_READ) as text:
            marks, at = [], 0
            while (at := text.find(b"From ", at)) >= 0:
                marks += [found.span()] if (found := _SEPARATOR.match(text, at)) else []
                del found
                self.budget.require_members(len(marks), self.member.name)
                at += 5
            ends = [start for start, _ in marks[1:]] + [len(text)]
            for number, ((_, start), end) in enumerate(zip(marks, ends, strict=False), 1):
                sent = sent_at(headers_of(text[start : min(end, start + HEADER_BYTES)]))
                yield Item(f"{number}.eml", end - start, sent, start)

    def open(self, item: Item) -> IO[bytes]:
        _require_small(item.size)
        self._file.seek(item.key)
        return super().open(item._replace(key=re.sub(rb"(?m)^>(>*From )", rb"\1", self._file.read(item.size))))


class _Part(Message):
    depth = 0

    def attach(self, payload: Any) -> None:
        if self.depth >= MAX_DEPTH:
            raise DamageError(f"its parts are nested more than {MAX_DEPTH} deep, which is the limit")
        payload.depth = self.depth + 1
        super().attach(payload)

    def set_raw(self, name: str, value: str) -> None:
        """The time to read a header's parameters grows with the square of its length."""
        super().set_raw(name, value[:_VALUE_LENGTH])

    def get_content_maintype(self) -> str:
        """An attached message is not taken apart, and so keeps its bytes."""
        return "application" if self.get_content_type() == "message/rfc822" else super().get_content_maintype()

    def get_param(self, *arguments: Any, **options: Any) -> Any:
        """Always as text. A value in parts that do not fit, or in a character set that is none, costs no file."""
        try:
            value = super().get_param(*arguments, **options)
        except (TypeError, ValueError):
            return Message().get_param(*arguments, **options)
        with suppress(ValueError):
            return collapse_rfc2231_value(value) if isinstance(value, tuple) else value
        return value[2]


class Mime(Reader):
    def items(self) -> Iterator[Item]:
        _require_small(self.member.size)
        data = self.member.path.read_bytes()
        if data.count(b"\n") + data.count(b"\r") - data.count(b"\r\n") > MAX_LINES:
            raise DamageError(f"it has more than {MAX_LINES:,} lines, the limit for a message")
        parts = count()

        def new_part() -> Message:
            self.budget.require_total(next(parts), self.member.name)
            return _Part()

        message = message_from_bytes(data if b"\n" in data[:HEADER_BYTES] else data.replace(b"\r", b"\n"), new_part)
        sent, mailer = sent_at(message), mailer_of(message)
        for number, (name, content, part) in enumerate(_attachments(message), 1):
            kind = part.get_content_type()
            extension = ".eml" if kind == "message/rfc822" else mimetypes.guess_extension(kind) or ""
            name = re.split(r"[\\/]", name)[-1] or f"attachment-{number}{extension}"
            yield Item(name, len(content), sent, content, finder=_codes(part), origin=mailer)


def _attachments(part: Message) -> Iterator[tuple[str, bytes, Message]]:
    name, kind = header_text(part.get_filename()), part.get_content_type()
    inner: Any = part.get_payload() if part.is_multipart() else ()
    if kind == "multipart/appledouble" and len(inner) == 2:
        name = header_text(inner[1].get_filename()) or "attachment"
        yield from ((f"._{name}", _content(inner[0]), inner[0]), (name, _content(inner[1]), inner[1]))
    elif part.is_multipart():
        yield from (found for each in inner if isinstance(each, Message) for found in _attachments(each))
    elif name or part.get_content_disposition() == "attachment" or not kind.startswith(("text/", "multipart/")):
        yield name, _content(part), part
    else:
        # Before MIME, a file was sent uuencoded in the text.
        for found in _UUENCODED.finditer(_content(part)):
            with suppress(binascii.Error):
                lines = (line[: 1 + ((line[0] - 32 & 63) + 2) // 3 * 4] for line in found[2].splitlines() if line)
                yield found[1].decode("latin-1").strip(), b"".join(map(binascii.a2b_uu, lines)), Message()


def _content(part: Message) -> bytes:
    content = part.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _codes(part: Message) -> bytes:
    codes = "".join(str(part.get_param(name, "")) for name in ("x-mac-type", "x-mac-creator"))
    return bytes.fromhex(codes) if re.fullmatch(r"[0-9A-Fa-f]{16}", codes) else b""


class Outlook(Reader):
    """An Outlook message is a compound file, with a storage for each attachment and a stream for each property."""

    def items(self) -> Iterator[Item]:
        _require_small(self.member.size)
        self._compound = Compound(self.stack.enter_context(self.member.path.open("rb")), MAX_MESSAGE_BYTES)
        self._storages = [list(entry.path) for entry in self._compound.entries.values() if not entry.is_stream]
        yield from self._attached([], "")

    def _attached(self, message: list[str], folder: str) -> Iterator[Item]:
        headers = headers_of(self._text(message, "007D").encode())
        sent = self._submitted(message) or sent_at(headers)
        for number, place in enumerate((s for s in self._storages if s[:-1] == message and "_attach_" in s[-1]), 1):
            names = (self._text(place, tag) for tag in ("3707", "3704", "3001"))
            name = re.sub(r"[\\/]", "_", next(filter(None, names), f"attachment-{number}"))
            if entry := self._compound.entries.get("/".join(data := [*place, "__substg1.0_37010102"]).lower()):
                yield Item(folder + name, entry.size, sent, data, origin=mailer_of(headers))
            elif (inner := [*place, "__substg1.0_3701000D"]) in self._storages:
                # An attached message is no file, so it is a folder of its text and its own attachments.
                if text := self._text(inner, "1000").encode():
                    yield Item(f"{folder}{name}/message.txt", len(text), self._submitted(inner), text)
                yield from self._attached(inner, f"{folder}{name}/")

    def _stream(self, place: list[str]) -> bytes:
        return self._compound.read("/".join(place), 0, MAX_MESSAGE_BYTES)

    def _text(self, place: list[str], tag: str) -> str:
        wide, narrow = (self._stream([*place, f"__substg1.0_{tag}{kind}"]) for kind in ("001F", "001E"))
        return (wide.decode("utf-16-le", "replace") or narrow.decode("cp1252", "replace")).rstrip("\0")

    def _submitted(self, message: list[str]) -> float:
        table = self._stream([*message, "__properties_version1.0"])[24 if message else 32 :]
        values = {tag: value for tag, _, value in struct.iter_unpack("<IIQ", table[: len(table) // 16 * 16])}
        ticks = values.get(0x00390040) or values.get(0x0E060040)
        return ticks / 1e7 - 11_644_473_600 if ticks else 0

    def open(self, item: Item) -> IO[bytes]:
        return super().open(item if isinstance(item.key, bytes) else item._replace(key=self._stream(item.key)))
