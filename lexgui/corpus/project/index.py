"""Two full-text indexes that name the sentences worth looking at in a search.

``characters`` has each character as a token, so that a string of any length is a phrase. ``labels`` has
a token for each tagged word, tag, pair of adjacent tags, entity and entity type. Both ignore white space
and width, and so may name too many sentences, never too few. They keep no copy of their tokens: an entry
is removed by giving the same tokens again, so any change to the tokens needs a migration.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from lexgui.engine.annotation import Annotation

_SEPARATORS = re.compile(r"[\x00-\x20\x7f]+")
_NOT_TOKENS = re.compile(r"[\s\x00-\x20\x7f]+")
# The tokenizer folds capitals and drops quotes, but leaves their full-width forms alone.
_MANGLED = re.compile("[A-Z\"']")
_TO_FULL_WIDTH = 0xFEE0
# Enough of a query to narrow it down; a phrase of thousands of characters is slow.
_LONGEST_PHRASE = 24


# The text of a word or an entity, and its tag or type. An empty part stands for any.
Label = tuple[str, str]


class Filter(NamedTuple):
    """An FTS5 query on one of the two tables."""

    table: str
    match: str


def character_tokens(text: str) -> str:
    return " ".join(_widened(_NOT_TOKENS.sub("", text)))


def label_tokens(annotation: Annotation) -> str:
    text = annotation.text
    tokens = [f"{text[start:end]}/{tag}" for start, end, _, tag in annotation.words]
    tags = [f"/{word.pos}" for word in annotation.words]
    tokens += dict.fromkeys([*tags, *map(str.__add__, tags, tags[1:])])
    tokens += [f"@{text[start:end]}/{kind} @/{kind}" for start, end, _, kind in annotation.entities]
    return _widened(" ".join(tokens))


def containing(text: str) -> Filter | None:
    """``None`` where the index cannot help, and every sentence must be read."""
    characters = _NOT_TOKENS.sub("", text)[:_LONGEST_PHRASE]
    return Filter("characters", f'"{character_tokens(characters)}"') if characters else None


def with_words(patterns: Sequence[Sequence[Label]]) -> Filter | None:
    """Sentences that may have words in a row, each with one of its pattern's labels (any, if it has none)."""
    patterns = patterns[:_LONGEST_PHRASE]
    certain = [labels[0] if len(labels) == 1 else ("", "") for labels in patterns]
    runs = [
        [text for text, _ in run] for spelt, run in groupby(certain, lambda label: label[0] != "") if spelt
    ]
    if len(longest := max(runs, key=len, default=[])) > 1:
        # Each of two common words is everywhere; only their characters show them side by side.
        return containing("".join(longest))
    clauses = [" OR ".join(_clause(f"{text}/{tag}", not tag) for text, tag in labels) for labels in patterns]
    clauses += [
        _clause(f"/{tag}/{later}", False) for (_, tag), (_, later) in pairwise(certain) if tag and later
    ]
    match = " AND ".join(f"({clause})" for clause in dict.fromkeys(clauses) if clause)
    return Filter("labels", match) if match else None


def with_entity(labels: Iterable[Label]) -> Filter:
    return Filter("labels", " OR ".join(_clause(f"@{text}/{kind}", not kind) for text, kind in labels))


def _widened(text: str) -> str:
    return _MANGLED.sub(lambda found: chr(ord(found[0]) + _TO_FULL_WIDTH), text)


def _clause(token: str, prefix: bool) -> str:
    parts = [f'"{part}"' for part in _SEPARATORS.split(_widened(token)) if part]
    return f"({' AND '.join(parts)}{'*' if prefix else ''})"
