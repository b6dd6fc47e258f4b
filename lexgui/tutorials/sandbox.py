"""What if one count were different? Models are immutable, so the real one cannot be touched."""

from __future__ import annotations

from bisect import bisect_left
from typing import NamedTuple

from lexgui.engine.algorithms.counts import CountTable, Rows
from lexgui.engine.algorithms.terms import Term
from lexgui.engine.algorithms.viterbi import START, Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.analyzer import Analyzer
from lexgui.engine.classic.roles.tagger import RoleTagger

KINDS = ("emission", "transition")
LARGEST_COUNT = 99_999_999


class Count(NamedTuple):
    """How often ``role`` was played by a token (an ``emission``), or followed another (a ``transition``)."""

    kind: str
    context: str
    role: str


class Sandbox:
    """One role tagger's ``trellis``, and what it would be with another count."""

    def __init__(self, analysis: Analysis, tagger: str) -> None:
        self.analysis, self.tagger = analysis, tagger
        self._tagging = analysis.tagging(tagger)
        self.trellis = self._tagging.trellis
        self._table = analysis.analyzer.stages.table

    def count_behind(self, kind: str, column: int, role: str, previous: str | None = None) -> Count:
        """A cell's emission; or the move into it, by default along its back-pointer."""
        if kind == "emission":
            return Count(kind, self.trellis.tokens[column].key, role)
        on_path = self.trellis.path[column - 1] if column else START
        return Count(kind, previous or self.trellis.back[column].get(role, on_path), role)

    def real(self, count: Count) -> float:
        return self._table(f"{self.tagger}.{count.kind}").count(count.context, count.role)

    def term(self, count: Count, value: float) -> Term:
        """The score that the count gives at this value."""
        tagger = self._tagger_with(count, value)
        term = tagger.emission_term if count.kind == "emission" else tagger.transition_term
        return term(count.context, count.role)

    def trellis_with(self, count: Count, value: float) -> Trellis:
        return self._tagger_with(count, value).trellis(self._tagging.tokens, self._tagging.pinned)

    def analysis_with(self, count: Count, value: float) -> Analysis:
        """The whole analysis again, to see whether the later stages follow the tagger."""
        real = self.analysis.analyzer
        changed = Analyzer(real.model.plus(self._differences(count, value)), real.options, real.user)
        return changed.analyze(self.analysis.text, self.analysis.pins)

    def tipping_point(self, count: Count) -> int | None:
        """The whole number at which the path flips, next to one nearer the real count at which it holds.

        Lower values are tried first. A path may flip and flip back, so the search works outwards.
        """

        def flips(value: int) -> bool:
            return self.trellis_with(count, value).path != self.trellis.path

        real = round(self.real(count))
        for direction, limit in ((-1, 0), (1, LARGEST_COUNT)):
            holding, distance = real, 1
            while holding != limit:
                tried = min(max(real + direction * distance, 0), LARGEST_COUNT)
                if flips(tried):
                    values = range(holding + direction, tried + direction, direction)
                    return values[bisect_left(values, True, key=flips)]
                holding, distance = tried, distance * 2
        return None

    def _differences(self, count: Count, value: float) -> dict[str, Rows]:
        more = {count.role: value - self.real(count)}
        tables: dict[str, Rows] = {f"{self.tagger}.{count.kind}": {count.context: more}}
        if count.kind == "emission":
            # The role's total is the emission's denominator: it must follow, or probabilities pass 1.
            tables[f"{self.tagger}.roles"] = {"": more}
        return tables

    def _tagger_with(self, count: Count, value: float) -> RoleTagger:
        differences = self._differences(count, value)

        def table(name: str) -> CountTable:
            return self._table(name).plus(differences.get(name, {}))

        return RoleTagger(self.tagger, table)
