"""Which entities a person has decided, which are only suggested, and the commands that settle those."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from lexgui.corpus.editing.keeping import entity_pin
from lexgui.corpus.project import Sentence
from lexgui.corpus.scheme import Scheme
from lexgui.engine.annotation import Entity
from lexgui.engine.pins import Pin, contradicts, unmarking
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing.cursor import entity_selection
from lexgui.workbench.editing.editor import Refusal
from lexgui.workbench.editing.entity_editor import EntityEditor
from lexgui.workbench.session import Session

_FURTHEST_LOOK = 200
_PAGE = 20


class Mark(NamedTuple):
    """An entity to draw. One with a ``source`` is another system's, and no part of the annotation."""

    entity: Entity
    suggested: bool = False
    confidence: float | None = None
    source: str = ""


def marks_of(
    sentence: Sentence,
    confidence: Mapping[Entity, float],
    opinions: Mapping[str, tuple[Entity, ...]],
    scheme: Scheme,
) -> list[Mark]:
    """In reading order. Whatever the scheme has turned off is left out."""
    annotation = sentence.annotation
    if "entities" not in scheme.layers and "entities" not in sentence.imported:
        return []
    pins, off = set(annotation.pins), {label.name for label in scheme.types if not label.on}
    decided = "entities" in sentence.kept_layers
    marks = {
        entity: Mark(entity)
        if decided or entity_pin(entity) in pins
        else Mark(entity, True, confidence.get(entity))
        for entity in annotation.entities
    }
    for source, entities in opinions.items() if annotation.status != "checked" else ():
        for entity in entities:
            named = entity._replace(type=scheme.renamed.get(entity.type, entity.type))
            if named.type and not any(contradicts(pin, entity_pin(named), scheme.overlap) for pin in pins):
                marks.setdefault(named, Mark(named, True, source=source))
    return sorted((mark for mark in marks.values() if mark.entity.type not in off), key=_reading_order)


def _reading_order(mark: Mark) -> tuple[int, int]:
    return mark.entity.start, -mark.entity.end


class Suggestions:
    """Accepting or rejecting one selects the next of the same sentence."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def accept(self) -> None:
        """Make the suggestion at the selection a decision."""
        if mark := self._selected():
            if mark.source:
                self._session.inspection.select(entity_selection(mark.entity))
                EntityEditor(self._session).mark(mark.entity.type)
            else:
                label = Phrase("Accept {0} as {1}", mark.entity.text, mark.entity.type)
                self._session.correct([entity_pin(mark.entity)], label)
            self._select_after(mark.entity)

    def reject(self) -> None:
        """Rule out the suggestion at the selection. No other takes its place."""
        if mark := self._selected():
            entity, entities = mark.entity, self._session.passage.annotation.entities
            pins = (
                [Pin("not_entity", *entity[:2], entity.type)] if mark.source else unmarking(entity, entities)
            )
            self._session.correct(pins, Phrase("Reject {0} as {1}", entity.text, entity.type))
            self._select_after(entity)

    def go_to_next(self, direction: int) -> None:
        """In this sentence, or the nearest of the document that has one."""
        session, selection = self._session, self._session.inspection.selection
        found = [entity_selection(mark.entity) for mark in self._of(session.passage)][::direction]
        if selection in found:
            found = found[found.index(selection) + 1 :]
        elif selection:
            found = [other for other in found if (other.start - selection.start) * direction >= 0]
        if found:
            session.inspection.select(found[0])
            return
        for sentence, marks in self._beside(direction):
            if marks:
                entity = marks[::direction][0].entity
                session.go_to(sentence.id, entity[:2])
                if not session.offset:
                    session.inspection.select(entity_selection(entity))
                return
        raise Refusal(Phrase("There is no further suggestion near here in this document"))

    def _beside(self, direction: int) -> Iterator[tuple[Sentence, list[Mark]]]:
        last = self._session.sentence
        for _ in range(_FURTHEST_LOOK // _PAGE):
            page = self._session.project.neighbours(last.id, direction, _PAGE)
            yield from zip(page, self._of_each(page), strict=True)
            if len(page) < _PAGE:
                return
            last = page[-1]

    def _of(self, sentence: Sentence) -> list[Mark]:
        return next(self._of_each([sentence]))

    def _of_each(self, sentences: list[Sentence]) -> Iterator[list[Mark]]:
        opinions = self._session.project.opinions.on({sentence.annotation.text for sentence in sentences})
        for sentence in sentences:
            marks = marks_of(sentence, {}, opinions.get(sentence.annotation.text, {}), self._session.scheme)
            yield [mark for mark in marks if mark.suggested]

    def at_selection(self) -> Mark | None:
        """The selected suggestion, or else the innermost one round the selected text."""
        selection, marks = self._session.inspection.selection, self._of(self._session.passage)
        if selection is None or selection.kind == "entity":
            return next((mark for mark in marks if entity_selection(mark.entity) == selection), None)
        start, end = selection.start, selection.end
        return next(
            (mark for mark in marks[::-1] if mark.entity.start <= start < end <= mark.entity.end), None
        )

    def _selected(self) -> Mark | None:
        """With none at the selection, the first press only shows which one is meant."""
        if found := self.at_selection():
            return found
        selection, marks = self._session.inspection.selection, self._of(self._session.passage)
        if not marks:
            raise Refusal(Phrase("This sentence has no suggestions"))
        later = (mark for mark in marks if selection and mark.entity.start >= selection.start)
        self._session.inspection.select(entity_selection(next(later, marks[0]).entity))
        return None

    def _select_after(self, settled: Entity) -> None:
        later = [mark for mark in self._of(self._session.passage) if mark.entity.start >= settled.start]
        if later:
            self._session.inspection.select(entity_selection(later[0].entity))
        elif settled not in self._session.passage.annotation.entities:
            self._session.inspection.select(None)
