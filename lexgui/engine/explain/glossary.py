"""The plain meaning of each tag, role and entity type."""

from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.support.phrases import Phrase

TAGS = {
    "n": Phrase("noun"),
    "nr": Phrase("person's name"),
    "ns": Phrase("place name"),
    "nt": Phrase("organisation name"),
    "nz": Phrase("other proper noun"),
    "nx": Phrase("word in Latin letters"),
    "v": Phrase("verb"),
    "vn": Phrase("verb used as a noun"),
    "vd": Phrase("verb used as an adverb"),
    "a": Phrase("adjective"),
    "ad": Phrase("adjective used as an adverb"),
    "an": Phrase("adjective used as a noun"),
    "b": Phrase("distinguishing word (non-predicate adjective)"),
    "z": Phrase("state word (descriptive)"),
    "d": Phrase("adverb"),
    "m": Phrase("numeral"),
    "q": Phrase("measure word"),
    "r": Phrase("pronoun"),
    "t": Phrase("time word"),
    "s": Phrase("place word"),
    "f": Phrase("direction word (localiser)"),
    "p": Phrase("preposition"),
    "c": Phrase("conjunction"),
    "u": Phrase("auxiliary particle"),
    "y": Phrase("modal particle"),
    "e": Phrase("interjection"),
    "o": Phrase("onomatopoeia"),
    "i": Phrase("idiom"),
    "l": Phrase("fixed expression"),
    "j": Phrase("abbreviation"),
    "h": Phrase("prefix"),
    "k": Phrase("suffix"),
    "w": Phrase("punctuation or symbol"),
    "x": Phrase("character that is no morpheme"),
    "Ng": Phrase("noun morpheme"),
    "Vg": Phrase("verb morpheme"),
    "Ag": Phrase("adjective morpheme"),
    "Tg": Phrase("time morpheme"),
    "Dg": Phrase("adverb morpheme"),
    "Rg": Phrase("pronoun morpheme"),
    "Bg": Phrase("distinguishing morpheme"),
    "Mg": Phrase("numeral morpheme"),
    "Yg": Phrase("modal morpheme"),
}

ENTITY_NAMES = {
    "PER": Phrase("Person"),
    "LOC": Phrase("Place"),
    "ORG": Phrase("Organisation"),
    "TIME": Phrase("Time"),
    "NUM": Phrase("Number"),
}

TAGGER_NAMES = {
    **{tagger: role_set.title for tagger, role_set in ROLE_SETS.items()},
    "pos": Phrase("Part of speech"),
}

_CONTEXT = {
    "K": Phrase("just before a name"),
    "L": Phrase("just after a name"),
    "M": Phrase("between two names"),
    "A": Phrase("anything else"),
}
_GLUED = {"U": Phrase("context glued to the name's start"), "V": Phrase("the name's end glued to context")}
_PARTS = {"B": Phrase("first part"), "C": Phrase("middle part"), "D": Phrase("last part")}
_WHOLE = {"W": Phrase("the whole name")}

ROLES = {
    "person": {
        "B": Phrase("surname"),
        "C": Phrase("1st of given name"),
        "D": Phrase("2nd of given name"),
        "E": Phrase("single given name"),
        "F": Phrase("prefix, as 老"),
        "G": Phrase("suffix, as 总"),
        "X": Phrase("surname + 1st form a word"),
        "Y": Phrase("whole name is a word"),
        "Z": Phrase("given name is a word"),
        **_GLUED,
        **_CONTEXT,
    },
    "transliteration": {**_PARTS, **_WHOLE, **_GLUED, **_CONTEXT},
    "place": {**_PARTS, "H": Phrase("suffix, as 县"), **_WHOLE, **_GLUED, **_CONTEXT},
    "organisation": {**_PARTS, **_WHOLE, **_CONTEXT},
}
