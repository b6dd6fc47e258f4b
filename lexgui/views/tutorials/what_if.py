"""What if: one count changed in a sandbox, with the real path or the greedy one beside the result."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, QTimer
from PySide6.QtWidgets import QCheckBox, QPushButton, QSpinBox

from lexgui.engine.algorithms.terms import tidy
from lexgui.engine.algorithms.viterbi import START
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.roles.patterns import find_names
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.tutorials.sandbox import KINDS, LARGEST_COUNT, Count, Sandbox
from lexgui.views.canvas.drawing import Spot
from lexgui.views.style.numbers import signed
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.translation import say, tr
from lexgui.views.trellis.choice import most_telling
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import TrellisState
from lexgui.views.tutorials.parts import Caption, TaggerPage, add_keys, combo_box, row, state_name
from lexgui.workbench.analysing.inspection import Inspection, Selection

_SETTLE_MS = 150
_MOST_NAMES = 6


class WhatIf(TaggerPage):
    """``cell`` is the column and the role whose count is in the box."""

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection, tr("What if"), TAGGERS)
        self.sandbox = Sandbox(inspection.analysis, self.tagger)
        self.trellis = self.sandbox.trellis
        self.cell = (0, "A")
        self.greedy = QCheckBox(tr("Greedy path"))
        self.greedy.setToolTip(tr("The path of one who takes the best next step and never looks back"))
        self.header.addWidget(
            ElidedLabel(tr("Choose a cell and change its count. The real model stays."), "muted"), 1
        )
        self.header.addWidget(self.greedy)
        self.finish_header()
        self.kind, self.previous = combo_box(tr("The kind of count")), combo_box(tr("The role before"))
        self.value = QSpinBox()
        self.value.setAccessibleName(tr("Count"))
        self.value.setRange(0, LARGEST_COUNT)
        self.value.setStepType(QSpinBox.StepType.AdaptiveDecimalStepType)
        self.tip, self.reset = QPushButton(tr("Tipping point")), QPushButton(tr("Reset"))
        self.kind.addItems(list(KINDS))
        self.working, self.outcome = Caption(tr("The changed score"), 1, 13), Caption(tr("The outcome"), 3)
        self.working.setProperty("role", "muted")
        self._controls = row(self.kind, self.previous, self.value, self.tip, self.reset, None)
        self.body.addWidget(self._controls)
        self.body.addWidget(self.working)
        self.body.addWidget(self.canvas, 1)
        self.body.addWidget(self.outcome)
        # The later stages take longer than the trellis, so they wait until the count has settled.
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(lambda: self._tell(with_result=True))
        self.canvas.touched.connect(self._touched)
        self.canvas.activated.connect(self._edit)
        for chosen in (self.kind.activated, self.previous.activated, self.reset.clicked):
            chosen.connect(self._take_real_count)
        self.value.valueChanged.connect(self._draw)
        self.greedy.toggled.connect(self._draw)
        self.tip.clicked.connect(self._find_tipping_point)
        add_keys(self.canvas, ("T",), self.tip.click)
        add_keys(self.canvas, ("G",), self.greedy.click)
        add_keys(self.canvas, ("R",), self.reset.click)

    @property
    def count(self) -> Count:
        return self.sandbox.count_behind(
            KINDS[self.kind.currentIndex()], *self.cell, self.previous.currentData()
        )

    def figure(self) -> TrellisDrawing:
        self.catch_up()
        return TrellisDrawing(self.trellis, self.tagger, TrellisState(rival=self._rival()))

    def show_analysis(self, new_text: bool) -> None:
        analysis = self.inspection.analysis
        if new_text:
            self.set_tagger(most_telling(analysis, self.tagger).tagger)
        self.sandbox = Sandbox(analysis, self.tagger)
        self.trellis = self.sandbox.trellis
        path = self.trellis.path
        self._controls.setEnabled(bool(path))
        self.canvas.set_drawing(self.figure(), rewind=new_text)
        if path:
            self.choose(*next((cell for cell in enumerate(path) if cell[1] not in "AKLM"), (0, path[0])))
        else:
            self.working.clear()
            self.outcome.setText(tr("Type or choose a sentence."))

    def choose(self, column: int, role: str, previous: str | None = None) -> None:
        self.cell = column, role
        self.kind.setItemText(0, tr("Emission of {0} as {1}", self.trellis.tokens[column].text, role))
        self.kind.setItemText(1, tr("Transition into {0}, from", role))
        self.previous.clear()
        for state in self.trellis.states if column else (START,):
            self.previous.addItem(state_name(self.tagger, state), state)
        context = self.sandbox.count_behind("transition", column, role, previous).context
        self.previous.setCurrentIndex(max(self.previous.findData(context), 0))
        self._take_real_count()

    def show_count(self, count: Count, value: int | None) -> None:
        """Choose the first cell that a count bears on."""
        tokens, emission = self.sandbox.trellis.tokens, self.sandbox.trellis.emission
        if count.kind == "emission":
            columns = [at for at, token in enumerate(tokens) if count.context in (token.key, token.text)]
        else:
            path = (START, *self.sandbox.trellis.path)
            columns = [at for at in range(len(tokens)) if bool(at) != (count.context == START)]
            columns.sort(key=lambda at: (count.role not in emission[at], path[at] != count.context))
        if columns:
            self.kind.setCurrentIndex(KINDS.index(count.kind))
            self.choose(columns[0], count.role, count.context if count.kind == "transition" else None)
            if value is not None:
                self.value.setValue(value)

    def _touched(self, spot: Spot | None) -> None:
        if spot and spot.selection and spot.selection.kind == "cell":
            starts = [token.start for token in self.trellis.tokens]
            if (cell := (starts.index(spot.selection.start), spot.selection.label)) != self.cell:
                self.choose(*cell)

    def _edit(self) -> None:
        self.value.setFocus()
        self.value.selectAll()

    def _take_real_count(self) -> None:
        self.previous.setVisible(self.count.kind == "transition")
        with QSignalBlocker(self.value):
            self.value.setValue(round(self.sandbox.real(self.count)))
        self._draw()

    def _changed(self) -> bool:
        """Name lists add fractions, which the box cannot show."""
        return self.value.value() != round(self.sandbox.real(self.count))

    def _find_tipping_point(self) -> None:
        value = self.sandbox.tipping_point(self.count)
        if value is None:
            self.working.setText(tr("Neither lowering nor raising this count flips the path. Try another."))
        else:
            self.value.setValue(value)
            holding = value + (1 if value < self.sandbox.real(self.count) else -1)
            tipping = tr("The path holds at {0:,} and flips at {1:,}.", holding, value)
            self.working.setText(f"{tipping} {self.working.text()}")

    def _rival(self) -> tuple[str, ...] | None:
        rival = self.trellis.greedy()[1] if self.greedy.isChecked() else self.sandbox.trellis.path
        return None if rival == self.trellis.path else rival

    def _draw(self) -> None:
        sandbox = self.sandbox
        if not sandbox.trellis.path:
            return
        count, changed = self.count, self._changed()
        value = self.value.value() if changed else sandbox.real(count)
        self.trellis = sandbox.trellis_with(count, value) if changed else sandbox.trellis
        term, real = sandbox.term(count, value), sandbox.term(count, sandbox.real(count))
        working = say(term.working) if term.working else ""
        self.working.setText(
            tr(
                "{0} = {1}. The real count is {2}, and gives {3}.",
                signed(term.value, 2),
                working,
                tidy(sandbox.real(count)),
                signed(real.value, 2),
            )
            if changed
            else f"{signed(term.value, 2)} = {working}"
        )
        self._tell(with_result=not changed)
        if changed:
            self._settling.start()
        drawing = self.figure()
        self.canvas.set_drawing(drawing)
        start, end = self.trellis.tokens[self.cell[0]][:2]
        self.canvas.show_selection(Selection("cell", start, end, self.cell[1], self.tagger))

    def _tell(self, *, with_result: bool) -> None:
        self._settling.stop()
        trellis, real = self.trellis, self.sandbox.trellis
        if not real.path:
            return
        score, names = signed(trellis.score, 2), self._names(trellis.path)
        if trellis.path != real.path:
            lines = [tr("The path has flipped. Bold: the new path, {0}, proposing {1}.", score, names)]
        else:
            lines = [tr("Bold: Viterbi's path, {0}, proposing {1}.", score, names)]
        if rival := self._rival():
            lines.append(self._describe_rival(rival))
        elif self.greedy.isChecked():
            lines.append(tr("Here the greedy path is the same."))
        if with_result and self._changed():
            after = self.sandbox.analysis_with(self.count, self.value.value())
            lines.append(tr("In the end the decoder accepts {0}.", _accepted(after)))
        self.outcome.setText("\n".join(lines))

    def _describe_rival(self, rival: tuple[str, ...]) -> str:
        if any(role not in scores for role, scores in zip(rival, self.trellis.emission, strict=True)):
            return tr("Dashed: the real model's path. One of its cells is now too unlikely to be tried.")
        score, names = signed(self.trellis.path_score(rival), 2), self._names(rival)
        if self.greedy.isChecked():
            return tr("Dashed: the greedy path, {0}, proposing {1}.", score, names)
        return tr("Dashed: the real model's path, now {0}, proposing {1}.", score, names)

    def _names(self, path: Sequence[str]) -> str:
        text = self.sandbox.analysis.text
        return _listed(
            [text[start:end] for start, end, _ in find_names(self.tagger, self.trellis.tokens, path)]
        )


def _accepted(analysis: Analysis) -> str:
    return _listed([entity.text for entity in analysis.entities if entity.type in NAME_TYPES])


def _listed(names: list[str]) -> str:
    return "、".join(names[:_MOST_NAMES]) + "…" * (len(names) > _MOST_NAMES) or tr("no name")
