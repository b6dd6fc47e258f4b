"""What else in the project a remedy would change. The page stays while one visits those sentences."""

from __future__ import annotations

from collections import Counter

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from lexgui.corpus.adapting.impact import LONGEST_SENTENCE, MOST_SENTENCES, Impact, Shift
from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.cells import context_cells, plain, stretch_cell
from lexgui.views.tables.controls import button, row_of
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import say, tr
from lexgui.views.why_not.remedies import apply_and_tell
from lexgui.workbench.corpus_wide.work import Work
from lexgui.workbench.why_not.applying import return_to
from lexgui.workbench.why_not.asking import Answer
from lexgui.workbench.why_not.question import is_quick, preview_remedy

_EFFECTS = {
    ("breaks", "checked"): Phrase("✕ Breaks checked"),
    ("breaks", "imported"): Phrase("✕ Breaks imported"),
    ("corrects", "checked"): Phrase("✓ Corrects checked"),
    ("corrects", "imported"): Phrase("✓ Corrects imported"),
    ("changes", ""): Phrase("Changes"),
}
_FEW_SENTENCES = 30


class PreviewPage(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._session = shell, shell.session
        self._subject: tuple[Answer, Remedy] | None = None
        self.impact: Impact | None = None
        self._outdated = False
        self.work = Work(self._session, self)
        self.title, self.summary = ElidedLabel(role="heading"), plain_label()
        self.bound = plain_label(role="muted")
        columns = [
            Column(tr("Effect")),
            Column(tr("Context"), True, right_aligned=True),
            Column(tr("Now")),
            Column(tr("With the remedy")),
            Column("", True),
        ]
        self.table = Table(tr("What would change"), columns, self._row)
        self.run_button, self.back_button = button(""), button(tr("Back"))
        self.apply_button = button(tr("Apply"), "primary")
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        buttons = (self.run_button, self.back_button, self.apply_button)
        column.addLayout(row_of(self.title, *buttons, stretching=self.title))
        for widget in (self.summary, self.table, self.bound):
            column.addWidget(widget, int(widget is self.table))
        self.summary.setWordWrap(True)
        self.bound.setWordWrap(True)
        self._connect()

    def _connect(self) -> None:
        shell, session = self._shell, self._session
        self.table.moved.connect(lambda row: shell.commands.run(self._visit, row))
        self.table.opened.connect(lambda: shell.panels.focus_text())
        self.run_button.clicked.connect(lambda: self.work.cancel() if self.work.busy else self._run())
        self.back_button.clicked.connect(lambda: shell.commands.run(self._go_back))
        self.apply_button.clicked.connect(lambda: shell.commands.run(self._apply))
        self.work.busy_changed.connect(self._show_state)
        self.work.failed.connect(shell.messages.show_error)
        session.project_closing.connect(self._close)
        session.analyzer_changed.connect(self._age)
        session.stepped.connect(self._age)

    def begin(self, answer: Answer, remedy: Remedy) -> None:
        self._subject = (answer, remedy)
        self.title.setText(say(remedy.label))
        self.apply_button.setFocus()
        self._run()

    def hideEvent(self, event: QHideEvent) -> None:
        # A tab that is being closed is hidden before it is taken away.
        QTimer.singleShot(
            0, self, lambda: self.work.cancel() if self._shell.panels.pages.indexOf(self) < 0 else None
        )

    def _run(self) -> None:
        assert self._subject
        (answer, remedy), project, analyzer = self._subject, self._session.project, self._session.analyzer
        self._outdated = False
        self._take(None)
        small = project.count() <= _FEW_SENTENCES and is_quick(
            analyzer, sum(len(text) for _, text in project.texts(project.listing()))
        )
        order = (analyzer, answer.question, remedy)
        self.work.start(Phrase("Previewing the remedy"), self._take, preview_remedy, *order, small=small)

    def _take(self, impact: Impact | None) -> None:
        self.impact = impact
        self.table.restart(len(impact.shifts) if impact else 0)
        self._show_state()

    def _age(self) -> None:
        if self._subject and not self._outdated:
            self._outdated = True
            self._show_state()

    def _show_state(self) -> None:
        impact, busy = self.impact, self.work.busy
        self.run_button.setText(tr("Cancel") if busy else tr("Preview again"))
        self.summary.setText(_summary(impact) if impact else "")
        self.bound.setText(_bound(impact) if impact else "")
        if impact and self._outdated:
            self.bound.setText(tr("The model or the sentences have changed since this preview."))
        if impact:
            self.table.placeholder = tr("Nothing else changes in the sentences that were read.")
        else:
            self.table.placeholder = tr("Comparing readings…") if busy else tr("The preview was stopped.")
        self.table.viewport().update()

    def _shift(self, row: int) -> Shift:
        assert self.impact
        return self.impact.shifts[row]

    def _row(self, row: int) -> Row:
        shift = self._shift(row)
        left, right = context_cells(shift.before)
        effect = plain(say(_EFFECTS[shift.effect, shift.judge]), "plain" if shift.judge else "note")
        after = stretch_cell(shift.after, marked=shift.effect == "corrects")
        return effect, left, stretch_cell(shift.before), after, right

    def _visit(self, row: int) -> None:
        shift = self._shift(row)
        self._session.go_to(shift.sentence_id, shift.before[:2])

    def _go_back(self) -> None:
        if self._subject:
            return_to(self._session, self._subject[0])
        self._leave()

    def _apply(self) -> None:
        if self._subject:
            apply_and_tell(self._shell, *self._subject)
        self._leave()

    def _leave(self) -> None:
        self._close()
        self._shell.panels.show("why_not")
        self._shell.panels.focus_text()

    def _close(self) -> None:
        self.work.cancel()
        self._subject = None
        self._take(None)
        self._shell.panels.hide("remedy")


def _summary(impact: Impact) -> str:
    sentences = Counter(
        key[1:] for key in {(shift.sentence_id, shift.effect, shift.judge) for shift in impact.shifts}
    )
    parts = [
        tr("Other sentences that change: {0:,}.", len({shift.sentence_id for shift in impact.shifts})),
        tr(
            "Checked ones broken: {0:,}, corrected: {1:,}.",
            sentences["breaks", "checked"],
            sentences["corrects", "checked"],
        ),
    ]
    if any(judge == "imported" for _, judge in sentences):
        broken, corrected = sentences["breaks", "imported"], sentences["corrects", "imported"]
        parts.append(tr("Imported ones broken: {0:,}, corrected: {1:,}.", broken, corrected))
    return " ".join(parts)


def _bound(impact: Impact) -> str:
    kept = tr("Checked and imported sentences stay as they are; they judge the model's own reading.")
    if impact.sentences.read == impact.sentences.total:
        return f"{tr('All other sentences were read: {0:,}.', impact.sentences.total)} {kept}"
    return tr(
        "Only {0:,} of {1:,} sentences were read, so more may change: {2:,} of the {3:,} that hold the same "
        "words, and {4:,} of the {5:,} checked. "
        "A preview reads up to {6:,} sentences of up to {7:,} characters.",
        *impact.sentences,
        *impact.related,
        *impact.checked,
        MOST_SENTENCES,
        LONGEST_SENTENCE,
    )
