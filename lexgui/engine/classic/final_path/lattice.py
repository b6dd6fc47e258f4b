"""The best path through words and entity candidates (Wu, Zhao and Xu 2003, equation 3.2):

the product, along the path, of P(class | previous class) × P(string | class)
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from lexgui.engine.algorithms.viterbi import END, START, log_sum
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.final_path.bigram import ClassBigram
from lexgui.engine.classic.word_graph.full import WordGraph

Link = tuple[int, int, str, float, Candidate | None, int]
"""A word or a candidate: start, end, class, inner score, the candidate if it is one, the node it leads to."""


class Lattice:
    """``leaving[node]`` lists the links out of a node. Nodes are in text order, and the last is the end."""

    def __init__(self, leaving: list[list[Link]], first: int, bigram: ClassBigram) -> None:
        self.leaving, self._first, self._bigram = leaving, first, bigram
        after = bigram.after
        # An arrival is (score, the context that it leaves behind, link, the arrival before).
        arrivals: list[list[Any]] = [[] for _ in range(len(leaving) + 1)]
        arrivals[first].append((0.0, after[START], None, None))
        for here, links in zip(arrivals, leaving, strict=False):
            for link in links if here else ():
                key = link[2]
                top, winner = -math.inf, None
                for arrival in here:
                    # No transition scores above 0, so an arrival that is behind already cannot win.
                    if arrival[0] > top and (score := arrival[0] + arrival[1].transition(key)) > top:
                        top, winner = score, arrival
                arrivals[link[5]].append((top + link[3], after[key], link, winner))
        self.score, last = max(
            ((one[0] + one[1].transition(END), one) for one in arrivals[-1]), key=lambda pair: pair[0]
        )
        backwards: list[Link] = []
        while last[2] is not None:
            backwards.append(last[2])
            last = last[3]
        self.path = backwards[::-1]

    @cached_property
    def posterior(self) -> list[tuple[Link, float]]:
        """Each link with the probability that the path takes it, by the forward-backward algorithm."""
        after = self._bigram.after
        arriving: list[list[tuple[str, float]]] = [[] for _ in range(len(self.leaving) + 1)]
        arriving[self._first].append((START, 0.0))
        forward: list[list[float]] = []
        for here, links in zip(arriving, self.leaving, strict=False):
            forward.append(
                [
                    link[3] + log_sum(score + after[key].transition(link[2]) for key, score in here)
                    for link in links
                ]
            )
            for link, score in zip(links, forward[-1], strict=True):
                arriving[link[5]].append((link[2], score))
        total = log_sum(score + after[key].transition(END) for key, score in arriving[-1])
        onward: list[list[tuple[str, float]]] = [[] for _ in self.leaving] + [[(END, 0.0)]]
        weighted = []
        for node in reversed(range(len(self.leaving))):
            for link, before in zip(self.leaving[node], forward[node], strict=True):
                rest = log_sum(after[link[2]].transition(key) + score for key, score in onward[link[5]])
                onward[node].append((link[2], link[3] + rest))
                weighted.append((link, math.exp(before + rest - total)))
        return weighted[::-1]


def build_lattice(
    full: WordGraph, candidates: Iterable[Candidate], bigram: ClassBigram, *, no_cover: bool
) -> Lattice:
    """The graph's words, and the candidates to which nothing objects. A pinned entity has no rival."""
    normalised, resume, inner = full.sentence.normalised, full.resume, bigram.inner_score
    leaving: list[list[Link]] = [[] for _ in full.leaving]
    for start, edges in enumerate(full.leaving):
        for end, key in edges:
            score = inner(key, normalised[start:end]) if "<" in key else 0.0
            leaving[start].append((start, end, key, score, None, resume[end]))
    names: list[Link] = [
        (one.start, one.end, one.key, one.inner.score, one, resume[one.end])
        for one in candidates
        if one.objection is None
    ]
    for link in names:
        leaving[link[0]].append(link)
    if full.sentence.constraints.aligned_entities:
        _clear_rivals(
            leaving, [entity[:2] + entity[3:] for entity in full.sentence.constraints.aligned_entities]
        )
    if no_cover:
        return _without_covers(leaving, full, bigram)
    return Lattice(leaving, resume[0], bigram)


def _clear_rivals(leaving: list[list[Link]], pinned: Sequence[tuple[int, int, str]]) -> None:
    reached = 0
    for first, last, entity_type in pinned:
        for start in range(reached, first):
            leaving[start] = [link for link in leaving[start] if link[1] <= first]
        leaving[first] = [
            link for link in leaving[first] if link[1] == last and link[4] and link[4].type == entity_type
        ]
        reached = last


def _without_covers(leaving: list[list[Link]], full: WordGraph, bigram: ClassBigram) -> Lattice:
    """The same links, under the rule of ``no_cover.py``: a node also knows where its path may not stop.

    A name is no run of words, so it lifts what was forbidden before it.
    """
    waiting: dict[int, set[int]] = {full.resume[0]: {0}}
    moves: dict[tuple[int, int], list[tuple[Link, tuple[int, int]]]] = {}
    for start, links in enumerate(leaving):
        passed_over = sum(1 << (end - start) for end, _ in full.leaving[start])
        for forbidden in sorted(waiting.pop(start, ())):
            moves[start, forbidden] = []
            for link in links:
                if link[4] or not forbidden >> (link[1] - start) & 1:
                    ahead = 0 if link[4] else (forbidden | passed_over) >> (link[5] - start) & ~1
                    waiting.setdefault(link[5], set()).add(ahead)
                    moves[start, forbidden].append((link, (link[5], ahead)))
    number = {node: index for index, node in enumerate([*moves, (len(leaving), 0)])}
    return Lattice(
        [[(*link[:5], number[target]) for link, target in out] for out in moves.values()], 0, bigram
    )
