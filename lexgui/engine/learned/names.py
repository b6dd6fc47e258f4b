"""The learned decoder's first layer: which characters are names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.annotation import Entity, in_reading_order, outermost
from lexgui.engine.classic.constraints import NEVER
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.entities.company_names import REGISTERED
from lexgui.engine.classic.entities.exclusion import CHATTER, pinned_apart
from lexgui.engine.classic.entities.knowledge import NAME_LISTS
from lexgui.engine.classic.pipeline import ClassicDecoding
from lexgui.engine.learned.labels import PLACES, name_run, run_of, runs_in, types_of
from lexgui.engine.learned.layer import Layer, Reason

TRUST = 6.0
"""Added for each character of a name that the user vouches for, or that the pool explains."""
RECENT_TRUST = 6.0
"""Added for the whole of a name from the list of recent organisations, which training never met."""
REGISTERED_TRUST = 2.0
"""Added for each character of what has the form of a registered company's name."""
_UNNAMEABLE = re.compile("[\\s,。;:?!…\x00-\x1f\u200b\u2600-\u27bf\U0001f000-\U0001faff]")


def cuts_round(runs: Sequence[ClassicDecoding]) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
    """What the constraints say of a cut before each character, and after it."""
    cuts = [run.sentence.constraints.cuts for run in runs]
    before, after = (bytearray().join([own[part] for own in cuts]) for part in (slice(-1), slice(1, None)))
    return np.frombuffer(before, np.uint8), np.frombuffer(after, np.uint8)


def decode_names(layer: Layer, runs: Sequence[ClassicDecoding]) -> list[list[Entity]]:
    """The outermost names of each sentence, under its pins."""
    _bar_broken_names(layer, runs)
    settled = [_apply_decisions(layer, layer.chains.bounds[number], run) for number, run in enumerate(runs)]
    layer.decode()
    places = np.array([ord(label[0]) for label in layer.labels], np.uint8)
    found = []
    for number, (run, given) in enumerate(zip(runs, settled, strict=True)):
        names = _read(layer, number, run, places)
        while bad := next((name for name in names if _refused(run, name, given)), None):
            layer.avoid(number, bad.start, bad.end)
            names = _read(layer, number, run, places)
        found.append(list(in_reading_order({*names, *given})) if given else names)
    return found


def _read(layer: Layer, number: int, run: ClassicDecoding, places: NDArray[np.uint8]) -> list[Entity]:
    path, text = layer.path[layer.cells(number)], run.sentence.text
    return [
        Entity(start, end, text[start:end], layer.labels[path[start]][2:])
        for start, end in runs_in(places[path].tobytes().decode("latin-1"))
    ]


def _refused(run: ClassicDecoding, name: Entity, settled: Sequence[Entity]) -> bool:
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


def _bar_broken_names(layer: Layer, runs: Sequence[ClassicDecoding]) -> None:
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


def _favour_trusted(layer: Layer, first: int, run: ClassicDecoding) -> None:
    recent = run.stages.knowledge["recent_organisations"]
    for name in (
        link.candidate
        for link in run.lattice.path
        if link.candidate and link.candidate.type in types_of(layer.labels)
    ):
        size, b_label = name.end - name.start, layer.labels.index(f"B-{name.type}")
        if reason := _vouched_for(run, name):
            layer.favour(first + name.start, run_of(size, b_label), TRUST, reason)
        elif name.inner.way == "list" and (text := run.sentence.normalised[name.start : name.end]) in recent:
            _favour_as_part(layer, first, name, RECENT_TRUST / size, Reason("recent", text))
    if "有限" in run.sentence.normalised and "ORG" in types_of(layer.labels):
        for name in run.candidates.all.values():
            if REGISTERED in name.proposals and name.objection is None:
                reason = Reason("registered", run.sentence.normalised[name.start : name.end])
                _favour_as_part(layer, first, name, REGISTERED_TRUST, reason)


def _favour_repeats(layer: Layer, first: int, run: ClassicDecoding) -> None:
    """What a person decided about a string is likely to hold where the text has it again."""
    constraints, normalised = run.sentence.constraints, run.sentence.normalised
    decided = {pin[1:3]: "" for pin in constraints.closed if pin[1:3] in constraints.vetoes}
    decided |= {name[:2]: name.type for name in constraints.entities if name.type in types_of(layer.labels)}
    for name, entity_type in {normalised[slice(*span)]: kind for span, kind in decided.items()}.items():
        labels = name_run(len(name), entity_type, layer.labels) if entity_type else bytes(len(name))
        for repeat in re.finditer(re.escape(name), normalised) if len(name) > 1 else ():
            if repeat.span() not in decided:
                layer.favour(first + repeat.start(), labels, TRUST, Reason("repeat", name))


def _favour_as_part(layer: Layer, first: int, name: Candidate, amount: float, reason: Reason) -> None:
    """Any place in a name will do, so that 腾讯 may still grow into 腾讯控股有限公司."""
    b_label = layer.labels.index(f"B-{name.type}")
    for place in range(len(PLACES)):
        layer.favour(first + name.start, [b_label + place] * (name.end - name.start), amount, reason)


def _apply_decisions(layer: Layer, first: int, run: ClassicDecoding) -> list[Entity]:
    """Returns the names that need no weights: pinned, or of a type that the weights do not know."""
    constraints, types = run.sentence.constraints, types_of(layer.labels)
    _favour_trusted(layer, first, run)
    if run.sentence.pins:
        _favour_repeats(layer, first, run)
    for start, end, entity_type in _closed_stretches(run):
        unwanted = [label != layer.labels[0] and entity_type in ("", label[2:]) for label in layer.labels]
        layer.barred[first + start : first + end] |= unwanted
    settled: list[Entity] = []
    for name in outermost(
        [*constraints.entities, *(found for found in run.names if found.type not in types)]
    ):
        if name.start >= (settled[-1].end if settled else 0):
            settled.append(name)
            size = name.end - name.start
            layer.force(
                first + name.start,
                name_run(size, name.type, layer.labels) if name.type in types else bytes(size),
            )
    return settled


def _vouched_for(run: ClassicDecoding, name: Candidate) -> Reason | None:
    """On whose word the class model chose the name, if on the user's or the pool's."""
    stages, text = run.stages, run.sentence.normalised[name.start : name.end]
    if name.inner.way in ("pool", "forced"):
        return Reason("pool" if name.inner.way == "pool" else "role", text)
    if any(
        kind == name.type and text in stages.knowledge.added[listed] for listed, kind in NAME_LISTS.items()
    ):
        return Reason("listed", text)
    taught = stages.inner.names.changes.get(text, ()) if len(text) > 1 else ()
    return Reason("counted", text) if any(outcome.startswith(name.type + "|") for outcome in taught) else None


def _closed_stretches(run: ClassicDecoding) -> Iterator[tuple[int, int, str]]:
    """Where pins allow no name of a type (of any, if that is empty)."""
    constraints = run.sentence.constraints
    yield from (pin[1:] for pin in constraints.closed)
    yield from run.candidates.plain
    for token in run.user_tokens:
        if constraints.tags.get(token[:2], "nr") != "nr":
            yield token.start, token.end, "PER"
