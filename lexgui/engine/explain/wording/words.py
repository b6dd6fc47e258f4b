"""A clause for each column that speaks of a word."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from lexgui.engine.classic.atoms.keys import is_class
from lexgui.engine.explain.glossary import TAGS
from lexgui.engine.explain.wording.fact import Fact, Wording
from lexgui.engine.explain.wording.labels import quoted, tag_name, word_name
from lexgui.engine.explain.wording.thesaurus import examples_of
from lexgui.engine.learned.dictionary import CLASSES
from lexgui.engine.support.phrases import Phrase

_SURENESS = re.compile(r"(.*) (\d+)% of ≥(\d+)")


def dictionary_class(code: int) -> Phrase:
    """The class with this number in the large dictionary."""
    if CLASSES[code] == "nrt":
        return Phrase("transliterated name")
    return TAGS.get(CLASSES[code]) or Phrase("another part of speech")


def _word(step: int, fact: Fact) -> Phrase:
    word = word_name(fact.text)
    return {
        -2: Phrase("the last word but one is {0}", word),
        -1: Phrase("the word before is {0}", word),
        0: Phrase("the word is {0}", word),
        1: Phrase("the next word is {0}", word),
        2: Phrase("the next word but one is {0}", word),
    }[step + fact.offset]


def _usual(fact: Fact) -> Phrase:
    return Phrase("the likeliest tag of {0} is {1}", fact.subject, tag_name(fact.text))


def _tags(fact: Fact) -> Phrase:
    tags = "/".join(fact.text.removesuffix("?").split())
    if fact.text.endswith("?"):
        return Phrase("{0} was never seen, and resembles words tagged {1}", fact.subject, tags)
    return Phrase("the corpus tags {0} as {1}", fact.subject, tags)


def _sureness(fact: Fact) -> Phrase:
    match = _SURENESS.fullmatch(fact.text)
    assert match
    tag, percent, count = tag_name(match[1]), int(match[2]), int(match[3])
    if not count:
        return Phrase("{0} was never seen, and is guessed to be {1}", fact.subject, tag)
    return Phrase(
        "{0} was seen {1} or more times, at least {2}% of them as {3}", fact.subject, count, percent, tag
    )


def _shape(fact: Fact) -> Phrase:
    size = fact.text.removesuffix("doubled")
    if is_class(size):
        return Phrase("{0} is {1}", fact.subject, word_name(size))
    if not size.isdigit():
        return Phrase("{0} does not start with a Chinese character", fact.subject)
    if size != fact.text:
        return Phrase("{0} has {1} characters, with one repeated", fact.subject, size)
    if size == "1":
        return Phrase("{0} is a single character", fact.subject)
    return Phrase("{0} has {1} characters", fact.subject, "5+" if size == "5" else size)


def _letters(clause: Callable[[Phrase, Phrase], Phrase], fact: Fact) -> Phrase:
    return _shape(fact) if is_class(fact.text) else clause(fact.subject, quoted(fact.text))


def _starts(word: Phrase, letters: Phrase) -> Phrase:
    return Phrase("{0} starts with {1}", word, letters)


def _ends(word: Phrase, letters: Phrase) -> Phrase:
    return Phrase("{0} ends in {1}", word, letters)


def _listed(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("{0} is not in the large dictionary", fact.subject)
    return Phrase("the large dictionary classes {0} as {1}", fact.subject, dictionary_class(fact.code))


def _subtheme(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("{0} is not in the thesaurus", fact.subject)
    if examples := examples_of(
        fact.model, fact.code, str(fact.subject.values[0]) if fact.subject.values else ""
    ):
        return Phrase("the thesaurus groups {0} with {1}", fact.subject, quoted("、".join(examples)))
    return Phrase("{0} has a thesaurus class that few common words share", fact.subject)


WORDINGS = {
    "word": Wording("characters", partial(_word, 0)),
    "word_before": Wording("neighbours", partial(_word, -1)),
    "word_after": Wording("neighbours", partial(_word, 1)),
    "word_after_next": Wording("neighbours", partial(_word, 2)),
    "usual": Wording("lexicon", _usual, about="word"),
    "usual_before": Wording("neighbours", _usual, about="word_before"),
    "usual_after": Wording("neighbours", _usual, about="word_after"),
    "tags": Wording("lexicon", _tags),
    "sureness": Wording("lexicon", _sureness, about="word"),
    "shape": Wording("characters", _shape),
    "first": Wording("characters", partial(_letters, _starts)),
    "last": Wording("characters", partial(_letters, _ends)),
    "head": Wording("characters", partial(_letters, _starts)),
    "tail": Wording("characters", partial(_letters, _ends)),
    "listed": Wording("lexicon", _listed, about="word"),
    "subtheme": Wording("lexicon", _subtheme, about="word"),
    "subtheme_before": Wording("neighbours", _subtheme, about="word_before"),
    "subtheme_after": Wording("neighbours", _subtheme, about="word_after"),
}
