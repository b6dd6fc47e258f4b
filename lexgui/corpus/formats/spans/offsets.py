"""Settle, for a whole file, what its offsets count and whether an end is the last character or the next."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple, get_args

from lexgui.corpus.formats.parsing import Malformed, checked_entity, excerpt
from lexgui.corpus.formats.source import Ends, Source, Units, with_advice
from lexgui.corpus.formats.spans.marks import Mark
from lexgui.corpus.formats.tokens.rows import UNTYPED
from lexgui.corpus.io.utf16 import Utf16Offsets
from lexgui.engine.annotation import Entity, Span
from lexgui.engine.support.phrases import Phrase


class Convention(NamedTuple):
    """How a file's offsets are to be read."""

    ends: Ends = "exclusive"
    units: Units = "characters"


_CONVENTIONS = [Convention(ends, units) for ends in get_args(Ends) for units in get_args(Units)]
# Without quotes, a few faulty spans must not overturn the usual reading of all the others.
_FAULTS_TOLERATED = 0.01
_ENDS_ASSUMED = {
    "exclusive": with_advice(
        Phrase("No span quotes its text, so each end was taken to lie after the last character (exclusive)."),
        Phrase("If entities lack that character, use --ends inclusive."),
    ),
    "inclusive": with_advice(
        Phrase("No span quotes its text, so each end was taken to be the last character (inclusive)."),
        Phrase("If entities have one too many, use --ends exclusive."),
    ),
}
_UNITS_ASSUMED = {
    "characters": Phrase("Nothing settles what the offsets count, so characters were assumed."),
    "utf-16": Phrase("Nothing settles what the offsets count, so UTF-16 units were assumed."),
    "tokens": Phrase("Nothing settles what the offsets count, so tokens were assumed."),
}
_WITHOUT_OFFSETS = Phrase("entities without offsets, which were marked wherever their text occurs")


class Ruler:
    """Finds marks in one text. ``tokens`` are where its tokens lie, if the record lists them."""

    def __init__(self, text: str, tokens: Sequence[Span] = ()) -> None:
        self.text, self.tokens = text, tokens
        self._utf16 = Utf16Offsets(text)

    def span(self, mark: Mark, convention: Convention) -> Span | None:
        """Where the mark lies under this convention; ``None`` if that is nowhere."""
        assert mark.start is not None
        start, end = mark.start, mark.start + 1 if mark.end is None else mark.end
        if mark.form == "last" and convention.ends != "inclusive":
            return None
        if (mark.form == "tokens" and convention.units != "tokens") or start < 0:
            return None
        end += convention.ends == "inclusive" and mark.form != "length"
        if convention.units == "tokens":
            if not start < end <= len(self.tokens):
                return None
            start, end = self.tokens[start][0], self.tokens[end - 1][1]
        elif convention.units == "utf-16":
            units = start, end
            start, end = map(self._utf16.from_utf16, units)
            halves = self._utf16.to_utf16(start) != units[0] or (
                self._utf16.to_utf16(end) != units[1] and mark.end is not None
            )
            if halves:
                return None
        if mark.end is None:
            end = start + len(mark.quote or "")
        return (start, end) if start < end <= len(self.text) else None

    def fits(self, mark: Mark, span: Span | None) -> bool:
        """Whether there is such a span, and it holds what the mark quotes."""
        if span is None or mark.quote is None:
            return span is not None
        found = self.text[span[0] : span[1]]
        # Label Studio escapes line breaks, and taggers put spaces between characters.
        return found == mark.quote or _bare(found) in (
            _bare(mark.quote),
            _bare(mark.quote.replace("\\n", "")),
        )

    def entities(self, marks: Sequence[Mark], convention: Convention, source: Source) -> set[Entity]:
        """Raises ``Malformed`` for a mark that does not fit."""
        entities = set()
        for mark in marks:
            if mark.start is not None:
                span = self.span(mark, convention)
                if span is None or not self.fits(mark, span):
                    raise Malformed(self._fault(mark, span))
                entities.add(checked_entity(self.text, *span, mark.type or UNTYPED))
        unplaced = {mark for mark in marks if mark.start is None}
        source.remarks[_WITHOUT_OFFSETS] += len(unplaced)
        return entities.union(self._occurrences(unplaced)) if unplaced else entities

    def _occurrences(self, marks: set[Mark]) -> Iterator[Entity]:
        """A name is marked inside a longer one only if it occurs nowhere else."""
        lengths = [0] * len(self.text)
        for mark in sorted(marks, key=lambda mark: -len(mark.quote or "")):
            quote = mark.quote or ""
            spans = [match.span() for match in re.finditer(re.escape(quote), self.text)]
            if not spans:
                raise Malformed(Phrase("the entity {0!r} is not in the text", excerpt(quote)))
            free = [(start, end) for start, end in spans if max(lengths[start:end]) <= len(quote)]
            for start, end in free or spans:
                lengths[start:end] = [max(len(quote), length) for length in lengths[start:end]]
                yield Entity(start, end, quote, mark.type or UNTYPED)

    def _fault(self, mark: Mark, span: Span | None) -> Phrase:
        if span is None:
            return Phrase(
                "{0} to {1} is no span of a text of {2} characters", mark.start, mark.end, len(self.text)
            )
        found = self.text[span[0] : span[1]]
        return Phrase("the offsets of {0!r} point at {1!r}", excerpt(mark.quote), excerpt(found))


def _bare(text: str) -> str:
    return "".join(text.split()).casefold()


class Tally:
    """How well each convention fits the marks of a file."""

    def __init__(self) -> None:
        self._marks = self._quoted = self._with_ends = 0
        self._fitting: Counter[Convention] = Counter()
        self._on_tokens: Counter[Convention] = Counter()
        self._differing: set[tuple[Convention, Convention]] = set()

    def add(self, ruler: Ruler, marks: Sequence[Mark]) -> None:
        """Count one record's marks."""
        starts, ends = {start for start, _ in ruler.tokens}, {end for _, end in ruler.tokens}
        for mark in marks:
            if mark.start is None:
                continue
            self._marks += 1
            self._quoted += mark.quote is not None
            self._with_ends += mark.form != "length"
            spans = {
                convention: span
                for convention in _CONVENTIONS
                if (span := ruler.span(mark, convention)) and ruler.fits(mark, span)
            }
            self._fitting.update(spans.keys())
            self._on_tokens.update(
                key for key, (start, end) in spans.items() if start in starts and end in ends
            )
            if len(set(spans.values())) > 1:
                self._differing.update((a, b) for a in spans for b in spans if spans[a] != spans[b])

    def settle(self, usual: Convention, source: Source) -> Convention:
        """The convention that fits best, among those that the user allows. Any doubt is noted."""
        choices = source.choices
        allowed = [
            key
            for key in _CONVENTIONS
            if choices.ends in (None, key.ends) and choices.units in (None, key.units)
        ]
        tolerated = 0 if self._quoted else _FAULTS_TOLERATED * self._marks

        def merit(key: Convention) -> tuple[float, bool]:
            on_tokens = self._on_tokens[key] >= 0.9 * self._marks
            return self._fitting[key] + tolerated * (key.ends == usual.ends), on_tokens

        best = max(allowed, key=lambda key: (merit(key), key.ends == usual.ends, key.units == usual.units))
        rivals = [key for key in allowed if merit(key) == merit(best) and (best, key) in self._differing]
        if self._with_ends:
            source.findings.ends, source.findings.units = best.ends, best.units
        other_ends = best._replace(ends="inclusive" if best.ends == "exclusive" else "exclusive")
        # A span that reaches the end of its text, or ends that all fall between words, settle it too.
        proven = best.ends == usual.ends and (self._fitting[best], merit(best)[1]) > (
            self._fitting[other_ends],
            merit(other_ends)[1],
        )
        if self._with_ends and not (choices.ends or self._quoted or proven):
            source.note(_ENDS_ASSUMED[best.ends])
        if any(rival.ends == best.ends for rival in rivals):
            source.note(
                with_advice(_UNITS_ASSUMED[best.units], Phrase("If entities are displaced, use --offsets."))
            )
        return best
