"""Two full-text indexes that name the sentences worth looking at in a search.

``characters`` has each character as a token, so that a string of any length is a phrase. ``labels`` has
a token for each tagged word, tag, entity and entity type. Both ignore case and quotes, and so may name
too many sentences, never too few. They keep no copy of their tokens: an entry is removed by giving the
same tokens again, so any change to the tokens needs a migration.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from lexgui.engine.annotation import Annotation

_SEPARATORS = re.compile(r"""[\x00-\x20"'\x7f]+""")
# Enough of a query to narrow it down; a phrase of thousands of characters is slow.
_LONGEST_PHRASE = 24


# The text of a word or an entity, and its tag or type. An empty part stands for any.
Label = tuple[str, str]


class Filter(NamedTuple):
    """An FTS5 query on one of the two tables."""

    table: str
    match: str


def character_tokens(text: str) -> str:
    return " ".join(text)


def label_tokens(annotation: Annotation) -> str:
    text = annotation.text
    tokens = [f"{text[start:end]}/{tag}" for start, end, _, tag in annotation.words]
    tokens += [f"/{tag}" for tag in dict.fromkeys([word.pos for word in annotation.words])]
    tokens += [f"@{text[start:end]}/{kind} @/{kind}" for start, end, _, kind in annotation.entities]
    return " ".join(tokens)


def containing(text: str) -> Filter | None:
    """``None`` where the index cannot help, and every sentence must be read."""
    characters = _SEPARATORS.sub("", text)[:_LONGEST_PHRASE]
    return Filter("characters", f'"{character_tokens(characters)}"') if characters else None


def with_words(patterns: Iterable[Iterable[Label]]) -> Filter | None:
    """Sentences that have, for each pattern, a word with one of its labels."""
    clauses = [" OR ".join(_clause(f"{text}/{tag}", not tag) for text, tag in labels) for labels in patterns]
    return Filter("labels", " AND ".join(f"({clause})" for clause in clauses)) if clauses else None


def with_entity(labels: Iterable[Label]) -> Filter:
    return Filter("labels", " OR ".join(_clause(f"@{text}/{kind}", not kind) for text, kind in labels))


def _clause(token: str, prefix: bool) -> str:
    parts = [f'"{part}"' for part in _SEPARATORS.split(token) if part]
    return f"({' AND '.join(parts)}{'*' if prefix else ''})"
