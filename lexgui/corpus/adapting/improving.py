"""One round of retraining in the background, with a trial before any weights are swapped in.

A fifth of the checked sentences is held out, always the same ones. The present weights and new ones, both
without those sentences, are scored on them. A layer whose new weights win is fitted again on all.
"""

from __future__ import annotations

import uuid
import zlib
from collections.abc import Callable, Iterable, Mapping

from lexgui.corpus.adapting.rounds import (
    FEWEST_SENTENCES,
    Point,
    Rounds,
    as_update,
    read_rounds,
    read_weights,
    write_rounds,
)
from lexgui.corpus.adapting.updates import MOST_CAUGHT_UP, stored_updates
from lexgui.corpus.project import Project
from lexgui.engine import Analyzer, Annotation, Update, evaluate
from lexgui.engine.evaluation import Evaluation, Score
from lexgui.engine.learned.widening import OWN
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.refitting import Refitting
from lexgui.engine.training.study import LONGEST
from lexgui.engine.training.updates import sum_updates

_HELD_OUT_ONE_IN = 5
_FEWEST_SCORED = 3
"""A type with fewer names among the sentences held out gets no point: it would be 0 or 100."""
_STEP = Phrase("Retraining on the checked sentences")


def improve(project: Project, untaught: Analyzer, progress: Callable[[float, Phrase], object]) -> None:
    """Run a round, and store it in the project. ``untaught`` has learnt none of its sentences."""

    def part(first: float, size: float) -> Callable[[float], None]:
        def report(done: float) -> None:
            progress(first + size * done, _STEP)

        return report

    rounds = read_rounds(project, untaught.model)
    weights, trial = read_weights(project, rounds), read_weights(project, rounds, trial=True)
    stamped = untaught.with_updates([as_update(rounds, {layer: Update({}, {}) for layer in weights})]).model
    stored = {number: (own, update) for number, own, update in stored_updates(project, stamped)}
    seen = {number: own for number, (own, _) in stored.items()}
    sentences = _checked(project, seen)
    held = [own for own in sentences.values() if _is_held_out(own.text)]
    if len(sentences) < FEWEST_SENTENCES or not held:
        write_rounds(project, Rounds(rounds.fingerprint, seen), {}, {})
        return
    texts = {own.text for own in held}
    steps = sum_updates(stored[number][1] for number, own in sentences.items() if own.text not in texts)
    del stored
    refitting = Refitting(untaught, list(sentences.values()), part(0, 0.3))
    size = 0.3 / max(len(refitting.layers), 1)
    rivals = {
        layer: refitting.fit(layer, part(0.3 + size * number, size), texts)
        for number, layer in enumerate(refitting.layers)
    }
    old = evaluate(untaught.with_updates([steps, *trial.values()]), held)
    new = evaluate(untaught.with_updates([Update(steps.counts, {}), *rivals.values()]), held)
    # Weights that rest on sentences which are gone cannot stay, however well they score.
    outdated = set(weights) if rounds.is_outdated(seen) else set()
    swapped = [layer for layer in rivals if layer in outdated or _score(new, layer).f > _score(old, layer).f]
    weights, trial = ({layer: own[layer] for layer in own.keys() - outdated} for own in (weights, trial))
    stamps = {layer: rounds.stamps[layer] for layer in weights}
    for number, layer in enumerate(swapped):
        weights[layer], trial[layer] = refitting.fit(layer, part(0.7 + size * number, size)), rivals[layer]
        stamps[layer] = uuid.uuid4().hex[:8]
    curve = [point for point in rounds.curve if point.sentences < len(sentences)]
    curve.append(_point(len(sentences), old, new, swapped))
    write_rounds(project, Rounds(rounds.fingerprint, seen, stamps, curve), weights, trial)


def _is_held_out(text: str) -> bool:
    return zlib.crc32(text.encode("utf-8", "surrogatepass")) % _HELD_OUT_ONE_IN == 0


def _checked(project: Project, ids: Iterable[int]) -> Mapping[int, Annotation]:
    scheme = project.settings.scheme
    return {
        sentence.id: scheme.exported(sentence.annotation)
        for sentence in project.sentences(sorted(ids)[-MOST_CAUGHT_UP:])
        if sentence.annotation.status == "checked" and len(sentence.annotation.text) <= LONGEST
    }


def _score(evaluation: Evaluation, layer: str) -> Score:
    return {"words": evaluation.words, "pos": evaluation.tags_on_gold_words}.get(layer, evaluation.entities)


def _point(sentences: int, old: Evaluation, new: Evaluation, swapped: list[str]) -> Point:
    won = {"entities" if layer == OWN else layer for layer in swapped}
    kept = {layer: new if layer in won else old for layer in ("words", "pos", "entities")}
    scores = {layer: score.f for layer, own in kept.items() if (score := _score(own, layer)).wanted}
    types = {
        name: score.f for name, score in kept["entities"].by_type.items() if score.wanted >= _FEWEST_SCORED
    }
    return Point(sentences, old.sentences, scores, types, sorted(won))
