"""doccano's JSON lines: ``{"text": …, "label": [[start, end, type]]}``, in UTF-16 units."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from lexgui.corpus.formats.json_objects import JsonObject, field, read_objects, to_line
from lexgui.corpus.formats.parsing import Malformed, checked_entity, excerpt, layers_of, whole_number
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.utf16 import Utf16Offsets
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, in_reading_order
from lexgui.engine.support.phrases import Phrase

_SPAN_KEYS = ("entities", "label", "labels")
_READ_KEYS = (*_SPAN_KEYS, "text", "data", "relations", "document", "paragraph")
_CODE_POINTS = Phrase("texts whose offsets count characters, not UTF-16 units")
_RELATIONS = Phrase("relations that were left out")


def read(source: TextFile) -> Iterator[Record]:
    return read_objects(source, lambda value: (_parse(value, source), value))


def _parse(value: JsonObject, source: TextFile) -> Annotation:
    text = field(value, "data" if "data" in value and "text" not in value else "text", str)
    keys = [key for key in _SPAN_KEYS if key in value]
    spans = [_span(item) for key in keys for item in field(value, key, list, [])]
    offsets = Utf16Offsets(text)
    edges = [edge for start, end, _ in spans for edge in (start, end)]
    # Half a character cannot have been marked, so such offsets were never UTF-16.
    if all(offsets.to_utf16(offsets.from_utf16(edge)) == edge for edge in edges):
        spans = [(offsets.from_utf16(start), offsets.from_utf16(end), label) for start, end, label in spans]
    else:
        source.remarks[_CODE_POINTS] += 1
    source.remarks[_RELATIONS] += len(field(value, "relations", list, []))
    others = {key: item for key, item in value.items() if key not in _READ_KEYS}
    return Annotation(
        text,
        entities=in_reading_order({checked_entity(text, *span) for span in spans}),
        layers=layers_of((), bool(keys)),
        extra={"doccano": others} if others else {},
    )


def _span(item: Any) -> tuple[int, int, Any]:
    parts = (
        [item.get(key) for key in ("start_offset", "end_offset", "label")] if isinstance(item, dict) else item
    )
    match list(map(whole_number, parts)) if isinstance(parts, list) else None:
        case [int(start), int(end), label]:
            return start, end, label
    raise Malformed(Phrase("the label {0} is not [start, end, type]", excerpt(item)))


class DoccanoWriter(Writer):
    independent = True

    def write(self, record: Record) -> None:
        annotation = record.annotation
        offsets = Utf16Offsets(annotation.text)
        labels = [
            [offsets.to_utf16(entity.start), offsets.to_utf16(entity.end), entity.type]
            for entity in annotation.entities
        ]
        # doccano keeps further keys as a text's metadata, and exports them again.
        place = {"document": record.document, "paragraph": record.paragraph}
        value = {"text": annotation.text, "label": labels, **annotation.extra.get("doccano", {}), **place}
        self.output.write(to_line(value) + "\n")
