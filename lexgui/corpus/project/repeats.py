"""Knowing a document that the project has imported before.

A document is unchanged if the project has one of the same file name that came with the same content,
whatever has been corrected in it since. That shows only at its end, so from the first familiar name on,
the records wait in a temporary file.
"""

from __future__ import annotations

import hashlib
import json
import pickle
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from lexgui.corpus.project import journal, rows
from lexgui.corpus.project.database import Database
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_RECORDS_A_REPORT = 200


class _Digests:
    """``whole`` covers all that a document came with; ``labels`` only what version 1 kept of it."""

    __slots__ = ("labels", "whole")

    def __init__(self) -> None:
        self.whole = self.labels = b""

    def add(self, record: Record) -> None:
        annotation = record.annotation
        parts = {**vars(annotation), "layers": sorted(annotation.layers), "extra": dict(annotation.extra)}
        content = [parts, record.paragraph, record.lead, record.trail, dict(record.fields or {})]
        self.whole = _chained(self.whole, json.dumps(content, sort_keys=True))

    def add_labels(self, annotation: Annotation, layers: frozenset[str]) -> None:
        words = [word[2 : 4 if "pos" in layers else 3] for word in annotation.words if "words" in layers]
        entities = [entity[2:] for entity in annotation.entities if "entities" in layers]
        self.labels = _chained(self.labels, json.dumps([annotation.text, words, entities]))


class Repeats:
    """``unchanged`` names the documents that :meth:`new_records` has left out."""

    def __init__(
        self,
        database: Database,
        records: Iterable[Record],
        progress: Callable[[float, Phrase], object] | None,
    ) -> None:
        self._database, self._records, self._progress = database, records, progress
        self._digests: dict[str, _Digests] = {}
        self.unchanged: list[str] = []
        self._known: Counter[tuple[str, str]] = Counter()
        self._undigested: dict[str, list[int]] = {}
        for number, name, source, digest in database.run(
            "SELECT id, name, source, digest FROM documents WHERE sentences > 0"
        ):
            if digest:
                self._known[_file_name(source), digest] += 1
            else:
                self._undigested.setdefault(_file_name(name), []).append(number)

    def digest(self, document: str) -> str:
        return self._digests[document].whole.hex()

    def new_records(self) -> Iterator[Record]:
        familiar = {name for name, _ in self._known} | self._undigested.keys()
        with tempfile.TemporaryFile(dir=self._database.path.parent) as waiting:
            count = 0
            for record in self._records:
                name = _file_name(record.document)
                digests = self._digests.setdefault(record.document, _Digests())
                digests.add(record)
                if name in self._undigested:
                    digests.add_labels(record.annotation, record.annotation.layers)
                if count or name in familiar:
                    pickle.dump(record, waiting)
                    count += 1
                else:
                    yield record
            self.unchanged = [document for document in self._digests if self._take_twin(document)]
            skipped = set(self.unchanged)
            waiting.seek(0)
            for index in range(count if len(skipped) < len(self._digests) else 0):
                if self._progress and index % _RECORDS_A_REPORT == 0:
                    self._progress(index / count, Phrase("Importing"))
                if (record := pickle.load(waiting)).document not in skipped:
                    yield record

    def _take_twin(self, document: str) -> bool:
        """Each old document stands for one new one, so that a file may hold the same text twice."""
        name, digests = _file_name(document), self._digests[document]
        for number in self._undigested.pop(name, ()):
            self._known[name, self._labels_as_imported(number)] += 1
        for digest in (digests.whole.hex(), digests.labels.hex()):
            if self._known[name, digest] > 0:
                self._known[name, digest] -= 1
                return True
        return False

    def _labels_as_imported(self, document: int) -> str:
        digests, database = _Digests(), self._database
        first_versions = database.run(
            "SELECT sentence, before, min(step) FROM sentences JOIN changes ON sentence = id "
            "WHERE document = ? GROUP BY sentence",
            document,
        )
        originals = {number: frozen for number, frozen, _ in first_versions}
        for sentence in rows.select(database, f"document = {document} AND {rows.PUBLISHED}", order="place"):
            with database.decoding():
                frozen = originals.get(sentence.id)
                annotation = journal.thaw(frozen)["annotation"] if frozen else sentence.annotation
            if annotation.text:
                digests.add_labels(annotation, sentence.imported)
        return digests.labels.hex()


def _file_name(document: str) -> str:
    """Without folders, and without the number of a record, which shifts when the file grows."""
    return re.sub(r"[\s#:(]+\d+\)?$", "", document.rpartition("/")[2])


def _chained(digest: bytes, content: str) -> bytes:
    return hashlib.blake2b(digest + content.encode(), digest_size=16).digest()
