"""A free image that release 0.1 built stays in use until it is built again."""

import hashlib

import pytest

from efw.emulation.images.store import Store
from tests.acme import call, loaded
from tests.conftest import ROOT

LETTER = ROOT / "examples/objects/letter.pdf"


@pytest.mark.needs("qemu-system-i386", "bwrap", "Xvfb", "Xephyr")
def test_it_runs_in_the_virtual_machine_and_is_not_pruned():
    store, recipe = Store(), loaded().images["debian-12-viewers"].recipe
    roles = {role: hashlib.sha256(role.encode()).hexdigest() for role in ("disk", *recipe.extract)}
    for role, name in roles.items():
        store.path(name).parent.mkdir(parents=True, exist_ok=True)
        store.path(name).write_text(role)
    store.record_build(recipe.earlier_builds[0], roles)
    call("image", "prune", "--yes")

    def chosen(*options):
        plan = call("plan", LETTER, "--json", *options).json
        return next(each for each in plan["pathways"] if each["id"] == plan["chosen"])

    assert (chosen()["status"], chosen()["emulator"]["id"]) == ("ready", "qemu")
    assert chosen("--emulator", "native")["needs"] == ["efw image build debian-12-viewers"]
