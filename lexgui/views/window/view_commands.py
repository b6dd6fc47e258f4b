"""The View and Help menus."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, QUrl
from PySide6.QtGui import QDesktopServices

from lexgui import __version__
from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell import keys
from lexgui.views.shell.chooser import Choice
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.views.window.inspect import InspectWorkspace

_PALETTE_WIDTH = 640


class ViewCommands:
    def __init__(self, shell: Shell, inspect: InspectWorkspace) -> None:
        self._shell, self._inspect = shell, inspect
        strip, add = inspect.strip, shell.commands.add
        self._add_switch(tr("Sentence list"), "show_list", lambda _: None, True, "Ctrl+B")
        self._add_switch(tr("Inspector"), "show_inspector", lambda _: None, True, "Ctrl+Shift+B")
        page = inspect.analysis_page
        self._add_switch(tr("Word graphs"), "show_graphs", partial(page.show_part, 0), True, "F11")
        self._add_switch(
            tr("Trellis and entities"), "show_trellis", partial(page.show_part, 1), True, "Shift+F11"
        )
        self._add_switch(tr("Wrap long sentences"), "wrap", strip.set_wrapping, False, "Alt+Z")
        self._add_switch(tr("Mark where the classic decoder differs"), "compare", strip.set_comparing, False)
        add("view", tr("Back to the text"), shell.panels.focus_text, "F6", name="focus_strip")
        add("view", tr("Next page"), shell.panels.pages.show_next, "Ctrl+Tab")
        self._add_arrangements()
        shell.commands.menus["view"].addSeparator()
        add("help", tr("Command palette…"), self._open_palette, "Ctrl+Shift+P", name="palette", strip_key="/")
        add("help", tr("Keys and marks"), self._show_sheet, "F1", name="sheet", strip_key="?")
        add("help", tr("Open the folder of settings and logs"), self._open_home)
        add("help", tr("About lexgui"), self._show_about)
        shell.commands.menus["help"].addSeparator()

    def _add_switch(
        self, text: str, name: str, apply: Callable[[bool], None], default: bool, shortcut: str = ""
    ) -> None:
        preferences = self._shell.session.preferences

        def switch(on: bool) -> None:
            apply(on)
            self._inspect.arrange()
            preferences.set_value(name, on)

        state = preferences.value(name, default)
        self._shell.commands.add("view", text, switch, shortcut, name=name, checked=state)
        if state != default:
            apply(state)
            self._inspect.arrange()

    def _add_arrangements(self) -> None:
        """The list's two boxes, again as commands for the palette."""
        shell, listing = self._shell, self._inspect.sentence_list
        for title, combo in ((tr("List only"), listing.filter), (tr("Sort the list"), listing.order)):
            menu = shell.commands.menus["view"].addMenu(title)
            for index in range(combo.count()):
                shell.commands.add(menu, combo.itemText(index), partial(listing.choose, combo, index))

    def _open_palette(self) -> None:
        shell = self._shell
        commands = [
            Choice(action.iconText(), " › ".join(path), keys.all_keys(action), action.trigger)
            for path, action in keys.menu_actions(shell.frame.menuBar())
            if action.isEnabled()
        ]
        corner = QPoint((shell.frame.width() - _PALETTE_WIDTH) // 2, 70)
        shell.chooser.offer(tr("Type a command"), commands, corner, _PALETTE_WIDTH, input_method=True)

    def _show_sheet(self) -> None:
        from lexgui.views.dialogs.shortcut_sheet import ShortcutSheet

        ShortcutSheet(self._shell.frame, list(keys.menu_actions(self._shell.frame.menuBar()))).show()

    def _open_home(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._shell.session.preferences.folder))

    def _show_about(self) -> None:
        self._shell.messages.show_report(
            tr("About lexgui"),
            [
                Phrase("lexgui {0}: a workbench for Chinese words, tags and named entities.", __version__),
                Phrase("Your work is in {0}", str(self._shell.session.project.path)),
            ],
        )
