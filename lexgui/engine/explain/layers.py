"""One sentence's part of a learned layer: its own tables, to be read or decoded again."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.algorithms.linear_chain import Chains, Path
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Entity, Span
from lexgui.engine.explain.contest import Decider
from lexgui.engine.explain.wording.labels import name_label, place_in, spell_names, tag_name
from lexgui.engine.learned.columns import OUTSIDE
from lexgui.engine.learned.decoder import LearnedDecoding
from lexgui.engine.learned.labels import IMPOSSIBLE, runs_in
from lexgui.engine.learned.layer import Layer
from lexgui.engine.support.phrases import Phrase

Mask = NDArray[np.bool_]
_DECIDERS: dict[str, Decider] = {"own": "own", "words": "words", "pos": "tags"}
_OUTSIDE_ID = 0xFFFFFFFF


class SentenceLayer:
    """Cells are numbered from the sentence's start. They are characters, or words if ``of_words``."""

    def __init__(self, analysis: Analysis, layer: Layer, cells: slice) -> None:
        self.analysis, self.whole, self.first = analysis, layer, cells.start
        self.decider: Decider = _DECIDERS.get(layer.name, "names")
        self.of_words, self.of_names = self.decider == "tags", self.decider in ("names", "own")
        self.texts: Sequence[str] = [word.text for word in analysis.words] if self.of_words else analysis.text
        self.labels, self.keys = layer.labels, layer.keys[:, cells]
        self.scores, self.barred = layer.scores[cells].astype(np.float64), layer.barred[cells]
        self.transitions = layer.weights.transitions.astype(np.float64)
        self.path: Path = layer.path[cells]
        self.templates = layer.templates
        if self.of_words:
            self._follow(analysis.decoding.tags)

    def _follow(self, tags: Sequence[str]) -> None:
        """Take the tags that were given. One that the weights lack scores 0, and has no rival."""
        width, own = len(self.labels), sorted(set(tags).difference(self.labels))
        self.labels = (*self.labels, *own)
        self.path = np.array([self.labels.index(tag) for tag in tags], np.intp)
        if own:
            self.scores = np.pad(self.scores, ((0, 0), (0, len(own))))
            self.barred = np.pad(self.barred, ((0, 0), (0, len(own))), constant_values=True)
            self.barred[self.path >= width] = (
                np.arange(len(self.labels)) != self.path[self.path >= width, None]
            )
            for axis in (0, 1):
                self.transitions = np.insert(self.transitions, [width] * len(own), 0, axis)

    def best(self, barred: Mask) -> Path | None:
        """The best labelling that takes none of the ``barred`` labels, if there is one."""
        path = Chains([len(barred)]).viterbi(np.where(barred, IMPOSSIBLE, self.scores), self.transitions)[0]
        possible = self.moves(path, 0, len(path)).min() > IMPOSSIBLE / 2
        return path if possible and not barred[np.arange(len(path)), path].any() else None

    def best_so_far(self) -> NDArray[np.float64]:
        """Viterbi's table, as ``[cell, label]``. Where no path leads, it is below half of ``IMPOSSIBLE``."""
        scores = np.where(self.barred, IMPOSSIBLE, self.scores)
        return Chains([len(scores)]).viterbi(scores, self.transitions)[1].T.astype(np.float64)

    def moves(self, path: Path, first: int, last: int) -> NDArray[np.float64]:
        """The scores of a labelling's transitions into, within and out of the cells ``first:last``."""
        edged = np.r_[-1, path, -1][first : last + 2]
        moves: NDArray[np.float64] = self.transitions[edged[:-1], edged[1:]]
        return moves

    def total(self, path: Path, first: int, last: int) -> float:
        """A labelling's score over the cells ``first:last``."""
        own = self.scores[np.arange(first, last), path[first:last]]
        return float(own.sum() + self.moves(path, first, last).sum())

    def units(self, path: Path) -> list[Span]:
        """The cells of each name or word of a labelling."""
        if self.of_words:
            return [(cell, cell + 1) for cell in range(len(path))]
        return list(runs_in("".join(self.labels[label][0] for label in path.tolist())))

    def names(self, path: Path) -> list[Entity]:
        """The names of a labelling of the names layer."""
        text = self.analysis.text
        return [
            Entity(start, end, text[start:end], self.labels[path[start]][2:])
            for start, end in self.units(path)
        ]

    def characters(self, first: int, last: int) -> Span:
        """Where the cells ``first:last`` lie in the text."""
        words = self.analysis.words
        return (words[first].start, words[last - 1].end) if self.of_words else (first, last)

    def spell(self, path: Path, first: int, last: int) -> str:
        """A labelling's reading of the cells ``first:last``, as it would be typed."""
        text = self.analysis.text
        if self.of_words:
            return " ".join(f"{self.texts[cell]}/{self.labels[path[cell]]}" for cell in range(first, last))
        if self.of_names:
            return spell_names(text, first, last, self.names(path))
        return "|".join(text[start:end] for start, end in self.units(path) if first <= start < last)

    def meaning(self, label: int) -> Phrase | str:
        """A label in plain words."""
        name = self.labels[label]
        return tag_name(name) if self.of_words else name_label(name) if self.of_names else place_in(name)

    def read(self, column: str, cell: int) -> tuple[int | None, str]:
        """A column's code and text at a cell; ``None`` and ``OUTSIDE`` where it has no value."""
        columns = self.whole.columns
        if (
            not 0 <= cell < len(self.texts)
            or (code := int(columns.ids[column][self.first + cell])) == _OUTSIDE_ID
        ):
            return None, OUTSIDE
        return code, str(columns.value(column, 0, self.first + cell))


def learned_layers(analysis: Analysis) -> dict[str, SentenceLayer]:
    """Each layer that the learned decoder ran, by the name of its weights."""
    decoding = analysis.decoding
    if not isinstance(decoding, LearnedDecoding):
        return {}
    return {
        name: SentenceLayer(analysis, layer, layer.cells(decoding.number))
        for name, layer in decoding.layers.items()
    }
