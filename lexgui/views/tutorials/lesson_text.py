"""A step's paragraphs, in the largest type at which all of them are in sight."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTextEdit

from lexgui.views.style.theme import theme
from lexgui.views.translation import tr

_PIXELS, _LEAST_PIXELS = 15, 13


class LessonText(QTextEdit):
    """It scrolls only if even the smallest type has no room."""

    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setAccessibleName(tr("Lesson text"))
        self.document().setDocumentMargin(10)
        self._faults: Sequence[str] = ()
        self._paragraphs: Sequence[str] = ()
        self._fitted = self.size()
        theme().changed.connect(self._fit)

    def write(self, faults: Sequence[str], paragraphs: Sequence[str]) -> None:
        """The ``faults`` come first, as warnings."""
        self._faults, self._paragraphs = faults, paragraphs
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        # A scroll bar that comes or goes resizes only the viewport.
        if self.size() != self._fitted:
            self._fit()

    def _fit(self) -> None:
        self._fitted = self.size()
        room, trial = self.maximumViewportSize(), self.document().clone()
        trial.setTextWidth(room.width())
        for pixels in range(round(_PIXELS * theme().scale), _LEAST_PIXELS - 1, -1):
            trial.setHtml(markup := self._markup(pixels))
            if trial.size().height() <= room.height():
                break
        self.setHtml(markup)

    def _markup(self, pixels: int) -> str:
        style = f"font-size:{pixels}px; line-height:118%; margin:0 0 10px 0"
        warning = f"{style}; color:{theme().colours.bad.name()}"
        faults = (f"<p style='{warning}'>⚠ {escape(fault)}</p>" for fault in self._faults)
        return "".join([*faults, *(f"<p style='{style}'>{escape(text)}</p>" for text in self._paragraphs)])
