"""A document's text, broken into lines.

Annotation never moves a character, so an edit lays out nothing again.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

import numpy as np
import regex

from lexgui.corpus.project.outline import Entry
from lexgui.views.canvas.labels import label

TEXT_PIXELS = 19
# Between Chinese characters, so that a word cut or an entity's edge has room.
_SPACING = 3
_MARKER_WIDTH = 19
_MARKER = "\0"
_CLOSING = frozenset("，。、；：！？）》〉】」』”’…%,.;:!?)]}")
_OPENING = frozenset("（《〈【「『“‘([{" + _MARKER)
_LONGEST_RETREAT = 16
_JOINERS = regex.compile(r"[\p{M}\u200d\p{Emoji_Modifier}\p{Regional_Indicator}\u1160-\u11ff]+")
_GRAPHEME = regex.compile(r"\X")


class Flow:
    """Offsets count in ``text``, which has a slot for a status mark before each sentence.

    ``starts`` has each sentence's first character, ``edges`` the summed widths before each character, and
    ``lines`` the first character of each line and at last the text's end. ``clusters`` maps the start of
    what is drawn as one sign, though it is several characters, to its end.
    """

    def __init__(self, entries: Sequence[Entry], scale: float = 1) -> None:
        self.scale = scale
        pieces, paragraph = [], entries[0].paragraph if entries else 0
        for entry in entries:
            gap = "\n" if entry.paragraph != paragraph else ""
            pieces.append(f"{gap}{_MARKER}{entry.text}")
            paragraph = entry.paragraph
        self.text = "".join(pieces)
        self.ends = list(accumulate(map(len, pieces)))
        self.starts = [end - len(entry.text) for end, entry in zip(self.ends, entries, strict=True)]
        self.clusters = _clusters(self.text)
        self.edges = np.concatenate(([0.0], np.cumsum(self._widths())))
        self.lines = [0, len(self.text)]

    def wrap(self, width: float) -> None:
        """Break the lines for this width."""
        text, lines = self.text, [0]
        limits = np.searchsorted(self.edges, self.edges + max(width, 60), "right") - 1
        while (start := lines[-1]) < len(text):
            limit = max(int(limits[start]), start + 1)
            newline = text.find("\n", start, limit + 1)
            lines.append(newline + 1 if newline >= 0 else self._break_before(start, limit))
        self.lines = lines if len(lines) > 1 else [0, 0]

    @property
    def line_count(self) -> int:
        """At least 1."""
        return len(self.lines) - 1

    def line_of(self, offset: int) -> int:
        """The line that holds a character."""
        return min(bisect_right(self.lines, offset) - 1, self.line_count - 1)

    def row_of(self, offset: int) -> int:
        """The sentence that holds a character, or its status mark."""
        return max(bisect_right(self.starts, offset + 1) - 1, 0)

    def left_of(self, offset: int, line: int) -> float:
        """The x of a character's left edge. What lies beyond the line falls on its ends."""
        first, last = self.lines[line : line + 2]
        return float(self.edges[min(max(offset, first), last)] - self.edges[first])

    def offset_at(self, line: int, x: float) -> tuple[int, int, float]:
        """The character nearest to a point: its start, its end, and how far across it the point lies."""
        first, last = self.lines[line : line + 2]
        last -= last - first > 1 and self.text[last - 1] == "\n"
        start = int(np.searchsorted(self.edges, self.edges[first] + x, "right")) - 1
        start = max(first, min(start, last - 1))
        while start > first and self.edges[start + 1] == self.edges[start]:
            start -= 1
        end = min(self.clusters.get(start, start + 1), len(self.text))
        left, right = self.left_of(start, line), self.left_of(end, line)
        return start, end, (x - left) / max(right - left, 1)

    def _widths(self) -> np.ndarray:
        codes = np.frombuffer(self.text.encode("utf-32-le", "surrogatepass"), np.uint32)
        widths = np.full(len(codes), _width("中", self.scale))
        others = (codes < 0x4E00) | (codes > 0x9FFF)
        distinct, places = np.unique(codes[others], return_inverse=True)
        widths[others] = np.array([_width(chr(code), self.scale) for code in distinct.tolist()])[places]
        for start, end in self.clusters.items():
            widths[start:end] = 0
            widths[start] = _width(self.text[start:end], self.scale)
        widths[np.array(self.starts, int) - 1] = round(_MARKER_WIDTH * self.scale)
        return widths

    def _break_before(self, start: int, limit: int) -> int:
        """No line starts with closing punctuation, ends with opening, or splits a Latin word."""
        text = self.text
        if limit >= len(text):
            return len(text)
        for place in range(limit, max(start, limit - _LONGEST_RETREAT), -1):
            pair = text[place - 1 : place + 1]
            if (
                pair[1] not in _CLOSING
                and pair[0] not in _OPENING
                and not (pair.isascii() and pair.isalnum())
            ):
                return place
        return limit


@lru_cache(maxsize=4096)
def _width(sign: str, scale: float) -> float:
    if sign in ("\n", "\r"):
        return 0.0
    width = label(sign, TEXT_PIXELS * scale).width
    # Even an invisible character can be seen to be there, and be selected.
    return float(round(max(width, 3) + (0 if sign.isascii() else _SPACING * scale)))


def _clusters(text: str) -> dict[int, int]:
    found: dict[int, int] = {}
    reached = 0
    for joiner in _JOINERS.finditer(text):
        position = max(joiner.start() - 1, reached)
        position += text[position : position + 1] in (_MARKER, "\n")
        while position < joiner.end() and (sign := _GRAPHEME.match(text, position)):
            if sign.end() - position > 1:
                found[position] = sign.end()
            position = reached = sign.end()
    return found
