"""How an annotation reads one stretch of its text: the cut, the tag or the entity type."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable
from typing import Literal, NamedTuple

from lexgui.engine.annotation import Annotation, Entity, Span, Word
from lexgui.engine.support.phrases import Phrase

Aspect = Literal["cut", "tag", "entity"]
ASPECTS: dict[Aspect, Phrase] = {"cut": Phrase("Cut"), "tag": Phrase("Tag"), "entity": Phrase("Entity")}
NO_ENTITY = ""
_CONTEXT_WORDS = 30


class Stretch(NamedTuple):
    """The words and entities that touch ``start:end``, and the words on either side."""

    start: int
    end: int
    before: tuple[str, ...]
    words: tuple[Word, ...]
    entities: tuple[Entity, ...]
    after: tuple[str, ...]


def words_touching(annotation: Annotation, start: int, end: int) -> tuple[Word, ...]:
    words = annotation.words
    first = bisect_left(words, start + 1, key=lambda word: word.end)
    return words[first : bisect_left(words, end, key=lambda word: word.start)]


def reading_of(annotation: Annotation, start: int, end: int, aspect: Aspect) -> str | None:
    """``None`` where the stretch has no reading of its own: across part of a word, or inside a name."""
    words = words_touching(annotation, start, end)
    aligned = bool(words) and (words[0].start, words[-1].end) == (start, end)
    if aspect == "cut":
        return " ".join(word.text for word in words) if aligned else None
    if aspect == "tag":
        return words[0].pos or None if aligned and len(words) == 1 else None
    touching = [entity for entity in annotation.entities if entity.start < end and start < entity.end]
    for entity in touching:
        if (entity.start, entity.end) == (start, end):
            return entity.type
    clear = all(start <= entity.start and entity.end <= end for entity in touching)
    return NO_ENTITY if aligned and clear and "entities" in annotation.layers else None


def in_context(annotation: Annotation, start: int, end: int) -> Stretch:
    """Text that has no words yet is given as one word a side, with no tag."""
    text, words = annotation.text, annotation.words
    entities = tuple(entity for entity in annotation.entities if entity.start < end and start < entity.end)
    inside = words_touching(annotation, start, end)
    if not inside:
        reach = 2 * _CONTEXT_WORDS
        before, after = text[max(start - reach, 0) : start], text[end : end + reach]
        return Stretch(start, end, (before,), (Word(start, end, text[start:end]),), entities, (after,))
    first = bisect_left(words, inside[0])
    last = first + len(inside)
    sides = words[max(first - _CONTEXT_WORDS, 0) : first], words[last : last + _CONTEXT_WORDS]
    earlier, later = (tuple(word.text for word in side) for side in sides)
    return Stretch(start, end, earlier, inside, entities, later)


def spell_words(words: tuple[Word, ...]) -> str:
    return " ".join(f"{word.text}/{word.pos}" if word.pos else word.text for word in words)


def united(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that overlap made one."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start < joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined
