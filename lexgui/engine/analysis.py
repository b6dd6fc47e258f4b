"""All that the engine found in one text, and why."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from typing import Any, Protocol

from lexgui.engine.algorithms.viterbi import Token, Trellis
from lexgui.engine.annotation import Annotation, Dependency, Entity, Word
from lexgui.engine.classic.atoms.scanner import Atom
from lexgui.engine.classic.entities.verdicts import Verdict, judge
from lexgui.engine.classic.final_path.reading import complete_entities
from lexgui.engine.classic.pipeline import ClassicDecoding, FirstPass
from lexgui.engine.classic.roles.patterns import RoleTagging
from lexgui.engine.classic.syntax.parser import Parse
from lexgui.engine.classic.tags.names_from_tags import dictionary_names
from lexgui.engine.classic.word_graph.full import WordGraph
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.engine.classic.word_graph.rough import RoughPath
from lexgui.engine.decoding.components import Stages
from lexgui.engine.learned.doubt import DOUBT, Doubts, word_doubts
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.pins import Pin


class Source(Protocol):
    """What an analysis knows of the analyzer that made it."""

    model: Model
    options: Options
    user: UserData

    @property
    def stages(self) -> Stages: ...
    def analyze(self, text: str, pins: Iterable[Pin] = (), earlier: Iterable[str] = ()) -> Analysis: ...


class Decoding(Protocol):
    """A decoder's result: the classic one's, or the learned one's."""

    @property
    def run(self) -> FirstPass: ...
    @property
    def classic(self) -> ClassicDecoding: ...
    @property
    def tokens(self) -> Sequence[Token]: ...
    @property
    def names(self) -> Sequence[Entity]: ...
    @property
    def pos_trellis(self) -> Trellis: ...
    @property
    def tags(self) -> Sequence[str]: ...
    @property
    def cut_probabilities(self) -> Sequence[float]: ...
    @property
    def name_doubts(self) -> Sequence[float]: ...
    @property
    def withdrawn_types(self) -> frozenset[str]: ...
    def word_probability(self, start: int, end: int) -> float: ...
    def entity_probability(self, start: int, end: int, entity_type: str) -> float: ...


_new_word: Callable[[tuple[int, int, str, str]], Word] = partial(tuple.__new__, Word)


class Analysis:
    """What :meth:`Analyzer.analyze` gives. Read-only.

    ``words`` and ``entities`` are the result, and :meth:`annotation` is the same as plain data.
    ``word_confidence``, ``tag_confidence``, ``entity_confidence``, ``word_doubt`` and ``doubt`` say how sure
    it is. The rest is each stage with its scores, and may change between releases.

    Whatever decoding did not need (the no-cover graph, posteriors, verdicts) is computed when first read.
    """

    def __init__(self, analyzer: Source, decoding: Decoding) -> None:
        self.__dict__.update(analyzer=analyzer, decoding=decoding)

    analyzer: Source
    decoding: Decoding

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"An Analysis is read-only; cannot set {name}")

    def __repr__(self) -> str:
        return f"<Analysis {' '.join(f'{word.text}/{word.pos}' for word in self.words)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """Only the result travels to another process: the stages are large, and seldom wanted there."""
        result = {name: getattr(self, name) for name in ("text", "pins", "words", "entities", "dependencies")}
        return _Received, (
            self.analyzer,
            result,
            self.decoding.run.earlier,
            isinstance(self.decoding, ClassicDecoding),
        )

    @property
    def stages(self) -> ClassicDecoding:
        """Every classic stage's result. The learned decoder runs the later ones only when this is read."""
        return self.decoding.classic

    @cached_property
    def text(self) -> str:
        """The text, exactly as it was given."""
        return self.decoding.run.sentence.text

    @cached_property
    def pins(self) -> tuple[Pin, ...]:
        """The decisions that decoding honoured."""
        return self.decoding.run.sentence.pins

    @property
    def options(self) -> Options:
        """The options that it was decoded with."""
        return self.analyzer.options

    @cached_property
    def words(self) -> tuple[Word, ...]:
        """The words with their tags, left to right. White space belongs to none."""
        tags = self.parse.tags if self.parse else self.decoding.tags
        return tuple(
            [
                _new_word((start, end, text, tag))
                for (start, end, text, _), tag in zip(self.decoding.tokens, tags, strict=True)
            ]
        )

    @cached_property
    def entities(self) -> tuple[Entity, ...]:
        """Flat and in reading order: an entity comes before those nested in it."""
        return tuple(self.as_found)

    @cached_property
    def as_found(self) -> dict[Entity, Entity]:
        """Each entity, with what it was before the user's rules renamed its type."""
        names, run = self.decoding.names, self.decoding.run
        if run.user_tokens:
            names = [*names, *dictionary_names(run.user_tokens, names, run.sentence)]
        found = complete_entities(
            names, self.decoding.tokens, [word.pos for word in self.words], run.no_candidates()
        )
        return self.analyzer.user.rules.apply(found, run.sentence.constraints)

    def annotation(self) -> Annotation:
        """The result alone, as a person would own it."""
        layers = frozenset(
            ("words", "pos", "entities") if self.analyzer.model.tags else ("words", "entities")
        )
        return Annotation(
            self.text, self.words, self.entities, layers, self.pins, dependencies=self.dependencies
        )

    @property
    def atoms(self) -> Sequence[Atom]:
        """The pieces that no word may split: characters, numbers, runs of letters."""
        return self.decoding.run.sentence.atoms

    @property
    def graph(self) -> WordGraph:
        """Every word of the lexicon that the text holds."""
        return self.decoding.run.graph

    @cached_property
    def no_cover(self) -> NoCoverGraph:
        """The graph without the paths that spell a longer word."""
        return NoCoverGraph(self.graph)

    @property
    def rough_paths(self) -> Sequence[RoughPath]:
        """The best segmentations before names are known, best first."""
        return self.stages.rough_paths

    @property
    def taggings(self) -> Sequence[RoleTagging]:
        """The roles that each tagger gave the rough paths."""
        return self.stages.taggings

    def tagging(self, tagger: str, rough: int = 0) -> RoleTagging:
        """A tagger's trellis on a rough path. Organisations are tagged on the best path only."""
        own = [tagging for tagging in self.taggings if tagging.tagger == tagger]
        return next((tagging for tagging in own if tagging.rough == rough), own[0])

    @cached_property
    def verdicts(self) -> tuple[Verdict, ...]:
        """Every candidate, accepted or not, in text order."""
        decoding, found = self.decoding, tuple(self.as_found.values())
        verdicts = judge(
            self.stages.candidates,
            self.words,
            decoding.names,
            found,
            decoding.entity_probability,
            decoding.withdrawn_types,
        )
        renamed = dict(self.analyzer.user.rules.renamed)
        return tuple(
            verdict._replace(type=new)
            if (new := renamed.get(verdict.type)) and "pin" not in verdict.source_kinds
            else verdict
            for verdict in verdicts
        )

    @property
    def pos_trellis(self) -> Trellis:
        """The tags considered for each word, with their scores."""
        return self.decoding.pos_trellis

    @cached_property
    def parse(self) -> Parse | None:
        """The tree, if the model has a parser and ``Options.syntax`` is on."""
        parser = self.analyzer.model.parser if self.options.syntax else None
        return parser.parse(self.pos_trellis) if parser and self.decoding.tokens else None

    @cached_property
    def dependencies(self) -> tuple[Dependency, ...]:
        """Each word's head and relation; empty without a parse."""
        if self.parse is None:
            return ()
        spans = [(word.start, word.end) for word in self.words]
        links = zip(spans, self.parse.heads, self.parse.relations, strict=True)
        return tuple(
            Dependency(span, None if head is None else spans[head], relation)
            for span, head, relation in links
        )

    @property
    def syntax_changes(self) -> dict[int, str]:
        """For each word whose tag the parser changed, the tag that it had."""
        return {index: tag for index, tag in enumerate(self.decoding.tags) if tag != self.words[index].pos}

    @property
    def classic(self) -> Analysis:
        """The same text under the classic decoder."""
        return self if self.decoding is self.stages else self._classic

    @cached_property
    def _classic(self) -> Analysis:
        return Analysis(self.analyzer, self.stages)

    @cached_property
    def word_confidence(self) -> tuple[float, ...]:
        """For each word, the probability that it is cut rightly."""
        return tuple(self.decoding.word_probability(word.start, word.end) for word in self.words)

    @cached_property
    def tag_confidence(self) -> tuple[float, ...]:
        """For each word, the probability of its tag, given the words."""
        columns = zip(self.words, self.pos_trellis.posterior, strict=True)
        return tuple(min(column.get(word.pos, 0.0), 1.0) for word, column in columns)

    @cached_property
    def entity_confidence(self) -> tuple[float, ...]:
        """For each entity, its probability.

        A nested entity is as sure as the one round it. Times, numbers and pinned entities are certain.
        """
        names, pinned = set(self.decoding.names), set(self.decoding.run.sentence.constraints.entities)
        confidence, outer, reach = [], 1.0, 0
        for entity in self.as_found.values():
            if entity.end > reach:
                decoded = entity in names and entity not in pinned
                outer = (
                    self.decoding.entity_probability(entity.start, entity.end, entity.type)
                    if decoded
                    else 1.0
                )
                reach = entity.end
            confidence.append(1.0 if entity in pinned else outer)
        return tuple(confidence)

    @cached_property
    def layer_doubts(self) -> tuple[Doubts, ...]:
        """For each word, the model's own doubt of its cut, of its tag and of the name over it."""
        names = self.decoding.name_doubts
        return tuple(
            Doubts(1 - cut, 1 - tag, max(names[word.start : word.end]))
            for word, cut, tag in zip(self.words, self.word_confidence, self.tag_confidence, strict=True)
        )

    @cached_property
    def word_doubt(self) -> tuple[float, ...]:
        """For each word, the probability that its cut, its tag or the name over it is wrong.

        An analyzer that has learnt checked sentences also knows where their author tends to disagree.
        """
        return tuple(word_doubts(self.analyzer.model.table(DOUBT), self.words, self.layer_doubts))

    @property
    def doubt(self) -> float:
        """The doubt of the most doubtful word."""
        return max(self.word_doubt, default=0.0)


class _Received(Analysis):
    """An analysis from another process. It is decoded again if more than its result is read."""

    _made_from: tuple[dict[str, Any], Sequence[str], bool]

    def __init__(
        self, analyzer: Source, result: dict[str, Any], earlier: Sequence[str], classic: bool
    ) -> None:
        self.__dict__.update(result, analyzer=analyzer, _made_from=(result, earlier, classic))

    def __reduce__(self) -> tuple[Any, ...]:
        return _Received, (self.analyzer, *self._made_from)

    def __getattr__(self, name: str) -> Any:
        if name != "decoding":
            raise AttributeError(f"An Analysis has no {name}")
        _, earlier, classic = self._made_from
        again = self.analyzer.analyze(self.text, self.pins, earlier)
        self.__dict__.update(decoding=again.stages if classic else again.decoding)
        return self.__dict__[name]
