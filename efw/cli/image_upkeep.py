"""efw image check, remove, prune and export"""

from pathlib import Path
from typing import Annotated

from efw.cli import options as o
from efw.cli import output
from efw.cli.completion import ids
from efw.cli.parameters import Argument, Option
from efw.emulation.local_host import local_host, mending_host
from efw.parsing.text import counted

# The store's own notes are deleted with the files that they tell of.
_NOTE_BYTES = 400
ImageId = Annotated[str, Argument(metavar="ID", help="efw list images gives the ids.", autocompletion=ids("image"))]


def check(as_json: o.Json = False) -> int:
    """Check that every file in the store still has its checksum."""
    from efw.emulation.images.store import Store

    store = Store()
    damaged = [str(store.path(name)) for name in store.damaged()]
    if as_json:
        output.say_json({"damaged": damaged})
    else:
        lines = [f"damaged: {path}; add or build its image again" for path in damaged]
        output.say(*lines, f"{counted(len(damaged), 'damaged file')} in {store.folder}")
    return int(bool(damaged))


def remove(image: ImageId, as_json: o.Json = False, catalogues: o.Catalogues = None) -> None:
    """Remove your record of an image, or forget a free one's build. Its files stay until efw image prune."""
    from efw.emulation.images.upkeep import remove_image

    record = remove_image(image, mending_host(catalogues or (), output.observe), output.observe)
    if as_json:
        output.say_json({"removed": image, "record": str(record) if record else None})
    else:
        output.say(
            f"Removed {record or f'the build of {image}'}", output.as_typed("To free its files: efw image prune")
        )


def prune(
    yes: Annotated[bool, Option("--yes", help="Delete them. Without this, nothing is deleted.")] = False,
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """List the files in the store that no image needs, and the room that they take."""
    from efw.emulation.images import upkeep

    spares = upkeep.prune(local_host(catalogues or ()), really=yes)
    total = sum(spare.size for spare in spares)
    if as_json:
        files = [{"path": str(spare.path), "bytes": spare.size} for spare in spares]
        output.say_json({"files": files, "bytes": total, "deleted": yes})
        return
    output.say(*(f"{_megabytes(spare.size):>12}  {spare.path}" for spare in spares if spare.size > _NOTE_BYTES))
    if not spares:
        output.say("Every file in the store is needed.")
    elif yes:
        output.say(f"Freed {_megabytes(total)}.")
    else:
        output.say(
            f"This would free {_megabytes(total)}. If another catalogue has images in this store, add its --catalogue.",
            output.as_typed("To delete them: efw image prune --yes"),
        )


def export(
    image: ImageId,
    out: Annotated[Path, Option(metavar="FILE", help="A raw disk, or for a folder a ZIP.")],
    as_json: o.Json = False,
    catalogues: o.Catalogues = None,
) -> None:
    """Write an image, with all that its parents give it, as one file."""
    from efw.emulation.images.upkeep import export_image
    from efw.host.files import checksum

    host = mending_host(catalogues or (), output.observe)
    export_image(host.catalogue.images.require(image), out.absolute(), host)
    if as_json:
        output.say_json({"id": image, "file": str(out.absolute()), "sha256": checksum(out)})
    else:
        output.say(f"Wrote {out}")


def _megabytes(size: int) -> str:
    return f"{size / 1024**2:,.1f} MB"
