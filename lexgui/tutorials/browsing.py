"""A tagger's counts, arranged for reading."""

from __future__ import annotations

from functools import cached_property
from heapq import nlargest
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.analysis import Source
from lexgui.engine.annotation import Annotation
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import word_key
from lexgui.engine.classic.role_training import RoleDeriver
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.tutorials.trellises import POS


class Frequency(NamedTuple):
    """How often a token or a state was counted, and its relative frequency."""

    name: str
    times: float
    probability: float


class Counted(NamedTuple):
    """A token in training adds 1 to the emission of ``key``, and 1 to the move from ``previous``."""

    text: str
    key: str
    previous: str
    role: str


class TaggerCounts:
    """``tagger`` is a role tagger's name, or ``pos``, whose states are tags."""

    def __init__(self, analyzer: Source, tagger: str) -> None:
        self.tagger, self._model = tagger, analyzer.model
        self.states = analyzer.model.tags if tagger == POS else ROLE_SETS[tagger].roles
        self.emissions = analyzer.stages.table(f"{tagger}.emission")
        self.transitions = analyzer.stages.table(f"{tagger}.transition")

    def move(self, previous: str, state: str) -> Frequency:
        """How often one state followed another."""
        times = self.transitions.count(previous, state)
        return Frequency(state, times, times / (self.transitions.total(previous) or 1))

    def commonest(self, state: str, limit: int) -> list[Frequency]:
        """The tokens seen most often in a state, each with its probability in that state."""
        keys, counts = self._all_emissions
        column = counts[self.states.index(state)]
        total = sum(column)
        return [
            Frequency(keys[row], column[row], column[row] / total)
            for row in nlargest(limit, range(len(keys)), key=column.__getitem__)
            if column[row]
        ]

    def states_of(self, token: str) -> list[Frequency]:
        """Commonest first. ``token`` may also be a class, such as ``<PN>``."""
        token = token.strip()
        row = self.emissions.row(token) or (self.emissions.row(word_key(fold(token))) if token else {})
        total = sum(row.values())
        return [
            Frequency(state, row[state], row[state] / total)
            for state in sorted(row, key=lambda state: -row[state])
        ]

    def counted_in(self, annotation: Annotation) -> list[Counted]:
        """What training takes from a sentence. The last entry is the move to its end, and has no token."""
        if not annotation.words:
            return []
        if self.tagger == POS:
            tokens = [(word.text, word_key(fold(word.text))) for word in annotation.words]
            roles = [word.pos for word in annotation.words]
        else:
            derivation = RoleDeriver(self._model).derive(annotation)
            tokens = [(token.text, token.key) for token in derivation.tokens(self.tagger)]
            roles = derivation.roles[self.tagger]
        steps = zip([*tokens, ("", "")], [START, *roles], [*roles, END], strict=True)
        return [Counted(text, key, previous, role) for (text, key), previous, role in steps]

    @cached_property
    def _all_emissions(self) -> tuple[list[str], list[list[float]]]:
        keys = self.emissions.contexts()
        return keys, self.emissions.block(keys, self._outcomes()).T.tolist()

    def _outcomes(self) -> list[str]:
        """The states, then any that were counted once and taken back: a block may leave none out."""
        known = dict.fromkeys(self.states)
        for row in self.emissions.changes.values():
            known.update(dict.fromkeys(row))
        return list(known)
