"""The newer corpora and the made-up sentences. They teach the weights, and are never counted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from lexgui.engine import Annotation
from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.training.counting import Example
from lexgui.engine.training.fitting import CORPUS
from tools import corpora
from tools.augmentation import fill_patterns, swap_names, swap_nouns, swap_pronouns, without_cases
from tools.conventions import in_msra_style

Fold = tuple[Sequence[Example], Tally]


class Mixture(NamedTuple):
    """How often each newer corpus and each pattern is read, and how many sentences are made for each fold.

    With ``copies`` at 1, each newer corpus has its own copy of the features.
    """

    newer: int = 2
    patterns: int = 3
    swapped_names: int = 600
    swapped_nouns: int = 600
    swapped_pronouns: int = 400
    copies: int = 0


def with_newer_text(folds: Sequence[Fold], split: str, mixture: Mixture | None = None) -> list[Fold]:
    """The folds with more examples. A sentence that is made from a fold's own stays in that fold."""
    random, mixture, larger = Random(0), mixture or Mixture(), []
    newer = [
        replace(in_msra_style(sentence), extra={CORPUS: number * mixture.copies})
        for number, corpus in enumerate((corpora.uner, corpora.weibo), 1)
        for sentence in corpus(split)
    ]
    for number, (examples, tally) in enumerate(folds):
        tagged, named = (
            [own for own, layers in examples if ("pos" in layers) == has] for has in (True, False)
        )
        made: list[Annotation] = fill_patterns(random, mixture.patterns)
        made += swap_names(random, named, mixture.swapped_names)
        made += swap_nouns(random, tagged, mixture.swapped_nouns)
        made += swap_pronouns(random, tagged, mixture.swapped_pronouns)
        # Each reading goes to another fold, or a sentence and its repeat would fall into one batch.
        starts = [(number + 3 * reading) % len(folds) for reading in range(mixture.newer)]
        added = [
            *(sentence for start in starts for sentence in newer[start :: len(folds)]),
            *without_cases(made),
        ]
        larger.append(([*examples, *(Example(sentence, sentence.layers) for sentence in added)], tally))
    return larger
