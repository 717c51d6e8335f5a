"""Which pathways `efw verify` has seen working, each tied to a hash of the records and templates that it ran."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from efw.emulation.fingerprints import files_of, fingerprint
from efw.errors import InputError
from efw.host import places
from efw.host.files import checksum, write_file
from efw.host.locks import turn
from efw.planning.pathway import Pathway

FORMAT_VERSION = 1


def own_proofs() -> Path:
    return places.data_folder() / "proofs.json"


def catalogue_proofs(root: Path) -> Path:
    return root / "pathways" / "proofs.json"


def proof_key(pathway: Pathway) -> str:
    means = (pathway.emulator, pathway.image, pathway.firmware)
    return " ".join([pathway.format.id, pathway.id, *(record.id for record in means if record)])


def proof_screenshot(pathway: Pathway) -> Path:
    """Where the screen of its last passed probe is kept."""
    return places.data_folder() / "proofs" / f"{fingerprint(proof_key(pathway))}.png"


def proof_hash(pathway: Pathway) -> str:
    probes = [record.beside(probe.object) for record in pathway.records for probe in getattr(record, "probes", ())]
    objects = [checksum(path) for path in probes if path.is_file()]
    return fingerprint(objects, *((record, files_of(record)) for record in pathway.records))


def read_proofs(path: Path) -> dict[str, str | None]:
    """A hash for each pathway that passed, and None for one that failed. A damaged file proves nothing."""
    try:
        document = json.loads(path.read_bytes())
        version, proofs = int(document["format_version"]), dict(document.get("proofs", {}))
    except (OSError, ValueError, LookupError, TypeError):
        return {}
    if version > FORMAT_VERSION:
        raise InputError("newer-format", f"A newer efw wrote {path} (format {version}).", "Upgrade efw.")
    return proofs


@turn("proofs")
def write_proofs(path: Path, results: Mapping[str, str | None]) -> None:
    document = {"format_version": FORMAT_VERSION, "proofs": read_proofs(path) | dict(results)}
    write_file(path, json.dumps(document, indent=2, sort_keys=True) + "\n")


class Proofs:
    """A later file overrules an earlier one, so a failure on this host outranks the catalogue's word."""

    def __init__(self, files: Iterable[Path]) -> None:
        self._known: dict[str, list[str | None]] = {}
        for path in files:
            for key, value in read_proofs(path).items():
                self._known[key] = [*self._known.get(key, ()), value] if value else []

    def holds(self, pathway: Pathway) -> bool:
        hashes = self._known.get(proof_key(pathway)) if self._known and pathway.emulator else None
        return bool(hashes and proof_hash(pathway) in hashes)
