"""Counting what a person marked and rejected, for ``learned/memory.py`` and ``learned/conventions.py``."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from dataclasses import replace

from lexgui.engine.algorithms.counts import CountTable, Tally
from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation, Entity, Span, in_reading_order, outermost
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.decoding.invisible import INVISIBLE
from lexgui.engine.learned.conventions import ENDING_SIZES, ENDINGS, KNOWN, OVERLAPS, SURE, TYPES
from lexgui.engine.learned.labels import types_of
from lexgui.engine.learned.memory import MARKS, NOT_OWN, PLAIN, TAG_MARKS, Remembered
from lexgui.engine.learned.name_layers import NameLayers
from lexgui.engine.learned.names import name_probability
from lexgui.engine.model.model import Model
from lexgui.engine.training.counting import RULE_TYPES, Example, names_of

_RECENCY = 0.01
_LONGEST = 40


def general_types(model: Model) -> tuple[str, ...]:
    """The types that the model's names layer finds."""
    return types_of(model.weights["entities"].labels)


def own_names(annotation: Annotation, model: Model) -> tuple[Entity, ...]:
    """The outermost entities of the user's own types. They may lie inside names of the model's types."""
    known = (*general_types(model), *RULE_TYPES)
    return outermost(name for name in annotation.entities if name.type not in known and name.text.strip())


def count_marks(tally: Tally, annotation: Annotation, names: Iterable[Entity], earlier: CountTable) -> None:
    """Count these names of the sentence. ``earlier`` are the marks so far."""
    normalised = fold(annotation.text)
    for start, end, _, entity_type in names:
        text = INVISIBLE.sub("", normalised[start:end])
        tally.add(TYPES, "", entity_type)
        if len(text) <= _LONGEST:
            if not earlier.count(text, entity_type) and entity_type not in tally.rows.get(MARKS, {}).get(
                text, ()
            ):
                for size in ENDING_SIZES:
                    tally.add(ENDINGS, f"{size} {entity_type}", text[-size:])
            _count(tally, MARKS, text, entity_type, earlier)


def count_rejections(
    tally: Tally,
    annotation: Annotation,
    offered: Mapping[Span, str],
    outcomes: Mapping[str, str],
    earlier: CountTable,
) -> None:
    """Count the spans, ``offered`` as names of some type, that are no name nor a part of one.

    ``outcomes`` says what to count for each of the model's types.
    """
    normalised = fold(annotation.text)
    for (start, end), entity_type in offered.items():
        touched = [name for name in names_of(annotation) if name.start < end and start < name.end]
        within = all(start <= name.start and name.end <= end and name[:2] != (start, end) for name in touched)
        if within and end - start <= _LONGEST:
            _count(tally, MARKS, normalised[start:end], outcomes.get(entity_type, NOT_OWN), earlier)


def count_overlaps(tally: Tally, reading: NameLayers, number: int, own: Sequence[Entity]) -> None:
    """For each name that the names layer was sure of in a sentence, the own type that was marked over it."""
    layer, run = reading.layers["entities"], reading.runs[number]
    known = run.stages.model.table("names").base
    for start, end, _, entity_type in reading.general[number]:
        if name_probability(layer, number, start, end, entity_type) >= SURE:
            over = next((name.type for name in own if name.start < end and start < name.end), PLAIN)
            tally.add(OVERLAPS, entity_type, over)
            if over != PLAIN and run.sentence.normalised[start:end] in known:
                tally.add(TYPES, KNOWN, over)


def count_tag_marks(
    tally: Tally, annotation: Annotation, trained: Container[str], earlier: CountTable
) -> None:
    """Count the words with a tag that is not among the ``trained``, and those that had one before."""
    normalised = fold(annotation.text)
    for start, end, _, tag in annotation.words:
        word = normalised[start:end]
        if tag and (tag not in trained or earlier.row(word) or word in tally.rows.get(TAG_MARKS, ())):
            _count(
                tally,
                TAG_MARKS,
                word,
                PLAIN if tag in trained and tag not in earlier.row(word) else tag,
                earlier,
            )


def _count(tally: Tally, table: str, text: str, outcome: str, earlier: CountTable) -> None:
    """Each answer counts a little more than those before it, so that the latest breaks a tie."""
    tally.add(table, text, outcome, 1 + _RECENCY * min(round(earlier.total(text)), 20))


def marked_spans(strings: Iterable[Remembered]) -> dict[Span, str]:
    """Where a sentence holds strings that were marked somewhere, and as what."""
    return {string[:2]: string.marked for string in strings if string.marked}


def for_general_layers(example: Example, found: Iterable[Entity], judged: Collection[str]) -> Example:
    """What a sentence teaches the model's own layers, if only the ``judged`` of its types are marked.

    A corpus of books and films does not say that its people are no people. So the names ``found`` of the
    other types count as marked; and with no type judged, the names layer learns nothing.
    """
    annotation, names = example.annotation, names_of(example.annotation)
    if not judged and not names:
        return Example(annotation, example.layers - {"entities"})
    if not judged:
        return Example(replace(annotation, extra={PARTIAL_ENTITIES: True}), example.layers)
    kept = (
        name
        for name in found
        if name.type not in judged
        and not any(other.start < name.end and name.start < other.end for other in names)
    )
    return Example(
        replace(annotation, entities=in_reading_order([*annotation.entities, *kept])), example.layers
    )
