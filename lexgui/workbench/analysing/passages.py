"""A very long sentence is shown, decoded and corrected a passage at a time."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from lexgui.engine.annotation import Annotation, Entity, Span, Word, in_reading_order
from lexgui.engine.pins import Pin

LONGEST_WHOLE = 600
PASSAGE_LENGTH = 400
_FURTHEST_SNAP = 100
_Spanned = TypeVar("_Spanned", Word, Entity, Pin)


def passage_at(annotation: Annotation, position: int) -> Span:
    """The passage that holds a character. Where they can, passages end between words and entities."""
    length = len(annotation.text)
    if length <= LONGEST_WHOLE:
        return 0, length
    position = max(0, min(position, length - 1))
    first = position - position % PASSAGE_LENGTH
    edges = [_snapped(annotation, first + step * PASSAGE_LENGTH) for step in range(3)]
    return (edges[0], edges[1]) if position < edges[1] else (edges[1], edges[2])


def cut(annotation: Annotation, start: int, end: int) -> Annotation:
    """The passage as an annotation of its own."""
    if end - start == len(annotation.text):
        return annotation
    first, last = _touching(annotation.words, start, end)
    words = _clipped(annotation.words[first:last], annotation.text, start, end)
    return replace(
        annotation,
        text=annotation.text[start:end],
        words=moved_by(words, -start),
        entities=moved_by([entity for entity in annotation.entities if _within(entity, start, end)], -start),
        pins=moved_by([pin for pin in annotation.pins if _within(pin, start, end)], -start),
        dependencies=(),
    )


def splice(whole: Annotation, start: int, end: int, passage: Annotation) -> Annotation:
    """The sentence with ``start:end`` replaced by a corrected passage, whose text may have been retyped."""
    if end - start == len(whole.text):
        return passage
    growth = len(passage.text) - (end - start)
    first, last = _touching(whole.words, start, end)
    touching = whole.words[first:last]
    before = (*whole.words[:first], *_clipped(touching, whole.text, 0, start))
    after = (*_clipped(touching, whole.text, end, len(whole.text)), *whole.words[last:])
    words = before + moved_by(passage.words, start) + moved_by(after, growth)
    text = whole.text[:start] + passage.text + whole.text[end:]
    entities = [
        entity._replace(text=text[entity.start : entity.end]) if growth else entity
        for entity in _outside(whole.entities, start, end, growth)
    ]
    same_cut = not growth and [word[:2] for word in touching] == [
        word[:2] for word in moved_by(passage.words, start)
    ]
    return replace(
        whole,
        text=text,
        # Words must cover all of a text or none of it. Until the model has read the whole, pins stand in.
        words=words if whole.words else (),
        entities=in_reading_order([*entities, *moved_by(passage.entities, start)]),
        pins=(*_outside(whole.pins, start, end, growth), *moved_by(passage.pins, start)),
        dependencies=whole.dependencies if same_cut else (),
        status=passage.status,
        note=passage.note,
    )


def _snapped(annotation: Annotation, edge: int) -> int:
    if not 0 < edge < len(annotation.text):
        return min(edge, len(annotation.text))
    first, last = _touching(annotation.words, edge - _FURTHEST_SNAP, edge)
    near = bisect_left(annotation.entities, edge - _FURTHEST_SNAP, key=lambda entity: entity.start)
    spans = [
        item[:2] for item in annotation.words[first:last] + annotation.entities[near : near + _FURTHEST_SNAP]
    ]
    places = range(edge, edge - _FURTHEST_SNAP, -1)
    return next((place for place in places if not any(start < place < end for start, end in spans)), edge)


def _touching(words: Sequence[Word], start: int, end: int) -> tuple[int, int]:
    return (
        bisect_right(words, start, key=lambda word: word.end),
        bisect_left(words, end, key=lambda word: word.start),
    )


def _clipped(words: Sequence[Word], text: str, start: int, end: int) -> list[Word]:
    spans = ((max(word.start, start), min(word.end, end), word.pos) for word in words)
    return [Word(left, right, text[left:right], tag) for left, right, tag in spans if left < right]


def _within(item: Entity | Pin, start: int, end: int) -> bool:
    return start <= item.start and item.end <= end


def moved_by(items: Sequence[_Spanned], distance: int) -> tuple[_Spanned, ...]:
    """Words, entities or pins, that many characters further on."""
    if not distance:
        return tuple(items)
    return tuple(item._replace(start=item.start + distance, end=item.end + distance) for item in items)


_Loose = TypeVar("_Loose", Entity, Pin)


def _outside(items: Sequence[_Loose], start: int, end: int, growth: int) -> list[_Loose]:
    def moved(offset: int) -> int:
        return offset + growth if offset >= end else min(offset, end + growth)

    kept = [item for item in items if not _within(item, start, end)]
    return [item._replace(start=moved(item.start), end=moved(item.end)) for item in kept] if growth else kept
