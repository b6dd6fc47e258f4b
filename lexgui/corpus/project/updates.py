"""What each checked sentence has taught the model. To the project a lesson is just a string."""

from __future__ import annotations

from lexgui.corpus.project import rows
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.sentence import Sentence


class Lessons:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> dict[int, str]:
        """By sentence id."""
        return dict(self._database.run("SELECT id, lesson FROM lessons ORDER BY id"))

    def count(self) -> int:
        return int(self._database.value("SELECT count(*) FROM lessons"))

    def page(self, limit: int, after: int = 0) -> dict[int, str]:
        """The first lessons whose ids are above ``after``. Damaged bytes do not keep them from being read."""
        query = "SELECT id, CAST(lesson AS BLOB) FROM lessons WHERE id > ? ORDER BY id LIMIT ?"
        found = self._database.run(query, after, limit)
        return {number: lesson.decode("latin-1") for number, lesson in found}

    def drop(self, sentence_id: int, lesson: str) -> None:
        """Forget a lesson that :meth:`page` gave, unless another has replaced it since."""
        with self._database.transaction(durable=False):
            query = "DELETE FROM lessons WHERE id = ? AND CAST(lesson AS BLOB) = ?"
            self._database.run(query, sentence_id, lesson.encode("latin-1"))

    def get(self, sentence_id: int) -> str | None:
        lesson: str | None = self._database.value("SELECT lesson FROM lessons WHERE id = ?", sentence_id)
        return lesson

    def missing(self, limit: int, after: int = 0) -> list[Sentence]:
        """Checked sentences with no lesson: imported, corrected in bulk, or checked with learning off."""
        condition = f"status = {rows.CHECKED} AND sentences.id NOT IN (SELECT id FROM lessons)"
        return rows.select(
            self._database, f"sentences.id > {int(after)} AND {condition} AND {rows.VISIBLE}", limit
        )

    def put(self, sentence: Sentence, lesson: str) -> bool:
        """Store a lesson, unless the sentence is unchecked or has been edited since. No undo step."""
        with self._database.transaction(durable=False):
            self._database.run(
                "INSERT OR REPLACE INTO lessons SELECT id, ? FROM sentences "
                f"WHERE id = ? AND revision = ? AND status = {rows.CHECKED}",
                lesson,
                sentence.id,
                sentence.revision,
            )
            return bool(self._database.value("SELECT changes()"))

    def clear(self) -> None:
        """Forget every lesson, also those that undo would bring back. They belong to one model."""
        with self._database.transaction():
            self._database.run("DELETE FROM lessons")
            self._database.run("UPDATE changes SET lesson = NULL WHERE lesson IS NOT NULL")
