"""A sentence from whichever of its rows survive: its annotation, its place, and its history."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from typing import Any

from lexgui.corpus.project import Sentence, journal, rows
from lexgui.corpus.project.encoding import decode_body, decode_label, mask_to_layers
from lexgui.corpus.recovery.remains import Remains
from lexgui.engine.annotation import STATUSES, Annotation

UNDECODABLE = (ValueError, TypeError, LookupError, AttributeError)
# A change's two sides, as fields of a sentence.
_Sides = tuple[dict[str, Any], dict[str, Any]]


class Salvage:
    """``sentences`` are by id, the removed ones too, each with its document's id in ``documents``.

    ``lost`` are the ids of sentences whose text is gone, and ``rebuilt`` those taken from their history.
    ``steps`` and ``changes`` are the keys of the history that can still be undone.
    """

    def __init__(self, remains: Remains) -> None:
        self._tables = tables = remains.tables
        self.steps = {number for number, row in tables["steps"].items() if _is_step(row)}
        self.changes: list[tuple[int, int]] = []
        self._history: dict[int, list[tuple[str, _Sides]]] = defaultdict(list)
        for step, number in sorted(tables["changes"]):
            with suppress(*UNDECODABLE):
                before, after = map(journal.thaw, tables["changes"][step, number][2:4])
                _checked(before["annotation"]), _checked(after["annotation"])
                # A change whose step is lost was most likely never undone.
                state = tables["steps"][step][3] if step in self.steps else "done"
                self._history[number].append((state, (before, after)))
                self.changes += [(step, number)] * (step in self.steps)
        self._first_ids = sorted(tables["documents"])
        self.sentences: dict[int, Sentence] = {}
        self.documents: dict[int, int] = {}
        self.lost: list[int] = []
        self.rebuilt: list[int] = []
        self.misplaced = 0
        for number in self._ids():
            self._save(number)

    def _ids(self) -> list[int]:
        """Not those of an import that was never finished, or was undone."""
        tables = self._tables
        steps = [tables["steps"][number] for number in self.steps if len(tables["steps"][number]) > 4]
        last = max(
            [*(row[0] for row in tables["state"].values()), *self._history, *(row[6] - 1 for row in steps), 0]
        )
        undone = {number for row in steps if row[3] != "done" for number in range(row[5], row[6])}
        known = tables["annotations"].keys() | tables["sentences"].keys() | self._history.keys()
        return sorted(number for number in known - undone if number <= last or not tables["state"])

    def _save(self, number: int) -> None:
        columns = self._tables["sentences"].get(number)
        if columns and columns[3] < rows.REMOVED:
            return
        fields = self._fields(number, removed=bool(columns and columns[3] == rows.REMOVED))
        if fields is None:
            self.lost += [number] * (not columns or columns[3] >= 0)
            return
        # With its columns lost, nothing says what was imported; so no model may change any of it.
        sentence = replace(Sentence(number, **fields), imported=fields["annotation"].layers, place=number)
        place = bisect_right(self._first_ids, number)
        document, paragraph = self._first_ids[place - 1] if place else 0, number
        if columns:
            document, paragraph = columns[1:3]
            with suppress(IndexError):
                sentence = replace(sentence, imported=mask_to_layers(columns[6]))
            sentence = replace(sentence, doubt=columns[4], place=columns[9] if len(columns) > 9 else number)
        self.misplaced += not columns
        self.sentences[number] = replace(sentence, paragraph=paragraph)
        self.documents[number] = document

    def _fields(self, number: int, removed: bool) -> dict[str, Any] | None:
        history = self._history.get(number, [])
        done = [sides for state, sides in history if state == "done"]
        newest = done[-1][1] if done else history[0][1][0] if history else None
        stored = None
        with suppress(*UNDECODABLE):
            _, text, body, *between = self._tables["annotations"][number]
            stored = dict(zip(("lead", "trail"), between, strict=False))
            stored |= {"annotation": _checked(decode_body(text, body))}
        if not stored or "annotation" not in stored:
            self.rebuilt += [number] * bool(newest)
            return newest
        # A log that was lost half way leaves pages of different ages.
        own, superseded = _decisions(stored["annotation"]), [_decisions(old["annotation"]) for old, _ in done]
        if newest and own in superseded and own != _decisions(newest["annotation"]):
            self.rebuilt.append(number)
            return newest
        is_listed = number in self._tables["sentences"]
        return stored | {"removed": removed if is_listed or not newest else newest["removed"]}


def _is_step(row: list[Any]) -> bool:
    with suppress(*UNDECODABLE):
        str(decode_label(row[1]))
        return row[3] in ("done", "undone", "abandoned")
    return False


def _decisions(annotation: Annotation) -> tuple[object, ...]:
    """What only a person changes."""
    return annotation.text, annotation.pins, annotation.status, annotation.note


def _checked(annotation: Annotation) -> Annotation:
    items = (*annotation.words, *annotation.entities)
    spans = [*(item[:2] for item in items), *(pin[1:3] for pin in annotation.pins)]
    if annotation.status not in STATUSES:
        raise ValueError(annotation.status)
    if not all(0 <= start <= end <= len(annotation.text) for start, end in spans):
        raise ValueError(spans)
    return annotation
