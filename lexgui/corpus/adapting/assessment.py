"""Two models scored on the same gold sentences, with the way from each figure to its sentences."""

from __future__ import annotations

import pickle
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple

from lexgui.corpus.adapting.outcomes import NOTHING, Layer, Outcome, outcomes
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine import Analyzer, Annotation
from lexgui.engine.evaluation import Evaluation, Score, predict_all
from lexgui.engine.support.phrases import Phrase

MOST_SCORED = 10_000
MOST_LISTED_RIGHT = 500
_COUNTED: tuple[Layer, ...] = ("words", "pos", "entities", "places")

Change = Literal["fixed", "broken", "errors_before", "errors_after"]


class Shelf:
    """Annotations kept as bytes, so that thousands reach the window without holding it up."""

    def __init__(self) -> None:
        self._packed: list[bytes] = []

    def append(self, annotation: Annotation) -> None:
        self._packed.append(pickle.dumps(annotation))

    def __len__(self) -> int:
        return len(self._packed)

    def __getitem__(self, index: int) -> Annotation:
        annotation: Annotation = pickle.loads(self._packed[index])
        return annotation


class Topic(NamedTuple):
    """A layer, or one tag or entity type in it."""

    layer: Layer
    label: str | None = None


@dataclass
class Marks:
    """How one model did. ``confusion`` counts each pair of a gold label and the model's."""

    evaluation: Evaluation = field(default_factory=Evaluation)
    readings: Shelf = field(default_factory=Shelf)
    confusion: dict[Layer, Counter[tuple[str, str]]] = field(default_factory=dict)
    errors: dict[Layer, list[Outcome]] = field(default_factory=dict)

    def add(
        self, analyzer: Analyzer, gold: Annotation, found: Annotation, retagged: Annotation | None
    ) -> None:
        sentence, knows = len(self.readings), analyzer.model.lexicon.knows
        self.evaluation.add(analyzer, gold, found, retagged)
        self.readings.append(found)
        for layer in _COUNTED:
            own = list(outcomes(sentence, gold, found, layer))
            wrong = [outcome for outcome in own if outcome.wanted != outcome.found]
            self.confusion.setdefault(layer, Counter()).update(outcome[3:] for outcome in own)
            self.errors.setdefault(layer, []).extend(wrong)
            if layer == "words":
                missed = (
                    outcome
                    for outcome in wrong
                    if outcome.wanted and not knows(gold.text[outcome.start : outcome.end])
                )
                self.errors.setdefault("unknown", []).extend(missed)

    def score(self, topic: Topic) -> Score:
        whole = self.evaluation
        if topic.label is None:
            totals = {"unknown": whole.unknown_words, "pos": whole.tags, "entities": whole.entities}
            return totals.get(topic.layer, whole.words)
        pairs = self.confusion[topic.layer]
        found, wanted = (sum(n for pair, n in pairs.items() if pair[side] == topic.label) for side in (1, 0))
        return Score(pairs[topic.label, topic.label], found, wanted)

    def labels(self, layer: Layer) -> list[str]:
        """The commonest in gold first; then those that only the model gave."""
        counts: Counter[str] = Counter()
        for (wanted, found), count in self.confusion[layer].items():
            counts.update({wanted: count} | ({} if found == wanted else {found: 0}))
        return sorted(counts.keys() - {NOTHING}, key=lambda label: (-counts[label], label))

    def errors_in(self, topic: Topic) -> list[Outcome]:
        """A wrong cut is listed by the gold words that it loses, and not again by those that it makes."""
        errors = self.errors[topic.layer]
        if topic.label is not None:
            return [outcome for outcome in errors if topic.label in outcome[3:]]
        return errors if topic.layer == "entities" else [outcome for outcome in errors if outcome.wanted]


def mark(analyzer: Analyzer, gold: Sequence[Annotation], progress: Progress, jobs: int | None = 1) -> Marks:
    marks = Marks()
    for results in predict_all(analyzer, gold, jobs):
        for result in results:
            marks.add(analyzer, *result)
        progress(len(marks.readings) / len(gold), Phrase("Scoring"))
    return marks


@dataclass
class Assessment:
    """``models`` and ``marks`` are the model before and the one after; ``None`` is the bundled one.

    ``curve`` has the marks by the number of sentences trained on. ``ids`` gives, by their place in
    ``gold``, the ids of the sentences that came from the project. With no gold there are no marks.
    """

    models: tuple[Path | None, Path | None]
    gold: Shelf = field(default_factory=Shelf)
    marks: list[Marks] = field(default_factory=list)
    curve: dict[int, Marks] = field(default_factory=dict)
    ids: dict[int, int] = field(default_factory=dict)
    notes: list[Phrase] = field(default_factory=list)

    def topics(self) -> list[Topic]:
        """Those that the gold sentences can score. The long list of tags comes last."""
        layers: tuple[Layer, ...] = ("words", "unknown", "pos", "entities")
        topics = [Topic(layer) for layer in layers]
        for layer in layers[:1:-1]:
            labels = dict.fromkeys(label for marks in self.marks for label in marks.labels(layer))
            topics += [Topic(layer, label) for label in labels]
        return [
            topic
            for topic in topics
            if any((score := marks.score(topic)).wanted or score.found for marks in self.marks)
        ]

    def changes(self, topic: Topic, change: Change) -> list[Outcome]:
        own, other = self.marks if change in ("fixed", "errors_before") else self.marks[::-1]
        errors = own.errors_in(topic)
        if change in ("errors_before", "errors_after"):
            return errors
        # A word that is no longer unknown may still be wrong.
        shared = {
            outcome[:3] for outcome in other.errors["words" if topic.layer == "unknown" else topic.layer]
        }
        return [outcome for outcome in errors if outcome[:3] not in shared]

    def confused(self, marks: Marks, layer: Layer, wanted: str, found: str) -> list[Outcome]:
        """One cell of the confusion matrix. Of those that are right, only the first."""
        if wanted != found:
            return [outcome for outcome in marks.errors[layer] if outcome[3:] == (wanted, found)]
        right = (outcome for outcome in self._outcomes(marks, layer) if outcome[3:] == (wanted, found))
        return list(islice(right, min(MOST_LISTED_RIGHT, marks.confusion[layer][wanted, found])))

    def _outcomes(self, marks: Marks, layer: Layer) -> Iterator[Outcome]:
        for sentence in range(len(self.gold)):
            yield from outcomes(sentence, self.gold[sentence], marks.readings[sentence], layer)
