"""The places where two annotations differ, and the edits that settle them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from lexgui.corpus.project import Edit, Project
from lexgui.corpus.repinning import repinned
from lexgui.corpus.stretches import Aspect
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.engine.pins import Pin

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
) -> list[Edit]:
    """The edits that pin each chosen side. ``choices`` is by index into ``disagreements``.

    With ``check_settled``, a sentence with no disagreement left open becomes checked. A sentence whose
    text has been mended since the comparison is passed over.
    """
    pins: dict[tuple[int, str], list[Pin]] = {}
    for index, side in sorted(choices.items()):
        pins.setdefault(disagreements[index][:2], []).extend(disagreements[index].pins(side))
    unsettled = {found.sentence_id for index, found in enumerate(disagreements) if index not in choices}
    edits = []
    for sentence in project.sentences(number for number, _ in pins):
        if chosen := pins.get((sentence.id, sentence.annotation.text)):
            annotation = repinned(sentence, chosen, analyzer, decode=False)
            if check_settled and sentence.id not in unsettled:
                annotation = replace(annotation, status="checked")
            edits.append(Edit(sentence.id, annotation, revision=sentence.revision))
    return edits
