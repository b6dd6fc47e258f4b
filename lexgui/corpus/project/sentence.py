"""The plain data that goes into a project and comes out of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from lexgui.corpus.record import Record
from lexgui.engine.annotation import LAYERS, Annotation
from lexgui.engine.pins import Pin, with_pin
from lexgui.engine.support.phrases import Phrase


@dataclass(frozen=True)
class Sentence:
    """An annotation in its place. Sentences are in reading order by ``place``, which starts as the id.

    ``doubt`` is ``None`` until a model has seen the sentence. ``imported`` names the layers that came
    from a file, and ``disagrees`` says that the model would have made them otherwise. ``revision``
    rises with each edit, undo and redo. A ``removed`` sentence is met only in a :class:`Change`.
    ``lead`` and ``trail`` are as in a :class:`Record`.
    """

    id: int
    annotation: Annotation
    document: str = ""
    paragraph: int = 0
    doubt: float | None = None
    disagrees: bool = False
    imported: frozenset[str] = frozenset()
    revision: int = 0
    removed: bool = False
    lead: str | None = None
    trail: str = ""
    place: float = 0.0

    @property
    def kept_layers(self) -> frozenset[str]:
        """The layers that no model may change."""
        return frozenset(LAYERS) if self.annotation.status == "checked" else self.imported

    def decoding_pins(self) -> tuple[Pin, ...]:
        """The kept layers as pins, overruled by the person's own."""
        pins = self.annotation.as_pins(self.kept_layers)
        for pin in self.annotation.pins:
            pins = with_pin(pins, pin, "any")
        return pins

    def record(self) -> Record:
        return Record(self.annotation, self.document, self.paragraph, self.lead, self.trail)


class Edit(NamedTuple):
    """A person's new annotation for a sentence.

    Without ``doubt``, the sentence is left for the model to look at again. ``update`` is what a checked
    sentence teaches; without one, the old update stays for as long as it is true. ``revision``, if
    given, is the one that the edit was worked out from: the edit is refused if there is a newer one.
    """

    id: int
    annotation: Annotation
    doubt: float | None = None
    update: str | None = None
    revision: int | None = None


class Reading(NamedTuple):
    """What a model made of a sentence at ``revision``."""

    id: int
    revision: int
    annotation: Annotation
    doubt: float
    disagrees: bool = False


class Change(NamedTuple):
    """One sentence's part in a step, with the updates to take back and to learn."""

    before: Sentence
    after: Sentence
    old_update: str | None
    new_update: str | None


class Step(NamedTuple):
    """What an edit, an undo or a redo has just done.

    ``settings`` names the settings that it changed. ``imported`` are the ids that an import brought, and
    that its undoing has taken away.
    """

    label: Phrase
    changes: tuple[Change, ...]
    settings: tuple[str, ...] = ()
    imported: range = range(0)


class Version(NamedTuple):
    """One entry of a sentence's history. ``time`` is in seconds since 1970."""

    time: float
    label: Phrase
    before: Annotation
    after: Annotation
    undone: bool
    annotator: str = ""


class Document(NamedTuple):
    """A document, with how many sentences it has and how many of them are checked."""

    id: int
    name: str
    sentences: int
    checked: int
