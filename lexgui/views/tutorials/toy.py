"""The toy model page: what the teacher types, beside the player that runs it."""

from __future__ import annotations

from contextlib import suppress

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFrame,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from lexgui.engine.errors import LexguiError
from lexgui.tutorials.replay import Replay
from lexgui.tutorials.toy import EXAMPLE, Toy, run_toy
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.shell.services import Shell
from lexgui.views.style.splitter import splitter
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.views.tutorials.parts import row
from lexgui.views.tutorials.player import Player
from lexgui.workbench.analysing.inspection import Inspection

_REMEMBERED = "toy_model"
_PAUSE_MS = 300
_COLUMN = 50


class ToyPlayer(Player):
    """Plays the replay that it is given, whatever sentence the window has."""

    def __init__(self, inspection: Inspection, replay: Replay) -> None:
        self._given = replay
        super().__init__(inspection)
        self.taggers.hide()

    def play(self, replay: Replay) -> None:
        """Go on from the same frame, or at least the same stage."""
        self._given = replay
        self.show_analysis(new_text=False)

    def make_replay(self, new_text: bool) -> Replay:
        return self._given


class ToyPage(QWidget):
    """What is typed is run after a short pause, and is remembered for the next launch."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._preferences = shell.session.preferences
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.run)
        self.player = ToyPlayer(Inspection(shell.session.inspection.analysis, self), run_toy(EXAMPLE)[0])
        self.form = self._build_form()
        self.editing = QCheckBox(tr("Show the toy model"))
        self.editing.setChecked(True)
        self.editing.toggled.connect(self.form.setVisible)
        self.message = plain_label()
        self.message.setWordWrap(True)
        self.worksheet = QPushButton(tr("Worksheet…"))
        self.worksheet.clicked.connect(shell.commands["export_worksheet"].trigger)
        line = row(self.editing, self.message, self.worksheet)
        line.layout().setStretchFactor(self.message, 1)  # type: ignore[union-attr]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(splitter(Qt.Orientation.Horizontal, (self.form, 290, 0), (self.player, 980, 1)), 1)
        layout.addWidget(line)
        self.setFocusProxy(self.sentence)
        theme().changed.connect(self._size_tables)
        self._size_tables()
        kept = self._preferences.value(_REMEMBERED, [])
        self._fill(Toy(*kept) if list(map(type, kept)) == list(map(type, EXAMPLE)) else EXAMPLE)

    def figure(self) -> Drawing:
        """The player's frame."""
        return self.player.figure()

    def replay(self) -> Replay:
        """That of what is typed now. Raises ``LexguiError`` if it has a fault."""
        return run_toy(self._typed())[0]

    def run(self) -> None:
        """While the tables have a fault, the graphs are run without them."""
        self._pause.stop()
        toy = self._typed()
        self._preferences.set_value(_REMEMBERED, list(toy))
        replay = None
        try:
            replay, remarks = run_toy(toy)
            self._report(" ".join(f"⚠ {say(remark)}" for remark in remarks[:2]), "warning")
        except LexguiError as error:
            self._report("✗ " + say(error.phrase), "error")
            with suppress(LexguiError):
                replay, _ = run_toy(Toy(toy.sentence, toy.lexicon))
        self.player.setEnabled(replay is not None)
        if replay:
            self.player.play(replay)

    def hideEvent(self, event: QHideEvent) -> None:
        if self._pause.isActive():
            self.run()

    def _build_form(self) -> QScrollArea:
        self.sentence, self.lexicon = QLineEdit(), QLineEdit()
        self.transitions, self.emissions = QPlainTextEdit(), QPlainTextEdit()
        self.person = QCheckBox(tr("Match name patterns"))
        self.person.setToolTip(tr("The roles are the person tagger's, with their meanings and patterns"))
        self.person.toggled.connect(lambda: self._pause.start())
        inside = QFrame()
        inside.setProperty("role", "card")
        column = QVBoxLayout(inside)
        column.setSpacing(3)
        for field, title, hint in (
            (self.sentence, tr("Sentence"), tr("A space in it forces a cut")),
            (
                self.lexicon,
                tr("Lexicon"),
                tr("Words with spaces between. Every single character is a word too"),
            ),
            (
                self.transitions,
                tr("Transitions: P(column | row)"),
                tr("A line of roles, then a row for start and for each role"),
            ),
            (
                self.emissions,
                tr("Emissions: P(word | role)"),
                tr("A line of roles, then a row for each word"),
            ),
        ):
            field.setAccessibleName(title)
            field.setToolTip(hint)
            field.setPlaceholderText(hint)
            field.textChanged.connect(lambda: self._pause.start())
            column.addWidget(plain_label(title, "muted"))
            column.addWidget(field, (field is self.transitions) * 5 + (field is self.emissions) * 6)
        column.addWidget(self.person)
        form = QScrollArea(widgetResizable=True)
        form.setFrameShape(QFrame.Shape.NoFrame)
        form.setWidget(inside)
        return form

    def _size_tables(self) -> None:
        for table in (self.transitions, self.emissions):
            table.setProperty("role", "field")
            table.setTabChangesFocus(True)
            table.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
            table.setTabStopDistance(_COLUMN * theme().scale)

    def _typed(self) -> Toy:
        tables = self.transitions.toPlainText(), self.emissions.toPlainText()
        return Toy(self.sentence.text(), self.lexicon.text(), *tables, self.person.isChecked())

    def _fill(self, toy: Toy) -> None:
        self.sentence.setText(toy.sentence)
        self.lexicon.setText(toy.lexicon)
        self.transitions.setPlainText(toy.transitions)
        self.emissions.setPlainText(toy.emissions)
        self.person.setChecked(toy.person)
        self.run()

    def _report(self, text: str, role: str) -> None:
        self.message.setText(text)
        self.message.setProperty("role", role)
        self.message.style().polish(self.message)
