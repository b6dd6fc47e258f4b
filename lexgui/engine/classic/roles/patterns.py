"""From a role sequence to names: split the glued tokens, then match patterns, longest first."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import Token, Trellis
from lexgui.engine.classic.roles.role_sets import CONTEXT_ROLES, ROLE_SETS
from lexgui.engine.classic.roles.tagger import RoleTagger
from lexgui.engine.support.distinct import Distinct


class Piece(NamedTuple):
    """A token, or a part of a glued one, with its role."""

    start: int
    end: int
    role: str


class Match(NamedTuple):
    """The name that a pattern found. The prefix of 老李 and the suffix of 李总 are no part of it."""

    start: int
    end: int
    pattern: str


class RoleTagging:
    """One tagger's reading of the tokens of the rough path numbered ``rough``.

    ``sequences`` are the best role sequences, a letter for each token; ``matches`` are the best one's names.
    ``batch_keys`` are the keys of all the tokens that were tagged together with these.
    """

    def __init__(
        self,
        model: RoleTagger,
        rough: int,
        tokens: Sequence[Token],
        pinned: Mapping[int, str],
        sequences: Sequence[str],
        batch_keys: Distinct,
    ) -> None:
        self.model, self.tagger, self.rough = model, model.name, rough
        self.tokens, self.pinned, self.sequences, self.batch_keys = tokens, pinned, sequences, batch_keys
        self.matches = find_names(self.tagger, tokens, sequences[0])

    @cached_property
    def trellis(self) -> Trellis:
        """Viterbi's tables, which decoding itself does not keep."""
        return self.model.trellis(self.tokens, self.pinned)

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        """The best sequence, with its glued tokens split."""
        return split_glued(self.tagger, self.tokens, self.sequences[0])

    def reading(self, roles: Sequence[str]) -> tuple[tuple[Piece, ...], tuple[Match, ...]]:
        """What another role sequence over the same tokens would give."""
        return split_glued(self.tagger, self.tokens, roles), find_names(self.tagger, self.tokens, roles)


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
    """The stretches of a role sequence that match the tagger's patterns, from left to right."""
    letters = roles if isinstance(roles, str) else "".join(roles)
    if not letters.strip(CONTEXT_ROLES):
        return ()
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
