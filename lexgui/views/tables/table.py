"""A table of any length whose rows are made only as they are drawn."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import plain_tooltip, set_row_height
from lexgui.views.tables.cells import Cell, cell_width, draw_cell

_Index = QModelIndex | QPersistentModelIndex
_NO_PARENT = QModelIndex()
_ROW_HEIGHT = 28
_TICK_WIDTH = 28
_WIDEST_SHARE = 0.3


class Column(NamedTuple):
    """Columns that ``stretch`` share the room that the others leave."""

    title: str
    stretch: bool = False
    right_aligned: bool = False


# A cell, or the state of a tick box.
Row = Sequence[Cell | bool]


class _Model(QAbstractTableModel):
    def __init__(self, table: Table, columns: Sequence[Column], make_row: Callable[[int], Row]) -> None:
        super().__init__(table)
        self.columns, self.count = columns, 0
        self.row = lru_cache(128)(make_row)

    def rowCount(self, parent: _Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else self.count

    def columnCount(self, parent: _Index = _NO_PARENT) -> int:
        return len(self.columns)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        cell = self.row(index.row())[index.column()]
        if isinstance(cell, bool):
            state = Qt.CheckState.Checked if cell else Qt.CheckState.Unchecked
            return state if role == Qt.ItemDataRole.CheckStateRole else None
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tooltip(str(cell))
        return str(cell) if role == Qt.ItemDataRole.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        column = self.columns[section]
        if role == Qt.ItemDataRole.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignRight if column.right_aligned else Qt.AlignmentFlag.AlignLeft
            return side | Qt.AlignmentFlag.AlignVCenter
        return column.title if role == Qt.ItemDataRole.DisplayRole else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, table: Table, model: _Model) -> None:
        super().__init__(table)
        self._table, self._model = table, model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        box, colours = option.rect, theme().colours
        cell = self._model.row(index.row())[index.column()]
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, colours.accent_soft)
        if isinstance(cell, bool):
            tick = QStyleOptionViewItem(option)
            tick.rect = box.adjusted(8, 0, 0, 0)
            tick.state = QStyle.StateFlag.State_Enabled
            super().paint(painter, tick, index)
        else:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw_cell(painter, QRectF(box), cell)
        if not index.column() and self._table.hasFocus() and index.row() == self._table.row:
            painter.fillRect(box.left(), box.top(), 3, box.height(), colours.accent)
        painter.restore()


class Table(QTableView):
    """``keys`` maps plain keys to actions. ``placeholder`` is shown while there are no rows."""

    moved = Signal(int)
    opened = Signal(int)

    def __init__(self, name: str, columns: Sequence[Column], make_row: Callable[[int], Row]) -> None:
        super().__init__()
        self._model = _Model(self, columns, make_row)
        self.keys: dict[int, Callable[[], None]] = {
            Qt.Key.Key_Return: self._open,
            Qt.Key.Key_Enter: self._open,
            Qt.Key.Key_Home: lambda: self.go_to(0),
            Qt.Key.Key_End: lambda: self.go_to(self._model.count - 1),
        }
        self.placeholder = ""
        self._widths = [0] * len(columns)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self, self._model))
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        header.setMinimumSectionSize(_TICK_WIDTH)
        for number, column in enumerate(columns):
            mode = QHeaderView.ResizeMode.Stretch if column.stretch else QHeaderView.ResizeMode.Fixed
            header.setSectionResizeMode(number, mode)
        self.doubleClicked.connect(self._open)
        self.selectionModel().currentRowChanged.connect(self._announce)
        theme().changed.connect(self._fit)

    @property
    def row(self) -> int:
        """The current row, or -1."""
        return self.currentIndex().row()

    def selected_rows(self) -> list[int]:
        ranges = self.selectionModel().selection().toList()
        rows = {row for found in ranges for row in range(found.top(), found.bottom() + 1)}
        return sorted(rows) or ([self.row] if self.row >= 0 else [])

    def go_to(self, row: int) -> None:
        if 0 <= row < self._model.count:
            self.setCurrentIndex(self._model.index(row, 0))

    def restart(self, count: int) -> None:
        self._model.beginResetModel()
        self._model.count = count
        self._model.row.cache_clear()
        self._model.endResetModel()
        self._widths = [0] * len(self._widths)
        self._fit()

    def refresh(self, count: int) -> None:
        """The rows may have changed, and more may have come at the end."""
        model = self._model
        model.row.cache_clear()
        if count > model.count:
            model.beginInsertRows(_NO_PARENT, model.count, count - 1)
            model.count = count
            model.endInsertRows()
            if self.row < 0 and self.hasFocus():
                self.go_to(0)
        self._fit()
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if is_plain and (action := self.keys.get(event.key())):
            action()
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Qt would make every row to look for the letter."""

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self.row < 0 and event.reason() != Qt.FocusReason.MouseFocusReason:
            self.go_to(0)
        super().focusInEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def scrollContentsBy(self, across: int, down: int) -> None:
        super().scrollContentsBy(across, down)
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.count:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme().colours.muted)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(24, 0, -24, 0), flags, self.placeholder)

    def _fit(self) -> None:
        """Columns only grow while the rows last, so that they do not jump about as one scrolls."""
        if not self.isVisible():
            return
        set_row_height(self, _ROW_HEIGHT)
        first = max(self.rowAt(0), 0)
        end = first + self.viewport().height() // self.verticalHeader().defaultSectionSize() + 1
        rows = [self._model.row(row) for row in range(first, min(end, self._model.count))]
        for number, column in enumerate(self._model.columns):
            if not column.stretch:
                cells = [row[number] for row in rows]
                widths = [_TICK_WIDTH if isinstance(cell, bool) else cell_width(cell) for cell in cells]
                title = self.fontMetrics().horizontalAdvance(column.title) + 20
                self._widths[number] = max(self._widths[number], title, *widths)
                self.setColumnWidth(number, min(self._widths[number], round(self.width() * _WIDEST_SHARE)))

    def _announce(self) -> None:
        if self.row >= 0:
            self.moved.emit(self.row)

    def _open(self) -> None:
        if self.row >= 0:
            self.opened.emit(self.row)
