"""While a teaching page is in front, the editing parts of the window step aside.

The page needs their room, the edit strip would give the answer away, and a correction must not reach a
sentence that cannot be seen.
"""

from __future__ import annotations

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QWidget

from lexgui.views.shell.services import Shell


class Room(QObject):
    """Knows the teaching pages, and rearranges the window as one comes to the front or leaves it."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.frame)
        self._shell = shell
        self._own_sentences: dict[QWidget, bool] = {}
        self._actions: list[QAction] = []
        self._cleared = False
        shell.panels.pages.currentChanged.connect(self._arrange)
        shell.panels.text_focus_requested.connect(self._focus_page)
        shell.commands["focus_strip"].triggered.connect(self.leave)

    def admit(self, page: QWidget, own_sentences: bool) -> QWidget:
        """A page with ``own_sentences`` needs neither the text box nor the list."""
        self._own_sentences[page] = own_sentences
        return page

    def keep_to_pages(self, action: QAction) -> None:
        action.setEnabled(False)
        self._actions.append(action)

    def leave(self) -> None:
        self._shell.panels.pages.setCurrentIndex(0)
        self._shell.panels.focus_text()

    def _focus_page(self) -> None:
        if self._cleared:
            self._shell.panels.pages.currentWidget().setFocus()

    def _arrange(self) -> None:
        shell = self._shell
        page = shell.panels.pages.currentWidget()
        teaching, apart = page in self._own_sentences, self._own_sentences.get(page, False)
        if not (teaching or self._cleared):
            return
        self._cleared = teaching
        for other in self._own_sentences:
            # A page that is behind must not claim its height once the editing parts are back.
            policy = QSizePolicy.Policy.Preferred if other is page else QSizePolicy.Policy.Ignored
            other.setSizePolicy(policy, policy)
        shell.panels.make_room(teaching, apart)
        for action in self._actions:
            action.setEnabled(teaching)
        if (
            not teaching
            and not shell.panels.pages.currentIndex()
            and not shell.panels.pages.tabBar().hasFocus()
        ):
            shell.panels.focus_text()
