"""The human knowledge of Wu, Zhao and Xu (2003, section 4): plain lists that propose and never decide."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cache

from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.word_graph.matcher import Matcher
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.bundled import resource_path
from lexgui.engine.support.phrases import Phrase

LISTS = {
    "surnames": Phrase("Surnames"),
    "titles": Phrase("Titles"),
    "transliteration_characters": Phrase("Transliteration characters"),
    "places": Phrase("Places"),
    "place_suffixes": Phrase("Place suffixes"),
    "place_cues": Phrase("Words before a place"),
    "place_abbreviations": Phrase("Place abbreviations"),
    "coordinators": Phrase("Words between coordinated places"),
    "organisations": Phrase("Well-known organisations"),
    "recent_organisations": Phrase("Organisations newer than the corpora"),
    "organisation_suffixes": Phrase("Organisation suffixes"),
    "organisation_types": Phrase("Organisation types"),
}
NAME_LISTS = {"places": "LOC", "organisations": "ORG", "recent_organisations": "ORG"}
"""The lists of whole names, and their type."""


@cache
def bundled_entries(name: str) -> tuple[str, ...]:
    """The lines of ``resources/knowledge/NAME.txt``, without comments."""
    lines = resource_path("knowledge", f"{name}.txt").read_text(encoding="utf-8").splitlines()
    return tuple(entry for line in lines if (entry := line.strip()) and not entry.startswith("#"))


class Knowledge:
    """``knowledge[name]`` is a list's folded entries; ``added`` are those that came from the user."""

    def __init__(
        self, lists: Mapping[str, frozenset[str]], added: Mapping[str, frozenset[str]], matcher: Matcher
    ) -> None:
        self._lists, self.added, self.matcher = lists, added, matcher
        self.names = _names_in(lists)
        characters = re.escape("".join(sorted(lists["transliteration_characters"]))) or "·"
        self.transliteration = re.compile(f"[{characters}][{characters}·]{{1,40}}[{characters}]")

    def __getitem__(self, name: str) -> frozenset[str]:
        return self._lists[name]

    def extended(self, additions: Mapping[str, Iterable[str]]) -> Knowledge:
        """These lists with a user's entries, by list name. Raises ``LexguiError`` for an unknown list."""
        if unknown := sorted(set(additions) - set(LISTS)):
            raise LexguiError(
                Phrase("There is no list named {0}: choose from {1}", unknown[0], ", ".join(LISTS))
            )
        added = {
            name: frozenset(filter(None, (fold(entry.strip()) for entry in additions.get(name, ()))))
            for name in LISTS
        }
        if not any(added.values()):
            return self
        lists = {name: entries | added[name] for name, entries in self._lists.items()}
        return Knowledge(lists, added, self.matcher.plus(_names_in(added)))


def _names_in(lists: Mapping[str, frozenset[str]]) -> frozenset[str]:
    return frozenset().union(*(lists[name] for name in NAME_LISTS))


@cache
def bundled_knowledge() -> Knowledge:
    """The lists of ``resources/knowledge``."""
    lists = {name: frozenset(fold("\n".join(bundled_entries(name))).split()) for name in LISTS}
    return Knowledge(lists, dict.fromkeys(LISTS, frozenset()), Matcher(_names_in(lists)))
