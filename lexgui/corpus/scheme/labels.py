"""An entity type or a tag of a scheme, and what may be its name, colour and key."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

# Far apart from each other and from the built-in types' hues, and dark enough to be read on white.
PALETTE = ("#7a4fd0", "#c2255c", "#0b7f91", "#8a6100", "#4d7c0f", "#3f51b5", "#8d4e2f", "#a21caf")
KEYS = "123456789"
_KEY = re.compile(r"[0-9A-Z]|Shift\+[A-Z]")
_COLOUR = re.compile(r"#[0-9a-fA-F]{6}")
# These separate the fields of the corpus formats.
_TAG = re.compile(r"[^\s/\[\]|=]{1,24}")


class SchemeError(LexguiError):
    """A scheme, or its file, cannot be used."""


class Label(NamedTuple):
    """``colour`` is ``#rrggbb``, or empty for the theme's own. Only entity types can be turned off."""

    name: str
    description: str = ""
    colour: str = ""
    key: str = ""
    on: bool = True


def is_valid_tag(name: str) -> bool:
    """Whether every format with tags can hold it."""
    return bool(_TAG.fullmatch(name))


def is_valid_type(name: str) -> bool:
    """Spaces are allowed inside, as other tools allow them."""
    return bool(name) and name == name.strip() and not any(unicodedata.category(c) == "Cc" for c in name)


def plain_spelling(name: str) -> str:
    """Without the differences of case, width and separators, which seldom mean another type."""
    return re.sub(r"[\s_\-]", "", unicodedata.normalize("NFKC", name).casefold())


def check_tag(name: str) -> None:
    """Raises :class:`SchemeError` if it is no valid tag."""
    if not is_valid_tag(name):
        raise SchemeError(
            Phrase("“{0}” cannot be a tag: use 1 to 24 characters, without spaces or / [ ] | =", name)
        )


def check_labels(types: Sequence[Label], tags: Sequence[Label]) -> None:
    """Raises :class:`SchemeError` for the first name, colour or key that cannot be used."""
    for label in types:
        if not is_valid_type(label.name):
            raise SchemeError(
                Phrase("“{0}” cannot be an entity type: use one line, without spaces at its ends", label.name)
            )
    for label in tags:
        check_tag(label.name)
    for labels in (types, tags):
        for name, count in Counter(label.name for label in labels).items():
            if count > 1:
                raise SchemeError(Phrase("{0} stands twice in the scheme", name))
    owners: dict[str, str] = {}
    for name, _, colour, key, on in (*types, *tags):
        if colour and not _COLOUR.fullmatch(colour):
            raise SchemeError(Phrase("The colour of {0} is “{1}”. Write it as #rrggbb", name, colour))
        if key and not _KEY.fullmatch(key):
            raise SchemeError(
                Phrase("The key of {0} is “{1}”. Use a digit, a letter, or Shift+ and a letter", name, key)
            )
        if key and on:
            if key in owners:
                raise SchemeError(Phrase("{0} and {1} both have the key {2}", owners[key], name, key))
            owners[key] = name
