"""Zero-width spaces, soft hyphens, direction marks and stray byte-order marks are read as if absent.

The text is decoded without them, and that reading is then laid on the text as it is. One that stands in a
word or a name joins it; any other is a word by itself, tagged as punctuation.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeVar

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Entity, Span, Word
from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.pins import Pin

# The zero-width joiner counts too, unless it makes one emoji of two.
INVISIBLE = re.compile(
    "[\xad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]"
    "|\u200d(?![\U0001f000-\U0001faff\u2300-\u2bff])"
)
_INVISIBLE_RUN = re.compile(f"(?:{INVISIBLE.pattern})+")
_PUNCTUATION = "w"

Item = TypeVar("Item", Word, Entity)


class SeenThrough(Analysis):
    """The analysis of a text with invisible characters. ``visible`` is that of the text without them."""

    visible: Analysis
    _places: list[int]

    def __init__(self, sentence: Sentence, decode: Callable[[Sentence], Analysis]) -> None:
        text, own = sentence.text, sentence.pins
        hidden = {match.start() for match in INVISIBLE.finditer(text)}
        places = [at for at in range(len(text)) if at not in hidden]
        self.__dict__.update(_places=places)
        shifted = list(map(self.in_visible, own))
        visible = decode(Sentence("".join([text[at] for at in places]), shifted))
        self.__dict__.update(visible=visible, pins=own)
        pinned = {pin[1:] for pin in shifted if pin.kind == "entity"}
        names = [
            Pin("entity", places[start], places[end - 1] + 1, kind)
            for start, end, _, kind in visible.as_found.values()
            if (start, end, kind) not in pinned
        ]
        pins = (*self._word_pins(text, names), *names, Pin("no_other_entities", 0, len(text)), *own)
        super().__init__(visible.analyzer, decode(Sentence(text, pins)).decoding)

    def in_visible(self, pin: Pin) -> Pin:
        """A pin on this text, as one on the text without the invisible characters."""
        return pin._replace(
            start=bisect_left(self._places, pin.start), end=bisect_left(self._places, pin.end)
        )

    def from_visible(self, start: int, end: int) -> Span:
        """Where a stretch of the text without the invisible characters lies in this one."""
        first = self._places[start] if start < len(self._places) else len(self.text)
        return first, self._places[end - 1] + 1 if start < end else first

    @cached_property
    def verdicts(self) -> tuple[Verdict, ...]:
        """As in the text without the invisible characters."""
        spans = (self.from_visible(verdict.start, verdict.end) for verdict in self.visible.verdicts)
        return tuple(
            verdict._replace(start=start, end=end, text=self.text[start:end])
            for verdict, (start, end) in zip(self.visible.verdicts, spans, strict=True)
        )

    def _word_pins(self, text: str, names: Sequence[Pin]) -> list[Pin]:
        """Later pins win, so the words overrule the runs of invisible characters inside them."""
        places, tagged = self._places, _PUNCTUATION in self.visible.analyzer.model.tags
        pins = [
            Pin("tag", *run.span(), _PUNCTUATION) if tagged else Pin("word", *run.span())
            for run in _INVISIBLE_RUN.finditer(text)
        ]
        inside = {at for name in names for at in range(name.start + 1, name.end)}
        for start, end, _, tag in self.visible.words:
            last = places[end] if places[end - 1] + 1 in inside and end < len(places) else places[end - 1] + 1
            pins.append(Pin("tag" if tag else "word", places[start], last, tag))
        return pins

    def _carried_over(
        self, ours: Sequence[Item], theirs: Sequence[Item], values: Sequence[float], default: float
    ) -> tuple[float, ...]:
        by_span = {item[:2]: value for item, value in zip(theirs, values, strict=True)}
        return tuple(
            by_span.get((bisect_left(self._places, item.start), bisect_left(self._places, item.end)), default)
            for item in ours
        )

    @cached_property
    def word_confidence(self) -> tuple[float, ...]:
        """As in the text without the invisible characters."""
        return self._carried_over(self.words, self.visible.words, self.visible.word_confidence, 1.0)

    @cached_property
    def tag_confidence(self) -> tuple[float, ...]:
        """As in the text without the invisible characters."""
        return self._carried_over(self.words, self.visible.words, self.visible.tag_confidence, 1.0)

    @cached_property
    def entity_confidence(self) -> tuple[float, ...]:
        """As in the text without the invisible characters."""
        return self._carried_over(self.entities, self.visible.entities, self.visible.entity_confidence, 1.0)

    @cached_property
    def word_doubt(self) -> tuple[float, ...]:
        """As in the text without the invisible characters."""
        return self._carried_over(self.words, self.visible.words, self.visible.word_doubt, 0.0)
