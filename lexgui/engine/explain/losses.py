"""The first layer at which a wanted reading and the model's part.

Layers decode one after another, so their scores never compete: whatever later layers do is a consequence.
Each step below asks whether its layer's result meets the demands that concern it, and stops if it does not.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Entity, Span, outermost
from lexgui.engine.classic.constraints import FREE
from lexgui.engine.classic.syntax.parser import candidate_tags
from lexgui.engine.decoding.invisible import SeenThrough
from lexgui.engine.explain.class_contests import class_contest, tag_contest
from lexgui.engine.explain.contest import DECIDERS, Contest, Decider, touches
from lexgui.engine.explain.demands import (
    CUT_PINS,
    NAME_PINS,
    cuts_of,
    failed_cuts,
    forbidden,
    is_demanded,
    model_type,
    span_of,
    unmet,
)
from lexgui.engine.explain.layer_contests import layer_contest
from lexgui.engine.explain.layers import SentenceLayer, learned_layers
from lexgui.engine.explain.obstacles import Stage, never_offered, overruled, ruled_out, subject_of
from lexgui.engine.explain.wording.labels import name_kind, quoted, tag_name
from lexgui.engine.learned.labels import PLACES, types_of
from lexgui.engine.pins import Pin, contradicts
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import RULE_TYPES

INVISIBLE_RULE = Phrase(
    "An invisible character is not scored: it joins the word or name round it, or else stands alone"
)
_Attempt = Callable[[Sequence[Pin]], Contest | None]


class Loss(NamedTuple):
    """How a wanted reading was lost. ``stretches`` are the text that ``reason`` is about.

    There is a ``contest`` if the reading was scored. A learned layer scores even what no classic stage
    offered: ``stage`` is then the first of those that lacked it, and ``note`` says so.
    """

    stage: Stage
    decider: Decider
    stretches: tuple[Span, ...]
    reason: Phrase
    contest: Contest | None = None
    note: Phrase | None = None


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
            return Loss("excluded", "rules", (span_of(pin),), reason)
    search = _Search(analysis, list(renamed.values()), [renamed[pin] for pin in failed])
    return search.in_names() or search.in_words() or search.in_tags() or search.by_rule()


def _loss_seen_through(analysis: SeenThrough, demands: Sequence[Pin], failed: Pin) -> Loss:
    """What decided was the text without its invisible characters."""
    shifted = [
        pin for own in demands if (pin := analysis.in_visible(own)).start < pin.end or own.start == own.end
    ]
    if loss := find_loss(analysis.visible, shifted):
        return loss._replace(stretches=tuple(analysis.from_visible(*span) for span in loss.stretches))
    return Loss("excluded", "rules", (span_of(failed),), INVISIBLE_RULE)


def word_contest(analysis: Analysis, demands: Sequence[Pin]) -> Contest | None:
    """A contest in whichever decides the words."""
    layer = learned_layers(analysis).get("words")
    return layer_contest(layer, demands) if layer else class_contest(analysis, demands)


class _Search:
    def __init__(self, analysis: Analysis, demands: Sequence[Pin], failed: Sequence[Pin]) -> None:
        self.analysis, self.demands, self.layers = analysis, demands, learned_layers(analysis)
        self.failed, self.names = failed, analysis.decoding.names
        self.miscut = failed_cuts(analysis, demands)
        kept = (pin for pin in analysis.pins if not any(contradicts(pin, own) for own in demands))
        self.pinned = [pin for pin in (*kept, *demands) if pin.kind == "entity"]
        outer = outermost(Entity(pin.start, pin.end, "", pin.value) for pin in self.pinned)
        self.outer = [pin for pin in demands if any(is_demanded(name, [pin]) for name in outer)]
        """The entities that are demanded, but for those nested in others."""

    def in_names(self) -> Loss | None:
        """The class model decides the names of the types for which there are no weights."""
        layer = self.layers.get("entities")
        types = types_of(layer.labels) if layer else ()
        failed = list(dict.fromkeys(self._failed_by_names()))
        met = [pin for pin in self.outer if any(is_demanded(name, [pin]) for name in self.names)]
        met += [pin for pin in self.demands if pin.kind in ("not_entity", "no_other_entities")]
        if not layer and "words" not in self.layers:
            failed += [pin for pin in self._failed_by_words() if not self._in_a_wanted_name(pin)]
            met += [pin for pin in self.demands if pin.kind in CUT_PINS and pin not in self.miscut]
            met = [pin for pin in met if pin.kind not in CUT_PINS or not self._in_a_wanted_name(pin)]
        unweighted = [pin for pin in failed if not layer or self._types_at_stake(pin).difference(types)]
        if unweighted:
            return self._lose(
                "classes", partial(class_contest, self.analysis), unweighted, () if layer else met
            )
        met = [pin for pin in met if pin.kind != "entity" or pin.value in types]
        return (
            self._lose_in(layer, failed or list(self._blocked_by_names()), met)
            if layer
            else self._lose(
                "classes", partial(class_contest, self.analysis), list(self._blocked_by_names()), met
            )
        )

    def in_words(self) -> Loss | None:
        failed = self._failed_by_words()
        met = [pin for pin in self.demands if pin.kind in CUT_PINS and pin not in self.miscut]
        if layer := self.layers.get("words"):
            return self._lose_in(layer, failed, met)
        names = [
            pin for pin in self.outer if any(is_demanded(name, [pin]) for name in self.analysis.stages.names)
        ]
        return self._lose("classes", partial(class_contest, self.analysis), failed, [*met, *names])

    def in_tags(self) -> Loss | None:
        analysis = self.analysis
        columns = {word[:2]: column for column, word in enumerate(analysis.words)}
        wanted = {pin: columns[span_of(pin)] for pin in self.demands if pin.kind == "tag"}
        failed = [pin for pin in wanted if pin in self.failed]
        for pin in failed if analysis.parse else ():
            if pin.value in candidate_tags(analysis.pos_trellis, wanted[pin]):
                chosen = tag_name(analysis.words[wanted[pin]].pos)
                reason = Phrase(
                    "The parser weighed {0}, and chose {1} together with its tree",
                    subject_of(analysis, pin),
                    chosen,
                )
                return Loss("outscored", "parser", (span_of(pin),), reason)
        met = [pin for pin, column in wanted.items() if analysis.decoding.tags[column] == pin.value]
        if layer := self.layers.get("pos"):
            return self._lose_in(layer, failed, met)
        return self._lose("tagger", partial(tag_contest, analysis), failed, met)

    def by_rule(self) -> Loss:
        """What is left are entities that no layer chooses: times, numbers, nested and dictionary names."""
        pin, analysis = self.failed[0], self.analysis
        if reason := overruled(analysis, pin):
            return Loss("excluded", "rules", (span_of(pin),), reason)
        subject = subject_of(analysis, pin)
        if pin.kind == "entity" and pin not in self.outer and not analysis.analyzer.user.rules.nesting:
            reason = Phrase("The project's scheme allows no nesting, which rules out {0}", subject)
            return Loss("excluded", "rules", (span_of(pin),), reason)
        if pin.kind == "entity":
            reason = (
                Phrase("Times and numbers are found by pattern, and none gives {0}", subject)
                if pin in self.outer and pin.value in RULE_TYPES
                else Phrase(
                    "Only known persons and places are marked inside another name, and no rule gives {0}",
                    subject,
                )
            )
            return Loss("pattern", "rules", (span_of(pin),), reason)
        entities = analysis.entities
        names = outermost(entity for entity in entities if entity.type not in RULE_TYPES)
        entity = forbidden(
            entities if pin.kind == "not_entity" else names, pin._replace(value=""), self.demands
        )[0]
        if model_type(analysis, *span_of(entity), entity.type) in RULE_TYPES:
            source = Phrase("Number and time patterns")
        else:
            source = (
                Phrase("User dictionary")
                if entity in names
                else Phrase("A known name inside an organisation")
            )
        found = Phrase("{0} as {1}", quoted(entity.text), name_kind(entity.type))
        reason = Phrase("{0} comes from a rule, not from a score: {1}", found, source)
        return Loss("excluded", "rules", (span_of(entity),), reason)

    def _failed_by_names(self) -> Iterator[Pin]:
        for pin in self.failed:
            if pin.kind == "entity" and pin.value in RULE_TYPES:
                if pin not in self.outer:
                    continue
                pin = Pin("no_other_entities", pin.start, pin.end)
            if pin in self.outer:
                yield pin
            for name in forbidden(self.names, pin, self.demands):
                # A closed sentence is asked about only where it has a name too many.
                yield pin._replace(start=max(pin.start, name.start), end=min(pin.end, name.end))

    def _types_at_stake(self, pin: Pin) -> set[str]:
        overlapping = {name.type for name in self.names if touches(span_of(name), pin.start, pin.end)}
        held = {name.type for name in self.analysis.stages.sentence.constraints.entities}
        return (overlapping - held) | ({pin.value} if pin.kind == "entity" else set())

    def _failed_by_words(self) -> list[Pin]:
        """A time or a number is whole words, too."""
        timed = (pin for pin in self.failed if pin in self.outer and pin.value in RULE_TYPES)
        ends = [Pin("boundary", at, at) for pin in timed for at in span_of(pin)]
        return [*self.miscut, *failed_cuts(self.analysis, ends)]

    def _in_a_wanted_name(self, pin: Pin) -> bool:
        names = (name for name in self.outer if name.value not in RULE_TYPES)
        return any(
            name.start <= pin.start and pin.end <= name.end and touches(span_of(name), *span_of(pin))
            for name in names
        )

    def _blocked_by_names(self) -> Iterator[Pin]:
        """A name forces cuts at its ends, and limits its words' tags. These demands would lift that."""
        analysis, words = self.analysis, self.layers.get("words")
        constraints = analysis.stages.sentence.constraints
        names = [name for name in self.names if not is_demanded(name, self.pinned)]
        edges = {edge for name in names for edge in span_of(name)}
        for pin in self.miscut if words else ():
            inside = [at for at, cut in cuts_of(pin).items() if not cut and constraints.cuts[at] == FREE]
            if words and any(at in edges and words.barred[at, PLACES.index("E")] for at in inside):
                yield from (Pin("join", at, at) for at in inside)
        for pin in () if self.miscut else self.failed:
            if pin.kind == "tag" and span_of(pin) not in constraints.tags and self._limited(pin):
                over = (name for name in names if touches(span_of(name), pin.start, pin.end))
                yield from (Pin("no_other_entities", pin.start, pin.end, name.type) for name in over)

    def _limited(self, pin: Pin) -> bool:
        """Whether a tag that the tagger would try for this word was taken from it."""
        analysis, layer = self.analysis, self.layers.get("pos")
        column = [word.start for word in analysis.words].index(pin.start)
        if layer:
            return pin.value in layer.labels and bool(layer.barred[column, layer.labels.index(pin.value)])
        trellis, tagger = analysis.pos_trellis, analysis.stages.stages.tagger
        return (
            pin.value
            in tagger.tag_probabilities(trellis.tokens[column].key).keys() - trellis.emission[column].keys()
        )

    def _lose_in(self, layer: SentenceLayer, failed: Sequence[Pin], met: Sequence[Pin]) -> Loss | None:
        lenient = partial(layer_contest, layer, lenient=True)
        return self._lose(layer.decider, partial(layer_contest, layer), failed, met, lenient)

    def _lose(
        self,
        decider: Decider,
        attempt: _Attempt,
        failed: Sequence[Pin],
        met: Sequence[Pin],
        lenient: _Attempt | None = None,
    ) -> Loss | None:
        """The contest for all the demands; or else what stands in the way of the first that has none."""
        if not failed:
            return None
        analysis = self.analysis
        for pin in failed:
            if reason := overruled(analysis, pin):
                return Loss("excluded", decider, (span_of(pin),), reason)
        if contest := attempt([*failed, *met]):
            return self._outscored(contest, failed)
        near = {
            pin: [
                own
                for own in met
                if own.kind in ("entity", *CUT_PINS) and touches(span_of(own), *span_of(pin))
            ]
            for pin in failed
        }
        alone = {pin: attempt([pin, *near[pin]]) for pin in failed}
        pin = next((pin for pin in failed if alone[pin] is None), failed[0])
        if contest := alone[pin]:
            return self._outscored(contest, [pin])
        if reason := ruled_out(analysis, pin, decider):
            return Loss("excluded", decider, (span_of(pin),), reason)
        for own in (pin, *near[pin]) if decider == "classes" else ():
            if obstacle := never_offered(analysis, own):
                return Loss(obstacle.stage, decider, (span_of(own),), obstacle.reason)
        # To steer round one refused reading, the decoder bars a label that others need too.
        if lenient and (contest := lenient([pin])):
            return self._outscored(contest, [pin])
        reason = Phrase(
            "{0} is not among the readings that {1} may choose", subject_of(analysis, pin), DECIDERS[decider]
        )
        return Loss("excluded", decider, (span_of(pin),), reason)

    def _outscored(self, contest: Contest, failed: Sequence[Pin]) -> Loss:
        loss = Loss("outscored", contest.decider, contest.stretches, contest.summary(), contest)
        words = (pin for pin in self.miscut if not self._in_a_wanted_name(pin))
        asked = [
            *(pin for pin in failed if pin.kind == "entity"),
            *(pin for pin in words if any(touches(span_of(pin), *span) for span in contest.stretches)),
        ]
        if (lack := next(filter(None, (never_offered(self.analysis, pin) for pin in asked)), None)) is None:
            return loss
        if contest.decider == "classes":
            note = Phrase("{0}. It could only be read as a word of a name", lack.reason)
        else:
            note = Phrase("{0}. That alone is no bar to the learned decoder", lack.reason)
        return loss._replace(stage=lack.stage, note=note)
