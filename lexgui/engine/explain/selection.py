"""The arithmetic of a word, an entity or the whole sentence."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from lexgui.engine.algorithms.terms import Explanation, Section, Term, tidy
from lexgui.engine.algorithms.viterbi import START
from lexgui.engine.analysis import Analysis
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.explain import classic_terms, learned_terms
from lexgui.engine.explain.cells import explain_cell
from lexgui.engine.explain.glossary import ENTITY_NAMES, TAGGER_NAMES
from lexgui.engine.learned.decoder import LearnedDecoding
from lexgui.engine.learned.labels import name_run, run_of, types_of
from lexgui.engine.learned.layer import Layer
from lexgui.engine.support.phrases import Phrase

__all__ = ["explain_cell", "explain_entity", "explain_sentence", "explain_word"]

_LAYER_HEADINGS = {
    "entities": Phrase("Learned decoder: names"),
    "words": Phrase("Learned decoder: words"),
    "pos": Phrase("Learned decoder: tags"),
}


def learned_layers(analysis: Analysis) -> dict[str, tuple[Layer, int]]:
    """Each layer that the learned decoder ran, with the sentence's first cell in it."""
    decoding = analysis.decoding
    if not isinstance(decoding, LearnedDecoding):
        return {}
    return {name: (layer, layer.cells(decoding.number).start) for name, layer in decoding.layers.items()}


def explain_word(analysis: Analysis, start: int, end: int) -> Explanation:
    """Any word of the graph or of the result."""
    run, text = analysis.stages, analysis.text[start:end]
    lexicon = run.stages.lexicon
    key = lexicon.key[run.sentence.normalised[start:end]]
    column = next((index for index, word in enumerate(analysis.words) if word[:2] == (start, end)), None)
    sections = []
    if found := learned_layers(analysis).get("words"):
        sections += _learned_sections(analysis, *found, start, run_of(end - start), chosen=column is not None)
    name = next(
        (link.candidate for link in run.lattice.path if link.start <= start and end <= link.end), None
    )
    if name and column is not None:
        sections.append(_class_section(analysis, name))
    else:
        terms = classic_terms.terms_in_context(run, start, end, key, None)
        sections.append(Section.adding(Phrase("Class model: {0} between its neighbours", text), terms))
    if column is None:
        sections.append(_rival_section(analysis, start, end))
    count = lexicon.counts.get(key)
    working = (
        Phrase("ln({0} / {1})", tidy(count), tidy(lexicon.total)) if count else Phrase("not in the lexicon")
    )
    frequency = Term(
        Phrase("Frequency of {0}", key), lexicon.score[key], working, "count" if count else "back-off"
    )
    sections.append(Section.adding(Phrase("Rough path"), [frequency]))
    chance = analysis.decoding.word_probability(start, end)
    notes = [Phrase("Not chosen. Posterior {0:.1%}.", chance)]
    if column is not None:
        notes = [
            Phrase("Chosen. Posterior {0:.1%}; its tag, {1:.1%}.", chance, analysis.tag_confidence[column])
        ]
        sections += _tag_sections(analysis, column)
    if cover := analysis.no_cover.dropped.get((start, end)):
        notes.append(
            Phrase("The no-cover graph drops it, because of {0}.", analysis.text[cover[0] : cover[1]])
        )
    return Explanation(Phrase("The word {0}", text), tuple(sections), tuple(notes))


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


def explain_entity(analysis: Analysis, start: int, end: int, entity_type: str) -> Explanation:
    """Any candidate, accepted or not."""
    run, span = analysis.stages, (start, end, entity_type)
    title = Phrase("{0} as {1}", analysis.text[start:end], ENTITY_NAMES.get(entity_type, entity_type))
    verdict = next(
        (found for found in analysis.verdicts if (found.start, found.end, found.type) == span), None
    )
    notes = [Phrase("Nothing proposed it.")]
    if verdict:
        notes = [
            Phrase("{0}. Posterior {1:.1%}.", verdict.reason, verdict.probability),
            *(Phrase("Source: {0}", source) for source in verdict.sources),
        ]
    if entity_type in ("TIME", "NUM"):
        return Explanation(
            title,
            (Section.adding(Phrase("Class model"), classic_terms.path_terms(run, start, end)),),
            tuple(notes),
        )
    candidate, sections = run.candidates.all.get(span) or run.candidates.build(*span), []
    found = learned_layers(analysis).get("entities")
    if found and entity_type in types_of(found[0].labels):
        labels = name_run(end - start, entity_type, found[0].labels)
        sections += _learned_sections(
            analysis, *found, start, labels, chosen=bool(verdict and verdict.fate == "accepted")
        )
    sections.append(_class_section(analysis, candidate))
    if not any(link.candidate is candidate for link in run.lattice.path):
        sections.append(_rival_section(analysis, start, end))
    return Explanation(title, (*sections, *_role_sections(analysis, candidate)), tuple(notes))


def _class_section(analysis: Analysis, name: Candidate) -> Section:
    terms = classic_terms.terms_in_context(analysis.stages, name.start, name.end, name.key, name)
    return Section.adding(
        Phrase("Class model: {0} between its neighbours", analysis.text[name.start : name.end]), terms
    )


def _rival_section(analysis: Analysis, start: int, end: int) -> Section:
    links = (link for link in analysis.stages.lattice.path if link.start < end and start < link.end)
    reading = "/".join(analysis.text[link.start : link.end] for link in links)
    return Section.adding(
        Phrase("Class model: its own choice, {0}", reading),
        classic_terms.path_terms(analysis.stages, start, end),
    )


def _role_sections(analysis: Analysis, name: Candidate) -> list[Section]:
    sections = []
    for proposal in (source for source in name.proposals if source.kind == "roles"):
        tagging = analysis.tagging(proposal.detail, proposal.rough)
        roles, terms = tagging.sequences[proposal.rank], []
        for token, previous, role in zip(tagging.tokens, (START, *roles), roles, strict=False):
            if token.start < name.end and name.start < token.end:
                terms += [
                    tagging.model.transition_term(previous, role),
                    tagging.model.emission_term(token.key, role),
                ]
        sections.append(
            Section.adding(Phrase("{0} pattern {1}", TAGGER_NAMES[proposal.detail], proposal.pattern), terms)
        )
    return sections


def _learned_sections(
    analysis: Analysis, layer: Layer, first: int, start: int, labels: Sequence[int], *, chosen: bool
) -> list[Section]:
    text = analysis.text[start : start + len(labels)]
    readings = (
        [labels] if chosen else [labels, layer.path[first + start : first + start + len(labels)].tolist()]
    )
    return [
        Section.adding(
            Phrase(
                "Learned decoder: {0}",
                " ".join(
                    f"{character}/{layer.labels[label]}" for character, label in zip(text, own, strict=True)
                ),
            ),
            learned_terms.largest(learned_terms.run_terms(layer, first + start, text, own)),
        )
        for own in readings
    ]


def explain_sentence(analysis: Analysis) -> Explanation:
    """The class model's final path term by term, and what each learned layer's choice scores word by word."""
    sections = []
    for name, (layer, first) in learned_layers(analysis).items():
        edges = [0, *(count if name == "pos" else word.end for count, word in enumerate(analysis.words, 1))]
        cells = np.arange(first, first + edges[-1])
        path = [-1, *layer.path[cells].tolist()]
        values = (layer.scores[cells, path[1:]] + layer.weights.transitions[path[:-1], path[1:]]).tolist()
        labels = [layer.labels[label] for label in path[1:]]
        terms = [
            Term(
                Phrase("{0} as {1}", word.text, " ".join(labels[start:end])),
                sum(values[start:end]),
                None,
                "weight",
            )
            for word, (start, end) in zip(analysis.words, pairwise(edges), strict=True)
        ]
        sections.append(
            Section.adding(_LAYER_HEADINGS[name], [*terms, learned_terms.move_term(layer, path[-1], -1)])
        )
    sections.append(
        Section.adding(Phrase("Class model: the final path"), classic_terms.path_terms(analysis.stages))
    )
    return Explanation(Phrase("The whole sentence"), tuple(sections))
