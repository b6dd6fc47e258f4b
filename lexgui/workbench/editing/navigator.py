"""The keys that move the selection within the sentence on show."""

from __future__ import annotations

from collections.abc import Callable

from lexgui.corpus.project import Sentence
from lexgui.engine.annotation import Annotation, Span
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.marks import DOUBTFUL, Marks
from lexgui.workbench.session import Session


class Navigator:
    """While ``flowing``, as in a document, the keys run on into the sentences before and after."""

    def __init__(self, session: Session, flowing: Callable[[], bool] = lambda: False) -> None:
        self._session = session
        self._inspection = session.inspection
        self._anchor: Span = (0, 0)
        self._extension: Selection | None = None
        self._by_character, self.flowing = False, flowing

    @property
    def _annotation(self) -> Annotation:
        return self._session.passage.annotation

    def move_by_word(self, direction: int) -> None:
        if span := cursor.stepped(self._words(), self._inspection.selection, direction):
            self._inspection.select(Selection("word", *span))
        elif not self.turn_passage(direction):
            self._flow_on(direction)

    def move_by_character(self, direction: int) -> None:
        """From a word, the first press goes to its first or last character."""
        selection, characters = self._inspection.selection, self._characters()
        inside = [span for span in characters if selection and selection.start <= span[0] < selection.end]
        span = cursor.stepped(characters, selection, direction)
        if len(inside) > 1:
            span = inside[0] if direction > 0 else inside[-1]
        if span or (
            self._flow_on(direction) and (span := cursor.stepped(self._characters(), None, direction))
        ):
            self._inspection.select(Selection("characters", *span))

    def extend(self, direction: int) -> None:
        """By words from a word, by characters from a character."""
        selection = self._inspection.selection
        if selection is None:
            self.move_by_word(direction)
            return
        if self._extend_beyond(selection, direction):
            return
        if selection != self._extension:
            self._anchor = (selection.start, selection.end)
            self._by_character = selection.kind == "characters"
        units = self._characters() if self._by_character else self._words()
        span = cursor.extended(units, selection, self._anchor, direction)
        self._extension = Selection("word" if span in self._words() else "characters", *span)
        self._inspection.select(self._extension)

    def go_to_edge(self, direction: int) -> None:
        if span := cursor.stepped(self._words(), None, -direction):
            self._inspection.select(Selection("word", *span))

    def select_entity(self) -> None:
        """The entity round the selection; again, the one round that; at last the first word again."""
        selection = self._inspection.selection
        around = cursor.entities_round(self._annotation, selection) if selection else []
        choices = [cursor.entity_selection(entity) for entity in around]
        if selection in choices:
            choices = choices[choices.index(selection) + 1 :]
        if choices:
            self._inspection.select(choices[0])
        elif selection and around:
            self._inspection.select(cursor.selection_of(self._annotation, selection.start, selection.start))
        else:
            self._session.noticed.emit(Phrase("There is no entity here"))

    def go_to_doubt(self, marks: Marks) -> None:
        """The next word that is doubtful or disputed, starting over at the end."""
        disputed = [(found.start, found.end) for found in marks.disputes]
        spans = [
            word[:2]
            for word in self._annotation.words
            if marks.word_doubt.get(word[:2], 0) >= DOUBTFUL
            or any(start < word.end and word.start < end for start, end in disputed)
        ]
        if spans:
            span = cursor.stepped(spans, self._inspection.selection, 1) or spans[0]
            self._inspection.select(Selection("word", *span))
        else:
            self._session.noticed.emit(Phrase("The model doubts nothing in this sentence"))

    def turn_passage(self, direction: int) -> bool:
        """Whether the sentence has another passage on that side."""
        session = self._session
        position = session.offset + (len(self._annotation.text) if direction > 0 else -1)
        if has_more := 0 <= position < len(session.sentence.annotation.text):
            session.go_to_passage(position)
        return has_more

    def _beside(self, direction: int) -> Sentence | None:
        return (
            self._session.project.neighbour(self._session.sentence.id, direction) if self.flowing() else None
        )

    def _flow_on(self, direction: int) -> bool:
        if beside := self._beside(direction):
            position = 0 if direction > 0 else len(beside.annotation.text) - 1
            self._session.go_to(beside.id, (position, position))
        return beside is not None

    def _extend_beyond(self, selection: Selection, direction: int) -> bool:
        """Into the next sentence, or back out of it, a character at a time."""
        session, overhang = self._session, self._inspection.overhang
        at_end = session.offset + selection.end >= len(session.sentence.annotation.text.rstrip())
        is_loose = selection != self._extension or selection.start >= self._anchor[0]
        if not (overhang or (at_end and is_loose and direction > 0)) or not (beside := self._beside(1)):
            return False
        ends = [0, *(end for _, end in cursor.graphemes(beside.annotation.text[: overhang + 20]))]
        ahead = [end for end in ends[::direction] if (end - overhang) * direction > 0]
        self._inspection.select(selection, ahead[0] if ahead else overhang)
        return True

    def _words(self) -> list[Span]:
        return [word[:2] for word in self._annotation.words]

    def _characters(self) -> list[Span]:
        text = self._annotation.text
        return [span for word in self._annotation.words for span in cursor.graphemes(text, *word[:2])]
