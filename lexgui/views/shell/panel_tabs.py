"""Tabs for the panels that plug-ins add. A panel is made when it is first shown."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QTabBar, QTabWidget, QWidget

from lexgui.views.style.widgets import tool_button
from lexgui.views.translation import tr


class PanelTabs(QTabWidget):
    """The first tab cannot be closed, and has no tab bar while it is alone."""

    def __init__(self) -> None:
        super().__init__()
        self.setTabBarAutoHide(True)
        self.setDocumentMode(True)
        # The widget comes after its own tab bar in the focus chain, and would hand the focus back to it.
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.offered: dict[str, tuple[str, Callable[[], QWidget]]] = {}
        self._made: dict[str, QWidget] = {}

    def open_panel(self, name: str) -> QWidget:
        title, factory = self.offered[name]
        if name not in self._made:
            self._made[name] = factory()
        panel = self._made[name]
        if self.indexOf(panel) < 0:
            button = tool_button("close", tr("Close {0}", title))
            button.setIconSize(QSize(10, 10))
            button.clicked.connect(lambda: self.close_panel(name))
            self.tabBar().setTabButton(self.addTab(panel, title), QTabBar.ButtonPosition.RightSide, button)
        self.setCurrentWidget(panel)
        return panel

    def close_panel(self, name: str) -> None:
        """The panel keeps its state for the next time."""
        if name in self._made and (index := self.indexOf(self._made[name])) >= 0:
            if index == self.currentIndex():
                self.setTabVisible(0, True)
                self.setCurrentIndex(0)
            self.removeTab(index)
            # Qt restyles all that is in the tabs whenever they move to the other workspace.
            self._made[name].setParent(self.window())

    def name_in_front(self) -> str | None:
        """``None`` for the first tab."""
        return next((name for name, panel in self._made.items() if panel is self.currentWidget()), None)

    def show_next(self) -> None:
        self.setCurrentIndex((self.currentIndex() + 1) % self.count())
