"""Doubt that has learnt where this user disagrees with the model.

The layers' probabilities hold for text like the training corpus. Under another standard the model is sure of
words that the user will cut. So a logistic regression, trained on each checked sentence, moves the log odds
of an error: by the word, by its length and tag, by its neighbours, and by how sure each layer was.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lexgui.engine.algorithms.counts import CountTable, Tally
from lexgui.engine.annotation import Word

DOUBT = "marks.doubt"
"""The table of each feature's weight, as ``up`` less ``down``, and of its squared slopes for AdaGrad."""
RATE = 0.35
_LEAST, _SETTLED = 1e-5, 0.02
_EDGE = Word(0, 0, "", "")


class Doubts(NamedTuple):
    """The probability that a word's cut is wrong, that its tag is, and that the name over it is."""

    cut: float
    tag: float
    name: float

    @property
    def any(self) -> float:
        """The probability that any of them is."""
        return min(max(1 - (1 - self.cut) * (1 - self.tag) * (1 - self.name), 0.0), 1.0)


def word_doubts(table: CountTable, words: Sequence[Word], doubts: Sequence[Doubts]) -> list[float]:
    """For each word, the probability that the user will correct it."""
    if not (table.changes or table.layers):
        return [own.any for own in doubts]
    return [
        _probability(table, own, features)
        for own, features in zip(doubts, _features(words, doubts), strict=True)
    ]


def count_doubt(
    tally: Tally, table: CountTable, words: Sequence[Word], doubts: Sequence[Doubts], wrong: Sequence[bool]
) -> None:
    """One step of AdaGrad, on the model's reading of a sentence that has since been checked."""
    slopes: dict[str, float] = {}
    for own, features, error in zip(doubts, _features(words, doubts), wrong, strict=True):
        if abs(slope := error - _probability(table, own, features)) > _SETTLED:
            for feature in features:
                slopes[feature] = slopes.get(feature, 0.0) + slope
    for feature, slope in slopes.items():
        step = RATE * slope / math.sqrt(1 + table.count(feature, "squares") + slope**2)
        for outcome, amount in (("up" if step > 0 else "down", abs(step)), ("squares", slope**2)):
            if amount := round(amount, 2):
                tally.add(DOUBT, feature, outcome, amount)


def _probability(table: CountTable, doubts: Doubts, features: Sequence[str]) -> float:
    prior = min(max(doubts.any, _LEAST), 1 - _LEAST)
    odds = math.log(prior / (1 - prior))
    for row in map(table.row, features):
        if row:
            odds += row.get("up", 0) - row.get("down", 0)
    return 1 / (1 + math.exp(-min(max(odds, -30), 30)))


def _features(words: Sequence[Word], doubts: Sequence[Doubts]) -> Iterator[tuple[str, ...]]:
    for before, word, after, own in zip([_EDGE, *words], words, [*words[1:], _EDGE], doubts, strict=False):
        size, (cut, tag, name) = min(len(word.text), 4), map(_band, own)
        yield (
            f"all {_band(own.any)}",
            f"cut {cut}",
            f"tag {tag}",
            f"name {name}",
            f"size {size}",
            f"size and cut {size} {cut}",
            f"size and tag {size} {word.pos}",
            f"word {word.text}",
            f"first {size} {word.text[0]}",
            f"last {size} {word.text[-1]}",
            f"after {before.pos}{min(len(before.text), 2)} {word.pos}{min(size, 2)}",
            f"before {word.pos}{min(size, 2)} {after.pos}{min(len(after.text), 2)}",
        )


def _band(probability: float) -> int:
    return int(-math.log(max(probability, _LEAST), 4))
