"""Play, pause, step, back and scrub through numbered frames."""

from __future__ import annotations

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QHBoxLayout, QSlider, QWidget

from lexgui.views.style.icons import icon
from lexgui.views.style.widgets import plain_label, tool_button
from lexgui.views.translation import tr
from lexgui.views.tutorials.parts import combo_box

_FRAME_MS = 1600
_SPEEDS = (0.5, 1, 2, 4, 8)


class Transport(QWidget):
    """``advanced`` asks for one step on: the owner may have something to reveal first."""

    advanced = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Position"))
        self.slider.valueChanged.connect(self._moved)
        self.slider.sliderPressed.connect(self.pause)
        self.play_button = tool_button("play", tr("Play or pause (Space)"))
        self.speed = combo_box(tr("Speed"))
        self.speed.addItems([f"{speed}×" for speed in _SPEEDS])
        self.speed.setCurrentIndex(_SPEEDS.index(1))
        self._position = plain_label(role="muted")
        self._timer = QTimer(self, interval=_FRAME_MS)
        self._timer.timeout.connect(self.advanced)
        self.speed.currentIndexChanged.connect(
            lambda at: self._timer.setInterval(round(_FRAME_MS / _SPEEDS[at]))
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 2, 9, 4)
        for button, slot in (
            (tool_button("first", tr("To the start (Home)")), lambda: self.go_to(0)),
            (tool_button("left", tr("Step back (Left)")), self.back),
            (self.play_button, self.toggle),
            (tool_button("right", tr("Step (Right)")), self.step),
        ):
            button.clicked.connect(slot)
            layout.addWidget(button)
        layout.addWidget(self.slider, 1)
        layout.addWidget(self._position)
        layout.addWidget(self.speed)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def load(self, frames: int, index: int) -> None:
        """Without a signal: the owner draws the frame."""
        self.pause()
        self.slider.blockSignals(True)
        self.slider.setRange(0, frames - 1)
        self.slider.setValue(index)
        self.slider.blockSignals(False)
        self._moved()

    def go_to(self, index: int) -> None:
        self.pause()
        self.slider.setValue(index)

    def step(self) -> None:
        self.pause()
        self.advanced.emit()

    def back(self) -> None:
        self.go_to(self.slider.value() - 1)

    def toggle(self) -> None:
        if self.playing:
            self.pause()
        elif self.slider.maximum():
            if self.slider.value() == self.slider.maximum():
                self.slider.setValue(0)
            self._timer.start()
            self.play_button.setIcon(icon("pause"))

    def pause(self) -> None:
        self._timer.stop()
        self.play_button.setIcon(icon("play"))

    def hideEvent(self, event: QHideEvent) -> None:
        self.pause()

    def _moved(self) -> None:
        self._position.setText(f"{self.slider.value() + 1:,} / {self.slider.maximum() + 1:,}")
        if self.slider.value() == self.slider.maximum():
            self.pause()
