"""What the counts and the outside dictionary say of each word."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain
from operator import itemgetter
from struct import Struct
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.atoms.keys import is_class
from lexgui.engine.classic.tags.counting import clues
from lexgui.engine.learned.columns import Columns, Index, text_id
from lexgui.engine.learned.dictionary import FIELDS, Entries
from lexgui.engine.support.distinct import Distinct
from lexgui.engine.support.memo import own_memo

if TYPE_CHECKING:
    from lexgui.engine.classic.tags.tagger import Tagger

LEAST_PROBABILITY = 0.04
"""A rarer tag is left out of a word's list of tags."""


class Profile(NamedTuple):
    """What the tagger's counts say of one word: a value for each column."""

    word: str
    usual: str
    tags: str
    sureness: str
    shape: str
    first: str
    last: str
    head: str
    tail: str


_PACKED = Struct(f"{len(Profile._fields)}I")


class Profiles:
    """``packed[key]`` holds the ids of a word's profile, ready for an array."""

    def __init__(self, tagger: Tagger) -> None:
        self._tagger = tagger
        self.packed = own_memo(self._pack)

    def _pack(self, key: str) -> bytes:
        return _PACKED.pack(*map(text_id, self.of(key)))

    def of(self, key: str) -> Profile:
        """The profile of the word with this key."""
        count, probabilities = self._tagger.word_count(key), self._tagger.tag_probabilities(key) or {"": 1.0}
        tags = sorted(sorted(probabilities), key=probabilities.__getitem__, reverse=True)
        likely = [tag for tag in tags[:3] if probabilities[tag] >= LEAST_PROBABILITY]
        sureness = f"{tags[0]} {int(probabilities[tags[0]] * 5) * 20}% of ≥{_band(count)}"
        letters = (key,) * 4 if is_class(key) else (key[0], key[-1], key[:2], key[-2:])
        return Profile(
            key, tags[0], " ".join(likely) + ("" if count else "?"), sureness, clues(key)[0], *letters
        )


def _band(count: float) -> int:
    return min(3 ** int(math.log(count + 0.5, 3)), 81) if count >= 1 else 0


class TokenSpans:
    """Where the tokens of some sentences lie among their characters, all laid end to end."""

    def __init__(
        self, rows: Sequence[Sequence[Token]], characters: Columns, keys: Distinct | None = None
    ) -> None:
        self.lengths = [len(row) for row in rows]
        tokens = list(chain.from_iterable(rows))
        self.keys = keys or Distinct(map(itemgetter(3), tokens))
        offsets = np.repeat(characters.starts, self.lengths)
        self.starts: Index = np.fromiter(map(itemgetter(0), tokens), np.intp) + offsets
        self.ends: Index = np.fromiter(map(itemgetter(1), tokens), np.intp) + offsets
        opens, closes = np.zeros(characters.size, np.intp), np.zeros(characters.size, np.intp)
        opens[self.starts] = closes[self.ends - 1] = 1
        opened = np.cumsum(opens)
        inside = opened > np.cumsum(closes) - closes
        self.index: Index = np.where(inside, opened - 1, -1)
        """For each character, its token; -1 for white space."""
        self.places: Index = np.where(inside, np.array([1, 0, 2, 3])[opens + 2 * closes], 3)
        """For each character, its place in its token, numbered as in ``BMES``."""


def word_columns(spans: TokenSpans, profiles: Profiles, entries: Entries) -> Columns:
    """The columns of some tokens, a cell for each."""
    columns, keys = Columns(spans.lengths), spans.keys
    packed = np.frombuffer(b"".join(map(profiles.packed.__getitem__, keys.values)), np.uint32)
    ids = packed.reshape(-1, len(Profile._fields)).T.take(keys.index, 1)

    def add_field(number: int, name: str) -> None:
        columns.add(name, ids[number], lambda cell: profiles.of(keys[cell])[number])

    for number, name in enumerate(Profile._fields):
        add_field(number, name)
    fields = entries.of_spans(spans.starts, spans.ends).astype(np.uint32)
    columns.add_codes("listed", fields[:, 0])
    columns.add_codes("name_kind", fields[:, FIELDS.index("name")])
    columns.add_codes("term_kind", fields[:, FIELDS.index("term")])
    columns.add_codes("subtheme", fields[:, 2] * 100 + fields[:, 3])
    return columns
