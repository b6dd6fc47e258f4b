"""Every trellis of an analysis, by name: the four role taggers', the names layer's and the tags'."""

from __future__ import annotations

from weakref import WeakKeyDictionary

from lexgui.engine.algorithms.viterbi import END, START, Token, Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.explain.layers import learned_layers
from lexgui.engine.learned.decoder import LearnedDecoding
from lexgui.engine.learned.labels import IMPOSSIBLE

POS, NAMES = "pos", "names"
_names_trellises: WeakKeyDictionary[Analysis, Trellis] = WeakKeyDictionary()


def has_names_layer(analysis: Analysis) -> bool:
    """Whether learned weights decided the names. Otherwise the class model did."""
    return isinstance(analysis.decoding, LearnedDecoding) and "entities" in analysis.decoding.layers


def trellis_of(analysis: Analysis, tagger: str, rough: int = 0) -> Trellis:
    """``tagger`` is a role tagger's name, ``POS`` or ``NAMES``. Without a names layer, that one is empty."""
    if tagger == POS:
        return analysis.pos_trellis
    if tagger != NAMES:
        return analysis.tagging(tagger, rough).trellis
    if analysis not in _names_trellises:
        _names_trellises[analysis] = _names_trellis(analysis)
    return _names_trellises[analysis]


def _names_trellis(analysis: Analysis) -> Trellis:
    """A column for each character. A label that is barred there, or that no path reaches, has no cell."""
    if not has_names_layer(analysis):
        return Trellis((), (), [], [{END: {START: 0.0}}])
    layer = learned_layers(analysis)["entities"]
    labels = layer.labels
    step = {
        label: dict(zip((*labels, START), moves, strict=True))
        for label, moves in zip((*labels, END), layer.transitions.T.tolist(), strict=True)
    }
    ways_in = {label: {way for way, move in step[label].items() if move > IMPOSSIBLE / 2} for label in labels}
    columns: list[dict[str, float]] = [{START: 0.0}]
    for scores, barred in zip(layer.scores.tolist(), layer.barred.tolist(), strict=True):
        cells = zip(labels, scores, barred, strict=True)
        allowed = {label: score for label, score, bar in cells if not bar}
        reached = {
            label: score for label, score in allowed.items() if not ways_in[label].isdisjoint(columns[-1])
        }
        # Pins can leave no legal path. The decoder then breaks as few rules as it can.
        columns.append(reached or allowed or {labels[0]: scores[0]})
    tokens = [Token(at, at + 1, character, character) for at, character in enumerate(analysis.text)]
    return Trellis(tokens, labels, columns[1:], [step] * len(columns))
