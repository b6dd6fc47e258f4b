"""What a sentence becomes under more pins, before it is decoded again."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce

from lexgui.corpus.editing.repinning import carry_out, repinned
from lexgui.corpus.project import Sentence
from lexgui.engine.annotation import Annotation
from lexgui.engine.pins import Overlap, Pin, with_pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing.recent_analyses import RecentAnalyses

_MOST_NAMED = 4


def with_pins(
    sentence: Sentence,
    pins: Iterable[Pin],
    analyses: RecentAnalyses,
    earlier: tuple[str, ...],
    overlap: Overlap = "nested",
) -> Annotation:
    """A pin on an imported or checked layer is carried out to the letter; any other guides the decoder."""
    annotation, kept = sentence.annotation, sentence.kept_layers
    for pin in pins:
        if pin.kind in ("entity", "not_entity") and "entities" in kept:
            annotation = carry_out(annotation, pin, overlap)
        elif pin.kind in ("boundary", "join", "word", "tag") and kept & {"words", "pos"}:
            for word_pin in _as_word_pins(annotation, pin):
                annotation = carry_out(annotation, word_pin)
        else:
            annotation = replace(annotation, pins=with_pin(annotation.pins, pin, overlap))
    if "pos" in kept and not all(word.pos for word in annotation.words):
        # The model's own view is about to be shown anyway, and tags a pinned word at no further cost.
        view = analyses.own_view(replace(sentence, annotation=annotation), earlier)
        tags = {word[:2]: word.pos for word in view.words}
        words = (word._replace(pos=word.pos or tags.get(word[:2], "")) for word in annotation.words)
        annotation = replace(annotation, words=tuple(words))
    return repinned(replace(sentence, annotation=annotation), (), analyses.analyzer, decode=False)


def describe_pin(pin: Pin, text: str) -> Phrase:
    """The label of the undo step that sets this pin."""
    covered, left, right = text[pin.start : pin.end], text[: pin.start][-1:], text[pin.start :][:1]
    return {
        "boundary": Phrase("Split between {0} and {1}", left, right),
        "join": Phrase("Join {0} and {1}", left, right),
        "word": Phrase("Make {0} one word", covered),
        "tag": Phrase("Tag {0} as {1}", covered, pin.value),
        "role": Phrase("Give {0} the role {1}", covered, pin.value.partition(":")[2]),
        "entity": Phrase("Mark {0} as {1}", covered, pin.value),
        "not_entity": Phrase("Unmark {0}", covered),
        "no_other_entities": Phrase("Allow no other entity in {0}", covered),
    }[pin.kind]


def describe_displaced(displaced: Sequence[tuple[Pin, str]]) -> Phrase:
    """Names the entities and pins that an edit has cost. Each comes with the text that it was on."""
    names: list[Phrase | str] = [
        f"{text[pin.start : pin.end]} {pin.value}" if pin.kind == "entity" else describe_pin(pin, text)
        for pin, text in displaced[:_MOST_NAMED]
    ]
    if len(displaced) > _MOST_NAMED:
        names.append(Phrase("and {0:,} more", len(displaced) - _MOST_NAMED))
    listed = reduce(lambda first, second: Phrase("{0}; {1}", first, second), names)
    return Phrase("This displaced: {0}. Undo brings it back", listed)


def _as_word_pins(annotation: Annotation, pin: Pin) -> list[Pin]:
    if pin.kind in ("word", "tag"):
        return [pin]
    beside = [word for word in annotation.words if word.start <= pin.start <= word.end]
    if pin.kind == "join":
        return [Pin("word", beside[0].start, beside[-1].end)] if beside else []
    return [
        Pin("word", *span)
        for word in beside
        if word.start < pin.start < word.end
        for span in ((word.start, pin.start), (pin.start, word.end))
    ]
