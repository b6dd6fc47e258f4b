"""Fill in the layers that a training sentence lacks, by decoding it with those that it has pinned."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from lexgui.engine.annotation import Annotation
from lexgui.engine.pins import Pin
from lexgui.engine.training.counting import Example
from lexgui.engine.wordgraph.rough import rough_cut

if TYPE_CHECKING:
    from lexgui.engine.analyzer import Analyzer


def complete(analyzer: Analyzer, examples: Sequence[Example]) -> list[Example]:
    """The class bigram needs both words and names, whichever of them a sentence is to teach."""
    partial = [index for index, example in enumerate(examples) if not _is_whole(example)]
    texts = [examples[index].annotation.text for index in partial]
    done = list(examples)
    for index, found in zip(
        partial,
        analyzer.annotate_many(texts, [_pins(analyzer, examples[index]) for index in partial]),
        strict=True,
    ):
        given, layers = examples[index]
        done[index] = Example(replace(given, words=found.words, entities=found.entities), layers)
    return done


def _is_whole(example: Example) -> bool:
    return {"words", "entities"} <= example.layers and _covered(example.annotation)


def _covered(annotation: Annotation) -> bool:
    return "".join("".join(word.text for word in annotation.words).split()) == "".join(
        annotation.text.split()
    )


def _pins(analyzer: Analyzer, example: Example) -> list[Pin]:
    annotation, layers = example
    pins = list(annotation.as_pins(layers))
    if not layers & {"words", "pos"}:
        # A place inside a word (华 in 访华, 中国 in 中国人) must not teach the model to cut that word.
        places = [entity for entity in annotation.entities if entity.type == "LOC"]
        for start, end, _, _ in rough_cut(annotation.text, analyzer.model.lexicon).tokens if places else ():
            inside = [place for place in places if place.start < end and start < place.end]
            if (
                len(inside) == 1
                and start <= inside[0].start
                and inside[0].end <= end
                and inside[0][:2] != (start, end)
            ):
                pins.append(Pin("word", start, end))
    return pins
