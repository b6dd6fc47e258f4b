"""The side of a job that runs in its own process. It imports no Qt, so that it starts quickly."""

from __future__ import annotations

import contextlib
import os
import signal
import sys
import threading
import time
import traceback
from multiprocessing import parent_process
from multiprocessing.connection import Connection

from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.engine.errors import Cancelled, LexguiError
from lexgui.engine.support.phrases import Phrase

SECONDS_BETWEEN_REPORTS = 0.05
SECONDS_TO_STOP = 1.0
# The window must stay quick while every core is busy.
NICENESS = 5


class Reporter:
    """How a job's function speaks to the window. Both methods raise ``Cancelled`` when asked to stop."""

    def __init__(self, results: Connection, stopping: threading.Event) -> None:
        self._results = results
        self._stopping = stopping
        self._reported_at = 0.0

    def progress(self, fraction: float, stage: Phrase) -> None:
        self._stop_if_asked()
        if time.monotonic() - self._reported_at >= SECONDS_BETWEEN_REPORTS:
            self._reported_at = time.monotonic()
            self._results.send(("progressed", (fraction, stage)))

    def send(self, item: object) -> None:
        """Hand over a partial result. This waits while the window is behind."""
        self._stop_if_asked()
        self._results.send(("produced", item))

    def _stop_if_asked(self) -> None:
        if self._stopping.is_set():
            raise Cancelled


def serve(orders: Connection, results: Connection) -> None:
    """Run the one function that arrives on ``orders``. Closing ``orders`` cancels it."""
    if sys.platform != "win32":
        os.setpgid(0, 0)
        os.nice(NICENESS)
    stopping = threading.Event()
    outcome: tuple[str, object]
    try:
        function, arguments = orders.recv()
        threading.Thread(target=_watch, args=(orders, stopping), daemon=True).start()
        outcome = ("finished", function(Reporter(results, stopping), *arguments))
    except Cancelled:
        outcome = ("cancelled", None)
    except LexguiError as error:
        outcome = ("failed", error.phrase)
    except OSError as error:
        outcome = ("failed", describe_os_error(error))
    except MemoryError:
        outcome = ("failed", Phrase("There is not enough memory for this work. Try it on less text"))
    except Exception:
        outcome = ("crashed", traceback.format_exc())
    with contextlib.suppress(OSError):
        results.send(outcome)


def kill_with_workers(process_id: int) -> None:
    """End a job's process, and the pool that it may have started."""
    with contextlib.suppress(OSError):
        if sys.platform != "win32":
            os.killpg(process_id, signal.SIGKILL)
        else:
            os.kill(process_id, signal.SIGTERM)


def _watch(orders: Connection, stopping: threading.Event) -> None:
    with contextlib.suppress(EOFError, OSError):
        orders.recv()
    stopping.set()
    time.sleep(SECONDS_TO_STOP)
    parent = parent_process()
    # A window that was killed cannot end its jobs.
    if parent is not None and not parent.is_alive():
        kill_with_workers(os.getpid())
