"""Training the parser: counting the events of each tree."""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.annotation import Annotation
from lexgui.engine.classic.syntax.events import Tagged, Tree, relation_event, table_name

UNNAMED_RELATION = "dep"


def count_tree(tally: Tally, annotation: Annotation, keys: Sequence[str]) -> None:
    """Add a sentence's tree to the ``syntax.*`` tables. ``keys`` are its words' lookup keys.

    Does nothing unless every word has a tag and the dependencies make one tree over the words.
    """
    links = read_tree(annotation)
    if links is None or not all(word.pos for word in annotation.words):
        return
    heads, relations = links
    tree = Tree([Tagged(key, word.pos) for key, word in zip(keys, annotation.words, strict=True)], heads)
    for index, relation in enumerate(relations):
        for event in (*tree.events(index), relation_event(relation, tree.attachment(index))):
            for level, context in enumerate(event.contexts):
                tally.add(table_name(event.kind, level), context, event.outcome)


def read_tree(annotation: Annotation) -> tuple[list[int | None], list[str]] | None:
    """Each word's head, as a word index, and its relation; ``None`` if they are not one whole tree."""
    if not annotation.dependencies or len(annotation.dependencies) != len(annotation.words):
        return None
    indices = {(word.start, word.end): index for index, word in enumerate(annotation.words)}
    by_word = {link.word: link for link in annotation.dependencies}
    if by_word.keys() != indices.keys():
        return None
    links = [by_word[span] for span in indices]
    if any(link.head is not None and link.head not in indices for link in links):
        return None
    heads = [None if link.head is None else indices[link.head] for link in links]
    return (heads, [link.relation or UNNAMED_RELATION for link in links]) if is_tree(heads) else None


def is_tree(heads: Sequence[int | None]) -> bool:
    """Whether there is one root, from which every word can be reached."""
    modifiers: dict[int | None, list[int]] = {}
    for index, head in enumerate(heads):
        modifiers.setdefault(head, []).append(index)
    reached = modifiers.get(None, [])
    if len(reached) != 1:
        return False
    for index in reached:  # The list grows as it is read: a breadth-first walk.
        reached += modifiers.get(index, [])
    return len(reached) == len(heads)
