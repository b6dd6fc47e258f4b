"""Agreement pair by pair, and the table of confused entity types."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from lexgui.corpus.team.agreement import NO_ENTITY, Agreement, Tally
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.widgets import plain_label
from lexgui.views.team.figures import coefficient, percent
from lexgui.views.translation import tr


class DetailsDialog(Dialog):
    def __init__(self, parent: QWidget, agreement: Agreement, names: Sequence[str]) -> None:
        super().__init__(parent, tr("Agreement"))
        titles = {"words": tr("Words"), "pos": tr("Tags"), "entities": tr("Entities")}
        layers = [layer for layer in titles if agreement.units[layer]]
        self.pairs = self._add_table(
            tr("Each pair of annotators: span F and Cohen's kappa"),
            [f"{titles[layer]} {figure}" for layer in layers for figure in "Fκ"],
            {
                f"{names[first]} – {names[second]}": [
                    figure
                    for tally in (tallies.get(layer, Tally()) for layer in layers)
                    for figure in (percent(tally), coefficient(tally.kappa))
                ]
                for (first, second), tallies in sorted(agreement.pairs.items())
            },
        )
        if types := sorted(agreement.by_type):
            self.types = self._add_table(
                tr("The types that two annotators gave the same span, over all pairs"),
                [*types, tr("no entity"), "F"],
                {
                    kind: [
                        *(
                            f"{agreement.confusion[min(kind, other), max(kind, other)]:,}"
                            for other in [*types, NO_ENTITY]
                        ),
                        percent(agreement.by_type[kind]),
                    ]
                    for kind in types
                },
            )
        self.add_buttons(tr("Close"), "")
        self.resize(720, 520)

    def _add_table(self, title: str, columns: Sequence[str], rows: dict[str, list[str]]) -> QTableWidget:
        table = QTableWidget(len(rows), len(columns))
        table.setAccessibleName(title)
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setTabKeyNavigation(False)
        table.setHorizontalHeaderLabels(columns)
        table.setVerticalHeaderLabels(list(rows))
        for row, cells in enumerate(rows.values()):
            for column, text in enumerate(cells):
                item = QTableWidgetItem(text)
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                table.setItem(row, column, item)
        table.horizontalHeader().setDefaultSectionSize(84)
        self.column.addWidget(plain_label(title, "heading"))
        self.column.addWidget(table, len(rows) + 1)
        return table
