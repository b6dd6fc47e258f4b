"""What a project annotates, and with which labels."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from lexgui.corpus.scheme.labels import (
    KEYS,
    PALETTE,
    Label,
    is_valid_tag,
    is_valid_type,
    plain_spelling,
)
from lexgui.engine.annotation import ENTITY_TYPES, LAYERS, Annotation, Entity, outermost
from lexgui.engine.decoding.entity_rules import EntityRules
from lexgui.engine.pins import Overlap

BUILT_IN = tuple(Label(name, key={"PER": "P", "LOC": "L", "ORG": "O"}.get(name, "")) for name in ENTITY_TYPES)
_LONG_NAMES = {
    "person": "PER",
    "人名": "PER",
    "location": "LOC",
    "place": "LOC",
    "gpe": "LOC",
    "地名": "LOC",
    "organization": "ORG",
    "organisation": "ORG",
    "机构": "ORG",
    "机构名": "ORG",
    "时间": "TIME",
    "number": "NUM",
}


@dataclass(frozen=True)
class Scheme:
    """Immutable: each change gives a new one.

    Attributes:
        types: The entity types. The built-in ones are always among them, on or off.
        tags: The project's own tags, and those of the model that it gives a key or a description.
        layers: What the annotators read, and so what checking a sentence vouches for.
        overlap: How entities may share characters.
        renamed: Former types, each with its present name, or ``""`` if it was deleted. A model that
            still gives the former name is taken to mean the present one.
    """

    types: tuple[Label, ...] = BUILT_IN
    tags: tuple[Label, ...] = ()
    layers: frozenset[str] = frozenset(LAYERS)
    overlap: Overlap = "nested"
    renamed: Mapping[str, str] = field(default_factory=dict, hash=False)

    @property
    def active_types(self) -> tuple[Label, ...]:
        """The types that are on."""
        return tuple(label for label in self.types if label.on)

    @property
    def own_types(self) -> tuple[str, ...]:
        """The names of the types that are on and not built in."""
        return tuple(label.name for label in self.active_types if label.name not in ENTITY_TYPES)

    @property
    def rules(self) -> EntityRules:
        """What the analyzer needs, to suggest nothing that the scheme rules out."""
        off = {label.name for label in self.types if not label.on}
        names = dict.fromkeys(off, "") | {old: "" if new in off else new for old, new in self.renamed.items()}
        return EntityRules(tuple(sorted(names.items())), self.overlap != "none")

    def type(self, name: str) -> Label | None:
        """The entity type of that name, on or off."""
        return next((label for label in self.types if label.name == name), None)

    def including(self, types: Iterable[str] = (), tags: Iterable[str] = ()) -> Scheme:
        """With those of the names that it lacks. A new type gets the next free colour and digit."""
        scheme = self
        for name in dict.fromkeys(types):
            if scheme.type(name) is None and is_valid_type(name):
                renamed = {old: new for old, new in scheme.renamed.items() if old != name}
                scheme = replace(scheme, types=(*scheme.types, scheme.new_type(name)), renamed=renamed)
        known = {label.name for label in self.tags}
        added = (Label(name) for name in dict.fromkeys(tags) if name not in known and is_valid_tag(name))
        return replace(scheme, tags=(*self.tags, *added))

    def keeping_own_labels(self, former: Scheme) -> Scheme:
        """This scheme in place of ``former``, whose other types and tags may be in use."""
        types = (name for name in former.own_types if name not in self.renamed)
        return self.including(types, (label.name for label in former.tags))

    def new_type(self, name: str, description: str = "") -> Label:
        """A label with the least used colour and the first free digit. The scheme is not changed."""
        colours, keys = (
            [label.colour for label in self.types],
            {label.key for label in self.types + self.tags},
        )
        key = next((digit for digit in KEYS if digit not in keys), "")
        return Label(name, description, min(PALETTE, key=colours.count), key)

    def likely_meant(self, name: str) -> str | None:
        """The type of the scheme that a file's type probably stands for, as ORG for ``org``."""
        if self.renamed.get(name):
            return self.renamed[name]
        spelling = plain_spelling(name)
        for label in self.active_types:
            if label.name == name:
                break
            if spelling == plain_spelling(label.name) or _LONG_NAMES.get(spelling) == label.name:
                return label.name
        return None

    def vouched(self, annotation: Annotation, also: Iterable[str] = ()) -> Annotation:
        """A checked sentence without the layers that nobody has read. ``also`` are kept in any case."""
        layers = annotation.layers & self.layers.union(also)
        if "pos" in layers:
            layers |= annotation.layers & {"words"}
        if layers == annotation.layers:
            return annotation
        words = annotation.words if "words" in layers else ()
        return replace(
            annotation,
            words=words if "pos" in layers else tuple(word._replace(pos="") for word in words),
            entities=annotation.entities if "entities" in layers else (),
            dependencies=annotation.dependencies if "pos" in layers else (),
            layers=layers,
        )

    def allowed(self, entities: Iterable[Entity]) -> tuple[Entity, ...]:
        """Without the types that are off and, if nesting is off, without inner entities."""
        off = {label.name for label in self.types if not label.on}
        kept = tuple(entity for entity in entities if entity.type not in off)
        return outermost(kept) if self.overlap == "none" else kept

    def exported(self, annotation: Annotation) -> Annotation:
        """As an export or a training run should have it: only the :meth:`allowed` entities."""
        entities = self.allowed(annotation.entities)
        if entities == annotation.entities:
            return annotation
        left_out = {("entity", entity.start, entity.end, entity.type) for entity in annotation.entities}
        left_out -= {("entity", entity.start, entity.end, entity.type) for entity in entities}
        pins = tuple(pin for pin in annotation.pins if pin not in left_out)
        return replace(annotation, entities=entities, pins=pins)
