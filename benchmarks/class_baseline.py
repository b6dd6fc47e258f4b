"""The baseline of Wu, Zhao and Xu (2003, section 3): the class model with no human knowledge.

Nothing proposes names, so every stretch of the text is a candidate, and only the inner models and the
class bigram choose. A name seen in training is scored like any other.
"""

from __future__ import annotations

from functools import cache

from lexgui.engine import Analyzer, Annotation, Entity, Options
from lexgui.engine.classic.entities.candidates import Candidates
from lexgui.engine.classic.entities.inner import InnerModels
from lexgui.engine.classic.final_path.lattice import build_lattice
from lexgui.engine.classic.roles.stage import tokens_above
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.rough import read_roughly

OPTIONS = Options(decoder="classic", lists=False, synonyms=False, name_lists=False)
LONGEST_PERSON, MOST_PLACE_WORDS, MOST_ORGANISATION_WORDS = 12, 6, 10
BEAM = 12
"""A candidate whose inner score is this far below the plain words' is not put in the lattice."""


class _PlainInnerModels(InnerModels):
    """Equations 3.5 to 3.9, without our additions for seen and for new names."""

    def _new_name_score(self, entity_type: str) -> float:
        return 0.0

    def _known_name(self, typed_name: tuple[str, str]) -> None:
        return None


@cache
def _inner_models(analyzer: Analyzer) -> InnerModels:
    stages = analyzer.stages
    return _PlainInnerModels(stages.table, stages.lexicon, stages.knowledge, OPTIONS)


def baseline_annotations(analyzer: Analyzer, batch: list[Annotation]) -> list[Annotation]:
    """The names alone of each text. The ``analyzer`` must have ``OPTIONS``."""
    return [Annotation(gold.text, entities=_names(analyzer, gold.text)) for gold in batch]


def _names(analyzer: Analyzer, text: str) -> tuple[Entity, ...]:
    """Persons and places come first, since an organisation's inner model reads them as classes."""
    stages, sentence = analyzer.stages, Sentence(text)
    reading = read_roughly(sentence, stages.lexicon, 1, {})
    rough, pool, names = reading.paths[0].tokens, [], []
    for types in (("PER", "LOC"), ("ORG",)):
        above = tokens_above(sentence, rough, [(*name[:2], name.type) for name in names], stages.lexicon)
        candidates = Candidates(
            sentence, rough, above, stages.lexicon, _inner_models(analyzer), stages.knowledge
        )
        stretches = {
            "PER": ([(at, at + 1) for at in range(len(text))], LONGEST_PERSON),
            "LOC": (rough, MOST_PLACE_WORDS),
            "ORG": (above, MOST_ORGANISATION_WORDS),
        }
        for entity_type in types:
            units, most = stretches[entity_type]
            for index, first in enumerate(units):
                for last in units[index : index + most]:
                    candidate = candidates.build(first[0], last[1], entity_type)
                    if candidate.inner.score > candidates.as_words(first[0], last[1]) - BEAM:
                        pool.append(candidate)
        path = build_lattice(reading.graph, pool, stages.bigram, no_cover=False).path
        names = [
            Entity(link.start, link.end, text[link.start : link.end], link.candidate.type)
            for link in path
            if link.candidate
        ]
    return tuple(names)
