"""Count annotated sentences, in two passes.

The first counts what can be read straight off the annotation: words, names, class pairs, tags. The
second needs those totals: roles are laid on the rough path of the new lexicon, and rare words and
names stand in for the unknown ones.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.annotation import Annotation, Entity, Word, outermost
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import NUMBER, TIME, number_shape, word_key
from lexgui.engine.classic.entities.candidates import TokenRow, class_of_type
from lexgui.engine.classic.entities.inner import person_factors, word_factors
from lexgui.engine.classic.entities.knowledge import bundled_knowledge
from lexgui.engine.classic.entities.persons import affixed_surname, surname_length
from lexgui.engine.classic.role_training import Derivation, RoleDeriver
from lexgui.engine.classic.roles.tagger import shape_of
from lexgui.engine.classic.syntax.counting import count_tree
from lexgui.engine.classic.tags.counting import RARE, count_rare_word, count_tags
from lexgui.engine.learned.labels import types_of
from lexgui.engine.model.model import Model

RARE_TOKEN = 20
RULE_TYPES = ("TIME", "NUM")
"""These are found by pattern, not learnt."""


class Example(NamedTuple):
    """A sentence with its words filled in, by a model if need be. Only ``layers`` are learnt from it."""

    annotation: Annotation
    layers: frozenset[str]


def names_of(annotation: Annotation) -> tuple[Entity, ...]:
    """The outermost entities that a model is to learn."""
    return outermost(
        entity for entity in annotation.entities if entity.type not in RULE_TYPES and entity.text.strip()
    )


def count_first_pass(examples: Iterable[Example]) -> Tally:
    """The counts that can be read straight off the annotations."""
    tally = Tally()
    for annotation, layers in examples:
        normalised = fold(annotation.text)
        keys = [word_key(normalised[word.start : word.end]) for word in annotation.words]
        if layers & {"words", "entities"}:
            _count_classes(tally, annotation, normalised, layers)
        if "pos" in layers:
            count_tags(tally, keys, [word.pos for word in annotation.words])
            count_tree(tally, annotation, keys)
    return tally


def count_second_pass(examples: Iterable[Example], model: Model) -> Tally:
    """``model`` holds the first pass's counts, of these examples and all others."""
    tally, deriver, tags = Tally(), RoleDeriver(model), model.table("pos.emission")
    for annotation, layers in examples:
        if "pos" in layers:
            normalised = fold(annotation.text)
            for start, end, _, tag in annotation.words:
                key = word_key(normalised[start:end])
                if tag and tags.total(key) <= RARE:
                    count_rare_word(tally, key, tag)
        if "entities" in layers:
            derivation = deriver.derive(annotation)
            if not _has_own_names(annotation, model):
                _count_roles(tally, derivation, model)
            _count_inner(tally, annotation, derivation, model)
    return tally


def _has_own_names(annotation: Annotation, model: Model) -> bool:
    """Whether a type that the weights lack may stand where a person does, who would count as no name."""
    layer = model.weights.get("entities")
    return layer is not None and any(name.type not in types_of(layer.labels) for name in names_of(annotation))


def _units(annotation: Annotation) -> Iterator[tuple[Entity | None, list[Word]]]:
    """Each name that aligns with words, with its words, and each other word by itself."""
    words = annotation.words
    last_of = {word.end: index for index, word in enumerate(words)}
    names = {name.start: name for name in names_of(annotation) if name.end in last_of}
    index = 0
    while index < len(words):
        name = names.get(words[index].start)
        stop = last_of[name.end] + 1 if name else index + 1
        yield name, list(words[index:stop])
        index = stop


def _count_classes(tally: Tally, annotation: Annotation, normalised: str, layers: frozenset[str]) -> None:
    classes = [START]
    for name, words in _units(annotation):
        folded = [normalised[word.start : word.end] for word in words]
        keys = [word_key(word) for word in folded]
        classes.append(class_of_type(name.type) if name else keys[0])
        if name is None and keys[0].startswith((NUMBER, TIME)):
            tally.add("numbers", keys[0], number_shape(folded[0]))
        if name and "entities" in layers:
            cuts = " ".join(str(word.end - name.start) for word in words[:-1]) if "words" in layers else "?"
            tally.add("names", normalised[name.start : name.end], f"{name.type}|{cuts}")
            tally.add("names.totals", name.type, "names")
        hidden = name is not None and name.type == "PER" and _ends_outside_lexicon(folded)
        for key in keys[: len(keys) - hidden] if "words" in layers else ():
            tally.add("words", "", key)
            if name and len(keys) == 1:
                tally.add("words", "name", key)
    for previous, key in pairwise([*classes, END]):
        tally.add("bigram", previous, key)
        tally.add("classes", "", key)


def _ends_outside_lexicon(person: list[str]) -> bool:
    """As in the paper, the role tagger is to see 周/恩/来 and 老/刘: neither 恩来 nor 老刘 becomes a word."""
    if len(person) > 1:
        return len(person[-1]) <= 2
    return affixed_surname(person[0], bundled_knowledge()) is not None


def _count_roles(tally: Tally, derivation: Derivation, model: Model) -> None:
    counts = model.lexicon.counts
    for tagger, roles in derivation.roles.items():
        emission, totals, shapes, transition = (
            f"{tagger}.{part}" for part in ("emission", "roles", "shapes", "transition")
        )
        for token, role in zip(derivation.tokens(tagger), roles, strict=True):
            tally.add(emission, token.key, role)
            tally.add(totals, "", role)
            if counts.get(token.key, 0) <= RARE_TOKEN:
                tally.add(shapes, shape_of(token.key), role)
        for previous, role in pairwise([START, *roles, END]):
            tally.add(transition, previous, role)


def _count_inner(tally: Tally, annotation: Annotation, derivation: Derivation, model: Model) -> None:
    """Inner models describe new names, so each different name counts once, however often it occurs."""
    sentence, seen = derivation.sentence, model.table("names")
    for name, words in _units(annotation):
        if name is None:
            continue
        text = sentence.normalised[name.start : name.end]
        if name.type == "PER":
            cuts = [word.end - name.start for word in words[:-1]]
            factors = person_factors(text, surname_length(text, cuts, bundled_knowledge()))
        else:
            row = TokenRow(
                sentence, derivation.above if name.type == "ORG" else derivation.rough, model.lexicon
            )
            factors = word_factors(name.type, [part.key for part in row.clip(name.start, name.end)])
        weight = 1 / max(
            sum(count for outcome, count in seen.row(text).items() if outcome.startswith(name.type + "|")), 1
        )
        tally.add("names.totals", name.type, "kinds", weight)
        for context, outcome in factors:
            tally.add("inner", context, outcome, weight)
