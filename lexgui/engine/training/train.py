"""Train a model, from scratch or on top of another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import chain

from lexgui.engine.algorithms.counts import CountTable, Tally
from lexgui.engine.annotation import LAYERS, Annotation
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.errors import TrainingError
from lexgui.engine.learned.memory import TAG_MARKS
from lexgui.engine.learned.widening import OWN
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import Example, count_first_pass, count_second_pass
from lexgui.engine.training.crf import fit
from lexgui.engine.training.examples import complete
from lexgui.engine.training.fitting import fit_layers, teaches
from lexgui.engine.training.marks import count_tag_marks, own_names
from lexgui.engine.training.own_types import OPTIONS, left_for_general_layers, read_corpus

Progress = Callable[[float, Phrase], None]

FOLDS = 10
FOREIGN_FRACTION = 0.5
"""Data is in another tag set if more than this fraction of its tags are unknown to the base model."""
SMALL_CORPUS = 60_000
"""Below this many characters, starting processes costs more than it saves."""


def train(
    annotations: Iterable[Annotation],
    base: Model | None = None,
    layers: Iterable[str] | None = None,
    weight: float = 1.0,
    progress: Progress | None = None,
    jobs: int | None = None,
) -> Model:
    """Train a model. The result depends on the sentences and their order alone.

    Args:
        annotations: The sentences. Each trains the layers that it has.
        base: The model to build on, as ``Model.load()``; by default, none.
        layers: Which of ``"words"``, ``"pos"`` and ``"entities"`` to train; by default, all.
        weight: How many times each sentence counts beside the base's.
        progress: Called with the fraction done and the step's name. It may raise ``Cancelled``.
        jobs: The number of processes; by default, one for each core.

    Returns:
        The new model. ``base`` is left as it was.

    Raises:
        LexguiError: A layer is unknown, the weight is out of range, no sentence has any of the layers, or
            the tags are of another tag set than the base's and ``layers`` is not given.
    """
    report = progress or (lambda fraction, step: None)
    wanted = frozenset(LAYERS if layers is None else layers)
    if unknown := sorted(wanted.difference(LAYERS)):
        raise TrainingError(
            Phrase("There is no layer named {0}: choose from {1}", unknown[0], ", ".join(LAYERS))
        )
    if not 0 < weight <= 1e6:
        raise TrainingError(
            Phrase("The weight cannot be {0}: give a number above 0, up to a million", weight)
        )
    examples = [
        Example(annotation, annotation.layers & wanted)
        for annotation in annotations
        if annotation.layers & wanted and annotation.text.strip()
    ]
    if not examples:
        raise TrainingError(
            Phrase("No sentence has any of the layers to train ({0})", ", ".join(sorted(wanted)))
        )
    base = base or Model()
    if _foreign_tags(examples, base):
        if layers is None:
            raise TrainingError(
                Phrase(
                    "The data has another tag set than the base model ({0}, …): choose the layers "
                    "(--layers), without pos to keep the model's tags, or with pos to replace them",
                    ", ".join(_foreign_tags(examples, base)[:3]),
                )
            )
        base = _without_tags(base)
    if sum(len(example.annotation.text) for example in examples) < SMALL_CORPUS:
        jobs = 1
    named = [example.annotation for example in examples if teaches(example, "entities")]
    if "entities" in base.weights and (OWN in base.weights or any(own_names(own, base) for own in named)):
        return _train_with_own_types(examples, base, weight, report, jobs)
    return train_on_complete(complete_all(examples, base, report, jobs), base, weight, report, jobs)


def _train_with_own_types(
    examples: Sequence[Example], base: Model, weight: float, report: Progress, jobs: int | None
) -> Model:
    """Own types get a layer to themselves. Of the model's types, only those that are marked are trained."""
    named = [example.annotation for example in examples if teaches(example, "entities")]
    step = Phrase("Learning your own types")
    corpus = read_corpus(base, named, lambda done: report(0.2 * done, step), jobs)
    rest = left_for_general_layers(examples, corpus, base)
    own = (
        fit(corpus.samples, corpus.start, OPTIONS, lambda done: report(0.2 + 0.3 * done, step))
        if named
        else corpus.start
    )

    def later(fraction: float, step: Phrase) -> None:
        report(0.5 + fraction / 2, step)

    model = train_on_complete(complete_all(rest, base, later, jobs), base, weight, later, jobs)
    marks = {name: model.table(name).plus(rows).packed() for name, rows in corpus.marks.rows.items()}
    history = [*base.description.get("training", ()), _summary(examples, weight)]
    return Model(
        {**model.tables, **marks}, {**model.weights, OWN: own}, {**base.description, "training": history}
    )


def train_on_complete(
    examples: Sequence[Example], base: Model, weight: float, report: Progress, jobs: int | None
) -> Model:
    """As :func:`train`, for examples that all have words and names."""
    model, tallies = count_folds(examples, base, weight, report, jobs)
    folds = [[examples[index] for index in fold] for fold in split_into_folds(examples)]
    weights = fit_layers(model, list(zip(folds, tallies, strict=True)), weight, report, jobs)
    history = [*base.description.get("training", ()), _summary(examples, weight)]
    report(1.0, Phrase("Done"))
    return Model(
        {**model.tables, **_tag_marks(examples, base)}, weights, {**base.description, "training": history}
    )


def _tag_marks(examples: Sequence[Example], base: Model) -> dict[str, CountTable]:
    """The words that were given tags which the base lacks: a few examples are too few for weights."""
    tally, layer = Tally(), base.weights.get("pos")
    tagged = [example.annotation for example in examples if "pos" in example.layers]
    for annotation in tagged if layer else ():
        count_tag_marks(tally, annotation, layer.root.labels if layer else (), base.table(TAG_MARKS))
    return {name: base.table(name).plus(rows).packed() for name, rows in tally.rows.items()}


def complete_all(
    examples: Sequence[Example], base: Model, report: Progress, jobs: int | None
) -> list[Example]:
    """The examples with the words or names that they lack filled in by ``base``."""
    done: list[Example] = []
    decoder = Decoder(base, Options(syntax=False))
    for batch in map_batches(
        complete, decoder, in_batches(examples, lambda example: len(example.annotation.text)), jobs
    ):
        report(0.1 * len(done) / len(examples), Phrase("Filling in the missing layers"))
        done += batch
    return done


def split_into_folds(examples: Sequence[Example]) -> list[list[int]]:
    """Runs of neighbouring sentences, so that an article's names stay together; each kind of data
    is spread evenly."""
    kinds: dict[frozenset[str], list[int]] = {}
    for index, example in enumerate(examples):
        kinds.setdefault(example.layers, []).append(index)
    folds = (
        [
            index
            for run in kinds.values()
            for index in run[len(run) * fold // FOLDS : len(run) * (fold + 1) // FOLDS]
        ]
        for fold in range(FOLDS)
    )
    return [fold for fold in folds if fold]


def count_folds(
    examples: Sequence[Example], base: Model, weight: float, report: Progress, jobs: int | None
) -> tuple[Model, list[Tally]]:
    """The base with all the counts added, and each fold's own counts."""
    folds = [[examples[index] for index in fold] for fold in split_into_folds(examples)]
    total = Tally()
    tallies: list[Tally] = []
    for tally in map_batches(_first_pass, None, folds, jobs):
        report(0.1 + 0.05 * len(tallies) / len(folds), Phrase("Counting words, names and tags"))
        tallies.append(tally)
        total.add_all(tally.rows)
    for index, tally in enumerate(map_batches(_second_pass, base.plus(total.rows), folds, jobs)):
        report(0.15 + 0.1 * index / len(folds), Phrase("Counting roles"))
        tallies[index].add_all(tally.rows)
        total.add_all(tally.rows)
    added = base.plus(total.rows, weight)
    return Model({name: table.packed() for name, table in added.tables.items()}, base.weights), tallies


def _first_pass(_: None, examples: list[Example]) -> Tally:
    return count_first_pass(examples)


def _second_pass(model: Model, examples: list[Example]) -> Tally:
    return count_second_pass(examples, model)


def _foreign_tags(examples: Sequence[Example], base: Model) -> list[str]:
    """The data's tags, commonest first, if it is in another tag set than the base."""
    tags = Counter(
        word.pos
        for example in examples
        if "pos" in example.layers
        for word in example.annotation.words
        if word.pos
    )
    foreign = [tag for tag, _ in tags.most_common() if tag not in base.tags]
    return (
        foreign if base.tags and sum(tags[tag] for tag in foreign) > FOREIGN_FRACTION * tags.total() else []
    )


def _without_tags(model: Model) -> Model:
    tables = {
        name: table
        for name, table in model.tables.items()
        if not name.startswith(("pos.", "syntax.", TAG_MARKS))
    }
    return Model(
        tables, {name: layer for name, layer in model.weights.items() if name != "pos"}, model.description
    )


def _summary(examples: Sequence[Example], weight: float) -> dict[str, object]:
    layers = Counter(chain.from_iterable(example.layers for example in examples))
    return {"sentences": len(examples), "layers": dict(sorted(layers.items())), "weight": float(weight)}
