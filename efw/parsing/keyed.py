"""Dataclasses that are quick to define.

`dataclass` writes and compiles six methods for each class, which would be a quarter of a plan's time. The classes that
a command meets as it starts are made here, with methods that need no compiling.
"""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
def keyed(cls: type[T]) -> type[T]:
    """As `dataclass(frozen=True, kw_only=True)`."""
    _equip(cls, kw_only=True)
    return cls


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """As `dataclass(frozen=True)`."""
    _equip(cls, kw_only=False)
    return cls


@dataclass_transform(field_specifiers=(field,))
def changeable(cls: type[T]) -> type[T]:
    """As `dataclass`."""
    _equip(cls, kw_only=False, is_frozen=False)
    return cls


def _equip(cls: Any, *, kw_only: bool, is_frozen: bool = True) -> None:
    # Without a docstring, one would be made of the signature.
    cls.__doc__ = cls.__doc__ or f"{cls.__name__}."
    dataclass(init=False, repr=False, eq=False, kw_only=kw_only)(cls)
    values = attrgetter("__class__", *(each.name for each in fields(cls) if each.compare))

    def equal(self: Any, other: object) -> Any:
        return self is other or (values(self) == values(other) if type(other) is type(self) else NotImplemented)

    cls.__init__, cls.__eq__, cls.__repr__, cls.__hash__ = _initialiser(cls), equal, _repr, None
    if is_frozen:
        cls.__hash__, cls.__setattr__, cls.__delattr__ = lambda self: hash(values(self)), _refuse, _refuse


def _initialiser(cls: Any) -> Callable[..., None]:
    defaults = {each.name: each.default for each in fields(cls)}
    places = [each.name for each in fields(cls) if not each.kw_only]
    factories = {each.name: each.default_factory for each in fields(cls) if each.default is MISSING}
    finish = getattr(cls, "__post_init__", None)

    def initialise(self: Any, /, *ordered: Any, **named: Any) -> None:
        count = len(ordered) + len(named)
        if ordered:
            named.update(zip(places, ordered, strict=False))
        values = self.__dict__
        values |= defaults
        values |= named
        if len(named) != count or len(values) != len(defaults):
            raise TypeError(f"{cls.__name__} takes {', '.join(defaults)}, each once")
        for name, factory in factories.items():
            if name not in named:
                if factory is MISSING:
                    raise TypeError(f"{cls.__name__} needs {name}")
                values[name] = factory()
        if finish:
            finish(self)

    return initialise


def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__name__}({', '.join(shown)})"


def _refuse(self: Any, name: str, *value: object) -> NoReturn:
    raise FrozenInstanceError(f"cannot change {name}")
