"""Edits as steps that can be undone and redone, in this sitting or a later one.

A step is ``done``, ``undone`` (and so can be redone) or ``abandoned`` (undone, and then followed by a new
edit). Abandoned steps stay in each sentence's history.
"""

from __future__ import annotations

import json
import time
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from lexgui.corpus.project import rows, setting_changes
from lexgui.corpus.project.database import Database, ProjectError
from lexgui.corpus.project.encoding import decode_body, decode_label, encode_body, encode_label, to_json
from lexgui.corpus.project.sentence import Change, Edit, Sentence, Step, Version
from lexgui.corpus.project.settings import ProjectSettings
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.spans import taught_spans, teaches

_FROZEN = ("doubt", "removed", "lead", "trail")
_TO_UNDO = "SELECT id, label, first_id, end_id FROM steps WHERE state = 'done' ORDER BY id DESC LIMIT 1"
_TO_REDO = "SELECT id, label, first_id, end_id FROM steps WHERE state = 'undone' ORDER BY id LIMIT 1"


def no_such_sentence(database: Database) -> ProjectError:
    return ProjectError(Phrase("{0} does not hold that sentence any more. Choose another", database.path))


def edited_meanwhile() -> ProjectError:
    return ProjectError(
        Phrase("A sentence has been edited since this change was worked out. Nothing was changed; try again")
    )


def apply_edits(
    database: Database, edits: Sequence[Edit], label: Phrase, settings: Mapping[str, object]
) -> Step:
    by_id = {edit.id: edit for edit in edits}
    with database.transaction():
        stored = all_of(database, by_id)
        generation = database.value("SELECT generation FROM state")
        updates = updates_of(database, by_id)
        changes = [
            _change_for(sentence, by_id[sentence.id], updates.get(sentence.id))
            for sentence in stored
            if sentence.annotation != by_id[sentence.id].annotation
        ]
        # Whether the model disagrees with an imported sentence takes a reading of its own.
        unseen = (by_id[change.after.id].doubt is None or change.after.imported for change in changes)
        put(database, changes, [rows.UNSEEN if is_unseen else generation for is_unseen in unseen])
        return remember(database, label, changes, settings)


def remove(database: Database, ids: Collection[int], label: Phrase) -> Step:
    with database.transaction():
        updates = updates_of(database, ids)
        changes = [
            Change(old, replace(old, removed=True, revision=old.revision + 1), updates.get(old.id), None)
            for old in all_of(database, ids)
        ]
        put(database, changes, [rows.UNSEEN] * len(changes))
        return remember(database, label, changes)


def all_of(database: Database, ids: Collection[int]) -> list[Sentence]:
    stored = rows.select(database, f"{rows.id_condition(ids)} AND {rows.VISIBLE}")
    if len(stored) < len(ids):
        raise no_such_sentence(database)
    return stored


def _change_for(stored: Sentence, edit: Edit, old_update: str | None) -> Change:
    if edit.revision not in (None, stored.revision):
        raise edited_meanwhile()
    doubt = stored.doubt if edit.doubt is None else edit.doubt
    after = replace(stored, annotation=edit.annotation, doubt=doubt, revision=stored.revision + 1)
    new_update = edit.update
    if new_update is None and teaches_the_same(stored.annotation, edit.annotation):
        new_update = old_update
    return Change(stored, after, old_update, new_update if teaches(edit.annotation) else None)


def teaches_the_same(first: Annotation, second: Annotation) -> bool:
    return taught_spans(first) == taught_spans(second) and all(
        getattr(first, part) == getattr(second, part) for part in ("text", "words", "entities", "layers")
    )


def remember(
    database: Database,
    label: Phrase,
    changes: Sequence[Change] = (),
    settings: Mapping[str, object] | None = None,
    imported: range = range(0),
) -> Step:
    """Note a step whose sentences are stored already, and change its settings. An empty step is not noted."""
    patches = setting_changes.change(database, settings or {})
    if changes or patches or imported:
        database.run("UPDATE steps SET state = 'abandoned' WHERE state = 'undone'")
        database.run(
            "INSERT INTO steps VALUES (NULL, ?, ?, 'done', ?, ?, ?)",
            *(
                encode_label(label),
                time.time(),
                ProjectSettings(database).annotator,
                imported.start,
                imported.stop,
            ),
        )
        step = database.value("SELECT last_insert_rowid()")
        database.run_many(
            "INSERT INTO changes VALUES (?, ?, ?, ?, ?)",
            [
                (step, after.id, _freeze(before), _freeze(after), update)
                for before, after, update, _ in changes
            ],
        )
        database.run_many(
            "INSERT INTO setting_changes VALUES (?, ?, ?)", [(step, *item) for item in patches.items()]
        )
    return Step(label, tuple(changes), tuple(patches), imported)


def next_label(database: Database, *, undoing: bool) -> Phrase | None:
    found = database.run(_TO_UNDO if undoing else _TO_REDO)
    with database.decoding():
        return decode_label(found[0][1]) if found else None


def next_size(database: Database, most: int, *, undoing: bool) -> int:
    """How many sentences the next undo or redo would change, counted up to ``most``."""
    found = database.run(_TO_UNDO if undoing else _TO_REDO)
    if not found:
        return 0
    step, _, first_id, end_id = found[0]
    query = "SELECT count(*) FROM (SELECT 1 FROM changes WHERE step = ? LIMIT ?)"
    # Withdrawing an import rewrites one small row for each sentence, which is many times quicker.
    return int(database.value(query, step, most)) + ((end_id or 0) - (first_id or 0)) // 20


def travel(database: Database, *, undoing: bool) -> Step | None:
    """Undo the last step, or redo the next."""
    with database.transaction(), database.decoding():
        found = database.run(_TO_UNDO if undoing else _TO_REDO)
        if not found:
            return None
        step, label, first_id, end_id = found[0]
        side = "before" if undoing else "after"
        entries = database.run(
            f"SELECT sentence, {side}, lesson FROM changes WHERE step = ? ORDER BY 1", step
        )
        stored = rows.select(database, rows.id_condition(entry[0] for entry in entries))
        updates = updates_of(database, (entry[0] for entry in entries))
        changes = []
        for sentence, (_, frozen, update) in zip(stored, entries, strict=True):
            restored = replace(sentence, **thaw(frozen), revision=sentence.revision + 1)
            changes.append(Change(sentence, restored, updates.get(sentence.id), update))
        put(database, changes, [rows.UNSEEN] * len(changes))
        database.run_many(
            "UPDATE changes SET lesson = ? WHERE step = ? AND sentence = ?",
            [(change.old_update, step, change.after.id) for change in changes],
        )
        database.run("UPDATE steps SET state = ? WHERE id = ?", "undone" if undoing else "done", step)
        if imported := range(first_id, end_id):
            rows.set_withdrawn(database, imported, undoing)
        return Step(decode_label(label), tuple(changes), setting_changes.swap(database, step), imported)


def history(database: Database, sentence_id: int) -> list[Version]:
    entries = database.run(
        "SELECT time, label, before, after, state, annotator FROM changes JOIN steps ON steps.id = step "
        "WHERE sentence = ? ORDER BY step",
        sentence_id,
    )
    with database.decoding():
        return [
            Version(
                moment,
                decode_label(label),
                thaw(before)["annotation"],
                thaw(after)["annotation"],
                state != "done",
                annotator,
            )
            for moment, label, before, after, state, annotator in entries
        ]


def put(database: Database, changes: Sequence[Change], generations: Sequence[int]) -> None:
    pairs = zip(changes, generations, strict=True)
    rows.rewrite(database, [(change.before, change.after, generation) for change, generation in pairs])
    altered = [(after.id, new) for _, after, old, new in changes if old != new]
    database.run_many(
        "INSERT OR REPLACE INTO lessons VALUES (?, ?)", [row for row in altered if row[1] is not None]
    )
    database.run_many("DELETE FROM lessons WHERE id = ?", [row[:1] for row in altered if row[1] is None])


def updates_of(database: Database, ids: Iterable[int]) -> dict[int, str]:
    return dict(database.run(f"SELECT id, lesson FROM lessons AS sentences WHERE {rows.id_condition(ids)}"))


def _freeze(sentence: Sentence) -> str:
    annotation = sentence.annotation
    rest = (getattr(sentence, name) for name in _FROZEN)
    return to_json([annotation.text, encode_body(annotation), *rest])


def thaw(frozen: str) -> dict[str, Any]:
    """Fields of a :class:`Sentence`. Version 1 stored no ``lead`` or ``trail``."""
    text, body, *rest = json.loads(frozen)
    return {"annotation": decode_body(text, body), **dict(zip(_FROZEN, rest, strict=False))}
