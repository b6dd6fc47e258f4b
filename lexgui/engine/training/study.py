"""What one checked sentence teaches: counts, marks to remember, and a small step of the weights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.algorithms.linear_chain import Chains
from lexgui.engine.annotation import Annotation, Entity, Span, Word
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.learned.decoder import read_for_features
from lexgui.engine.learned.doubt import DOUBT, count_doubt
from lexgui.engine.learned.features import Features
from lexgui.engine.learned.memory import MARKS, PLAIN, TAG_MARKS, UNJUDGED
from lexgui.engine.learned.name_layers import NameLayers
from lexgui.engine.learned.own_features import add_own_columns
from lexgui.engine.learned.weights import Changes, Weights
from lexgui.engine.learned.widening import OWN, own_layer, with_labels
from lexgui.engine.training import marks
from lexgui.engine.training.counting import Example, count_first_pass, count_second_pass, names_of
from lexgui.engine.training.crf import Sample
from lexgui.engine.training.examples import as_trained, complete
from lexgui.engine.training.fitting import add_learned_names, read_page, samples_of, teaches
from lexgui.engine.training.own_types import SQUARES, own_labels, own_step
from lexgui.engine.training.spans import counts_within, labels_within, taught_spans
from lexgui.engine.training.updates import Update

MARGIN = 1.0
LARGEST_STEP = 5.0
"""One round moves the weights of a cell no further in all, so that one slip of the hand does little harm."""
FAMILIAR_FRACTION = 0.05
"""A feature that training gave a weight takes this fraction of a step, as it decides many other cases."""
ROUNDS = 4
LONGEST = 5000


def study(decoder: Decoder, annotation: Annotation) -> Update:
    """Only the sentence's layers are learnt, and only its taught spans if it has any."""
    if not annotation.layers or not annotation.text.strip() or len(annotation.text) > LONGEST:
        return Update({}, {})
    return _Study(decoder, annotation).update()


class _Study:
    def __init__(self, decoder: Decoder, annotation: Annotation) -> None:
        self._decoder, self._model, self._spans = decoder, decoder.model, taught_spans(annotation)
        self._tally = Tally()
        self._changes: dict[str, Changes] = {}
        self._labels: dict[str, tuple[str, ...]] = {}
        example = as_trained(annotation, decoder)
        if not self._spans:
            self._study_doubt(annotation, example)
        if teaches(example, "entities") and "entities" in self._model.weights:
            example = self._study_names(example)
        if example.layers:
            (example,) = complete(decoder, [example])
            self._count(example)
            self._step(example)

    def update(self) -> Update:
        return Update(self._tally.rows, self._changes, self._labels)

    def _vouched(self, span: Span | Entity | Word) -> bool:
        return not self._spans or any(start <= span[0] and span[1] <= end for start, end in self._spans)

    def _study_doubt(self, checked: Annotation, example: Example) -> None:
        analysis, wrong = self._decoder.analyze(checked.text), bytearray(len(checked.text))
        width = 4 if "pos" in example.layers else 2
        right = {word[:width] for word in checked.words}
        errors: list[Word | Entity] = [word for word in analysis.words if word[:width] not in right]
        errors = errors if example.layers & {"words", "pos"} else []
        if teaches(example, "entities"):
            errors += {*names_of(analysis.annotation())} ^ {*names_of(checked)}
        for start, end, _, _ in errors:
            wrong[start:end] = b"\1" * (end - start)
        corrected = [any(wrong[word.start : word.end]) for word in analysis.words]
        count_doubt(self._tally, self._model.table(DOUBT), analysis.words, analysis.layer_doubts, corrected)

    def _study_names(self, example: Example) -> Example:
        """Remember its marks, and teach the own types. Returns what is left for the model's own layers."""
        annotation, model, stages = example.annotation, self._model, self._decoder.stages
        runs = read_for_features(stages, [Sentence(annotation.text)])
        reading, own = NameLayers(runs, Features(runs).characters), marks.own_names(annotation, model)
        general, has_own = marks.general_types(model), bool(own) or OWN in reading.layers
        judged = {*general}
        used = {*stages.conventions.marked, *(name.type for name in annotation.entities)}
        rejecting = any(pin.kind == "not_entity" for pin in annotation.pins)
        outcomes = dict.fromkeys(general, PLAIN if rejecting or used & judged else UNJUDGED)
        if has_own and not rejecting:
            judged &= used
        judged -= {old for old, new in self._decoder.user.rules.renamed if not new}
        offered = marks.marked_spans(reading.remembered[0]) | {
            name[:2]: name.type for name in reading.names[0]
        }
        offered = {
            span: kind
            for span, kind in offered.items()
            if self._vouched(span) and (kind in judged or kind not in general)
        }
        earlier = stages.model.table(MARKS)
        marked = filter(self._vouched, dict.fromkeys([*names_of(annotation), *own]))
        marks.count_marks(self._tally, annotation, marked, earlier)
        marks.count_rejections(self._tally, annotation, offered, outcomes, earlier)
        if has_own:
            self._step_own(reading, annotation, own)
        return marks.for_general_layers(example, reading.general[0], judged if rejecting else judged & used)

    def _step_own(self, reading: NameLayers, annotation: Annotation, own: tuple[Entity, ...]) -> None:
        general, weights = (
            reading.layers["entities"],
            own_layer(self._model.weights, [name.type for name in own]),
        )
        if OWN not in reading.layers:
            add_own_columns(general, reading.runs, reading.general, reading.remembered)
        if not self._spans:
            marks.count_overlaps(self._tally, reading, 0, own)
        sample = Sample(
            general.columns.keys(weights.templates), own_labels(len(annotation.text), own, weights)
        )
        change, squares = own_step(
            self._limited(sample, annotation, OWN), weights, self._model.weights.get(SQUARES)
        )
        self._keep(OWN, change, weights.labels)
        self._keep(SQUARES, squares, (SQUARES,))

    def _count(self, example: Example) -> None:
        (annotation, layers), model = example, self._model

        def count(part: Annotation) -> Tally:
            tally = count_first_pass([Example(part, layers)])
            tally.add_all(count_second_pass([Example(part, layers)], model).rows)
            return tally

        tables = counts_within(annotation, self._spans, count) if self._spans else count(annotation).rows
        # One sentence makes no parser; it would only switch a bad one on.
        self._tally.add_all(
            {name: rows for name, rows in tables.items() if model.parser or not name.startswith("syntax.")}
        )
        if "pos" in layers and "pos" in model.weights:
            vouched = replace(annotation, words=tuple(filter(self._vouched, annotation.words)))
            marks.count_tag_marks(
                self._tally, vouched, model.weights["pos"].root.labels, model.table(TAG_MARKS)
            )

    def _step(self, example: Example) -> None:
        layers = self._model.weights
        # On every tuning split, a step for one sentence's names broke more names than it mended. Counts and
        # marks carry them until retraining, unless the person asks for a stretch to be learnt.
        stepping = sorted(layer for layer in layers if self._spans or layer != "entities")
        if not (taught := [layer for layer in stepping if teaches(example, layer)]):
            return
        page = read_page(self._decoder.stages, [example])
        add_learned_names(page, layers.get("entities"))
        for layer in taught:
            tags = [word.pos for word in example.annotation.words if word.pos and layer == "pos"]
            weights = with_labels(layer, layers[layer], tuple(dict.fromkeys([*layers[layer].labels, *tags])))
            for sample in samples_of(page, layer, weights):
                self._keep(
                    layer,
                    _correction(self._limited(sample, example.annotation, layer), weights),
                    weights.labels,
                )

    def _limited(self, sample: Sample, annotation: Annotation, layer: str) -> Sample:
        if not self._spans:
            return sample
        return sample._replace(
            labels=labels_within(sample.labels, annotation, self._spans, of_words=layer == "pos")
        )

    def _keep(self, layer: str, change: Changes, labels: tuple[str, ...]) -> None:
        # As stored in a project, so that what is taken back later is exactly what was added.
        values = change.values.astype(np.float16).astype(np.float32)
        if (kept := values.any(1)).any():
            self._changes[layer], self._labels[layer] = Changes(change.keys[kept], values[kept]), labels


def _correction(sample: Sample, weights: Weights) -> Changes:
    """Passive-aggressive steps: the least change under which the right labels win by ``MARGIN`` a cell."""
    keys, rows = np.unique(sample.keys, return_inverse=True)
    rows, gold = rows.reshape(sample.keys.shape), sample.labels
    chains, cells, edge = Chains([len(gold)]), np.arange(len(gold)), len(weights.labels)
    scores, change = weights.scores(sample.keys), np.zeros((len(keys), edge), np.float32)
    fractions = np.where(
        weights.stored(keys).any(1, keepdims=True), np.float32(FAMILIAR_FRACTION), np.float32(1)
    )
    for _ in range(ROUNDS):
        emission = scores + change[rows].sum(0)
        emission[cells[gold >= 0], gold[gold >= 0]] -= MARGIN
        rival = chains.viterbi(emission, weights.transitions)[0]
        right = np.where(gold >= 0, gold, rival)
        if not len(wrong := np.flatnonzero(rival != right)):
            break
        direction = np.zeros_like(change)
        loss = 0.0
        for path, sign in ((right, 1), (rival, -1)):
            np.add.at(direction, (rows[:, wrong], path[wrong]), sign)
            moves = weights.transitions[np.r_[edge, path], np.r_[path, edge]]
            loss -= sign * float(emission[cells, path].sum() + moves.sum())
        step = fractions * direction
        change += step * min(LARGEST_STEP / len(rows), 1.05 * loss / max(float((step * direction).sum()), 1))
    return Changes(keys, change)
