"""What an export wrote, and what its format could not hold."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from lexgui.corpus.formats.registry import Format
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_PARTS: dict[str, tuple[Phrase, Callable[[Annotation], int]]] = {
    "words": (Phrase("words"), lambda sentence: len(sentence.words)),
    "pos": (Phrase("tags"), lambda sentence: sum(1 for word in sentence.words if word.pos)),
    "entities": (Phrase("entities"), lambda sentence: len(sentence.entities)),
    "dependencies": (Phrase("dependencies"), lambda sentence: len(sentence.dependencies)),
    "pins": (Phrase("pins"), lambda sentence: len(sentence.pins)),
    "note": (Phrase("notes"), lambda sentence: bool(sentence.note)),
    "status": (Phrase("flags"), lambda sentence: sentence.status == "flagged"),
}


@dataclass
class ExportReport:
    format: Format
    sentences: int = 0
    words: int = 0
    entities: int = 0
    segmented: int = 0
    """Sentences that had no words, which the model supplied because the format needs them."""
    paths: list[Path] = field(default_factory=list)
    parts: Counter[str] = field(default_factory=Counter)
    losses: Counter[Phrase] = field(default_factory=Counter)
    notes: list[Phrase] = field(default_factory=list)
    document_names: set[str] = field(default_factory=set)

    @property
    def documents(self) -> int:
        return len(self.document_names)

    def count(self, record: Record) -> None:
        self.sentences += 1
        self.words += len(record.annotation.words)
        self.entities += len(record.annotation.entities)
        self.document_names.add(record.document)

    def count_dropped(self, annotation: Annotation) -> None:
        for part in self.format.drops.split():
            name, measure = _PARTS[part]
            if amount := measure(annotation):
                self.losses[name] += amount

    def phrases(self) -> list[Phrase]:
        counts = (self.sentences, self.words, self.entities, self.documents)
        phrases = [Phrase("Sentences: {0:,}. Words: {1:,}. Entities: {2:,}. Documents: {3:,}.", *counts)]
        phrases += [Phrase("Sentences in {0}: {1:,}", part, count) for part, count in self.parts.items()]
        if self.segmented:
            phrases.append(
                Phrase("Sentences with no words, which the model segmented: {0:,}", self.segmented)
            )
        phrases += self.notes
        name = self.format.name
        return phrases + [Phrase("Not held by {0}, {1}: {2:,}", name, *loss) for loss in self.losses.items()]
