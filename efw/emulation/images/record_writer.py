"""Writing an image's record into a user's catalogue, once it is known to be sound there."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import MISSING, fields, is_dataclass
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from efw.catalogue.checks import check
from efw.catalogue.index import catalogue_roots, sound_catalogue
from efw.catalogue.placing import placing_problems
from efw.catalogue.reader import open_record
from efw.catalogue.records import KINDS, Image
from efw.catalogue.values import ID
from efw.emulation.images.option_checks import option_problems
from efw.emulation.local_host import LocalHost
from efw.errors import InputError
from efw.events import Observer, ignore
from efw.host import places
from efw.host.files import write_file
from efw.host.locks import turn
from efw.parsing.document import decode, from_windows, read_bytes
from efw.parsing.typed import to_dataclass
from efw.parsing.yaml import dump_yaml, parse_yaml


def stated(value: Any) -> Any:
    """A record or a part of one as plain data, without the keys that are at their default."""
    if is_dataclass(value):
        usual = {f.name: f.default if f.default_factory is MISSING else f.default_factory() for f in fields(value)}
        return {key: stated(item) for key, item in vars(value).items() if key in usual and item != usual[key]}
    if isinstance(value, dict):
        return {key: stated(item) for key, item in value.items()}
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return [stated(item) for item in value] if isinstance(value, tuple | list) else value


@contextmanager
def editing(host: LocalHost, observer: Observer = ignore) -> Iterator[LocalHost]:
    """Yield the host with its records as they are now. No other command changes one until the block ends."""
    with turn("catalogues", observer):
        yield LocalHost(sound_catalogue(catalogue_roots(host.catalogue.roots, host.settings)), host.settings)


class Draft:
    """A record that starts as a copy of `base`. If that is in the same catalogue it is edited, comments and all."""

    def __init__(self, catalogue: Path, name: str, host: LocalHost, base: Image | None = None) -> None:
        if not ID.fullmatch(name):
            raise InputError(
                "bad-id", f'"{name}" cannot be an id.', "Give --id with letters, digits, dots and hyphens."
            )
        if catalogue.resolve() == places.builtin_catalogue():
            raise InputError(
                "usage", "Your images do not belong in the built-in catalogue.", "Start your own: efw init"
            )
        self.id, self.host, self._root = name, host, catalogue.resolve()
        self.path = catalogue.resolve() / Image.folder / f"{name}.yaml"
        self.data: Any = {}
        if base and Path(base.file).is_relative_to(catalogue.resolve()):
            self.path = Path(base.file)
            if self.path.suffix.lower() not in (".yaml", ".yml"):
                remedy = f"Leave out --catalogue, or name a higher one after it; {name}.yaml is then written there."
                raise InputError("usage", f"efw cannot add a checksum to {self.path}.", remedy)
            self.data = YAML().load(decode(from_windows(read_bytes(self.path)), base.file))
        elif base:
            self.data = open_record("image", base.file)[0].data
            self._rebase(base)

    def _rebase(self, base: Image) -> None:
        """What the copy takes over must still mean the same from its new place."""
        self.data |= {
            key: getattr(base, key) for key in ("system", "applications", "other_systems") if key in self.data
        }
        for key in ("probes", "recipe", "path", "url", "install", "labelled_by"):
            self.data.pop(key, None)
        if base.probes:
            probes = [vars(probe) | {"object": os.path.abspath(base.beside(probe.object))} for probe in base.probes]
            self.data["probes"] = [{key: value for key, value in probe.items() if value} for probe in probes]

    def update(self, keys: Mapping[str, Any]) -> None:
        self.data.update({key: value for key, value in keys.items() if value})

    def check(self, *, may_replace: bool, remedy: str = "Use --replace, or another --id.") -> None:
        document = parse_yaml(text := dump_yaml(self.data), str(self.path))
        record = to_dataclass(document, Image, id=self.id, file=str(self.path))
        problems = document.problems
        if record and not problems:
            records = {kind: dict(self.host.catalogue.tables[kind]) for kind in KINDS}
            problems = list(check(records | {"image": records["image"] | {self.id: record}}, ()))
            problems += option_problems(record, self.host.catalogue)
        if problems:
            raise InputError(problems[0].code, f"{problems[0].cause}.", f"Mend that: {problems[0].remedy}.")
        same = self.id in self.host.catalogue.images and self.host.catalogue.images[self.id] == record
        if (self.id in self.host.catalogue.images or self.path.exists()) and not (may_replace or same):
            raise InputError("image-exists", f'There is an image "{self.id}" already.', remedy)
        for problem in placing_problems(self._root, [(Image.kind, self.path, len(text.encode()))]):
            raise InputError(problem.code, f"{problem.cause}.", f"Mend that: {problem.remedy}.")

    def write(self) -> Path:
        self.host.store.note_catalogue(self._root)
        write_file(self.path, dump_yaml(self.data))
        return self.path
