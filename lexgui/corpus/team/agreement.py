"""How far several annotations of the same text agree.

Span F needs no count of the spans that nobody marked, and is the same whichever side is taken as right.
Cohen's kappa, for two annotators, and Krippendorff's alpha, for any number, do need a fixed set of
decisions: here each gap between characters (words), each word that all cut alike (tags), and each
character's outermost entity type (entities).
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from itertools import combinations, zip_longest

from lexgui.engine.annotation import LAYERS, Annotation, outermost

NO_ENTITY = ""
# With 100 spans a side, an F of 80 is still uncertain by about 6 points either way.
FEWEST_SPANS = 100
FEWEST_SENTENCES = 50


@dataclass
class Tally:
    """Spans marked by each of two sides and by both, and how often each pair of decisions was made."""

    mine: int = 0
    theirs: int = 0
    both: int = 0
    decisions: Counter[tuple[Hashable, ...]] = field(default_factory=Counter)

    def add(
        self, mine: Set[object], theirs: Set[object], decisions: Iterable[tuple[Hashable, ...]] = ()
    ) -> None:
        self.mine += len(mine)
        self.theirs += len(theirs)
        self.both += len(mine & theirs)
        self.decisions.update(decisions)

    @property
    def f(self) -> float | None:
        return 2 * self.both / (self.mine + self.theirs) if self.mine + self.theirs else None

    @property
    def kappa(self) -> float | None:
        """``None`` where chance alone would give full agreement."""
        mine: Counter[Hashable] = Counter()
        theirs: Counter[Hashable] = Counter()
        for (my_label, their_label), count in self.decisions.items():
            mine[my_label] += count
            theirs[their_label] += count
        total = mine.total()
        observed = total * sum(self.decisions[label, label] for label in mine)
        by_chance = sum(count * theirs[label] for label, count in mine.items())
        return (observed - by_chance) / (total**2 - by_chance) if by_chance < total**2 else None


def alpha(units: Mapping[tuple[Hashable, ...], int]) -> float | None:
    """Krippendorff's alpha for nominal data. Each unit is the decisions of those who saw it, with a count.

    >>> alpha({("a", "a"): 4, ("b", "b", "b"): 2})
    1.0
    """
    totals: Counter[Hashable] = Counter()
    observed = 0.0
    for decisions, count in units.items():
        if len(decisions) > 1:
            labels = Counter(decisions)
            observed += count * _unlike_pairs(labels) / (len(decisions) - 1)
            totals.update({label: count * own for label, own in labels.items()})
    expected = _unlike_pairs(totals)
    return 1 - (totals.total() - 1) * observed / expected if expected else None


class Agreement:
    """A layer counts, for each pair, only in the sentences where both have it.

    ``pairs[first, second][layer]`` is by the annotators' numbers. ``pooled`` and ``by_type`` sum the pairs.
    ``confusion`` counts the two types given to one span, in sorted order, with ``NO_ENTITY`` for none.
    """

    def __init__(self) -> None:
        self.sentences = 0
        self.pairs: dict[tuple[int, int], dict[str, Tally]] = {}
        self.pooled = {layer: Tally() for layer in LAYERS}
        self.by_type: dict[str, Tally] = defaultdict(Tally)
        self.units: dict[str, Counter[tuple[Hashable, ...]]] = {layer: Counter() for layer in LAYERS}
        self.confusion: Counter[tuple[str, str]] = Counter()
        self._entities = 0.0

    @property
    def is_too_small(self) -> bool:
        """Whether the figures rest on too little to be reported."""
        return self.sentences < FEWEST_SENTENCES or (
            bool(self.units["entities"]) and self._entities < FEWEST_SPANS
        )

    def add(self, readings: Mapping[int, Annotation]) -> None:
        """One text, as each annotator read it. It takes two to count."""
        if len(readings) < 2:
            return
        self.sentences += 1
        for layer in LAYERS:
            sides = {number: reading for number, reading in readings.items() if layer in reading.layers}
            if len(sides) < 2:
                continue
            self.units[layer].update(_decisions(layer, list(sides.values())))
            for pair in combinations(sorted(sides), 2):
                mine, theirs = (sides[number] for number in pair)
                spans, decisions = (
                    (_spans(layer, mine), _spans(layer, theirs)),
                    list(_decisions(layer, [mine, theirs])),
                )
                self.pairs.setdefault(pair, {}).setdefault(layer, Tally()).add(*spans, decisions)
                self.pooled[layer].add(*spans, decisions)
                if layer == "entities":
                    self._add_types(mine, theirs)
            if layer == "entities":
                self._entities += sum(len(side.entities) for side in sides.values()) / len(sides)

    def _add_types(self, mine: Annotation, theirs: Annotation) -> None:
        everything = mine.entities + theirs.entities
        for kind in {entity.type for entity in everything}:
            my_spans, their_spans = (
                {own for own in side.entities if own.type == kind} for side in (mine, theirs)
            )
            self.by_type[kind].add(my_spans, their_spans)
        for span in {entity[:2] for entity in everything}:
            first, second = (
                {own.type for own in side.entities if own[:2] == span} for side in (mine, theirs)
            )
            self.confusion.update((kind, kind) for kind in first & second)
            unshared = zip_longest(sorted(first - second), sorted(second - first), fillvalue=NO_ENTITY)
            self.confusion.update((min(kinds), max(kinds)) for kinds in unshared)


def _unlike_pairs(counts: Counter[Hashable]) -> int:
    return counts.total() ** 2 - sum(count**2 for count in counts.values())


def _spans(layer: str, annotation: Annotation) -> set[object]:
    if layer == "entities":
        return set(annotation.entities)
    return {word if layer == "pos" else word[:2] for word in annotation.words}


def _decisions(layer: str, sides: Sequence[Annotation]) -> Iterator[tuple[Hashable, ...]]:
    text = sides[0].text
    if layer == "entities":
        return zip(*map(_types, sides), strict=True)
    if layer == "pos":
        tags = [{word[:2]: word.pos for word in side.words} for side in sides]
        return (tuple(own[span] for own in tags) for span in tags[0] if all(span in own for own in tags))
    ends = [{word.end for word in side.words} for side in sides]
    # Nobody decides on a gap beside white space.
    gaps = (gap for gap in range(1, len(text)) if not (text[gap - 1].isspace() or text[gap].isspace()))
    return (tuple(gap in own for own in ends) for gap in gaps)


def _types(annotation: Annotation) -> list[str]:
    types = [NO_ENTITY] * len(annotation.text)
    for start, end, _, kind in outermost(annotation.entities):
        types[start:end] = [kind] * (end - start)
    return [kind for kind, character in zip(types, annotation.text, strict=True) if not character.isspace()]
