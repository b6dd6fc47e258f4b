"""An explanation as a ledger: each term's value, its name, and the counts that it came from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from PySide6.QtGui import QColor, QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument, QTextOption

from lexgui.engine.algorithms.terms import Explanation, Origin, Section, Term
from lexgui.engine.support.phrases import Phrase
from lexgui.views.canvas.labels import visible_text
from lexgui.views.style.colours import Colours, tint
from lexgui.views.style.fonts import font
from lexgui.views.style.numbers import signed
from lexgui.views.translation import say, tr

_VALUES, _INDENT = 48, 57


def origin_name(origin: Origin) -> str:
    """Empty for the ordinary origins, which need no remark."""
    names = {
        "back-off": tr("back-off"),
        "synonym": tr("synonym"),
        "pin": tr("pinned"),
        "bonus": tr("bonus"),
    }
    return names.get(origin, "")


def term_value(value: float) -> str:
    """With its sign, and two decimals."""
    return ("+" if round(value, 2) > 0 else "") + signed(value, 2)


class Ledger:
    """Replaces a document's text: by cursor and not by HTML, so that no text can be taken for markup."""

    def __init__(self, document: QTextDocument, colours: Colours, scale: float) -> None:
        self._colours, self._scale = colours, scale
        self._cursor = QTextCursor(document)
        self._cursor.select(QTextCursor.SelectionType.Document)
        self._cursor.removeSelectedText()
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

    def terms(self, explanation: Explanation, *, answered: bool = False) -> Iterator[int]:
        """Write a whole explanation, pausing after each term to give its least height."""
        self.open(explanation.title, explanation.notes, answered=answered)
        for section in explanation.sections:
            yield from self.section(section)

    def open(self, title: Phrase | None, notes: Sequence[Phrase], *, answered: bool) -> None:
        """Write the title and some notes. If ``answered``, the first note is the answer and stands out."""
        self._cursor.setBlockFormat(self._block(0))
        if title:
            self._say(say(title), self._style(15, self._colours.text))
        for answer in notes[:answered]:
            if title:
                self._cursor.insertBlock(self._block(5))
            self._say(say(answer), self._style(13, self._colours.text))
        self.notes(notes[answered:], gap=5 if answered else 3)

    def notes(self, notes: Sequence[Phrase], gap: float) -> None:
        """Write remarks, the first of them ``gap`` below the text so far."""
        for number, note in enumerate(notes):
            self._cursor.insertBlock(self._block(3 if number else gap))
            self._say(say(note), self._style(12, self._colours.muted))

    def gap(self, height: int) -> int:
        """Leave room for a widget, and return the number of the block that it is to lie on."""
        block = self._block(6)
        block.setBottomMargin(height)
        block.setLineHeight(0, QTextBlockFormat.LineHeightTypes.FixedHeight.value)
        self._cursor.insertBlock(block, self._small)
        number = self._cursor.blockNumber()
        # Neighbouring margins would overlap, and a last block's margin would not count.
        block.setBottomMargin(0)
        block.setTopMargin(0)
        self._cursor.insertBlock(block, self._small)
        return number

    def section(self, section: Section) -> Iterator[int]:
        """Write a heading, its terms and their total, pausing as :meth:`terms` does."""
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
