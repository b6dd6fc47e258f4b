"""Turning what the user prefers into a question about the sentence on show, and answering it."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal, NamedTuple

from lexgui.corpus.project import Sentence
from lexgui.engine import Analysis, Annotation
from lexgui.engine.annotation import PARTIAL_ENTITIES, Span
from lexgui.engine.explain.contest import DECIDERS, touches
from lexgui.engine.explain.demands import (
    demands_of,
    disputed_stretches,
    preferred_reading,
    span_of,
    unmet,
    with_pins,
)
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.explain.layers import learned_layers
from lexgui.engine.explain.selection import Account, account_of_loss
from lexgui.engine.explain.why_not import WhyNot, why_not
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.differences import differences
from lexgui.workbench.editing.editor import Refusal
from lexgui.workbench.session import Session
from lexgui.workbench.why_not.question import Question

Source = Literal["corrected", "selected", "typed", "other_decoder"]


class Dispute(NamedTuple):
    """The ``stretches`` on which the model's ``own`` reading fails the ``demands`` of the preferred one."""

    own: Analysis
    preferred: Analysis
    demands: tuple[Pin, ...]
    stretches: list[Span]
    is_stored: bool
    """Whether the sentence has the preferred reading already."""


class Answer(NamedTuple):
    """``sentence``, ``offset`` and ``selection`` are what was on show when the question was asked."""

    question: Question
    sentence: Sentence
    offset: int
    selection: Selection | None
    finding: WhyNot
    account: Account
    why_no_learning: Phrase | None


def likely_source(session: Session) -> Source:
    """What someone who opens the page most likely means."""
    selection, analysis = session.inspection.selection, session.inspection.analysis
    if selection and (pin := _selected_pin(session)):
        given = {*analysis.annotation().as_pins(), *(Pin("word", *word[:2]) for word in analysis.words)}
        if pin not in given and pin not in _corrected_pins(session.passage):
            return "selected"
    return "corrected" if _corrected_pins(session.passage) else "typed"


def find_dispute(session: Session, source: Source, typed: str = "") -> Dispute:
    """Raises ``Refusal`` where there is nothing to ask, and ``LexguiError`` for a reading that is amiss."""
    own = shown = session.inspection.analysis
    wanted = _wanted(session, source, typed)
    if source == "corrected" and shown.pins:
        own = session.analyzer.analyze(shown.text, (), shown.stages.earlier)
    demands = demands_of(own, wanted)
    if not (failed := unmet(own, demands)):
        raise Refusal(Phrase("The model already gives this reading"))
    preferred = preferred_reading(own, wanted)
    return Dispute(
        own, preferred, tuple(demands), disputed_stretches(own, preferred, failed), source == "corrected"
    )


def answer(session: Session, dispute: Dispute, stretch: Span) -> Answer:
    """Why the model reads one of the disputed stretches otherwise. Each has a cause of its own."""
    own, (start, end) = dispute.own, stretch
    wanted = tuple(
        pin._replace(start=max(pin.start, start), end=min(pin.end, end))
        if pin.kind == "no_other_entities"
        else pin
        for pin in dispute.demands
        if touches(span_of(pin), start, end)
    )
    finding = why_not(own, wanted)
    assert finding.loss
    why_no_learning = _why_no_learning(session)
    corrected = None if why_no_learning else _corrected(session, () if dispute.is_stored else wanted)
    question = Question(session.sentence.id, own.text, own.stages.earlier, own.pins, wanted, corrected)
    account = account_of_loss(Phrase("Lost in {0}", DECIDERS[finding.loss.decider]), finding.loss)
    place = (session.sentence, session.offset, session.inspection.selection)
    return Answer(question, *place, finding, account, why_no_learning)


def _wanted(session: Session, source: Source, typed: str) -> tuple[Pin, ...]:
    shown = session.inspection.analysis
    if source == "corrected":
        if pins := _corrected_pins(session.passage):
            return pins
        raise Refusal(Phrase("This sentence has no corrections. Correct it above, or type a reading"))
    if source == "selected":
        if pin := _selected_pin(session):
            return (pin,)
        raise Refusal(
            Phrase("Select characters above, or an arc, a cell or a rejected candidate in the analysis")
        )
    if source == "typed":
        if typed.strip():
            return expected_pins(shown.text, typed)
        raise Refusal(
            Phrase(
                "Type the reading that you prefer, of any part of the sentence, and press Enter: "
                "words with spaces between, word/tag, or [word word]ORG"
            )
        )
    other = shown.classic
    if shown.options.decoder == "classic":
        learned = session.analyzer.with_options(replace(shown.options, decoder="learned"))
        other = learned.analyze(shown.text, shown.pins, shown.stages.earlier)
    if found := differences(shown, other):
        return tuple(pin for difference in found for pin in difference.pins())
    raise Refusal(Phrase("The learned and the classic decoder agree on this sentence"))


def _corrected_pins(passage: Sentence) -> tuple[Pin, ...]:
    pins = passage.decoding_pins()
    if passage.annotation.extra.get(PARTIAL_ENTITIES):
        return tuple(pin for pin in pins if pin.kind != "no_other_entities")
    return pins


def _selected_pin(session: Session) -> Pin | None:
    selection = session.inspection.selection
    if selection is None or not session.inspection.analysis.text[selection.start : selection.end].strip():
        return None
    span = cursor.trimmed(session.inspection.analysis.text, selection.start, selection.end)
    if selection.kind == "entity":
        return Pin("entity", *span, selection.label)
    if selection.kind != "cell":
        return Pin("word", *span)
    if selection.tagger == "names":
        return _name_through(session.inspection.analysis, span[0], selection.label)
    if selection.tagger == "pos":
        return Pin("tag", *span, selection.label)
    return Pin("role", *span, f"{selection.tagger}:{selection.label}")


def _name_through(analysis: Analysis, cell: int, label: str) -> Pin | None:
    """What the best path through a cell of the names layer makes of that character."""
    layer = learned_layers(analysis).get("entities")
    if layer is None or label not in layer.labels:
        return None
    barred = layer.barred.copy()
    barred[cell] |= [other != label for other in layer.labels]
    if (path := layer.best(barred)) is None:
        return None
    names = (name for name in layer.names(path) if name.start <= cell < name.end)
    return next(
        (Pin("entity", *span_of(name), name.type) for name in names), Pin("no_other_entities", cell, cell + 1)
    )


def _corrected(session: Session, more: tuple[Pin, ...]) -> Annotation:
    """The sentence with the preferred reading in it. Its corrections and imported layers stay elsewhere."""
    passage, annotation = session.passage, session.passage.annotation
    if more:
        earlier = session.inspection.analysis.stages.earlier
        read = session.analyzer.annotate(annotation.text, with_pins(passage.decoding_pins(), more), earlier)
        same_cut = [word[:2] for word in read.words] == [word[:2] for word in annotation.words]
        annotation = replace(
            annotation,
            words=read.words,
            entities=read.entities,
            layers=annotation.layers | read.layers,
            pins=with_pins(annotation.pins, more),
            dependencies=annotation.dependencies if same_cut else read.dependencies,
        )
    return annotation


def _why_no_learning(session: Session) -> Phrase | None:
    if not session.project.settings.learning:
        return Phrase("Learning from checked sentences is off in the Model menu")
    if session.passage.annotation.text != session.sentence.annotation.text:
        return Phrase("This sentence is too long to be learnt")
    if session.passage.annotation.status == "checked":
        return Phrase("This sentence is checked already, so checking it would teach nothing more")
    return None
