"""The headers of an Internet message, or of the first one in a mailbox."""

import re
from contextlib import suppress
from datetime import datetime
from email.errors import MessageError
from email.header import decode_header
from email.message import Message
from email.parser import BytesHeaderParser
from email.utils import parsedate_tz
from typing import BinaryIO

from efw.objects.readers import Clues, as_text

HEADER_BYTES = 32 * 1024
# Decoding takes time by the square of the length.
_VALUE_LENGTH = 4096


def read(stream: BinaryIO, clues: Clues) -> None:
    # An .emlx file has the message's length on a line before it.
    headers = headers_of(re.sub(rb"\A\d+ *\n", b"", stream.read(HEADER_BYTES)))
    if sent := sent_at(headers):
        clues.date("sent, in the Date header", datetime.fromtimestamp(sent).date())
    clues.creator(mailer_of(headers))


def headers_of(start: bytes) -> Message:
    text = start.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return BytesHeaderParser().parsebytes(text.partition(b"\n\n")[0])


def sent_at(headers: Message) -> float:
    """By the sender's clock, so that it keeps its day wherever it is read. 0 if that is not said."""
    with suppress(ValueError, OverflowError, OSError, IndexError):
        if fields := parsedate_tz(str(headers.get("date", ""))):
            return datetime(*fields[:6]).timestamp()
    return 0


def mailer_of(headers: Message) -> str | None:
    return header_text(headers.get("x-mailer") or headers.get("user-agent") or headers.get("x-newsreader")) or None


def header_text(value: object) -> str:
    words = []
    with suppress(MessageError, UnicodeError):
        for word, charset in decode_header(str(value or "")[:_VALUE_LENGTH]):
            try:
                words.append(word.decode(charset or "utf-8") if isinstance(word, bytes) else word)
            except (LookupError, ValueError):
                words.append(word.decode("cp1252", "replace"))
    return as_text("".join(words))
