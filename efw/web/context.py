"""What a route is given: this computer, and the collections, uploads, views and batches that the server holds."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from efw.catalogue.records import Record
from efw.curation.lookup import find_records, kind_named
from efw.emulation.images.store import Store
from efw.emulation.local_host import LocalHost, local_host
from efw.errors import InputError
from efw.host import places
from efw.host.files import sweep, work_folder, work_parent
from efw.web.answers import RequestError
from efw.web.guard import has_token, is_loopback
from efw.web.holdings import Collections, Uploads
from efw.web.reading_room import ReadingRoom
from efw.web.tickets import Tickets


def host_of(connection: HTTPConnection) -> LocalHost:
    """Made anew for each request, so that edits to the catalogue, the settings and the store show at once."""
    host = local_host(connection.app.state.configuration.catalogues)
    host.serves_others = not is_loopback(connection.app.state.configuration.host)
    return host


Host = Annotated[LocalHost, Depends(host_of)]


def record_of(host: LocalHost, kind: str, name: str) -> Record:
    try:
        return find_records(host.catalogue, name, kind_named(kind))[0]
    except InputError as error:
        raise RequestError(404, error.code, error.message, error.remedy) from None


_SWEEP_SECONDS = 0.5
# An upload outlasts the view of it, so that "open it again" works.
_UPLOAD_GRACE_SECONDS = 3600


@dataclass(frozen=True)
class Terms:
    """What the person who starts the server decides."""

    collections: Collections = field(default_factory=Collections)
    max_upload: int = 1024**3
    """Bytes in one request."""
    max_views: int = 4
    idle_seconds: float = 900
    novnc: Path = Path("/usr/share/novnc")
    manage_images: bool = False
    """Images may be made without the token."""


@dataclass(frozen=True)
class ServerState:
    terms: Terms
    uploads: Uploads
    room: ReadingRoom
    tickets: Tickets


@asynccontextmanager
async def occupied(terms: Terms, *, loopback: bool) -> AsyncIterator[ServerState]:
    _clear_up()
    with work_folder() as work:
        room = ReadingRoom(terms.max_views, terms.idle_seconds, work / "kept", sandbox_needed=not loopback)
        state = ServerState(terms, Uploads(work, terms.max_upload), room, Tickets())
        sweeping = asyncio.create_task(_sweep(state))
        try:
            yield state
        finally:
            sweeping.cancel()
            room.close()
            state.tickets.close()
            _clear_up()


def _clear_up() -> None:
    """After processes that were killed: an earlier server, or the workers of a batch."""
    store = Store().folder
    for folder in (work_parent(), store / "incoming", store / "states"):
        sweep(folder)


async def _sweep(state: ServerState) -> None:
    while True:
        await asyncio.sleep(_SWEEP_SECONDS)
        state.room.sweep()
        await asyncio.to_thread(state.uploads.sweep, _UPLOAD_GRACE_SECONDS)


def state_of(connection: HTTPConnection) -> ServerState:
    state: ServerState = connection.app.state.server
    return state


Here = Annotated[ServerState, Depends(state_of)]


def may_make_images(connection: HTTPConnection) -> bool:
    return has_token(connection) or state_of(connection).terms.manage_images


def require_image_maker(connection: HTTPConnection) -> None:
    if not may_make_images(connection):
        remedy = "Start efw serve with --token, or on your own computer with --manage-images."
        raise RequestError(403, "token-needed", "This server does not let its readers make images.", remedy)


def catalogue_for_images(connection: HTTPConnection) -> Path:
    catalogues: tuple[Path, ...] = connection.app.state.configuration.catalogues
    return catalogues[-1] if catalogues else places.own_catalogue()
