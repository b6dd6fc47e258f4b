"""Which trellis, and which path through it, is on show."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.views.trellis.state import POS, ScoreKind, TrellisState
from lexgui.workbench.analysing.inspection import Selection

_NAMES_TO_TRY = 12


class Choice(NamedTuple):
    """A tagger, a rough path, and the rank of a sequence among the best."""

    tagger: str
    rough: int = 0
    rank: int = 0

    def trellis(self, analysis: Analysis) -> Trellis:
        return (
            analysis.pos_trellis if self.tagger == POS else analysis.tagging(self.tagger, self.rough).trellis
        )

    def state(self, analysis: Analysis, score: ScoreKind, *, all_rows: bool = False) -> TrellisState:
        """A later sequence is drawn bold, with the best one beside it."""
        state = TrellisState(score=score, all_rows=all_rows, rough=self.rough)
        if not self.rank:
            return state
        trellis = self.trellis(analysis)
        return replace(state, path=trellis.n_best(self.rank + 1)[-1][1], rival=trellis.path)

    def rough_count(self, analysis: Analysis) -> int:
        return max(sum(tagging.tagger == self.tagger for tagging in analysis.taggings), 1)


def most_telling(analysis: Analysis, preferred: str = TAGGERS[0], among: Sequence[str] = TAGGERS) -> Choice:
    """The trellis that found an accepted name; failing that, one that found anything.

    A best sequence comes before a later one, and the preferred tagger before the others.
    """
    named = (
        verdict for verdict in analysis.verdicts if verdict.fate == "accepted" and verdict.tagger in among
    )
    origins = [origin for verdict in islice(named, _NAMES_TO_TRY) if (origin := _origin(analysis, verdict))]
    choices = origins or [Choice(tagger) for tagger in among if analysis.tagging(tagger).matches]
    return min(
        choices,
        key=lambda choice: (choice[1:] != (0, 0), choice.tagger != preferred, TAGGERS.index(choice.tagger)),
        default=Choice(preferred),
    )


def origin_of(analysis: Analysis, selection: Selection) -> Choice | None:
    """The role sequence whose pattern proposed the selected candidate."""
    for verdict in analysis.verdicts:
        if (verdict.start, verdict.end, verdict.type) == (selection.start, selection.end, selection.label):
            return _origin(analysis, verdict)
    return None


def _origin(analysis: Analysis, verdict: Verdict) -> Choice | None:
    for tagging in (tagging for tagging in analysis.taggings if tagging.tagger == verdict.tagger):
        for rank, roles in enumerate(tagging.sequences):
            matches = tagging.reading(roles)[1] if rank else tagging.matches
            if any((match.start, match.end) == (verdict.start, verdict.end) for match in matches):
                return Choice(tagging.tagger, tagging.rough, rank)
    return None
