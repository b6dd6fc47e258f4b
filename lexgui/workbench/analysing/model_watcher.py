"""Noticing that the file of the model in use now holds another model."""

from __future__ import annotations

from contextlib import suppress

from PySide6.QtCore import QObject, QTimer, Signal

from lexgui.engine.errors import LexguiError
from lexgui.engine.model.file import read_fingerprint
from lexgui.workbench.analysing.state import State

PAUSE_MILLISECONDS = 2000


class ModelWatcher(QObject):
    """It polls: the system's watcher loses a file that is replaced, and is deaf on a network share."""

    replaced = Signal(object)

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._state = state
        self._seen: object = None
        self._timer = QTimer(self, interval=PAUSE_MILLISECONDS)
        self._timer.timeout.connect(self._look)

    def start(self) -> None:
        """Watch the open project's model, unless it is the bundled one."""
        self._path, self._seen = self._state.project.settings.model_path, None
        self._timer.start() if self._path else self._timer.stop()

    def stop(self) -> None:
        """The project is closing."""
        self._timer.stop()

    def _look(self) -> None:
        # A file that is missing or half copied leaves the model in use as it is.
        with suppress(OSError, LexguiError):
            if (
                self._path
                and (seen := (self._path.stat().st_mtime_ns, self._path.stat().st_size)) != self._seen
            ):
                self._seen = seen
                if read_fingerprint(self._path) != self._state.analyzer.model.fingerprint:
                    self.replaced.emit(self._path)
