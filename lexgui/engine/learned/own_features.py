"""The features from which a user's own types are learnt.

They are few and general, since there may be only fifty sentences to learn from. The strongest say what the
names layer made of the text: a type such as COMPANY need not learn afresh where a name begins and ends.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from lexgui.engine.annotation import Entity
from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.learned.columns import Columns, parts_of
from lexgui.engine.learned.labels import PLACES, run_of
from lexgui.engine.learned.layer import Layer
from lexgui.engine.learned.memory import Remembered, apart
from lexgui.engine.learned.templates import listed
from lexgui.engine.support.distinct import Distinct

NAME_PROBABILITIES = (0.001, 0.01, 0.1, 0.5, 0.8, 0.98)
"""The edges between the bands of the probability that a character is in a name."""
NEARBY = tuple(f"nearby#{slot}" for slot in "abcdefgh")
"""The nearest longer words, half on each side. They hint at the topic, which tells a film from a game."""
_QUOTED = re.compile('《[^《》]*》|“[^“”]*”|\\([^()]*\\)|【[^【】]*】|"[^"]*"|^[^《》]*》|《[^《》]*$')
_OPENING, _CLOSING = '《“(【"', '》”)】"'

_TEMPLATES = listed(
    """always | char-2 | char-1 | char | char+1 | char+2 | char-2 char-1 | char-1 char | char char+1
    | char+1 char+2 | char-1 char char+1 | kind-1 kind kind+1 | kind
    | rough | rough word | word | word_before | word_after | rough word_before | rough word_after
    | word_after_next | usual | rough usual | rough usual_before usual | rough usual usual_after
    | word_end | rough word_end | subtheme | rough subtheme | rough subtheme_before | rough subtheme_after
    | rough listed | entry_name | entry_opening | entry_closing | rough person | rough place
    | above organisation | name | name-1 name name+1 | likeliest_name name_probability | name char
    | name_end | name_tail | name name_end | name name_tail
    | quoted | quoted-1 quoted quoted+1 | quoted quoted_after | quoted quoted_before
    | marked | marked_size | marked name | marked_size rough"""
)
_FROM_LISTS = listed(
    """listed_name | listed_term | listed_cut listed_class | name_kind term_kind | latin | suffix
    | foreign-1 foreign foreign+1 | drug-1 drug drug+1"""
)


def own_templates(general: Sequence[str]) -> tuple[str, ...]:
    """The templates that suit a model whose names layer has these. An older model lacks the newer lists."""
    columns = {column for template in general for column, _ in parts_of(template)}
    lists = (template for template in _FROM_LISTS if all(name in columns for name, _ in parts_of(template)))
    return (*_TEMPLATES, *NEARBY, *lists)


def add_own_columns(
    general: Layer,
    runs: Sequence[FirstPass],
    names: Sequence[Sequence[Entity]],
    remembered: Sequence[Sequence[Remembered]],
) -> None:
    """Add them to those of the ``general`` names layer, which found the ``names``."""
    columns, posterior = general.columns, general.marginals.posterior
    columns.add_codes("always", np.zeros(columns.size, np.uint8))
    columns.add_codes("likeliest_name", posterior[:, 1:].argmax(1) + 1)
    columns.add_codes("name_probability", np.digitize(1 - posterior[:, 0], NAME_PROBABILITIES))
    parts = ("name_end", "name_tail", "quoted", "quoted_before", "quoted_after", "marked", "marked_size")
    texts = {name: [""] * columns.size for name in parts}

    def fill(name: str, first: int, last: int, value: str) -> None:
        texts[name][first:last] = [value] * (last - first)

    for offset, run, own, strings in zip(columns.starts.tolist(), runs, names, remembered, strict=True):
        normalised = run.sentence.normalised
        for start, end, _, _ in own:
            fill("name_end", offset + start, offset + end, normalised[end - 1])
            fill("name_tail", offset + start, offset + end, normalised[max(end - 2, start) : end])
        for match in _QUOTED.finditer(normalised):
            (start, end), opened, closed = match.span(), match[0][0] in _OPENING, match[0][-1] in _CLOSING
            mark = "《" if match[0][-1] == "》" else match[0][0]
            fill("quoted", offset + start, offset + end, mark + " edge")
            fill("quoted", offset + start + opened, offset + end - closed, mark)
            fill("quoted_before", offset + start, offset + end, normalised[max(start - 2, 0) : start])
            fill("quoted_after", offset + start, offset + end, normalised[end : end + 2])
        for start, end, _, _, label in apart(string for string in strings if string.marked):
            for cell, place in enumerate(run_of(end - start), offset + start):
                texts["marked"][cell] = f"{PLACES[place]}-{label}"
                texts["marked_size"][cell] = f"{PLACES[place]}{min(end - start, 4)}"
    for name, values in texts.items():
        columns.add_texts(name, Distinct(values))
    _add_words(columns)


def _add_words(columns: Columns) -> None:
    places, cells = columns.ids["rough"], np.arange(columns.size)
    ends = np.append(np.flatnonzero(places >= PLACES.index("E")), columns.size - 1)
    columns.borrow("word_end", columns, "char", ends[np.searchsorted(ends, cells)])
    # A longer word is known by its last character, so that the word of the cell itself is passed over.
    longer = np.append(np.flatnonzero(places == PLACES.index("E")), -1)
    before, half = np.searchsorted(longer[:-1], cells), len(NEARBY) // 2
    after = before + (places != PLACES.index("S"))
    for slot, name in enumerate(NEARBY):
        number = before - 1 - slot if slot < half else after + slot - half
        other = longer[np.clip(number, -1, len(longer) - 1)]
        same_sentence = (cells - columns.behind <= other) & (other <= cells + columns.ahead)
        columns.borrow(name, columns, "word", np.where(same_sentence, other, -1))
