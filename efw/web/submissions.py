"""The files and fields that a request brings or names."""

import json
import os
from collections.abc import AsyncIterator, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_origin
from urllib.parse import parse_qsl

from fastapi import Depends
from fastapi.concurrency import contextmanager_in_threadpool
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from efw.errors import EfwError, InputError
from efw.web.context import Here, ServerState
from efw.web.holdings import Upload, in_container, without_places
from efw.web.multipart import MAX_TEXT_BYTES, FormReader, require_few

M = TypeVar("M", bound=BaseModel)

_FILE_FIELDS = ("file", "beside", "metadata", "policy")


@dataclass
class Submission:
    state: ServerState
    held: ExitStack
    """Keeps the files readable. What outlasts the request takes it over."""
    fields: list[tuple[str, Any]] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    documents: dict[str, Path] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    upload: Upload | None = None

    def add_path(self, address: str) -> None:
        collections = self.state.terms.collections
        self.paths.append(collections.find(address))
        self.places |= {str(root): name for name, root in collections.roots.items()}

    def add_upload(self, upload: Upload) -> None:
        self.paths += upload.paths
        self.documents |= upload.documents
        self.places |= upload.places

    def add_object(self, id: str) -> None:
        self.add_upload(self.held.enter_context(self.state.uploads.using(id)))

    def add_member(self, inner: str) -> None:
        """The one file that is named so far gives way to that member of it."""
        if len(self.paths) != 1 or not self.paths[0].is_file():
            raise InputError("usage", "A member belongs to one container.", "Send or name just that file.")
        self.paths = [in_container(self.paths[0], inner)]

    def require_paths(self) -> list[Path]:
        if not self.paths:
            raise InputError("usage", "No object is named.", "Choose a file to send, or give a collection's path.")
        return self.paths

    def form(self, model: type[M]) -> M:
        """An empty field is one that is not given, as browsers send those too."""
        values: dict[str, Any] = {}
        for name, value in (pair for pair in self.fields if pair[1] != ""):
            if name in model.model_fields and get_origin(model.model_fields[name].annotation) is list:
                values.setdefault(name, []).append(value)
            else:
                values[name] = value
        try:
            return model.model_validate(values)
        except ValidationError as error:
            raise RequestValidationError(error.errors()) from None

    def shown(self, data: Any) -> Any:
        return without_places(data, self.places)

    def shown_error(self, error: EfwError) -> EfwError:
        error.message, error.remedy = self.shown([error.message, error.remedy])
        error.problems = tuple(replace(each, file=self.shown(each.file)) for each in error.problems)
        return error


@contextmanager
def submission(state: ServerState) -> Iterator[Submission]:
    with ExitStack() as held:
        sent = Submission(state, held)
        try:
            yield sent
        except EfwError as error:
            raise sent.shown_error(error) from None


async def _receive(request: Request, state: Here) -> AsyncIterator[Submission]:
    # Removing an upload of many files takes seconds, in which the others must be served.
    async with contextmanager_in_threadpool(submission(state)) as sent:
        kind = request.headers.get("content-type", "")
        if kind.lower().startswith("multipart/form-data"):
            await _read_files(request, kind, sent)
        else:
            sent.fields = _plain_fields(await _small_body(request), kind.lower())
        await run_in_threadpool(_gather, sent)
        yield sent


def _gather(sent: Submission) -> None:
    require_few(sent.fields)
    for name, value in sent.fields:
        if isinstance(value, str) and not _is_text(value):
            raise InputError("usage", f'The field "{name}" holds what is not a character.', "Mend the request.")
        if name in ("path", "object") and isinstance(value, str) and value:
            (sent.add_path if name == "path" else sent.add_object)(value)
    if sent.upload:
        sent.add_upload(sent.upload)
    if sent.paths and (inner := dict(sent.fields).get("member")):
        sent.add_member(str(inner))


def _is_text(value: str) -> bool:
    """JSON can spell half of a surrogate pair."""
    try:
        os.fsencode(value)
    except UnicodeEncodeError:
        return False
    return True


Sent = Annotated[Submission, Depends(_receive)]


async def _read_files(request: Request, kind: str, sent: Submission) -> None:
    uploads = sent.state.uploads
    upload = sent.upload = sent.held.enter_context(uploads.using())

    def place(name: str, role: str) -> Path:
        if role not in _FILE_FIELDS:
            raise InputError("usage", f'The field "{role}" takes no file.', f"Use {', '.join(_FILE_FIELDS)}.")
        return upload.place(name, role)

    with closing(FormReader(kind, place, partial(uploads.count, upload))) as reader:
        async for chunk in request.stream():
            await run_in_threadpool(reader.write, chunk)
        reader.require_complete()
    sent.fields = reader.fields


async def _small_body(request: Request) -> bytes:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_TEXT_BYTES:
            raise _not_a_form()
    return bytes(body)


def _plain_fields(body: bytes, kind: str) -> list[tuple[str, Any]]:
    if not body or kind.startswith("application/x-www-form-urlencoded"):
        return [*parse_qsl(body.decode(errors="surrogateescape"), errors="surrogateescape")]
    try:
        given = json.loads(body).items()
    except (ValueError, AttributeError, RecursionError):
        raise _not_a_form() from None
    return [(name, each) for name, value in given for each in (value if isinstance(value, list) else [value])]


def _not_a_form() -> InputError:
    message = f"The body is neither a form nor a JSON object of at most {MAX_TEXT_BYTES:,} bytes."
    return InputError("bad-form", message, "Send files as multipart/form-data: curl -F file=@NAME")


def described(model: type[BaseModel], **documents: str) -> dict[str, Any]:
    """The OpenAPI request body of a route that reads `model` from a Submission."""
    plain = model.model_json_schema()
    binary = {"type": "string", "format": "binary"}
    files = {
        "file": {"type": "array", "items": binary, "description": "A name may have folders: game/disk1.adf."},
        "modified": {"type": "number", "description": "The date of the next file, in seconds since 1970."},
        **{name: binary | {"description": text} for name, text in documents.items()},
    }
    multipart = plain | {"properties": files | plain["properties"]}
    schemas = {"multipart/form-data": multipart, "application/json": plain, "application/x-www-form-urlencoded": plain}
    content = {kind: {"schema": schema} for kind, schema in schemas.items()}
    return {"requestBody": {"required": True, "content": content}}
