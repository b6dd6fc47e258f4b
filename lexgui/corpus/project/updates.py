"""What each checked sentence has taught the model. To the project an update is just a string."""

from __future__ import annotations

from lexgui.corpus.project import rows
from lexgui.corpus.project.appending import last_id
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.sentence import Sentence
from lexgui.engine.annotation import STATUSES
from lexgui.engine.training.spans import TAUGHT_SPANS, teaches

# Undoing an import leaves its sentences' updates in the table, for a redo.
_IN_FORCE = "lessons CROSS JOIN sentences USING (id) WHERE status >= 0"
_STRETCH = 10_000


class Updates:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> dict[int, str]:
        """By sentence id."""
        return dict(self._database.run(f"SELECT id, lesson FROM {_IN_FORCE} ORDER BY id"))

    def count(self) -> int:
        return int(self._database.value(f"SELECT count(*) FROM {_IN_FORCE}"))

    def page(self, limit: int, after: int = 0) -> dict[int, str]:
        """The first updates whose ids are above ``after``. Damaged bytes do not keep them from being read."""
        query = f"SELECT id, CAST(lesson AS BLOB) FROM {_IN_FORCE} AND id > ? ORDER BY id LIMIT ?"
        found = self._database.run(query, after, limit)
        return {number: update.decode("latin-1") for number, update in found}

    def drop(self, sentence_id: int, update: str) -> None:
        """Forget an update that :meth:`page` gave, unless another has replaced it since."""
        with self._database.transaction(durable=False):
            query = "DELETE FROM lessons WHERE id = ? AND CAST(lesson AS BLOB) = ?"
            self._database.run(query, sentence_id, update.encode("latin-1"))

    def get(self, sentence_id: int) -> str | None:
        update: str | None = self._database.value("SELECT lesson FROM lessons WHERE id = ?", sentence_id)
        return update

    def missing(self, limit: int, after: int = 0) -> list[Sentence]:
        """Sentences that teach but have no update, such as imported ones or those corrected in bulk."""
        condition = f"status = {rows.CHECKED} AND sentences.id NOT IN (SELECT id FROM lessons)"
        checked = rows.select(
            self._database, f"sentences.id > {int(after)} AND {condition} AND {rows.VISIBLE}", limit
        )
        partly = (own for own in self.taught_in_part() if own.id > after and self.get(own.id) is None)
        return [*checked, *partly][:limit]

    def taught_in_part(self, ids: range | None = None) -> list[Sentence]:
        """The unchecked sentences of which some spans teach."""
        statuses = f"{STATUSES.index('edited')}, {STATUSES.index('flagged')}"
        condition = f"status IN ({statuses}) AND instr(body, '{TAUGHT_SPANS}') AND {rows.VISIBLE}"
        if ids is not None:
            condition = f"sentences.id BETWEEN {ids.start} AND {ids.stop - 1} AND {condition}"
        return [own for own in rows.select(self._database, condition) if teaches(own.annotation)]

    def stretches(self) -> list[range]:
        """All ids, in runs that :meth:`taught_in_part` reads in a few milliseconds each."""
        last = last_id(self._database)
        return [range(first, first + _STRETCH) for first in range(0, last + 1, _STRETCH)]

    def put(self, sentence: Sentence, update: str) -> bool:
        """Store an update, unless the sentence has one, teaches nothing or was edited since. No undo step."""
        if not teaches(sentence.annotation):
            return False
        with self._database.transaction(durable=False):
            self._database.run(
                "INSERT OR IGNORE INTO lessons SELECT id, ? FROM sentences "
                "WHERE id = ? AND revision = ? AND status >= 0",
                update,
                sentence.id,
                sentence.revision,
            )
            return bool(self._database.value("SELECT changes()"))

    def clear(self) -> None:
        """Forget every update, also those that undo would bring back. They belong to one model."""
        with self._database.transaction():
            self._database.run("DELETE FROM lessons")
            self._database.run("UPDATE changes SET lesson = NULL WHERE lesson IS NOT NULL")
