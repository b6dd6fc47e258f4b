"""The one reader of records that hold a text and its annotation: JSON objects, and the rows of tables.

A first pass counts which fields hold spans, and which convention their offsets fit. The second reads them.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import Any, NamedTuple

from lexgui.corpus.formats import documents
from lexgui.corpus.formats.json_objects import JsonObject
from lexgui.corpus.formats.parsing import Malformed, excerpt, han_count, parse_each
from lexgui.corpus.formats.places import Places
from lexgui.corpus.formats.source import Source, with_advice
from lexgui.corpus.formats.spans.fields import (
    ANNOTATION_NAME,
    TEXT_NAME,
    Fields,
    find_fields,
    prose_fields,
    tags_in,
    text_fields,
    value_at,
    without,
)
from lexgui.corpus.formats.spans.marks import Found, find_marks
from lexgui.corpus.formats.spans.offsets import Convention, Ruler, Tally
from lexgui.corpus.formats.spans.token_lists import TokenLists
from lexgui.corpus.formats.suspicion import watch_for_markup
from lexgui.corpus.formats.tokens.rows import spelling_of
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Span, in_reading_order
from lexgui.engine.support.phrases import Phrase

PREDICTED = "predicted"
"""A key of ``extra``: the entities are a model's, so they are predictions until a person checks them."""

_RECORDS_TO_JUDGE = 200
_ENTITIES_NAME = re.compile(r"entit|ents|ner|span|label|annotation|mention|实体|标注", re.IGNORECASE)
_NOT_ENTITIES_NAME = re.compile(
    r"relation|spo(?![a-z])|triple|event|answer|qas|sentence|token|word|meta|arcs|dep|offset_map|关系",
    re.IGNORECASE,
)
_GUESSED_NAME = re.compile(r"pred|model|suggest|auto", re.IGNORECASE)
_REJECTED = Phrase("records that their annotator rejected or ignored, whose spans were left out")
_NO_TEXT = Phrase("records without text that were left out")


class _Draft(NamedTuple):
    record: JsonObject
    annotation: Annotation
    tokens: Sequence[Span]
    found: dict[str, Found]


class _Survey:
    """What the records so far show about each field."""

    def __init__(self) -> None:
        self.tallies: defaultdict[str, Tally] = defaultdict(Tally)
        self.counts: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, name: str, value: Any, found: Found, ruler: Ruler) -> None:
        """Count one record's field."""
        counts, marks = self.counts[name], found.marks
        self.tallies[name].add(ruler, marks)
        counts["lists"] += isinstance(value, list | dict)
        counts["filled"] += value not in (None, "", [], {})
        counts["unread"] += len(found.unread)
        counts["suspect"] += sum(isinstance(item, list | dict) for item in found.unread)
        if counts["filled"] <= _RECORDS_TO_JUDGE and len(tags := tags_in(value) or ()) > 2:
            counts["suspect"] += bool(spelling_of(list(tags)))
        for mark in marks:
            real = mark.start is not None or (mark.quote or "") in ruler.text
            counts["marks" if real else "unread"] += 1
            counts["typed"] += real and bool(mark.type)
            counts["placed"] += mark.start is not None

    def holds_entities(self, name: str) -> bool:
        """Whether the field may be read without being asked for."""
        counts = self.counts[name]
        if _NOT_ENTITIES_NAME.search(name) and "entit" not in name.lower():
            return False
        if not counts["filled"]:
            return bool(counts["lists"] and _ENTITIES_NAME.search(name))
        enough = counts["unread"] * (1 if counts["placed"] else 2)
        named = bool(_ENTITIES_NAME.search(name))
        typed = counts["typed"] >= counts["marks"] / 2 or (named and counts["placed"] > 0)
        return counts["marks"] >= max(1, enough) and typed

    def best(self) -> list[str]:
        """The one field to read. A person's spans outrank a model's."""

        def merit(name: str) -> tuple[bool, bool, bool, bool, int]:
            counts, named = self.counts[name], bool(_ENTITIES_NAME.search(name))
            return (
                counts["marks"] > 0,
                not _GUESSED_NAME.search(name),
                counts["placed"] > 0,
                named,
                counts["marks"],
            )

        return sorted(filter(self.holds_entities, self.counts), key=merit, reverse=True)[:1]

    def looks_annotated(self, name: str) -> bool:
        """Whether the user should hear that the field was not read."""
        counts = self.counts[name]
        return bool(
            counts["filled"] and (ANNOTATION_NAME.fullmatch(name) or counts["marks"] or counts["suspect"])
        )


def read_records(
    source: Source,
    records: Iterable[tuple[int, JsonObject]],
    usual: Convention | None = None,
    kind: str = "doccano",
) -> Iterator[Record]:
    """``records`` come with their line numbers. ``usual`` is assumed where nothing settles the offsets.

    ``kind`` is the key of ``extra`` under which a sentence keeps fields that its document has not.
    """
    records = iter(records)
    first = list(islice(records, _RECORDS_TO_JUDGE))
    if not first:
        return
    sample = [record for _, record in first]
    fields = _fields(source, sample)
    lists, survey, places = TokenLists(source, fields, sample), _Survey(), Places(source, kind)
    usual = usual or Convention(units="characters" if fields.text else "tokens")

    def draft(numbered: tuple[int, JsonObject]) -> tuple[int, _Draft]:
        number, record = numbered
        annotation, tokens = lists.read(record)
        ruler, found = Ruler(annotation.text, tokens), {}
        rest = without(record, fields.names)
        for name in dict.fromkeys((*rest, *source.choices.span_fields)):
            if (value := value_at(rest, name)) is not None:
                holds = isinstance(value, list | dict) or name in source.choices.span_fields
                found[name] = find_marks(value, ruler.text) if holds else Found([], [])
                survey.add(name, value, found[name], ruler)
        return number, _Draft(record, annotation, tokens, found)

    numbered = ((number, (number, record)) for number, record in chain(first, records))
    drafts = source.after_the_last(parse_each(source, numbered, draft))
    earliest = list(islice(drafts, 1))
    chosen = _span_fields(source, fields, survey)
    conventions = {name: survey.tallies[name].settle(usual, source) for name in chosen}
    taken = [*fields.names, *chosen]

    def finish(draft: _Draft) -> Record:
        annotation, others = _with_spans(draft, conventions, source), without(draft.record, taken)
        if kind == "label-studio" and others.pop(PREDICTED, None):
            annotation = replace(annotation, extra={PREDICTED: True})
        return places.record(annotation, others)

    for record in parse_each(source, chain(earliest, drafts), finish):
        if not record.annotation.text.strip():
            source.remarks[_NO_TEXT] += 1
        elif places.was_whole_document:
            yield from documents.in_sentences(record, source)
        else:
            yield record


def _fields(source: Source, sample: Sequence[JsonObject]) -> Fields:
    choices, offered = source.choices, [name for name in text_fields(sample) if name != "document"]
    offered = offered or text_fields(sample)
    source.findings.text_fields = offered
    names = list(dict.fromkeys([*(name for record in sample for name in record), *offered]))
    if choices.text_field and choices.text_field not in names:
        raise _no_such_field(source, choices.text_field, names)
    fields = find_fields(sample, choices.text_field or "".join(offered[:1]), choices.span_fields)
    if choices.text_field in offered and not fields.text:
        fields = Fields(choices.text_field or "")
    # A version number or a path is no text, if the Chinese lies deeper.
    values = [value_at(record, fields.text) for record in sample]
    astray = not (choices.text_field or TEXT_NAME.fullmatch(fields.text) or han_count(repr(values)))
    if not fields.tokens and (not fields.text or (astray and han_count(repr(sample[0])))):
        raise FileError(
            Phrase(
                "{0}: no field holds text or tokens. The fields are: {1}", source.name, ", ".join(names[:20])
            )
        )
    source.findings.text_field = fields.text or fields.tokens
    rivals = [name for name in prose_fields(sample, offered) if name not in fields.names]
    if rivals and not choices.text_field:
        source.note(
            with_advice(
                Phrase(
                    "The text was read from {0!r}, though {1!r} holds text too.",
                    source.findings.text_field,
                    rivals[0],
                ),
                Phrase("To choose, use --text-field."),
            )
        )
    return fields


def _span_fields(source: Source, fields: Fields, survey: _Survey) -> list[str]:
    asked = [name for name in source.choices.span_fields if name != fields.tags]
    for name in asked:
        if name not in survey.counts:
            raise _no_such_field(source, name, list(survey.counts))
    chosen = asked if source.choices.span_fields else survey.best()
    if fields.tags and not asked:
        chosen = []
    unread = [name for name in survey.counts if name not in chosen and survey.looks_annotated(name)]
    for name in unread[:10]:
        source.note(Phrase("The field {0!r} looks like annotation, and was not read as such.", name))
    read = list(filter(None, [fields.tags, *chosen]))
    source.findings.span_fields = read + [name for name in unread if survey.counts[name]["lists"]]
    source.findings.span_field = ", ".join(read)
    return chosen


def _no_such_field(source: Source, name: str, names: Sequence[str]) -> FileError:
    return FileError(Phrase("{0} has no field {1!r}. It has: {2}", source.name, name, ", ".join(names[:20])))


def _with_spans(draft: _Draft, conventions: dict[str, Convention], source: Source) -> Annotation:
    annotation = draft.annotation
    present = [name for name in conventions if name in draft.found]
    if not annotation.layers and not any(draft.found[name].marks for name in present):
        watch_for_markup(annotation.text, source)
    if present and draft.record.get("answer") in ("reject", "ignore"):  # Prodigy's verdicts
        source.remarks[_REJECTED] += 1
        return annotation
    ruler, entities = Ruler(annotation.text, draft.tokens), set(annotation.entities)
    for name in present:
        marks, unread = draft.found[name]
        if unread:
            raise Malformed(Phrase("{0} in {1!r} is not a span with a type", excerpt(unread[0]), name))
        if not _ENTITIES_NAME.search(name):
            marks = [mark._replace(type=mark.type or name) for mark in marks]
        entities |= ruler.entities(marks, conventions[name], source)
    if not present:
        return annotation
    return replace(annotation, entities=in_reading_order(entities), layers=annotation.layers | {"entities"})
