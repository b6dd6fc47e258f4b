"""A very long line is analysed a piece at a time, cut where that does least harm."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from lexgui.engine.analysis import Source
from lexgui.engine.annotation import Annotation, Dependency, Entity, Span, Word
from lexgui.engine.classic.atoms.scanner import find_atoms
from lexgui.engine.classic.constraints import NEVER, Constraints
from lexgui.engine.pins import Pin

LONGEST_PIECE = 2000
LONGEST_ATOM = 10_000
"""A longer run of letters or digits is cut like other text: a piece takes 3 KB for each character."""
_BREAKS = ("。！？!?\n", "；;，,、 \u3000")


def annotate_in_pieces(analyzer: Source, text: str, pins: Sequence[Pin], earlier: list[str]) -> Annotation:
    """The pieces' results, joined and moved to their places in the whole text."""
    spans = list(_pieces(text, pins))
    words: list[Word] = []
    entities: list[Entity] = []
    links: list[Dependency] = []
    for (first, last), own in zip(spans, _pins_by_piece(pins, spans), strict=True):
        piece = analyzer.analyze(text[first:last], own, earlier[-100:]).annotation()
        words += [Word(first + start, first + end, word, tag) for start, end, word, tag in piece.words]
        entities += [
            Entity(first + start, first + end, name, kind) for start, end, name, kind in piece.entities
        ]
        links += [
            Dependency(
                (first + word[0], first + word[1]), head and (first + head[0], first + head[1]), relation
            )
            for word, head, relation in piece.dependencies
        ]
        earlier += [entity.text for entity in piece.entities if entity.type == "ORG"]
    return Annotation(
        text, tuple(words), tuple(entities), piece.layers, tuple(pins), dependencies=tuple(links)
    )


def _pieces(text: str, pins: Sequence[Pin]) -> Iterator[Span]:
    atoms = (atom for atom in find_atoms(text) if atom.end - atom.start <= LONGEST_ATOM)
    cuts = Constraints(text, atoms, pins).cuts
    for pin in pins:
        if pin.kind in ("entity", "role", "not_entity") and pin.start < pin.end:
            cuts[pin.start + 1 : pin.end] = bytes([NEVER]) * (pin.end - pin.start - 1)
    start = 0
    while start < len(text):
        limit = start + LONGEST_PIECE
        breaks = (
            max(text.rfind(mark, start + LONGEST_PIECE // 2, limit) for mark in marks) + 1
            for marks in _BREAKS
        )
        end = len(text) if limit >= len(text) else next(filter(None, breaks), limit)
        while cuts[end] == NEVER:
            end += 1
        yield start, end
        start = end


def _pins_by_piece(pins: Sequence[Pin], spans: Sequence[Span]) -> list[list[Pin]]:
    ends = [end for _, end in spans]
    by_piece: list[list[Pin]] = [[] for _ in spans]
    for pin in pins:
        for index in range(bisect_left(ends, min(pin.start + 1, pin.end)), bisect_left(ends, pin.end) + 1):
            first, last = spans[index]
            by_piece[index].append(
                pin._replace(start=max(pin.start, first) - first, end=min(pin.end, last) - first)
            )
    return by_piece
