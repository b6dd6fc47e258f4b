"""The evaluation page: two models side by side, and a switch to either."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from lexgui.views.adapting.cases import Cases
from lexgui.views.adapting.charts import Charts
from lexgui.views.adapting.fields import model_name
from lexgui.views.shell.services import Shell
from lexgui.views.style.splitter import splitter
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.controls import button
from lexgui.views.translation import say, tr
from lexgui.workbench.adapting.trials import Trials


class EvaluationPage(QWidget):
    def __init__(self, shell: Shell, trials: Trials) -> None:
        super().__init__()
        self._shell, self._trials = shell, trials
        self.names = ElidedLabel(), ElidedLabel()
        self.use = button(tr("Use A")), button(tr("Use B"))
        self.retrain, self.compare = button(tr("Retrain…")), button(tr("Compare two models…"))
        self.cases = Cases(shell, trials)
        self.charts = Charts(self.cases, shell.session)
        self.notes = plain_label(role="muted")
        self.notes.setWordWrap(True)
        self._body = splitter(Qt.Orientation.Horizontal, (self.charts, 490, 0), (self.cases, 260, 1))
        self._body.setChildrenCollapsible(False)
        self._models, self._invitation = QWidget(), QWidget()
        self._build()
        for side, use in enumerate(self.use):
            use.clicked.connect(lambda _=False, side=side: shell.commands.run(self._use, side))
        self.retrain.clicked.connect(shell.commands["retrain"].trigger)
        self.compare.clicked.connect(shell.commands["compare_models"].trigger)
        trials.assessed.connect(self._show_assessment)
        shell.session.analyzer_changed.connect(self._show_which_is_used)
        self._show_assessment()

    def _build(self) -> None:
        models = QHBoxLayout(self._models)
        models.setContentsMargins(0, 0, 0, 0)
        for use, name in zip(self.use, self.names, strict=True):
            models.addWidget(use)
            models.addWidget(name, 1)
        buttons = QHBoxLayout()
        buttons.addStretch()
        buttons.addWidget(self.retrain)
        buttons.addWidget(self.compare)
        buttons.addStretch()
        self._hint = plain_label(role="muted")
        self._hint.setWordWrap(True)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        invitation = QVBoxLayout(self._invitation)
        invitation.addStretch()
        invitation.addWidget(self._hint)
        invitation.addLayout(buttons)
        invitation.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 4)
        for widget, stretch in ((self._models, 0), (self._body, 1), (self._invitation, 1), (self.notes, 0)):
            layout.addWidget(widget, stretch)

    def _show_assessment(self) -> None:
        assessment = self._trials.assessment
        scored = bool(assessment and assessment.marks)
        self.cases.clear()
        self._models.setVisible(assessment is not None)
        self._body.setVisible(scored)
        self._invitation.setVisible(not scored)
        self.setFocusProxy(self.charts if scored else self.retrain)
        self._hint.setText(
            tr("No sentence was held out, so there are no scores. A gold corpus can give them.")
            if assessment
            else tr("Retrain a model or compare two, to see what was fixed and what broke.")
        )
        notes = [say(note).rstrip(".。") for note in assessment.notes] if assessment else []
        self.notes.setText("  ·  ".join(notes))
        if assessment:
            for letter, name, path in zip("AB", self.names, assessment.models, strict=True):
                name.setText(f"{letter}: {model_name(path)}")
            if scored:
                self.charts.show_assessment(assessment)
            self._show_which_is_used()

    def _show_which_is_used(self) -> None:
        if assessment := self._trials.assessment:
            current = self._shell.session.project.settings.model_path
            titles = tr("Use A"), tr("Use B")
            for use, title, path in zip(self.use, titles, assessment.models, strict=True):
                in_use = (path and path.resolve()) == current
                use.setText(tr("In use") if in_use else title)
                use.setEnabled(not in_use)

    def _use(self, side: int) -> None:
        assert self._trials.assessment
        path = self._trials.assessment.models[side]
        self._shell.session.use_model(path)
        self._shell.messages.notify(tr("Model in use: {0}", model_name(path)))
