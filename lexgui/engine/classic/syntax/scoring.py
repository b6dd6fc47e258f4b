"""The score of a tagged tree: for one event, and for every event that the chart may need.

Equation 13 splits a tag's probability into P(tag | word) and P(tag | sibling, head) / P(tag), the
mutual information of equation 14. The sequence tagger stands for the first factor, so syntax adds
only the ratio. The word of equation 12 is treated alike: P(word | tag, head) / P(word | tag).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from lexgui.engine.classic.syntax.chart import Indices, Scores, SideScores
from lexgui.engine.classic.syntax.estimates import Estimates
from lexgui.engine.classic.syntax.events import (
    ANYWHERE,
    FIRST,
    LEFT,
    RIGHT,
    ROOT,
    STOP,
    Event,
    Ruler,
    Tagged,
    distance_event,
    tag_event,
    word_event,
)


def is_ratio(event: Event) -> bool:
    """Whether the sequence tagger has already paid for the outcome, so that its prior is divided out."""
    return event.kind in ("tag", "word") and event.outcome != STOP


def event_score(estimates: Estimates, event: Event) -> float:
    """The log probability of an event, less its prior where the sequence tagger has paid that."""
    prior = estimates.general_probability(event) if is_ratio(event) else 1.0
    return math.log(estimates.probability(event) / prior)


class NodeScorer:
    """:func:`event_score` in arrays, over the candidate (word, tag) nodes of one piece."""

    def __init__(self, estimates: Estimates, nodes: Sequence[Tagged], positions: Indices) -> None:
        self._estimates = estimates
        self._nodes = nodes
        self._positions: list[int] = positions.tolist()
        keys = {position: node.key for position, node in zip(self._positions, nodes, strict=True)}
        self._ruler = Ruler(list(keys.values()))
        self._tags = sorted({node.tag for node in nodes})
        self.tag_numbers: Indices = np.array([self._tags.index(node.tag) for node in nodes])

    def root(self) -> Scores:
        """Each node's score as the root."""
        return np.array(
            [
                event_score(self._estimates, tag_event(node.tag, ROOT, RIGHT, FIRST))
                + event_score(self._estimates, word_event(node, ROOT, RIGHT))
                for node in self._nodes
            ]
        )

    def side(self, side: str) -> SideScores:
        """The scores of modifiers on one side of their heads."""
        estimates = self._estimates
        siblings = [*self._tags, FIRST]
        generated = np.array(
            [
                [estimates.tag_distribution(tag_event(STOP, head, side, tag).contexts) for tag in siblings]
                for head in self._nodes
            ]
        )
        wanted = [estimates.tag_number(tag) for tag in self._tags]
        prior = estimates.tag_distribution((ANYWHERE,))
        return SideScores(
            pair=self._pairs(side),
            tag=np.log(generated[:, :, wanted] / prior[wanted]),
            stop=np.log(generated[:, :, estimates.tag_number(STOP)]),
        )

    def _pairs(self, side: str) -> Scores:
        probability = cache(self._estimates.probability)
        ratios = np.ones((len(self._nodes), len(self._nodes)))
        placed = list(enumerate(zip(self._nodes, self._positions, strict=True)))
        for column, (modifier, position) in placed:
            prior = self._estimates.general_probability(word_event(modifier, ROOT, side))
            for row, (head, head_position) in placed:
                if position < head_position if side == LEFT else position > head_position:
                    distance = self._ruler.distance(position, head_position)
                    ratios[row, column] = (
                        probability(word_event(modifier, head, side))
                        / prior
                        * probability(distance_event(distance, modifier, head, side))
                    )
        return np.log(ratios)
