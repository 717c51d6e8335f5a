"""Whatever line efw reads without Typer, Typer reads alike."""

import functools
import inspect
import random

import pytest
import typer

from efw.cli.names import COMMANDS, command_called
from efw.cli.parameters import hand_to_typer, plain_call

FUNCTIONS = [name for group in COMMANDS.values() for name in group if inspect.isfunction(command_called(name))]
VALUES = [
    "a.pdf",
    "b c",
    ".",
    "",
    "0",
    "2",
    "2.5",
    "501",
    "1e3",
    "-1",
    "+1",
    "٣",
    "-",
    "--",
    "a=b",
    "popular",
    "novice",
]


def recording(function, calls):
    @functools.wraps(function)
    def record(**arguments):
        calls.append(arguments)

    hand_to_typer(function)
    app = typer.Typer(add_completion=False)
    app.command()(record)
    return typer.main.get_command(app)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_both_read_a_line_alike(name):
    function, calls, chance = command_called(name), [], random.Random(name)
    command = recording(function, calls)
    flags = [flag for each in command.params for flag in each.opts if flag.startswith("-")]
    for _ in range(150):
        words = chance.choices(VALUES[:3], k=chance.randrange(3))
        for flag in chance.choices(flags, k=chance.randrange(3)):
            value, place = chance.choice(VALUES), chance.randint(0, len(words))
            words[place:place] = chance.choice([[flag], [flag, value], [f"{flag}={value}"]])
        if (plain := plain_call(function, words)) is not None:
            command.main(list(words), name, standalone_mode=False)
            assert repr(sorted(calls[-1].items())) == repr(sorted(plain.items())), words
    # These have a kind of option that only Typer reads.
    assert calls or name in ("serve", "import", "export")


@pytest.mark.parametrize("words", ["", "a --help", "a --nothing", "a --seed", "a --seed x", "a --json=1", "-- a"])
def test_what_is_wrong_or_unusual_is_left_to_typer(words):
    assert plain_call(command_called("plan"), words.split()) is None
