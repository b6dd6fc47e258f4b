"""The character axis that both graphs share, and the place of each word's box on it.

A link changes lanes only just beside a node. Where it passes other lanes on the way, their boxes keep
clear of that strip, and the axis widens if they need more room. So no link runs behind a box.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from lexgui.engine.annotation import Span
from lexgui.engine.classic.word_graph.full import WordGraph
from lexgui.views.canvas.labels import Label, elided
from lexgui.views.graphs.layout import Lanes, PlacedWord, smallest_units

WORD_PIXELS = 15
PITCH = 42
MARGIN = 16
LONG_BEND = 22
"""The width of the strip in which a link passes other lanes."""
_WIDEST_WORD = 260
_FIRST_WIDE_CHARACTER = "\u2e80"
_BESIDE_A_NODE, _BESIDE_A_BEND = 8.5, LONG_BEND + 2


class _Slot(NamedTuple):
    """The characters over which a box is drawn, and how far it keeps from either end of them."""

    start: int
    end: int
    left: float
    right: float


class Axis:
    """``x[position]`` for every position. White space has no width, as it belongs to no word."""

    def __init__(self, graph: WordGraph, layouts: Sequence[Lanes]) -> None:
        self._text = text = graph.sentence.text
        widths = [0.0] * len(text)
        for start, end in smallest_units(graph):
            width = PITCH * max(sum(character >= _FIRST_WIDE_CHARACTER for character in text[start:end]), 1)
            if end - start > 1:
                width = max(width, round(self.label(start, end, WORD_PIXELS).width) + 30)
            widths[start:end] = [width / (end - start)] * (end - start)
        self._slots = {lanes: dict(_slots(lanes)) for lanes in layouts}
        for slots in self._slots.values():
            for word, (start, end, left, right) in slots.items():
                needed = box_width(self.label(word.start, word.end, WORD_PIXELS)) + left + right
                if (lacking := needed - sum(widths[start:end])) > 0:
                    more = -(-lacking // (end - start))
                    widths[start:end] = [width + more for width in widths[start:end]]
        self.x = list(accumulate(widths, initial=float(MARGIN)))

    def label(self, start: int, end: int, pixels: float) -> Label:
        """The text of a word's box."""
        return elided(self._text[start:end], pixels, _WIDEST_WORD)

    def centre(self, lanes: Lanes, word: PlacedWord, width: float) -> float:
        """The middle of a word's box: that of its characters, or as near to it as the links allow."""
        middle = (self.x[word.start] + self.x[word.end]) / 2
        if slot := self._slots[lanes].get(word):
            least, most = self.x[slot.start] + slot.left, self.x[slot.end] - slot.right
            return min(max(middle, least + width / 2), most - width / 2)
        return middle

    def positions(self, left: float, right: float) -> Span:
        """The positions between these two places on the axis, and one more on either side."""
        return max(bisect_left(self.x, left) - 1, 0), bisect_right(self.x, right)


def box_width(text: Label) -> float:
    """The width of the box round a word."""
    return 2 * max(round(text.width / 2) + 4, 12) + 1


def _slots(lanes: Lanes) -> Iterator[tuple[PlacedWord, _Slot]]:
    """Only the words that a long bend comes near have a slot."""
    after: set[tuple[int, int]] = set()
    before: set[tuple[int, int]] = set()
    for word in lanes.words:
        for bends, position, node in (
            (after, word.start, word.source_lane),
            (before, word.end, word.target_lane),
        ):
            if abs(node - word.lane) > 1:
                bends.update(
                    (lane, position) for lane in range(min(node, word.lane), max(node, word.lane) + 1)
                )
    either = after | before
    for word in lanes.words if either else ():
        start, end, lane = word[:3]
        crossed = [at for at in range(start + 1, end) if (lane, at) in either]
        if crossed or (lane, start) in after or (lane, end) in before:
            first, last = max(pairwise([start, *crossed, end]), key=lambda part: part[1] - part[0])
            left = _BESIDE_A_BEND if (lane, first) in after else _BESIDE_A_NODE
            right = _BESIDE_A_BEND if (lane, last) in before else _BESIDE_A_NODE
            yield word, _Slot(first, last, left, right)
