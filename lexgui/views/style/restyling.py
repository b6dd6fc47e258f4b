"""Changing the style sheet of a running application without a long wait.

Left to itself, Qt restyles each widget once for every ancestor that it has, whether it is in sight or not.
"""

from __future__ import annotations

from collections.abc import Iterable

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QWidget
from shiboken6 import isValid

from lexgui.workbench.turns import Steps, at_once


def replace_sheet(application: QApplication, sheet: str) -> list[QWidget]:
    """Restyles what is in sight. Returns the other widgets, which are left for :func:`restyle`."""
    # The style forgets its widgets, and so the new sheet reaches none of them by itself.
    application.style().unpolish(application)
    application.setStyleSheet(sheet)
    application.style().polish(application)
    windows = (window for window in application.topLevelWidgets() if window.parent() is None)
    return restyle_visible(widget for window in windows for widget in (window, *window.findChildren(QWidget)))


def restyle_visible(candidates: Iterable[QWidget]) -> list[QWidget]:
    """Returns the hidden ones."""
    widgets = list(filter(isValid, candidates))
    hidden = [widget for widget in widgets if not widget.isVisible()]
    at_once(restyle([widget for widget in widgets if widget.isVisible()]))
    return hidden


def restyle(widgets: Iterable[QWidget]) -> Steps[None]:
    """Parents must come before their children, which inherit from them."""
    for widget in widgets:
        if isValid(widget):
            widget.style().polish(widget)
            QApplication.sendEvent(widget, QEvent(QEvent.Type.StyleChange))
            yield
