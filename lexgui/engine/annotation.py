"""What a person owns: a text with its words, tags, entities, pins, status and note.

Offsets are code points, end exclusive. The text is never altered by analysis.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from lexgui.engine.pins import Pin

Status = Literal["machine", "edited", "checked", "flagged"]
STATUSES: tuple[Status, ...] = ("machine", "edited", "checked", "flagged")
LAYERS = ("words", "pos", "entities")
NAME_TYPES = ("PER", "LOC", "ORG")
ENTITY_TYPES = (*NAME_TYPES, "TIME", "NUM")
MAX_TEXT_LENGTH = 1_000_000
PARTIAL_ENTITIES = "partial_entities"
"""A key of ``Annotation.extra``: the entities were read off the tags, so longer names are missing."""

Span = tuple[int, int]


class Word(NamedTuple):
    """The characters ``start:end`` of a text, with their part of speech. ``pos`` is empty if not known."""

    start: int
    end: int
    text: str
    pos: str = ""


class Entity(NamedTuple):
    """The characters ``start:end`` of a text, with a type such as ``PER``.

    Entities are a layer of their own: one may nest in another, and need not align with words.
    """

    start: int
    end: int
    text: str
    type: str


class Dependency(NamedTuple):
    """The word at ``word`` modifies the word at ``head``; the root's head is ``None``."""

    word: Span
    head: Span | None
    relation: str


@dataclass(frozen=True)
class Annotation:
    """One sentence, as plain, immutable data.

    Attributes:
        text: The sentence.
        words: Its words, left to right.
        entities: Its entities in one flat list, each before those nested in it.
        layers: Which of ``"words"``, ``"pos"`` and ``"entities"`` are filled in, so that "has no entities"
            differs from "entities were never marked". Only these are trained on or scored.
        pins: A person's decisions about it.
        status: ``"machine"``, ``"edited"``, ``"checked"`` or ``"flagged"``.
        note: A person's remark.
        dependencies: Its tree, if it has one.
        extra: JSON data that a file format wants back on export.
    """

    text: str
    words: tuple[Word, ...] = ()
    entities: tuple[Entity, ...] = ()
    layers: frozenset[str] = frozenset()
    pins: tuple[Pin, ...] = ()
    status: Status = "machine"
    note: str = ""
    dependencies: tuple[Dependency, ...] = ()
    extra: Mapping[str, Any] = field(default_factory=dict, hash=False)

    def as_pins(self, layers: Iterable[str] = LAYERS) -> tuple[Pin, ...]:
        """Pins under which decoding gives back exactly these layers, as far as they are filled in."""
        wanted = self.layers.intersection(layers)
        pins: list[Pin] = []
        if wanted & {"words", "pos"}:
            for start, end, _, pos in self.words:
                pins.append(
                    Pin("tag", start, end, pos) if pos and "pos" in wanted else Pin("word", start, end)
                )
        if "entities" in wanted:
            pins += [Pin("entity", entity.start, entity.end, entity.type) for entity in self.entities]
            pins.append(Pin("no_other_entities", 0, len(self.text)))
        return tuple(pins)


def in_reading_order(entities: Iterable[Entity]) -> tuple[Entity, ...]:
    """Left to right, an outer entity before those inside it."""
    return tuple(sorted(entities, key=lambda entity: (entity.start, -entity.end, entity.type)))


def outermost(entities: Iterable[Entity]) -> tuple[Entity, ...]:
    """The entities that lie inside no other."""
    kept: list[Entity] = []
    for entity in in_reading_order(entities):
        if not kept or entity.end > kept[-1].end:
            kept.append(entity)
    return tuple(kept)
