"""Exclusion rules (Zhang et al. 2002, section 2.2; Wu et al. 2003, section 4): what no name looks like."""

from __future__ import annotations

import re

from lexgui.engine.classic.atoms.keys import NUMERALS
from lexgui.engine.classic.constraints import MUST
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.support.phrases import Phrase

_HAN = "\u3400-\u9fff\U00020000-\U000323af"
_PERSON = re.compile(f"(?:[A-Z][·.])*[{_HAN}]+(?:[·—\\-](?:[A-Z][·.])*[{_HAN}]+)*")
_PLACE = re.compile(r"\w+(?:[·—\-]\w+)*")
_ORGANISATION = re.compile(r"(?:\w|\(\w+\)|“[\w·—\-]+”|(?<=\w)[·—\-&.、](?=\w))+")
CHATTER = re.compile(rf"((?![{NUMERALS}])[{_HAN}])\1{{2,}}")
LONGEST = {"PER": 30, "LOC": 24, "ORG": 40}


def exclusion(sentence: Sentence, start: int, end: int, entity_type: str) -> Phrase | None:
    """Why the span cannot be a name of this type, if it cannot."""
    name = sentence.normalised[start:end]
    if len(name) > LONGEST.get(entity_type, len(name)):
        return Phrase("It is longer than {0} characters", LONGEST[entity_type])
    if CHATTER.search(sentence.normalised, max(start - 2, 0), end + 2):
        return Phrase("It lies in a run of one character, as 哈哈哈")
    if entity_type == "PER":
        if not _PERSON.fullmatch(name):
            return Phrase("A person's name holds only Chinese characters, initials and inner dots")
        return pinned_apart(sentence, start, end) if sentence.pins or sentence.constraints.tags else None
    if entity_type == "LOC" and not _PLACE.fullmatch(name):
        return Phrase("A place's name holds no punctuation or space")
    if entity_type == "ORG" and not _ORGANISATION.fullmatch(name):
        return Phrase("An organisation's name holds no space, loose punctuation or open bracket")
    return None


def pinned_apart(sentence: Sentence, start: int, end: int) -> Phrase | None:
    """Why the pinned cuts or tags inside a span rule out a person's name, if they do."""
    constraints = sentence.constraints
    cuts = [at for at in range(start + 1, end) if constraints.pinned_cuts.get(at) == MUST]
    if cuts and (end - start > 5 or cuts[-1] - start > 2 or (len(cuts) > 1 and end - start < 4)):
        return Phrase("A pinned boundary divides it, and not after a surname")
    for first, last in zip([start, *cuts], [*cuts, end], strict=True):
        if constraints.tags.get((first, last), "nr").lower() not in ("nr", "nrf", "nrg", "nnp", "propn"):
            return Phrase("A word in it is pinned with another tag")
    return None
