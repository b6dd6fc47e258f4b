"""Everything that a user could read in a window, by eye or with a screen reader."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QTextDocumentFragment
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QFileDialog,
    QHeaderView,
    QTabBar,
    QTextEdit,
)

from lexgui.views.canvas.view import Canvas

_PROPERTIES = (
    *("text", "title", "windowTitle", "placeholderText", "prefix", "suffix", "specialValueText"),
    *("toolTip", "statusTip", "whatsThis", "accessibleName", "accessibleDescription"),
)
_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleTextRole)
_MOST_ROWS = 60


def readable(window):
    """Pairs of a widget's class and one of its texts, without markup."""
    for widget in QApplication.allWidgets():
        owners = list(_owners(widget))
        # A file dialog lists the machine's own files and folders.
        if window in owners and not any(isinstance(owner, QFileDialog) for owner in owners[1:]):
            for text in _texts(widget):
                if text and isinstance(text, str):
                    plain = QTextDocumentFragment.fromHtml(text).toPlainText() if "</" in text else text
                    yield type(widget).__name__, plain


def _owners(widget):
    while widget is not None:
        yield widget
        widget = widget.parentWidget()


def _texts(widget):
    for part in (widget, *widget.findChildren(QAction, options=Qt.FindChildOption.FindDirectChildrenOnly)):
        yield from map(part.property, _PROPERTIES)
    if isinstance(widget, QFileDialog):
        yield from widget.nameFilters()
        yield from map(widget.labelText, QFileDialog.DialogLabel)
    elif isinstance(widget, QTabBar):
        for index in range(widget.count()):
            yield from (widget.tabText(index), widget.tabToolTip(index), widget.accessibleTabName(index))
    elif isinstance(widget, QComboBox):
        yield from (widget.itemData(index, role) for index in range(widget.count()) for role in _ROLES)
    elif isinstance(widget, QTextEdit):
        yield from widget.toPlainText().splitlines()
    elif isinstance(widget, QHeaderView):
        for section in range(min(widget.count(), _MOST_ROWS)):
            yield from (widget.model().headerData(section, widget.orientation(), role) for role in _ROLES)
    elif isinstance(widget, QAbstractItemView) and widget.model():
        yield from _cells(widget.model(), widget.rootIndex())
    elif isinstance(widget, Canvas) and widget.isVisible() and widget.drawing:
        yield from (spot.note for spot in widget.drawing.spots(0, widget.drawing.width))


def _cells(model, parent):
    for row in range(min(model.rowCount(parent), _MOST_ROWS)):
        column = 0
        while (index := model.index(row, column, parent)).isValid():
            yield from map(index.data, _ROLES)
            column += 1
        if model.inherits("QTreeModel"):
            yield from _cells(model, model.index(row, 0, parent))
