"""Agreement with another person, and adjudication, as a page of the main window."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.team.panel import TeamPanel


def install(shell: Shell) -> None:
    def make() -> TeamPanel:
        from lexgui.views.team.panel import TeamPanel

        return TeamPanel(shell)

    def begin() -> None:
        cast("TeamPanel", shell.panels.show("team")).begin()

    shell.panels.add("team", tr("Team"), make, area="page")
    shell.commands.add("edit", tr("Compare with another person…"), begin, "Ctrl+Shift+T", name="team")
