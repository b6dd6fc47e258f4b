"""The side panel that switches each method, so that one sees the sentence change."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QLabel, QScrollArea, QSpinBox, QVBoxLayout, QWidget

from lexgui.engine.options import CHOICES, COUNTS, MAX_COUNT, SWITCHES, Options
from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.tables.controls import Choice, button, row_of
from lexgui.views.translation import say, tr
from lexgui.workbench.adapting.customising import set_options
from lexgui.workbench.adapting.model_facts import idle_options
from lexgui.workbench.editing.differences import differences

_MOST_CHANGES_NAMED = 4
# Under each heading, an option with a title short enough for the panel, and its meaning.
_GROUPS: dict[Phrase, dict[str, tuple[Phrase, Phrase]]] = {
    Phrase("Decoding"): {
        "decoder": (
            Phrase("Decoder"),
            Phrase(
                "The learned one weighs the papers' scores with context. The classic one uses them alone."
            ),
        ),
        "graph": (
            Phrase("Word graph"),
            Phrase("No-cover forbids any run of words that spells a longer word."),
        ),
        "rough_paths": (
            Phrase("Rough paths"),
            Phrase("How many first segmentations are searched for names."),
        ),
    },
    Phrase("Proposing names"): {
        "roles": (Phrase("Role tagging"), Phrase("Patterns of roles, such as surname and given name.")),
        "role_sequences": (Phrase("Role sequences"), Phrase("How many of the best sequences propose names.")),
        "lists": (Phrase("Knowledge lists"), Phrase("Known names, surnames, suffixes and cue words.")),
        "templates": (Phrase("Templates"), Phrase("Organisations built round a place or another name.")),
        "pool": (Phrase("Pool of kernels"), Phrase("Short forms of organisations named in the paragraph.")),
    },
    Phrase("Scoring"): {
        "name_lists": (Phrase("Name lists"), Phrase("Lists of names, yours too, add to the role counts.")),
        "inner_models": (Phrase("Inner models"), Phrase("Score a name by its own characters and words.")),
        "escape": (Phrase("Escape back-off"), Phrase("An unseen pair falls back on a shorter context.")),
        "synonyms": (Phrase("Synonyms"), Phrase("An unseen pair borrows the counts of a synonym.")),
    },
    Phrase("Parts of speech"): {
        "tagger": (Phrase("Tagger"), Phrase("The family model also looks at the neighbouring words.")),
        "syntax": (Phrase("Parser"), Phrase("Choose the tags together with a dependency tree.")),
    },
}


class _Choice(Choice[str]):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the panel must not change the method that passes under the pointer."""
        event.ignore()


class _Count(QSpinBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class MethodsPanel(QFrame):
    """``controls`` and ``warnings`` are by the name of the option."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._session = shell, shell.session
        self.setProperty("role", "card")
        self.controls: dict[str, QWidget] = {}
        self.warnings: dict[str, QLabel] = {}
        self.reset = button(tr("Reset to the defaults"))
        self.reset.clicked.connect(lambda: self._take(Options()))
        content = QWidget()
        self._column = QVBoxLayout(content)
        self._column.setContentsMargins(9, 2, 9, 6)
        self._column.setSpacing(2)
        for heading, options in _GROUPS.items():
            self._column.addSpacing(8)
            self._column.addWidget(plain_label(say(heading), "heading"))
            for name, (title, meaning) in options.items():
                self._add_option(name, say(title), say(meaning))
        self._column.addStretch(1)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroll.setWidget(content)
        content.setAutoFillBackground(False)
        scroll.viewport().setAutoFillBackground(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(1, 3, 1, 6)
        layout.addWidget(scroll, 1)
        layout.addWidget(self.reset, 0, Qt.AlignmentFlag.AlignHCenter)
        self.setFocusProxy(self.controls["decoder"])
        self._session.analyzer_changed.connect(self._show_options)
        self._session.project_opened.connect(self._show_options)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_options()

    def _add_option(self, name: str, title: str, meaning: str) -> None:
        self._column.addSpacing(4)
        control: QWidget
        if name in CHOICES:
            control = choice = _Choice(title, {value: say(text) for value, text in CHOICES[name].items()})
            choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.activated.connect(lambda: self._change(name, choice.value))
            self._column.addWidget(choice)
        elif name in COUNTS:
            control = count = _Count(minimum=1, maximum=MAX_COUNT)
            count.setKeyboardTracking(False)
            count.setToolTip(say(COUNTS[name]))
            count.valueChanged.connect(partial(self._change, name))
            label = plain_label(title)
            self._column.addLayout(row_of(label, count, stretching=label))
        else:
            control = switch = QCheckBox(title)
            switch.setToolTip(say(SWITCHES[name]))
            switch.clicked.connect(lambda: self._change(name, switch.isChecked()))
            self._column.addWidget(switch)
        control.setAccessibleName(title)
        control.setAccessibleDescription(meaning)
        control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.controls[name], self.warnings[name] = control, plain_label(role="warning")
        for note in (plain_label(meaning, "muted"), self.warnings[name]):
            note.setWordWrap(True)
            self._column.addWidget(note)
        if name == "decoder":
            self._column.addWidget(self._comparing_switch())

    def _comparing_switch(self) -> QCheckBox:
        action = self._shell.commands["compare"]
        self.comparing = QCheckBox(tr("Mark where they differ"))
        self.comparing.setChecked(action.isChecked())
        self.comparing.setAccessibleName(action.text())
        self.comparing.clicked.connect(lambda: action.trigger())
        action.toggled.connect(self.comparing.setChecked)
        return self.comparing

    def _change(self, name: str, value: Any) -> None:
        self._take(replace(self._session.analyzer.options, **{name: value}))

    def _take(self, options: Options) -> None:
        inspection = self._session.inspection
        before = inspection.analysis
        with self._shell.messages.guard():
            set_options(self._session, options)
            changes = list(dict.fromkeys(map(str, differences(before, inspection.analysis))))
            self._shell.messages.notify(
                tr("The model now reads: {0}", "  ·  ".join(changes[:_MOST_CHANGES_NAMED]))
                if changes
                else tr("The model reads this sentence as before")
            )
        # If the choice could not be stored, the control goes back.
        self._show_options()

    def _show_options(self) -> None:
        if not self.isVisible():
            return
        analyzer = self._session.analyzer
        idle = idle_options(analyzer)
        for name, control in self.controls.items():
            value = getattr(analyzer.options, name)
            control.blockSignals(True)
            if isinstance(control, Choice):
                control.choose(value)
            elif isinstance(control, QSpinBox):
                control.setValue(value)
            elif isinstance(control, QCheckBox):
                control.setChecked(value)
            control.blockSignals(False)
            self.warnings[name].setText(say(idle[name]) if name in idle else "")
            self.warnings[name].setVisible(name in idle)
        self.comparing.setEnabled(analyzer.options.decoder == "learned")
        self.reset.setEnabled(analyzer.options != Options())
