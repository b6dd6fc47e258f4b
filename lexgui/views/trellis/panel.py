"""The panel with the trellises of the four role taggers, of the names layer and of parts of speech."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QMenu, QTabBar, QWidget

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.options import MAX_COUNT
from lexgui.engine.pins import Pin
from lexgui.tutorials.trellises import NAMES, POS, has_names_layer
from lexgui.views.canvas.drawing import Spot
from lexgui.views.canvas.panel import DiagramPanel
from lexgui.views.style.numbers import signed
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.translation import tr
from lexgui.views.trellis.choice import Choice, most_telling, origin_of
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import SCORE_KINDS, forcing_pin, meaning, part_played, tagger_name
from lexgui.views.trellis.stepper import Stepper
from lexgui.workbench.analysing.inspection import Inspection

TABS = (*TAGGERS, NAMES, POS)
_DECIDES = "•"
_SEQUENCE_KEYS = {"[": -1, "]": 1}
_ROUGH_KEYS = {"{": -1, "}": 1}


class TrellisPanel(DiagramPanel):
    """``choice`` is what is on show. Only the user opens a later sequence or rough path."""

    def __init__(self, inspection: Inspection, parent: QWidget | None = None) -> None:
        super().__init__(inspection, tr("Trellis"), parent)
        self.choice = Choice(TABS[0])
        self._build_header()
        self._build_footer()
        self.canvas.resized.connect(self._count_rows)

    def show_tagger(self, tagger: str) -> None:
        self._choose(Choice(tagger))

    def figure(self) -> TrellisDrawing:
        self.catch_up()
        analysis, score = self.inspection.analysis, SCORE_KINDS[self.score.currentIndex()]
        state = self.choice.state(analysis, score, all_rows=self.all_rows.isChecked())
        return TrellisDrawing(self.choice.trellis(analysis), self.choice.tagger, state)

    def show_analysis(self, new_text: bool) -> None:
        analysis, tagger = self.inspection.analysis, self.choice.tagger
        for index, name in enumerate(TAGGERS):
            found = len(analysis.tagging(name).matches)
            self.tabs.setTabText(
                index, f"{self._tab_names[index]} {found}" if found else self._tab_names[index]
            )
        learned = has_names_layer(analysis)
        if tagger == NAMES and not learned:
            self.choice = most_telling(analysis)
        else:
            self.choice = most_telling(analysis, tagger) if new_text and tagger in TAGGERS else Choice(tagger)
        with QSignalBlocker(self.tabs):
            self.tabs.setTabVisible(TABS.index(NAMES), learned)
        self._draw(rewind=new_text)

    def show_selection(self) -> None:
        """A selected cell or candidate brings up the trellis that it belongs to."""
        selection, analysis, choice = self.inspection.selection, self.inspection.analysis, self.choice
        origin = None
        if (
            selection
            and selection.kind == "cell"
            and (selection.tagger != NAMES or has_names_layer(analysis))
        ):
            rough = min(selection.rough, Choice(selection.tagger).rough_count(analysis) - 1)
            choice = choice if choice[:2] == (selection.tagger, rough) else Choice(selection.tagger, rough)
        elif (
            selection
            and selection.kind == "entity"
            and choice.tagger in TAGGERS
            and not self.canvas.hasFocus()
        ):
            origin = origin_of(analysis, selection)
            choice = choice if origin is None or origin == choice else Choice(origin.tagger)
        if choice != self.choice:
            self.choice = choice
            self._draw()
        self._write_note(origin)
        super().show_selection()

    def pins_on(self, spot: Spot) -> list[Pin]:
        tagger, pins = self.choice.tagger, self.inspection.analysis.pins
        here = [pin for pin in pins if spot.pin and pin[:3] == spot.pin[:3]]
        return [pin for pin in here if tagger == POS or pin.value.startswith(f"{tagger}:")]

    def fill_menu(self, menu: QMenu, spot: Spot) -> None:
        tagger, token = self.choice.tagger, self._current_token()
        if token is None:
            return
        forcing = menu.addMenu(
            tr("Force a tag") if tagger == POS else tr("Force a role (or type its letter)")
        )
        for state in self.choice.trellis(self.inspection.analysis).states:
            action = forcing.addAction(f"{state}   {meaning(tagger, state)}".replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(forcing_pin(tagger, token, state) in self.inspection.analysis.pins)
            action.triggered.connect(lambda _=False, state=state: self._force(token, state))

    def toggle_pin(self, pin: Pin) -> None:
        """A token with a forced role moves to the best rough path, and the selection goes with it."""
        selection = self.inspection.selection
        super().toggle_pin(pin)
        if selection and selection.kind == "cell":
            self.inspection.select(
                replace(selection, rough=0, label=pin.value.removeprefix(f"{selection.tagger}:"))
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Typing a role's letter forces that role."""
        typed, token = event.text(), self._current_token()
        roles = self.choice.trellis(self.inspection.analysis).states if self.choice.tagger in TAGGERS else ()
        if typed in _SEQUENCE_KEYS:
            self._step_sequence(_SEQUENCE_KEYS[typed])
        elif typed in _ROUGH_KEYS:
            self._step_rough(_ROUGH_KEYS[typed])
        elif token and typed.upper() in roles and not event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self._force(token, typed.upper())
        else:
            super().keyPressEvent(event)

    def _build_header(self) -> None:
        self._tab_names = [tr("Person"), tr("Translit."), tr("Place"), tr("Org."), tr("Names"), tr("POS")]
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(tr("Tagger"))
        self.tabs.setExpanding(False)
        for name, tagger in zip(self._tab_names, TABS, strict=True):
            index = self.tabs.addTab(name if tagger in TAGGERS else f"{_DECIDES} {name}")
            self.tabs.setTabToolTip(index, f"{tagger_name(tagger)}\n{part_played(tagger)[1]}")
        self.tabs.currentChanged.connect(self._tab_chosen)
        self.score = QComboBox()
        self.score.setAccessibleName(tr("The number in each cell"))
        self.score.setToolTip(self.score.accessibleName())
        self.score.addItems([tr("Best so far"), tr("Emission"), tr("Posterior")])
        self.score.currentIndexChanged.connect(self._draw_again)
        self.header.setContentsMargins(2, 0, 4, 0)
        self.header.addWidget(self.tabs, 1, Qt.AlignmentFlag.AlignBottom)
        self.header.addWidget(self.score)

    def _build_footer(self) -> None:
        self.sequences = Stepper(tr("Better sequence"), tr("Next-best sequence"))
        self.sequences.stepped.connect(self._step_sequence)
        self.roughs = Stepper(tr("Better rough path"), tr("Next rough path"))
        self.roughs.stepped.connect(self._step_rough)
        self.note = ElidedLabel(role="muted")
        self.all_rows = QCheckBox()
        self.all_rows.setAccessibleName(tr("Show all rows"))
        self.all_rows.setToolTip(tr("The least likely rows give way when there is no room for them."))
        self.all_rows.toggled.connect(self._draw_again)
        footer = QHBoxLayout()
        footer.setContentsMargins(3, 0, 6, 0)
        footer.setSpacing(6)
        footer.addWidget(self.roughs)
        footer.addWidget(self.sequences)
        footer.addWidget(self.note, 1)
        footer.addWidget(self.all_rows)
        self.body.addLayout(footer)

    def _draw(self, *, rewind: bool = False) -> None:
        drawing, (tagger, rough, rank) = self.figure(), self.choice
        self.tabs.setCurrentIndex(TABS.index(tagger))
        self.canvas.set_drawing(drawing, rewind=rewind)
        self.score.setItemText(
            SCORE_KINDS.index("emission"), tr("Features") if tagger == NAMES else tr("Emission")
        )
        self._write_note()
        self.sequences.show_place(tr("Sequence {0}", rank + 1), rank, self._sequence_count())
        count = self.choice.rough_count(self.inspection.analysis)
        self.roughs.show_place(tr("Rough path {0} of {1}", rough + 1, count), rough, count)
        self.roughs.setVisible(count > 1)
        self._count_rows()
        if rewind and drawing.headings.found:
            first = drawing.headings.found[0].selection
            self.canvas.reveal_characters(first.start, first.end)

    def _write_note(self, origin: Choice | None = None) -> None:
        """``origin`` is the sequence that proposed the selected candidate."""
        if not isinstance(drawing := self.canvas.drawing, TrellisDrawing):
            return
        trellis = drawing.trellis
        if origin and origin != self.choice:
            self.note.setText(
                tr("It comes from sequence {0} of rough path {1}", origin.rank + 1, origin.rough + 1)
            )
        elif self.choice.rank:
            loss = signed(trellis.score - trellis.path_score(drawing.path), 2)
            self.note.setText(tr("{0} behind the best (dashed)", loss))
        else:
            self.note.setText(tr("Best path: {0}", signed(trellis.score, 2)) if trellis.tokens else "")

    def _count_rows(self) -> None:
        if isinstance(drawing := self.canvas.drawing, TrellisDrawing):
            rows = len(drawing.layout.used)
            self.all_rows.setText(tr("All {0} rows", rows))
            self.all_rows.setVisible(self.all_rows.isChecked() or len(drawing.layout.rows) < rows)

    def _draw_again(self) -> None:
        self._draw()
        super().show_selection()

    def _choose(self, choice: Choice) -> None:
        self.catch_up()
        moved, self.choice = choice[:2] != self.choice[:2], choice
        self._draw(rewind=moved)
        selection = self.inspection.selection
        if moved and selection and selection.kind == "cell":
            self.inspection.select(replace(selection, kind="characters", label="", tagger="", rough=0))
        super().show_selection()

    def _tab_chosen(self, index: int) -> None:
        if TABS[index] != self.choice.tagger:
            self.show_tagger(TABS[index])

    def _sequence_count(self) -> int:
        """Counted without searching: every choice of one state in each column is a sequence."""
        count = 1
        for column in self.choice.trellis(self.inspection.analysis).emission:
            count = min(count * len(column), MAX_COUNT)
        return count

    def _step_sequence(self, step: int) -> None:
        if 0 <= (rank := self.choice.rank + step) < self._sequence_count():
            self._choose(self.choice._replace(rank=rank))
            if isinstance(drawing := self.canvas.drawing, TrellisDrawing):
                columns = zip(drawing.trellis.tokens, drawing.path, drawing.trellis.path, strict=True)
                if differing := [token for token, shown, best in columns if shown != best]:
                    self.canvas.reveal_characters(differing[0].start, differing[-1].end)

    def _step_rough(self, step: int) -> None:
        if 0 <= (rough := self.choice.rough + step) < self.choice.rough_count(self.inspection.analysis):
            self._choose(Choice(self.choice.tagger, rough))

    def _current_token(self) -> Token | None:
        pin = self.canvas.current.pin if self.canvas.current else None
        tokens = self.choice.trellis(self.inspection.analysis).tokens
        return next((token for token in tokens if pin and token[:2] == pin[1:3]), None)

    def _force(self, token: Token, state: str) -> None:
        if pin := forcing_pin(self.choice.tagger, token, state):
            self.toggle_pin(pin)
