"""Second opinions: the entities that other systems found in a project's sentences.

An opinion is about a text, not about a sentence's id, so no edit or undo can leave it on the wrong words.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence

from lexgui.corpus.project.database import Database
from lexgui.corpus.project.encoding import to_json
from lexgui.corpus.project.settings import ProjectSettings
from lexgui.engine.annotation import Annotation, Entity, outermost

# Each source's name, with the entity types that it knows.
_SOURCES = "opinion_sources"
_TEXTS_A_QUERY = 500


class Opinions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def sources(self) -> dict[str, list[str]]:
        """Each system that has been loaded, with the entity types that it uses."""
        return dict(ProjectSettings(self._database).get(_SOURCES, {}))

    def on(self, texts: Iterable[str]) -> dict[str, dict[str, tuple[Entity, ...]]]:
        """By text and then by source. A text on which nobody has an opinion is left out."""
        texts = list(texts)
        found: dict[str, dict[str, tuple[Entity, ...]]] = {}
        for first in range(0, len(texts), _TEXTS_A_QUERY):
            page = texts[first : first + _TEXTS_A_QUERY]
            query = f"SELECT text, source, entities FROM opinions WHERE text IN ({','.join('?' * len(page))})"
            with self._database.decoding():
                for text, source, spans in self._database.run(query, *page):
                    entities = (
                        Entity(start, end, text[start:end], kind) for start, end, kind in json.loads(spans)
                    )
                    found.setdefault(text, {})[source] = tuple(entities)
        return found

    def count_disputed(self) -> int:
        return int(self._database.value("SELECT count(*) FROM sentences WHERE disputed AND status >= 0"))

    def put(self, source: str, entities: Mapping[str, Sequence[Entity]]) -> None:
        """Store a source's entities, by text."""
        self._database.run_many(
            "INSERT OR REPLACE INTO opinions VALUES (?, ?, ?)",
            [
                (text, source, to_json([(start, end, kind) for start, end, _, kind in own]))
                for text, own in entities.items()
            ],
        )

    def replace_source(self, source: str, types: Iterable[str] | None) -> None:
        """Forget what a source has said. With ``types`` it stays listed, to be given new opinions."""
        sources = {name: own for name, own in self.sources().items() if name != source}
        if types is not None:
            sources[source] = sorted(types)
        with self._database.transaction():
            self._database.run("DELETE FROM opinions WHERE source = ?", source)
            ProjectSettings(self._database).set(_SOURCES, sources)
            if not sources:
                self._database.run("UPDATE sentences SET disputed = 0 WHERE disputed")

    def carry_over(self, parts: Sequence[tuple[str, int]], text: str) -> None:
        """Give a new text the opinions on those that it is made from. Each comes with where it now starts."""
        known = self.on(part for part, _ in parts)
        for source in {source for own in known.values() for source in own}:
            moved = [
                entity._replace(start=entity.start + shift, end=entity.end + shift)
                for part, shift in parts
                for entity in known.get(part, {}).get(source, ())
                if entity.start + shift >= 0 and entity.end + shift <= len(text)
            ]
            self.put(source, {text: moved})


def note_disputes(database: Database, annotations: Mapping[int, Annotation]) -> None:
    """Mark the sentences, given by id, whose entities differ from a second opinion's."""
    opinions = Opinions(database)
    if not annotations or not (sources := opinions.sources()):
        return
    known = opinions.on(annotation.text for annotation in annotations.values())

    def is_disputed(annotation: Annotation) -> bool:
        # Systems differ on nesting, and one cannot dispute a type that it does not know.
        return any(
            outermost(theirs)
            != outermost(ours for ours in annotation.entities if ours.type in sources.get(source, ()))
            for source, theirs in known.get(annotation.text, {}).items()
        )

    marks = [(is_disputed(annotation), number) for number, annotation in annotations.items()]
    database.run_many("UPDATE sentences SET disputed = ? WHERE id = ?", marks)
