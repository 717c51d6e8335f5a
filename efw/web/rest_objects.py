"""REST: objects, their plans, and the services that take them."""

from typing import Any

from fastapi import APIRouter
from starlette.responses import FileResponse, Response

from efw.emulation.local_host import LocalHost
from efw.emulation.plan import Choices, plan_document
from efw.errors import InputError
from efw.host.files import copy_file
from efw.parsing.text import visible
from efw.services.objects import DigitalObject
from efw.services.registry import invoke
from efw.services.results import ObjectResult
from efw.survey.listing import list_container
from efw.toolkit import planned, services_of
from efw.web import forms
from efw.web.answers import json_response
from efw.web.context import Here, Host, ServerState
from efw.web.holdings import Upload
from efw.web.rest_views import create_view
from efw.web.submissions import Sent, Submission, described

router = APIRouter(prefix="/api")

_BYTES = "application/octet-stream"
_VIEW: dict[str, Any] = {"description": "A view has started.", "content": {"application/json": {}}}


@router.post("/objects", status_code=201, openapi_extra=described(forms.Strict, metadata=forms.METADATA))
def accept_object(sent: Sent, host: Host) -> Response:
    """Keep a file or a set of files, with its metadata, for later requests. The answer acknowledges them."""
    sent.form(forms.Strict)
    with planned(sent.require_paths(), {"metadata": sent.documents.get("metadata")}, host):
        upload = keep(sent)
    answer = {"id": upload.id, "page": f"/uploads/{upload.id}", "files": upload.names, "bytes": upload.size}
    return json_response(answer, 201)


def keep(sent: Submission) -> Upload:
    if not (sent.upload and sent.upload.paths):
        raise InputError("usage", "No file was sent.", "Choose one.")
    sent.upload.kept = True
    return sent.upload


@router.delete("/objects/{id}", status_code=204)
def forget_object(id: str, here: Here) -> None:
    """Remove an upload, as soon as no view or batch uses it."""
    with here.uploads.using(id) as upload:
        upload.kept = False


@router.get("/objects/{id}/content", response_class=FileResponse, responses={200: {"content": {_BYTES: {}}}})
def object_content(id: str, here: Here) -> Response:
    """The bytes of an object that is one file, such as the result of a migration."""
    with here.uploads.using(id) as upload:
        if len(upload.paths) != 1 or not upload.paths[0].is_file():
            raise InputError("not-a-file", "The object is not a single file.", "Ask for another.")
        name = visible(upload.paths[0].name)
        return FileResponse(upload.paths[0], media_type=_BYTES, filename=name)


@router.post("/plan", openapi_extra=described(forms.PlanForm, metadata=forms.METADATA))
def plan(sent: Sent, host: Host) -> Response:
    """What `efw plan --json` prints. Where no pathway is known, its "error" says why."""
    form = sent.form(forms.PlanForm)
    return json_response(plan_of(sent, form.choices(sent), host, premis=form.premis))


def plan_of(sent: Submission, choices: Choices, host: LocalHost, *, premis: bool = False) -> dict[str, Any]:
    with planned(sent.require_paths(), choices, host) as found:
        document: dict[str, Any] = sent.shown(plan_document(found, premis=premis))
    return document


@router.post("/members", openapi_extra=described(forms.Named))
def members(sent: Sent, host: Host) -> Response:
    """What `efw ls --json` prints, for one container."""
    sent.form(forms.Named)
    if sent.require_paths()[1:]:
        raise InputError("usage", "One container is listed at a time.", "Send or name just that file.")
    return json_response(sent.shown(list_container(str(sent.paths[0]), host)))


@router.get("/services")
def list_services(host: Host) -> Response:
    """The description of every service."""
    registry = services_of(host)
    return json_response(
        {"services": [each.to_json() for each in registry.descriptions()], "failures": registry.failures}
    )


@router.get("/services/{id}")
def describe_service(id: str, host: Host) -> Response:
    """A service's kind, formats and parameters, and what it needs."""
    return json_response(services_of(host).get(id).describe().to_json())


@router.post("/services/{id}", responses={201: _VIEW}, openapi_extra=described(forms.ServiceForm))
def call_service(id: str, sent: Sent, host: Host) -> Response:
    """Apply a service to one file, or a comparison to two. The service "view" is /api/views."""
    if id == "view":
        return create_view(sent, host)
    form = sent.form(forms.ServiceForm)
    result = invoke(services_of(host), id, sent.require_paths(), form.format, form.to, forms.pairs(form.parameter))
    document = sent.shown(result.to_json())
    if isinstance(result, ObjectResult) and result.object:
        made = _stored(result.object, sent.state)
        document["object"] |= {"id": made, "content": f"/api/objects/{made}/content"}
    return json_response(document)


def _stored(result: DigitalObject, state: ServerState) -> str:
    with state.uploads.using() as upload, result.as_member() as member:
        state.uploads.count(upload, member.size)
        copy_file(member.path, upload.place(member.base_name))
        upload.kept = True
        return upload.id
