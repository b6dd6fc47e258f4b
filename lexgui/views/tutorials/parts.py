"""What the teaching pages share."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QSizePolicy, QWidget

from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.explain.glossary import TAGGER_NAMES
from lexgui.views.canvas.drawing import Spot
from lexgui.views.canvas.panel import Panel
from lexgui.views.canvas.view import ZOOM_STEP, Canvas
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import tool_button
from lexgui.views.translation import say, tr
from lexgui.views.trellis.state import meaning
from lexgui.workbench.analysing.inspection import Inspection

MOST_GROWTH = 1.75
"""A lesson's sentence is short, and its diagram is read from the back of a room."""


def state_name(tagger: str, state: str) -> str:
    """A role or a tag, with its meaning."""
    return {START: tr("start"), END: tr("end")}.get(state) or f"{state}  {meaning(tagger, state)}".strip()


def row(*parts: QWidget | None) -> QWidget:
    """The widgets side by side. ``None`` takes the room that is left."""
    made = QWidget()
    layout = QHBoxLayout(made)
    layout.setContentsMargins(9, 4, 9, 4)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        else:
            layout.addWidget(part)
    return made


def combo_box(name: str) -> QComboBox:
    """A box as wide as its entries, which gives its name to the tooltip and to screen readers."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    return box


def add_keys(widget: QWidget, keys: Sequence[str], slot: Callable[[], object]) -> None:
    """They work while the focus is in the widget."""
    shortcut = QShortcut(widget)
    shortcut.setKeys([QKeySequence(key) for key in keys])
    shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    shortcut.activated.connect(slot)


class Caption(QLabel):
    """Plain text in large type. It keeps room for ``lines``, so that the diagram beside it does not jump."""

    def __init__(self, name: str, lines: int, pixels: int = 15) -> None:
        super().__init__()
        self._lines, self._pixels = lines, pixels
        self.setAccessibleDescription(name)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setContentsMargins(10, 6, 10, 4)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy = self.sizePolicy()
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        theme().changed.connect(self._set_type)
        self._set_type()

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self._lines * self.fontMetrics().lineSpacing() + 10)

    def heightForWidth(self, width: int) -> int:
        return max(super().heightForWidth(width), self.minimumSizeHint().height())

    def _set_type(self) -> None:
        self.setStyleSheet(f"font-size: {round(self._pixels * theme().scale)}px")


class TaggerPage(Panel):
    """A canvas about one tagger. It has its own selection, so that the analysis stays as it was left."""

    def __init__(self, inspection: Inspection, name: str, taggers: Sequence[str]) -> None:
        super().__init__(inspection, name)
        self.taggers = combo_box(tr("Tagger"))
        for tagger in taggers:
            self.taggers.addItem(say(TAGGER_NAMES[tagger]), tagger)
        self.taggers.activated.connect(lambda: self.show_tagger(self.tagger))
        self.header.addWidget(self.taggers)
        self.canvas = Canvas(name)
        self.canvas.most_growth = MOST_GROWTH
        self.canvas.menu_requested.connect(self._open_menu)
        self.setFocusProxy(self.canvas)

    @property
    def tagger(self) -> str:
        return str(self.taggers.currentData())

    def set_tagger(self, tagger: str) -> None:
        self.taggers.setCurrentIndex(self.taggers.findData(tagger))

    def show_tagger(self, tagger: str) -> None:
        self.catch_up()
        self.set_tagger(tagger)
        self.show_analysis(new_text=False)

    def show_selection(self) -> None:
        pass

    def finish_header(self) -> None:
        for name, title, factor in (
            ("minus", tr("Zoom out"), 1 / ZOOM_STEP),
            ("plus", tr("Zoom in"), ZOOM_STEP),
        ):
            button = tool_button(name, title)
            button.clicked.connect(lambda _=False, factor=factor: self.canvas.zoom_by(factor))
            self.header.addWidget(button)
        export = tool_button("export", tr("Copy or export the figure"))
        export.clicked.connect(lambda: self._open_menu(None, export.mapToGlobal(export.rect().bottomLeft())))
        self.header.addWidget(export)

    def _open_menu(self, spot: Spot | None, place: QPoint) -> None:
        menu = self.new_menu()
        self.offer_figure(menu)
        menu.popup(place)
