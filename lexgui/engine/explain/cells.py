"""The arithmetic of one trellis cell."""

from __future__ import annotations

import numpy as np

from lexgui.engine.algorithms.terms import Explanation, Section, Term
from lexgui.engine.algorithms.viterbi import START, Trellis
from lexgui.engine.analysis import Analysis
from lexgui.engine.decoding.invisible import SeenThrough
from lexgui.engine.explain.contest import SOURCES
from lexgui.engine.explain.glossary import ROLES, TAGS
from lexgui.engine.explain.layer_causes import causes_at, move_name
from lexgui.engine.explain.layers import SentenceLayer, learned_layers
from lexgui.engine.explain.wording.labels import tag_name
from lexgui.engine.learned.labels import IMPOSSIBLE
from lexgui.engine.support.phrases import Phrase

_MOST_SHOWN = 12


def explain_cell(analysis: Analysis, tagger: str, rough: int, column: int, state: str) -> Explanation:
    """``tagger`` is a role tagger's name, ``names`` or ``pos``."""
    if tagger == "names":
        return _explain_name_cell(learned_layers(analysis)["entities"], column, state)
    trellis = analysis.pos_trellis if tagger == "pos" else analysis.tagging(tagger, rough).trellis
    token, meaning = trellis.tokens[column], (TAGS if tagger == "pos" else ROLES[tagger]).get(state)
    title = (
        Phrase("{0} as {1}: {2}", token.text, state, meaning)
        if meaning
        else Phrase("{0} as {1}", token.text, state)
    )
    notes = (
        [Phrase("{0} is pinned as {1}.", token.text, trellis.pinned[column])]
        if column in trellis.pinned and not isinstance(analysis, SeenThrough)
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
    notes.append(_path_note(trellis.path[column], state, trellis.posterior[column][state]))
    return Explanation(title, (Section.adding(Phrase("Best score so far"), terms), *sections), tuple(notes))


def _explain_name_cell(layer: SentenceLayer, cell: int, state: str) -> Explanation:
    """A column of the names layer is a character."""
    label, text = layer.labels.index(state), layer.texts[cell]
    title = Phrase("{0} as {1}: {2}", text, state, layer.meaning(label))
    own = _feature_terms(layer, cell, label)
    best = layer.best_so_far()
    if best[cell, label] < IMPOSSIBLE / 2:
        note = Phrase("No path may take this label here: a pin, a rule or the labels before it forbid that.")
        return Explanation(title, (Section.adding(Phrase("Emission"), own),), (note,))
    sections, previous, terms = [], -1, []
    if cell:
        moves = layer.transitions[:-1, label]
        order = [
            way
            for way in np.argsort(-best[cell - 1] - moves, kind="stable").tolist()
            if best[cell - 1, way] + moves[way] > IMPOSSIBLE / 2
        ]
        previous = order[0]
        terms = [
            Term(
                Phrase("Best score up to {0} as {1}", layer.texts[cell - 1], layer.labels[previous]),
                float(best[cell - 1, previous]),
            )
        ]
        ways = (_arrival(layer.labels[way], float(best[cell - 1, way]), float(moves[way])) for way in order)
        sections = [Section(Phrase("Ways into this cell"), tuple(ways))]
    terms += [
        Term(move_name(layer, previous, label), float(layer.transitions[previous, label]), None, "weight"),
        *own,
    ]
    note = _path_note(
        layer.labels[layer.path[cell]],
        state,
        float(layer.whole.marginals.posterior[layer.first + cell, label]),
    )
    return Explanation(title, (Section.adding(Phrase("Best score so far"), terms), *sections), (note,))


def _path_note(chosen: str, state: str, posterior: float) -> Phrase:
    if chosen == state:
        return Phrase("On the best path. Posterior {0:.1%}.", posterior)
    return Phrase("The best path takes {0} here. Posterior {1:.1%}.", chosen, posterior)


def _feature_terms(layer: SentenceLayer, cell: int, label: int) -> list[Term]:
    """The weightiest terms of a cell's score, and one that stands for all the rest."""
    terms = [
        cause.term._replace(working=SOURCES[cause.source]) if cause.source == "corrections" else cause.term
        for cause in causes_at(layer, cell, label, None, (cell,))
    ]
    ranked = sorted(terms, key=lambda term: -abs(term.value))
    if len(rest := ranked[_MOST_SHOWN:]) < 2:
        return ranked
    summary = Phrase("{0} smaller terms together", len(rest))
    return [*ranked[:_MOST_SHOWN], Term(summary, sum(term.value for term in rest), None, "weight")]


def _arrivals(trellis: Trellis, column: int, state: str) -> tuple[Term, ...]:
    arrivals = (
        _arrival(previous, score, trellis.transition(column, previous, state))
        for previous, score in trellis.best[column - 1].items()
    )
    return tuple(sorted(arrivals, key=lambda term: -term.value))


def _arrival(previous: str, score: float, move: float) -> Term:
    return Term(
        Phrase("From {0}", previous), score + move, Phrase("{0:.2f} so far, and {1:.2f} to move", score, move)
    )


def _emission(analysis: Analysis, tagger: str, column: int, state: str, key: str) -> list[Term]:
    stages = analysis.stages.stages
    if tagger != "pos":
        return [stages.role_taggers[tagger].emission_term(key, state)]
    if (layer := learned_layers(analysis).get("pos")) is None:
        return [stages.tagger.emission_term(key, state)]
    if state not in layer.whole.labels:
        return [Term(Phrase("The weights do not know the tag {0}", state), 0.0, None, "weight")]
    return _feature_terms(layer, column, layer.labels.index(state))


def _transition(
    analysis: Analysis, tagger: str, trellis: Trellis, column: int, previous: str, state: str
) -> list[Term]:
    stages = analysis.stages.stages
    if tagger != "pos":
        return [stages.role_taggers[tagger].transition_term(previous, state)]
    if "pos" in learned_layers(analysis):
        label = Phrase("the sentence opens with {0}", tag_name(state))
        if column:
            label = Phrase("{0} is followed by {1}", tag_name(previous), tag_name(state))
        return [Term(label, trellis.transition(column, previous, state), None, "weight")]
    left = trellis.tokens[column - 1].key if column else START
    return stages.tagger.transition_terms(left, previous, trellis.tokens[column].key, state)
