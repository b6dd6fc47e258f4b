"""What an export wrote, and what its format could not hold."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from lexgui.corpus.formats.registry import Format
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.counts import Counts
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_DROPPED: dict[str, tuple[Phrase, Callable[[Annotation], int]]] = {
    "words": (Phrase("word cuts"), lambda sentence: len(sentence.words)),
    "pos": (Phrase("part-of-speech tags"), lambda sentence: sum(1 for word in sentence.words if word.pos)),
    "entities": (Phrase("entities"), lambda sentence: len(sentence.entities)),
    "dependencies": (Phrase("dependencies"), lambda sentence: len(sentence.dependencies)),
    "pins": (Phrase("the record of which decisions were yours"), lambda sentence: len(sentence.pins)),
    "note": (Phrase("notes"), lambda sentence: bool(sentence.note)),
    "status": (Phrase("flags"), lambda sentence: sentence.status == "flagged"),
}


@dataclass
class ExportReport:
    """``parts`` count what the files hold: under ``train``, ``dev`` and ``test``, or without a split ``""``.

    ``segmented`` sentences had no words, which the model supplied because the format needs them.
    """

    format: Format
    parts: dict[str, Counts] = field(default_factory=dict)
    segmented: int = 0
    paths: list[Path] = field(default_factory=list)
    dropped: Counter[Phrase] = field(default_factory=Counter)
    losses: Counter[Phrase] = field(default_factory=Counter)
    notes: list[Phrase] = field(default_factory=list)

    @property
    def sentences(self) -> int:
        """How many were written, in all parts."""
        return sum(counts.sentences for counts in self.parts.values())

    def count(self, part: str, record: Record) -> None:
        """Count a sentence that was written, but not the layers that the format never holds."""
        drops, held = self.format.drops.split(), record.annotation
        for layer in drops:
            name, measure = _DROPPED[layer]
            if amount := measure(held):
                self.dropped[name] += amount
        if "words" in drops or "entities" in drops:
            words, entities = (
                () if "words" in drops else held.words,
                () if "entities" in drops else held.entities,
            )
            record = record._replace(annotation=replace(held, words=words, entities=entities))
        self.parts[part].add(record)

    def phrases(self) -> list[Phrase]:
        """The counts, then all that the user should know."""
        total = Counts()
        for counts in self.parts.values():
            total.include(counts)
        types = [name for name, _ in (+total.types).most_common()]
        phrases = [total.phrase()]
        phrases += [
            Phrase("In {0}: {1}", part, counts.phrase(types)) for part, counts in self.parts.items() if part
        ]
        phrases += self.notes
        if self.segmented:
            phrases.append(
                Phrase(
                    "This format needs words, so the model supplied them. Sentences: {0:,}", self.segmented
                )
            )
        phrases += [
            Phrase("Left out, as this format has no place for {0}: {1:,}", *loss)
            for loss in self.dropped.items()
        ]
        return phrases + [Phrase("{0}: {1:,}", *loss) for loss in self.losses.items()]
