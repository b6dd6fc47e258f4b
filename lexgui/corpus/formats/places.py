"""How a JSON record says where it belongs, and keeps the fields that are not ours.

A record is a whole document, unless it has the ``document`` and ``paragraph`` that our sentence exports add.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from lexgui.corpus.formats.json_objects import JsonObject
from lexgui.corpus.formats.parsing import whole_number
from lexgui.corpus.formats.source import Source
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation

PLACE_KEYS = ("document", "paragraph", "offset")
SHELTER = "lexgui_fields"
"""Holds those of a document's fields whose names the format needs for itself."""

_LONGEST_NAME = 200


class Places:
    """Gives the records of one file their documents. ``kind`` is as in ``read_records``."""

    def __init__(self, source: Source, kind: str) -> None:
        self.was_whole_document = False
        self._source, self._kind = source, kind
        self._names: set[str] = set()
        self._count = 0
        self._current: tuple[str, JsonObject] | None = None

    def record(self, annotation: Annotation, others: JsonObject) -> Record:
        """``others`` are the record's fields, but for its text and annotation."""
        self._count += 1
        name, paragraph = others.get("document"), whole_number(others.get("paragraph"))
        named = type(name) in (str, int) and len(str(name)) <= _LONGEST_NAME
        numbered = type(paragraph) is int and 0 <= paragraph < 1 << 31
        self.was_whole_document = not (
            named and (numbered or (str(name) in self._names and len(others) == 1))
        )
        if self.was_whole_document:
            fields = _unsheltered(others)
            if named and len(others) == 1:
                fields = {}
            self._current = self._free_name(name if named else None, others.get("id")), fields
            return Record(annotation, self._current[0], 0, "", "", fields or None)
        own = _unsheltered({key: value for key, value in others.items() if key not in PLACE_KEYS})
        paragraph = paragraph if numbered else self._count
        if self._current is None or self._current[0] != str(name):
            self._current = str(name), own
            return Record(annotation, str(name), paragraph, fields=own or None)
        if own and own != self._current[1]:
            annotation = replace(annotation, extra={**annotation.extra, self._kind: own})
        return Record(annotation, str(name), paragraph)

    def _free_name(self, name: object, identifier: object) -> str:
        usable = type(identifier) in (str, int) and 0 < len(str(identifier)) <= _LONGEST_NAME
        wanted = (
            f"{self._source.document}#{identifier if usable else self._count}" if name is None else str(name)
        )
        while wanted in self._names:
            wanted += f"#{self._count}"
        self._names.add(wanted)
        return wanted


def place_of(record: Record) -> JsonObject:
    """The keys by which a sentence's record finds its document again."""
    place: JsonObject = {"document": record.document, "paragraph": record.paragraph}
    return place if record.offset is None else place | {"offset": record.offset}


def with_fields(
    value: JsonObject, fields: Mapping[str, Any] | None, reserved: Collection[str] = ()
) -> JsonObject:
    """``value`` with a document's fields beside its own. ``reserved`` keys have a meaning in the format."""
    fields = dict(fields or {})
    if isinstance(data := fields.get("data"), dict) and all(
        fields.get(key, item) == item for key, item in data.items()
    ):
        fields |= fields.pop("data")  # a Label Studio task's
    clashing = {key: item for key, item in fields.items() if value.get(key, item) != item or key in reserved}
    free = {key: item for key, item in fields.items() if key not in clashing}
    return value | free | ({SHELTER: clashing} if clashing else {})


def _unsheltered(others: JsonObject) -> JsonObject:
    if not isinstance(sheltered := others.get(SHELTER), dict):
        return others
    return {key: value for key, value in others.items() if key != SHELTER} | sheltered
