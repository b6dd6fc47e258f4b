"""Choosing the correction to make at the ticked hits."""

from __future__ import annotations

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from lexgui.corpus.scheme.labels import is_valid_tag
from lexgui.corpus.search.bulk_correction import ACTIONS, Action, Correction
from lexgui.engine.support.phrases import Phrase
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.controls import Choice, button, row_of
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.concordance import Concordance
from lexgui.workbench.editing.choices import entity_meanings, tag_meanings

# A preview decodes every row on show, which is too slow for each key.
_TYPING_PAUSE = 200


class CorrectionBar(QWidget):
    applied = Signal()

    def __init__(self, concordance: Concordance) -> None:
        super().__init__()
        self._concordance = concordance
        actions: dict[Action | None, str] = {action: say(title) for action, title in ACTIONS.items()}
        self.action: Choice[Action | None] = Choice(
            tr("Correction"), {None: tr("Correct them as…"), **actions}
        )
        self.value = QLineEdit()
        self.value.setAccessibleName(tr("Tag, words or entity type"))
        self.meaning = ElidedLabel(role="muted")
        self.apply = button("", "primary")
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)

        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row_of(self.action, self.value, self.meaning, self.apply, stretching=self.meaning))
        self.value.setMinimumWidth(200)

        self.action.currentIndexChanged.connect(self._take_action)
        self.value.textChanged.connect(lambda: self._pause.start())
        self.value.returnPressed.connect(self._apply)
        self.apply.clicked.connect(self._apply)
        self._pause.timeout.connect(self._propose)
        concordance.changed.connect(self._show_state)
        self._take_action()

    def show_correction(self, correction: Correction | None) -> None:
        self.action.choose(correction.action if correction else None)
        self.value.setText(correction.value if correction else "")
        self._propose()

    def _explain(self, typed: str) -> str:
        """The label's meaning, or else the labels that the user may have in mind."""
        action, session = self.action.value, self._concordance.session
        known = entity_meanings(session) if action == "entity" else tag_meanings(session)
        meanings = {name: say(text) if isinstance(text, Phrase) else text for name, text in known.items()}
        if typed in meanings:
            return meanings[typed]
        entries = (f"{name} {meaning}" for name, meaning in meanings.items())
        near = "  ·  ".join(entry for entry in entries if typed.lower() in entry.lower())
        if not typed:
            return near
        return tr("A new label. Known: {0}", near) if near else tr("A new label")

    def _take_action(self) -> None:
        hints = {"word": tr("tag, or none"), "cut": tr("as in 中国/ns 人民"), "entity": tr("type, as in PER")}
        action = self.action.value
        self.value.clear()
        self.value.setVisible(action in hints)
        self.value.setPlaceholderText(hints.get(action or "", ""))
        self._propose()

    def _propose(self) -> None:
        self._pause.stop()
        action, value = self.action.value, self.value.text().strip()
        is_label = action in ("word", "entity")
        valid = not (value and is_label) or action == "entity" or is_valid_tag(value)
        meaning = self._explain(value) if is_label else ""
        self.meaning.setText(meaning if valid else tr("A label has no spaces, and none of / [ ] | ="))
        self._concordance.propose(Correction(action, value) if action and valid else None)

    def _apply(self) -> None:
        self._propose()
        if self._concordance.can_apply:
            self._concordance.apply()
            self.applied.emit()

    def _show_state(self) -> None:
        self.apply.setText(tr("Apply to {0:,} ticked", self._concordance.ticked_count))
        self.apply.setEnabled(self._concordance.can_apply)
