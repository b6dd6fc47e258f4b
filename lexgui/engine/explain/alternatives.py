"""Next-best readings: decode again under each of the likeliest decisions that the model did not take."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES, Entity, Word
from lexgui.engine.classic.constraints import FREE
from lexgui.engine.pins import Pin, contradicts

_LEAST = 1e-9


class Alternative(NamedTuple):
    """``pins`` are the further pins that give this reading; ``loss`` is −ln of their probability."""

    pins: tuple[Pin, ...]
    words: tuple[Word, ...]
    entities: tuple[Entity, ...]
    loss: float


def next_best(analysis: Analysis, start: int, end: int, limit: int = 5) -> Iterator[Alternative]:
    """Up to ``limit`` other readings of ``start:end``, likeliest first, each decoded when it is asked for."""
    free = [
        (probability, decision)
        for probability, decision in _other_decisions(analysis, start, end)
        if not any(contradicts(decision, pin) for pin in analysis.pins)
    ]
    likeliest = sorted(free, reverse=True)[: 2 * limit]
    seen = {(analysis.words, analysis.entities)}
    for probability, pin in likeliest:
        other = analysis.analyzer.analyze(analysis.text, (*analysis.pins, pin), analysis.stages.earlier)
        if (other.words, other.entities) not in seen:
            seen.add((other.words, other.entities))
            yield Alternative((pin,), other.words, other.entities, -math.log(max(probability, _LEAST)))
        if len(seen) > limit:
            break


def _other_decisions(analysis: Analysis, start: int, end: int) -> Iterator[tuple[float, Pin]]:
    ends = {word.end for word in analysis.words}
    cuts = analysis.stages.sentence.constraints.cuts
    for position in range(start, end + 1):
        if cuts[position] == FREE:
            cut = analysis.decoding.cut_probabilities[position]
            yield (
                (1 - cut, Pin("join", position, position))
                if position in ends
                else (cut, Pin("boundary", position, position))
            )
    for word, column in zip(analysis.words, analysis.pos_trellis.posterior, strict=True):
        if word.start < end and start < word.end:
            yield from (
                (probability, Pin("tag", word.start, word.end, tag))
                for tag, probability in column.items()
                if tag != word.pos
            )
    for verdict in analysis.verdicts:
        if verdict.start < end and start < verdict.end and verdict.type in NAME_TYPES:
            if verdict.fate == "accepted":
                yield 1 - verdict.probability, Pin("not_entity", verdict.start, verdict.end, verdict.type)
            elif verdict.fate == "beaten":
                yield verdict.probability, Pin("entity", verdict.start, verdict.end, verdict.type)
