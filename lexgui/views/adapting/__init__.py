"""The Model menu's part on learning: the switch, retraining, and the evaluation page."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.adapting.page import EvaluationPage
    from lexgui.views.window.main_window import MainWindow
    from lexgui.workbench.adapting.trials import Trials


def install(window: MainWindow) -> None:
    learner = window.session.learner

    @cache
    def trials() -> Trials:
        from lexgui.workbench.adapting.trials import Trials

        made = Trials(window.session)
        made.assessed.connect(lambda: made.assessment and window.show_panel("evaluation"))
        return made

    def make_page() -> EvaluationPage:
        from lexgui.views.adapting.page import EvaluationPage

        return EvaluationPage(window, trials())

    def is_free() -> bool:
        if trials().busy:
            window.notify(tr("A training or a comparison is running. Wait for it, or cancel it."))
        return not trials().busy

    def retrain() -> None:
        from lexgui.views.adapting.retrain_dialog import RetrainDialog

        if is_free():
            RetrainDialog(window, trials()).open()

    def compare() -> None:
        from lexgui.views.adapting.compare_dialog import CompareDialog

        if is_free():
            CompareDialog(window, trials()).open()

    def set_learning(enabled: bool) -> None:
        try:
            learner.set_enabled(enabled)
        finally:
            switch.setChecked(learner.enabled)
        window.notify(
            tr("The model learns from checked sentences.")
            if enabled
            else tr("The model has set aside what checked sentences taught it.")
        )

    window.add_panel("evaluation", tr("Evaluation"), make_page)
    title = tr("Learn from checked sentences")
    switch = window.add_action("model", title, set_learning, name="learning", checked=learner.enabled)
    learner.changed.connect(lambda: switch.setChecked(learner.enabled))
    window.add_action("model", tr("Retrain…"), retrain, "Ctrl+Shift+R", name="retrain")
    window.add_action("model", tr("Compare two models…"), compare, name="compare_models")
    window.add_action(
        "model", tr("Evaluation"), lambda: window.show_panel("evaluation").setFocus(), name="evaluation"
    )
