"""Agreement with another person, and adjudication, as a page of the main window."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.team.panel import TeamPanel
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    def make() -> TeamPanel:
        from lexgui.views.team.panel import TeamPanel

        return TeamPanel(window)

    def begin() -> None:
        cast("TeamPanel", window.show_panel("team")).begin()

    window.add_panel("team", tr("Team"), make, area="page")
    window.add_action("edit", tr("Compare with another person…"), begin, "Ctrl+Shift+T", name="team")
