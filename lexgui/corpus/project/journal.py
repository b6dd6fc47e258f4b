"""Edits as steps that can be undone and redone, in this sitting or a later one.

A step is ``done``, ``undone`` (and so can be redone) or ``abandoned`` (undone, and then followed by a new
edit). Abandoned steps stay in each sentence's history.
"""

from __future__ import annotations

import json
import time
from collections.abc import Collection, Sequence
from dataclasses import replace

from lexgui.corpus.project import rows
from lexgui.corpus.project.database import Database, ProjectError
from lexgui.corpus.project.encoding import decode_body, decode_label, encode_body, encode_label, to_json
from lexgui.corpus.project.sentence import Change, Edit, Sentence, Step, Version
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_TO_UNDO = "SELECT id, label FROM steps WHERE state = 'done' ORDER BY id DESC LIMIT 1"
_TO_REDO = "SELECT id, label FROM steps WHERE state = 'undone' ORDER BY id LIMIT 1"


def no_such_sentence(database: Database) -> ProjectError:
    return ProjectError(Phrase("{0} does not hold that sentence any more. Choose another", database.path))


def apply_edits(database: Database, edits: Sequence[Edit], label: Phrase) -> Step:
    by_id = {edit.id: edit for edit in edits}
    with database.transaction():
        stored = _all_of(database, by_id)
        generation = database.value("SELECT generation FROM state")
        changes = [
            _change_for(database, sentence, by_id[sentence.id])
            for sentence in stored
            if sentence.annotation != by_id[sentence.id].annotation
        ]
        # Whether the model disagrees with an imported sentence takes a reading of its own.
        unseen = (by_id[change.after.id].doubt is None or change.after.imported for change in changes)
        _put(database, changes, [rows.UNSEEN if is_unseen else generation for is_unseen in unseen])
        _remember(database, changes, label)
    return Step(label, tuple(changes))


def remove(database: Database, ids: Collection[int], label: Phrase) -> Step:
    with database.transaction():
        changes = [
            Change(
                old, replace(old, removed=True, revision=old.revision + 1), _lesson(database, old.id), None
            )
            for old in _all_of(database, ids)
        ]
        _put(database, changes, [rows.UNSEEN] * len(changes))
        _remember(database, changes, label)
    return Step(label, tuple(changes))


def _all_of(database: Database, ids: Collection[int]) -> list[Sentence]:
    stored = rows.select(database, f"{rows.id_condition(ids)} AND {rows.VISIBLE}")
    if len(stored) < len(ids):
        raise no_such_sentence(database)
    return stored


def _change_for(database: Database, stored: Sentence, edit: Edit) -> Change:
    if edit.revision not in (None, stored.revision):
        raise ProjectError(
            Phrase(
                "A sentence has been edited since this change was worked out. Nothing was changed; try again"
            )
        )
    doubt = stored.doubt if edit.doubt is None else edit.doubt
    after = replace(stored, annotation=edit.annotation, doubt=doubt, revision=stored.revision + 1)
    old_lesson = _lesson(database, stored.id)
    new_lesson = edit.lesson
    if new_lesson is None and teaches_the_same(stored.annotation, edit.annotation):
        new_lesson = old_lesson
    return Change(stored, after, old_lesson, new_lesson if edit.annotation.status == "checked" else None)


def teaches_the_same(one: Annotation, other: Annotation) -> bool:
    return all(getattr(one, part) == getattr(other, part) for part in ("text", "words", "entities", "layers"))


def _remember(database: Database, changes: Sequence[Change], label: Phrase) -> None:
    if not changes:
        return
    database.run("UPDATE steps SET state = 'abandoned' WHERE state = 'undone'")
    database.run("INSERT INTO steps VALUES (NULL, ?, ?, 'done')", encode_label(label), time.time())
    step = database.value("SELECT last_insert_rowid()")
    database.run_many(
        "INSERT INTO changes VALUES (?, ?, ?, ?, ?)",
        [(step, after.id, _freeze(before), _freeze(after), lesson) for before, after, lesson, _ in changes],
    )


def next_label(database: Database, *, undoing: bool) -> Phrase | None:
    found = database.run(_TO_UNDO if undoing else _TO_REDO)
    with database.decoding():
        return decode_label(found[0][1]) if found else None


def travel(database: Database, *, undoing: bool) -> Step | None:
    """Undo the last step, or redo the next."""
    with database.transaction(), database.decoding():
        found = database.run(_TO_UNDO if undoing else _TO_REDO)
        if not found:
            return None
        step, label = found[0]
        side = "before" if undoing else "after"
        entries = database.run(
            f"SELECT sentence, {side}, lesson FROM changes WHERE step = ? ORDER BY 1", step
        )
        stored = rows.select(database, rows.id_condition(entry[0] for entry in entries))
        changes = []
        for sentence, (_, frozen, lesson) in zip(stored, entries, strict=True):
            annotation, doubt, removed = _thaw(frozen)
            restored = replace(
                sentence, annotation=annotation, doubt=doubt, removed=removed, revision=sentence.revision + 1
            )
            changes.append(Change(sentence, restored, _lesson(database, sentence.id), lesson))
        _put(database, changes, [rows.UNSEEN] * len(changes))
        database.run_many(
            "UPDATE changes SET lesson = ? WHERE step = ? AND sentence = ?",
            [(change.old_lesson, step, change.after.id) for change in changes],
        )
        database.run("UPDATE steps SET state = ? WHERE id = ?", "undone" if undoing else "done", step)
        return Step(decode_label(label), tuple(changes))


def history(database: Database, sentence_id: int) -> list[Version]:
    entries = database.run(
        "SELECT time, label, before, after, state FROM changes JOIN steps ON steps.id = step "
        "WHERE sentence = ? ORDER BY step",
        sentence_id,
    )
    with database.decoding():
        return [
            Version(moment, decode_label(label), _thaw(before)[0], _thaw(after)[0], state != "done")
            for moment, label, before, after, state in entries
        ]


def _put(database: Database, changes: Sequence[Change], generations: Sequence[int]) -> None:
    pairs = zip(changes, generations, strict=True)
    rows.rewrite(database, [(change.before, change.after, generation) for change, generation in pairs])
    for _, after, old_lesson, new_lesson in changes:
        if new_lesson is not None:
            database.run("INSERT OR REPLACE INTO lessons VALUES (?, ?)", after.id, new_lesson)
        elif old_lesson is not None:
            database.run("DELETE FROM lessons WHERE id = ?", after.id)


def _lesson(database: Database, sentence_id: int) -> str | None:
    lesson: str | None = database.value("SELECT lesson FROM lessons WHERE id = ?", sentence_id)
    return lesson


def _freeze(sentence: Sentence) -> str:
    annotation = sentence.annotation
    return to_json([annotation.text, encode_body(annotation), sentence.doubt, sentence.removed])


def _thaw(frozen: str) -> tuple[Annotation, float | None, bool]:
    text, body, doubt, removed = json.loads(frozen)
    return decode_body(text, body), doubt, removed
