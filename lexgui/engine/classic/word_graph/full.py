"""The full word graph: every word that the text could hold.

Nodes are the positions between characters, edges are words, and each path from the first position to
the last is one segmentation. There is an edge for every lexicon word in the text, for every number
or time, and for every smallest unit (a character, or an atom), so that a path always exists.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from lexgui.engine.annotation import Span
from lexgui.engine.classic.atoms.scanner import find_expressions
from lexgui.engine.classic.constraints import NEVER, Constraints
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.lexicon import Lexicon

Edge = tuple[int, str]
"""Where a word ends, and its key."""

_UNCUTTABLE = re.compile(bytes([NEVER]) + b"+")


class WordGraph:
    """``leaving[position]`` lists the words that start there, shortest first."""

    def __init__(self, sentence: Sentence, leaving: Sequence[Sequence[Edge]]) -> None:
        self.sentence = sentence
        self.leaving = leaving
        self.resume = sentence.resume

    @cached_property
    def edges(self) -> tuple[Span, ...]:
        """Every word's span, in text order."""
        return tuple((start, end) for start, edges in enumerate(self.leaving) for end, _ in edges)

    @cached_property
    def path_count(self) -> int:
        """Exact. The counts grow with the text, so only those still needed are kept."""
        arriving = {self.resume[0]: 1}
        for start, edges in enumerate(self.leaving):
            paths = arriving.pop(start, 0)
            for end, _ in edges:
                arriving[self.resume[end]] = arriving.get(self.resume[end], 0) + paths
        return arriving[len(self.leaving)]

    @cached_property
    def overlaps(self) -> tuple[Span, ...]:
        """Overlapping ambiguities: stretches of words that cross, such as 结合, 合成, 成分.

        Crossings wholly inside a longer word are left out, as the longer word settles them.
        """
        spans: list[Span] = []
        first = reach = 0
        for start, edges in enumerate(self.leaving):
            if not edges or edges[-1][0] <= reach:
                continue
            if start >= reach:
                first = start
            elif spans and spans[-1][0] == first:
                spans[-1] = (first, edges[-1][0])
            else:
                spans.append((first, edges[-1][0]))
            reach = edges[-1][0]
        return tuple(spans)

    @cached_property
    def covers(self) -> tuple[Span, ...]:
        """Cover ambiguities: the words that can also be read as a run of shorter ones (才能, 才/能)."""
        return tuple((start, end) for start, edges in enumerate(self.leaving) for end, _ in edges[1:])

    @cached_property
    def forward_match(self) -> tuple[Span, ...]:
        """Maximum matching from the left: take the longest word, again and again."""
        spans, start = [], self.resume[0]
        while start < len(self.leaving):
            spans.append((start, self.leaving[start][-1][0]))
            start = self.resume[spans[-1][1]]
        return tuple(spans)

    @cached_property
    def backward_match(self) -> tuple[Span, ...]:
        """Maximum matching from the right."""
        longest = {self.resume[end]: (start, end) for start, end in reversed(self.edges)}
        spans, position = [], len(self.leaving)
        while position > self.resume[0]:
            spans.append(longest[position])
            position = spans[-1][0]
        return tuple(reversed(spans))


def build_word_graph(sentence: Sentence, lexicon: Lexicon, *, expressions: bool = True) -> WordGraph:
    """The full graph, as far as the pins allow. Without ``expressions``, no number or time is offered."""
    normalised, constraints, key = sentence.normalised, sentence.constraints, lexicon.key
    cuts, allows = constraints.cuts, constraints.allows
    leaving: list[tuple[Edge, ...]] = list(zip(enumerate(map(key.__getitem__, normalised), 1), strict=True))
    for position in constraints.spaces:
        leaving[position] = ()
    for run in _UNCUTTABLE.finditer(cuts):
        start, end = run.start() - 1, run.end()
        leaving[start:end] = [((end, key[normalised[start:end]]),), *[()] * (end - start - 1)]
    unconstrained = not any(cuts[1:-1])
    for start, end, word in lexicon.matcher.find(normalised, sentence.pairs, lexicon.counts):
        if unconstrained or (
            (allows(start, end) or _only_spaces_cut(sentence, start, end)) and end > leaving[start][0][0]
        ):
            leaving[start] += ((end, word),)
    for start, end in find_expressions(normalised) if expressions else ():
        if allows(start, end) and all(end != known for known, _ in leaving[start]):
            leaving[start] = tuple(sorted([*leaving[start], (end, key[normalised[start:end]])]))
    return WordGraph(sentence, leaving)


def graph_from_words(text: str, words: Iterable[str]) -> WordGraph:
    """The graph of these words alone, and of every single character."""
    sentence = Sentence(text)
    sentence.atoms = []
    sentence.constraints = Constraints(text, (), ())
    return build_word_graph(sentence, Lexicon.of(words), expressions=False)


def _only_spaces_cut(sentence: Sentence, start: int, end: int) -> bool:
    """A user's entry may hold a space, as ``New York`` does, unless a pin cuts it."""
    constraints = sentence.constraints
    if " " not in sentence.normalised[start + 1 : end - 1] or NEVER in (
        constraints.cuts[start],
        constraints.cuts[end],
    ):
        return False
    return all(constraints.pinned_cuts.get(position, NEVER) == NEVER for position in range(start + 1, end))
