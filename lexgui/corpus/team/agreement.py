"""How far two annotations of the same text agree.

Span F needs no count of the spans that neither side marked, and is the same whichever side is taken as
right. Cohen's kappa does need a fixed set of decisions: here each gap between characters (words), each
word that both sides cut alike (tags), and each character's outermost entity type (entities).
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Set
from dataclasses import dataclass, field

from lexgui.engine.annotation import Annotation, outermost


@dataclass
class Tally:
    """Spans marked by each side and by both, and how often each pair of decisions was made."""

    mine: int = 0
    theirs: int = 0
    both: int = 0
    decisions: Counter[tuple[Hashable, Hashable]] = field(default_factory=Counter)

    def add(
        self, mine: Set[object], theirs: Set[object], decisions: Iterable[tuple[Hashable, Hashable]]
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


@dataclass
class Agreement:
    """A layer counts only in the sentences where both sides have it."""

    sentences: int = 0
    words: Tally = field(default_factory=Tally)
    tags: Tally = field(default_factory=Tally)
    entities: Tally = field(default_factory=Tally)
    by_type: dict[str, Tally] = field(default_factory=dict)

    def add(self, mine: Annotation, theirs: Annotation) -> None:
        """Both must be of the same text."""
        self.sentences += 1
        layers = mine.layers & theirs.layers
        if "words" in layers:
            self._add_words(mine, theirs, "pos" in layers)
        if "entities" in layers:
            self._add_entities(mine, theirs)

    def _add_words(self, mine: Annotation, theirs: Annotation, tagged: bool) -> None:
        my_tags, their_tags = ({word[:2]: word.pos for word in side.words} for side in (mine, theirs))
        my_ends, their_ends = ({word.end for word in side.words} for side in (mine, theirs))
        text = mine.text
        # Nobody decides on a gap beside white space.
        gaps = [gap for gap in range(1, len(text)) if not (text[gap - 1].isspace() or text[gap].isspace())]
        self.words.add(
            my_tags.keys(), their_tags.keys(), ((gap in my_ends, gap in their_ends) for gap in gaps)
        )
        if tagged:
            shared = my_tags.keys() & their_tags.keys()
            self.tags.add(
                my_tags.items(), their_tags.items(), ((my_tags[span], their_tags[span]) for span in shared)
            )

    def _add_entities(self, mine: Annotation, theirs: Annotation) -> None:
        self.entities.add(
            set(mine.entities), set(theirs.entities), zip(_types(mine), _types(theirs), strict=True)
        )
        for kind in {entity.type for entity in mine.entities + theirs.entities}:
            my_spans, their_spans = (
                {entity for entity in side.entities if entity.type == kind} for side in (mine, theirs)
            )
            self.by_type.setdefault(kind, Tally()).add(my_spans, their_spans, ())


def _types(annotation: Annotation) -> list[str]:
    types = [""] * len(annotation.text)
    for start, end, _, kind in outermost(annotation.entities):
        types[start:end] = [kind] * (end - start)
    return [kind for kind, character in zip(types, annotation.text, strict=True) if not character.isspace()]
