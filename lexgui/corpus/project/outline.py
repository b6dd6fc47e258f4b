"""What it takes to lay out a document, without reading its annotations."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from lexgui.corpus.project import rows
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.listing import Listing
from lexgui.engine.annotation import Status

PART_SENTENCES = 5000
"""A document of more sentences, such as a whole corpus in one file, is taken a part at a time."""


class Part(NamedTuple):
    """A stretch of a document. ``number`` counts from 0."""

    document: int
    number: int

    @classmethod
    def holding(cls, document: int, place: float) -> Part:
        """The part with the sentence at that place. A document's id is the place where it starts."""
        return cls(document, int(place - document) // PART_SENTENCES)

    @property
    def start(self) -> int:
        """The first place that it may hold."""
        return self.document + self.number * PART_SENTENCES

    def condition(self) -> str:
        """SQL for its sentences."""
        places = f"place >= {self.start} AND place < {self.start + PART_SENTENCES}"
        return f"{places} AND document = {self.document} AND {rows.VISIBLE}"


class Entry(NamedTuple):
    """A sentence's text."""

    id: int
    paragraph: int
    text: str


def entries(database: Database, part: Part) -> list[Entry]:
    """In reading order."""
    columns = "sentences.id, paragraph, text"
    found = database.run(f"SELECT {columns} FROM {rows.JOINED} WHERE {part.condition()} ORDER BY place")
    return list(map(Entry._make, found))


def type_counts(database: Database, part: Part) -> dict[str, int]:
    """How many entities of each type it holds, suggestions included."""
    source = f"{rows.JOINED} CROSS JOIN json_each(body, '$.entities')"
    query = f"SELECT json_extract(value, '$[2]'), count(*) FROM {source} WHERE {part.condition()} GROUP BY 1"
    return dict(database.run(query))


def first_unchecked(database: Database, document: int) -> int | None:
    """The id of the sentence at which work on a document goes on; of its first, if all are checked."""
    within = f"SELECT id FROM sentences WHERE document = {int(document)} AND {rows.VISIBLE}"
    found: int | None = database.value(f"{within} AND status != {rows.CHECKED} ORDER BY place LIMIT 1")
    return found or database.value(f"{within} ORDER BY place LIMIT 1")


def list_documents(database: Database) -> Listing:
    """The ids of the documents that have sentences."""
    query = "SELECT id FROM documents WHERE sentences > 0 AND id <= (SELECT last_id FROM state) ORDER BY id"
    joined = database.value(f"SELECT group_concat(id) FROM ({query} LIMIT -1)")
    return Listing(np.fromstring(joined, dtype=np.int64, sep=",") if joined else ())


def document_beside(database: Database, document: int, direction: int) -> int | None:
    """The id of the next document, or with ``direction`` below 0 of the one before."""
    side, order = (">", "id") if direction > 0 else ("<", "id DESC")
    found: int | None = database.value(
        f"SELECT id FROM documents WHERE id {side} ? AND sentences > 0 "
        f"AND id <= (SELECT last_id FROM state) ORDER BY {order} LIMIT 1",
        document,
    )
    return found


def ids_in(database: Database, document: int, statuses: Iterable[Status] | None) -> list[int]:
    """A document's sentences that have these statuses, in reading order."""
    wanted = f"document = ? AND {rows.status_condition(statuses)} AND {rows.VISIBLE}"
    found = database.run(f"SELECT id FROM sentences WHERE {wanted} ORDER BY place", document)
    return [number for (number,) in found]
