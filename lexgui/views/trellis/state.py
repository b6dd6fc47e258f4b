"""What a trellis drawing shows, and the words for its states."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from lexgui.engine.algorithms.viterbi import Token, Trellis
from lexgui.engine.explain.glossary import ROLES, TAGS
from lexgui.engine.pins import Pin
from lexgui.views.style.numbers import percentage, signed
from lexgui.views.translation import say

POS = "pos"
ScoreKind = Literal["best", "emission", "posterior"]
SCORE_KINDS: tuple[ScoreKind, ...] = ("best", "emission", "posterior")
Cell = tuple[int, str]


@dataclass(frozen=True)
class TrellisState:
    """``path`` replaces Viterbi's as the bold one, and ``rival`` is a second path, drawn dashed.

    Unless ``all_rows``, the least likely rows give way when there is no room for them.

    The rest is for a step-by-step run. Only the first ``filled`` columns have scores, and the bold path
    is drawn from the column ``traced_from`` on. The ``focus`` cell shows its competing predecessors.
    A ``hidden`` cell shows a question mark, and no back-pointer. ``split`` shows U and V tokens taken
    apart, and ``matches`` the names that patterns found.
    """

    score: ScoreKind = "best"
    path: tuple[str, ...] | None = None
    rival: tuple[str, ...] | None = None
    all_rows: bool = True
    rough: int = 0
    filled: int | None = None
    traced_from: int = 0
    focus: Cell | None = None
    hidden: frozenset[Cell] = frozenset()
    split: bool = True
    matches: bool = True


def meaning(tagger: str, state: str) -> str:
    """Empty for a tag of a user's own."""
    phrase = (TAGS if tagger == POS else ROLES[tagger]).get(state)
    return say(phrase) if phrase else ""


def forcing_pin(tagger: str, token: Token, state: str) -> Pin:
    if tagger == POS:
        return Pin("tag", token.start, token.end, state)
    return Pin("role", token.start, token.end, f"{tagger}:{state}")


def cell_text(trellis: Trellis, kind: ScoreKind, column: int, state: str) -> str:
    if kind == "posterior":
        return percentage(trellis.posterior[column][state])
    score = (trellis.best if kind == "best" else trellis.emission)[column][state]
    return signed(score, 1 if abs(score) < 1000 else 0)
