"""Pins in words: for the undo menu, and to name what an edit has displaced."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

_MOST_NAMED = 4


def describe_pin(pin: Pin, text: str) -> Phrase:
    """The label of the undo step that sets this pin."""
    covered, left, right = text[pin.start : pin.end], text[: pin.start][-1:], text[pin.start :][:1]
    return {
        "boundary": Phrase("Split between {0} and {1}", left, right),
        "join": Phrase("Join {0} and {1}", left, right),
        "word": Phrase("Make {0} one word", covered),
        "tag": Phrase("Tag {0} as {1}", covered, pin.value),
        "role": Phrase("Give {0} the role {1}", covered, pin.value.partition(":")[2]),
        "entity": Phrase("Mark {0} as {1}", covered, pin.value),
        "not_entity": Phrase("Unmark {0}", covered),
        "no_other_entities": Phrase("Allow no other entity in {0}", covered),
    }[pin.kind]


def describe_displaced(displaced: Sequence[tuple[Pin, str]]) -> Phrase:
    """Names the entities and pins that an edit has cost. Each comes with the text that it was on."""
    names: list[Phrase | str] = [
        f"{text[pin.start : pin.end]} {pin.value}" if pin.kind == "entity" else describe_pin(pin, text)
        for pin, text in displaced[:_MOST_NAMED]
    ]
    if len(displaced) > _MOST_NAMED:
        names.append(Phrase("and {0:,} more", len(displaced) - _MOST_NAMED))
    listed = reduce(lambda first, second: Phrase("{0}; {1}", first, second), names)
    return Phrase("This displaced: {0}. Undo brings it back", listed)
