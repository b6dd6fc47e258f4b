"""What a user can do so that the model itself gives the reading that they prefer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from lexgui.engine.analysis import Analysis
from lexgui.engine.analyzer import Analyzer
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.entities.inner import LIST_OF_TYPE
from lexgui.engine.classic.entities.knowledge import LISTS
from lexgui.engine.options import UserWord
from lexgui.engine.support.phrases import Phrase


class Remedy(NamedTuple):
    """``add_word`` has a ``word``; ``extend_list`` a ``list_name`` and an ``entry``; ``learn`` a
    ``sentence``."""

    kind: Literal["add_word", "extend_list", "learn"]
    label: Phrase
    word: UserWord | None = None
    list_name: str = ""
    entry: str = ""
    sentence: Annotation | None = None

    def apply(self, analyzer: Analyzer) -> Analyzer:
        user = analyzer.user
        if self.sentence is not None:
            return analyzer.with_updates([analyzer.study(self.sentence)])
        if self.word is not None:
            return analyzer.with_user(replace(user, words=(*user.words, self.word)))
        entries = (*user.knowledge.get(self.list_name, ()), self.entry)
        return analyzer.with_user(replace(user, knowledge={**user.knowledge, self.list_name: entries}))


def remedies_for(preferred: Analysis, words: Sequence[Word], names: Sequence[Entity]) -> Iterator[Remedy]:
    """``words`` and ``names`` are those of the preferred reading that the model's own lacks."""
    knowledge = preferred.stages.stages.knowledge
    persons = [name for name in names if name.type == "PER"]
    for word in words:
        part_of_person = any(name.start <= word.start < name.end and name[:2] != word[:2] for name in persons)
        if len(word.text) > 1 and not part_of_person:
            entry = f"{word.text}/{word.pos}" if word.pos else word.text
            yield Remedy(
                "add_word",
                Phrase("Add {0} to the user dictionary", entry),
                UserWord(word.text, None, word.pos),
            )
    for name in names:
        list_name, entry = LIST_OF_TYPE.get(name.type, ""), name.text
        if name.type == "PER":
            first = next(
                (word for word in preferred.words if word.start == name.start and word.end < name.end), None
            )
            list_name, entry = (
                ("surnames", first.text)
                if first and fold(first.text) not in knowledge["surnames"]
                else ("", "")
            )
        if list_name and fold(entry) not in knowledge.added[list_name]:
            yield Remedy(
                "extend_list",
                Phrase("Add {0} to the list “{1}”", entry, LISTS[list_name]),
                None,
                list_name,
                entry,
            )
    yield Remedy("learn", Phrase("Learn this sentence"), sentence=preferred.annotation())
