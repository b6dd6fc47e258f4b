"""Text that is laid out once and drawn many times.

Shaping a string costs far more than drawing it, and the same words and numbers come again and again.
"""

from __future__ import annotations

import unicodedata
from functools import cache, lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter, QTextLayout

from lexgui.views.style.fonts import font

# The middle of a Chinese character lies this far above the baseline, as a fraction of the type size.
_MIDDLE = 0.37
_UNSEEN = ("Cc", "Cs", "Zl", "Zp")


class Label:
    """One line of plain text. It is drawn in the painter's pen."""

    __slots__ = ("_bold", "_drop", "_runs", "height", "text", "width")

    def __init__(self, text: str, pixels: float, bold: bool) -> None:
        self.text, self.height, self._bold = text, pixels, bold
        layout = QTextLayout(visible_text(text), font(pixels, bold))
        layout.beginLayout()
        line = layout.createLine()
        layout.endLayout()
        self.width = line.horizontalAdvance()
        self._drop = pixels * _MIDDLE - line.ascent()
        self._runs = layout.glyphRuns()

    def draw(self, painter: QPainter, left: float, middle: float) -> None:
        # On whole pixels: Qt would render a glyph anew for each fraction of one.
        corner = QPointF(round(left), middle + self._drop)
        for run in self._runs:
            painter.drawGlyphRun(corner, run)

    def draw_as_text(self, painter: QPainter, left: float, middle: float) -> None:
        """Slower, but a vector file keeps the characters and not just their shapes."""
        painter.setFont(font(self.height, self._bold))
        painter.drawText(QPointF(left, middle + self.height * _MIDDLE), visible_text(self.text))

    def centred(self, painter: QPainter, centre: float, middle: float) -> None:
        self.draw(painter, centre - self.width / 2, middle)


@lru_cache(maxsize=8192)
def label(text: str, pixels: float, bold: bool = False) -> Label:
    """The label of a text, laid out only the first time."""
    return Label(text, pixels, bold)


@lru_cache(maxsize=4096)
def elided(text: str, pixels: float, width: float, bold: bool = False) -> Label:
    """The label, ending in an ellipsis if it would be wider than ``width``."""
    whole = label(text[: int(width)], pixels, bold)
    if whole.width <= width:
        return whole
    short = _metrics(pixels, bold).elidedText(visible_text(whole.text), Qt.TextElideMode.ElideRight, width)
    return label(short, pixels, bold)


def visible_text(text: str) -> str:
    """The text, with a sign in place of whatever would break the line or has no shape."""
    if text.isprintable():
        return text
    return "".join(
        " " if character.isspace() else "□" if unicodedata.category(character) in _UNSEEN else character
        for character in text
    )


@cache
def _metrics(pixels: float, bold: bool) -> QFontMetricsF:
    return QFontMetricsF(font(pixels, bold))
