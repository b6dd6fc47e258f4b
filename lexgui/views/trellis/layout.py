"""Where the cells of a trellis go.

In a *grid* each state has its row. A sentence uses too many parts of speech for that, though each word
has few, so when room is short their columns are *packed*: each lists its own tags, the likeliest first.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import accumulate

from PySide6.QtCore import QRectF

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.explain.glossary import TAGS
from lexgui.tutorials.trellises import NAMES, POS
from lexgui.views.canvas.labels import label
from lexgui.views.trellis.state import meaning

SCORE_PIXELS = 11
MEANING_PIXELS = 11
HEADER = 25
FOOTER = 23
GAP = 18
_CELL, _PACKED_CELL = 42, 68
_TIGHT_ROW, _USUAL_ROW, _ROOMY_ROW = 16, 22, 28
_LEAST_FOR_MEANINGS, _KEPT_FOR_CELLS = 110, 460


class TrellisLayout:
    """``needs`` gives the width that each column's headings need."""

    def __init__(self, trellis: Trellis, tagger: str, needs: Sequence[float]) -> None:
        self._trellis, self._tagger, self._needs = trellis, tagger, needs
        used = set().union(*trellis.emission)
        self.used = [state for state in trellis.states if state in used]
        self.used += sorted(used.difference(trellis.states))
        self._pattern_row = FOOTER if tagger == NAMES or tagger in ROLE_SETS else 0
        self._meanings_row = FOOTER if any(state in TAGS for state in used) else 0
        self._grid(self.used, _USUAL_ROW, float("inf"))

    def fit(self, width: float, height: float, kept: Collection[str] | None) -> None:
        """The states in ``kept`` stay whatever the room; ``None`` keeps all."""
        room = height - HEADER - self._pattern_row - 2
        most = max(int(room // _TIGHT_ROW), 1)
        rows = self.used
        if kept is not None and len(rows) > most:
            if self._tagger == POS:
                self._pack(room - self._meanings_row)
                return
            likeliest = sorted(rows, key=lambda state: (state not in kept, -self._likelihood[state]))
            staying = {*kept, *likeliest[:most]}
            rows = [state for state in rows if state in staying]
        self._grid(rows, _row_height(room, len(rows)), max(width - _KEPT_FOR_CELLS, _LEAST_FOR_MEANINGS))

    @property
    def footer(self) -> float:
        """Holds the matched patterns; or the tags' meanings, as packed columns have no row headings."""
        return self._meanings_row if self.packed else self._pattern_row

    @property
    def height(self) -> float:
        return HEADER + self._row_count * self.row_height + 2 + self.footer

    def states(self, column: int) -> Sequence[str]:
        """The states that have a place in a column, from the top."""
        return self._likeliest_first(column) if self.packed else self.rows

    def row_middle(self, row: int) -> float:
        return HEADER + 1 + (row + 0.5) * self.row_height

    def cell(self, column: int, state: str) -> QRectF | None:
        if (column, state) not in self._cells:
            self._cells[column, state] = self._place_cell(column, state)
        return self._cells[column, state]

    def _place_cell(self, column: int, state: str) -> QRectF | None:
        states = self.states(column)
        if state not in states:
            return None
        width, height = _PACKED_CELL if self.packed else _CELL, min(self.row_height - 2, 20)
        left = round((self.x[column] + self.x[column + 1] - width) / 2)
        return QRectF(
            left + 0.5, round(self.row_middle(states.index(state)) - height / 2) - 0.5, width, height
        )

    def columns(self, left: float, right: float) -> range:
        return range(
            max(bisect_left(self.x, left) - 1, 0), min(bisect_right(self.x, right), len(self._needs))
        )

    def _grid(self, rows: list[str], row_height: float, meanings: float) -> None:
        self.rows, self.packed, self.row_height, self._row_count = rows, False, row_height, len(rows)
        self.meaning_left = 15 + max((label(state, 12, True).width for state in rows), default=0)
        widest = max((label(meaning(self._tagger, state), MEANING_PIXELS).width for state in rows), default=0)
        self._place_columns(round(self.meaning_left + min(widest, meanings) + 7), _CELL)

    def _pack(self, room: float) -> None:
        self._row_count = max(map(len, self._trellis.emission))
        self.rows, self.packed, self.row_height = [], True, _row_height(room, self._row_count)
        self._place_columns(0, _PACKED_CELL)

    def _place_columns(self, left: float, cell: float) -> None:
        self.left = left
        self._cells: dict[tuple[int, str], QRectF | None] = {}
        self.x = list(accumulate((max(round(need), cell + GAP) for need in self._needs), initial=left))

    def _likeliest_first(self, column: int) -> list[str]:
        posterior = self._trellis.posterior[column]
        return sorted(posterior, key=posterior.__getitem__, reverse=True)

    @cached_property
    def _likelihood(self) -> dict[str, float]:
        likelihood = dict.fromkeys(self.used, 0.0)
        for column in self._trellis.posterior:
            for state, probability in column.items():
                likelihood[state] += probability
        return likelihood


def _row_height(room: float, rows: int) -> float:
    return min(max(room // max(rows, 1), _TIGHT_ROW), _ROOMY_ROW)
