"""The menus, the commands in them and their keys."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from itertools import chain

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QWidget

from lexgui.views.shell import keys
from lexgui.views.shell.messages import Messages
from lexgui.views.translation import tr
from lexgui.workbench.session import Session
from lexgui.workbench.turns import Steps, Turns

_SLOW_TO_STORE = 20_000


class Commands(QObject):
    """``commands[name]`` is the action added under that name.

    A *strip key* is a plain key that works wherever text is corrected: on each of the ``surfaces``.
    """

    context_menu_opening = Signal(QMenu)
    figure_menu_opening = Signal(QMenu, object)

    def __init__(self, frame: QMainWindow, session: Session, messages: Messages) -> None:
        super().__init__(frame)
        self._session, self._messages = session, messages
        self._turns = Turns(self)
        session.project_closing.connect(self._turns.finish)
        self.named: dict[str, QAction] = {}
        self.surfaces: list[QWidget] = []
        self._strip_keys: dict[str, list[QShortcut]] = {}
        self._label_keys: dict[str, list[QShortcut]] = {}
        self._holders: dict[str, QAction] = {}
        self.menus = {
            name: frame.menuBar().addMenu(title)
            for name, title in (
                ("file", tr("&File")),
                ("edit", tr("&Edit")),
                ("sentence", tr("&Sentence")),
                ("model", tr("&Model")),
                ("team", tr("&Team")),
                ("view", tr("&View")),
                ("learn", tr("&Learn")),
                ("help", tr("&Help")),
            )
        }

    def __getitem__(self, name: str) -> QAction:
        return self.named[name]

    def add(
        self,
        menu: str | QMenu,
        text: str,
        slot: Callable[..., object],
        shortcut: str = "",
        *,
        name: str = "",
        strip_key: str = "",
        checked: bool | None = None,
    ) -> QAction:
        """Add a command. ``slot`` takes the new state if ``checked`` is given, and otherwise nothing."""
        menu = self.menus[menu] if isinstance(menu, str) else menu
        action = menu.addAction(text)
        action.setMenuRole(QAction.MenuRole.NoRole)
        action.setShortcuts(_with_keypad(shortcut))
        if checked is None:
            action.triggered.connect(lambda: self.run(slot))
        else:
            action.setCheckable(True)
            action.setChecked(checked)
            action.triggered.connect(lambda state: self.run(slot, state))
        if strip_key:
            self._holders[strip_key] = action
            self.add_strip_key(strip_key, action.trigger)
        if name:
            self.named[name] = action
        return action

    def add_strip_key(self, key: str, slot: Callable[[], object]) -> None:
        """A key with no entry in a menu."""
        self._strip_keys.setdefault(key, []).extend(self._shortcuts(key, slot))
        self._give_way()

    def set_label_keys(self, slots: Mapping[str, Callable[[], object]]) -> None:
        """The scheme's keys, in place of the last ones. Each takes precedence over a command's strip key."""
        for shortcut in chain.from_iterable(self._label_keys.values()):
            shortcut.setEnabled(False)
            shortcut.deleteLater()
        self._label_keys = {key: self._shortcuts(key, slot) for key, slot in slots.items()}
        self._give_way()

    def holder_of(self, key: str) -> QAction | None:
        """The command that has this strip key, unless the scheme takes it."""
        return self._holders.get(key)

    def _shortcuts(self, key: str, slot: Callable[[], object]) -> list[QShortcut]:
        shortcuts = [QShortcut(surface) for surface in self.surfaces]
        for shortcut in shortcuts:
            shortcut.setKeys(_with_keypad(key))
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            # A key held a moment too long must not check sentences that nobody has read.
            shortcut.setAutoRepeat(not key.endswith("Return"))
            shortcut.activated.connect(lambda: self.run(slot))
        return shortcuts

    def _give_way(self) -> None:
        for key, shortcuts in self._strip_keys.items():
            for shortcut in shortcuts:
                shortcut.setEnabled(key not in self._label_keys)
        for key, action in self._holders.items():
            action.setProperty(keys.STRIP_KEY, "" if key in self._label_keys else key)

    def run(self, slot: Callable[..., object], *arguments: object) -> None:
        """Call it as a command: its failures become messages."""
        self._turns.finish()
        with self._messages.guard(), self._session.inspection.text_first(), ExitStack() as afterwards:
            if len(self._session.sentence.annotation.text) > _SLOW_TO_STORE:
                QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
                afterwards.callback(QApplication.restoreOverrideCursor)
            slot(*arguments)

    @property
    def busy(self) -> bool:
        """Whether a command is yet to end; see :meth:`go_on_with`."""
        return self._turns.busy

    def go_on_with(self, steps: Steps[None]) -> None:
        """Do the rest of a command in later turns of the event loop, but before any other command."""

        def guarded() -> Steps[None]:
            with self._messages.guard():
                yield from steps

        self._turns.finish()
        self._turns.start(guarded())


def offer_figure(menu: QMenu, view: QWidget, figure: Callable[[], object]) -> None:
    """Let whatever can save figures add its commands to a view's context menu."""
    if commands := view.window().findChild(Commands):
        commands.figure_menu_opening.emit(menu, figure)


def _with_keypad(key: str) -> list[QKeySequence]:
    """The keypad's Enter is another key than Return."""
    return [QKeySequence(each) for each in dict.fromkeys([key, re.sub("Return$", "Enter", key)]) if each]
