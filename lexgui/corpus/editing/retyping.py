"""Changing a sentence's text while keeping the annotation round the change."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

from lexgui.engine.annotation import Annotation, Dependency, Entity, Span, Word, in_reading_order
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin, with_pin
from lexgui.engine.support.phrases import Phrase

# Aligning is quadratic; a longer changed stretch counts as one replacement.
_LONGEST_ALIGNED = 2_000
_UNSPACED = re.compile(r"\S+")


class _Replacement(NamedTuple):
    start: int
    end: int
    new_start: int
    new_end: int


class _Shift:
    """Where the old text's offsets lie in the new. Text inserted at the edge of a span stays outside it."""

    def __init__(self, old: str, new: str) -> None:
        self.old, self.new = old, new
        head = _shared_opening(old, new)
        tail = _shared_opening(old[head:][::-1], new[head:][::-1])
        before, after = old[head : len(old) - tail], new[head : len(new) - tail]
        stretches = [(0, len(before), 0, len(after))]
        swapped = len(before) == 2 and before == after[::-1]
        if max(len(before), len(after)) <= _LONGEST_ALIGNED and not swapped:
            steps = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
            stretches = [step[1:] for step in steps if step[0] != "equal"]
        self._replacements = [_Replacement(*(head + offset for offset in found)) for found in stretches]

    def offset(self, offset: int, *, opening: bool) -> int:
        moved = offset
        for start, end, new_start, new_end in self._replacements:
            if offset > end or (offset == end and (start < end or opening)):
                moved = new_end + offset - end
            elif offset > start:
                moved = min(new_start + offset - start, new_end)
        return moved

    def span(self, start: int, end: int) -> Span | None:
        """Without white space at its ends; ``None`` if nothing is left of it."""
        start, end = self.offset(start, opening=True), self.offset(end, opening=False)
        text = self.new[start:end]
        start += len(text) - len(text.lstrip())
        return (start, start + len(text.strip())) if text.strip() else None


def _shared_opening(old: str, new: str) -> int:
    shorter = min(len(old), len(new))
    return next((index for index in range(shorter) if old[index] != new[index]), shorter)


def retype(annotation: Annotation, new_text: str) -> Annotation:
    """Words, entities and pins follow their characters. Text put between words is a new, untagged word."""
    if not new_text.strip():
        raise LexguiError(Phrase("A sentence cannot be empty. Type its text, or cancel"))
    if new_text == annotation.text:
        return annotation
    shift = _Shift(annotation.text, new_text)
    entities = {
        Entity(*span, new_text[slice(*span)], entity.type)
        for entity in annotation.entities
        if (span := shift.span(entity.start, entity.end))
    }
    words = _fill_gaps(new_text, _moved_words(annotation.words, shift)) if annotation.words else ()
    return replace(
        annotation,
        text=new_text,
        words=words,
        entities=in_reading_order(entities),
        pins=_moved_pins(annotation.pins, shift),
        dependencies=_moved_tree(annotation, words, shift),
    )


def _moved_words(words: Iterable[Word], shift: _Shift) -> Iterator[Word]:
    for word in words:
        if span := shift.span(word.start, word.end):
            pieces = [span]
            if _gains_space(word.text, shift.new[slice(*span)]):
                pieces = [piece.span() for piece in _UNSPACED.finditer(shift.new, *span)]
            yield from (Word(start, end, shift.new[start:end], word.pos) for start, end in pieces)


def _gains_space(old: str, new: str) -> bool:
    return len(new.split()) > len(old.split())


def _fill_gaps(text: str, words: Iterable[Word]) -> tuple[Word, ...]:
    filled: list[Word] = []
    for word in (*words, Word(len(text), len(text), "")):
        gaps = _UNSPACED.finditer(text, filled[-1].end if filled else 0, word.start)
        filled += [*(Word(*gap.span(), gap.group()) for gap in gaps), word]
    return tuple(filled[:-1])


def _moved_pins(pins: Iterable[Pin], shift: _Shift) -> tuple[Pin, ...]:
    moved: tuple[Pin, ...] = ()
    for pin in pins:
        if span := _moved_pin_span(pin, shift):
            moved = with_pin(moved, pin._replace(start=span[0], end=span[1]), "any")
    return moved


def _moved_pin_span(pin: Pin, shift: _Shift) -> Span | None:
    if pin.start == pin.end:
        offset = shift.offset(pin.start, opening=False)
        beside = shift.new[max(offset - 1, 0) : offset + 1]
        possible = len(beside) == 2 and (pin.kind == "boundary" or beside.strip() == beside)
        return (offset, offset) if possible else None
    span = shift.span(pin.start, pin.end)
    if span and pin.kind in ("word", "tag", "role"):
        return None if _gains_space(shift.old[pin.start : pin.end], shift.new[slice(*span)]) else span
    return span


def _moved_tree(annotation: Annotation, words: tuple[Word, ...], shift: _Shift) -> tuple[Dependency, ...]:
    """A tree survives only if the words still pair up one to one."""
    spans = {word[:2]: shift.span(word.start, word.end) for word in annotation.words}
    if not annotation.dependencies or list(spans.values()) != [word[:2] for word in words]:
        return ()
    moved = {old: word[:2] for old, word in zip(spans, words, strict=True)}
    return tuple(
        Dependency(moved[word], moved[head] if head else None, relation)
        for word, head, relation in annotation.dependencies
    )
