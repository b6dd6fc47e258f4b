"""The "Why not?" page, the preview of a remedy, and the sentences that taught a weight."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.why_not.page import WhyNotPage
    from lexgui.views.why_not.preview import PreviewPage
    from lexgui.views.why_not.teachers import TeachersPage


def install(shell: Shell) -> None:
    def make_page() -> WhyNotPage:
        from lexgui.views.why_not.page import WhyNotPage

        page = WhyNotPage(shell)
        page.preview_requested.connect(lambda answer, remedy: preview().begin(answer, remedy))
        return page

    def make_preview() -> PreviewPage:
        from lexgui.views.why_not.preview import PreviewPage

        return PreviewPage(shell)

    def make_teachers() -> TeachersPage:
        from lexgui.views.why_not.teachers import TeachersPage

        return TeachersPage(shell)

    def preview() -> PreviewPage:
        return cast("PreviewPage", shell.panels.show("remedy"))

    def begin() -> None:
        cast("WhyNotPage", shell.panels.show("why_not")).begin()

    shell.panels.add("why_not", tr("Why not?"), make_page)
    shell.panels.add("remedy", tr("Preview"), make_preview)
    shell.panels.add("teachers", tr("Taught by"), make_teachers)
    shell.session.inspection.teachers_requested.connect(
        lambda traces: cast("TeachersPage", shell.panels.show("teachers")).begin(traces)
    )
    action = shell.commands.add("model", tr("Why not?"), begin, "F4", name="why_not", strip_key="W")
    shell.commands.context_menu_opening.connect(lambda menu: menu.addAction(action))
