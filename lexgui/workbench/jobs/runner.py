"""The one pattern for long work: a function in its own process, with progress and cancel.

A thread would hold the interpreter lock against the window, and could not be stopped in the middle of a
runaway regular expression. The thread here only carries messages between the process and Qt.
"""

from __future__ import annotations

import logging
import multiprocessing
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.jobs.packing import pack, unpack
from lexgui.workbench.jobs.process import SECONDS_TO_STOP, kill_with_workers, serve

_POLL_SECONDS = 0.05
_ENDINGS = ("finished", "failed", "cancelled", "crashed")
_Message = tuple[str, Any]


class Job(QObject):
    """``function(reporter, *arguments)`` in a process.

    Exactly one of ``finished``, ``failed`` and ``cancelled`` is emitted, and then ``ended``.
    ``stopping`` comes as soon as it is asked to stop.
    """

    progressed = Signal(float, object)
    produced = Signal(object)
    finished = Signal(object)
    failed = Signal(object)
    cancelled = Signal()
    ended = Signal()
    stopping = Signal()
    _arrived = Signal()

    def __init__(self, title: Phrase, function: Callable[..., object], arguments: tuple[object, ...]) -> None:
        super().__init__()
        self.title = title
        self.running = True
        self.worth_waiting_for = False
        self._order: tuple[object, ...] = (function, arguments)
        self._stopping = threading.Event()
        self._taken = threading.Event()
        self._message: _Message = ("", None)
        self._ending: _Message | None = None
        self._arrived.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._process: BaseProcess | None = None
        self._at_once = False
        self._courier = threading.Thread(target=self._carry, daemon=True)
        self._courier.start()

    def cancel(self) -> None:
        """Ask the function to stop. If it has not within a second, its process is killed."""
        self._stopping.set()
        self.stopping.emit()

    def stop(self, *, at_once: bool = False) -> None:
        """Cancel, and return only when the function can do no more and the last signal has been emitted.

        ``at_once`` kills it without the second's grace, for work that leaves nothing to clear away. Nor does
        it wait for the process to be gone, which takes a busy system a few tenths of a second.
        """
        self._at_once |= at_once
        self.cancel()
        if not at_once:
            self.wait()
            self._deliver()
        elif self.running:
            if self._process:
                with suppress(ValueError, OSError):
                    self._process.kill()
            self._end("cancelled", None)

    def wait(self) -> None:
        """Until it no longer lingers."""
        self._courier.join()

    @property
    def lingers(self) -> bool:
        """Whether its process or its thread is still there, even if it has ended."""
        return self._courier.is_alive()

    def _carry(self) -> None:
        try:
            self._ending = self._run_process()
        except Exception:
            self._ending = ("crashed", traceback.format_exc())
        self._arrived.emit()

    def _run_process(self) -> _Message:
        # A forked copy of a process that runs Qt is not safe to use.
        context = multiprocessing.get_context("spawn")
        their_orders, orders = context.Pipe(duplex=False)
        results, their_results = context.Pipe(duplex=False)
        process = context.Process(target=serve, args=(their_orders, their_results))
        process.start()
        self._process = process
        if self._at_once:
            process.kill()
        their_orders.close()
        their_results.close()
        try:
            orders.send_bytes(pack(self._order))
            self._order = ()
            return self._listen(orders, results)
        except (EOFError, OSError):
            if self._stopping.is_set():
                return ("cancelled", None)
            return ("failed", Phrase("{0}: the work stopped early, perhaps for lack of memory", self.title))
        finally:
            orders.close()
            results.close()
            process.join(_POLL_SECONDS if self._stopping.is_set() else SECONDS_TO_STOP)
            if process.is_alive() and process.pid:
                kill_with_workers(process.pid)
                process.kill()
            process.join()
            process.close()

    def _listen(self, orders: Connection, results: Connection) -> _Message:
        deadline = float("inf")
        while time.monotonic() < deadline:
            if self._stopping.is_set() and not orders.closed:
                orders.close()
                deadline = time.monotonic() + SECONDS_TO_STOP
            if results.poll(_POLL_SECONDS):
                message: _Message = unpack(results.recv_bytes())
                if message[0] in _ENDINGS:
                    return message
                self._hand_over(message)
        return ("cancelled", None)

    def _hand_over(self, message: _Message) -> None:
        """One message at a time, so that results never pile up and keys get their turn."""
        if self._stopping.is_set():
            return
        self._taken.clear()
        self._message = message
        self._arrived.emit()
        while not self._taken.wait(_POLL_SECONDS) and not self._stopping.is_set():
            pass

    def _deliver(self) -> None:
        if not self.running:
            return
        if self._ending is not None:
            self.wait()
            self._end(*self._ending)
            return
        (kind, content), self._message = self._message, ("", None)
        if kind == "progressed":
            self.progressed.emit(*content)
        elif kind == "produced" and not self._stopping.is_set():
            self.produced.emit(content)
        self._taken.set()

    def _end(self, kind: str, content: Any) -> None:
        self.running = False
        if kind == "finished":
            self.finished.emit(content)
        elif kind == "cancelled":
            self.cancelled.emit()
        elif kind == "failed":
            self.failed.emit(content)
        else:
            logging.getLogger("lexgui").error("%s\n%s", self.title, content)
            cause = content.strip().splitlines()[-1]
            self.failed.emit(Phrase("{0} failed unexpectedly ({1}). The log has details", self.title, cause))
        self.ended.emit()


class Jobs(QObject):
    """The jobs that are running."""

    started = Signal(object)
    failed = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._jobs: list[Job] = []

    @property
    def running(self) -> list[Job]:
        return [job for job in self._jobs if job.running]

    def start(
        self, title: Phrase, function: Callable[..., object], *arguments: object, quiet: bool = False
    ) -> Job:
        """``function`` must be importable by name, and takes a ``Reporter`` before ``arguments``.

        A ``quiet`` job is not announced: its caller shows the progress and any failure.
        """
        job = Job(title, function, arguments)
        # A thread must not be the last to hold a Qt object, which it would destroy.
        self._jobs = [*(old for old in self._jobs if old.running or old.lingers), job]
        if not quiet:
            self.announce(job)
        return job

    def announce(self, job: Job) -> None:
        job.worth_waiting_for = True
        job.failed.connect(self.failed)
        self.started.emit(job)

    def stop_all(self) -> None:
        # Ending one job may start another.
        while running := self.running:
            for job in running:
                job.cancel()
            for job in running:
                job.stop()
        for job in self._jobs:
            job.wait()
