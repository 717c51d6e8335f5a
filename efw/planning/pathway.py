"""A pathway, and what planning needs to know of the host."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, Protocol

from efw.catalogue.records import (
    Application,
    Emulator,
    Format,
    Image,
    Named,
    Pinned,
    Platform,
    Record,
    System,
    Tool,
)
from efw.host.settings import Settings
from efw.parsing.keyed import frozen

Status = Literal["ready", "obtainable", "missing"]
NO_ORIGINAL = "software that the catalogue lacks"
# The id of a program that an object names, and that has no record.
UNCATALOGUED = "uncatalogued"
Confidence = Literal["certain", "likely", "guess"]
CONFIDENCES: tuple[Confidence, ...] = ("certain", "likely", "guess")
STATUSES: tuple[Status, ...] = ("ready", "obtainable", "missing")


class Availability(NamedTuple):
    status: Status = "ready"
    needs: tuple[str, ...] = ()
    """Commands that get what is lacking; words where no command can."""

    def __and__(self, other: "Availability") -> "Availability":
        if other is READY or self is READY:
            return self if other is READY else other
        worse = self.status if self.status == "missing" or other.status == "ready" else other.status
        return Availability(worse, tuple(dict.fromkeys(self.needs + other.needs)))


READY = Availability()


class Step(NamedTuple):
    """A tool, and the format that it writes."""

    tool: Tool
    format: Format


class Attribution(NamedTuple):
    """How far the evidence supports "this was made for that", and why."""

    confidence: Confidence = "guess"
    basis: str = "the evidence points elsewhere"
    alike: tuple[Named, ...] = ()
    """The software that it supports alike, oldest first."""


@frozen
class Pathway:
    format: Format
    application: Application | None
    system: System | None
    platform: Platform | None
    emulator: Emulator | None = None
    image: Image | None = None
    firmware: Image | None = None
    status: Status = "missing"
    needs: tuple[str, ...] = ()
    native: bool = True
    """False when the system only runs it through compatibility with another."""
    pinned: Pinned | None = None
    score: float = 0
    reasons: tuple[str, ...] = ()
    proven: bool = False
    conversion: tuple[Step, ...] = ()
    """What must be done to the object first. `format` is then the format that it is given."""
    attribution: Attribution = Attribution()

    @property
    def id(self) -> str:
        route = "/".join([part.id for part in (self.application, self.system, self.platform) if part])
        return f"{self.conversion[-1].format.id}+{route}" if self.conversion else route

    def but(self, **changes: Any) -> "Pathway":
        """As `replace` does, but quickly: a plan has some hundred pathways."""
        changed = object.__new__(Pathway)
        vars(changed).update(vars(self), **changes)
        return changed

    @property
    def title(self) -> str:
        """Such as "Microsoft Word 97 on Windows 95"."""
        title = " on ".join([part.title for part in (self.application, self.system, self.platform) if part][:2])
        return f"{title}, as {self.format.name}" if self.conversion else title

    @property
    def stand_in(self) -> int:
        return self.application.stand_in if self.application else 0

    @property
    def made_for(self) -> str:
        """What to say of an object whose first pathway this is."""
        if self.stand_in and not self.pinned:
            return NO_ORIGINAL
        return either(self.attribution.alike) if self.attribution.alike[1:] else self.title

    @property
    def confidence(self) -> Confidence:
        return self.attribution.confidence

    @property
    def software(self) -> Named:
        """The application, or for want of one the system or platform."""
        return self.application or self.system or self.platform or self.format

    @property
    def records(self) -> list[Record]:
        parts = (self.format, self.application, self.system, self.platform, self.emulator, self.image, self.firmware)
        return [part for part in parts if part]

    def to_json(self) -> dict[str, Any]:
        title, attribution = self.title, self.attribution
        return {
            "id": self.id,
            "title": title,
            "score": self.score,
            "confidence": attribution.confidence,
            "confidence_basis": attribution.basis,
            "alternatives": [_brief(each) for each in attribution.alike if each.id != self.software.id],
            "status": self.status,
            "reasons": list(self.reasons),
            "needs": list(self.needs),
            "format": _brief(self.format),
            "application": _brief(self.application),
            "system": _brief(self.system),
            "platform": _brief(self.platform),
            "emulator": _brief(self.emulator),
            "image": _brief(self.image),
            "firmware": _brief(self.firmware),
            "pinned": self.pinned is not None,
            "proven": self.proven,
            "stand_in": bool(self.stand_in),
            "made_for": self.made_for if self.stand_in or attribution.alike else title,
            "conversion": [{"tool": _brief(tool), "format": _brief(format)} for tool, format in self.conversion]
            or None,
        }


def either(software: Sequence[Named]) -> str:
    """Such as "Microsoft Word 97 or 2000"."""
    names = [
        each.version if each.version and before and before.name == each.name else each.title
        for before, each in zip((None, *software), software, strict=False)
    ]
    return f"{', '.join(names[:-1])} or {names[-1]}"


def _brief(record: Named | Image | None) -> dict[str, Any] | None:
    if record is None:
        return None
    if isinstance(record, Image):
        return {"id": record.id, "name": record.title, "version": None}
    return {"id": None if record.id == UNCATALOGUED else record.id, "name": record.name, "version": record.version}


class Host(Protocol):
    """The computer on which a pathway would run."""

    @property
    def system(self) -> str: ...

    @property
    def architecture(self) -> str: ...

    @property
    def settings(self) -> Settings: ...

    def is_outdated(self, image: Image) -> bool: ...

    def emulator(self, emulator: Emulator) -> Availability: ...

    def image(self, image: Image) -> Availability: ...

    def tool(self, tool: Tool) -> Availability: ...

    def plugin_tools(self) -> Sequence[Tool]: ...

    def is_proven(self, pathway: Pathway) -> bool: ...


class AnyHost:
    """A host that has everything, so that the answers depend on the records alone."""

    system = "linux"
    architecture = "amd64"
    settings = Settings()

    def is_outdated(self, image: Image) -> bool:
        return False

    def emulator(self, emulator: Emulator) -> Availability:
        return READY

    def image(self, image: Image) -> Availability:
        return READY

    def tool(self, tool: Tool) -> Availability:
        return READY

    def plugin_tools(self) -> Sequence[Tool]:
        return ()

    def is_proven(self, pathway: Pathway) -> bool:
        return False
