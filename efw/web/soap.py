"""KEEP's two archives over HTTP: their WSDL, their faults, and downloads as MTOM."""

import os
from collections.abc import AsyncIterator, Generator, Iterator
from contextlib import ExitStack, closing
from functools import partial
from pathlib import PurePosixPath

from fastapi import APIRouter
from lxml import etree
from starlette.concurrency import iterate_in_threadpool, run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from efw.catalogue.keep_schemas import DOCUMENTS
from efw.errors import EfwError
from efw.exchange.envelopes import body_of, envelope, enveloped, fault
from efw.exchange.multipart import framing, parts
from efw.exchange.zipped_disks import zipping
from efw.host import places
from efw.keep.archives import OPERATIONS, Call, Download, answer
from efw.web.answers import RequestError, challenge, identified
from efw.web.context import host_of
from efw.web.guard import Rule, has_token, token_needed

# KEEP's clients read without a password. The operations that need the token ask for it themselves.
RULES = {f"/{archive}": Rule(max_bytes=1024**2, public=True) for archive in OPERATIONS}
_XML = "text/xml; charset=utf-8"
_BLOCK_BYTES = 256 * 1024
# All that tells the requests of efw 0.1 from those of KEEP's Core.
_OWN_CLIENT = "Python-urllib/"


def _archive_of(request: Request) -> str:
    return PurePosixPath(request.url.path).parts[1]


def wsdl(request: Request) -> Response:
    """With the address by which the client came."""
    archive = _archive_of(request)
    address = f"{request.base_url}{archive}/"
    root = etree.parse(places.builtin_catalogue() / "specs" / f"{archive}.wsdl").getroot()
    for element in root.iter("{*}address"):
        element.set("location", address)
    for element in root.iter("{*}import"):
        element.set("schemaLocation", address + element.get("schemaLocation", ""))
    return Response(etree.tostring(root, xml_declaration=True, encoding="UTF-8"), media_type=_XML)


def schema(name: str) -> Response:
    if name not in (file for file, _ in DOCUMENTS.values()):
        raise RequestError(404, "not-found", "There is no such schema.", "The WSDL, at ?wsdl, names them.")
    return Response((places.builtin_catalogue() / "specs" / name).read_bytes(), media_type=_XML)


async def operate(request: Request) -> Response:
    try:
        return await run_in_threadpool(partial(_operate, request, await request.body()))
    except (EfwError, OSError) as cause:
        error = identified(cause)
        # SOAP has every fault at 500, but a client must see 401 before it sends its password.
        status = error.status if isinstance(error, RequestError) else 500
        return Response(fault(error), status, challenge(status), _XML)


def _operate(request: Request, message: bytes) -> Response:
    def require_token(what: str) -> None:
        if not has_token(request):
            raise token_needed(what)

    # A client with MTOM switched on wraps every request so, though none has an attachment.
    content = b"".join(next(parts(request.headers.get("content-type", ""), [message]), ()))
    body = body_of(content, "The request")
    with ExitStack() as cleanup:
        for_core = not request.headers.get("user-agent", "").startswith(_OWN_CLIENT)
        call = Call(_archive_of(request), body, host_of(request), require_token, cleanup, for_core)
        result = answer(request.headers.get("soapaction", ""), call)
        if isinstance(result, Download):
            return _Attachment(result, cleanup)
    if isinstance(result, Generator):
        return StreamingResponse(enveloped(result), media_type=_XML)
    return Response(envelope(result), media_type=_XML)


class _Attachment(StreamingResponse):
    """Takes over `cleanup`, and closes it however the sending ends."""

    def __init__(self, download: Download, cleanup: ExitStack) -> None:
        stream = cleanup.enter_context(download.file.open("rb"))
        content_type, before, after = framing(envelope(download.element))
        content: Iterator[bytes] = iter(partial(stream.read, _BLOCK_BYTES), b"")
        headers = {"Content-Length": str(len(before) + os.fstat(stream.fileno()).st_size + len(after))}
        if download.zipped:
            content, headers = cleanup.enter_context(closing(zipping(stream))), {}

        async def blocks() -> AsyncIterator[bytes]:
            yield before
            async for block in iterate_in_threadpool(content):
                yield block
            yield after

        super().__init__(blocks(), headers=headers, media_type=content_type)
        self._cleanup = cleanup.pop_all()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        with self._cleanup:
            await super().__call__(scope, receive, send)


def routes() -> APIRouter:
    router = APIRouter(include_in_schema=False)
    for archive in OPERATIONS:
        for path in (f"/{archive}/", f"/{archive}"):
            router.get(path)(wsdl)
            router.post(path)(operate)
        router.get(f"/{archive}/{{name}}")(schema)
    return router
