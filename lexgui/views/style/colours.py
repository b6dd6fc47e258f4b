"""The light and the dark palette.

The hues follow Okabe and Ito's set, which people with any common colour blindness can tell apart,
darkened or lightened until each reads as text. Still, no view may use colour as its only cue.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtGui import QColor, qGray

from lexgui.corpus.scheme import Scheme


@dataclass(frozen=True, eq=False)
class Colours:
    """``surface`` lies under content, ``window`` round it, and ``raised`` under chips and buttons.

    ``accent`` marks what the model chose, ``rival`` a second path, and ``pin`` what a person decided.
    ``faint`` is for lines and disabled controls, not for text that must be read.
    """

    dark: bool
    window: QColor
    surface: QColor
    raised: QColor
    text: QColor
    muted: QColor
    faint: QColor
    line: QColor
    accent: QColor
    accent_soft: QColor
    on_accent: QColor
    selection: QColor
    overlap: QColor
    rival: QColor
    pin: QColor
    good: QColor
    bad: QColor
    warning: QColor
    changed: QColor

    def entity(self, entity_type: str) -> QColor:
        """The colour of a type. A user's own types share the plain one."""
        known = {"PER": self.accent, "LOC": self.good, "ORG": self.rival, "TIME": self.pin}
        return known.get(entity_type, self.muted)


def type_colour(colours: Colours, scheme: Scheme, entity_type: str) -> QColor:
    """The scheme's colour for a type, made light or dark enough to be read; or else the theme's own."""
    label = scheme.type(entity_type)
    return _readable(label.colour, colours.dark) if label and label.colour else colours.entity(entity_type)


@lru_cache(maxsize=256)
def _readable(name: str, dark: bool) -> QColor:
    colour = QColor(name)
    while (qGray(colour.rgb()) < 165) if dark else (qGray(colour.rgb()) > 115):
        lightness = colour.lightness() + (5 if dark else -5)
        colour.setHsl(colour.hslHue(), colour.hslSaturation(), max(0, min(lightness, 255)))
    return colour


def tint(colour: QColor, alpha: float) -> QColor:
    """The colour, partly transparent. The result is shared: copy it before changing it."""
    return _tint(colour.rgb(), alpha)


@lru_cache(maxsize=256)
def _tint(rgb: int, alpha: float) -> QColor:
    tinted = QColor.fromRgb(rgb)
    tinted.setAlphaF(alpha)
    return tinted


def _colours(*, dark: bool, **names: str) -> Colours:
    return Colours(dark=dark, **{role: QColor(name) for role, name in names.items()})


LIGHT = _colours(
    dark=False,
    window="#f3f4f6",
    surface="#ffffff",
    raised="#f6f7f9",
    text="#1c2430",
    muted="#5b6675",
    faint="#a3acb9",
    line="#dcdfe5",
    accent="#0068a8",
    accent_soft="#e0eef9",
    on_accent="#ffffff",
    selection="#fdeeb3",
    overlap="#7a5fc7",
    rival="#b34a00",
    pin="#a23b7c",
    good="#007556",
    bad="#b8322a",
    warning="#8a6100",
    changed="#d7f2e7",
)
DARK = _colours(
    dark=True,
    window="#16191e",
    surface="#1e2229",
    raised="#292e37",
    text="#e4e8ee",
    muted="#9ea8b6",
    faint="#606b7a",
    line="#343a45",
    accent="#6cbcf0",
    accent_soft="#1f3a50",
    on_accent="#0d1b26",
    selection="#4d431c",
    overlap="#a995ee",
    rival="#ff9d5c",
    pin="#e69ac6",
    good="#4fcca3",
    bad="#ff8b80",
    warning="#e8c15a",
    changed="#1c4237",
)
