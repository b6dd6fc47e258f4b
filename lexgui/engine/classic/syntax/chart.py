"""Eisner's algorithm with siblings, choosing the tags together with the tree.

A *node* is a word with one of its candidate tags. Every span has a node at each end, so where two
spans meet both tags are known and the sequence tagger's transition can be added. The search is exact
over projective trees, in time cubic in the number of nodes.

For a head and one side of it (drawn here for the right):

    arc[head, modifier]    the head's modifiers as far as this one, without this one's far side
    half[head, end]        all the head's modifiers, and its stop; the last word covered is ``end``
    reach[head, next]      the same half, and the transition to the node just beyond it
    gap[inner, outer]      the facing halves of two neighbouring modifiers of one head

Cells that make no sense stay at minus infinity, so a maximum may run over all nodes.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float64]
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class SideScores:
    """The log-scores of modifiers on one side of their heads.

    A sibling is a tag number; the last one (-1) stands for "no sibling yet".
    """

    pair: Scores  # [head node, modifier node]
    tag: Scores  # [head node, sibling, modifier's tag number]
    stop: Scores  # [head node, sibling]


@dataclass(frozen=True)
class ChartScores:
    """All that the search needs to know. Nodes are in the order of their words."""

    positions: Indices  # [node] its word, from 0
    tags: Indices  # [node] its tag number
    own: Scores  # [node] what choosing it scores in any tree
    transition: Scores  # [node, node of the next word]; minus infinity for other pairs
    root: Scores  # [node]
    left: SideScores
    right: SideScores


@dataclass(frozen=True)
class BestTree:
    """The result of the search."""

    score: float
    nodes: list[int]  # for each word
    heads: list[int | None]  # for each word, a word


class _Side:
    """The spans that grow in one direction. Left and right are mirror images."""

    opposite: _Side

    def __init__(self, scores: SideScores, tags: Indices, step: Scores) -> None:
        self.scores = scores
        self.tags = tags
        self.step = step  # [node, the node one word further out]
        self.arc, self.half, self.reach, self.gap = (np.full(step.shape, -np.inf) for _ in range(4))
        np.fill_diagonal(self.half, scores.stop[:, -1])

    # Each rule gives, for some spans, the score of building them by way of each node.

    def gap_by_border(self, inner: Indices, outer: Indices) -> Scores:
        return cast(Scores, self.reach[inner] + self.opposite.half[outer])

    def first_arc_by_border(self, heads: Indices, modifiers: Indices) -> Scores:
        generated = self.scores.tag[heads, -1, self.tags[modifiers]]
        return cast(Scores, self.step[heads] + self.opposite.half[modifiers] + generated[:, None])

    def later_arc_by_sibling(self, heads: Indices, modifiers: Indices) -> Scores:
        generated = self.scores.tag[heads, :, self.tags[modifiers]][:, self.tags]
        return cast(Scores, self.arc[heads] + self.gap.T[modifiers] + generated)

    def half_by_outermost(self, heads: Indices, ends: Indices) -> Scores:
        return cast(Scores, self.arc[heads] + self.half.T[ends] + self.scores.stop[heads][:, self.tags])

    def reach_by_end(self, heads: Indices, beyond: Indices) -> Scores:
        return cast(Scores, self.half[heads] + self.step.T[beyond])

    def fill(self, near: Indices, far: Indices) -> None:
        """Fill the spans from ``near`` to ``far``, all of one width; narrower ones are done."""
        self.reach[near, far] = self.reach_by_end(near, far).max(axis=1)
        self.gap[near, far] = self.gap_by_border(near, far).max(axis=1)
        ways = np.maximum(self.first_arc_by_border(near, far), self.later_arc_by_sibling(near, far))
        self.arc[near, far] = ways.max(axis=1) + self.scores.pair[near, far]
        self.half[near, far] = self.half_by_outermost(near, far).max(axis=1)

    # Reading the tree back applies the same rules to one span, and so needs no back-pointers.

    def read_half(self, head: int, end: int, heads: dict[int, int]) -> None:
        if head != end:
            outermost = int(self.half_by_outermost(*_one_span(head, end)).argmax())
            self.read_arc(head, outermost, heads)
            self.read_half(outermost, end, heads)

    def read_arc(self, head: int, modifier: int, heads: dict[int, int]) -> None:
        heads[modifier] = head
        first = self.first_arc_by_border(*_one_span(head, modifier))
        later = self.later_arc_by_sibling(*_one_span(head, modifier))
        if first.max() >= later.max():
            border = int(first.argmax())
        else:
            sibling = int(later.argmax())
            border = int(self.gap_by_border(*_one_span(sibling, modifier)).argmax())
            self.read_arc(head, sibling, heads)
            self.read_half(sibling, int(self.reach_by_end(*_one_span(sibling, border)).argmax()), heads)
        self.opposite.read_half(modifier, border, heads)


def _one_span(near: int, far: int) -> tuple[Indices, Indices]:
    return np.array([near]), np.array([far])


def best_tree(scores: ChartScores) -> BestTree:
    """The best choice of one node for each word, with the best single-rooted projective tree."""
    positions = scores.positions
    last = int(positions[-1])
    # Every word but the first is entered by one transition, which can carry its own score.
    forward = scores.transition + scores.own
    left, right = _Side(scores.left, scores.tags, forward.T), _Side(scores.right, scores.tags, forward)
    left.opposite, right.opposite = right, left

    widths = positions - positions[:, None]
    for width in range(1, last + 1):
        starts, ends = np.nonzero(widths == width)
        right.fill(starts, ends)
        left.fill(ends, starts)

    to_start = left.half + np.where(positions == 0, scores.own, -np.inf)
    to_end = np.where(positions == last, right.half, -np.inf)
    totals = scores.root + to_start.max(axis=1) + to_end.max(axis=1)
    root = int(totals.argmax())
    heads: dict[int, int] = {}
    left.read_half(root, int(to_start[root].argmax()), heads)
    right.read_half(root, int(to_end[root].argmax()), heads)
    nodes = sorted([root, *heads])
    return BestTree(
        float(totals[root]), nodes, [None if node == root else int(positions[heads[node]]) for node in nodes]
    )
