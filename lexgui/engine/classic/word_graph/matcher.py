"""Find every occurrence of any of many words, in time linear in the text."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from functools import partial
from itertools import compress, count, groupby
from operator import itemgetter

from lexgui.engine.support.memo import Memo

_head = itemgetter(slice(2))


class Matcher:
    """Knows, for each pair of characters, the lengths of the words that begin with it."""

    def __init__(self, words: Iterable[str] = ()) -> None:
        self._lengths: dict[str, tuple[int, ...]] = {}
        self._add(words)

    def plus(self, words: Iterable[str]) -> Matcher:
        """A matcher that also finds these words."""
        larger = Matcher()
        larger._lengths = self._lengths.copy()
        larger._add(words)
        return larger

    def find(
        self, normalised: str, pairs: Sequence[str], words: Container[str]
    ) -> list[tuple[int, int, str]]:
        """(start, end, word) for those of ``words`` with two or more characters, in order."""
        found = []
        size = len(normalised)
        lengths = list(map(self._lengths.get, pairs))
        for start in compress(count(), lengths):
            for length in lengths[start] or ():
                end = start + length
                word = normalised[start:end] if length > 2 else pairs[start]
                if word in words and end <= size:
                    found.append((start, end, word))
        return found

    def _add(self, words: Iterable[str]) -> None:
        table = self._lengths
        for length, group in groupby(sorted(words, key=len), len):
            # Few sets of lengths occur. Each is made once, and stays in the processor's cache.
            longer = Memo(partial(_with_length, length))
            for head in map(_head, group) if length > 1 else ():
                table[head] = longer[table.get(head, ())]


def _with_length(length: int, lengths: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted({*lengths, length}))
