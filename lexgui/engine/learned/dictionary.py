"""Outside word lists, for features only: they follow other standards, and add no word to the graph.

The model keeps a hash of each entry, with a small number for each of the ``FIELDS``.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.learned.columns import Columns, Index, code_points, mix
from lexgui.engine.learned.weights import Keys, Weights

DICTIONARY = "dictionary"
"""Its name among a model's weights, whose layout it shares."""
LONGEST = 10
_LONGEST_UNCHECKED = 8
CHARACTER_USES = ("surname", "given", "foreign", "drug")
"""For an entry of one character: how typical it is, from 0 to 4, of that kind of name."""
FIELDS = (
    "class",
    "frequency",
    "theme",
    "subtheme",
    "name",
    "term",
    "family",
    "personal",
    *CHARACTER_USES,
    "log_count",
    "check",
)
"""``class`` and ``frequency`` are jieba's, and the themes the thesaurus's. ``family`` and ``personal`` say
how usual the entry is, from 0 to 3, as a Japanese surname and given name. ``log_count`` is four times the
logarithm of its count. ``check`` is a second hash, without which one string in 7,000 would pass for an
entry. A model of format 1 has the first four."""
NAME_KINDS = ("-", "person", "place", "division", "locality", "organisation", "brand", "proper", "other")
"""A *division* is administrative, a *locality* any smaller place, and a *brand* a recent organisation.
*Proper* is a proper noun of no known type, and *other* one of a type that is no entity, as a book."""
TERM_KINDS = ("-", "word", "drug", "medical", "technical", "recent", "phrase")
"""A *phrase* is a name that is also plain text."""
OTHER_CLASS = "…"
CLASSES = (
    "-",
    "nr",
    "nrt",
    "ns",
    "nt",
    "nz",
    "n",
    "v",
    "vn",
    "a",
    "d",
    "m",
    "t",
    "i",
    "l",
    "j",
    "b",
    "z",
    OTHER_CLASS,
)
LAST_NAME_CLASS = CLASSES.index("nz")
_CHECKS = 127
_SEED: Keys = np.full(1, 0x2545F491, np.uint32)


class Entries(NamedTuple):
    """``fields[length, cell]`` describes the entry of that length at that character; zeros if there
    is none."""

    fields: NDArray[np.int8]

    def field(self, name: str) -> NDArray[np.int8]:
        """One of the ``FIELDS``, as ``[length, cell]``."""
        return self.fields[:, :, FIELDS.index(name)]

    def of_spans(self, starts: Index, ends: Index) -> NDArray[np.int8]:
        """The fields of the entry that each span spells."""
        lengths = ends - starts
        found: NDArray[np.int8] = self.fields[np.where(lengths <= LONGEST, lengths, 0), starts]
        return found


def look_up(dictionary: Weights | None, normalised: str, columns: Columns) -> Entries:
    """Every entry in the sentences that ``normalised`` lays end to end."""
    fields = np.zeros((LONGEST + 1, len(normalised), len(FIELDS)), np.int8)
    codes, hashes = code_points(normalised + " " * LONGEST), _SEED
    if dictionary is not None:
        keys = np.array(
            [hashes := mix(hashes, codes[step : step + len(normalised)]) for step in range(LONGEST)]
        )
        fields[1:, :, : len(dictionary.labels)] = dictionary.stored(keys)
        false = columns.ahead < np.arange(LONGEST)[:, None]
        if dictionary.labels == FIELDS:
            sums = np.cumsum([codes[step : step + len(normalised)] for step in range(LONGEST)], 0, np.uint32)
            false |= fields[1:, :, -1] != sums % _CHECKS
        else:
            false[_LONGEST_UNCHECKED:] = True
        fields[1:] *= ~false[:, :, None]
    return Entries(fields)


def build_dictionary(entries: Mapping[str, Mapping[str, int]]) -> Weights:
    """``entries[folded word][field]`` is a number below 128. Words longer than ``LONGEST`` are left out."""
    words = [word for word in entries if 0 < len(word) <= LONGEST]
    keys, first = np.unique(_hashes(words), return_index=True)
    values = np.array([[entries[word].get(field, 0) for field in FIELDS] for word in words], np.int8)
    values[:, -1] = [sum(map(ord, word)) % _CHECKS for word in words]
    return Weights(FIELDS, (), keys, values[first], np.zeros((len(FIELDS) + 1,) * 2, np.float32), 1.0)


def _hashes(words: list[str]) -> Keys:
    codes = code_points("".join(word.ljust(LONGEST, "\0") for word in words)).reshape(-1, LONGEST)
    hashes = np.repeat(_SEED, len(words))
    for column in codes.T:
        hashes = np.where(column > 0, mix(hashes, column), hashes)
    return hashes
