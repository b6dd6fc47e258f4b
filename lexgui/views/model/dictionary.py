"""The page of the user dictionary."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from lexgui.corpus.formats.word_lists import read_user_dictionary
from lexgui.engine.explain.glossary import TAGS
from lexgui.engine.options import UserData, UserWord
from lexgui.views.descriptions import meaning_text
from lexgui.views.model.entries import EntriesPage
from lexgui.views.shell.services import Shell
from lexgui.views.tables.cells import Cell, Piece, plain
from lexgui.views.tables.controls import button
from lexgui.views.tables.table import Column, Row
from lexgui.views.translation import tr
from lexgui.workbench.adapting.customising import typed_word, with_words
from lexgui.workbench.editing.choices import tag_meanings


class DictionaryPage(EntriesPage):
    def __init__(self, shell: Shell) -> None:
        columns = [Column(tr("Word"), True), Column(tr("Count"), right_aligned=True), Column(tr("Tag"), True)]
        super().__init__(shell, tr("User dictionary"), columns)
        self._words: list[UserWord] = []
        self._edited: UserWord | None = None
        self.word, self.count, self.tag = QLineEdit(), QLineEdit(), QLineEdit()
        for field, name, stretch in (
            (self.word, tr("Word"), 3),
            (self.count, tr("Count (optional)"), 1),
            (self.tag, tr("Tag (optional)"), 1),
        ):
            field.setAccessibleName(name)
            field.setPlaceholderText(name)
            field.returnPressed.connect(lambda: self._attempt(self._add))
            self.form.addWidget(field, stretch)
        self.add_button = button(tr("Add"), "primary")
        self.add_button.clicked.connect(lambda: self._attempt(self._add))
        self.form.addWidget(self.add_button)
        self.hint.setText(
            tr(
                "A word without a count is kept whole; a count of 0 takes it out of the lexicon. "
                "Enter or a double click edits a row."
            )
        )
        self.table.opened.connect(lambda row: self._edit(self._words[row]))
        self.setFocusProxy(self.word)
        self._order_focus(self.word, self.count, self.tag, self.add_button)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.problem.hide()
            self._edit(None)
        else:
            super().keyPressEvent(event)

    def _list(self) -> int:
        passes, words = self._filter_test(), self._user.words
        self._words = [word for word in reversed(words) if passes(word.text)]
        self.summary.setText(tr("Shown: {0:,} of {1:,}", len(self._words), len(words)))
        self.table.placeholder = (
            tr("No entry passes the filter.")
            if words
            else tr("No entries yet. Type a word above, or import a file with lines of: word [count] [tag]")
        )
        return len(self._words)

    def _row(self, row: int) -> Row:
        text, count, tag = self._words[row]
        meaning = meaning_text(tag_meanings(self._session).get(tag, TAGS.get(tag, "")))
        return (
            plain(text, "text"),
            plain("" if count is None else f"{count:,}", right_aligned=True),
            Cell([Piece(tag, "plain"), Piece(meaning, "note")]),
        )

    def _without(self, rows: list[int]) -> UserData:
        return with_words(self._user, removed=[self._words[row] for row in rows])

    def _import(self, path: Path, encoding: str | None) -> None:
        words = read_user_dictionary(path, encoding)
        self._store(with_words(self._user, words), tr("Entries read from {0}: {1:,}", path.name, len(words)))

    def _add(self) -> None:
        word = typed_word(self.word.text(), self.count.text(), self.tag.text())
        user = with_words(self._user, [word], [self._edited] if self._edited else [])
        self.filter.clear()
        self._store(user, tr("{0} is in the user dictionary", word.text))
        self._edit(None)

    def _edit(self, word: UserWord | None) -> None:
        self._edited = word
        text, count, tag = word or UserWord("")
        self.word.setText(text)
        self.count.setText("" if count is None else str(count))
        self.tag.setText(tag)
        self.add_button.setText(tr("Save") if word else tr("Add"))
        self.word.setFocus()
