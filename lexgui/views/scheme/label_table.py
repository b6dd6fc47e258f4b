"""A table of a scheme's entity types or tags. It knows which label each row began as."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QColorDialog,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from lexgui.corpus.scheme import Label
from lexgui.engine.explain.glossary import ENTITY_NAMES
from lexgui.views.style.theme import theme
from lexgui.views.translation import say, tr

NAME, DESCRIPTION, KEY, COLOUR = range(4)
_FORMER = Qt.ItemDataRole.UserRole


class LabelTable(QTableWidget):
    """There is always an empty row at the end, to type the next label into.

    Entity types have a colour and a tick that turns them on, and ``new_type`` fills in a new row.
    """

    edited = Signal()

    def __init__(self, title: str, new_type: Callable[[str], Label] | None = None) -> None:
        super().__init__(0, 4 if new_type else 3)
        self._new_type = new_type
        self._deleted: list[str] = []
        self.setAccessibleName(title)
        self.setHorizontalHeaderLabels([tr("Name"), tr("Description"), tr("Key"), tr("Colour")])
        for column, width in ((NAME, 150), (KEY, 70), (COLOUR, 105)):
            self.setColumnWidth(column, width)
        self.horizontalHeader().setSectionResizeMode(DESCRIPTION, QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(26)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.itemChanged.connect(self._follow)
        self.cellClicked.connect(self._clicked)

    def show_labels(self, labels: Sequence[Label], in_use: Callable[[str], bool]) -> None:
        """``in_use`` says which of the names the project may have used."""
        self.setRowCount(0)
        self._deleted = []
        for label in (*labels, Label("")):
            self._fill(self.rowCount(), label, label.name if in_use(label.name) else "")
        self.edited.emit()

    def labels(self) -> list[Label]:
        """Of rows with one name, the one that always had it stands for them all."""
        found: dict[str, Label] = {}
        for former, label in self._rows():
            if label.name and (label.name not in found or former == label.name):
                found[label.name] = label
        return list(found.values())

    def renamed(self) -> dict[str, str]:
        """Former names with their new ones; an empty one for a label that is deleted."""
        kept = {label.name for label in self.labels()}
        deleted = {name: "" for name in self._deleted if name not in kept}
        return deleted | {
            former: label.name for former, label in self._rows() if former and former != label.name
        }

    def delete_row(self) -> None:
        """Delete the current row's label."""
        row = self.currentRow()
        if 0 <= row < self.rowCount() - 1:
            self._deleted += filter(None, [self._rows()[row][0]])
            self.removeRow(row)
            self.edited.emit()

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """After the last label, Enter goes on to the next: typing on would otherwise replace this one."""
        super().closeEditor(editor, hint)
        if (
            hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache
            and self.currentRow() == self.rowCount() - 2
        ):
            self.setCurrentCell(self.rowCount() - 1, NAME)

    def _rows(self) -> list[tuple[str, Label]]:
        rows = []
        for row in range(self.rowCount()):
            first = self._cell(row, NAME)
            name, description, key = (self._cell(row, column).text().strip() for column in range(COLOUR))
            colour = self._cell(row, COLOUR).text().strip() if self._new_type else ""
            description = "" if self._new_type and description == _usual(name) else description
            on = not self._new_type or first.checkState() == Qt.CheckState.Checked
            rows.append((first.data(_FORMER), Label(name, description, colour, key.title(), on)))
        return rows

    def _cell(self, row: int, column: int) -> QTableWidgetItem:
        item = self.item(row, column)
        assert item
        return item

    def _fill(self, row: int, label: Label, former: str) -> None:
        self.blockSignals(True)
        if row == self.rowCount():
            self.insertRow(row)
            for column in range(self.columnCount()):
                self.setItem(row, column, QTableWidgetItem())
        description = label.description or (_usual(label.name) if self._new_type else "")
        for column, text in enumerate(
            (label.name, description, label.key, label.colour)[: self.columnCount()]
        ):
            self._cell(row, column).setText(text)
        self._cell(row, NAME).setData(_FORMER, former)
        if self._new_type and label.name:
            self._cell(row, NAME).setCheckState(
                Qt.CheckState.Checked if label.on else Qt.CheckState.Unchecked
            )
            self._show_colour(row)
        self.blockSignals(False)

    def _show_colour(self, row: int) -> None:
        item = self._cell(row, COLOUR)
        colour = QColor(item.text()) if item.text() else theme().colours.entity(self._cell(row, NAME).text())
        item.setData(Qt.ItemDataRole.DecorationRole, colour)

    def _follow(self, item: QTableWidgetItem) -> None:
        row, name = item.row(), self._cell(item.row(), NAME).text().strip()
        if row == self.rowCount() - 1 and name:
            typed = self._rows()[row][1]._replace(on=True)
            self.blockSignals(True)
            self._cell(row, NAME).setText("")
            offered = self._new_type(name) if self._new_type else typed
            self._fill(
                row, typed._replace(key=typed.key or offered.key, colour=typed.colour or offered.colour), ""
            )
            self._fill(row + 1, Label(""), "")
        elif item.column() == COLOUR:
            self.blockSignals(True)
            self._show_colour(row)
            self.blockSignals(False)
        self.edited.emit()

    def _clicked(self, row: int, column: int) -> None:
        item = self._cell(row, column)
        if row == self.rowCount() - 1:
            self.editItem(item)
        elif column == COLOUR:
            dialog = QColorDialog(item.data(Qt.ItemDataRole.DecorationRole), self)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.colorSelected.connect(lambda colour: item.setText(colour.name()))
            dialog.open()


def _usual(name: str) -> str:
    return say(ENTITY_NAMES[name]) if name in ENTITY_NAMES else ""
