"""Why the model did not give the reading that a user prefers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Entity, Word
from lexgui.engine.explain import classic_terms, learned_terms
from lexgui.engine.explain.remedies import Remedy, remedies_for
from lexgui.engine.explain.selection import learned_layers
from lexgui.engine.pins import Pin, with_pin
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.fitting import gold_labels

Stage = Literal["none", "lexicon", "rough", "pattern", "excluded", "outscored"]
_ORDER: tuple[Stage, ...] = ("lexicon", "rough", "pattern", "excluded", "outscored")


class WhyNot(NamedTuple):
    """``terms`` add up to ``difference``: the preferred reading's score less that of the model's own.

    Tags are compared only where the two readings have the same words.
    """

    preferred: Analysis
    stage: Stage
    reason: Phrase
    terms: tuple[Term, ...]
    difference: float
    remedies: tuple[Remedy, ...]


def why_not(analysis: Analysis, pins: Iterable[Pin]) -> WhyNot:
    """Compare the analysis with the best one that also honours ``pins``."""
    wanted = analysis.pins
    for pin in pins:
        wanted = with_pin(wanted, pin)
    preferred = analysis.analyzer.analyze(analysis.text, wanted, analysis.stages.earlier)
    if (preferred.words, preferred.entities) == (analysis.words, analysis.entities):
        return WhyNot(preferred, "none", Phrase("The model already gives this reading"), (), 0.0, ())
    words = [word for word in preferred.words if word not in analysis.words]
    names = [name for name in preferred.decoding.names if name not in analysis.decoding.names]
    terms, difference = _compare(analysis, preferred)
    outscored: tuple[Stage, Phrase] = (
        "outscored",
        Phrase("It was considered, and scored {0:.2f} less", -difference),
    )
    if difference > 0:
        outscored = ("excluded", Phrase("A pin, a dictionary entry or a name found earlier rules it out"))
    stage, reason = min([*_losses(analysis, words, names), outscored], key=lambda loss: _ORDER.index(loss[0]))
    pinned = {pin[1:3] for pin in wanted}
    remedies = remedies_for(preferred, [word for word in words if word[:2] in pinned] or words, names)
    ranked = sorted(terms, key=lambda term: -abs(term.value))
    return WhyNot(preferred, stage, reason, tuple(ranked), difference, tuple(remedies))


def _losses(
    analysis: Analysis, words: Sequence[Word], names: Sequence[Entity]
) -> Iterator[tuple[Stage, Phrase]]:
    """Where the classic stages lost each word and name. The learned decoder reads these as features."""
    run, spans = analysis.stages, {word[:2] for word in analysis.words}
    rough = [{edge for token in path.tokens for edge in token[:2]} for path in analysis.rough_paths]
    for start, end, text, _ in words:
        if (start, end) in spans or any(name.start <= start and end <= name.end for name in names):
            continue
        if not run.sentence.constraints.allows(start, end):
            yield "excluded", Phrase("{0} would cut an atom, a pinned word or a dictionary entry", text)
        elif (start, end) not in analysis.graph.edges:
            yield "lexicon", Phrase("{0} is not in the lexicon, so it is not in the word graph", text)
        elif analysis.options.graph == "no-cover" and (start, end) not in analysis.no_cover.edges:
            yield "excluded", Phrase("{0} is not in the no-cover graph", text)
    for start, end, text, entity_type in names:
        candidate = run.candidates.all.get((start, end, entity_type))
        if candidate is None and not any({start, end} <= cuts for cuts in rough):
            yield (
                "rough",
                Phrase("No rough path has cuts at both ends of {0}, and nothing else proposed it", text),
            )
        elif candidate is None:
            yield (
                "pattern",
                Phrase("No role pattern, list or template proposed {0} as {1}", text, entity_type),
            )
        elif candidate.objection is not None:
            yield "excluded", Phrase("{0} was proposed, but excluded: {1}", text, candidate.objection)


def _compare(analysis: Analysis, preferred: Analysis) -> tuple[list[Term], float]:
    """The difference is taken from the decoders' own tables, not from the terms."""
    layers, run, other = learned_layers(analysis), analysis.stages, preferred.stages
    same_words = [word[:2] for word in analysis.words] == [word[:2] for word in preferred.words]
    terms, difference = [], 0.0
    if not {"words", "entities"} <= layers.keys():
        terms += _cancelled(classic_terms.path_terms(other), classic_terms.path_terms(run))
        difference += other.lattice.score - run.lattice.score
    if same_words and "pos" not in layers:
        terms += _cancelled(
            *(classic_terms.tag_path_terms(side.stages, side.pos_trellis) for side in (preferred, analysis))
        )
        difference += preferred.pos_trellis.score - analysis.pos_trellis.score
    for name, (layer, first) in layers.items():
        if name != "pos" or same_words:
            texts = [word.text for word in analysis.words] if name == "pos" else analysis.text
            chosen = layer.path[first : first + len(texts)]
            wanted = gold_labels(preferred.annotation(), name, layer.labels)
            wanted[wanted < 0] = chosen[wanted < 0]
            terms += learned_terms.difference_terms(layer, first, texts, wanted.tolist(), chosen.tolist())
            difference += layer.score(first, wanted) - layer.score(first, chosen)
    return terms, difference


def _cancelled(gained: Sequence[Term], lost: Sequence[Term]) -> list[Term]:
    """The terms that the two readings do not share; those of the model's own count against."""
    ours, theirs = Counter(gained), Counter(lost)
    return [
        *(ours - theirs).elements(),
        *(
            term._replace(label=Phrase("Not: {0}", term.label), value=-term.value)
            for term in (theirs - ours).elements()
        ),
    ]
