"""Where two readings of one text differ, and the pins that turn one into the other."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from lexgui.corpus.editing.stretches import united
from lexgui.engine.annotation import LAYERS, NAME_TYPES, Entity, Span, Word, outermost
from lexgui.engine.pins import Pin


class WordsAndEntities(Protocol):
    @property
    def words(self) -> Sequence[Word]: ...
    @property
    def entities(self) -> Sequence[Entity]: ...


class Difference(NamedTuple):
    """A stretch that the other side reads otherwise: its words there, and its entities that we lack."""

    start: int
    end: int
    words: tuple[Word, ...]
    gained: tuple[Entity, ...]
    lost: tuple[Entity, ...]

    def pins(self) -> list[Pin]:
        return [
            *(Pin("not_entity", entity.start, entity.end, entity.type) for entity in self.lost),
            *(Pin("tag" if word.pos else "word", word.start, word.end, word.pos) for word in self.words),
            *(Pin("entity", entity.start, entity.end, entity.type) for entity in self.gained),
        ]

    def __str__(self) -> str:
        words = (f"{word.text}/{word.pos}" if word.pos else word.text for word in self.words)
        gained = (f"+[{entity.text}]{entity.type}" for entity in self.gained)
        lost = (f"−[{entity.text}]{entity.type}" for entity in self.lost)
        return "  ".join([*words, *gained, *lost])


def differences(
    ours: WordsAndEntities,
    theirs: WordsAndEntities,
    layers: frozenset[str] = frozenset(LAYERS),
    names_only: bool = False,
) -> list[Difference]:
    """``names_only`` passes over nested entities, times and numbers, on which corpora differ."""
    words: list[Word] = []
    if layers & {"words", "pos"}:
        tags = {word[:2]: word.pos for word in ours.words}
        words = [
            word
            for word in theirs.words
            if word[:2] not in tags or ("pos" in layers and tags[word[:2]] not in ("", word.pos))
        ]
    own, other = (_compared(side, names_only) if "entities" in layers else [] for side in (ours, theirs))
    gained = [entity for entity in other if entity not in own]
    lost = [entity for entity in own if entity not in other]
    recut = [word[:2] for word in ours.words if any(_overlap(word[:2], new[:2]) for new in words)]
    spans = [*recut, *(word[:2] for word in words), *(entity[:2] for entity in gained + lost)]
    return [
        Difference(
            *span,
            tuple(word for word in words if _overlap(word[:2], span)),
            tuple(entity for entity in gained if _overlap(entity[:2], span)),
            tuple(entity for entity in lost if _overlap(entity[:2], span)),
        )
        for span in united(spans)
    ]


def _compared(side: WordsAndEntities, names_only: bool) -> Sequence[Entity]:
    if names_only:
        return outermost(entity for entity in side.entities if entity.type in NAME_TYPES)
    return side.entities


def _overlap(first: Span, second: Span) -> bool:
    return first[0] < second[1] and second[0] < first[1]
