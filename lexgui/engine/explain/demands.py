"""A question is some pins. Which of them does a reading fail?"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Entity, Span, outermost
from lexgui.engine.explain.contest import merged, touches
from lexgui.engine.pins import Pin, contradicts, with_pin
from lexgui.engine.training.counting import RULE_TYPES, names_of

NAME_PINS = ("entity", "not_entity", "no_other_entities")
CUT_PINS = ("word", "tag", "boundary", "join")


class Question:
    """Some ``demands`` on an analysis, sorted by what they concern. Of them, it has ``failed`` some."""

    def __init__(self, analysis: Analysis, demands: Sequence[Pin], failed: Sequence[Pin]) -> None:
        self.analysis, self.demands, self.failed = analysis, demands, failed
        self.entities = [pin for pin in demands if pin.kind == "entity"]
        kept = (pin for pin in analysis.pins if not any(contradicts(pin, own) for own in demands))
        self.pinned = [*(pin for pin in kept if pin.kind == "entity"), *self.entities]
        """The entities that are demanded now, or were pinned before."""
        outer = outermost(Entity(pin.start, pin.end, "", pin.value) for pin in self.pinned)
        self.outer = [pin for pin in self.entities if any(is_demanded(name, [pin]) for name in outer)]
        """The entities that are demanded, but for those nested in others."""
        self.miscut = failed_cuts(analysis, demands)
        self.cuts_met = [pin for pin in demands if pin.kind in CUT_PINS and pin not in self.miscut]
        timed = (pin for pin in self.outer if pin in failed and pin.value in RULE_TYPES)
        ends = [Pin("boundary", at, at) for pin in timed for at in span_of(pin)]
        self.cuts_failed = [*self.miscut, *failed_cuts(analysis, ends)]
        """With the cuts that a time or a number lacks, since it is whole words too."""

    def in_a_wanted_name(self, pin: Pin) -> bool:
        """Whether a demand on words lies inside a name that is demanded."""
        names = (name for name in self.outer if name.value not in RULE_TYPES)
        return any(
            name.start <= pin.start and pin.end <= name.end and touches(span_of(name), *span_of(pin))
            for name in names
        )


def span_of(item: Pin | Entity) -> Span:
    """Where a pin or an entity lies."""
    return item.start, item.end


def with_pins(pins: tuple[Pin, ...], more: Iterable[Pin]) -> tuple[Pin, ...]:
    """The pins with more, which overrule them."""
    for pin in more:
        pins = with_pin(pins, pin)
    return pins


def preferred_reading(analysis: Analysis, wanted: Iterable[Pin]) -> Analysis:
    """The best reading that honours these pins too."""
    return analysis.analyzer.analyze(analysis.text, with_pins(analysis.pins, wanted), analysis.stages.earlier)


def demands_of(analysis: Analysis, wanted: Sequence[Pin]) -> list[Pin]:
    """The pins, as demands on the result. A role decides nothing, so it stands for what it would change."""
    roles = [pin for pin in wanted if pin.kind == "role"]
    demands = [pin for pin in wanted if pin.kind != "role"]
    if roles:
        preferred = preferred_reading(analysis, wanted)
        ours, theirs = analysis.decoding.names, preferred.decoding.names
        changes = [
            *(Pin("entity", *span_of(name), name.type) for name in theirs if name not in ours),
            *(Pin("not_entity", *span_of(name), name.type) for name in ours if name not in theirs),
        ]
        for pins in (changes, [Pin("word", word.start, word.end) for word in preferred.words]):
            if near := [pin for pin in pins if any(touches(span_of(role), *span_of(pin)) for role in roles)]:
                return demands + near
    return demands


def model_type(analysis: Analysis, start: int, end: int, entity_type: str) -> str:
    """The model's name for a type that a scheme may have renamed; empty if the scheme has turned it off.

    Of several types that were merged into it, this is the one that the stretch is likeliest to have.
    """
    renamed = dict(analysis.analyzer.user.rules.renamed)
    types = [own for own in (*renamed, entity_type) if renamed.get(own, own) == entity_type]
    if len(types) < 2 or Pin("entity", start, end, entity_type) in analysis.pins:
        return types[-1] if types else ""
    return max(types, key=lambda own: analysis.decoding.entity_probability(start, end, own))


def unmet(analysis: Analysis, demands: Sequence[Pin]) -> list[Pin]:
    """The demands that the result fails.

    Corpora differ on times, numbers and nested names, so only a veto disputes one of those.
    """
    names = outermost(entity for entity in analysis.entities if entity.type not in RULE_TYPES)
    tags = {word[:2]: word.pos for word in analysis.words}
    miscut = set(failed_cuts(analysis, demands))

    def fails(pin: Pin) -> bool:
        if pin.kind == "entity":
            return not any(is_named_by(entity, pin) for entity in analysis.entities)
        if pin.kind in NAME_PINS:
            return bool(forbidden(analysis.entities if pin.kind == "not_entity" else names, pin, demands))
        return pin in miscut or (pin.kind == "tag" and tags[span_of(pin)] != pin.value)

    return [pin for pin in demands if fails(pin)]


def failed_cuts(analysis: Analysis, demands: Iterable[Pin]) -> list[Pin]:
    """The demands for a word, a cut or no cut that the result's words fail."""
    spans = {word[:2] for word in analysis.words}
    inside = {position for start, end in spans for position in range(start + 1, end)}
    return [
        pin
        for pin in demands
        if pin.kind in CUT_PINS
        and (
            span_of(pin) not in spans
            if pin.start < pin.end
            else (pin.start in inside) != (pin.kind == "join")
        )
    ]


def is_named_by(entity: Entity, pin: Pin) -> bool:
    """Whether a pin has the entity's span, and its type or none."""
    return span_of(entity) == span_of(pin) and pin.value in ("", entity.type)


def is_demanded(entity: Entity, demands: Iterable[Pin]) -> bool:
    """Whether a pin asks for the entity."""
    return Pin("entity", entity.start, entity.end, entity.type) in demands


def forbidden(entities: Iterable[Entity], pin: Pin, demands: Sequence[Pin]) -> list[Entity]:
    """The entities that a veto or a closed stretch rules out."""
    if pin.kind == "not_entity":
        return [entity for entity in entities if is_named_by(entity, pin)]
    return [
        entity
        for entity in entities
        if pin.kind == "no_other_entities"
        and pin.value in ("", entity.type)
        and touches(span_of(entity), pin.start, pin.end)
        and not is_demanded(entity, demands)
    ]


def cuts_of(pin: Pin) -> dict[int, bool]:
    """For each position that a pin speaks of, whether a word is to end there."""
    if pin.kind in ("boundary", "join"):
        return {pin.start: pin.kind == "boundary"}
    inside = range(pin.start + 1, pin.end) if pin.kind in CUT_PINS else ()
    return {pin.start: True, **dict.fromkeys(inside, False), pin.end: True}


def disputed_stretches(analysis: Analysis, preferred: Analysis, failed: Sequence[Pin]) -> list[Span]:
    """What is asked for, widened until it cuts no word or name of either reading."""
    annotations = analysis.annotation(), preferred.annotation()
    units = [unit[:2] for own in annotations for unit in (*own.words, *names_of(own))]
    spans = [span_of(pin) for pin in failed if pin.kind != "no_other_entities"]
    closed = [pin for pin in failed if pin.kind == "no_other_entities"]
    spans += [
        span_of(name) for pin in closed for name in forbidden(names_of(annotations[0]), pin, preferred.pins)
    ]
    while (
        wider := merged([*spans, *(unit for unit in units if any(touches(unit, *span) for span in spans))])
    ) != spans:
        spans = wider
    return spans
