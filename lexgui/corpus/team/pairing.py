"""Finding the other person's annotation of each sentence.

Sentences pair up by their text, white space aside, and repeated ones in the order they come. What is left
over is cut into sentences on both sides and tried again, since some formats hold a paragraph a line.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.project.encoding import decode_body, encode_body
from lexgui.engine.annotation import Annotation, Entity, Word


class Partners:
    """The other side's annotations that are not yet paired. Held encoded, in a tenth of the memory."""

    def __init__(self, annotations: Iterable[Annotation] = ()) -> None:
        self._waiting: dict[str, list[tuple[str, str]]] = {}
        self._taken: dict[str, int] = {}
        self._count = 0
        for annotation in annotations:
            self.add(annotation)

    def __len__(self) -> int:
        return self._count

    def add(self, annotation: Annotation) -> None:
        entry = annotation.text, encode_body(annotation)
        self._waiting.setdefault(_unspaced(annotation.text), []).append(entry)
        self._count += 1

    def take(self, parts: Sequence[Annotation], text: str) -> Annotation | None:
        """The partners of all the parts of ``text`` as one annotation of it, or ``None``."""
        keys = [_unspaced(part.text) for part in parts]
        if any(self._taken.get(key, 0) + keys.count(key) > len(self._waiting.get(key, ())) for key in keys):
            return None
        found = []
        for key in keys:
            place = self._taken.get(key, 0)
            found.append(decode_body(*self._waiting[key][place]))
            self._taken[key] = place + 1
        self._count -= len(found)
        return _laid_over(text, found)

    def in_sentences(self) -> Partners:
        left = (entries[self._taken.get(key, 0) :] for key, entries in self._waiting.items())
        return Partners(
            part for entries in left for entry in entries for part in sentences_of(decode_body(*entry))
        )


def sentences_of(annotation: Annotation) -> list[Annotation]:
    """No cut is made within a word or an entity."""
    text, items = annotation.text, annotation.words + annotation.entities
    inside = {offset for item in items for offset in range(item.start + 1, item.end)}
    cuts = [0, *(start for start, _ in split_sentences(text)[1:] if start not in inside), len(text)]

    def within(items: Iterable[Word | Entity], low: int, high: int) -> Iterator[tuple[int, int, str, str]]:
        return (
            (start - low, end - low, own, label) for start, end, own, label in items if low <= start < high
        )

    return [
        Annotation(
            text[low:high],
            tuple(Word(*item) for item in within(annotation.words, low, high)),
            tuple(Entity(*item) for item in within(annotation.entities, low, high)),
            annotation.layers,
        )
        for low, high in pairwise(cuts)
    ]


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _laid_over(text: str, parts: Sequence[Annotation]) -> Annotation:
    """Several formats drop white space, so the other side's offsets are moved onto this side's text."""
    if parts[0].text == text:
        return parts[0]
    own_places = (index for index, character in enumerate(text) if not character.isspace())
    words: list[Word] = []
    entities: list[Entity] = []
    for part in parts:
        place = {index: next(own_places) for index, found in enumerate(part.text) if not found.isspace()}
        words += [Word(*item) for item in _moved(part.words, place, text)]
        entities += [Entity(*item) for item in _moved(part.entities, place, text)]
    layers = parts[0].layers.intersection(*(part.layers for part in parts))
    return Annotation(text, tuple(words), tuple(entities), layers)


def _moved(
    items: Iterable[Word | Entity], place: dict[int, int], text: str
) -> Iterator[tuple[int, int, str, str]]:
    for start, end, _, label in items:
        if inside := [place[index] for index in range(start, end) if index in place]:
            yield inside[0], inside[-1] + 1, text[inside[0] : inside[-1] + 1], label
