"""Why a word, an entity or the whole sentence came out as it did."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from lexgui.engine.algorithms.terms import Explanation, Section, Term
from lexgui.engine.algorithms.viterbi import START
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Word
from lexgui.engine.decoding.invisible import SeenThrough
from lexgui.engine.explain import classic_terms
from lexgui.engine.explain.cells import explain_cell
from lexgui.engine.explain.contest import DECIDERS, SOURCES, Contest
from lexgui.engine.explain.deciders import Judge, Loss
from lexgui.engine.explain.demands import model_type
from lexgui.engine.explain.glossary import ENTITY_NAMES, TAGGER_NAMES
from lexgui.engine.explain.layer_causes import move_name
from lexgui.engine.explain.layers import SentenceLayer, learned_layers
from lexgui.engine.explain.losses import INVISIBLE_RULE, find_loss
from lexgui.engine.explain.wording.labels import name_kind
from lexgui.engine.learned.labels import NO_NAME
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

_MOST_CUTS_TRIED = 8
_LAYER_HEADINGS = {
    "names": Phrase("Learned decoder: names"),
    "own": Phrase("Learned decoder: your own types"),
    "words": Phrase("Learned decoder: words"),
    "tags": Phrase("Learned decoder: tags"),
}


class Account(NamedTuple):
    """An explanation, and the contest that decided its subject, if one did.

    If it ``answers`` a why, its first note is that answer in one sentence.
    """

    explanation: Explanation
    contest: Contest | None = None
    answers: bool = False

    def in_brief(self) -> Explanation:
        """With the contest written out: its totals, and each bar with its chief term."""
        if self.contest is None:
            return self.explanation
        bars = [Term(SOURCES[bar.source], bar.value, bar.chief.term.label) for bar in self.contest.bars]
        margin = Section.adding(Phrase("The margin, by source of evidence"), bars)
        return self.explanation._replace(
            sections=(totals_of(self.contest), margin, *self.explanation.sections)
        )


def totals_of(contest: Contest) -> Section:
    """The two readings' scores over the same stretch, the winner's first."""
    sides = (contest.asked, contest.rival) if contest.margin > 0 else (contest.rival, contest.asked)
    heading = Phrase("Totals over the same stretch, in {0}", DECIDERS[contest.decider])
    return Section(heading, tuple(Term(side.reading, side.total) for side in sides))


def account_of_loss(title: Phrase, loss: Loss, notes: Iterable[Phrase] = ()) -> Account:
    """Why a reading was not chosen."""
    reasons = (Phrase("{0}.", reason) for reason in (loss.reason, loss.note) if reason)
    return Account(Explanation(title, (), (*reasons, *notes)), loss.contest, True)


def _account_of_win(title: Phrase, contest: Contest | None, notes: Iterable[Phrase]) -> Account:
    """``contest`` is that of the runner-up."""
    won = contest.turned() if contest else None
    reason = Phrase("{0}.", won.summary()) if won else Phrase("No other reading could compete here.")
    return Account(Explanation(title, (), (reason, *notes)), won, True)


def explain_word(analysis: Analysis, start: int, end: int) -> Account:
    """Any stretch as a word: against the runner-up if it was chosen, and otherwise against the winner."""
    title = Phrase("The word {0}", analysis.text[start:end])
    if isinstance(analysis, SeenThrough):
        _, start, end, _ = analysis.in_visible(Pin("word", start, end))
        rule = Explanation(title, (), (Phrase("{0}.", INVISIBLE_RULE),))
        return explain_word(analysis.visible, start, end) if start < end else Account(rule, None, True)
    probability, notes = analysis.decoding.word_probability(start, end), []
    if cover := analysis.no_cover.dropped.get((start, end)):
        notes.append(Phrase("The no-cover graph drops it, because of {0}.", analysis.text[slice(*cover)]))
    if loss := find_loss(analysis, [Pin("word", start, end)]):
        return account_of_loss(title, loss, [Phrase("Not chosen. Posterior {0:.1%}.", probability), *notes])
    column = [word.start for word in analysis.words].index(start)
    notes.insert(
        0,
        Phrase("Chosen. Posterior {0:.1%}; its tag, {1:.1%}.", probability, analysis.tag_confidence[column]),
    )
    others = [Pin("join", at, at) for at in (start, end) if 0 < at < len(analysis.text)]
    others += [Pin("boundary", at, at) for at in range(start + 1, end)[:_MOST_CUTS_TRIED]]
    judge = Judge(analysis, learned_layers(analysis).get("words"))
    contests = filter(None, (judge.contest([pin]) for pin in others))
    explanation, contest, _ = _account_of_win(
        title, max(contests, key=lambda own: own.margin, default=None), notes
    )
    return Account(explanation._replace(sections=tuple(_tag_sections(analysis, column))), contest, True)


def _tag_sections(analysis: Analysis, column: int) -> list[Section]:
    tag = analysis.words[column].pos
    if not tag:
        return []
    terms = explain_cell(analysis, "pos", 0, column, tag).sections[0].terms[bool(column) :]
    sections = [Section.adding(Phrase("Its tag, {0}", tag), list(terms))]
    if analysis.parse and (parser := analysis.analyzer.model.parser):
        terms = tuple(parser.explain(analysis.pos_trellis, analysis.parse, column))
        sections.append(Section.adding(Phrase("Its place in the tree"), list(terms)))
    return sections


def explain_entity(analysis: Analysis, start: int, end: int, entity_type: str) -> Account:
    """Any stretch as an entity: against the runner-up if it was chosen, and otherwise against the winner."""
    if isinstance(analysis, SeenThrough):
        return explain_entity(
            analysis.visible, *analysis.in_visible(Pin("entity", start, end, entity_type))[1:]
        )
    span = (start, end, entity_type)
    title = Phrase("{0} as {1}", analysis.text[start:end], ENTITY_NAMES.get(entity_type, entity_type))
    verdict = next((own for own in analysis.verdicts if (own.start, own.end, own.type) == span), None)
    notes = []
    if verdict:
        notes = [Phrase("Posterior {0:.1%}.", verdict.probability)]
        notes += [Phrase("Source: {0}", source) for source in verdict.sources]
    if loss := find_loss(analysis, [Pin("entity", *span)]):
        explanation, contest, _ = account_of_loss(title, loss, notes)
    elif Pin("entity", *span) in analysis.pins:
        pinned = Phrase("It is pinned, so nothing competes with it.")
        explanation, contest = Explanation(title, (), (pinned, *notes)), None
    elif (loss := find_loss(analysis, [Pin("not_entity", *span)])) and loss.decider == "rules":
        explanation, contest, _ = account_of_loss(title, loss, notes)
    else:
        explanation, contest, _ = _account_of_win(title, loss.contest if loss else None, notes)
    sections = _role_sections(analysis, start, end, model_type(analysis, start, end, entity_type))
    return Account(explanation._replace(sections=tuple(sections)), contest, True)


def _role_sections(analysis: Analysis, start: int, end: int, entity_type: str) -> list[Section]:
    name, sections = analysis.stages.candidates.all.get((start, end, entity_type)), []
    for proposal in (source for source in name.proposals if source.kind == "roles") if name else ():
        tagging = analysis.tagging(proposal.detail, proposal.rough)
        roles, terms = tagging.sequences[proposal.rank], []
        for token, previous, role in zip(tagging.tokens, (START, *roles), roles, strict=False):
            if token.start < end and start < token.end:
                terms += [
                    tagging.model.transition_term(previous, role),
                    tagging.model.emission_term(token.key, role),
                ]
        pattern = Phrase("{0} pattern {1}", TAGGER_NAMES[proposal.detail], proposal.pattern)
        sections.append(Section.adding(Phrase("How it was proposed: {0}", pattern), terms))
    return sections


def explain_sentence(analysis: Analysis) -> Explanation:
    """What each learned layer's choice scores, word by word, and the class model's path term by term."""
    if isinstance(analysis, SeenThrough):
        return explain_sentence(analysis.visible)
    layers = learned_layers(analysis)
    sections = [_layer_section(layer) for layer in layers.values()]
    sections.append(
        Section.adding(Phrase("Class model: the final path"), classic_terms.path_terms(analysis.stages))
    )
    note = Phrase(
        "The layers decide in turn, so their totals do not add. The class model is only for comparison."
    )
    notes = [note] if {"entities", "words"} <= layers.keys() else []
    return Explanation(Phrase("The whole sentence"), tuple(sections), tuple(notes))


def _layer_section(layer: SentenceLayer) -> Section:
    words, path = layer.analysis.words, layer.path.tolist()
    edges = [0, *(count if layer.of_words else word.end for count, word in enumerate(words, 1))]
    edges[-1] = len(path)
    moves = layer.moves(layer.path, 0, len(path))
    values = (layer.scores[range(len(path)), path] + moves[:-1]).tolist()
    terms = [
        Term(
            _word_label(layer, word, first),
            sum(values[first:last]),
            None,
            "weight",
        )
        for word, (first, last) in zip(words, pairwise(edges), strict=True)
    ]
    if words:
        terms.append(Term(move_name(layer, path[-1], -1), float(moves[-1]), None, "weight"))
    return Section.adding(_LAYER_HEADINGS[layer.decider], terms)


def _word_label(layer: SentenceLayer, word: Word, first: int) -> Phrase:
    if layer.of_words:
        return Phrase("{0} as {1}", word.text, layer.meaning(int(layer.path[first])))
    if not layer.of_names:
        return Phrase("The word {0}", word.text)
    labels = (layer.labels[label] for label in layer.path[word.start : word.end])
    if entity_type := next((label[2:] for label in labels if label != NO_NAME), ""):
        return Phrase("{0} in {1}", word.text, name_kind(entity_type))
    return Phrase("{0} outside names", word.text)
