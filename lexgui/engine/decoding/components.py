"""The stages, set up from a model, the options and the user's additions."""

from __future__ import annotations

from functools import cached_property, lru_cache

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.classic.entities.inner import InnerModels
from lexgui.engine.classic.entities.organisations import short_forms
from lexgui.engine.classic.final_path.bigram import ClassBigram
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.classic.roles.tagger import RoleTagger
from lexgui.engine.classic.tags.tagger import Tagger
from lexgui.engine.learned.conventions import Conventions
from lexgui.engine.learned.memory import MARKS, TAG_MARKS, Memory
from lexgui.engine.learned.word_features import Profiles
from lexgui.engine.model.model import Model
from lexgui.engine.model.name_lists import LISTED
from lexgui.engine.model.user_counts import count_user_data, with_user_counts
from lexgui.engine.options import Options, UserData
from lexgui.engine.support.memo import Memo


class Stages:
    """``user_words`` maps each folded dictionary entry to its tag, which may be empty."""

    def __init__(self, model: Model, options: Options, user: UserData) -> None:
        self.options = options
        own = count_user_data(user, model.origin.lexicon)
        self.knowledge, self.user_words, self.removed_words = own.knowledge, own.tags, own.removed
        loaded = model.origin
        self.model = model = with_user_counts(model, user, options.name_lists)
        self.listed_names = own.of_names.get("names", {}) if options.name_lists else {}
        self.memory, self.tag_memory = Memory(model.table(MARKS)), Memory(model.table(TAG_MARKS))
        self.conventions = Conventions(model.table)
        self.lexicon = model.lexicon
        self.role_taggers = {name: RoleTagger(name, self.table) for name in TAGGERS}
        origin = None if model is loaded else plain_stages(loaded, options)
        self.inner: InnerModels = InnerModels(
            self.table, self.lexicon, self.knowledge, options, origin.inner if origin else None
        )
        self.bigram: ClassBigram = ClassBigram(
            self.table, self.lexicon, options, origin.bigram if origin else None
        )
        self.short_forms = Memo[str, list[str]](lambda name: short_forms(name, model.lexicon, own.knowledge))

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


@lru_cache(maxsize=2)
def plain_stages(model: Model, options: Options) -> Stages:
    """Shared, so that a model that has learnt a sentence starts from what these have worked out."""
    return Stages(model, options, UserData())
