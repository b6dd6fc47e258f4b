"""What is known of each cell, in columns, and the features made of them.

A *column* says one thing about every cell (a character, or a word). A *template* names some columns,
each at an offset, as in ``char-1 char``. Their values at a cell make a *feature*, which the weights
know by a hash. Saved weights depend on those hashes: a column may be added, but never redefined.
Templates such as ``nearby#a`` and ``nearby#b`` are slots of one bag: they share their features.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.learned.weights import Keys
from lexgui.engine.support.distinct import Distinct

Index = NDArray[np.intp]
Show = Callable[[int], object]

OUTSIDE = "∅"
_OUTSIDE_ID = 0xFFFFFFFF
_PART = re.compile(r"([A-Za-z_#]+)([+-]\d)?")


def text_id(text: str) -> int:
    """A number for a text that is the same in every process."""
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))


def code_points(text: str) -> Keys:
    """The text as an array."""
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)


def mix(hashes: Keys, ids: Keys) -> Keys:
    """The hashes, each with one more value mixed in."""
    mixed: Keys = hashes + ids
    mixed *= np.uint32(0x9E3779B1)
    mixed ^= mixed >> np.uint32(15)
    return mixed


@cache
def parts_of(template: str) -> tuple[tuple[str, int], ...]:
    """The (column, offset) pairs that a template names."""
    return tuple((name, int(offset or 0)) for name, offset in _PART.findall(template))


class _Plan(NamedTuple):
    """The columns to read at each offset.

    Each round then mixes one more of them into the templates that have one.
    """

    columns: dict[int, list[str]]
    seeds: Keys
    rounds: list[tuple[Index, Index]]


@cache
def _plan(templates: tuple[str, ...]) -> _Plan:
    parts = sorted(
        {part for template in templates for part in parts_of(template)}, key=lambda part: part[::-1]
    )
    columns: dict[int, list[str]] = {}
    for name, offset in parts:
        columns.setdefault(offset, []).append(name)
    sources = [[parts.index(part) for part in parts_of(template)] for template in templates]
    rounds = []
    for depth in range(max(map(len, sources))):
        rows = [row for row, own in enumerate(sources) if len(own) > depth]
        rounds.append((np.array(rows), np.array([sources[row][depth] for row in rows])))
    return _Plan(
        columns,
        np.array([[text_id(template.partition("#")[0])] for template in templates], np.uint32),
        rounds,
    )


class Columns:
    """The columns of some sentences, laid end to end. ``lengths`` are their numbers of cells."""

    def __init__(self, lengths: Sequence[int] | Index) -> None:
        self.lengths: Index = np.asarray(lengths, np.intp)
        self.starts: Index = np.cumsum(self.lengths) - self.lengths
        self.size = int(self.lengths.sum())
        self.behind: Index = np.arange(self.size) - np.repeat(self.starts, self.lengths)
        self.ahead: Index = np.repeat(self.lengths, self.lengths) - self.behind - 1
        self.ids: dict[str, Keys] = {}
        self._shows: dict[str, Show] = {}

    def add(self, name: str, ids: NDArray[Any], show: Show) -> None:
        """``show(cell)`` puts the column's value into words."""
        self.ids[name], self._shows[name] = ids.astype(np.uint32, copy=False), show

    def add_codes(self, name: str, codes: NDArray[Any] | bytearray) -> None:
        """A column of small numbers, which ``explain/wording`` puts into words."""
        ids = np.frombuffer(codes, np.uint8) if isinstance(codes, bytearray) else codes
        self.add(name, ids, ids.__getitem__)

    def add_texts(self, name: str, texts: Distinct) -> None:
        """A column of strings."""
        self.add(name, texts.each(text_id, np.uint32), texts.__getitem__)

    def borrow(self, name: str, source: Columns, part: str, index: Index) -> None:
        """A column of other cells: ``index`` gives each of our cells one of theirs, or -1."""
        ((column, offset),) = parts_of(part)
        ids = np.append(source.shifted(column, offset), np.uint32(_OUTSIDE_ID))[index]
        self.add(
            name, ids, lambda cell: source.value(column, offset, index[cell]) if index[cell] >= 0 else OUTSIDE
        )

    def shifted(self, name: str, offset: int) -> Keys:
        """Each cell's value of the column, read ``offset`` cells further on."""
        ids: Keys = self._shifted([name], offset)[0] if offset else self.ids[name]
        return ids

    def _shifted(self, names: Sequence[str], offset: int) -> Keys:
        ids = np.array([self.ids[name] for name in names])
        if offset > 0:
            ids[:, :-offset] = ids[:, offset:]
        elif offset < 0:
            ids[:, -offset:] = ids[:, :offset]
        ids[:, np.flatnonzero((self.ahead if offset > 0 else self.behind) < abs(offset))] = _OUTSIDE_ID
        return ids

    def value(self, name: str, offset: int, cell: int) -> object:
        """That value for one cell, in words."""
        inside = -self.behind[cell] <= offset <= self.ahead[cell]
        return self._shows[name](cell + offset) if inside else OUTSIDE

    def keys(self, templates: tuple[str, ...]) -> Keys:
        """The features, as ``[template, cell]``."""
        plan = _plan(templates)
        parts = np.concatenate([self._shifted(names, offset) for offset, names in plan.columns.items()])
        keys = mix(plan.seeds, parts[plan.rounds[0][1]])
        for rows, sources in plan.rounds[1:]:
            keys[rows] = mix(keys[rows], parts[sources])
        return keys

    def __getstate__(self) -> dict[str, Any]:
        """Training sends columns between processes, and has no use for their wording."""
        return {**vars(self), "_shows": {}}
