"""Train the learned decoder's weights.

Its features come from the classic stages, which would look far too good on a sentence that they were
counted from. So each fold's features are computed by a model with that fold's counts taken away.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.algorithms.linear_chain import Chains, Path
from lexgui.engine.annotation import NAME_TYPES, PARTIAL_ENTITIES, Annotation
from lexgui.engine.classic.roles.stage import token_at
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.decoding.components import Stages
from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.decoder import read_for_features
from lexgui.engine.learned.features import Features, borrow_names
from lexgui.engine.learned.labels import (
    PLACES,
    WORD_LABELS,
    entity_labels,
    legal_moves,
    name_run,
    run_of,
    types_of,
)
from lexgui.engine.learned.name_features import NAME_LABELS
from lexgui.engine.learned.templates import FORMAT_1_TEMPLATES, TEMPLATES, reads_class_model
from lexgui.engine.learned.weights import Weights
from lexgui.engine.learned.word_features import TokenSpans
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import Example, names_of
from lexgui.engine.training.crf import FitOptions, Sample, fit

CORPUS = "corpus_number"
"""A key of ``Annotation.extra``: see ``Sample.corpus``."""
FEWEST_CHARACTERS = 5000
"""A layer with less text, and no weights to start from, is left to the classic decoder."""
FIT_OPTIONS = {
    "entities": FitOptions(
        epochs=8, rate=0.1, dropout=0.5, hidden_families=(("choice", 0.2), ("roles", 0.2), ("lists", 0.2))
    ),
    "words": FitOptions(hidden_families=(("path", 0.2),)),
    "pos": FitOptions(epochs=5, rate=0.25, dropout=0.25, step=0.05, least_weight=0.17),
}
_STEPS = {
    "entities": (0.55, 0.7, Phrase("Learning the weights for names")),
    "words": (0.7, 0.85, Phrase("Learning the weights for words")),
    "pos": (0.85, 1.0, Phrase("Learning the weights for tags")),
}


class Page(NamedTuple):
    """The columns of a batch of examples; ``words`` is about the examples' own words."""

    examples: Sequence[Example]
    characters: Columns
    words: Columns
    spans: TokenSpans


def fit_layers(
    model: Model,
    folds: Sequence[tuple[Sequence[Example], Tally]],
    weight: float,
    report: Callable[[float, Phrase], None],
    jobs: int | None,
) -> dict[str, Weights]:
    """The model's weights, with each layer that the folds teach trained on them.

    ``model`` has every fold's counts, ``weight`` times, and the weights to start from.
    """
    examples = [example for fold, _ in folds for example in fold]
    layers = [
        layer
        for layer in TEMPLATES
        if sum(len(example.annotation.text) for example in examples if teaches(example, layer))
        >= (1 if layer in model.weights else FEWEST_CHARACTERS)
    ]
    weights, pages = dict(model.weights), []
    for done, fold in enumerate(map_batches(_fold_pages, (model, weight), folds if layers else (), jobs)):
        report(0.25 + 0.3 * done / len(folds), Phrase("Reading each fold with the counts of the others"))
        pages += fold
    for layer, (first, last, step) in _STEPS.items():
        if layer in layers:
            start = _starting_weights(layer, model.weights, examples)
            samples = [sample for page in pages for sample in samples_of(page, layer, start)]
            options = FIT_OPTIONS[layer]
            if layer in weights:
                options = options._replace(least_count=1, rate=options.rate * min(math.sqrt(weight), 3))
            weights[layer] = fit(samples, start, options, _between(first, last, step, report))
            del samples
        for page in pages if layer == "entities" else ():
            add_learned_names(page, weights.get("entities"))
    return weights


def _between(
    first: float, last: float, step: Phrase, report: Callable[[float, Phrase], None]
) -> Callable[[float], None]:
    return lambda fraction: report(first + (last - first) * fraction, step)


def teaches(example: Example, layer: str) -> bool:
    """Where only some names are marked, the rest must not be learnt as plain text."""
    return layer in example.layers and not (
        layer == "entities" and example.annotation.extra.get(PARTIAL_ENTITIES)
    )


def _fold_pages(shared: tuple[Model, float], fold: tuple[Sequence[Example], Tally]) -> list[Page]:
    (model, weight), (examples, tally) = shared, fold
    stages = Stages(model.plus(tally.rows, -weight), Options(), UserData())
    pages = (
        read_page(stages, batch)
        for batch in in_batches(examples, lambda example: len(example.annotation.text))
    )
    # A copy has no wording, which would keep each fold's stages in memory.
    return [page._replace(characters=copy(page.characters), words=copy(page.words)) for page in pages]


def read_page(stages: Stages, examples: Sequence[Example]) -> Page:
    """Run the classic stages on the examples' texts, and gather the columns."""
    runs = read_for_features(stages, [Sentence(example.annotation.text) for example in examples])
    features = Features(runs)
    rows = [
        [
            token_at(run.sentence, word.start, word.end, stages.lexicon)
            for word in example.annotation.words
            if "pos" in example.layers
        ]
        for example, run in zip(examples, runs, strict=True)
    ]
    return Page(examples, features.characters, *features.words(rows))


def add_learned_names(page: Page, weights: Weights | None) -> None:
    """The later layers are to see the names that the first really finds, not the annotated ones."""
    columns = page.characters
    found = columns.ids["classic" if "classic" in columns.ids else "draft"]
    if weights is not None:
        scores = weights.scores(columns.keys(weights.templates))
        path = Chains(columns.lengths).viterbi(scores, weights.transitions)[0]
        found = np.array(
            [NAME_LABELS.index(label) if label in NAME_LABELS else 0 for label in weights.labels]
        )[path]
    columns.add_codes("name", found)
    borrow_names(page.words, columns, page.spans)


def samples_of(page: Page, layer: str, weights: Weights) -> Iterator[Sample]:
    """The features and gold labels of each of the page's examples that teaches the layer."""
    if any(teaches(example, layer) for example in page.examples):
        columns = page.words if layer == "pos" else page.characters
        keys = columns.keys(weights.templates)
        for example, (first, last) in zip(
            page.examples, pairwise([*columns.starts, columns.size]), strict=True
        ):
            if teaches(example, layer) and first < last:
                yield Sample(
                    keys[:, first:last].copy(),
                    gold_labels(example.annotation, layer, weights.labels),
                    example.annotation.extra.get(CORPUS, 0),
                )


def gold_labels(annotation: Annotation, layer: str, labels: tuple[str, ...]) -> Path:
    """Each cell's label number; -1 where the tag or the type is not among the labels."""
    if layer == "pos":
        return np.array(
            [labels.index(word.pos) if word.pos in labels else -1 for word in annotation.words], np.intp
        )
    gold = bytearray([PLACES.index("S") if layer == "words" else 0]) * len(annotation.text)
    reached, unknown = 0, np.zeros(len(gold), np.bool_)
    for start, end, _, kind in annotation.words if layer == "words" else names_of(annotation):
        if start >= reached and (layer == "words" or kind in types_of(labels)):
            gold[start:end] = run_of(end - start) if layer == "words" else name_run(end - start, kind, labels)
            reached = end
        elif start >= reached:
            unknown[start:end] = True
    return np.where(unknown, -1, np.array(gold, np.intp))


def _starting_weights(layer: str, layers: Mapping[str, Weights], examples: Sequence[Example]) -> Weights:
    """The base's weights, or none, with room for the labels that are new."""
    base = layers.get(layer)
    taught = [example.annotation for example in examples if teaches(example, layer)]
    if layer == "pos":
        labels = tuple(
            tag
            for tag, _ in Counter(
                word.pos for annotation in taught for word in annotation.words if word.pos
            ).most_common()
        )
    elif layer == "entities" and base:
        labels = ()  # new types go to the layer for own types
    elif layer == "entities":
        types = Counter(name.type for annotation in taught for name in names_of(annotation))
        # A label's number must fit a byte; rarer types are left to the classic decoder.
        labels = entity_labels(
            list(dict.fromkeys([*NAME_TYPES, *(name for name, _ in types.most_common())]))[:60]
        )
    else:
        labels = WORD_LABELS
    labels = tuple(dict.fromkeys([*(base.labels if base else ()), *labels]))
    moves = np.zeros((len(labels) + 1,) * 2, np.float32) if layer == "pos" else legal_moves(labels)
    if base is None:
        templates = (FORMAT_1_TEMPLATES if reads_class_model(layers) else TEMPLATES)[layer]
        return Weights(
            labels, templates, np.zeros(0, np.uint32), np.zeros((0, len(labels)), np.int8), moves, 1.0
        )
    base = base.compacted()
    old = [*range(len(base.labels)), -1]
    moves[np.ix_(old, old)] = base.transitions
    values = np.pad(base.values, ((0, 0), (0, len(labels) - len(base.labels))))
    return Weights(labels, base.templates, base.keys, values, moves, base.scale)
