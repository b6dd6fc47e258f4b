"""Read entities off Peking University's tags, where a corpus has no entity layer of its own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.annotation import Entity, Word
from lexgui.engine.classic.sentence import Sentence

TYPE_OF_TAG = {"nr": "PER", "ns": "LOC", "nt": "ORG"}
TAG_OF_TYPE = {entity_type: tag for tag, entity_type in TYPE_OF_TAG.items()}


def entities_from_tags(text: str, words: Sequence[Word]) -> tuple[Entity, ...]:
    """Each ``ns`` or ``nt`` word is an entity; a run of ``nr`` words is cut into persons."""
    entities = []
    for tag, run in groupby(words, lambda word: word.pos):
        if tag in TYPE_OF_TAG:
            names = _persons(list(run)) if tag == "nr" else ([word] for word in run)
            for name in names:
                start, end = name[0].start, name[-1].end
                entities.append(Entity(start, end, text[start:end], TYPE_OF_TAG[tag]))
    return tuple(entities)


def dictionary_names(held: Iterable[Token], names: Sequence[Entity], sentence: Sentence) -> Iterator[Entity]:
    """A dictionary entry tagged nr, ns or nt is a name, where no other was found."""
    for start, end, text, _ in held:
        entity_type = TYPE_OF_TAG.get(sentence.constraints.tags.get((start, end), ""))
        if entity_type and not any(name.start < end and start < name.end for name in names):
            yield Entity(start, end, text, entity_type)


def _persons(run: list[Word]) -> Iterator[list[Word]]:
    """Surname and given name are two words, and the names in a list run together."""
    lengths = [len(word.text) for word in run]
    touching = all(left.end == right.start for left, right in pairwise(run))
    if touching and lengths == [1, 1, 2]:  # a married woman's two surnames: 陈 方 安生
        yield run
        return
    index = 0
    while index < len(run):
        pair = index + 1 < len(run) and run[index].end == run[index + 1].start
        if pair:
            surname, given = lengths[index : index + 2]
            # Two long words are two transliterations; 桥本 龙太郎 alone is one Japanese name.
            pair = (surname <= 2 and given <= 2) or (len(run) == 2 and min(surname, given) <= 2)
            # In 冰心 王 蒙, the pen name takes no given name.
            pair = pair and not (surname == 2 and given == 1 and (len(run) - index) % 2 == 1)
        yield run[index : index + 1 + pair]
        index += 1 + pair
