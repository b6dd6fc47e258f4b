"""Message boxes and one-line questions, in which every text stays plain."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from lexgui.corpus.io.utf16 import to_utf16
from lexgui.engine.annotation import Span
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr


class Dialog(QDialog):
    """A column of widgets above a row of buttons. It is deleted when it closes."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(16, 14, 16, 14)
        self.column.setSpacing(10)

    def add_buttons(self, accept: str, reject: str) -> QPushButton:
        """Returns the button that accepts."""
        buttons = QDialogButtonBox()
        accepting = buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        accepting.setProperty("role", "primary")
        if reject:
            buttons.addButton(reject, QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.column.addWidget(buttons)
        accepting.setDefault(True)
        return accepting


def show_message(
    parent: QWidget | None, title: str, text: str, warning: bool = False, details: str = ""
) -> None:
    """A message that is already on the screen is not shown twice."""
    if parent and any(box.isVisible() and box.text() == text for box in parent.findChildren(QMessageBox)):
        return
    box = QMessageBox(parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowTitle(title)
    box.setIcon(QMessageBox.Icon.Warning if warning else QMessageBox.Icon.NoIcon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    box.setDetailedText(details)
    close = box.addButton(tr("Close"), QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(close)
    box.setEscapeButton(close)
    box.open()


def confirm(parent: QWidget, title: str, question: str, verb: str, then: Callable[[], object]) -> None:
    dialog = Dialog(parent, title)
    dialog.column.addWidget(plain_label(question))
    dialog.add_buttons(verb, tr("Cancel"))
    dialog.accepted.connect(then)
    dialog.open()


def ask_text(
    parent: QWidget,
    title: str,
    question: str,
    text: str,
    then: Callable[[str], object],
    span: Span | None = None,
) -> None:
    """``span`` is selected at first; by default, all of the text."""
    field = QLineEdit()
    field.setMaxLength(2 * len(text) + field.maxLength())
    field.setText(text)
    field.setProperty("role", "sentence")
    field.setMinimumWidth(620)
    dialog = _ask(parent, title, question, field)
    dialog.accepted.connect(lambda: then(field.text()))
    start, end = (to_utf16(text, offset) for offset in span or (0, len(text)))
    field.setSelection(start, end - start)


def ask_number(
    parent: QWidget, title: str, question: str, number: int, most: int, then: Callable[[int], object]
) -> None:
    field = QSpinBox(minimum=1, maximum=most)
    field.setValue(number)
    _ask(parent, title, question, field).accepted.connect(lambda: then(field.value()))
    field.selectAll()


def _ask(parent: QWidget, title: str, question: str, field: QWidget) -> Dialog:
    dialog = Dialog(parent, title)
    field.setAccessibleName(title)
    dialog.column.addWidget(plain_label(question))
    dialog.column.addWidget(field)
    dialog.add_buttons(tr("OK"), tr("Cancel"))
    field.setFocus()
    dialog.open()
    return dialog
