"""The papers' pipeline, stage by stage:

text → atoms → word graph → N rough paths → role trellises → entity candidates → final path → tags
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from lexgui.engine.algorithms.viterbi import Token, Trellis, new_token
from lexgui.engine.annotation import Entity, Span, outermost
from lexgui.engine.classic.entities.candidates import NESTED_TYPES, Candidates, Proposal
from lexgui.engine.classic.entities.company_names import propose_registered
from lexgui.engine.classic.entities.organisations import POOL_SIZE, propose_from_pool, propose_from_templates
from lexgui.engine.classic.entities.triggers import propose_from_lists, propose_from_roles, propose_seen
from lexgui.engine.classic.final_path.lattice import Lattice, build_lattice
from lexgui.engine.classic.final_path.reading import word_spans
from lexgui.engine.classic.roles.patterns import RoleTagging
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.classic.roles.stage import tag_roles, token_at
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.tags.limits import entry_tags, name_tags, pinned_tags
from lexgui.engine.classic.word_graph.full import WordGraph
from lexgui.engine.classic.word_graph.rough import RoughReading, read_roughly
from lexgui.engine.decoding.components import Stages


def decode_classic(
    stages: Stages, sentences: Sequence[Sentence], earlier: Sequence[str] = ()
) -> list[ClassicDecoding]:
    """Every stage, for a batch. ``earlier`` names the organisations met before, for the pool."""
    counts = stages.options.rough_paths, stages.options.role_sequences
    return [ClassicDecoding(stages, *found, earlier) for found in _up_to_roles(stages, sentences, *counts)]


def first_pass(stages: Stages, sentences: Sequence[Sentence], earlier: Sequence[str] = ()) -> list[FirstPass]:
    """The best rough path and its best roles alone: a third of the work, and all that features need."""
    return [FirstPass(stages, *found, earlier) for found in _up_to_roles(stages, sentences, 1, 1)]


def finish(runs: Sequence[FirstPass]) -> list[ClassicDecoding]:
    """Take texts of one batch through every stage, together."""
    if waiting := [run for run in runs if run.finished is None]:
        # A user's dictionary has added to the constraints of the sentences, so they are made afresh.
        sentences = [Sentence(run.sentence.text, run.sentence.pins) for run in waiting]
        for run, done in zip(
            waiting, decode_classic(runs[0].stages, sentences, runs[0].earlier), strict=True
        ):
            run._finished = done
    return [run.finished for run in runs if run.finished]


def _up_to_roles(
    stages: Stages, sentences: Sequence[Sentence], paths: int, sequences: int
) -> Iterator[tuple[RoughReading, list[RoleTagging]]]:
    readings = [read_roughly(sentence, stages.lexicon, paths, stages.user_words) for sentence in sentences]
    return zip(readings, tag_roles(readings, stages.role_taggers, stages.lexicon, sequences), strict=True)


class FirstPass:
    """One text, as far as its roles. ``tokens`` are those of the best rough path."""

    def __init__(
        self, stages: Stages, rough: RoughReading, taggings: Sequence[RoleTagging], earlier: Sequence[str]
    ) -> None:
        self.stages, self.taggings, self.earlier = stages, taggings, tuple(earlier[-POOL_SIZE:])
        self.sentence, self.graph, _, self.user_tokens, self.rough_paths = rough
        self.tokens: Sequence[Token] = self.rough_paths[0].tokens
        self._finished: ClassicDecoding | None = None

    @property
    def finished(self) -> ClassicDecoding | None:
        """:attr:`classic`, if it has been worked out."""
        return self._finished

    @property
    def run(self) -> FirstPass:
        """Itself, so that both decoders' results lead to their stages alike."""
        return self

    @property
    def classic(self) -> ClassicDecoding:
        """The text through every stage."""
        return finish([self])[0]

    @cached_property
    def draft_names(self) -> tuple[Entity, ...]:
        """The outermost names that the best roles spell."""
        above, text = self.taggings[len(TAGGERS) - 1], self.sentence.text
        names = [Entity(start, end, text[start:end], "ORG") for start, end, _ in above.matches]
        if above.tokens is not self.rough_paths[0].tokens:
            names += [
                Entity(*token[:3], NESTED_TYPES[token[3]])
                for token in above.tokens
                if token[3] in NESTED_TYPES
            ]
        return outermost(names)

    @cached_property
    def seen_names(self) -> list[tuple[int, int, str, float]]:
        """(start, end, type, count) for each name of the training corpus that the text holds."""
        sentence, inner = self.sentence, self.stages.inner
        matches = self.stages.model.name_matcher.find(sentence.normalised, sentence.pairs, inner.names.known)
        return [
            (start, end, *seen) for start, end, name in matches for seen in inner.seen_types(name).items()
        ]

    def no_candidates(self) -> Candidates:
        """An empty set of candidates over this text's tokens."""
        stages, rough, above = self.stages, self.rough_paths[0].tokens, self.taggings[len(TAGGERS) - 1].tokens
        return Candidates(self.sentence, rough, above, stages.lexicon, stages.inner, stages.knowledge)

    def tag(self, tokens: Sequence[Token], names: Sequence[Entity]) -> Trellis:
        """The classic tagger's trellis over any words of this text."""
        model = self.stages.model
        known = model.table("pos.emission")
        allowed = entry_tags(self.user_tokens, tokens, model.tags, known) | name_tags(
            names, tokens, model.tags, known
        )
        return self.stages.tagger.trellis(tokens, pinned_tags(self.sentence, tokens), allowed)


class ClassicDecoding(FirstPass):
    """Every stage's result for one text. ``tokens`` are the final words, ``names`` the outermost entities."""

    def __init__(
        self, stages: Stages, rough: RoughReading, taggings: Sequence[RoleTagging], earlier: Sequence[str]
    ) -> None:
        super().__init__(stages, rough, taggings, earlier)
        usable = rough.usable
        self.candidates = self._propose()
        self._choose(usable)
        if stages.options.pool and self._propose_from_pool(self.names):
            self._choose(usable)

    @property
    def finished(self) -> ClassicDecoding:
        """Itself."""
        return self

    def _propose(self) -> Candidates:
        stages, options = self.stages, self.stages.options
        candidates = self.no_candidates()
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
        tokens: list[Token] = []
        self.tokens = tokens
        self.names: list[Entity] = []
        for link in self.lattice.path:
            start, end, key, _, candidate, _ = link
            if candidate is None:
                tokens.append(new_token((start, end, text[start:end], key)))
            else:
                self.names.append(Entity(start, end, text[start:end], candidate.type))
                tokens += [
                    token_at(self.sentence, *span, stages.lexicon)
                    for span in word_spans(link, self.candidates)
                ]

    @cached_property
    def pos_trellis(self) -> Trellis:
        return self.tag(self.tokens, self.names)

    @property
    def tags(self) -> Sequence[str]:
        return self.pos_trellis.path

    @property
    def withdrawn_types(self) -> frozenset[str]:
        """The classic decoder suggests every type that it knows."""
        return frozenset()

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
