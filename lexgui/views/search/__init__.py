"""The concordance and the consistency report, as pages of the main window."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, cast

from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.analysing import cursor
from lexgui.workbench.editing.editor import Refusal, selected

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

    def repeat(in_document: bool) -> None:
        session = shell.session
        entity = cursor.entity_at(session.passage.annotation, selected(session))
        if entity is None:
            raise Refusal(Phrase("There is no entity here"))
        search().repeat(entity, in_document)

    shell.panels.add("search", tr("Search"), make_search, area="page")
    shell.panels.add("consistency", tr("Consistency"), make_consistency, area="page")
    shell.commands.menus["edit"].addSeparator()
    shell.commands.add("edit", tr("Search and correct…"), lambda: search().begin(), "Ctrl+F", name="search")
    for text, in_document, shortcut, name, key in (
        (tr("Mark its other occurrences in the document…"), True, "Alt+R", "repeat_in_document", "R"),
        (tr("Mark its other occurrences in the project…"), False, "Alt+Shift+R", "repeat", "Shift+R"),
    ):
        shell.commands.add("edit", text, partial(repeat, in_document), shortcut, name=name, strip_key=key)
    shell.commands.add("edit", tr("Next hit"), lambda: search().step(1), "F3")
    shell.commands.add("edit", tr("Previous hit"), lambda: search().step(-1), "Shift+F3")
    shell.commands.add("edit", tr("Consistency report"), lambda: consistency().begin(), "Alt+C")
