"""The pool of proposed entities for one sentence. A candidate is only a proposal: the final path decides."""

from __future__ import annotations

import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.constraints import NEVER
from lexgui.engine.classic.entities.exclusion import exclusion
from lexgui.engine.classic.entities.inner import POOL_PROBABILITY, Inner, InnerModels
from lexgui.engine.classic.entities.knowledge import Knowledge
from lexgui.engine.classic.roles.role_sets import CONTEXT_ROLES, ROLE_SETS
from lexgui.engine.classic.roles.stage import CLASS_OF_TYPE, token_at
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.support.phrases import Phrase

HOPELESS = -3.0
"""A trigger's guess is not even listed if its inner model loses this much to the plain words."""
NESTED_TYPES = {key: entity_type for entity_type, key in CLASS_OF_TYPE.items()}
_UNNAMEABLE = re.compile(r"[\s,。;:?!…《》]")


class Proposal(NamedTuple):
    """Who proposed a candidate.

    ``kind`` is roles, seen, list, template, pool or pin, and ``detail`` is then the tagger, nothing, the
    list, the template, the full name or nothing. ``rank`` and ``rough`` number the role sequence and
    the rough path, from 0.
    """

    kind: str
    detail: str = ""
    pattern: str = ""
    rank: int = 0
    rough: int = 0


class Candidate:
    """``parts`` are the tokens that its inner model read; ``objection`` says why it may not be chosen."""

    __slots__ = ("end", "inner", "key", "objection", "parts", "proposals", "start", "type")

    def __init__(self, start: int, end: int, entity_type: str, parts: Sequence[Token], inner: Inner) -> None:
        self.start, self.end, self.type, self.parts, self.inner = start, end, entity_type, parts, inner
        self.key = class_of_type(entity_type)
        self.proposals: list[Proposal] = []
        self.objection: Phrase | None = None

    @property
    def pinned(self) -> bool:
        """Whether a pin demands it."""
        return any(proposal.kind == "pin" for proposal in self.proposals)


def class_of_type(entity_type: str) -> str:
    """The class that stands for every entity of a type."""
    return CLASS_OF_TYPE.get(entity_type) or f"<{entity_type}>"


class TokenRow:
    """Tokens in order, from which any span can be cut."""

    def __init__(self, sentence: Sentence, tokens: Sequence[Token], lexicon: Lexicon) -> None:
        self.tokens, self._sentence, self._lexicon = tokens, sentence, lexicon

    @cached_property
    def starts(self) -> list[int]:
        """Where each token starts."""
        return [token.start for token in self.tokens]

    def columns(self, start: int, end: int) -> tuple[int, int]:
        """The first token that a span touches, and the one after its last."""
        return (bisect_right(self.starts, start) or 1) - 1, bisect_left(self.starts, end)

    def clip(self, start: int, end: int) -> list[Token]:
        """The tokens of a span; those that stick out of it are cut short."""
        first, last = self.columns(start, end)
        parts = list(self.tokens[first:last])
        if parts and parts[0].start == start and parts[-1].end == end:
            return parts
        parts = [part for part in parts if part.end > start] or [
            token_at(self._sentence, start, end, self._lexicon)
        ]
        for index in (0, -1):
            part = parts[index]
            if part.start < start or part.end > end:
                parts[index] = token_at(
                    self._sentence, max(part.start, start), min(part.end, end), self._lexicon
                )
        return parts


class Candidates:
    """``rough`` holds the best rough path, and ``above`` the same with persons and places made one."""

    def __init__(
        self,
        sentence: Sentence,
        rough: Sequence[Token],
        above: Sequence[Token],
        lexicon: Lexicon,
        inner: InnerModels,
        knowledge: Knowledge,
    ) -> None:
        self.sentence, self.lexicon, self.inner, self.knowledge = sentence, lexicon, inner, knowledge
        self.rough = TokenRow(sentence, rough, lexicon)
        self.above = self.rough if above is rough else TokenRow(sentence, above, lexicon)
        self.all: dict[tuple[int, int, str], Candidate] = {}
        self.plain = [
            (*span, ROLE_SETS[tagger].entity_type)
            for span, roles in sentence.constraints.roles.items()
            for tagger, role in roles.items()
            if tagger in ROLE_SETS and role in CONTEXT_ROLES
        ]
        """(start, end, type) for each token whose pinned role keeps it out of names of that type."""

    @cached_property
    def _as_words(self) -> list[float]:
        return [0.0, *accumulate([self.lexicon.score[token.key] for token in self.rough.tokens])]

    def propose(
        self, start: int, end: int, entity_type: str, proposal: Proposal, *, guess: bool = False
    ) -> None:
        """Add a candidate, or one more source to it. A ``guess`` is dropped unless it has a chance."""
        candidate = self.all.get((start, end, entity_type))
        if candidate is None:
            if guess and _UNNAMEABLE.search(self.sentence.normalised, start, end):
                return
            candidate = self.build(start, end, entity_type)
            if guess and candidate.inner.score - self.as_words(start, end) < HOPELESS:
                return
            candidate.objection = self._objection(candidate)
            self.all[start, end, entity_type] = candidate
        if proposal.kind == "pin":
            candidate.objection = None
        elif proposal.kind == "pool":
            candidate.inner = max(candidate.inner, Inner(math.log(POOL_PROBABILITY), "pool"))
        for known in candidate.proposals:
            if known.kind == proposal.kind and known.detail == proposal.detail:
                return
        candidate.proposals.append(proposal)

    def build(self, start: int, end: int, entity_type: str) -> Candidate:
        """A scored candidate, which is not added to the others."""
        name = self.sentence.normalised[start:end]
        if entity_type == "PER":
            return Candidate(start, end, entity_type, (), self.inner.score(entity_type, name, ()))
        parts = (self.above if entity_type == "ORG" else self.rough).clip(start, end)
        nested = 0.0
        for part in parts if entity_type == "ORG" else ():
            if part.key in NESTED_TYPES:
                inside = self.all.get((part.start, part.end, NESTED_TYPES[part.key]))
                nested += (inside or self.build(part.start, part.end, NESTED_TYPES[part.key])).inner.score
        inner = self.inner.score(entity_type, name, [part.key for part in parts], nested)
        return Candidate(start, end, entity_type, parts, inner)

    def as_words(self, start: int, end: int) -> float:
        """The score of the rough tokens that a span touches."""
        first, last = self.rough.columns(start, end)
        return self._as_words[last] - self._as_words[first]

    def _objection(self, candidate: Candidate) -> Phrase | None:
        constraints, start, end = self.sentence.constraints, candidate.start, candidate.end
        if self.sentence.pins and constraints.vetoed(start, end, candidate.type):
            return VETOED
        if self.plain and any(
            kind == candidate.type and first < end and start < last for first, last, kind in self.plain
        ):
            return Phrase("A pinned role says that a token in it is no part of such a name")
        if constraints.cuts[start] == NEVER or constraints.cuts[end] == NEVER:
            return Phrase("It would cut a pinned word, a number or another atom")
        return exclusion(self.sentence, start, end, candidate.type)


VETOED = Phrase("A pin says that it is no entity")
