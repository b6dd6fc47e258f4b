"""The concordance and the consistency report, as pages of the main window."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.search.consistency_panel import ConsistencyPanel
    from lexgui.views.search.panel import SearchPanel


def install(shell: Shell) -> None:
    def make_search() -> SearchPanel:
        from lexgui.views.search.panel import SearchPanel

        return SearchPanel(shell)

    def make_consistency() -> ConsistencyPanel:
        from lexgui.views.search.consistency_panel import ConsistencyPanel

        panel = ConsistencyPanel(shell)
        panel.chosen.connect(lambda query, correction: search().show_query(query, correction))
        return panel

    def search() -> SearchPanel:
        return cast("SearchPanel", shell.panels.show("search"))

    def consistency() -> ConsistencyPanel:
        return cast("ConsistencyPanel", shell.panels.show("consistency"))

    shell.panels.add("search", tr("Search"), make_search, area="page")
    shell.panels.add("consistency", tr("Consistency"), make_consistency, area="page")
    shell.commands.menus["edit"].addSeparator()
    shell.commands.add("edit", tr("Search and correct…"), lambda: search().begin(), "Ctrl+F", name="search")
    shell.commands.add("edit", tr("Next hit"), lambda: search().step(1), "F3")
    shell.commands.add("edit", tr("Previous hit"), lambda: search().step(-1), "Shift+F3")
    shell.commands.add("edit", tr("Consistency report"), lambda: consistency().begin(), "Ctrl+Shift+F")
