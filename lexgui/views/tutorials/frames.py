"""The picture for each frame of a replay."""

from __future__ import annotations

from dataclasses import replace

from lexgui.tutorials.narration import caption
from lexgui.tutorials.replay import Frame, Replay
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.state import GraphState, drop_reason
from lexgui.views.translation import say
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import TrellisState
from lexgui.workbench.analysing.inspection import Selection


def frame_drawing(replay: Replay, frame: Frame, *, asking: bool = False) -> GraphsDrawing | TrellisDrawing:
    """While ``asking``, the frame's own cell is a question mark."""
    if frame.stage in ("graph", "drop", "final"):
        return GraphsDrawing(replay.no_cover, _graph_state(replay, frame))
    drawing = TrellisDrawing(replay.trellis, replay.tagger, _trellis_state(replay, frame, asking))
    if replay.analysis is None:
        drawing.caption = ""
    if frame.stage in ("trace", "split", "match") and (span := replay.span(frame)):
        drawing.selection = Selection("characters", *span)
    return drawing


def frame_caption(replay: Replay, frame: Frame) -> str:
    """What is said at a frame."""
    if frame.stage == "drop" and frame.item is not None:
        return drop_reason(replay.no_cover, replay.dropped[frame.item])
    return say(caption(replay, frame))


def _graph_state(replay: Replay, frame: Frame) -> GraphState:
    if frame.stage == "final" and replay.analysis:
        return GraphState.of(replay.analysis)
    if frame.stage == "graph":
        return GraphState(dropped=frozenset(), overlaps=False, no_cover=False)
    if frame.item is None:
        return GraphState()
    word = replay.dropped[frame.item]
    return GraphState(
        dropped=frozenset(replay.dropped[: frame.item + 1]),
        focus=frozenset((word, replay.no_cover.dropped[word])),
        overlaps=False,
        no_cover=False,
    )


def _trellis_state(replay: Replay, frame: Frame, asking: bool) -> TrellisState:
    stage, item, role = frame
    # Every state keeps its row: to drop or pack rows by likelihood would give the best path away.
    whole = TrellisState(split=stage in ("split", "match"), matches=stage == "match")
    untraced = replace(whole, traced_from=len(replay.trellis.tokens))
    if stage == "tokens":
        return replace(untraced, filled=0)
    if stage == "fill" and item is not None:
        states = replay.states(item)
        waiting = frozenset((item, state) for state in states[states.index(role) + (not asking) :])
        return replace(untraced, filled=item + 1, focus=(item, role), hidden=waiting)
    return replace(whole, traced_from=item or 0) if stage == "trace" else whole
