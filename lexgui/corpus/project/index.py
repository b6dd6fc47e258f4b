"""Two full-text indexes that name the sentences worth looking at in a search.

``characters`` has each character as a token, so that a string of any length is a phrase. ``labels`` has
a token for each tagged word, tag, entity and entity type. Both ignore case and quotes, and so may name
too many sentences, never too few. They keep no copy of their tokens: an entry is removed by giving the
same tokens again, so any change to the tokens needs a migration.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from lexgui.engine.annotation import Annotation

_SEPARATORS = re.compile(r"""[\x00-\x20"'\x7f]+""")
# Enough of a query to narrow it down; a phrase of thousands of characters is slow.
_LONGEST_PHRASE = 24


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


def with_word(text: str, tag: str) -> Filter | None:
    """Either part may be empty, to stand for any."""
    return _labelled(f"{text}/{tag}", prefix=not tag) if text or tag else None


def with_entity(text: str, entity_type: str) -> Filter | None:
    return _labelled(f"@{text}/{entity_type}", prefix=not entity_type)


def _labelled(token: str, prefix: bool) -> Filter:
    parts = [f'"{part}"' for part in _SEPARATORS.split(token) if part]
    return Filter("labels", " AND ".join(parts) + ("*" if prefix else ""))
