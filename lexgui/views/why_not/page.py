"""The page that sets a preferred reading beside the model's. It follows the sentence on show."""

from __future__ import annotations

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from lexgui.engine.errors import LexguiError
from lexgui.engine.explain.contest import touches
from lexgui.views.inspector.account_view import AccountView
from lexgui.views.shell.services import Shell
from lexgui.views.style.splitter import splitter
from lexgui.views.style.widgets import plain_label
from lexgui.views.tables.controls import Choice, QueryField, row_of
from lexgui.views.translation import say, tr
from lexgui.views.why_not.finding import DisputeTable
from lexgui.views.why_not.remedies import RemediesView
from lexgui.workbench.analysing import cursor
from lexgui.workbench.editing.editor import Refusal
from lexgui.workbench.why_not.asking import Answer, Dispute, Source, answer, find_dispute, likely_source

# The sentence is drawn first, and a held key skips the sentences that it passes.
_PAUSE_MILLISECONDS = 60


class WhyNotPage(QWidget):
    """``answer`` is about the current row of the table of differences."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = session = shell.session
        self._dispute: Dispute | None = None
        self.answer: Answer | None = None
        self._typed_for = self._typed = ""
        sources: dict[Source, str] = {
            "corrected": tr("As corrected or imported"),
            "selected": tr("What is selected"),
            "typed": tr("As typed"),
            "other_decoder": tr("The other decoder's"),
        }
        self.source = Choice(tr("The preferred reading"), sources)
        self.reading = QueryField(tr("Type a reading"))
        self.reading.setPlaceholderText(tr("word/tag word [word word]ORG"))
        self.hint, self.problem = plain_label(role="muted"), plain_label(role="error")
        self.table, self.account, self.remedies = (
            DisputeTable(),
            AccountView(titled=False),
            RemediesView(shell),
        )
        self.account.teachers_requested.connect(session.inspection.teachers_requested)
        self.preview_requested = self.remedies.preview_requested
        self._lay_out()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._follow)
        self.source.activated.connect(self._ask)
        self.reading.returnPressed.connect(self._ask_typed)
        self.table.moved.connect(self._answer)
        self.table.opened.connect(self._select)
        session.shown.connect(self._outdate)
        session.inspection.selection_changed.connect(
            lambda: self._outdate() if self.source.value == "selected" else None
        )

    def begin(self) -> None:
        self.source.choose(likely_source(self._session))
        self._ask()
        if self.source.value == "typed":
            self.reading.setFocus()
            self.reading.selectAll()
        else:
            (self.remedies.list if self.answer else self.reading).setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._outdate()

    def hideEvent(self, event: QHideEvent) -> None:
        self._pause.stop()

    def _lay_out(self) -> None:
        self._answered = QWidget()
        inner = QVBoxLayout(self._answered)
        inner.setContentsMargins(0, 0, 0, 0)
        inner.addWidget(self.table)
        lower = splitter(Qt.Orientation.Horizontal, (self.account, 470, 3), (self.remedies, 290, 2))
        lower.setChildrenCollapsible(False)
        inner.addWidget(lower, 1)
        self._stack = QStackedWidget()
        for label in (self.hint, self.problem):
            label.setWordWrap(True)
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            label.setMargin(24)
            self._stack.addWidget(label)
        self._stack.addWidget(self._answered)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(
            row_of(plain_label(tr("I prefer")), self.source, self.reading, stretching=self.reading)
        )
        column.addWidget(self._stack, 1)

    def _outdate(self) -> None:
        if self.isVisible():
            self._pause.start()

    def _follow(self) -> None:
        """Whoever corrects the sentence instead of typing a reading is asking about that correction."""
        if self._typed and self._typed_for != self._session.passage.annotation.text:
            self._typed = ""
            self.reading.clear()
        if self.source.value == "typed" and not self.reading.text() and self._session.passage.decoding_pins():
            self.source.choose("corrected")
        self._ask()

    def _ask_typed(self) -> None:
        self._typed_for, self._typed = self._session.passage.annotation.text, self.reading.text()
        self.source.choose("typed")
        self._ask()

    def _ask(self) -> None:
        self._pause.stop()
        if not self._session.is_open:
            return
        try:
            self._dispute = dispute = find_dispute(self._session, self.source.value, self._typed)
        except LexguiError as error:
            self._dispute = self.answer = None
            label = self.hint if isinstance(error, Refusal) else self.problem
            label.setText(say(error.phrase))
            self._stack.setCurrentWidget(label)
            self.remedies.show_answer(None)
        else:
            self._stack.setCurrentWidget(self._answered)
            self.table.show_dispute(dispute)
            selection = self._session.inspection.selection
            near = (
                row
                for row, span in enumerate(dispute.stretches)
                if selection and touches(span, selection.start, selection.end)
            )
            self.table.go_to(next(near, 0))

    def _answer(self, row: int) -> None:
        # While the pause runs, the rows are those of a sentence that may be gone.
        if self._dispute and not self._pause.isActive():
            self.answer = answer(self._session, self._dispute, self._dispute.stretches[row])
            self.account.show_account(self.answer.account)
            self.remedies.show_answer(self.answer)

    def _select(self, row: int) -> None:
        if self._dispute and self.source.value != "selected":
            span = self._dispute.stretches[row]
            self._session.inspection.select(cursor.selection_of(self._session.passage.annotation, *span))
