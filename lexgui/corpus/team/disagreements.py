"""The places where annotations of one text differ."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple
from zlib import crc32

from lexgui.corpus.editing.stretches import Aspect, words_touching
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.engine.pins import Pin

Reading = tuple[Word | Entity, ...]


class Disagreement(NamedTuple):
    """The smallest stretch ``start:end`` of ``text`` that can be settled on its own.

    ``readings`` pairs the number of each annotator who has read the sentence with their reading.
    """

    sentence_id: int
    text: str
    aspect: Aspect
    start: int
    end: int
    readings: tuple[tuple[int, Reading], ...]

    def reading(self, annotator: int) -> Reading | None:
        return dict(self.readings).get(annotator)

    def key(self) -> str:
        """A stored choice holds only for the very readings that it was made between."""
        sides = [[tuple(item) for item in side] for _, side in self.readings]
        return f"{self.sentence_id} {self.aspect} {self.start} {crc32(ascii(sides).encode()):x}"

    def pins(self, taken: Reading) -> list[Pin]:
        if self.aspect != "entity":
            return [Pin("tag" if tag else "word", start, end, tag) for start, end, _, tag in taken]
        dropped = sorted(self._items().difference(taken))
        refusals = [Pin("not_entity", start, end, kind) for start, end, _, kind in dropped]
        return refusals + [Pin("entity", start, end, kind) for start, end, _, kind in taken]

    def is_overtaken(self, current: Annotation) -> bool:
        """Whether a person has since given the stretch a reading that nobody had."""
        # Without a pin there, a new reading is only the model's.
        pinned = any(pin.start <= self.end and self.start <= pin.end for pin in current.pins)
        if not pinned and current.status != "checked":
            return False
        sides = [side for _, side in self.readings]
        if self.aspect == "entity":
            chosen = {pin[1:] for pin in current.pins if pin.kind == "entity"}
            now = {
                entity
                for entity in current.entities
                if entity.start < self.end
                and self.start < entity.end
                and (
                    entity in self._items()
                    or ((*entity[:2], entity.type) in chosen and self._resembles(entity))
                )
            }
            return all(now != set(side) for side in sides)
        fields = slice(2 if self.aspect == "cut" else None)
        words = words_touching(current, self.start, self.end)
        return [word[fields] for word in words] not in ([item[fields] for item in side] for side in sides)

    def _items(self) -> set[Word | Entity]:
        return {item for _, side in self.readings for item in side}

    def _resembles(self, entity: Entity) -> bool:
        """As opposed to one that merely nests with them."""
        return any(item[:2] == entity[:2] or item[3] == entity.type for item in self._items())


def find_disagreements(sentence_id: int, readings: Mapping[int, Annotation]) -> list[Disagreement]:
    """In reading order. All must be of the same text."""
    found: list[Disagreement] = []

    def add(aspect: Aspect, group: list[Word | Entity], sides: Mapping[int, Reading]) -> None:
        parts = tuple(
            (number, tuple(item for item in group if item in side)) for number, side in sides.items()
        )
        text = readings[parts[0][0]].text
        found.append(
            Disagreement(sentence_id, text, aspect, group[0].start, max(item.end for item in group), parts)
        )

    cuts = {number: side.words for number, side in readings.items() if "words" in side.layers}
    spans = [{word[:2] for word in words} for words in cuts.values()]
    common = set.intersection(*spans) if spans else set()
    for group in _overlapping({word for words in cuts.values() for word in words if word[:2] not in common}):
        add("cut", group, cuts)
    tagged = {number: words for number, words in cuts.items() if "pos" in readings[number].layers}
    for group in _overlapping(word for word in _unshared(tagged.values()) if word[:2] in common):
        add("tag", group, tagged)
    marked = {number: side.entities for number, side in readings.items() if "entities" in side.layers}
    for group in _overlapping(_unshared(marked.values())):
        add("entity", group, marked)
    return sorted(found, key=lambda disagreement: disagreement.start)


def _unshared(sides: Iterable[Reading]) -> set[Word | Entity]:
    sets = [set(side) for side in sides]
    return set.union(*sets) - set.intersection(*sets) if sets else set()


def _overlapping(items: Iterable[Word | Entity]) -> Iterator[list[Word | Entity]]:
    group: list[Word | Entity] = []
    end = 0
    for item in sorted(items, key=lambda item: (item.start, -item.end, item[3])):
        if group and item.start >= end:
            yield group
            group = []
        group.append(item)
        end = max(end, item.end)
    if group:
        yield group
