"""Checking small TIFFs against tifffile opening them and reading their tags, with as many processes.

python -m benchmarks.checking [--files N] [--rounds N] [--workers N] [--samples FOLDER]
"""

import argparse
import io
import os
import sys
import tempfile
from itertools import cycle, islice
from pathlib import Path

from PIL import Image

from benchmarks.timing import EFW, Command, measure, race, show, within
from efw.host.cores import cores

_TIFFFILE = """
import multiprocessing, pathlib, sys, tifffile

def tags(path):
    with tifffile.TiffFile(path) as tiff:
        return len([tag.value for page in tiff.pages for tag in page.tags])

with multiprocessing.get_context("fork").Pool(int(sys.argv[2])) as pool:
    print(sum(pool.map(tags, sorted(pathlib.Path(sys.argv[1]).iterdir()))))
"""


def drawn() -> list[bytes]:
    """Of every baseline class, with and without compression."""
    files = []
    for mode in ("1", "L", "P", "RGB"):
        for compression in ("raw", "packbits", "tiff_lzw"):
            stream = io.BytesIO()
            picture = Image.linear_gradient("L").convert(mode)
            picture.save(stream, "TIFF", compression=compression, dpi=(300, 300), date_time="1998:03:01 14:30:00")
            files.append(stream.getvalue())
    return files


def run(folder: Path, workers: int, rounds: int) -> bool:
    check: Command = [*EFW, "check", folder, "--workers", str(workers), "--json"]
    costs = race(
        {
            "tifffile": [sys.executable, "-c", _TIFFFILE, folder, str(workers)],
            "efw check": lambda: measure(check, statuses=(0, 1)),
        },
        rounds,
    )
    show(costs)
    print()
    return within("efw check / tifffile", costs["efw check"].wall / costs["tifffile"].wall, 1.3)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=10)
    parser.add_argument("--workers", type=int, default=cores())
    parser.add_argument("--samples", type=Path, help="Copy the TIFFs of this folder, in place of drawn ones.")
    arguments = parser.parse_args()
    contents = [path.read_bytes() for path in sorted(arguments.samples.glob("*.tif"))] if arguments.samples else drawn()
    with tempfile.TemporaryDirectory(prefix="efw-benchmark-") as folder:
        work = Path(folder)
        os.environ.update(EFW_HOME=str(work / "home"), EFW_CATALOGUE="")
        # An installed efw has its bytecode, whatever this shell says.
        os.environ.update(PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=str(work / "bytecode"))
        (work / "files").mkdir()
        for number, content in enumerate(islice(cycle(contents), arguments.files)):
            (work / "files" / f"{number}.tif").write_bytes(content)
        return int(not run(work / "files", arguments.workers, arguments.rounds))


if __name__ == "__main__":
    sys.exit(main())
