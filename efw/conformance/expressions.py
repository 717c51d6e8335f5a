"""A parsed expression to a function of the facts. Every name is checked here, before any file is read."""

import re
from collections.abc import Callable, Mapping
from dataclasses import field
from operator import eq, ge, gt, itemgetter, le, lt, ne
from typing import Any

from efw.conformance.operations import FUNCTIONS, OPERATORS, as_number, items, matcher
from efw.conformance.syntax import COMPARISONS, Node, parse
from efw.errors import did_you_mean
from efw.parsing.fields import FieldError
from efw.parsing.keyed import frozen

# A field's value by its name. Under "?name": whether the file itself gives it; under "#name": how many values it has.
Facts = Mapping[str, Any]
Expression = Callable[[Facts], Any]

_ORDERINGS = ("<", "<=", ">", ">=")
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_ITEMS_SHOWN, _CHARACTERS_SHOWN = 8, 80

# What the comparisons come to for two whole numbers, which is what most rules have.
_OF_INTEGERS = {"==": eq, "!=": ne, "<": lt, "<=": le, ">": gt, ">=": ge}


@frozen
class Term:
    """A field, as expressions know it."""

    name: str
    type: str = "any"
    description: str = ""
    values: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    """Names for its values."""


Terms = Mapping[str, Term]


def compile_text(text: str, terms: Terms) -> Expression:
    return compile_tree(parse(text), terms)


def compile_condition(tree: Node, terms: Terms) -> Expression:
    """For what must be true or false: `require: width` is more likely a slip than a test."""
    if tree.kind == "field":
        sound = term_named(tree.value, terms).type in ("boolean", "any")
    else:
        valued = tree.kind in ("literal", "list", "+", "-", "*", "/", "%") or tree.value in FUNCTIONS
        sound = not valued or type(tree.value) is bool or tree.value == "either"
    if not sound:
        raise FieldError("bad-expression", "this is a value, not a test", "compare it with something, or use has(…)")
    return compile_tree(tree, terms)


def term_named(name: str, terms: Terms) -> Term:
    if name not in terms:
        remedy = did_you_mean(name, terms) or "put quotes around text; efw check --capabilities lists the fields"
        raise FieldError("unknown-field", f'there is no field "{name}"', remedy)
    return terms[name]


def compile_tree(node: Node, terms: Terms) -> Expression:
    kind = node.kind
    if (value := _constant(node)) is not None:
        return lambda facts: value
    if kind == "field":
        return itemgetter(term_named(node.value, terms).name)
    if kind == "call":
        return _call(node, terms)
    if kind in ("and", "or", "not"):
        return _logic(kind, [compile_condition(part, terms) for part in node.parts])
    if kind == "list":
        parts = [compile_tree(part, terms) for part in node.parts]
        return lambda facts: tuple(part(facts) for part in parts)
    left, constant = compile_tree(node.parts[0], terms), _constant(node.parts[1])
    if kind == "matches":
        if not isinstance(constant, str):
            raise FieldError("bad-expression", "matches needs a pattern", "write one in quotes")
        matches = matcher(constant)
        return lambda facts: matches(left(facts))
    if constant is not None and kind in COMPARISONS and node.parts[0].kind == "field":
        kind, constant = _understood(terms[node.parts[0].value], kind, constant)
    operate = OPERATORS[kind]
    if type(constant) is int and (plain := _OF_INTEGERS.get(kind)):
        return lambda facts: (plain if type(found := left(facts)) is int else operate)(found, constant)
    if constant is not None:
        return lambda facts: operate(left(facts), constant)
    right = compile_tree(node.parts[1], terms)
    return lambda facts: operate(left(facts), right(facts))


def _constant(node: Node) -> Any:
    if node.kind == "list" and all(part.kind == "literal" for part in node.parts):
        return tuple(part.value for part in node.parts)
    return node.value if node.kind == "literal" else None


def _logic(kind: str, parts: list[Expression]) -> Expression:
    first, decisive = parts[0], kind == "or"
    if kind == "not":
        return lambda facts: not first(facts)
    if len(parts) == 2:
        second = parts[1]
        if decisive:
            return lambda facts: bool(first(facts) or second(facts))
        return lambda facts: bool(first(facts) and second(facts))

    def decide(facts: Facts) -> bool:
        for part in parts:
            if bool(part(facts)) is decisive:
                return decisive
        return not decisive

    return decide


def _understood(term: Term, operator: str, constant: Any) -> tuple[str, Any]:
    """The comparison with its value as the field has it: LZW is 5, and a name for two values means either."""
    meanings = [_meanings(term, operator, item) for item in items(constant)]
    if isinstance(constant, tuple):
        return operator, tuple(value for meaning in meanings for value in meaning)
    if len(meanings[0]) > 1:
        return {"==": "in", "!=": "not in"}.get(operator, operator), meanings[0]
    return operator, meanings[0][0]


def _meanings(term: Term, operator: str, value: Any) -> tuple[Any, ...]:
    if not isinstance(value, str) or (operator == "contains" and term.type != "number"):
        return (value,)
    for name, meaning in term.values.items():
        if name.casefold() == value.casefold():
            return meaning
    if term.type in ("boolean", "any") and value.lower() in (_TRUTHS if term.type == "boolean" else ("true", "false")):
        return (_TRUTHS[value.lower()],)
    if (number := as_number(value)) is not None and term.type != "boolean":
        return (number if term.type == "number" or operator in _ORDERINGS else value,)
    if term.values:
        remedy = did_you_mean(value, term.values) or f"its values are {', '.join(term.values)}"
    elif term.type == "boolean":
        remedy = "write true or false"
    elif term.type == "number" or (operator in _ORDERINGS and not re.match(r"\d{4}[-:]\d\d", value)):
        remedy = "write a number with a point for decimals and no unit or separator, or a date with its year first"
    else:
        return (value,)
    raise FieldError("bad-value", f'{term.name} cannot be compared with "{value}"', remedy)


def _call(node: Node, terms: Terms) -> Expression:
    name, parts = node.value, [compile_tree(part, terms) for part in node.parts]
    known = FUNCTIONS | {"has": (lambda value: value is not None, 1, 1), "if": (bool, 3, 3)}
    if name not in known:
        remedy = did_you_mean(name, known) or f"the functions are {', '.join(known)}"
        raise FieldError("bad-expression", f'there is no function "{name}"', remedy)
    function, least, most = known[name]
    if not least <= len(parts) <= most:
        wanted = least if least == most else f"{least} to {most}"
        raise FieldError("bad-expression", f"{name} is given {len(parts)} values", f"give it {wanted}")
    if name in ("has", "count") and node.parts[0].kind == "field":
        return itemgetter({"has": "?", "count": "#"}[name] + terms[node.parts[0].value].name)
    first = parts[0]
    if name == "if":
        return lambda facts: parts[1](facts) if first(facts) else parts[2](facts)
    if len(parts) == 1:
        return lambda facts: function(first(facts))
    return lambda facts: function(*[part(facts) for part in parts])


def shown(value: Any, term: Term | None = None) -> str:
    """A value in a message."""
    if value is None:
        return "absent"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return f'"{value[:_CHARACTERS_SHOWN]}{"…" * (len(value) > _CHARACTERS_SHOWN)}"'
    if isinstance(value, int | float):
        name = next((name for name, meaning in term.values.items() if meaning == (value,)), None) if term else None
        return (f"{value:.10g}" if isinstance(value, float) else str(value)) + (f" ({name})" if name else "")
    if (many := items(value)) is not value:
        return str(value)[:_CHARACTERS_SHOWN]
    return "[" + ", ".join([*map(shown, many[:_ITEMS_SHOWN]), *"…" * (len(many) > _ITEMS_SHOWN)]) + "]"
