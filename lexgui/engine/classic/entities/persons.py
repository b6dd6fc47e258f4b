"""How a person's name divides into surname and given name, if it is a Chinese name at all."""

from __future__ import annotations

from lexgui.engine.classic.atoms.keys import is_han
from lexgui.engine.classic.entities.knowledge import Knowledge

PREFIXES, SUFFIXES = frozenset("老小阿"), frozenset("老总氏某公")
"""What plays the roles F and G beside a bare surname."""


def affixed_surname(name: str, knowledge: Knowledge) -> int | None:
    """Where the surname stands in 老刘 or 肖氏, or ``None`` if the name is no surname with an affix."""
    if len(name) != 2:
        return None
    if name[0] in PREFIXES and name[1] in knowledge["surnames"]:
        return 1
    return 0 if name[1] in SUFFIXES and name[0] in knowledge["surnames"] else None


def surname_length(name: str, cuts: list[int], knowledge: Knowledge) -> int | None:
    """How many characters are the surname (0 for a given name alone), or ``None`` for a transliteration.

    ``cuts`` are the word boundaries inside the name, which say it outright where there are any.
    """
    if len(name) > 4 or not all(map(is_han, name)):
        return None
    surnames = knowledge["surnames"]
    double = name[:2] in surnames or (len(name) == 4 and name[0] in surnames and name[1] in surnames)
    if cuts:
        return (
            cuts[-1] if len(name) - cuts[-1] <= 2 and (cuts[-1] == 1 or (cuts[-1] == 2 and double)) else None
        )
    if len(name) == 1 or name[:2] in surnames:
        return min(len(name), 2)
    if len(name) == 4 or knowledge["transliteration_characters"].issuperset(name):
        return None
    if name[0] in surnames:
        return 1
    return 0 if len(name) == 2 else None
