"""Run the four role taggers over the rough paths."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from operator import eq, indexOf, itemgetter

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.roles.patterns import RoleTagging
from lexgui.engine.classic.roles.role_sets import LOWER_TAGGERS, ROLE_SETS
from lexgui.engine.classic.roles.tagger import RoleTagger
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.classic.word_graph.rough import RoughReading
from lexgui.engine.support.distinct import Distinct

CLASS_OF_TYPE = {"PER": "<PN>", "LOC": "<LN>", "ORG": "<ON>"}
CONTEXT_TOKENS = 3
"""A later rough path is tagged only where it differs from the first, and this far to each side."""


def tag_roles(
    readings: Sequence[RoughReading], taggers: Mapping[str, RoleTagger], lexicon: Lexicon, sequences: int
) -> list[list[RoleTagging]]:
    """Each sentence's taggings. The first four are of its best rough path, in the order of ``TAGGERS``."""
    taggings: list[list[RoleTagging]] = [[] for _ in readings]

    def tag(names: Sequence[str], rows: Sequence[tuple[int, int, Sequence[Token]]], count: int) -> None:
        keys = Distinct(map(itemgetter(3), chain.from_iterable([tokens for _, _, tokens in rows])))
        lengths = [len(tokens) for _, _, tokens in rows]
        for name in names:
            pinned = [_pinned_roles(readings[number].sentence, name, tokens) for number, _, tokens in rows]
            found = taggers[name].best_sequences(keys, lengths, pinned, count)
            for (number, rough, tokens), roles, best in zip(rows, pinned, found, strict=True):
                taggings[number].append(RoleTagging(taggers[name], rough, tokens, roles, best, keys))

    def above(number: int) -> Sequence[Token]:
        names = [
            (match.start, match.end, ROLE_SETS[tagging.tagger].entity_type)
            for tagging in taggings[number]
            for match in tagging.matches
        ]
        return tokens_above(readings[number].sentence, readings[number].paths[0].tokens, names, lexicon)

    tag(LOWER_TAGGERS, [(number, 0, own.paths[0].tokens) for number, own in enumerate(readings)], sequences)
    tag(["organisation"], [(number, 0, above(number)) for number in range(len(readings))], sequences)
    stretches = [
        (number, rough, _differing_stretch(reading.paths[0].tokens, path.tokens))
        for number, reading in enumerate(readings)
        for rough, path in enumerate(reading.paths[1:], 1)
    ]
    if stretches:
        tag(LOWER_TAGGERS, stretches, 1)
    return taggings


def tokens_above(
    sentence: Sentence, tokens: Sequence[Token], names: Iterable[tuple[int, int, str]], lexicon: Lexicon
) -> Sequence[Token]:
    """The tokens with each person or place made one, known by its class.

    Of two that overlap, the longer stays.
    """
    taken = bytearray(len(sentence.text))
    for (first, last), roles in sentence.constraints.roles.items():
        if "organisation" in roles:
            # The pinned token must survive: it may become a name, but not part of a longer one.
            names = [
                (start, end, entity_type)
                for start, end, entity_type in names
                if (start, end) == (first, last) or end <= first or last <= start
            ]
    whole: dict[int, Token] = {}
    for start, end, entity_type in sorted(names, key=lambda name: name[0] - name[1]):
        if not any(taken[start:end]):
            taken[start:end] = b"\1" * (end - start)
            whole[start] = Token(start, end, sentence.text[start:end], CLASS_OF_TYPE[entity_type])
    if not whole:
        return tokens
    above = []
    for token in tokens:
        start, end = token.start, token.end
        if not any(taken[start:end]):
            above.append(token)
            continue
        while start < end:
            stop = taken.find(not taken[start], start, end)
            if start in whole:
                above.append(whole[start])
                stop = whole[start].end
            elif taken[start]:
                stop = next((at for at in range(start, end) if at in whole or not taken[at]), end)
            else:
                stop = end if stop < 0 else stop
                above.append(token_at(sentence, start, stop, lexicon))
            start = stop
    return above


def token_at(sentence: Sentence, start: int, end: int, lexicon: Lexicon) -> Token:
    """Any span as a token."""
    return Token(start, end, sentence.text[start:end], lexicon.key[sentence.normalised[start:end]])


def _pinned_roles(sentence: Sentence, tagger: str, tokens: Sequence[Token]) -> dict[int, str]:
    pins = sentence.constraints.roles
    if not pins:
        return {}
    roles = ((column, pins.get(token[:2], {}).get(tagger)) for column, token in enumerate(tokens))
    return {column: role for column, role in roles if role and role in ROLE_SETS[tagger].roles}


def _differing_stretch(best: Sequence[Token], other: Sequence[Token]) -> Sequence[Token]:
    same_before = indexOf(map(eq, best, other), False)
    same_after = indexOf(map(eq, reversed(best), reversed(other)), False)
    return other[max(same_before - CONTEXT_TOKENS, 0) : len(other) - same_after + CONTEXT_TOKENS]
