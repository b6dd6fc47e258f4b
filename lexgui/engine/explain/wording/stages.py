"""A clause for each column that repeats what an earlier stage or layer decided."""

from __future__ import annotations

from functools import partial

from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.explain.glossary import ROLES
from lexgui.engine.explain.wording.fact import Fact, Wording
from lexgui.engine.explain.wording.labels import name_kind, name_label, place_in, word_name
from lexgui.engine.learned.labels import PLACES
from lexgui.engine.learned.name_features import GAINS, NAME_LABELS
from lexgui.engine.support.phrases import Phrase

TAGGERS = {
    "person": Phrase("the person tagger"),
    "transliteration": Phrase("the transliteration tagger"),
    "place": Phrase("the place tagger"),
    "organisation": Phrase("the organisation tagger"),
}
_CLASS_MODEL = Phrase("the class model")
_WAYS = (
    Phrase("new, and scored by its parts"),
    Phrase("scored by its length alone"),
    Phrase("short for an organisation named before"),
    Phrase("on a list"),
    *(Phrase("seen as such {0} or more times", times) for times in (1, 2, 4, 10)),
)


def _reads(reader: Phrase, fact: Fact, meaning: Phrase) -> Phrase:
    return Phrase("{0} reads {1} as {2}", reader, fact.subject, meaning)


def _place(reader: Phrase, fact: Fact) -> Phrase:
    return _reads(reader, fact, place_in(PLACES[fact.code]))


def _name(reader: Phrase, fact: Fact) -> Phrase:
    return _reads(reader, fact, name_label(NAME_LABELS[fact.code]))


def _name_at(first: bool, fact: Fact) -> Phrase:
    part = (
        Phrase("the first character of {0}", fact.subject)
        if first
        else Phrase("the last character of {0}", fact.subject)
    )
    return _name(_NAMES_LAYER, fact._replace(subject=part))


def _role(tagger: str, fact: Fact) -> Phrase:
    role = chr(fact.code)
    return Phrase(
        "{0} gives {1} the role {2} ({3})", TAGGERS[tagger], fact.subject, role, ROLES[tagger][role]
    )


def _gain(band: int) -> Phrase:
    if band == 1:
        return Phrase("scores far below plain words")
    least = GAINS[band - 2]
    if least < 0:
        return Phrase("scores at most {0} below plain words", -least)
    return Phrase("scores at least {0} above plain words", least)


def _candidate(entity_type: str, fact: Fact) -> Phrase:
    kind = name_kind(entity_type)
    if not fact.code:
        return Phrase("nothing proposed {0} over {1}", kind, fact.subject)
    return Phrase(
        "{0} was proposed as {1}, which {2}",
        fact.subject,
        place_in(PLACES[fact.code % 4], kind),
        _gain(fact.code // 4),
    )


def _candidate_edge(entity_type: str, place: str, fact: Fact) -> Phrase:
    edge = place_in(place, name_kind(entity_type))
    if not fact.code:
        return Phrase("nothing proposed {0} as {1}", fact.subject, edge)
    return Phrase("{0} was proposed as {1}, which {2}", fact.subject, edge, _gain(fact.code))


def _known(fact: Fact) -> Phrase:
    if not fact.code:
        return Phrase("no known name lies over {0}", fact.subject)
    place = place_in(PLACES[fact.code % 4], name_kind(NAME_TYPES[fact.code // 4 % 3]))
    return Phrase("{0} is {1} that is {2}", fact.subject, place, _WAYS[fact.code // 12])


def _chosen(fact: Fact, remark: Phrase | None) -> Phrase:
    if remark is None:
        return Phrase("the class model has no name over {0}", fact.subject)
    return Phrase("the class model's name there {0}", remark)


def _way(fact: Fact) -> Phrase:
    return _chosen(fact, Phrase("is {0}", _WAYS[fact.code - 1]) if fact.code else None)


def _last_word(fact: Fact) -> Phrase:
    if not fact.text:
        return Phrase("the class model has no place or organisation over {0}", fact.subject)
    return _chosen(fact, Phrase("ends in {0}", word_name(fact.text)))


_NAMES_LAYER = Phrase("the names layer")
WORDINGS = {
    "cut": Wording("classes", partial(_place, _CLASS_MODEL), frame=True),
    "rough": Wording("lexicon", partial(_place, Phrase("the rough path")), frame=True),
    "above": Wording("roles", partial(_place, TAGGERS["organisation"]), frame=True),
    **{tagger: Wording("roles", partial(_role, tagger)) for tagger in TAGGERS},
    "classic": Wording("classes", partial(_name, _CLASS_MODEL)),
    "way": Wording("classes", _way),
    "gain": Wording("classes", lambda fact: _chosen(fact, _gain(fact.code) if fact.code else None)),
    "last_word": Wording("classes", _last_word),
    "known": Wording("lexicon", _known),
    **{name: Wording("classes", partial(_candidate, name)) for name in NAME_TYPES},
    **{f"{name}_opening": Wording("classes", partial(_candidate_edge, name, "B")) for name in NAME_TYPES},
    **{f"{name}_closing": Wording("classes", partial(_candidate_edge, name, "E")) for name in NAME_TYPES},
    "name": Wording("sequence", partial(_name, _NAMES_LAYER)),
    "name_first": Wording("sequence", partial(_name_at, True)),
    "name_last": Wording("sequence", partial(_name_at, False)),
}
