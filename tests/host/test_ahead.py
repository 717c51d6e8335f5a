import json
import subprocess
import sys

from tests import acme
from tests.conftest import ROOT


def test_a_head_start_changes_no_plan(efw):
    letter = ROOT / "examples/objects/letter.pdf"
    assert efw("plan", letter, "--json").json == acme.call("plan", letter, "--json").json


def test_a_call_goes_to_the_process_that_stands_by_once_and_is_made_here_if_that_fails():
    script = """
import json, os
from efw.host import ahead
def where(number): return [os.getpid() == here, number]
here = os.getpid()
ahead.stand_by("sound", lambda: where), ahead.stand_by("broken", lambda: 1 / 0)
ahead.stand_by("unasked", lambda: where)
print(json.dumps([ahead.call(name, where, 7) for name in ("sound", "sound", "broken")]))
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
    assert (json.loads(done.stdout), done.stderr) == ([[False, 7], [True, 7], [True, 7]], b"")


def test_work_that_fails_gives_nothing_and_work_that_is_not_asked_for_ends():
    script = """
import json, time
from efw.host import ahead
ahead.start({"fault": lambda: 1 / 0, "sum": lambda: 1 + 1, "slow": lambda: time.sleep(600)})
print(json.dumps([ahead.result(name, lambda: None) for name in ("sum", "sum", "fault", "other")]))
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
    assert (json.loads(done.stdout), done.stderr) == ([2, None, None, None], b"")
