"""The inner models: P(this string | its class), after Wu, Zhao and Xu (2003, section 3.2).

    Chinese name      P(surname) P(middle character) P(last character)            (3.5, 3.6)
    transliteration   the product of P(character)                                 (3.7)
    place             the product of P(word | not last), times P(last word)       (3.8)
    organisation      the same, with a nested person or place as one word         (3.9)

Each also has a probability for the name's shape, so that the models sum to one. A name that was seen
in training, is on a list or is in the pool has a shorter way to a probability; the best way counts.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import repeat
from typing import NamedTuple

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.algorithms.smoothing import DISCOUNT, Escape, discounted, seen_since
from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.classic.atoms.keys import is_han
from lexgui.engine.classic.entities.knowledge import LISTS, NAME_LISTS, Knowledge
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.options import Options
from lexgui.engine.support.memo import Memo, own_memo
from lexgui.engine.support.phrases import Phrase

LIST_PROBABILITY = 0.01
"""The probability that a new name is on its class's list."""
RECENT_PROBABILITY = 0.1
"""The probability that an organisation in today's text is on the list of recent ones: a guess."""
ADDED_PROBABILITY = 0.01
"""The probability of an entry that the user put on a list: as for a fairly common name."""
POOL_PROBABILITY = 0.02
NEW_NAME_COST = {"PER": 1.5, "LOC": 2.0, "ORG": 0.3}
"""An unknown word has no model of its own to compete with, so new names would be found too readily."""
FLAT_CHARACTER = math.log(1 / 400)
"""Without inner models, every character of a name costs this much."""
LIST_OF_TYPE = {"LOC": "places", "ORG": "organisations"}

Factor = tuple[str, str]
"""A context of the ``inner`` table, and its outcome."""

_LABELS = {
    "shape": Phrase("Shape of the name"),
    "surname": Phrase("Surname"),
    "middle": Phrase("Middle character"),
    "end": Phrase("Last character"),
    "character": Phrase("Transliteration character"),
    "inside": Phrase("Word before the last"),
    "last": Phrase("Last word"),
}


class Inner(NamedTuple):
    """A name's log probability, and the ``way`` to it: seen, list, pool, forced, flat or factors."""

    score: float
    way: str
    factors: Sequence[Factor] = ()


def person_factors(name: str, surname: int | None) -> list[Factor]:
    """Equations 3.5 to 3.7. ``surname`` is its length, or ``None`` for a transliteration."""
    if surname is None:
        return [("PER.shape", f"T{min(len(name), 12)}"), *zip(repeat("PER.character"), name)]
    given = name[surname:]
    factors = [("PER.shape", f"{min(surname, 1)}+{len(given)}")]
    factors += [("PER.surname", name[:surname])] if surname else []
    return factors + list(zip(("PER.middle", "PER.end")[2 - len(given) :], given, strict=True))


def word_factors(entity_type: str, keys: Sequence[str]) -> list[Factor]:
    """Equations 3.8 and 3.9, for a name whose words have these keys."""
    shape, inside, last = _word_contexts(entity_type)
    return [(shape, str(min(len(keys), 12))), *zip(repeat(inside), keys[:-1]), (last, keys[-1])]


@cache
def _word_contexts(entity_type: str) -> tuple[str, str, str]:
    return f"{entity_type}.shape", f"{entity_type}.inside", f"{entity_type}.last"


def surname_of(inner: Inner) -> int:
    """The length of the surname that a score was reached with; 0 if there was none."""
    return next((len(outcome) for context, outcome in inner.factors if context == "PER.surname"), 0)


class InnerModels:
    """P(string | class) for every type of name. ``origin`` is the same before any update, to save work."""

    def __init__(
        self,
        table: Callable[[str], CountTable],
        lexicon: Lexicon,
        knowledge: Knowledge,
        options: Options,
        origin: InnerModels | None = None,
    ) -> None:
        self.names, self._totals = table("names"), table("names.totals")
        self._knowledge, self._options = knowledge, options
        counts = table("inner")

        def distribution(context: str) -> Escape:
            row = counts.row(context)
            seen = seen_since(origin._contexts if origin else None, context, row, lexicon.score)
            return Escape(row, lexicon.score, flat=not options.escape, seen=seen)

        contexts = Memo(distribution)
        self._contexts: Memo[str, Escape] = contexts
        self._factors = Memo[str, Memo[str, float]](lambda context: Memo(contexts[context].score))
        self._escape = own_memo(self._new_name_score)
        self._known = own_memo(self._known_name)
        self.person = own_memo(self._person, limit=10_000)
        """A person's name by its characters alone, as a Chinese name or a transliteration."""

    def score(self, entity_type: str, name: str, keys: Sequence[str], nested: float = 0.0) -> Inner:
        """``keys`` are the name's words; ``nested`` is the score of the names inside it."""
        if not self._options.inner_models:
            built = Inner(FLAT_CHARACTER * len(name), "flat")
        elif entity_type == "PER":
            built = self.person[name]
        else:
            built = self._product(entity_type, word_factors(entity_type, keys), nested)
        known = (
            self._known[entity_type, name]
            if name in self.names.known or name in self._knowledge.names
            else None
        )
        return known if known and known.score > built.score else built

    def seen_types(self, name: str) -> dict[str, float]:
        """How often a name was seen as each type."""
        types: dict[str, float] = {}
        for outcome, count in self.names.row(name).items():
            entity_type = outcome.rpartition("|")[0]
            types[entity_type] = types.get(entity_type, 0) + count
        return types

    def seen_cuts(self, entity_type: str, name: str) -> list[int] | None:
        """Where the name was most often cut into words, if it was seen with its words."""
        row = self.names.row(name)
        seen = [
            outcome for outcome in row if outcome.startswith(entity_type + "|") and not outcome.endswith("?")
        ]
        if not seen:
            return None
        return [int(cut) for cut in max(sorted(seen), key=row.__getitem__).rpartition("|")[2].split()]

    def terms(self, entity_type: str, name: str, inner: Inner) -> list[Term]:
        """A name's inner score, taken apart."""
        if inner.way == "seen":
            count, total = self.seen_types(name)[entity_type], self._totals.count(entity_type, "names")
            working = Phrase("seen {0} times of {1}", tidy(count), tidy(total))
            return [Term(Phrase("{0} as a name seen in training", name), inner.score, working)]
        if inner.way == "list" and (found := self._best_list(entity_type, name)):
            return [Term(Phrase("{0} is on the list “{1}”", name, LISTS[found[1]]), inner.score)]
        if inner.way == "pool":
            return [Term(Phrase("{0} shortens an organisation named before", name), inner.score)]
        if inner.way == "forced":
            return [Term(Phrase("{0} follows from a pinned role", name), inner.score, None, "pin")]
        if inner.way == "flat":
            return [Term(Phrase("{0} characters, with inner models off", len(name)), inner.score)]
        terms = [Term(Phrase("A name not seen before"), self._escape[entity_type], None, "back-off")]
        for context, outcome in inner.factors:
            label = Phrase("{0}: {1}", _LABELS[context.rpartition(".")[2]], outcome)
            terms.append(self._contexts[context].term(label, outcome))
        if abs(nested := inner.score - sum(term.value for term in terms)) > 1e-9:
            terms.append(Term(Phrase("The names nested inside it"), nested))
        return terms

    def _product(self, entity_type: str, factors: list[Factor], nested: float = 0.0) -> Inner:
        scores, total = self._factors, 0.0
        for context, outcome in factors:
            total += scores[context][outcome]
        return Inner(self._escape[entity_type] + nested + total, "factors", factors)

    def _person(self, name: str) -> Inner:
        return max(
            self._product("PER", person_factors(name, surname)) for surname in self._surname_lengths(name)
        )

    def _surname_lengths(self, name: str) -> Iterator[int | None]:
        yield None
        if all(map(is_han, name)):
            surnames = self._knowledge["surnames"]
            if len(name) <= 3:
                yield 1
            if len(name) == 2:
                yield 0
            if 2 <= len(name) <= 4 and (
                name[:2] in surnames or (len(name) == 4 and surnames.issuperset(name[:2]))
            ):
                yield 2

    def _new_name_score(self, entity_type: str) -> float:
        total = self._totals.count(entity_type, "names")
        probability = min(DISCOUNT * self._totals.count(entity_type, "kinds") / total, 1) if total else 0
        return math.log(probability) - NEW_NAME_COST.get(entity_type, 0.0) if probability else 0.0

    def _known_name(self, typed_name: tuple[str, str]) -> Inner | None:
        entity_type, name = typed_name
        ways = []
        if count := self.seen_types(name).get(entity_type):
            total = max(self._totals.count(entity_type, "names"), count)
            ways.append(Inner(math.log(discounted(count) / total), "seen"))
        if self._options.lists and (found := self._best_list(entity_type, name)):
            ways.append(Inner(math.log(found[0]), "list"))
        return max(ways, default=None)

    def _best_list(self, entity_type: str, name: str) -> tuple[float, str] | None:
        """The name's probability by the list that gives it most, and that list."""
        ways = []
        for listed, own_type in NAME_LISTS.items():
            if own_type == entity_type and name in (entries := self._knowledge[listed]):
                probability = RECENT_PROBABILITY if listed == "recent_organisations" else LIST_PROBABILITY
                ways.append(
                    (
                        ADDED_PROBABILITY
                        if name in self._knowledge.added[listed]
                        else probability / len(entries),
                        listed,
                    )
                )
        return max(ways, default=None)
