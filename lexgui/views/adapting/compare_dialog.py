"""The dialog that scores any two models on gold sentences."""

from __future__ import annotations

from lexgui.views.adapting.fields import ModelChoice
from lexgui.views.adapting.trial_dialog import TrialDialog
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.adapting.trials import Trials
from lexgui.workbench.jobs.runner import Job


class CompareDialog(TrialDialog):
    def __init__(self, shell: Shell, trials: Trials) -> None:
        super().__init__(shell, trials, tr("Compare two models"), tr("Compare"))
        self.models = ModelChoice(shell, tr("Model A")), ModelChoice(shell, tr("Model B"))
        last = trials.assessment
        paths = last.models if last else (None, shell.session.project.settings.model_path)
        for choice, path in zip(self.models, paths, strict=True):
            choice.choose(path)
            self.form.addRow(choice.accessibleName(), choice)
        self.data.set_hint(tr("A gold corpus, in any format."))
        self.form.addRow(tr("Score on"), self.data)
        self.review()
        self.models[0].setFocus()

    def start(self) -> Job:
        first, second = self.models
        return self._trials.compare((first.path, second.path), self.data.data)
