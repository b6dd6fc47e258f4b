"""Which columns each of the three linear models combines into features."""


def _listed(templates: str) -> tuple[str, ...]:
    return tuple(template.strip() for template in templates.split("|"))


_CHARACTERS = _listed(
    """char-2 | char-1 | char | char+1 | char+2 | char-2 char-1 | char-1 char | char char+1
    | char+1 char+2 | char-1 char+1 | char-1 char char+1 | kind-1 kind kind+1"""
)
_ENTRIES = _listed("entry_opening | entry_closing | entry_opening+1 | entry_closing-1 | entry_name")

_NAMES_FROM_STAGES = _listed(
    """cut word | cut word_before | cut word_after | cut word_after_next | cut char | cut sureness listed
    | cut usual_before usual | cut usual usual_after | cut subtheme | cut subtheme_before
    | cut subtheme_after | rough person | rough transliteration | rough place | above organisation
    | person transliteration place"""
)
_NAMES_FROM_CHOICE = _listed(
    """classic | classic-1 classic classic+1 | classic way gain | classic char | classic word
    | classic last_word | classic word_before | classic word_after | classic usual_before usual_after
    | classic entry_name | known | known classic | known cut | PER | LOC | ORG
    | PER_opening PER_closing | LOC_opening LOC_closing | ORG_opening ORG_closing"""
)

_WORDS_FROM_GRAPHS = _listed(
    """opening_size closing_size | opening_size char | closing_size char | opening_size+1 closing_size-1
    | crossing crossing+1 | no_cover | no_cover char | no_cover-1 no_cover no_cover+1 | opening
    | closing | opening+1 | closing-1 | closing-1 char | char opening+1 | repeat repeat+1
    | entry_pair-1 entry_pair | entry_triple-2 entry_triple-1 entry_triple | name | name char"""
)
_WORDS_FROM_CHOICE = _listed(
    """cut | cut-1 cut cut+1 | cut rough no_cover | cut word | cut word_before word | cut word word_after
    | cut char | cut sureness | cut usual_before usual | cut usual usual_after | cut usual_before word
    | cut word usual_after | cut word_before usual | cut usual word_after | cut classic name
    | cut classic way | cut cut+1 entry_opening | cut-1 cut entry_closing
    | cut-1 cut cut+1 entry_pair-1 entry_pair | cut subtheme_before word | cut word subtheme_after"""
)

_TAGS = _listed(
    """word | word-1 | word+1 | word-2 | word+2 | word-1 word | word word+1 | word-1 word+1 | tags
    | sureness | tags-1 | tags+1 | tags+2 | usual-1 tags | tags usual+1 | usual-1 tags usual+1
    | usual-2 usual-1 tags | tags usual+1 usual+2 | tags word-1 | tags word+1 | word usual-1
    | word usual+1 | word usual+1 usual+2 | tags word+1 usual+2 | tags word+2 | tags subtheme-1
    | tags subtheme+1 | shape first | shape last | head | tail | last-1 usual | usual last+1
    | shape-1 usual shape+1 shape | listed tags | listed shape | subtheme | name_first name_last
    | name_first name_last tags | classic usual"""
)

TEMPLATES = {
    "entities": (*_CHARACTERS, *_ENTRIES, *_NAMES_FROM_STAGES, *_NAMES_FROM_CHOICE),
    "words": (*_CHARACTERS, *_ENTRIES, *_WORDS_FROM_GRAPHS, *_WORDS_FROM_CHOICE),
    "pos": _TAGS,
}
FROM_CHOICE = {"entities": len(_NAMES_FROM_CHOICE), "words": len(_WORDS_FROM_CHOICE), "pos": 0}
"""So many of the last templates repeat the class model's own choice. Training hides them from some sentences,
or the other features would never learn to overrule it."""
