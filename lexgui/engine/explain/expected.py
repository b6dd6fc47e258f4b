"""A reading that a user expects, written as ``word/tag word [word word]ORG``, turned into pins."""

from __future__ import annotations

import re

from lexgui.engine.annotation import ENTITY_TYPES, Word
from lexgui.engine.classic.tags.names_from_tags import TYPE_OF_TAG, entities_from_tags
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin, with_pin
from lexgui.engine.support.phrases import Phrase

_ITEM = re.compile(r"(\[)?(.+?)(?:/([A-Za-z]+))?(?:\]/?([A-Za-z]+))?")


def expected_pins(text: str, reading: str) -> tuple[Pin, ...]:
    """The words may be any part of the text, in order.

    A tag of nr, ns or nt, or an entity type, also makes a name. A name in brackets with no space
    and no tag in it leaves its words open.
    """
    items = reading.split()
    if not items:
        raise LexguiError(Phrase("The expected reading is empty: write it as word/tag word/tag …"))
    parts = [
        (None, item, None, None) if item in text or not (match := _ITEM.fullmatch(item)) else match.groups()
        for item in items
    ]
    position = max(text.find("".join(part[1] or "" for part in parts)), 0)
    pins: list[Pin] = []
    loose: list[Word] = []
    opened = None
    for bracket, word, tag, closing in parts:
        start = text.find(word or "", position)
        if start < 0 and (word or "") not in text:
            raise LexguiError(Phrase("The expected word {0} is not in the text", word))
        if start < 0:
            raise LexguiError(
                Phrase("The expected word {0} is not in the text after character {1}", word, position)
            )
        position = start + len(word or "")
        opened = start if bracket else opened
        if tag in ENTITY_TYPES:
            pins.append(Pin("entity", start, position, tag))
        elif tag or not (bracket and closing):
            pins.append(Pin("tag", start, position, tag) if tag else Pin("word", start, position))
            if opened is None:
                loose.append(Word(start, position, text[start:position], tag or ""))
        if closing and opened is not None:
            pins.append(Pin("entity", opened, position, TYPE_OF_TAG.get(closing, closing)))
            opened = None
    pins += [Pin("entity", name.start, name.end, name.type) for name in entities_from_tags(text, loose)]
    settled: tuple[Pin, ...] = ()
    for pin in pins:
        settled = with_pin(settled, pin)
    return settled
