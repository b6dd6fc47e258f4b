"""Where a student predicts a cell."""

from __future__ import annotations

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from lexgui.tutorials.prediction import Question, read_score
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.translation import say, tr
from lexgui.views.tutorials.parts import add_keys, combo_box, state_name


class AnswerBar(QWidget):
    """``question`` is the open one. Enter checks the answer; once there is none to check, it goes on."""

    answered = Signal(str)
    continued = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.question: Question | None = None
        self.right = self.asked = 0
        self.way_in = combo_box(tr("The best way in"))
        self.score = QLineEdit()
        self.score.setAccessibleName(tr("The cell's score"))
        self.score.setPlaceholderText(tr("optional"))
        self.score.setMaximumWidth(130)
        self.button = QPushButton()
        self.button.setProperty("role", "primary")
        self.button.clicked.connect(self._submit)
        self.tally = ElidedLabel(role="muted")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 0, 9, 4)
        for part in (plain_label(tr("From")), self.way_in, plain_label(tr("Score")), self.score, self.button):
            layout.addWidget(part)
        layout.addWidget(self.tally, 1)
        add_keys(self, ("Return", "Enter"), self._submit)

    def ask(self, question: Question | None, tagger: str) -> None:
        had_focus = self.isAncestorOf(self.window().focusWidget() or self.window())
        self.question = question
        if question:
            self.way_in.clear()
            for state in question.arrivals():
                self.way_in.addItem(state_name(tagger, state), state)
            self.score.clear()
        self.button.setText(tr("Check") if question else tr("Go on"))
        if had_focus:
            self.button.setFocus()
        self.way_in.setEnabled(question is not None)
        self.score.setEnabled(question is not None)
        self.setFocusProxy(self.way_in if question else self.button)
        if had_focus:
            self.setFocus()

    def _submit(self) -> None:
        if self.question is None:
            self.continued.emit()
            return
        score = read_score(self.score.text())
        if score is None and self.score.text().strip():
            self.tally.setText(tr("Write the score as a number, such as −12.3."))
            return
        mark = self.question.mark(self.way_in.currentData(), score)
        self.right, self.asked = self.right + mark.right, self.asked + 1
        self.tally.setText(tr("{0} of {1} right", self.right, self.asked))
        self.answered.emit(("✓ " if mark.right else "✗ ") + say(mark.remark))
