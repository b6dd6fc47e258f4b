"""Where panels appear: as pages under the text, or at its side."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from lexgui.views.shell.panel_tabs import PanelTabs


class Panels(QObject):
    """Whoever lays out ``pages`` and ``side`` answers the signals. ``views`` have figures, by name."""

    opening = Signal(str, str)
    opened = Signal(str)
    text_focus_requested = Signal()
    inspecting_requested = Signal()
    switched = Signal()
    room_requested = Signal(bool, bool)

    def __init__(self, frame: QWidget) -> None:
        super().__init__(frame)
        self.pages, self.side = PanelTabs(), PanelTabs()
        self.views: dict[str, QWidget] = {}

    def add(
        self, name: str, title: str, factory: Callable[[], QWidget], area: Literal["page", "side"] = "page"
    ) -> None:
        """Offer a panel. ``factory`` is called when it is first shown."""
        (self.pages if area == "page" else self.side).offered[name] = (title, factory)

    def show(self, name: str) -> QWidget:
        """Bring a panel to the front, and return it."""
        area = "page" if name in self.pages.offered else "side"
        self.opening.emit(area, name)
        panel = (self.pages if area == "page" else self.side).open_panel(name)
        self.opened.emit(name)
        return panel

    def hide(self, name: str) -> None:
        """The panel keeps its state for the next time."""
        self.pages.close_panel(name)
        self.side.close_panel(name)

    def focus_text(self) -> None:
        """Give the keyboard back to the text that is being corrected."""
        self.text_focus_requested.emit()

    def make_room(self, without_editing: bool, without_sentences: bool) -> None:
        """Have the editing parts, and perhaps the text box and the list too, step aside for a page."""
        self.room_requested.emit(without_editing, without_sentences)
