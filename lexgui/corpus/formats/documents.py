"""Cut a document into sentences, and join them again to the character."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple

from lexgui.corpus.formats.parsing import with_trimmed_entities
from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.formats.source import Source
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Dependency, Entity, Span, Word

LONGEST_KEPT_WHOLE = 150
"""An annotated line up to this long is a sentence as its annotator saw it, whatever stops it holds."""

_LINE = re.compile(r"[^\r\n]+")
_OLD_FIELDS = ("doccano", "label-studio")


class Document(NamedTuple):
    """``annotation`` covers the whole text. Each of ``sentences`` has its ``offset`` in it."""

    name: str
    annotation: Annotation
    fields: Mapping[str, Any]
    sentences: Sequence[Record]


def sentence_spans(annotation: Annotation) -> list[Span]:
    """Where the sentences lie. No cut is made within a word or an entity."""
    text = annotation.text
    if annotation.layers and len(text) <= LONGEST_KEPT_WHOLE and _LINE.fullmatch(text):
        return [(len(text) - len(text.lstrip()), len(text.rstrip()))]
    items = sorted(item[:2] for item in annotation.words + annotation.entities)
    spans: list[Span] = []
    taken = reach = 0
    for line in _LINE.finditer(text):
        for start, end in split_sentences(line[0]):
            start, end = start + line.start(), end + line.start()
            while taken < len(items) and items[taken][0] < start:
                reach, taken = max(reach, items[taken][1]), taken + 1
            spans.append((spans.pop()[0] if spans and reach > start else start, end))
    return spans


def in_sentences(record: Record, source: Source) -> list[Record]:
    """The sentences of a record that may hold several, if the user wants them; else the record."""
    if not source.choices.in_sentences or not record.annotation.text.strip():
        return [record]
    whole = with_trimmed_entities(record.annotation, source)
    return cut(record._replace(annotation=whole), sentence_spans(whole))


def cut(record: Record, spans: Sequence[Span]) -> list[Record]:
    """A record for each span, with what lies between as ``lead`` and ``trail``."""
    whole, text, starts = record.annotation, record.annotation.text, [start for start, _ in spans]
    words: list[list[Word]] = [[] for _ in spans]
    entities: list[list[Entity]] = [[] for _ in spans]
    arcs: list[list[Dependency]] = [[] for _ in spans]

    def place(start: int, end: int) -> int | None:
        index = bisect_right(starts, start) - 1
        return index if index >= 0 and end <= spans[index][1] else None

    for word in whole.words:
        if (index := place(word.start, word.end)) is not None:
            words[index].append(Word(*_moved(word[:2], -starts[index]), *word[2:]))
    for entity in whole.entities:
        if (index := place(entity.start, entity.end)) is not None:
            entities[index].append(Entity(*_moved(entity[:2], -starts[index]), *entity[2:]))
    for arc in whole.dependencies:
        if (index := place(*arc.word)) is not None and index == place(*(arc.head or arc.word)):
            arcs[index].append(_moved_arc(arc, -starts[index]))
    records, position, paragraph = [], 0, record.paragraph
    for index, (start, end) in enumerate(spans):
        lead = text[position:start] if index else (record.lead or "") + text[:start]
        paragraph += bool(index) and ("\n" in lead or "\r" in lead)
        part = replace(
            whole,
            text=text[start:end],
            words=tuple(words[index]),
            entities=tuple(entities[index]),
            dependencies=tuple(arcs[index]),
        )
        trail = text[end:] + record.trail if index == len(spans) - 1 else ""
        records.append(
            Record(part, record.document, paragraph, lead, trail, None if index else record.fields)
        )
        position = end
    return records


def with_offsets(
    records: Iterable[Record], is_whole: Callable[[str], bool] | None = None
) -> Iterator[Record]:
    """Each record with its document's fields and, if its source is known or ``is_whole``, its offset."""
    previous, position = None, 0
    lengths: dict[str, int] = {}
    for record in records:
        if previous and previous.document != record.document:
            lengths[previous.document] = position
            previous, position = None, lengths.get(record.document, 0)
        position += len(_lead(previous, record))
        known = record.offset is None and (
            record.lead is not None or (is_whole and is_whole(record.document))
        )
        fields = previous.fields if previous and record.fields is None else record.fields
        previous = record._replace(offset=position if known else record.offset, fields=fields)
        yield previous
        position += len(record.annotation.text) + len(record.trail)


def documents_of(records: Iterable[Record]) -> Iterator[Document]:
    """Each run of records of one document, joined."""
    for name, run in groupby(records, lambda record: record.document):
        sentences: list[Record] = []
        pieces, position = [], 0
        for record in run:
            lead = _lead(sentences[-1] if sentences else None, record)
            sentences.append(record._replace(offset=position + len(lead)))
            pieces.append(lead + record.annotation.text + record.trail)
            position += len(pieces[-1])
        # Projects of the first release keep a record's fields with its sentence.
        extra = sentences[0].annotation.extra if len(sentences) == 1 else {}
        fields = sentences[0].fields or next((extra[key] for key in _OLD_FIELDS if key in extra), {})
        yield Document(name, _joined("".join(pieces), sentences), fields, sentences)


def _lead(previous: Record | None, record: Record) -> str:
    """Where the source is not known, a paragraph starts a line."""
    if record.lead is not None or previous is None or previous.trail:
        return record.lead or ""
    if previous.paragraph != record.paragraph:
        return "\n"
    return " " * (previous.annotation.text[-1:] + record.annotation.text[:1]).isascii()


def _joined(text: str, sentences: Sequence[Record]) -> Annotation:
    parts = [(record.annotation, record.offset or 0) for record in sentences]
    statuses = {part.status for part, _ in parts}
    return Annotation(
        text,
        tuple(Word(*_moved(word[:2], by), *word[2:]) for part, by in parts for word in part.words),
        tuple(Entity(*_moved(name[:2], by), *name[2:]) for part, by in parts for name in part.entities),
        frozenset.intersection(*(part.layers for part, _ in parts)),
        status=statuses.pop() if len(statuses) == 1 else "edited",
        dependencies=tuple(_moved_arc(arc, by) for part, by in parts for arc in part.dependencies),
        extra=parts[0][0].extra,
    )


def _moved(span: Span, by: int) -> Span:
    return span[0] + by, span[1] + by


def _moved_arc(arc: Dependency, by: int) -> Dependency:
    return Dependency(_moved(arc.word, by), _moved(arc.head, by) if arc.head else None, arc.relation)
