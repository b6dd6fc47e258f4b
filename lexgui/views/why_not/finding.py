"""The two readings side by side, wherever they differ on what was asked."""

from __future__ import annotations

from lexgui.corpus.editing.stretches import Stretch, in_context
from lexgui.views.style.theme import theme
from lexgui.views.tables.cells import stretch_cell
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import tr
from lexgui.workbench.why_not.asking import Dispute

_MOST_ROWS_IN_SIGHT = 3


class DisputeTable(Table):
    """A row for each stretch. The answer is about the current one."""

    def __init__(self) -> None:
        self._readings: list[tuple[Stretch, Stretch]] = []
        columns = [Column(tr("The model's reading"), True), Column(tr("The preferred reading"), True)]
        super().__init__(tr("Where the readings differ"), columns, self._cells)
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        theme().changed.connect(self._fit_height)

    def show_dispute(self, dispute: Dispute) -> None:
        """No row is current yet."""
        own, preferred = dispute.own.annotation(), dispute.preferred.annotation()
        self._readings = [
            (in_context(own, *span), in_context(preferred, *span)) for span in dispute.stretches
        ]
        self.restart(len(self._readings))
        self._fit_height()

    def _cells(self, row: int) -> Row:
        return [stretch_cell(stretch) for stretch in self._readings[row]]

    def _fit_height(self) -> None:
        rows = min(len(self._readings), _MOST_ROWS_IN_SIGHT) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + rows + 2 * self.frameWidth())
