"""A project's rules for the entities that a model finds: types turned off or renamed, and nesting."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from lexgui.engine.annotation import Entity, in_reading_order


class Pinned(Protocol):
    """A sentence's entity pins and vetoes."""

    entities: list[Entity]

    def vetoed(self, start: int, end: int, entity_type: str) -> bool: ...


@dataclass(frozen=True)
class EntityRules:
    """``renamed`` pairs a model's type with the name to give it; an empty name turns the type off."""

    renamed: tuple[tuple[str, str], ...] = ()
    nesting: bool = True

    def apply(self, found: Sequence[Entity], constraints: Pinned) -> dict[Entity, Entity]:
        """The entities to give, in reading order, each with the one found. Pinned ones always stay."""
        if self.nesting and not self.renamed:
            return dict(zip(found, found, strict=True))
        names, given = dict(self.renamed), {entity: entity for entity in constraints.entities}
        for entity in found:
            new = entity._replace(type=names.get(entity.type, entity.type))
            if entity in given or not new.type or constraints.vetoed(new.start, new.end, new.type):
                continue
            if self.nesting or not any(new.start < other.end and other.start < new.end for other in given):
                given.setdefault(new, entity)
        return {entity: given[entity] for entity in in_reading_order(given)}
