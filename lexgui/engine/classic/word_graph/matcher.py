"""Find every occurrence of any of many words, in time linear in the text."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from itertools import compress, count, repeat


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
        lengths = list(map(self._lengths.get, pairs, repeat(())))
        for start in compress(count(), lengths):
            for length in lengths[start]:
                end = start + length
                word = normalised[start:end] if length > 2 else pairs[start]
                if word in words and end <= size:
                    found.append((start, end, word))
        return found

    def _add(self, words: Iterable[str]) -> None:
        table = self._lengths
        for word in words:
            length = len(word)
            if length > 1:
                head = word[:2]
                lengths = table.get(head)
                if lengths is None:
                    table[head] = (length,)
                elif length not in lengths:
                    table[head] = tuple(sorted((*lengths, length)))
