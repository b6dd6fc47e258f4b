"""The palette and the style sheet of the ordinary widgets."""

from __future__ import annotations

import re
from dataclasses import fields
from string import Template

from PySide6.QtGui import QPalette

from lexgui.engine.support.bundled import resource_path
from lexgui.views.style.colours import Colours

_SCALED_LENGTH = re.compile(r"(\d+)sp\b")


def palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    made = QPalette(colours.raised, colours.window)
    for colour, roles in (
        (colours.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)),
        (colours.surface, (role.Base, role.ToolTipBase)),
        (colours.raised, (role.AlternateBase,)),
        (colours.accent_soft, (role.Highlight,)),
        (colours.accent, (role.Link, role.LinkVisited, role.Accent)),
        (colours.muted, (role.PlaceholderText,)),
        (colours.line, (role.Mid, role.Midlight)),
    ):
        for each in roles:
            made.setColor(each, colour)
    for each in (role.WindowText, role.Text, role.ButtonText):
        made.setColor(QPalette.ColorGroup.Disabled, each, colours.faint)
    return made


def style_sheet(colours: Colours, scale: float) -> str:
    """``resources/style.qss``, with its colours filled in and its ``sp`` lengths scaled."""
    names = {field.name: getattr(colours, field.name).name() for field in fields(colours)[1:]}
    template = Template(resource_path("style.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(
        names,
        marks=resource_path("icons", "marks").as_posix(),
        shade="dark" if colours.dark else "light",
    )
    return _SCALED_LENGTH.sub(lambda length: f"{round(int(length[1]) * scale)}px", sheet)
