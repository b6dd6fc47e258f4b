"""Moving the selection over a sentence's words, characters and entities."""

from __future__ import annotations

from collections.abc import Sequence

import regex

from lexgui.engine.annotation import Annotation, Entity, Span, Word
from lexgui.workbench.analysing.inspection import Selection

_GRAPHEME = regex.compile(r"\X")


def graphemes(text: str, start: int = 0, end: int | None = None) -> list[Span]:
    """What a reader takes for single characters: an emoji sequence is one."""
    return [match.span() for match in _GRAPHEME.finditer(text, start, end)]


def selection_of(annotation: Annotation, start: int, end: int) -> Selection | None:
    """A span as the word or entity that it is, if it is one. An empty span stands for the word there."""
    if start >= end:
        word = next((word for word in annotation.words if word.end > start), None)
        word = word or next(reversed(annotation.words), None)
        return Selection("word", word.start, word.end) if word else None
    if any(word[:2] == (start, end) for word in annotation.words):
        return Selection("word", start, end)
    for entity in annotation.entities:
        if entity[:2] == (start, end):
            return entity_selection(entity)
    return Selection("characters", start, end)


def entity_selection(entity: Entity) -> Selection:
    return Selection("entity", entity.start, entity.end, entity.type)


def words_in(annotation: Annotation, selection: Selection) -> list[Word]:
    return [word for word in annotation.words if word.start < selection.end and selection.start < word.end]


def entities_round(annotation: Annotation, selection: Selection) -> list[Entity]:
    """The entities that hold the selection, innermost first."""
    return [
        entity
        for entity in reversed(annotation.entities)
        if entity.start <= selection.start and selection.end <= entity.end
    ]


def entity_at(annotation: Annotation, selection: Selection) -> Entity | None:
    """The selected entity, or else the innermost one round the selection."""
    around = entities_round(annotation, selection)
    chosen = (entity for entity in around if entity_selection(entity) == selection)
    return next(chosen, around[0] if around else None)


def stepped(units: Sequence[Span], selection: Selection | None, direction: int) -> Span | None:
    """The word or character beside the selection; from a larger selection, its own first or last."""
    if selection is None:
        return (units[0] if direction > 0 else units[-1]) if units else None
    if direction > 0:
        return next((unit for unit in units if unit[1] > selection.end), None)
    return next((unit for unit in reversed(units) if unit[0] < selection.start), None)


def extended(units: Sequence[Span], selection: Selection, anchor: Span, direction: int) -> Span:
    """The selection with its loose end, the one away from ``anchor``, moved by one unit."""
    start, end = selection.start, selection.end
    if direction > 0:
        if start < anchor[0]:
            return min((left for left, _ in units if start < left <= anchor[0]), default=anchor[0]), end
        return start, min((right for _, right in units if right > end), default=end)
    if end > anchor[1]:
        return start, max((right for _, right in units if anchor[1] <= right < end), default=anchor[1])
    return max((left for left, _ in units if left < start), default=start), end


def trimmed(text: str, start: int, end: int) -> Span:
    covered = text[start:end]
    start += len(covered) - len(covered.lstrip())
    return start, start + len(covered.strip())
