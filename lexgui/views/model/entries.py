"""What the pages of the dictionary and of the lists share: a filtered table, importing, and a way back."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from lexgui.corpus.io.decoding import ENCODINGS
from lexgui.corpus.io.file_errors import EncodingError
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.errors import LexguiError
from lexgui.engine.options import UserData
from lexgui.views.dialogs.files import choose_file
from lexgui.views.model.choosing import waiting
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.controls import Choice, QueryField, button, row_of
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import say, tr
from lexgui.workbench.adapting.customising import USER_DATA_STEPS, set_user_data


class EntriesPage(QWidget):
    """A subclass fills the ``form``, and says how to list, draw, remove and import its entries."""

    def __init__(self, shell: Shell, name: str, columns: Sequence[Column]) -> None:
        super().__init__()
        self._shell, self._session = shell, shell.session
        self._listed: UserData | None = None
        self.form = QHBoxLayout()
        self.form.setSpacing(8)
        self.hint = plain_label(role="muted")
        self.problem = plain_label(role="error")
        self.filter = QueryField(tr("Filter"))
        self.filter.setPlaceholderText(tr("Filter"))
        self.table = Table(name, columns, self._row)
        self.summary = ElidedLabel(role="muted")
        self.import_button, self.remove_button = button(tr("Import…")), button(tr("Remove"))
        self.back_button = button(tr("Undo"))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(self.form)
        for label in (self.hint, self.problem):
            label.setWordWrap(True)
            column.addWidget(label)
        self.problem.hide()
        column.addWidget(self.table, 1)
        buttons = (self.import_button, self.remove_button, self.back_button)
        column.addLayout(row_of(self.filter, self.summary, *buttons, stretching=self.summary))
        self._connect()

    def _connect(self) -> None:
        self.filter.textChanged.connect(self._relist)
        self.filter.returnPressed.connect(self.table.setFocus)
        self.import_button.clicked.connect(self._ask_for_file)
        self.remove_button.clicked.connect(self._remove)
        self.back_button.clicked.connect(lambda: self._attempt(self._session.undo))
        for key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.table.keys[key] = self._remove
        self._session.analyzer_changed.connect(self._follow)
        self._session.project_opened.connect(self._follow)
        self._session.stepped.connect(self._follow)

    def _list(self) -> int:
        """Gather the entries that pass the filter, and return their number."""
        raise NotImplementedError

    def _row(self, row: int) -> Row:
        raise NotImplementedError

    def _without(self, rows: list[int]) -> UserData:
        raise NotImplementedError

    def _import(self, path: Path, encoding: str | None) -> None:
        raise NotImplementedError

    @property
    def _user(self) -> UserData:
        return self._session.analyzer.user

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        """In a field that an entry has just left empty, Ctrl+Z is meant for the entry."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            keys = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
            return not field.property("text") and any(map(event.matches, keys))
        return False

    def _order_focus(self, *form: QWidget) -> None:
        """The form is made last, and comes first."""
        buttons = (self.import_button, self.remove_button, self.back_button)
        for field in self.findChildren(QLineEdit):
            field.installEventFilter(self)
        for first, second in pairwise((*form, self.table, self.filter, *buttons)):
            self.setTabOrder(first, second)

    def _filter_test(self) -> Callable[[str], bool]:
        wanted = fold(self.filter.text().strip()).casefold()
        return lambda entry: not wanted or wanted in fold(entry).casefold()

    def _store(self, user: UserData, notice: str) -> None:
        with waiting():
            set_user_data(self._session, user)
        self._follow()
        self._shell.messages.notify(notice)

    def _attempt(self, action: Callable[[], None]) -> None:
        """A slip in the form is named beside it, and what was typed stays."""
        self.problem.hide()
        try:
            action()
        except LexguiError as error:
            self.problem.setText(say(error.phrase))
            self.problem.show()

    def _follow(self) -> None:
        if self.isVisible():
            self.back_button.setEnabled(self._session.project.undo_label() in USER_DATA_STEPS)
            if self._user is not self._listed:
                self._relist()

    def _relist(self) -> None:
        self._listed = self._user
        count = self._list()
        self.table.restart(count)
        self.remove_button.setEnabled(count > 0)

    def _remove(self) -> None:
        def remove() -> None:
            if not (rows := self.table.selected_rows()):
                self._shell.messages.notify(tr("Select the entries to remove first"))
                return
            self._store(self._without(rows), tr("Removed. Undo restores it"))
            self.table.go_to(min(rows[0], self.table.model().rowCount() - 1))

        self._attempt(remove)

    def _ask_for_file(self) -> None:
        choose_file(self._shell, tr("Import entries"), "", self._import_or_ask)

    def _import_or_ask(self, path: Path) -> None:
        self.problem.hide()
        try:
            self._import(path, None)
        except EncodingError as error:
            dialog = Dialog(self._shell.frame, tr("Encoding"))
            cause = plain_label(say(error.phrase))
            cause.setWordWrap(True)
            encoding = Choice(tr("Encoding"), {name: name.upper() for name in ENCODINGS})
            dialog.column.addWidget(cause)
            dialog.column.addWidget(encoding)
            dialog.add_buttons(tr("Import"), tr("Cancel"))
            dialog.accepted.connect(lambda: self._shell.commands.run(self._import, path, encoding.value))
            dialog.open()
