"""From an annotated sentence to the roles that train each tagger (Zhang et al. 2002, section 2.1).

Roles are laid on the rough tokens that the tagger will really see, not on the annotated words:
otherwise no token would ever be glued to its neighbour, and U, V, X, Y and Z would never occur.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.annotation import NAME_TYPES, Annotation, outermost
from lexgui.engine.classic.entities.knowledge import Knowledge, bundled_knowledge
from lexgui.engine.classic.entities.persons import PREFIXES, SUFFIXES, affixed_surname, surname_length
from lexgui.engine.classic.roles.role_sets import CONTEXT_ROLES, LOWER_TAGGERS, OTHER
from lexgui.engine.classic.roles.stage import tokens_above
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.full import WordGraph, build_word_graph
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.classic.word_graph.rough import shortest_paths

RARE_WORD, RARE_NAME = 1, 3
"""A sentence's own words and names are hidden if seen no more often, so that training meets unknown
words as decoding will."""
_PERSON_ROLES = {"B": "B", "BB": "B", "C": "C", "D": "D", "E": "E", "BC": "X", "CD": "Z"}


class Counts(Protocol):
    """What is needed of a model."""

    @property
    def lexicon(self) -> Lexicon: ...
    def table(self, name: str) -> CountTable: ...


class Name(NamedTuple):
    """``surname`` is its length, for the person tagger."""

    start: int
    end: int
    tagger: str
    surname: int = 0


class Derivation(NamedTuple):
    """``above`` are the organisation tagger's tokens, ``rough`` those of the other three."""

    sentence: Sentence
    rough: Sequence[Token]
    above: Sequence[Token]
    roles: dict[str, list[str]]

    def tokens(self, tagger: str) -> Sequence[Token]:
        """The tokens that a tagger reads."""
        return self.rough if tagger in LOWER_TAGGERS else self.above


class RoleDeriver:
    """Turns annotated sentences into role sequences, by one model's lexicon."""

    def __init__(self, model: Counts) -> None:
        self._knowledge = bundled_knowledge()
        self._tags: CountTable = model.table("pos.emission")
        self._as_name = model.table("words").row("name")
        self.lexicon = model.lexicon

    def derive(self, annotation: Annotation) -> Derivation:
        """The sentence's rough tokens, and each tagger's role for each."""
        sentence = Sentence(annotation.text)
        graph = build_word_graph(sentence, self.lexicon)
        if rare := {
            word[:2] for word in annotation.words if self._is_rare(sentence.normalised[word.start : word.end])
        }:
            leaving = enumerate(graph.leaving)
            graph = WordGraph(
                sentence,
                [
                    [*edges[:1], *((end, key) for end, key in edges[1:] if (start, end) not in rare)]
                    for start, edges in leaving
                ],
            )
        rough = shortest_paths(graph, self.lexicon.score, 1)[0].tokens
        names = self._names(annotation, sentence, rough)
        lower = [
            (name.start, name.end, "LOC" if name.tagger == "place" else "PER")
            for name in names
            if name.tagger in LOWER_TAGGERS
        ]
        above = tokens_above(sentence, rough, lower, self.lexicon)
        derivation = Derivation(sentence, rough, above, {})
        for tagger in (*LOWER_TAGGERS, "organisation"):
            own = [name for name in names if name.tagger == tagger]
            derivation.roles[tagger] = lay_roles(derivation.tokens(tagger), own, self._knowledge)
        return derivation

    def _is_rare(self, word: str) -> bool:
        count = self.lexicon.counts.get(word, 0)
        return 0 < count <= (RARE_NAME if self._as_name.get(word, 0) >= count else RARE_WORD)

    def _names(self, annotation: Annotation, sentence: Sentence, rough: Sequence[Token]) -> list[Name]:
        ends = [word.end for word in annotation.words]
        names = []
        for start, end, _, entity_type in outermost(
            entity for entity in annotation.entities if entity.type in NAME_TYPES
        ):
            if entity_type == "PER":
                cuts = [cut - start for cut in ends[bisect_right(ends, start) : bisect_left(ends, end)]]
                names.append(person_name(start, sentence.normalised[start:end], cuts, self._knowledge))
            elif entity_type == "LOC":
                names.append(Name(start, end, "place"))
            else:
                # Corpora seldom mark the place inside an organisation, yet the place tagger must find it.
                inside = (
                    token
                    for token in rough
                    if start <= token.start and token.end <= end and token[:2] != (start, end)
                )
                names += [
                    Name(token.start, token.end, "place") for token in inside if self._is_place(token.key)
                ]
                names.append(Name(start, end, "organisation"))
        return names

    def _is_place(self, key: str) -> bool:
        tags = self._tags.row(key)
        return len(key) > 1 and (
            2 * tags.get("ns", 0) > sum(tags.values()) or (not tags and key in self._knowledge["places"])
        )


def derive_roles(model: Counts, annotation: Annotation) -> dict[str, list[tuple[str, str]]]:
    """For each tagger, the sentence as (token key, role) pairs."""
    derivation = RoleDeriver(model).derive(annotation)
    return {
        tagger: [(token.key, role) for token, role in zip(derivation.tokens(tagger), roles, strict=True)]
        for tagger, roles in derivation.roles.items()
    }


def person_name(start: int, name: str, cuts: list[int], knowledge: Knowledge) -> Name:
    """A person, for the tagger of Chinese names or for that of transliterations."""
    # Some corpora count the affix of 老刘 into the name and some do not; its role is F either way.
    if (at := affixed_surname(name, knowledge)) is not None:
        return Name(start + at, start + at + 1, "person", 1)
    surname = surname_length(name, cuts, knowledge)
    return Name(start, start + len(name), "transliteration" if surname is None else "person", surname or 0)


def lay_roles(tokens: Sequence[Token], names: Iterable[Name], knowledge: Knowledge) -> list[str]:
    """One role for each token. A name that no pattern could recover from these tokens gets none."""
    roles = [OTHER] * len(tokens)
    starts = [token.start for token in tokens]
    for name in names:
        first, last = max(bisect_right(starts, name.start) - 1, 0), bisect_left(starts, name.end)
        own = _name_roles(tokens[first:last], name, knowledge)
        if not own or any(role not in CONTEXT_ROLES for role in roles[first:last]):
            continue
        if own == ["B"] and name.tagger == "person":
            if first and roles[first - 1] == OTHER and tokens[first - 1].key in PREFIXES:
                first, own = first - 1, ["F", "B"]
            elif last < len(tokens) and tokens[last].key in SUFFIXES:
                last, own = last + 1, ["B", "G"]
        roles[first:last] = own
        if first and own[0] != "U" and roles[first - 1] in CONTEXT_ROLES:
            roles[first - 1] = "M" if roles[first - 1] == "L" else "K"
        if last < len(tokens) and own[-1] != "V":
            roles[last] = "L"
    return roles


def _name_roles(tokens: Sequence[Token], name: Name, knowledge: Knowledge) -> list[str]:
    if not tokens:
        return []
    glued_left, glued_right = tokens[0].start < name.start, tokens[-1].end > name.end
    if glued_left or glued_right:
        too_deep = (glued_left and tokens[0].end != name.start + 1) or (
            glued_right and tokens[-1].start != name.end - 1
        )
        if too_deep or len(tokens) == 1 or name.tagger == "organisation":
            return []
    if name.tagger == "person":
        given = name.end - name.start - name.surname
        letters = "B" * name.surname + ("", "E", "CD")[given]
        roles = [
            _PERSON_ROLES.get(letters[max(token.start - name.start, 0) : token.end - name.start], "Y")
            for token in tokens
        ]
        if "Y" in roles and len(roles) > 1:
            return []
    elif len(tokens) == 1:
        roles = ["W"]
    else:
        suffix = name.tagger == "place" and tokens[-1].key in knowledge["place_suffixes"]
        roles = ["B", *"C" * (len(tokens) - 2), "H" if suffix else "D"]
    return ["U" if glued_left else roles[0], *roles[1:-1], "V" if glued_right else roles[-1]][: len(roles)]
