"""The ids of a filtered, sorted list of sentences."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

import numpy as np

from lexgui.corpus.project.database import Database
from lexgui.corpus.project.index import Filter
from lexgui.corpus.project.rows import JOINED, VISIBLE, id_condition, status_condition
from lexgui.engine.annotation import STATUSES, Status

Order = Literal["position", "doubt", "dispute"]
_OPENING_CHARACTERS = 120


class Summary(NamedTuple):
    """What a row of the list shows. ``text`` is only the opening of a long sentence."""

    id: int
    text: str
    status: Status
    doubt: float | None
    disagrees: bool
    document: str


class Listing:
    """A snapshot: rows do not move under the reader while they edit, or while doubts are refreshed."""

    def __init__(self, ids: Iterable[int] = ()) -> None:
        self._ids = ids if isinstance(ids, np.ndarray) else np.fromiter(ids, dtype=np.int64)

    def __len__(self) -> int:
        return len(self._ids)

    def __getitem__(self, row: int) -> int:
        return int(self._ids[row])

    def __iter__(self) -> Iterator[int]:
        return map(int, self._ids)

    def ids(self, start: int, count: int) -> list[int]:
        """One page."""
        return [int(number) for number in self._ids[start : start + count]]

    def without(self, ids: Iterable[int]) -> Listing:
        """The same rows, but for these."""
        return Listing(self._ids[~np.isin(self._ids, list(ids))])

    def inserting(self, row: int, sentence_id: int) -> Listing:
        """The same rows, with one more before ``row``."""
        return Listing(np.insert(self._ids, row, sentence_id))

    def row_of(self, sentence_id: int, near: int = -1) -> int | None:
        """A hit in the row ``near`` saves a look at all the others."""
        if 0 <= near < len(self) and self[near] == sentence_id:
            return near
        rows = np.flatnonzero(self._ids == sentence_id)
        return int(rows[0]) if len(rows) else None


def list_sentences(
    database: Database, statuses: Iterable[Status] | None, order: Order, disagreeing: bool
) -> Listing:
    condition = f"{VISIBLE} AND {status_condition(statuses)}" + (" AND disagrees" if disagreeing else "")
    if order == "doubt":
        source = "sentences INDEXED BY sentences_by_doubt"
        query = f"SELECT id FROM {source} WHERE {condition} ORDER BY doubt DESC, id"
    elif order == "dispute":
        query = f"SELECT id FROM sentences WHERE {condition} ORDER BY disputed DESC, doubt DESC, id"
    else:
        query = f"SELECT id FROM sentences INDEXED BY sentences_by_place WHERE {condition} ORDER BY place"
    # One string crosses into Python several times faster than half a million rows do.
    joined = database.value(f"SELECT group_concat(id) FROM ({query} LIMIT -1)")
    return Listing(np.fromstring(joined, dtype=np.int64, sep=",") if joined else ())


def summaries(database: Database, ids: list[int]) -> list[Summary]:
    found = database.run(
        f"SELECT sentences.id, substr(text, 1, {_OPENING_CHARACTERS}), status, doubt, disagrees, name "
        f"FROM {JOINED} WHERE {id_condition(ids)} AND {VISIBLE}"
    )
    by_id = {
        number: Summary(number, text, STATUSES[status], doubt, bool(disagrees), document)
        for number, text, status, doubt, disagrees, document in found
    }
    return [by_id[number] for number in ids if number in by_id]


def candidates(
    database: Database, narrowing: Filter | None, statuses: Iterable[Status] | None, after: int, limit: int
) -> list[int]:
    """The next ids that pass the filter."""
    wanted = f"{status_condition(statuses)} AND {VISIBLE}"
    if narrowing is None:
        found = database.run(
            f"SELECT id FROM sentences WHERE id > ? AND {wanted} ORDER BY id LIMIT ?", after, limit
        )
    else:
        table = narrowing.table
        found = database.run(
            f"SELECT id FROM {table} CROSS JOIN sentences ON id = {table}.rowid "
            f"WHERE {table} MATCH ? AND {table}.rowid > ? AND {wanted} ORDER BY {table}.rowid LIMIT ?",
            narrowing.match,
            after,
            limit,
        )
    return [number for (number,) in found]
