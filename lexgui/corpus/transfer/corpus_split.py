"""Divide a corpus into train, dev and test parts that share no document."""

from __future__ import annotations

import math
import pickle
import random
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from lexgui.corpus.record import Record
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

_Unit = tuple[str, int]


@dataclass(frozen=True)
class Split:
    """The parts' shares of the sentences. A part with no share is not written."""

    train: float = 8
    dev: float = 1
    test: float = 1
    seed: int = 0

    def __post_init__(self) -> None:
        shares = (self.train, self.dev, self.test)
        if not all(0 <= share < math.inf for share in shares) or not any(shares):
            raise LexguiError(Phrase("A split needs shares of zero or more, such as 8:1:1"))

    @property
    def shares(self) -> dict[str, float]:
        shares = {"train": self.train, "dev": self.dev, "test": self.test}
        return {part: share for part, share in shares.items() if share}


def divide(records: Iterable[Record], split: Split, notes: list[Phrase]) -> Iterator[tuple[str, Record]]:
    """Each record, in order, with its part. Sizes must be known first, so the records wait on disk."""
    paragraphs: Counter[_Unit] = Counter()
    documents: Counter[_Unit] = Counter()
    with tempfile.TemporaryFile() as spool:
        for record in records:
            paragraphs[record.document, record.paragraph] += 1
            documents[record.document, 0] += 1
            pickle.dump(record, spool)
        by_paragraph = 0 < len(documents) < len(split.shares)
        if by_paragraph:
            notes.append(Phrase("There are fewer documents than parts, so the split is by paragraph."))
        parts = _assign(paragraphs if by_paragraph else documents, split)
        spool.seek(0)
        for _ in range(documents.total()):
            record = pickle.load(spool)
            yield parts[record.document, record.paragraph if by_paragraph else 0], record


def _assign(sizes: Counter[_Unit], split: Split) -> dict[_Unit, str]:
    """In a random order, each unit goes to the part that is least full; so none stays empty."""
    units = sorted(sizes)
    random.Random(split.seed).shuffle(units)
    shares = split.shares
    filled = dict.fromkeys(shares, 0)
    parts = {}
    for index, unit in enumerate(units):
        empty = [part for part in shares if not filled[part]]
        choices = empty if len(empty) >= len(units) - index else list(shares)
        # Counting half the newcomer keeps a large document out of a small part.
        half = sizes[unit] / 2
        parts[unit] = min(((filled[part] + half) / shares[part], part) for part in choices)[1]
        filled[parts[unit]] += sizes[unit]
    return parts
