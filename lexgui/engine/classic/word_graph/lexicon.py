"""The known words, and how often each was seen."""

from __future__ import annotations

import math
from collections.abc import Iterable

from lexgui.engine.algorithms.counts import Row
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import class_of, is_class, word_key
from lexgui.engine.classic.word_graph.matcher import Matcher
from lexgui.engine.support.memo import Memo, own_memo

UNSEEN_COUNT = 0.3
"""A word never seen counts as this much."""
_SMALLEST_CORPUS = 1000


class Lexicon:
    """Words are folded. ``counts`` also holds the open classes, such as ``<NM>``."""

    def __init__(self, counts: Row, matcher: Matcher | None = None, total: float | None = None) -> None:
        self.counts = counts
        self.matcher = matcher or Matcher(matchable(counts))
        self.total = total = total or max(sum(counts.values()), _SMALLEST_CORPUS)
        self.key = own_memo(self._key)
        """The key of a folded word: itself, or its class."""
        self.score = Memo[str, float](lambda key: math.log(counts.get(key, UNSEEN_COUNT) / total))
        """The log probability of a key, whatever its context."""

    @classmethod
    def of(cls, words: Iterable[str]) -> Lexicon:
        """A lexicon in which each of these words was seen once."""
        return cls(dict.fromkeys(map(fold, words), 1))

    def __contains__(self, word: str) -> bool:
        return fold(word) in self.counts

    def knows(self, word: str) -> bool:
        """Whether the word is listed, or is a number, a time or the like."""
        return self.key[fold(word)] in self.counts

    def _key(self, word: str) -> str:
        if word in self.counts:
            return word
        return class_of(word) or word if len(word) > 1 else word_key(word)


def matchable(keys: Iterable[str]) -> Iterable[str]:
    """The keys that can occur in a text: all but the classes."""
    return (key for key in keys if key[0] != "<" or not is_class(key))
