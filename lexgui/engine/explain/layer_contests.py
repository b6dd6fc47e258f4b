"""Contests in a learned layer: its own tables are decoded again, with what is asked for forced.

Nothing is scored anew, so the model's choice is the best there is and the margin cannot be positive.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from lexgui.engine.algorithms.linear_chain import Path
from lexgui.engine.annotation import Span
from lexgui.engine.explain.contest import Contest, Side, merged, touches
from lexgui.engine.explain.demands import cuts_of, forbidden, span_of
from lexgui.engine.explain.layer_causes import causes_of_margin
from lexgui.engine.explain.layers import Mask, SentenceLayer
from lexgui.engine.explain.wording.labels import reading_of
from lexgui.engine.learned.labels import NO_NAME, name_run
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

ROUNDING = 1e-3
"""The decoder adds in single precision, so readings nearer than this may come out in either order."""


def layer_contest(layer: SentenceLayer, demands: Sequence[Pin], *, lenient: bool = False) -> Contest | None:
    """The layer's best reading that meets the demands, against its own. ``None`` if it has no such reading.

    If ``lenient``, what the decoder barred only to steer round a refused reading is tried after all.
    """
    barred = layer.barred.copy()
    for cell, label in layer.whole.avoided if lenient else ():
        if 0 <= cell - layer.first < len(barred):
            barred[cell - layer.first, label] = False
    for pin in demands:
        _bar(layer, barred, pin, demands)
    path = _best_without_vetoed(layer, barred, demands)
    if path is None:
        return None
    asked = [span_of(pin) for pin in demands]
    stretches = [
        cells
        for cells in _differing(layer, path)
        if any(touches(layer.characters(*cells), *span) for span in asked)
    ]
    ours, theirs = (_side(layer, own, stretches) for own in (path, layer.path))
    if not stretches or ours.total > theirs.total + ROUNDING:
        return None
    return Contest(
        layer.decider,
        tuple(layer.characters(*cells) for cells in stretches),
        ours._replace(total=min(ours.total, theirs.total)),
        theirs,
        lambda: causes_of_margin(layer, path, stretches),
    )


def _cells_of(layer: SentenceLayer, pin: Pin) -> slice:
    if layer.of_words:
        column = [word.start for word in layer.analysis.words].index(pin.start)
        return slice(column, column + 1)
    return slice(pin.start, pin.end) if pin.start < pin.end else slice(max(pin.start - 1, 0), pin.end + 1)


def _bar(layer: SentenceLayer, barred: Mask, pin: Pin, demands: Sequence[Pin]) -> None:
    labels, cells = layer.labels, _cells_of(layer, pin)
    if layer.of_words:
        barred[cells] |= [label != pin.value for label in labels]
    elif pin.kind == "entity":
        wanted = np.array(list(name_run(pin.end - pin.start, pin.value, labels)))
        barred[cells] |= np.arange(len(labels)) != wanted[:, None]
    elif pin.kind == "no_other_entities":
        closed = np.zeros(len(barred), np.bool_)
        closed[cells] = True
        for name in demands:
            closed[name.start : name.end] &= name.kind != "entity"
        barred[closed] |= [label != NO_NAME and pin.value in ("", label[2:]) for label in labels]
    elif pin.kind != "not_entity":
        for position, cut in cuts_of(pin).items():
            barred[position : position + 1] |= [label[0] in ("ME" if cut else "BS") for label in labels]
            barred[max(position - 1, 0) : position] |= [
                label[0] in ("BM" if cut else "ES") for label in labels
            ]


def _best_without_vetoed(layer: SentenceLayer, barred: Mask, demands: Sequence[Pin]) -> Path | None:
    """A veto bars no single label: the best way round a vetoed name may differ from it at any cell."""
    vetoes, path = [pin for pin in demands if pin.kind == "not_entity"], layer.best(barred)
    while path is not None and (
        name := next((name for pin in vetoes for name in forbidden(layer.names(path), pin, ())), None)
    ):
        detours = []
        for cell in range(name.start, name.end):
            narrower = barred.copy()
            narrower[cell, path[cell]] = True
            if (detour := layer.best(narrower)) is not None:
                detours.append((layer.total(detour, 0, len(detour)), detour, narrower))
        if not detours:
            return None
        _, path, barred = max(detours, key=lambda detour: detour[0])
    return path


def _differing(layer: SentenceLayer, path: Path) -> Iterator[Span]:
    """The runs of cells on which a labelling leaves the layer's own, widened to whole names or words."""
    cells = np.flatnonzero(path != layer.path).tolist()
    units = set(layer.units(path)).symmetric_difference(layer.units(layer.path))
    yield from merged([*units, *((cell, cell + 1) for cell in cells)])


def _side(layer: SentenceLayer, path: Path, stretches: Sequence[Span]) -> Side:
    spelt = [layer.spell(path, *cells) for cells in stretches]
    reading = reading_of(spelt)
    if layer.of_names and not any(path[slice(*cells)].any() for cells in stretches):
        reading = Phrase("{0} as plain text", reading)
    return Side(reading, sum(layer.total(path, *cells) for cells in stretches))
