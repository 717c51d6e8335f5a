"""Which of several programs is the one to start."""

import re
from collections.abc import Callable, Iterable, Mapping
from fnmatch import fnmatchcase
from pathlib import PurePosixPath

from efw.catalogue.records import Format
from efw.objects.members import folded
from efw.parsing.keyed import frozen

SCRIPT_BYTES = 16 * 1024
_MOST_SCRIPTS = 50
_COMMAND = re.compile(r"^[ \t@]*(?:(?:call|lh|loadhigh|loadfix)[ \t]+)?(?:\S*[\\:])?([^\s/\\]+)", re.MULTILINE)


@frozen
class Program:
    name: str
    """Its path in the object, or on the object's disk."""
    format: Format
    reason: str
    others: tuple[str, ...]
    is_evident: bool = True
    """Something points to it, or it lies in the top folder."""

    def to_json(self) -> dict[str, object]:
        return {"name": self.name, "reason": self.reason, "others": list(self.others)}


def is_named(name: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(folded(name.rpartition("/")[2]), folded(pattern)) for pattern in patterns)


def best_program(programs: Mapping[str, Format], read: Callable[[str], bytes], labels: Iterable[str]) -> Program:
    """`labels` are the names of the object and its volume. `programs` come in the order that settles a tie."""
    last = {name for name, format in programs.items() if is_named(name, format.last_names)}
    callers = _callers(programs, last, read)
    labels = [_letters(label) for label in labels]

    def claim(name: str) -> tuple[int, str]:
        path, caller = PurePosixPath(name), callers.get(name)
        around = [*filter(None, [*labels, _letters(path.parent.name)])]
        if name in last:
            return 9, "the others too are installers, notes or the like" if programs.keys() - {
                name
            } else "it is the only one"
        if caller and is_named(caller, programs[caller].startup_names):
            return 0, f"{caller} calls it"
        if is_named(name, programs[name].lead_names):
            return 1, "its name says that it starts the others"
        if caller and _letters(PurePosixPath(caller).stem) not in around:
            return 2, f"{caller} calls it"
        if (stem := _letters(path.stem)) in around:
            return 3 if programs[name].calls_programs else 4, "it is named like its folder or volume"
        if len(stem) > 2 and any(
            label.startswith(stem) or (len(label) > 2 and stem.startswith(label)) for label in around
        ):
            return 5, "it is named much like its folder or volume"
        return 6, "it is the first that is no installer, note or order form"

    best, *others = sorted(programs, key=lambda name: (claim(name)[0], name.count("/")))
    return Program(best, programs[best], claim(best)[1], tuple(others), claim(best)[0] < 6 or "/" not in best)


def _callers(programs: Mapping[str, Format], last: set[str], read: Callable[[str], bytes]) -> dict[str, str]:
    """For the program that each script calls last, after any drivers: that script."""
    by_word: dict[str, str] = {}
    for name in sorted((name for name in programs if name not in last), key=lambda name: -name.count("/")):
        path = PurePosixPath(folded(name))
        by_word |= {path.name: name} | (
            {} if programs[name].calls_programs and path.stem in by_word else {path.stem: name}
        )
    callers: dict[str, str] = {}
    scripts = [name for name, format in programs.items() if format.calls_programs]
    for script in scripts[:_MOST_SCRIPTS]:
        is_startup = is_named(script, programs[script].startup_names)
        if is_startup or script not in last:
            words = _COMMAND.findall(folded(read(script).decode("cp437")))
            called = [by_word[word] for word in words if by_word.get(word, script) != script]
            if called and (is_startup or called[-1] not in callers):
                callers[called[-1]] = script
    return callers


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", folded(text))
