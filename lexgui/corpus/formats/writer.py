"""What the writers share: where they write, and how they own up to what a format cannot hold."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Entity, Word, in_reading_order
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

WHITE_SPACE = Phrase("sentences whose white space was dropped or changed")
NESTED = Phrase("entities inside or across another")
OFF_WORDS = Phrase("entities that begin or end within a word")
RESPELT_LABELS = Phrase("tags and types that had to be respelt")
SPACED_WORDS = Phrase("words cut at their inner spaces")


@dataclass
class Output:
    """``write`` adds to the main file. ``write_beside`` adds to a named file in the format's folder, or
    with that ending beside the main file; it is ``None`` on standard output."""

    write: Callable[[str], object]
    analyzer: Callable[[], Analyzer]
    write_beside: Callable[[str, str], None] | None = None
    losses: Counter[Phrase] = field(default_factory=Counter)


class Writer:
    """Receives the records of one file in order.

    An ``independent`` writer's text for a record depends on no other, so several processes can share a file.
    """

    independent = False

    def __init__(self, output: Output) -> None:
        self.output = output

    def write(self, record: Record) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """Write whatever follows the last record."""

    def lose(self, what: Phrase, count: int = 1) -> None:
        if count:
            self.output.losses[what] += count

    def label(self, label: str, forbidden: str = r"\s") -> str:
        """A tag or a type without the characters that the format gives a meaning."""
        respelt = re.sub(f"[{forbidden}]", "_", label)
        self.lose(RESPELT_LABELS, respelt != label)
        return respelt

    def one_line(self, text: str) -> str:
        """The text at the same length, with spaces for tabs and line breaks."""
        line = re.sub("[\t-\r\x1c-\x1e\x85\u2028\u2029]", " ", text)
        self.lose(WHITE_SPACE, line != text)
        return line

    def flat(self, entities: Iterable[Entity]) -> list[Entity]:
        """The entities that a format with one tag a token can hold."""
        kept: list[Entity] = []
        for entity in in_reading_order(entities):
            if kept and entity.start < kept[-1].end:
                self.lose(NESTED)
            else:
                kept.append(entity)
        return kept

    def on_words(self, annotation: Annotation) -> list[Entity]:
        starts = {word.start for word in annotation.words}
        ends = {word.end for word in annotation.words}
        kept = [entity for entity in annotation.entities if entity.start in starts and entity.end in ends]
        self.lose(OFF_WORDS, len(annotation.entities) - len(kept))
        return kept

    def spaceless_words(self, annotation: Annotation) -> list[Word]:
        """The words, for a format in which white space only separates them."""
        if annotation.text.split() == [annotation.text] or not annotation.text:
            return list(annotation.words)
        self.lose(WHITE_SPACE)
        pieces = [
            Word(word.start + piece.start(), word.start + piece.end(), piece[0], word.pos)
            for word in annotation.words
            for piece in re.finditer(r"\S+", word.text)
        ]
        self.lose(SPACED_WORDS, sum(len(word.text.split()) > 1 for word in annotation.words))
        return pieces
