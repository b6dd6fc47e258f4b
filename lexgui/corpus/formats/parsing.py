"""What the readers share."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from typing import Any, TypeVar

from lexgui.corpus.io.decoding import TextFile
from lexgui.engine.annotation import MAX_TEXT_LENGTH, Annotation, Entity, Span, Word, in_reading_order
from lexgui.engine.support.phrases import Phrase

LONGEST_TAGGED_LINE = 20 * MAX_TEXT_LENGTH
"""Room for the longest text with a tag on every character, so that every export reads again."""
DEEPEST_NESTING = 16
MOST_ROWS = MAX_TEXT_LENGTH + 100
"""A row for each character of the longest text, and some comments."""

GLUED_PUNCTUATION = re.compile("[\u3400-\u9fff][，。！？；、]|[，。！？；、][\u3400-\u9fff]")
"""Punctuation touches the words of prose, and stands apart in segmented text."""
_HAN_RUN = re.compile("[\u3400-\u9fff\U00020000-\U0003ffff]+")
_LATIN_JOINT = re.compile("[A-Za-zÀ-ÖØ-öø-ž][A-Za-zÀ-ÖØ-öø-ž0-9]")
_TRIMMED = Phrase("entities with a blank at an edge, which was trimmed")
_BLANK = Phrase("entities of blanks alone, which were left out")

Line = tuple[int, str]
_Item = TypeVar("_Item")
_Parsed = TypeVar("_Parsed")


class Malformed(Exception):
    """Raised while parsing one sentence. ``line`` is given where the sentence has several."""

    def __init__(self, reason: Phrase, line: int | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.line = line


def parse_each(
    source: TextFile, items: Iterable[tuple[int, _Item]], parse: Callable[[_Item], _Parsed]
) -> Iterator[_Parsed]:
    """Parse items that come with their line numbers, and reject those that are malformed."""
    for number, item in items:
        try:
            parsed = parse(item)
        except Malformed as problem:
            source.reject(problem.line or number, problem.reason)
        else:
            yield parsed


def filled_lines(source: TextFile, limit: int = LONGEST_TAGGED_LINE) -> Iterator[Line]:
    """The lines that are not blank, with their numbers."""
    return ((number, line) for number, line in source.lines(limit) if line.strip())


def line_groups(source: TextFile, separator: str = "") -> Iterator[tuple[int, list[Line]]]:
    """The runs of lines between blank lines, each with the number of its first.

    A spreadsheet writes a blank row as its ``separator`` alone.
    """
    blank = f'"{separator}' if separator else ""
    for filled, run in groupby(
        source.lines(LONGEST_TAGGED_LINE), lambda line: bool(line[1].strip().strip(blank))
    ):
        if filled:
            group = list(islice(run, MOST_ROWS + 1))
            if len(group) > MOST_ROWS:
                source.reject(
                    group[0][0], Phrase("no blank line ends the sentence within {0:,} lines", MOST_ROWS)
                )
            else:
                yield group[0][0], group


def whole_number(value: Any) -> Any:
    """pandas writes an offset as ``2.0``."""
    return int(value) if type(value) is float and value.is_integer() else value


def excerpt(value: object) -> str:
    """The start of a value, for a message."""
    text = value if isinstance(value, str) else repr(value)
    return text if len(text) <= 30 else text[:30] + "…"


def within_limit(text: str) -> str:
    """The text. Raises ``Malformed`` if it is too long."""
    if len(text) > MAX_TEXT_LENGTH:
        raise Malformed(Phrase("the text is longer than {0:,} characters", MAX_TEXT_LENGTH))
    return text


def join_words(tagged: Iterable[tuple[str, str]]) -> tuple[str, tuple[Word, ...]]:
    """The text that the words spell, and the words with their offsets."""
    words = []
    start = 0
    for text, tag in tagged:
        words.append(Word(start, start + len(text), text, tag))
        start += len(text)
    return within_limit("".join(word.text for word in words)), tuple(words)


def spaced_text(tokens: Iterable[str]) -> str:
    """Chinese tokens touch. Latin words get their spaces back, but not letters that are a token each."""
    pieces = [""]
    for token in tokens:
        last = pieces[-1]
        spaced = len(last) + len(token.strip()) > 2 and _LATIN_JOINT.fullmatch(last[-1:] + token[:1])
        pieces += [" ", token] if spaced else [token]
    return within_limit("".join(pieces))


def han_count(text: str) -> int:
    """How many Chinese characters the text has."""
    return len(text) - len(_HAN_RUN.sub("", text))


def mostly(verdicts: Iterable[object], part: float = 0.5) -> bool:
    """Whether any verdict is true, and at least that part of them."""
    counted = list(map(bool, verdicts))
    return any(counted) and sum(counted) >= part * len(counted)


def locate_words(text: str, forms: Iterable[str]) -> list[Span] | None:
    """Where each form lies, if together they spell the text apart from white space."""
    spans = []
    position = 0
    for form in forms:
        starts = []
        for piece in form.split():
            while text[position : position + 1].isspace():
                position += 1
            if not text.startswith(piece, position):
                return None
            starts.append(position)
            position += len(piece)
        if not starts:
            return None
        spans.append((starts[0], position))
    return None if text[position:].strip() else spans


def layers_of(words: Sequence[Word], has_entities: bool = False) -> frozenset[str]:
    """The layers that these words fill in."""
    present = {"words": words, "pos": any(word.pos for word in words), "entities": has_entities}
    return frozenset(layer for layer, filled in present.items() if filled)


def with_trimmed_entities(annotation: Annotation, source: TextFile) -> Annotation:
    """Without the blanks at its entities' edges, which are counted."""
    if all(entity.text and entity.text == entity.text.strip() for entity in annotation.entities):
        return annotation
    kept = set()
    for start, _, text, label in annotation.entities:
        start, name = start + len(text) - len(text.lstrip()), text.strip()
        source.remarks[_TRIMMED if name else _BLANK] += not name or name != text
        if name:
            kept.add(Entity(start, start + len(name), name, label))
    return replace(annotation, entities=in_reading_order(kept))


def checked_span(text: str, start: Any, end: Any, shortest: int = 1) -> Span:
    """The span. Raises ``Malformed`` unless it lies within the text."""
    if (
        type(start) is not int
        or type(end) is not int
        or not 0 <= start <= end - shortest <= len(text) - shortest
    ):
        raise Malformed(
            Phrase(
                "{0} to {1} is no span of a text of {2} characters", excerpt(start), excerpt(end), len(text)
            )
        )
    return start, end


def checked_entity(text: str, start: Any, end: Any, entity_type: Any) -> Entity:
    """The entity. Raises ``Malformed`` unless it lies within the text and has a type."""
    checked_span(text, start, end)
    if not isinstance(entity_type, str) or not entity_type.strip():
        raise Malformed(Phrase("the entity {0!r} has no type", excerpt(text[start:end])))
    return Entity(start, end, text[start:end], entity_type)
