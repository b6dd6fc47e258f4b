"""Gives the height that the graphs leave empty to the views below them."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

_NO_LIMIT = 16_777_215


class HeightLimit(QObject):
    """Limits the ``tabs`` whose first page holds the graphs, while the views ``below`` can use the room.

    Graphs that need more get it back, up to half of the ``splitter`` or to where the user last dragged it.
    """

    def __init__(self, splitter: QSplitter, tabs: QTabWidget, below: QWidget) -> None:
        super().__init__(splitter)
        self._splitter, self._tabs, self._below = splitter, tabs, below
        self._height, self._most = _NO_LIMIT, 0.5
        tabs.currentChanged.connect(self._apply)
        splitter.splitterMoved.connect(self._dragged)
        below.installEventFilter(self)

    def set_height(self, height: int) -> None:
        """The graphs fill this much."""
        self._height = height
        self._apply()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent):
            self._apply()
        return False

    def _dragged(self, position: int) -> None:
        self._most = position / max(sum(self._splitter.sizes()), 1)

    def _apply(self) -> None:
        tabs, total = self._tabs, sum(self._splitter.sizes())
        bar = tabs.tabBar().sizeHint().height() if tabs.count() > 1 else 0
        free = tabs.currentIndex() > 0 or self._below.isHidden()
        limit, before = _NO_LIMIT if free else min(self._height + bar, _NO_LIMIT), tabs.maximumHeight()
        tabs.setMaximumHeight(limit)
        if limit > before and not self._below.isHidden():
            upper = min(limit, round(total * self._most))
            self._splitter.setSizes([upper, total - upper])
