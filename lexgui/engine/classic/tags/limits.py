"""What pins and names say of a word's tag, before any tagger runs."""

from __future__ import annotations

from collections.abc import Container, Sequence

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.annotation import Entity
from lexgui.engine.classic.atoms.keys import class_of, is_han
from lexgui.engine.classic.sentence import Sentence

_NOUNS = ("n", "nz")
_OPEN_CLASSES = (
    *_NOUNS,
    "nr",
    "ns",
    "nt",
    "v",
    "vn",
    "a",
    "ad",
    "an",
    "b",
    "d",
    "z",
    "i",
    "l",
    "j",
    "s",
    "t",
)
_SUITABLE = {"PER": ("nr",), "LOC": ("ns", "j", "s", "nz", "n"), "ORG": ("nt", "j", "nz", "n")}


def pinned_tags(sentence: Sentence, tokens: Sequence[Token]) -> dict[int, str]:
    """The tag that a pin or a dictionary entry gives to a column."""
    tags = sentence.constraints.tags
    return (
        {column: tags[token[:2]] for column, token in enumerate(tokens) if token[:2] in tags} if tags else {}
    )


def entry_tags(
    entries: Sequence[Token], tokens: Sequence[Token], tag_set: Container[str], known: Container[str]
) -> dict[int, Sequence[str]]:
    """The tags that suit each dictionary entry that was never seen with one, whatever it looks like.

    A new word belongs to an open class. One with letters or digits, as 5G网络, is a noun.
    """
    unknown = {entry[:2] for entry in entries if entry.key not in known and not class_of(entry.key)}
    if not unknown or not all(tag in tag_set for tag in _NOUNS):
        return {}
    return {
        column: _OPEN_CLASSES if all(map(is_han, token.key)) else _NOUNS
        for column, token in enumerate(tokens)
        if token[:2] in unknown
    }


def name_tags(
    names: Sequence[Entity], tokens: Sequence[Token], tag_set: Container[str], known: Container[str]
) -> dict[int, Sequence[str]]:
    """The tags that suit each word of a person, and each word that is a whole place or organisation.

    A word that is not ``known`` gets the first. A tag set other than Peking University's gets no limits.
    """
    allowed: dict[int, Sequence[str]] = {}
    column = 0
    for name in names:
        tags = _SUITABLE.get(name.type)
        while column < len(tokens) and tokens[column].start < name.start:
            column += 1
        while tags and tags[0] in tag_set and column < len(tokens) and tokens[column].end <= name.end:
            token = tokens[column]
            if name.type == "PER" or token[:2] == name[:2]:
                allowed[column] = tags if token.key in known else tags[:1]
            column += 1
    return allowed
