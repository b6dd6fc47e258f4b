"""What the edit strip marks, beyond the annotation itself."""

from __future__ import annotations

from dataclasses import dataclass

from lexgui.corpus.formats.pku import PARTIAL_ENTITIES
from lexgui.engine import Analysis
from lexgui.engine.annotation import Entity, Span, Word
from lexgui.workbench.editing.differences import Difference, differences
from lexgui.workbench.session import Session

DOUBTFUL = 0.15
VERY_DOUBTFUL = 0.4


@dataclass(frozen=True)
class Marks:
    """``disputes`` are where the model would read imported layers otherwise; ``classic`` where the
    classic decoder differs from the learned one."""

    word_doubt: dict[Span, float]
    entity_doubt: dict[Entity, float]
    changed_words: frozenset[Word]
    changed_entities: frozenset[Entity]
    disputes: list[Difference]
    classic: list[Difference]


def unbound_analysis(session: Session) -> Analysis:
    """The model's own view: under the person's pins, but free of imported and checked layers."""
    passage, analysis = session.passage, session.inspection.analysis
    if not passage.kept_layers:
        return analysis
    return session.analyzer.analyze(analysis.text, passage.annotation.pins, analysis.stages.earlier)


def find_marks(session: Session, compare_decoders: bool = False) -> Marks:
    passage, analysis = session.passage, session.inspection.analysis
    annotation, before = passage.annotation, session.before
    disputed = passage.imported if annotation.status != "checked" else frozenset()
    if annotation.extra.get(PARTIAL_ENTITIES):
        disputed -= {"entities"}
    unbound = unbound_analysis(session) if disputed or compare_decoders else analysis
    if before is None or before.text != annotation.text:
        before = annotation
    doubts = zip(analysis.words, analysis.word_doubt, strict=True)
    confidences = zip(analysis.entities, analysis.entity_confidence, strict=True)
    return Marks(
        {word[:2]: doubt for word, doubt in doubts},
        {entity: 1 - confidence for entity, confidence in confidences},
        frozenset(annotation.words).difference(before.words),
        frozenset(annotation.entities).difference(before.entities),
        differences(annotation, unbound, disputed, names_only=True) if disputed else [],
        differences(unbound, unbound.classic) if compare_decoders else [],
    )
