"""Adding sentences, all or none, without keeping the file from an editor for long.

A large import is written in short transactions beyond ``last_id``, where no reader looks. One last small
transaction moves ``last_id`` over it. Rows that a killed import leaves there are cleared by the next.
"""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing, suppress
from itertools import chain
from typing import NamedTuple

from lexgui.corpus.project import journal, rows
from lexgui.corpus.project.database import Database, ProjectError
from lexgui.corpus.project.locking import Lock
from lexgui.corpus.project.repeats import Repeats
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Status
from lexgui.engine.support.phrases import Phrase

# Ids left free below a running import, for sentences that are typed in meanwhile.
_ROOM = 10_000
_BATCH_CHARACTERS = 10_000
_BATCH_SENTENCES = 300
_BATCH_DOCUMENTS = 2_000
# A cancelled import tidies up for this long; the rest waits for the next import.
_TIDYING_SECONDS = 2.0


class Appended(NamedTuple):
    ids: range
    documents: list[str]
    renamed: dict[str, str]
    unchanged: list[str]


def add(database: Database, records: Iterable[Record], imported: bool) -> list[int]:
    """A few sentences, in one transaction. They join the documents of their names."""
    new_rows = [rows.NewRow.of(record, imported) for record in records]
    with database.transaction():
        ids = take_ids(database, len(new_rows))
        documents = {}
        for name in {row.document for row in new_rows}:
            if found := database.value(
                "SELECT id FROM documents WHERE name = ? AND id < ? AND sentences > 0", name, ids.start
            ):
                documents[name] = found
        rows.insert(database, ids.start, new_rows, documents)
        rows.tally(database, Counter(row.status for row in new_rows))
    return list(ids)


def take_ids(database: Database, count: int) -> range:
    """The next ids, which the caller fills within its transaction."""
    last = last_id(database)
    ids = range(last + 1, last + 1 + count)
    if database.value("SELECT 1 FROM documents WHERE id >= ? AND id < ?", ids.start, ids.stop):
        raise ProjectError(_import_running(database))
    database.run("UPDATE state SET last_id = ?", last + count)
    return ids


def append(
    database: Database,
    records: Iterable[Record],
    settings: Callable[[], Mapping[str, object]] = dict,
    progress: Callable[[float, Phrase], object] | None = None,
) -> Appended:
    """Any number of sentences, as new documents and one undo step. Unchanged documents are skipped.

    ``settings`` is asked, once the records are read, for the settings that change with the step.
    """
    with closing(Lock(database.path, "import", _import_running(database))):
        _clear_unfinished(database, float("inf"))
        try:
            return _append(database, Repeats(database, records, progress), settings)
        except BaseException:
            with suppress(ProjectError):
                _clear_unfinished(database, time.monotonic() + _TIDYING_SECONDS)
            raise


def _append(database: Database, repeats: Repeats, settings: Callable[[], Mapping[str, object]]) -> Appended:
    first = last_id(database) + _ROOM + 1
    taken = {name for (name,) in database.run("SELECT name FROM documents WHERE sentences > 0")}
    documents: dict[str, int] = {}
    counts: Counter[Status] = Counter()
    names: dict[str, str] = {}
    for batch in _batches(_renamed(repeats.new_records(), taken, names)):
        with database.transaction(durable=False):
            rows.insert(database, first + counts.total(), batch, documents)
        counts.update(row.status for row in batch)
    origins = [(source, repeats.digest(source), documents[name]) for source, name in names.items()]
    for start in range(0, len(origins), _BATCH_DOCUMENTS):
        with database.transaction(durable=False):
            query = "UPDATE documents SET source = ?, digest = ? WHERE id = ?"
            database.run_many(query, origins[start : start + _BATCH_DOCUMENTS])
    ids = range(first, first + counts.total())
    if ids:
        with database.transaction():
            database.run("UPDATE state SET last_id = ?", ids[-1])
            rows.tally(database, counts)
            label = Phrase("Import {0:,} sentences", len(ids))
            journal.remember(database, label, settings=settings(), imported=ids)
    renamed = {old: new for old, new in names.items() if old != new}
    return Appended(ids, list(documents), renamed, repeats.unchanged)


def _renamed(records: Iterable[Record], taken: set[str], names: dict[str, str]) -> Iterator[Record]:
    """Two documents of one name would be exported as one, so the later is numbered."""
    for record in records:
        if record.document not in names:
            numbered = (f"{record.document} ({number})".strip() for number in range(2, len(taken) + 3))
            free = next(name for name in chain([record.document], numbered) if name not in taken)
            names[record.document] = free
            taken.add(free)
        yield record._replace(document=names[record.document])


def _batches(records: Iterable[Record]) -> Iterator[list[rows.NewRow]]:
    batch: list[rows.NewRow] = []
    characters = 0
    for record in records:
        batch.append(rows.NewRow.of(record, imported=True))
        characters += len(record.annotation.text)
        if characters >= _BATCH_CHARACTERS or len(batch) >= _BATCH_SENTENCES:
            yield batch
            batch, characters = [], 0
    if batch:
        yield batch


def _clear_unfinished(database: Database, deadline: float) -> None:
    unfinished = "sentences.id > (SELECT last_id FROM state)"
    while time.monotonic() < deadline and (left := rows.select(database, unfinished, _BATCH_SENTENCES)):
        with database.transaction(durable=False):
            rows.delete(database, left)
    if not database.value(f"SELECT 1 FROM sentences WHERE {unfinished}"):
        with database.transaction(durable=False):
            database.run("DELETE FROM documents WHERE id > (SELECT last_id FROM state)")


def last_id(database: Database) -> int:
    return int(database.value("SELECT last_id FROM state"))


def _import_running(database: Database) -> Phrase:
    return Phrase("An import into {0} is under way. Wait for it to end, and try again", database.path)
