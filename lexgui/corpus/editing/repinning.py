"""Carrying out word and entity pins on an annotation itself, so that nothing else in it moves."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from lexgui.corpus.editing.keeping import entity_pin, keeping_entities
from lexgui.corpus.project import Sentence
from lexgui.corpus.project.freshness import merge
from lexgui.engine.annotation import LAYERS, Annotation, Entity, Word, in_reading_order
from lexgui.engine.pins import Overlap, Pin, contradicts, with_pin

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

_UNSPACED = re.compile(r"\S+")


def repinned(
    sentence: Sentence,
    pins: Iterable[Pin],
    analyzer: Analyzer,
    *,
    decode: bool = True,
    overlap: Overlap = "nested",
) -> Annotation:
    """The sentence under more pins. The model tags the new words that were given no tag.

    With ``decode``, it also decides again whatever is neither pinned, imported nor checked.
    """
    annotation = sentence.annotation
    if not annotation.words:
        annotation = _completed(sentence, analyzer)
    before = annotation
    for pin in pins:
        annotation = carry_out(annotation, pin, overlap)
    if annotation.status == "machine":
        annotation = replace(annotation, status="edited")
    if "pos" in annotation.layers and not all(word.pos for word in annotation.words):
        tagged = analyzer.annotate(annotation.text, annotation.as_pins()).words
        tags = {word[:2]: word.pos for word in tagged}
        words = (word._replace(pos=word.pos or tags.get(word[:2], "")) for word in annotation.words)
        annotation = replace(annotation, words=tuple(words))
    if not decode or sentence.kept_layers.issuperset(LAYERS):
        return annotation
    return keeping_entities(
        before, annotation, lambda edited: _completed(replace(sentence, annotation=edited), analyzer), overlap
    )


def _completed(sentence: Sentence, analyzer: Analyzer) -> Annotation:
    """Raw text needs words before one of them can be changed. A checked sentence is left as it is."""
    return merge(sentence, analyzer.annotate(sentence.annotation.text, sentence.decoding_pins()))


def carry_out(annotation: Annotation, pin: Pin, overlap: Overlap = "nested") -> Annotation:
    """``pin`` is a word, a tag, an entity or a not-entity."""
    annotation = replace(annotation, pins=with_pin(annotation.pins, pin, overlap))
    return (
        _with_word(annotation, pin) if pin.kind in ("word", "tag") else _with_entity(annotation, pin, overlap)
    )


def _with_word(annotation: Annotation, pin: Pin) -> Annotation:
    if not annotation.words:
        return annotation
    text, span = annotation.text, (pin.start, pin.end)
    words = []
    tag = pin.value
    for word in annotation.words:
        if word[:2] == span:
            tag = tag or word.pos
        elif word.end <= pin.start or word.start >= pin.end:
            words.append(word)
        else:
            for rest in ((word.start, pin.start), (pin.end, word.end)):
                words += [Word(*piece.span(), piece.group()) for piece in _UNSPACED.finditer(text, *rest)]
    words.append(Word(*span, text[pin.start : pin.end], tag))
    same_cut = any(word[:2] == span for word in annotation.words)
    return replace(
        annotation, words=tuple(sorted(words)), dependencies=annotation.dependencies if same_cut else ()
    )


def _with_entity(annotation: Annotation, pin: Pin, overlap: Overlap) -> Annotation:
    entities = {entity for entity in annotation.entities if not contradicts(pin, entity_pin(entity), overlap)}
    if pin.kind == "entity":
        entities.add(Entity(pin.start, pin.end, annotation.text[pin.start : pin.end], pin.value))
    return replace(annotation, entities=in_reading_order(entities))
