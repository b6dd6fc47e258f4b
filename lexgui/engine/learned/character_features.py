"""What the text, the word graphs and the dictionary say of each character."""

from __future__ import annotations

import re
import string
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.algorithms.counts import Row
from lexgui.engine.classic.atoms.keys import NUMERALS
from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.classic.word_graph.no_cover import no_cover_words
from lexgui.engine.learned.columns import Columns, Index, code_points
from lexgui.engine.learned.dictionary import LAST_NAME_CLASS, LONGEST, Entries
from lexgui.engine.learned.labels import run_of
from lexgui.engine.learned.word_features import Profiles, TokenSpans, word_columns
from lexgui.engine.support.distinct import Distinct

LETTER_CASES = ("-", "lower", "Capital", "UPPER", "mixed", "with digits", "address", "other script")
BRACKETS = ("《》", "“”", "()", "@")
_BRACKETED = re.compile(r"《([^《》]{1,30})》|“([^“”,。]{1,12})[“”]|\(([^(),。]{1,30})\)|@([\w-]{1,12})")
_FROM_WORDS = {
    "word": "word",
    "word_before": "word-1",
    "word_after": "word+1",
    "word_after_next": "word+2",
    "usual": "usual",
    "usual_before": "usual-1",
    "usual_after": "usual+1",
    "sureness": "sureness",
    "listed": "listed",
    "name_kind": "name_kind",
    "term_kind": "term_kind",
    "subtheme": "subtheme",
    "subtheme_before": "subtheme-1",
    "subtheme_after": "subtheme+1",
}


@cache
def _tables() -> tuple[NDArray[np.uint32], NDArray[np.uint8]]:
    """For each code point, what stands for it in features, and its kind."""
    plain, kinds = np.arange(0x10000, dtype=np.uint32), np.zeros(0x10000, np.uint8)
    kinds[0x3400:0xA000] = 1
    for kind, members in enumerate((NUMERALS, string.digits, string.ascii_letters, "年月日时分"), 2):
        kinds[code_points(members)] = kind
    # The corpora hold no white space; a comma divides words and names as it does.
    groups = {
        "0": string.digits,
        "a": string.ascii_lowercase,
        "A": string.ascii_uppercase,
        ",": " \t\r\n\xa0",
    }
    for sample, members in groups.items():
        plain[code_points(members)] = ord(sample)
    return plain, kinds


def add_text(columns: Columns, normalised: str) -> None:
    """Each character, its kind, and whether it repeats a neighbour."""
    (plain, kinds), codes = _tables(), code_points(normalised)
    # Beyond the basic plane lie rare Chinese characters, from U+20000, and emoji.
    codes = np.where(codes < 0x10000, codes, np.where(codes >= 0x20000, ord("㐀"), ord("★")))
    columns.add_codes("char", plain[codes])
    columns.add_codes("kind", kinds[codes])
    repeats = [columns.shifted("char", -back) == plain[codes] for back in (1, 2)]
    columns.add_codes("repeat", repeats[0] + 2 * repeats[1])


def add_brackets(columns: Columns, runs: Sequence[FirstPass]) -> None:
    """The innermost brackets round a character, numbered from 1 as in ``BRACKETS``."""
    codes = bytearray(columns.size)
    for offset, run in zip(columns.starts.tolist(), runs, strict=True):
        for match in _BRACKETED.finditer(run.sentence.normalised):
            kind = match.lastindex or 0
            start, end = match.span(kind)
            codes[offset + start : offset + end] = bytes([kind]) * (end - start)
    columns.add_codes("bracket", codes)


def add_scripts(columns: Columns, runs: Sequence[FirstPass]) -> None:
    """For a word in another script, ``case * 4 + place``, with the case numbered as in ``LETTER_CASES``."""
    codes = bytearray(columns.size)
    for offset, run in zip(columns.starts.tolist(), runs, strict=True):
        for start, end, kind in run.sentence.atoms:
            if case := LETTER_CASES.index(_case(run.sentence.normalised[start:end], kind)):
                codes[offset + start : offset + end] = run_of(end - start, case * 4)
    columns.add_codes("latin", codes)


def _case(word: str, kind: str) -> str:
    if kind != "latin":
        return {"url": "address", "email": "address", "script": "other script"}.get(kind, "-")
    if any(map(str.isdigit, word)):
        return "with digits"
    return (
        "lower" if word.islower() else "UPPER" if word.isupper() else "Capital" if word.istitle() else "mixed"
    )


def add_words(columns: Columns, spans: TokenSpans, profiles: Profiles, entries: Entries) -> Columns:
    """The token that holds the character, and its neighbours. Returns the tokens' own columns."""
    words = word_columns(spans, profiles, entries)
    for name, part in _FROM_WORDS.items():
        columns.borrow(name, words, part, spans.index)
    return words


def add_graphs(columns: Columns, runs: Sequence[FirstPass]) -> None:
    """The longest words of the full graph that begin, end and lie over a character, and its place
    in the no-cover graph."""
    starts, ends, keys, no_cover = [], [], [], bytearray(columns.size)
    for offset, run in zip(columns.starts.tolist(), runs, strict=True):
        for cell, edges in enumerate(run.graph.leaving, offset):
            if len(edges) > 1:
                for end, key in edges[1:]:
                    starts.append(cell)
                    ends.append(offset + end)
                    keys.append(key)
        for start, end in no_cover_words(run.graph):
            if end - start == 1:
                no_cover[offset + start] |= 4
            else:
                no_cover[offset + start] |= 1
                no_cover[offset + end - 1] |= 2
    _add_longest_words(
        columns, np.array(starts, np.intp), np.array(ends, np.intp), keys, runs[0].stages.lexicon.counts
    )
    columns.add_codes("no_cover", no_cover)


def _add_longest_words(columns: Columns, starts: Index, ends: Index, keys: list[str], counts: Row) -> None:
    """The words are in text order, shortest first. One more, the empty one, stands for none."""
    words, numbers = Columns([len(keys) + 1]), np.arange(len(keys))
    words.add_texts("key", distinct := Distinct([*keys, ""]))
    lengths = np.minimum(distinct.each(len, np.intp), 5)
    seen = np.nan_to_num(distinct.each(counts.get, np.float64))
    sizes = lengths * 4 + np.digitize(seen, (2, 6, 30))
    opening, closing = np.full(columns.size, -1), np.full(columns.size, len(numbers))
    np.maximum.at(opening, starts, numbers)
    np.minimum.at(closing, ends - 1, numbers)
    for name, index in (("opening", opening % words.size), ("closing", closing)):
        columns.borrow(name, words, "key", index)
        columns.add_codes(f"{name}_size", sizes[index])
    crossing, spans = np.zeros(columns.size, np.intp), ends - starts
    for step in range(1, spans.max(initial=0)):
        np.maximum.at(crossing, starts[spans > step] + step, np.minimum(spans[spans > step], 6))
    columns.add_codes("crossing", crossing)


def add_entries(columns: Columns, entries: Entries) -> None:
    """The longest entries of the outside dictionary that begin and end at a character, and the
    longest name over it."""
    opening, closing, name = (np.zeros(columns.size, np.intp) for _ in range(3))
    for length in range(2, LONGEST + 1):
        cells = np.flatnonzero(entries.fields[length, :, 0])
        kinds, bands = entries.fields[length, cells, :2].T.astype(np.intp)
        codes = (kinds * 8 + min(length, 5)) * 4 + np.minimum(bands // 2, 3)
        opening[cells] = closing[cells + length - 1] = codes
        named = kinds <= LAST_NAME_CLASS
        for step in range(length):
            name[cells[named] + step] = codes[named] * 4 + (
                0 if step == 0 else 2 if step == length - 1 else 1
            )
    columns.add_codes("entry_opening", opening)
    columns.add_codes("entry_closing", closing)
    columns.add_codes("entry_name", name)
    for column, length in (("entry_pair", 2), ("entry_triple", 3)):
        columns.add_codes(column, _band(entries.fields[length]))


def _band(fields: NDArray[Any]) -> NDArray[Any]:
    return np.where(fields[:, 0] > 0, fields[:, 1] + 1, 0)
