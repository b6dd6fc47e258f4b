"""How much was read or written."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from lexgui.corpus.record import Record
from lexgui.engine.support.phrases import Phrase

_TYPES_LISTED = 60


@dataclass
class Counts:
    """``types`` counts the entities of each type."""

    sentences: int = 0
    words: int = 0
    types: Counter[str] = field(default_factory=Counter)
    documents: set[str] = field(default_factory=set)

    def add(self, record: Record) -> None:
        """Count one sentence."""
        self.sentences += 1
        self.words += len(record.annotation.words)
        self.documents.add(record.document)
        for entity in record.annotation.entities:
            self.types[entity.type] += 1

    def include(self, other: Counts) -> None:
        """Add another's counts to these."""
        self.sentences += other.sentences
        self.words += other.words
        self.types.update(other.types)
        self.documents |= other.documents

    def phrase(self, types: Iterable[str] | None = None) -> Phrase:
        """``types`` are listed, though some may not occur; by default, those that do."""
        names = [name for name, _ in (+self.types).most_common()] if types is None else list(types)
        counts = len(self.documents), self.sentences, self.words, self.types.total()
        if not names:
            return Phrase("Documents: {0:,}. Sentences: {1:,}. Words: {2:,}. Entities: {3:,}.", *counts)
        listed = ", ".join(f"{name} {self.types[name]:,}" for name in names[:_TYPES_LISTED])
        listed += ", …" * (len(names) > _TYPES_LISTED)
        return Phrase(
            "Documents: {0:,}. Sentences: {1:,}. Words: {2:,}. Entities: {3:,} ({4}).", *counts, listed
        )
