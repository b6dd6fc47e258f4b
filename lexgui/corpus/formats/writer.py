"""What the writers share: where they write, and how they own up to what a format cannot hold."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from lexgui.corpus.formats.documents import Document
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Entity, Word, in_reading_order
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

WHITE_SPACE = Phrase("Sentences in which blanks or line breaks were dropped or changed")
NESTED = Phrase("Entities left out, as this format cannot put one inside or across another")
OFF_WORDS = Phrase("Entities left out, as they begin or end within a word")
RESPELT_LABELS = Phrase("Tags and types in which _ replaces a character that this format forbids")
SPACED_WORDS = Phrase("Words cut in two at a blank within them")


@dataclass
class Output:
    """``write`` adds to the main file. ``write_beside`` adds to a named file in the format's folder, or
    with that ending beside the main file; it and ``write_bytes`` are ``None`` on standard output.
    ``types`` are the entity types that a tool should offer, used or not."""

    write: Callable[[str], object]
    analyzer: Callable[[], Analyzer]
    write_beside: Callable[[str, str], None] | None = None
    losses: Counter[Phrase] = field(default_factory=Counter)
    types: Sequence[str] = ()
    write_bytes: Callable[[bytes], object] | None = None


class Writer:
    """Receives the records of one file in order.

    An ``independent`` writer's text for a record depends on no other, so several processes can share a file.
    """

    independent = False

    def __init__(self, output: Output) -> None:
        self.output = output
        self.lost_types: Counter[str] = Counter()

    def write(self, record: Record) -> None:
        """Write one sentence."""
        raise NotImplementedError

    def write_document(self, document: Document) -> None:
        """Write one whole document, in a format that holds them."""
        raise NotImplementedError

    def finish(self) -> None:
        """Write whatever follows the last record."""

    def lose(self, what: Phrase, count: int = 1) -> None:
        """Count something that the format could not hold."""
        if count:
            self.output.losses[what] += count

    def lose_entity(self, what: Phrase, entity_type: str) -> None:
        """Count an entity that is not written."""
        self.lose(what)
        self.lost_types[entity_type] += 1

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
                self.lose_entity(NESTED, entity.type)
            else:
                kept.append(entity)
        return kept

    def on_words(self, annotation: Annotation) -> list[Entity]:
        """The entities that a format with its tags on words can hold."""
        starts = {word.start for word in annotation.words}
        ends = {word.end for word in annotation.words}
        kept = []
        for entity in annotation.entities:
            if entity.start in starts and entity.end in ends:
                kept.append(entity)
            else:
                self.lose_entity(OFF_WORDS, entity.type)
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
