"""Cutting a sentence in two and joining two. The document's text stays the same to the character.

The half that is cut off, before the cut, and the sentence that is joined on, after the join, are removed
sentences with no text. So both are ordinary steps of the journal.
"""

from __future__ import annotations

from dataclasses import replace

from lexgui.corpus.project import appending, documents, journal, rows
from lexgui.corpus.project.database import Database, ProjectError
from lexgui.corpus.project.opinions import Opinions
from lexgui.corpus.project.sentence import Change, Sentence, Step
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase


def split(database: Database, sentence_id: int, first: Annotation, second: Annotation, label: Phrase) -> Step:
    with database.transaction():
        [old] = journal.all_of(database, [sentence_id])
        text, start = old.annotation.text, len(old.annotation.text) - len(second.text)
        if not (
            text.startswith(first.text)
            and text.endswith(second.text)
            and 0 < len(first.text) <= start < len(text)
        ):
            raise journal.edited_meanwhile()
        blank = _blank_after(database, old, start / len(text))
        Opinions(database).carry_over([(text, 0)], first.text)
        Opinions(database).carry_over([(text, -start)], second.text)
        between = text[len(first.text) : start]
        lead = None if old.lead is None else between
        return _store(
            database,
            label,
            (old, replace(old, annotation=first, trail="")),
            (
                blank,
                replace(blank, annotation=second, removed=False, lead=lead, trail=old.trail, doubt=old.doubt),
            ),
        )


def join(database: Database, sentence_id: int, next_id: int, joined: Annotation, label: Phrase) -> Step:
    with database.transaction():
        [first] = journal.all_of(database, [sentence_id])
        second = documents.neighbour(database, sentence_id, 1, documents.IN_TEXT)
        if second is None or second.id != next_id or second.removed:
            raise ProjectError(Phrase("Only sentences that follow each other in one document can be joined"))
        head, tail = first.annotation.text, second.annotation.text
        between = joined.text[len(head) : len(joined.text) - len(tail)]
        # Where the source is not known, the caller chooses the blank between them.
        known = None if second.lead is None else first.trail + second.lead
        if joined.text != head + (between if known is None else known) + tail:
            raise journal.edited_meanwhile()
        Opinions(database).carry_over([(head, 0), (tail, len(joined.text) - len(tail))], joined.text)
        return _store(
            database,
            label,
            (first, replace(first, annotation=joined, trail=second.trail)),
            (second, replace(second, annotation=Annotation(""), removed=True, lead=None, trail="")),
        )


def _blank_after(database: Database, sentence: Sentence, fraction: float) -> Sentence:
    """Its place divides the room as the cut divides the text, so no number of cuts exhausts the room."""
    [number] = appending.take_ids(database, 1)
    query = f"SELECT place FROM {rows.JOINED} WHERE place > ? AND {documents.IN_TEXT} ORDER BY place LIMIT 1"
    limit = min(database.value(query, sentence.place) or number, int(sentence.place) + 1)
    database.run(
        f"INSERT INTO sentences SELECT ?, document, paragraph, {rows.REMOVED}, NULL, 0, imported, 0, "
        f"{rows.UNSEEN}, ?, 0 FROM sentences WHERE id = ?",
        *(number, sentence.place + fraction * (limit - sentence.place), sentence.id),
    )
    database.run("INSERT INTO annotations (id, text, body) VALUES (?, '', '{}')", number)
    return rows.select(database, rows.id_condition([number]))[0]


def _store(database: Database, label: Phrase, *pairs: tuple[Sentence, Sentence]) -> Step:
    updates = journal.updates_of(database, (old.id for old, _ in pairs))
    changes = [
        Change(old, replace(new, revision=old.revision + 1), updates.get(old.id), None) for old, new in pairs
    ]
    journal.put(database, changes, [rows.UNSEEN] * len(changes))
    return journal.remember(database, label, changes)
