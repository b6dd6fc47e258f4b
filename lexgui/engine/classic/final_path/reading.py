"""Read the words and entities off the final path."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.annotation import Entity, Span, in_reading_order
from lexgui.engine.classic.atoms.keys import NUMBER, NUMERALS, TIME, class_of, is_han
from lexgui.engine.classic.entities.candidates import NESTED_TYPES, Candidate, Candidates
from lexgui.engine.classic.entities.inner import surname_of
from lexgui.engine.classic.final_path.lattice import Link
from lexgui.engine.classic.sentence import Sentence

LONGEST_PLACE_WORD = 6


def word_spans(link: Link, candidates: Candidates) -> list[Span]:
    """A word's span, or the spans of a name's words, in the Peking University standard."""
    start, end, candidate = link.start, link.end, link.candidate
    if candidate is None:
        return [(start, end)]
    sentence = candidates.sentence
    cuts = sentence.constraints.adjust(start, end, _inner_cuts(candidate, candidates))
    return [span for span in pairwise([start, *cuts, end]) if not sentence.text[span[0]].isspace()]


def _inner_cuts(candidate: Candidate, candidates: Candidates) -> list[int]:
    start, name = candidate.start, candidates.sentence.normalised[candidate.start : candidate.end]
    seen = candidates.inner.seen_cuts(candidate.type, name)
    if seen is not None:
        return [start + cut for cut in seen]
    if candidate.type == "PER":
        return [start + surname_of(candidates.inner.person[name])]
    parts = candidate.parts
    if (
        candidate.type == "LOC"
        and len(name) <= LONGEST_PLACE_WORD
        and any(len(part.text) == 1 for part in parts)
    ):
        return []
    cuts = [right.start for left, right in pairwise(parts) if not _joined(left, right, parts[-1])]
    for part in parts:
        if part.key in NESTED_TYPES and candidate.type == "ORG":
            cuts += _inner_cuts(candidates.build(part.start, part.end, NESTED_TYPES[part.key]), candidates)
    return cuts


def _joined(left: Token, right: Token, last: Token) -> bool:
    """Stray characters make one word (瑞/禾), and a one-character suffix joins the word before (教育/局)."""
    return (
        len(right.key) == 1
        and is_han(right.key)
        and is_han(left.text[-1])
        and (len(left.key) == 1 or right is last)
    )


def nested_names(organisation: Entity, candidates: Candidates) -> Iterator[Entity]:
    """The persons and places inside an organisation, down to the 北京 of 北京大学."""
    sentence, places = candidates.sentence, candidates.knowledge["places"]
    first, last = candidates.above.columns(organisation.start, organisation.end)
    for start, end, _, key in candidates.above.tokens[first:last]:
        if start < organisation.start or end > organisation.end:
            continue
        if key not in NESTED_TYPES or (start, end) == organisation[:2]:
            prefixes = (
                stop for stop in range(end - 1, start + 1, -1) if sentence.normalised[start:stop] in places
            )
            key, end = "<LN>", next(prefixes, start) if start == organisation.start else start
        elif key == "<PN>" and sentence.normalised[start:end] not in candidates.inner.names:
            continue  # a brand is easily taken for an unknown person
        if end - start > 1:
            yield Entity(start, end, sentence.text[start:end], NESTED_TYPES[key])


def complete_entities(
    names: Sequence[Entity], tokens: Sequence[Token], tags: Sequence[str], candidates: Candidates
) -> tuple[Entity, ...]:
    """The names found, those nested in them, times and numbers, and whatever is pinned."""
    sentence = candidates.sentence
    constraints = sentence.constraints
    found = [inside for name in names if name.type == "ORG" for inside in nested_names(name, candidates)]
    taken = bytearray(len(sentence.text))
    for name in names:
        taken[name.start : name.end] = b"\1" * (name.end - name.start)
    found += [
        entity
        for entity in _times_and_numbers(sentence, tokens, tags)
        if not any(taken[entity.start : entity.end])
    ]
    if not sentence.pins:
        return in_reading_order([*names, *found])
    free = [
        entity for entity in (*names, *found) if not constraints.vetoed(entity.start, entity.end, entity.type)
    ]
    return in_reading_order([*constraints.entities, *_not_crossing(free, constraints.entities)])


def _not_crossing(entities: Iterable[Entity], pinned: Sequence[Entity]) -> Iterator[Entity]:
    for entity in entities:
        start, end = entity[:2]
        if not any(
            (start, end) == pin[:2] or start < pin.start < end < pin.end or pin.start < start < pin.end < end
            for pin in pinned
        ):
            yield entity


def _times_and_numbers(sentence: Sentence, tokens: Sequence[Token], tags: Sequence[str]) -> Iterator[Entity]:
    """Neighbouring time words make one time (1月1日下午3点); each number stands alone."""
    numeric = [
        (index, token, tag)
        for index, (token, tag) in enumerate(zip(tokens, tags, strict=True))
        if token.key[0] in _NUMERIC_STARTS or token.key in _PARTS_OF_DAY
    ]
    runs = groupby(enumerate(numeric), lambda item: (item[1][0] - item[0], _kind(sentence, *item[1][1:])))
    for (_, kind), run in runs:
        own = [token for _, (_, token, _) in run]
        if all(token.key in _PARTS_OF_DAY for token in own):
            continue
        spans = [token[:2] for token in own]
        for start, end in [(spans[0][0], spans[-1][1])] if kind == "TIME" else spans if kind else []:
            yield Entity(start, end, sentence.text[start:end], kind)


_NUMERIC_STARTS = frozenset("<第" + NUMERALS)
_PARTS_OF_DAY = frozenset(("凌晨", "清晨", "早上", "早晨", "上午", "中午", "下午", "傍晚", "晚上", "深夜"))


def _kind(sentence: Sentence, token: Token, tag: str) -> str:
    if token.key in _PARTS_OF_DAY:
        return "TIME"
    word = sentence.normalised[token.start : token.end]
    kind = class_of(word) if len(word) > 1 or word.isdigit() else ""
    # 十分 and 千万 look like numbers; a word that the lexicon knows by itself needs the right tag.
    if kind.startswith(TIME):
        return "TIME" if token.key == kind or tag == "t" else ""
    return "NUM" if kind.startswith(NUMBER) and (token.key == kind or tag == "m") else ""
