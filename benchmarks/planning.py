"""A warm plan against identification alone, and plans and validation as the catalogue grows.

python -m benchmarks.planning [--rounds N] [--sizes N N] [--object FILE]
"""

import argparse
import os
import random
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.timing import EFW, Command, measure, race, show, within
from efw.catalogue.index import layered, load_catalogue
from efw.catalogue.scan import UNSETTLED_SECONDS

_LETTER = Path(__file__).parent.parent / "examples" / "objects" / "letter.pdf"
_GROWTH_LIMITS = (1.2, 1.2)


def grow(root: Path, records: int) -> None:
    """Half applications and half images, spread evenly over the built-in formats and systems."""
    builtin = load_catalogue(layered([]))
    formats, systems = list(builtin.formats), list(builtin.systems)
    chance = random.Random(0)
    for number in range(records // 2):
        name, system, (saved, opened) = f"program-{number}", chance.choice(systems), chance.sample(formats, 2)
        texts = {
            "applications": f"name: Program {number}\nreleased: {chance.randrange(1980, 2010)}\nruns_on: [{system}]\n"
            f"saves_by_default: [{saved}]\nopens: [{opened}]\n",
            "images": f"system: {system}\napplications: [{name}]\nformat: FAT16\n",
        }
        for kind, text in texts.items():
            folder = root / "software" / kind / f"vendor-{number // 100}"
            folder.mkdir(parents=True, exist_ok=True)
            (folder / f"{name}.yaml").write_text(text)


def run(work: Path, subject: Path, sizes: list[int], rounds: int) -> bool:
    for size in sizes:
        grow(work / str(size), size)
    time.sleep(UNSETTLED_SECONDS)
    measure([*EFW, "validate"])
    checks = {f"first validation of {size:,} more": measure([*EFW, "validate", work / str(size)]) for size in sizes}
    plan: Command = [*EFW, "plan", subject]
    rivals: dict[str, Command] = {
        "pygfried alone": [sys.executable, "-c", "import pygfried, sys; pygfried.identify(sys.argv[1])", subject],
        "plan": plan,
        **{f"plan with {size:,} more": [*plan, "--catalogue", work / str(size)] for size in sizes},
    }
    costs = race(rivals, rounds)
    show(costs | checks)
    print()
    bare, builtin, *grown = costs.values()
    few, many = checks.values()
    verdicts = [
        within("plan / pygfried alone", builtin.wall / bare.wall, 2 if subject.suffix == ".pdf" else 4),
        within("plan, in MB", builtin.megabytes, 150),
        *(
            within(f"plan with {size:,} more / plan", cost.wall / builtin.wall, limit)
            for size, cost, limit in zip(sizes, grown, _GROWTH_LIMITS, strict=True)
        ),
        within("validation's CPU time a record, many / few", (many.cpu / sizes[1]) / (few.cpu / sizes[0]), 1.25),
    ]
    return all(verdicts)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--sizes", type=int, nargs=2, default=[3_000, 30_000], metavar="N")
    parser.add_argument("--object", type=Path, default=_LETTER)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="efw-benchmark-") as folder:
        work = Path(folder)
        os.environ.update(EFW_HOME=str(work / "home"), EFW_CATALOGUE="")
        # An installed efw has its bytecode, whatever this shell says.
        os.environ.update(PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=str(work / "bytecode"))
        return int(not run(work, arguments.object, arguments.sizes, arguments.rounds))


if __name__ == "__main__":
    sys.exit(main())
