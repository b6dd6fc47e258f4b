"""The list of candidates: its model, and how a row is painted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRectF, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.engine.pins import Pin
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.entities.rows import FATE_ICONS, description, is_found, pins_on, sources
from lexgui.views.style.colours import tint
from lexgui.views.style.numbers import percentage
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import plain_tooltip
from lexgui.views.translation import say
from lexgui.workbench.analysing.inspection import Inspection

_Index = QModelIndex | QPersistentModelIndex
_INDENT, _FIRST_LINE, _LINE, _SMALL = 28, 14, 15, 11


class VerdictModel(QAbstractListModel):
    verdicts: Sequence[Verdict] = ()

    def show(self, verdicts: Sequence[Verdict]) -> None:
        self.beginResetModel()
        self.verdicts = verdicts
        self.endResetModel()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.verdicts)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return description(self.verdicts[index.row()])
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tooltip(description(self.verdicts[index.row()]))
        return None


class VerdictDelegate(QStyledItemDelegate):
    def __init__(self, model: VerdictModel, inspection: Inspection, parent: QWidget) -> None:
        super().__init__(parent)
        self._model, self._inspection = model, inspection

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        lines = 1 if self._model.verdicts[index.row()].fate == "accepted" else 2
        return QSize(0, round((27 + lines * _LINE) * theme().scale))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        verdict, scale, selection = (
            self._model.verdicts[index.row()],
            theme().scale,
            self._inspection.selection,
        )
        painter.save()
        painter.translate(option.rect.topLeft())
        painter.scale(scale, scale)
        row = QRectF(0, 0, option.rect.width() / scale, option.rect.height() / scale)
        easel = Easel(painter, theme().colours, row)
        if option.state & QStyle.StateFlag.State_Selected:
            easel.fill(row, easel.colours.selection)
            easel.fill(QRectF(0, 0, 3, row.height()), easel.colours.text)
        elif selection and selection.start < verdict.end and verdict.start < selection.end:
            easel.fill(row, tint(easel.colours.selection, 0.35))
        easel.line(0, row.bottom() - 0.5, row.right(), row.bottom() - 0.5, pen(easel.colours.line))
        _paint_name(easel, verdict, self._inspection.analysis.pins)
        _paint_details(easel, verdict)
        painter.restore()


def _paint_name(easel: Easel, verdict: Verdict, pins: Sequence[Pin]) -> None:
    colours, found, middle = easel.colours, is_found(verdict), _FIRST_LINE
    easel.icon(FATE_ICONS[verdict.fate], 15, middle, 13, colours.good if found else colours.muted)
    if pins_on(verdict, pins):
        easel.icon("pin", 15, middle + _LINE + 2, 12, colours.pin)
    chance = label(percentage(verdict.probability), 12)
    right = easel.visible.right() - 8 - chance.width
    easel.write(chance, right, middle, colours.text if found else colours.muted)
    kind = elided(verdict.type, 10, 60, True)
    name = elided(verdict.text, 15, right - _INDENT - kind.width - 20)
    x = round(easel.write(name, _INDENT, middle, colours.text)) + 6
    ink = colours.entity(verdict.type) if found else colours.muted
    chip = QRectF(x, middle - 7, kind.width + 8, 14)
    easel.box(chip, tint(ink, 0.13), radius=3)
    easel.write(kind, x + 4, middle, ink)
    if verdict.roles and right - chip.right() > 30:
        roles = elided(" ".join(verdict.roles), 12, right - chip.right() - 12)
        easel.write(roles, chip.right() + 6, middle, colours.muted)


def _paint_details(easel: Easel, verdict: Verdict) -> None:
    colours, right, middle = easel.colours, easel.visible.right() - 8, _FIRST_LINE + _LINE + 3
    if verdict.fate != "accepted":
        easel.write(elided(say(verdict.reason), _SMALL, right - _INDENT), _INDENT, middle, colours.text)
        middle += _LINE
    easel.write(elided(sources(verdict), _SMALL, right - _INDENT), _INDENT, middle, colours.muted)
