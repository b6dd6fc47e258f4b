"""A project's documents: their progress, and their sentences with the text between them."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from lexgui.corpus.project import rows
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.encoding import decode_body
from lexgui.corpus.project.sentence import Document, Sentence
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Status

# A sentence that was removed is still part of its document's text. One that was joined to another has none.
IN_TEXT = f"{rows.PUBLISHED} AND status >= {rows.REMOVED} AND (status >= 0 OR text != '')"
_PAGE = 500


class _Piece(NamedTuple):
    """``body`` is ``None`` for a sentence that is not wanted."""

    place: float
    document: int
    name: str
    paragraph: int
    lead: str | None
    text: str
    trail: str
    body: str | None
    fields: str | None


def select(database: Database, condition: str, limit: int = -1) -> list[Document]:
    found = database.run(
        "SELECT id, name, sentences, checked FROM documents "
        f"WHERE {condition} AND sentences > 0 AND id <= (SELECT last_id FROM state) ORDER BY id LIMIT ?",
        limit,
    )
    return [Document(*row) for row in found]


def neighbour(database: Database, sentence_id: int, direction: int, condition: str) -> Sentence | None:
    found = neighbours(database, sentence_id, direction, condition, 1)
    return found[0] if found else None


def neighbours(
    database: Database, sentence_id: int, direction: int, condition: str, limit: int
) -> list[Sentence]:
    own = f"FROM sentences WHERE id = {int(sentence_id)}"
    side, order = (">", "place") if direction > 0 else ("<", "place DESC")
    beside = f"document = (SELECT document {own}) AND place {side} (SELECT place {own}) AND {condition}"
    return rows.select(database, beside, limit, order)


def records(database: Database, statuses: Iterable[Status] | None) -> Iterator[Record]:
    for _, pieces in groupby(_pieces(database, statuses), attrgetter("document")):
        yield from _document_records(database, pieces)


def _document_records(database: Database, pieces: Iterable[_Piece]) -> Iterator[Record]:
    last: Record | None = None
    passed: list[str] = []
    for piece in pieces:
        if piece.body is None:
            if piece.lead is not None:
                passed += [piece.lead, piece.text, piece.trail]
            continue
        if last:
            yield last
        fields = None
        with database.decoding():
            if piece.fields and last is None:
                fields = json.loads(piece.fields)
            annotation = decode_body(piece.text, piece.body)
        lead = None if piece.lead is None else "".join(passed) + piece.lead
        last, passed = Record(annotation, piece.name, piece.paragraph, lead, piece.trail, fields), []
    if last:
        yield last._replace(trail=last.trail + "".join(passed))


def _pieces(database: Database, statuses: Iterable[Status] | None) -> Iterator[_Piece]:
    wanted = f"status >= 0 AND {rows.status_condition(statuses)}"
    query = (
        f"SELECT place, document, name, paragraph, lead, text, trail, CASE WHEN {wanted} THEN body END, "
        f"fields FROM {rows.JOINED} WHERE place > ? AND {IN_TEXT} ORDER BY place LIMIT {_PAGE}"
    )
    after = 0.0
    while page := [_Piece(*row) for row in database.run(query, after)]:
        yield from page
        after = page[-1].place
