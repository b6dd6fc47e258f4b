"""The arithmetic of one trellis cell."""

from __future__ import annotations

from lexgui.engine.algorithms.terms import Explanation, Section, Term
from lexgui.engine.algorithms.viterbi import START, Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.explain import learned_terms
from lexgui.engine.explain.glossary import ROLES, TAGS
from lexgui.engine.learned.decoder import LearnedDecoding
from lexgui.engine.support.phrases import Phrase


def explain_cell(analysis: Analysis, tagger: str, rough: int, column: int, state: str) -> Explanation:
    """``tagger`` is a role tagger's name, or ``pos``."""
    trellis = analysis.pos_trellis if tagger == "pos" else analysis.tagging(tagger, rough).trellis
    token, meaning = trellis.tokens[column], (TAGS if tagger == "pos" else ROLES[tagger]).get(state)
    title = (
        Phrase("{0} as {1}: {2}", token.text, state, meaning)
        if meaning
        else Phrase("{0} as {1}", token.text, state)
    )
    notes = (
        [Phrase("{0} is pinned as {1}.", token.text, trellis.pinned[column])]
        if column in trellis.pinned
        else []
    )
    if state not in trellis.emission[column]:
        notes = notes or [Phrase("Too unlikely to be tried. A pin can still force it.")]
        return Explanation(
            title,
            (Section.adding(Phrase("Emission"), _emission(analysis, tagger, column, state, token.key)),),
            tuple(notes),
        )
    previous = trellis.back[column][state]
    terms = [
        *_transition(analysis, tagger, trellis, column, previous, state),
        *_emission(analysis, tagger, column, state, token.key),
    ]
    sections = []
    if column:
        label = Phrase("Best score up to {0} as {1}", trellis.tokens[column - 1].text, previous)
        terms.insert(0, Term(label, trellis.best[column - 1][previous]))
        sections.append(Section(Phrase("Ways into this cell"), _arrivals(trellis, column, state)))
    posterior = trellis.posterior[column][state]
    notes.append(
        Phrase("On the best path. Posterior {0:.1%}.", posterior)
        if trellis.path[column] == state
        else Phrase("The best path takes {0} here. Posterior {1:.1%}.", trellis.path[column], posterior)
    )
    return Explanation(title, (Section.adding(Phrase("Best score so far"), terms), *sections), tuple(notes))


def _arrivals(trellis: Trellis, column: int, state: str) -> tuple[Term, ...]:
    arrivals = []
    for previous, score in trellis.best[column - 1].items():
        move = trellis.transition(column, previous, state)
        arrivals.append(
            Term(
                Phrase("From {0}", previous),
                score + move,
                Phrase("{0:.2f} so far, and {1:.2f} to move", score, move),
            )
        )
    return tuple(sorted(arrivals, key=lambda term: -term.value))


def _emission(analysis: Analysis, tagger: str, column: int, state: str, key: str) -> list[Term]:
    stages, decoding = analysis.stages.stages, analysis.decoding
    if tagger != "pos":
        return [stages.role_taggers[tagger].emission_term(key, state)]
    if not isinstance(decoding, LearnedDecoding) or (layer := decoding.layers.get("pos")) is None:
        return [stages.tagger.emission_term(key, state)]
    if state not in layer.labels:
        return [Term(Phrase("The weights do not know the tag {0}", state), 0.0, None, "pin")]
    cell = layer.cells(decoding.number).start + column
    return learned_terms.largest(learned_terms.cell_terms(layer, cell, key, layer.labels.index(state)))


def _transition(
    analysis: Analysis, tagger: str, trellis: Trellis, column: int, previous: str, state: str
) -> list[Term]:
    stages, decoding = analysis.stages.stages, analysis.decoding
    if tagger != "pos":
        return [stages.role_taggers[tagger].transition_term(previous, state)]
    if isinstance(decoding, LearnedDecoding) and "pos" in decoding.layers:
        return [
            Term(
                Phrase("Transition {0} → {1}", previous, state),
                trellis.transition(column, previous, state),
                None,
                "weight",
            )
        ]
    left = trellis.tokens[column - 1].key if column else START
    return stages.tagger.transition_terms(left, previous, trellis.tokens[column].key, state)
