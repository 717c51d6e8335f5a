"""The front door for Python programs, on which the others build. It hands each subject what lies above it."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from efw.catalogue.index import Catalogue
from efw.catalogue.records import Format
from efw.emulation.local_host import LocalHost, local_host
from efw.emulation.plan import Choices, Plan, Planned, StrPath, full_plan, plan_for
from efw.errors import InputError
from efw.events import Observer, ignore
from efw.host.files import require_new_folder
from efw.host.programs import find_program
from efw.objects.examine import examine
from efw.objects.lookup import format_lookup
from efw.parsing.inputs import named_path

if TYPE_CHECKING:
    from efw.emulation.opening import Launch
    from efw.services.registry import Registry


def plan(*paths: StrPath, **choices: Unpack[Choices]) -> Plan:
    """The ranked pathways of the object that `paths` make together, the chosen one, and its invocation."""
    with planned(paths, choices) as found:
        return full_plan(found)


def compile_launch(*paths: StrPath, out: StrPath, clock: str | None = None, **choices: Unpack[Choices]) -> "Launch":
    """Make `out` a folder that runs the object without efw. The emulator need not be installed yet."""
    from efw.emulation.opening import compile_planned

    require_new_folder(folder := Path(os.path.abspath(out)))
    with prepared(paths, choices, emulated=True) as found:
        return compile_planned(found, folder, clock)


def open_object(
    *paths: StrPath,
    screenshot: StrPath | None = None,
    wait: float | None = None,
    keep: StrPath | None = None,
    clock: str | None = None,
    observer: Observer = ignore,
    **choices: Unpack[Choices],
) -> "Launch":
    """Run the object until its user closes the emulator or `wait` is over. With `screenshot`, no display is needed.

    It is a HostError with the code "not-shown" if every pathway that is tried is seen to fail.
    """
    from efw.emulation.attempts import open_planned

    picture, kept = (Path(os.path.abspath(path)) if path else None for path in (screenshot, keep))
    if kept:
        require_new_folder(kept)
    if not (clock or picture or find_program("Xephyr")):
        # A native run can have no window. If no machine is ready either, the advice is the plan's own.
        with prepared(paths, choices, observer=observer, emulated=True) as found:
            if found.plan.chosen and found.plan.chosen.status == "ready":
                return open_planned(found, picture, wait, kept, clock, observer)
    with prepared(paths, choices, observer=observer, emulated=bool(clock)) as found:
        return open_planned(found, picture, wait, kept, clock, observer)


def find_services(catalogues: Iterable[StrPath] = ()) -> "Registry":
    """`.descriptions()` lists them, and `.get(id)` gives one."""
    return services_of(local_host(catalogues))


def services_of(host: LocalHost) -> "Registry":
    from efw.conformance.services import registry_of
    from efw.services.views import Views

    return registry_of(host, Views(host, prepared))


@contextmanager
def planned(
    paths: Sequence[StrPath], choices: Choices, host: LocalHost | None = None, *, emulated: bool = False
) -> Iterator[Planned]:
    if unknown := choices.keys() - Choices.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    if not paths:
        raise InputError("usage", "No object is named.", "Name a file, several files, a folder or an archive.")
    catalogues, files, main = choices.get("catalogues", ()), [*map(named_path, paths)], choices.get("main")
    host = host or local_host([catalogues] if isinstance(catalogues, str | os.PathLike) else catalogues)
    if emulator := choices.get("emulator"):
        host.catalogue.emulators.require(emulator)
    given = _format_called(name, host.catalogue) if (name := choices.get("as_format")) else None
    if given or not any(registry.enabled for registry in host.settings.registries):
        with examine(files, host.catalogue, main, given) as found:
            yield plan_for(found, choices, host, emulated=emulated)
        return
    from efw.exchange.registries import examine_with_registries

    with examine_with_registries(files, host, main) as (wider, found):
        yield plan_for(found, choices, wider, emulated=emulated or host.serves_others)


def _format_called(name: str, catalogue: Catalogue) -> Format:
    """By its id or a PUID."""
    by_puid = catalogue.derived(format_lookup).by_puid.get(name.lower(), [name])
    return catalogue.formats.require(by_puid[0])


@contextmanager
def prepared(
    paths: Sequence[StrPath],
    choices: Choices,
    host: LocalHost | None = None,
    observer: Observer = ignore,
    *,
    emulated: bool = False,
) -> Iterator[Planned]:
    """As `planned`, but all members are at hand. Where a conversion is chosen, the plan's object is its result."""
    with planned(paths, choices, host, emulated=emulated) as found:
        found = found.completed() if found.plan.chosen else found
        if not ((chosen := found.plan.chosen) and chosen.conversion and chosen.status == "ready"):
            yield found
            return
        from efw.services.tool_chains import converted

        with converted(found, observer) as result:
            yield result
