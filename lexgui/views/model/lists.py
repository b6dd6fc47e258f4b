"""The page of the knowledge lists, and of the user's own name lists."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtWidgets import QLineEdit

from lexgui.corpus.formats.word_lists import read_list
from lexgui.engine.classic.entities.knowledge import LISTS
from lexgui.engine.errors import LexguiError
from lexgui.engine.options import UserData
from lexgui.engine.support.phrases import Phrase
from lexgui.views.model.entries import EntriesPage
from lexgui.views.shell.services import Shell
from lexgui.views.tables.cells import plain
from lexgui.views.tables.controls import Choice, button
from lexgui.views.tables.table import Column, Row
from lexgui.views.translation import say, tr
from lexgui.workbench.adapting.customising import EntryList, typed_entry


class ListsPage(EntriesPage):
    """The user's own entries come first, newest on top."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Entries"), [Column(tr("Entry"), True), Column(tr("Source"), True)])
        self._own: list[str] = []
        self._bundled: list[str] = []
        titles = {name: say(title) for name, title in LISTS.items()} | {
            "PER": tr("Your names of persons"),
            "LOC": tr("Your names of places"),
            "ORG": tr("Your names of organisations"),
        }
        self.choice = Choice(tr("List"), {EntryList(name): title for name, title in titles.items()})
        self.choice.setMaxVisibleItems(len(titles))
        self.choice.currentIndexChanged.connect(self._relist)
        self.entry = QLineEdit(placeholderText=tr("New entry"))
        self.entry.setAccessibleName(tr("New entry"))
        self.add_button = button(tr("Add"), "primary")
        for signal in (self.entry.returnPressed, self.add_button.clicked):
            signal.connect(lambda: self._attempt(self._add))
        for widget in (self.choice, self.entry, self.add_button):
            self.form.addWidget(widget, int(widget is self.entry))
        self.setFocusProxy(self.choice)
        self._order_focus(self.choice, self.entry, self.add_button)

    def _list(self) -> int:
        chosen, passes = self.choice.value, self._filter_test()
        own, bundled = chosen.own(self._user), chosen.bundled()
        self._own, self._bundled = list(filter(passes, reversed(own))), list(filter(passes, bundled))
        count = len(self._own) + len(self._bundled)
        self.summary.setText(
            tr("Shown: {0:,} of {1:,}. Yours: {2:,}", count, len(own) + len(bundled), len(own))
        )
        self.hint.setText(
            tr("These names are merged into the role counts, so names built like them become likelier too.")
            if chosen.holds_names
            else tr("A list proposes candidates, and the context decides. A file has one entry a line.")
        )
        self.table.placeholder = (
            tr("No entry passes the filter.")
            if own or bundled
            else tr("No names yet. Type one above, or import a file with one name a line.")
        )
        self.problem.hide()
        return count

    def _row(self, row: int) -> Row:
        if row < len(self._own):
            return plain(self._own[row], "key"), plain(tr("Yours"))
        return plain(self._bundled[row - len(self._own)], "text"), plain(tr("Bundled"), "note")

    def _without(self, rows: list[int]) -> UserData:
        own = [self._own[row] for row in rows if row < len(self._own)]
        if not own:
            raise LexguiError(Phrase("Only your own entries can be removed"))
        return self.choice.value.changed(self._user, removed=own)

    def _import(self, path: Path, encoding: str | None) -> None:
        entries = read_list(path, encoding)
        user = self.choice.value.changed(self._user, entries)
        self._store(user, tr("Entries read from {0}: {1:,}", path.name, len(entries)))

    def _add(self) -> None:
        entry = typed_entry(self.entry.text())
        self.filter.clear()
        user = self.choice.value.changed(self._user, [entry])
        self._store(user, tr("{0} is in the list “{1}”", entry, self.choice.currentText()))
        self.entry.clear()
