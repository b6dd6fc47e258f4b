"""Labels, classes and readings in plain words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.annotation import Entity
from lexgui.engine.classic.atoms.keys import LATIN, NUMBER, SYMBOL, TIME, is_class
from lexgui.engine.classic.entities.candidates import NESTED_TYPES
from lexgui.engine.explain.glossary import TAGS
from lexgui.engine.learned.labels import NO_NAME
from lexgui.engine.support.phrases import Phrase

_NAMES = {
    "PER": Phrase("a person's name"),
    "LOC": Phrase("a place name"),
    "ORG": Phrase("an organisation's name"),
    "TIME": Phrase("a time"),
    "NUM": Phrase("a number"),
}
_CLASSES = {
    START: Phrase("the sentence's start"),
    END: Phrase("the sentence's end"),
    NUMBER: Phrase("a number"),
    TIME: Phrase("a time word"),
    LATIN: Phrase("a word in Latin letters"),
    SYMBOL: Phrase("a symbol"),
}
_WORD = Phrase("a word")
_MOST_SPELT = 3


def name_kind(entity_type: str) -> Phrase:
    """What a name of this type is called, with its article."""
    return _NAMES.get(entity_type) or Phrase("a name of the type {0}", entity_type)


def place_in(place: str, thing: Phrase = _WORD) -> Phrase:
    """One of B, M, E and S, as a part of a word or of another ``thing``."""
    return {
        "B": Phrase("the start of {0}", thing),
        "M": Phrase("the middle of {0}", thing),
        "E": Phrase("the end of {0}", thing),
        "S": Phrase("{0} by itself", thing),
    }[place]


def name_label(label: str) -> Phrase:
    """A label of the names layer, such as ``B-PER``."""
    return Phrase("plain text") if label == NO_NAME else place_in(label[0], name_kind(label[2:]))


def tag_name(tag: str) -> Phrase | str:
    """A tag with its meaning, where the glossary has one."""
    return Phrase("{0} ({1})", tag, TAGS[tag]) if tag in TAGS else tag


def quoted(text: object) -> Phrase:
    """A piece of the text, set off from the sentence that speaks of it."""
    return Phrase("“{0}”", text)


def word_name(key: str) -> Phrase:
    """A word, or the class that the counts know it by."""
    if key in NESTED_TYPES:
        return name_kind(NESTED_TYPES[key])
    if not key or not is_class(key):
        return quoted(key)
    head = key[: key.index(">") + 1]
    kind = _CLASSES.get(head) or name_kind(head[1:-1])
    return Phrase("{0} with “{1}”", kind, key[len(head) :]) if key != head else kind


def joined(clauses: Iterable[Phrase]) -> Phrase:
    """Clauses that all hold."""
    first, *rest = clauses
    if len(rest) > 1:
        return Phrase("{0}, {1}", first, joined(rest))
    return Phrase("{0}, and {1}", first, rest[0]) if rest else first


def spell_names(text: str, start: int, end: int, names: Iterable[Entity]) -> str:
    """A stretch with its names in brackets, as a reading is typed."""
    pieces = []
    for name in names:
        if start <= name.start and name.end <= end:
            pieces += [text[start : name.start], f"[{name.text}]{name.type}"]
            start = name.end
    return " ".join(filter(None, [*pieces, text[start:end]]))


def reading_of(stretches: Sequence[str]) -> Phrase:
    """A reading of some stretches, each as it was spelt. Many are cut short."""
    return quoted(" … ".join([*stretches[:_MOST_SPELT], *[""] * (len(stretches) > _MOST_SPELT)]).strip())
