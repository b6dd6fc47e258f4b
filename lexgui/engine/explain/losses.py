"""The first layer at which a wanted reading and the model's part.

Layers decode one after another, so their scores never compete: whatever later layers do is a consequence.
Each step below asks whether its layer's result meets the demands that concern it, and stops if it does not.
"""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES, outermost
from lexgui.engine.classic.entities.verdicts import withdrawal
from lexgui.engine.classic.syntax.parser import candidate_tags
from lexgui.engine.decoding.invisible import SeenThrough
from lexgui.engine.explain.contest import touches
from lexgui.engine.explain.deciders import Judge, Loss
from lexgui.engine.explain.demands import (
    NAME_PINS,
    Question,
    forbidden,
    is_demanded,
    model_type,
    span_of,
    unmet,
)
from lexgui.engine.explain.layers import SentenceLayer, learned_layers
from lexgui.engine.explain.name_losses import loss_in_names
from lexgui.engine.explain.obstacles import never_offered, overruled, ruled_out, subject_of
from lexgui.engine.explain.wording.labels import name_kind, quoted, tag_name
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import RULE_TYPES

INVISIBLE_RULE = Phrase(
    "An invisible character is not scored: it joins the word or name round it, or else stands alone"
)


def find_loss(analysis: Analysis, demands: Sequence[Pin]) -> Loss | None:
    """``None`` if the analysis meets the demands, which hold no role pins."""
    if not (failed := unmet(analysis, demands)):
        return None
    if isinstance(analysis, SeenThrough):
        return _loss_seen_through(analysis, demands, failed[0])
    renamed = {
        pin: pin._replace(value=model_type(analysis, *pin[1:]))
        if pin.kind in NAME_PINS and pin.value
        else pin
        for pin in demands
    }
    for pin in failed:
        if pin.kind == "entity" and not renamed[pin].value:
            reason = Phrase("The project's scheme has no type {0} for the model to give", pin.value)
            return Loss.barred("rules", pin, reason)
        if pin.kind == "entity" and renamed[pin].value in analysis.decoding.withdrawn_types:
            return Loss.barred("rules", pin, withdrawal(pin.value))
    question, layers = (
        Question(analysis, list(renamed.values()), [renamed[pin] for pin in failed]),
        learned_layers(analysis),
    )
    loss = (
        loss_in_names(question, layers) or _loss_in_words(question, layers) or _loss_in_tags(question, layers)
    )
    return _with_lack(question, loss) if loss else _loss_by_rule(question)


def _loss_seen_through(analysis: SeenThrough, demands: Sequence[Pin], failed: Pin) -> Loss:
    """What decided was the text without its invisible characters."""
    shifted = [
        pin for own in demands if (pin := analysis.in_visible(own)).start < pin.end or own.start == own.end
    ]
    if loss := find_loss(analysis.visible, shifted):
        return loss._replace(stretches=tuple(analysis.from_visible(*span) for span in loss.stretches))
    return Loss("excluded", "rules", (span_of(failed),), INVISIBLE_RULE)


def _loss_in_words(question: Question, layers: dict[str, SentenceLayer]) -> Loss | None:
    analysis, met = question.analysis, question.cuts_met
    if "words" not in layers:
        met = [
            *met,
            *(
                pin
                for pin in question.outer
                if any(is_demanded(name, [pin]) for name in analysis.stages.names)
            ),
        ]
    return Judge(analysis, layers.get("words")).loss(question.cuts_failed, met)


def _loss_in_tags(question: Question, layers: dict[str, SentenceLayer]) -> Loss | None:
    analysis = question.analysis
    columns = {word[:2]: column for column, word in enumerate(analysis.words)}
    wanted = {pin: columns[span_of(pin)] for pin in question.demands if pin.kind == "tag"}
    failed = [pin for pin in wanted if pin in question.failed]
    for pin in failed if analysis.parse else ():
        if pin.value in candidate_tags(analysis.pos_trellis, wanted[pin]):
            chosen = tag_name(analysis.words[wanted[pin]].pos)
            reason = Phrase(
                "The parser weighed {0}, and chose {1} together with its tree",
                subject_of(analysis, pin),
                chosen,
            )
            return Loss.barred("parser", pin, reason, "outscored")
    met = [pin for pin, column in wanted.items() if analysis.decoding.tags[column] == pin.value]
    return Judge(analysis, layers.get("pos"), "tagger").loss(failed, met)


def _with_lack(question: Question, loss: Loss) -> Loss:
    """A reading that was scored may still have been missing from a classic stage."""
    asked = [
        pin
        for pin in (*question.outer, *(pin for pin in question.miscut if not question.in_a_wanted_name(pin)))
        if pin in question.failed and any(touches(span_of(pin), *span) for span in loss.stretches)
    ]
    lacks = (
        never_offered(question.analysis, pin)
        for pin in asked
        if pin.kind != "entity" or pin.value in NAME_TYPES
    )
    if loss.contest is None or (lack := next(filter(None, lacks), None)) is None:
        return loss
    if loss.decider == "classes":
        note = Phrase("{0}. It could only be read as a word of a name", lack.reason)
    else:
        note = Phrase("{0}. That alone is no bar to the learned decoder", lack.reason)
    return loss._replace(stage=lack.stage, note=note)


def _loss_by_rule(question: Question) -> Loss:
    """What is left are entities that no layer chooses: times, numbers, nested and dictionary names."""
    pin, analysis = question.failed[0], question.analysis
    subject = subject_of(analysis, pin)
    if reason := overruled(analysis, pin):
        return Loss.barred("rules", pin, reason)
    if pin.kind != "entity":
        return _given_by_rule(question, pin)
    if pin not in question.outer:
        if not analysis.analyzer.user.rules.nesting:
            return Loss.barred(
                "rules", pin, Phrase("The project's scheme allows no nesting, which rules out {0}", subject)
            )
        reason = Phrase(
            "Only known persons and places are marked inside another name, and no rule gives {0}", subject
        )
        return Loss.barred("rules", pin, reason, "pattern")
    if reason := ruled_out(analysis, pin, "rules"):
        return Loss.barred("rules", pin, reason)
    reason = Phrase("Times and numbers are found by pattern, and none gives {0}", subject)
    return Loss.barred("rules", pin, reason, "pattern")


def _given_by_rule(question: Question, veto: Pin) -> Loss:
    analysis = question.analysis
    names = outermost(entity for entity in analysis.entities if entity.type not in RULE_TYPES)
    entities = analysis.entities if veto.kind == "not_entity" else names
    entity = forbidden(entities, veto._replace(value=""), question.demands)[0]
    if reason := ruled_out(analysis, veto, "rules"):
        return Loss.barred("rules", veto, reason)
    if model_type(analysis, *span_of(entity), entity.type) in RULE_TYPES:
        source = Phrase("Number and time patterns")
    else:
        source = (
            Phrase("User dictionary") if entity in names else Phrase("A known name inside an organisation")
        )
    found = Phrase("{0} as {1}", quoted(entity.text), name_kind(entity.type))
    return Loss(
        "excluded",
        "rules",
        (span_of(entity),),
        Phrase("{0} comes from a rule, not from a score: {1}", found, source),
    )
