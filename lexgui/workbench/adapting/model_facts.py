"""What can be said about the model in use: where it came from, and which options mean nothing to it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from lexgui.engine import Analyzer, LexguiError, Model
from lexgui.engine.support.phrases import Phrase

_LAYERS = {"words": Phrase("words"), "pos": Phrase("tags"), "entities": Phrase("entities")}


def idle_options(analyzer: Analyzer) -> dict[str, Phrase]:
    """The options that cannot change the result as things stand, each with the reason."""
    model, options = analyzer.model, analyzer.options
    idle = {}
    if not model.weights.keys() & _LAYERS:
        idle["decoder"] = Phrase("No effect: this model has no learned weights")
    if not model.tags:
        idle["tagger"] = Phrase("No effect: this model has no tags")
    elif options.decoder == "learned" and "pos" in model.weights:
        idle["tagger"] = Phrase("No effect under the learned decoder")
    if model.parser is None:
        idle["syntax"] = Phrase("No effect: this model has no parser")
    if not options.roles:
        idle["role_sequences"] = Phrase("No candidates come of them while role tagging is off")
    return idle


def describe_model(model: Model, path: Path | None) -> Iterator[Phrase]:
    if path is None:
        yield Phrase(
            "The bundled model, trained on People's Daily of January 1998 (Peking University) and the MSRA "
            "entity corpus, with the Cilin thesaurus and jieba's dictionary. "
            "The two corpora were released for research."
        )
    else:
        yield _origin(path)
    yield from _trainings(model)
    yield Phrase("Words in the lexicon: {0:,}. Tags: {1:,}", len(model.lexicon.counts), len(model.tags))
    for layer, title in _LAYERS.items():
        if layer in model.weights:
            yield Phrase("For {0}: learned weights, and counts", title)
        elif layer != "pos" or model.tags:
            yield Phrase("For {0}: counts alone, so the classic decoder serves", title)
    yield Phrase("It has a parser") if model.parser else Phrase("It has no parser")


def _origin(path: Path) -> Phrase:
    """Where the project's file could not be read, the bundled model stands in for it."""
    try:
        Model.load(path)
    except LexguiError as error:
        return Phrase("{0}. What follows describes the model in use meanwhile", error.phrase)
    return Phrase("The model in {0}", str(path))


def _trainings(model: Model) -> Iterator[Phrase]:
    """The description is free-form JSON, which another program may have written."""
    history = model.description.get("training")
    for number, run in enumerate(history if isinstance(history, list) else (), 1):
        try:
            counts = [int(run["layers"].get(layer, 0)) for layer in _LAYERS]
            sentences, weight = int(run["sentences"]), float(run["weight"])
        except (LookupError, TypeError, ValueError, AttributeError):
            continue
        yield Phrase(
            "Training {0}: {1:,} sentences at weight {2:g} (with words {3:,}, tags {4:,}, entities {5:,})",
            number,
            sentences,
            weight,
            *counts,
        )
