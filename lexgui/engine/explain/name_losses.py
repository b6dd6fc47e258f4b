"""Readings that are lost where names are decided: a name is missing, is too many, or is in the way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lexgui.engine.annotation import Entity
from lexgui.engine.classic.constraints import MUST, NEVER
from lexgui.engine.explain.contest import touches
from lexgui.engine.explain.deciders import Judge, Loss
from lexgui.engine.explain.demands import Question, cuts_of, forbidden, is_demanded, span_of
from lexgui.engine.explain.layers import SentenceLayer
from lexgui.engine.learned.labels import PLACES, types_of
from lexgui.engine.pins import Pin
from lexgui.engine.training.counting import RULE_TYPES


class _Namer(NamedTuple):
    """What decides on some types of name, the names that it chose, and the demands for its types."""

    judge: Judge
    names: Sequence[Entity]
    wanted: Sequence[Pin]


def loss_in_names(question: Question, layers: dict[str, SentenceLayer]) -> Loss | None:
    """Without a layer for names or words, the class model is asked about both at once."""
    namers, together = _namers(question, layers), not layers.keys() & {"entities", "words"}
    vetoes = [pin for pin in question.demands if pin.kind in ("not_entity", "no_other_entities")]
    cuts_met = [pin for pin in question.cuts_met if together and not question.in_a_wanted_name(pin)]
    cuts_failed = [pin for pin in question.cuts_failed if together and not question.in_a_wanted_name(pin)]
    for in_the_way in (False, True):
        for namer in namers:
            failed = (
                _in_the_way(question, namer, layers)
                if in_the_way
                else [*_failed(question, namer), *cuts_failed]
            )
            met = [pin for pin in namer.wanted if any(is_demanded(name, [pin]) for name in namer.names)]
            if loss := namer.judge.loss(list(dict.fromkeys(failed)), [*met, *vetoes, *cuts_met]):
                return loss
    return None


def _namers(question: Question, layers: dict[str, SentenceLayer]) -> list[_Namer]:
    """In the order in which they run. The class model decides the types that no layer has."""
    analysis, namers, taken = question.analysis, [], set(RULE_TYPES)
    for layer in (layer for layer in layers.values() if layer.of_names):
        types = set(types_of(layer.labels))
        # A name of a user's own type may lie inside one of the model's.
        pins = question.outer if layer.decider == "names" else question.entities
        namers.append(
            _Namer(
                Judge(analysis, layer), layer.names(layer.path), [pin for pin in pins if pin.value in types]
            )
        )
        taken |= types
    others = [name for name in analysis.decoding.names if name.type not in taken or not namers]
    return [
        _Namer(Judge(analysis, None), others, [pin for pin in question.outer if pin.value not in taken]),
        *namers,
    ]


def _failed(question: Question, namer: _Namer) -> Iterator[Pin]:
    given = [name for name in namer.names if name in question.analysis.decoding.names]
    for pin in question.failed:
        if pin in namer.wanted and not any(is_demanded(name, [pin]) for name in namer.names):
            yield pin
        for name in forbidden(given, pin, question.demands):
            # A closed sentence is asked about only where it has a name too many.
            yield pin._replace(start=max(pin.start, name.start), end=min(pin.end, name.end))


def _in_the_way(question: Question, namer: _Namer, layers: dict[str, SentenceLayer]) -> Iterator[Pin]:
    """A name displaces others, forces cuts and limits its words' tags. These demands would lift that."""
    analysis, words = question.analysis, layers.get("words")
    constraints = analysis.stages.sentence.constraints
    # A person's words suit PER even where a user's own type has taken the span over.
    spans = {span_of(name) for name in analysis.decoding.names if not is_demanded(name, question.pinned)}
    names = [name for name in namer.names if span_of(name) in spans]

    def clearing(pin: Pin) -> Iterator[Pin]:
        over = (name for name in names if touches(span_of(name), pin.start, pin.end))
        return (Pin("no_other_entities", pin.start, pin.end, name.type) for name in over)

    for pin in question.failed:
        if pin in question.outer and pin not in namer.wanted:
            yield from clearing(pin)
    edges = {edge for name in names for edge in span_of(name)}
    for pin in question.miscut:
        if any(constraints.cuts[at] == (NEVER if cut else MUST) for at, cut in cuts_of(pin).items()):
            continue  # it could not be had without the name either
        inside = [at for at, cut in cuts_of(pin).items() if not cut]
        if words and any(at in edges and words.barred[at, PLACES.index("E")] for at in inside):
            # To the class model a join would be a demand on its own words.
            yield from (Pin("join", at, at) for at in inside) if namer.judge.layer else clearing(pin)
    for pin in () if question.miscut else question.failed:
        if pin.kind == "tag" and span_of(pin) not in constraints.tags and _is_limited(question, pin, layers):
            yield from clearing(pin)


def _is_limited(question: Question, pin: Pin, layers: dict[str, SentenceLayer]) -> bool:
    """Whether a tag that the tagger would try for this word was taken from it."""
    analysis = question.analysis
    column = [word.start for word in analysis.words].index(pin.start)
    if layer := layers.get("pos"):
        return pin.value in layer.labels and bool(layer.barred[column, layer.labels.index(pin.value)])
    trellis = analysis.pos_trellis
    tried = analysis.stages.stages.tagger.tag_probabilities(trellis.tokens[column].key)
    return pin.value in tried and pin.value not in trellis.emission[column]
