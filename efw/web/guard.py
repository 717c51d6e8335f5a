"""What every request passes before a route sees it: its host, its origin, its token, its size and its pace."""

import asyncio
import base64
import hmac
import ipaddress
import time
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import urlsplit

from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from efw.errors import HostError
from efw.web import connections
from efw.web.answers import RequestError, error_response

COOKIE = "efw_token"


@dataclass(frozen=True)
class Rule:
    """What holds for the paths that start alike."""

    max_bytes: int = 64 * 1024
    public: bool = False
    """It answers without the token. The route may still ask `has_token`."""


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def has_token(connection: HTTPConnection) -> bool:
    """Whether the request showed the server's token. On a server that has none, no request does."""
    return bool(connection.state.has_token)


def token_needed(what: str) -> RequestError:
    remedy = "Start efw serve with --token or EFW_TOKEN, and send it as a Bearer token or as the HTTP Basic password."
    return RequestError(401, "token-needed", f"{what} needs the server's token.", remedy)


class Guard:
    """ASGI middleware. Of `rules`, the longest start of the path counts."""

    def __init__(self, app: ASGIApp, *, token: str | None, loopback: bool, rules: Mapping[str, Rule]) -> None:
        self.app = app
        self.token = token
        self.loopback = loopback
        self.rules = sorted(rules.items(), key=lambda entry: -len(entry[0]))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
            return
        rule = next((rule for start, rule in self.rules if scope["path"].startswith(start)), Rule())
        try:
            self._admit(HTTPConnection(scope), rule)
        except RequestError as error:
            if scope["type"] == "websocket":
                await send({"type": "websocket.close", "code": 1008, "reason": error.code})
            else:
                await error_response(error)(scope, receive, send)
            return
        is_answered = scope["type"] != "http"

        async def sending(message: Message) -> None:
            nonlocal is_answered
            is_answered = True
            await send(message)

        try:
            await self.app(scope, receive if is_answered else _limited(receive, rule), sending)
        except asyncio.CancelledError:
            # So uvicorn ends the requests that outlast a signal. It would print each as a fault.
            if not is_answered:
                stopping = HostError("server-stopping", "The server is stopping.", "Try again when it is back.")
                await error_response(stopping)(scope, receive, send)

    def _admit(self, connection: HTTPConnection, rule: Rule) -> None:
        headers = connection.headers
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        # A web page can reach loopback under a name of its own, by having that name resolve to 127.0.0.1.
        if self.loopback and not is_loopback(_name_of(host)):
            message = f'This server does not answer to the name "{host}".'
            raise RequestError(403, "foreign-host", message, "Use the address that efw serve printed.")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            message = f"A page from {origin} may not use this server."
            raise RequestError(403, "foreign-origin", message, "Use the server's own page.")
        connection.state.has_token = self.token is not None and any(
            hmac.compare_digest(shown, self.token.encode()) for shown in _tokens_shown(connection)
        )
        if self.token and not rule.public and not has_token(connection):
            raise token_needed("This address")
        length = headers.get("content-length", "")
        if length.isdecimal() and int(length) > rule.max_bytes:
            raise _too_large(rule)


def _name_of(host: str) -> str:
    try:
        return urlsplit(f"//{host}").hostname or ""
    except ValueError:
        return ""


def _tokens_shown(connection: HTTPConnection) -> list[bytes]:
    scheme, _, value = connection.headers.get("authorization", "").partition(" ")
    shown = [connection.cookies.get(COOKIE, "").encode()]
    if scheme.lower() == "bearer":
        shown.append(value.strip().encode("latin-1"))
    if scheme.lower() == "basic":
        try:
            shown.append(base64.b64decode(value).partition(b":")[2])
        except ValueError:
            return shown
    return shown


def _limited(receive: Receive, rule: Rule) -> Receive:
    """A chunked request states no length, so its bytes are counted as they come.

    Only the time spent waiting for them counts against the client.
    """
    count, due, waited, is_whole = 0, connections.LEAST_BYTES, 0.0, False

    async def counting() -> Message:
        nonlocal count, due, waited, is_whole
        start = time.monotonic()
        try:
            async with asyncio.timeout(None if is_whole else connections.PATIENCE_SECONDS - waited):
                message = await receive()
        except TimeoutError:
            raise _too_slow() from None
        count, waited = count + len(message.get("body", b"")), waited + time.monotonic() - start
        is_whole = not message.get("more_body")
        if count >= due:
            due, waited = count + connections.LEAST_BYTES, 0
        if count > rule.max_bytes:
            raise _too_large(rule)
        return message

    return counting


def _too_slow() -> RequestError:
    message = f"Less than {connections.LEAST_BYTES:,} bytes came in {connections.PATIENCE_SECONDS} seconds."
    return RequestError(408, "too-slow", message, "Check the connection, and send it again.")


def _too_large(rule: Rule) -> RequestError:
    message = f"A request to this address may hold at most {rule.max_bytes:,} bytes."
    return RequestError(413, "too-large", message, "Send less.")
