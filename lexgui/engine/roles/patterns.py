"""From a role sequence to names: split the glued tokens, then match patterns, longest first."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from lexgui.engine.roles.role_sets import ROLE_SETS
from lexgui.engine.trellis import Token, Trellis


class Piece(NamedTuple):
    start: int
    end: int
    role: str


class Match(NamedTuple):
    """The name that a pattern found. The prefix of 老李 and the suffix of 李总 are no part of it."""

    start: int
    end: int
    pattern: str


class RoleTagging:
    """One tagger's trellis over the tokens of the rough path numbered ``rough``."""

    def __init__(self, tagger: str, rough: int, trellis: Trellis) -> None:
        self.tagger, self.rough, self.trellis = tagger, rough, trellis
        self.matches = find_names(tagger, trellis.tokens, trellis.path)

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        return split_glued(self.tagger, self.trellis.tokens, self.trellis.path)

    def reading(self, roles: Sequence[str]) -> tuple[tuple[Piece, ...], tuple[Match, ...]]:
        """What another role sequence over the same tokens would give."""
        tokens = self.trellis.tokens
        return split_glued(self.tagger, tokens, roles), find_names(self.tagger, tokens, roles)


def split_glued(tagger: str, tokens: Sequence[Token], roles: Sequence[str]) -> tuple[Piece, ...]:
    """U is context and a name's first character (有关|天培); V is its last and context (邓颖|超生)."""
    pieces: list[Piece] = []
    for (start, end, _, _), role in zip(tokens, roles, strict=True):
        if role == "U" and end - start > 1:
            pieces += [Piece(start, end - 1, "K"), Piece(end - 1, end, "B")]
        elif role == "V" and end - start > 1:
            only_given = tagger == "person" and bool(pieces) and pieces[-1].role == "B"
            pieces += [Piece(start, start + 1, "E" if only_given else "D"), Piece(start + 1, end, "L")]
        else:
            pieces.append(Piece(start, end, role))
    return tuple(pieces)


def find_names(tagger: str, tokens: Sequence[Token], roles: Sequence[str]) -> tuple[Match, ...]:
    letters = "".join(roles)
    parts: Sequence[Token | Piece] = tokens
    if "U" in letters or "V" in letters:
        parts = pieces = split_glued(tagger, tokens, roles)
        letters = "".join(piece.role for piece in pieces)
    matches = []
    for match in ROLE_SETS[tagger].patterns.finditer(letters):
        pattern = match.group()
        first, last = match.start() + pattern.startswith("F"), match.end() - 1 - pattern.endswith("G")
        matches.append(Match(parts[first].start, parts[last].end, pattern))
    return tuple(matches)
