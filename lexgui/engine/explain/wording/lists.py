"""A clause for each column that speaks of the lists of names and terms, or of how names are spelt."""

from __future__ import annotations

from functools import partial

from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.explain.wording.fact import Fact, Wording
from lexgui.engine.explain.wording.labels import name_kind, place_in
from lexgui.engine.explain.wording.words import dictionary_class
from lexgui.engine.learned.character_features import BRACKETS
from lexgui.engine.learned.labels import PLACES
from lexgui.engine.support.phrases import Phrase

# Each in the order of its codes, from 1: NAME_KINDS, TERM_KINDS and LETTER_CASES.
_NAMES = (
    name_kind("PER"),
    name_kind("LOC"),
    Phrase("an administrative division"),
    Phrase("a small place"),
    name_kind("ORG"),
    Phrase("a recent organisation"),
    Phrase("a proper noun"),
    Phrase("a proper noun that is no entity"),
)
_TERMS = (
    Phrase("a common word"),
    Phrase("a drug's name"),
    Phrase("a medical term"),
    Phrase("a technical term"),
    Phrase("a recent word"),
    Phrase("a name that is also a phrase"),
)
_CASES = (
    Phrase("a word in small letters"),
    Phrase("a word that starts with a capital"),
    Phrase("a word in capitals"),
    Phrase("a word in capitals and small letters"),
    Phrase("a word of letters and digits"),
    Phrase("a web or mail address"),
    Phrase("a word in kana or Hangul"),
)
_USES = {
    "surname": Phrase("surnames"),
    "given": Phrase("given names"),
    "foreign": Phrase("transliterated names"),
    "drug": Phrase("drugs' names"),
}
_DEGREES = (
    Phrase("hardly ever"),
    Phrase("seldom"),
    Phrase("sometimes"),
    Phrase("often"),
    Phrase("very often"),
)
_USUALNESS = (Phrase("rare"), Phrase("fairly common"), Phrase("common"))


def _part(code: int, thing: Phrase) -> Phrase:
    """For a code that ends in ``size * 4 + place``."""
    size = code // 4 % 3 + 2
    sized = (
        Phrase("{0} of {1} characters", thing, size)
        if size < 4
        else Phrase("{0} of 4 characters or more", thing)
    )
    return place_in(PLACES[code % 4], sized)


def _listed_name(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no name of the word lists lies over {0}", fact.subject)
    kind, plain = divmod(fact.code // 12, 2)
    clause = Phrase("the word lists have {0} as {1}", fact.subject, _part(fact.code, _NAMES[kind - 1]))
    return Phrase("{0}, which is also an ordinary word", clause) if plain else clause


def _listed_term(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no word or term of the word lists lies over {0}", fact.subject)
    return Phrase(
        "the word lists have {0} as {1}", fact.subject, _part(fact.code, _TERMS[fact.code // 12 - 1])
    )


def _kind(names: bool, fact: Fact) -> Phrase:
    if fact.code:
        return Phrase(
            "the word lists have {0} as {1}", fact.subject, (_NAMES if names else _TERMS)[fact.code - 1]
        )
    if names:
        return Phrase("{0} is on no list of names", fact.subject)
    return Phrase("{0} is on no list of words or terms", fact.subject)


def _on_path(fact: Fact) -> Fact:
    return fact._replace(subject=Phrase("the large dictionary's word over {0}", fact.subject))


def _listed_cut(fact: Fact) -> Phrase:
    size, word = fact.code // 4, Phrase("a word")
    part = place_in("S") if size == 1 else _part((size - 2) * 4 + fact.code % 4, word)
    return Phrase("a cut by the large dictionary has {0} as {1}", fact.subject, part)


def _listed_class(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("{0} has no part of speech there", _on_path(fact).subject)
    return Phrase("{0} is classed as {1}", _on_path(fact).subject, dictionary_class(fact.code))


def _term_pair(fact: Fact) -> Phrase:
    return _kind(False, fact._replace(subject=Phrase("the pair of characters from {0} on", fact.subject)))


def _japanese(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no Japanese surname and given name lie over {0}", fact.subject)
    family, personal = divmod(fact.code // 8, 4)
    name = Phrase(
        "a {0} Japanese surname with a {1} given name", _USUALNESS[family - 1], _USUALNESS[personal - 1]
    )
    return Phrase("{0} is {1}", fact.subject, place_in(PLACES[fact.code % 4], name))


def _use(use: str, fact: Fact) -> Phrase:
    return Phrase("{0} stands {1} in {2}", fact.subject, _DEGREES[fact.code], _USES[use])


def _seen(wanted: Phrase, fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no string that training met as {0} lies over {1}", wanted, fact.subject)
    kind, band = divmod(fact.code // 12, 4)
    part = _part(fact.code, name_kind(NAME_TYPES[kind - 1]))
    return Phrase("{0} is {1} that training met {2} or more times", fact.subject, part, (1, 2, 4, 10)[band])


def _latin(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("{0} is no part of a foreign word", fact.subject)
    return Phrase("{0} is {1}", fact.subject, place_in(PLACES[fact.code % 4], _CASES[fact.code // 4 - 1]))


def _bracket(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("{0} stands in no brackets", fact.subject)
    marks = BRACKETS[fact.code - 1]
    return (
        Phrase("{0} follows an @", fact.subject)
        if marks == "@"
        else Phrase("{0} stands inside {1}", fact.subject, marks)
    )


WORDINGS = {
    "listed_name": Wording("lexicon", _listed_name),
    "listed_term": Wording("lexicon", _listed_term),
    "name_kind": Wording("lexicon", partial(_kind, True), about="word"),
    "term_kind": Wording("lexicon", partial(_kind, False), about="word"),
    "listed_cut": Wording("lexicon", _listed_cut),
    "listed_class": Wording("lexicon", _listed_class),
    "listed_kind": Wording("lexicon", lambda fact: _kind(True, _on_path(fact))),
    "listed_use": Wording("lexicon", lambda fact: _kind(False, _on_path(fact))),
    "term_pair": Wording("lexicon", _term_pair),
    "japanese": Wording("lexicon", _japanese),
    **{use: Wording("characters", partial(_use, use)) for use in _USES},
    "seen": Wording("lexicon", partial(_seen, Phrase("a name"))),
    **{f"seen_{name}": Wording("lexicon", partial(_seen, name_kind(name))) for name in NAME_TYPES},
    "latin": Wording("characters", _latin),
    "bracket": Wording("neighbours", _bracket),
}
