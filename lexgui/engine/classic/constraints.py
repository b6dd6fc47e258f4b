"""Pins, atoms and white space, turned into what each stage must obey."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import get_args

from lexgui.engine.annotation import Entity, Span, outermost
from lexgui.engine.classic.atoms.scanner import Atom
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin, PinKind
from lexgui.engine.support.phrases import Phrase

FREE, MUST, NEVER = 0, 1, 2
_PIN_KINDS = get_args(PinKind)
_SPACE = re.compile(r"\s")


class Constraints:
    """``cuts[position]`` says whether a word may, must or must never end there.

    Pins overrule atoms, and of two pins that disagree the later wins. An entity pin cuts the text at
    its ends unless a word pin runs across them; the entity is then kept without being aligned.
    """

    def __init__(self, text: str, atoms: Iterable[Atom], pins: Sequence[Pin]) -> None:
        self.cuts = cuts = bytearray(len(text) + 1)
        for start, end, _ in atoms:
            cuts[start + 1 : end] = bytes([NEVER]) * (end - start - 1)
        self.spaces = [match.start() for match in _SPACE.finditer(text)]
        self.pinned_cuts: dict[int, int] = {}
        self.tags: dict[Span, str] = {}
        self.roles: dict[Span, dict[str, str]] = {}
        self.entities: list[Entity] = []
        self.aligned_entities: list[Entity] = []
        self.vetoes: dict[Span, set[str]] = {}
        self.closed: list[Pin] = []
        for position in self.spaces:
            cuts[position] = cuts[position + 1] = MUST
        if pins:
            self._apply(text, pins)
        cuts[0] = cuts[-1] = MUST

    def allows(self, start: int, end: int) -> bool:
        """Whether the span may be a word."""
        cuts = self.cuts
        return cuts[start] != NEVER and cuts[end] != NEVER and cuts.find(MUST, start + 1, end) < 0

    def adjust(self, start: int, end: int, proposed: Iterable[int]) -> list[int]:
        """The cuts inside a span: those proposed, less the forbidden and with the required ones."""
        wanted, cuts = set(proposed), self.cuts
        return [at for at in range(start + 1, end) if cuts[at] == MUST or (cuts[at] == FREE and at in wanted)]

    def vetoed(self, start: int, end: int, entity_type: str) -> bool:
        """Whether a pin says that the span is no entity of this type."""
        types = self.vetoes.get((start, end), ())
        if "" in types or entity_type in types:
            return True
        return any(
            pin.value in ("", entity_type) and pin.start < end and start < pin.end for pin in self.closed
        )

    def hold(self, start: int, end: int) -> None:
        """Make the span one word."""
        self.cuts[start : end + 1] = bytes([MUST, *[NEVER] * (end - start - 1), MUST])

    def _apply(self, text: str, pins: Sequence[Pin]) -> None:
        pinned = self.pinned_cuts
        entities: dict[tuple[int, int, str], None] = {}
        for pin in pins:
            kind, start, end, value = _trimmed(text, pin)
            if kind == "boundary":
                pinned[start] = MUST
            elif kind == "join":
                if start and text[start - 1 : start + 1].strip() == text[start - 1 : start + 1]:
                    pinned[start] = NEVER
            elif kind == "no_other_entities":
                self.closed.append(pin)
            elif kind == "entity" and pin.start < pin.end:
                entities[pin.start, pin.end, value] = None
            elif kind == "not_entity":
                self.vetoes.setdefault((start, end), set()).add(value)
            elif start == end:
                continue
            elif kind == "role":
                tagger, _, role = value.partition(":")
                self.roles.setdefault((start, end), {})[tagger] = role
            else:
                pinned.update({start: MUST, **dict.fromkeys(range(start + 1, end), NEVER), end: MUST})
                if kind == "tag":
                    self.tags[start, end] = value
        for position in self.spaces:
            # A space stays inside a pinned word only while the word still closes round it.
            if pinned.get(position) != NEVER or pinned.get(position + 1) != NEVER:
                pinned.pop(position, None)
                pinned.pop(position + 1, None)
        for position, cut in pinned.items():
            self.cuts[position] = cut
        self.entities = [Entity(start, end, text[start:end], value) for start, end, value in entities]
        self._align_entities()

    def _align_entities(self) -> None:
        reached = 0
        for entity in outermost(self.entities):
            inside_word = NEVER in (self.pinned_cuts.get(entity.start), self.pinned_cuts.get(entity.end))
            if not inside_word and entity.start >= reached and entity.text == entity.text.strip():
                self.cuts[entity.start] = self.cuts[entity.end] = MUST
                self.aligned_entities.append(entity)
                reached = entity.end


def _trimmed(text: str, pin: Pin) -> Pin:
    """The pin without the white space at its ends, which belongs to no word."""
    if pin.kind not in _PIN_KINDS:
        raise LexguiError(
            Phrase("{0} cannot be {1!r}: choose from {2}", "Pin.kind", pin.kind, ", ".join(_PIN_KINDS))
        )
    if not 0 <= pin.start <= pin.end <= len(text):
        raise LexguiError(
            Phrase(
                "The {0} pin at {1}:{2} lies outside the text, which has {3} characters", *pin[:3], len(text)
            )
        )
    covered = text[pin.start : pin.end]
    start = pin.end - len(covered.lstrip())
    return pin._replace(start=start, end=start + len(covered.strip()))
