"""Sentences to and from their tables, with the search indexes and the tallies kept in step."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from lexgui.corpus.project import opinions
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.encoding import decode_body, encode_body, layers_to_mask, mask_to_layers, to_json
from lexgui.corpus.project.index import character_tokens, label_tokens
from lexgui.corpus.project.sentence import Sentence
from lexgui.corpus.record import Record
from lexgui.engine.annotation import STATUSES, Status

CHECKED = STATUSES.index("checked")
# A removed sentence keeps its rows, under this status, so that undo can bring it back.
REMOVED = -1
# Undoing an import lowers its sentences' statuses by this much.
WITHDRAWAL = 10
PUBLISHED = "sentences.id <= (SELECT last_id FROM state)"
VISIBLE = f"{PUBLISHED} AND status >= 0"
# The generation of a sentence that no model has seen as it now stands.
UNSEEN = 0

JOINED = """sentences CROSS JOIN annotations ON annotations.id = sentences.id
    CROSS JOIN documents ON documents.id = sentences.document"""
_SELECT = f"""SELECT sentences.id, text, body, name, paragraph, doubt, disagrees, imported, revision, status,
    lead, trail, place FROM {JOINED}"""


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
    lead: str | None
    trail: str
    fields: str | None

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
            record.lead,
            record.trail,
            None if record.fields is None else to_json(dict(record.fields)),
        )


def status_condition(statuses: Iterable[Status] | None) -> str:
    if statuses is None:
        return "1"
    return f"status IN ({','.join(str(STATUSES.index(status)) for status in statuses)})"


def id_condition(ids: Iterable[int]) -> str:
    return f"sentences.id IN ({','.join(str(int(number)) for number in ids)})"


def select(
    database: Database, condition: str, limit: int = -1, order: str = "sentences.id"
) -> list[Sentence]:
    """``condition`` and ``order`` are SQL made of numbers and column names alone."""
    found = database.run(f"{_SELECT} WHERE {condition} ORDER BY {order} LIMIT ?", limit)
    with database.decoding():
        return [_sentence(*row) for row in found]


def _sentence(number: int, text: str, body: str, *columns: Any) -> Sentence:
    document, paragraph, doubt, disagrees, imported, revision, status, *position = columns
    annotation, layers = decode_body(text, body), mask_to_layers(imported)
    return Sentence(
        number,
        annotation,
        document,
        paragraph,
        doubt,
        bool(disagrees),
        layers,
        revision,
        status < 0,
        *position,
    )


def _stored_status(sentence: Sentence) -> int:
    return REMOVED if sentence.removed else STATUSES.index(sentence.annotation.status)


def insert(database: Database, first_id: int, new_rows: Sequence[NewRow], documents: dict[str, int]) -> None:
    """``documents`` gives the ids of the documents that go on, and gains those that begin here."""
    numbered = list(enumerate(new_rows, first_id))
    begun = []
    for number, row in numbered:
        if row.document not in documents:
            documents[row.document] = number
            begun.append((number, row.document, row.fields))
    database.run_many("INSERT INTO documents (id, name, fields) VALUES (?, ?, ?)", begun)
    database.run_many(
        f"INSERT INTO sentences VALUES (?1, ?2, ?3, ?4, NULL, 0, ?5, 0, {UNSEEN}, ?1, 0)",
        [
            (number, documents[row.document], row.paragraph, STATUSES.index(row.status), row.imported)
            for number, row in numbered
        ],
    )
    _insert_contents(database, numbered)


def _insert_contents(database: Database, numbered: Sequence[tuple[int, NewRow]]) -> None:
    database.run_many(
        "INSERT INTO annotations VALUES (?, ?, ?, ?, ?)",
        [(number, row.text, row.body, row.lead, row.trail) for number, row in numbered],
    )
    _index(database, "characters", [(number, row.characters) for number, row in numbered])
    _index(database, "labels", [(number, row.labels) for number, row in numbered])


def restore(database: Database, sentences: Sequence[tuple[Sentence, int]]) -> None:
    """Put sentences back under their own ids. Each comes with its document's id."""
    database.run_many(
        f"INSERT INTO sentences VALUES (?, ?, ?, ?, ?, 0, ?, 0, {UNSEEN}, ?, 0)",
        [
            (
                old.id,
                document,
                old.paragraph,
                _stored_status(old),
                old.doubt,
                layers_to_mask(old.imported),
                old.place,
            )
            for old, document in sentences
        ],
    )
    _insert_contents(database, [(old.id, NewRow.of(old.record(), False)) for old, _ in sentences])
    tally(database, Counter(old.annotation.status for old, _ in sentences if not old.removed))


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
    database.run_many(
        "UPDATE annotations SET lead = ?, trail = ? WHERE id = ?",
        [
            (new.lead, new.trail, new.id)
            for old, new, _ in changes
            if (old.lead, old.trail) != (new.lead, new.trail)
        ],
    )
    opinions.note_disputes(database, {number: new for number, _, new in altered})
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


def set_withdrawn(database: Database, ids: range, withdrawn: bool) -> None:
    """Hide an import's sentences, or show them again, without reading them."""
    within, sign = f"id >= {ids.start} AND id < {ids.stop}", -1 if withdrawn else 1
    counting = f"SELECT status, count(*) FROM sentences WHERE {within} AND status >= 0 GROUP BY status"
    counts = database.run(counting)
    database.run(f"UPDATE sentences SET status = status + {sign * WITHDRAWAL} WHERE {within}")
    tally(database, {STATUSES[status]: sign * count for status, count in counts or database.run(counting)})


def _index(database: Database, table: str, entries: Iterable[tuple[int, str]]) -> None:
    sql = f"INSERT INTO {table} (rowid, tokens) VALUES (?, ?)"
    database.run_many(sql, [entry for entry in entries if entry[1]])


def _unindex(database: Database, table: str, entries: Iterable[tuple[int, str]]) -> None:
    sql = f"INSERT INTO {table} ({table}, rowid, tokens) VALUES ('delete', ?, ?)"
    database.run_many(sql, [entry for entry in entries if entry[1]])
