"""The dialog that trains a model: on what, on top of what, and how it is to be tested."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QWidget,
)

from lexgui.corpus.adapting.retraining import TrainingOrder
from lexgui.engine.annotation import LAYERS
from lexgui.engine.model.model import SUFFIX
from lexgui.views.adapting.fields import ModelChoice, model_filter
from lexgui.views.adapting.trial_dialog import TrialDialog
from lexgui.views.dialogs.files import choose_save_path
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.tables.controls import Choice
from lexgui.views.translation import tr
from lexgui.workbench.adapting.trials import Trials
from lexgui.workbench.jobs.runner import Job


class RetrainDialog(TrialDialog):
    def __init__(self, shell: Shell, trials: Trials) -> None:
        super().__init__(shell, trials, tr("Retrain"), tr("Train"))
        # Beside the project, a model moves with it.
        self._shell, self._folder = shell, shell.session.project.path.parent
        self.base = ModelChoice(shell, tr("On top of"), offer_nothing=True)
        self.weight = QDoubleSpinBox(decimals=1, minimum=0.1, maximum=1000, value=1)
        titles = tr("Words"), tr("Tags"), tr("Entities")
        self.layers = {layer: QCheckBox(title) for layer, title in zip(LAYERS, titles, strict=True)}
        answers = {
            False: tr("Keep the model's tags; train no parser"),
            True: tr("Take the data's tags; a treebank then trains a parser"),
        }
        self.replace_tags = Choice(tr("Tag set"), answers)
        self.held_out = QSpinBox(maximum=50, value=10, suffix="%")
        self.seed = QSpinBox(maximum=99_999)
        self.curve = QCheckBox(tr("Learning curve (takes twice as long)"))
        self.output = QLineEdit(str(trials.unused_path(self._folder)))
        for box in (*self.layers.values(), self.curve):
            box.setChecked(True)
        self._asked = False
        self._build()
        for signal in (self.base.currentIndexChanged, self.data.changed):
            signal.connect(self._withdraw_question)
        toggles = (box.toggled for box in self.layers.values())
        for signal in (self.held_out.valueChanged, self.output.textChanged, *toggles):
            signal.connect(self.review)
        trials.questioned.connect(self._ask_about_tags)
        self._withdraw_question()
        (self.start_button if any(self.data.data) else self.data.add).setFocus()

    def start(self) -> Job:
        layers = frozenset(layer for layer, box in self.layers.items() if box.isChecked())
        replacing = self._asked and self.replace_tags.value
        order = TrainingOrder(
            self.data.data,
            self._target(),
            base=self.base.path,
            from_scratch=self.base.is_nothing,
            layers=layers - {"pos"} if self._asked and not replacing else layers,
            weight=1.0 if self.base.is_nothing else self.weight.value(),
            held_out=self.held_out.value() / 100,
            seed=self.seed.value(),
            curve=self.curve.isChecked(),
            replace_tags=replacing,
        )
        return self._trials.retrain(order)

    def obstacle(self) -> str:
        if not any(box.isChecked() for box in self.layers.values()):
            return tr("Choose at least one layer.")
        return super().obstacle() or ("" if self.output.text().strip() else tr("Name the file to write."))

    def review(self) -> None:
        super().review()
        self.weight.setEnabled(not self.base.is_nothing)
        for field in (self.seed, self.curve):
            field.setEnabled(self.held_out.value() > 0)
        replacing = False
        with suppress(OSError):
            replacing = not self.obstacle() and self._target().is_file()
        self.start_button.setText(tr("Replace") if replacing else tr("Train"))
        if replacing:
            self.warn(tr("This replaces {0}.", self._target().name))

    def _build(self) -> None:
        browse = QPushButton(tr("Browse…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        place = QHBoxLayout()
        place.addWidget(self.output, 1)
        place.addWidget(browse)
        for widget, name in (
            (self.weight, tr("Weight")),
            (self.held_out, tr("Hold out")),
            (self.seed, tr("Seed")),
            (self.output, tr("Write to")),
        ):
            widget.setAccessibleName(name)
        hint = plain_label(tr("How many times each new sentence counts"), "muted")
        self.data.set_hint(tr("Any corpus format. A CoNLL-U treebank also trains a parser."))
        self.form.addRow(tr("Train on"), self.data)
        self.form.addRow(tr("On top of"), self.base)
        self.form.addRow(tr("Weight"), _row(self.weight, hint))
        self.form.addRow(tr("Layers"), _row(*self.layers.values()))
        self.form.addRow(tr("Hold out"), _row(self.held_out, plain_label(tr("Seed")), self.seed, self.curve))
        self.form.addRow(tr("Write to"), place)
        self.form.addRow(tr("Tag set"), self.replace_tags)

    def _target(self) -> Path:
        name = self.output.text().strip()
        typed = Path(name if Path(name).suffix else name + SUFFIX)
        return self._folder / (typed.expanduser() if typed.parts[:1] == ("~",) else typed)

    def _browse(self) -> None:
        def take(path: Path) -> None:
            self.output.setText(str(path))

        choose_save_path(self._shell, tr("Write to"), model_filter(), take, self._target().name)

    def _ask_about_tags(self, tags: list[str]) -> None:
        self._asked = True
        self.form.setRowVisible(self.replace_tags, True)
        self.warn(
            tr(
                "The data has another tag set than the model ({0} …). Choose one, and train again.",
                " ".join(tags),
            )
        )

    def _stop_waiting(self) -> None:
        super()._stop_waiting()
        if self._asked:
            self.replace_tags.setFocus()

    def _withdraw_question(self) -> None:
        self._asked = False
        self.form.setRowVisible(self.replace_tags, False)
        self.review()


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(12)
    for widget in widgets:
        row.addWidget(widget)
    row.addStretch()
    return row
