"""The engine's front door."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from os import PathLike
from typing import Any

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import MAX_TEXT_LENGTH, Annotation
from lexgui.engine.classic.pipeline import decode_classic
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.decoding.components import Stages, plain_stages
from lexgui.engine.decoding.long_text import LONGEST_PIECE, annotate_in_pieces
from lexgui.engine.errors import LexguiError
from lexgui.engine.learned.decoder import decode_learned
from lexgui.engine.learned.templates import TEMPLATES
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.pins import Pin
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.updates import Update, apply_updates, study


class Analyzer:
    """A model with options and a user's additions. Immutable, and it can be sent to another process."""

    def __init__(self, model: Model, options: Options | None = None, user: UserData | None = None) -> None:
        self.model = model
        self.options = options or Options()
        self.user = user or UserData()

    @classmethod
    def load(
        cls,
        path: str | PathLike[str] | None = None,
        options: Options | None = None,
        user: UserData | None = None,
    ) -> Analyzer:
        """An analyzer for a model file; by default, for the bundled model."""
        return cls(Model.load(path), options, user)

    def with_options(self, options: Options) -> Analyzer:
        return Analyzer(self.model, options, self.user)

    def with_user(self, user: UserData) -> Analyzer:
        return Analyzer(self.model, self.options, user)

    def analyze(self, text: str, pins: Iterable[Pin] = (), earlier: Iterable[str] = ()) -> Analysis:
        """Every stage for one text. ``earlier`` names the organisations met so far in its paragraph."""
        return self._decode([Sentence(_checked(text), tuple(pins))], tuple(earlier))[0]

    def analyze_many(
        self, texts: Iterable[str], pins: Sequence[Sequence[Pin]] | None = None
    ) -> list[Analysis]:
        """As :meth:`analyze` for each text, but faster."""
        return self._decode([Sentence(_checked(text), own) for text, own in _with_pins(texts, pins)])

    def annotate(self, text: str, pins: Iterable[Pin] = (), earlier: Iterable[str] = ()) -> Annotation:
        """The result alone. A very long text is taken a piece at a time, so memory stays small."""
        if len(_checked(text)) > LONGEST_PIECE:
            return annotate_in_pieces(self, text, tuple(pins), list(earlier))
        return self.analyze(text, pins, earlier).annotation()

    def annotate_many(
        self, texts: Iterable[str], pins: Sequence[Sequence[Pin]] | None = None
    ) -> list[Annotation]:
        """As :meth:`annotate` for each text, but faster."""
        done: list[Annotation] = []
        for batch in in_batches(_with_pins(texts, pins), lambda item: len(item[0])):
            short = [item for item in batch if len(item[0]) <= LONGEST_PIECE]
            analyses = iter(self.analyze_many([text for text, _ in short], [own for _, own in short]))
            done += [
                next(analyses).annotation() if len(text) <= LONGEST_PIECE else self.annotate(text, own)
                for text, own in batch
            ]
        return done

    def study(self, annotation: Annotation) -> Update:
        """What a checked sentence would teach this analyzer. Nothing changes until :meth:`with_updates`."""
        return study(self, annotation)

    def with_updates(self, added: Iterable[Update] = (), removed: Iterable[Update] = ()) -> Analyzer:
        """An analyzer that has learnt ``added``, and has forgotten ``removed``, which it learnt before."""
        return Analyzer(apply_updates(self.model, added, removed), self.options, self.user)

    @cached_property
    def stages(self) -> Stages:
        if self.model is self.model.origin and self.user == UserData():
            return plain_stages(self.model, self.options)
        return Stages(self.model, self.options, self.user)

    def _decode(self, sentences: Sequence[Sentence], earlier: Sequence[str] = ()) -> list[Analysis]:
        runs = decode_classic(self.stages, sentences, earlier)
        weights = self.model.weights if self.options.decoder == "learned" else {}
        if not (runs and weights.keys() & TEMPLATES):
            return [Analysis(self, run, run) for run in runs]
        return [Analysis(self, one.classic, one) for one in decode_learned(runs, weights)]

    def __reduce__(self) -> tuple[Any, ...]:
        return Analyzer, (self.model, self.options, self.user)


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
