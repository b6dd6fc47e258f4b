"""Evidence in columns, and features made of it.

A *column* says one thing about every cell (a character, or a word). A *template* names some columns,
each at an offset, as in ``char-1 char``. Their values at a cell make a *feature*, which the weights
know by a hash. Saved weights depend on those hashes: a column may be added, but never redefined.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.learned.weights import Keys
from lexgui.engine.memo import Memo

Index = NDArray[np.intp]
Show = Callable[[int], object]

OUTSIDE = "∅"
_OUTSIDE_ID = 0xFFFFFFFF
_PART = re.compile(r"([A-Za-z_]+)([+-]\d)?")


def text_id(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))


_TEXT_IDS = Memo(text_id)


def code_points(text: str) -> Keys:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)


def mix(hashes: Keys, ids: Keys) -> Keys:
    mixed: Keys = (hashes + ids) * np.uint32(0x9E3779B1)
    mixed ^= mixed >> np.uint32(15)
    return mixed


@cache
def parts_of(template: str) -> tuple[tuple[str, int], ...]:
    return tuple((name, int(offset or 0)) for name, offset in _PART.findall(template))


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

    def add_codes(self, name: str, codes: NDArray[Any] | bytearray, meaning: Show = str) -> None:
        ids = np.frombuffer(codes, np.uint8) if isinstance(codes, bytearray) else codes
        self.add(name, ids, lambda cell: meaning(int(ids[cell])))

    def add_texts(self, name: str, texts: Sequence[str]) -> None:
        self.add(
            name, np.fromiter(map(_TEXT_IDS.__getitem__, texts), np.uint32, len(texts)), texts.__getitem__
        )

    def borrow(self, name: str, source: Columns, part: str, index: Index) -> None:
        """A column of other cells: ``index`` gives each of our cells one of theirs, or -1."""
        ((column, offset),) = parts_of(part)
        ids = np.append(source.shifted(column, offset), np.uint32(_OUTSIDE_ID))[index]
        self.add(
            name, ids, lambda cell: source.value(column, offset, index[cell]) if index[cell] >= 0 else OUTSIDE
        )

    def shifted(self, name: str, offset: int) -> Keys:
        if offset == 0:
            return self.ids[name]
        ids = np.roll(self.ids[name], -offset)
        ids[(self.ahead if offset > 0 else self.behind) < abs(offset)] = _OUTSIDE_ID
        return ids

    def value(self, name: str, offset: int, cell: int) -> object:
        inside = -self.behind[cell] <= offset <= self.ahead[cell]
        return self._shows[name](cell + offset) if inside else OUTSIDE

    def keys(self, templates: Sequence[str]) -> Keys:
        """The features, as ``[template, cell]``."""
        shifted = Memo(lambda part: self.shifted(*part))
        keys = np.empty((len(templates), self.size), np.uint32)
        for row, template in zip(keys, templates, strict=True):
            hashes = np.full(1, text_id(template), np.uint32)
            for part in parts_of(template):
                hashes = mix(hashes, shifted[part])
            row[:] = hashes
        return keys

    def __getstate__(self) -> dict[str, Any]:
        """Training sends columns between processes, and has no use for their wording."""
        return {**vars(self), "_shows": {}}
