"""What the candidates and the class model's choice among them say of each character."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Sequence
from operator import itemgetter

from lexgui.engine.annotation import NAME_TYPES, Entity
from lexgui.engine.classic.pipeline import ClassicDecoding
from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.labels import entity_labels, run_of
from lexgui.engine.support.distinct import Distinct

NAME_LABELS = entity_labels(NAME_TYPES)
_FIRST_LABEL = {name: NAME_LABELS.index(f"B-{name}") for name in NAME_TYPES}
GAINS = (-6, -3, -1, 1, 3, 6, 10, 16)
"""Bands of what a candidate's inner model gains over the same characters as plain words."""
_WAYS = ("factors", "flat", "pool", "list", "seen")
_SIGHTINGS = (1.5, 3.5, 10)


def add_names(columns: Columns, name: str, names: Iterable[Iterable[Entity]]) -> None:
    """A column of labels such as ``B-PER``."""
    labels = bytearray(columns.size)
    for offset, own in zip(columns.starts.tolist(), names, strict=True):
        for start, end, _, entity_type in own:
            if entity_type in _FIRST_LABEL:
                labels[offset + start : offset + end] = run_of(end - start, _FIRST_LABEL[entity_type])
    columns.add_codes(name, labels)


def add_candidates(columns: Columns, runs: Sequence[ClassicDecoding]) -> None:
    """The best candidate of each type over a character, and how the chosen one was scored."""
    size = columns.size
    best, opening, closing = ({name: bytearray(size) for name in NAME_TYPES} for _ in range(3))
    known, way, gain = bytearray(size), bytearray(size), bytearray(size)
    last_word = [""] * size
    for offset, run in zip(columns.starts.tolist(), runs, strict=True):
        pool, chosen = run.candidates, {link.candidate for link in run.lattice.path}
        gains = [
            (candidate.inner.score - pool.as_words(candidate.start, candidate.end), candidate)
            for candidate in pool.all.values()
            if candidate.objection is None and candidate.type in best
        ]
        for value, candidate in sorted(gains, key=itemgetter(0)):
            first, last, band = offset + candidate.start, offset + candidate.end, bisect(GAINS, value) + 1
            best[candidate.type][first:last] = run_of(last - first, band * 4)
            opening[candidate.type][first] = closing[candidate.type][last - 1] = band
            source = _WAYS.index("pool" if candidate.inner.way == "forced" else candidate.inner.way)
            if candidate.inner.way == "seen":
                source += bisect(
                    _SIGHTINGS,
                    pool.inner.names.total(run.sentence.normalised[candidate.start : candidate.end]),
                )
            if source > 1:
                known[first:last] = run_of(last - first, (source * 3 + NAME_TYPES.index(candidate.type)) * 4)
            if candidate in chosen:
                way[first:last] = bytes([source + 1]) * (last - first)
                gain[first:last] = bytes([band]) * (last - first)
                last_word[first:last] = [candidate.parts[-1].key if candidate.parts else ""] * (last - first)
    for name in NAME_TYPES:
        columns.add_codes(name, best[name])
        columns.add_codes(f"{name}_opening", opening[name])
        columns.add_codes(f"{name}_closing", closing[name])
    columns.add_codes("known", known)
    columns.add_codes("way", way)
    columns.add_codes("gain", gain)
    columns.add_texts("last_word", Distinct(last_word))
