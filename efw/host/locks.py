"""Commands that change the same thing take turns. A lock ends with its process, so that no crash leaves one behind."""

import os
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from efw.events import Event, Observer, ignore
from efw.host import places
from efw.host.files import has_locks

# By thread, since those of a server take turns too.
_turns = set[tuple[int, Path]]()


@contextmanager
def locked(path: Path, *, shared: bool = False, wait: bool = True) -> Iterator[bool]:
    """Without `wait`, yields False if another has the lock. Where none can be had at all, the block runs without."""
    with ExitStack() as stack:
        is_free = True
        if has_locks():
            import fcntl

            try:
                stack.callback(os.close, descriptor := _opened(path))
                fcntl.flock(descriptor, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | (0 if wait else fcntl.LOCK_NB))
                # Closing would not free it while a worker that was forked meanwhile lives.
                stack.callback(fcntl.flock, descriptor, fcntl.LOCK_UN)
            except BlockingIOError:
                is_free = False
            except OSError:
                pass  # If the place cannot be written, the block's own writing says so in better words.
        yield is_free


def _opened(path: Path) -> int:
    """NFS gives a lock alone only to a writer, and whoever may only read must still be able to share one."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        return os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    return os.open(path, os.O_RDONLY)


@contextmanager
def turn(subject: str, observer: Observer = ignore) -> Iterator[None]:
    """Hold it from before reading what is to be changed until that is written. Its holder may take it again."""
    key = threading.get_ident(), (path := places.data_folder() / "locks" / subject)
    with ExitStack() as stack:
        if key not in _turns:
            if not stack.enter_context(locked(path, wait=False)):
                observer(Event("waiting", f"Waiting for another efw command, which is busy with the {subject}"))
                stack.enter_context(locked(path))
            _turns.add(key)
            stack.callback(_turns.remove, key)
        yield
