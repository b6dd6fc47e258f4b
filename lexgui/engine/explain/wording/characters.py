"""A clause for each column that speaks of a character, the word graphs or the large dictionary."""

from __future__ import annotations

from functools import partial

from lexgui.engine.explain.wording.fact import Fact, Wording
from lexgui.engine.explain.wording.labels import place_in, quoted, word_name
from lexgui.engine.explain.wording.words import dictionary_class
from lexgui.engine.learned.labels import PLACES
from lexgui.engine.support.phrases import Phrase

_STAND_INS = {
    "0": Phrase("a digit"),
    "a": Phrase("a small letter"),
    "A": Phrase("a capital letter"),
    ",": Phrase("a comma or a space"),
    "㐀": Phrase("a rare character"),
    "★": Phrase("a symbol"),
}
_KINDS = (
    Phrase("a mark or a symbol"),
    Phrase("an ordinary character"),
    Phrase("a numeral"),
    _STAND_INS["0"],
    Phrase("a letter"),
    Phrase("a unit of time"),
)
_FREQUENCIES = (Phrase("rare"), Phrase("fairly rare"), Phrase("common"), Phrase("very common"))
_LONGEST_TOLD_APART = 5


def _character(fact: Fact) -> Phrase:
    character = _STAND_INS.get(chr(fact.code)) or quoted(chr(fact.code))
    if fact.offset < -1:
        return Phrase("{0} stands {1} characters before {2}", character, -fact.offset, fact.scored)
    if fact.offset > 1:
        return Phrase("{0} stands {1} characters after {2}", character, fact.offset, fact.scored)
    return (
        Phrase("the character is {0}", character),
        Phrase("the character after {1} is {0}", character, fact.scored),
        Phrase("the character before {1} is {0}", character, fact.scored),
    )[fact.offset]


def _repeat(fact: Fact) -> Phrase:
    return (
        Phrase("{0} repeats neither of the two characters before it", fact.subject),
        Phrase("{0} repeats the character before it", fact.subject),
        Phrase("{0} repeats the last character but one", fact.subject),
        Phrase("{0} stands three times in a row", fact.subject),
    )[fact.code]


def _edge(fact: Fact, opening: bool) -> Phrase:
    return Phrase("starts at {0}", fact.subject) if opening else Phrase("ends at {0}", fact.subject)


def _length(characters: int, longest: int = _LONGEST_TOLD_APART) -> Phrase:
    if characters < longest:
        return Phrase("{0} characters", characters)
    return Phrase("{0} characters or more", characters)


def _no_word(edge: Phrase) -> Phrase:
    return Phrase("no longer word of the lexicon {0}", edge)


def _longest_word(opening: bool, fact: Fact) -> Phrase:
    edge = _edge(fact, opening)
    if not fact.text:
        return _no_word(edge)
    return Phrase("the lexicon's longest word that {0} is {1}", edge, word_name(fact.text))


def _word_size(opening: bool, fact: Fact) -> Phrase:
    edge, (size, band) = _edge(fact, opening), divmod(fact.code, 4)
    if not size:
        return _no_word(edge)
    return Phrase("a {0} word of the lexicon, of {1}, {2}", _FREQUENCIES[band], _length(size), edge)


def _crossing(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no word of the lexicon joins {0} to the character before", fact.subject)
    return Phrase(
        "a word of the lexicon, of {0}, joins {1} to the character before",
        _length(fact.code, 6),
        fact.subject,
    )


def _no_cover(fact: Fact) -> Phrase:
    first, *others = [place_in(place) for bit, place in enumerate("BES") if fact.code >> bit & 1] or [
        place_in("M")
    ]
    for other in others:
        first = Phrase("{0} or {1}", first, other)
    return Phrase("the no-cover graph has {0} as {1}", fact.subject, first)


def _entry(code: int) -> Phrase:
    return Phrase(
        "a {0} entry of {1}, classed as {2}",
        _FREQUENCIES[code % 4],
        _length(code // 4 % 8),
        dictionary_class(code // 32),
    )


def _longest_entry(opening: bool, fact: Fact) -> Phrase:
    edge = _edge(fact, opening)
    if not fact.code:
        return Phrase("no entry of the large dictionary {0}", edge)
    return Phrase("the large dictionary has {0}, which {1}", _entry(fact.code), edge)


def _entry_name(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no name of the large dictionary lies over {0}", fact.subject)
    place = place_in(PLACES[fact.code % 4], _entry(fact.code // 4))
    return Phrase("in the large dictionary {0} is {1}", fact.subject, place)


def _entry_of_length(length: int, fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("the {0} characters from {1} on are not in the large dictionary", length, fact.subject)
    frequency = _FREQUENCIES[min((fact.code - 1) // 2, 3)]
    return Phrase(
        "the {0} characters from {1} on are a {2} entry of the large dictionary",
        length,
        fact.subject,
        frequency,
    )


WORDINGS = {
    "char": Wording("characters", _character),
    "kind": Wording("characters", lambda fact: Phrase("{0} is {1}", fact.subject, _KINDS[fact.code])),
    "repeat": Wording("characters", _repeat),
    "opening": Wording("lexicon", partial(_longest_word, True)),
    "closing": Wording("lexicon", partial(_longest_word, False)),
    "opening_size": Wording("lexicon", partial(_word_size, True)),
    "closing_size": Wording("lexicon", partial(_word_size, False)),
    "crossing": Wording("lexicon", _crossing),
    "no_cover": Wording("lexicon", _no_cover),
    "entry_opening": Wording("lexicon", partial(_longest_entry, True)),
    "entry_closing": Wording("lexicon", partial(_longest_entry, False)),
    "entry_name": Wording("lexicon", _entry_name),
    "entry_pair": Wording("lexicon", partial(_entry_of_length, 2)),
    "entry_triple": Wording("lexicon", partial(_entry_of_length, 3)),
}
