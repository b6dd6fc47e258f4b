"""How a user's own types stand to the model's, as far as the checked sentences show.

Own types usually add to the model's: DRUG beside PER, or COMPANY for one kind of ORG. But a scheme with name,
address and company, in which PER, LOC and ORG are never marked, takes their place.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.annotation import NAME_TYPES

TYPES = "marks.types"
"""The table of how often each type was marked, the model's included."""
KNOWN = "over known names"
"""Its context for the own types that were marked over names which the model has met in training."""
ENDINGS = "marks.endings"
"""For ``1 COMPANY`` and ``2 COMPANY``, how many different names end in each character, or pair."""
OVERLAPS = "marks.overlaps"
"""For each of the model's types, the own types that were marked over the names that it was sure of."""
ENDING_SIZES = (1, 2)
SURE = 0.95
"""The model is sure of a name with this probability."""
_DISPLACING_FRACTION = 0.1
_FEWEST_NAMES = 3
_USUAL_ENDINGS, _USUAL_FRACTION, _MOST_UNIQUE = 3, 0.85, 0.2
_FEWEST_KNOWN, _COVERED_FRACTION = 5, 0.55


class Conventions:
    """``marked`` are the types that some sentence has."""

    def __init__(self, table: Callable[[str], CountTable]) -> None:
        self._endings, self._overlaps = table(ENDINGS), table(OVERLAPS)
        self.marked, self._known = table(TYPES).row(""), table(TYPES).total(KNOWN)

    def fits(self, entity_type: str, name: str) -> bool:
        """False for 教育部 if nearly every name marked with the type ends in 公司."""
        return all(
            name[-size:] in self._endings.row(f"{size} {entity_type}") for size in self._fixed[entity_type]
        )

    def may_displace(self, own_type: str, general_type: str) -> bool:
        """Whether sure names of the model's type were often marked with the own type."""
        row = self._overlaps.row(general_type)
        least = max(_DISPLACING_FRACTION * sum(row.values()), 1.5)
        return general_type in self.replaced or row.get(own_type, 0) > least

    def examples(self, entity_type: str) -> float:
        """How many different names were marked with the type; 1 at least."""
        return max(self._endings.total(f"1 {entity_type}"), 1)

    @cached_property
    def replaced(self) -> frozenset[str]:
        """The model's types that are no longer suggested.

        That takes two types whose names were mostly marked with own types, and no use of any of them.
        Some must be names that the model knows: a drug that it takes for a person proves nothing.
        """
        rows = {name: self._overlaps.row(name) for name in self._overlaps.contexts()}
        covered = {
            name: sum(count for own, count in row.items() if own in self.marked and not self._fixed[own])
            for name, row in rows.items()
        }
        total = sum(sum(row.values()) for row in rows.values())
        mostly = {name for name, row in rows.items() if 2 * covered[name] >= sum(row.values())}
        if rows.keys() & self.marked.keys() or len(mostly) < 2 or self._known < _FEWEST_KNOWN:
            return frozenset()
        return frozenset({*NAME_TYPES, *rows} if sum(covered.values()) >= _COVERED_FRACTION * total else ())

    @cached_property
    def _fixed(self) -> dict[str, list[int]]:
        """For each type, the sizes of ending that hardly vary among its names."""
        return {
            name: [
                size for size in ENDING_SIZES if _hardly_vary([*self._endings.row(f"{size} {name}").values()])
            ]
            for name in self.marked
        }


def _hardly_vary(counts: list[float]) -> bool:
    """By Good and Turing's estimate, the endings met only once say how often a new one is to be expected."""
    total, unique = sum(counts), sum(count < 1.5 for count in counts)
    usual = sum(sorted(counts)[-_USUAL_ENDINGS:])
    return (
        total >= _FEWEST_NAMES - 0.5 and usual >= _USUAL_FRACTION * total and unique <= _MOST_UNIQUE * total
    )
