"""The model knows a thesaurus class only by number, so a class is named by its commonest words."""

from __future__ import annotations

from functools import lru_cache
from heapq import nlargest

import numpy as np

from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.dictionary import DICTIONARY, look_up
from lexgui.engine.model.model import Model

_WORDS_READ = 12_000
_EXAMPLES = 3


def examples_of(model: Model, code: int, besides: str) -> list[str]:
    """Common words of the class with this code, as the column ``subtheme`` numbers it."""
    return [word for word in _classes(model.origin).get(code, ()) if word != besides][:_EXAMPLES]


@lru_cache(maxsize=1)
def _classes(model: Model) -> dict[int, list[str]]:
    counts = model.lexicon.counts
    words = nlargest(_WORDS_READ, counts, key=counts.__getitem__)
    columns = Columns([len(word) for word in words])
    entries = look_up(model.weights.get(DICTIONARY), "".join(words), columns)
    fields = entries.of_spans(columns.starts, columns.starts + columns.lengths).astype(np.intp)
    classes: dict[int, list[str]] = {}
    for word, code in zip(words, (fields[:, 2] * 100 + fields[:, 3]).tolist(), strict=True):
        if len(members := classes.setdefault(code, [])) <= _EXAMPLES:
            members.append(word)
    return classes
