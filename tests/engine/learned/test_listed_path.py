"""The outside dictionary's own cut, against brute force."""

from itertools import pairwise, product

from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.dictionary import build_dictionary, look_up
from lexgui.engine.learned.labels import PLACES, runs_in
from lexgui.engine.learned.list_features import add_listed_path

WORDS = st.text("甲乙丙", min_size=1, max_size=5)
TOTAL = 72


@given(
    st.dictionaries(WORDS, st.integers(1, 60), min_size=1),
    st.lists(st.text("甲乙丙", min_size=1, max_size=7), min_size=1, max_size=3),
)
def test_the_cut_is_the_likeliest_by_the_counts(counts, texts):
    def score(words):
        return sum(counts.get(word, 0 if len(word) == 1 else -9999) - TOTAL for word in words)

    def cuts(text):
        for choice in product((False, True), repeat=len(text) - 1):
            edges = [0, *(at for at, cut in enumerate(choice, 1) if cut), len(text)]
            yield [text[start:end] for start, end in pairwise(edges)]

    columns = Columns(list(map(len, texts)))
    dictionary = build_dictionary({word: {"log_count": count} for word, count in counts.items()})
    add_listed_path(columns, look_up(dictionary, "".join(texts), columns))
    for text, first in zip(texts, columns.starts, strict=True):
        places = "".join(PLACES[code % 4] for code in columns.ids["listed_cut"][first : first + len(text)])
        words = [text[start:end] for start, end in runs_in(places)]
        assert "".join(words) == text
        assert score(words) == max(map(score, cuts(text)))
