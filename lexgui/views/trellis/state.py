"""What a trellis drawing shows, and the words for its states."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from lexgui.engine.algorithms.viterbi import Token, Trellis
from lexgui.engine.explain.glossary import ENTITY_NAMES, ROLES, TAGGER_NAMES, TAGS
from lexgui.engine.learned.labels import NO_NAME
from lexgui.engine.pins import Pin
from lexgui.tutorials.trellises import NAMES, POS
from lexgui.views.style.numbers import percentage, signed
from lexgui.views.translation import say, tr

ScoreKind = Literal["best", "emission", "posterior"]
SCORE_KINDS: tuple[ScoreKind, ...] = ("best", "emission", "posterior")
Cell = tuple[int, str]


@dataclass(frozen=True)
class TrellisState:
    """``path`` replaces Viterbi's as the bold one, and ``rival`` is a second path, drawn dashed.

    ``rough`` and ``rank`` number the rough path and the bold sequence. ``accepted`` holds the start, end and
    type of each entity of the result; without it, the fate of a pattern is not told.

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
    rank: int = 0
    accepted: frozenset[tuple[int, int, str]] | None = None
    filled: int | None = None
    traced_from: int = 0
    focus: Cell | None = None
    hidden: frozenset[Cell] = frozenset()
    split: bool = True
    matches: bool = True


def tagger_name(tagger: str) -> str:
    """Empty for a teacher's own model."""
    return (
        tr("Names layer") if tagger == NAMES else say(TAGGER_NAMES[tagger]) if tagger in TAGGER_NAMES else ""
    )


def part_played(tagger: str) -> tuple[str, str]:
    """Whether a trellis decides or only proposes: in a word or two, and in full."""
    if tagger == NAMES:
        return tr("Decides"), tr(
            "The best path of this trellis gives the names. Roles are among its features."
        )
    if tagger == POS:
        return tr("Decides"), tr("The best path of this trellis gives the tags.")
    return tr("Only proposes"), tr(
        "Its patterns are only candidates. Under the learned decoder the names layer decides, "
        "and under the classic one the class model."
    )


def figure_caption(tagger: str, state: TrellisState) -> str:
    """What a figure shows, for a reader who cannot see the controls."""
    parts = [tagger_name(tagger)]
    if state.rank:
        parts.append(tr("bold: sequence {0}; dashed: the best", state.rank + 1))
    elif not state.traced_from:
        parts.append(tr("bold: the best sequence"))
    if tagger in ROLES:
        parts.append(tr("rough path {0}", state.rough + 1))
    cells = {
        "best": tr("cells: best score so far"),
        "emission": tr("cells: their own score"),
        "posterior": tr("cells: posterior probability"),
    }
    return " · ".join(filter(None, [*parts, cells[state.score]]))


def meaning(tagger: str, state: str) -> str:
    """Empty for a tag or a role of a user's own."""
    if tagger == NAMES:
        return _label_meaning(state)
    phrase = (TAGS if tagger == POS else ROLES.get(tagger, {})).get(state)
    return say(phrase) if phrase else ""


def _label_meaning(label: str) -> str:
    if label == NO_NAME:
        return tr("outside names")
    kind = say(ENTITY_NAMES[label[2:]]) if label[2:] in ENTITY_NAMES else label[2:]
    return {
        "B": tr("{0}: first", kind),
        "M": tr("{0}: middle", kind),
        "E": tr("{0}: last", kind),
        "S": tr("{0}: alone", kind),
    }[label[0]]


def forcing_pin(tagger: str, token: Token, state: str) -> Pin | None:
    """No pin forces one label of the names layer: a whole name is accepted or rejected instead."""
    if tagger == POS:
        return Pin("tag", token.start, token.end, state)
    return Pin("role", token.start, token.end, f"{tagger}:{state}") if tagger in ROLES else None


def cell_text(trellis: Trellis, kind: ScoreKind, column: int, state: str) -> str:
    """The number in a cell."""
    if kind == "posterior":
        return percentage(trellis.posterior[column][state])
    score = (trellis.best if kind == "best" else trellis.emission)[column][state]
    return signed(score, 1 if abs(score) < 1000 else 0)
