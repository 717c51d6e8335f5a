"""The fields that requests may have. Each means what the command-line option of its name does."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from efw.emulation.plan import Choices
from efw.errors import InputError
from efw.web.submissions import Submission

METADATA = "A KEEP pathway document, which overrules the ranking."

Count = Annotated[int, Field(ge=0, lt=2**63)]
# It becomes the name of a file.
ImageId = Annotated[str, Field(max_length=200)]
Mode = Literal["novice", "expert"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Named(Strict):
    path: list[str] = Field(
        [], description="In place of an upload: a collection's name and a path inside it, with # before a member."
    )
    object: list[str] = Field([], description="In place of an upload: the id that /api/objects gave.")
    member: str | None = Field(None, description="In place of the one container that is sent: this file in it.")


class Chosen(Named):
    pathway: str | None = None
    emulator: str | None = None
    main: str | None = None
    as_format: str | None = Field(None, description="As --as: the id or PUID of the format to take it for.")
    date: str | None = None
    creator: str | None = None
    convert: bool = False

    def choices(self, sent: Submission) -> Choices:
        return {
            "pathway": self.pathway,
            "emulator": self.emulator,
            "main": self.main,
            "as_format": self.as_format,
            "date": self.date,
            "creator": self.creator,
            "convert": self.convert,
            "metadata": sent.documents.get("metadata"),
        }


class PlanForm(Chosen):
    set: list[str] = Field([], description="KEY=VALUE, an option of the emulator.")
    strategy: Literal["highest", "popular", "random"] = "highest"
    seed: int = 0
    premis: bool = Field(False, description='Add "premis": the chosen environment as PREMIS 3.')

    def choices(self, sent: Submission) -> Choices:
        choices = super().choices(sent)
        choices.update({"options": pairs(self.set), "strategy": self.strategy, "seed": self.seed})
        return choices


class ViewForm(Chosen):
    clock: str | None = None


class DiskForm(Strict):
    disk: int = Field(description="Its place among the view's disks, from 1.")


class ImageForm(Named):
    id: ImageId | None = None
    application: list[str] = []
    command: str | None = None
    language: str | None = None
    set: list[str] = Field([], description="KEY=VALUE, an option of the emulator.")


class AddImageForm(ImageForm):
    system: str | None = None
    format: str | None = Field(None, description="Its file system, if efw cannot tell.")


class NewImageForm(ImageForm):
    system: str | None = None
    size: Count | None = Field(None, description="Of the disk, in megabytes.")
    blank: bool = False


class InstallForm(ImageForm):
    parent: str | None = None


class SaveImageForm(Strict):
    id: ImageId = Field(description="Of the new image.")


class ServiceForm(Named):
    format: str | None = Field(None, description="The object's format. Default: as identified.")
    to: str | None = Field(None, description="The format that a migration writes.")
    parameter: list[str] = Field([], description="NAME=VALUE.")


class BatchForm(Named):
    label: list[str] = Field([], description="What the result calls each source, in their order.")
    history: bool = Field(True, description="Keep the run in the server's history.")


class SurveyForm(BatchForm):
    inside: bool = Field(False, description="Count the files in containers too.")
    convert: bool = Field(False, description="Where nothing runs a file itself, count a conversion.")


class CheckForm(BatchForm):
    profile: list[str] = Field([], description="The id of a standard.")
    rule: list[str] = Field([], description="In place of a policy file: a condition, such as ImageWidth >= 2000.")
    decode: bool = Field(False, description="Decode each TIFF's image data, to find damage.")


def pairs(texts: list[str]) -> dict[str, str]:
    if lone := next((text for text in texts if "=" not in text), None):
        raise InputError("usage", f'"{lone}" has no value.', "Write NAME=VALUE.")
    return dict(text.split("=", 1) for text in texts)
