"""Which sentences the current model has yet to see, and the rules for storing what it makes of them.

The project has a generation, which rises whenever the model changes. Each sentence notes the generation
that last read it, so that making half a million sentences stale is one small write.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from lexgui.corpus.project import rows
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.sentence import Reading, Sentence
from lexgui.engine.annotation import Annotation

# A checked sentence is read once, for its doubt and to see whether the model disagrees.
_STALE = f"""{rows.VISIBLE} AND generation < (SELECT generation FROM state)
    AND (status != {rows.CHECKED} OR generation = {rows.UNSEEN})"""

_RAW = f"imported = 0 AND generation = {rows.UNSEEN}"


def _stale(raw_only: bool) -> str:
    return f"{_STALE} AND {_RAW}" if raw_only else _STALE


class Freshness:
    def __init__(self, database: Database) -> None:
        self._database = database

    @property
    def generation(self) -> int:
        return int(self._database.value("SELECT generation FROM state"))

    def expire(self) -> None:
        """The model, its options or the user's words have changed: every unchecked sentence is stale."""
        with self._database.transaction(durable=False):
            self._database.run("UPDATE state SET generation = generation + 1")

    def count_stale(self, *, raw_only: bool = False) -> int:
        """``raw_only`` leaves out those that came annotated, or that an earlier model has read."""
        return int(self._database.value(f"SELECT count(*) FROM sentences WHERE {_stale(raw_only)}"))

    def stale(self, limit: int, after: int = 0, *, raw_only: bool = False) -> list[Sentence]:
        """The first stale sentences whose ids are above ``after``."""
        return rows.select(self._database, f"sentences.id > {int(after)} AND {_stale(raw_only)}", limit)

    def store(self, readings: Iterable[Reading], generation: int | None = None) -> list[int]:
        """Store a model's readings, and return the ids of those that were taken. No undo step.

        ``generation`` is the one in force when the model was taken up, by default the present one.
        A reading is dropped if its sentence has been edited since.
        """
        by_id = {reading.id: reading for reading in readings}
        with self._database.transaction(durable=False):
            generation = self.generation if generation is None else generation
            condition = f"{rows.id_condition(by_id)} AND generation <= {int(generation)} AND status >= 0"
            changes = []
            for old in rows.select(self._database, condition):
                _, revision, annotation, doubt, disagrees = by_id[old.id]
                if (revision, annotation.text) == (old.revision, old.annotation.text):
                    new = replace(old, annotation=merge(old, annotation), doubt=doubt, disagrees=disagrees)
                    changes.append((old, new, generation))
            rows.rewrite(self._database, changes)
        return [old.id for old, _, _ in changes]


def merge(sentence: Sentence, decoded: Annotation) -> Annotation:
    """The model's layers where the sentence leaves them open. All else stays as it is."""
    old, kept = sentence.annotation, sentence.imported
    if old.status == "checked":
        return old
    words = decoded.words
    if "pos" in kept:
        words = old.words
    elif "words" in kept:
        tags = {(word.start, word.end): word.pos for word in decoded.words}
        words = tuple(word._replace(pos=tags.get((word.start, word.end), word.pos)) for word in old.words)
    same_words = [word[:2] for word in words] == [word[:2] for word in decoded.words]
    own_tree = "words" in kept and (old.dependencies or not same_words)
    return replace(
        old,
        words=words,
        entities=old.entities if "entities" in kept else decoded.entities,
        layers=old.layers | decoded.layers,
        dependencies=old.dependencies if own_tree else decoded.dependencies,
    )
