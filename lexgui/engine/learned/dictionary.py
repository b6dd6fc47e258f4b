"""A large outside word list, for features only: it follows another standard, and adds no word to the graph.

The model keeps a hash of each entry, with its class, its frequency band and its theme in the thesaurus.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.learned.columns import Columns, Index, code_points, mix
from lexgui.engine.learned.weights import Keys, Weights

DICTIONARY = "dictionary"
"""Its name among a model's weights, whose layout it shares."""
LONGEST = 8
FIELDS = ("class", "frequency", "theme", "subtheme")
_OTHER = "…"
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
    _OTHER,
)
LAST_NAME_CLASS = CLASSES.index("nz")
_SEED: Keys = np.full(1, 0x2545F491, np.uint32)


class Entries(NamedTuple):
    """``fields[length, cell]`` describes the entry of that length at that character; zeros if there
    is none."""

    fields: NDArray[np.int8]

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
        fields[1:] = dictionary.stored(keys)
        fields[1:][columns.ahead < np.arange(LONGEST)[:, None]] = 0
    return Entries(fields)


def build_dictionary(entries: Iterable[tuple[str, int, str]], themes: Mapping[str, str]) -> Weights:
    """``entries`` are (folded word, count, tag); ``themes`` gives words their thesaurus code, as ``Ae01``."""
    numbers = {
        theme: number for number, theme in enumerate(sorted({code[:2] for code in themes.values()}), 1)
    }
    rows = {word: [CLASSES.index(_OTHER), 0, 0, 0] for word in themes}
    for word, count, tag in entries:
        kind = next((prefix for prefix in (tag, tag[:2], tag[:1]) if prefix in CLASSES), _OTHER)
        rows[word] = [CLASSES.index(kind), min(int(math.log(count, 4)) + 1, 7), 0, 0]
    for word, code in themes.items():
        rows[word][2:] = numbers[code[:2]], int(code[2:4])
    words = [word for word in rows if 0 < len(word) <= LONGEST]
    keys, first = np.unique(_hashes(words), return_index=True)
    values = np.array([rows[word] for word in words], np.int8)[first]
    return Weights(FIELDS, keys, values, np.zeros((len(FIELDS) + 1,) * 2, np.float32), 1.0)


def _hashes(words: list[str]) -> Keys:
    codes = code_points("".join(word.ljust(LONGEST, "\0") for word in words)).reshape(-1, LONGEST)
    hashes = np.repeat(_SEED, len(words))
    for column in codes.T:
        hashes = np.where(column > 0, mix(hashes, column), hashes)
    return hashes
