"""The layer for a user's own entity types, which follows the names layer and has the last word.

It has weights of its own, so teaching it DRUG cannot make the model forget what a person is.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from lexgui.engine.annotation import Entity, in_reading_order
from lexgui.engine.classic.constraints import NEVER
from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.learned.bonuses import favour_repeats
from lexgui.engine.learned.conventions import SURE, Conventions
from lexgui.engine.learned.labels import name_run, types_of
from lexgui.engine.learned.layer import Layer
from lexgui.engine.learned.memory import Remembered
from lexgui.engine.learned.names import cuts_round, name_probability, read_names, recall
from lexgui.engine.learned.weights import Weights

CAUTION = 4.0
"""Each character of an own name costs this, over the squared number of names that taught its type."""


def with_caution(weights: Weights, conventions: Conventions) -> Weights:
    """Weights that have met one or two names of a type would find it everywhere."""
    costs = [CAUTION / conventions.examples(label[2:]) ** 2 for label in weights.labels[1:]]
    moves = weights.transitions - np.array([0, *costs, 0], np.float32)
    return weights.with_changes(weights.changes, weights.labels, moves)


def decode_own(
    layer: Layer,
    general_layer: Layer,
    runs: Sequence[FirstPass],
    general: Sequence[Sequence[Entity]],
    remembered: Sequence[Sequence[Remembered]],
) -> list[list[Entity]]:
    """Each sentence's names of own types, under its pins. ``general`` are those of the names layer."""
    _bar_broken_names(layer, runs)
    for first, run in zip(layer.chains.bounds, runs, strict=False):
        if run.sentence.pins:
            _apply_pins(layer, first, run)
    layer.decode()
    recall(layer, runs, remembered, general)
    sentences = list(enumerate(zip(runs, general, remembered, strict=True)))
    while sum(_bar_misfits(layer, general_layer, number, *own) for number, own in sentences):
        layer.decode()
    found = []
    for number, run in enumerate(runs):
        names = read_names(layer, number, run)
        while run.sentence.pins and (bad := next((name for name in names if _vetoed(run, name)), None)):
            layer.avoid(number, bad.start, bad.end)
            names = read_names(layer, number, run)
        found.append(names)
    return found


def combine(
    general_layer: Layer, number: int, run: FirstPass, general: Sequence[Entity], own: Sequence[Entity]
) -> list[Entity]:
    """The names of both layers. An own name displaces what it overlaps, unless one nests in the other.

    So a title keeps the person in it. A doubtful name inside an own one is more likely a misreading.
    """
    conventions, pinned = run.stages.conventions, run.sentence.constraints.entities

    def can_stand_with(name: Entity, other: Entity) -> bool:
        if name.end <= other.start or other.end <= name.start:
            return True
        if name[:2] == other[:2] or (name.start - other.start) * (name.end - other.end) > 0:
            return False
        if len(name.text) > len(other.text):
            return name.type != "PER"
        return _is_sure(general_layer, number, name)

    def stays(name: Entity) -> bool:
        return name.type not in conventions.replaced and all(can_stand_with(name, other) for other in own)

    return list(in_reading_order({*own, *(name for name in general if name in pinned or stays(name))}))


def _is_sure(general_layer: Layer, number: int, name: Entity) -> bool:
    known = name.type in types_of(general_layer.labels)
    return known and name_probability(general_layer, number, name.start, name.end, name.type) >= SURE


def _bar_broken_names(layer: Layer, runs: Sequence[FirstPass]) -> None:
    """A name cuts no atom or pinned word, and has no white space at its ends. Titles do hold stops."""
    before, after = cuts_round(runs)
    opening, closing = ([label[0] in places for label in layer.labels] for places in ("BS", "ES"))
    blank = np.zeros(len(before), np.bool_)
    for first, run in zip(layer.chains.bounds, runs, strict=False):
        blank[[first + position for position in run.sentence.constraints.spaces]] = True
    layer.barred[(before == NEVER) | blank] |= opening
    layer.barred[(after == NEVER) | blank] |= closing
    marked = runs[0].stages.conventions.marked
    layer.barred[:, 1:] |= [label[2:] not in marked for label in layer.labels[1:]]


def _apply_pins(layer: Layer, first: int, run: FirstPass) -> None:
    constraints, types = run.sentence.constraints, types_of(layer.labels)
    favour_repeats(layer, first, run)
    for _, start, end, closed in constraints.closed:
        layer.barred[first + start : first + end, 1:] |= [
            closed in ("", label[2:]) for label in layer.labels[1:]
        ]
    for name in constraints.entities:
        layer.force(first + name.start, bytes(name.end - name.start))
    reached = 0
    for start, end, _, entity_type in in_reading_order(constraints.entities):
        if entity_type in types and start >= reached:
            layer.force(first + start, name_run(end - start, entity_type, layer.labels))
            reached = end


def _vetoed(run: FirstPass, name: Entity) -> bool:
    constraints = run.sentence.constraints
    return name not in constraints.entities and constraints.vetoed(name.start, name.end, name.type)


def _bar_misfits(
    layer: Layer,
    general_layer: Layer,
    number: int,
    run: FirstPass,
    general: Sequence[Entity],
    remembered: Sequence[Remembered],
) -> bool:
    """Bar the own names that may not displace what the names layer found. Returns whether there are any.

    That takes a name of its type's usual form and, against a sure name, a type that has done so before.
    """
    sentence, conventions, barred = run.sentence, run.stages.conventions, False
    trusted = {name[:2] for name in (*sentence.constraints.entities, *remembered)}
    for start, end, _, own_type in read_names(layer, number, run) if general else ():
        rivals = [other for other in general if other.start < end and start < other.end]
        if (
            rivals
            and (start, end) not in trusted
            and (
                not conventions.fits(own_type, sentence.normalised[start:end])
                or any(
                    end - start < len(other.text) + 2
                    and not conventions.may_displace(own_type, other.type)
                    and _is_sure(general_layer, number, other)
                    for other in rivals
                )
            )
        ):
            cells = layer.barred[layer.cells(number)][start:end]
            before = cells.sum()
            cells |= [label[2:] == own_type for label in layer.labels]
            barred |= bool(cells.sum() > before)
    return barred
