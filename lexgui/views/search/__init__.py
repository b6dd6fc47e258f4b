"""The concordance and the consistency report, as pages of the main window."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.search.consistency_panel import ConsistencyPanel
    from lexgui.views.search.panel import SearchPanel
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    def make_search() -> SearchPanel:
        from lexgui.views.search.panel import SearchPanel

        return SearchPanel(window)

    def make_consistency() -> ConsistencyPanel:
        from lexgui.views.search.consistency_panel import ConsistencyPanel

        panel = ConsistencyPanel(window)
        panel.chosen.connect(lambda query, correction: search().show_query(query, correction))
        return panel

    def search() -> SearchPanel:
        return cast("SearchPanel", window.show_panel("search"))

    def consistency() -> ConsistencyPanel:
        return cast("ConsistencyPanel", window.show_panel("consistency"))

    window.add_panel("search", tr("Search"), make_search, area="page")
    window.add_panel("consistency", tr("Consistency"), make_consistency, area="page")
    window.menus["edit"].addSeparator()
    window.add_action("edit", tr("Search and correct…"), lambda: search().begin(), "Ctrl+F", name="search")
    window.add_action("edit", tr("Next hit"), lambda: search().step(1), "F3")
    window.add_action("edit", tr("Previous hit"), lambda: search().step(-1), "Shift+F3")
    window.add_action("edit", tr("Consistency report"), lambda: consistency().begin(), "Ctrl+Shift+F")
