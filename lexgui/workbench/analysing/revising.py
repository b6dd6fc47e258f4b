"""What a sentence becomes under more pins, before it is decoded again."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from lexgui.corpus.editing.repinning import carry_out, repinned
from lexgui.corpus.project import Sentence
from lexgui.corpus.scheme import Scheme
from lexgui.engine.annotation import Annotation
from lexgui.engine.pins import Overlap, Pin, with_pin
from lexgui.workbench.analysing.recent_analyses import RecentAnalyses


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


def vouched(scheme: Scheme, stored: Sentence, edited: Annotation) -> Annotation:
    """Checking vouches for the scheme's layers, and editing a checked sentence for the layer edited."""
    if edited.status != "checked":
        return edited
    if stored.annotation.status != "checked":
        return scheme.vouched(edited, stored.imported)
    touched: set[str] = set()
    for pin in set(edited.pins).difference(stored.annotation.pins):
        touched |= {"words", "pos"} if pin.kind in ("boundary", "join", "word", "tag") else {"entities"}
    return replace(scheme, layers=scheme.layers & touched).vouched(edited, stored.annotation.layers)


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
