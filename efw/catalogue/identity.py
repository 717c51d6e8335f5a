"""What every record has: an id, a file, and where its facts come from."""

from dataclasses import MISSING, field
from pathlib import Path
from typing import Any, ClassVar

from efw.catalogue import values as v
from efw.parsing.fields import Strict
from efw.parsing.keyed import keyed


def ids_of(kind: str, default: Any = ()) -> Any:
    """A field whose values are ids of records of `kind`."""
    return field(default=default, metadata={"names": kind})


@keyed
class Record(Strict):
    kind: ClassVar[str]
    folder: ClassVar[str]

    id: str = field(default="", metadata={"given": True})
    file: str = field(default="", metadata={"given": True})
    description: v.Text | None = None
    reference: v.Text | None = None
    """Where to read more."""
    sources: v.Texts = ()
    """Where the facts in this record come from."""
    labelled_by: v.Text | None = None
    """Who compiled it. "model" marks a model-labelled record, which no person has checked."""
    imported: v.Text | None = None
    """The source that `efw harvest` wrote it from, and a checksum by which a later edit shows."""

    def __getstate__(self) -> dict[str, Any]:
        """The class has the defaults, which are two thirds of a record in the index."""
        return {key: value for key, value in vars(self).items() if getattr(type(self), key, MISSING) is not value}

    @property
    def title(self) -> str:
        return self.id

    def beside(self, path: str) -> Path:
        """A path that the record names."""
        return Path(self.file).parent / path


@keyed
class Named(Record):
    name: v.Name
    version: v.Text | None = None
    aliases: v.Texts = ()
    """Other names, by which KEEP documents may call it."""
    keep_id: v.Text | None = None
    """Its identifier in a KEEP archive."""

    @property
    def title(self) -> str:
        return f"{self.name} {self.version}" if self.version else self.name
