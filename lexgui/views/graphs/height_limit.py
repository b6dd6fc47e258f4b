"""Gives the height that the graphs leave empty to the views below them."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QTabWidget, QWidget

_NO_LIMIT = 16_777_215


class HeightLimit(QObject):
    """Limits the tabs whose first page holds the graphs, while the views ``below`` can use the room."""

    def __init__(self, tabs: QTabWidget, below: QWidget) -> None:
        super().__init__(tabs)
        self._tabs, self._below, self._height = tabs, below, _NO_LIMIT
        tabs.currentChanged.connect(self._apply)
        below.installEventFilter(self)

    def set_height(self, height: int) -> None:
        """The graphs fill this much."""
        self._height = height
        self._apply()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent):
            self._apply()
        return False

    def _apply(self) -> None:
        tabs = self._tabs
        bar = tabs.tabBar().sizeHint().height() if tabs.count() > 1 else 0
        free = tabs.currentIndex() > 0 or self._below.isHidden()
        tabs.setMaximumHeight(_NO_LIMIT if free else min(self._height + bar, _NO_LIMIT))
