"""Where the words of a graph go: in lanes above and below one main path.

A graph is laid out as its main path plus *detours*, each a chain of words that leaves a node already
placed and comes back to another. A detour takes the nearest lane that is free, so a node appears
exactly once, and the drawn paths are the graph's paths.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import count
from typing import NamedTuple

from lexgui.engine.annotation import Span
from lexgui.engine.classic.word_graph.full import WordGraph
from lexgui.engine.classic.word_graph.no_cover import Arc, NoCoverGraph


class PlacedWord(NamedTuple):
    """A word, its lane, and those of the nodes at its two ends. Lanes above the main path are negative.

    In the no-cover graph a word may be drawn once for each context. Only one copy lies on a given path.
    """

    start: int
    end: int
    lane: int
    source_lane: int = 0
    target_lane: int = 0
    on_rival_path: bool = True


class Lanes:
    """The words of one graph, in order of their starts."""

    def __init__(self, words: Iterable[PlacedWord]) -> None:
        self.words = sorted(words)
        self.top = min((word.lane for word in self.words), default=0)
        self.count = max((word.lane for word in self.words), default=0) - self.top + 1
        self._longest = max((word.end - word.start for word in self.words), default=0)

    def between(self, start: int, end: int) -> list[PlacedWord]:
        first = bisect_left(self.words, (start - self._longest,))
        return [word for word in self.words[first : bisect_left(self.words, (end,))] if word.end >= start]


class _Room:
    def __init__(self) -> None:
        self._taken: defaultdict[int, set[int]] = defaultdict(set)
        self._inside: defaultdict[int, set[int]] = defaultdict(set)

    def claim(self, start: int, end: int, source: int = 0, target: int = 0) -> int:
        """A lane that is free over these characters, near the lanes of the two nodes that it joins."""

        def cost(lane: int) -> int:
            crossed = sum(
                position in self._inside[passed]
                for position, node in ((start, source), (end, target))
                for passed in range(min(node, lane) + 1, max(node, lane))
            )
            return abs(lane - source) + abs(lane - target) + abs(lane) + crossed

        free = (
            next(lane for lane in count(side, side) if self._taken[lane].isdisjoint(range(start, end)))
            for side in (-1, 1)
        )
        lane = min(free, key=cost)
        self._taken[lane].update(range(start, end))
        self._inside[lane].update(range(start + 1, end))
        return lane


def smallest_units(graph: WordGraph) -> list[Span]:
    """The single characters, and the atoms that are never cut."""
    return [(start, edges[0][0]) for start, edges in enumerate(graph.leaving) if edges]


def lay_out_full(graph: WordGraph, additions: Iterable[Span] = ()) -> Lanes:
    """The single characters are the main path, and so the axis. Short words lie nearest to it."""
    units, room = smallest_units(graph), _Room()
    longer = sorted({*graph.edges, *additions}.difference(units), key=lambda span: (span[1] - span[0], span))
    return Lanes(
        [
            *(PlacedWord(*span, 0) for span in units),
            *(PlacedWord(*span, room.claim(*span)) for span in longer),
        ]
    )


def lay_out_no_cover(graph: NoCoverGraph, chosen: Collection[Span], rival: Collection[Span] = ()) -> Lanes:
    """The main path is the one most like the chosen words. Nodes that share a position differ in lane."""
    main, second = _likest_path(graph, chosen), set(_likest_path(graph, rival) if rival else ())
    lane_of = dict.fromkeys([0, *(arc.target for arc in main)], 0)
    placed = dict.fromkeys(main, 0)
    room = _Room()
    for arc in graph.arcs:
        if arc in placed:
            continue
        detour = [arc]
        while detour[-1].target not in lane_of:
            onward = graph.leaving[detour[-1].target]
            detour.append(max(onward, key=lambda following: following.target in lane_of))
        lane = room.claim(arc.start, detour[-1].end, lane_of[arc.source], lane_of[detour[-1].target])
        placed.update(dict.fromkeys(detour, lane))
        lane_of.update(dict.fromkeys((step.target for step in detour[:-1]), lane))
    return Lanes(
        PlacedWord(arc.start, arc.end, lane, lane_of[arc.source], lane_of[arc.target], arc in second)
        for arc, lane in placed.items()
    )


def _likest_path(graph: NoCoverGraph, chosen: Collection[Span]) -> Sequence[Arc]:
    shared = [0] * len(graph.nodes)
    best: dict[int, Arc] = {}
    for arc in reversed(graph.arcs):
        total = shared[arc.target] + ((arc.start, arc.end) in chosen)
        if arc.source not in best or total > shared[arc.source]:
            shared[arc.source], best[arc.source] = total, arc
    path, node = [], 0
    while node in best:
        path.append(best[node])
        node = best[node].target
    return path
