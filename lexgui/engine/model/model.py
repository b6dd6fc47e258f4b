"""A model: tables of counts for the classic stages, and weights for the learned decoder."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, cached_property
from itertools import filterfalse
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lexgui.engine.algorithms.counts import CountTable, Rows
from lexgui.engine.classic.word_graph.lexicon import Lexicon, matchable
from lexgui.engine.classic.word_graph.matcher import Matcher
from lexgui.engine.learned.weights import Weights
from lexgui.engine.model import file
from lexgui.engine.support.bundled import resource_path

if TYPE_CHECKING:
    from lexgui.engine.classic.syntax.parser import Parser

SUFFIX = ".lexmodel"
_LARGE_LEXICON = 10_000
_EMPTY = CountTable()


class Model:
    """Counts and weights. Get one from :meth:`load` or from ``train``, and give it to an ``Analyzer``.

    Immutable. A model derived by :meth:`plus` shares the bulk of its origin and is made at once.
    """

    def __init__(
        self,
        tables: Mapping[str, CountTable] | None = None,
        weights: Mapping[str, Weights] | None = None,
        description: Mapping[str, Any] | None = None,
        fingerprint: str = "",
        origin: Model | None = None,
    ) -> None:
        self.tables: Mapping[str, CountTable] = tables or {}
        self.weights: Mapping[str, Weights] = weights or {}
        self.description: Mapping[str, Any] = description or {}
        self.fingerprint: str = origin.fingerprint if origin else fingerprint
        """Names the content of the file that it was loaded from; empty if it came from none."""
        self._origin = origin

    @staticmethod
    def load(path: str | PathLike[str] | None = None) -> Model:
        """Read a model file; by default, the bundled one.

        Raises:
            LexguiError: The file is missing, damaged, or of a newer format.
        """
        return _bundled() if path is None else Model(*file.read(Path(path)))

    def save(self, path: str | PathLike[str]) -> None:
        """Write the model. A file already there is replaced only by a complete one.

        Raises:
            LexguiError: The file cannot be written.
        """
        file.write(Path(path), self.tables, self.weights, self.description)

    @property
    def origin(self) -> Model:
        """The model as it was loaded or trained, before any counts were added."""
        return self._origin or self

    def table(self, name: str) -> CountTable:
        """The counts of this name; an empty table if there are none."""
        return self.tables.get(name, _EMPTY)

    def plus(self, counts: Mapping[str, Rows], weight: float = 1) -> Model:
        """The model with these counts, by table name, added ``weight`` times."""
        tables = {
            **self.tables,
            **{name: self.table(name).plus(rows, weight) for name, rows in counts.items()},
        }
        return Model(tables, self.weights, self.description, origin=self.origin)

    def with_weights(self, weights: Mapping[str, Weights]) -> Model:
        """The model with these layers in place of its own."""
        return Model(self.tables, {**self.weights, **weights}, self.description, origin=self.origin)

    @cached_property
    def tags(self) -> tuple[str, ...]:
        """The tag set, commonest first."""
        counts = self.table("pos.tags").row("")
        return tuple(sorted(counts, key=lambda tag: (-counts[tag], tag)))

    @cached_property
    def lexicon(self) -> Lexicon:
        """The words, with their counts."""
        words = self.table("words")
        if self._origin is None:
            return Lexicon(words.row(""))
        old = self._origin.lexicon
        counts, changed = words.row(""), words.changes.get("", {})
        new_words = filterfalse(old.counts.__contains__, changed)
        added = sum(counts.get(word, 0) - old.counts.get(word, 0) for word in changed)
        # Summing a large lexicon again for every checked sentence would take too long.
        total = old.total + added if len(counts) > max(10 * len(changed), _LARGE_LEXICON) else None
        return Lexicon(counts, old.matcher.plus(matchable(new_words)), total)

    @cached_property
    def name_matcher(self) -> Matcher:
        """Finds the names that were seen in training."""
        names = self.table("names")
        return self._origin.name_matcher.plus(names.changes) if self._origin else Matcher(names.contexts())

    @cached_property
    def parser(self) -> Parser | None:
        """The head-driven parser, if the model was trained on a treebank."""
        tables = {name: table for name, table in self.tables.items() if name.startswith("syntax.")}
        if not any(table.contexts() for table in tables.values()):
            return None
        from lexgui.engine.classic.syntax.parser import Parser

        return Parser(tables)

    def __reduce__(self) -> tuple[Any, ...]:
        """Sent to another process, the bundled model is loaded there, and only the changes travel."""
        origin = self._origin
        if origin is not None:
            changes = {name: table.changes for name, table in self.tables.items()}
            weights = {
                name: (scorer.changes, scorer.labels, scorer.transitions)
                if name in origin.weights and scorer.rests_on(origin.weights[name])
                else scorer
                for name, scorer in self.weights.items()
            }
            return _derived, (origin, changes, weights)
        if _bundled.cache_info().currsize and self is _bundled():
            return _bundled, ()
        return Model, (dict(self.tables), dict(self.weights), dict(self.description), self.fingerprint)


@cache
def _bundled() -> Model:
    return Model.load(resource_path("model", "default" + SUFFIX))


def _derived(origin: Model, changes: Mapping[str, Rows], weights: Mapping[str, Any]) -> Model:
    tables = {name: origin.table(name).base.plus(rows) for name, rows in changes.items()}
    scorers = {
        name: scorer if isinstance(scorer, Weights) else origin.weights[name].with_changes(*scorer)
        for name, scorer in weights.items()
    }
    return Model(tables, scorers, origin.description, origin=origin)
