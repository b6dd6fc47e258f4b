"""The theme in force: light, dark or the system's, in ordinary or presentation size."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication, QIcon
from PySide6.QtWidgets import QApplication

from lexgui.engine.support.bundled import resource_path
from lexgui.views.style.colours import DARK, LIGHT, Colours
from lexgui.views.style.fonts import font
from lexgui.views.style.restyling import replace_sheet, restyle, restyle_visible
from lexgui.views.style.sheet import palette, style_sheet
from lexgui.workbench.turns import Turns

if TYPE_CHECKING:
    from lexgui.workbench.preferences import Preferences

MODES = ("system", "light", "dark")
TEXT_PIXELS = 13
PRESENTATION_SCALE = 1.5


class Theme(QObject):
    """Views read ``colours`` and ``scale`` when they draw, and draw again on ``changed``."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.mode = "system"
        self.presentation = False
        self._large = PRESENTATION_SCALE
        self._application: QApplication | None = None
        self._preferences: Preferences | None = None
        self._restyling = Turns(self)

    @property
    def colours(self) -> Colours:
        if self.mode == "system":
            return _system_colours()
        return DARK if self.mode == "dark" else LIGHT

    @property
    def scale(self) -> float:
        return self._large if self.presentation else 1.0

    def set_mode(self, mode: str) -> None:
        if mode not in MODES:
            raise ValueError(f"{mode!r} is none of {MODES}")
        if mode != self.mode:
            self.mode = mode
            if self._preferences:
                self._preferences.set_value("theme", mode)
            self._apply()

    def set_presentation(self, on: bool, scale: float = PRESENTATION_SCALE) -> None:
        """Not remembered: a lecture is over by the next launch."""
        if on != self.presentation or (on and scale != self._large):
            self.presentation, self._large = on, scale
            self._apply()

    def install(self, application: QApplication, preferences: Preferences | None) -> None:
        first, mode = self._application is None, self.mode
        self._application, self._preferences = application, preferences
        if preferences and (remembered := preferences.value("theme", mode)) in MODES:
            self.mode = remembered
        if first:
            application.setStyle("Fusion")
            application.setWindowIcon(QIcon(str(resource_path("icons", "lexgui.svg"))))
            application.styleHints().colorSchemeChanged.connect(self._apply)
        if first or mode != self.mode:
            self._apply()

    def _apply(self) -> None:
        _system_colours.cache_clear()
        hidden = []
        if self._application:
            self._application.setPalette(palette(self.colours))
            self._application.setFont(font(TEXT_PIXELS * self.scale))
            hidden = replace_sheet(self._application, style_sheet(self.colours, self.scale))
        self.changed.emit()
        if hidden:
            # Views may have answered by showing some.
            self._restyling.start(restyle(restyle_visible(hidden)))


@cache
def _system_colours() -> Colours:
    """Views ask for every word that they draw."""
    return DARK if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT


@cache
def theme() -> Theme:
    return Theme()


def install(application: QApplication, preferences: Preferences | None = None) -> None:
    """Dress the application. With ``preferences``, the choice of light or dark is remembered."""
    theme().install(application, preferences)
