"""The box for new text. What it holds is analysed as it is typed, and is there again next time."""

from __future__ import annotations

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit

from lexgui.engine.annotation import MAX_TEXT_LENGTH
from lexgui.views.translation import tr
from lexgui.workbench import typed_text
from lexgui.workbench.session import DRAFT, Session

_SETTING = "typed_text"
_SAVE_AFTER_MILLISECONDS = 300


class TextBox(QLineEdit):
    """``text_given`` carries text to add to the project; ``left`` says that the user is done here."""

    text_given = Signal(str)
    left = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setProperty("role", "sentence")
        self.setAccessibleName(tr("New text"))
        self.setPlaceholderText(tr("Type or paste Chinese text"))
        # The default limit would cut a long paste short without a word.
        self.setMaxLength(100 * MAX_TEXT_LENGTH)
        self.setAcceptDrops(False)
        self._saver = QTimer(self, singleShot=True, interval=_SAVE_AFTER_MILLISECONDS)
        self._saver.timeout.connect(self.save)
        self.textChanged.connect(lambda _: self._saver.start())
        self.textEdited.connect(self._follow)
        session.sentences_added.connect(self._clear_if_kept)
        text, was_on_show = ([*session.preferences.value(_SETTING, []), "", False])[:2]
        self.setText(str(text))
        if was_on_show:
            self._follow()

    def save(self) -> None:
        self._saver.stop()
        self._session.preferences.set_value(_SETTING, [self.text(), self._is_on_show()])

    def start_from(self, text: str) -> None:
        self.setText(text)
        self.setFocus()
        self._follow()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.text().strip():
                self.text_given.emit(self.text())
            self.left.emit()
        elif event.key() == Qt.Key.Key_Escape:
            if self._session.project.count():
                self._session.go_to_last_position()
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        chosen = event.reason() in (Qt.FocusReason.MouseFocusReason, Qt.FocusReason.ShortcutFocusReason)
        if chosen and not self._is_on_show():
            self._follow()

    def _follow(self) -> None:
        text = self.text()
        if not text.strip():
            if self._session.sentence.id == DRAFT:
                self._session.go_to_last_position()
        elif typed_text.is_one_sentence(text):
            with self._session.inspection.text_first():
                self._session.show_text(text.strip())
        else:
            self.text_given.emit(text)
            self.left.emit()

    def _is_on_show(self) -> bool:
        sentence = self._session.sentence
        return sentence.id == DRAFT and sentence.annotation.text == self.text().strip()

    def _clear_if_kept(self) -> None:
        if (
            self._session.sentence.id != DRAFT
            and self._session.sentence.annotation.text == self.text().strip()
        ):
            self.clear()
