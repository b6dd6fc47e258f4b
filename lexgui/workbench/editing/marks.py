"""What the edit strip marks, beyond the annotation itself."""

from __future__ import annotations

from dataclasses import dataclass

from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation, Entity, Span, Word
from lexgui.engine.pins import Pin
from lexgui.workbench.editing.differences import Difference, differences
from lexgui.workbench.session import Session

DOUBTFUL = 0.15
VERY_DOUBTFUL = 0.4


@dataclass(frozen=True)
class Marks:
    """``disputes`` are where the model would read imported or checked layers otherwise; ``classic``
    where the classic decoder differs from the learned one."""

    word_doubt: dict[Span, float]
    entity_doubt: dict[Entity, float]
    changed_words: frozenset[Word]
    changed_entities: frozenset[Entity]
    disputes: list[Difference]
    classic: list[Difference]


def telling_pins(annotation: Annotation) -> list[Pin]:
    """Resizing an entity rules out each former extent, and removing one closes its span.

    Beside the entity's own pin or its veto, those say nothing.
    """
    marked = [pin for pin in annotation.pins if pin.kind == "entity"]
    vetoes = [pin for pin in annotation.pins if pin.kind == "not_entity"]
    hiding = {"not_entity": marked, "no_other_entities": marked + vetoes}
    return [
        pin
        for pin in annotation.pins
        if not any(pin.start < other.end and other.start < pin.end for other in hiding.get(pin.kind, ()))
    ]


def find_marks(session: Session, compare_decoders: bool = False) -> Marks:
    passage, analysis = session.passage, session.inspection.analysis
    annotation, before = passage.annotation, session.before
    disputed = passage.kept_layers
    if annotation.extra.get(PARTIAL_ENTITIES):
        disputed -= {"entities"}
    if before is None or before.text != annotation.text:
        before = annotation
    doubts = zip(analysis.words, analysis.word_doubt, strict=True)
    confidences = zip(analysis.entities, analysis.entity_confidence, strict=True)
    is_open = annotation.status != "checked"
    return Marks(
        {word[:2]: doubt for word, doubt in doubts if is_open},
        {entity: 1 - confidence for entity, confidence in confidences if is_open},
        frozenset(annotation.words).difference(before.words),
        frozenset(annotation.entities).difference(before.entities),
        differences(annotation, analysis, disputed, names_only=True) if disputed else [],
        differences(analysis, analysis.classic) if compare_decoders else [],
    )
