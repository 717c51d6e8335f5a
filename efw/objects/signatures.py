"""The catalogue's own signatures, for formats that PRONOM lacks or cannot tell apart."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from efw.catalogue.parts import Mark, Signature
from efw.catalogue.records import Format
from efw.parsing.keyed import frozen

HEAD_BYTES = 8192
_TAIL_BYTES = 512
_NOT_TEXT = re.compile(rb"[\x00-\x06\x0e-\x19\x1c-\x1f]")


@frozen
class Content:
    """A file, of which the start and the end are at hand."""

    path: Path
    size: int
    extension: str
    head: bytes
    tail: bytes = b""

    def read(self, offset: int, length: int) -> bytes:
        if offset < 0:
            offset += self.size
        if not 0 <= offset < self.size:
            return b""
        if min(offset + length, self.size) <= len(self.head):
            return self.head[offset : offset + length]
        if (start := offset - self.size + len(self.tail)) >= 0:
            return self.tail[start : start + length]
        with open(self.path, "rb", buffering=0) as stream:
            stream.seek(offset)
            return stream.read(min(length, self.size - offset))

    @property
    def is_text(self) -> bool:
        # CP/M and early DOS end a text with Ctrl-Z, and fill the rest of its last record with anything.
        end = self.head.find(b"\x1a", max(self.size - 128, 1))
        text = self.head[:end] if end > 0 else self.head
        return not _NOT_TEXT.search(text) and re.search(rb"[\t\n\r -~]", text) is not None


def read_content(path: Path, size: int, extension: str) -> Content:
    with open(path, "rb", buffering=HEAD_BYTES) as stream:
        head, tail = stream.read(HEAD_BYTES), b""
        if size > HEAD_BYTES:
            stream.seek(size - _TAIL_BYTES)
            tail = stream.read(_TAIL_BYTES)
    return Content(path, size, extension, head, tail if len(tail) == _TAIL_BYTES else b"")


@cache
def _pattern(hexadecimal: str | None, text: str | None) -> tuple[re.Pattern[bytes], int]:
    if text:
        return re.compile(re.escape(text.encode())), len(text.encode())
    pairs = re.findall(r"\S\S", hexadecimal or "")
    return re.compile("".join("." if pair == "??" else rf"\x{pair}" for pair in pairs).encode(), re.DOTALL), len(pairs)


def _is_at(mark: Mark, content: Content) -> bool:
    pattern, length = _pattern(mark.hex, mark.text)
    return pattern.search(content.read(mark.offset, length + mark.within)) is not None


def matching_signatures(format: Format, content: Content, others: Sequence[Signature] = ()) -> Iterator[Signature]:
    """Among the format's own, unless `others` are given."""
    return (signature for signature in others or format.signatures if is_matched(format, signature, content))


def is_matched(format: Format, signature: Signature, content: Content) -> bool:
    return (
        not signature.plain_text
        and (not goes_by_name(signature) or content.extension in (signature.extensions or format.extensions))
        and (not signature.sizes or content.size in signature.sizes)
        and content.size > signature.larger_than
        and all(_is_at(mark, content) for mark in signature.magic)
        and not any(_is_at(mark, content) for mark in signature.unless)
    )


def is_strong(signature: Signature) -> bool:
    """It outranks PRONOM's. A mark as short as a byte-order mark also starts files of more particular formats."""
    return magic_length(signature) > 3 or bool(signature.magic and goes_by_name(signature))


def goes_by_name(signature: Signature) -> bool:
    return signature.needs_extension or bool(signature.extensions)


def magic_length(signature: Signature) -> int:
    return sum(_pattern(mark.hex, mark.text)[1] for mark in signature.magic)


def describe(signature: Signature, content: Content) -> str:
    parts = [f"bytes at {mark.offset}" for mark in signature.magic]
    parts += [f"size {content.size}"] * bool(signature.sizes)
    parts += [f"extension {content.extension}"] * goes_by_name(signature)
    return "catalogue signature: " + ", ".join(parts)
