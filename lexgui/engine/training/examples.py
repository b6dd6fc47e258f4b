"""Fill in the layers that a training sentence lacks, by decoding it with those that it has pinned."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from lexgui.engine.annotation import Annotation, Entity
from lexgui.engine.classic.word_graph.rough import rough_cut
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.pins import Pin
from lexgui.engine.training.counting import Example


def as_trained(annotation: Annotation, decoder: Decoder) -> Example:
    """A checked sentence in the model's terms, with the layers that it can teach.

    A type that the user has renamed gets its old name. Tags of another tag set would only spoil the model's.
    """
    old_names = {new: old for old, new in decoder.user.rules.renamed if new}
    entities = (name._replace(type=old_names.get(name.type, name.type)) for name in annotation.entities)
    known, pinned = decoder.model.tags, {pin.value for pin in annotation.pins if pin.kind == "tag"}
    tags = [word.pos for word in annotation.words if word.pos]
    foreign = known and 2 * sum(tag not in known and tag not in pinned for tag in tags) > max(len(tags), 4)
    layers = annotation.layers - {"pos"} if foreign else annotation.layers
    return Example(replace(annotation, entities=tuple(entities)), layers)


def complete(decoder: Decoder, examples: Sequence[Example]) -> list[Example]:
    """The class bigram needs both words and names, whichever of them a sentence is to teach."""
    partial = [index for index, example in enumerate(examples) if not _is_whole(example)]
    texts = [examples[index].annotation.text for index in partial]
    done = list(examples)
    for index, found in zip(
        partial,
        decoder.annotate_many(texts, [_pins(decoder, examples[index]) for index in partial]),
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


def _pins(decoder: Decoder, example: Example) -> list[Pin]:
    annotation, layers = example
    pins = list(annotation.as_pins(layers))
    if not layers & {"words", "pos"}:
        # A name inside a word (华 in 访华, 马克思 in 马克思主义) must not teach the model to cut that word.
        names = [entity for entity in annotation.entities if entity.type in ("LOC", "PER")]
        for start, end, _, _ in rough_cut(annotation.text, decoder.model.lexicon).tokens if names else ():
            inside = [name for name in names if name.start < end and start < name.end]
            if len(inside) == 1 and _is_part_of_word(inside[0], start, end):
                pins.append(Pin("word", start, end))
    return pins


def _is_part_of_word(name: Entity, start: int, end: int) -> bool:
    """A surname that the rough path has glued to a neighbour (张总) is not."""
    within = start <= name.start and name.end <= end and name[:2] != (start, end)
    return within and (name.type == "LOC" or len(name.text) > 1)
