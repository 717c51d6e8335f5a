"""What a command will need, begun before its modules are imported."""

import os
from collections.abc import Callable, Sequence
from importlib import import_module

from efw.host import ahead

# A larger file may be identified without siegfried, or by a stand-in.
_MOST_BYTES = 8 * 1024**2
_PLANNING = ("plan", "open")


def begin(arguments: Sequence[str]) -> None:
    if not arguments or arguments[0] not in (*_PLANNING, "survey", "check"):
        return
    path = "".join(arguments[1:2])
    if arguments[0] in _PLANNING and os.path.isfile(path) and os.path.getsize(path) <= _MOST_BYTES:
        ahead.start({("siegfried", path.removeprefix(f".{os.sep}")): lambda: _matches(path)})
    from efw.catalogue.stamps import stamping
    from efw.host.cache import code_stamp
    from efw.host.places import builtin_catalogue

    looks: dict[object, Callable[[], object]] = {"code": code_stamp}
    if arguments[0] in _PLANNING:
        from efw.host import plugins, sandbox

        looks |= {"sandbox": sandbox.why_unconfined, "plug-ins": plugins.may_have_any}
    ahead.start(looks | stamping([builtin_catalogue()]))
    if arguments[0] == "plan":
        # Both processes need the models.
        import_module("efw.catalogue.records")
        ahead.stand_by("templates", _renderer)


def _renderer() -> Callable[..., object]:
    from efw.emulation.launch.templates import warmed_up

    return warmed_up()


def _matches(path: str) -> object:
    # Nearly all that siegfried allocates for one file is its signatures, so collecting garbage only costs time.
    os.environ.update(GOGC="off", GOMEMLIMIT="128MiB", GOMAXPROCS="1")
    from efw.objects.siegfried_library import Library

    return Library().matches([path])
