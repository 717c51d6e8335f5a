"""How much may come out of one file, counted over the whole nest of containers in it."""

from efw.errors import InputError
from efw.parsing.text import counted

MAX_NESTING = 8
MAX_MEMBERS = 250_000
MAX_MEMBER_BYTES = 4 * 1024**3
MAX_EXPANSION = 500
MAX_FOLDERS = 100
# Blank disk images shrink a thousandfold, so the ratio is only held against what unpacks past this size.
GRACE_BYTES = 64 * 1024**2
# Past the first so many, each member needs some bytes of the outermost file. Copies within copies need none.
GRACE_MEMBERS, BYTES_A_MEMBER = 10_000, 16
# A member past a limit is left out alone. After so many of them, the rest of the nest is too.
MAX_REFUSALS = 4

_YOURSELF = "If you trust it, unpack it yourself and name the folder."


class LimitError(InputError):
    """Unlike damage, this is no reason to try another reader."""


class Budget:
    def __init__(self, size: int, members: int | None = None, too_many: str = "too-many-files") -> None:
        self._too_many = too_many
        self.most_members = members or min(MAX_MEMBERS, GRACE_MEMBERS + size // BYTES_A_MEMBER)
        self.members = self.most_members
        self.bytes = max(GRACE_BYTES, size * MAX_EXPANSION)
        self.refusals = 0

    @property
    def is_spent(self) -> bool:
        return self.refusals >= MAX_REFUSALS

    def require_members(self, count: int, name: str) -> None:
        if count > self.members:
            self.refusals = MAX_REFUSALS
            message = f"{name} passes the limit of {counted(self.most_members, 'file')}."
            raise LimitError(self._too_many, message, _YOURSELF)

    def require_total(self, count: int, name: str) -> None:
        """For what is read and is no member, such as a tar's folders. Of those there may be as many again."""
        self.require_members(count - self.most_members + self.members, name)

    def require_bytes(self, size: int, name: str) -> None:
        if size > min(self.bytes, MAX_MEMBER_BYTES):
            self.refusals += 1
            limits = f"{MAX_MEMBER_BYTES // 1024**3} GiB for a file, and {MAX_EXPANSION} times the outermost container"
            raise LimitError("archive-too-large", f"{name} unpacks past the limits: {limits}.", _YOURSELF)

    def spend(self, size: int, name: str) -> None:
        self.require_bytes(size, name)
        self.bytes -= size

    def require_depth(self, depth: int, name: str) -> None:
        if depth >= MAX_NESTING:
            self.refusals += 1
            message = f"{name} lies inside {MAX_NESTING} containers, which is the limit."
            raise LimitError("too-deep", message, "It may hold itself. If not, take it out with efw extract.")
