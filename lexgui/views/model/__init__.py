"""The Model menu: the methods, the user's words and lists, and the choice of model."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Literal

from PySide6.QtWidgets import QWidget

from lexgui.views.model.choosing import about_model, ask_for_model, use_model
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    def make(module: str, kind: str) -> QWidget:
        panel: QWidget = getattr(import_module(f"{__name__}.{module}"), kind)(window)
        return panel

    def offer(name: str, title: str, kind: str, key: str, area: Literal["page", "side"] = "page") -> None:
        window.add_panel(name, title, partial(make, name, kind), area)
        window.add_action("model", title, lambda: window.show_panel(name).setFocus(), key, name=name)

    offer("methods", tr("Methods"), "MethodsPanel", "Ctrl+,", "side")
    offer("dictionary", tr("User dictionary"), "DictionaryPage", "Ctrl+Shift+D")
    offer("lists", tr("Knowledge and name lists"), "ListsPage", "Ctrl+Shift+K")
    window.menus["model"].addSeparator()
    window.add_action("model", tr("Use a model file…"), partial(ask_for_model, window), name="use_model")
    window.add_action(
        "model", tr("Use the bundled model"), partial(use_model, window, None), name="bundled_model"
    )
    window.add_action("model", tr("About this model"), partial(about_model, window), name="about_model")
    window.menus["model"].addSeparator()
