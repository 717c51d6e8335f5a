"""The record that holds a standard's rules, and the tags and fields that rules speak of."""

from dataclasses import field
from typing import Annotated, Literal

from efw.catalogue import values as v
from efw.catalogue.folders import FOLDERS
from efw.catalogue.identity import Named, ids_of
from efw.parsing.fields import FieldError, OneOrMore, Strict
from efw.parsing.keyed import keyed

Level = Literal["critical", "warning", "notice", "info"]
DirectoryKind = Literal["image", "exif", "gps", "interoperability", "other"]
TypeName = Literal[
    "BYTE", "ASCII", "SHORT", "LONG", "RATIONAL", "SBYTE", "UNDEFINED", "SSHORT", "SLONG", "SRATIONAL", "FLOAT",
    "DOUBLE", "IFD", "LONG8", "SLONG8", "IFD8",
]  # fmt: skip


@keyed
class Tag(Strict):
    """A TIFF tag."""

    number: v.Count
    types: Annotated[tuple[TypeName, ...], OneOrMore()]
    """A value that efw writes takes the first that can hold it."""
    count: v.Text | None = None
    """How many values it has, as an expression."""
    default: v.Texts = ()
    directory: DirectoryKind = "image"
    aliases: v.Words = ()
    values: dict[str, v.Texts] = field(default_factory=dict)
    """Names for its values."""
    points_to: DirectoryKind | None = None
    """Its values are the offsets of such directories."""
    lengths: v.Word | None = None
    """Its values are the offsets of image data, and this tag has their lengths."""
    envelope: bool = False
    """That data may enclose other data, and may be given no length."""
    holds: Literal["date", "xmp", "iptc", "icc", "photoshop"] | None = None
    fixed: bool = False
    """The image data cannot be read without it, so `efw fix` leaves it alone."""
    private: bool = False
    """`efw fix --strip-private` removes it."""
    xmp: v.Texts = ()
    """Patterns of the XMP properties that copy it, besides those of its own name."""
    iptc: v.Texts = ()
    """The IPTC datasets that copy it, such as 2:80."""

    def __post_init__(self) -> None:
        if self.number > 0xFFFF or not self.types:
            raise FieldError("bad-value", "a tag needs a type, and a number up to 65535", "mend it")


@keyed
class Field(Strict):
    """A value that is worked out from others."""

    value: v.Text
    """An expression."""
    type: Literal["number", "text", "boolean"] = "number"
    description: v.Text = ""
    values: dict[str, v.Texts] = field(default_factory=dict)
    """Names for its values."""
    property: bool = False
    """Characterisation reports it."""


@keyed
class Rule(Strict):
    """One thing that a standard asks for."""

    id: v.Word
    level: Level = "critical"
    """Only a critical finding fails a file."""
    fault: v.Word | None = None
    """It is broken wherever the reader meets this fault."""
    when: v.Text | None = None
    """An expression: where it applies."""
    require: v.Text | None = None
    """An expression that must hold for every image."""
    needs: v.Words = ()
    """Tags that every image's own directory must have."""
    forbids: v.Words = ()
    """Tags that it must not have."""
    message: v.Text = ""
    """An expression in {braces} is replaced by its value, and {found} by the fault, or the tags at fault."""
    clause: v.Text | None = None

    def __post_init__(self) -> None:
        if sum(map(bool, (self.require, self.needs, self.forbids, self.fault))) != 1:
            cause = f"the rule {self.id} needs one of require, needs, forbids and fault"
            raise FieldError("bad-value", cause, "give exactly one")


@keyed
class Profile(Named):
    """A standard to which files can conform."""

    kind = "profile"
    folder = FOLDERS[kind]

    formats: v.Texts = ids_of("format")
    """Absent: those of the profiles that it extends."""
    extends: v.Texts = ids_of("profile")
    default: bool = False
    """It is used when none is named, in place of any default that it extends."""
    disable: v.Words = ()
    """Inherited rules that are switched off."""
    levels: dict[v.Word, Level] = field(default_factory=dict)
    """Other levels for inherited rules."""
    classes: dict[str, v.Text] = field(default_factory=dict)
    """Kinds of image, each with the expression that tells it. The first that holds is taken."""
    rules: tuple[Rule, ...] = ()
    """One with the id of an inherited rule replaces it."""
    tags: dict[v.Word, Tag] = field(default_factory=dict)
    """Every profile and policy may use them."""
    fields: dict[v.Word, Field] = field(default_factory=dict)
    counterparts: dict[v.Word, dict[v.Word, dict[v.Word, v.Text]]] = field(default_factory=dict)
    """By profile and rule: the ids of DPF Manager's rules that it stands for, each with an expression that holds where
    that one is broken too."""
    namespaces: dict[v.Word, v.Text] = field(default_factory=dict)
    """The XMP namespaces, by the prefixes that tags use for them."""
