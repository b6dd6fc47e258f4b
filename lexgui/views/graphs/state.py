"""What is marked on the graphs, and the words that say so."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Span
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.views.translation import tr

_MOST_DIGITS_IN_A_TITLE = 30
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class GraphState:
    """``rival`` is a second path. For a step-by-step run, ``dropped`` holds the words dropped so far
    (``None`` for all of them), and ``focus`` the words to light up. A worksheet is not ``counted``."""

    chosen: frozenset[Span] = frozenset()
    pinned: frozenset[Span] = frozenset()
    rival: frozenset[Span] = frozenset()
    rival_name: str = ""
    dropped: frozenset[Span] | None = None
    focus: frozenset[Span] = frozenset()
    overlaps: bool = True
    no_cover: bool = True
    counted: bool = True

    @classmethod
    def of(cls, analysis: Analysis) -> GraphState:
        return cls(
            chosen=frozenset((word.start, word.end) for word in analysis.words),
            pinned=frozenset((pin.start, pin.end) for pin in analysis.pins if pin.kind in ("word", "tag")),
        )

    def beside(self, rival: tuple[Span, ...], name: str) -> GraphState:
        return replace(self, rival=frozenset(rival), rival_name=name)


def drop_reason(graph: NoCoverGraph, span: Span) -> str:
    """Why a word of the full graph is on no no-cover path."""
    text, cover = graph.full.sentence.text, graph.dropped[span]
    word, longer = text[slice(*span)], text[slice(*cover)]
    if cover[0] <= span[0] and span[1] <= cover[1]:
        return tr("No-cover drops {0}: with its neighbours it would spell {1}.", word, longer)
    return tr("No-cover drops {0}: the words beside it would spell {1}.", word, longer)


def count_paths(count: int, *, exact: bool = False) -> str:
    """A count too long for a title is rounded there, unless it must be ``exact``."""
    if count == 1:
        return tr("1 path")
    # Python refuses to print an integer of several thousand digits, but not a decimal.
    number = Decimal(count)
    if exact or number.adjusted() < _MOST_DIGITS_IN_A_TITLE:
        return tr("{0} paths", f"{number:,}")
    digits, _, power = f"{number:.2e}".partition("e+")
    return tr("about {0} paths", f"{digits} × 10{power.translate(_SUPERSCRIPTS)}")
