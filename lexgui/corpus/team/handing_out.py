"""Sharing a project's documents out among annotators, as project files of their own."""

from __future__ import annotations

import random
import re
import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.io.atomic_writing import atomic_path
from lexgui.corpus.project import SUFFIX, Document, Project, ProjectError, rows, schema
from lexgui.corpus.project.database import Database
from lexgui.corpus.project.settings import ProjectSettings
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine.support.phrases import Phrase

RECIPIENT = "team.recipient"
"""The setting that says to whom a project was handed out."""
_CARRIED = ("scheme", "tags", "entity_types", "options", "user", "learning")
_NOT_IN_FILE_NAMES = re.compile(r'[\\/:*?"<>|\x00-\x1f]')
_PAGE = 200


class Share(NamedTuple):
    """One annotator's documents."""

    name: str
    documents: list[Document]

    @property
    def sentences(self) -> int:
        return sum(document.sentences for document in self.documents)


def share_out(documents: Sequence[Document], names: Sequence[str], overlap: float) -> list[Share]:
    """The fraction ``overlap`` of the unfinished documents goes to everyone; each other one to one annotator.

    The common documents are a random sample, the same each time. The rest are dealt so as to even the loads.
    """
    documents = [document for document in documents if document.checked < document.sentences]
    wanted = max(round(overlap * len(documents)), 1) if overlap and documents and len(names) > 1 else 0
    common = set(random.Random(0).sample(documents, wanted))
    shares, loads = [Share(name, list(common)) for name in names], [0] * len(names)
    for document in (
        sorted(set(documents) - common, key=lambda own: (-own.sentences, own.id)) if names else ()
    ):
        lightest = loads.index(min(loads))
        shares[lightest].documents.append(document)
        loads[lightest] += document.sentences
    return [Share(name, sorted(own)) for name, own in shares]


def path_for(project: Path, name: str, folder: Path) -> Path:
    return folder / f"{project.stem}-{_NOT_IN_FILE_NAMES.sub('_', name)}{SUFFIX}"


def hand_out(
    project: Project, shares: Sequence[Share], folder: Path, progress: Progress | None = None
) -> list[Phrase]:
    """Write a project for each share, all or none. A model of the project's own is copied beside them."""
    paths = [path_for(project.path, share.name, folder) for share in shares]
    for path in paths:
        if path.exists() or [str(other).casefold() for other in paths].count(str(path).casefold()) > 1:
            raise ProjectError(Phrase("{0} exists, and may hold work. Open it, or choose another name", path))
    model = _model_beside(project.settings.model_path, folder)
    with project.snapshot(), ExitStack() as unfinished:
        for done, (share, path) in enumerate(zip(shares, paths, strict=True)):
            unfinished.enter_context(schema.holding(path))
            database = unfinished.enter_context(schema.creating(path))
            _write_settings(project, database, share.name, model)
            for index, document in enumerate(share.documents):
                if progress:
                    progress((done + index / len(share.documents)) / len(shares), Phrase("Handing out"))
                _copy_document(project, document, database)
            database.run("UPDATE state SET last_id = ?", project.database.value("SELECT last_id FROM state"))
    report = [
        Phrase("{0}: documents {1:,}, sentences {2:,}", path.name, len(share.documents), share.sentences)
        for share, path in zip(shares, paths, strict=True)
    ]
    return report + (
        [Phrase("Send {0} with each, to be kept in the same folder", model.name)] if model else []
    )


def _model_beside(model: Path | None, folder: Path) -> Path | None:
    if model is None:
        return None
    copy = folder / model.name
    if not copy.exists():
        with atomic_path(copy) as partial:
            shutil.copyfile(model, partial)
    elif copy.read_bytes() != model.read_bytes():
        raise ProjectError(Phrase("{0} is another model of the same name. Choose another folder", copy))
    return copy


def _write_settings(project: Project, database: Database, name: str, model: Path | None) -> None:
    settings = ProjectSettings(database)
    for setting in _CARRIED:
        if (value := project.settings.get(setting)) is not None:
            settings.set(setting, value)
    settings.set(RECIPIENT, name)
    settings.set("workspace", "annotate")
    settings.annotator, settings.model_path = name, model


def _copy_document(project: Project, document: Document, database: Database) -> None:
    """With the sentences that were removed, which are part of its text. No history goes along."""
    [row] = project.database.run(
        "SELECT id, name, source, digest, fields FROM documents WHERE id = ?", document.id
    )
    database.run("INSERT INTO documents (id, name, source, digest, fields) VALUES (?, ?, ?, ?, ?)", *row)
    within, after = f"document = {document.id} AND {rows.PUBLISHED} AND status >= {rows.REMOVED}", 0
    while page := rows.select(project.database, f"{within} AND sentences.id > {after}", _PAGE):
        rows.restore(database, [(replace(sentence, revision=0), document.id) for sentence in page])
        after = page[-1].id
