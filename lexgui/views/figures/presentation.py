"""Presentation mode: type as large as the window has room for."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QWidget

from lexgui.views.style.theme import PRESENTATION_SCALE, theme

_WIDTH, _HEIGHT = 1060, 600
"""What the teaching pages need in ordinary type."""
_LEAST_SCALE = 1.1
_SETTLE_MS = 200


class Presentation(QObject):
    """Follows the ``window`` as it is resized, or moved to the projector."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self._fit_again)
        self._size = window.size
        window.installEventFilter(self)

    def switch(self, on: bool) -> None:
        """Turn the large type on or off."""
        size = self._size()
        tenths = int(10 * min(size.width() / _WIDTH, size.height() / _HEIGHT))
        theme().set_presentation(on, min(max(tenths / 10, _LEAST_SCALE), PRESENTATION_SCALE))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and theme().presentation:
            self._settling.start()
        return False

    def _fit_again(self) -> None:
        self.switch(theme().presentation)
