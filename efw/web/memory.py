"""Keeping a server small. This imports none of its libraries, and is called before they are loaded."""

import gc
import os
import platform
from collections.abc import Iterable

from efw.emulation.local_host import local_host
from efw.planning.planner import Planner

_M_ARENA_MAX = -8


def economise(catalogues: Iterable[str | os.PathLike[str]]) -> None:
    if platform.libc_ver()[0] == "glibc":
        import ctypes

        # Each thread would have a heap of its own, whose free memory is of no use to the others.
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
    # A record that was fresh when it was indexed is indexed again, and the first plan works out all routes.
    # Both take memory for a moment, which the libraries can use afterwards.
    host = local_host(catalogues)
    Planner(host.catalogue, host)
    del host
    gc.collect()
