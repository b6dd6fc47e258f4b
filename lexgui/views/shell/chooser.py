"""A type-ahead list that floats over the window: for tags, entity types, readings and commands."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHeaderView,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from lexgui.views.style.theme import theme
from lexgui.workbench.turns import Steps, Turns

_ROWS = 9
_ROW_HEIGHT = 25
_LIST_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class Choice(NamedTuple):
    name: str
    meaning: str
    aside: str
    take: Callable[[], object]


def matching(choices: Sequence[Choice], typed: str) -> list[Choice]:
    """An exact name comes first, so that a tag and Enter always give that tag."""
    typed = typed.strip()
    lower = typed.lower()

    def rank(choice: Choice) -> tuple[bool, ...]:
        name = choice.name.lower()
        opens_meaning = choice.meaning.lower().startswith(lower)
        return choice.name != typed, name != lower, not name.startswith(lower), not opens_meaning

    found = [
        choice
        for choice in choices
        if all(part in f"{choice.name} {choice.meaning}".lower() for part in lower.split())
    ]
    return sorted(found, key=rank)


class Chooser(QFrame):
    """A child of the window and no popup, so that no key typed ahead is lost while a popup is mapped."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setProperty("role", "card")
        self.setStyleSheet("Chooser { border-color: palette(link); }")
        self._extending = Turns(self)
        self.hide()
        self.offered: list[Choice] = []
        self._choices: Sequence[Choice] = ()
        self._otherwise: Callable[[str], Choice | None] | None = None
        self._returning_to: QWidget | None = None
        self._corner, self._width = QPoint(), 0
        self.field = QLineEdit()
        self.field.installEventFilter(self)
        # An input method gives text with no key press.
        self.field.textEdited.connect(self._extending.finish)
        self.field.textEdited.connect(self._fill)
        self._list = QTreeWidget(columnCount=3)
        self._list.setRootIsDecorated(False)
        self._list.setHeaderHidden(True)
        self._list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.header().setStretchLastSection(False)
        self._list.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self._list.itemClicked.connect(self._take)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setFocusProxy(self.field)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(self.field)
        layout.addWidget(self._list)

    def offer(
        self,
        prompt: str,
        choices: Sequence[Choice],
        corner: QPoint,
        width: int,
        otherwise: Callable[[str], Choice | None] | None = None,
        input_method: bool = False,
    ) -> None:
        """``corner`` is in the window. ``otherwise`` makes a last choice out of text that names none."""
        self._extending.stop()
        if self.isHidden():
            self._returning_to = self.window().focusWidget()
        self._corner, self._width = corner, width
        self._choices, self._otherwise = choices, otherwise
        self.field.clear()
        self.field.setPlaceholderText(prompt)
        self.field.setAccessibleName(prompt)
        self._list.setAccessibleName(prompt)
        self.field.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, input_method)
        self._place()
        self._fill()
        self.show()
        self.raise_()
        self.field.setFocus()

    def extend(self, choices: Iterator[Choice]) -> None:
        """Add choices that take time to find, as they are found. A key waits for them all."""

        def add() -> Steps[None]:
            for choice in choices:
                self._choices = [*self._choices, choice]
                self.offered.append(choice)
                self._place()
                self._list_choices([choice])
                yield

        self._extending.start(add())

    def hideEvent(self, event: QHideEvent) -> None:
        self._extending.stop()

    def dismiss(self) -> None:
        if not self.isHidden():
            if self._returning_to and self.window().focusWidget() is self.field:
                self._returning_to.setFocus()
            self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut and self.window().focusWidget() is not self.field:
            self.hide()
        elif event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            if event.key() != Qt.Key.Key_Escape:
                self._extending.finish()
            if event.key() in _LIST_KEYS:
                QApplication.sendEvent(self._list, event)
            elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab):
                self._take()
            elif event.key() == Qt.Key.Key_Escape:
                self.dismiss()
            else:
                return False
            return True
        return False

    def _place(self) -> None:
        window, scale = self.window(), theme().scale
        rows = min(len(self._choices) + bool(self._otherwise), _ROWS)
        self._list.setFixedHeight(rows * round(_ROW_HEIGHT * scale) + 2)
        self.resize(min(round(self._width * scale), window.width()), self.sizeHint().height())
        self.move(
            max(0, min(self._corner.x(), window.width() - self.width())),
            max(0, min(self._corner.y(), window.height() - self.height())),
        )

    def _fill(self) -> None:
        typed = self.field.text().strip()
        self.offered = matching(self._choices, typed)
        known = any(choice.name == typed for choice in self.offered)
        if typed and not known and self._otherwise and (extra := self._otherwise(typed)):
            self.offered.append(extra)
        self._list.clear()
        self._list.setStyleSheet(f"QTreeView::item {{ height: {round(_ROW_HEIGHT * theme().scale)}px; }}")
        self._list_choices(self.offered)
        self._list.setCurrentIndex(self._list.model().index(0, 0))

    def _list_choices(self, choices: Sequence[Choice]) -> None:
        colours = theme().colours
        for choice in choices:
            item = QTreeWidgetItem(self._list, [choice.name, choice.meaning, choice.aside])
            item.setForeground(1, colours.muted)
            item.setForeground(2, colours.muted)
            item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        metrics = self._list.fontMetrics()
        for column, most in ((0, 0.72), (2, 0.35)):
            texts = (choice[column] for choice in self.offered)
            widest = max((metrics.horizontalAdvance(str(text)) for text in texts), default=0)
            self._list.setColumnWidth(column, min(widest + 22, int(self.width() * most)))

    def _take(self) -> None:
        row = self._list.currentIndex().row()
        if row >= 0:
            self.dismiss()
            self.offered[row].take()
