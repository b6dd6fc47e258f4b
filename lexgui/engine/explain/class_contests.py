"""Contests under the classic decoder: its own lattice or trellis is decoded again, with less in it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from lexgui.engine.algorithms.viterbi import END, START, Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Entity, Span
from lexgui.engine.classic.final_path.lattice import Link
from lexgui.engine.classic.final_path.reading import word_spans
from lexgui.engine.explain.class_causes import Run, class_causes, tag_causes
from lexgui.engine.explain.contest import Contest, Side, merged, touches
from lexgui.engine.explain.demands import CUT_PINS, cuts_of, forbidden, is_named_by, span_of
from lexgui.engine.explain.wording.labels import reading_of
from lexgui.engine.pins import Pin


def class_contest(analysis: Analysis, demands: Sequence[Pin]) -> Contest | None:
    """The class model's best path that meets the demands, against its own. ``None`` if there is none."""
    lattice = analysis.stages.lattice
    other = lattice.among(lambda link: all(_meets(analysis, link, pin, demands) for pin in demands))
    if other is None:
        return None
    ours, theirs = ({link[:5] for link in own.path} for own in (other, lattice))
    stretches = merged(link[:2] for link in ours ^ theirs)
    stretches = _across_spaces(stretches, analysis.stages.sentence.resume)
    if not stretches:
        return None
    asked, rival = ([_run(own.path, *span) for span in stretches] for own in (other, lattice))
    sides = _side(analysis, asked), _side(analysis, rival)
    ours_side = sides[0]._replace(total=min(sides[0].total, sides[1].total))
    return Contest(
        "classes", tuple(stretches), ours_side, sides[1], lambda: class_causes(analysis, asked, rival)
    )


def _meets(analysis: Analysis, link: Link, pin: Pin, demands: Sequence[Pin]) -> bool:
    if not touches((link.start, link.end), pin.start, pin.end):
        return True
    if pin.kind in CUT_PINS:
        edges = {edge for span in word_spans(link, analysis.stages.candidates) for edge in span}
        return all((at in edges) == cut for at, cut in cuts_of(pin).items() if link.start <= at <= link.end)
    if link.candidate is None:
        return pin.kind != "entity"
    name = Entity(link.start, link.end, "", link.candidate.type)
    return is_named_by(name, pin) if pin.kind == "entity" else not forbidden([name], pin, demands)


def _across_spaces(stretches: Sequence[Span], resume: Sequence[int]) -> list[Span]:
    """Two stretches with only white space between them share a transition."""
    gaps = [(end, start) for (_, end), (start, _) in pairwise(stretches) if resume[end] == start]
    return merged([*stretches, *gaps])


def _run(path: Sequence[Link], start: int, end: int) -> Run:
    before = next((link.key for link in reversed(path) if link.end <= start), START)
    after = next((link.key for link in path if link.start >= end), END)
    return Run(before, [link for link in path if start <= link.start < end], after)


def _side(analysis: Analysis, runs: Sequence[Run]) -> Side:
    text, after = analysis.text, analysis.stages.stages.bigram.after

    def spell(link: Link) -> str:
        word = text[link.start : link.end]
        return f"[{word}]{link.candidate.type}" if link.candidate else word

    moves = sum(after[previous].score(key) for run in runs for previous, key in run.moves)
    return Side(
        reading_of(["|".join(map(spell, run.links)) for run in runs]),
        moves + sum(link.inner for run in runs for link in run.links),
    )


def tag_contest(analysis: Analysis, demands: Sequence[Pin]) -> Contest | None:
    """The tagger's best path through these tags, against its own. ``None`` if it tries no such tag."""
    trellis = analysis.pos_trellis
    columns = {token[:2]: column for column, token in enumerate(trellis.tokens)}
    wanted = {columns[span_of(pin)]: pin.value for pin in demands}
    if any(tag not in trellis.emission[column] for column, tag in wanted.items()):
        return None
    path = trellis.through(wanted).path
    runs = merged((column, column + 1) for column, tag in enumerate(path) if tag != trellis.path[column])
    if not (runs := [run for run in runs if any(run[0] <= column < run[1] for column in wanted)]):
        return None
    ours, theirs = (
        Side(
            reading_of(
                [" ".join(f"{trellis.tokens[at].text}/{own[at]}" for at in range(*run)) for run in runs]
            ),
            sum(score for run in runs for score in _tag_scores(trellis, own, *run)),
        )
        for own in (path, trellis.path)
    )
    stretches = tuple((trellis.tokens[first].start, trellis.tokens[last - 1].end) for first, last in runs)
    ours = ours._replace(total=min(ours.total, theirs.total))
    return Contest("tagger", stretches, ours, theirs, lambda: tag_causes(analysis, path, runs))


def _tag_scores(trellis: Trellis, path: Sequence[str], first: int, last: int) -> Iterator[float]:
    states = (START, *path, END)
    yield from (trellis.emission[column][path[column]] for column in range(first, last))
    yield from (trellis.transition(column, *states[column : column + 2]) for column in range(first, last + 1))
