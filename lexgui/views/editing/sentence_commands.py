"""The Sentence menu: checking, moving through the list, and whatever concerns a sentence as a whole."""

from __future__ import annotations

from functools import partial

from PySide6.QtGui import QGuiApplication

from lexgui.corpus.editing.stretches import spell_words
from lexgui.engine.support.phrases import Phrase
from lexgui.views.annotate.page import Page
from lexgui.views.descriptions import document_name
from lexgui.views.shell.dialog import ask_number, ask_text
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.annotating.documents import check_rest, step_document
from lexgui.workbench.corpus_wide import steps
from lexgui.workbench.corpus_wide.large_steps import MOST_AT_ONCE, take_step
from lexgui.workbench.editing.breaks import cut_sentence, join_sentences
from lexgui.workbench.editing.editor import Editor, Refusal
from lexgui.workbench.editing.navigator import Navigator
from lexgui.workbench.sentence_model import SentenceModel
from lexgui.workbench.session import DRAFT


class SentenceCommands:
    def __init__(
        self, shell: Shell, sentences: SentenceModel, editor: Editor, navigator: Navigator, page: Page
    ) -> None:
        self._shell, self._session, self._editor = shell, shell.session, editor
        self._list, self._navigator, self._page = sentences, navigator, page
        add, menu = partial(shell.commands.add, "sentence"), shell.commands.menus["sentence"]
        check = add(
            tr("Check and next"), self._check_and_go_on, "Ctrl+Return", name="check", strip_key="Return"
        )
        add(
            tr("Check the rest of the document"),
            partial(check_rest, self._session),
            "Alt+Return",
            name="check_rest",
        ).setAutoRepeat(False)
        add(tr("Uncheck"), editor.uncheck, "Ctrl+Shift+Return", name="uncheck", strip_key="Shift+Return")
        add(tr("Flag or unflag"), editor.toggle_flag, "Ctrl+G", name="flag", strip_key="F")
        add(tr("Note…"), self._write_note, "Ctrl+M", name="note", strip_key="C")
        add(tr("Correct a typo…"), self._retype, "F2", name="retype")
        add(tr("History…"), self._show_history, "Ctrl+Shift+H", name="history", strip_key="H")
        add(
            tr("Start a new sentence here"),
            partial(cut_sentence, self._session),
            "Alt+K",
            name="cut_sentence",
            strip_key="K",
        )
        add(
            tr("Join with the next sentence"),
            partial(join_sentences, self._session),
            "Alt+J",
            name="join_sentences",
            strip_key="J",
        )
        menu.addSeparator()
        add(tr("Next sentence"), partial(self._step, 1), "Alt+Down", name="next", strip_key="Down")
        add(tr("Previous sentence"), partial(self._step, -1), "Alt+Up", name="previous", strip_key="Up")
        add(tr("Next document"), partial(step_document, self._session, 1), "Ctrl+Down")
        add(tr("Previous document"), partial(step_document, self._session, -1), "Ctrl+Up")
        add(tr("Go to sentence…"), self._ask_row, "Ctrl+Shift+G", name="go_to", strip_key="G")
        for text, direction, name, key in (
            (tr("Next page, or passage of a very long sentence"), 1, "next_passage", "PgDown"),
            (tr("Previous page, or passage of a very long sentence"), -1, "previous_passage", "PgUp"),
        ):
            add(text, partial(self._turn_page, direction), f"Alt+{key}", name=name, strip_key=key)
        menu.addSeparator()
        add(tr("Copy as word/tag"), self._copy, name="copy", strip_key="Ctrl+C")
        add(tr("Resume background analysis"), self._session.refresher.resume, name="resume")
        add(tr("Remove the sentence"), self._remove, "Ctrl+Shift+Delete", name="remove")
        add(tr("Remove its whole document"), self._remove_document, name="remove_document")
        menu.addSeparator()
        check.setAutoRepeat(False)

    def _check_and_go_on(self) -> None:
        was_typed = self._session.sentence.id == DRAFT
        with self._session.showing_once():
            self._editor.check()
            went_on = not was_typed and self._list.step(1)
        self._shell.panels.focus_text()
        if not went_on:
            left = self._session.project.count(["machine", "edited", "flagged"])
            self._shell.messages.notify(
                tr("Checked. That was the last in the list; unchecked sentences: {0:,}", left)
            )

    def _step(self, direction: int) -> None:
        """A document is read in its own order, whatever the list's."""
        session = self._session
        if not self._navigator.flowing():
            if not self._list.step(direction):
                raise Refusal(Phrase("There is no further sentence in the list"))
        elif beside := session.project.neighbour(session.sentence.id, direction):
            session.go_to(beside.id)
        else:
            step_document(session, direction)

    def _turn_page(self, direction: int) -> None:
        if not self._navigator.turn_passage(direction) and self._navigator.flowing():
            self._page.turn(direction)

    def _ask_row(self) -> None:
        if not self._list.rowCount():
            raise Refusal(Phrase("The list is empty"))
        ask_number(
            self._shell.frame,
            tr("Go to sentence"),
            tr("Its number in the list, from 1 to {0:,}:", self._list.rowCount()),
            (self._list.row or 0) + 1,
            self._list.rowCount(),
            lambda number: self._shell.commands.run(self._list.go_to_row, number - 1),
        )

    def _write_note(self) -> None:
        note, store = (
            self._session.passage.annotation.note,
            partial(self._shell.commands.run, self._editor.set_note),
        )
        ask_text(self._shell.frame, tr("Note"), tr("A note on this sentence:"), note, store)

    def _retype(self) -> None:
        selection = self._session.inspection.selection
        ask_text(
            self._shell.frame,
            tr("Correct a typo"),
            tr("Words, tags and entities round the change are kept."),
            self._session.passage.annotation.text,
            partial(self._shell.commands.run, self._session.retype),
            (selection.start, selection.end) if selection else (0, 0),
        )

    def _show_history(self) -> None:
        from lexgui.views.dialogs.history import HistoryDialog

        versions = self._session.project.history(self._session.sentence.id)
        if not versions:
            raise Refusal(Phrase("This sentence has not been changed yet"))
        HistoryDialog(
            self._shell.frame, versions, partial(self._shell.commands.run, self._editor.restore)
        ).open()

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(spell_words(self._session.passage.annotation.words))
        self._shell.messages.notify(tr("Copied the sentence"))

    def _remove(self) -> None:
        sentence_id = self._stored_id()
        if not self._list.step(1):
            self._list.step(-1)
        self._session.remove([sentence_id], Phrase("Remove a sentence"))
        self._shell.messages.notify(tr("Removed the sentence. Undo brings it back"))

    def _remove_document(self) -> None:
        document = self._session.project.document_of(self._stored_id())
        assert document
        ids, name = self._session.project.document_ids(document.id), document_name(document.name)
        done = Phrase("Sentences removed with {0}: {1:,}. Undo brings them back", name, len(ids))
        label = Phrase("Remove the document {0}", name)
        take_step(self._session, label, steps.remove, ids, label, done, small=len(ids) <= MOST_AT_ONCE)

    def _stored_id(self) -> int:
        if self._session.sentence.id == DRAFT:
            raise Refusal(Phrase("This sentence is not in the list"))
        return self._session.sentence.id
