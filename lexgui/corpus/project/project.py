"""The project as the rest of the program sees it."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack
from dataclasses import replace
from pathlib import Path

from lexgui.corpus.project import appending, documents, journal, reshaping, rows, schema
from lexgui.corpus.project.database import Database, ProjectError, can_write, damaged, read_only
from lexgui.corpus.project.freshness import Freshness
from lexgui.corpus.project.listing import Listing, Order, Summary, list_sentences, summaries
from lexgui.corpus.project.locking import Lock
from lexgui.corpus.project.opinions import Opinions
from lexgui.corpus.project.sentence import Change, Document, Edit, Sentence, Step, Version
from lexgui.corpus.project.settings import ProjectSettings
from lexgui.corpus.project.updates import Updates
from lexgui.corpus.record import Record
from lexgui.engine.annotation import STATUSES, Annotation, Status
from lexgui.engine.support.phrases import Phrase

_PAGE = 200
# How many sentences back the pool of kernels looks.
POOL_REACH = 20


class Project:
    """Open one with :meth:`open`, :meth:`attach` or :meth:`read`, and use it on that thread alone."""

    def __init__(self, path: Path, *, writable: bool, exclusive: bool, create: bool = False) -> None:
        if not path.is_file() and not (create and not path.exists()):
            raise ProjectError(Phrase("{0}: there is no such project. Check the path", path))
        self.path = path
        with ExitStack() as cleanup:
            if exclusive:
                if path.parent.is_dir() and not can_write(path):
                    raise read_only(path)
                refusal = Phrase("{0} is open in another lexgui. Close it there, or work on a copy", path)
                cleanup.callback(Lock(path, "lock", refusal).close)
                if not path.exists():
                    with schema.creating(path):
                        pass
            self.database = Database(path, writable=writable)
            cleanup.callback(self.database.close)
            version = schema.version_of(self.database)
            if self.database.value("SELECT count(*) FROM state, tallies") != len(STATUSES):
                raise damaged(path)
            if version < schema.current_version() and writable:
                schema.migrate(self.database)
            elif version < schema.current_version():
                self.database.go_on_with_copy()
                schema.upgrade(self.database, version)
            self._cleanup = cleanup.pop_all()
        self.settings = ProjectSettings(self.database)
        self.updates = Updates(self.database)
        self.freshness = Freshness(self.database)
        self.opinions = Opinions(self.database)

    @classmethod
    def open(cls, path: Path | str, *, create: bool = False) -> Project:
        """For editing, by one holder at a time. ``create`` makes the file if there is none."""
        return cls(Path(path).resolve(), writable=True, exclusive=True, create=create)

    @classmethod
    def attach(cls, path: Path | str) -> Project:
        """For a worker of the holder: to import, to correct in bulk, or to store a model's readings."""
        return cls(Path(path).resolve(), writable=True, exclusive=False)

    @classmethod
    def read(cls, path: Path | str) -> Project:
        """For reading alone, whoever holds the project, in a read-only folder, and of any version."""
        return cls(Path(path).resolve(), writable=False, exclusive=False)

    def close(self) -> None:
        self._cleanup.close()

    def __enter__(self) -> Project:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def save_copy(self, path: Path | str) -> None:
        """A complete copy, safe to make while the project is in use."""
        schema.copy_file(self.database, Path(path).resolve())

    def fingerprint(self) -> str:
        """Changes with each step, undo, redo or added sentence, but not with a model's readings."""
        state = self.database.run(
            "SELECT last_id, (SELECT max(id) || ' ' || time FROM steps), "
            "(SELECT max(id) FROM steps WHERE state = 'done') FROM state"
        )
        return f"{zlib.crc32(repr(state).encode()):08x}"

    def counts(self) -> dict[Status, int]:
        return {STATUSES[status]: count for status, count in self.database.run("SELECT * FROM tallies")}

    def count(self, statuses: Iterable[Status] | None = None) -> int:
        counts = self.counts()
        return sum(counts[status] for status in (STATUSES if statuses is None else statuses))

    def documents(self, limit: int = -1, after: int = 0) -> list[Document]:
        """The documents that have sentences, in order, from the first whose id is above ``after``."""
        return documents.select(self.database, f"id > {int(after)}", limit)

    def document_of(self, sentence_id: int) -> Document | None:
        found = documents.select(
            self.database, f"id = (SELECT document FROM sentences WHERE id = {int(sentence_id)})"
        )
        return found[0] if found else None

    def document_ids(self, document_id: int) -> list[int]:
        """The ids of a document's sentences, in reading order."""
        query = f"SELECT id FROM sentences WHERE document = ? AND {rows.VISIBLE} ORDER BY place"
        return [number for (number,) in self.database.run(query, document_id)]

    def neighbour(self, sentence_id: int, direction: int) -> Sentence | None:
        """The next sentence of the same document, or with ``direction`` below 0 the one before."""
        return documents.neighbour(self.database, sentence_id, direction, rows.VISIBLE)

    def neighbours(self, sentence_id: int, direction: int, limit: int) -> list[Sentence]:
        """As :meth:`neighbour`, but several, the nearest first."""
        return documents.neighbours(self.database, sentence_id, direction, rows.VISIBLE, limit)

    def first(self) -> list[Sentence]:
        """The first sentence in reading order, if there is any."""
        if not self.count():
            return []
        query = f"SELECT id FROM sentences INDEXED BY sentences_by_place WHERE {rows.VISIBLE} ORDER BY place"
        return self.sentences(number for (number,) in self.database.run(f"{query} LIMIT 1"))

    def listing(
        self, statuses: Iterable[Status] | None = None, order: Order = "position", disagreeing: bool = False
    ) -> Listing:
        """By doubt, the most doubtful come first, and those that no model has seen last."""
        return list_sentences(self.database, statuses, order, disagreeing)

    def sentence(self, sentence_id: int) -> Sentence:
        if found := self.sentences([sentence_id]):
            return found[0]
        raise journal.no_such_sentence(self.database)

    def sentences(self, ids: Iterable[int]) -> list[Sentence]:
        """In the order given. Ids that the project does not hold are left out."""
        ids = list(ids)
        found = rows.select(self.database, f"{rows.id_condition(ids)} AND {rows.VISIBLE}")
        by_id = {sentence.id: sentence for sentence in found}
        return [by_id[number] for number in ids if number in by_id]

    def summaries(self, ids: Iterable[int]) -> list[Summary]:
        """As :meth:`sentences`, but quick however long they are."""
        return summaries(self.database, list(ids))

    def texts(self, ids: Iterable[int]) -> list[tuple[int, str]]:
        """Ids with their texts, by id. Much faster than whole sentences."""
        return self.database.run(
            f"SELECT id, text FROM annotations AS sentences WHERE {rows.id_condition(ids)} ORDER BY id"
        )

    def scan(self, statuses: Iterable[Status] | None = None) -> Iterator[Sentence]:
        """Every sentence in reading order, fetched a page at a time."""
        condition = f"{rows.status_condition(statuses)} AND {rows.VISIBLE}"
        after = 0.0
        while page := rows.select(self.database, f"place > {after!r} AND {condition}", _PAGE, "place"):
            yield from page
            after = page[-1].place

    def records(self, statuses: Iterable[Status] | None = None) -> Iterator[Record]:
        """In reading order. The text of sentences left out is in the others' ``lead`` and ``trail``."""
        return documents.records(self.database, statuses)

    def snapshot(self) -> AbstractContextManager[None]:
        """Within this block, reads do not see what other processes write."""
        return self.database.snapshot()

    def earlier_organisations(self, sentence: Sentence) -> tuple[str, ...]:
        """The organisations named shortly before the sentence in its paragraph: the pool of kernels."""
        same_paragraph = (
            f"place >= {sentence.place - POOL_REACH!r} AND place < {sentence.place!r} "
            f"AND paragraph = {int(sentence.paragraph)} AND {rows.VISIBLE}"
        )
        names = (
            entity.text
            for earlier in rows.select(self.database, same_paragraph, order="place")
            if earlier.document == sentence.document
            for entity in earlier.annotation.entities
            if entity.type == "ORG"
        )
        return tuple(dict.fromkeys(names))

    def add(self, records: Iterable[Record], *, imported: bool = False) -> list[int]:
        """Add a few sentences at the end. If ``imported``, no model will change the layers they have."""
        return appending.add(self.database, records, imported)

    def add_as_step(self, records: Iterable[Record], label: Phrase) -> list[int]:
        """As :meth:`add`, but it can be undone."""
        with self.database.transaction():
            ids = self.add(records)
            changes = [Change(replace(new, removed=True), new, None, None) for new in self.sentences(ids)]
            journal.remember(self.database, label, changes)
        return ids

    def edit(
        self, edits: Sequence[Edit], label: Phrase, settings: Mapping[str, object] | None = None
    ) -> Step:
        """One undo step, on the disk when this returns. What changes nothing is left out.

        ``settings`` are new values by name, which are changed, and undone, together with the sentences.
        """
        return journal.apply_edits(self.database, edits, label, settings or {})

    def split(self, sentence_id: int, first: Annotation, second: Annotation, label: Phrase) -> Step:
        """Cut a sentence in two, as one undo step. Text between the parts stays in the document."""
        return reshaping.split(self.database, sentence_id, first, second, label)

    def join(self, sentence_id: int, next_id: int, joined: Annotation, label: Phrase) -> Step:
        """Make one sentence of two neighbours, as one undo step. ``joined`` holds the text between them."""
        return reshaping.join(self.database, sentence_id, next_id, joined, label)

    def remove(self, ids: Iterable[int], label: Phrase) -> Step:
        """Take sentences out of the project, as one undo step."""
        return journal.remove(self.database, set(ids), label)

    def undo(self) -> Step | None:
        return journal.travel(self.database, undoing=True)

    def redo(self) -> Step | None:
        return journal.travel(self.database, undoing=False)

    def undo_label(self) -> Phrase | None:
        return journal.next_label(self.database, undoing=True)

    def redo_label(self) -> Phrase | None:
        return journal.next_label(self.database, undoing=False)

    def history(self, sentence_id: int) -> list[Version]:
        """Oldest first."""
        return journal.history(self.database, sentence_id)
