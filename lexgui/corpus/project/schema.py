"""The tables of a project file, and the way from each older version to the next."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from lexgui.corpus.io.atomic_writing import atomic_path
from lexgui.corpus.project.database import APPLICATION_ID, Database, ProjectError, damaged
from lexgui.engine.support.phrases import Phrase

# MIGRATIONS[0] turns version 1 into version 2, and so on. Each new version adds a file to tests/fixtures.
MIGRATIONS: list[Callable[[Database], None]] = []

# index.py splits queries at the characters that this leaves out.
_TOKENIZER = "\"ascii tokenchars '!#$%&()*+,-./:;<=>?@[\\]^_`{|}~'\""
_TABLES = (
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
    # lesson belongs to the side of the change that is not in force.
    """CREATE TABLE changes (
        step INTEGER NOT NULL, sentence INTEGER NOT NULL, before TEXT NOT NULL, after TEXT NOT NULL,
        lesson TEXT, PRIMARY KEY (step, sentence))""",
    "CREATE INDEX changes_by_sentence ON changes (sentence)",
    f"CREATE VIRTUAL TABLE characters USING fts5(tokens, content='', columnsize=0, tokenize={_TOKENIZER})",
    f"""CREATE VIRTUAL TABLE labels USING fts5(
        tokens, content='', columnsize=0, detail=none, tokenize={_TOKENIZER})""",
)


def current_version() -> int:
    return len(MIGRATIONS) + 1


def create_file(path: Path) -> None:
    """The file appears whole or not at all."""
    with atomic_path(path) as temporary, closing(Database(temporary, shown_as=path)) as database:
        with database.transaction():
            for statement in _TABLES:
                database.run(statement)
            database.run(f"PRAGMA application_id = {APPLICATION_ID}")
            database.run(f"PRAGMA user_version = {current_version()}")
        database.run("PRAGMA journal_mode = WAL")


def copy_file(source: Database, path: Path) -> None:
    if Path(f"{path}-wal").exists():
        raise ProjectError(Phrase("{0} is in use, or was not closed properly. Choose another name", path))
    with atomic_path(path) as temporary, closing(Database(temporary, shown_as=path)) as copy:
        source.copy_to(copy)
        copy.run("PRAGMA journal_mode = WAL")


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
    copy = path.with_name(f"{path.stem}.v{version}{path.suffix}")
    if not copy.exists():
        copy_file(database, copy)
    with database.transaction():
        for migration in MIGRATIONS[version - 1 :]:
            migration(database)
        database.run(f"PRAGMA user_version = {current_version()}")
