"""doccano's JSON lines: ``{"text": …, "label": [[start, end, type]]}``, in UTF-16 units."""

from __future__ import annotations

from collections.abc import Iterator

from lexgui.corpus.formats.documents import Document
from lexgui.corpus.formats.json_objects import JsonObject, to_line
from lexgui.corpus.formats.places import place_of, with_fields
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans import json_shapes
from lexgui.corpus.formats.spans.offsets import Convention
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.utf16 import Utf16Offsets
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation


def read(source: Source) -> Iterator[Record]:
    """As any JSON, but with doccano's units where nothing settles them."""
    return json_shapes.read(source, Convention(units="utf-16"))


class DoccanoWriter(Writer):
    """doccano keeps further keys as a text's metadata, and exports them again."""

    independent = True

    def write(self, record: Record) -> None:
        fields = {**(record.fields or {}), **record.annotation.extra.get("doccano", {})}
        self.output.write(
            to_line(with_fields(_labelled(record.annotation) | place_of(record), fields)) + "\n"
        )

    def write_document(self, document: Document) -> None:
        value = with_fields(_labelled(document.annotation), document.fields)
        self.output.write(to_line(value if document.fields else value | {"document": document.name}) + "\n")


def _labelled(annotation: Annotation) -> JsonObject:
    offsets = Utf16Offsets(annotation.text)
    labels = [
        [offsets.to_utf16(start), offsets.to_utf16(end), label]
        for start, end, _, label in annotation.entities
    ]
    return {"text": annotation.text, "label": labels}
