"""What a teacher would say, and write on the board, at each frame of a replay."""

from __future__ import annotations

import math

from lexgui.engine.algorithms.terms import Explanation, Section, Term
from lexgui.engine.algorithms.viterbi import END, START, Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.roles.patterns import split_glued
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.explain.cells import explain_cell
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.replay import Frame, Replay
from lexgui.tutorials.trellises import POS

_MOST_CANDIDATES = 12
_RULE = (
    Phrase("1. For each cell of the column before, add its best score and the transition."),
    Phrase("2. Keep the highest sum, and point an arrow back to that cell."),
    Phrase("3. Add the emission: how well this token suits this row."),
)


def figure(score: float) -> str:
    """Two decimals and a true minus sign."""
    return f"{round(score, 2) + 0.0:.2f}".replace("-", "−").replace("inf", "∞")


def caption(replay: Replay, frame: Frame) -> Phrase:
    """A single dropped word has no caption here: the graphs already give its reason."""
    stage, item, state = frame
    if item is None or stage == "drop":
        return _summary(replay, stage)
    if stage == "fill":
        return _formula(replay, item, state)
    if stage == "trace":
        return _trace(replay, item)
    text, trellis = replay.text, replay.trellis
    if stage == "split":
        token = trellis.tokens[item]
        pieces = split_glued(replay.tagger, trellis.tokens, trellis.path)
        parts = (
            f"{text[start:end]}/{role}" for start, end, role in pieces if token.start <= start < token.end
        )
        return Phrase(
            "{0} has the role {1}: part of it belongs to a name and part does not. It is split into {2}.",
            *(token.text, state, " ".join(parts)),
        )
    start, end, pattern = replay.matches[item]
    return Phrase(
        "The roles {0} are a pattern, and longer patterns are tried first. {1} becomes a candidate.",
        *(" ".join(pattern), text[start:end]),
    )


def board(replay: Replay, frame: Frame) -> Explanation | None:
    """The arithmetic behind a frame, if it has any."""
    stage, item, state = frame
    if stage == "fill" and item is not None:
        if replay.analysis is None:
            return _toy_cell(replay.trellis, item, state)
        # The notes would give the best path away; and the rivals come before the winner's sum.
        whole = explain_cell(replay.analysis, replay.tagger, 0, item, state)
        return Explanation(whole.title, whole.sections[::-1])
    if stage == "final" and replay.analysis:
        return _candidates(replay, replay.analysis)
    if stage == "tokens":
        return Explanation(Phrase("The rule for each cell"), (), _RULE)
    if stage in ("split", "match"):
        patterns = ROLE_SETS[replay.tagger].patterns.pattern.split("|")
        notes = (
            Phrase("{0}", ", ".join(patterns)),
            Phrase("C* is any number of C. Square brackets hold a choice."),
        )
        return Explanation(Phrase("Patterns, longest first"), (), notes[: 1 + ("*" in "".join(patterns))])
    return _ending(replay) if stage == "trace" else None


def _summary(replay: Replay, stage: str) -> Phrase:
    if not replay.text.strip():
        return Phrase("There is nothing to play: type or choose a sentence.")
    if stage == "graph":
        return Phrase(
            "The full graph holds every word that the text could contain, {0:,} in all. "
            "Each path from left to right is one way to cut the sentence.",
            len(replay.no_cover.full.edges),
        )
    if stage == "drop":
        return Phrase(
            "Words dropped: {0:,}. What is left is the no-cover graph, which forks only where words overlap.",
            len(replay.dropped),
        )
    if stage == "tokens" and replay.analysis is None:
        return Phrase(
            "The columns are the fewest words that the emission table allows. Scores are natural logarithms "
            "of probabilities: they add, and the highest wins."
        )
    if stage == "tokens" and replay.tagger == POS:
        return Phrase("The chosen words are the columns. Each has a cell for every tag that it may take.")
    if stage == "tokens":
        return Phrase(
            "A rough cut by word frequency gives the columns. Each has a cell for every role that it may "
            "play. Scores are logarithms: they add, and the highest wins."
        )
    if stage == "split":
        return Phrase("No token on the best path has the role U or V, so there is nothing to split.")
    if stage == "match":
        return Phrase("No pattern matches the roles on the best path, so it proposes no name.")
    return Phrase(
        "The decoder weighs all the candidates against the plain words. The bold path is its choice."
    )


def _formula(replay: Replay, column: int, state: str) -> Phrase:
    trellis = replay.trellis
    previous, token = trellis.back[column][state], trellis.tokens[column].text
    move = figure(trellis.transition(column, previous, state))
    emitted, total = figure(trellis.emission[column][state]), figure(trellis.best[column][state])
    if previous == START:
        return Phrase(
            "{0} as {1} opens the sentence.\n{2} (start → {1}) + {3} (emission) = {4}",
            *(token, state, move, emitted, total),
        )
    return Phrase(
        "{0} as {1}: the best way in is from {2}, so the arrow points there.\n"
        "{3} (best so far) + {4} ({2} → {1}) + {5} (emission) = {6}",
        *(token, state, previous, figure(trellis.best[column - 1][previous]), move, emitted, total),
    )


def _trace(replay: Replay, column: int) -> Phrase:
    tokens, path = replay.trellis.tokens, replay.trellis.path
    if column == len(path) - 1:
        return Phrase(
            "The table is full. With the move to the end of the sentence, {0} as {1} scores best: {2}. "
            "Now follow the arrows back.",
            *(tokens[column].text, path[column], figure(replay.trellis.score)),
        )
    return Phrase(
        "The arrow from {0} as {1} points to {2} as {3}.",
        *(tokens[column + 1].text, path[column + 1], tokens[column].text, path[column]),
    )


def _toy_cell(trellis: Trellis, column: int, state: str) -> Explanation:
    token, winner = trellis.tokens[column].text, trellis.back[column][state]
    ways = []
    for previous, score in arrivals(trellis, column, state).items():
        move = trellis.transition(column, previous, state)
        working = Phrase(
            "{0} so far, and ln {1:.3g} = {2} to move", figure(score), math.exp(move), figure(move)
        )
        ways.append(Term(Phrase("From {0}", previous), score + move, working))
    best = max(term.value for term in ways)
    emitted, total = trellis.emission[column][state], trellis.best[column][state]
    terms = [
        Term(Phrase("From {0}", winner), best),
        Term(
            Phrase("Emission of {0} as {1}", token, state), emitted, Phrase("ln {0:.3g}", math.exp(emitted))
        ),
    ]
    return Explanation(
        Phrase("{0} as {1}", token, state),
        (
            Section(Phrase("Ways into this cell"), tuple(sorted(ways, key=lambda term: -term.value))),
            Section.adding(Phrase("Best score so far"), terms),
        ),
        (Phrase("As a probability: {0:.3g}", math.exp(total)),),
    )


def arrivals(trellis: Trellis, column: int, state: str) -> dict[str, float]:
    """The best score so far of each state from which a path can move into a cell."""
    before = trellis.best[column - 1] if column else {START: 0.0}
    return {way: score for way, score in before.items() if trellis.transition(column, way, state) > -math.inf}


def _ending(replay: Replay) -> Explanation:
    trellis, terms = replay.trellis, []
    for state, score in arrivals(trellis, len(trellis.tokens), END).items():
        move = trellis.transition(len(trellis.tokens), state, END)
        working = Phrase("{0} so far, and {1} to end", figure(score), figure(move))
        terms.append(Term(Phrase("From {0}", state), score + move, working))
    terms.sort(key=lambda term: -term.value)
    return Explanation(Phrase("The end of the sentence"), (Section(Phrase("Ways to end"), tuple(terms)),))


def _candidates(replay: Replay, analysis: Analysis) -> Explanation:
    """Whatever this tagger proposed is listed, however hopeless: the student has just seen it found."""
    matched = {match[:2] for match in replay.matches}
    names = [verdict for verdict in analysis.verdicts if verdict.type in NAME_TYPES]
    names.sort(key=lambda name: ((name.start, name.end) not in matched, -name.probability))
    terms = tuple(
        Term(
            Phrase("{0} as {1}", name.text, name.type),
            name.score,
            Phrase("{0}. Probability {1:.1%}", name.reason, name.probability),
        )
        for name in names[:_MOST_CANDIDATES]
    )
    if not terms:
        return Explanation(Phrase("No name was proposed"), ())
    return Explanation(Phrase("Candidates"), (Section(Phrase("Inner score and fate"), terms),))
