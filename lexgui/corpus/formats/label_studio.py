"""Label Studio's JSON: an array of tasks, each with ``data`` and ``annotations`` or ``predictions``."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from lexgui.corpus.formats.json_objects import JsonObject, field, read_objects, to_line
from lexgui.corpus.formats.parsing import Malformed, checked_entity, excerpt, layers_of
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.utf16 import Utf16Offsets
from lexgui.corpus.record import Record
from lexgui.engine.annotation import NAME_TYPES, Annotation, Entity, in_reading_order
from lexgui.engine.support.phrases import Phrase

PREDICTED = "predicted"
"""A key of ``extra``: the entities are a model's, so they are predictions until a person checks them."""
CONFIG_ENDING = ".config.xml"

_CONFIG = """<View>
  <Labels name="label" toName="text">
{labels}  </Labels>
  <Text name="text" value="$text" granularity="symbol"/>
</View>
"""
_EARLIER = Phrase("tasks with several annotations, of which the last was read")
_OTHER_RESULTS = Phrase("results other than labelled spans that were left out")


def is_own_config(path: Path) -> bool:
    """Whether the file is a labelling configuration as we write it."""
    if not path.name.endswith(CONFIG_ENDING) or not path.is_file():
        return False
    pattern = re.escape(_CONFIG).replace(r"\{labels\}", '(?:    <Label value="[^"]*"/>\n)*')
    return bool(re.fullmatch(pattern, path.read_text("utf-8", "replace")))


def read(source: TextFile) -> Iterator[Record]:
    return read_objects(source, lambda task: _parse(task, source))


def _parse(task: JsonObject, source: TextFile) -> tuple[Annotation, JsonObject]:
    data = field(task, "data", dict, task)
    texts = [key for key, value in data.items() if isinstance(value, str) and key != "document"]
    text_key = "text" if "text" in data or not texts else max(texts, key=lambda key: len(data[key]))
    text = field(data, text_key, str)
    extra: JsonObject = {}
    if data is task:  # the short export, JSON-MIN
        spans = field(task, "label", list, []) if "label" in task else None
    else:
        attempts = [*field(task, "completions", list, []), *field(task, "annotations", list, [])]
        attempts = [attempt for attempt in attempts if not field(attempt, "was_cancelled", bool, False)]
        source.remarks[_EARLIER] += len(attempts) > 1
        # An export may give only the ids of its predictions.
        predictions = [item for item in field(task, "predictions", list, []) if isinstance(item, dict)]
        if predictions and not attempts:
            attempts, extra[PREDICTED] = predictions, True
        spans = _labelled_spans(attempts[-1], source) if attempts else None
        if others := {key: data[key] for key in data if key not in (text_key, "document", "paragraph")}:
            extra["label-studio"] = others
    offsets = Utf16Offsets(text)
    entities = in_reading_order({entity for span in spans or () for entity in _entities(text, offsets, span)})
    return Annotation(text, (), entities, layers_of((), spans is not None), extra=extra), data


def _labelled_spans(attempt: JsonObject, source: TextFile) -> list[JsonObject]:
    values = [field(result, "value", dict, {}) for result in field(attempt, "result", list, [])]
    spans = [value for value in values if value.get("labels") and "start" in value]
    source.remarks[_OTHER_RESULTS] += len(values) - len(spans)
    return spans


def _entities(text: str, offsets: Utf16Offsets, span: Any) -> list[Entity]:
    start, end = field(span, "start", int), field(span, "end", int)
    if stated := field(span, "text", str, ""):
        # Exports of 2021 count UTF-16 units. Line breaks in the stated text are escaped.
        spellings = (stated.strip(), stated.replace("\\n", "\n").strip())
        if text[start:end].strip() not in spellings:
            found = text[start:end]
            start, end = offsets.from_utf16(start), offsets.from_utf16(end)
            if text[start:end].strip() not in spellings:
                raise Malformed(
                    Phrase("the offsets of {0!r} point at {1!r}", excerpt(stated), excerpt(found))
                )
    return [checked_entity(text, start, end, label) for label in field(span, "labels", list)]


class LabelStudioWriter(Writer):
    def __init__(self, output: Output) -> None:
        super().__init__(output)
        self._types = dict.fromkeys(NAME_TYPES)
        self._begun = False

    def write(self, record: Record) -> None:
        annotation = record.annotation
        place = {"document": record.document, "paragraph": record.paragraph}
        task: JsonObject = {
            "data": {"text": annotation.text, **annotation.extra.get("label-studio", {}), **place}
        }
        if annotation.entities or "entities" in annotation.layers:
            predicted = annotation.extra.get(PREDICTED) and annotation.status == "machine"
            results = [_result(entity) for entity in annotation.entities]
            task["predictions" if predicted else "annotations"] = [{"result": results}]
        self._types.update((entity.type, None) for entity in annotation.entities)
        self.output.write((",\n" if self._begun else "[\n") + to_line(task))
        self._begun = True

    def finish(self) -> None:
        self.output.write("\n]\n" if self._begun else "[]\n")
        if self.output.write_beside:
            labels = "".join(f'    <Label value="{escape(name)}"/>\n' for name in self._types)
            self.output.write_beside(CONFIG_ENDING, _CONFIG.format(labels=labels))


def _result(entity: Entity) -> JsonObject:
    value = {"start": entity.start, "end": entity.end, "text": entity.text, "labels": [entity.type]}
    return {"from_name": "label", "to_name": "text", "type": "labels", "value": value}
