"""Work that only the main thread can do, spread over turns of the event loop."""

from __future__ import annotations

import math
import time
from collections.abc import Generator
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer

Result = TypeVar("Result")
Steps = Generator[None, None, Result]
"""Work that yields wherever keys and drawing may have their turn."""

_SECONDS_A_TURN = 0.01


def at_once(steps: Steps[Result]) -> Result:
    """The result, with no turn for anything else."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: Result = end.value
        return result


class Turns(QObject):
    """One piece of work at a time. Starting another drops what is left of the last."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: Steps[None] | None = None
        self._in_step = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._advance)

    @property
    def busy(self) -> bool:
        return self._steps is not None

    def start(self, steps: Steps[None], after_milliseconds: int = 0) -> None:
        """The first step is taken in a later turn."""
        self.stop()
        self._steps = steps
        self._timer.start(after_milliseconds)

    def stop(self) -> None:
        self._timer.stop()
        steps, self._steps = self._steps, None
        if steps and not self._in_step:
            steps.close()

    def finish(self) -> None:
        """Take the remaining steps now."""
        self._advance(math.inf)

    def _advance(self, seconds: float = _SECONDS_A_TURN) -> None:
        """A step may itself stop the work, start other work, or run a command that would finish it."""
        steps, end = self._steps, time.monotonic() + seconds
        if steps is None or self._in_step:
            return
        self._in_step, goes_on = True, False
        try:
            for _ in steps:
                if self._steps is not steps or (goes_on := time.monotonic() >= end):
                    break
        finally:
            self._in_step = False
            if self._steps is steps and not goes_on:
                self._steps = None
            if self._steps and not self._timer.isActive():
                self._timer.start(0)
