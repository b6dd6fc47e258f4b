"""The learned decoder: names first, then words, then tags, each layer seeing the one before.

A layer for which the model has no weights keeps the classic result.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from functools import cached_property
from operator import itemgetter

import numpy as np

from lexgui.engine.algorithms.linear_chain import Table
from lexgui.engine.algorithms.viterbi import Token, Trellis
from lexgui.engine.annotation import Entity
from lexgui.engine.classic.constraints import FREE, MUST, NEVER
from lexgui.engine.classic.entities.persons import PREFIXES
from lexgui.engine.classic.pipeline import ClassicDecoding, FirstPass, decode_classic, finish, first_pass
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.rough import rough_cut
from lexgui.engine.decoding.components import Stages
from lexgui.engine.learned.features import Features, borrow_names
from lexgui.engine.learned.labels import PLACES, run_of, runs_in, types_of
from lexgui.engine.learned.layer import Layer, Reason
from lexgui.engine.learned.memory import PLAIN, apart, insist
from lexgui.engine.learned.name_layers import NameLayers
from lexgui.engine.learned.names import cuts_round, name_probability
from lexgui.engine.learned.tags import limit_tags, tag_trellis
from lexgui.engine.learned.templates import reads_class_model
from lexgui.engine.learned.widening import OWN

_SEVERAL_WORDS = re.compile("(?:BM*E|S){2,}")
_PLACE_LETTERS = np.frombuffer(PLACES.encode(), np.uint8)


def read_for_features(
    stages: Stages, sentences: Sequence[Sentence], earlier: Sequence[str] = ()
) -> Sequence[FirstPass]:
    """Run the classic stages as far as the model's features need them."""
    return (decode_classic if reads_class_model(stages.model.weights) else first_pass)(
        stages, sentences, earlier
    )


def decode_learned(
    stages: Stages, sentences: Sequence[Sentence], earlier: Sequence[str] = ()
) -> list[LearnedDecoding]:
    """Decide names, words and tags for a batch. ``earlier`` names the organisations met before."""
    runs, weights = read_for_features(stages, sentences, earlier), stages.model.weights
    features = Features(runs)
    reading = NameLayers(runs, features.characters)
    layers, names = reading.layers, list(map(reading.for_words, range(len(runs))))
    if "words" in weights:
        layers["words"] = Layer("words", weights["words"], features.characters)
        rows: Sequence[Sequence[Token]] = _decode_words(layers["words"], runs, names)
    else:
        rows = [run.tokens for run in finish(runs)]
    if "pos" in weights:
        columns, spans = features.words(rows)
        borrow_names(columns, features.characters, spans)
        layers["pos"] = layer = Layer("pos", weights["pos"], columns)
        for number, run in enumerate(runs):
            limit_tags(layer, number, run, rows[number], names[number])
        layer.decode()
    return [
        LearnedDecoding(run, layers, number, rows[number], reading.names[number])
        for number, run in enumerate(runs)
    ]


def _decode_words(
    layer: Layer, runs: Sequence[FirstPass], names: Sequence[Sequence[Entity]]
) -> list[list[Token]]:
    before, after = cuts_round(runs)
    for first, run, own in zip(layer.chains.bounds, runs, names, strict=False):
        for name in own:
            for cell in () if _inside_a_word(name, run) else (first + name.start, first + name.end):
                if cell < len(before) and before[cell] == FREE:
                    before[cell] = after[cell - 1] = MUST
    for cuts, cut in ((before, "BS"), (after, "ES")):
        cutting = np.array([place in cut for place in PLACES])
        layer.barred[cuts == NEVER] |= cutting
        layer.barred[cuts == MUST] |= ~cutting
    for first, run in zip(layer.chains.bounds, runs, strict=False) if runs[0].stages.tag_memory else ():
        strings = run.stages.tag_memory.find(run.sentence, run.rough_paths[0].tokens)
        for start, end, text, _, _ in apart(string for string in strings if string.label != PLAIN):
            if end - start > 1 and run.sentence.constraints.allows(start, end):
                insist(layer, first + start, run_of(end - start), Reason("tagged", text))
    layer.decode()
    while runs[0].stages.removed_words and _cut_removed_words(layer, runs, names):
        layer.decode()
    if runs[0].stages.options.graph == "no-cover":
        for number, run in enumerate(runs):
            _avoid_covers(layer, number, run, names[number])
    places, rows = _PLACE_LETTERS[layer.path].tobytes().decode(), []
    for number, run in enumerate(runs):
        text, normalised, key = run.sentence.text, run.sentence.normalised, run.stages.lexicon.key
        known = {token[0]: token for token in run.tokens}
        rows.append(
            [
                token
                if (token := known.get(start)) and token[1] == end
                else Token(start, end, text[start:end], key[normalised[start:end]])
                for start, end in runs_in(places[layer.cells(number)])
                if not text[start].isspace()
            ]
        )
    return rows


def _cut_removed_words(layer: Layer, runs: Sequence[FirstPass], names: Sequence[Sequence[Entity]]) -> bool:
    """The weights can spell a word that a user took out of the lexicon. Returns whether any is newly cut."""
    stages, barred = runs[0].stages, layer.barred.sum()
    for number, (run, own) in enumerate(zip(runs, names, strict=True)):
        cells = layer.cells(number)
        for start, end in runs_in(_PLACE_LETTERS[layer.path[cells]].tobytes().decode()):
            word = run.sentence.normalised[start:end]
            if word in stages.removed_words and not any(
                name.start < end and start < name.end for name in own
            ):
                cuts = (start + token.start for token in rough_cut(word, stages.lexicon).tokens)
                for cut in run.sentence.constraints.adjust(start, end, cuts):
                    layer.barred[cells.start + cut] |= [place not in "BS" for place in PLACES]
    return bool(layer.barred.sum() > barred)


def _avoid_covers(layer: Layer, number: int, run: FirstPass, names: Sequence[Entity]) -> None:
    """Outside names, no run of words may spell a word."""
    allows = run.sentence.constraints.allows
    spelt = [
        (start, end)
        for start, end in run.graph.covers
        if allows(start, end) and not any(name.start < end and start < name.end for name in names)
    ]
    for _ in run.sentence.text * len(PLACES):
        places = _PLACE_LETTERS[layer.path[layer.cells(number)]].tobytes().decode()
        cover = next((span for span in spelt if _SEVERAL_WORDS.fullmatch(places, *span)), None)
        if cover is None:
            return
        layer.avoid(number, *cover)


def _inside_a_word(name: Entity, run: FirstPass) -> bool:
    """A name is whole words, unless it lies in a known word: 华 in 访华, 马克思 in 马克思主义.

    A surname may also share a word with its affix, as in 老张.
    """
    if (
        name.type == "PER"
        and len(name.text) == 1
        and run.sentence.normalised[name.start - 1 : name.start] in PREFIXES
    ):
        return True
    start, end, _, key = run.tokens[max(bisect_right(run.tokens, name.start, key=itemgetter(0)) - 1, 0)]
    return name.end <= end and name[:2] != (start, end) and key in run.stages.lexicon.counts


class LearnedDecoding:
    """The result for the sentence numbered ``number`` in the batch that the ``layers`` scored."""

    def __init__(
        self,
        run: FirstPass,
        layers: Mapping[str, Layer],
        number: int,
        tokens: Sequence[Token],
        names: Sequence[Entity],
    ) -> None:
        self.run, self.layers, self.number, self.tokens, self.names = run, layers, number, tokens, names

    @property
    def classic(self) -> ClassicDecoding:
        """The same text through every classic stage, which are run when first asked for."""
        return self.run.classic

    @cached_property
    def pos_trellis(self) -> Trellis:
        if layer := self.layers.get("pos"):
            return tag_trellis(layer, self.number, self.run, self.tokens)
        return self.run.tag(self.tokens, self.names)

    @cached_property
    def tags(self) -> Sequence[str]:
        layer = self.layers.get("pos")
        if layer is None or self.run.sentence.constraints.tags or self.run.stages.unweighted_tags:
            return self.pos_trellis.path
        return [layer.labels[label] for label in layer.path[layer.cells(self.number)].tolist()]

    def word_probability(self, start: int, end: int) -> float:
        if layer := self.layers.get("words"):
            return layer.marginals.of_run(layer.cells(self.number).start + start, run_of(end - start))
        return self.classic.word_probability(start, end)

    @property
    def withdrawn_types(self) -> frozenset[str]:
        """The model's types whose place a user's own have taken."""
        return self.run.stages.conventions.replaced if OWN in self.layers else frozenset()

    def layer_of(self, entity_type: str) -> Layer | None:
        """The layer that decides on names of this type, if any does."""
        layers = filter(None, map(self.layers.get, ("entities", OWN)))
        return next((layer for layer in layers if entity_type in types_of(layer.labels)), None)

    def entity_probability(self, start: int, end: int, entity_type: str) -> float:
        if layer := self.layer_of(entity_type):
            return name_probability(layer, self.number, start, end, entity_type)
        return self.classic.entity_probability(start, end, entity_type)

    @cached_property
    def cut_probabilities(self) -> Sequence[float]:
        if layer := self.layers.get("words"):
            closing = layer.marginals.posterior[layer.cells(self.number), PLACES.index("E") :]
            return [1.0, *closing.sum(1).tolist()]
        return self.classic.cut_probabilities

    @cached_property
    def name_doubts(self) -> Sequence[float]:
        if "entities" not in self.layers:
            return self.classic.name_doubts
        sure = self._sureness(self.layers["entities"])
        if OWN in self.layers:
            # What the names layer doubts is of no account where its answer is not used.
            own = self.layers[OWN]
            overruled = (own.path[own.cells(self.number)] > 0) | bool(self.run.stages.conventions.replaced)
            sure = np.where(overruled, 1, sure) * self._sureness(own)
        doubts: list[float] = (1 - sure).tolist()
        return doubts

    def _sureness(self, layer: Layer) -> Table:
        cells = layer.cells(self.number)
        return np.take_along_axis(layer.marginals.posterior[cells], layer.path[cells, None], 1)[:, 0]
