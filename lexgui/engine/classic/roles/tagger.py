"""A hidden Markov model whose states are roles (Zhang et al. 2002, equations 4 to 7).

    P(token | role) = C(token, role) / C(role)          P(role | previous) = C(previous, role) / C(previous)

A token may play a role that it never played in training: an unseen character can end a given name.
So each count is raised by the probability of this role among rare tokens of the same shape. A word that
glues two roles together (为何 in 主席为何鲁丽) is also raised by how often its two characters would be
expected to play them in a row: C(为, K) × P(B | K) × P(何 | B).
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import filterfalse, islice, pairwise

import numpy as np

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.algorithms.linear_chain import Table, chains_of
from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.algorithms.viterbi import END, START, Scores, Token, Trellis
from lexgui.engine.classic.atoms.keys import is_class, is_han
from lexgui.engine.classic.roles.role_sets import GLUED_ROLES, OTHER, ROLE_SETS
from lexgui.engine.support.distinct import Distinct
from lexgui.engine.support.memo import own_memo
from lexgui.engine.support.phrases import Phrase

LEAST_PROBABILITY = 0.0002
"""A role that the token never played is left out of its column if it is less likely than this."""
ALWAYS_POSSIBLE = (OTHER, "K", "L")
"""Any word may stand beside a name. Without these roles, no name could follow a word that none has yet."""
TRANSITION_FLOOR = 0.01
MOST_EXPECTED = 0.3
"""A glued role that is expected often but was never seen counts as seen this often at most."""
_PRIOR_FLOOR = 1e-4
_MOST_REMEMBERED = 50_000


@lru_cache(maxsize=_MOST_REMEMBERED)
def shape_of(key: str) -> str:
    """The kind of token whose roles an unseen token borrows: its class, or its script and length."""
    if is_class(key):
        return key
    return f"han{min(len(key), 3)}" if is_han(key[0]) else "other"


class RoleTagger:
    """The model of one kind of name. ``table`` gives a table of counts by its name."""

    def __init__(self, name: str, table: Callable[[str], CountTable]) -> None:
        self.name = name
        self.roles = ROLE_SETS[name].roles
        self._tokens, self._shapes = table(f"{name}.emission"), table(f"{name}.shapes")
        self._transitions = table(f"{name}.transition")
        self._role_counts = table(f"{name}.roles").row("")
        self._priors = own_memo(self._shape_prior)
        self._totals = np.array([self._role_total(role) for role in self.roles])
        self._prior_rows = own_memo(self._prior_row)
        self._columns: dict[str, bytes] = {}
        self._last: tuple[Sequence[str], Table] = [], self._table(())
        self.step = {
            role: {previous: self._transition_score(previous, role) for previous in (START, *self.roles)}
            for role in (*self.roles, END)
        }
        self._matrix = np.array(
            [[self.step[role][previous] for role in (*self.roles, END)] for previous in (*self.roles, START)]
        )
        self._glued = [
            [self.roles.index(role) for role in (glued, *parts)]
            for glued, parts in GLUED_ROLES.items()
            if glued in self.roles
        ]
        self._letters = np.frombuffer("".join(self.roles).encode(), np.uint8)

    def trellis(self, tokens: Sequence[Token], pinned: Mapping[int, str] | None = None) -> Trellis:
        """Viterbi over these tokens. ``pinned`` gives the only role that a column may have."""
        emission = [
            {role: score for role, score in zip(self.roles, column, strict=True) if score > -math.inf}
            for column in self._emission(Distinct(token.key for token in tokens)).tolist()
        ]
        for column, role in (pinned or {}).items():
            emission[column] = {role: self._emission_score(tokens[column].key, role)}
        return Trellis(tokens, self.roles, emission, [self.step] * (len(tokens) + 1), pinned)

    def best_sequences(
        self, keys: Distinct, lengths: Sequence[int], pinned: Sequence[Mapping[int, str]], count: int
    ) -> list[tuple[str, ...]]:
        """For each sentence, the letters of the ``count`` best paths through its :meth:`trellis`.

        ``keys`` are those of all the tokens, for sentences of these ``lengths`` laid end to end.
        """
        chains, emission = chains_of(tuple(lengths)), self._emission(keys)
        for first, roles in zip(chains.bounds, pinned, strict=False):
            for column, role in roles.items():
                emission[first + column] = -math.inf
                emission[first + column, self.roles.index(role)] = self._emission_score(
                    keys[first + column], role
                )
        path, best = chains.viterbi(emission, self._matrix)
        paths = [path, *islice(chains.runners_up(path, best, self._matrix), count - 1)]
        letters = [self._letters[states].tobytes().decode() for states in paths]
        return [tuple([roles[first:last] for roles in letters]) for first, last in pairwise(chains.bounds)]

    def posterior(self, keys: Distinct, lengths: Sequence[int]) -> Table:
        """P(role | sentence) as ``[token, role]``, for sentences of these lengths laid end to end."""
        return chains_of(tuple(lengths)).posterior(self._emission(keys), self._matrix)

    def emission_term(self, key: str, role: str) -> Term:
        """log P(token | role), with the counts behind it."""
        count, prior = self._tokens.count(key, role), self._prior(key, role)
        working = Phrase(
            "ln(({0} + {1:.2g}) / {2}): {3} played {4} {0} times, and {4} was played {2} times",
            *(tidy(count), prior, tidy(self._role_total(role)), key, role),
        )
        label = Phrase("Emission of {0} as {1}", key, role)
        return Term(label, self._emission_score(key, role), working, "count" if count else "back-off")

    def transition_term(self, previous: str, role: str) -> Term:
        """log P(role | previous role), with the counts behind it."""
        count, total = self._transitions.count(previous, role), self._transitions.total(previous)
        working = Phrase("{0} of {1} after {2}", tidy(count), tidy(total), previous)
        label = Phrase("Transition {0} → {1}", previous, role)
        return Term(label, self.step[role][previous], working, "count" if count else "back-off")

    def _role_total(self, role: str) -> float:
        return self._role_counts.get(role) or 1

    def _prior_row(self, shape: str) -> bytes:
        return np.array([self._priors[shape].get(role, _PRIOR_FLOOR) for role in self.roles]).tobytes()

    def _table(self, rows: Iterable[bytes]) -> Table:
        return np.frombuffer(bytearray(b"".join(rows))).reshape(-1, len(self.roles))

    def _shape_prior(self, shape: str) -> Scores:
        row = self._shapes.row(shape)
        total = sum(row.values())
        return {role: count / total for role, count in row.items()}

    def _prior(self, key: str, role: str) -> float:
        return float(self._added_counts([key])[0, self.roles.index(role)])

    def _added_counts(self, keys: Sequence[str]) -> Table:
        """What smoothing adds to the count of every key and role."""
        shapes = list(map(shape_of, keys))
        added = self._table(map(self._prior_rows.__getitem__, shapes))
        if self._glued and (pairs := [row for row, shape in enumerate(shapes) if shape == "han2"]):
            characters = Distinct("".join([keys[row] for row in pairs]))
            counts = self._tokens.block(characters.values, self.roles)
            heads, tails = characters.index[::2], characters.index[1::2]
            for glued, first, second in self._glued:
                follows = math.exp(self._matrix[first, second]) / self._totals[second]
                expected = counts[heads, first] * follows * counts[tails, second]
                added[pairs, glued] += np.minimum(expected, MOST_EXPECTED)
        return added

    def _emission_score(self, key: str, role: str) -> float:
        return math.log((self._tokens.count(key, role) + self._prior(key, role)) / self._role_total(role))

    def _emission(self, keys: Distinct) -> Table:
        """:meth:`_emission_score` for every key and role; minus infinity where the role is left out."""
        last_keys, last = self._last
        if keys.values == last_keys:  # the posterior is of the tokens that have just been decoded
            return last.take(keys.index, 0)
        if len(self._columns) > _MOST_REMEMBERED:
            self._columns = {}
        if new := list(filterfalse(self._columns.__contains__, keys.values)):
            counts = self._tokens.block(new, self.roles)
            priors = self._added_counts(new)
            kept = (counts > 0) | (priors > LEAST_PROBABILITY * (counts.sum(1, keepdims=True) + 1))
            kept[:, [self.roles.index(role) for role in ALWAYS_POSSIBLE]] = True
            scores = np.where(kept, np.log((counts + priors) / self._totals), -np.inf)
            rows = scores.view(f"V{scores.strides[0]}").ravel().tolist()
            self._columns.update(zip(new, rows, strict=True))
        table = self._table(map(self._columns.__getitem__, keys.values))
        self._last = keys.values, table
        return table.take(keys.index, 0)

    def _transition_score(self, previous: str, role: str) -> float:
        row = self._transitions.row(previous)
        total = sum(row.values()) + TRANSITION_FLOOR * (len(self.roles) + 1)
        return math.log((row.get(role, 0) + TRANSITION_FLOOR) / total)
