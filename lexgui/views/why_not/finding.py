"""The two readings side by side, and the stage at which the preferred one was lost."""

from __future__ import annotations

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QVBoxLayout, QWidget

from lexgui.corpus.editing.stretches import Stretch, in_context
from lexgui.engine.algorithms.terms import Explanation, Section
from lexgui.engine.explain.why_not import Stage
from lexgui.engine.support.phrases import Phrase
from lexgui.views.inspector.explanation_view import term_value
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.cells import stretch_cell
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import say, tr
from lexgui.workbench.why_not.asking import Answer

STAGES: dict[Stage, Phrase] = {
    "lexicon": Phrase("Lexicon"),
    "rough": Phrase("Rough paths"),
    "pattern": Phrase("Role patterns"),
    "excluded": Phrase("Exclusion"),
    "outscored": Phrase("Scoring"),
}
_MOST_ROWS_IN_SIGHT = 3


class FindingView(QWidget):
    """A row for each stretch on which the readings differ."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[tuple[Stretch, Stretch]] = []
        self._stage: Stage = "none"
        columns = [Column(tr("The model's reading"), True), Column(tr("The preferred reading"), True)]
        self.table = Table(tr("Where the readings differ"), columns, self._row)
        self.trail = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.trail.setProperty("role", "muted")
        self.reason = ElidedLabel(role="heading")
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for widget in (self.table, self.trail, self.reason):
            column.addWidget(widget)
        theme().changed.connect(self._arrange)

    def show_answer(self, answer: Answer) -> None:
        own, preferred = answer.own.annotation(), answer.finding.preferred.annotation()
        self._rows = [(in_context(own, *one[:2]), in_context(preferred, *one[:2])) for one in answer.points]
        self._stage = answer.finding.stage
        self.table.restart(len(self._rows))
        self.reason.setText(say(answer.finding.reason))
        self._arrange()

    def _row(self, row: int) -> Row:
        return [stretch_cell(stretch) for stretch in self._rows[row]]

    def _arrange(self) -> None:
        colours, table = theme().colours, self.table
        steps = [
            f"<b style='color:{colours.bad.name()}'>✕ {escape(say(title))}</b>"
            if stage == self._stage
            else escape(say(title))
            for stage, title in STAGES.items()
        ]
        self.trail.setText(f"{escape(tr('First lost at:'))} {' › '.join(steps)}")
        rows = min(len(self._rows), _MOST_ROWS_IN_SIGHT) * table.verticalHeader().defaultSectionSize()
        table.setFixedHeight(table.horizontalHeader().sizeHint().height() + rows + 2 * table.frameWidth())


def score_difference(answer: Answer) -> Explanation:
    finding, own = answer.finding, answer.own
    notes = []
    if own is not own.classic and finding.stage in ("lexicon", "rough", "pattern"):
        notes.append(Phrase("The learned decoder takes that loss as evidence, and still scores the reading."))
    if [word[:2] for word in own.words] != [word[:2] for word in finding.preferred.words]:
        notes.append(Phrase("The words differ, so tags are not compared."))
    return Explanation(
        Phrase("Score difference: {0}", term_value(finding.difference)),
        (Section(Phrase("Preferred less the model's, largest first"), finding.terms, finding.difference),),
        tuple(notes),
    )
