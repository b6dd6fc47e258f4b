"""What a user can do so that the model itself gives the reading that they prefer. Each is tried first."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from lexgui.engine.analysis import Analysis
from lexgui.engine.analyzer import Analyzer
from lexgui.engine.annotation import Annotation, Span, Word
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.entities.inner import LIST_OF_TYPE
from lexgui.engine.classic.entities.knowledge import LISTS
from lexgui.engine.classic.tags.names_from_tags import TAG_OF_TYPE
from lexgui.engine.errors import LexguiError
from lexgui.engine.explain.contest import touches
from lexgui.engine.explain.demands import (
    demands_of,
    disputed_stretches,
    forbidden,
    preferred_reading,
    span_of,
    unmet,
)
from lexgui.engine.explain.glossary import ENTITY_NAMES
from lexgui.engine.options import UserData, UserWord
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.counting import RULE_TYPES, names_of
from lexgui.engine.training.spans import with_taught_spans

_MOST_ENTRIES = 6
"""A remedy of more entries is no longer narrow."""
_HIGH_COUNT = 100_000
"""An entry needs this where a long word overlaps it."""


class Remedy(NamedTuple):
    """``add_name`` and ``extend_list`` have ``entries``, each an entity type or a list's name with a line
    for it. ``add_word`` has ``words``. ``learn`` has a ``sentence``, of which only some spans teach."""

    kind: Literal["add_name", "extend_list", "add_word", "learn"]
    label: Phrase
    entries: tuple[tuple[str, str], ...] = ()
    words: tuple[UserWord, ...] = ()
    sentence: Annotation | None = None

    def user_data(self, user: UserData) -> UserData:
        """A user's additions, with this remedy's. A new entry for a word takes the place of the old one."""
        replaced = {fold(word.text) for word in self.words}
        kept = [word for word in user.words if fold(word.text) not in replaced] if replaced else user.words
        names, knowledge = dict(user.names), dict(user.knowledge)
        lists = names if self.kind == "add_name" else knowledge
        for name, entry in self.entries:
            lists[name] = tuple(dict.fromkeys([*lists.get(name, ()), entry]))
        return replace(user, words=(*kept, *self.words), names=names, knowledge=knowledge)

    def apply(self, analyzer: Analyzer) -> Analyzer:
        """The analyzer as the remedy leaves it."""
        if self.sentence is not None:
            return analyzer.with_updates([analyzer.study(self.sentence)])
        return analyzer.with_user(self.user_data(analyzer.user))


Trial = Callable[[Remedy, Analyzer], Analyzer | None]
"""The analyzer as a remedy would leave it; ``None`` if that remedy cannot be carried out."""


def working_remedies(
    analysis: Analysis,
    wanted: Sequence[Pin],
    trial: Trial = Remedy.apply,
    corrected: Annotation | None = None,
) -> Iterator[Remedy]:
    """The remedies under which the sentence, read again, honours all the ``wanted`` pins. Narrowest first.

    ``corrected`` is the sentence to learn from, if that is not simply its reading under those pins.
    """
    demands = demands_of(analysis, wanted)
    if not (failed := unmet(analysis, demands)):
        return

    source = analysis.analyzer
    analyzer = Analyzer(source.model, source.options, source.user)

    def works(remedy: Remedy) -> bool:
        try:
            changed = trial(remedy, analyzer)
        except LexguiError:  # such as a list of a type that the model cannot take
            return False
        return changed is not None and not unmet(
            changed.analyze(analysis.text, analysis.pins, analysis.stages.earlier), demands
        )

    preferred = preferred_reading(analysis, wanted)
    spans = disputed_stretches(analysis, preferred, failed)
    for forms in (
        _list_entries(preferred, failed),
        _words(analysis, preferred, failed, demands),
        _learning(corrected or preferred.annotation(), spans),
    ):
        small = (remedy for remedy in forms if len(remedy.entries) + len(remedy.words) <= _MOST_ENTRIES)
        if remedy := next(filter(works, small), None):
            yield remedy


def _list_entries(preferred: Analysis, failed: Sequence[Pin]) -> Iterator[Remedy]:
    names = [(pin.value, preferred.text[pin.start : pin.end]) for pin in failed if pin.kind == "entity"]
    if not (names := list(dict.fromkeys(names))) or any(kind in RULE_TYPES for kind, _ in names):
        return
    texts, types = _listed(text for _, text in names), list(dict.fromkeys(kind for kind, _ in names))
    label = (
        Phrase("Add {0} to your name list “{1}”", texts, ENTITY_NAMES.get(types[0], types[0]))
        if len(types) == 1
        else Phrase("Add {0} to your name lists", _listed(f"{text} ({kind})" for kind, text in names))
    )
    yield Remedy("add_name", label, tuple(names))
    if len(types) == 1 and (listed := LIST_OF_TYPE.get(types[0])):
        label = Phrase("Add {0} to the list “{1}”", texts, LISTS[listed])
        yield Remedy("extend_list", label, tuple((listed, text) for _, text in names))


def _words(
    analysis: Analysis, preferred: Analysis, failed: Sequence[Pin], demands: Sequence[Pin]
) -> Iterator[Remedy]:
    """The words that are asked for; or else the preferred words where a name or a cut is not wanted."""
    asked: dict[str, UserWord] = {}
    for pin in failed:
        text = analysis.text[pin.start : pin.end]
        if pin.kind == "tag" or (pin.kind in ("word", "entity") and text not in asked):
            asked[text] = UserWord(
                text, None, pin.value if pin.kind == "tag" else TAG_OF_TYPE.get(pin.value, "")
            )
    unwanted = [
        span_of(name) for pin in failed for name in forbidden(names_of(analysis.annotation()), pin, demands)
    ]
    spans = [*unwanted, *(span_of(pin) for pin in failed if pin.kind != "no_other_entities")]

    def near(words: Iterable[Word]) -> list[Word]:
        return [word for word in words if any(touches(word[:2], *span) for span in spans)]

    given = [UserWord(word.text, None, word.pos) for word in near(preferred.words)]
    # An entry of one character would decide every place where that character stands alone.
    for words in dict.fromkeys(
        tuple(dict.fromkeys(word for word in own if len(word.text) > 1)) for own in (asked.values(), given)
    ):
        if words:
            entries = _listed(f"{word.text}/{word.pos}" if word.pos else word.text for word in words)
            yield Remedy("add_word", Phrase("Add {0} to the user dictionary", entries), words=words)
            label = Phrase("Add {0} to the user dictionary, with a count of {1}", entries, _HIGH_COUNT)
            yield Remedy("add_word", label, words=tuple(word._replace(count=_HIGH_COUNT) for word in words))
    wanted_spans = {word[:2] for word in preferred.words}
    rivals = dict.fromkeys(
        word.text for word in near(analysis.words) if word[:2] not in wanted_spans and len(word.text) > 1
    )
    if rivals:
        label = Phrase("Give {0} a count of 0 in the user dictionary", _listed(rivals))
        yield Remedy("add_word", label, words=tuple(UserWord(text, 0) for text in rivals))


def _learning(sentence: Annotation, spans: Sequence[Span]) -> Iterator[Remedy]:
    label = Phrase(
        "Learn this reading of {0}, and nothing else of the sentence",
        _listed(sentence.text[start:end] for start, end in spans),
    )
    yield Remedy("learn", label, sentence=with_taught_spans(sentence, spans))


def _listed(entries: Iterable[str]) -> str:
    return "、".join(entries)
