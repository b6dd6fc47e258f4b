"""Spread batches over processes, keeping their order and never reading far ahead."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from typing import Any, TypeVar

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

Shared = TypeVar("Shared")
Batch = TypeVar("Batch")
Result = TypeVar("Result")

MOST_WINDOWS_WORKERS = 61
"""Windows cannot wait for more processes at once."""
_BATCHES_AHEAD = 2
_shared: Any = None
_working = _interrupted = False


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def map_batches(
    function: Callable[[Shared, Batch], Result],
    shared: Shared,
    batches: Iterable[Batch],
    jobs: int | None = None,
) -> Iterator[Result]:
    """``function(shared, batch)`` for each batch, on ``jobs`` processes (by default, one for each core).

    ``shared``, usually an analyzer, is sent to each process once. A single batch needs no process.
    Raises ``LexguiError`` if a process is killed.
    """
    jobs = 1 if multiprocessing.current_process().daemon else jobs or available_cores()
    jobs = min(jobs, MOST_WINDOWS_WORKERS) if sys.platform == "win32" else jobs
    batches = iter(batches)
    first = list(islice(batches, 2 if jobs > 1 else 0))
    if len(first) < 2:
        yield from (function(shared, batch) for batch in chain(first, batches))
        return
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context(_start_method()), _start_worker, (shared,))
    try:
        running: deque[Future[Result]] = deque()
        for batch in chain(first, batches):
            running.append(pool.submit(_run, function, batch))
            if len(running) > jobs * _BATCHES_AHEAD:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    except BrokenProcessPool as error:
        raise LexguiError(
            Phrase(
                "A worker process ended unexpectedly, perhaps for lack of memory: try again with fewer jobs"
            )
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start_method() -> str:
    """Forking shares the loaded model for free, but is safe only in a process without threads or Qt."""
    alone = threading.active_count() == 1 and "PySide6" not in sys.modules
    return "fork" if sys.platform == "linux" and alone else "spawn"


def _start_worker(shared: object) -> None:
    global _shared
    _shared = shared
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, _interrupt)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _interrupt(*_: object) -> None:
    """Ctrl+C drops this batch and those to come. Between batches, an exception would break the pool."""
    global _interrupted
    _interrupted = True
    if _working:
        raise KeyboardInterrupt


def _exit_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for batches for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(function: Callable[[Any, Batch], Result], batch: Batch) -> Result:
    global _working
    try:
        _working = True
        if _interrupted:
            raise KeyboardInterrupt
        return function(_shared, batch)
    finally:
        _working = False
