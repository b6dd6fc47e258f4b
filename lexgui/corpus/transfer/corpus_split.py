"""Divide a corpus into train, dev and test parts that share no document and no text."""

from __future__ import annotations

import hashlib
import math
import pickle
import random
import tempfile
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from lexgui.corpus.record import Record
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

_Unit = tuple[str, int]
# How far the largest part may outgrow its proportion, so that texts stay together in whole documents.
_SLACK = 1.05


@dataclass(frozen=True)
class Split:
    """The parts' proportions of the sentences. A part with none is not written."""

    train: float = 8
    dev: float = 1
    test: float = 1
    seed: int = 0

    def __post_init__(self) -> None:
        sizes = (self.train, self.dev, self.test)
        if not all(0 <= size < math.inf for size in sizes) or not any(sizes):
            raise LexguiError(Phrase("A split needs proportions of zero or more, such as 8:1:1"))

    @property
    def proportions(self) -> dict[str, float]:
        """Of each part that is written."""
        sizes = {"train": self.train, "dev": self.dev, "test": self.test}
        return {part: size for part, size in sizes.items() if size}


def divide(
    records: Iterable[Record],
    split: Split,
    notes: list[Phrase],
    whole_documents: bool = False,
    join_repeats: bool = False,
) -> Iterator[tuple[str, Record]]:
    """Each record, in order, with its part. Sizes must be known first, so the records wait on disk.

    With ``join_repeats``, documents with a sentence in common go to one part. Where stock sentences tie too
    many together, only identical documents do, and each repeated sentence is moved to one part, unless
    ``whole_documents``.
    """
    paragraphs: defaultdict[_Unit, list[bytes]] = defaultdict(list)
    documents: defaultdict[_Unit, list[bytes]] = defaultdict(list)
    with tempfile.TemporaryFile() as spool:
        for index, record in enumerate(records):
            key = _digest(record) if join_repeats else index.to_bytes(8, "big")
            paragraphs[record.document, record.paragraph].append(key)
            documents[record.document, 0].append(key)
            pickle.dump((key, record), spool)
        by_paragraph = 0 < len(documents) < len(split.proportions) and not whole_documents
        if by_paragraph:
            notes.append(Phrase("There are fewer documents than parts, so the split is by paragraph."))
        units = paragraphs if by_paragraph else documents
        parts = _parts(units, split)
        homes = _homes(units, parts, split)
        if strays := sum(homes[text] != parts[unit] for unit, texts in units.items() for text in texts):
            notes.append(
                Phrase("Sentences that also occur in another part, since documents stay whole: {0:,}", strays)
                if whole_documents
                else Phrase(
                    "Sentences moved out of their document's part, to join an identical one: {0:,}", strays
                )
            )
        spool.seek(0)
        for _ in range(sum(map(len, documents.values()))):
            key, record = pickle.load(spool)
            yield parts[record.document, 0] if whole_documents else homes[key], record


def _digest(record: Record) -> bytes:
    return hashlib.blake2b("".join(record.annotation.text.split()).encode(), digest_size=10).digest()


def _parts(units: Mapping[_Unit, list[bytes]], split: Split) -> dict[_Unit, str]:
    proportions, total = split.proportions.values(), sum(map(len, units.values()))
    room = max([_SLACK * total * max(proportions) / sum(proportions), *map(len, units.values())])
    for keys in (units, {unit: [b"".join(texts)] for unit, texts in units.items()}):
        groups = _groups(keys)
        sizes: Counter[_Unit] = Counter()
        for unit, group in groups.items():
            sizes[group] += len(units[unit])
        if len(sizes) >= len(proportions) and max(sizes.values()) <= room:
            break
    parts = _assign(sizes, split)
    return {unit: parts[group] for unit, group in groups.items()}


def _groups(keys: Mapping[_Unit, Iterable[Hashable]]) -> dict[_Unit, _Unit]:
    """For each unit, one that stands for all that are linked to it by common keys (union-find)."""
    parents = {unit: unit for unit in keys}

    def root(unit: _Unit) -> _Unit:
        while parents[unit] != unit:
            parents[unit] = parents[parents[unit]]
            unit = parents[unit]
        return unit

    first: dict[Hashable, _Unit] = {}
    for unit, own in keys.items():
        for key in own:
            parents[root(unit)] = root(first.setdefault(key, unit))
    return {unit: root(unit) for unit in keys}


def _homes(units: Mapping[_Unit, list[bytes]], parts: Mapping[_Unit, str], split: Split) -> dict[bytes, str]:
    """Each text's part: of those that have it, the first of train, dev and test."""
    order = list(split.proportions)
    ranked = sorted(units, key=lambda unit: -order.index(parts[unit]))
    return {text: parts[unit] for unit in ranked for text in units[unit]}


def _assign(sizes: Counter[_Unit], split: Split) -> dict[_Unit, str]:
    """In a random order, each unit goes to the part that is least full; so none stays empty."""
    units = sorted(sizes)
    random.Random(split.seed).shuffle(units)
    proportions = split.proportions
    # A group that fits no other part goes first, while the largest still has room.
    smallest = sizes.total() * min(proportions.values()) / sum(proportions.values())
    units.sort(key=lambda unit: sizes[unit] <= 2 * smallest)
    filled = dict.fromkeys(proportions, 0)
    parts = {}
    for index, unit in enumerate(units):
        empty = [part for part in proportions if not filled[part]]
        choices = empty if len(empty) >= len(units) - index else list(proportions)
        # Counting half the newcomer keeps a large document out of a small part.
        half = sizes[unit] / 2
        parts[unit] = min(((filled[part] + half) / proportions[part], part) for part in choices)[1]
        filled[parts[unit]] += sizes[unit]
    return parts
