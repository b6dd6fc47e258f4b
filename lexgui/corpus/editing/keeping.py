"""An edit keeps every entity that it can, and names whatever it displaces.

Decoding under one more pin decides all the rest again, so a name that nobody touched may vanish. Such a
name is pinned back, unless the edit itself speaks against it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from lexgui.engine.annotation import Annotation, Entity, Span
from lexgui.engine.pins import Overlap, Pin, contradicts


def entity_pin(entity: Entity) -> Pin:
    """The decision that this is an entity."""
    return Pin("entity", entity.start, entity.end, entity.type)


def keeping_entities(
    before: Annotation,
    edited: Annotation,
    decode: Callable[[Annotation], Annotation],
    overlap: Overlap = "nested",
) -> Annotation:
    """``decode(edited)``, with a pin on each entity of ``before`` that it would lose for no reason."""
    after = decode(edited)
    while kept := [
        entity_pin(entity)
        for entity in before.entities
        if entity not in after.entities
        and entity_pin(entity) not in after.pins
        and not _is_ruled_out(entity, after, overlap)
        and not _is_read_anew(entity, before, after)
    ]:
        after = decode(replace(after, pins=(*after.pins, *kept)))
    return after


def displaced(before: Annotation, after: Annotation, asked: Sequence[Pin] = ()) -> list[Pin]:
    """The entities and pins that an edit has cost, beyond those that ``asked`` removes or resizes."""
    lost = [entity_pin(entity) for entity in before.entities if entity not in after.entities]
    lost += [pin for pin in before.pins if pin not in after.pins and pin.kind != "no_other_entities"]
    lost = list(dict.fromkeys(lost))
    if before.text != after.text:
        return _without_successors(lost, before, after)
    return [pin for pin in lost if not _is_asked_away(pin, asked)]


def _is_ruled_out(entity: Entity, after: Annotation, overlap: Overlap) -> bool:
    for pin in after.pins:
        if contradicts(pin, entity_pin(entity), overlap):
            return True
        if (
            pin.kind == "no_other_entities"
            and pin.value in ("", entity.type)
            and _touch(pin[1:3], entity[:2])
        ):
            return True
        if pin.kind in ("word", "tag") and _cross(pin[1:3], entity[:2]):
            return True
    return False


def _is_read_anew(entity: Entity, before: Annotation, after: Annotation) -> bool:
    """Whether the edit has shown that the model had the name's extent wrong."""
    cuts = {edge for word in after.words for edge in word[:2]}
    for pin in set(after.pins).difference(before.pins):
        if pin.kind == "entity" and pin.start <= entity.start and entity.end <= pin.end:
            # A piece of the name that has just been marked, and no word or name of its own.
            if pin.value == entity.type == "PER" or not cuts.issuperset(entity[:2]):
                return True
        elif pin.kind in ("boundary", "word", "tag"):
            for other in set(after.entities).difference(before.entities):
                moved = set(other[:2]).difference(entity[:2])
                if other.type == entity.type and _touch(other[:2], entity[:2]) and moved & set(pin[1:3]):
                    return True
    return False


def _is_asked_away(lost: Pin, asked: Sequence[Pin]) -> bool:
    if lost.kind == "not_entity":
        return any(pin.kind == "entity" and pin[1:3] == lost[1:3] for pin in asked)
    if lost.kind != "entity" or not any(pin.kind == "not_entity" and contradicts(pin, lost) for pin in asked):
        return False
    successors = [pin for pin in asked[-1:] if pin.kind == "entity"]
    return all(pin.value == lost.value or pin[1:3] == lost[1:3] for pin in successors)


def _without_successors(lost: list[Pin], before: Annotation, after: Annotation) -> list[Pin]:
    """Retyping moves and respells what follows it, so each is matched with one of its kind."""
    gained = {*map(entity_pin, after.entities), *after.pins} - {
        *map(entity_pin, before.entities),
        *before.pins,
    }
    successors = Counter((pin.kind, pin.value) for pin in gained)
    left = []
    for pin in sorted(lost, key=lambda pin: before.text[pin.start : pin.end] not in after.text):
        successors[pin.kind, pin.value] -= 1
        if successors[pin.kind, pin.value] < 0:
            left.append(pin)
    return left


def _touch(first: Span, second: Span) -> bool:
    return first[0] < second[1] and second[0] < first[1]


def _cross(first: Span, second: Span) -> bool:
    return _touch(first, second) and (first[0] - second[0]) * (first[1] - second[1]) > 0
