"""Fitting weights afresh on a project's checked sentences, as changes to the weights of its model.

One sentence at a time, each step is taken once and blind to what follows. Here every sentence is met a dozen
times. The result is an ``Update``, which is small enough to keep in the project.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence

import numpy as np

from lexgui.engine.annotation import LAYERS, Annotation
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.learned.weights import Changes, Weights
from lexgui.engine.learned.widening import OWN, with_labels
from lexgui.engine.support.batches import in_batches
from lexgui.engine.training import own_types
from lexgui.engine.training.counting import Example
from lexgui.engine.training.crf import FitOptions, Sample, fit
from lexgui.engine.training.examples import as_trained
from lexgui.engine.training.fitting import add_learned_names, read_page, samples_of, teaches
from lexgui.engine.training.marks import own_names
from lexgui.engine.training.updates import Update

OPTIONS = FitOptions(epochs=6, rate=0.1, least_count=1, step=0.01, learns_transitions=False)
Report = Callable[[float], None]


class Refitting:
    """The sentences are read once, by a ``decoder`` that has not learnt them, and can be fitted often."""

    def __init__(self, decoder: Decoder, annotations: Sequence[Annotation], report: Report) -> None:
        model = decoder.model
        self._starts: dict[str, Weights] = {}
        self._samples: dict[str, list[tuple[str, Sample]]] = {}
        examples = [as_trained(annotation, decoder) for annotation in annotations if annotation.text.strip()]
        named = [example.annotation for example in examples if teaches(example, "entities")]
        if "entities" in model.weights and named:
            has_own = any(own_names(annotation, model) for annotation in named)
            if has_own or not all(new for _, new in decoder.user.rules.renamed):
                corpus = own_types.read_corpus(model, named, lambda done: report(done / 2), 1)
                examples = own_types.left_for_general_layers(examples, corpus, model)
            if has_own:
                self._starts[OWN] = corpus.start
                self._samples[OWN] = [
                    (own.text, sample) for own, sample in zip(named, corpus.samples, strict=True)
                ]
        self._read_general(decoder, examples, lambda done: report(0.5 + done / 2))

    @property
    def layers(self) -> list[str]:
        """Those that the sentences teach."""
        return list(self._samples)

    def fit(self, layer: str, report: Report, without: Container[str] = ()) -> Update:
        """The changes to one layer, from all the sentences but those with the texts ``without``."""
        start, samples = (
            self._starts[layer],
            [sample for text, sample in self._samples[layer] if text not in without],
        )
        if not samples:
            return Update({}, {})
        keys = np.unique(np.concatenate([sample.keys.ravel() for sample in samples]))
        # The rest of the model's features cannot change, and would only take room.
        met = start.rounding(keys, start.lookup(keys), start.transitions, start.scale)
        fitted = fit(samples, met, own_types.OPTIONS if layer == OWN else OPTIONS, report)
        values = fitted.lookup(keys) - met.lookup(keys)
        values[np.abs(values) < fitted.scale] = 0
        kept = values.any(1)
        changes = Changes(keys[kept], values[kept].astype(np.float16).astype(np.float32))
        return Update({}, {layer: changes}, {layer: start.labels}) if kept.any() else Update({}, {})

    def _read_general(self, decoder: Decoder, examples: Sequence[Example], report: Report) -> None:
        weights = decoder.model.weights
        layers = [
            layer for layer in LAYERS if layer in weights and any(teaches(own, layer) for own in examples)
        ]
        for layer in layers:
            tagged = (own.annotation.words for own in examples if layer == "pos" and teaches(own, layer))
            tags = (word.pos for words in tagged for word in words if word.pos)
            self._starts[layer] = with_labels(
                layer, weights[layer], tuple(dict.fromkeys([*weights[layer].labels, *tags]))
            )
        done = 0
        for batch in in_batches(examples if layers else (), lambda example: len(example.annotation.text)):
            report(done / len(examples))
            page, done = read_page(decoder.stages, batch), done + len(batch)
            add_learned_names(page, weights.get("entities"))
            for layer in layers:
                texts = [
                    own.annotation.text
                    for own in batch
                    if teaches(own, layer) and (layer != "pos" or own.annotation.words)
                ]
                self._samples.setdefault(layer, []).extend(
                    zip(texts, samples_of(page, layer, self._starts[layer]), strict=True)
                )
