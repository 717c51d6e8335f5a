"""Pages: their templates, the headers that confine them, and errors as pages."""

import os
from functools import cache
from pathlib import Path
from urllib.parse import quote

import jinja2
from markupsafe import Markup
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import Match, Mount
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from efw.reports.pages import environment
from efw.web.answers import challenge, error_response, identified, json_response

# Reports size their bars with style attributes. No script may stand in a page.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_METHODS = ("GET", "POST", "PUT", "DELETE")
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    # A view's address is its key.
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Confined:
    """ASGI middleware."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def sending(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        await self.app(scope, receive, sending)


def link(path: str) -> str:
    """Any name as part of an address, also one whose bytes are not UTF-8."""
    return quote(os.fsencode(path))


@cache
def _templates() -> jinja2.Environment:
    made = environment(Path(__file__).with_name("templates"))
    made.filters["link"] = link
    return made


def render(name: str, status: int = 200, **values: object) -> HTMLResponse:
    return HTMLResponse(_templates().get_template(name).render(**values), status, challenge(status))


def onward(request: Request, page: str) -> Response:
    """After a form. The script that sends files asks for the address, so that the next page is not made twice."""
    wants_json = request.headers.get("accept") == "application/json"
    return json_response({"page": page}) if wants_json else RedirectResponse(page, 303)


def body_of(report: bytes) -> Markup:
    """The content of a page that efw.reports made, to stand inside one of the server's."""
    return Markup(report.decode().partition("<main>")[2].rpartition("</main>")[0])


def answer_error(request: Request, cause: Exception) -> Response:
    """A page for a browser that asked for one, and JSON for all others."""
    error = identified(cause)
    answer = error_response(error)
    if "text/html" in request.headers.get("accept", "") and not request.url.path.startswith("/api/"):
        answer = render("error.html", answer.status_code, error=error.to_json())
    if answer.status_code == 405:
        # A folder of static files is no route.
        answer.headers["Allow"] = ", ".join(method for method in _METHODS if _has_route(request, method)) or "GET, HEAD"
    return answer


def _has_route(request: Request, method: str) -> bool:
    scope = {"type": "http", "path": request.scope["path"], "method": method, "headers": []}
    routes = (route for route in request.app.routes if not isinstance(route, Mount))
    return any(route.matches(dict(scope))[0] == Match.FULL for route in routes)
