"""The no-cover word graph (Wang and Du 2004).

A segmentation is *no-cover* if no run of two or more neighbouring words spells a word. Said another
way: when a path passes over a longer word that starts where it stands, it may never stop at that
word's end. So a node is a position together with the positions ahead where the path may not stop.
Arcs between word pairs would not do: in 丙/丁/戊 each pair is legal, yet the three spell 丙丁戊.

The forbidden positions lie within the longest word's length, so each position has a bounded number
of nodes, and the graph is built in linear time.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from lexgui.engine.annotation import Span
from lexgui.engine.classic.word_graph.full import WordGraph

_Node = tuple[int, int]
"""A position, and a bit for each position ahead of it that is forbidden."""


class Arc(NamedTuple):
    """The word ``start:end`` leads from the node ``source`` to the node ``target``."""

    source: int
    target: int
    start: int
    end: int


class NoCoverGraph:
    """Its paths are exactly the no-cover segmentations. ``nodes`` gives each node's position."""

    def __init__(self, full: WordGraph) -> None:
        self.full = full
        last = len(full.leaving)
        moves = live_moves(full, full.resume[0], last)
        order = sorted({(last, 0), *(source for source, _, _ in moves)})
        number = {node: index for index, node in enumerate(order)}
        self.nodes = tuple(position for position, _ in order)
        self.arcs = tuple(
            sorted(Arc(number[source], number[target], source[0], end) for source, target, end in moves)
        )

    @cached_property
    def edges(self) -> frozenset[Span]:
        """The span of every word that is on some path."""
        return frozenset((arc.start, arc.end) for arc in self.arcs)

    @cached_property
    def path_count(self) -> int:
        """Exact, and found without listing the paths."""
        arriving = {0: 1}
        for node, arcs in enumerate(self.leaving[:-1]):
            paths = arriving.pop(node)
            for arc in arcs:
                arriving[arc.target] = arriving.get(arc.target, 0) + paths
        return arriving[len(self.nodes) - 1]

    @cached_property
    def leaving(self) -> list[list[Arc]]:
        """The arcs out of each node."""
        leaving: list[list[Arc]] = [[] for _ in self.nodes]
        for arc in self.arcs:
            leaving[arc.source].append(arc)
        return leaving

    def segmentations(self, limit: int) -> list[tuple[Span, ...]]:
        """The first ``limit`` paths, shorter first words first."""
        return list(islice(self.paths(), limit))

    def holds(self, spans: list[Span]) -> bool:
        """Whether a segmentation is one of the paths."""
        node: int | None = 0
        for span in spans:
            node = next((arc.target for arc in self.leaving[node or 0] if (arc.start, arc.end) == span), None)
            if node is None:
                return False
        return node == len(self.nodes) - 1

    @cached_property
    def dropped(self) -> dict[Span, Span]:
        """For each word of the full graph that is on no path here, a word that it would help to spell."""
        longest = max((end - start for start, end in self.full.edges), default=0)
        return {span: self._cover(span, longest) for span in self.full.edges if span not in self.edges}

    def _cover(self, span: Span, longest: int) -> Span:
        start, end = span
        near = [
            (first, last)
            for first in range(max(start - longest, 0), min(end + 1, len(self.full.leaving)))
            for last, _ in self.full.leaving[first][1:]
            if last >= start and (first, last) != span
        ]
        # A word may also go because whatever stands beside it is spelt out: 国人 leaves 中/国人.
        return min(
            near or [span],
            key=lambda cover: (
                not cover[0] <= start < end <= cover[1],
                cover not in self.edges,
                cover[1] - cover[0],
            ),
        )

    def paths(self) -> Iterator[tuple[Span, ...]]:
        """Every segmentation, shorter first words first."""
        path: list[Span] = []
        choices = [iter(sorted(self.leaving[0], key=lambda arc: arc.end))]
        if not self.arcs:
            yield ()
        while choices:
            arc = next(choices[-1], None)
            if arc is None:
                choices.pop()
                del path[-1:]
            elif arc.target == len(self.nodes) - 1:
                yield (*path, (arc.start, arc.end))
            else:
                path.append((arc.start, arc.end))
                choices.append(iter(sorted(self.leaving[arc.target], key=lambda arc: arc.end)))


def no_cover_words(full: WordGraph) -> list[Span]:
    """The words on no-cover paths, without the graph.

    Only where words cross is there anything to work out.
    """
    words: list[Span] = []
    first = reach = 0
    crossed = False
    for start, edges in enumerate(full.leaving):
        if edges and edges[-1][0] > reach:
            if start >= reach:
                first, crossed = start, False
            else:
                crossed = True
            reach = edges[-1][0]
        if start + 1 == reach:
            if crossed:
                words += [(source[0], end) for source, _, end in live_moves(full, first, reach)]
            else:
                words.append((first, reach))
    return words


def live_moves(full: WordGraph, first: int, last: int) -> list[tuple[_Node, _Node, int]]:
    """(source, target, the word's end) for the moves that lie on a no-cover path from ``first`` to
    ``last``."""
    waiting: dict[int, set[int]] = {first: {0}}
    moves = []
    for start in range(first, last):
        if start not in waiting:
            continue
        edges = full.leaving[start]
        passed_over = sum(1 << (end - start) for end, _ in edges)
        for forbidden in waiting.pop(start):
            for end, _ in edges:
                if not forbidden >> (end - start) & 1:
                    position = min(full.resume[end], last)
                    ahead = (forbidden | passed_over) >> (position - start) & ~1
                    waiting.setdefault(position, set()).add(ahead)
                    moves.append(((start, forbidden), (position, ahead), end))
    alive, live = {(last, 0)}, []
    for move in reversed(moves):
        if move[1] in alive:
            alive.add(move[0])
            live.append(move)
    return live
