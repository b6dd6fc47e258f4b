"""An action has a shortcut that works anywhere, and perhaps a plain key that works on the edit strip."""

from __future__ import annotations

import re
from collections.abc import Iterator

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

STRIP_KEY = "strip_key"
_APPENDED_MNEMONIC = re.compile(r"\([A-Z]\)$")


def strip_key(action: QAction) -> str:
    return QKeySequence(action.property(STRIP_KEY) or "").toString(QKeySequence.SequenceFormat.NativeText)


def shortcut(action: QAction) -> str:
    return action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)


def all_keys(action: QAction) -> str:
    return "  ·  ".join(filter(None, (strip_key(action), shortcut(action))))


def menu_actions(menu: QWidget, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], QAction]]:
    """Every command under a menu or the menu bar, with the titles that lead to it."""
    submenus = {submenu.menuAction(): submenu for submenu in menu.window().findChildren(QMenu)}
    for action in menu.actions():
        if action in submenus:
            submenus[action].aboutToShow.emit()
            title = _APPENDED_MNEMONIC.sub("", action.iconText())
            yield from menu_actions(submenus[action], (*path, title))
        elif action.isVisible() and not action.isSeparator():
            yield path, action
