"""The one application that `efw serve` runs."""

import signal
import socket
import ssl
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from pathlib import Path

import uvicorn
from fastapi import FastAPI
from starlette.responses import FileResponse, Response
from starlette.staticfiles import StaticFiles

from efw.emulation.local_host import local_host
from efw.errors import HostError, InputError
from efw.events import Event, Observer, ignore
from efw.host.files import work_folder
from efw.host.process import stop_all
from efw.parsing.inputs import readable
from efw.reports.pages import TEMPLATES
from efw.version import __version__
from efw.web import (
    connections,
    openapi,
    pages_batches,
    pages_catalogue,
    pages_images,
    pages_objects,
    rest_batches,
    rest_catalogue,
    rest_images,
    rest_objects,
    rest_take_home,
    rest_views,
    soap,
)
from efw.web.answers import ANSWERED, answer_errors
from efw.web.context import Terms, occupied
from efw.web.guard import Guard, Rule, is_loopback
from efw.web.pages import Confined, answer_error

# By the start of the path. Any other path has the default Rule: 64 KiB, and the token if the server has one.
RULES = {
    "/api/health": Rule(public=True),
    # Unlike /api/views itself, these take no files, and read their bodies into memory.
    "/api/views/": Rule(),
    **soap.RULES,
}
_CLOSING_SECONDS = 3


@dataclass(frozen=True)
class Configuration:
    host: str = "127.0.0.1"
    port: int = 8000
    token: str | None = field(default=None, repr=False)
    tls_cert: Path | None = None
    tls_key: Path | None = None
    catalogues: tuple[Path, ...] = ()
    terms: Terms = field(default_factory=Terms)

    def __post_init__(self) -> None:
        if not (self.token or is_loopback(self.host)):
            message = f'Other computers could reach "{self.host}", so the server needs a token.'
            raise InputError("token-needed", message, "Set EFW_TOKEN, or leave out --host.")
        if self.tls_key and not self.tls_cert:
            raise InputError("usage", "There is a key but no certificate.", "Add --tls-cert.")


def create_app(configuration: Configuration) -> FastAPI:
    # FastAPI's own documentation pages load their scripts from other sites.
    app = FastAPI(
        title="efw",
        version=__version__,
        docs_url=None,
        redoc_url=None,
        openapi_url="/api/openapi.json",
        lifespan=_lifespan,
    )
    app.state.configuration = configuration
    rules = RULES | _rules(configuration.terms)
    app.add_middleware(Guard, token=configuration.token, loopback=is_loopback(configuration.host), rules=rules)
    answer_errors(app)
    app.get("/api/health")(health)
    app.include_router(soap.routes())
    _add_site(app, configuration.terms)
    openapi.complete(app, has_token=bool(configuration.token))
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    configuration: Configuration = app.state.configuration
    async with occupied(configuration.terms, loopback=is_loopback(configuration.host)) as app.state.server:
        yield


async def health() -> dict[str, str]:
    """The server is up."""
    return {"status": "ok", "version": __version__}


def run(configuration: Configuration, announce: Callable[[str], None], observer: Observer = ignore) -> None:
    """Serve until a signal ends it. `announce` gets the address once connections to it are accepted."""
    # A broken catalogue is refused now, and not at every request.
    local_host(configuration.catalogues)
    # So is a disk without room for the server's folder.
    with work_folder():
        pass
    server = uvicorn.Server(_loaded(configuration))
    if not (is_loopback(configuration.host) or configuration.tls_cert):
        observer(Event("no-tls", "Without --tls-cert the token crosses the network as plain text.", "warning"))
    # A closed terminal stops it in the same orderly way, unless that signal is ignored.
    if hasattr(signal, "SIGHUP") and callable(signal.getsignal(signal.SIGHUP)):
        signal.signal(signal.SIGHUP, lambda number, frame: signal.raise_signal(signal.SIGTERM))
    with _listener(configuration) as listener:
        address, port = listener.getsockname()[:2]
        scheme = "https" if configuration.tls_cert else "http"
        announce(f"{scheme}://{f'[{address}]' if ':' in address else address}:{port}/")
        try:
            server.run([listener])
        finally:
            # Python waits for the threads of requests, and a tool may keep one for minutes.
            stop_all()


def _loaded(configuration: Configuration) -> uvicorn.Config:
    for path in filter(None, [configuration.tls_cert, configuration.tls_key]):
        readable(path)
    config = uvicorn.Config(
        create_app(configuration),
        ssl_certfile=configuration.tls_cert,
        ssl_keyfile=configuration.tls_key,
        http=connections.Connection,
        log_level="warning",
        server_header=False,
        lifespan="on",
        # VNC compresses by itself, and a client's messages are a few bytes each.
        ws_per_message_deflate=False,
        ws_max_size=64 * 1024,
        timeout_graceful_shutdown=_CLOSING_SECONDS,
    )
    try:
        config.load()
    except (ssl.SSLError, IsADirectoryError) as error:
        message = f"{configuration.tls_cert} and its key cannot be used: {error.strerror}."
        raise InputError("bad-certificate", message, "Give a certificate and its private key, in PEM.") from error
    return config


def _listener(configuration: Configuration) -> socket.socket:
    host, port = configuration.host, configuration.port
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        message = f"efw cannot listen on {host}, port {port}: {getattr(error, 'strerror', error)}."
        raise HostError("cannot-listen", message, "Choose another --port or --host.") from error
    connections.prepare(listener)
    return listener


_TAKING_FILES = (
    "/uploads",
    "/survey",
    "/check",
    "/images",
    *(f"/api/{name}" for name in ["objects", "members", "plan", "views", "services", "survey", "check", "images"]),
)


def _rules(terms: Terms) -> dict[str, Rule]:
    return dict.fromkeys(_TAKING_FILES, Rule(max_bytes=terms.max_upload))


def _add_site(app: FastAPI, terms: Terms) -> None:
    for module in (
        rest_objects,
        rest_views,
        rest_take_home,
        rest_images,
        pages_images,
        rest_catalogue,
        rest_batches,
        pages_objects,
        pages_catalogue,
        pages_batches,
    ):
        app.include_router(module.router)
    app.get("/static/style.css", include_in_schema=False)(_style)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for part in ("core", "vendor"):
        if (terms.novnc / part).is_dir():
            app.mount(f"/novnc/{part}", StaticFiles(directory=terms.novnc / part))
    for kind in (*ANSWERED, Exception):
        app.add_exception_handler(kind, answer_error)
    app.add_middleware(Confined)


def _style() -> Response:
    return FileResponse(TEMPLATES / "style.css")
