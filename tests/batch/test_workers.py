import json
import os
import pty
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest

import efw
from efw.batch.engine import Workforce, run_batch
from efw.errors import HostError
from tests import documents as d
from tests.batch.faults import Sizes

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
BATCH = """
import json, sys, pathlib
from efw.batch.engine import Workforce, run_batch
from tests.batch.faults import Sizes
from efw.batch import children
if "forked" in sys.argv:
    children.allow_forks()
    assert children.can_fork()
print(json.dumps(run_batch(Sizes(pathlib.Path(sys.argv[1])), [sys.argv[2]], Workforce(1), files_per_unit=2)))
"""


def files(write, orders):
    paths = [write(f"files/{number:03}", order) for number, order in enumerate(orders)]
    return paths[0].parent


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def is_running(process):
    with suppress(OSError):
        return Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False


def test_a_fault_or_a_crash_is_one_files_row(tmp_path, write):
    rows = run_batch(Sizes(tmp_path), [files(write, ["a", "raise", "crash", "b"])], Workforce(2))
    assert [row["error"] and row["error"]["code"] for row in rows] == [None, "unreadable", "worker-died", None]


@on_linux
def test_a_forked_worker_that_crashes_is_replaced(tmp_path, write):
    argv = [sys.executable, "-c", BATCH, tmp_path, files(write, ["a", "crash", "b"]), "forked"]
    rows = json.loads(subprocess.run(argv, capture_output=True, check=True).stdout)
    assert [row["error"] and row["error"]["code"] for row in rows] == [None, "worker-died", None]


def test_a_worker_that_hangs_is_given_up(tmp_path, write, monkeypatch):
    monkeypatch.setattr("efw.batch.workers.PATIENCE_SECONDS", 0)
    assert run_batch(Sizes(tmp_path), [files(write, ["hang"])], Workforce())[0]["error"]["code"] == "worker-died"


@on_linux
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("start", ["spawned", "forked"])
def test_an_interrupted_run_leaves_no_worker_and_goes_on(tmp_path, write, number, start):
    folder = files(write, ["a", "b", "c", "d", "hang", "e"])
    with subprocess.Popen([sys.executable, "-c", BATCH, tmp_path, folder, start], stderr=subprocess.DEVNULL) as process:
        try:
            worker = wait_for(lambda: next(tmp_path.glob("hung-*"), None)).name.removeprefix("hung-")
            journals = Path(os.environ["EFW_HOME"], "cache", "batches")
            wait_for(lambda: next(journals.iterdir()).read_bytes().count(b"\n") == 2)
        finally:
            process.send_signal(number)
    wait_for(lambda: not is_running(worker))
    write("files/004", "mended")
    write("files/002", "changed")
    steps = []
    workforce = Workforce(1, progress=lambda done, total: steps.append(done))
    rows = run_batch(Sizes(tmp_path), [folder], workforce, files_per_unit=2)
    assert steps == [2, 4, 6]
    assert [row["size"] for row in rows] == [1, 1, 7, 1, 6, 1]
    assert not list(journals.iterdir())


@on_linux
def test_the_command_shows_progress_and_resumes_after_ctrl_c(efw, write, home):
    folder = files(write, [d.workbook()] * 3000)
    terminal, device = pty.openpty()
    argv = [sys.executable, "-m", "efw", "survey", folder, "--workers", "1"]
    with subprocess.Popen(argv, stderr=device, cwd=folder.parent, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(device)
        shown, sent = b"", False
        with suppress(OSError):
            while True:
                shown += os.read(terminal, 4096)
                if not sent and b"00/3000" in shown:
                    process.send_signal(signal.SIGINT)
                    sent = True
    os.close(terminal)
    assert (process.returncode, b"Traceback" in shown) == (130, False)
    again = efw("survey", folder, "--json")
    assert "Going on from an interrupted run" in again.err
    assert again.json["summary"]["made_for"] == [{"name": "Microsoft Excel 97", "files": 3000}]


@pytest.fixture
def cluster(tmp_path):
    """The address of a scheduler, and its two workers. No nanny restarts them."""
    pytest.importorskip("distributed")
    contact = tmp_path / "scheduler.json"
    both = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", contact]
    with ExitStack() as stack:

        def start(program, *arguments):
            argv = [sys.executable, "-m", f"distributed.cli.{program}", *both, *arguments]
            process = stack.enter_context(subprocess.Popen(argv, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        start("dask_scheduler", "--port", "0")
        lone = ["--no-nanny", "--nthreads", "1", "--local-directory", tmp_path]
        workers = [start("dask_worker", *lone) for _ in range(2)]
        wait_for(lambda: contact.exists() and contact.read_text().rstrip().endswith("}"))
        yield json.loads(contact.read_text())["address"], workers


@pytest.mark.long
def test_a_cluster_gives_the_same_survey_though_a_worker_is_killed(cluster, write):
    import distributed

    from efw.emulation.local_host import local_host
    from efw.survey.coverage import run_survey

    address, workers = cluster
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=90)
    folder = files(write, [d.workbook(), d.docx(), b"Hello\n", b""] * 500)

    def kill_midway(done, total):
        if 0 < done < total:
            workers[0].kill()

    shared_out = run_survey([folder], local_host(()), Workforce(scheduler=address, progress=kill_midway))
    assert workers[0].wait(10) == -signal.SIGKILL
    assert shared_out == efw.survey(folder)


def test_an_address_that_is_no_schedulers(write):
    pytest.importorskip("distributed")
    with pytest.raises(HostError) as caught:
        efw.survey(write("a.txt", "Hello"), scheduler="nonsense://")
    assert caught.value.code == "no-scheduler"
