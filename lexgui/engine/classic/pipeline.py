"""The papers' pipeline, stage by stage:

text → atoms → word graph → N rough paths → role trellises → entity candidates → final path → tags
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

from lexgui.engine.algorithms.viterbi import Token, Trellis, new_token
from lexgui.engine.annotation import Entity, Span
from lexgui.engine.classic.entities.candidates import Candidates, Proposal
from lexgui.engine.classic.entities.company_names import propose_registered
from lexgui.engine.classic.entities.organisations import POOL_SIZE, propose_from_pool, propose_from_templates
from lexgui.engine.classic.entities.triggers import propose_from_lists, propose_from_roles, propose_seen
from lexgui.engine.classic.final_path.lattice import Lattice, build_lattice
from lexgui.engine.classic.final_path.reading import word_spans
from lexgui.engine.classic.roles.patterns import RoleTagging
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.classic.roles.stage import tag_roles, token_at
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.tags.limits import name_tags, pinned_tags
from lexgui.engine.classic.word_graph.full import WordGraph
from lexgui.engine.classic.word_graph.rough import RoughReading, read_roughly
from lexgui.engine.decoding.components import Stages


def decode_classic(
    stages: Stages, sentences: Sequence[Sentence], earlier: Sequence[str] = ()
) -> list[ClassicDecoding]:
    options, lexicon = stages.options, stages.lexicon
    readings = [
        read_roughly(sentence, lexicon, options.rough_paths, stages.user_words) for sentence in sentences
    ]
    taggings = tag_roles(readings, stages.role_taggers, lexicon, options.role_sequences)
    return [
        ClassicDecoding(stages, rough, roles, earlier)
        for rough, roles in zip(readings, taggings, strict=True)
    ]


class ClassicDecoding:
    """Every stage's result for one text. ``tokens`` are the final words, ``names`` the outermost entities."""

    def __init__(
        self, stages: Stages, rough: RoughReading, taggings: Sequence[RoleTagging], earlier: Sequence[str]
    ) -> None:
        self.stages, self.taggings, self.earlier = stages, taggings, tuple(earlier[-POOL_SIZE:])
        self.sentence, self.graph, usable, self.user_tokens, self.rough_paths = rough
        self.candidates = self._propose()
        self._choose(usable)
        if stages.options.pool and self._propose_from_pool(self.names):
            self._choose(usable)

    def _propose(self) -> Candidates:
        stages, options = self.stages, self.stages.options
        rough, above = self.rough_paths[0].tokens, self.taggings[len(TAGGERS) - 1].tokens
        candidates = Candidates(self.sentence, rough, above, stages.lexicon, stages.inner, stages.knowledge)
        if options.roles:
            propose_from_roles(candidates, self.taggings)
        if options.lists:
            propose_seen(candidates, stages.model.name_matcher)
            propose_from_lists(candidates)
        if options.templates:
            propose_from_templates(candidates)
            propose_registered(candidates)
        for start, end, _, entity_type in self.sentence.constraints.aligned_entities:
            candidates.propose(start, end, entity_type, Proposal("pin"))
        return candidates

    def _propose_from_pool(self, names: Iterable[Entity]) -> bool:
        found = [(name.end, name.text) for name in names if name.type == "ORG" and len(name.text) > 3]
        named = [*((0, name) for name in self.earlier), *found]
        return propose_from_pool(
            self.candidates, ((end, name, self.stages.short_forms[name]) for end, name in named)
        )

    def _choose(self, graph: WordGraph) -> None:
        stages, text = self.stages, self.sentence.text
        no_cover = stages.options.graph == "no-cover"
        self.lattice: Lattice = build_lattice(
            graph, self.candidates.all.values(), stages.bigram, no_cover=no_cover
        )
        self.tokens: list[Token] = []
        self.names: list[Entity] = []
        for link in self.lattice.path:
            start, end, key, _, candidate, _ = link
            if candidate is None:
                self.tokens.append(new_token((start, end, text[start:end], key)))
            else:
                self.names.append(Entity(start, end, text[start:end], candidate.type))
                self.tokens += [
                    token_at(self.sentence, *span, stages.lexicon)
                    for span in word_spans(link, self.candidates)
                ]

    @cached_property
    def pos_trellis(self) -> Trellis:
        return self.tag(self.tokens, self.names)

    @property
    def tags(self) -> Sequence[str]:
        return self.pos_trellis.path

    def tag(self, tokens: Sequence[Token], names: Sequence[Entity]) -> Trellis:
        """The classic tagger's trellis over any words of this text."""
        model = self.stages.model
        allowed = name_tags(names, tokens, model.tags, model.table("pos.emission"))
        return self.stages.tagger.trellis(tokens, pinned_tags(self.sentence, tokens), allowed)

    def word_probability(self, start: int, end: int) -> float:
        return min(self._probabilities[0].get((start, end), 0.0), 1.0)

    def entity_probability(self, start: int, end: int, entity_type: str) -> float:
        return min(self._probabilities[1].get((start, end, entity_type), 0.0), 1.0)

    @cached_property
    def cut_probabilities(self) -> list[float]:
        """For each position, the probability that a word ends there."""
        cuts = [0.0] * (len(self.sentence.text) + 1)
        for (_, end), probability in self._probabilities[0].items():
            cuts[end] += probability
        return cuts

    @cached_property
    def name_doubts(self) -> list[float]:
        """For each character, the probability that the name over it is not the one chosen, or is missed."""
        doubts = [0.0] * len(self.sentence.text)
        for (start, end, _), probability in self._probabilities[1].items():
            doubts[start:end] = [doubt + probability for doubt in doubts[start:end]]
        for start, end, _, entity_type in self.names:
            doubts[start:end] = [1 - self.entity_probability(start, end, entity_type)] * (end - start)
        return doubts

    @cached_property
    def _probabilities(self) -> tuple[dict[Span, float], dict[tuple[int, int, str], float]]:
        words: dict[Span, float] = {}
        names: dict[tuple[int, int, str], float] = {}
        for link, probability in self.lattice.posterior:
            for span in word_spans(link, self.candidates):
                words[span] = words.get(span, 0.0) + probability
            if link.candidate is not None:
                name = (link.start, link.end, link.candidate.type)
                names[name] = names.get(name, 0.0) + probability
        return words, names
