"""Commands to be run at set times, kept in schedule.yaml."""

import os
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

from cronsim import CronSim, CronSimError

from efw.catalogue import values as v
from efw.errors import InputError, did_you_mean
from efw.host import places
from efw.host.files import write_file
from efw.host.locks import turn
from efw.host.settings import FORMAT_VERSION, FormatVersion
from efw.parsing.document import Document
from efw.parsing.fields import Checked, FieldError, OneOrMore, Strict
from efw.parsing.typed import to_dataclass
from efw.parsing.yaml import dump_yaml, read_yaml

COMMANDS = ("check", "survey", "fixity")
_NICKNAMES = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@midnight": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
    "@annually": "0 0 1 1 *",
}


def parse_cron(text: str) -> str:
    """As five fields that cron, systemd and efw all take the same way."""
    fields = _NICKNAMES.get(text.strip().lower(), text).split()
    try:
        parsed = CronSim(" ".join(fields), datetime.now()) if len(fields) == 5 else None
        if parsed and all(isinstance(day, int) and day >= 0 for day in parsed.days | parsed.weekdays):
            next(parsed)
            return " ".join(fields)
        cause = "it is not five fields of numbers, names, lists, ranges and steps"
    except (CronSimError, StopIteration) as error:
        cause = str(error).lower() or "that day never comes"
    raise FieldError("bad-cron", f'"{text}" is not a time in cron notation ({cause})', 'write "30 2 * * sun" or @daily')


def _command(words: tuple[str, ...]) -> tuple[str, ...]:
    if not words or words[0] not in COMMANDS:
        raise FieldError("bad-value", "only these commands can be scheduled: " + ", ".join(COMMANDS), "start with one")
    return words


@dataclass(frozen=True, kw_only=True)
class Job(Strict):
    id: v.Word
    cron: Annotated[str, Checked(parse_cron)]
    folder: v.Line
    """Where the command starts."""
    command: Annotated[v.Lines, Checked(_command)]

    def next_time(self, after: datetime) -> datetime:
        return next(CronSim(self.cron, after))

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"next": self.next_time(datetime.now().astimezone()).isoformat()}


@dataclass(frozen=True, kw_only=True)
class Schedule(Strict):
    format_version: FormatVersion = FORMAT_VERSION
    jobs: Annotated[tuple[Job, ...], OneOrMore()] = ()


def schedule_file() -> Path:
    return places.settings_file().with_name("schedule.yaml")


def load_jobs() -> list[Job]:
    if not os.path.lexists(schedule_file()):
        return []
    document = read_yaml(schedule_file())
    schedule = to_dataclass(document, Schedule)
    document.require_sound("invalid-schedule", "a valid schedule")
    assert schedule
    return list(schedule.jobs)


def find_job(name: str) -> Job:
    jobs = {job.id: job for job in load_jobs()}
    if name not in jobs:
        raise InputError("unknown-job", f'There is no job "{name}".', did_you_mean(name, jobs) or "See: efw schedule")
    return jobs[name]


@turn("schedule")
def add_job(cron: str, command: list[str], name: str | None) -> Job:
    jobs = load_jobs()
    taken = {job.id for job in jobs}
    if name in taken:
        raise InputError("job-exists", f'There is a job "{name}" already.', "Remove it first, or give another --id.")
    name = name or next(each for n in range(1, len(jobs) + 2) if (each := f"{command[0]}-{n}") not in taken)
    document = Document("", {"command": command, "cron": cron, "id": name, "folder": os.getcwd()})
    job = to_dataclass(document, Job)
    for problem in document.problems:
        raise InputError(problem.code, f"{problem.cause}.", f"Mend that: {problem.remedy}.")
    assert job
    _save([*jobs, job])
    return job


@turn("schedule")
def remove_job(name: str) -> None:
    gone = find_job(name)
    _save([job for job in load_jobs() if job != gone])


def _save(jobs: list[Job]) -> None:
    write_file(schedule_file(), dump_yaml(asdict(Schedule(jobs=tuple(jobs)))))
