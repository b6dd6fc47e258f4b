"""Saving the scene in front as a worksheet."""

from __future__ import annotations

from pathlib import Path

from lexgui.tutorials.replay import Replay
from lexgui.views.figures.export import check_suffix, write_file
from lexgui.views.figures.saving import ask_to_save
from lexgui.views.figures.worksheet import worksheet_pdf
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.views.trellis.choice import most_telling
from lexgui.views.tutorials.lessons import LessonsPage
from lexgui.views.tutorials.parts import TaggerPage
from lexgui.views.tutorials.toy import ToyPage
from lexgui.workbench.turns import Steps


def ask_to_save_worksheet(shell: Shell) -> None:
    """A scene that makes no worksheet is refused before a name is asked for."""
    making = worksheet_pdf(_scene(shell))

    def write(path: Path) -> Steps[None]:
        check_suffix(path, (".pdf",))
        write_file(path, (yield from making))

    ask_to_save(shell, "worksheet.pdf", tr("PDF document (*.pdf)"), write)


def _scene(shell: Shell) -> Replay:
    page, analysis = shell.panels.pages.currentWidget(), shell.session.inspection.analysis
    if isinstance(page, ToyPage):
        return page.replay()
    if isinstance(page, LessonsPage):
        return Replay.of(page.scene.analysis, page.scene.step.tagger)
    return Replay.of(analysis, page.tagger if isinstance(page, TaggerPage) else most_telling(analysis).tagger)
