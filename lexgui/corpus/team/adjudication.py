"""The places where two annotations differ, and the edits that settle them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from lexgui.corpus.editing.repinning import repinned
from lexgui.corpus.editing.stretches import Aspect, words_touching
from lexgui.corpus.project import Edit, Project, Sentence
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

Side = Literal["mine", "theirs"]


class Disagreement(NamedTuple):
    """The smallest stretch ``start:end`` of ``text`` that can be settled on its own."""

    sentence_id: int
    text: str
    aspect: Aspect
    start: int
    end: int
    mine: tuple[Word | Entity, ...]
    theirs: tuple[Word | Entity, ...]

    def pins(self, side: Side) -> list[Pin]:
        taken, dropped = (self.mine, self.theirs) if side == "mine" else (self.theirs, self.mine)
        if self.aspect != "entity":
            return [Pin("tag" if tag else "word", start, end, tag) for start, end, _, tag in taken]
        refusals = [Pin("not_entity", start, end, kind) for start, end, _, kind in dropped]
        return refusals + [Pin("entity", start, end, kind) for start, end, _, kind in taken]

    def is_overtaken(self, current: Annotation) -> bool:
        """Whether a person has since given the stretch a third reading."""
        # Without a pin there, a new reading is only the model's.
        pinned = any(pin.start <= self.end and self.start <= pin.end for pin in current.pins)
        if not pinned and current.status != "checked":
            return False
        if self.aspect == "entity":
            inside = {entity for entity in current.entities if self.start <= entity.start < self.end}
            return inside.intersection(self.mine + self.theirs) not in (set(self.mine), set(self.theirs))
        fields = slice(2 if self.aspect == "cut" else None)
        words = words_touching(current, self.start, self.end)
        now, *sides = ([item[fields] for item in side] for side in (words, self.mine, self.theirs))
        return now not in sides


def find_disagreements(sentence_id: int, mine: Annotation, theirs: Annotation) -> list[Disagreement]:
    """In reading order. Both must be of the same text."""
    layers = mine.layers & theirs.layers
    groups: list[tuple[Aspect, list[Word | Entity]]] = []
    if "words" in layers:
        my_cut, their_cut = ({word[:2]: word for word in side.words} for side in (mine, theirs))
        unshared = [
            word for word in mine.words + theirs.words if word[:2] not in my_cut or word[:2] not in their_cut
        ]
        groups += [("cut", group) for group in _overlapping(unshared)]
        if "pos" in layers:
            pairs = ((word, their_cut.get(span, word)) for span, word in my_cut.items())
            groups += [("tag", [word, other]) for word, other in pairs if word.pos != other.pos]
    if "entities" in layers:
        groups += [("entity", group) for group in _overlapping(set(mine.entities) ^ set(theirs.entities))]

    my_words, my_entities = set(mine.words), set(mine.entities)
    found = []
    for aspect, group in groups:
        my_items = my_entities if aspect == "entity" else my_words
        span = group[0].start, max(item.end for item in group)
        my_part = tuple(item for item in group if item in my_items)
        their_part = tuple(item for item in group if item not in my_items)
        found.append(Disagreement(sentence_id, mine.text, aspect, *span, my_part, their_part))
    return sorted(found, key=lambda disagreement: disagreement.start)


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


def plan_merge(
    project: Project,
    disagreements: Sequence[Disagreement],
    choices: Mapping[int, Side],
    analyzer: Analyzer,
    check_settled: bool = True,
    progress: Progress | None = None,
) -> list[Edit]:
    """The edits that pin each chosen side. ``choices`` is by index into ``disagreements``.

    A third reading given since the comparison stands, and settles its disagreement. With ``check_settled``,
    a sentence with none left open becomes checked. A sentence whose text has been mended is passed over.
    """
    by_sentence: dict[int, list[tuple[Disagreement, Side | None]]] = {
        disagreements[index].sentence_id: [] for index in choices
    }
    for index, found in enumerate(disagreements):
        if found.sentence_id in by_sentence:
            by_sentence[found.sentence_id].append((found, choices.get(index)))
    edits = []
    for count, (number, places) in enumerate(by_sentence.items()):
        if progress:
            progress(count / len(by_sentence), Phrase("Merging"))
        for sentence in project.sentences([number]):
            annotation = _merged(sentence, places, analyzer, check_settled)
            if annotation != sentence.annotation:
                edits.append(Edit(number, annotation, revision=sentence.revision))
    return edits


def _merged(
    sentence: Sentence, places: list[tuple[Disagreement, Side | None]], analyzer: Analyzer, check: bool
) -> Annotation:
    annotation = sentence.annotation
    if annotation.text != places[0][0].text:
        return annotation
    standing = [(found, side) for found, side in places if not found.is_overtaken(annotation)]
    pins = [pin for found, side in standing if side for pin in found.pins(side)]
    merged = repinned(sentence, pins, analyzer, decode=False)
    # Pinning again only reorders the pins, which is no edit.
    if set(merged.pins) == set(annotation.pins):
        merged = replace(merged, pins=annotation.pins)
    return replace(merged, status="checked") if check and all(side for _, side in standing) else merged
