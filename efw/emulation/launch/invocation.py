"""The command that a layout comes to on this computer."""

import os
from dataclasses import replace

from efw.emulation.launch.layout import Layout
from efw.emulation.launch.templates import Invocation, render
from efw.emulation.local_host import LocalHost


def invocation_of(layout: Layout, host: LocalHost) -> Invocation:
    """A program that the user's own PATH finds goes by its name, so that the launch runs on other computers too."""
    path = host.executable(layout.emulator)
    by_name = path is None or str(path.parent) in os.environ.get("PATH", "").split(os.pathsep)
    if layout.emulator.native:
        return render(layout.emulator, layout.model)
    own = layout.emulator.id in host.settings.executables
    model = replace(layout.model, kvm=host.settings.kvm)
    return render(layout.emulator, model, None if by_name and not (own and path) else str(path))
