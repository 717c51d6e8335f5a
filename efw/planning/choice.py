"""Which of the ranked pathways is run."""

from collections.abc import Callable, Sequence
from typing import Literal

from efw.errors import InputError, RefusalError, did_you_mean
from efw.planning.pathway import Pathway
from efw.planning.ranking import POPULARITY

Strategy = Literal["highest", "popular", "ask", "random"]
Ask = Callable[[Sequence[Pathway]], Pathway]


def choose(
    pathways: Sequence[Pathway], strategy: Strategy = "highest", seed: int = 0, ask: Ask | None = None
) -> Pathway | None:
    """One of the ready pathways, or else of the obtainable ones."""
    pool = [pathway for pathway in pathways if pathway.status == "ready"]
    pool = pool or [pathway for pathway in pathways if pathway.status == "obtainable"]
    if len(pool) < 2 or strategy == "highest":
        return next(iter(pool), None)
    if strategy == "popular":
        return max(pool, key=_popularity)
    if strategy == "random":
        import random

        return random.Random(seed).choice(pool)
    if strategy == "ask" and ask:
        return ask(pool)
    raise InputError("bad-strategy", f'The strategy "{strategy}" cannot be used.', "Use highest, popular or random.")


def _popularity(pathway: Pathway) -> float:
    software = pathway.application or pathway.system
    return POPULARITY[software.popularity if software else None]


def narrowed(pathways: Sequence[Pathway], pathway: str | None, emulator: str | None) -> Sequence[Pathway]:
    """Those that the user's --pathway and --emulator allow. A pathway may be named by the start of its id."""
    if pathway:
        named = [found for found in pathways if f"{found.id}/".startswith(f"{pathway.rstrip('/')}/")]
        if not named:
            remedy = did_you_mean(pathway, (found.id for found in pathways)) or "efw plan --all lists its pathways."
            raise InputError("unknown-pathway", f'The object has no pathway "{pathway}".', remedy)
        pathways = named
    if emulator:
        pathways = [found for found in pathways if found.emulator and found.emulator.id == emulator]
        if not pathways:
            message = f'The emulator "{emulator}" runs none of these pathways.'
            raise RefusalError("emulator-unsuited", message, "Leave out --emulator, or see: efw list emulators")
    return pathways
