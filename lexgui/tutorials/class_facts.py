"""The ``{facts}`` about the class model, and about how well a reading matches a gold standard."""

from __future__ import annotations

from collections.abc import Iterable

from lexgui.engine.algorithms.smoothing import DISCOUNT
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES, Entity
from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.engine.classic.final_path.bigram import Context
from lexgui.engine.errors import LexguiError
from lexgui.engine.evaluation import Score
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase


def after(analysis: Analysis, previous: str) -> Context:
    """What the class model expects after a word or a class."""
    return analysis.analyzer.stages.bigram.after[previous]


def escape_probability(context: Context) -> float:
    """What a context keeps for the words never seen in it."""
    return min(DISCOUNT * len(context.row) / context.total, DISCOUNT) if context.total else 1.0


def inner_score(analysis: Analysis, name: str) -> float:
    """The best inner score of a candidate with this text."""
    scores = [verdict.score for verdict in analysis.verdicts if verdict.text == name]
    if not scores:
        raise LexguiError(Phrase("{0} is no candidate in this sentence", name))
    return max(scores)


def score_against(analysis: Analysis, gold: Iterable[Pin], output: str) -> Score:
    """One ``output`` of the engine, scored against the words or the entities of a ``gold`` reading."""
    cuts = {
        "forward": analysis.graph.forward_match,
        "backward": analysis.graph.backward_match,
        "words": [word[:2] for word in analysis.words],
    }
    names: dict[str, Iterable[Entity | Verdict]] = {
        "names": analysis.entities,
        "candidates": analysis.verdicts,
    }
    if output not in cuts and output not in names:
        raise LexguiError(
            Phrase("“{0}” is not known here: choose from {1}", output, ", ".join([*cuts, *names]))
        )
    found: set[tuple[object, ...]]
    wanted: set[tuple[object, ...]]
    if output in cuts:
        found, wanted = (
            set(cuts[output]),
            {(pin.start, pin.end) for pin in gold if pin.kind in ("word", "tag")},
        )
    else:
        found = {(name.start, name.end, name.type) for name in names[output] if name.type in NAME_TYPES}
        wanted = {(pin.start, pin.end, pin.value) for pin in gold if pin.kind == "entity"}
    if not wanted:
        raise LexguiError(Phrase("this needs a gold line with the words or the names to be found"))
    score = Score()
    score.add(found, wanted)
    return score
