"""An analysis as a film. Nothing is decoded again: each frame only says how much of a table is on show."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Span
from lexgui.engine.classic.roles.patterns import find_names
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.trellises import trellis_of

STAGES = {
    "graph": Phrase("Full graph"),
    "drop": Phrase("No-cover"),
    "tokens": Phrase("Tokens"),
    "fill": Phrase("Fill"),
    "trace": Phrase("Trace back"),
    "split": Phrase("Split"),
    "match": Phrase("Match"),
    "final": Phrase("Final choice"),
}


class Frame(NamedTuple):
    """``item`` numbers the dropped word, the column or the match; ``None`` sums a stage up."""

    stage: str
    item: int | None = None
    state: str = ""


class Replay:
    """The ``frames`` of one sentence's graphs and of one tagger's trellis. A toy has no ``analysis``.

    ``emissions[word][state]`` are the scores that a worksheet gives.
    """

    def __init__(
        self, no_cover: NoCoverGraph, trellis: Trellis, tagger: str, analysis: Analysis | None = None
    ) -> None:
        self.no_cover, self.trellis, self.tagger, self.analysis = no_cover, trellis, tagger, analysis
        self.text = no_cover.full.sentence.text
        self.dropped: list[Span] = sorted(no_cover.dropped)
        self.has_patterns = tagger in ROLE_SETS
        self.matches = find_names(tagger, trellis.tokens, trellis.path) if self.has_patterns else ()
        self.emissions: dict[str, dict[str, float]] = {}
        for token, scores in zip(trellis.tokens, trellis.emission, strict=True):
            self.emissions.setdefault(token.text, {}).update(scores)
        self.frames = list(self._frames())
        self._groups = [
            index
            for index, frame in enumerate(self.frames)
            if not index or _group(frame) != _group(self.frames[index - 1])
        ]

    @classmethod
    def of(cls, analysis: Analysis, tagger: str) -> Replay:
        """A role tagger's work on the best rough path, or the tagging of the words."""
        return cls(analysis.no_cover, trellis_of(analysis, tagger), tagger, analysis)

    def states(self, column: int) -> list[str]:
        """The cells of a column, in the order of the rows."""
        rank = {state: row for row, state in enumerate(self.trellis.states)}
        return sorted(self.trellis.emission[column], key=lambda state: rank.get(state, len(rank)))

    def first_of(self, stage: str) -> int | None:
        """The number of a stage's first frame, if it has any."""
        return next((index for index, frame in enumerate(self.frames) if frame.stage == stage), None)

    def leap(self, index: int, direction: int) -> int:
        """The start of the next or the previous column while the trellis fills; otherwise, of the stage."""
        if direction < 0:
            return self._groups[max(bisect_left(self._groups, index) - 1, 0)]
        following = bisect_right(self._groups, index)
        return self._groups[following] if following < len(self._groups) else len(self.frames) - 1

    def span(self, frame: Frame) -> Span | None:
        """The characters that a frame is about."""
        if frame.item is None:
            return None
        if frame.stage == "drop":
            return self.dropped[frame.item]
        part = self.matches[frame.item] if frame.stage == "match" else self.trellis.tokens[frame.item]
        return part.start, part.end

    def _frames(self) -> Iterator[Frame]:
        columns = range(len(self.trellis.tokens))
        yield Frame("graph")
        if not self.text.strip():
            return
        yield from (Frame("drop", number) for number in range(len(self.dropped)))
        yield Frame("drop")
        if not columns:
            return
        yield Frame("tokens")
        yield from (Frame("fill", column, state) for column in columns for state in self.states(column))
        yield from (Frame("trace", column, self.trellis.path[column]) for column in reversed(columns))
        if self.has_patterns:
            glued = [
                Frame("split", column, role)
                for column, role in enumerate(self.trellis.path)
                if role in "UV" and len(self.trellis.tokens[column].text) > 1
            ]
            yield from glued or [Frame("split")]
            yield from [Frame("match", number) for number in range(len(self.matches))] or [Frame("match")]
        if self.analysis:
            yield Frame("final")


def _group(frame: Frame) -> tuple[str, int | None]:
    return frame.stage, frame.item if frame.stage == "fill" else None
