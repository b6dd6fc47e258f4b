"""The roles of each tagger, and the patterns of roles that spell a name.

The person roles are those of Table 1a, with the X, Y and Z that the paper's patterns use. It gives no
full set for the other three, so they share one design: first, middle and last part, whole name, and
the contexts. ``glossary.py`` has each letter's meaning.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from lexgui.engine.support.phrases import Phrase


class RoleSet(NamedTuple):
    """What one tagger finds, with which roles, and by which patterns."""

    title: Phrase
    entity_type: str
    roles: tuple[str, ...]
    patterns: re.Pattern[str]
    """Longest first, so that matching takes the longest."""


OTHER = "A"
CONTEXT_ROLES = "AKLM"
GLUED_ROLES = {"U": "KB", "V": "DL", "X": "BC", "Y": "BE", "Z": "CD"}
"""The roles of a word whose two characters would each have a role of their own."""

ROLE_SETS = {
    # A lone B is ours: the entity standard marks the bare surname in 李先生.
    "person": RoleSet(
        Phrase("Person"),
        "PER",
        tuple("BCDEFGXYZUVKLMA"),
        re.compile("BBCD|BBE|BBZ|BCD|BXD|BE|BG|BZ|CD|FB|XD|Y|B"),
    ),
    "transliteration": RoleSet(Phrase("Transliteration"), "PER", tuple("BCDWUVKLMA"), re.compile("BC*D|W")),
    "place": RoleSet(Phrase("Place"), "LOC", tuple("BCDHWUVKLMA"), re.compile("BC*[DH]|W")),
    "organisation": RoleSet(Phrase("Organisation"), "ORG", tuple("BCDWKLMA"), re.compile("BC*D|W")),
}
TAGGERS = tuple(ROLE_SETS)
LOWER_TAGGERS = TAGGERS[:3]
"""These read the rough tokens. Organisations are tagged above the persons and places that they find."""
