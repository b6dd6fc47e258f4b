"""The Model menu's part on learning."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    learner = window.session.learner
    window.menus["model"].addSeparator()
    title = tr("Learn from checked sentences")
    switch = window.add_action("model", title, learner.set_enabled, name="learning", checked=learner.enabled)
    learner.changed.connect(lambda: switch.setChecked(learner.enabled))
