"""Scores against gold annotation. A word or an entity is right only if its span is exact."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import Any

from lexgui.engine.analyzer import Analyzer
from lexgui.engine.annotation import ENTITY_TYPES, NAME_TYPES, Annotation
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from lexgui.engine.training.counting import names_of


@dataclass
class Score:
    """Of the spans that were ``found`` and those ``wanted`` by the gold, ``correct`` are in both."""

    correct: int = 0
    found: int = 0
    wanted: int = 0

    @property
    def precision(self) -> float:
        """The fraction of the found spans that are correct."""
        return self.correct / self.found if self.found else 0.0

    @property
    def recall(self) -> float:
        """The fraction of the wanted spans that were found."""
        return self.correct / self.wanted if self.wanted else 0.0

    @property
    def f(self) -> float:
        """The harmonic mean of precision and recall."""
        return 2 * self.correct / (self.found + self.wanted) if self.correct else 0.0

    def add(self, found: Set[Any], wanted: Set[Any]) -> None:
        """Count one sentence's spans."""
        self.correct += len(found & wanted)
        self.found += len(found)
        self.wanted += len(wanted)

    def to_json(self) -> dict[str, float]:
        """The three figures and the three counts."""
        return {"precision": self.precision, "recall": self.recall, "f": self.f, **vars(self)}


@dataclass
class Evaluation:
    """``tags`` counts a word only if both its span and its tag are right. ``entities`` covers the outermost
    names, not times and numbers. ``unknown_words`` has a recall only: of gold words outside the lexicon."""

    sentences: int = 0
    words: Score = field(default_factory=Score)
    tags: Score = field(default_factory=Score)
    tags_on_gold_words: Score = field(default_factory=Score)
    unknown_words: Score = field(default_factory=Score)
    entities: Score = field(default_factory=Score)
    by_type: dict[str, Score] = field(default_factory=lambda: {name: Score() for name in NAME_TYPES})

    def add(
        self, analyzer: Analyzer, gold: Annotation, found: Annotation, retagged: Annotation | None
    ) -> None:
        """``retagged`` is the model's tagging of the gold words."""
        self.sentences += 1
        if "words" in gold.layers:
            spans = {word[:2] for word in found.words}
            self.words.add(spans, {word[:2] for word in gold.words})
            unknown = {word[:2] for word in gold.words if not analyzer.model.lexicon.knows(word.text)}
            self.unknown_words.add(spans & unknown, unknown)
        if retagged is not None:
            self.tags.add(set(found.words), set(gold.words))
            self.tags_on_gold_words.add(set(retagged.words), set(gold.words))
        if "entities" in gold.layers:
            ours, theirs = (set(names_of(side)) for side in (found, gold))
            self.entities.add(ours, theirs)
            for name in sorted({entity.type for entity in ours | theirs}):
                score = self.by_type.setdefault(name, Score())
                score.add(*({entity for entity in side if entity.type == name} for side in (ours, theirs)))

    def to_json(self) -> dict[str, Any]:
        """Every score, as ``lexgui evaluate --json`` prints it."""
        scores = {name: score.to_json() for name, score in vars(self).items() if isinstance(score, Score)}
        by_type = {name: score.to_json() for name, score in self.by_type.items()}
        return {"sentences": self.sentences, **scores, "by_type": by_type}


def evaluate(analyzer: Analyzer, gold: Iterable[Annotation], jobs: int | None = 1) -> Evaluation:
    """Score the analyzer on each layer that the gold sentences have.

    Args:
        analyzer: What reads the sentences' texts.
        gold: The right annotations.
        jobs: The number of processes; ``None`` for one on each core.

    Returns:
        A ``precision``, ``recall`` and ``f`` for each of ``words``, ``tags``, ``tags_on_gold_words``,
        ``unknown_words`` and ``entities``, and for each entity type in ``by_type``.
    """
    evaluation = Evaluation()
    for results in predict_all(analyzer, list(gold), jobs):
        for result in results:
            evaluation.add(analyzer, *result)
    return evaluation


def predict_all(
    analyzer: Analyzer, gold: Sequence[Annotation], jobs: int | None
) -> Iterator[list[tuple[Annotation, Annotation, Annotation | None]]]:
    """:func:`predict`, a batch at a time.

    A corpus that has the built-in types alone says nothing of a user's own, so these are left out.
    """
    built_in = all(name.type in ENTITY_TYPES for sentence in gold for name in sentence.entities)
    built_in &= any(sentence.entities for sentence in gold)
    for results in map_batches(predict, analyzer, in_batches(gold, lambda own: len(own.text)), jobs):
        yield [(wanted, _built_in(found) if built_in else found, tags) for wanted, found, tags in results]


def _built_in(found: Annotation) -> Annotation:
    return replace(found, entities=tuple(name for name in found.entities if name.type in ENTITY_TYPES))


def predict(
    analyzer: Analyzer, gold: list[Annotation]
) -> list[tuple[Annotation, Annotation, Annotation | None]]:
    """Each gold sentence, the model's reading of its text, and the model's tags for its words if it
    has tags."""
    found = analyzer.annotate_many([sentence.text for sentence in gold])
    tagged = [sentence for sentence in gold if "pos" in sentence.layers]
    retagged = iter(
        analyzer.annotate_many(
            [sentence.text for sentence in tagged], [sentence.as_pins(["words"]) for sentence in tagged]
        )
    )
    return [
        (sentence, ours, next(retagged) if "pos" in sentence.layers else None)
        for sentence, ours in zip(gold, found, strict=True)
    ]
