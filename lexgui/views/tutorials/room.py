"""While a teaching page is in front, the editing parts of the window step aside.

The page needs their room, the edit strip would give the answer away, and a correction must not reach a
sentence that cannot be seen.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QWidget

from lexgui.views.style.theme import theme
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


class Room(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._own_sentences: dict[QWidget, bool] = {}
        self._actions: list[QAction] = []
        self._cleared = False
        window.pages.currentChanged.connect(self._arrange)
        window.text_box.left.connect(self._focus_page)
        window.commands["focus_strip"].triggered.connect(self.leave)
        theme().changed.connect(self._arrange)

    def admit(self, page: QWidget, own_sentences: bool) -> QWidget:
        """A page with ``own_sentences`` needs neither the text box nor the list."""
        self._own_sentences[page] = own_sentences
        return page

    def keep_to_pages(self, action: QAction) -> None:
        action.setEnabled(False)
        self._actions.append(action)

    def leave(self) -> None:
        if self._cleared:
            self._window.pages.setCurrentIndex(0)
            self._window.strip.setFocus()

    def _focus_page(self) -> None:
        if self._cleared:
            self._window.pages.currentWidget().setFocus()

    def _arrange(self) -> None:
        window = self._window
        page = window.pages.currentWidget()
        teaching, apart = page in self._own_sentences, self._own_sentences.get(page, False)
        if not (teaching or self._cleared):
            return
        if teaching != self._cleared:
            hint = tr("Shift+F7 goes back to the analysis. F5 is presentation mode.")
            window.status_bar.cover(hint if teaching else "")
        self._cleared = teaching
        for other in self._own_sentences:
            # A page that is behind must not claim its height once the editing parts are back.
            policy = QSizePolicy.Policy.Preferred if other is page else QSizePolicy.Policy.Ignored
            other.setSizePolicy(policy, policy)
        listed = window.commands["show_list"].isChecked() and not theme().presentation
        for part, shown in (
            (window.card, not teaching),
            (window.check_button, not teaching),
            (window.side, not teaching and window.commands["show_inspector"].isChecked()),
            (window.text_box, not apart),
            (window.sentence_list, not apart and listed),
        ):
            part.setVisible(shown)
        for name in ("edit", "sentence"):
            window.menus[name].menuAction().setEnabled(not teaching)
        for action in self._actions:
            action.setEnabled(teaching)
        if not teaching and not window.pages.currentIndex() and not window.pages.tabBar().hasFocus():
            window.strip.setFocus()
