"""The "Why not?" page, and the page that previews a remedy."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.why_not.page import WhyNotPage
    from lexgui.views.why_not.preview import PreviewPage
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    def make_page() -> WhyNotPage:
        from lexgui.views.why_not.page import WhyNotPage

        page = WhyNotPage(window)
        page.preview_requested.connect(lambda answer, remedy: preview().begin(answer, remedy))
        return page

    def make_preview() -> PreviewPage:
        from lexgui.views.why_not.preview import PreviewPage

        return PreviewPage(window)

    def preview() -> PreviewPage:
        return cast("PreviewPage", window.show_panel("remedy"))

    def begin() -> None:
        cast("WhyNotPage", window.show_panel("why_not")).begin()

    window.add_panel("why_not", tr("Why not?"), make_page)
    window.add_panel("remedy", tr("Preview"), make_preview)
    action = window.add_action("model", tr("Why not?"), begin, "F4", name="why_not", strip_key="W")
    window.context_menu_opening.connect(lambda menu: menu.addAction(action))
