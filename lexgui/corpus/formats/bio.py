"""BIO and BMES: a token and its tag on each line, and a blank line between sentences.

The tags usually mark entities. Bare ``B M E S`` mark words, and ``B-n`` words with their tags.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexgui.corpus.formats import span_tags
from lexgui.corpus.formats.parsing import (
    Line,
    Malformed,
    excerpt,
    join_words,
    layers_of,
    line_groups,
    parse_each,
)
from lexgui.corpus.formats.span_tags import Chunk
from lexgui.corpus.formats.tag_columns import Columns, find_columns
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.engine.support.phrases import Phrase

_DOCUMENT_START = "-DOCSTART-"
_HEADING = re.compile(r"#|\W?(?:char|character|word|token|text)s?\W+(?:tag|label)s?\W*$", re.IGNORECASE)
_LINES_TO_JUDGE = 400
_UNTYPED = "MISC"
_WORDS = Phrase("sentences whose words were left out")


class Scheme(NamedTuple):
    """What the start of a file shows about its tags."""

    columns: Columns
    closed: bool
    inside_may_begin: bool
    tagged_words: bool
    word_tokens: bool


def scheme_of(head: str) -> Scheme:
    lines = [line for line in head.split("\n") if line.strip()]
    columns = find_columns(lines[:_LINES_TO_JUDGE]) or Columns()
    rows = [row for line in lines if (row := columns.split(line)) and row[0] != _DOCUMENT_START]
    tags = [tag for _, tag in rows]
    places = [tag[0] for tag in tags]
    types = {tag[2:] for tag in tags}
    return Scheme(
        columns,
        closed=not set(places).isdisjoint("MELSU"),
        inside_may_begin=places.count("B") < span_tags.decode(tags, closed=False)[1],
        tagged_words="O" not in places and len(types) > 1 and _are_pos(types),
        word_tokens=sum(len(token) > 1 for token, _ in rows) > len(rows) / 5,
    )


def _are_pos(types: set[str]) -> bool:
    return any(len(name) <= 2 and name.islower() for name in types)


def read(source: TextFile) -> Iterator[Record]:
    scheme = scheme_of(source.head())
    documents = paragraph = 0

    def parse(lines: list[Line]) -> tuple[bool, Annotation]:
        begins = lines[0][1].startswith(_DOCUMENT_START)
        annotation, broken = _parse(lines[begins:], scheme)
        if broken:
            source.remarks[span_tags.BROKEN] += broken
        return begins, annotation

    for begins_document, annotation in parse_each(
        source, line_groups(source, scheme.columns.separator), parse
    ):
        if begins_document:
            documents, paragraph = documents + 1, 0
        if annotation.text:
            yield Record(annotation, f"{source.path.name}#{documents}" if documents else "", paragraph)
            paragraph += 1


def _parse(lines: list[Line], scheme: Scheme) -> tuple[Annotation, int]:
    rows = []
    for number, line in lines:
        if row := scheme.columns.split(line):
            rows.append(row)
        elif rows or not _HEADING.match(line):
            raise Malformed(Phrase("{0!r} is not a character and a tag such as B-PER", excerpt(line)), number)
    text, tokens = join_words((token, "") for token, _ in rows)
    tags = [tag for _, tag in rows]
    chunks, broken = span_tags.decode(tags, scheme.closed, scheme.inside_may_begin)
    spans = [(tokens[first].start, tokens[last - 1].end, label) for first, last, label in chunks]
    filled_tags = [tag for token, tag in rows if not token.isspace()]
    if scheme.tagged_words or all(tag != "O" and len(tag) == 1 for tag in filled_tags):
        words = tuple(Word(start, end, text[start:end], tag) for start, end, tag in spans)
        words = tuple(word for word in words if not word.text.isspace())
        return Annotation(text, words, layers=layers_of(words)), broken
    words = tuple(token for token in tokens if not token.text.isspace()) if scheme.word_tokens else ()
    entities = tuple(Entity(start, end, text[start:end], label or _UNTYPED) for start, end, label in spans)
    return Annotation(text, words, entities, layers_of(words, has_entities=True)), broken


class BioWriter(Writer):
    """Marks entities; in a sentence that has words but no entity layer, BMES marks the words."""

    independent = True
    closed = False

    def write(self, record: Record) -> None:
        annotation = record.annotation
        if not annotation.text.strip():
            return
        if self.closed and annotation.words and not (annotation.entities or "entities" in annotation.layers):
            chunks = [Chunk(word.start, word.end, "") for word in annotation.words]
        else:
            self.lose(_WORDS, bool(annotation.words))
            chunks = [
                Chunk(entity.start, entity.end, self.label(entity.type))
                for entity in self.flat(annotation.entities)
            ]
        text = self.one_line(annotation.text)
        rows = zip(text, span_tags.encode(len(text), chunks, self.closed), strict=True)
        self.output.write("".join(f"{character}\t{tag}\n" for character, tag in rows) + "\n")


class BmesWriter(BioWriter):
    closed = True
