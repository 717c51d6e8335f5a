"""How long the server waits for a client, so that one who has gone or stalls holds nothing for good."""

import asyncio
import socket

from uvicorn.protocols.http.h11_impl import H11Protocol

# For a request's headers, and for each LEAST_BYTES of its body.
PATIENCE_SECONDS = 30
LEAST_BYTES = 16 * 1024
# For a client that takes no more of an answer.
UNREAD_SECONDS = 300


class Connection(H11Protocol):
    """uvicorn's own waits for ever for headers, and reads for ever what follows a refusal."""

    _timer: asyncio.TimerHandle

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._timer = self.loop.call_later(PATIENCE_SECONDS, self._close_if_unused)

    def on_response_complete(self) -> None:
        self._timer.cancel()
        if not self.transport.is_closing():
            self._timer = self.loop.call_later(PATIENCE_SECONDS, self._close_if_unused)
        super().on_response_complete()

    def connection_lost(self, exc: Exception | None) -> None:
        self._timer.cancel()
        super().connection_lost(exc)

    def _close_if_unused(self) -> None:
        # One that has become a websocket is no longer among the connections.
        if self in self.connections and (not self.cycle or self.cycle.response_complete):
            self.transport.close()


def prepare(listener: socket.socket) -> None:
    """Connections inherit its options."""
    # Without this each small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if hasattr(socket, "TCP_USER_TIMEOUT"):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, UNREAD_SECONDS * 1000)
