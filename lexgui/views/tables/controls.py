"""Small controls that the corpus-wide pages share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QPushButton, QWidget

from lexgui.corpus.editing.stretches import ASPECTS, Aspect
from lexgui.engine.annotation import Status
from lexgui.views.translation import say, tr

Value = TypeVar("Value")


class Choice(QComboBox, Generic[Value]):
    """A combo box of Python values, which Qt's item data would turn into lists and strings."""

    def __init__(self, name: str, titles: Mapping[Value, str]) -> None:
        super().__init__()
        self._values = list(titles)
        self.addItems(list(titles.values()))
        self.setAccessibleName(name)
        self.setToolTip(name)

    @property
    def value(self) -> Value:
        return self._values[self.currentIndex()]

    def choose(self, value: Value) -> None:
        self.setCurrentIndex(self._values.index(value))


class QueryField(QLineEdit):
    """Down does as Enter does, and leads to the results."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setClearButtonEnabled(True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and not event.modifiers():
            self.returnPressed.emit()
        else:
            super().keyPressEvent(event)


def scope_choice() -> Choice[tuple[Status, ...] | None]:
    scopes: dict[tuple[Status, ...] | None, str] = {
        None: tr("All sentences"),
        ("checked",): tr("Checked"),
        ("machine", "edited", "flagged"): tr("Not checked"),
        ("edited", "checked"): tr("Edited or checked"),
        ("flagged",): tr("Flagged"),
    }
    return Choice(tr("Sentences to look in"), scopes)


def aspect_choice() -> Choice[Aspect | None]:
    aspects: dict[Aspect | None, str] = {aspect: say(title) for aspect, title in ASPECTS.items()}
    return Choice(tr("Kind of difference"), {None: tr("All kinds"), **aspects})


def button(title: str, role: str = "") -> QPushButton:
    made = QPushButton(title)
    made.setProperty("role", role)
    # Outside a dialog, this is what lets Enter press the button that has the focus.
    made.setAutoDefault(True)
    return made


def row_of(*widgets: QWidget, stretching: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(8)
    for widget in widgets:
        row.addWidget(widget, int(widget is stretching))
    return row
