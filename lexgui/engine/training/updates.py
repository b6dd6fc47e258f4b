"""What one checked sentence teaches: counts to add, and changes to the weights. Both can be taken back."""

from __future__ import annotations

import base64
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from lexgui.engine.algorithms.counts import Rows, Tally
from lexgui.engine.algorithms.linear_chain import Chains
from lexgui.engine.annotation import Annotation
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.errors import ModelError
from lexgui.engine.learned.weights import Changes, Weights
from lexgui.engine.model.model import Model
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import Example, count_first_pass, count_second_pass
from lexgui.engine.training.crf import Sample
from lexgui.engine.training.examples import complete
from lexgui.engine.training.fitting import add_learned_names, read_page, samples_of
from lexgui.engine.training.spans import counts_within, labels_within, taught_spans

VERSION = 1
COUNT_WEIGHT = 3.0
"""A checked sentence counts as this many of the corpus: it is nearer to what comes next."""
MARGIN = 1.0
LARGEST_STEP = 0.1
"""One round moves no weight further, so that one slip of the hand does little harm."""
FAMILIAR_FRACTION = 0.05
"""A feature that training gave a weight takes this fraction of a step, as it decides many other cases."""
ROUNDS = 4
LONGEST = 5000


@dataclass(frozen=True, eq=False)
class Update:
    """What :meth:`Analyzer.study` gives, for :meth:`Analyzer.with_updates`. It suits one model only."""

    counts: Mapping[str, Rows]
    weights: Mapping[str, Changes]

    @classmethod
    def summing(cls, updates: Iterable[Update]) -> Update:
        """One update that teaches what all of these do."""
        tally = Tally()
        parts: dict[str, list[Changes]] = {}
        for update in updates:
            tally.add_all(update.counts)
            for name, changes in update.weights.items():
                parts.setdefault(name, []).append(changes)
                if len(parts[name]) > 500:
                    parts[name] = [Changes.summing(parts[name])]
        return cls(tally.rows, {name: Changes.summing(own) for name, own in parts.items()})

    def to_json(self) -> str:
        """The update as one line of JSON, to be stored."""
        weights = {
            name: [keys.tolist(), base64.b64encode(values.astype("<f2").tobytes()).decode()]
            for name, (keys, values) in self.weights.items()
        }
        return json.dumps(
            {"version": VERSION, "counts": self.counts, "weights": weights}, separators=(",", ":")
        )

    @classmethod
    def from_json(cls, text: str) -> Update:
        """The update that :meth:`to_json` wrote.

        Raises:
            LexguiError: The text is damaged, or was written by a newer lexgui.
        """
        try:
            data = json.loads(text)
            if data["version"] > VERSION:
                raise ModelError(
                    Phrase("What this sentence taught was saved by a newer lexgui: upgrade lexgui")
                )
            weights = {
                name: Changes(
                    np.array(keys, np.uint32),
                    np.frombuffer(base64.b64decode(values), "<f2").reshape(len(keys), -1).astype(np.float32),
                )
                for name, (keys, values) in data["weights"].items()
            }
            return cls(dict(data["counts"]), weights)
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise ModelError(Phrase("What this sentence taught is damaged: check it again")) from error


def study(decoder: Decoder, annotation: Annotation) -> Update:
    """The sentence's counts, and the least change of weights under which it is read rightly."""
    if not annotation.layers or not annotation.text.strip() or len(annotation.text) > LONGEST:
        return Update({}, {})
    model, layers = decoder.model, annotation.layers
    tags = [word.pos for word in annotation.words if word.pos]
    if model.tags and 2 * sum(tag not in model.tags for tag in tags) > max(len(tags), 4):
        layers -= {"pos"}  # another tag set would only spoil the model's
    examples = complete(decoder, [Example(annotation, layers)])
    spans, whole = taught_spans(annotation), examples[0].annotation

    def count(part: Annotation) -> Tally:
        tally = count_first_pass([Example(part, layers)])
        tally.add_all(count_second_pass([Example(part, layers)], model).rows)
        return tally

    tables = counts_within(whole, spans, count) if spans else count(whole).rows
    # One sentence makes no parser; it would only switch a bad one on.
    counts = {name: rows for name, rows in tables.items() if model.parser or not name.startswith("syntax.")}
    changes = {}
    page = read_page(decoder.stages, examples)
    add_learned_names(page, model.weights.get("entities"))
    for layer in sorted(layers & model.weights.keys()):
        for sample in samples_of(page, layer, model.weights[layer]):
            if spans:
                sample = sample._replace(
                    labels=labels_within(sample.labels, whole, spans, of_words=layer == "pos")
                )
            if len((change := _correction(sample, model.weights[layer])).keys):
                changes[layer] = change
    return Update(counts, changes)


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
        change += step * min(LARGEST_STEP, 1.05 * loss / max(float((step * direction).sum()), 1))
    # As stored in a project, so that what is taken back later is exactly what was added.
    change = change.astype(np.float16).astype(np.float32)
    kept = change.any(1)
    return Changes(keys[kept], change[kept])


def apply_updates(model: Model, added: Iterable[Update], removed: Iterable[Update]) -> Model:
    """The model with some updates added, and others taken back."""
    tally = Tally()
    parts: dict[str, list[Changes]] = {}
    for updates, sign in ((added, 1), (removed, -1)):
        for update in updates:
            tally.add_all(update.counts, sign)
            for name, (keys, values) in update.weights.items():
                if name in model.weights and values.shape[1] == len(model.weights[name].labels):
                    parts.setdefault(name, [model.weights[name].changes]).append(Changes(keys, values * sign))
    weights = {name: model.weights[name].with_changes(Changes.summing(own)) for name, own in parts.items()}
    return model.plus(tally.rows, COUNT_WEIGHT).with_weights(weights)
