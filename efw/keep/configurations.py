"""A launch that is prepared, its data model in KEEP's shape, and its run while the caller does other things."""

import threading
from collections.abc import Mapping, Sequence
from concurrent.futures import Future
from dataclasses import asdict, dataclass, replace
from typing import Any, Self

from efw.catalogue.datamodel import DataModel
from efw.emulation.launch.invocation import invocation_of
from efw.emulation.launch.layout import Layout
from efw.emulation.launch.models import settled
from efw.emulation.local_host import LocalHost
from efw.emulation.machine.run import Machine, running
from efw.errors import EfwError, InputError
from efw.events import Event, Observer
from efw.parsing.document import Document
from efw.parsing.typed import to_dataclass

EmuConfig = dict[str, list[dict[str, str]]]
_SINGLE = ("root", "options", "firmware")


@dataclass(frozen=True)
class Configuration:
    layout: Layout
    host: LocalHost

    def to_keep(self) -> EmuConfig:
        """Each component is a list of maps of text. The single values are the one map under "root"."""
        model = asdict(self.layout.model)
        model["commands"] = [{"line": line} for line in model["commands"]]
        groups = {key: model.pop(key) for key in list(model) if isinstance(model[key], dict | list | tuple)}
        return {
            key: [_as_text(each) for each in ([value] if isinstance(value, dict) else value)]
            for key, value in ({"root": model} | groups).items()
        }

    def changed(self, options: Mapping[str, Sequence[Mapping[str, Any]]]) -> Self:
        """A component that is left out stays as it is, and so does a key left out of root, options or firmware."""
        data: dict[str, Any] = self.to_keep()
        for key, maps in options.items():
            if not (isinstance(maps, list | tuple) and all(isinstance(each, Mapping) for each in maps)):
                raise InputError("bad-model", f"{key} is not a list of maps.", "Start from get_emu_config.")
            given = [_as_text(each) for each in maps]
            data[key] = [{k: v for each in data[key] + given for k, v in each.items()}] if key in _SINGLE else given
        root, options_given, firmware = (data.pop(key)[0] for key in _SINGLE)
        commands = [each.get("line", "") for each in data["commands"]]
        document = Document("The configuration", root | data | {"commands": commands, "firmware": firmware})
        model = to_dataclass(document, DataModel)
        document.require_sound("bad-model", "a data model")
        assert model
        layout = replace(self.layout, model=settled(self.layout.emulator, model, options_given))
        # What the templates cannot take is refused now, and not when it is run.
        invocation_of(layout, self.host)
        return replace(self, layout=layout)


def _as_text(values: Mapping[str, Any]) -> dict[str, str]:
    return {k: str(v).lower() if isinstance(v, bool) else str(v) for k, v in values.items() if v is not None}


_STEP_SECONDS = 0.2


class Run:
    """It has a thread of its own, since a sandbox dies with the thread that started it."""

    def __init__(self, configuration: Configuration, observer: Observer, *, headless: bool) -> None:
        """Returns once the emulator runs, and raises what kept it from starting."""
        self._observer = observer
        self._stopping = threading.Event()
        self._started: Future[Machine] = Future()
        # A window keeps Python alive until its user closes it. Nobody could close an emulator that has none.
        self._thread = threading.Thread(target=self._run, args=(configuration, headless), daemon=headless)
        self._thread.start()
        try:
            self.machine = self._started.result()
        except BaseException:
            self._stopping.set()
            raise

    def _run(self, configuration: Configuration, headless: bool) -> None:
        layout = configuration.layout
        try:
            with running(layout, configuration.host, headless=headless, observer=self._observer) as machine:
                self._observer(Event("emulation-started", f"{layout.emulator.title} is running."))
                self._started.set_result(machine)
                while not (self._stopping.is_set() or machine.wait(_STEP_SECONDS)):
                    pass
        except BaseException as error:
            if not self._started.done():
                self._started.set_exception(error)
                return
            if not isinstance(error, EfwError):
                raise
            self._observer(Event(error.code, error.message, "warning"))
        self._observer(Event("emulation-ended", f"{layout.emulator.title} has ended."))

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def stop(self) -> None:
        self._stopping.set()
        # An observer is called on the run's own thread, and may stop it from there.
        if threading.current_thread() is not self._thread:
            self._thread.join()
