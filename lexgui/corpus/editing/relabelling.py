"""Renaming, merging and deleting a scheme's types and tags, together with their uses."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from lexgui.corpus.project import Edit, Project, Sentence
from lexgui.corpus.scheme import Scheme
from lexgui.engine.annotation import ENTITY_TYPES, Annotation, in_reading_order
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

_REPORT_EVERY = 200


@dataclass(frozen=True)
class Relabelling:
    """Old names with their new ones. An empty name deletes; one that exists already merges."""

    types: Mapping[str, str] = field(default_factory=dict)
    tags: Mapping[str, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.types or self.tags)

    def of_annotation(self, annotation: Annotation) -> Annotation:
        """Its entities, tags and pins under their new names."""
        entities = {
            entity._replace(type=self.types.get(entity.type, entity.type)) for entity in annotation.entities
        }
        words = annotation.words
        if self.tags:
            words = tuple(word._replace(pos=self.tags.get(word.pos, word.pos)) for word in words)
        pins = [new for pin in annotation.pins if (new := self._of_pin(pin))]
        # "Not an org" beside "an ORG" would, once merged, deny what was marked.
        marked = {(entity.start, entity.end, entity.type) for entity in entities}
        pins = [pin for pin in pins if pin.kind != "not_entity" or pin[1:] not in marked]
        return replace(
            annotation,
            words=words,
            entities=in_reading_order(entity for entity in entities if entity.type),
            pins=tuple(dict.fromkeys(pins)),
        )

    def remembered_in(self, scheme: Scheme) -> Scheme:
        """``scheme`` has the new labels. A model goes on giving the old names, so it notes those too."""
        renamed = {old: self.types.get(new, new) for old, new in scheme.renamed.items()} | dict(self.types)
        active = {label.name for label in scheme.active_types}
        return replace(scheme, renamed={old: new for old, new in renamed.items() if old not in active})

    def of_scheme(self, scheme: Scheme) -> Scheme:
        """The scheme after merging or deleting types. A built-in type is turned off instead."""
        types = tuple(
            label._replace(on=False) if label.name in self.types else label
            for label in scheme.types
            if label.name not in self.types or label.name in ENTITY_TYPES
        )
        return self.remembered_in(replace(scheme, types=types).including(filter(None, self.types.values())))

    def _of_pin(self, pin: Pin) -> Pin | None:
        if pin.kind == "tag" and pin.value in self.tags:
            tag = self.tags[pin.value]
            return pin._replace(kind="tag" if tag else "word", value=tag)
        if pin.kind in ("entity", "not_entity", "no_other_entities") and pin.value in self.types:
            return pin._replace(value=self.types[pin.value]) if self.types[pin.value] else None
        return pin


def plan_relabelling(
    project: Project, relabelling: Relabelling, progress: Callable[[float, Phrase], None] | None = None
) -> list[Edit]:
    """The edits that carry it out, for :meth:`Project.edit`."""
    return [
        Edit(sentence.id, annotation, revision=sentence.revision)
        for sentence in (_scan(project, progress) if relabelling else ())
        if (annotation := relabelling.of_annotation(sentence.annotation)) != sentence.annotation
    ]


def _scan(project: Project, progress: Callable[[float, Phrase], None] | None) -> Iterator[Sentence]:
    """The index knows no pins, so every sentence is read."""
    total = project.count()
    for done, sentence in enumerate(project.scan()):
        if progress and done % _REPORT_EVERY == 0:
            progress(done / total, Phrase("Read {0:,} of {1:,} sentences", done, total))
        yield sentence
