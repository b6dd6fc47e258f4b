"""The View and Help menus."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, QUrl
from PySide6.QtGui import QDesktopServices

from lexgui import __version__
from lexgui.engine.support.phrases import Phrase
from lexgui.views.editing.chooser import Choice
from lexgui.views.translation import tr
from lexgui.views.window import keys

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow

_PALETTE_WIDTH = 640


class ViewCommands:
    def __init__(self, window: MainWindow) -> None:
        self._window = window
        strip, add = window.strip, window.add_action
        self._add_switch(tr("Sentence list"), "show_list", window.sentence_list.setVisible, True, "Ctrl+B")
        self._add_switch(tr("Inspector"), "show_inspector", window.side.setVisible, True, "Ctrl+Shift+B")
        page = window.analysis_page
        self._add_switch(tr("Word graphs"), "show_graphs", page.upper.setVisible, True, "F11")
        self._add_switch(tr("Trellis and entities"), "show_trellis", page.lower.setVisible, True, "Shift+F11")
        self._add_switch(tr("Wrap long sentences"), "wrap", strip.set_wrapping, False, "Alt+Z")
        self._add_switch(tr("Mark where the classic decoder differs"), "compare", strip.set_comparing, False)
        add("view", tr("Back to the edit strip"), strip.setFocus, "F6", name="focus_strip")
        add("view", tr("Next page"), window.pages.show_next, "Ctrl+Tab")
        self._add_arrangements()
        window.menus["view"].addSeparator()
        add("help", tr("Command palette…"), self._open_palette, "Ctrl+Shift+P", name="palette", strip_key="/")
        add("help", tr("Keys and marks"), self._show_sheet, "F1", name="sheet", strip_key="?")
        add("help", tr("Open the folder of settings and logs"), self._open_home)
        add("help", tr("About lexgui"), self._show_about)
        window.menus["help"].addSeparator()

    def _add_switch(
        self, text: str, name: str, apply: Callable[[bool], None], default: bool, shortcut: str = ""
    ) -> None:
        settings = self._window.session.settings

        def switch(on: bool) -> None:
            apply(on)
            settings.set_value(name, on)

        state = settings.value(name, default)
        self._window.add_action("view", text, switch, shortcut, name=name, checked=state)
        if state != default:
            apply(state)

    def _add_arrangements(self) -> None:
        """The list's two boxes, again as commands for the palette."""
        window, listing = self._window, self._window.sentence_list
        for title, combo in ((tr("List only"), listing.filter), (tr("Sort the list"), listing.order)):
            menu = window.menus["view"].addMenu(title)
            for index in range(combo.count()):
                window.add_action(menu, combo.itemText(index), partial(listing.choose, combo, index))

    def _open_palette(self) -> None:
        window = self._window
        commands = [
            Choice(action.iconText(), " › ".join(path), keys.all_keys(action), action.trigger)
            for path, action in keys.menu_actions(window.menuBar())
            if action.isEnabled()
        ]
        corner = QPoint((window.width() - _PALETTE_WIDTH) // 2, 70)
        window.chooser.offer(tr("Type a command"), commands, corner, _PALETTE_WIDTH, input_method=True)

    def _show_sheet(self) -> None:
        from lexgui.views.dialogs.shortcut_sheet import ShortcutSheet

        ShortcutSheet(self._window, list(keys.menu_actions(self._window.menuBar()))).show()

    def _open_home(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._window.session.settings.folder))

    def _show_about(self) -> None:
        self._window.show_report(
            tr("About lexgui"),
            [
                Phrase("lexgui {0}: a workbench for Chinese words, tags and named entities.", __version__),
                Phrase("Your work is in {0}", str(self._window.session.project.path)),
            ],
        )
