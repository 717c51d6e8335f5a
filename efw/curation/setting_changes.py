"""Changing the settings."""

import os
import re
import stat
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, Literal

from efw.catalogue.index import catalogue_roots, read_catalogue
from efw.catalogue.scan import scan
from efw.catalogue.values import parse_language
from efw.errors import InputError, did_you_mean
from efw.host.locks import turn
from efw.host.settings import Registry, Settings, load_settings, registry_address, registry_seconds, save_settings
from efw.parsing.fields import FieldError
from efw.parsing.inputs import readable

LISTS = ("catalogues", "whitelist", "languages", "registries")
SWITCHES = ("kvm", "native_for_others", "require_sandbox")
Action = Literal["set", "add", "remove", "unset"]


@turn("settings")
def change_setting(action: Action, key: str, values: Sequence[str] = (), catalogues: Sequence[Path] = ()) -> Settings:
    """`key` is one of LISTS or SWITCHES, or executables.ID. An unset whitelist or list of languages allows all."""
    settings = load_settings()
    group, _, emulator = key.partition(".")
    new: Any

    def emulators() -> Any:
        return read_catalogue(catalogue_roots(catalogues, settings))[0].emulators

    if group == "executables" and emulator:
        new = {name: path for name, path in settings.executables.items() if name != emulator}
        if action in ("set", "add"):
            if len(values) != 1:
                raise InputError("usage", f"{key} is one path.", "Name the emulator's program.")
            new[emulators().require(emulator).id] = _program(values[0])
    elif key not in (known := LISTS + SWITCHES):
        remedy = did_you_mean(key, known) or f"The settings are {', '.join(known)} and executables.ID."
        raise InputError("unknown-setting", f'There is no setting "{key}".', remedy)
    elif action == "unset":
        new = getattr(Settings(), key)
    elif key in SWITCHES:
        if action != "set" or [*map(str.lower, values)] not in (["true"], ["false"]):
            raise InputError("bad-value", f"{key} is true or false.", f"Write: efw settings set {key} true")
        new = values[0].lower() == "true"
    elif key == "registries":
        return set_registries(_changed_registries(action, settings.registries, values))
    elif action == "remove":
        present = getattr(settings, key)
        present = tuple(emulators()) if present is None and key == "whitelist" else present or ()
        gone = [os.path.abspath(value) if key == "catalogues" and value not in present else value for value in values]
        for value in set(gone) - set(present):
            raise InputError("unknown-value", f'{key} does not hold "{value}".', "See: efw settings")
        new = tuple(value for value in present if value not in gone)
    else:
        checks = {
            "catalogues": _folder,
            "languages": _language,
            "whitelist": lambda name: emulators().require(name).id,
        }
        kept = getattr(settings, key) or () if action == "add" else ()
        new = tuple(dict.fromkeys([*kept, *map(checks[key], values)]))
    settings = replace(settings, **{group: new})
    save_settings(settings)
    return settings


@turn("settings")
def set_registries(registries: Iterable[Registry]) -> Settings:
    """Replace them all. None is contacted: a registry may be down today and up tomorrow."""
    numbered = with_numbers(registries)
    if len({registry.id for registry in numbered}) < len(numbered):
        raise InputError("duplicate-id", "Two registries have the same id.", "Give each its own, or none.")
    for registry in numbered:
        try:
            registry_address(registry.url)
            registry_seconds(registry.timeout)
        except FieldError as error:
            message = f"Registry {registry.id}: {error.cause}."
            raise InputError(error.code, message, f"{error.remedy.capitalize()}.") from None
    settings = replace(load_settings(), registries=numbered)
    save_settings(settings)
    return settings


def with_numbers(registries: Iterable[Registry]) -> tuple[Registry, ...]:
    """Those that have no id get the next free ones."""
    registries = list(registries)
    free = count(max([0, *(each.id or 0 for each in registries)]) + 1)
    return tuple(replace(each, id=next(free)) if each.id is None else each for each in registries)


def _changed_registries(action: Action, present: Sequence[Registry], values: Sequence[str]) -> list[Registry]:
    """Each value is an address or a folder, with NAME= before it if it is to have a name."""
    kept = [] if action == "set" else list(present)
    for value in values:
        if action == "remove":
            others = [each for each in kept if each.name != value and each.url not in (value, os.path.abspath(value))]
            if others == kept:
                raise InputError("unknown-value", f'registries does not hold "{value}".', "See: efw settings")
            kept = others
            continue
        named = re.fullmatch(r"(\w[\w.-]*)=(.+)", value)
        name, place = named.groups() if named else (None, value)
        new = Registry(name=name, url=place if "://" in place else _folder(place))
        kept = [*(each for each in kept if each.url != new.url and each.title != new.title), new]
    return kept


def _folder(path: str) -> str:
    scan(Path(path))
    return os.path.abspath(path)


def _program(path: str) -> str:
    if stat.S_ISDIR(readable(Path(path)).st_mode):
        raise InputError("not-a-file", f"{path} is a folder.", "Name the emulator's program inside it.")
    return os.path.abspath(path)


def _language(code: str) -> str:
    try:
        return parse_language(code)
    except FieldError as error:
        raise InputError(error.code, f"{error.cause}.", f"{error.remedy.capitalize()}.") from None
