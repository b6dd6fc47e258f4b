"""The best path through words and entity candidates (Wu, Zhao and Xu 2003, equation 3.2):

the product, along the path, of P(class | previous class) × P(string | class)
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from operator import itemgetter
from typing import Any, NamedTuple

from lexgui.engine.algorithms.viterbi import END, START, log_sum
from lexgui.engine.annotation import Entity
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.final_path.bigram import ClassBigram, Context
from lexgui.engine.classic.word_graph.full import WordGraph


class Link(NamedTuple):
    """A word, or an entity ``candidate``, on the way to the node ``target``.

    ``key`` is its class, and ``inner`` is log P(its string | its class).
    """

    start: int
    end: int
    key: str
    inner: float
    candidate: Candidate | None
    target: int


_new_link: Callable[[tuple[int, int, str, float, Candidate | None, int]], Link] = partial(tuple.__new__, Link)
_Arrival = tuple[float, Context, Any]
"""The best score by way of one link, what may follow that link, and (the link, the way back before it)."""


class Lattice:
    """``leaving[node]`` lists the links out of a node. Nodes are in text order, and the last is the end.

    ``path`` is the best sequence of links, by the Viterbi algorithm, and ``score`` its log probability.
    """

    def __init__(self, leaving: list[list[Link]], first: int, bigram: ClassBigram) -> None:
        self.leaving, self._first, self._bigram = leaving, first, bigram
        after, impossible = bigram.after, -math.inf
        arrivals: list[list[_Arrival]] = [[] for _ in range(len(leaving) + 1)]
        arrivals[first].append((0.0, after[START], None))
        for here, links in zip(arrivals, leaving, strict=False):
            for link in links if here else ():
                key, top, winner = link.key, impossible, None
                for so_far, context, way_back in here:
                    # No transition scores above 0, so an arrival that is behind already cannot win.
                    if so_far > top and (score := so_far + context.score(key)) > top:
                        top, winner = score, way_back
                arrivals[link.target].append((top + link.inner, after[key], (link, winner)))
        self.score, way_back = max(
            ((so_far + context.score(END), way_back) for so_far, context, way_back in arrivals[-1]),
            key=itemgetter(0),
        )
        self.path: list[Link] = []
        while way_back:
            link, way_back = way_back
            self.path.append(link)
        self.path.reverse()

    def among(self, keep: Callable[[Link], bool]) -> Lattice | None:
        """The lattice of the links to ``keep``; ``None`` if they make no path."""
        leaving, reached = [list(filter(keep, links)) for links in self.leaving], {self._first}
        for node, links in enumerate(leaving):
            reached.update(link.target for link in links if node in reached)
        return Lattice(leaving, self._first, self._bigram) if len(leaving) in reached else None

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
                    link.inner + log_sum(score + after[key].score(link.key) for key, score in here)
                    for link in links
                ]
            )
            for link, score in zip(links, forward[-1], strict=True):
                arriving[link.target].append((link.key, score))
        total = log_sum(score + after[key].score(END) for key, score in arriving[-1])
        onward: list[list[tuple[str, float]]] = [[] for _ in self.leaving] + [[(END, 0.0)]]
        weighted = []
        for node in reversed(range(len(self.leaving))):
            for link, before in zip(self.leaving[node], forward[node], strict=True):
                rest = log_sum(after[link.key].score(key) + score for key, score in onward[link.target])
                onward[node].append((link.key, link.inner + rest))
                weighted.append((link, math.exp(before + rest - total)))
        return weighted[::-1]


def build_lattice(
    full: WordGraph, candidates: Iterable[Candidate], bigram: ClassBigram, *, no_cover: bool
) -> Lattice:
    """The graph's words, and the candidates to which nothing objects. A pinned entity has no rival."""
    normalised, resume, inner = full.sentence.normalised, full.resume, bigram.inner_score
    leaving: list[list[Link]] = [[] for _ in full.leaving]
    for start, edges in enumerate(full.leaving):
        links = leaving[start]
        for end, key in edges:
            score = inner(key, normalised[start:end]) if "<" in key else 0.0
            links.append(_new_link((start, end, key, score, None, resume[end])))
    for name in candidates:
        if name.objection is None:
            link = _new_link((name.start, name.end, name.key, name.inner.score, name, resume[name.end]))
            leaving[name.start].append(link)
    _clear_rivals(leaving, full.sentence.constraints.aligned_entities)
    if no_cover:
        return _without_covers(leaving, full, bigram)
    return Lattice(leaving, resume[0], bigram)


def _clear_rivals(leaving: list[list[Link]], pinned: Sequence[Entity]) -> None:
    reached = 0
    for first, last, _, entity_type in pinned:
        for start in range(reached, first):
            leaving[start] = [link for link in leaving[start] if link.end <= first]
        leaving[first] = [
            link
            for link in leaving[first]
            if link.end == last and link.candidate and link.candidate.type == entity_type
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
                if link.candidate or not forbidden >> (link.end - start) & 1:
                    ahead = 0 if link.candidate else (forbidden | passed_over) >> (link.target - start) & ~1
                    waiting.setdefault(link.target, set()).add(ahead)
                    moves[start, forbidden].append((link, (link.target, ahead)))
    number = {node: index for index, node in enumerate([*moves, (len(leaving), 0)])}
    return Lattice(
        [[link._replace(target=number[target]) for link, target in out] for out in moves.values()], 0, bigram
    )
