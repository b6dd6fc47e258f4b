"""A student works out a cell before it is revealed."""

from __future__ import annotations

import math
import unicodedata
from typing import NamedTuple

from lexgui.engine.algorithms.terms import Explanation, Section, Term
from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.narration import arrivals, figure

TOLERANCE = 0.16
"""Three terms, each rounded to one decimal, may be this far out together."""
_TIE = 0.02


class Mark(NamedTuple):
    """Whether an answer is right, and what to tell the student."""

    right: bool
    remark: Phrase


def read_score(text: str) -> float | None:
    """As typed: with any minus sign, a decimal comma, or a Chinese keyboard's digits and stop."""
    plain = unicodedata.normalize("NFKC", text).translate(str.maketrans("−–—,。", "---..", " "))
    try:
        return score if math.isfinite(score := float(plain)) else None
    except ValueError:
        return None


class Question(NamedTuple):
    """One cell of a trellis, to be worked out."""

    trellis: Trellis
    column: int
    state: str

    def arrivals(self) -> dict[str, float]:
        """The best score so far of each state that the path could come from."""
        return arrivals(self.trellis, self.column, self.state)

    def prompt(self) -> Phrase:
        """The question, in words."""
        return Phrase(
            "What goes in the cell of {0} as {1}? Find the way in whose best score and move add up "
            "highest, then add the emission.",
            *(self.trellis.tokens[self.column].text, self.state),
        )

    def givens(self) -> Explanation:
        """All that is needed, and no sums."""
        token, state = self.trellis.tokens[self.column].text, self.state
        ways = tuple(
            Term(Phrase("From {0}, then {1} to move", previous, figure(self._move(previous))), score)
            for previous, score in self.arrivals().items()
        )
        emitted = Term(
            Phrase("Emission of {0} as {1}", token, state), self.trellis.emission[self.column][state]
        )
        return Explanation(
            Phrase("{0} as {1}", token, state),
            (Section(Phrase("Emission"), (emitted,)), Section(Phrase("Best score so far"), ways)),
        )

    def mark(self, previous: str, score: float | None) -> Mark:
        """Without a ``score``, only the way in is marked."""
        ways, winner = self.arrivals(), self.trellis.back[self.column][self.state]
        chosen, best = (ways[state] + self._move(state) for state in (previous, winner))
        if best - chosen > _TIE:
            return Mark(
                False,
                Phrase(
                    "Not quite: from {0} you arrive with {1}, but from {2} with {3}.",
                    *(previous, figure(chosen), winner, figure(best)),
                ),
            )
        total = self.trellis.best[self.column][self.state]
        if score is None or abs(score - total) <= TOLERANCE:
            return Mark(True, Phrase("Right."))
        if abs(score - best) <= TOLERANCE:
            return Mark(False, Phrase("The right way in, but you left out the emission."))
        return Mark(
            False, Phrase("The right way in, but the sum is {0}, not {1}.", figure(total), figure(score))
        )

    def _move(self, previous: str) -> float:
        return self.trellis.transition(self.column, previous, self.state)
