"""Write BIO and BMES: a character and its tag on each line, and a blank line between sentences."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable

from lexgui.corpus.formats.tokens import span_tags
from lexgui.corpus.formats.tokens.span_tags import Chunk
from lexgui.corpus.formats.writer import WHITE_SPACE, Writer
from lexgui.corpus.record import Record
from lexgui.engine.support.phrases import Phrase

_WORDS = Phrase("Sentences whose word cuts were left out, as the tags mark entities")


def character_tags(text: str, spans: Iterable[tuple[int, int, str]], closed: bool) -> list[str]:
    """A tag for each character that is not white space."""
    places = [index for index, character in enumerate(text) if not character.isspace()]
    chunks = (
        Chunk(bisect_left(places, start), bisect_left(places, end), label) for start, end, label in spans
    )
    return span_tags.encode(len(places), (chunk for chunk in chunks if chunk.start < chunk.end), closed)


class BioWriter(Writer):
    """Marks entities; in a sentence that has words but no entity layer, BMES marks the words.

    Most tools split a row at white space, so a blank gets no row: it follows the character before it.
    """

    independent = True
    closed = False

    def write(self, record: Record) -> None:
        annotation = record.annotation
        if not annotation.text.strip():
            return
        if self.closed and annotation.words and not (annotation.entities or "entities" in annotation.layers):
            spans = [(word.start, word.end, "") for word in annotation.words]
        else:
            self.lose(_WORDS, bool(annotation.words))
            spans = [
                (start, end, self.label(label)) for start, end, _, label in self.flat(annotation.entities)
            ]
        self.lose(WHITE_SPACE, annotation.text != annotation.text.strip())
        tokens = re.findall(r"\S\s*", self.one_line(annotation.text.strip()))
        rows = zip(tokens, character_tags(annotation.text, spans, self.closed), strict=True)
        self.output.write("".join(f"{token}\t{tag}\n" for token, tag in rows) + "\n")


class BmesWriter(BioWriter):
    """Marks the end of each span too."""

    closed = True
