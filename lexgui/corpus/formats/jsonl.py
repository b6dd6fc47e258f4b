"""Our own format, which loses nothing: one JSON object a sentence."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from json.encoder import encode_basestring as quoted
from typing import Any, get_args

from lexgui.corpus.formats.json_objects import JsonObject, escape_line_breaks, field, read_objects, to_line
from lexgui.corpus.formats.parsing import (
    DEEPEST_NESTING,
    Malformed,
    checked_entity,
    checked_span,
    excerpt,
    layers_of,
    locate_words,
)
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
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


def read(source: TextFile) -> Iterator[Record]:
    return read_objects(source, lambda value: (from_json(value), value))


class JsonlWriter(Writer):
    independent = True

    def write(self, record: Record) -> None:
        place = {"document": record.document, "paragraph": record.paragraph}
        self.output.write(to_line(to_json(record.annotation) | place) + "\n")
