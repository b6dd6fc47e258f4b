"""What the readers share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import Any, TypeVar

from lexgui.corpus.io.decoding import TextFile
from lexgui.engine.annotation import MAX_TEXT_LENGTH, Entity, Span, Word
from lexgui.engine.support.phrases import Phrase

LONGEST_TAGGED_LINE = 20 * MAX_TEXT_LENGTH
"""Room for the longest text with a tag on every character, so that every export reads again."""
DEEPEST_NESTING = 16
MOST_ROWS = MAX_TEXT_LENGTH + 100
"""A row for each character of the longest text, and some comments."""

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
    text = value if isinstance(value, str) else repr(value)
    return text if len(text) <= 30 else text[:30] + "…"


def within_limit(text: str) -> str:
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
    present = {"words": words, "pos": any(word.pos for word in words), "entities": has_entities}
    return frozenset(layer for layer, filled in present.items() if filled)


def checked_span(text: str, start: Any, end: Any, shortest: int = 1) -> Span:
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
    checked_span(text, start, end)
    if not isinstance(entity_type, str) or not entity_type.strip():
        raise Malformed(Phrase("the entity {0!r} has no type", excerpt(text[start:end])))
    return Entity(start, end, text[start:end], entity_type)
