"""Three ways to begin, offered along the foot of the window at the first launch."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolBar, QVBoxLayout, QWidget

from lexgui.views.shell.services import Shell
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import ElidedLabel, plain_label, tool_button
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.sample import open_sample

SEEN = "doors_seen"
# Two overlaps and a name that the lexicon lacks, so that each view has something to show.
_PUZZLE = "研究员白雪说，何建国正在南京市长江大桥附近工作。"
_NAMES_TO_ASK_FOR = ("白雪", "江大桥")


class Doors(QToolBar):
    """It blocks nothing: whoever knows the way just starts to work. Any choice puts it away."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(tr("Getting started"), shell.frame)
        self._shell = shell
        self.setMovable(False)
        self.toggleViewAction().setVisible(False)
        card = QWidget()
        row = QHBoxLayout(card)
        row.setContentsMargins(10, 6, 4, 2)
        row.setSpacing(16)
        row.addWidget(plain_label(tr("Where to begin?"), "heading"))
        self.buttons = [
            self._add_door(row, title, promise, enter)
            for title, promise, enter in (
                (tr("Correct a corpus"), tr("Mark and check names in a sample project"), self._correct),
                (tr("Debug a sentence"), tr("See why it was read so, and ask why not"), self._debug),
                (tr("Teach"), tr("Lessons on word graphs, roles and Viterbi"), self._teach),
            )
        ]
        close = tool_button("close", tr("Close {0}", self.windowTitle()))
        close.clicked.connect(self.put_away)
        row.addWidget(close, alignment=Qt.AlignmentFlag.AlignTop)
        self.addWidget(card)
        shell.frame.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self)
        self.hide()
        shell.commands.add("help", tr("Getting started"), self.show, name="doors")
        for began in (shell.session.project_opened, shell.session.stepped, shell.panels.opening):
            began.connect(self.put_away)
        theme().changed.connect(self._leave_presentation)

    def offer_to_newcomer(self) -> None:
        """A newcomer has no work yet, and has not chosen a door or closed them before."""
        session = self._shell.session
        if not session.preferences.value(SEEN, False) and not session.project.count():
            self.show()

    def put_away(self) -> None:
        """Help › Getting started brings them back."""
        if not self.isHidden():
            self.hide()
            self._shell.session.preferences.set_value(SEEN, True)

    def _leave_presentation(self) -> None:
        if theme().presentation:
            self.put_away()

    def _add_door(self, row: QHBoxLayout, title: str, promise: str, enter: Callable[[], None]) -> QPushButton:
        button = QPushButton(title)
        button.setProperty("role", "primary")
        button.setAccessibleDescription(promise)
        button.clicked.connect(self.put_away)
        button.clicked.connect(lambda: self._shell.commands.run(enter))
        caption = ElidedLabel(promise, "muted")
        caption.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        column = QVBoxLayout()
        column.setSpacing(2)
        column.addWidget(button)
        column.addWidget(caption)
        row.addLayout(column, 1)
        return button

    def _correct(self) -> None:
        open_sample(self._shell.session)
        self._shell.panels.focus_text()

    def _debug(self) -> None:
        session = self._shell.session
        session.show_text(_PUZZLE)
        found = {entity.text for entity in session.inspection.analysis.entities}
        name = next((name for name in _NAMES_TO_ASK_FOR if name not in found), _NAMES_TO_ASK_FOR[0])
        session.inspection.select(
            Selection("entity", _PUZZLE.index(name), _PUZZLE.index(name) + len(name), "PER")
        )
        self._shell.commands["why_not"].trigger()

    def _teach(self) -> None:
        self._shell.commands["lessons"].trigger()
