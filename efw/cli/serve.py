"""efw serve"""

import gc
import os
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from efw.cli import options as o
from efw.cli import output
from efw.cli.parameters import Option
from efw.emulation.local_host import local_host
from efw.errors import HostError


def serve(
    port: Annotated[int, Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8000,
    host: Annotated[str, Option(metavar="ADDRESS", help="Any but loopback needs a token.")] = "127.0.0.1",
    token: Annotated[str | None, Option(metavar="SECRET", envvar="EFW_TOKEN", help="What clients must show.")] = None,
    tls_cert: Annotated[Path | None, Option(metavar="PEM", help="Serve HTTPS.", readable=False)] = None,
    tls_key: Annotated[Path | None, Option(metavar="PEM", help="Its private key.", readable=False)] = None,
    collections: Annotated[
        list[str] | None,
        Option("--collection", metavar="[NAME=]DIR", help="A folder that links may lead into. Repeatable."),
    ] = None,
    max_upload: Annotated[int, Option(metavar="MIB", min=1, help="The most that one request may send.")] = 1024,
    max_views: Annotated[int, Option(metavar="N", min=0, help="Emulators that may run at once.")] = 4,
    idle: Annotated[float, Option(metavar="MINUTES", min=0.01, help="A view ends after this long without input.")] = 15,
    novnc: Annotated[str, Option(metavar="DIR", help="Where noVNC is.")] = "/usr/share/novnc",
    manage_images: Annotated[
        bool, Option("--manage-images", help="Let its pages add and install images without a token.")
    ] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Serve the catalogue to browsers, programs and KEEP's clients."""
    if absent := [name for name in ("fastapi", "uvicorn", "python_multipart", "websockets") if not find_spec(name)]:
        message = f'efw serve needs the extra "serve" ({", ".join(absent)}).'
        raise HostError("extra-missing", message, "Install efw with the extra serve.")
    # Indexing a catalogue takes memory for a moment. Done first, it leaves that for the server's libraries to use.
    local_host(catalogues or ())
    from efw.web.memory import economise

    economise(catalogues or ())
    from efw.batch.timers import keeping_time
    from efw.web.context import Terms
    from efw.web.holdings import Collections
    from efw.web.server import Configuration, run

    def announce(url: str) -> None:
        if as_json:
            output.say_json({"url": url})
        else:
            output.say(f"Serving at {url}")

    terms = Terms(
        Collections.of(collections or ()), max_upload * 1024**2, max_views, idle * 60, Path(novnc), manage_images
    )
    configuration = Configuration(host, port, token or None, tls_cert, tls_key, tuple(catalogues or ()), terms)
    # The command collects garbage seldom, to start sooner. A server runs for long, and must give memory back.
    gc.freeze()
    gc.set_threshold(2000)
    # So must siegfried, whose Go runtime otherwise lets its heap double first.
    os.environ.setdefault("GOGC", "20")
    with keeping_time(output.observe):
        run(configuration, announce, output.observe)
