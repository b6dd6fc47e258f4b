"""The contextual model: P(class | previous class), after Wu, Zhao and Xu (2003, sections 3.1 and 4.4).

Each ordinary word is a class of its own; names, numbers and times share theirs. For a transition
never seen, a synonym that was seen there stands in, or else the escape probability applies.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from lexgui.engine.atoms.keys import NUMBER, TIME, number_shape
from lexgui.engine.counts import CountTable, Row
from lexgui.engine.escape import Escape
from lexgui.engine.memo import Memo
from lexgui.engine.options import Options
from lexgui.engine.phrases import Phrase
from lexgui.engine.terms import Term, tidy
from lexgui.engine.wordgraph.lexicon import Lexicon

UNSEEN_COUNT = 0.1
NAME_AS_WORD = 0.02
"""A word seen only as a name keeps this share of its count as an ordinary word."""
SYNONYM_SHARE = 0.3
"""The paper gives a word its synonym's whole probability, which overrates rare words."""
_NEW_SHAPE = math.log(1e-4)


class Context(Escape):
    """What may follow one class."""

    __slots__ = ("_groups", "_stand_ins")

    def __init__(
        self, row: Row, fallback: Mapping[str, float], groups: Mapping[str, float], *, flat: bool
    ) -> None:
        super().__init__(row, fallback, flat=flat)
        self._groups = groups
        self._stand_ins = dict(zip(map(groups.get, row), row, strict=True)) if groups else {}
        self._stand_ins.pop(None, None)

    def transition(self, key: str) -> float:
        score = self.score(key)
        synonym = self._stand_ins.get(self._groups.get(key))
        return score if synonym is None or key in self.row else max(score, self._borrowed(key, synonym))

    def transition_term(self, label: Phrase, key: str) -> Term:
        value = self.transition(key)
        if value == self.score(key):
            return self.term(label, key)
        synonym = self._stand_ins[self._groups[key]]
        working = Phrase(
            "never seen here, but its synonym {0} was, {1} times of {2}",
            synonym,
            tidy(self.row[synonym]),
            tidy(self.total),
        )
        return Term(label, value, working, "synonym")

    def _borrowed(self, key: str, synonym: str) -> float:
        rarer = min(self.fallback[key] - self.fallback[synonym], 0.0)
        return self.score(synonym) + rarer + math.log(SYNONYM_SHARE)


class ClassBigram:
    def __init__(self, table: Callable[[str], CountTable], lexicon: Lexicon, options: Options) -> None:
        classes, pairs, shapes = table("classes").row(""), table("bigram"), table("numbers")
        total = max(sum(classes.values()), lexicon.total)
        groups = table("synonyms").row("") if options.synonyms else {}
        self.unigram = Memo(
            lambda key: math.log(
                (classes.get(key, 0) + NAME_AS_WORD * lexicon.counts.get(key, 0) + UNSEEN_COUNT) / total
            )
        )
        self.after = Memo(lambda key: Context(pairs.row(key), self.unigram, groups, flat=not options.escape))
        self._shapes = Memo(lambda key: Escape(shapes.row(key), Memo(lambda _: _NEW_SHAPE)))

    def inner_score(self, key: str, word: str) -> float:
        """log P(word | its class), for the classes of numbers and times. Any other word is its class."""
        return self._shapes[key].score(number_shape(word)) if key.startswith((NUMBER, TIME)) else 0.0

    def inner_terms(self, key: str, word: str) -> list[Term]:
        if not key.startswith((NUMBER, TIME)):
            return []
        shape = number_shape(word)
        return [self._shapes[key].term(Phrase("Shape {0} in the class {1}", shape, key), shape)]
