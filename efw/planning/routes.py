"""What the graph says, in tables that are kept in the index, so that a warm plan need not build it again."""

import marshal
from collections.abc import Iterable

from efw.catalogue.index import Catalogue
from efw.host.shelf import Shelf
from efw.parsing.keyed import frozen

# The application, system and platform; whether the system runs it natively; and the images that hold both.
Route = tuple[str | None, str | None, str | None, bool, list[str]]


@frozen
class Routes:
    direct: Shelf
    """By format: its routes that have no application."""
    applications: Shelf
    through: Shelf
    """By application: its routes."""
    pinned: dict[str, list[str]]
    emulators: dict[str, list[str]]
    firmware: dict[str, list[str]]
    built_in: dict[str, list[str]]
    """By system: the emulators that provide it."""

    def of(self, format: str) -> list[Route]:
        applications = marshal.loads(self.applications[format]) if format in self.applications else ()
        parts = [self.direct.get(format), *(self.through[name] for name in applications)]
        return [route for part in parts if part for route in marshal.loads(part)]


def compute_routes(catalogue: Catalogue) -> Routes:
    from efw.planning.graph import Walker

    walker = Walker(catalogue)

    def table(kind: str, wanted: str) -> dict[str, list[str]]:
        return {name: found for name in catalogue.tables[kind] if (found := walker.next(kind, name, wanted))}

    def packed(routes: Iterable[tuple[str | None, str | None, str | None, bool]]) -> bytes:
        return marshal.dumps([(*route, walker.images(route[0], route[1]) if route[1] else []) for route in routes])

    return Routes(
        Shelf.of({name: packed(routes) for name in catalogue.formats if (routes := [*walker.direct_routes(name)])}),
        Shelf.of({format: marshal.dumps(names) for format, names in table("format", "application").items()}),
        Shelf.of({name: packed(walker.routes_through(name)) for name in catalogue.applications}),
        table("format", "pinned"),
        table("platform", "emulator"),
        table("platform", "image"),
        table("system", "emulator"),
    )
