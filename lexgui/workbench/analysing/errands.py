"""Short work on a thread, for what takes less time than a process would need to start."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from lexgui.engine.support.collector import collection_paused

Result = TypeVar("Result")


class Errands(QObject):
    """Runs functions one after another. They may touch only immutable data, and never the open project.

    Python collects garbage on whichever thread happens to allocate, and a Qt object that is destroyed on
    another thread than its own crashes the program. So no garbage is collected while the thread exists.
    """

    _ended = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread: ThreadPoolExecutor | None = None
        self._pause = ExitStack()
        self._running: deque[tuple[Future[Any], Callable[[Future[Any]], object]]] = deque()
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        """Whether a result is yet to be delivered."""
        return bool(self._running)

    def run(self, work: Callable[[], Result], then: Callable[[Future[Result]], object]) -> None:
        """``then`` is called on the main thread, with the finished future."""
        if self._thread is None:
            self._pause.enter_context(collection_paused())
            self._thread = ThreadPoolExecutor(1)
        future = self._thread.submit(work)
        self._running.append((future, then))
        future.add_done_callback(lambda _: self._ended.emit())

    def finish(self) -> None:
        """Wait for every result, and deliver it."""
        while self._running:
            self._running[0][0].exception()
            self._deliver()

    def abandon(self) -> None:
        """Deliver none of the results. Returns when the thread is idle."""
        self._running.clear()
        self._end_thread()

    def _deliver(self) -> None:
        while self._running and self._running[0][0].done():
            future, then = self._running.popleft()
            try:
                then(future)
            finally:
                self._end_thread()

    def _end_thread(self) -> None:
        if self._thread and not self._running:
            self._thread.shutdown(cancel_futures=True)
            self._thread = None
            self._pause.close()
