"""Training a model and scoring it beside another; or scoring two models that exist."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.adapting.assessment import MOST_SCORED, Assessment, mark
from lexgui.corpus.adapting.holding_out import hold_out
from lexgui.corpus.adapting.sources import Survey, read_sources, training_summary
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.reading import ReadReport, read_records
from lexgui.engine import Analyzer, Annotation, Model, train
from lexgui.engine.annotation import LAYERS
from lexgui.engine.errors import LexguiError, TrainingError
from lexgui.engine.support.parallel import available_cores
from lexgui.engine.support.phrases import Phrase

Progress = Callable[[float, Phrase], None]

CURVE_FRACTIONS = (1 / 8, 1 / 4, 1 / 2)
_TIME_IN_TRAINING = 0.85
_FEW_TO_SCORE = 500
_SENTENCES_BETWEEN_REPORTS = 200


class Data(NamedTuple):
    """The project's checked sentences, if ``checked``, and then the files."""

    checked: bool = True
    files: tuple[Path, ...] = ()


class TrainingOrder(NamedTuple):
    """``base`` is a model file, or ``None`` for the bundled one; ``from_scratch`` passes it over.

    ``replace_tags`` agrees that data in another tag set takes the place of the base's tags.
    """

    data: Data
    output: Path
    base: Path | None = None
    from_scratch: bool = False
    layers: frozenset[str] = frozenset(LAYERS)
    weight: float = 1.0
    held_out: float = 0.1
    seed: int = 0
    curve: bool = True
    replace_tags: bool = False


class ForeignTags(NamedTuple):
    """Nothing was trained, for the data is in another tag set than the base. These are the commonest."""

    tags: list[str]


def retrain(
    project: Project, order: TrainingOrder, progress: Progress, accepted: Callable[[], object] = lambda: None
) -> tuple[Model, Assessment] | ForeignTags:
    """The new model, and its marks beside those of the project's. Neither has the project's updates.

    ``accepted`` is called once the data has been read and found fit. Nothing is written.
    """
    base = None if order.from_scratch else Model.load(order.base)
    current = project.settings.model_path
    before = _analyzer(project, base if base and order.base == current else Model.load(current))
    result = Assessment((current, order.output))
    records, ids = _read(project, order.data, progress, result.notes)
    records = [record for record in records if record.annotation.layers & order.layers]
    if not records:
        names = ", ".join(sorted(order.layers))
        raise TrainingError(Phrase("No sentence has any of the layers to train ({0})", names))
    asking = base and base.tags and "pos" in order.layers and not order.replace_tags
    if (
        base
        and asking
        and (foreign := _survey(sentence.annotation for sentence in records).foreign_tags(base.tags))
    ):
        return ForeignTags(foreign[:5])
    accepted()
    training, held = hold_out(records, order.held_out, order.seed, result.notes)
    gold = _take_gold(result, held, ids)
    sizes = sorted(
        {int(len(training) * fraction) for fraction in CURVE_FRACTIONS if gold and order.curve} - {0}
    )
    sizes.append(len(training))
    shuffled = random.Random(order.seed).sample(range(len(training)), len(training))
    scoring = (1 - _TIME_IN_TRAINING) * len(training) if gold else 0
    stages = _Stages(progress, _TIME_IN_TRAINING * sum(sizes) + scoring * (len(sizes) + 1))
    for size in sizes:
        part = [training[index] for index in sorted(shuffled[:size])]
        report = stages.next(_TIME_IN_TRAINING * size)
        model = train(part, base, order.layers, order.weight, report, available_cores())
        if gold:
            result.curve[size] = mark(_analyzer(project, model), gold, stages.next(scoring), _jobs(gold))
    if gold:
        result.marks = [mark(before, gold, stages.next(scoring), _jobs(gold)), result.curve[len(training)]]
        result.notes += _cautions(gold, before.model, model)
        if not order.curve:
            result.curve = {}
        elif before.model is base:
            result.curve = {0: result.marks[0], **result.curve}
        if current or (base and order.base):
            result.notes.append(Phrase("A model trained earlier may have seen the sentences held out."))
    result.notes += training_summary(training, order.layers, model)
    return model, result


def compare(
    project: Project,
    models: tuple[Path | None, Path | None],
    data: Data,
    progress: Progress,
    accepted: Callable[[], object] = lambda: None,
) -> Assessment:
    """Both models have the project's options and user dictionary, and neither has its updates."""
    analyzers = [_analyzer(project, Model.load(path)) for path in models]
    result = Assessment(models)
    records, ids = _read(project, data, progress, result.notes)
    gold = _take_gold(result, [record.annotation for record in records], ids)
    if not gold:
        raise LexguiError(Phrase("These sentences have no words, tags or entities to score against"))
    accepted()
    stages = _Stages(progress, len(analyzers))
    result.marks = [mark(analyzer, gold, stages.next(1), _jobs(gold)) for analyzer in analyzers]
    result.notes.insert(0, Phrase("Sentences: {0:,}", len(gold)))
    result.notes += _cautions(gold, *(analyzer.model for analyzer in analyzers))
    if any(models):
        result.notes.append(Phrase("A model that was trained on these sentences scores too well."))
    return result


class _Stages:
    """One progress for several pieces of work, of ``total`` size."""

    def __init__(self, progress: Progress, total: float) -> None:
        self._progress, self._total, self._done = progress, total, 0.0

    def next(self, size: float) -> Progress:
        start, self._done = self._done, self._done + size
        return lambda fraction, step: self._progress((start + fraction * size) / self._total, step)


def _analyzer(project: Project, model: Model) -> Analyzer:
    return Analyzer(model, project.settings.options, project.settings.user_data)


def _jobs(gold: Sequence[Annotation]) -> int:
    return 1 if len(gold) < _FEW_TO_SCORE else available_cores()


def _read(
    project: Project, data: Data, progress: Progress, notes: list[Phrase]
) -> tuple[list[Record], dict[str, int]]:
    """The records, and the ids of the project's by their text."""
    records: list[Record] = []
    ids = {}
    with project.snapshot():
        total, scheme = project.count(["checked"]), project.settings.scheme
        for sentence in project.scan(["checked"]) if data.checked else ():
            if len(records) % _SENTENCES_BETWEEN_REPORTS == 0:
                progress(len(records) / total, Phrase("Reading {0}", project.path.name))
            records.append(sentence.record()._replace(annotation=scheme.exported(sentence.annotation)))
            ids[sentence.annotation.text] = sentence.id
    report = ReadReport()
    records += read_sources(data.files, lambda paths: read_records(paths, report=report, progress=progress))
    notes += report.phrases()
    return records, ids


def _take_gold(result: Assessment, sentences: list[Annotation], ids: dict[str, int]) -> list[Annotation]:
    survey = Survey()
    gold = list(survey.annotated(sentences))
    result.notes += survey.cautions()
    if len(gold) > MOST_SCORED:
        result.notes.append(Phrase("Only {0:,} of {1:,} sentences are scored", MOST_SCORED, len(gold)))
        gold = [gold[index * len(gold) // MOST_SCORED] for index in range(MOST_SCORED)]
    for index, sentence in enumerate(gold):
        result.gold.append(sentence)
        if sentence.text in ids:
            result.ids[index] = ids[sentence.text]
    return gold


def _survey(sentences: Iterable[Annotation]) -> Survey:
    survey = Survey()
    for _ in survey.annotated(sentences):
        pass
    return survey


def _cautions(gold: list[Annotation], *models: Model) -> list[Phrase]:
    survey = _survey(sentence for sentence in gold if "pos" in sentence.layers)
    return [
        Phrase("{0} has another tag set than these sentences, so its tag scores mean little.", letter)
        for letter, model in zip("AB", models, strict=True)
        if survey.foreign_tags(model.tags)
    ]
