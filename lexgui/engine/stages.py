"""The stages, set up from a model, the options and the user's additions."""

from __future__ import annotations

import math
from functools import cached_property

from lexgui.engine.atoms.folding import fold
from lexgui.engine.counts import CountTable, Tally
from lexgui.engine.entities.inner import InnerModels
from lexgui.engine.entities.knowledge import bundled_knowledge
from lexgui.engine.entities.organisations import short_forms
from lexgui.engine.finalpath.bigram import ClassBigram
from lexgui.engine.learned.word_evidence import Profiles
from lexgui.engine.memo import Memo
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.pos.tagger import Tagger
from lexgui.engine.roles.role_sets import TAGGERS
from lexgui.engine.roles.tagger import RoleTagger
from lexgui.engine.training.name_lists import LISTED, count_listed_name
from lexgui.engine.wordgraph.rough import rough_cut

USER_WORD_COUNT = 100
"""A dictionary entry without a count gets at least this, so that it also beats words that overlap it."""
USER_NAME_COUNT = 3


class Stages:
    """``user_words`` maps each folded dictionary entry to its tag, which may be empty."""

    def __init__(self, model: Model, options: Options, user: UserData) -> None:
        self.options = options
        self.knowledge = bundled_knowledge().extended(user.knowledge)
        self.user_words = {fold(word.text.strip()): word.pos for word in user.words if word.text.strip()}
        self.model = model = self._with_user_counts(model, user)
        self.lexicon = model.lexicon
        self.role_taggers = {name: RoleTagger(name, self.table) for name in TAGGERS}
        self.inner = InnerModels(self.table, self.lexicon, self.knowledge, options)
        self.bigram = ClassBigram(self.table, self.lexicon, options)
        self.short_forms = Memo[str, list[str]](lambda name: short_forms(name, self.lexicon, self.knowledge))

    @cached_property
    def tagger(self) -> Tagger:
        return Tagger(self.table, self.options.tagger)

    @cached_property
    def profiles(self) -> Profiles:
        return Profiles(self.tagger)

    @cached_property
    def unweighted_tags(self) -> frozenset[str]:
        """The tags that the counts have learnt since the weights were trained."""
        return frozenset(self.model.tags).difference(self.model.weights["pos"].labels)

    def table(self, name: str) -> CountTable:
        """A table of the model, with what the name lists add to it if they are switched on."""
        listed = self.model.tables.get(LISTED + name) if self.options.name_lists else None
        return self.model.table(name).merged(listed) if listed else self.model.table(name)

    def _with_user_counts(self, model: Model, user: UserData) -> Model:
        tally, lexicon = Tally(), model.lexicon
        for text, count, pos in user.words:
            word = fold(text.strip())
            if not word:
                continue
            if count is None:
                count = math.ceil(
                    max(USER_WORD_COUNT, 2 * lexicon.total * math.exp(rough_cut(word, lexicon).score))
                )
            # As in jieba, a count of 0 takes the word out of the lexicon.
            tally.add("words", "", word, count or -lexicon.counts.get(word, 0))
            if pos and count:
                tally.add("pos.emission", word, pos, count)
        for entity_type, names in user.names.items() if self.options.name_lists else ():
            for name in filter(None, (fold(name.strip()) for name in names)):
                count_listed_name(tally, entity_type, name, lexicon, self.knowledge)
                tally.add("names", name, f"{entity_type}|?", USER_NAME_COUNT)
        return model.plus(tally.rows) if tally.rows else model
