"""The tables of a project file, and the way from each older version to the next."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path

from lexgui.corpus.io.atomic_writing import atomic_path, unused_name
from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.corpus.project.database import APPLICATION_ID, Database, ProjectError, damaged
from lexgui.corpus.project.locking import Lock
from lexgui.engine.support.phrases import Phrase

# index.py splits queries at the characters that this leaves out.
_TOKENIZER = "\"ascii tokenchars '!#$%&()*+,-./:;<=>?@[\\]^_`{|}~'\""
_VERSION_1 = (
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
    # Sentences and documents beyond last_id belong to an import that has not finished.
    "CREATE TABLE state (last_id INTEGER NOT NULL, generation INTEGER NOT NULL)",
    "INSERT INTO state VALUES (0, 1)",
    "CREATE TABLE tallies (status INTEGER PRIMARY KEY, sentences INTEGER NOT NULL)",
    "INSERT INTO tallies VALUES (0, 0), (1, 0), (2, 0), (3, 0)",
    # A document has the id of its first sentence.
    "CREATE TABLE documents (id INTEGER PRIMARY KEY, name TEXT NOT NULL)",
    "CREATE INDEX documents_by_name ON documents (name)",
    # Kept narrow, apart from the text, so that listing half a million rows reads a few megabytes.
    """CREATE TABLE sentences (
        id INTEGER PRIMARY KEY, document INTEGER NOT NULL, paragraph INTEGER NOT NULL,
        status INTEGER NOT NULL, doubt REAL, disagrees INTEGER NOT NULL, imported INTEGER NOT NULL,
        revision INTEGER NOT NULL, generation INTEGER NOT NULL)""",
    "CREATE INDEX sentences_by_doubt ON sentences (doubt DESC, id, status, disagrees)",
    "CREATE TABLE annotations (id INTEGER PRIMARY KEY, text TEXT NOT NULL, body TEXT NOT NULL)",
    "CREATE TABLE lessons (id INTEGER PRIMARY KEY, lesson TEXT NOT NULL)",
    """CREATE TABLE steps (
        id INTEGER PRIMARY KEY, label TEXT NOT NULL, time REAL NOT NULL, state TEXT NOT NULL)""",
    "CREATE INDEX steps_by_state ON steps (state)",
    # The column lesson holds the update of the side that is not in force.
    """CREATE TABLE changes (
        step INTEGER NOT NULL, sentence INTEGER NOT NULL, before TEXT NOT NULL, after TEXT NOT NULL,
        lesson TEXT, PRIMARY KEY (step, sentence))""",
    "CREATE INDEX changes_by_sentence ON changes (sentence)",
    f"CREATE VIRTUAL TABLE characters USING fts5(tokens, content='', columnsize=0, tokenize={_TOKENIZER})",
    f"""CREATE VIRTUAL TABLE labels USING fts5(
        tokens, content='', columnsize=0, detail=none, tokenize={_TOKENIZER})""",
)

_COUNT = """UPDATE documents SET sentences = sentences + (new.status >= 0) - ({0} >= 0),
    checked = checked + (new.status = 2) - ({0} = 2) WHERE id = new.document"""
_VERSION_2 = (
    # Reading order is by place: a sentence cut off from another has a new id, and a place in between.
    "ALTER TABLE sentences ADD COLUMN place REAL NOT NULL DEFAULT 0",
    "UPDATE sentences SET place = id",
    "CREATE INDEX sentences_by_place ON sentences (place, status, disagrees)",
    "CREATE INDEX sentences_by_document ON sentences (document, place)",
    # Whether a second opinion differs from the sentence's entities.
    "ALTER TABLE sentences ADD COLUMN disputed INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE annotations ADD COLUMN lead TEXT",
    "ALTER TABLE annotations ADD COLUMN trail TEXT NOT NULL DEFAULT ''",
    # source is the name before any numbering; it and digest know a document that is imported again.
    "ALTER TABLE documents ADD COLUMN source TEXT",
    "ALTER TABLE documents ADD COLUMN digest TEXT",
    "ALTER TABLE documents ADD COLUMN fields TEXT",
    "ALTER TABLE documents ADD COLUMN sentences INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE documents ADD COLUMN checked INTEGER NOT NULL DEFAULT 0",
    """UPDATE documents SET (sentences, checked) = (
        SELECT total(status >= 0), total(status = 2) FROM sentences WHERE document = documents.id)""",
    f"CREATE TRIGGER counting_new AFTER INSERT ON sentences BEGIN {_COUNT.format(-1)}; END",
    f"""CREATE TRIGGER counting_changed AFTER UPDATE OF status ON sentences WHEN new.status != old.status
        BEGIN {_COUNT.format("old.status")}; END""",
    "ALTER TABLE steps ADD COLUMN annotator TEXT NOT NULL DEFAULT ''",
    # The ids that an import brought.
    "ALTER TABLE steps ADD COLUMN first_id INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE steps ADD COLUMN end_id INTEGER NOT NULL DEFAULT 0",
    # The patch makes the value that is not in force out of the one that is.
    """CREATE TABLE setting_changes (
        step INTEGER NOT NULL, name TEXT NOT NULL, patch TEXT NOT NULL, PRIMARY KEY (step, name))""",
    """CREATE TABLE opinions (
        text TEXT NOT NULL, source TEXT NOT NULL, entities TEXT NOT NULL, PRIMARY KEY (text, source))""",
)
# A new project goes through them all, so that it never differs from a migrated one.
# Each new version adds a file to tests/fixtures.
VERSIONS: list[tuple[str, ...]] = [_VERSION_1, _VERSION_2]


def current_version() -> int:
    return len(VERSIONS)


def holding(path: Path) -> closing[Lock]:
    """Keeps others from opening a project at this path, which is about to be written."""
    return closing(Lock(path, "lock", Phrase("{0} is in use. Choose another name", path)))


@contextmanager
def creating(path: Path) -> Iterator[Database]:
    """An empty project to fill, which appears whole or not at all. The caller holds its lock."""
    with atomic_path(path) as temporary, closing(Database(temporary, shown_as=path)) as database:
        # No journal beside it, for a crash to leave behind: until it is renamed, it is nobody's work.
        database.run("PRAGMA journal_mode = MEMORY")
        with database.transaction():
            database.run(f"PRAGMA application_id = {APPLICATION_ID}")
            upgrade(database, 0)
            yield database
        database.run("PRAGMA journal_mode = WAL")
        _set_old_logs_aside(path)


def copy_file(source: Database, path: Path) -> None:
    """A complete copy. It may replace a project that nobody holds."""
    with holding(path), atomic_path(path) as copy:
        source.copy_to(copy, path)
        _set_old_logs_aside(path)


def _set_old_logs_aside(path: Path) -> None:
    """SQLite would play another project's log into this file. It is kept, in case that one was only moved."""
    try:
        Path(f"{path}-shm").unlink(missing_ok=True)
        for log in (Path(f"{path}-wal"), Path(f"{path}-journal")):
            if log.exists():
                log.replace(log.with_name(f".{log.name}.orphan"))
    except OSError as error:
        raise ProjectError(describe_os_error(error, path)) from error


def version_of(database: Database) -> int:
    """Refuses what is no project, or is newer than this program."""
    version: int = database.value("PRAGMA user_version")
    if database.value("PRAGMA application_id") != APPLICATION_ID or version < 1:
        raise damaged(database.path)
    if version > current_version():
        raise ProjectError(
            Phrase(
                "{0} was made by a newer lexgui (project version {1}; this one reads up to {2}). "
                "Upgrade lexgui",
                database.path,
                version,
                current_version(),
            )
        )
    return version


def migrate(database: Database) -> None:
    """A copy is kept, since the older program cannot read the result."""
    version, path = version_of(database), database.path
    copy_file(database, unused_name(path.with_name(f"{path.stem}.v{version}{path.suffix}")))
    upgrade(database, version)


def upgrade(database: Database, version: int) -> None:
    with database.transaction():
        for statement in chain.from_iterable(VERSIONS[version:]):
            database.run(statement)
        database.run(f"PRAGMA user_version = {current_version()}")
