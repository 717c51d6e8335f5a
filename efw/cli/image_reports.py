"""What the commands that make an image share: options, the report, and the offer to prove it."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Option
from efw.emulation.local_host import LocalHost, local_host
from efw.errors import HostError
from efw.parsing.text import counted

if TYPE_CHECKING:
    from efw.emulation.images.intake import Added

Applications = Annotated[
    list[str] | None,
    Option("--application", metavar="ID", help="An application on it. Repeatable.", autocompletion=ids("application")),
]
Command = Annotated[str | None, Option(help="What starts the application, with {file}.")]
Language = Annotated[str | None, Option(metavar="CODE", help="Such as en or nl.")]
Prove = Annotated[bool | None, Option("--prove/--no-prove", help="Open a small object in it at once. A terminal asks.")]


def documents(names: Sequence[str], host: LocalHost) -> list[dict[str, Any]]:
    from efw.curation.lookup import formats_opened_by, summary

    records = [host.catalogue.images[name] for name in names]
    return [summary(record, host) | formats_opened_by(record, host) for record in records]


def report_added(images: Sequence["Added"], catalogues: list[Path], as_json: bool, prove: bool | None) -> None:
    host = local_host(catalogues)
    described = documents([each.id for each in images], host)
    asks = prove is None and not as_json and sys.stdin.isatty() and sys.stderr.isatty()
    for added, each in zip(images, described, strict=True):
        if not as_json:
            _describe(added, each, host)
        if each["formats"] and (prove or asks):
            each["proof"] = _proven(added.id, host, asks=asks)
        elif each["formats"] and not as_json:
            output.say(output.as_typed(f"To prove it: efw verify {added.id}"))
    if as_json:
        output.say_json({"images": described})


def _describe(added: "Added", each: dict[str, Any], host: LocalHost) -> None:
    absent = [role for role, path in host.image_files(host.catalogue.images[added.id]).items() if not path]
    output.say(f"{added.id} still lacks: {', '.join(absent)}" if absent else f"{added.id} is ready.")
    if added.record:
        output.say(f"Its record is {added.record}")
    if formats := each["formats"]:
        output.say(*output.wrapped(f"It opens {counted(len(formats), 'format')}: {', '.join(formats)}"))
    elif not absent:
        output.say("No pathway through it is ready yet.", *(f"  needs: {need}" for need in each["needs"]))


def _proven(name: str, host: LocalHost, *, asks: bool) -> dict[str, Any] | None:
    from efw.emulation.proofs.first_proof import first_trial, prove_one

    if not (trial := first_trial(name, host)):
        output.aside(f'Nothing that it opens has a probe. To prove it, add "probes" to the record of {name}.')
        return None
    question = f"Prove it now, by opening a small file ({trial.pathway.format.title}) in {trial.pathway.title}?"
    if asks and not typer.confirm(question, default=True, err=True):
        return None
    outcome = prove_one(trial, host, output.observe)
    if outcome.cause:
        message = f"{name} is stored, but did not show the probe: {outcome.cause}"
        raise HostError("not-shown", message, f"See the screen in {outcome.screenshot}, and mend the image's record.")
    output.aside(f"Proven. The screen is in {outcome.screenshot}")
    return outcome.to_json()
