"""An explanation in a widget, or as a figure."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import accumulate

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QTextEdit, QWidget

from lexgui.engine.algorithms.terms import Explanation
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel
from lexgui.views.inspector.ledger import Ledger
from lexgui.views.style.colours import LIGHT
from lexgui.views.style.theme import theme
from lexgui.views.translation import tr

_FIGURE_WIDTH = 480
_PAUSE_MS = 120


class ExplanationView(QTextEdit):
    """Read-only, and the text can be selected and copied.

    A whole sentence has hundreds of terms. A screenful is written at once, and the rest after a pause.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(tr("Explanation"))
        self.setReadOnly(True)
        self.document().setDocumentMargin(9)
        self.setUndoRedoEnabled(False)
        self.setTabChangesFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.explanation: Explanation | None = None
        self._unwritten: Iterator[int] = iter(())
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.finish)
        theme().changed.connect(self._write)

    def show_explanation(self, explanation: Explanation | None) -> None:
        self.explanation = explanation
        self._write()

    def figure(self) -> Drawing:
        return ExplanationDrawing(self.explanation)

    def finish(self) -> None:
        """Write the rest now."""
        _write_terms(self.document(), self._unwritten)

    def entries(self, ledger: Ledger, explanation: Explanation) -> Iterator[int]:
        """Write the text, pausing after each term to give its least height."""
        return ledger.terms(explanation)

    def _write(self) -> None:
        ledger = Ledger(self.document(), theme().colours, theme().scale)
        self._unwritten = self.entries(ledger, self.explanation) if self.explanation else iter(())
        if _write_terms(self.document(), self._unwritten, self.height() / theme().scale):
            self._pause.start()
        self.setTextCursor(QTextCursor(self.document()))
        self.verticalScrollBar().setValue(0)


class ExplanationDrawing(Drawing):
    def __init__(self, explanation: Explanation | None) -> None:
        self._document = QTextDocument()
        _write_terms(
            self._document, Ledger(self._document, LIGHT, 1).terms(explanation) if explanation else iter(())
        )
        self._document.setTextWidth(_FIGURE_WIDTH)
        self.width, self.height = _FIGURE_WIDTH, self._document.size().height()

    def paint(self, easel: Easel) -> None:
        self._document.drawContents(easel.painter, QRectF())


def _write_terms(document: QTextDocument, terms: Iterator[int], room: float = math.inf) -> bool:
    """As one edit, so that the document is laid out once. Returns whether they filled the room."""
    cursor = QTextCursor(document)
    cursor.beginEditBlock()
    filled = any(height > room for height in accumulate(terms))
    cursor.endEditBlock()
    return filled
