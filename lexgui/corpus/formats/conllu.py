"""CoNLL-U. The tag is XPOS, or failing that UPOS; entities are ``NE=`` in MISC.

A sentence's original lines are kept in ``extra``, so that whatever we do not edit is written back.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lexgui.corpus.formats.parsing import (
    Line,
    Malformed,
    excerpt,
    layers_of,
    line_groups,
    locate_words,
    parse_each,
    within_limit,
)
from lexgui.corpus.formats.tokens import span_tags
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Dependency, Entity, Span, Word
from lexgui.engine.support.phrases import Phrase

EMPTY = "_"
ROW_ID = re.compile("[0-9]{1,9}(?:[-.][0-9]{1,9})?")
ENTITY_KEYS = ("NE=", "name=")


class Row(NamedTuple):
    """The ten columns of a line."""

    id: str
    form: str
    lemma: str = EMPTY
    upos: str = EMPTY
    xpos: str = EMPTY
    feats: str = EMPTY
    head: str = EMPTY
    deprel: str = EMPTY
    deps: str = EMPTY
    misc: str = EMPTY

    @property
    def is_word(self) -> bool:
        """Ranges and decimals are multi-word tokens and empty nodes."""
        return self.id.isdigit()

    @property
    def tag(self) -> str:
        return next((tag for tag in (self.xpos, self.upos) if tag != EMPTY), "")

    @property
    def notes(self) -> list[str]:
        return [] if self.misc == EMPTY else self.misc.split("|")

    @property
    def entity_tag(self) -> str | None:
        tags = (note.partition("=")[2] for note in self.notes if note.startswith(ENTITY_KEYS))
        return next((tag for tag in tags if span_tags.TAG.fullmatch(tag)), None)


def split_row(line: str) -> Row | None:
    """The row, or ``None`` if the line is no such thing."""
    fields = line.strip().split("\t")
    if len(fields) != len(Row._fields):
        fields = line.split()  # an editor may have turned the tabs into spaces
    if len(fields) != len(Row._fields) or not ROW_ID.fullmatch(fields[0].strip()):
        return None
    return Row(*(field.strip() or EMPTY for field in fields))


def comment_key(line: str) -> str:
    """``text`` for ``# text = …``."""
    return line[1:].partition("=")[0].strip()


def comment_value(comments: Sequence[str], *keys: str) -> str | None:
    """The value of the first comment with one of these keys."""
    return next((line.partition("=")[2].strip() for line in comments if comment_key(line) in keys), None)


def read(source: TextFile) -> Iterator[Record]:
    """A sentence for each run of rows."""
    marks_paragraphs = "# newpar" in source.head()
    document, documents, paragraph = "", 0, -1
    for annotation in parse_each(source, line_groups(source), lambda lines: _parse(lines, source)):
        comments = annotation.extra["conllu"]["comments"]
        if (name := comment_value(comments, "newdoc", "newdoc id")) is not None:
            documents += 1
            document, paragraph = name or f"{source.path.name}#{documents}", -1
        if annotation.text:
            new_paragraph = comment_value(comments, "newpar", "newpar id") is not None
            paragraph += new_paragraph or not marks_paragraphs or paragraph < 0
            yield Record(annotation, document, paragraph)


def _parse(lines: list[Line], source: TextFile) -> Annotation:
    comments, all_rows, numbers = [], [], []
    for number, line in lines:
        if line.lstrip().startswith("#"):
            comments.append(line.strip())
            continue
        if not (row := split_row(line)):
            raise Malformed(Phrase("{0!r} is not an id and nine more columns", excerpt(line)), number)
        all_rows.append(row)
        if row.is_word:
            numbers.append(number)
            if int(row.id) != len(numbers):
                raise Malformed(
                    Phrase("the word's id is {0}, where {1} is due", row.id, len(numbers)), number
                )
    rows = [row for row in all_rows if row.is_word]
    text, spans = _text_and_spans(comment_value(comments, "text"), rows, source)
    words = tuple(Word(*span, text[slice(*span)], row.tag) for span, row in zip(spans, rows, strict=True))
    chunks, broken = entity_chunks(rows)
    if broken:
        source.remarks[span_tags.BROKEN] += broken
    places = [(spans[first][0], spans[last - 1][1], label) for first, last, label in chunks]
    kept = {"comments": comments, "rows": ["\t".join(row) for row in all_rows]}
    return Annotation(
        text,
        words,
        tuple(Entity(start, end, text[start:end], label or "MISC") for start, end, label in places),
        layers_of(words, any(row.entity_tag for row in rows)),
        dependencies=tuple(_dependencies(rows, spans, numbers)),
        extra={"conllu": kept},
    )


def entity_chunks(rows: Sequence[Row]) -> tuple[list[span_tags.Chunk], int]:
    """The entities as ranges of rows, and how many had broken tags."""
    return span_tags.decode([row.entity_tag or "O" for row in rows], closed=False)


def _text_and_spans(stated: str | None, rows: Sequence[Row], source: TextFile) -> tuple[str, list[Span]]:
    forms = [row.form for row in rows]
    if stated and rows:
        if spans := locate_words(within_limit(stated), forms):
            return stated, spans
        source.remarks[Phrase("sentences whose words do not spell their # text, and replace it")] += 1
    # Where spacing is not recorded at all, Chinese words touch.
    recorded = any("SpaceAfter=No" in row.notes for row in rows)
    pieces = forms[:1]
    for row, following in zip(rows, forms[1:], strict=False):
        edges = row.form[-1] + following[0]
        spaced = "SpaceAfter=No" not in row.notes if recorded else edges.isascii() and edges.isalnum()
        pieces.append(" " * spaced + following)
    text = within_limit("".join(pieces))
    return text, locate_words(text, forms) or []


def _dependencies(rows: Sequence[Row], spans: Sequence[Span], numbers: Sequence[int]) -> Iterator[Dependency]:
    for row, span, number in zip(rows, spans, numbers, strict=True):
        if row.head == EMPTY:
            continue
        if not (ROW_ID.fullmatch(row.head) and row.head.isdigit() and int(row.head) <= len(rows)):
            raise Malformed(Phrase("the head {0!r} is no word of the sentence", excerpt(row.head)), number)
        yield Dependency(span, spans[int(row.head) - 1] if int(row.head) else None, row.deprel)
