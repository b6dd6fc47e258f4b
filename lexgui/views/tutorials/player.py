"""The player: one tagger's work on the sentence on show, a step at a time."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QTabBar

from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.tutorials.narration import board
from lexgui.tutorials.prediction import Question
from lexgui.tutorials.replay import STAGES, Frame, Replay
from lexgui.tutorials.trellises import POS
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.inspector.explanation_view import ExplanationView
from lexgui.views.style.splitter import splitter
from lexgui.views.translation import say, tr
from lexgui.views.trellis.choice import most_telling
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.tutorials.answer_bar import AnswerBar
from lexgui.views.tutorials.frames import frame_caption, frame_drawing
from lexgui.views.tutorials.parts import Caption, TaggerPage, add_keys
from lexgui.views.tutorials.transport import Transport
from lexgui.workbench.analysing.inspection import Inspection


class Player(TaggerPage):
    """Shows one ``frame`` of a ``replay`` at a time."""

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection, tr("Step-by-step player"), (*TAGGERS, POS))
        self.replay = self.make_replay(new_text=False)
        self._revealed: Frame | None = None
        self.stages = QTabBar()
        self.stages.setAccessibleName(tr("Stage"))
        self.stages.setExpanding(False)
        for title in STAGES.values():
            self.stages.addTab(say(title))
        self.stages.currentChanged.connect(lambda index: self.go_to_stage(list(STAGES)[index]))
        self.predicting = QCheckBox(tr("Predict"))
        self.predicting.setToolTip(tr("Work out each cell before it is revealed"))
        self.predicting.clicked.connect(lambda on: self.start_predicting() if on else self._draw())
        self.header.addWidget(self.stages, 1, Qt.AlignmentFlag.AlignBottom)
        self.header.addWidget(self.predicting)
        self.finish_header()
        self.board, self.caption = ExplanationView(), Caption(tr("What happens in this step"), 2)
        self.answers, self.transport = AnswerBar(), Transport()
        self.body.addWidget(self.caption)
        self.body.addWidget(self.answers)
        self.body.addWidget(
            splitter(Qt.Orientation.Horizontal, (self.canvas, 690, 2), (self.board, 330, 1)), 1
        )
        self.body.addWidget(self.transport)
        self.canvas.touched.connect(self._touched)
        self.transport.slider.valueChanged.connect(self._moved)
        self.transport.advanced.connect(self._advance)
        self.answers.answered.connect(self._reveal)
        self.answers.continued.connect(self.transport.step)
        self._add_keys()

    @property
    def frame(self) -> Frame:
        return self.replay.frames[self.transport.slider.value()]

    def figure(self) -> Drawing:
        self.catch_up()
        return frame_drawing(self.replay, self.frame, asking=self._question() is not None)

    def show_analysis(self, new_text: bool) -> None:
        """Another tagger, or a model that has just learnt, goes on from the same stage."""
        frame, tagger = self.frame, self.replay.tagger
        self.replay, self._revealed = self.make_replay(new_text), None
        frames, same = self.replay.frames, self.replay.tagger == tagger
        index = frames.index(frame) if same and frame in frames else self.replay.first_of(frame.stage)
        self.transport.load(len(frames), 0 if new_text else index or 0)
        self._draw(rewind=new_text)

    def make_replay(self, new_text: bool) -> Replay:
        """What is to be played. A new text chooses the role tagger that finds most in it."""
        analysis = self.inspection.analysis
        if new_text and self.tagger != POS:
            self.set_tagger(most_telling(analysis, self.tagger).tagger)
        return Replay.of(analysis, self.tagger)

    def go_to_stage(self, stage: str) -> None:
        self.catch_up()
        self.transport.go_to(self.replay.first_of(stage) or 0)

    def start_predicting(self) -> None:
        """From the cell on show; else from the second column, the first in which ways in compete."""
        self.catch_up()
        self.predicting.setChecked(True)
        if self.frame.stage != "fill" and (first := self.replay.first_of("fill")) is not None:
            self.transport.go_to(self.replay.leap(first, 1) if len(self.replay.trellis.tokens) > 1 else first)
        self._moved()
        self.answers.setFocus()

    def _add_keys(self) -> None:
        transport, slider = self.transport, self.transport.slider
        # Page keys are what a presenter's remote control sends.
        add_keys(self, ("PgDown",), transport.step)
        add_keys(self, ("PgUp",), transport.back)
        for key, slot in (
            ("Space", transport.toggle),
            ("Right", transport.step),
            ("Left", transport.back),
            ("Shift+Right", lambda: transport.go_to(self.replay.leap(slider.value(), 1))),
            ("Shift+Left", lambda: transport.go_to(self.replay.leap(slider.value(), -1))),
            ("Home", lambda: transport.go_to(0)),
            ("End", lambda: transport.go_to(slider.maximum())),
        ):
            add_keys(self.canvas, (key,), slot)

    def _question(self) -> Question | None:
        stage, column, state = frame = self.frame
        if self.predicting.isChecked() and stage == "fill" and column is not None and frame != self._revealed:
            return Question(self.replay.trellis, column, state)
        return None

    def _advance(self) -> None:
        if self._question():
            self._reveal("")
        else:
            self.transport.slider.setValue(self.transport.slider.value() + 1)

    def _reveal(self, remark: str) -> None:
        self._revealed = self.frame
        self._draw()
        self.caption.setText(f"{remark} {self.caption.text()}".strip())

    def _moved(self) -> None:
        self._revealed = None
        self._draw()

    def _touched(self, spot: Spot | None) -> None:
        """A cell, or a dropped word, leads to its own frame."""
        if spot and (touched := spot.selection):
            stage, state = ("fill", touched.label) if touched.kind == "cell" else ("drop", "")
            for index, frame in enumerate(self.replay.frames if touched.kind in ("cell", "word") else ()):
                if (frame.stage, frame.state, self.replay.span(frame)) == (
                    stage,
                    state,
                    (touched.start, touched.end),
                ):
                    self.transport.go_to(index)

    def _draw(self, rewind: bool = False) -> None:
        replay, frame, question = self.replay, self.frame, self._question()
        drawing = frame_drawing(replay, frame, asking=question is not None)
        self.stages.blockSignals(True)
        for index, stage in enumerate(STAGES):
            self.stages.setTabVisible(index, replay.first_of(stage) is not None)
        self.stages.setCurrentIndex(list(STAGES).index(frame.stage))
        self.stages.blockSignals(False)
        explanation = question.givens() if question else board(replay, frame)
        self.board.show_explanation(explanation)
        self.board.setVisible(explanation is not None or isinstance(drawing, TrellisDrawing))
        self.caption.setText(say(question.prompt()) if question else frame_caption(replay, frame))
        self.answers.setVisible(self.predicting.isChecked())
        self.answers.ask(question, replay.tagger)
        if question:
            self.transport.pause()
        # The canvas must have its new size before it can scroll to anything.
        self.body.activate()
        self.canvas.set_drawing(drawing, rewind=rewind or frame.item is None)
        self._scroll_to(drawing, frame)

    def _scroll_to(self, drawing: Drawing, frame: Frame) -> None:
        if span := self.replay.span(frame):
            self.canvas.reveal_characters(*span)
        if isinstance(drawing, TrellisDrawing) and frame.state and frame.item is not None:
            if frame.item:
                self.canvas.reveal_characters(*self.replay.trellis.tokens[frame.item - 1][:2])
            if spot := drawing.cell_spot(frame.item, frame.state):
                self.canvas.reveal(spot.box)
                self.canvas.current = spot
