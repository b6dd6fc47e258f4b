"""The steps by which a head generates its modifiers, and what each step is conditioned on.

Equation 10 grows a tree from the head outward: on each side one modifier after another, then a stop.
Training counts these events and decoding scores them, so both take their contexts from here.
Contexts are listed from the most general to the most specific. They are saved in models: changing
one needs a new table name.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

LEFT, RIGHT = "left", "right"
SIDES = (LEFT, RIGHT)
FIRST = "<first>"  # The sibling of the modifier nearest to its head.
STOP = "<stop>"  # Generated in place of a tag when a side is finished.
ANYWHERE = "*"
DISTANCE_BANDS = ("0", "1", "2", "3", "4-5", "4-5", *["6-9"] * 4, "10+")
MOST_PAUSES = 2
DISTANCE_CLASSES = len(set(DISTANCE_BANDS)) * (MOST_PAUSES + 1)
PAUSES = frozenset(",;:.!?。")


class Tagged(NamedTuple):
    """A word's key, and one tag for it."""

    key: str
    tag: str


ROOT = Tagged("<root>", "<root>")


class Event(NamedTuple):
    """One step of generation. ``kind`` is tag, word, distance or relation."""

    kind: str
    contexts: tuple[str, ...]
    outcome: str


class Attachment(NamedTuple):
    """One modifier in its place in a tree. ``sibling`` is the tag generated just before it."""

    modifier: Tagged
    head: Tagged
    side: str
    sibling: str
    distance: str


def table_name(kind: str, level: int) -> str:
    """Where the model counts events of a kind, in their context numbered ``level``."""
    return f"syntax.{kind}.{level}"


def tag_event(tag: str, head: Tagged, side: str, sibling: str) -> Event:
    """Equation 11, remembering one sibling. ``tag`` may be ``STOP``."""
    adjacency = FIRST if sibling == FIRST else "<later>"
    contexts = (
        ANYWHERE,
        f"{side} {adjacency} {head.tag}",
        f"{side} {sibling} {head.tag}",
        f"{side} {sibling} {head.tag} {head.key}",
    )
    return Event("tag", contexts, tag)


def word_event(modifier: Tagged, head: Tagged, side: str) -> Event:
    """Equation 12: the modifier's word, given its tag and its head."""
    tags = f"{modifier.tag} {side} {head.tag}"
    return Event("word", (modifier.tag, tags, f"{tags} {head.key}"), modifier.key)


def distance_event(distance: str, modifier: Tagged, head: Tagged, side: str) -> Event:
    """Not in the paper. Without it nothing prefers a near head to a far one."""
    tags = f"{modifier.tag} {side} {head.tag}"
    return Event("distance", (side, tags, f"{tags} {modifier.key}"), distance)


def relation_event(relation: str, attachment: Attachment) -> Event:
    """The name of an arc, which is chosen after the tree."""
    modifier, head, side, sibling, distance = attachment
    tags = f"{modifier.tag} {side} {head.tag}"
    contexts = (
        ANYWHERE if head != ROOT else ROOT.tag,
        tags,
        f"{tags} {distance}",
        f"{tags} {distance} {sibling}",
        f"{tags} {modifier.key}",
    )
    return Event("relation", contexts, relation)


class Ruler:
    """Measures how far apart two words are: in words, and in the commas and stops between them."""

    def __init__(self, keys: Sequence[str]) -> None:
        self._pauses_before = [0, *accumulate(map(is_pause, keys))]

    def distance(self, word: int, other: int) -> str:
        start, end = (word, other) if word < other else (other, word)
        band = DISTANCE_BANDS[min(end - start, len(DISTANCE_BANDS) - 1)]
        pauses = self._pauses_before[end] - self._pauses_before[start + 1]
        return band + "," * min(pauses, MOST_PAUSES)


def is_pause(key: str) -> bool:
    """Whether a word is a mark of punctuation that divides clauses."""
    return unicodedata.normalize("NFKC", key) in PAUSES


class Tree:
    """A tagged dependency tree, read head-outward. Its arcs may cross."""

    def __init__(self, words: Sequence[Tagged], heads: Sequence[int | None]) -> None:
        self.words = words
        self._heads = heads
        self._ruler = Ruler([word.key for word in words])
        self._siblings = [FIRST] * len(words)
        self._outermost: dict[tuple[int, str], str] = {}
        arcs = [(head, index) for index, head in enumerate(heads) if head is not None]
        for head, index in sorted(arcs, key=lambda arc: abs(arc[0] - arc[1])):
            place = (head, side_of(index, head))
            self._siblings[index] = self._outermost.get(place, FIRST)
            self._outermost[place] = words[index].tag

    def attachment(self, index: int) -> Attachment:
        """A word's place under its head."""
        word, head = self.words[index], self._heads[index]
        if head is None:
            return Attachment(word, ROOT, RIGHT, FIRST, ANYWHERE)
        distance = self._ruler.distance(index, head)
        return Attachment(word, self.words[head], side_of(index, head), self._siblings[index], distance)

    def stop(self, index: int, side: str) -> Event:
        """The event that ends a word's modifiers on one side."""
        return tag_event(STOP, self.words[index], side, self._outermost.get((index, side), FIRST))

    def events(self, index: int) -> Iterator[Event]:
        """All that generates one word and ends its two rows of modifiers."""
        modifier, head, side, sibling, distance = self.attachment(index)
        yield tag_event(modifier.tag, head, side, sibling)
        yield word_event(modifier, head, side)
        if head != ROOT:
            yield distance_event(distance, modifier, head, side)
        for own_side in SIDES:
            yield self.stop(index, own_side)


def side_of(modifier: int, head: int) -> str:
    """On which side of its head a word stands."""
    return LEFT if modifier < head else RIGHT
