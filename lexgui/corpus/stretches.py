"""How an annotation reads one stretch of its text: the cut, the tag or the entity type."""

from __future__ import annotations

from bisect import bisect_left
from typing import Literal

from lexgui.engine.annotation import Annotation, Word
from lexgui.engine.phrases import Phrase

Aspect = Literal["cut", "tag", "entity"]
ASPECTS: dict[Aspect, Phrase] = {"cut": Phrase("Cut"), "tag": Phrase("Tag"), "entity": Phrase("Entity")}
NO_ENTITY = ""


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


def spell_words(words: tuple[Word, ...]) -> str:
    return " ".join(f"{word.text}/{word.pos}" if word.pos else word.text for word in words)
