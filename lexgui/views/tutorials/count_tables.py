"""Counts as tables: the tokens of a role, the roles of a token, and what one sentence adds."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from lexgui.engine.algorithms.terms import tidy
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.annotation import Annotation
from lexgui.engine.classic.roles.role_sets import CONTEXT_ROLES
from lexgui.tutorials.browsing import Frequency, TaggerCounts
from lexgui.tutorials.trellises import POS
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.style.numbers import percentage
from lexgui.views.translation import tr
from lexgui.views.tutorials.parts import state_name
from lexgui.workbench.analysing.inspection import Selection

MOST_TOKENS = 20
_ROW, _GAP, _LEFT, _WIDEST, _BAR, _PIXELS = 26, 24, 12, 320, 240, 14


class Line(NamedTuple):
    """``subject`` is the token or role that the line leads to; ``bar`` is a length from 0 to 1."""

    subject: str
    cells: Sequence[str]
    bar: float = 0.0
    marked: bool = False


class CountsDrawing(Drawing):
    """A table of counts under a title."""

    def __init__(
        self, title: str, headings: Sequence[str], lines: Sequence[Line], numbers: Sequence[int]
    ) -> None:
        """``numbers`` are the columns to align at the right."""
        self.title, self.lines, self._numbers = title, lines, numbers
        self._title = elided(title, _PIXELS, 900, True)
        self._cells = [
            [label(heading, 12) for heading in headings],
            *([elided(cell, _PIXELS, _WIDEST) for cell in line.cells] for line in lines),
        ]
        widths = [max(cell.width for cell in column) + _GAP for column in zip(*self._cells, strict=True)]
        self._x = list(accumulate(widths, initial=float(_LEFT)))
        self.width = (
            max(self._x[-1] + _BAR * any(line.bar for line in lines), self._title.width + _LEFT) + _LEFT
        )
        self.height = _ROW * (len(lines) + 1 + bool(lines)) + 8

    def spots(self, left: float, right: float) -> Iterator[Spot]:
        return map(self._spot, range(len(self.lines)))

    def spot_for(self, selection: Selection, near: QPointF) -> Spot | None:
        return self._spot(selection.start)

    def paint(self, easel: Easel) -> None:
        colours = easel.colours
        easel.write(self._title, _LEFT, _ROW / 2 + 3, colours.text)
        for number, line in enumerate(self.lines):
            box = self._box(number)
            if self.selection and self.selection.start == number:
                easel.box(box, colours.selection)
            elif line.marked:
                easel.box(box.adjusted(0, 1, 0, -1), colours.accent_soft)
            if line.bar:
                easel.box(
                    QRectF(self._x[-1], box.top() + 6, max(line.bar * _BAR, 1), _ROW - 12),
                    colours.accent,
                    radius=2,
                )
        for number, cells in enumerate(self._cells if self.lines else ()):
            middle = self._box(number - 1).center().y()
            for column, cell in enumerate(cells):
                left = self._x[column + 1] - _GAP - cell.width if column in self._numbers else self._x[column]
                easel.write(cell, left, middle, colours.text if number else colours.muted)
        if self.lines:
            easel.line(6, 2 * _ROW + 0.5, self.width - 6, 2 * _ROW + 0.5, pen(colours.line))

    def _box(self, number: int) -> QRectF:
        return QRectF(6, _ROW * (number + 2) + 2, self.width - 12, _ROW)

    def _spot(self, number: int) -> Spot:
        line = self.lines[number]
        return Spot(
            self._box(number), Selection("cell", number, number + 1, line.subject), "  ".join(line.cells)
        )


def tokens_of(counts: TaggerCounts, state: str) -> CountsDrawing:
    """The commonest tokens of a state."""
    frequencies, name = counts.commonest(state, MOST_TOKENS), state_name(counts.tagger, state)
    title = (
        tr("The commonest tokens of {0}", name)
        if frequencies
        else tr("No token was ever counted as {0}.", name)
    )
    return _bars(title, tr("Token"), frequencies, [frequency.name for frequency in frequencies])


def states_of(counts: TaggerCounts, token: str) -> CountsDrawing:
    """The states in which a token was counted."""
    frequencies = counts.states_of(token)
    title = (
        tr("What {0} was counted as", token)
        if frequencies
        else tr("{0} was never counted as one token.", token)
    )
    names = [state_name(counts.tagger, frequency.name) for frequency in frequencies]
    return _bars(
        title if token.strip() else tr("Type a character or a word."), tr("Role"), frequencies, names
    )


def counted_in(counts: TaggerCounts, annotation: Annotation) -> CountsDrawing:
    """What training would count in a sentence."""
    ends = {START: tr("start"), END: tr("end")}
    lines = [
        Line(
            key,
            (
                text,
                state_name(counts.tagger, role),
                f"{key}, {role}" if key else "",
                tidy(counts.emissions.count(key, role)) if key else "",
                f"{ends.get(previous, previous)} → {ends.get(role, role)}",
                tidy(counts.transitions.count(previous, role)),
            ),
            marked=counts.tagger != POS and role not in (*CONTEXT_ROLES, END),
        )
        for text, key, previous, role in counts.counted_in(annotation)
    ]
    title = " ".join(f"{word.text}/{word.pos}" if word.pos else word.text for word in annotation.words)
    headings = (
        tr("Token"),
        tr("Role"),
        tr("Emission + 1"),
        tr("Count now"),
        tr("Transition + 1"),
        tr("Count now"),
    )
    return CountsDrawing(title or tr("Type or choose a sentence."), headings, lines, (3, 5))


def _bars(title: str, heading: str, frequencies: Sequence[Frequency], names: Sequence[str]) -> CountsDrawing:
    lines = [
        Line(
            frequency.name,
            (name, tidy(frequency.times), percentage(frequency.probability)),
            frequency.probability / frequencies[0].probability,
        )
        for frequency, name in zip(frequencies, names, strict=True)
    ]
    return CountsDrawing(title, (heading, tr("Count"), tr("Share")), lines, (1, 2))
