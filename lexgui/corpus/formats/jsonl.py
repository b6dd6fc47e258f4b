"""Our own format, which loses nothing: one JSON object a sentence, or a document."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from json.encoder import encode_basestring as quoted
from typing import Any, get_args

from lexgui.corpus.formats import documents
from lexgui.corpus.formats.documents import Document
from lexgui.corpus.formats.json_objects import JsonObject, escape_line_breaks, field, json_values, to_line
from lexgui.corpus.formats.parsing import (
    DEEPEST_NESTING,
    Malformed,
    checked_entity,
    checked_span,
    excerpt,
    layers_of,
    locate_words,
    parse_each,
)
from lexgui.corpus.formats.places import Places, place_of, with_fields
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans.fields import ANNOTATION_NAME
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.record import Record
from lexgui.engine.annotation import (
    LAYERS,
    STATUSES,
    Annotation,
    Dependency,
    Entity,
    Span,
    Word,
    in_reading_order,
)
from lexgui.engine.pins import Pin, PinKind
from lexgui.engine.support.phrases import Phrase

VERSION = 1
_OF_SENTENCE = ("layers", "status", "note", "pins", "extra")
KEYS = frozenset(
    ["text", "words", "entities", "dependencies", "lexgui", "lead", "trail", "sentences", *_OF_SENTENCE]
)


def result_line(annotation: Annotation) -> str:
    """What ``analyze`` prints. Spelling the words out is three times as fast as ``json.dumps``."""
    words = ", ".join(
        [
            f'{{"start": {start}, "end": {end}, "text": {quoted(text)}, "pos": {quoted(pos)}}}'
            for start, end, text, pos in annotation.words
        ]
    )
    entities = to_line(_nested(annotation.entities)) if annotation.entities else "[]"
    tree = f', "dependencies": {to_line(_arcs(annotation))}' if annotation.dependencies else ""
    return escape_line_breaks(
        f'{{"text": {quoted(annotation.text)}, "words": [{words}], "entities": {entities}{tree}}}\n'
    )


def to_json(annotation: Annotation) -> JsonObject:
    """The sentence as an object of this format."""
    optional = {
        "note": annotation.note,
        "pins": [pin._asdict() for pin in annotation.pins],
        "dependencies": _arcs(annotation),
        "extra": dict(annotation.extra),
    }
    return {
        "text": annotation.text,
        "words": [word._asdict() for word in annotation.words],
        "entities": _nested(annotation.entities),
        "layers": [layer for layer in LAYERS if layer in annotation.layers],
        "status": annotation.status,
        **{key: value for key, value in optional.items() if value},
        "lexgui": VERSION,
    }


def _nested(entities: Iterable[Entity]) -> list[JsonObject]:
    outermost: list[JsonObject] = []
    around: list[JsonObject] = []
    for entity in in_reading_order(entities):
        while around and (entity.end > around[-1]["end"] or len(around) == DEEPEST_NESTING):
            around.pop()
        node = entity._asdict()
        (around[-1].setdefault("children", []) if around else outermost).append(node)
        around.append(node)
    return outermost


def _arcs(annotation: Annotation) -> list[JsonObject]:
    return [
        {"word": list(word), "head": list(head) if head else None, "relation": relation}
        for word, head, relation in annotation.dependencies
    ]


def from_json(value: JsonObject) -> Annotation:
    """Only ``text`` is required. Raises :class:`Malformed`."""
    if field(value, "lexgui", int, VERSION) > VERSION:
        raise Malformed(Phrase("it was written by a newer lexgui; upgrade to read it"))
    text = field(value, "text", str)
    words = _words(text, field(value, "words", list, []))
    layers = field(value, "layers", list, layers_of(words, value.get("entities") is not None))
    return Annotation(
        text,
        words,
        in_reading_order(_entities(text, field(value, "entities", list, []))),
        frozenset(_one_of(layer, LAYERS) for layer in layers),
        tuple(_pin(text, pin) for pin in field(value, "pins", list, [])),
        _one_of(field(value, "status", str, "machine"), STATUSES),
        field(value, "note", str, ""),
        tuple(_dependency(text, arc) for arc in field(value, "dependencies", list, [])),
        field(value, "extra", dict, {}),
    )


def _words(text: str, items: list[Any]) -> tuple[Word, ...]:
    if items and all(isinstance(item, str) for item in items):
        if not (spans := locate_words(text, items)):
            raise Malformed(Phrase("the words do not spell the text"))
        return tuple(Word(start, end, text[start:end]) for start, end in spans)
    words: list[Word] = []
    for item in items:
        start, end = _stated_span(text, item)
        if words and start < words[-1].end:
            raise Malformed(Phrase("the word {0!r} overlaps the one before", excerpt(text[start:end])))
        words.append(Word(start, end, text[start:end], field(item, "pos", str, "")))
    return tuple(words)


def _entities(text: str, items: list[Any], depth: int = 1) -> Iterator[Entity]:
    for item in items:
        if depth > DEEPEST_NESTING:
            raise Malformed(Phrase("entities are nested more than {0} deep", DEEPEST_NESTING))
        yield checked_entity(text, *_stated_span(text, item), item.get("type", item.get("label")))
        yield from _entities(text, field(item, "children", list, []), depth + 1)


def _stated_span(text: str, item: Any) -> Span:
    start, end = checked_span(text, field(item, "start", int), field(item, "end", int))
    if (stated := item.get("text", text[start:end])) != text[start:end]:
        raise Malformed(
            Phrase("{0} to {1} is {2!r}, not {3!r}", start, end, excerpt(text[start:end]), excerpt(stated))
        )
    return start, end


def _pin(text: str, item: Any) -> Pin:
    start, end = checked_span(text, field(item, "start", int), field(item, "end", int), shortest=0)
    return Pin(_one_of(item.get("kind"), get_args(PinKind)), start, end, field(item, "value", str, ""))


def _dependency(text: str, item: Any) -> Dependency:
    def span(pair: list[Any]) -> Span:
        return checked_span(text, *pair) if len(pair) == 2 else checked_span(text, pair, None)

    head = field(item, "head", list, [])
    return Dependency(
        span(field(item, "word", list)), span(head) if head else None, field(item, "relation", str)
    )


def _one_of(value: Any, choices: tuple[str, ...]) -> Any:
    if value not in choices:
        raise Malformed(Phrase("{0!r} is not one of {1}", excerpt(value), ", ".join(choices)))
    return value


def read(source: Source) -> Iterator[Record]:
    """A record is a sentence or, if it lists ``sentences``, a document."""
    places = Places(source, "doccano")

    def parse(numbered: tuple[int, Any]) -> list[Record]:
        index, value = numbered
        if not isinstance(value, dict):
            raise Malformed(Phrase("{0!r} is not a JSON object", excerpt(value)))
        annotation = from_json(value)
        others = {key: item for key, item in value.items() if key not in KEYS}
        for key in () if "lexgui" in value else filter(ANNOTATION_NAME.fullmatch, others):
            if others[key]:
                source.note(Phrase("The field {0!r} looks like annotation, and was not read as such.", key))
        if not others and annotation.words:  # as ``analyze`` prints it
            return [Record(annotation, paragraph=index)]
        record = places.record(annotation, others)
        if "lexgui" in value and "sentences" in value:
            return _sentences(record, field(value, "sentences", list))
        if not places.was_whole_document:
            lead = field(value, "lead", str) if "lead" in value else None
            offset = field(value, "offset", int) if "offset" in value else None
            return [record._replace(lead=lead, trail=field(value, "trail", str, ""), offset=offset)]
        return [record] if annotation.pins or annotation.note else documents.in_sentences(record, source)

    values = ((number, (index, value)) for index, (number, value) in enumerate(json_values(source)))
    for records in parse_each(source, values, parse):
        yield from records


def _sentences(record: Record, items: list[Any]) -> list[Record]:
    whole = record.annotation
    spans = [_stated_span(whole.text, item) for item in items]
    records = documents.cut(record, spans)
    kept = sum(len(part.annotation.words + part.annotation.entities) for part in records)
    if kept < len(whole.words + whole.entities) or any(a[1] > b[0] for a, b in pairwise(spans)):
        raise Malformed(Phrase("its sentences overlap, or leave out a word or an entity"))
    for index, (part, item) in enumerate(zip(records, items, strict=True)):
        own = from_json(
            {key: item[key] for key in _OF_SENTENCE if key in item} | {"text": part.annotation.text}
        )
        layers = own.layers if "layers" in item else whole.layers
        annotation = replace(
            part.annotation, layers=layers, status=own.status, note=own.note, pins=own.pins, extra=own.extra
        )
        records[index] = part._replace(
            annotation=annotation, paragraph=field(item, "paragraph", int, part.paragraph)
        )
    return records


class JsonlWriter(Writer):
    """A document's own fields stand beside ours."""

    independent = True

    def write(self, record: Record) -> None:
        value = to_json(record.annotation) | place_of(record)
        # The text of sentences that are left out does not come along.
        if record.lead is not None:
            value["lead"] = _blank_end(record.lead)
        if record.trail.isspace():
            value["trail"] = record.trail
        self.output.write(to_line(with_fields(value, record.fields, KEYS)) + "\n")

    def write_document(self, document: Document) -> None:
        value = to_json(replace(document.annotation, extra={}))
        value["sentences"] = [_sentence_entry(record) for record in document.sentences]
        value = with_fields(value, document.fields, KEYS)
        self.output.write(to_line(value if document.fields else value | {"document": document.name}) + "\n")


def _blank_end(text: str) -> str:
    return text[len(text.rstrip()) :]


def _sentence_entry(record: Record) -> JsonObject:
    start, own = record.offset or 0, to_json(replace(record.annotation, words=(), entities=()))
    place = {"start": start, "end": start + len(record.annotation.text), "paragraph": record.paragraph}
    return place | {key: own[key] for key in _OF_SENTENCE if key in own}
