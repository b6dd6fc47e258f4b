"""Small widgets that keep a user's text plain: Qt would take ``<b>`` in a sentence for markup."""

from __future__ import annotations

from html import escape

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QSizePolicy, QTableView, QToolButton, QWidget

from lexgui.views.style.icons import icon
from lexgui.views.style.theme import theme


def plain_label(text: str = "", role: str = "") -> QLabel:
    """``role`` is one that the style sheet knows: ``heading``, ``muted``, ``warning`` or ``error``."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setProperty("role", role)
    return label


def plain_tooltip(text: str) -> str:
    """Markup that shows exactly this text."""
    return f"<p style='white-space:pre-wrap'>{escape(text)}</p>" if text else ""


def tool_button(icon_name: str, name: str) -> QToolButton:
    """A button that shows an icon, and gives its name to the tooltip and to screen readers."""
    button = QToolButton()
    button.setIcon(icon(icon_name))
    button.setToolTip(name)
    button.setAccessibleName(name)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button


def set_row_height(table: QTableView, height: int) -> None:
    """In presentation mode it is enlarged."""
    # The hidden header would have its own idea of the least height, from a font that it gets late.
    table.verticalHeader().setMinimumSectionSize(1)
    table.verticalHeader().setDefaultSectionSize(round(height * theme().scale))


def card_header(*widgets: QWidget, stretching: QWidget | None = None) -> QFrame:
    """The row at the top of a card. It never makes the card wider."""
    header = QFrame()
    header.setProperty("role", "header")
    header.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    row = QHBoxLayout(header)
    row.setContentsMargins(10, 3, 4, 3)
    row.setSpacing(10)
    row.addStrut(30)
    for widget in widgets:
        row.addWidget(widget, int(widget is stretching))
    return header


class ElidedLabel(QLabel):
    """One line that ends in an ellipsis where it has no room. The tooltip has all of it."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", role)
        self.setText(text)

    def setText(self, text: str) -> None:
        if text != self.text():
            super().setText(text)
            self.setToolTip(plain_tooltip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        box = self.contentsRect()
        shown = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, box.width())
        with QPainter(self) as painter:
            painter.drawText(box, int(self.alignment()), shown)
