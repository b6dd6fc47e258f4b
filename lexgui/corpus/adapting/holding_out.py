"""Setting sentences aside for evaluation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from lexgui.corpus.adapting.assessment import MOST_SCORED
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.corpus_split import Split, divide
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase


def hold_out(
    records: Sequence[Record], fraction: float, seed: int, notes: list[Phrase]
) -> tuple[list[Annotation], list[Annotation]]:
    """The sentences to train on and those held out, each in their order.

    Whole documents go together, since they share their names; paragraphs, and then single sentences,
    where that would be far from the fraction. No text is on both sides.
    """
    if not fraction or len(records) < 2:
        return [record.annotation for record in records], []
    fraction = min(fraction, MOST_SCORED / len(records))
    ways = (
        (Phrase("by document"), [record.document for record in records]),
        (Phrase("by paragraph"), [f"{record.document} {record.paragraph}" for record in records]),
        (Phrase("by sentence"), [str(index) for index in range(len(records))]),
    )
    for way, units in ways:  # noqa: B007
        parts = _parts(units, Split(1 - fraction, 0, fraction, seed))
        if fraction / 2 <= Counter(parts)["test"] / len(records) <= min(2 * fraction, (1 + fraction) / 2):
            break
    sides = list(zip(parts, (record.annotation for record in records), strict=True))
    training = [sentence for part, sentence in sides if part == "train"]
    seen = {sentence.text for sentence in training}
    held = [sentence for part, sentence in sides if part == "test" and sentence.text not in seen]
    notes.append(Phrase("Sentences held out {0}: {1:,}", way, len(held)))
    if repeated := len(records) - len(training) - len(held):
        notes.append(Phrase("Not scored, since the training has the same text: {0:,}", repeated))
    return training, held


def _parts(units: Sequence[str], split: Split) -> list[str]:
    blank = Annotation("")
    return [part for part, _ in divide((Record(blank, unit) for unit in units), split, [])]
