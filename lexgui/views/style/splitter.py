"""Splitters with the window's gutter."""

from __future__ import annotations

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QSplitter, QWidget

GUTTER = 6


class _SteadySplitter(QSplitter):
    """A plain splitter paints all of itself again whenever any label inside it changes its text."""

    _least: object = None

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            parts = filter(None, map(self.widget, range(self.count())))
            least = [
                (part.isHidden(), part.minimumSizeHint(), part.minimumSize(), part.maximumSize())
                for part in parts
            ]
            if least == self._least:
                return True
            self._least = least
        return super().event(event)


def splitter(orientation: Qt.Orientation, *parts: tuple[QWidget, int, int]) -> QSplitter:
    """Each part is a widget, its size at first, and its share of any further room."""
    made = _SteadySplitter(orientation)
    made.setHandleWidth(GUTTER)
    for index, (widget, _, stretch) in enumerate(parts):
        made.addWidget(widget)
        made.setStretchFactor(index, stretch)
    made.setSizes([size for _, size, _ in parts])
    return made
