"""Which trellis, and which path through it, is on show."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.classic.roles.role_sets import ROLE_SETS, TAGGERS
from lexgui.tutorials.trellises import trellis_of
from lexgui.views.trellis.state import ScoreKind, TrellisState
from lexgui.workbench.analysing.inspection import Selection


class Choice(NamedTuple):
    """A tagger, a rough path, and the rank of a sequence among the best."""

    tagger: str
    rough: int = 0
    rank: int = 0

    def trellis(self, analysis: Analysis) -> Trellis:
        """The chosen tagger's trellis on the chosen rough path."""
        return trellis_of(analysis, self.tagger, self.rough)

    def state(self, analysis: Analysis, score: ScoreKind, *, all_rows: bool = False) -> TrellisState:
        """A later sequence is drawn bold, with the best one beside it."""
        state = TrellisState(
            score=score, all_rows=all_rows, rough=self.rough, rank=self.rank, accepted=_accepted(analysis)
        )
        if not self.rank:
            return state
        trellis = self.trellis(analysis)
        return replace(state, path=trellis.n_best(self.rank + 1)[-1][1], rival=trellis.path)

    def rough_count(self, analysis: Analysis) -> int:
        """How many rough paths this tagger has read."""
        return max(sum(tagging.tagger == self.tagger for tagging in analysis.taggings), 1)


def most_telling(analysis: Analysis, preferred: str = TAGGERS[0], among: Sequence[str] = TAGGERS) -> Choice:
    """The tagger whose best sequence found an accepted name; failing that, one that found anything."""
    accepted = _accepted(analysis)

    def merit(tagger: str) -> tuple[bool, bool, bool]:
        found = {(*match[:2], ROLE_SETS[tagger].entity_type) for match in analysis.tagging(tagger).matches}
        return bool(found & accepted), bool(found), tagger == preferred

    return Choice(max(among, key=merit))


def origin_of(analysis: Analysis, selection: Selection) -> Choice | None:
    """The best of the role sequences whose pattern proposed the selected candidate."""
    origins = (
        Choice(tagging.tagger, tagging.rough, rank)
        for tagging in analysis.taggings
        if ROLE_SETS[tagging.tagger].entity_type == selection.label
        for rank, roles in enumerate(tagging.sequences)
        for match in (tagging.reading(roles)[1] if rank else tagging.matches)
        if match[:2] == (selection.start, selection.end)
    )
    return min(origins, key=lambda choice: choice[1:], default=None)


def _accepted(analysis: Analysis) -> frozenset[tuple[int, int, str]]:
    return frozenset((entity.start, entity.end, entity.type) for entity in analysis.entities)
