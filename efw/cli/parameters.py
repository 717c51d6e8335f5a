"""How a command declares its parameters, and the reading of an ordinary command line without Typer.

Typer gives the help, the completion and every message about usage, and reads each line that `plain_call` leaves to it.
It is spared the others because it takes a sixth of a plan's time to start, and from version 0.29 more than half.
"""

import inspect
import os
from collections.abc import Callable, Sequence
from enum import StrEnum
from pathlib import Path
from types import UnionType
from typing import Annotated, Any, get_args, get_origin

_UNDERSTOOD = {
    "help",
    "metavar",
    "rich_help_panel",
    "show_default",
    "autocompletion",
    "parser",
    "readable",
    "min",
    "max",
}


class _Declared:
    """It takes what Typer's function of the same name takes."""

    def __init__(self, *flags: str, **settings: Any) -> None:
        self.flags, self.settings = flags, settings


class Option(_Declared):
    pass


class Argument(_Declared):
    pass


def hand_to_typer(function: Callable[..., Any]) -> None:
    """Adds Typer's own declarations to these."""
    import typer

    for name, annotation in function.__annotations__.items():
        if (declared := _declaration(annotation)) and len(get_args(annotation)) == 2:
            make = typer.Option if isinstance(declared, Option) else typer.Argument
            kind = get_args(annotation)[0]
            function.__annotations__[name] = Annotated[kind, make(*declared.flags, **declared.settings), declared]


def plain_call(function: Callable[..., Any], words: Sequence[str]) -> dict[str, Any] | None:
    """The arguments for `function`, as Typer would give them. None where it has to judge."""
    try:
        return _arguments(function, words)
    except Exception:  # Typer meets the same fault, and words it.
        return None


def _declaration(annotation: Any) -> _Declared | None:
    last = get_args(annotation)[-1] if get_origin(annotation) is Annotated else None
    return last if isinstance(last, _Declared) else None


class _Parameter:
    def __init__(self, parameter: inspect.Parameter) -> None:
        declared = _declaration(parameter.annotation)
        if not declared or declared.settings.keys() - _UNDERSTOOD or "/" in "".join(declared.flags):
            raise NotImplementedError(parameter.name)
        self.name, self.default, self.settings = parameter.name, parameter.default, declared.settings
        usual = declared.flags or (f"--{self.name.replace('_', '-')}",)
        self.flags = usual if isinstance(declared, Option) else ()
        kind = get_args(parameter.annotation)[0]
        kind = get_args(kind)[0] if isinstance(kind, UnionType) else kind
        self.is_list = get_origin(kind) is list
        self.kind = get_args(kind)[0] if self.is_list else kind
        self.words: list[str] = []

    @property
    def value(self) -> Any:
        if not self.words:
            if self.default is inspect.Parameter.empty:
                raise LookupError(self.name)
            return self.default
        return [*map(self._converted, self.words)] if self.is_list else self._converted(self.words[-1])

    def _converted(self, word: str) -> Any:
        if parser := self.settings.get("parser"):
            return parser(word)
        if self.kind is bool:
            return True
        if self.kind in (int, float) and word.isascii() and word.replace(".", "", 1).isdigit():
            number = self.kind(word)
            if self.settings.get("min", number) <= number <= self.settings.get("max", number):
                return number
        elif self.kind is str or issubclass(self.kind, StrEnum):
            return self.kind(word)
        elif self.kind is Path and word and (os.access(word, os.R_OK) or not os.path.exists(word)):
            return Path(word)
        raise ValueError(word)


def _arguments(function: Callable[..., Any], words: Sequence[str]) -> dict[str, Any]:
    parameters = [*map(_Parameter, inspect.signature(function).parameters.values())]
    options = {flag: each for each in parameters for flag in each.flags}
    places = [each for each in parameters if not each.flags]
    if any(each.is_list for each in places[:-1]):
        raise NotImplementedError(function)
    rest = iter(words)
    for word in rest:
        if not word.startswith("-"):
            (places[0] if places[0].is_list else places.pop(0)).words.append(word)
        elif word in options:
            options[word].words.append("" if options[word].kind is bool else next(rest))
        else:
            flag, value = word.split("=", 1)
            if options[flag].kind is bool or not (value and flag.startswith("--")):
                raise ValueError(word)
            options[flag].words.append(value)
    return {each.name: each.value for each in parameters}
