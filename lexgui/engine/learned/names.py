"""The learned decoder's first layer: which characters are names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.annotation import Entity, in_reading_order, outermost
from lexgui.engine.classic.constraints import NEVER
from lexgui.engine.classic.entities.exclusion import CHATTER, pinned_apart
from lexgui.engine.classic.pipeline import FirstPass, finish
from lexgui.engine.learned.bonuses import favour_registered, favour_repeats, favour_trusted, needs_class_model
from lexgui.engine.learned.labels import PLACES, name_run, runs_in, types_of
from lexgui.engine.learned.layer import Layer
from lexgui.engine.learned.memory import Remembered, recall_names

_UNNAMEABLE = re.compile("[\\s,。;:?!…\x00-\x1f\u200b\u2600-\u27bf\U0001f000-\U0001faff]")


def cuts_round(runs: Sequence[FirstPass]) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
    """What the constraints say of a cut before each character, and after it."""
    cuts = [run.sentence.constraints.cuts for run in runs]
    before, after = (bytearray().join([own[part] for own in cuts]) for part in (slice(-1), slice(1, None)))
    return np.frombuffer(before, np.uint8), np.frombuffer(after, np.uint8)


def decode_names(
    layer: Layer, runs: Sequence[FirstPass], remembered: Sequence[Sequence[Remembered]]
) -> list[list[Entity]]:
    """The outermost names of each sentence, under its pins."""
    _bar_broken_names(layer, runs)
    types = (*types_of(layer.labels), *runs[0].stages.conventions.marked)
    finish([run for run in runs if not run.finished and needs_class_model(run, types)])
    settled = [_apply_decisions(layer, layer.chains.bounds[number], run) for number, run in enumerate(runs)]
    layer.decode()
    recall(layer, runs, remembered)
    found = []
    for number, (run, given) in enumerate(zip(runs, settled, strict=True)):
        names = read_names(layer, number, run)
        while bad := next((name for name in names if _refused(run, name, given)), None):
            layer.avoid(number, bad.start, bad.end)
            names = read_names(layer, number, run)
        found.append(list(in_reading_order({*names, *given})) if given else names)
    return found


def recall(
    layer: Layer,
    runs: Sequence[FirstPass],
    remembered: Sequence[Sequence[Remembered]],
    general: Sequence[Sequence[Entity]] | None = None,
) -> None:
    """Decode again, if the layer has read a remembered string in another way.

    ``general`` are the names of the names layer, if this is another.
    """
    recalled = False
    for number, (run, strings) in enumerate(zip(runs, remembered, strict=True)):
        if strings:
            found = read_names(layer, number, run)
            whole = {name[:2] for name in (found if general is None else general[number])}
            first, conventions = layer.chains.bounds[number], run.stages.conventions
            recalled |= recall_names(layer, first, run.sentence, conventions, strings, found, whole)
    if recalled:
        layer.decode()


def name_probability(layer: Layer, number: int, start: int, end: int, entity_type: str) -> float:
    """The probability of one name in the sentence with this number."""
    return layer.marginals.of_run(
        layer.cells(number).start + start, name_run(end - start, entity_type, layer.labels)
    )


@cache
def _places(labels: tuple[str, ...]) -> NDArray[np.uint8]:
    return np.array([ord(label[0]) for label in labels], np.uint8)


def read_names(layer: Layer, number: int, run: FirstPass) -> list[Entity]:
    """The names on the layer's path through one sentence."""
    places = _places(layer.labels)
    path, text = layer.path[layer.cells(number)], run.sentence.text
    return [
        Entity(start, end, text[start:end], layer.labels[path[start]][2:])
        for start, end in runs_in(places[path].tobytes().decode("latin-1"))
    ]


def _refused(run: FirstPass, name: Entity, settled: Sequence[Entity]) -> bool:
    constraints, folded = run.sentence.constraints, run.sentence.normalised[name.start : name.end]
    if name in constraints.entities:
        return False
    if folded.count("(") != folded.count(")") and not any(name[:2] == given[:2] for given in settled):
        return True
    if not run.sentence.pins:
        return False
    return constraints.vetoed(name.start, name.end, name.type) or (
        name.type == "PER" and pinned_apart(run.sentence, name.start, name.end) is not None
    )


def _bar_broken_names(layer: Layer, runs: Sequence[FirstPass]) -> None:
    """No name holds a stop, a space or 哈哈哈, or cuts an atom or a pinned word. The 华 of 访华 may."""
    before, after = cuts_round(runs)
    layer.barred[before == NEVER] |= [label[0] in "BS" and label != "S-LOC" for label in layer.labels]
    layer.barred[after == NEVER] |= [label[0] in "ES" and label != "S-LOC" for label in layer.labels]
    normalised = "".join([run.sentence.normalised for run in runs])
    layer.barred[[match.start() for match in _UNNAMEABLE.finditer(normalised)], 1:] = True
    for first, run in zip(layer.chains.bounds, runs, strict=False):
        for chatter in CHATTER.finditer(run.sentence.normalised):
            layer.barred[first + chatter.start() : first + chatter.end(), 1:] = True
        for start, end, _ in run.sentence.atoms:
            layer.barred[first + start : first + end, len(PLACES) :: len(PLACES)] = True


def _apply_decisions(layer: Layer, first: int, run: FirstPass) -> list[Entity]:
    """Returns the names that need no weights: pinned, or of a type that the weights do not know."""
    constraints, types = run.sentence.constraints, types_of(layer.labels)
    if classic := run.finished:
        favour_trusted(layer, first, classic)
    favour_registered(layer, first, run)
    if run.sentence.pins:
        favour_repeats(layer, first, run)
    for start, end, entity_type in _closed_stretches(run):
        unwanted = [label != layer.labels[0] and entity_type in ("", label[2:]) for label in layer.labels]
        layer.barred[first + start : first + end] |= unwanted
    settled: list[Entity] = []
    for name in outermost(
        [
            *constraints.entities,
            *(
                found
                for found in (classic.names if classic else ())
                if found.type not in (*types, *run.stages.conventions.marked)
            ),
        ]
    ):
        if name.start >= (settled[-1].end if settled else 0):
            settled.append(name)
            size = name.end - name.start
            layer.force(
                first + name.start,
                name_run(size, name.type, layer.labels) if name.type in types else bytes(size),
            )
    return settled


def _closed_stretches(run: FirstPass) -> Iterator[tuple[int, int, str]]:
    """Where pins allow no name of a type (of any, if that is empty)."""
    constraints = run.sentence.constraints
    yield from (pin[1:] for pin in constraints.closed)
    yield from run.finished.candidates.plain if run.finished else ()
    for token in run.user_tokens:
        if constraints.tags.get(token[:2], "nr") != "nr":
            yield token.start, token.end, "PER"
