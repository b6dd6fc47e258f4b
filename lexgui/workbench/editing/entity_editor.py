"""The commands that add, retype, resize and remove entities."""

from __future__ import annotations

from typing import Literal

from lexgui.corpus.editing.keeping import entity_pin
from lexgui.engine.annotation import Annotation, Entity
from lexgui.engine.pins import Pin, unmarking
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.breaks import join_sentences
from lexgui.workbench.editing.editor import Refusal, selected
from lexgui.workbench.session import Session

_EVEN = 0.5


class EntityEditor:
    def __init__(self, session: Session) -> None:
        self._session = session

    @property
    def _annotation(self) -> Annotation:
        return self._session.passage.annotation

    def mark(self, entity_type: str) -> None:
        """Make the selection an entity. One that has the same span changes its type.

        Where the scheme lets a span have two types, only a suggestion gives way.
        """
        session, selection = self._session, selected(self._session)
        if "entities" not in session.scheme.layers | session.sentence.imported:
            raise Refusal(Phrase("This project does not annotate entities. Its scheme can turn them on"))
        start, end = cursor.trimmed(self._annotation.text, selection.start, selection.end)
        if session.inspection.overhang:
            join_sentences(session, (session.offset + start, session.inspection.overhang, entity_type))
            return
        replaced = [
            entity
            for entity in self._annotation.entities
            if (entity[:2] == (start, end) and entity.type != entity_type)
            or (_is_part_of_person(entity, start, end, entity_type))
        ]
        if session.scheme.overlap == "any":
            decided = "entities" in session.sentence.kept_layers
            replaced = [old for old in replaced if not (decided or entity_pin(old) in self._annotation.pins)]
        unlikely = [
            old for old in self._unlikely(start, end) if old not in replaced and old[:2] != (start, end)
        ]
        self._put(start, end, entity_type, replaced + unlikely)

    def remove(self) -> None:
        entity = self._current()
        self._session.correct(unmarking(entity, self._annotation.entities))
        self._session.inspection.select(cursor.selection_of(self._annotation, entity.start, entity.start))

    def move_edge(self, edge: Literal["start", "end"], direction: int) -> None:
        """To the next word boundary; within the last word left, by a character."""
        entity, text = self._current(), self._annotation.text
        side = 0 if edge == "start" else 1
        position, low, high = entity[:2][side], 0, len(text)
        if edge == "start":
            high = entity.end - 1
        else:
            low = entity.start + 1
        for units in ([word[:2] for word in self._annotation.words], cursor.graphemes(text)):
            places = [unit[side] for unit in units if low <= unit[side] <= high]
            if ahead := [place for place in places if (place - position) * direction > 0]:
                place = ahead[0] if direction > 0 else ahead[-1]
                self.resize(entity, *((place, entity.end) if edge == "start" else (entity.start, place)))
                return
        raise Refusal(Phrase("The entity's edge can move no further"))

    def resize(self, entity: Entity, start: int, end: int) -> None:
        start, end = cursor.trimmed(self._annotation.text, start, end)
        if start < end and (start, end) != entity[:2]:
            self._put(start, end, entity.type, [entity])

    def _put(self, start: int, end: int, entity_type: str, replaced: list[Entity]) -> None:
        # The decoder would take a lone pinned entity for an outermost one, and drop those round it.
        outer = [
            entity_pin(entity)
            for entity in self._annotation.entities
            if entity.start <= start and end <= entity.end and entity not in replaced
            if self._session.scheme.overlap != "none"
        ]
        self._session.correct([*map(_veto, replaced), *outer, Pin("entity", start, end, entity_type)])
        self._session.inspection.select(Selection("entity", start, end, entity_type))

    def _unlikely(self, start: int, end: int) -> list[Entity]:
        """Suggestions there that the model itself thinks wrong. Keeping them would make them decisions."""
        analysis = self._session.inspection.analysis
        if "entities" in self._session.sentence.kept_layers:
            return []
        return [
            entity
            for entity, confidence in zip(analysis.entities, analysis.entity_confidence, strict=True)
            if confidence < _EVEN and entity.start < end and start < entity.end
            if entity in self._annotation.entities
        ]

    def _current(self) -> Entity:
        entity = cursor.entity_at(self._annotation, selected(self._session))
        if entity is None:
            raise Refusal(Phrase("There is no entity here"))
        return entity


def _veto(entity: Entity) -> Pin:
    return Pin("not_entity", entity.start, entity.end, entity.type)


def _is_part_of_person(entity: Entity, start: int, end: int, entity_type: str) -> bool:
    """Persons do not nest: marking more or less of one corrects its extent."""
    overlaps = entity.start < end and start < entity.end and entity[:2] != (start, end)
    return overlaps and entity.type == entity_type == "PER"
