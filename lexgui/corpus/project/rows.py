"""Sentences to and from their tables, with the search indexes and the tallies kept in step."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from lexgui.corpus.project.database import Database
from lexgui.corpus.project.encoding import decode_body, encode_body, layers_to_mask, mask_to_layers
from lexgui.corpus.project.index import character_tokens, label_tokens
from lexgui.corpus.project.sentence import Sentence
from lexgui.corpus.record import Record
from lexgui.engine.annotation import STATUSES, Status

CHECKED = STATUSES.index("checked")
# A removed sentence keeps its rows, under this status, so that undo can bring it back.
REMOVED = -1
VISIBLE = f"sentences.id <= (SELECT last_id FROM state) AND status != {REMOVED}"
# The generation of a sentence that no model has seen as it now stands.
UNSEEN = 0

JOINED = """sentences CROSS JOIN annotations ON annotations.id = sentences.id
    CROSS JOIN documents ON documents.id = sentences.document"""
_SELECT = f"""SELECT sentences.id, text, body, name, paragraph, doubt, disagrees, imported, revision, status
    FROM {JOINED}"""


class NewRow(NamedTuple):
    """A sentence encoded ahead of its transaction, so that the file is held for less time."""

    document: str
    paragraph: int
    status: Status
    imported: int
    text: str
    body: str
    characters: str
    labels: str

    @classmethod
    def of(cls, record: Record, imported: bool) -> NewRow:
        annotation = record.annotation
        return cls(
            record.document,
            record.paragraph,
            annotation.status,
            layers_to_mask(annotation.layers) if imported else 0,
            annotation.text,
            encode_body(annotation),
            character_tokens(annotation.text),
            label_tokens(annotation),
        )


def status_condition(statuses: Iterable[Status] | None) -> str:
    if statuses is None:
        return "1"
    return f"status IN ({','.join(str(STATUSES.index(status)) for status in statuses)})"


def id_condition(ids: Iterable[int]) -> str:
    return f"sentences.id IN ({','.join(str(int(number)) for number in ids)})"


def select(database: Database, condition: str, limit: int = -1) -> list[Sentence]:
    """In reading order. ``condition`` is SQL made of numbers and column names alone."""
    found = database.run(f"{_SELECT} WHERE {condition} ORDER BY sentences.id LIMIT ?", limit)
    with database.decoding():
        return [_sentence(*row) for row in found]


def _sentence(number: int, text: str, body: str, *columns: Any) -> Sentence:
    document, paragraph, doubt, disagrees, imported, revision, status = columns
    annotation, layers = decode_body(text, body), mask_to_layers(imported)
    return Sentence(
        number, annotation, document, paragraph, doubt, bool(disagrees), layers, revision, status == REMOVED
    )


def _stored_status(sentence: Sentence) -> int:
    return REMOVED if sentence.removed else STATUSES.index(sentence.annotation.status)


def insert(database: Database, first_id: int, new_rows: Sequence[NewRow], documents: dict[str, int]) -> None:
    """``documents`` gives the ids of the documents that go on, and gains those that begin here."""
    numbered = list(enumerate(new_rows, first_id))
    for number, row in numbered:
        if row.document not in documents:
            documents[row.document] = number
            database.run("INSERT INTO documents VALUES (?, ?)", number, row.document)
    database.run_many(
        f"INSERT INTO sentences VALUES (?, ?, ?, ?, NULL, 0, ?, 0, {UNSEEN})",
        [
            (number, documents[row.document], row.paragraph, STATUSES.index(row.status), row.imported)
            for number, row in numbered
        ],
    )
    database.run_many(
        "INSERT INTO annotations VALUES (?, ?, ?)", [(number, row.text, row.body) for number, row in numbered]
    )
    _index(database, "characters", [(number, row.characters) for number, row in numbered])
    _index(database, "labels", [(number, row.labels) for number, row in numbered])


def rewrite(database: Database, changes: Sequence[tuple[Sentence, Sentence, int]]) -> None:
    """Each change is the stored sentence, the one to replace it, and the generation of that one."""
    database.run_many(
        "UPDATE sentences SET status = ?, doubt = ?, disagrees = ?, revision = ?, generation = ? "
        "WHERE id = ?",
        [
            (_stored_status(new), new.doubt, new.disagrees, new.revision, fresh, new.id)
            for _, new, fresh in changes
        ],
    )
    altered = sorted(
        (
            (old.id, old.annotation, new.annotation)
            for old, new, _ in changes
            if old.annotation != new.annotation
        ),
        key=lambda change: change[0],
    )
    database.run_many(
        "UPDATE annotations SET text = ?, body = ? WHERE id = ?",
        [(new.text, encode_body(new), number) for number, _, new in altered],
    )
    characters, labels = [], []
    for number, old, new in altered:
        if old.text != new.text:
            characters.append((number, character_tokens(old.text), character_tokens(new.text)))
        if (old.words, old.entities) != (new.words, new.entities):
            labels.append((number, label_tokens(old), label_tokens(new)))
    for table, entries in (("characters", characters), ("labels", labels)):
        _unindex(database, table, [(number, old) for number, old, _ in entries])
        _index(database, table, [(number, new) for number, _, new in entries])
    moves = Counter(new.annotation.status for _, new, _ in changes if not new.removed)
    moves.subtract(old.annotation.status for old, _, _ in changes if not old.removed)
    tally(database, moves)


def delete(database: Database, sentences: Sequence[Sentence]) -> None:
    """Their documents and the tallies are left to the caller."""
    _unindex(database, "characters", [(old.id, character_tokens(old.annotation.text)) for old in sentences])
    _unindex(database, "labels", [(old.id, label_tokens(old.annotation)) for old in sentences])
    for table in ("sentences", "annotations", "lessons"):
        database.run_many(f"DELETE FROM {table} WHERE id = ?", [(old.id,) for old in sentences])


def tally(database: Database, moves: Mapping[Status, int]) -> None:
    database.run_many(
        "UPDATE tallies SET sentences = sentences + ? WHERE status = ?",
        [(count, STATUSES.index(status)) for status, count in moves.items() if count],
    )


def _index(database: Database, table: str, entries: Iterable[tuple[int, str]]) -> None:
    sql = f"INSERT INTO {table} (rowid, tokens) VALUES (?, ?)"
    database.run_many(sql, [entry for entry in entries if entry[1]])


def _unindex(database: Database, table: str, entries: Iterable[tuple[int, str]]) -> None:
    sql = f"INSERT INTO {table} ({table}, rowid, tokens) VALUES ('delete', ?, ?)"
    database.run_many(sql, [entry for entry in entries if entry[1]])
