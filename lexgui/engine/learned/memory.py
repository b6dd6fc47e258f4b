"""Strings that a person has marked or rejected, to be read the same way where they occur again.

The weights learn slowly, so that one slip does little harm. But nobody wants to mark 阿莫西林 twice.
So each string keeps a count of what it was taken for, and the commonest answer wins.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from lexgui.engine.algorithms.counts import CountTable, Row
from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.annotation import Entity, Span
from lexgui.engine.classic.constraints import NEVER
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.matcher import Matcher
from lexgui.engine.learned.conventions import Conventions
from lexgui.engine.learned.labels import name_run, types_of
from lexgui.engine.learned.layer import Layer, Reason

MARKS = "marks"
"""The table of how often each normalised string was marked as each entity type.

The tables whose names begin so hold a user's own counts alone, so they take no weight beside the corpus's.
"""
TAG_MARKS = "marks.tags"
"""The same for the words that were given a user's own tag."""
PLAIN = "-"
"""The outcome for a string that was rejected, or left unmarked."""
NOT_OWN = "-own"
"""The same where only the own types were in question. The string may still be a person, or hold one."""
UNJUDGED = "-unjudged"
"""The same in a sentence of a corpus that may turn out to mark own types alone. It holds until it does."""
LEAD = 6.0
"""A remembered label gets the bonus that puts it so far ahead of the others."""
_YOUNG_LEAD = 150.0
"""Young weights overreach. To swallow a marked name, a longer one must also lead by this / examples."""
_SHORT = 2


class Remembered(NamedTuple):
    """The normalised string ``text``, at ``start:end``, was mostly given this ``label``, or ``PLAIN``.

    ``marked`` is the commonest label but ``PLAIN``; empty if it was only ever rejected.
    """

    start: int
    end: int
    text: str
    label: str
    marked: str


class Memory:
    """Finds the strings of a table of marks."""

    def __init__(self, marks: CountTable) -> None:
        self.marks = marks
        self._matcher = _matcher(marks.base).plus(marks.changes) if marks.layers or marks.changes else None

    def __bool__(self) -> bool:
        return self._matcher is not None

    def find(
        self, sentence: Sentence, tokens: Sequence[Token], less: Mapping[tuple[str, str], int] = {}
    ) -> list[Remembered]:
        """The strings that the sentence holds, longest first. ``tokens`` are its rough words.

        A string inside a word is not one of them, nor is a short one that takes a part of a word.
        ``less`` are counts to leave out, by string and label.
        """
        if self._matcher is None:
            return []
        known, cuts, normalised = self.marks.known, sentence.constraints.cuts, sentence.normalised
        matches = self._matcher.find(normalised, sentence.pairs, known)
        matches += [(start, end, normalised[start]) for start, end, _, _ in tokens if end - start == 1]
        found, edges = [], {edge for token in tokens for edge in token[:2]}
        for start, end, text in matches:
            if text in known and NEVER not in (cuts[start], cuts[end]) and (row := self.marks.row(text)):
                whole = start in edges and end in edges
                if whole or (end - start > _SHORT and not edges.isdisjoint(range(start + 1, end))):
                    counts = {label: count - less.get((text, label), 0) for label, count in row.items()}
                    marked = _commonest(
                        {
                            label: n
                            for label, n in counts.items()
                            if label not in (PLAIN, NOT_OWN, UNJUDGED) and n > 0.5
                        }
                    )
                    found.append(Remembered(start, end, text, _commonest(counts), marked))
        return sorted(found, key=lambda string: string.start - string.end)


@lru_cache(maxsize=4)
def _matcher(marks: CountTable) -> Matcher:
    return Matcher(marks.contexts())


def _commonest(row: Row) -> str:
    return max(sorted(row), key=row.__getitem__, default="")


def apart(strings: Iterable[Remembered]) -> list[Remembered]:
    """Those that overlap none before them."""
    kept: list[Remembered] = []
    for string in strings:
        if not any(other.start < string.end and string.start < other.end for other in kept):
            kept.append(string)
    return kept


def insist(layer: Layer, first: int, labels: Sequence[int], reason: Reason, lead: float = LEAD) -> None:
    """Favour a run of labels by as much as it takes, its transitions included."""
    scores = layer.scores[first : first + len(labels)]
    behind = scores.max(1) - scores[np.arange(len(labels)), list(labels)]
    behind += np.maximum(-layer.weights.transitions[[-1, *labels[:-1]], list(labels)], 0)
    for cell, (label, gap) in enumerate(zip(labels, behind.tolist(), strict=True), first):
        layer.favour(cell, [label], layer.favours.get((cell, label), 0.0) + gap + lead, reason)


def recall_names(
    layer: Layer,
    first: int,
    sentence: Sentence,
    conventions: Conventions,
    strings: Sequence[Remembered],
    found: Sequence[Entity],
    whole: Container[Span],
) -> bool:
    """Favour what is remembered, where the names ``found`` differ. Returns whether any does.

    A marked string may still be part of a longer name, and a rejected one too. The longer name is
    trusted if it is a title, or among the spans that are known to be ``whole``.
    """
    types, constraints, changed = types_of(layer.labels), sentence.constraints, False
    free = [
        string
        for string in strings
        if not constraints.vetoed(string.start, string.end, string.label)
        and not any(pin.start < string.end and string.start < pin.end for pin in constraints.entities)
    ]
    rejections = [PLAIN, NOT_OWN, UNJUDGED]
    if layer.name == "entities":
        own_only = conventions.marked and conventions.marked.keys().isdisjoint(types)
        rejections = [PLAIN] if own_only else [PLAIN, UNJUDGED]
    marked, names = apart(string for string in free if string.label == string.marked), list(found)
    for start, end, text, label, _ in free:
        inside = [name for name in names if start <= name.start and name.end <= end]
        rejected = label in rejections
        if rejected and any(name[:2] not in [string[:2] for string in marked] for name in inside):
            insist(layer, first + start, bytes(end - start), Reason("rejected", text))
            names, changed = [name for name in names if name not in inside], True
    for start, end, text, label, _ in marked:
        round_it = next((name for name in names if name.start <= start and end <= name.end), None)
        same_span = round_it is not None and round_it[:2] == (start, end)
        if label in types and (round_it is None or (same_span and round_it.type != label)):
            insist(layer, first + start, name_run(end - start, label, layer.labels), Reason("marked", text))
            changed = True
        elif (
            label in types
            and round_it
            and not (same_span or round_it[:2] in whole or _is_title(sentence, round_it))
        ):
            labels = name_run(end - start, label, layer.labels)
            lead = LEAD + _YOUNG_LEAD / conventions.examples(label)
            layer.favour(first + start, labels, lead / len(labels), Reason("marked", text))
            changed = True
        elif label not in types and same_span and layer.name != "entities":
            insist(layer, first + start, bytes(end - start), Reason("marked", text))
            changed = True
    return changed


def _is_title(sentence: Sentence, name: Entity) -> bool:
    round_it = sentence.text[name.start - 1 : name.start] + sentence.text[name.end : name.end + 1]
    return "《》" in (round_it, name.text[0] + name.text[-1])
