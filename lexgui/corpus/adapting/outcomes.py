"""A model's reading set against gold, one word, tag or entity at a time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from lexgui.engine.annotation import Annotation, Span, outermost

Layer = Literal["words", "unknown", "pos", "entities", "places"]
"""``unknown`` is the gold words outside the model's lexicon. ``places`` is each character's in its word."""
NOTHING = ""
WORD = "word"


class Outcome(NamedTuple):
    """The gold label and the model's for one span. A side that lacks the span has ``NOTHING``."""

    sentence: int
    start: int
    end: int
    wanted: str
    found: str


def outcomes(sentence: int, gold: Annotation, found: Annotation, layer: Layer) -> Iterator[Outcome]:
    """None if the gold sentence lacks the layer."""
    if (layer if layer in ("pos", "entities") else "words") in gold.layers:
        theirs, ours = _labels(gold, layer), _labels(found, layer)
        for span in sorted(theirs.keys() | ours.keys()):
            yield Outcome(sentence, *span, theirs.get(span, NOTHING), ours.get(span, NOTHING))


def _labels(annotation: Annotation, layer: Layer) -> dict[Span, str]:
    """What the engine's evaluation counts."""
    if layer == "entities":
        names = outermost(name for name in annotation.entities if name.type not in ("TIME", "NUM"))
        return {name[:2]: name.type for name in names}
    if layer == "places":
        return {
            (at, at + 1): "S" if end - start == 1 else "B" if at == start else "E" if at == end - 1 else "M"
            for start, end, _, _ in annotation.words
            for at in range(start, end)
        }
    return {word[:2]: (word.pos or "?") if layer == "pos" else WORD for word in annotation.words}
