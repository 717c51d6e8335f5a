"""Tool records as services."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import PurePosixPath
from typing import Any, cast

from efw.catalogue.records import Format, Tool
from efw.emulation.local_host import LocalHost
from efw.errors import EfwError, InputError
from efw.host.files import checksum
from efw.host.versions import installed_version
from efw.objects.lookup import format_lookup
from efw.services import results as r
from efw.services.commands import Run, no_output, require_output, run_tool
from efw.services.interfaces import Service
from efw.services.objects import Content, DigitalObject, PreservationEvent
from efw.services.results import SUCCESS, Parameters, ServiceReport


class _Wrapped:
    def __init__(self, tool: Tool, host: LocalHost) -> None:
        self.tool = tool
        self.formats = host.catalogue.formats
        self.host = host

    def describe(self) -> r.ServiceDescription:
        tool = self.tool
        parameters = tuple(
            r.Parameter(name, p.default, p.description, p.pattern) for name, p in tool.parameters.items()
        )
        return r.ServiceDescription(
            *(
                tool.id,
                cast("r.Kind", tool.service),
                tool.name,
                tool.description or "",
                tool.inputs,
                tool.outputs,
                parameters,
            ),
            properties=tuple(tool.read.properties),
            needs=self.host.tool(tool).needs,
        )

    @contextmanager
    def _run(
        self, digital_object: DigitalObject, source: str | None, values: Parameters, target: Format | None = None
    ) -> Iterator[Run]:
        if source and self.tool.inputs and source not in self.tool.inputs:
            message = f"{self.tool.name} does not take {source}."
            raise InputError("unsupported-format", message, f"See: efw show tool {self.tool.id}")
        with run_tool(self.tool, digital_object, self.formats.get(source or ""), target, values) as run:
            yield run

    def _made(self, original: DigitalObject, source: str, target: str, parameters: Parameters | None) -> r.ObjectResult:
        values, format = self.describe().settled(parameters), self.formats.require(target)
        try:
            with self._run(original, source, values, format) as run:
                content = Content.taken_from(require_output(self.tool, run))
        except EfwError as error:
            return r.ObjectResult(ServiceReport.of(error))
        name = PurePosixPath(original.title).name
        title = name if source == target else PurePosixPath(name).stem + run.output.suffix
        made = DigitalObject(title, content, target, original.metadata)
        event = PreservationEvent(
            type="modification" if source == target else "migration",
            time=datetime.now(UTC).isoformat(timespec="seconds"),
            agent=self.tool.name,
            agent_version=installed_version(self.tool.version_argv) if self.tool.version_argv else None,
            detail=" ".join(run.argv),
            source=object_facts(original, source),
            outcome=object_facts(made, target),
        )
        said = "\n".join(run.lines(self.tool.read.warnings))
        return r.ObjectResult(replace(SUCCESS, message=said), replace(made, events=(*original.events, event)))


def object_facts(digital_object: DigitalObject, format: str) -> dict[str, str]:
    with digital_object.as_member() as member:
        return {"name": member.base_name, "format": format, "size": str(member.size), "sha256": checksum(member.path)}


class _Identifier(_Wrapped):
    def identify(self, digital_object: DigitalObject, parameters: Parameters | None = None) -> r.IdentifyResult:
        values = self.describe().settled(parameters)
        try:
            with self._run(digital_object, None, values) as run:
                if not run.finished.output.strip():
                    raise no_output(self.tool, run)
        except EfwError as error:
            return r.IdentifyResult(ServiceReport.of(error))
        by_puid = self.host.catalogue.derived(format_lookup).by_puid
        names = [name for found in run.lines(self.tool.read.format) for name in by_puid.get(found, [found])]
        return r.IdentifyResult(SUCCESS, tuple(names), self.tool.read.method)


class _Characteriser(_Wrapped):
    def characterise(self, digital_object: DigitalObject, parameters: Parameters | None = None) -> r.CharacteriseResult:
        values, read = self.describe().settled(parameters), self.tool.read
        try:
            with self._run(digital_object, digital_object.format, values) as run:
                if not (given := _keys_and_values(run.finished.output)):
                    raise no_output(self.tool, run)
        except EfwError as error:
            return r.CharacteriseResult(ServiceReport.of(error))
        named = {name: given[key] for name, keys in read.properties.items() for key in reversed(keys) if key in given}
        rest = {f"{self.tool.id}.{k}": v for k, v in given.items() if not (read.ignored and re.search(read.ignored, k))}
        return r.CharacteriseResult(SUCCESS, named | rest, digital_object.format)


def _keys_and_values(text: str) -> dict[str, Any]:
    try:
        data = json.loads(text, parse_constant=str)
    except (ValueError, RecursionError):
        pairs = re.findall(r"^([^:\n]+?)[ \t]*:[ \t]+(.*\S)", text, re.MULTILINE)
        return {key: json.loads(v) if re.fullmatch(r"-?(0|[1-9]\d{0,17})(\.\d+)?", v) else v for key, v in pairs}
    data = data[0] if isinstance(data, list) and data else data
    return data if isinstance(data, dict) else {}


class _Validator(_Wrapped):
    def validate(
        self, digital_object: DigitalObject, format: str, parameters: Parameters | None = None
    ) -> r.ValidateResult:
        values, read = self.describe().settled(parameters), self.tool.read
        try:
            with self._run(digital_object, format, values) as run:
                status, errors = run.finished.status, run.lines(read.errors)
        except EfwError as error:
            return r.ValidateResult(ServiceReport.of(error), format)
        valid = status in read.success and not errors
        errors = errors or (() if valid else (run.finished.last_words,))
        return r.ValidateResult(SUCCESS, format, status not in read.malformed, valid, errors, run.lines(read.warnings))


class _Migrator(_Wrapped):
    def migrate(
        self, digital_object: DigitalObject, input_format: str, output_format: str, parameters: Parameters | None = None
    ) -> r.ObjectResult:
        if output_format not in self.tool.outputs:
            remedy = f"It writes {', '.join(self.tool.outputs)}."
            error = InputError("unsupported-format", f"{self.tool.name} does not write {output_format}.", remedy)
            return r.ObjectResult(ServiceReport.of(error))
        return self._made(digital_object, input_format, output_format, parameters)


class _Modifier(_Wrapped):
    def modify(
        self, digital_object: DigitalObject, input_format: str, parameters: Parameters | None = None
    ) -> r.ObjectResult:
        return self._made(digital_object, input_format, input_format, parameters)


def wrap(tool: Tool, host: LocalHost) -> Service:
    kinds = {"identify": _Identifier, "characterise": _Characteriser, "validate": _Validator, "migrate": _Migrator}
    return kinds.get(tool.service, _Modifier)(tool, host)
