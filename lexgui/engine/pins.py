"""A pin is a person's decision. Decoding honours every pin and decides the rest again."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Literal, NamedTuple

PinKind = Literal["boundary", "join", "word", "tag", "role", "entity", "not_entity", "no_other_entities"]
Overlap = Literal["none", "nested", "any"]
"""How entities may share characters. With ``any`` they may cross, and a span may have two types."""


class Pin(NamedTuple):
    """One decision about the characters ``start:end``.

    ==================  ==========================================================================
    boundary, join      a word ends, or does not end, at ``start`` (``end`` equals ``start``)
    word                the span is one word
    tag                 the span is one word, and ``value`` is its tag
    role                the span is one rough token; ``value`` is ``tagger:role``, as ``person:B``
    entity              the span is an entity of type ``value``
    not_entity          the span is no entity of type ``value`` (of any type, if that is empty)
    no_other_entities   only pinned entities of type ``value`` (any, if empty) touch the span
    ==================  ==========================================================================
    """

    kind: PinKind
    start: int
    end: int
    value: str = ""


_WORDS = ("word", "tag")
_Entity = tuple[int, int, str, str]
"""An ``Entity``, by its shape: start, end, text and type."""


def with_pin(pins: Iterable[Pin], pin: Pin, overlap: Overlap = "nested") -> tuple[Pin, ...]:
    """The pins with one more. The newest decision wins: older pins that contradict it are lifted."""
    return (*(old for old in pins if old != pin and not contradicts(old, pin, overlap)), pin)


def unmarking(entity: _Entity, entities: Iterable[_Entity]) -> list[Pin]:
    """The pins that remove one of a text's entities. Those inside it and round it may stay.

    A veto alone would bring back the same name, a character shorter, so the rest of its span is closed.
    """
    first, last, _, entity_type = entity
    others = [other[:2] for other in entities if other != entity]
    pins, reached = [], first
    for start, end in [
        *sorted((start, end) for start, end in others if start < last and first < end),
        (last, last),
    ]:
        if reached < start:
            pins.append(Pin("no_other_entities", reached, start))
        reached = max(reached, end)
    return [*pins, Pin("not_entity", first, last, entity_type)]


def without_pins(pins: Iterable[Pin], lifted: Collection[Pin]) -> tuple[Pin, ...]:
    """Lifting a veto also opens what :func:`unmarking` closed with it."""
    vetoes = [pin for pin in lifted if pin.kind == "not_entity"]

    def closed_with_veto(pin: Pin) -> bool:
        inside = (veto.start <= pin.start and pin.end <= veto.end for veto in vetoes)
        return pin.kind == "no_other_entities" and any(inside)

    return tuple(pin for pin in pins if pin not in lifted and not closed_with_veto(pin))


def contradicts(first: Pin, second: Pin, overlap: Overlap = "nested") -> bool:
    """Whether no analysis could honour both pins."""
    if first.kind == second.kind == "entity" and overlap != "nested":
        return first != second and overlap == "none" and first.start < second.end and second.start < first.end
    return first != second and (_rules_out(first, second) or _rules_out(second, first))


def _rules_out(pin: Pin, other: Pin) -> bool:
    same_span = (pin.start, pin.end) == (other.start, other.end)
    overlap = pin.start < other.end and other.start < pin.end
    if pin.kind == "boundary":
        return same_span if other.kind == "join" else overlap and other.kind in (*_WORDS, "role")
    if pin.kind == "join":
        return other.kind in _WORDS and pin.start in (other.start, other.end)
    if pin.kind in _WORDS and other.kind in _WORDS:
        return pin.kind == other.kind == "tag" if same_span else overlap
    if pin.kind == other.kind == "role":
        return pin.value.partition(":")[0] == other.value.partition(":")[0] if same_span else overlap
    if pin.kind == other.kind == "entity":
        nested = (pin.start - other.start) * (pin.end - other.end) <= 0
        return same_span or (overlap and not nested)
    if pin.kind == "not_entity" and other.kind == "entity":
        return same_span and pin.value in ("", other.value)
    return False
