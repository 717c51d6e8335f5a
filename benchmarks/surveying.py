"""A survey against identification alone, and a survey of ten times as many files.

python -m benchmarks.surveying [--rounds N] [--sizes N N] [--workers N] [--samples DIR]
"""

import argparse
import io
import os
import random
import sys
import tempfile
import zipfile
from datetime import date, timedelta
from pathlib import Path

from PIL import Image

from benchmarks.timing import EFW, Command, measure, race, show, within
from efw.host.cores import cores

_PROBES = Path(__file__).parent.parent / "pathways" / "probes"
_LARGEST_SAMPLE = 256 * 1024
_FILES_IN_FOLDER = 250
_DATED_KINDS = 400
# Further files are hard links to these, to spare the disk.
_DISTINCT_FILES = 50_000
_IDENTIFY = "import pygfried, sys; pygfried.identify_dir(sys.argv[1], workers=int(sys.argv[2]))"


def dated_file(chance: random.Random) -> tuple[str, bytes]:
    """A picture, PDF, RTF or OpenDocument text with a date of its own, so that few files share a ranking."""
    day = date(1996, 1, 1) + timedelta(days=chance.randrange(9000))
    kind, stream = chance.choice(["jpg", "tif", "pdf", "rtf", "odt"]), io.BytesIO()
    picture = Image.frombytes("L", (160, 160), chance.randbytes(160 * 160))
    if kind == "rtf":
        info = rb"{\info{\revtim\yr%d\mo%d\dy%d}}" % day.timetuple()[:3]
        stream.write(rb"{\rtf1\ansi" + info + b"Words. " * 2000 + b"}")
    elif kind == "odt":
        with zipfile.ZipFile(stream, "w") as package:
            package.writestr("mimetype", media := "application/vnd.oasis.opendocument.text")
            package.writestr("META-INF/manifest.xml", f'<manifest:file-entry manifest:media-type="{media}"/>')
            package.writestr("content.xml", '<office:document-content office:version="1.2"/>')
            package.writestr("meta.xml", f"<dc:date>{day}</dc:date>")
    elif kind == "pdf":
        picture.save(stream, "PDF", creationDate=day.timetuple(), producer="Acrobat Distiller")
    else:
        tags = Image.Exif()
        tags.update({305: f"Adobe Photoshop {chance.randrange(3, 8)}.0", 306: f"{day:%Y:%m:%d} 12:00:00"})
        picture.save(stream, "JPEG" if kind == "jpg" else "TIFF", exif=tags)
    return f".{kind}", stream.getvalue()


def collect(root: Path, count: int, samples: Path) -> None:
    """Half are copies of the samples, half are made here. Each has a date on the file system."""
    chance = random.Random(0)
    paths = [path for path in sorted(samples.rglob("*")) if path.is_file() and path.stat().st_size < _LARGEST_SAMPLE]
    kinds = [(path.suffix, path.read_bytes()) for path in paths], [dated_file(chance) for _ in range(_DATED_KINDS)]
    made: list[Path] = []
    for number in range(count):
        (folder := root / str(number // _FILES_IN_FOLDER)).mkdir(parents=True, exist_ok=True)
        if number >= _DISTINCT_FILES:
            os.link(earlier := made[number % _DISTINCT_FILES], folder / f"{number}{earlier.suffix}")
            continue
        suffix, content = chance.choice(kinds[number % 2])
        (path := folder / f"{number}{suffix}").write_bytes(content)
        os.utime(path, (moment := chance.randrange(6 * 10**8, 16 * 10**8), moment))
        made.append(path)


def run(work: Path, samples: Path, sizes: list[int], workers: int, rounds: int) -> bool:
    few, many = sizes
    for size in sizes:
        collect(work / str(size), size, samples)
    survey: Command = [*EFW, "survey", "--json", "--workers", str(workers)]
    rivals: dict[str, Command] = {
        f"identify_dir of {few:,}": [sys.executable, "-c", _IDENTIFY, work / str(few), str(workers)],
        f"survey of {few:,}": [*survey, work / str(few)],
    }
    reports: Command = ["--html", work / "survey.html", "--csv", work / "survey.csv"]
    costs = race(rivals, rounds) | {f"survey of {many:,}": measure([*survey, work / str(many), *reports])}
    show(costs)
    print()
    bare, small, large = costs.values()
    verdicts = [
        within("survey / identify_dir", small.wall / bare.wall, 1.3),
        within("the same in CPU time", small.cpu / bare.cpu, 2),
        within("CPU time a file, many / few", (large.cpu / many) / (small.cpu / few), 1.25),
        within("the largest process, in MB", large.megabytes, 500),
        within("the largest process, many / few", large.megabytes / small.megabytes, 1.5),
        within("the page of the many, in MB", (work / "survey.html").stat().st_size / 1e6, 2),
    ]
    return all(verdicts)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--sizes", type=int, nargs=2, default=[5_000, 50_000], metavar="N")
    parser.add_argument("--workers", type=int, default=cores())
    parser.add_argument("--samples", type=Path, default=_PROBES, help="a folder of files to copy")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="efw-benchmark-") as folder:
        work = Path(folder)
        os.environ.update(EFW_HOME=str(work / "home"), EFW_CATALOGUE="")
        # An installed efw has its bytecode, whatever this shell says.
        os.environ.update(PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=str(work / "bytecode"))
        return int(not run(work, arguments.samples, arguments.sizes, arguments.workers, arguments.rounds))


if __name__ == "__main__":
    sys.exit(main())
