"""Hashes of what records say, equal on every computer, so that a result can be tied to the records behind it."""

import hashlib
import json
import os
from collections.abc import Sequence
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any

from efw.catalogue.records import Emulator, Image, Record

# Words about a record, which cannot change what a run does.
_COMMENTARY = {"file", "description", "reference", "sources", "labelled_by", "max_users", "container", "file_systems"}
_COMMENTARY |= {"megabytes", "minutes", "earlier_builds", "tried", "stand_in", "new_disk"}
_COMMENTARY |= {"clues", "released_source", "imported", "based_on", "version_arguments"}


def fingerprint(*values: object) -> str:
    return hashlib.sha256(json.dumps(_plain(values), sort_keys=True).encode()).hexdigest()[:32]


def recipe_key(image: Image) -> str:
    return fingerprint(image.recipe, files_of(image))


def install_key(image: Image, below: Sequence[Path]) -> str:
    """Of what an image's keys and media make of these layers."""
    return fingerprint(image.id, image.provenance, [layer.name for layer in below])


def files_of(record: Record) -> dict[str, str]:
    """The checksums of the templates, or the recipe's overlay, that belong to a record."""
    paths: dict[str, str | Path] = {}
    if isinstance(record, Emulator):
        names = [record.template, *([record.config.template] if record.config else [])]
        names += [record.printer.driver] if record.printer and record.printer.driver else []
        paths = {name: record.beside(name) for name in names}
    elif isinstance(record, Image) and record.recipe:
        for prefix, name in (("base/", record.recipe.base), ("", record.recipe.overlay)):
            if name:
                top = os.path.join(record.beside(name), "")
                below = (os.path.join(folder, file) for folder, _, files in os.walk(top) for file in files)
                paths |= {prefix + path[len(top) :].replace(os.sep, "/"): path for path in below}
    return {name: _checksum(path) for name, path in paths.items() if os.path.isfile(path)}


def _checksum(path: str | Path) -> str:
    with open(path, "rb", buffering=0) as stream:
        return hashlib.sha256(stream.read().replace(b"\r\n", b"\n")).hexdigest()


@cache
def _defaults(model: Any) -> dict[str, Any]:
    telling = (each for each in fields(model) if each.name not in _COMMENTARY)
    return {each.name: each.default if each.default_factory is MISSING else each.default_factory() for each in telling}


def _plain(value: Any) -> Any:
    """Keys at their default are left out, so that a release which adds a key changes no hash."""
    if isinstance(value, str):
        return value
    if is_dataclass(value):
        stated = ((key, getattr(value, key), default) for key, default in _defaults(value.__class__).items())
        return {key: _plain(item) for key, item, default in stated if item != default}
    if isinstance(value, dict):
        return [[key, _plain(item)] for key, item in sorted(value.items())]
    return [_plain(item) for item in value] if isinstance(value, list | tuple) else value
