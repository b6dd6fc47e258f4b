"""The one place that touches Python's garbage collector.

The engine makes no reference cycles, so a collection while it works frees nothing. Yet a batch makes so many
small objects that the collector would start again and again, and take a sixth of the time.
"""

from __future__ import annotations

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_lock = threading.Lock()
_pauses = 0
_was_enabled = False


@contextmanager
def collection_paused() -> Iterator[None]:
    """Pauses may overlap, on any thread. The last to end leaves the collector as the first found it."""
    global _pauses, _was_enabled
    with _lock:
        if not _pauses:
            _was_enabled = gc.isenabled()
            gc.disable()
        _pauses += 1
    try:
        yield
    finally:
        with _lock:
            _pauses -= 1
            if not _pauses and _was_enabled:
                gc.enable()


def shorten_collections() -> None:
    """From now on, what survives a full collection is left out of the next.

    Each would otherwise walk the model and its caches for up to 0.3 s. The price is that a cycle which was in
    use at that moment stays until :func:`collect_all`.
    """
    gc.freeze()
    # Full collections are frequent, so that each has few new objects to walk.
    gc.set_threshold(4000, 2, 1)
    if _set_survivors_aside not in gc.callbacks:
        gc.callbacks.append(_set_survivors_aside)


def collect_all() -> None:
    """For a moment when the user is waiting anyway."""
    with _lock:
        if _pauses:
            return
    gc.unfreeze()
    gc.collect()


def _set_survivors_aside(phase: str, details: dict[str, int]) -> None:
    if phase == "stop" and details["generation"] == 2:
        gc.freeze()
