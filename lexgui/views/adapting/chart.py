"""What the evaluation's three drawings share: spots that lead to sentences, and the names of things."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Generic, TypeVar

from PySide6.QtCore import QPointF, QRectF

from lexgui.corpus.adapting.assessment import Topic
from lexgui.corpus.adapting.outcomes import Layer
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Selection

Subject = TypeVar("Subject")


class Chart(Drawing, Generic[Subject]):
    """A spot's selection holds its number, which gives its subject."""

    def __init__(self) -> None:
        self.places: list[Spot] = []
        self.subjects: list[Subject] = []

    def place(self, box: QRectF, subject: Subject, note: str) -> None:
        number = len(self.places)
        self.places.append(Spot(box, Selection("cell", number, number + 1), note))
        self.subjects.append(subject)

    @property
    def chosen(self) -> Subject | None:
        return self.subjects[self.selection.start] if self.selection else None

    def spots(self, left: float, right: float) -> Iterable[Spot]:
        return self.places

    def spot_for(self, selection: Selection, near: QPointF) -> Spot | None:
        return self.places[selection.start]

    def neighbour(self, spot: Spot, across: int, down: int) -> Spot | None:
        if spot.selection is None:
            return self.places[0 if across > 0 else -1] if self.places else None
        return super().neighbour(spot, across, down)


def layer_title(layer: Layer) -> str:
    return {
        "words": tr("Words"),
        "unknown": tr("Unknown words"),
        "pos": tr("Words with tags"),
        "entities": tr("Entities"),
        "places": tr("Places in words"),
    }[layer]


def topic_title(topic: Topic) -> str:
    if topic.label is None:
        return layer_title(topic.layer)
    return tr("Tag {0}", topic.label) if topic.layer == "pos" else tr("Entity {0}", topic.label)


def points(fraction: float) -> str:
    return f"{100 * fraction:.1f}"
