"""The agreement figures: a card for each layer."""

from __future__ import annotations

from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from lexgui.corpus.team.agreement import Agreement, Tally, alpha
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.controls import row_of
from lexgui.views.translation import tr


class Card(QFrame):
    def __init__(self, title: str, explanation: str) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.setAccessibleName(title)
        self.setToolTip(explanation)
        self.figures = plain_label(role="heading")
        self.detail = ElidedLabel(role="muted")
        heading = ElidedLabel(title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 5, 10, 5)
        layout.setSpacing(1)
        layout.addLayout(row_of(heading, self.figures, stretching=heading))
        layout.addWidget(self.detail)

    def show_layer(self, agreement: Agreement, layer: str, detail: str = "") -> None:
        """F is over all pairs together. Kappa is defined for two annotators alone."""
        tally, figures = agreement.pooled[layer], coefficient(alpha(agreement.units[layer]))
        if len(agreement.pairs) == 1:
            self.figures.setText(
                tr("F {0}   κ {1}   α {2}", percent(tally), coefficient(tally.kappa), figures)
            )
        else:
            self.figures.setText(tr("F {0}   α {1}", percent(tally), figures))
        self.detail.setText(
            detail or tr("{0:,} shared, of {1:,} and {2:,}", tally.both, tally.mine, tally.theirs)
        )
        self.setVisible(bool(agreement.units[layer]))


class Figures(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.words = Card(
            tr("Words"), tr("Span F over words; kappa and alpha over the gaps between characters")
        )
        self.tags = Card(tr("Tags"), tr("Span F over tagged words; kappa and alpha over the words cut alike"))
        self.entities = Card(
            tr("Entities"), tr("Span F over typed spans; kappa and alpha over each character's entity type")
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for card in (self.words, self.tags, self.entities):
            layout.addWidget(card, 1)

    def show_agreement(self, agreement: Agreement) -> None:
        self.words.show_layer(agreement, "words")
        self.tags.show_layer(agreement, "pos")
        by_type = sorted(
            agreement.by_type.items(), key=lambda item: (-item[1].mine - item[1].theirs, item[0])
        )
        detail = "  ".join(f"{kind} {percent(tally)}" for kind, tally in by_type)
        self.entities.show_layer(agreement, "entities", detail)


def percent(tally: Tally) -> str:
    return "–" if tally.f is None else f"{100 * tally.f:.1f}"


def coefficient(value: float | None) -> str:
    return "–" if value is None else f"{value:.3f}"
