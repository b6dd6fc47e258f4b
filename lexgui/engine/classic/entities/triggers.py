"""Candidates from role patterns, from names seen in training, and from the knowledge lists."""

from __future__ import annotations

from collections.abc import Iterable

from lexgui.engine.annotation import Span
from lexgui.engine.classic.entities.candidates import Candidates, Proposal
from lexgui.engine.classic.entities.inner import Inner
from lexgui.engine.classic.entities.knowledge import LISTS, NAME_LISTS
from lexgui.engine.classic.roles.patterns import RoleTagging, find_names
from lexgui.engine.classic.roles.role_sets import CONTEXT_ROLES, ROLE_SETS
from lexgui.engine.classic.word_graph.matcher import Matcher

MOST_WORDS = 6
"""A suffix or a cue word proposes names of up to this many words."""
_BY_LIST = {name: Proposal("list", name) for name in LISTS}
_SEEN = Proposal("seen")


def propose_from_roles(candidates: Candidates, taggings: Iterable[RoleTagging]) -> None:
    """The names in the best role sequences of the best rough path, and in the best of each other."""
    for tagging in taggings:
        tagger = tagging.tagger
        for rank, roles in enumerate(tagging.sequences):
            for match in find_names(tagger, tagging.tokens, roles) if rank else tagging.matches:
                if rank == 0 or match not in tagging.matches:
                    proposal = Proposal("roles", tagger, match.pattern, rank, tagging.rough)
                    candidates.propose(match.start, match.end, ROLE_SETS[tagger].entity_type, proposal)
        for start, end in _forced(tagging) if tagging.pinned and tagging.rough == 0 else ():
            candidates.all[start, end, ROLE_SETS[tagger].entity_type].inner = Inner(0.0, "forced")


def _forced(tagging: RoleTagging) -> list[Span]:
    """The names that a pinned role has a part in."""
    parts = [tagging.tokens[column] for column, role in tagging.pinned.items() if role not in CONTEXT_ROLES]
    return [
        (start, end)
        for start, end, _ in tagging.matches
        if any(part.start < end and start < part.end for part in parts)
    ]


def propose_seen(candidates: Candidates, matcher: Matcher) -> None:
    """Every name of the training corpus that occurs in the sentence."""
    sentence, inner = candidates.sentence, candidates.inner
    for start, end, name in matcher.find(sentence.normalised, sentence.pairs, inner.names.known):
        for entity_type in inner.seen_types(name):
            candidates.propose(start, end, entity_type, _SEEN)


def propose_from_lists(candidates: Candidates) -> None:
    """Listed names, and the guesses that surnames, suffixes and cue words trigger (sections 4.1 to 4.3)."""
    sentence, knowledge = candidates.sentence, candidates.knowledge
    for start, end, name in knowledge.matcher.find(sentence.normalised, sentence.pairs, knowledge.names):
        for listed, entity_type in NAME_LISTS.items():
            if name in knowledge[listed]:
                candidates.propose(start, end, entity_type, _BY_LIST[listed])
    _propose_persons(candidates)
    _propose_transliterations(candidates)
    _propose_places(candidates)
    _propose_organisations(candidates)


def _propose_persons(candidates: Candidates) -> None:
    """A surname proposes itself with one or two more characters, and alone before a title."""
    tokens, normalised, knowledge = (
        candidates.rough.tokens,
        candidates.sentence.normalised,
        candidates.knowledge,
    )
    surnames, titles = knowledge["surnames"], knowledge["titles"]
    for column, (start, end, _, key) in enumerate(tokens[:-1]):
        double = normalised[start : start + 2] in surnames
        if key in surnames or double:
            given = start + 2 if double else end
            for last in range(given + 1, min(given + 2, len(normalised)) + 1):
                candidates.propose(start, last, "PER", _BY_LIST["surnames"], guess=True)
            if tokens[column + 1].key in titles:
                candidates.propose(start, end, "PER", _BY_LIST["titles"], guess=True)


def _propose_transliterations(candidates: Candidates) -> None:
    """A run of transliteration characters proposes itself, also without its first or last character."""
    proposal = _BY_LIST["transliteration_characters"]
    for run in candidates.knowledge.transliteration.finditer(candidates.sentence.normalised):
        first, last = run.span()
        for start, end in ((first, last), (first + 1, last), (first, last - 1)):
            if end - start > 2:
                candidates.propose(start, end, "PER", proposal, guess=True)


def _propose_places(candidates: Candidates) -> None:
    tokens, knowledge = candidates.rough.tokens, candidates.knowledge
    suffixes, cues = knowledge["place_suffixes"], knowledge["place_cues"]
    abbreviations, coordinators = knowledge["place_abbreviations"], knowledge["coordinators"]

    def propose_from(column: int, listed: str) -> None:
        """An unknown place falls into single characters; only a run of those is worth a guess."""
        for last in range(column, min(column + MOST_WORDS, len(tokens))):
            if len(tokens[last].key) > 1:
                break
            if last > column:
                candidates.propose(
                    tokens[column].start, tokens[last].end, "LOC", _BY_LIST[listed], guess=True
                )

    for column, (start, end, _, key) in enumerate(tokens):
        if key in abbreviations:
            candidates.propose(start, end, "LOC", _BY_LIST["place_abbreviations"])
        if key in suffixes:
            for first in tokens[max(column - MOST_WORDS + 1, 0) : column]:
                if start - first.start <= MOST_WORDS:
                    candidates.propose(first.start, end, "LOC", _BY_LIST["place_suffixes"], guess=True)
        if key in cues:
            propose_from(column + 1, "place_cues")
        if key in coordinators and any(
            (first.start, start, "LOC") in candidates.all
            for first in tokens[max(column - MOST_WORDS, 0) : column]
        ):
            propose_from(column + 1, "coordinators")


def _propose_organisations(candidates: Candidates) -> None:
    tokens, suffixes = candidates.above.tokens, candidates.knowledge["organisation_suffixes"]
    for column, token in enumerate(tokens):
        if token.key in suffixes:
            for first in tokens[max(column - MOST_WORDS + 1, 0) : column]:
                candidates.propose(
                    first.start, token.end, "ORG", _BY_LIST["organisation_suffixes"], guess=True
                )
