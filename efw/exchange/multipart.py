"""MTOM: a SOAP envelope and its attachment as the parts of one message, read and written a block at a time."""

import uuid
from collections.abc import Iterable, Iterator
from email.message import Message

from efw.errors import InputError

MAX_HEADER_BYTES = 16 * 1024
ROOT_ID, ATTACHMENT_ID = "envelope@efw", "content@efw"


def framing(envelope: bytes) -> tuple[str, bytes, bytes]:
    """The content type of a message with one attachment, and its bytes before and after that attachment."""
    boundary = f"uuid:{uuid.uuid4()}"
    content_type = (
        f'multipart/related; type="application/xop+xml"; boundary="{boundary}"; '
        f'start="<{ROOT_ID}>"; start-info="text/xml"'
    )
    root = f'Content-Type: application/xop+xml; charset=UTF-8; type="text/xml"\r\nContent-ID: <{ROOT_ID}>'
    # No transfer encoding is named: binary is the default, and zeep strips line ends from a part that says so.
    attachment = f"Content-Type: application/octet-stream\r\nContent-ID: <{ATTACHMENT_ID}>"
    before = (
        f"--{boundary}\r\n{root}\r\n\r\n".encode() + envelope + f"\r\n--{boundary}\r\n{attachment}\r\n\r\n".encode()
    )
    return content_type, before, f"\r\n--{boundary}--\r\n".encode()


def parts(content_type: str, blocks: Iterable[bytes]) -> Iterator[Iterator[bytes]]:
    """The content of each part, the envelope first. A message that is not multipart is its own only part."""
    header = Message()
    header["Content-Type"] = content_type
    if header.get_content_maintype() != "multipart":
        yield iter(blocks)
        return
    try:
        delimiter = f"\r\n--{header.get_boundary('')}".encode(errors="replace")
    except (ValueError, TypeError):
        # A parameter may come in numbered pieces and name its own encoding, and the library trusts both.
        raise _broken("its boundary is malformed") from None
    reader = _Reader(iter(blocks))
    _pass_over(reader.until(delimiter))
    while not reader.starts_with(b"--"):
        _pass_over(reader.until(b"\r\n\r\n"))
        content = reader.until(delimiter)
        yield content
        for _ in content:
            pass


def _pass_over(blocks: Iterator[bytes]) -> None:
    size = 0
    for block in blocks:
        if (size := size + len(block)) > MAX_HEADER_BYTES:
            raise _broken(f"its headers are longer than {MAX_HEADER_BYTES:,} bytes")


def _broken(cause: str) -> InputError:
    return InputError("bad-message", f"The multipart message cannot be read: {cause}.", "Send or fetch it again.")


class _Reader:
    def __init__(self, blocks: Iterator[bytes]) -> None:
        self._blocks = blocks
        # The first delimiter may come without the line end that belongs to the others.
        self._held = b"\r\n"

    def _fill(self) -> None:
        if (block := next(self._blocks, None)) is None:
            raise _broken("it is cut short")
        self._held += block

    def starts_with(self, mark: bytes) -> bool:
        while len(self._held) < len(mark):
            self._fill()
        return self._held.startswith(mark)

    def until(self, mark: bytes) -> Iterator[bytes]:
        while (at := self._held.find(mark)) < 0:
            # The end of what is held may be the start of the mark.
            ready, self._held = self._held[: -len(mark)], self._held[-len(mark) :]
            yield ready
            self._fill()
        ready, self._held = self._held[:at], self._held[at + len(mark) :]
        yield ready
