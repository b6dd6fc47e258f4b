"""Training the layer for a user's own types: on a corpus, or a sentence at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from lexgui.engine.algorithms.counts import CountTable, Tally
from lexgui.engine.algorithms.linear_chain import Chains, Path
from lexgui.engine.annotation import Annotation, Entity
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.decoding.components import Stages
from lexgui.engine.learned.conventions import TYPES
from lexgui.engine.learned.decoder import read_for_features
from lexgui.engine.learned.features import Features
from lexgui.engine.learned.labels import name_run, types_of
from lexgui.engine.learned.memory import MARKS, Memory
from lexgui.engine.learned.name_layers import NameLayers
from lexgui.engine.learned.own_features import add_own_columns
from lexgui.engine.learned.weights import Changes, Floats, Weights
from lexgui.engine.learned.widening import own_layer
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from lexgui.engine.training.counting import Example
from lexgui.engine.training.crf import FitOptions, Sample, by_feature, coupling, gradient
from lexgui.engine.training.fitting import teaches
from lexgui.engine.training.marks import (
    count_marks,
    count_overlaps,
    count_rejections,
    for_general_layers,
    general_types,
    marked_spans,
    own_names,
)

OPTIONS = FitOptions(
    epochs=12,
    rate=0.06,
    dropout=0.4,
    least_count=1,
    step=0.01,
    least_weight=0.03,
    miss_cost=3.0,
    coupled=True,
    learns_transitions=False,
)
SQUARES = "own.squares"
"""Among a model's weights: how far single sentences have pushed each feature, which shortens later steps."""
_STEP_RATE, _STEP_ROUNDS, _STEP_MISS_COST, _STEP_SETTLED = 0.025, 3, 2.0, 0.05


class OwnCorpus(NamedTuple):
    """Sentences that were read for the own layer, which ``start`` has made room for.

    ``general`` are the names that the model found in each, and ``marks`` the counts for the memory.
    """

    start: Weights
    samples: list[Sample]
    general: list[Sequence[Entity]]
    marks: Tally


def read_corpus(
    model: Model, annotations: Sequence[Annotation], report: Callable[[float], None], jobs: int | None
) -> OwnCorpus:
    """Read sentences whose entities are all marked, with a model that has not learnt them."""
    marks, names = Tally(), [own_names(annotation, model) for annotation in annotations]
    for annotation, own in zip(annotations, names, strict=True):
        count_marks(marks, annotation, own, CountTable())
        for name in annotation.entities:
            if name.type in general_types(model):
                marks.add(TYPES, "", name.type)
    types = Counter(name.type for own in names for name in own)
    corpus = OwnCorpus(own_layer(model.weights, [name for name, _ in types.most_common()]), [], [], marks)
    shared = model, corpus.start, model.table(MARKS).plus(marks.rows.get(MARKS, {}))
    for part in map_batches(_read_batch, shared, in_batches(annotations, lambda own: len(own.text)), jobs):
        report(len(corpus.samples) / len(annotations))
        corpus.samples.extend(part.samples)
        corpus.general.extend(part.general)
        marks.add_all(part.marks.rows)
    return corpus


def _read_batch(shared: tuple[Model, Weights, CountTable], annotations: list[Annotation]) -> OwnCorpus:
    model, weights, marks = shared
    sentences = [Sentence(annotation.text) for annotation in annotations]
    runs = read_for_features(Stages(model, Options(), UserData()), sentences)
    reading, memory, tally = NameLayers(runs, Features(runs).characters), Memory(marks), Tally()
    remembered, names = [], [own_names(annotation, model) for annotation in annotations]
    for number, (run, annotation, own) in enumerate(zip(runs, annotations, names, strict=True)):
        # A sentence must not find its own marks, or the weights would trust marks and nothing else.
        mine = Counter((run.sentence.normalised[name.start : name.end], name.type) for name in own)
        remembered.append(memory.find(run.sentence, run.rough_paths[0].tokens, mine))
        count_rejections(tally, annotation, marked_spans(remembered[-1]), {}, CountTable())
        count_overlaps(tally, reading, number, own)
    general = reading.layers["entities"]
    add_own_columns(general, runs, reading.general, remembered)
    keys = general.columns.keys(weights.templates)
    samples = [
        Sample(keys[:, general.cells(number)].copy(), own_labels(len(annotation.text), own, weights))
        for number, (annotation, own) in enumerate(zip(annotations, names, strict=True))
    ]
    return OwnCorpus(weights, samples, list(reading.general), tally)


def left_for_general_layers(examples: Sequence[Example], corpus: OwnCorpus, model: Model) -> list[Example]:
    """What the examples, which ``corpus`` was read from, teach besides the own types."""
    found, judged = (
        iter(corpus.general),
        {*model.table(TYPES).row(""), *corpus.marks.rows.get(TYPES, {}).get("", ())},
    )
    judged.intersection_update(general_types(model))
    rest = (
        for_general_layers(example, next(found), judged) if teaches(example, "entities") else example
        for example in examples
    )
    return [example for example in rest if example.layers]


def own_labels(size: int, names: Sequence[Entity], weights: Weights) -> Path:
    """The label number of each character."""
    labels, reached = bytearray(size), 0
    for start, end, _, entity_type in names:
        if start >= reached and entity_type in types_of(weights.labels):
            labels[start:end], reached = name_run(end - start, entity_type, weights.labels), end
    return np.array(labels, np.intp)


def own_step(sample: Sample, weights: Weights, squares: Weights | None) -> tuple[Changes, Changes]:
    """A few steps of AdaGrad on one sentence: what they add to the weights, and to the ``SQUARES``."""
    keys, inverse = np.unique(sample.keys, return_inverse=True)
    rows, chains = inverse.reshape(sample.keys.shape).astype(np.int32), Chains([len(sample.labels)])
    scores, mixing = weights.scores(sample.keys), coupling(weights.labels)
    scores[sample.labels > 0, 0] += _STEP_MISS_COST
    before: Floats = squares.lookup(keys) if squares else np.zeros((len(keys), 1), np.float32)
    change, added = np.zeros((len(keys), len(weights.labels)), np.float32), np.zeros_like(before)
    for _ in range(_STEP_ROUNDS):
        errors = gradient(chains, sample.labels, scores + change[rows].sum(0), weights.transitions)[0]
        errors[errors.max(1) < _STEP_SETTLED] = 0
        changed, slopes = by_feature(rows, errors)
        added[changed] += np.square(slopes).sum(1, keepdims=True)
        change[changed] += slopes @ mixing * (_STEP_RATE / np.sqrt(1 + (np.abs(before) + added)[changed]))
    # Coarse values compress well, and a project keeps thousands of these.
    change = np.round(change * 256) / np.float32(256)
    kept = change.any(1)
    return Changes(keys[kept], change[kept]), Changes(keys[kept], added[kept])
