"""One page of the manual. Qt reads the Markdown; this gives it margins, rules and pictures that fit."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QResizeEvent, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QTextBrowser

from lexgui.views.manual.pages import anchor_of, blocks
from lexgui.views.style.fonts import font
from lexgui.views.style.theme import theme
from lexgui.views.translation import tr

_TEXT_PIXELS = 14
_MARGIN = 20
_CELL_PADDING = 5


class PageView(QTextBrowser):
    """``page`` is the file on show. Links are left to whoever connects to ``anchorClicked``."""

    def __init__(self) -> None:
        super().__init__()
        self.page: Path | None = None
        self._pictures_abreast = 1
        self.setAccessibleName(tr("Manual"))
        self.setOpenLinks(False)
        self.setFont(font(_TEXT_PIXELS))

    def load(self, page: Path) -> None:
        """Show a page from its top."""
        self.page = page
        text = page.read_text(encoding="utf-8")
        self._pictures_abreast = max(1, *(line.count("![") for line in text.splitlines()))
        if page.suffix == ".md":
            self.setMarkdown(text)
            self._space_out()
            self._rule_tables()
        else:
            self.setPlainText(text)
        self.document().setDocumentMargin(_MARGIN)
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def scroll_to_heading(self, anchor: str) -> None:
        """Qt's Markdown has no anchors, so the heading is found by its text."""
        for block in blocks(self.document()):
            if block.blockFormat().headingLevel() and anchor_of(block.text()) == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                return

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Pictures come from the page's folder alone, no wider than the view."""
        if self.page is None or kind != QTextDocument.ResourceType.ImageResource.value:
            return None
        picture = QImage(str(self.page.parent / QUrl(name).path()))
        room = (self.width() - 4 * _MARGIN) // self._pictures_abreast
        if picture.width() > room:
            pixels = min(picture.width(), round(room * self.devicePixelRatioF()))
            picture = picture.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(pixels / room)
        return picture

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if (
            self.page
            and event.size().width() < self.document().idealWidth() - _MARGIN < event.oldSize().width()
        ):
            position = self.verticalScrollBar().value()
            self.load(self.page)
            self.verticalScrollBar().setValue(position)

    def _space_out(self) -> None:
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        for block in blocks(self.document()):
            layout = block.blockFormat()
            if layout.headingLevel():
                layout.setTopMargin(_MARGIN)
                layout.setBottomMargin(_CELL_PADDING)
            elif layout.nonBreakableLines():
                layout.setNonBreakableLines(False)
                layout.setBackground(theme().colours.window)
            QTextCursor(block).setBlockFormat(layout)
        cursor.endEditBlock()

    def _rule_tables(self) -> None:
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                rules = frame.format()
                rules.setBorderCollapse(True)
                rules.setBorder(1)
                rules.setBorderBrush(theme().colours.line)
                rules.setCellPadding(_CELL_PADDING)
                rules.setTopMargin(2 * _CELL_PADDING)
                rules.setBottomMargin(2 * _CELL_PADDING)
                frame.setFormat(rules)
