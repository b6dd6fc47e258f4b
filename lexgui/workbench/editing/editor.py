"""The commands that correct words and sentences. Each works on the selection and is one undo step."""

from __future__ import annotations

from dataclasses import replace

from lexgui.corpus.project import Edit
from lexgui.engine.annotation import Annotation, Status
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.session import Session


class Refusal(LexguiError):
    """A command does not apply to what is selected. It deserves a hint, not a dialog."""


def selected(session: Session) -> Selection:
    if session.inspection.selection is None:
        raise Refusal(Phrase("Select a word first: click it, or use the arrow keys"))
    return session.inspection.selection


class Editor:
    def __init__(self, session: Session) -> None:
        self._session = session

    @property
    def _annotation(self) -> Annotation:
        return self._session.passage.annotation

    def split(self) -> None:
        """Cut selected characters free of their word; cut a whole word where the model finds it likeliest."""
        self.split_at(self.splitting_pin().start)

    def splitting_pin(self) -> Pin:
        selection = selected(self._session)
        inner = [
            start
            for word in cursor.words_in(self._annotation, selection)
            for start, _ in cursor.graphemes(self._annotation.text, word.start, word.end)[1:]
        ]
        if not inner:
            raise Refusal(Phrase("A word of one character cannot be split"))
        likelihood = self._session.inspection.analysis.decoding.cut_probabilities
        edges = [position for position in inner if position in (selection.start, selection.end)]
        position = edges[0] if edges else max(inner, key=likelihood.__getitem__)
        return Pin("boundary", position, position)

    def split_after(self, count: int) -> None:
        selection = selected(self._session)
        characters = cursor.graphemes(self._annotation.text, selection.start, selection.end)
        if count >= len(characters):
            raise Refusal(Phrase("The selection is too short to split after character {0}", count))
        self.split_at(characters[count][0])

    def split_at(self, position: int) -> None:
        self._pin_and_select(Pin("boundary", position, position), position - 1)

    def merge(self, direction: int = 1) -> None:
        """Make the selection one word; if it is one already, join it to its neighbour."""
        pin = self.merging_pin(direction)
        self._pin_and_select(pin, pin.start)

    def merging_pin(self, direction: int = 1) -> Pin:
        selection, words = selected(self._session), self._annotation.words
        start, end = selection.start, selection.end
        spans = [word[:2] for word in words]
        if (start, end) in spans:
            index = spans.index((start, end)) + direction
            if not 0 <= index < len(words):
                raise Refusal(Phrase("There is no word on that side to merge with"))
            start, end = min(start, words[index].start), max(end, words[index].end)
        return Pin("word", *cursor.trimmed(self._annotation.text, start, end))

    def make_word(self, start: int, end: int) -> None:
        start, end = cursor.trimmed(self._annotation.text, start, end)
        self._pin_and_select(Pin("word", start, end), start)

    def tag(self, tag: str) -> None:
        """Several selected words each take the tag; selected characters become a word."""
        selection = selected(self._session)
        spans = [word[:2] for word in cursor.words_in(self._annotation, selection)]
        if not spans or (spans[0][0], spans[-1][1]) != (selection.start, selection.end):
            spans = [cursor.trimmed(self._annotation.text, selection.start, selection.end)]
        label = Phrase("Tag {0} as {1}", self._annotation.text[selection.start : selection.end], tag)
        self._session.correct([Pin("tag", *span, tag) for span in spans], label)
        if len(spans) == 1:
            self._select_word(spans[0][0])

    def pins_in_selection(self) -> list[Pin]:
        selection = selected(self._session)
        return [
            pin
            for pin in self._annotation.pins
            if (pin.start < selection.end and selection.start < pin.end)
            or (pin.start == pin.end and selection.start <= pin.start <= selection.end)
        ]

    def lift_pins(self) -> None:
        start = selected(self._session).start
        self._session.lift(self.pins_in_selection())
        self._select_word(start)

    def lift_all_pins(self) -> None:
        self._session.lift(self._annotation.pins)

    def check(self) -> None:
        if self._annotation.status != "checked":
            self._set_status("checked", Phrase("Check {0}", self._opening()))

    def uncheck(self) -> None:
        if self._annotation.status != "checked":
            raise Refusal(Phrase("This sentence is not checked"))
        self._set_status(self._open_status(), Phrase("Uncheck {0}", self._opening()))

    def toggle_flag(self) -> None:
        if self._annotation.status == "flagged":
            self._set_status(self._open_status(), Phrase("Unflag {0}", self._opening()))
        else:
            self._set_status("flagged", Phrase("Flag {0}", self._opening()))

    def set_note(self, note: str) -> None:
        if note.strip() != self._annotation.note:
            self._session.commit(replace(self._annotation, note=note.strip()), Phrase("Write a note"))

    def restore(self, version: Annotation) -> None:
        self._session.apply([Edit(self._session.sentence.id, version)], Phrase("Restore an earlier version"))

    def _set_status(self, status: Status, label: Phrase) -> None:
        if not self._annotation.text.strip():
            raise Refusal(Phrase("Type a sentence first"))
        self._session.commit(replace(self._annotation, status=status), label)

    def _open_status(self) -> Status:
        return "edited" if self._annotation.pins else "machine"

    def _opening(self) -> str:
        text = self._session.sentence.annotation.text
        return text if len(text) <= 10 else f"{text[:9]}…"

    def _pin_and_select(self, pin: Pin, position: int) -> None:
        with self._session.inspection.changing_once():
            self._session.correct([pin])
            self._select_word(position)

    def _select_word(self, position: int) -> None:
        self._session.inspection.select(cursor.selection_of(self._annotation, position, position))
