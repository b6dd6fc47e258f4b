"""Every key, read from the menus so that it cannot go out of date; the mouse; and the marks."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from lexgui.views.shell import keys
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.fonts import font
from lexgui.views.translation import tr


class ShortcutSheet(Dialog):
    def __init__(self, parent: QWidget, commands: Sequence[tuple[tuple[str, ...], QAction]]) -> None:
        super().__init__(parent, tr("Keys and marks"))
        self.keys = _table(tr("Keys"), [tr("Command"), tr("On the strip"), tr("Anywhere")])
        groups: dict[tuple[str, ...], list[list[str]]] = {}
        for path, action in commands:
            if keys.all_keys(action):
                groups.setdefault(path, []).append(
                    [action.iconText(), keys.strip_key(action), keys.shortcut(action)]
                )
        # Groups with plain keys come first, for they are the day's work.
        for path in sorted(groups, key=lambda path: (not any(row[1] for row in groups[path]), len(path))):
            _add_group(self.keys, " › ".join(path), groups[path])
        self.keys.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.keys.header().setStretchLastSection(False)
        legend = _table(tr("Mouse and marks"), ["", ""])
        legend.setHeaderHidden(True)
        _add_group(legend, tr("Mouse"), _gestures())
        _add_group(legend, tr("Marks"), _marks())
        row = QHBoxLayout()
        row.addWidget(self.keys, 1)
        row.addWidget(legend, 1)
        self.column.addLayout(row)
        self.add_buttons(tr("Close"), "")
        self.resize(1080, 640)


def _gestures() -> list[list[str]]:
    return [
        [tr("Click a word or an entity"), tr("Select it")],
        [tr("Drag, or Shift+click"), tr("Select more")],
        [tr("Click inside a selected word"), tr("Split it there")],
        [tr("Click the gap between two words"), tr("Merge them")],
        [tr("Click a tag"), tr("Choose another")],
        [tr("Double-click an entity"), tr("Change its type")],
        [tr("Drag an end of a bracket"), tr("Resize it")],
        [tr("Right-click"), tr("All that applies here")],
    ]


def _marks() -> list[list[str]]:
    return [
        [tr("A pin"), tr("Your decision, which decoding keeps")],
        [tr("A green box with a bold tag"), tr("Changed by the last step")],
        [tr("? and a dotted underline"), tr("The model has doubts")],
        [tr("? and a solid underline"), tr("The model has grave doubts")],
        [tr("≠ model"), tr("The model would read it otherwise")],
        [tr("≠ classic"), tr("The classic decoder differs")],
    ]


def _table(name: str, headings: list[str]) -> QTreeWidget:
    table = QTreeWidget()
    table.setRootIsDecorated(False)
    table.setIndentation(10)
    table.setAccessibleName(name)
    table.setHeaderLabels(headings)
    table.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    table.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
    table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.setStyleSheet("QTreeView::item { padding: 2px 6px; }")
    return table


def _add_group(table: QTreeWidget, title: str, rows: list[list[str]]) -> None:
    group = QTreeWidgetItem(table, [title])
    group.setFont(0, font(13, bold=True))
    for row in rows:
        QTreeWidgetItem(group, row)
    group.setExpanded(True)
