"""Planners that leave out some work, for where many formats are planned: a survey, or the targets of conversions."""

from efw.catalogue.index import Catalogue
from efw.catalogue.records import Format, Pinned
from efw.planning.pathway import AnyHost, Pathway
from efw.planning.planner import Planner
from efw.planning.routes import Route


class Hostless(Planner):
    """Its pathways have no emulator or image, and all count as missing. They rank as any others do."""

    def __init__(self, catalogue: Catalogue) -> None:
        super().__init__(catalogue, AnyHost(), proofs=False)

    def _ways(self, format: Format, route: Route, pinned: Pinned | None) -> list[Pathway]:
        return [self._bare(format, route, pinned)]


class Hopeful(Planner):
    """It passes over the applications that no image holds, which no host can run or obtain."""

    @classmethod
    def beside(cls, planner: Planner) -> "Hopeful":
        return cls(planner.catalogue, planner.host, planner.emulator, emulated=planner.emulated, proofs=False)

    def _ways(self, format: Format, route: Route, pinned: Pinned | None) -> list[Pathway]:
        return super()._ways(format, route, pinned) if pinned or route[4] or not route[0] else []
