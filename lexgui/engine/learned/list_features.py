"""What the names seen in training, and the lists of names and terms, say of each character.

A list proves nothing: its weight is learnt. A code ends in the character's place in its span, numbered as
in ``BMES``. Code 0 means that no span is there.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from lexgui.engine.algorithms.linear_chain import chains_of
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.learned.columns import Columns, Index
from lexgui.engine.learned.dictionary import CHARACTER_USES, LAST_NAME_CLASS, TERM_KINDS, Entries
from lexgui.engine.learned.labels import IMPOSSIBLE
from lexgui.engine.learned.weights import Floats

SIGHTINGS = (1.5, 3.5, 10)
"""The edges between the bands of how often a name was seen."""
_LONGEST_ON_PATH = 5
_LOG_TOTAL = 72
"""The dictionary's total count, on the scale of its ``log_count``."""
_LONGEST_JAPANESE_PART = 3


def add_lists(columns: Columns, entries: Entries) -> None:
    """The longest listed name, term and Japanese name over each character, and the uses of the character."""
    terms = entries.field("term")
    lengths, cells = np.nonzero(entries.field("name"))
    kinds = entries.field("name")[lengths, cells].astype(np.intp)
    plain = (terms[lengths, cells] > 0) | (entries.field("class")[lengths, cells] > LAST_NAME_CLASS)
    # ((kind * 2 + also a plain word) * 3 + size) * 4 + place, where size 0 to 2 is a length of 2, 3 or more
    _add_spans(columns, "listed_name", cells, lengths, (kinds * 2 + plain) * 3 + np.minimum(lengths, 4) - 2)
    lengths, cells = np.nonzero(terms * (terms != TERM_KINDS.index("phrase")))
    kinds = terms[lengths, cells].astype(np.intp)
    # (kind * 3 + size) * 4 + place
    _add_spans(columns, "listed_term", cells, lengths, kinds * 3 + np.minimum(lengths, 4) - 2)
    columns.add_codes("term_pair", terms[2])
    _add_japanese(columns, entries)
    for use in CHARACTER_USES:
        columns.add_codes(use, entries.field(use)[1])


def add_seen_names(columns: Columns, runs: Sequence[FirstPass]) -> None:
    """The longest name of the training corpus over each character, and the same for each type.

    A code is ``((type * 4 + band of its count) * 3 + size) * 4 + place``, with types numbered from 1.
    """
    codes = {name: number for number, name in enumerate(NAME_TYPES, 1)}
    found = [
        (offset + start, end - start, codes[kind], count)
        for offset, run in zip(columns.starts.tolist(), runs, strict=True)
        for start, end, kind, count in run.seen_names
        if kind in codes
    ]
    table = np.array(found, np.float64).reshape(-1, 4).T
    (cells, lengths, types), bands = table[:3].astype(np.intp), np.digitize(table[3], SIGHTINGS)
    values = (types * 4 + bands) * 3 + np.minimum(lengths, 4) - 2
    _add_spans(columns, "seen", cells, lengths, values, bands)
    for name, number in codes.items():
        own = types == number
        _add_spans(columns, f"seen_{name}", cells[own], lengths[own], values[own])


def add_listed_path(columns: Columns, entries: Entries) -> None:
    """The likeliest cut by the dictionary's counts alone: ``min(length, 4) * 4 + place``.

    State ``k`` is a word's character number ``k + 1`` with more to come, and state ``size - 1 + k`` the
    last of ``k + 1``.
    """
    size, counts = _LONGEST_ON_PATH, entries.field("log_count")
    emission = np.zeros((columns.size, 2 * size - 1), np.float32)
    emission[:, size - 1] = counts[1] - np.float32(_LOG_TOTAL)
    for length in range(2, size + 1):
        ending = np.roll(counts[length], length - 1)
        emission[:, size - 2 + length] = np.where(ending > 0, ending - np.float32(_LOG_TOTAL), IMPOSSIBLE)
    path = chains_of(tuple(columns.lengths.tolist())).viterbi(emission, _path_moves())[0]
    lasts = np.flatnonzero(path >= size - 1)
    lengths = path[lasts] - size + 2
    cells, word = lasts + 1 - lengths, np.repeat(np.arange(len(lasts)), lengths)
    places = np.array([1, 0, 2, 3])[((path == 0) | (path == size - 1)) + 2 * (path >= size - 1)]
    columns.add_codes("listed_cut", np.minimum(lengths, 4)[word] * 4 + places)
    for name, field in (("listed_class", "class"), ("listed_kind", "name"), ("listed_use", "term")):
        columns.add_codes(name, entries.field(field)[lengths, cells][word])


@cache
def _path_moves() -> Floats:
    size = _LONGEST_ON_PATH
    moves = np.full((2 * size, 2 * size), IMPOSSIBLE, np.float32)
    moves[size - 1 :, [0, size - 1, -1]] = 0
    for state in range(size - 1):
        moves[state, size + state] = 0
    moves[range(size - 2), range(1, size - 1)] = 0
    return moves


def _add_japanese(columns: Columns, entries: Entries) -> None:
    """A surname and then a given name: ``((family * 4 + personal) * 2 + one character) * 4 + place``."""
    family, personal = entries.field("family"), entries.field("personal")
    sizes, cells = np.nonzero(family)
    inside = columns.ahead[cells] >= sizes
    sizes, cells = sizes[inside], cells[inside]
    given, rows = np.nonzero(personal[: _LONGEST_JAPANESE_PART + 1, cells + sizes])
    sizes, cells = sizes[rows], cells[rows]
    codes = (family[sizes, cells] * 4 + personal[given, cells + sizes]) * 2 + (given == 1)
    _add_spans(columns, "japanese", cells, sizes + given, codes)


def _add_spans(
    columns: Columns, name: str, cells: Index, lengths: Index, codes: Index, ranks: Index | int = 0
) -> None:
    """Where spans overlap, a character takes the longest, and then the highest of ``ranks`` (0 to 3)."""
    ends = np.cumsum(lengths)
    span = np.repeat(np.arange(len(cells)), lengths)
    step = np.arange(len(span)) - (ends - lengths)[span]
    place = np.where(step == 0, 0, np.where(step == lengths[span] - 1, 2, 1))
    ranked = np.zeros(columns.size, np.intp)
    np.maximum.at(ranked, cells[span] + step, (lengths * 4 + ranks)[span] << 16 | codes[span] * 4 + place)
    columns.add_codes(name, ranked & 0xFFFF)
