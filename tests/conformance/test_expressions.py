import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from efw.conformance import operations
from efw.conformance.expressions import Term, compile_condition, compile_text
from efw.conformance.syntax import parse
from efw.errors import InputError
from efw.parsing.fields import FieldError

FACTS = {"width": 300, "bits": (8, 8, 16), "title": 'The "Quay"', "date": "1998-12-21", "gone": None, "scheme": 5}
TERMS = {name: Term(name) for name in FACTS}
TERMS |= {"width": Term("width", "number"), "scheme": Term("scheme", "number", "", {"LZW": (5,), "Fax": (3, 4)})}
FACTS |= {f"?{name}": FACTS[name] is not None for name in TERMS} | {
    f"#{n}": len(operations.items(FACTS[n])) for n in TERMS
}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + 2 * 3 - -1", 8),
        ("width = 300 AND not width <> 300", True),
        ("true or false and false", True),
        ("bits >= 8", True),
        ("bits >= 16", False),
        ("bits == [8, 8, 16] and bits in [8, 16] and bits contains 16", True),
        ("gone > 0 or gone <= 0 or has(gone)", False),
        ("gone != 1", True),
        ("width / 0", None),
        ("power(width, width)", None),
        ('scheme == "lzw" and scheme != "Fax" and scheme in ["Fax", "LZW"]', True),
        ('width >= "300"', True),
        ('date < "1999-01" and date >= 1998 and date <= 1998', True),
        ('title contains """Quay""" and title matches \'^The\\s\'', True),
        ("if(has(gone), 1, either(gone, count(bits)))", 3),
        ("ceil(sum(bits) / 5) + max(bits) + round(2.46, 1)", 25.5),
    ],
)
def test_values(text, value):
    assert compile_text(text, TERMS)(FACTS) == value


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("widht > 3", "unknown-field"),
        ("width >", "bad-expression"),
        ("width > 300dpi", "bad-expression"),
        ("width", "bad-expression"),
        ("1 < width < 3", "bad-expression"),
        ("open('file') == 1", "bad-expression"),
        ("width.__class__ == 1", "unknown-field"),
        ("has(width, bits)", "bad-expression"),
        ('width > "3,5"', "bad-value"),
        ('date > "01/02/1998"', "bad-value"),
        ('scheme == "LWZ"', "bad-value"),
        ('title matches "("', "bad-expression"),
        ('title matches "(?R)"', "bad-expression"),
        ('title matches "(?a)(?u)"', "bad-expression"),
        ('title matches "(?x)a{1#\n00000}"', "too-large"),
        ('title matches "((a{999}){999}){999}"', "too-large"),
        ("(" * 500 + "true" + ")" * 500, "too-deep"),
        ("not " * 500 + "true", "too-deep"),
        ("1 + " * 500 + "1 > 0", "too-deep"),
        ("true or " * 5000 + "true", "too-large"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(text, code):
    with pytest.raises(FieldError) as raised:
        compile_condition(parse(text), TERMS)
    assert raised.value.code == code


@pytest.mark.filterwarnings("error")
def test_a_class_of_letters_is_taken_without_a_warning_from_python():
    assert compile_text('title matches "^[[:upper:]]"', TERMS)(FACTS)


def test_long_lists_are_not_compared_pair_by_pair(monkeypatch):
    monkeypatch.setattr(operations, "equal", None)
    offsets = tuple(range(1000))
    assert operations.among(offsets, tuple(map(float, offsets))) and not operations.among(offsets, offsets[1:])


def test_a_pattern_that_would_never_end_is_given_up(monkeypatch):
    monkeypatch.setattr(operations, "PATTERN_SECONDS", 0.05)
    with pytest.raises(InputError, match="slow-pattern"):
        compile_text('title matches "^(a|aa)+$"', TERMS)({"title": "a" * 80 + "!"})


OPERANDS = st.recursive(
    st.sampled_from([*TERMS, "0", "2.5", '"a"', "true", "[1, 2]"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from([*operations.OPERATORS, "and", "or"]), inner)
        | st.builds("{}({})".format, st.sampled_from([*operations.FUNCTIONS]), inner)
        | st.builds("{}({}, {})".format, st.sampled_from([*operations.FUNCTIONS]), inner, inner)
    ),
    max_leaves=6,
)


@settings(max_examples=400)
@given(OPERANDS | st.text(max_size=20))
def test_what_compiles_gives_a_value(text):
    with contextlib.suppress(FieldError):
        assert isinstance(compile_text(text, TERMS)(FACTS), int | float | str | tuple | None)
