"""The candidates as a table, for a figure or the handout."""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.entities.rows import FATE_ICONS, is_found, plausible_first
from lexgui.views.style.numbers import percentage, signed
from lexgui.views.translation import say, tr

MOST_REJECTED = 12
NUMBER_COLUMNS = (3, 4)
_LINE, _PADDING, _GAP, _LEFT, _WIDEST, _PIXELS = 17, 8, 16, 30, 330, 12


def table_headings() -> list[str]:
    return [
        tr("Candidate"),
        tr("Type"),
        tr("Roles"),
        tr("Inner score"),
        tr("Probability"),
        tr("Fate"),
        tr("Source"),
    ]


def table_row(verdict: Verdict) -> list[list[str]]:
    """The lines of each cell."""
    cells = verdict.text, verdict.type, " ".join(verdict.roles), signed(verdict.score, 1)
    rest = percentage(verdict.probability), say(verdict.reason)
    return [*([cell] for cell in (*cells, *rest)), [say(source) for source in verdict.sources]]


def worth_printing(verdicts: Sequence[Verdict]) -> tuple[list[Verdict], str]:
    """All that were found and the likeliest of the rest; and a note on those left out, if any."""
    ordered = plausible_first(verdicts)
    kept = ordered[: sum(map(is_found, ordered)) + MOST_REJECTED]
    if not ordered:
        return kept, tr("No entity was proposed.")
    left_out = len(ordered) - len(kept)
    return kept, tr("Less likely candidates left out: {0}", left_out) if left_out else ""


class EntitiesDrawing(Drawing):
    def __init__(self, verdicts: Sequence[Verdict]) -> None:
        self._verdicts, self._note = worth_printing(verdicts)
        self._rows = [
            [[label(heading, _PIXELS, True)] for heading in table_headings()],
            *(
                [
                    [elided(line, _PIXELS + 2 * (not at), _WIDEST) for line in cell]
                    for at, cell in enumerate(row)
                ]
                for row in map(table_row, self._verdicts)
            ),
        ]
        self._widths = [
            max(line.width for cell in column for line in cell) for column in zip(*self._rows, strict=True)
        ]
        self._heights = [max(map(len, row)) * _LINE + _PADDING for row in self._rows]
        self.width = _LEFT + sum(self._widths) + _GAP * len(self._widths)
        self.height = sum(self._heights) + (_LINE + _PADDING) * bool(self._note)

    def paint(self, easel: Easel) -> None:
        colours, top = easel.colours, 0.0
        for verdict, row, height in zip([None, *self._verdicts], self._rows, self._heights, strict=True):
            middle, x = top + (_LINE + _PADDING) / 2, float(_LEFT)
            found = verdict is None or is_found(verdict)
            if verdict:
                easel.icon(FATE_ICONS[verdict.fate], 15, middle, 13, colours.good if found else colours.muted)
            for column, (cell, width) in enumerate(zip(row, self._widths, strict=True)):
                for number, line in enumerate(cell):
                    left = x + width - line.width if column in NUMBER_COLUMNS else x
                    easel.write(line, left, middle + number * _LINE, colours.text if found else colours.muted)
                x += width + _GAP
            top += height
            easel.line(
                6, top - 0.5, self.width - 6, top - 0.5, pen(colours.line if verdict else colours.muted)
            )
        easel.write(label(self._note, _PIXELS), _LEFT, top + (_LINE + _PADDING) / 2, colours.muted)
