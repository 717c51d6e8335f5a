"""How long a PDF takes to reach the screen in QEMU through efw, against a bare QEMU and against a cold boot.

Needs `efw image build debian-12-viewers`. Exits 1 when a target is missed.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from PIL import Image

from efw.emulation.launch.folder import fill
from efw.emulation.launch.invocation import invocation_of
from efw.emulation.launch.layout import Layout
from efw.emulation.local_host import LocalHost
from efw.emulation.machine.qmp import CONTROL_FOLDER, QmpConsole, connect
from efw.emulation.machine.run import state_of
from efw.emulation.machine.screen_reading import colour_share
from efw.emulation.opening import launchable
from efw.toolkit import planned

LETTER = Path(__file__).resolve().parent.parent / "examples" / "objects" / "letter.pdf"
PATHWAY = "mupdf-1.21/debian-12/x86"
LETTERHEAD = "#1c406b"
ROUNDS, COLD_ROUNDS = 7, 2
MOST_OVER_BARE, LEAST_UNDER_COLD = 2, 5


def shows_letter(picture: Image.Image) -> bool:
    return colour_share(picture.resize((64, 48), Image.Resampling.NEAREST), LETTERHEAD) > 0.08


def through_efw(folder: Path, home: Path | None = None) -> float:
    """From starting the command until its picture of the page exists."""
    picture = folder / "screen.png"
    argv = [sys.executable, "-m", "efw", "open", str(LETTER), "--pathway", PATHWAY, "--screenshot", str(picture)]
    argv += ["--emulator", "qemu"]
    environment = {**os.environ, **({"EFW_HOME": str(home)} if home else {})}
    started = time.time()
    subprocess.run(argv, env=environment, capture_output=True, check=True)
    with Image.open(picture) as shown:
        if not shows_letter(shown):
            sys.exit("The screenshot does not show the letter.")
    return picture.stat().st_mtime - started


def bare(layout: Layout, host: LocalHost, state: Path, folder: Path) -> float:
    """From starting QEMU until the page is on its screen, with the media made beforehand, no sandbox and no checks."""
    (folder / CONTROL_FOLDER).mkdir(parents=True)
    model = replace(layout.model, display="none", control=CONTROL_FOLDER)
    fill(folder, layout, host, share=True)
    argv = invocation_of(replace(layout, model=model), host).argv
    with state.open("rb") as stream:
        started, number = time.perf_counter(), stream.fileno()
        qemu = subprocess.Popen([*argv, "-incoming", f"fd:{number}"], cwd=folder, pass_fds=[number])
    try:
        with closing(QmpConsole(folder, time.sleep)) as console:
            while console.execute("query-status")["status"] == "inmigrate":
                time.sleep(0.005)
            console.execute("cont")
            console.insert("cdrom0", model.cdDisks[0].digobj)
            with connect(folder / CONTROL_FOLDER, "signal", time.sleep) as signal:
                signal.sendall(b"\n")
                while not shows_letter(console.picture()):
                    if time.perf_counter() - started > 60:
                        sys.exit("QEMU did not show the letter.")
                    time.sleep(0.05)
                return time.perf_counter() - started
    finally:
        qemu.kill()
        qemu.wait()


def main() -> int:
    with planned([LETTER], {"pathway": PATHWAY, "emulator": "qemu"}) as found, tempfile.TemporaryDirectory() as name:
        folder, host, layout = Path(name), found.host, launchable(found, None)
        state = state_of(layout, host)
        if not (state and state.is_file()):
            sys.exit("No machine is saved. Run: efw image build debian-12-viewers")
        pairs = [(through_efw(folder), bare(layout, host, state, folder / str(turn))) for turn in range(ROUNDS)]
        home = folder / "home"
        left_out = shutil.ignore_patterns("states", "trees")
        shutil.copytree(host.store.folder, home / "images", copy_function=os.symlink, ignore=left_out)
        # The quickest counts, since the first also has to index the catalogue for this home.
        cold = min(through_efw(folder, home) for _ in range(COLD_ROUNDS))
    warm, alone = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"efw open     {warm:6.2f} s\nbare QEMU    {alone:6.2f} s\ncold boot    {cold:6.2f} s")
    print(f"efw open / bare QEMU  {warm / alone:5.2f}  (at most {MOST_OVER_BARE})")
    print(f"cold boot / efw open  {cold / warm:5.2f}  (at least {LEAST_UNDER_COLD})")
    return int(warm / alone > MOST_OVER_BARE or cold / warm < LEAST_UNDER_COLD)


if __name__ == "__main__":
    sys.exit(main())
