"""Changing a project's methods, dictionary and lists. What checked sentences have taught is kept."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from lexgui.corpus.formats.word_lists import LONGEST_ENTRY
from lexgui.corpus.project.settings import stored_user_data
from lexgui.corpus.scheme.labels import check_tag
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.entities.knowledge import LISTS, bundled_entries
from lexgui.engine.errors import LexguiError
from lexgui.engine.options import Options, UserData, UserWord
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.workbench.session import Session

_LONGEST_COUNT = 18
USER_DATA_STEPS = _WORDS_STEP, _LIST_STEP = Phrase("Change the user dictionary"), Phrase("Change a list")


def set_options(session: Session, options: Options) -> None:
    if options != session.analyzer.options:
        session.project.settings.options = options
        session.set_analyzer(session.analyzer.with_options(options))


def set_user_data(session: Session, user: UserData) -> None:
    """One undo step."""
    old = session.analyzer.user
    if user != old:
        session.apply([], _WORDS_STEP if user.words != old.words else _LIST_STEP, stored_user_data(user))


def typed_word(text: str, count: str, tag: str) -> UserWord:
    """An entry from the three fields of a form."""
    count, tag = fold(count).strip().replace(",", ""), fold(tag).strip()
    if count and not (count.isdecimal() and len(count) <= _LONGEST_COUNT):
        raise LexguiError(Phrase("The count {0} is not a whole number of up to 18 digits", count[:40]))
    if tag:
        check_tag(tag)
    return UserWord(typed_entry(text), int(count) if count else None, tag)


def typed_entry(text: str) -> str:
    entry = " ".join(text.split())
    if not entry:
        raise LexguiError(Phrase("Type the entry first"))
    if len(entry) > LONGEST_ENTRY:
        raise LexguiError(Phrase("An entry may have {0:,} characters at most", LONGEST_ENTRY))
    return entry


def with_words(user: UserData, added: Iterable[UserWord] = (), removed: Iterable[UserWord] = ()) -> UserData:
    """A new entry replaces one that the engine would take for the same word; their counts would add up."""
    gone = set(removed)
    words = {fold(word.text): word for word in user.words if word not in gone}
    words.update((fold(word.text), word) for word in added)
    return replace(user, words=tuple(words.values()))


class EntryList(NamedTuple):
    """A knowledge list by its name, or the user's names of an entity type."""

    name: str

    @property
    def holds_names(self) -> bool:
        return self.name not in LISTS

    def bundled(self) -> tuple[str, ...]:
        return () if self.holds_names else bundled_entries(self.name)

    def own(self, user: UserData) -> tuple[str, ...]:
        return (user.names if self.holds_names else user.knowledge).get(self.name, ())

    def changed(self, user: UserData, added: Iterable[str] = (), removed: Iterable[str] = ()) -> UserData:
        gone = set(removed)
        entries = {fold(entry): entry for entry in (*self.own(user), *added) if entry not in gone}
        lists = {**(user.names if self.holds_names else user.knowledge), self.name: tuple(entries.values())}
        lists = {name: own for name, own in lists.items() if own}
        return replace(user, names=lists) if self.holds_names else replace(user, knowledge=lists)
