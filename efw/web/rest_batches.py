"""REST: batches, the tickets by which they are polled, and their history."""

from dataclasses import replace
from typing import Any

from fastapi import APIRouter
from starlette.requests import Request
from starlette.responses import Response

from efw.batch import history
from efw.batch.engine import Workforce
from efw.batch.history import changes
from efw.conformance import check as checker
from efw.emulation.local_host import LocalHost
from efw.errors import EfwError, InputError
from efw.events import Event, ignore
from efw.host.files import work_folder, write_file
from efw.jobs import reports_of
from efw.parsing.yaml import dump_yaml
from efw.survey.coverage import run_survey
from efw.web import forms
from efw.web.answers import json_response
from efw.web.context import Here, Host
from efw.web.submissions import Sent, Submission, described
from efw.web.tickets import Job, Ticket

router = APIRouter(prefix="/api")

_MEDIA_TYPES = {"html": "text/html", "csv": "text/csv", "pdf": "application/pdf"}
_REPORTS: dict[str, Any] = {kind: {} for kind in (*_MEDIA_TYPES.values(), "application/xml")}


@router.post("/survey", status_code=202, openapi_extra=described(forms.SurveyForm))
def survey(sent: Sent, host: Host) -> Response:
    """Start a survey. The ticket's result is what `efw survey --json` prints."""
    return _accepted(start_survey(sent, host))


def start_survey(sent: Submission, host: LocalHost) -> Ticket:
    form, paths = sent.form(forms.SurveyForm), sent.require_paths()
    return _submit(
        "survey",
        sent,
        form,
        lambda workforce: run_survey([*paths], host, workforce, inside=form.inside, convert=form.convert).to_json(),
    )


@router.get("/check/capabilities")
def capabilities(request: Request) -> Response:
    """The standards, fields, operators and report formats of the checker."""
    return json_response(checker.capabilities(request.app.state.configuration.catalogues))


@router.post("/check", status_code=202, openapi_extra=described(forms.CheckForm, policy="YAML, XML or .dpf."))
def check(request: Request, sent: Sent) -> Response:
    """Start a check. The ticket's result is what `efw check --json` prints."""
    return _accepted(start_check(request, sent))


def start_check(request: Request, sent: Submission) -> Ticket:
    form, paths, policy = sent.form(forms.CheckForm), sent.require_paths(), sent.documents.get("policy")
    catalogues = request.app.state.configuration.catalogues
    if form.rule and policy:
        raise InputError("usage", "There are both rules and a policy file.", "Put the rules into the file.")
    if form.rule:
        write_file(policy := sent.held.enter_context(work_folder()) / "rules", dump_yaml({"rules": form.rule}))
        sent.places[f"{policy.parent}/"] = ""
    # A wrong name is refused now, and not when the batch has its turn.
    checker.settled(form.profile, policy, catalogues, ignore)

    def job(workforce: Workforce) -> dict[str, Any]:
        return checker.run_check(paths, form.profile, policy, catalogues, workforce, form.decode).to_json()

    return _submit("check", sent, form, job)


def _submit(command: str, sent: Submission, form: forms.BatchForm, job: Job) -> Ticket:
    sent.places = dict(zip(map(str, sent.paths), form.label, strict=False)) | sent.places

    def run(workforce: Workforce) -> Any:
        def observe(event: Event) -> None:
            workforce.observer(replace(event, message=sent.shown(event.message)))

        try:
            # No later batch has the same uploads to go on with.
            resumable = not (form.object or (sent.upload and sent.upload.paths))
            return sent.shown(job(replace(workforce, observer=observe, resumable=resumable)))
        except EfwError as error:
            raise sent.shown_error(error) from None

    return sent.state.tickets.submit(command, run, sent.held, history=form.history)


def _accepted(ticket: Ticket) -> Response:
    return json_response(ticket.to_json(), 202, {"Location": f"/api/tickets/{ticket.id}"})


@router.get("/tickets/{id}")
def ticket_status(id: str, here: Here) -> Response:
    """Its state is waiting, running, done, failed or cancelled. "done" of "total" files are finished."""
    return json_response(here.tickets.find(id).to_json())


@router.delete("/tickets/{id}")
def cancel_ticket(id: str, here: Here) -> Response:
    """Stop a batch after the files that it is working on."""
    ticket = here.tickets.find(id)
    ticket.unwanted = True
    return json_response(ticket.to_json())


@router.get("/history")
def list_runs(limit: forms.Count = 20) -> Response:
    """Past checks, surveys and fixity runs, newest first. A limit of 0 is none."""
    return json_response({"runs": [run.to_json() for run in history.list_runs(limit)]})


@router.get("/history/{run}")
def show_run(run: forms.Count) -> Response:
    """A run's whole result."""
    return json_response(history.get_run(run)[1])


@router.get("/history/{run}/changes")
def run_changes(run: forms.Count, since: forms.Count | None = None) -> Response:
    """What differs from an earlier run: by default, the last one over the same sources."""
    return json_response(changes(run, since, reports_of))


@router.get("/history/{run}/report.{format}", response_class=Response, responses={200: {"content": _REPORTS}})
def run_report(run: forms.Count, format: str, mode: forms.Mode = "expert") -> Response:
    """A run as a file: html or csv, and for a check also pdf, xml or junit."""
    found, result = history.get_run(run)
    report = reports_of(found.command).render(result, format, mode)
    name = f"{found.command}-{run}.{'junit.xml' if format == 'junit' else format}"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(report, 200, headers, _MEDIA_TYPES.get(format, "application/xml"))
