"""Run texts through the classic stages, and then through the learned layers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import MAX_TEXT_LENGTH, Annotation
from lexgui.engine.classic.pipeline import decode_classic
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.decoding.components import Stages, plain_stages
from lexgui.engine.decoding.invisible import INVISIBLE, SeenThrough
from lexgui.engine.decoding.long_text import LONGEST_PIECE, annotate_in_pieces
from lexgui.engine.errors import LexguiError
from lexgui.engine.learned.decoder import decode_learned
from lexgui.engine.learned.templates import TEMPLATES
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.pins import Pin
from lexgui.engine.support.batches import SORTED_CHARACTERS, by_length, in_batches
from lexgui.engine.support.collector import collection_paused
from lexgui.engine.support.phrases import Phrase


class Decoder:
    """The half of an ``Analyzer`` that reads. Training needs no more."""

    def __init__(self, model: Model, options: Options | None = None, user: UserData | None = None) -> None:
        self.model = model
        self.options = options or Options()
        self.user = user or UserData()

    def analyze(self, text: str, pins: Iterable[Pin] = (), earlier: Iterable[str] = ()) -> Analysis:
        """Read one text, and keep every stage with its scores.

        Args:
            text: A sentence or a paragraph. It is never altered; offsets are its code points.
            pins: A person's decisions. All are honoured, and the rest is decided round them.
            earlier: The organisations named so far in the paragraph, so that their short forms are known.

        Returns:
            The words, tags and entities, with their probabilities.

        Raises:
            LexguiError: The text has over a million characters, or a pin does not fit it.
        """
        return self._decode([Sentence(_checked(text), tuple(pins))], tuple(earlier))[0]

    def analyze_many(
        self, texts: Iterable[str], pins: Sequence[Sequence[Pin]] | None = None
    ) -> list[Analysis]:
        """As :meth:`analyze` for each text, but several times faster.

        Args:
            texts: The texts.
            pins: For each text, its pins.

        Raises:
            LexguiError: As for :meth:`analyze`.
            TypeError: ``texts`` is a single string.
            ValueError: ``pins`` and ``texts`` differ in length.
        """
        return self._decode([Sentence(_checked(text), own) for text, own in _with_pins(texts, pins)])

    def annotate(self, text: str, pins: Iterable[Pin] = (), earlier: Iterable[str] = ()) -> Annotation:
        """As :meth:`analyze`, with the same arguments and errors, but gives the result alone.

        A very long text is taken a piece at a time, so memory stays small.
        """
        if len(_checked(text)) > LONGEST_PIECE:
            return annotate_in_pieces(self, text, tuple(pins), list(earlier))
        return self.analyze(text, pins, earlier).annotation()

    def annotate_many(
        self, texts: Iterable[str], pins: Sequence[Sequence[Pin]] | None = None
    ) -> list[Annotation]:
        """As :meth:`annotate` for each text, with the arguments and errors of :meth:`analyze_many`.

        This is the fastest way to read a corpus.
        """
        done: list[Annotation] = []
        for window in in_batches(_with_pins(texts, pins), lambda item: len(item[0]), SORTED_CHARACTERS):
            done += self._annotate_by_length(window)
        return done

    def _annotate_by_length(self, items: Sequence[tuple[str, Sequence[Pin]]]) -> list[Annotation]:
        found: dict[int, Annotation] = {}
        for batch in by_length([len(text) for text, _ in items]):
            with collection_paused():
                found |= {at: self.annotate(*items[at]) for at in batch if len(items[at][0]) > LONGEST_PIECE}
                short = [at for at in batch if at not in found]
                texts, pins = [items[at][0] for at in short], [items[at][1] for at in short]
                found.update(
                    zip(short, map(Analysis.annotation, self.analyze_many(texts, pins)), strict=True)
                )
        return [found[at] for at in range(len(items))]

    @cached_property
    def stages(self) -> Stages:
        """The classic stages, set up for this model. Internal."""
        if self.model is self.model.origin and self.user == UserData():
            return plain_stages(self.model, self.options)
        return Stages(self.model, self.options, self.user)

    def _decode(self, sentences: Sequence[Sentence], earlier: Sequence[str] = ()) -> list[Analysis]:
        plain = iter(
            self._decode_as_written([own for own in sentences if not INVISIBLE.search(own.text)], earlier)
        )
        return [
            SeenThrough(sentence, lambda own: self._decode_as_written([own], earlier)[0])
            if INVISIBLE.search(sentence.text)
            else next(plain)
            for sentence in sentences
        ]

    def _decode_as_written(self, sentences: Sequence[Sentence], earlier: Sequence[str]) -> list[Analysis]:
        weights = self.model.weights if self.options.decoder == "learned" else {}
        decode = decode_learned if sentences and weights.keys() & TEMPLATES else decode_classic
        return [Analysis(self, decoding) for decoding in decode(self.stages, sentences, earlier)]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.model, self.options, self.user)


def _with_pins(
    texts: Iterable[str], pins: Sequence[Sequence[Pin]] | None
) -> Iterable[tuple[str, Sequence[Pin]]]:
    if isinstance(texts, str):
        raise TypeError("texts is one string, which would be read a character at a time: pass a list")
    return zip(texts, pins, strict=True) if pins else ((text, ()) for text in texts)


def _checked(text: str) -> str:
    if len(text) > MAX_TEXT_LENGTH:
        raise LexguiError(
            Phrase(
                "The text has {0:,} characters, and the limit is {1:,}: split it into lines",
                len(text),
                MAX_TEXT_LENGTH,
            )
        )
    return text
