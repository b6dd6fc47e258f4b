"""Which columns each of the three linear models combines into features.

A model keeps the templates that it was trained with, so a change here holds for new models only.
"""

from __future__ import annotations

from collections.abc import Mapping

from lexgui.engine.learned.columns import parts_of
from lexgui.engine.learned.weights import Weights


def listed(templates: str) -> tuple[str, ...]:
    """The templates of a text that has bars between them."""
    return tuple(template.strip() for template in templates.split("|"))


_CHARACTERS = listed(
    """char-2 | char-1 | char | char+1 | char+2 | char-2 char-1 | char-1 char | char char+1
    | char+1 char+2 | char-1 char+1 | char-1 char char+1 | kind-1 kind kind+1"""
)
_ENTRIES = listed("entry_opening | entry_closing | entry_opening+1 | entry_closing-1 | entry_name")

_LISTS = listed(
    """listed_name | listed_term | listed_name listed_cut | listed_cut listed_class | japanese
    | listed_cut listed_kind listed_use | listed_cut-1 listed_class-1 | listed_cut+1 listed_class+1"""
)
_SPELLING = listed(
    """surname given+1 given+2 | surname-1 given given+1 | surname-2 given-1 given | latin
    | foreign-1 foreign foreign+1 | foreign foreign+1 foreign+2 | foreign-2 foreign-1 foreign
    | drug-1 drug drug+1"""
)
_NAMES_FROM_WORDS = listed(
    """rough word | rough word_before | rough word_after | rough word_after_next | rough char
    | rough sureness listed | rough usual_before usual | rough usual usual_after | rough subtheme
    | rough subtheme_before | rough subtheme_after | rough listed_name | rough name_kind term_kind
    | rough listed_cut usual | bracket draft | latin listed_name | latin-2 latin latin+2
    | latin word_after | above upper_before upper | above upper upper_after | above suffix upper_before
    | above suffix_distance usual | above suffix_distance upper | above suffix organisation"""
)
_NAMES_FROM_ROLES = listed(
    """rough person | rough transliteration | rough place | above organisation
    | person transliteration place | person_begins person_ends | transliteration_begins transliteration_ends
    | place_begins place_ends | organisation_begins organisation_ends | person_inside transliteration_inside
    | transliteration_inside place_inside | place_inside organisation_inside | person_ends-1 person_begins+1
    | draft | draft-1 draft draft+1 | draft char | draft word | draft draft_last | draft draft_before
    | draft draft_after | draft draft_size usual_before usual_after | draft entry_name | draft listed_name
    | draft listed_term | draft japanese"""
)
_NAMES_IN_CONTEXT = listed(
    """char-2 char-1 char | char char+1 char+2 | rough word word_after | rough word_before word
    | listed_cut char | listed_name word_before | listed_name word_after | seen word_after | foreign char
    | bracket listed_name seen | listed_name-1 listed_name | listed_name listed_name+1
    | draft draft_size draft_after | listed_name usual_before usual_after"""
)
_NAMES_SEEN = listed(
    """seen | seen_PER | seen_LOC | seen_ORG | seen draft | seen rough | seen listed_name | seen usual
    | seen-1 | seen+1"""
)
_WORDS_FROM_GRAPHS = listed(
    """opening_size closing_size | opening_size char | closing_size char | opening_size+1 closing_size-1
    | crossing crossing+1 | no_cover | no_cover char | no_cover-1 no_cover no_cover+1 | opening
    | closing | opening+1 | closing-1 | closing-1 char | char opening+1 | repeat repeat+1
    | entry_pair-1 entry_pair | entry_triple-2 entry_triple-1 entry_triple | name | name char"""
)
_WORDS_FROM_PATHS = listed(
    """rough | rough-1 rough rough+1 | rough no_cover listed_cut | rough word | rough word_before word
    | rough word word_after | rough char | rough sureness | rough usual_before usual
    | rough usual usual_after | rough usual_before word | rough word usual_after | rough word_before usual
    | rough usual word_after | rough draft name | rough name seen | rough rough+1 entry_opening
    | rough-1 rough entry_closing | rough-1 rough rough+1 entry_pair-1 entry_pair
    | rough subtheme_before word | rough word subtheme_after | rough name person | name japanese
    | rough listed_cut listed_use | rough listed_term | term_pair-1 term_pair rough | listed_cut char"""
)
_TAGS = listed(
    """word | word-1 | word+1 | word-2 | word+2 | word-1 word | word word+1 | word-1 word+1 | tags
    | sureness | tags-1 | tags+1 | tags+2 | usual-1 tags | tags usual+1 | usual-1 tags usual+1
    | usual-2 usual-1 tags | tags usual+1 usual+2 | tags word-1 | tags word+1 | word usual-1
    | word usual+1 | word usual+1 usual+2 | tags word+1 usual+2 | tags word+2 | tags subtheme-1
    | tags subtheme+1 | shape first | shape last | head | tail | last-1 usual | usual last+1
    | shape-1 usual shape+1 shape | listed tags | listed shape | subtheme | name_first name_last
    | name_first name_last tags"""
)

TEMPLATES = {
    "entities": (
        *(*_CHARACTERS, *_ENTRIES, *_LISTS, *_SPELLING),
        *(*_NAMES_FROM_WORDS, *_NAMES_FROM_ROLES, *_NAMES_IN_CONTEXT, *_NAMES_SEEN),
    ),
    "words": (*_CHARACTERS, *_ENTRIES, *_LISTS, *_SPELLING[3:], *_WORDS_FROM_GRAPHS, *_WORDS_FROM_PATHS),
    "pos": (*_TAGS, "name_kind term_kind shape"),
}

_FORMAT_1_NAMES_FROM_STAGES = listed(
    """cut word | cut word_before | cut word_after | cut word_after_next | cut char | cut sureness listed
    | cut usual_before usual | cut usual usual_after | cut subtheme | cut subtheme_before
    | cut subtheme_after | rough person | rough transliteration | rough place | above organisation
    | person transliteration place"""
)
_FORMAT_1_NAMES_FROM_CHOICE = listed(
    """classic | classic-1 classic classic+1 | classic way gain | classic char | classic word
    | classic last_word | classic word_before | classic word_after | classic usual_before usual_after
    | classic entry_name | known | known classic | known cut | PER | LOC | ORG
    | PER_opening PER_closing | LOC_opening LOC_closing | ORG_opening ORG_closing"""
)

_FORMAT_1_WORDS_FROM_CHOICE = listed(
    """cut | cut-1 cut cut+1 | cut rough no_cover | cut word | cut word_before word | cut word word_after
    | cut char | cut sureness | cut usual_before usual | cut usual usual_after | cut usual_before word
    | cut word usual_after | cut word_before usual | cut usual word_after | cut classic name
    | cut classic way | cut cut+1 entry_opening | cut-1 cut entry_closing
    | cut-1 cut cut+1 entry_pair-1 entry_pair | cut subtheme_before word | cut word subtheme_after"""
)

FORMAT_1_TEMPLATES = {
    "entities": (*_CHARACTERS, *_ENTRIES, *_FORMAT_1_NAMES_FROM_STAGES, *_FORMAT_1_NAMES_FROM_CHOICE),
    "words": (*_CHARACTERS, *_ENTRIES, *_WORDS_FROM_GRAPHS, *_FORMAT_1_WORDS_FROM_CHOICE),
    "pos": (*_TAGS, "classic usual"),
}
"""A model file of format 1 does not name its templates."""

FAMILIES = {
    "choice": ("draft", "seen", "classic", "known", "PER", "LOC", "ORG"),
    "roles": ("draft", "person", "transliteration", "place", "organisation"),
    "path": ("rough", "cut"),
    "lists": ("listed_name", "listed_kind", "name_kind", "entry_name", "seen"),
}
"""Columns that say much the same, by how their names begin. Training may hide a whole family from a
sentence, or the other features would never learn to do without it."""


def in_family(template: str, family: str) -> bool:
    """Whether a template reads any column of one of the ``FAMILIES``."""
    return any(column.startswith(FAMILIES[family]) for column, _ in parts_of(template))


def reads_class_model(weights: Mapping[str, Weights]) -> bool:
    """Whether a model's features need the classic decoder's final path."""
    return any(layer.templates == FORMAT_1_TEMPLATES.get(name) for name, layer in weights.items())
