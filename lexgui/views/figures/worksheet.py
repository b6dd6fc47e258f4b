"""A replay as a worksheet with blank cells, and its answer key on pages of its own."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from lexgui.engine.algorithms.viterbi import END, START, Trellis
from lexgui.engine.annotation import Span
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.narration import figure
from lexgui.tutorials.replay import Replay
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.figures.blocks import Grid, Paragraph
from lexgui.views.figures.pdf import TEXT_WIDTH, paged_pdf
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.state import GraphState
from lexgui.views.translation import tr
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import TrellisState
from lexgui.workbench.turns import Steps

MOST_CHARACTERS = 60
_BLANK, _LONG_BLANK = "_" * 8, "_" * 40
_MOST_LISTED, _MOST_COLUMNS, _MOST_ROWS = 12, 6, 20
_ROOM_TO_WRITE = 1000


def worksheet_pdf(replay: Replay) -> Steps[bytes]:
    """A4 pages: the exercises, then the key. Raises ``LexguiError`` for a scene that makes no worksheet."""
    if not 0 < len(replay.text.strip()) <= MOST_CHARACTERS:
        raise LexguiError(Phrase("A worksheet needs a sentence of 1 to {0} characters", MOST_CHARACTERS))
    if replay.analysis and not replay.has_patterns:
        raise LexguiError(
            Phrase("A worksheet needs a role tagger: the other scores do not fit in two tables")
        )
    return paged_pdf([exercises(replay), answer_key(replay)], replay.text)


def exercises(replay: Replay) -> Iterator[Drawing]:
    """All that a student needs, and no result."""
    yield _heading(tr("Worksheet: {0}", replay.text))
    yield _text(tr("1. How many paths does this word graph have? {0}", _BLANK))
    yield GraphsDrawing(
        replay.no_cover, GraphState(dropped=frozenset(), overlaps=False, no_cover=False, counted=False)
    )
    yield _text(tr("2. In a no-cover path, no run of neighbouring words spells a word. List all such paths."))
    yield _text(_LONG_BLANK * 2)
    trellis = replay.trellis
    if not trellis.tokens:
        return
    yield _text(
        tr(
            "3. Fill in the cells. The tables give each probability and, in brackets, its natural logarithm. "
            "A cell holds the highest sum of a cell before it and the transition, plus its own emission. "
            "Draw an arrow back to that cell."
        )
    )
    yield from _givens(replay)
    blank = TrellisDrawing(trellis, replay.tagger, _blank_state(trellis))
    blank.fit(math.inf, _ROOM_TO_WRITE)
    blank.caption = ""
    yield blank
    yield _text(tr("4. Follow the arrows back from the best ending. The roles are {0}", _LONG_BLANK))
    if replay.has_patterns:
        yield _text(tr("5. Which names do they spell? {0}", _LONG_BLANK))


def answer_key(replay: Replay) -> Iterator[Drawing]:
    """The same, solved, with each cell's sum."""
    graph, trellis = replay.no_cover, replay.trellis

    def cut(spans: Iterable[Span]) -> str:
        return "/".join(replay.text[start:end] for start, end in spans)

    paths = [cut(path) for path in graph.segmentations(_MOST_LISTED)] + ["…"] * (
        graph.path_count > _MOST_LISTED
    )
    yield _heading(tr("Answer key: {0}", replay.text))
    yield _text(f"1. {graph.full.path_count:,}")
    yield _text("2. " + "  ·  ".join(paths))
    yield GraphsDrawing(graph)
    if not trellis.tokens:
        return
    yield _text("3.")
    solved = TrellisDrawing(trellis, replay.tagger)
    solved.caption = solved.caption if replay.analysis else ""
    yield solved
    yield from _sums(replay)
    yield _text(tr("4. {0}, with the score {1}", " ".join(trellis.path), figure(trellis.score)))
    if replay.has_patterns:
        names = [f"{replay.text[start:end]} ({pattern})" for start, end, pattern in replay.matches]
        yield _text("5. " + ("\u3000".join(names) or tr("no name")))


def _blank_state(trellis: Trellis) -> TrellisState:
    return TrellisState(filled=0, split=False, matches=False, traced_from=len(trellis.tokens))


def _givens(replay: Replay) -> Iterator[Grid]:
    """A role tagger's transitions are the same between any two columns."""
    trellis = replay.trellis
    roles = [role for role in trellis.states if any(role in scores for scores in replay.emissions.values())]
    ends = [END] if any(trellis.transition(0, role, END) for role in roles) else []
    names = {START: tr("start"), END: tr("end")}
    # A real tagger has too many roles for one table across a page.
    for first in range(0, len(roles) + len(ends), _MOST_COLUMNS):
        part = [*roles, *ends][first : first + _MOST_COLUMNS]
        rows = [
            [names.get(before, before), *(_given(trellis.transition(0, before, role)) for role in part)]
            for before in (START, *roles)
        ]
        yield Grid([[tr("Transition"), *("→ " + names.get(role, role) for role in part)], *rows])
    for first in range(0, len(roles), _MOST_COLUMNS):
        part = roles[first : first + _MOST_COLUMNS]
        rows = [
            [word, *(_given(scores.get(role, -math.inf)) for role in part)]
            for word, scores in replay.emissions.items()
        ]
        yield Grid([[tr("Emission"), *part], *rows])


def _given(score: float) -> str:
    return "–" if score == -math.inf else f"{math.exp(score):.3g} ({figure(score)})"


def _sums(replay: Replay) -> Iterator[Grid]:
    trellis, rows = replay.trellis, []
    for column, token in enumerate(trellis.tokens):
        for role in replay.states(column):
            before, best = trellis.back[column][role], trellis.best[column][role]
            terms = [trellis.best[column - 1][before]] if column else []
            terms += [trellis.transition(column, before, role), trellis.emission[column][role]]
            working = f"{' + '.join(map(figure, terms))} = {figure(best)}"
            rows.append(
                [f"{token.text} {role}", before if column else tr("start"), working, f"{math.exp(best):.3g}"]
            )
    heads = [tr("Cell"), tr("From"), tr("Best so far + transition + emission"), tr("Probability")]
    for first in range(0, len(rows), _MOST_ROWS):
        yield Grid([heads, *rows[first : first + _MOST_ROWS]])


def _heading(text: str) -> Paragraph:
    return Paragraph(text, TEXT_WIDTH, 18, bold=True)


def _text(text: str) -> Paragraph:
    return Paragraph(text, TEXT_WIDTH)
