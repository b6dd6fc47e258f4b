"""The project's own tags and entity types, each with its meaning."""

from __future__ import annotations

from collections.abc import Mapping

from PySide6.QtWidgets import QGridLayout, QTableWidget, QTableWidgetItem, QWidget

from lexgui.corpus.project.settings import ProjectSettings
from lexgui.engine.errors import LexguiError
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.editing.choices import check_label


class LabelTable(QTableWidget):
    """There is always an empty row at the end, to type the next label into."""

    def __init__(self, name: str, labels: Mapping[str, str]) -> None:
        super().__init__(len(labels) + 1, 2)
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels([tr("Label"), tr("Meaning")])
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().hide()
        self.setEditTriggers(QTableWidget.EditTrigger.AllEditTriggers)
        for row, entry in enumerate(labels.items()):
            for column, text in enumerate(entry):
                self.setItem(row, column, QTableWidgetItem(text))
        self.cellChanged.connect(self._grow)

    def labels(self) -> dict[str, str]:
        rows = ((self._text(row, 0), self._text(row, 1)) for row in range(self.rowCount()))
        return {name: meaning for name, meaning in rows if name}

    def _text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return item.text().strip() if item else ""

    def _grow(self) -> None:
        if self._text(self.rowCount() - 1, 0):
            self.insertRow(self.rowCount())


class OwnLabelsDialog(Dialog):
    def __init__(self, parent: QWidget, settings: ProjectSettings) -> None:
        super().__init__(parent, tr("Own tags and entity types"))
        self._settings = settings
        self.tags = LabelTable(tr("Tags"), settings.tags)
        self.entity_types = LabelTable(tr("Entity types"), settings.entity_types)
        self.problem = plain_label(role="error")
        grid = QGridLayout()
        for column, table in enumerate((self.tags, self.entity_types)):
            grid.addWidget(plain_label(table.accessibleName(), "heading"), 0, column)
            grid.addWidget(table, 1, column)
        self.column.addLayout(grid)
        self.column.addWidget(
            plain_label(tr("Clear a label to remove it. Sentences that use it keep it."), "muted")
        )
        self.column.addWidget(self.problem)
        self.add_buttons(tr("OK"), tr("Cancel"))
        self.resize(700, 400)

    def accept(self) -> None:
        # Taking the focus from a cell that is being edited stores its text.
        self.setFocus()
        tags, entity_types = self.tags.labels(), self.entity_types.labels()
        try:
            for name in (*tags, *entity_types):
                check_label(name)
            self._settings.tags, self._settings.entity_types = tags, entity_types
        except LexguiError as error:
            self.problem.setText(say(error.phrase))
        else:
            super().accept()
