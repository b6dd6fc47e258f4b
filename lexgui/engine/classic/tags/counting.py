"""The counts behind the part-of-speech taggers."""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.classic.atoms.keys import is_class, is_han

RARE = 3
"""A word seen this often or less stands in for the words never seen."""


def count_tags(tally: Tally, keys: Sequence[str], tags: Sequence[str]) -> None:
    """Count one tagged sentence. Words without a tag are passed over."""
    previous_key, previous = START, START
    for key, tag in zip((*keys, END), (*tags, END), strict=True):
        if tag and tag != END:
            tally.add("pos.emission", key, tag)
            tally.add("pos.tags", "", tag)
        if tag and previous:
            tally.add("pos.transition", previous, tag)
            tally.add("pos.after_word", f"{previous_key} {previous}", tag)
            tally.add("pos.before_word", f"{key} {tag}", previous)
        previous_key, previous = key, tag


def count_rare_word(tally: Tally, key: str, tag: str) -> None:
    """Count the look of a rare word, from which the tags of unknown words are guessed."""
    for clue in clues(key):
        tally.add("pos.unknown", clue, tag)


def clues(key: str) -> tuple[str, str, str]:
    """A word's shape, its shape with its first character, and its shape with its last."""
    if is_class(key):
        return key, key + "^", key + "$"
    shape = str(min(len(key), 5)) if is_han(key[0]) else "other"
    if len(key) in (2, 3, 4) and len(set(key)) < len(key):
        shape += "doubled"
    return shape, f"{shape}^{key[0]}", f"{shape}${key[-1]}"
