"""The Model menu's part on learning: the switch, retraining, and the evaluation page."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.adapting.page import EvaluationPage
    from lexgui.views.adapting.progress_page import ProgressPage
    from lexgui.workbench.adapting.trials import Trials


def install(shell: Shell) -> None:
    learner = shell.session.learner

    @cache
    def trials() -> Trials:
        from lexgui.workbench.adapting.trials import Trials

        made = Trials(shell.session)
        made.assessed.connect(lambda: made.assessment and shell.panels.show("evaluation"))
        return made

    def make_page() -> EvaluationPage:
        from lexgui.views.adapting.page import EvaluationPage

        return EvaluationPage(shell, trials())

    def make_curve() -> ProgressPage:
        from lexgui.views.adapting.progress_page import ProgressPage

        return ProgressPage(shell.session)

    def is_free() -> bool:
        if trials().busy:
            shell.messages.notify(tr("A training or a comparison is running. Wait for it, or cancel it."))
        return not trials().busy

    def retrain() -> None:
        from lexgui.views.adapting.retrain_dialog import RetrainDialog

        if is_free():
            RetrainDialog(shell, trials()).open()

    def compare() -> None:
        from lexgui.views.adapting.compare_dialog import CompareDialog

        if is_free():
            CompareDialog(shell, trials()).open()

    def set_learning(enabled: bool) -> None:
        try:
            shell.session.set_learning(enabled)
        finally:
            switch.setChecked(learner.enabled)
        shell.messages.notify(
            tr("The model learns from checked sentences.")
            if enabled
            else tr("The model has set aside what checked sentences taught it.")
        )

    shell.panels.add("evaluation", tr("Evaluation"), make_page)
    shell.panels.add("learning_curve", tr("Learning curve"), make_curve)
    title = tr("Learn from checked sentences")
    switch = shell.commands.add("model", title, set_learning, name="learning", checked=learner.enabled)
    learner.changed.connect(lambda: switch.setChecked(learner.enabled))
    shell.commands.add(
        "model",
        tr("Learning curve"),
        lambda: shell.panels.show("learning_curve").setFocus(),
        name="learning_curve",
    )
    shell.commands.add("model", tr("Retrain…"), retrain, "Ctrl+Shift+R", name="retrain")
    shell.commands.add("model", tr("Compare two models…"), compare, name="compare_models")
    shell.commands.add(
        "model", tr("Evaluation"), lambda: shell.panels.show("evaluation").setFocus(), name="evaluation"
    )
