import io
import struct
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from efw.conformance.embedded import xmp_properties
from efw.conformance.facts import properties_of
from efw.conformance.fixer.orders import order_of
from efw.conformance.fixer.tiff import fix_tiff
from efw.conformance.policy.model import Fixes
from efw.conformance.spans import spans_of, without
from efw.conformance.structure import Tiff
from efw.conformance.verdicts import Examiner
from efw.errors import RefusalError
from efw.parsing.text import json_text
from tests.tiffs import IFD, LONG, Raw, image, photograph, tiff, xmp

FIXES = Fixes(set=(("Copyright", "The archive"),), remove=("Artist",), strip_private=True)
SEEDS = [photograph(), photograph(order=">", big=True), tiff(image(t330=image())[::-1], odd=True)]


@st.composite
def damaged(draw):
    data = bytearray(draw(st.sampled_from(SEEDS)))
    places = st.integers(0, len(data) - 1) | st.integers(len(data) - 300, len(data) - 1)
    for place, byte in draw(
        st.lists(st.tuples(places, st.integers(0, 18) | st.integers(0, 255)), min_size=1, max_size=6)
    ):
        data[place] = byte
    return bytes(data)


def test_a_file_that_is_cut_short_anywhere_fails(verdict):
    whole = photograph()
    assert not any(verdict(whole[:length]).to_json()["passed"] for length in range(len(whole)))


@settings(max_examples=500)
@given(damaged())
def test_any_damage_gets_a_verdict(standards, tmp_path_factory, data):
    (path := tmp_path_factory.getbasetemp() / "damaged").write_bytes(data)
    with path.open("rb") as stream:
        read = Tiff(stream, standards.vocabulary)
        verdicts = Examiner(standards.chosen(["ti-a", "tiff-ep", "tiff-it-p1", "tiff-baseline"])).verdicts(read)
        assert "NaN" not in json_text(properties_of(read))
    assert len(verdicts) == 4
    assert not (read.faults and any(each.to_json()["passed"] for each in verdicts))


@settings(max_examples=500)
@given(damaged())
def test_a_damaged_file_is_refused_or_keeps_its_image(standards, tmp_path_factory, data):
    source, draft = (tmp_path_factory.getbasetemp() / name for name in ("source", "draft"))
    source.write_bytes(data)
    arguments = order_of(FIXES, standards.vocabulary), standards.vocabulary, Examiner(standards.chosen([]))
    try:
        fix_tiff(source, draft, *arguments)
    except RefusalError:
        return
    finally:
        assert source.read_bytes() == data
    with source.open("rb") as stream:
        spans = [span for span in spans_of(Tiff(stream, standards.vocabulary))[0] if span.kind == "data"]
    fixed = draft.read_bytes()
    assert all(fixed[span.start : span.end] == data[span.start : span.end] for span in spans)
    assert b"The archive\0" in fixed


RANGES = st.lists(st.tuples(st.integers(0, 30), st.integers(1, 10)).map(lambda pair: (pair[0], sum(pair))), max_size=6)


@settings(max_examples=300)
@given(RANGES, RANGES)
def test_subtracting_ranges(ranges, taken):
    def points(pairs):
        return [point for pair in pairs for point in range(*pair)]

    assert points(without(ranges, taken)) == sorted(set(points(ranges)) - set(points(taken)))


@pytest.mark.parametrize("count", [2, 5000])
def test_no_property_is_a_number_that_json_lacks(standards, count):
    data = tiff(image(t258=Raw(11, [float("nan")] * count)))
    assert "bits_per_sample" not in properties_of(Tiff(io.BytesIO(data), standards.vocabulary))


def test_a_limit_is_reported_once_among_many_faults(standards):
    pointers = [(40000 + place, Raw(IFD, [1], 1 + place % 2 * 30_000)) for place in range(100)]
    kinds = [fault.kind for fault in Tiff(io.BytesIO(tiff(image() + pointers)), standards.vocabulary).faults]
    assert (kinds.count("limit"), kinds.count("directory-outside")) == (1, 50)


def test_xmp_properties_have_the_known_prefix_or_else_the_packets_own():
    packet = xmp('<e:Flash/><own:a xmlns:own="urn:a" own:b="" xml:lang="en"/><c xmlns="urn:c"/>').value
    assert xmp_properties(packet, {"http://ns.adobe.com/exif/1.0/": "exif"}) == ("exif:Flash", "own:a", "own:b")


def test_an_endless_chain_stops_at_the_limit(verdict):
    data = b"II*\0\x08\0\0\0" + b"".join(struct.pack("<HI", 0, 14 + 6 * place) for place in range(30_000))
    assert verdict(data).findings[0].rule == "limit"


@pytest.mark.parametrize("fixing", [False, True])
def test_memory_does_not_follow_the_size_of_the_image(standards, tmp_path, fixing):
    side = 16_000
    changes = {"t256": side, "t257": side, "t278": side, "t273": 4096, "t279": Raw(LONG, [side * side])}
    with (path := tmp_path / "large.tif").open("w+b") as stream:
        stream.write(tiff(image(**changes)))
        stream.truncate(4096 + side * side)
        examiner, order = Examiner(standards.chosen([])), order_of(FIXES, standards.vocabulary)
        tracemalloc.start()
        try:
            if fixing:
                assert fix_tiff(path, tmp_path / "fixed", order, standards.vocabulary, examiner).image_sha256
            else:
                assert examiner.verdicts(Tiff(stream, standards.vocabulary))[0].findings == []
            assert tracemalloc.get_traced_memory()[1] < 8 * 1024**2
        finally:
            tracemalloc.stop()
