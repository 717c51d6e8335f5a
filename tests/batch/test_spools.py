import json
import pickle
import subprocess
import sys

import pytest

import efw
from efw.batch import sources, spools
from efw.batch.units import Entry
from tests import acme
from tests import documents as d

ROWS = [{"name": f'{number} \n"é\udce9', "size": number} for number in range(450)]


@pytest.fixture
def on_disk(monkeypatch):
    monkeypatch.setattr(spools, "IN_MEMORY_BYTES", 10)
    monkeypatch.setattr(sources, "_UNITS_IN_MEMORY", 0)


@pytest.mark.parametrize("count", [0, 1, 200, 450])
def test_a_spool_is_its_rows(on_disk, count):
    spool, rows = spools.Spool(), ROWS[:count]
    for row in rows:
        spool.append(row)
    assert (list(spool), len(spool), spool[190:210], spool[-1:]) == (rows, count, rows[190:210], rows[-1:])
    lines = list(spools.json_document({"files": spool, "summary": {"files": count}}))
    for form in (lines, [json.dumps(json.loads("\n".join(lines)))]):
        read = spools.from_json_document(iter(form))
        assert (list(read["files"]), read["summary"]) == (rows, {"files": count})


def test_piled_entries_reach_a_worker_as_a_list(on_disk):
    entries = [Entry("a", 1), Entry("b", 2)]
    piled = spools.PiledEntries(entries, spools.Pile())
    assert (pickle.loads(pickle.dumps(piled)), piled[1:], len(piled)) == (entries, entries[1:], 2)


def test_a_survey_from_disk_is_the_survey_from_memory(write, tmp_path, request):
    for number in range(250):
        write(f"files/{number % 3}/{number}.xls", d.workbook() if number % 50 else b"")
    whole = efw.survey(tmp_path / "files").to_json()
    request.getfixturevalue("on_disk")
    assert acme.call("survey", tmp_path / "files", "--json").json == whole
    assert acme.call("history", "show", "--json").json == whole


# The rows of one file are repeated, which spares making thousands.
GROWTH = """
import sys, tracemalloc
from efw import cli
from efw.batch import sources, spools
from efw.survey import coverage
spools.IN_MEMORY_BYTES, real = 1000, coverage.stream_batch

def repeated(*arguments, **options):
    rows = list(real(*arguments, **options))
    yield from (rows[0] | {"name": f"file {number}"} for number in range(count))

coverage.stream_batch, peaks = repeated, []
for count in (2000, 2000, 8000):
    tracemalloc.start() if peaks else None
    assert not cli.run(["survey", "a.xls", "--csv", "a.csv", "--json"])
    peaks.append(tracemalloc.get_traced_memory()[1])
    tracemalloc.stop()
print(*peaks[1:], file=sys.stderr)
"""


def test_more_files_take_no_more_memory(write, tmp_path):
    write("a.xls", d.workbook())
    done = subprocess.run([sys.executable, "-c", GROWTH], cwd=tmp_path, capture_output=True, text=True, check=True)
    few, many = map(int, done.stderr.split())
    assert many < 1.1 * few
    assert len(json.loads(done.stdout[done.stdout.rindex('{"files": [') :])["files"]) == 8000
    assert len((tmp_path / "a.csv").read_text().splitlines()) == 8001
