"""Label Studio's JSON: an array of tasks, each with ``data`` and ``annotations`` or ``predictions``."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

from lexgui.corpus.formats.documents import Document
from lexgui.corpus.formats.json_objects import JsonObject, field, to_line
from lexgui.corpus.formats.parsing import parse_each
from lexgui.corpus.formats.places import place_of, with_fields
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans.json_shapes import objects_of
from lexgui.corpus.formats.spans.records import PREDICTED, read_records
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.record import Record
from lexgui.engine.annotation import NAME_TYPES, Annotation, Entity
from lexgui.engine.support.phrases import Phrase

CONFIG_ENDING = ".config.xml"

_CONFIG = """<View>
  <Labels name="label" toName="text">
{labels}  </Labels>
  <Text name="text" value="$text" granularity="symbol"/>
</View>
"""
_WORK_KEYS = ("annotations", "completions", "predictions")
_TASK_KEYS = {"inner_id", "total_annotations", "file_upload"}
_PREDICTIONS = Phrase("annotated tasks whose predictions were left out")
_EARLIER = Phrase("tasks with several annotations, of which the last was read")
_OTHER_RESULTS = Phrase("results other than labelled spans that were left out")


def is_own_config(path: Path) -> bool:
    """Whether the file is a labelling configuration as we write it."""
    if not path.name.endswith(CONFIG_ENDING) or not path.is_file():
        return False
    pattern = re.escape(_CONFIG).replace(r"\{labels\}", '(?:    <Label value="[^"]*"/>\n)*')
    return bool(re.fullmatch(pattern, path.read_text("utf-8", "replace")))


def read(source: Source) -> Iterator[Record]:
    """Each task as a record. Those of the short export, JSON-MIN, are such records already."""

    def flattened(numbered: tuple[int, JsonObject]) -> tuple[int, JsonObject]:
        return numbered[0], _as_record(numbered[1], source)

    tasks = ((number, (number, task)) for number, task in objects_of(source))
    return read_records(source, parse_each(source, tasks, flattened), kind="label-studio")


def _as_record(task: JsonObject, source: Source) -> JsonObject:
    if not isinstance(data := task.get("data"), dict):
        return task
    attempts = [*field(task, "completions", list, []), *field(task, "annotations", list, [])]
    attempts = [attempt for attempt in attempts if not field(attempt, "was_cancelled", bool, False)]
    source.remarks[_EARLIER] += len(attempts) > 1
    # An export may give only the ids of its predictions.
    predictions = [item for item in field(task, "predictions", list, []) if isinstance(item, dict)]
    source.remarks[_PREDICTIONS] += bool(attempts and predictions)
    record = {key: value for key, value in task.items() if key not in _WORK_KEYS}
    if "paragraph" in data or set(record) == {"data"}:  # nothing but its data is a sentence's own
        record = {key: value for key, value in record.items() if key == "id"} | data
    if attempts or predictions:
        results = field((attempts or predictions)[-1], "result", list, [])
        values = [field(result, "value", dict, {}) for result in results]
        spans = [value for value in values if value.get("labels") and "start" in value]
        source.remarks[_OTHER_RESULTS] += len(values) - len(spans)
        record |= {"annotations": spans} | ({} if attempts else {PREDICTED: True})
    return record


class LabelStudioWriter(Writer):
    """An array of tasks, and beside it the configuration that Label Studio needs to show them."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        self._types = dict.fromkeys(output.types or NAME_TYPES)
        self._begun = False

    def write(self, record: Record) -> None:
        annotation = record.annotation
        fields = {**(record.fields or {}), **annotation.extra.get("label-studio", {})}
        if isinstance(fields.get("data"), dict):
            fields = {key: fields[key] for key in ("id",) if key in fields} | fields["data"]
        self._write_task(
            {"data": with_fields({"text": annotation.text} | place_of(record), fields)}, annotation
        )

    def write_document(self, document: Document) -> None:
        task, text = dict(document.fields), {"text": document.annotation.text}
        if not isinstance(task.get("data"), dict) and not task.keys() & _TASK_KEYS:
            task = {key: task[key] for key in ("id",) if key in task} | {
                "data": task or {"document": document.name}
            }
        self._write_task(task | {"data": with_fields(text, task.get("data"))}, document.annotation)

    def _write_task(self, task: JsonObject, annotation: Annotation) -> None:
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
