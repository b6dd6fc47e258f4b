"""A new project out of all that can be read of a damaged one."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from lexgui.corpus.project import ProjectError, rows, schema
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.settings import ProjectSettings
from lexgui.corpus.recovery.remains import Remains
from lexgui.corpus.recovery.salvage import UNDECODABLE, Salvage
from lexgui.engine.support.phrases import Phrase

_Progress = Callable[[float, Phrase], object]
_BATCH = 1000
_MOST_NAMED = 10
_QUOTED_CHARACTERS = 12


def recover(path: Path, target: Path, progress: _Progress = lambda *_: None) -> list[Phrase]:
    """Write ``target``, and say what was saved and what was not. ``path`` is left alone."""
    if target.exists():
        raise ProjectError(Phrase("{0} exists, and may hold work. Open it, or choose another name", target))
    remains = Remains(path, progress)
    salvage = Salvage(remains)
    if not salvage.sentences and not remains.is_whole:
        raise ProjectError(Phrase("No sentence can be read in {0}. Restore a backup instead", path))
    with schema.holding(target), schema.creating(target) as database:
        unnamed = _write_sentences(database, remains, salvage, progress)
        _write_history(database, remains, salvage)
        _write_settings(database, remains, path)
    return list(_report(remains, salvage, unnamed))


def _write_sentences(database: Database, remains: Remains, salvage: Salvage, progress: _Progress) -> int:
    """Returns how many documents have lost their names."""
    stored = remains.tables["documents"]
    unnamed = sorted(set(salvage.documents.values()) - stored.keys())
    documents = {number: [f"recovered {index}", None, None, None] for index, number in enumerate(unnamed, 1)}
    for number in set(salvage.documents.values()) & stored.keys():
        name, source, digest, fields = [*stored[number][1:5], None, None, None][:4]
        # With sentences missing, importing the source again must not be skipped.
        documents[number] = [
            name,
            source,
            "damaged" if salvage.lost else digest,
            fields if _is_json(fields) else None,
        ]
    database.run_many(
        "INSERT INTO documents (id, name, source, digest, fields) VALUES (?, ?, coalesce(?, ''), ?, ?)",
        [(number, *columns) for number, columns in documents.items()],
    )
    sentences = list(salvage.sentences.values())
    for first in range(0, len(sentences), _BATCH):
        progress(first / len(sentences), Phrase("Writing the recovered project"))
        batch = sentences[first : first + _BATCH]
        rows.restore(database, [(sentence, salvage.documents[sentence.id]) for sentence in batch])
    database.run("UPDATE state SET last_id = ?", max([*salvage.sentences, *documents, 0]))
    database.run_many(
        f"INSERT INTO lessons SELECT id, ? FROM sentences WHERE id = ? AND status = {rows.CHECKED}",
        [
            (row[1], number)
            for number, row in remains.tables["lessons"].items()
            if number not in salvage.rebuilt
        ],
    )
    opinions = [row for row in remains.tables["opinions"].values() if _is_json(row[2])]
    database.run_many("INSERT INTO opinions VALUES (?, ?, ?)", opinions)
    return len(unnamed)


def _write_history(database: Database, remains: Remains, salvage: Salvage) -> None:
    """Nothing is left to redo, since an import that was undone has not been kept."""
    tables = remains.tables
    steps = [[number, *tables["steps"][number][1:], "", 0, 0][:7] for number in salvage.steps]
    database.run_many("INSERT INTO steps VALUES (?, ?, ?, ?, ?, ?, ?)", steps)
    database.run("UPDATE steps SET state = 'abandoned' WHERE state = 'undone'")
    changes = [tables["changes"][key] for key in salvage.changes if key[1] in salvage.sentences]
    database.run_many("INSERT INTO changes VALUES (?, ?, ?, ?, ?)", changes)
    patches = [
        row for row in tables["setting_changes"].values() if row[0] in salvage.steps and _is_json(row[2])
    ]
    database.run_many("INSERT INTO setting_changes VALUES (?, ?, ?)", patches)


def _write_settings(database: Database, remains: Remains, source: Path) -> None:
    readable = [row for row in remains.tables["settings"].values() if _is_json(row[1])]
    database.run_many("INSERT INTO settings VALUES (?, ?)", readable)
    settings = ProjectSettings(database)
    if isinstance(model := settings.get("model"), str):
        settings.model_path = source.parent / model


def _report(remains: Remains, salvage: Salvage, unnamed: int) -> Iterator[Phrase]:
    tables = remains.tables
    saved = Counter(found.annotation.status for found in salvage.sentences.values() if not found.removed)
    yield Phrase("Sentences saved: {0:,}, of which checked: {1:,}", saved.total(), saved["checked"])
    lost = max(len(salvage.lost), sum(row[1] for row in tables["tallies"].values()) - saved.total())
    troubles = [
        (lost, Phrase("Sentences lost: {0:,}", lost)),
        *((1, phrase) for phrase in _lost_stretches(remains, salvage)),
        (len(salvage.rebuilt), Phrase("Sentences rebuilt from their history: {0:,}", len(salvage.rebuilt))),
        (salvage.misplaced, Phrase("Sentences whose paragraph is no longer known: {0:,}", salvage.misplaced)),
        (unnamed, Phrase("Documents whose names are lost: {0:,}", unnamed)),
    ]
    found = [phrase for amount, phrase in troubles if amount > 0]
    steps_lost = len(tables["changes"]) > len(salvage.changes)
    if steps_lost or remains.bad_tables & {"steps", "changes", "setting_changes"}:
        found.append(Phrase("Part of the undo history is lost"))
    if "settings" in remains.bad_tables or not all(_is_json(row[1]) for row in tables["settings"].values()):
        found.append(Phrase("Some settings may be lost: look at the scheme, the dictionary and the model"))
    if lost <= 0 and not tables["tallies"] and "sentences" in remains.bad_tables:
        found.append(Phrase("The count of sentences is lost, so some may be missing"))
    yield from found or [Phrase("Nothing that was stored in the file is lost")]


def _lost_stretches(remains: Remains, salvage: Salvage) -> Iterator[Phrase]:
    lost = set(salvage.lost)
    for first in [number for number in salvage.lost if number - 1 not in lost][:_MOST_NAMED]:
        length = next(length for length in count(1) if first + length not in lost)
        document = remains.tables["sentences"].get(first, [None, None])[1]
        name = remains.tables["documents"].get(document, [None, "?"])[1]
        if before := salvage.sentences.get(first - 1):
            yield Phrase(
                "Lost in {0}, after “{1}”: {2:,}", name, before.annotation.text[:_QUOTED_CHARACTERS], length
            )
        else:
            yield Phrase("Lost at the start of {0}: {1:,}", name, length)


def _is_json(text: Any) -> bool:
    with suppress(*UNDECODABLE):
        json.loads(text)
        return True
    return False
