import os
import pickle
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from efw.host import cache
from efw.host.shelf import Shelf

TABLE = {f"name-{number}": b"value %d" % number for number in range(100)}


@pytest.fixture
def index(home):
    (home / "cache/index").unlink()
    return home / "cache/index"


@settings(derandomize=True, max_examples=50, database=None)
@given(st.dictionaries(st.text(max_size=3), st.binary(max_size=3), max_size=40), st.text(max_size=3))
def test_it_is_the_table_in_the_order_of_its_names(table, other):
    for shelf in (Shelf.of(table), pickle.loads(pickle.dumps(Shelf.of(table)))):
        assert (list(shelf.items()), len(shelf)) == (sorted(table.items()), len(table))
        assert (shelf.get(other), other in shelf) == (table.get(other), other in table)
        assert shelf.get(None) is None


def remembered(calls):
    return cache.remember("name", "key", lambda: calls.append(1) or [Shelf.of({"a": b"b"}), Shelf.of(TABLE)])[1]


@pytest.mark.parametrize("use", [dict, lambda shelf: dict(pickle.loads(pickle.dumps(shelf)))], ids=["read", "sent"])
def test_a_page_that_is_damaged_while_in_use_is_made_again(index, use):
    remembered(calls := [])
    shelf, (path,) = remembered(calls), index.iterdir()
    path.write_bytes(path.read_bytes().replace(b"value 77", b"value 66"))
    assert (shelf["name-1"], len(calls)) == (b"value 1", 1)
    assert (use(shelf), dict(remembered(calls)), len(calls)) == (TABLE, TABLE, 2)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_many_loads_keep_one_file_open(index):
    remembered([])
    before = len(os.listdir("/proc/self/fd"))
    shelves = [remembered([]) for _ in range(20)]
    assert len(os.listdir("/proc/self/fd")) <= before + 1
    assert all(shelf["name-7"] == b"value 7" for shelf in shelves)


def test_it_outlasts_its_file(index):
    remembered(calls := [])
    shelf = remembered(calls)
    cache.save("name", "other", "value")
    assert (dict(shelf), len(calls)) == (TABLE, 1)
