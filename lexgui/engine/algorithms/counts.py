"""Tables of counts: how often each outcome was seen in each context.

All that the classic stages know is kept so. Counts add up, which lets a model take in a few
corrected sentences without the corpus it came from, and give them back.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache, partial
from itertools import chain, repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

Row = Mapping[str, float]
Rows = Mapping[str, Row]

_NO_COUNTS: Row = {}
_ROUNDING = 1e-4  # what is left of a count that was added, stored as float32 and taken away


class PackedRows(Mapping[str, Row]):
    """Rows held as arrays, as the model file has them. A row is unpacked when first read."""

    def __init__(
        self,
        contexts: Sequence[str],
        outcomes: Sequence[str],
        sizes: NDArray[Any],
        ids: NDArray[Any],
        counts: NDArray[Any],
    ) -> None:
        self.contexts, self.outcomes, self.sizes, self.ids, self.counts = (
            tuple(contexts),
            tuple(outcomes),
            sizes,
            ids,
            counts,
        )
        self._ends = np.cumsum(sizes, dtype=np.intp)
        self._offsets = np.r_[0, self._ends].data
        # Small whole numbers are shared objects, so rows of them unpack faster and take less room.
        whole = counts.astype(np.int32)
        self._cells = ids.data, (whole if np.array_equal(whole, counts) else counts).data
        self._unpacked: dict[str, Row] = {}

    @cached_property
    def index(self) -> dict[str, int]:
        """The number of each context's row."""
        return dict(zip(self.contexts, range(len(self.contexts)), strict=True))

    @classmethod
    def pack(cls, rows: Rows) -> PackedRows:
        """Sorted throughout, so that equal counts give equal files."""
        contexts = sorted(rows)
        outcomes = sorted(set(chain.from_iterable(rows.values())))
        number = {outcome: index for index, outcome in enumerate(outcomes)}
        cells = [cell for context in contexts for cell in sorted(rows[context].items())]
        sizes = np.array([len(rows[context]) for context in contexts], np.uint32)
        ids = np.array([number[outcome] for outcome, _ in cells], np.uint32)
        return cls(contexts, outcomes, sizes, ids, np.array([count for _, count in cells], np.float32))

    def __reduce__(self) -> tuple[Any, ...]:
        return PackedRows, (self.contexts, self.outcomes, self.sizes, self.ids, self.counts)

    def __getitem__(self, context: str) -> Row:
        if context not in self.index:
            raise KeyError(context)
        return self.row(context)

    def row(self, context: str) -> Row:
        """Empty for a context never seen."""
        row = self._unpacked.get(context)
        if row is None:
            index = self.index.get(context)
            if index is None:
                return _NO_COUNTS
            (ids, counts), cells = self._cells, slice(self._offsets[index], self._offsets[index + 1])
            outcomes = map(self.outcomes.__getitem__, ids[cells])
            row = self._unpacked[context] = dict(zip(outcomes, counts[cells], strict=False))
        return row

    def block(self, contexts: Sequence[str], outcomes: Sequence[str]) -> NDArray[np.float64]:
        """The counts as ``[context, outcome]``, without unpacking any row. No outcome may be left out."""
        found = np.fromiter(map(self.index.get, contexts, repeat(-1)), np.intp, len(contexts))
        rows = np.flatnonzero(found >= 0)
        sizes = self.sizes[found[rows]].astype(np.intp)
        cells = np.arange(sizes.sum()) + np.repeat(self._ends[found[rows]] - np.cumsum(sizes), sizes)
        columns = np.array([outcomes.index(outcome) for outcome in self.outcomes], np.intp)
        block = np.zeros((len(contexts), len(outcomes)))
        block[np.repeat(rows, sizes), columns[self.ids[cells]]] = self.counts[cells]
        return block

    def outcome_sums(self, values: NDArray[np.float64]) -> list[float]:
        """For each context, the sum of ``values``, which go with ``outcomes``, over the outcomes it has."""
        rows = np.repeat(np.arange(len(self.contexts)), self.sizes)
        sums: list[float] = np.bincount(rows, values[self.ids], len(self.contexts)).tolist()
        return sums

    def __contains__(self, context: object) -> bool:
        return context in self.index

    def __iter__(self) -> Iterator[str]:
        return iter(self.contexts)

    def __len__(self) -> int:
        return len(self.contexts)


class CountTable:
    """An immutable sum of layers of rows. Adding to it shares the large layers instead of copying them."""

    def __init__(self, *layers: Rows, changes: Rows | None = None, base: CountTable | None = None) -> None:
        self.layers = layers
        self.changes: Rows = changes or {}
        self._base = base or (CountTable(*layers) if changes else None)
        self._sums: dict[str, Row] = {}
        self._alone = layers[0] if len(layers) == 1 and isinstance(layers[0], PackedRows) else None

    @property
    def base(self) -> CountTable:
        """The layers without the changes. All tables derived from it share its sums."""
        return self._base or self

    @property
    def packed_rows(self) -> PackedRows | None:
        """The arrays, if they are the whole table."""
        return None if self.changes else self._alone

    def row(self, context: str) -> Row:
        """The outcomes seen in a context, with their counts. Empty for a context never seen."""
        if self._alone is not None and context not in self.changes:
            return self._alone.row(context)
        if context in self._sums:
            return self._sums[context]
        if context in self.changes:
            rows = [self.base.row(context), self.changes[context]]
        elif self._base is not None:
            return self._base.row(context)
        elif len(rows := [layer[context] for layer in self.layers if context in layer]) <= 1:
            return rows[0] if rows else _NO_COUNTS
        total = dict(rows[0])
        for row in rows[1:]:
            for outcome, count in row.items():
                total[outcome] = total.get(outcome, 0) + count
                if total[outcome] < _ROUNDING:
                    del total[outcome]
        self._sums[context] = total
        return total

    def block(self, contexts: Sequence[str], outcomes: Sequence[str]) -> NDArray[np.float64]:
        """Many rows at once, as ``[context, outcome]``. No outcome may be left out."""
        block = np.zeros((len(contexts), len(outcomes)))
        for layer in (*self.layers, self.changes):
            if isinstance(layer, PackedRows):
                block += layer.block(contexts, outcomes)
                continue
            for number, context in enumerate(contexts) if layer else ():
                for outcome, count in layer.get(context, _NO_COUNTS).items():
                    block[number, outcomes.index(outcome)] += count
        block[block < _ROUNDING] = 0
        return block

    def __contains__(self, context: object) -> bool:
        """Whether the context was ever counted. Its row may have been emptied since."""
        return isinstance(context, str) and context in self.known

    @cached_property
    def known(self) -> Container[str]:
        """The contexts, for hot loops."""
        if self.base is not self:
            return _Either(self.base.known, self.changes)
        return self._alone.index if self._alone else frozenset(chain(*self.layers))

    def count(self, context: str, outcome: str) -> float:
        """How often an outcome was seen in a context."""
        return self.row(context).get(outcome, 0)

    def total(self, context: str) -> float:
        """How often a context was seen."""
        return sum(self.row(context).values())

    def contexts(self) -> list[str]:
        """Every context that has counts."""
        known = dict.fromkeys(chain(*self.layers, self.changes))
        return [context for context in known if context not in self.changes or self.row(context)]

    def rows(self) -> Rows:
        """The whole table as one layer."""
        if len(self.layers) == 1 and not self.changes:
            return self.layers[0]
        return {context: self.row(context) for context in self.contexts()}

    def packed(self) -> CountTable:
        """The same counts, exactly as a model file would give them back."""
        rows = self.rows()
        return CountTable(rows if isinstance(rows, PackedRows) else PackedRows.pack(rows))

    def plus(self, rows: Rows, weight: float = 1) -> CountTable:
        """The table with ``weight`` times these counts added. A negative weight takes them away."""
        changes = dict(self.changes)
        for context, row in rows.items():
            changed = dict(changes.pop(context, _NO_COUNTS))
            for outcome, count in row.items():
                changed[outcome] = changed.get(outcome, 0) + weight * count
                if abs(changed[outcome]) < _ROUNDING:
                    del changed[outcome]
            if changed:
                changes[context] = changed
        table = CountTable(*self.layers, changes=changes, base=self.base)
        if self.changes:
            table._inherit_sums(self._sums, rows)
        return table

    def _inherit_sums(self, sums: Mapping[str, Row], touched: Rows) -> None:
        """Thousands of sentences are added one by one; each must cost no more than its own counts."""
        self._sums.update(sums)
        for context in sums.keys() & touched.keys():
            base, changes = self.base.row(context), self.changes.get(context, _NO_COUNTS)
            total = self._sums[context] = dict(sums[context])
            for outcome in touched[context]:
                total[outcome] = base.get(outcome, 0) + changes.get(outcome, 0)
                if total[outcome] < _ROUNDING:
                    del total[outcome]

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(CountTable, changes=self.changes), self.layers

    def merged(self, other: CountTable) -> CountTable:
        """The sum of two tables, computed row by row as rows are read."""
        base = _stacked(self.base, other.base)
        return CountTable(*base.layers, changes=self.changes, base=base).plus(other.changes)


@lru_cache(maxsize=16)
def _stacked(lower: CountTable, upper: CountTable) -> CountTable:
    return CountTable(*lower.layers, *upper.layers)


class _Either:
    """A union that copies nothing."""

    def __init__(self, first: Container[str], second: Container[str]) -> None:
        self.first, self.second = first, second

    def __contains__(self, context: object) -> bool:
        return context in self.first or context in self.second


class Tally:
    """Counts being collected, by table name."""

    def __init__(self) -> None:
        self.rows: dict[str, dict[str, dict[str, float]]] = {}

    def add(self, table: str, context: str, outcome: str, amount: float = 1) -> None:
        """Count one outcome in one context."""
        try:
            row = self.rows[table][context]
        except KeyError:
            row = self.rows.setdefault(table, {}).setdefault(context, {})
        row[outcome] = row.get(outcome, 0) + amount

    def add_all(self, tables: Mapping[str, Rows], weight: float = 1) -> None:
        """Add whole tables, ``weight`` times."""
        for table, rows in tables.items():
            own_rows = self.rows.setdefault(table, {})
            for context, row in rows.items():
                own = own_rows.setdefault(context, {})
                for outcome, count in row.items():
                    own[outcome] = own.get(outcome, 0) + weight * count

    def tables(self) -> dict[str, CountTable]:
        """What has been counted, ready for a model."""
        return {name: CountTable(rows) for name, rows in self.rows.items()}
