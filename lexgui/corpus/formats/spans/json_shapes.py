"""Any JSON of texts: its values are brought to one shape, an object for each text, and read as records."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from lexgui.corpus.formats.json_objects import JsonObject, json_values
from lexgui.corpus.formats.parsing import excerpt, han_count
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans.fields import ANNOTATION_NAME, TEXT_NAME
from lexgui.corpus.formats.spans.offsets import Convention
from lexgui.corpus.formats.spans.records import read_records
from lexgui.corpus.record import Record
from lexgui.engine.support.phrases import Phrase

_DEEPEST_WRAPPING = 3
_LONGEST_TOKEN = 8
_DESCRIBES_FILE = re.compile(
    r"name|title|description|source|licen[cs]e|version|dataset|note|classes|labels|\w*types|schema"
)


def read(source: Source, usual: Convention | None = None) -> Iterator[Record]:
    """A document for each record."""
    return read_records(source, objects_of(source), usual)


def objects_of(source: Source) -> Iterator[tuple[int, JsonObject]]:
    """The file's records with their line numbers, out of whatever wraps them."""
    for number, value in json_values(source):
        for item in _unwrapped(value, source, 0):
            if (record := _as_object(item)) is None:
                source.reject(number, Phrase("{0!r} is not a JSON object", excerpt(item)))
            else:
                yield number, record


def _unwrapped(value: Any, source: Source, depth: int) -> list[Any]:
    """Like ``{"version": 1, "data": [...]}``, an object of records by id, or a list for each field."""
    if (
        isinstance(value, list)
        and value
        and all(isinstance(item, dict) and _has_text(item) for item in value)
        and not _are_tokens(value)
    ):
        return value
    if not isinstance(value, dict) or not value or depth == _DEEPEST_WRAPPING or _has_text(value):
        return [value]
    if len(value) > 1 and all(isinstance(item, dict) and _has_text(item) for item in value.values()):
        return [{"id": key, **item} for key, item in value.items()]
    if rows := _transposed(value):
        return rows
    inner = {}
    for key, item in value.items():
        if isinstance(item, dict) and (records := _unwrapped(item, source, depth + 1)) != [item]:
            inner[key] = records
        elif isinstance(item, list) and any(map(_has_text, item[:5])) and not _are_tokens(item):
            inner[key] = list(filter(None, item))
    if len(inner) > 1:
        source.note(Phrase("These lists of records were read as one: {0}", ", ".join(inner)))
    return [record for records in inner.values() for record in records] or [value]


def _transposed(value: JsonObject) -> list[JsonObject]:
    columns = list(value.values())
    if not all(isinstance(column, list) and column and len(column) == len(columns[0]) for column in columns):
        return []
    texts = any(_are_sentences(column) for column in columns)
    nested = all(isinstance(item, list) and not _has_text(item) for column in columns for item in column)
    return (
        [dict(zip(value, row, strict=True)) for row in zip(*columns, strict=True)] if texts or nested else []
    )


def _has_text(value: Any, inner: bool = False) -> bool:
    """Whether the value is a record itself."""
    if isinstance(value, list):
        is_pair = len(value) == 2 and isinstance(value[0], str) and isinstance(value[1], dict | list)
        return is_pair or (bool(value) and isinstance(value[0], list) and _has_text(_as_object(value)))
    if not isinstance(value, dict):
        return False
    for key, item in value.items():
        named, describes = TEXT_NAME.fullmatch(key), _DESCRIBES_FILE.fullmatch(key)
        if item is None and named:
            return True
        if isinstance(item, str) and (named or (han_count(item) >= 4 and not describes and not inner)):
            return True
        if isinstance(item, list) and item and not describes and not inner:
            strings = all(isinstance(token, str) for token in item)
            if _are_tokens(item) or (strings and han_count("".join(item)) and not _are_sentences(item)):
                return True
    # Records by id have their texts one level down too, but have nothing else.
    objects = [item for item in value.values() if isinstance(item, dict)]
    return not inner and sum(_has_text(item, inner=True) for item in objects) == 1


def _are_sentences(items: list[Any]) -> bool:
    strings = [item for item in items if isinstance(item, str)]
    ended = sum(len(item) > 2 and item[-1] in "。！？" for item in strings)
    long = han_count("".join(strings)) > _LONGEST_TOKEN * len(strings)
    return len(strings) == len(items) and (long or ended > len(strings) / 2)


def _are_tokens(items: list[Any]) -> bool:
    """Whether these are the objects of one sentence's words, and not records."""
    if not all(isinstance(item, dict) for item in items):
        return False
    texts = [item.get("text", item.get("word", item.get("token"))) for item in items]
    lists = any(isinstance(part, list) and ANNOTATION_NAME.fullmatch(key) for key, part in items[0].items())
    short = all(isinstance(text, str) for text in texts) and len("".join(texts)) <= 3 * len(texts)
    return short and not lists


def _as_object(value: Any) -> JsonObject | None:
    match value:
        case dict():
            return value
        case str():
            return {"text": value}
        case [str(text), dict(annotation)]:  # spaCy's training pairs
            return {**annotation, "text": text}
        case [str(text), list(spans)]:
            return {"text": text, "entities": spans}
        case [list(tokens), list(tags)] if len(tokens) == len(tags) != 2:
            return {"tokens": tokens, "tags": tags}
        case [list(), *_] if all(isinstance(pair, list) and len(pair) == 2 for pair in value):
            return {"tokens": [pair[0] for pair in value], "tags": [pair[1] for pair in value]}
        case [str() | dict(), *_]:
            return {"tokens": value}
    return None
