"""Turning what the user prefers into a question about the sentence on show, and answering it."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal, NamedTuple

from lexgui.corpus.project import Sentence
from lexgui.engine import Analysis, Annotation
from lexgui.engine.annotation import PARTIAL_ENTITIES
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.explain.why_not import WhyNot, why_not
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.differences import Difference, differences
from lexgui.workbench.editing.editor import Refusal
from lexgui.workbench.session import Session
from lexgui.workbench.why_not.question import Question, disputes, with_pins

Source = Literal["corrected", "selected", "typed", "other_decoder"]


class Answer(NamedTuple):
    """``sentence``, ``offset`` and ``selection`` are what was on show when the question was asked.

    ``no_lesson`` says why learning the sentence is no remedy.
    """

    question: Question
    sentence: Sentence
    offset: int
    selection: Selection | None
    own: Analysis
    finding: WhyNot
    points: list[Difference]
    remedies: tuple[Remedy, ...]
    no_lesson: Phrase | None


def likely_source(session: Session) -> Source:
    """What someone who opens the page most likely means."""
    selection, analysis = session.inspection.selection, session.inspection.analysis
    if selection and (pin := _selected_pin(session)):
        given = {*analysis.annotation().as_pins(), *(Pin("word", *word[:2]) for word in analysis.words)}
        if pin not in given and pin not in _corrected_pins(session.passage):
            return "selected"
    return "corrected" if _corrected_pins(session.passage) else "typed"


def ask(session: Session, source: Source, typed: str = "") -> Answer:
    """Raises ``Refusal`` where there is nothing to ask, and ``LexguiError`` for a reading that is amiss."""
    shown = session.inspection.analysis
    held = () if source == "corrected" else shown.pins
    question = Question(
        session.sentence.id, shown.text, shown.stages.earlier, held, _wanted(session, source, typed)
    )
    own = shown if held == shown.pins else question.own_reading(session.analyzer)
    finding = why_not(own, question.wanted)
    if not (points := disputes(own, finding.preferred)):
        raise Refusal(Phrase("The model already gives this reading"))
    remedies = list(dict.fromkeys(remedy for remedy in finding.remedies if remedy.kind != "learn"))
    remedies = [remedy for remedy in remedies if remedy.word not in session.analyzer.user.words]
    checked = _as_checked(session, () if source == "corrected" else question.wanted)
    if (no_lesson := _no_lesson(session, checked)) is None:
        remedies.append(Remedy("learn", Phrase("Learn this sentence"), sentence=checked))
    place = (session.sentence, session.offset, session.inspection.selection)
    return Answer(question, *place, own, finding, points, tuple(remedies), no_lesson)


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
    if selection.tagger == "pos":
        return Pin("tag", *span, selection.label)
    return Pin("role", *span, f"{selection.tagger}:{selection.label}")


def _as_checked(session: Session, more: tuple[Pin, ...]) -> Annotation:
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
    return replace(annotation, status="checked")


def _no_lesson(session: Session, checked: Annotation) -> Phrase | None:
    if not session.project.settings.learning:
        return Phrase("Learning from checked sentences is off in the Model menu")
    if checked.text != session.sentence.annotation.text:
        return Phrase("This sentence is too long to be learnt")
    if checked == session.passage.annotation:
        return Phrase("This sentence is checked already, so checking it would teach nothing more")
    return None
