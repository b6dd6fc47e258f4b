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
