"""How annotations and step labels are written in a project file. Any change here needs a migration."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from lexgui.engine.annotation import LAYERS, Annotation, Dependency, Entity, Word
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_LAYER_SETS = [
    frozenset(layer for place, layer in enumerate(LAYERS) if mask >> place & 1)
    for mask in range(1 << len(LAYERS))
]


def layers_to_mask(layers: Iterable[str]) -> int:
    return _LAYER_SETS.index(frozenset(layers).intersection(LAYERS))


def mask_to_layers(mask: int) -> frozenset[str]:
    return _LAYER_SETS[mask]


def encode_body(annotation: Annotation) -> str:
    """All but the text. Words are stored by column, and empty fields are left out."""
    fields = {
        "starts": [word.start for word in annotation.words],
        "ends": [word.end for word in annotation.words],
        "tags": [word.pos for word in annotation.words],
        "entities": [(entity.start, entity.end, entity.type) for entity in annotation.entities],
        "layers": layers_to_mask(annotation.layers),
        "pins": annotation.pins,
        "status": annotation.status if annotation.status != "machine" else "",
        "note": annotation.note,
        "dependencies": annotation.dependencies,
        "extra": dict(annotation.extra),
    }
    return to_json({name: value for name, value in fields.items() if value})


def decode_body(text: str, body: str) -> Annotation:
    field = json.loads(body).get
    columns = zip(field("starts", ()), field("ends", ()), field("tags", ()), strict=True)
    return Annotation(
        text,
        tuple([Word(start, end, text[start:end], pos) for start, end, pos in columns]),
        tuple([Entity(start, end, text[start:end], kind) for start, end, kind in field("entities", ())]),
        mask_to_layers(field("layers", 0)),
        tuple([Pin(*pin) for pin in field("pins", ())]),
        field("status", "machine"),
        field("note", ""),
        tuple(
            Dependency((word[0], word[1]), head and (head[0], head[1]), relation)
            for word, head, relation in field("dependencies", ())
        ),
        field("extra", {}),
    )


def encode_label(label: Phrase) -> str:
    """The template is kept apart from its values, so that the label shows in any language."""
    return to_json(_label_to_list(label))


def decode_label(encoded: str) -> Phrase:
    return _label_from_list(json.loads(encoded))


def _label_to_list(value: object) -> Any:
    if isinstance(value, Phrase):
        return [value.template, *map(_label_to_list, value.values)]
    return value if isinstance(value, int | float) else str(value)


def _label_from_list(items: list[Any]) -> Phrase:
    template, *values = items
    return Phrase(template, *(_label_from_list(item) if isinstance(item, list) else item for item in values))
