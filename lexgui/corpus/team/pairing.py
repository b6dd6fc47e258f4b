"""Finding another annotator's reading of each sentence.

Sentences pair up by their text, white space aside: within a document where both sides name it alike, and
repeated ones in the order they come. What is left over is paired as running text, since the other side may
have cut or joined sentences, or may hold a paragraph a line.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import deque
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, islice
from typing import NamedTuple

from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.project.encoding import decode_body, encode_body
from lexgui.engine.annotation import Annotation, Entity, Word

_ANY_DOCUMENT = ""
_OPENING = 2
_MOST_TRIES = 200


class Partner(NamedTuple):
    """``is_own`` is false for a model's reading, or a sentence as it was handed out."""

    annotation: Annotation
    is_own: bool


class _Held(NamedTuple):
    """Encoded, in a tenth of the memory."""

    number: int
    document: str
    text: str
    body: str
    is_own: bool


class Partners:
    """One annotator's sentences that are not yet paired. ``documents`` are the names on our side."""

    def __init__(self, documents: Container[str]) -> None:
        self._documents = documents
        self._waiting: dict[tuple[str, str], list[_Held]] = {}
        self._count = 0

    def add(self, document: str, annotation: Annotation, is_own: bool) -> None:
        document = document if document in self._documents else _ANY_DOCUMENT
        held = _Held(self._count, document, annotation.text, encode_body(annotation), is_own)
        self._waiting.setdefault((document, _unspaced(annotation.text)), []).append(held)
        self._count += 1

    def take(self, document: str, text: str) -> Partner | None:
        """The sentence with the same text, laid over ours."""
        for name in (document, _ANY_DOCUMENT):
            if waiting := self._waiting.get((name, _unspaced(text))):
                return _laid_over(text, [waiting.pop(0)], 0)
        return None

    def leftovers(self) -> Leftovers:
        return Leftovers(sorted(held for waiting in self._waiting.values() for held in waiting))


class Leftovers:
    """Unpaired sentences as one running text without its blanks. Each stretch of it is given out once."""

    def __init__(self, held: Sequence[_Held]) -> None:
        self._held = held
        self._text = "".join(_unspaced(sentence.text) for sentence in held)
        self._starts = [0, *accumulate(len(_unspaced(sentence.text)) for sentence in held)]
        self._taken = bytearray(len(self._text))
        self._edges = {len(self._text)}
        self._openings: dict[str, deque[int]] = {}
        for sentence, start in zip(held, self._starts, strict=False):
            for low, high in split_sentences(sentence.text):
                self._edges.add(start)
                for length in range(1, _OPENING + 1):
                    self._openings.setdefault(self._text[start : start + length], deque()).append(start)
                start += len(_unspaced(sentence.text[low:high]))
        self._position = 0

    def count_own(self) -> int:
        """How many sentences that the annotator worked on are still not wholly paired."""
        stretches = zip(self._held, self._starts, self._starts[1:], strict=False)
        return sum(held.is_own and 0 in self._taken[start:end] for held, start, end in stretches)

    def take(self, document: str, text: str, following: str) -> Partner | None:
        """A stretch must end with one of their sentences, or else go on as ``following``, our next, does."""
        wanted, following = _unspaced(text), _unspaced(following)
        openings = self._openings.get(wanted[:_OPENING], deque())
        while openings and self._taken[openings[0]]:
            openings.popleft()
        for start in (self._position, *islice(openings, _MOST_TRIES)):
            end = start + len(wanted)
            if not wanted or not self._text.startswith(wanted, start) or 1 in self._taken[start:end]:
                continue
            first, last = bisect_right(self._starts, start) - 1, bisect_right(self._starts, end - 1)
            parts = self._held[first:last]
            ends_well = end in self._edges or (following and self._text.startswith(following, end))
            if ends_well and all(part.document in (document, _ANY_DOCUMENT) for part in parts):
                self._position = end
                if partner := _laid_over(text, parts, start - self._starts[first]):
                    self._taken[start:end] = b"\1" * len(wanted)
                return partner
        return None


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _laid_over(text: str, parts: Sequence[_Held], skipped: int) -> Partner | None:
    """Their labels on our text, which begins ``skipped`` characters in. ``None`` if an edge would cut one."""
    annotations = [decode_body(part.text, part.body) for part in parts]
    is_own = any(part.is_own for part in parts)
    if annotations[0].text == text and not skipped:
        return Partner(annotations[0], is_own)
    places = [index for index, character in enumerate(text) if not character.isspace()]
    words: list[Word] = []
    entities: list[Entity] = []
    try:
        for annotation in annotations:
            counts = list(
                accumulate((not character.isspace() for character in annotation.text), initial=-skipped)
            )
            words += [Word(*item) for item in _moved(annotation.words, counts, places, text)]
            entities += [Entity(*item) for item in _moved(annotation.entities, counts, places, text)]
            skipped = -counts[-1]
    except IndexError:
        return None
    statuses = {annotation.status for annotation in annotations}
    joined = Annotation(
        text,
        tuple(words),
        tuple(entities),
        annotations[0].layers.intersection(*(annotation.layers for annotation in annotations)),
        status="flagged" if "flagged" in statuses else statuses.pop() if len(statuses) == 1 else "edited",
        note=" ".join(annotation.note for annotation in annotations if annotation.note),
    )
    return Partner(joined if "words" in joined.layers else replace(joined, words=()), is_own)


def _moved(
    items: Iterable[Word | Entity], counts: Sequence[int], places: Sequence[int], text: str
) -> Iterator[tuple[int, int, str, str]]:
    """``counts`` has, for each of their offsets, how many of our ``places`` lie before it."""
    for start, end, _, label in items:
        first, last = counts[start], counts[end]
        if first < last and last > 0 and first < len(places):
            if first < 0:
                raise IndexError(first)
            yield places[first], places[last - 1] + 1, text[places[first] : places[last - 1] + 1], label
