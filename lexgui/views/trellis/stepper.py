"""Two arrows round a caption, to step through ranked alternatives."""

from __future__ import annotations

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from lexgui.views.style.widgets import plain_label, tool_button


class Stepper(QWidget):
    """``stepped`` gives -1 or 1."""

    stepped = Signal(int)

    def __init__(self, back_name: str, forward_name: str) -> None:
        super().__init__()
        self.back, self.forward = tool_button("left", back_name), tool_button("right", forward_name)
        self.caption = plain_label()
        self.back.clicked.connect(lambda: self.stepped.emit(-1))
        self.forward.clicked.connect(lambda: self.stepped.emit(1))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(1)
        for widget in (self.back, self.caption, self.forward):
            row.addWidget(widget)

    def show_place(self, caption: str, index: int, count: int) -> None:
        self.caption.setText(caption)
        self.back.setEnabled(index > 0)
        self.forward.setEnabled(index + 1 < count)
