"""Strings that a corpus cuts, tags or marks in more than one way.

A first pass collects the words and entities. A second looks for their strings among runs of words, so
memory grows with the vocabulary, not with the corpus.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from lexgui.corpus.editing.stretches import NO_ENTITY, Aspect, reading_of
from lexgui.corpus.project import Project
from lexgui.corpus.search.bulk_correction import Correction
from lexgui.corpus.search.search import Query
from lexgui.engine.annotation import Annotation, Status
from lexgui.engine.support.phrases import Phrase

# Longer strings hardly recur, and their prefixes would fill the memory.
_LONGEST = 40
_SENTENCES_A_REPORT = 500


class Variation(NamedTuple):
    """``readings`` pairs each cut, tag or entity type with its count, the commonest first."""

    aspect: Aspect
    text: str
    readings: tuple[tuple[str, int], ...]

    @property
    def total(self) -> int:
        return sum(count for _, count in self.readings)

    def query(self, statuses: tuple[Status, ...] | None = None, reading: str | None = None) -> Query:
        """The search for one of the readings, or for them all."""
        wanted = tuple(found for found, _ in self.readings) if reading is None else (reading,)
        return Query("text", self.text, statuses, self.aspect, wanted)

    def towards_commonest(self) -> Correction:
        """The correction that gives a hit the commonest reading."""
        reading = self.readings[0][0]
        if self.aspect == "entity":
            return Correction("not_entity" if reading == NO_ENTITY else "entity", reading)
        return Correction("word" if self.aspect == "tag" else "cut", reading)


class _Survey:
    def __init__(self) -> None:
        self.words: set[str] = set()
        self.names: set[str] = set()
        self.prefixes: set[str] = set()
        self.counts: Counter[tuple[Aspect, str, str]] = Counter()

    def collect(self, annotation: Annotation) -> None:
        self.words.update([word.text for word in annotation.words])
        self.counts.update([("tag", word.text, word.pos) for word in annotation.words if word.pos])
        for entity in annotation.entities:
            self.names.add(entity.text)
            self.counts["entity", entity.text, entity.type] += 1

    def close_vocabulary(self) -> None:
        strings = (text for text in self.words | self.names if len(text) <= _LONGEST)
        self.prefixes = {text[:length] for text in strings for length in range(1, len(text))}

    def count_runs(self, annotation: Annotation) -> None:
        words = annotation.words
        for first, opening in enumerate(words):
            for last in range(first, len(words)):
                text = annotation.text[opening.start : words[last].end]
                is_pair = last == first + 1
                if text in self.words or (is_pair and self._cuts_elsewhere(text, len(opening.text))):
                    self.counts["cut", text, " ".join([word.text for word in words[first : last + 1]])] += 1
                if text in self.names and (
                    reading_of(annotation, opening.start, words[last].end, "entity") == NO_ENTITY
                ):
                    self.counts["entity", text, NO_ENTITY] += 1
                if last > first and text not in self.prefixes:
                    break

    def _cuts_elsewhere(self, text: str, cut: int) -> bool:
        """Whether two other words make the same string, as 中国人 民 does for 中国 人民."""
        known = self.words
        return 2 < len(text) <= _LONGEST and any(
            text[:other] in known and text[other:] in known for other in range(1, len(text)) if other != cut
        )

    def variations(self) -> list[Variation]:
        grouped: dict[tuple[Aspect, str], list[tuple[str, int]]] = defaultdict(list)
        for (aspect, text, reading), count in self.counts.most_common():
            grouped[aspect, text].append((reading, count))
        found = [Variation(*key, tuple(readings)) for key, readings in grouped.items() if len(readings) > 1]
        return sorted(found, key=lambda variation: (-variation.total, variation.text, variation.aspect))


def find_variations(annotations: Callable[[], Iterable[Annotation]]) -> list[Variation]:
    """Most frequent first. ``annotations`` is called twice."""
    survey = _Survey()
    for annotation in annotations():
        survey.collect(annotation)
    survey.close_vocabulary()
    for annotation in annotations():
        survey.count_runs(annotation)
    return survey.variations()


def consistency_report(
    project: Project,
    statuses: tuple[Status, ...] | None = None,
    progress: Callable[[float, Phrase], None] | None = None,
) -> list[Variation]:
    read = 0

    def annotations() -> Iterator[Annotation]:
        nonlocal read
        for sentence in project.scan(statuses):
            if progress and read % _SENTENCES_A_REPORT == 0:
                progress(read / (2 * project.count(statuses)), Phrase("Comparing readings"))
            read += 1
            yield sentence.annotation

    with project.snapshot():
        return find_variations(annotations)
