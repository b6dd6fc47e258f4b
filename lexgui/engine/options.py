"""What a user may choose or add without retraining."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.decoding.entity_rules import EntityRules
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

CHOICES: dict[str, dict[str, Phrase]] = {
    "decoder": {
        "learned": Phrase("Learned decoder"),
        "classic": Phrase("Classic decoder"),
    },
    "graph": {
        "full": Phrase("Decode on the full graph"),
        "no-cover": Phrase("Decode on the no-cover graph"),
    },
    "tagger": {
        "family": Phrase("Markov family model, best form"),
        "family-printed": Phrase("Markov family model, as printed"),
        "hmm": Phrase("Hidden Markov model"),
    },
}
COUNTS: dict[str, Phrase] = {
    "rough_paths": Phrase("Rough paths to tag with roles"),
    "role_sequences": Phrase("Best role sequences that feed candidates"),
}
MAX_COUNT = 20
SWITCHES: dict[str, Phrase] = {
    "roles": Phrase("Candidates from role tagging"),
    "lists": Phrase("Candidates from knowledge lists"),
    "templates": Phrase("Templates for nested organisations"),
    "pool": Phrase("Pool of organisation kernels"),
    "name_lists": Phrase("Name lists merged into the counts"),
    "inner_models": Phrase("Inner models of names"),
    "escape": Phrase("Escape-probability back-off"),
    "synonyms": Phrase("Synonyms for unseen transitions"),
    "syntax": Phrase("Tag with the parser, if the model has one"),
}


@dataclass(frozen=True, kw_only=True)
class Options:
    """Which methods run. The defaults are the most accurate; the rest serve to compare and to teach.

    Attributes:
        decoder: ``"learned"``, or ``"classic"`` for the papers' stages alone.
        graph: Decode on the ``"full"`` word graph, or on the ``"no-cover"`` graph.
        tagger: The classic tagger: ``"family"``, ``"family-printed"`` or ``"hmm"``.
        rough_paths: How many rough paths are tagged with roles, from 1 to 20.
        role_sequences: How many role sequences of each feed candidates, from 1 to 20.
        roles: Take candidate names from role tagging.
        lists: Take them from the knowledge lists.
        templates: Take nested organisations from templates.
        pool: Take short forms of the organisations named earlier.
        name_lists: Merge the name lists into the counts.
        inner_models: Score a name by its parts.
        escape: Back off by escape probabilities.
        synonyms: Score an unseen pair of words by their synonyms.
        syntax: Tag with the parser, if the model has one.

    Raises:
        LexguiError: A value is not one of those above.
    """

    decoder: str = "learned"
    graph: str = "full"
    tagger: str = "family"
    rough_paths: int = 2
    role_sequences: int = 3
    roles: bool = True
    lists: bool = True
    templates: bool = True
    pool: bool = True
    name_lists: bool = True
    inner_models: bool = True
    escape: bool = True
    synonyms: bool = True
    syntax: bool = True

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if (value := getattr(self, name)) not in choices:
                raise LexguiError(
                    Phrase("{0} cannot be {1!r}: choose from {2}", name, value, ", ".join(choices))
                )
        for name in COUNTS:
            if not 1 <= (value := getattr(self, name)) <= MAX_COUNT:
                raise LexguiError(Phrase("{0} cannot be {1}: choose from 1 to {2}", name, value, MAX_COUNT))


class UserWord(NamedTuple):
    """An entry of a user dictionary.

    Attributes:
        text: The word.
        count: Its frequency. Without one, it is made likely enough to be kept whole; 0 removes the word.
        pos: Its tag; if empty, the model chooses.
    """

    text: str
    count: int | None = None  # type: ignore[assignment]
    pos: str = ""


@dataclass(frozen=True, kw_only=True)
class UserData:
    """A user's additions to a model.

    Attributes:
        words: Dictionary entries.
        knowledge: More entries for the knowledge lists, by list name, as ``{"surnames": ("禤",)}``.
        names: Names by type: ``PER``, ``LOC``, ``ORG`` or one of your own.
        rules: A scheme's types that are off or renamed, and whether entities may nest.

    Raises:
        LexguiError: ``names`` has a built-in type in small letters.
    """

    words: tuple[UserWord, ...] = field(default=(), hash=False)
    knowledge: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)
    names: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)
    rules: EntityRules = field(default_factory=EntityRules)

    def __post_init__(self) -> None:
        object.__setattr__(self, "words", tuple(self.words))  # a list could change under a cache
        for name in self.names:
            if name not in NAME_TYPES and name.upper() in NAME_TYPES:
                raise LexguiError(
                    Phrase("{0} cannot be {1!r}: choose from {2}", "UserData.names", name, name.upper())
                )
