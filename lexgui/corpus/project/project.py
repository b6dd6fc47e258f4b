"""The project as the rest of the program sees it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path

from lexgui.corpus.project import appending, journal, rows, schema
from lexgui.corpus.project.database import Database, ProjectError, can_write, damaged, read_only
from lexgui.corpus.project.freshness import Freshness
from lexgui.corpus.project.listing import Listing, Order, Summary, list_sentences, summaries
from lexgui.corpus.project.locking import Lock
from lexgui.corpus.project.sentence import Edit, Sentence, Step, Version
from lexgui.corpus.project.settings import Settings
from lexgui.corpus.project.updates import Lessons
from lexgui.corpus.record import Record
from lexgui.engine.annotation import STATUSES, Status
from lexgui.engine.support.phrases import Phrase

_PAGE = 200
# How many sentences back the pool of kernels looks.
POOL_REACH = 20


class Project:
    """Open one with :meth:`open`, :meth:`attach` or :meth:`read`, and use it on that thread alone."""

    def __init__(self, path: Path, *, writable: bool, exclusive: bool) -> None:
        if not path.is_file():
            raise ProjectError(Phrase("{0}: there is no such project. Check the path", path))
        self.path = path
        with ExitStack() as cleanup:
            self.database = Database(path, writable=writable)
            cleanup.callback(self.database.close)
            outdated = schema.version_of(self.database) < schema.current_version()
            if exclusive:
                refusal = Phrase("{0} is open in another lexgui. Close it there, or work on a copy", path)
                cleanup.callback(Lock(path, "lock", refusal).release)
            if outdated and not exclusive:
                raise ProjectError(
                    Phrase(
                        "{0} is from an older lexgui. Open it in the window once, to bring it up to date",
                        path,
                    )
                )
            if outdated:
                schema.migrate(self.database)
            if self.database.value("SELECT count(*) FROM state, tallies") != len(STATUSES):
                raise damaged(path)
            self._cleanup = cleanup.pop_all()
        self.settings = Settings(self.database)
        self.lessons = Lessons(self.database)
        self.freshness = Freshness(self.database)

    @classmethod
    def open(cls, path: Path | str, *, create: bool = False) -> Project:
        """For editing, by one holder at a time. ``create`` makes the file if there is none."""
        path = Path(path).resolve()
        if create and not path.exists():
            if path.parent.is_dir() and not can_write(path):
                raise read_only(path)
            schema.create_file(path)
        return cls(path, writable=True, exclusive=True)

    @classmethod
    def attach(cls, path: Path | str) -> Project:
        """For a worker of the holder: to import, or to store a model's readings."""
        return cls(Path(path).resolve(), writable=True, exclusive=False)

    @classmethod
    def read(cls, path: Path | str) -> Project:
        """For reading alone, whoever holds the project, and also in a read-only folder."""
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

    def counts(self) -> dict[Status, int]:
        return {STATUSES[status]: count for status, count in self.database.run("SELECT * FROM tallies")}

    def count(self, statuses: Iterable[Status] | None = None) -> int:
        counts = self.counts()
        return sum(counts[status] for status in (STATUSES if statuses is None else statuses))

    def documents(self) -> dict[str, int]:
        """Each document's name, with the id of its first sentence."""
        first = f"SELECT id FROM sentences WHERE id >= named.id AND document = named.id AND {rows.VISIBLE}"
        found = self.database.run(f"SELECT name, ({first} ORDER BY id) FROM documents AS named ORDER BY id")
        return {name: number for name, number in found if number is not None}

    def document_ids(self, name: str) -> list[int]:
        named = "document IN (SELECT id FROM documents WHERE name = ?)"
        found = self.database.run(
            f"SELECT id FROM sentences WHERE {named} AND {rows.VISIBLE} ORDER BY id", name
        )
        return [number for (number,) in found]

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
        """Ids with their texts, in reading order. Much faster than whole sentences."""
        return self.database.run(
            f"SELECT id, text FROM annotations AS sentences WHERE {rows.id_condition(ids)} ORDER BY id"
        )

    def scan(self, statuses: Iterable[Status] | None = None) -> Iterator[Sentence]:
        """Every sentence in reading order, fetched a page at a time."""
        condition = f"{rows.status_condition(statuses)} AND {rows.VISIBLE}"
        after = 0
        while page := rows.select(self.database, f"sentences.id > {after} AND {condition}", _PAGE):
            yield from page
            after = page[-1].id

    def records(self, statuses: Iterable[Status] | None = None) -> Iterator[Record]:
        return (sentence.record() for sentence in self.scan(statuses))

    def snapshot(self) -> AbstractContextManager[None]:
        """Within this block, reads do not see what other processes write."""
        return self.database.snapshot()

    def earlier_organisations(self, sentence: Sentence) -> tuple[str, ...]:
        """The organisations named shortly before the sentence in its paragraph: the pool of kernels."""
        same_paragraph = (
            f"sentences.id BETWEEN {sentence.id - POOL_REACH} AND {sentence.id - 1} "
            f"AND paragraph = {int(sentence.paragraph)} AND {rows.VISIBLE}"
        )
        names = (
            entity.text
            for earlier in rows.select(self.database, same_paragraph)
            if earlier.document == sentence.document
            for entity in earlier.annotation.entities
            if entity.type == "ORG"
        )
        return tuple(dict.fromkeys(names))

    def add(self, records: Iterable[Record], *, imported: bool = False) -> list[int]:
        """Add a few sentences at the end. If ``imported``, no model will change the layers they have."""
        return appending.add(self.database, records, imported)

    def edit(self, edits: Sequence[Edit], label: Phrase) -> Step:
        """One undo step, on the disk when this returns. Edits that change nothing are left out."""
        return journal.apply_edits(self.database, edits, label)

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
