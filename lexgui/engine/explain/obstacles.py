"""Why a reading never competed: something rules it out, or nothing offered it."""

from __future__ import annotations

import unicodedata
from typing import Literal, NamedTuple

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.constraints import MUST, NEVER
from lexgui.engine.classic.entities.exclusion import CHATTER, pinned_apart
from lexgui.engine.classic.tags.limits import entry_tags
from lexgui.engine.explain.contest import Decider, touches
from lexgui.engine.explain.demands import CUT_PINS, cuts_of, span_of
from lexgui.engine.explain.layers import learned_layers
from lexgui.engine.explain.wording.labels import name_kind, quoted, tag_name
from lexgui.engine.pins import Pin, contradicts
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import RULE_TYPES

Stage = Literal["none", "lexicon", "rough", "pattern", "excluded", "outscored"]


class Obstacle(NamedTuple):
    """The stage at which a reading dropped out, and why."""

    stage: Stage
    reason: Phrase


def subject_of(analysis: Analysis, pin: Pin) -> Phrase:
    """What a pin asks for, in words."""
    text = quoted(analysis.text[pin.start : pin.end])
    if pin.kind in ("boundary", "join"):
        around = analysis.text[max(pin.start - 1, 0) : pin.start], analysis.text[pin.start : pin.start + 1]
        return quoted(("|" if pin.kind == "boundary" else "").join(around))
    if pin.kind in ("entity", "tag"):
        return Phrase(
            "{0} as {1}", text, name_kind(pin.value) if pin.kind == "entity" else tag_name(pin.value)
        )
    return Phrase("the word {0}", text) if pin.kind == "word" else Phrase("{0} as plain text", text)


def overruled(analysis: Analysis, pin: Pin) -> Phrase | None:
    """The pin of the user's own that contradicts a demand, if there is one."""
    held = next((held for held in analysis.pins if contradicts(held, pin)), None)
    return _by_pin(analysis, pin, held) if held else None


def ruled_out(analysis: Analysis, pin: Pin, decider: Decider) -> Phrase | None:
    """The hard constraint that a demand breaks. Ask only once the decider has found no way to meet it."""
    if decider in ("tags", "tagger"):
        return _tag_ruled_out(analysis, pin, decider)
    if pin.kind in ("not_entity", "no_other_entities"):
        held = (
            held for held in analysis.pins if held.kind == "entity" and touches(span_of(held), *span_of(pin))
        )
        return next((_by_pin(analysis, pin, first) for first in held), None)
    return _cut_ruled_out(analysis, pin) or (
        _name_ruled_out(analysis, pin, decider)
        if pin.kind == "entity"
        else _word_ruled_out(analysis, pin, decider)
    )


def never_offered(analysis: Analysis, pin: Pin) -> Obstacle | None:
    """The first classic stage that lacks a word or a name, if one does."""
    text = quoted(analysis.text[pin.start : pin.end])
    if pin.kind in ("word", "tag") and span_of(pin) not in analysis.graph.edges:
        return Obstacle(
            "lexicon",
            _removed(analysis, pin)
            or Phrase("{0} is not in the lexicon, so it is not in the word graph", text),
        )
    if pin.kind == "join" and not any(start < pin.start < end for start, end in analysis.graph.edges):
        return Obstacle("lexicon", Phrase("No word of the word graph holds {0}", subject_of(analysis, pin)))
    if pin.kind == "entity" and pin.value not in (
        *NAME_TYPES,
        *analysis.stages.stages.model.table("names.totals").contexts(),
    ):
        return Obstacle("pattern", Phrase("The model has not learnt the type {0}", pin.value))
    if pin.kind != "entity" or (pin.start, pin.end, pin.value) in analysis.stages.candidates.all:
        return None
    cuts = ({edge for token in path.tokens for edge in token[:2]} for path in analysis.rough_paths)
    if not any({pin.start, pin.end} <= own for own in cuts):
        return Obstacle(
            "rough", Phrase("No rough path has cuts at both ends of {0}, and nothing else proposed it", text)
        )
    return Obstacle(
        "pattern",
        Phrase("No role pattern, list or template made a candidate of {0}", subject_of(analysis, pin)),
    )


def _removed(analysis: Analysis, pin: Pin) -> Phrase | None:
    run = analysis.stages
    if run.sentence.normalised[pin.start : pin.end] in run.stages.removed_words:
        return Phrase(
            "Your dictionary gives {0} a count of 0, which takes it out of the lexicon",
            quoted(analysis.text[pin.start : pin.end]),
        )
    return None


def _by_pin(analysis: Analysis, pin: Pin, held: Pin) -> Phrase:
    where = analysis.text[held.start : held.end] or analysis.text[max(held.start - 1, 0) : held.end + 1]
    return Phrase("Your decision on {0} rules out {1}", quoted(where), subject_of(analysis, pin))


def _cut_ruled_out(analysis: Analysis, pin: Pin) -> Phrase | None:
    run, subject = analysis.stages, subject_of(analysis, pin)
    constraints = run.sentence.constraints
    for at, cut in cuts_of(pin).items():
        if constraints.cuts[at] != (NEVER if cut else MUST):
            continue
        for token in run.user_tokens:
            if token.start <= at <= token.end and at not in constraints.pinned_cuts:
                return Phrase(
                    "Your dictionary keeps {0} as one word, which rules out {1}", quoted(token.text), subject
                )
        for held in analysis.pins:
            if held.kind in (*CUT_PINS, "entity") and cuts_of(held).get(at, cut) != cut:
                return _by_pin(analysis, pin, held)
        for atom in analysis.atoms if cut else ():
            if atom.start < at < atom.end:
                return Phrase(
                    "{0} is never cut, which rules out {1}",
                    quoted(analysis.text[atom.start : atom.end]),
                    subject,
                )
        if not cut:
            return Phrase(
                "No word reaches across a space or the sentence's edge, which rules out {0}", subject
            )
    return None


def _name_ruled_out(analysis: Analysis, pin: Pin, decider: Decider) -> Phrase | None:
    run, subject = analysis.stages, subject_of(analysis, pin)
    for held in analysis.pins:
        if touches(span_of(held), pin.start, pin.end) and _keeps_out(analysis, held, pin):
            return _by_pin(analysis, pin, held)
    if decider in ("own", "rules"):
        return _own_name_ruled_out(analysis, pin) if decider == "own" else None
    if decider == "classes":
        candidate = run.candidates.all.get((pin.start, pin.end, pin.value))
        objection = candidate and candidate.objection
        return Phrase("A rule excludes {0}: {1}", subject, objection) if objection else None
    for token in run.user_tokens:
        tag = run.sentence.constraints.tags.get(token[:2], "nr")
        if pin.value == "PER" and tag != "nr" and touches(token[:2], pin.start, pin.end):
            return Phrase(
                "Your dictionary tags {0} as {1}, which rules out {2}",
                quoted(token.text),
                tag_name(tag),
                subject,
            )
    barred = learned_layers(analysis)["entities"].barred
    for cell in range(pin.start, pin.end):
        if unicodedata.category(mark := analysis.text[cell])[0] not in "LN" and barred[cell, 1:].all():
            return Phrase("No name may hold {0}, which rules out {1}", quoted(mark), subject)
    for run_of_one in CHATTER.finditer(run.sentence.normalised):
        if touches(run_of_one.span(), pin.start, pin.end):
            return Phrase("No name may hold {0}, which rules out {1}", quoted(run_of_one[0]), subject)
    if pin.end - pin.start == 1 and any(start <= pin.start < end for start, end, _ in run.sentence.atoms):
        return Phrase(
            "A single character of a number or a Latin word is no name, which rules out {0}", subject
        )
    return None


def _own_name_ruled_out(analysis: Analysis, pin: Pin) -> Phrase | None:
    conventions, general = analysis.stages.stages.conventions, learned_layers(analysis)["entities"]
    if pin.value not in conventions.marked:
        return Phrase("The model has not learnt the type {0}", pin.value)
    rivals = (name for name in general.names(general.path) if touches(span_of(name), pin.start, pin.end))
    if (rival := next(rivals, None)) is None:
        return None
    sides = subject_of(analysis, pin), Phrase("{0} as {1}", quoted(rival.text), name_kind(rival.type))
    if not conventions.fits(pin.value, analysis.stages.sentence.normalised[pin.start : pin.end]):
        return Phrase("{0} may not displace {1}: it does not end as your names of that type do", *sides)
    if not conventions.may_displace(pin.value, rival.type):
        return Phrase("{0} may not displace {1}, since you have seldom marked such names so", *sides)
    return None


def _keeps_out(analysis: Analysis, held: Pin, pin: Pin) -> bool:
    """Whether a pin over the same characters keeps a name from being chosen."""
    if held.kind == "no_other_entities":
        return held.value in ("", pin.value)
    if pin.value in RULE_TYPES:
        return held.kind == "entity"
    if held.kind == "role":
        return (held.start, held.end, pin.value) in analysis.stages.candidates.plain
    apart = pin.value == "PER" and pinned_apart(analysis.stages.sentence, pin.start, pin.end)
    return held.kind == "entity" or (held.kind in CUT_PINS and bool(apart))


def _word_ruled_out(analysis: Analysis, pin: Pin, decider: Decider) -> Phrase | None:
    subject, cuts = subject_of(analysis, pin), cuts_of(pin)
    for name in analysis.decoding.names:
        if (
            decider == "classes"
            and name.start <= pin.start
            and pin.end <= name.end
            and name.start != pin.end
            and pin.start != name.end
        ):
            return Phrase(
                "The words of the name {0} are cut by rule, or as they were in training, which rules out {1}",
                quoted(name.text),
                subject,
            )
        if decider == "words" and False in (cuts.get(name.start), cuts.get(name.end)):
            return Phrase(
                "Words are cut at both ends of the name {0}, which rules out {1}", quoted(name.text), subject
            )
    if removed := _removed(analysis, pin):
        return removed
    if analysis.options.graph == "no-cover" and not (decider == "classes" and never_offered(analysis, pin)):
        return Phrase("No path of the no-cover graph has {0}", subject)
    return None


def _tag_ruled_out(analysis: Analysis, pin: Pin, decider: Decider) -> Phrase | None:
    run, subject = analysis.stages, subject_of(analysis, pin)
    text, tag = quoted(analysis.text[pin.start : pin.end]), run.sentence.constraints.tags.get(span_of(pin))
    if tag:
        return Phrase("Your dictionary tags {0} as {1}, which rules out {2}", text, tag_name(tag), subject)
    known = learned_layers(analysis)["pos"].labels if decider == "tags" else run.stages.model.tags
    if pin.value not in known:
        return Phrase("The model has no tag {0}", pin.value)
    key = run.stages.lexicon.key[run.sentence.normalised[pin.start : pin.end]]
    if decider == "tagger" and pin.value not in run.stages.tagger.tag_probabilities(key):
        return Phrase(
            "{0} was never seen as {1}, and the tagger does not try so unlikely a tag",
            text,
            tag_name(pin.value),
        )
    entries = entry_tags(
        run.user_tokens, analysis.decoding.tokens, known, run.stages.model.table("pos.emission")
    )
    if any(
        analysis.words[column].start == pin.start and pin.value not in tags
        for column, tags in entries.items()
    ):
        return Phrase(
            "A new dictionary word without a tag takes an open-class one, which rules out {0}",
            subject,
        )
    for name in analysis.decoding.names:
        if touches(span_of(name), pin.start, pin.end):
            return Phrase(
                "Only some tags suit a word of the name {0}, which rules out {1}", quoted(name.text), subject
            )
        if (
            name.type == "PER"
            and pin.value == "nr"
            and name.end <= pin.start
            and not analysis.text[name.end : pin.start].strip()
        ):
            return Phrase(
                "The word after the name {0} is not tagged nr unless it is a name too", quoted(name.text)
            )
    return None
