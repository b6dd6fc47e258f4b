"""Puts figure export and the themes into the menus."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lexgui.views.figures.menus import FigureMenus

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    menus = FigureMenus(window, window.session.inspection)
    menus.setParent(window)
    menus.add_to_file_menu(window.menus["file"])
    menus.add_to_view_menu(window.menus["view"])
