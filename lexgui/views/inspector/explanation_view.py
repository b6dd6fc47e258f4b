"""An explanation as a ledger: each term's value, its name, and the counts that it came from."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import accumulate

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument, QTextOption
from PySide6.QtWidgets import QTextEdit, QWidget

from lexgui.engine.algorithms.terms import Explanation, Origin, Section, Term
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel
from lexgui.views.canvas.labels import visible_text
from lexgui.views.style.colours import LIGHT, Colours, tint
from lexgui.views.style.fonts import font
from lexgui.views.style.numbers import signed
from lexgui.views.style.theme import theme
from lexgui.views.translation import say, tr

_VALUES, _INDENT = 48, 57
_FIGURE_WIDTH = 480
_PAUSE_MS = 120


def origin_name(origin: Origin) -> str:
    """Empty for the ordinary origins, which need no remark."""
    return {"back-off": tr("back-off"), "synonym": tr("synonym"), "pin": tr("pinned")}.get(origin, "")


def term_value(value: float) -> str:
    return ("+" if round(value, 2) > 0 else "") + signed(value, 2)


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

    def _write(self) -> None:
        self._unwritten = _Ledger(self.document(), theme().colours, theme().scale).terms(self.explanation)
        if _write_terms(self.document(), self._unwritten, self.height() / theme().scale):
            self._pause.start()
        self.setTextCursor(QTextCursor(self.document()))
        self.verticalScrollBar().setValue(0)


class ExplanationDrawing(Drawing):
    def __init__(self, explanation: Explanation | None) -> None:
        self._document = QTextDocument()
        _write_terms(self._document, _Ledger(self._document, LIGHT, 1).terms(explanation))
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


class _Ledger:
    """Writes by cursor and not by HTML, so that no text can be taken for markup."""

    def __init__(self, document: QTextDocument, colours: Colours, scale: float) -> None:
        self._colours, self._scale = colours, scale
        self._cursor = QTextCursor(document)
        self._plain, self._bold = self._style(12, colours.text), self._style(12, colours.text, bold=True)
        self._small = self._style(11, colours.muted)
        self._badge = self._style(11, colours.warning)
        self._badge.setBackground(tint(colours.warning, 0.13))
        self._entry = self._block(3)
        self._entry.setLeftMargin(_INDENT * scale)
        self._entry.setTextIndent(-_INDENT * scale)
        self._entry.setTabPositions(
            [
                QTextOption.Tab(_VALUES * scale, QTextOption.TabType.RightTab),
                QTextOption.Tab(_INDENT * scale, QTextOption.TabType.LeftTab),
            ]
        )

    def terms(self, explanation: Explanation | None) -> Iterator[int]:
        """Replace the document's text, pausing after each term to give its least height."""
        cursor = self._cursor
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.removeSelectedText()
        if explanation:
            cursor.setBlockFormat(self._block(0))
            self._say(say(explanation.title), self._style(15, self._colours.text))
            for note in explanation.notes:
                cursor.insertBlock(self._block(3))
                self._say(say(note), self._style(12, self._colours.muted))
            for section in explanation.sections:
                yield from self._write_section(section)

    def _write_section(self, section: Section) -> Iterator[int]:
        self._cursor.insertBlock(self._block(11))
        self._say(say(section.heading), self._style(12, self._colours.accent))
        for term in section.terms:
            self._write_term(term)
            yield 35 if term.working else 19
        if section.total is not None and len(section.terms) != 1:
            total = QTextBlockFormat(self._entry)
            total.setBackground(tint(self._colours.line, 0.4))
            self._cursor.insertBlock(total)
            self._cursor.insertText(f"\t{term_value(section.total)}\t{tr('Total')}", self._bold)

    def _write_term(self, term: Term) -> None:
        cursor = self._cursor
        cursor.insertBlock(self._entry)
        cursor.insertText(f"\t{term_value(term.value)}\t{visible_text(say(term.label))}", self._plain)
        if remark := origin_name(term.origin):
            cursor.insertText(" ")
            cursor.insertText(f"\u00a0{remark.replace('-', chr(0x2011))}\u00a0", self._badge)
        if term.working:
            cursor.insertText(f"\u2028{visible_text(say(term.working))}", self._small)

    def _say(self, text: str, style: QTextCharFormat) -> None:
        self._cursor.insertText(visible_text(text), style)

    def _block(self, gap: float) -> QTextBlockFormat:
        block = QTextBlockFormat()
        block.setTopMargin(gap * self._scale)
        return block

    def _style(self, pixels: float, colour: QColor, *, bold: bool = False) -> QTextCharFormat:
        style = QTextCharFormat()
        style.setFont(font(pixels * self._scale, bold))
        style.setForeground(colour)
        return style
