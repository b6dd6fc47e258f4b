"""Cutting a sentence in two and joining two, with their annotation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from lexgui.corpus.editing.keeping import entity_pin, keeping_entities
from lexgui.corpus.editing.repinning import carry_out
from lexgui.corpus.project import Sentence
from lexgui.engine.annotation import Annotation, Span, Status
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import passages
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.analysing.pin_phrases import describe_displaced
from lexgui.workbench.editing.editor import Refusal, selected
from lexgui.workbench.session import Session


def cut_sentence(session: Session) -> None:
    """A new sentence starts at the selection."""
    position = session.offset + selected(session).start
    session.keep()
    sentence = session.project.sentence(session.sentence.id)
    whole, text = sentence.annotation, sentence.annotation.text
    spans = [(0, len(text[:position].rstrip())), (len(text) - len(text[position:].lstrip()), len(text))]
    if any(start == end for start, end in spans):
        raise Refusal(Phrase("Select the word with which the new sentence is to start"))
    first, second = (_settled(session, sentence, _part(whole, span)) for span in spans)
    label = Phrase("Cut the sentence before {0}", second.text[:6])
    step = session.project.split(sentence.id, first, replace(second, note=""), label)
    with session.showing_once():
        session.follow(step)
        session.go_to(step.changes[-1].after.id, (0, 0))
    lost = [entity for entity in whole.entities if not any(_holds(span, entity[:2]) for span in spans)]
    if lost:
        session.noticed.emit(describe_displaced([(entity_pin(entity), text) for entity in lost]))


def join_sentences(session: Session, entity: tuple[int, int, str] | None = None) -> None:
    """Join the sentence on show to the next.

    ``entity`` is marked in the same step. It has its start in this sentence, its end in the next, and a type.
    """
    project = session.project
    second = project.neighbour(session.sentence.id, 1)
    if second is None:
        raise Refusal(Phrase("This is the last sentence of its document"))
    first = project.sentence(session.sentence.id)
    between = "" if second.lead is None else first.trail + second.lead
    shift = len(first.annotation.text) + len(between)
    joined = _joined(session, first, second, between)
    label, span, lost = Phrase("Join two sentences"), (shift, shift), []
    if entity:
        span = entity[0], shift + entity[1]
        marked = carry_out(joined, Pin("entity", *span, entity[2]), session.scheme.overlap)
        lost = [(entity_pin(old), joined.text) for old in joined.entities if old not in marked.entities]
        joined, label = marked, Phrase("Join two sentences to mark {0}", joined.text[slice(*span)])
    with session.showing_once():
        session.follow(project.join(first.id, second.id, _settled(session, first, joined), label))
        session.go_to(first.id, span)
    if entity and len(joined.text) <= passages.LONGEST_WHOLE:
        session.inspection.select(Selection("entity", *span, entity[2]))
    if lost:
        session.noticed.emit(describe_displaced(lost))


def _part(whole: Annotation, span: Span) -> Annotation:
    """A stretch that was closed to entities stays closed on both sides of the cut."""
    start, end = span
    pins = [
        pin._replace(start=max(pin.start, start), end=min(pin.end, end))
        if pin.kind == "no_other_entities" and pin.start < end and start < pin.end
        else pin
        for pin in whole.pins
    ]
    return passages.cut(replace(whole, pins=tuple(pins)), start, end)


def _joined(session: Session, first: Sentence, second: Sentence, between: str) -> Annotation:
    status = _joint_status([first.annotation.status, second.annotation.status])
    head, tail = (_decided(session, sentence, status, first.imported) for sentence in (first, second))
    layers, shift = head.layers & tail.layers, len(head.text) + len(between)
    words = head.words + passages.moved_by(tail.words, shift) if "words" in layers else ()
    return replace(
        head,
        text=head.text + between + tail.text,
        words=words,
        entities=head.entities + passages.moved_by(tail.entities, shift),
        pins=head.pins + passages.moved_by(tail.pins, shift),
        layers=layers | ({"entities"} if head.entities or tail.entities else set()),
        status=status,
        note=" ".join(dict.fromkeys(filter(None, (head.note, tail.note)))),
        dependencies=(),
    )


def _joint_status(statuses: Sequence[Status]) -> Status:
    if statuses[0] == statuses[1]:
        return statuses[0]
    return "flagged" if "flagged" in statuses else "edited"


def _decided(session: Session, sentence: Sentence, status: Status, imported: frozenset[str]) -> Annotation:
    """What a person had checked stays theirs, as pins, where the joined sentence is open to the model."""
    annotation = sentence.annotation
    if status == "checked":
        return annotation
    pins = (*annotation.as_pins(sentence.kept_layers - imported), *annotation.pins)
    if len(annotation.text) <= passages.LONGEST_WHOLE:
        annotation = session.read(sentence)[0]
    return replace(annotation, pins=tuple(dict.fromkeys(pins)))


def _settled(session: Session, sentence: Sentence, annotation: Annotation) -> Annotation:
    """In its new bounds the model may read the text otherwise, and no entity may be lost to that."""
    if annotation.status == "checked" or len(annotation.text) > passages.LONGEST_WHOLE:
        return annotation

    def decode(edited: Annotation) -> Annotation:
        return session.read(replace(sentence, annotation=edited))[0]

    return keeping_entities(annotation, annotation, decode, session.scheme.overlap)


def _holds(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]
