"""siegfried as the library pygfried. A plan's head start waits for whatever this module imports."""

from collections.abc import Sequence
from typing import Any

Matches = dict[str, list[dict[str, Any]]]


class Library:
    follows_links = True

    def __init__(self) -> None:
        # Imported late: the process that leads a survey identifies nothing itself.
        import pygfried

        self.version, self._identify = pygfried.version(), pygfried.identify_many

    def matches(self, paths: Sequence[str]) -> Matches:
        results: Any = self._identify(list(paths))["files"]
        return {result["filename"]: result["matches"] or [] for result in results}
