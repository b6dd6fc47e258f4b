"""The contextual model: P(class | previous class), after Wu, Zhao and Xu (2003, sections 3.1 and 4.4).

Each ordinary word is a class of its own; names, numbers and times share theirs. For a transition
never seen, a synonym that was seen there stands in, or else the escape probability applies.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.algorithms.counts import CountTable, PackedRows, Row
from lexgui.engine.algorithms.smoothing import Escape, seen_since
from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.classic.atoms.keys import NUMBER, TIME, number_shape
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.options import Options
from lexgui.engine.support.memo import Memo
from lexgui.engine.support.phrases import Phrase

UNSEEN_COUNT = 0.1
NAME_AS_WORD = 0.02
"""A word seen only as a name keeps this fraction of its count as an ordinary word."""
SYNONYM_FACTOR = 0.3
"""The paper gives a word its synonym's whole probability, which overrates rare words."""
_NEW_SHAPE = math.log(1e-4)


Synonyms = Mapping[str, Sequence[str]]
Counts = TypeVar("Counts", float, NDArray[np.float64])


def _unigram_count(as_class: Counts, as_word: Counts, keys: int = 1) -> Counts:
    """The smoothed count of so many keys in any context, which the bigram backs off to."""
    return as_class + NAME_AS_WORD * as_word + UNSEEN_COUNT * keys


@lru_cache(maxsize=2)
def _synonyms_of(table: CountTable) -> Synonyms:
    """The table gives each word the number of its group."""
    groups: dict[float, list[str]] = {}
    numbers = table.row("")
    for word, number in numbers.items():
        groups.setdefault(number, []).append(word)
    return {word: groups[number] for word, number in numbers.items() if len(groups[number]) > 1}


class Context(Escape):
    """What may follow one class."""

    __slots__ = ("_synonyms",)

    def __init__(
        self,
        row: Row,
        fallback: Mapping[str, float],
        synonyms: Synonyms,
        *,
        flat: bool,
        seen: float | None = None,
    ) -> None:
        super().__init__(row, fallback, flat=flat, seen=seen)
        self._synonyms = synonyms

    def unseen_score(self, outcome: str) -> float:
        """By the escape probability, or by a synonym that was seen here if that gives more."""
        escaped = Escape.unseen_score(self, outcome)
        if outcome in self._synonyms and (synonym := self._stand_in(outcome)):
            return max(escaped, self._borrowed(outcome, synonym))
        return escaped

    def term(self, label: Phrase, outcome: str) -> Term:
        """:meth:`score`, with the counts behind it: the outcome's own, or its synonym's."""
        value = self.score(outcome)
        if self.row.get(outcome) or value == Escape.unseen_score(self, outcome):
            return super().term(label, outcome)
        synonym = self._stand_in(outcome)
        working = Phrase(
            "never seen here, but its synonym {0} was, {1} times of {2}",
            synonym,
            tidy(self.row[synonym]),
            tidy(self.total),
        )
        return Term(label, value, working, "synonym")

    def _stand_in(self, key: str) -> str:
        return next(filter(self.row.__contains__, self._synonyms[key]), "")

    def _borrowed(self, key: str, synonym: str) -> float:
        rarer = min(self.fallback[key] - self.fallback[synonym], 0.0)
        return self.score(synonym) + rarer + math.log(SYNONYM_FACTOR)


class ClassBigram:
    """``after[previous].score(key)`` is log P(key | previous). ``origin`` is the same before any update."""

    def __init__(
        self,
        table: Callable[[str], CountTable],
        lexicon: Lexicon,
        options: Options,
        origin: ClassBigram | None = None,
    ) -> None:
        classes, pairs, shapes = table("classes").row(""), table("bigram"), table("numbers")
        total = max(sum(classes.values()), lexicon.total)
        synonyms = _synonyms_of(table("synonyms").base) if options.synonyms else {}

        def probability(keys: Collection[str]) -> float:
            as_class = sum(map(classes.get, keys, repeat(0)))
            as_word = sum(map(lexicon.counts.get, keys, repeat(0)))
            return _unigram_count(as_class, as_word, len(keys)) / total

        def row_probabilities(rows: PackedRows) -> dict[str, float]:
            as_class, as_word = (
                np.fromiter(map(counts.get, rows.outcomes, repeat(0)), np.float64)
                for counts in (classes, lexicon.counts)
            )
            sums = rows.outcome_sums(_unigram_count(as_class, as_word) / total)
            return dict(zip(rows.contexts, sums, strict=True))

        def context(key: str) -> Context:
            row = pairs.row(key)
            seen = summed.get(key) or seen_since(origin.after if origin else None, key, row, unigram)
            return Context(row, unigram, synonyms, flat=not options.escape, seen=seen or probability(row))

        # All the rows of a loaded model together cost less than the long ones would, one by one.
        summed = row_probabilities(pairs.packed_rows) if pairs.packed_rows and not origin else {}

        unigram = Memo[str, float](lambda key: math.log(probability((key,))))
        self.after: Memo[str, Context] = Memo(context)
        self._shapes = Memo[str, Escape](lambda key: Escape(shapes.row(key), Memo(lambda _: _NEW_SHAPE)))

    def inner_score(self, key: str, word: str) -> float:
        """log P(word | its class), for the classes of numbers and times. Any other word is its class."""
        return self._shapes[key].score(number_shape(word)) if key.startswith((NUMBER, TIME)) else 0.0

    def inner_terms(self, key: str, word: str) -> list[Term]:
        """:meth:`inner_score`, with the counts behind it."""
        if not key.startswith((NUMBER, TIME)):
            return []
        shape = number_shape(word)
        return [self._shapes[key].term(Phrase("Shape {0} in the class {1}", shape, key), shape)]
