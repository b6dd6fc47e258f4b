"""The Team menu: handing out, comparing and merging, and second opinions."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, cast

from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.files import choose_file
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.team.panel import TeamPanel


def install(shell: Shell) -> None:
    session = shell.session

    def make() -> TeamPanel:
        from lexgui.views.team.panel import TeamPanel

        return TeamPanel(shell)

    def begin() -> None:
        cast("TeamPanel", shell.panels.show("team")).begin()

    def hand_out() -> None:
        from lexgui.views.team.handing_out import HandOutDialog

        HandOutDialog(shell).open()

    def load_opinion(path: Path) -> None:
        from lexgui.workbench.corpus_wide import team_tasks

        job = session.jobs.start(Phrase("Comparing"), team_tasks.load_opinion, session.project.path, path)
        job.finished.connect(partial(shell.messages.show_report, tr("Second opinion")))
        job.ended.connect(show_opinions)

    def forget_opinions() -> None:
        for source in session.project.opinions.sources():
            session.project.opinions.replace_source(source, None)
        show_opinions()
        shell.messages.notify(tr("No second opinion is loaded now"))

    def show_opinions() -> None:
        session.settings_changed.emit(("opinions",))
        session.membership_changed.emit()

    shell.panels.add("team", tr("Team"), make, area="page")
    add = partial(shell.commands.add, "team")
    add(tr("Hand out documents…"), hand_out, name="hand_out")
    add(tr("Take back, compare and merge…"), begin, "Ctrl+Shift+T", name="team")
    shell.commands.menus["team"].addSeparator()
    choose = partial(
        choose_file, shell, tr("Open another system's output"), tr("Projects and corpora (*)"), load_opinion
    )
    add(tr("Load a second opinion…"), choose, name="second_opinion")
    add(tr("Forget the second opinions"), forget_opinions, name="forget_opinions")
